// The forward solve between two barriers. x is ln((S - D) / S0), in which they stand still but for the escrow D.
#include <array>
#include <utility>

#include "base/runtime.hpp"
#include "chain/model_events.hpp"
#include "math/ramps.hpp"
#include "pde/fields.hpp"
#include "pricing/note_pde.hpp"

namespace msb {
namespace {

using Barriers = std::array<double, 2>;
constexpr Barriers no_barriers{0, std::numeric_limits<double>::infinity()};

/// Nodes added, on the coarsest mesh, for each factor e in the distance from a barrier.
constexpr double barrier_nodes = 3;
constexpr int fewest_cells = 16;
/// The escrow's interest moves a barrier in x. It is held for stretches in which that is less than this share of the
/// spot, so that it is never more than 1 bp off, and right on average.
constexpr double most_held = 2e-4;
constexpr int most_stretches = 64;
/// The most that the carry may move the spot in a step, in the span's narrowest cells. Those at a barrier are a quarter
/// as wide, and at a low vol the scheme is unstable once a step crosses about five of them.
constexpr double most_carried = 0.25;
/// An upper barrier that the escrow alone passes is put here, where nothing survives.
constexpr double least_level = 1e-9;
/// A step this short, as a share of its time, is too short to be cut.
constexpr double indistinct = 1e-11;
/// A level of the model that is this close to a barrier in x is that barrier.
constexpr double same_level = 1e-7;

double narrowest_cell(const Axis& axis) { return axis.step * (axis.width > 0 ? axis.width : 1); }

/// D / S0 on a span's mesh, whose S0 is that of its origin.
double escrow_share(const Model& model, const Span& span, double time) {
  return model.escrow(time) / model.forward()(0) * std::exp(-span.origin);
}

/// Levels of S / S0 as values of x on a span's mesh, under the escrow at this time.
Barriers in_x(const Model& model, const Span& span, const Barriers& levels, double time) {
  const double share = escrow_share(model, span, time), scale = std::exp(-span.origin);
  return {std::log(std::max(scale * levels[0] - share, 0.0)),
          std::log(std::max(scale * levels[1] - share, least_level))};
}

double escrow_before(const Model& model, double time) {
  return model.forward().before(time) - model.risky().before(time);
}

/// The times from `start` to `end` between which one set of nodes serves.
std::vector<double> stretches(const Model& model, double start, double end) {
  std::vector<double> ends, times{start};
  std::copy_if(model.ex_dates().begin(), model.ex_dates().end(), std::back_inserter(ends),
               [=](double time) { return time > start && time < end; });
  ends.push_back(end);
  for (const double last : ends) {
    const double interest = std::abs(escrow_before(model, last) - model.escrow(times.back())) / model.forward()(0);
    const int parts = std::clamp(static_cast<int>(std::ceil(interest / most_held)), 1, most_stretches);
    const std::vector<double> cut = evenly_spaced(times.back(), last, parts + 1);
    times.insert(times.end(), cut.begin() + 1, cut.end());
  }
  return times;
}

/// As dense as the span's own nodes, and denser toward each barrier. Continuous barriers are the two ends.
/// The `levels` at which the model's own labels change are nodes too.
std::vector<double> nodes_for(const Model& model, const Span& span, double end, const Barriers& barriers,
                              const std::vector<double>& levels, int dates, int refinement) {
  Axis axis = span.x;
  // The axis of a span with barriers already follows the spot.
  const double forward = shift_of(model.forward(), model.risky(), span, end, true),
               shift = has_barriers(span) ? 0 : forward;
  const double narrowing = span.times.front() == 0 ? std::sqrt(end / span.times.back()) : 1;
  axis.centre = forward - shift + narrowing * (axis.centre + shift - forward);
  axis.width *= narrowing;
  if (narrowing < 1) axis = reaching_jumps(axis, span.x, model.prior());
  const bool continuous = dates == 0;
  const double high =
      continuous && std::isfinite(barriers[1]) ? barriers[1] : axis.node(axis.count - 1) + std::max(shift, 0.0);
  const double lowest = axis.node(0) + std::min(shift, 0.0);
  const double low = continuous && std::isfinite(barriers[0]) ? barriers[0] : lowest < high ? lowest : high - 1;
  // The density bends within about a cell of a continuous barrier, and within one date's move of a discrete one.
  const double width = narrowest_cell(axis) * (continuous ? 1 : 3 / std::sqrt(dates));
  const auto number = [&](double x) {
    double sum = axis.number(x - shift);
    for (const double barrier : barriers) {
      if (std::isfinite(barrier)) sum += barrier_nodes * std::asinh((x - barrier) / width);
    }
    return sum;
  };
  std::vector<double> anchors{low};
  std::copy_if(levels.begin(), levels.end(), std::back_inserter(anchors),
               [=](double level) { return level > low && level < high; });
  anchors.push_back(high);
  const double density = std::max(fewest_cells / (number(high) - number(low)), 1.0);
  std::vector<double> nodes{low};
  for (int k = 1; k < count(anchors); ++k) {
    // Inverts `number`, each time from points that are spread more nearly as the nodes are.
    const double cells = std::ceil(density * (number(anchors[k]) - number(anchors[k - 1])) - 1e-9);
    const int size = std::max(static_cast<int>(cells), 1) * refinement + 1;
    std::vector<double> x = evenly_spaced(anchors[k - 1], anchors[k], 8 * size);
    for (const int wanted : {8 * size, 8 * size, size}) {
      const std::vector<double> known = mapped(x, number);
      x = mapped(evenly_spaced(known.front(), known.back(), wanted),
                 [&](double n) { return interpolate(known, x, n); });
    }
    nodes.insert(nodes.end(), x.begin() + 1, x.end());
  }
  return nodes;
}

/// The span's own steps between two times, and more after an `opening` or an observation, which leave a sharp density.
/// None is longer than `longest`.
std::vector<double> steps_for(const Span& span, double first, double last, bool opening, bool continuous,
                              double longest, int refinement) {
  if (last - first < indistinct * last) return {first, last};
  std::vector<double> shares;
  if (opening) {
    shares = opening_steps();
  } else if (!continuous) {
    shares = {0.1, 0.45};
  } else if (first == span.times.front()) {
    shares = {0.25, 0.5, 0.75};
  }
  const double margin = std::max(1e-6 * (last - first), indistinct * last / 10);
  std::vector<double> times{first};
  for (const double time :
       sorted_union(span.times, mapped(shares, [=](double s) { return first + s * (last - first); }))) {
    if (time > times.back() + margin && time < last - margin) times.push_back(time);
  }
  times.push_back(last);
  std::vector<double> steps{first};
  for (int k = 1; k < count(times); ++k) {
    const int parts =
        static_cast<int>(std::clamp<double>(std::ceil((times[k] - times[k - 1]) / longest), 1, most_stretches));
    const std::vector<double> cut = subdivided({times[k - 1], times[k]}, parts * refinement);
    steps.insert(steps.end(), cut.begin() + 1, cut.end());
  }
  return steps;
}

/// What mass that is absorbed during the steps earns by being paid then, rather than at their end. That is by parts:
/// what is dead in the middle of a step earns the step's interest.
double interest_on_hits(const Model& model, const Mesh& mesh, const float* row, const std::vector<double>& dying) {
  double interest = 0;
  for (int k = 0; k + 1 < count(mesh.times); ++k) {
    const double rate = model.discount()(mesh.times[k]) - model.discount()(mesh.times[k + 1]);
    for (int line = 0; line < mesh.layers * count(dying); ++line) {
      const double share = dying[line % dying.size()];
      if (share != 0) interest += rate * share * std::accumulate(row, row + mesh.y.size(), 0.0);
      row += mesh.y.size();
    }
  }
  return interest;
}

/// The model's timeline on meshes that suit the barriers, with an observation wherever they end paths.
class Corridor {
 public:
  Corridor(const Model& model, const Barriers& levels, std::vector<double> dates, int refinement)
      : model_(model),
        axes_(spot_axes(model)),
        levels_(levels),
        dates_(std::move(dates)),
        refinement_(refinement),
        events_(model) {
    // Mass that a jump or a drop takes beyond a continuous barrier lands on the end node, and so dies.
    events_.beyond = Beyond::absorbed;
  }

  /// On to a later time, with the barriers or without.
  void go_to(double time, bool watched) {
    opening_ = reached_;
    for (int k = 0; k < count(model_.spans()); ++k) {
      const Span& span = *model_.spans()[k];
      const double start = std::max(span.times.front(), opening_), end = std::min(span.times.back(), time);
      if (start >= time * (1 - same_time)) break;
      if (end <= start) continue;
      span_ = k, reached_ = end;
      const std::vector<double> times = stretches(model_, start, end);
      for (int n = 1; n < count(times); ++n) cross(times[n - 1], times[n], watched ? levels_ : no_barriers);
    }
    if (watched && dates_.empty() && drops_at(time)) observe(levels_);
  }

  /// Ends the paths beyond these levels at the time reached, after any dividend that goes ex then.
  void observe(const Barriers& levels) {
    const Mesh& mesh = events_.last().mesh();
    const Span& span = *model_.spans()[span_];
    const double time = mesh.times.back();
    const double drop = mesh.shift.back() - shift_of(model_.forward(), model_.risky(), span, time, false);
    const Barriers barriers = in_x(model_, span, levels, time);
    const std::vector<double> above_upper = smooth_step(mesh.x, barriers[1] + drop);
    std::vector<double> dying = smooth_step(mesh.x, barriers[0] + drop);
    for (int i = 0; i < count(dying); ++i) dying[i] = 1 - dying[i] + above_upper[i];
    events_.timeline.add(observation(std::move(dying), model_.discount()(time)));
  }

  Survivors finish(const Execution& execution) {
    Law<double> law{initial_mass<double>(events_.first())};
    events_.timeline.forward(law, execution);
    const Mesh& mesh = events_.last().mesh();
    const std::vector<double> x = mapped(spots_on(model_, mesh, count(mesh.times) - 1, false),
                                         [&](double spot) { return std::log(spot / model_.forward()(0)); });
    std::vector<double> alive(x.size());
    const Field<double> marginal = spot_marginal(law.mass);
    for (int n = 0; n < marginal.nodes(); ++n) alive[n % marginal.x] += marginal.values[n];
    return {x, alive, law.paid + interest_};
  }

 private:
  /// Through a stretch of the span.
  void cross(double start, double end, const Barriers& levels) {
    Span span = without_drift(*model_.spans()[span_]);
    if (span.state == State::maximum)
      span.corridors = corridors_of(span), span.state = State::range;  // whose empty layers wait
    const double escrow = escrow_share(model_, span, (start + end) / 2);
    const std::vector<double> own_levels = mapped(span.levels, [=](double level) { return node_of(level, escrow); });
    Barriers barriers = in_x(model_, span, levels, (start + end) / 2);
    for (double& barrier : barriers) {
      for (const double level : own_levels) barrier = std::abs(level - barrier) < same_level ? level : barrier;
    }
    span.x = axes_[span_];
    const std::vector<double> x = nodes_for(model_, span, end, barriers, own_levels, count(dates_), refinement_);
    std::vector<double> stops{start}, dying(x.size());
    dying.front() = x.front() == barriers[0] ? 1 : 0;
    dying.back() = x.back() == barriers[1] ? 1 : 0;
    std::copy_if(dates_.begin(), dates_.end(), std::back_inserter(stops),
                 [=](double t) { return t > start && t < end; });
    stops.push_back(end);
    const double carry = std::abs(std::log(model_.risky().before(end) / model_.risky()(start))) / (end - start);
    const double longest = most_carried * narrowest_cell(span.x) / carry;
    for (int k = 1; k < count(stops); ++k) {
      const bool opening =
          stops[k - 1] == opening_ || jump_at(model_, stops[k - 1]) != nullptr || drops_at(stops[k - 1]);
      span.times =
          steps_for(*model_.spans()[span_], stops[k - 1], stops[k], opening, dates_.empty(), longest, refinement_);
      Mesh mesh = span_mesh(span, model_.forward(), model_.risky(), {1, 1, refinement_});
      mesh.x = x, mesh.escrow = escrow, mesh.ends_are_barriers = true;
      follow_spot(mesh, span, model_.forward(), model_.risky());
      if (!dates_.empty()) {
        events_.diffuse(span_, mesh);
        if (std::binary_search(dates_.begin(), dates_.end(), stops[k])) observe(levels_);
        continue;
      }
      events_.diffuse(span_, mesh, 1, [this, dying](const Mesh& part, const float* occupation) {
        interest_ += interest_on_hits(model_, part, occupation, dying);
      });
      events_.timeline.add(observation(dying, model_.discount()(stops[k])));
    }
  }

  bool drops_at(double time) const {
    return std::binary_search(model_.ex_dates().begin(), model_.ex_dates().end(), time);
  }

  const Model& model_;
  std::vector<Axis> axes_;
  Barriers levels_;
  std::vector<double> dates_;
  int refinement_, span_ = 0;
  ModelEvents events_;
  double interest_ = 0, opening_ = 0, reached_ = 0;
};

void check_corridor(const Model& model, double lower, double upper, double expiry, int refinement) {
  require(lower >= 0 && lower < upper, "barriers need 0 <= lower < upper");
  require(expiry > 0 && expiry <= model.horizon() * (1 + same_time),
          "the expiry must lie after 0 and within the model");
  require(refinement >= 1 && refinement <= 64, "a refinement must be 1 to 64");
}

Survivors none_alive() { return {{0, 1}, {0, 0}, 1}; }

}  // namespace

Survivors survivors(const Model& model, double lower, double upper, double expiry, const std::vector<double>& dates,
                    int refinement, const Execution& execution) {
  check_corridor(model, lower, upper, expiry, refinement);
  require(increasing(dates), "dates must increase");
  if ((dates.empty() || dates.front() == 0) && !(lower < 1 && 1 < upper)) return none_alive();
  const auto fixing = [&](double time) { return past_any_jump(model, time); };
  Corridor corridor(model, {lower, upper}, mapped(dates, fixing), refinement);
  corridor.go_to(fixing(expiry), true);
  return corridor.finish(execution);
}

Survivors window_survivors(const Model& model, double lower, double upper, double expiry, double start, double end,
                           int refinement, const Execution& execution) {
  check_corridor(model, lower, upper, expiry, refinement);
  require(start >= 0 && start < end && start < expiry,
          "a window must start from time 0, before its end and the expiry");
  if (start == 0 && !(lower < 1 && 1 < upper)) return none_alive();
  Corridor corridor(model, {lower, upper}, {}, refinement);
  if (start > 0) corridor.go_to(past_any_jump(model, start), false);
  corridor.go_to(past_any_jump(model, std::min(end, expiry)), true);
  if (end < expiry) corridor.go_to(past_any_jump(model, expiry), false);
  return corridor.finish(execution);
}

Survivors untouched(const Model& model, const payoffs::Autocallable& note, int refinement, const Execution& execution) {
  const double unit = note.reference / model.forward()(0);
  const auto fixing = [&](double time) { return past_any_jump(model, time); };
  const bool continuous = note.knock_in == payoffs::Autocallable::KnockIn::continuous;
  if (continuous && note.start == 0 && note.protection * unit >= 1) return none_alive();
  Corridor corridor(model, {note.protection * unit, no_barriers[1]}, mapped(note.knock_in_times, fixing), refinement);
  if (continuous && note.start > 0) corridor.go_to(fixing(note.start), false);
  for (int k = 0; k < count(note.times); ++k) {
    if (!continuous || note.times[k] > note.start) corridor.go_to(fixing(note.times[k]), true);
    corridor.observe({0, note.call_levels[k] * unit});
  }
  return corridor.finish(execution);
}

}  // namespace msb
