// The forward solve between two barriers. x is ln((S - D) / S0), in which they stand still but for the escrow D.
#include <array>

#include "base/runtime.hpp"
#include "math/ramps.hpp"
#include "pde/jump_transfer.hpp"
#include "pde/mesh_transfer.hpp"
#include "pde/tables.hpp"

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
/// An upper barrier that the escrow alone passes is put here, where nothing survives.
constexpr double least_level = 1e-9;
/// A step this short, as a share of its time, is too short to be cut.
constexpr double rounding = 1e-11;

/// Levels of S / S0 as values of x, under this escrow.
Barriers in_x(const Model& model, const Barriers& levels, double escrow) {
  const double share = escrow / model.forward()(0);
  return {std::log(std::max(levels[0] - share, 0.0)), std::log(std::max(levels[1] - share, least_level))};
}

double escrow_before(const Model& model, double time) {
  return model.forward().before(time) - model.risky().before(time);
}

double shift_before(const Model& model, double time) {
  return std::log(model.risky().before(time) / model.forward()(0));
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
std::vector<double> nodes_for(const Model& model, const Span& span, double end, const Barriers& barriers, int dates,
                              int refinement) {
  Axis axis = span.x;
  const double narrowing = span.times.front() == 0 ? std::sqrt(end / span.times.back()) : 1;
  axis.centre *= narrowing;
  axis.width *= narrowing;
  const double shift = shift_before(model, end);
  const bool continuous = dates == 0;
  const double high =
      continuous && std::isfinite(barriers[1]) ? barriers[1] : axis.node(axis.count - 1) + std::max(shift, 0.0);
  const double lowest = axis.node(0) + std::min(shift, 0.0);
  const double low = continuous && std::isfinite(barriers[0]) ? barriers[0] : lowest < high ? lowest : high - 1;
  // The density bends within about a cell of a continuous barrier, and within one date's move of a discrete one.
  const double width = axis.step * (axis.width > 0 ? axis.width : 1) * (continuous ? 1 : 3 / std::sqrt(dates));
  const auto number = [&](double x) {
    double sum = axis.number(x - shift);
    for (const double barrier : barriers) {
      if (std::isfinite(barrier)) sum += barrier_nodes * std::asinh((x - barrier) / width);
    }
    return sum;
  };
  // Inverts `number`, each time from points that are spread more nearly as the nodes are.
  const int size = std::max(static_cast<int>(std::ceil(number(high) - number(low))), fewest_cells) * refinement + 1;
  std::vector<double> x = evenly_spaced(low, high, 8 * size);
  for (const int wanted : {8 * size, 8 * size, size}) {
    const std::vector<double> known = mapped(x, number);
    x = mapped(evenly_spaced(known.front(), known.back(), wanted), [&](double n) { return interpolate(known, x, n); });
  }
  return x;
}

/// The span's own steps between two times, and more after an `opening` or an observation, which leave a sharp density.
std::vector<double> steps_for(const Span& span, double first, double last, bool opening, bool continuous,
                              int refinement) {
  if (last - first < rounding * last) return {first, last};
  std::vector<double> shares;
  if (opening) {
    shares = opening_steps();
  } else if (!continuous) {
    shares = {0.1, 0.45};
  } else if (first == span.times.front()) {
    shares = {0.25, 0.5, 0.75};
  }
  const double margin = std::max(1e-6 * (last - first), rounding * last / 10);
  std::vector<double> times{first};
  for (const double time :
       sorted_union(span.times, mapped(shares, [=](double s) { return first + s * (last - first); }))) {
    if (time > times.back() + margin && time < last - margin) times.push_back(time);
  }
  times.push_back(last);
  return subdivided(times, refinement);
}

/// What mass that is absorbed during the steps earns by being paid then, rather than at their end. That is by parts:
/// what is dead in the middle of a step earns the step's interest.
double interest_on_hits(const Model& model, const Mesh& mesh, const std::vector<float>& occupation,
                        const std::vector<double>& dying) {
  double interest = 0;
  const float* row = occupation.data();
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

/// The mass that is alive, carried from one mesh to the next.
class Corridor {
 public:
  Corridor(const Model& model, const Barriers& levels, std::vector<double> dates, int refinement,
           const Execution& execution)
      : model_(model), levels_(levels), dates_(std::move(dates)), refinement_(refinement), execution_(execution) {}

  /// On to a later time, with the barriers or without.
  void go_to(double time, bool watched) {
    const double reached = mesh_.times.empty() ? 0 : mesh_.times.back();
    opening_ = reached;
    for (const auto& span : model_.spans()) {
      const double start = std::max(span->times.front(), reached), end = std::min(span->times.back(), time);
      if (start >= time * (1 - 1e-12)) break;
      if (end <= start) continue;
      require((span->layers() == 1 || span->factors() == 2) && span->x.count > 1,
              "a model fitted to path-dependent quotes has no barrier PDE");
      const std::vector<double> times = stretches(model_, start, end);
      for (int k = 1; k < count(times); ++k) cross(*span, times[k - 1], times[k], watched ? levels_ : no_barriers);
    }
    if (watched && dates_.empty() && drops_at(time)) observe();
  }

  Survivors finish() const {
    const double expiry = mesh_.times.back();
    std::vector<double> x = mesh_.x;
    if (!model_.is_plain_until(expiry)) {
      const auto level = [&](double node) { return std::log(model_.spot(expiry, node) / model_.forward()(0)); };
      x = mapped(log_spots(mesh_, true), level);
    }
    std::vector<double> alive(x.size());
    const Field<double> marginal = spot_marginal(mass_);
    for (int n = 0; n < marginal.nodes(); ++n) alive[n % marginal.x] += marginal.values[n];
    return {x, alive, hit_};
  }

 private:
  /// Through a stretch of a span.
  void cross(const Span& span, double start, double end, const Barriers& levels) {
    const Barriers barriers = in_x(model_, levels, model_.escrow((start + end) / 2));
    const std::vector<double> x = nodes_for(model_, span, end, barriers, count(dates_), refinement_);
    std::vector<double> stops{start};
    std::copy_if(dates_.begin(), dates_.end(), std::back_inserter(stops),
                 [=](double t) { return t > start && t < end; });
    stops.push_back(end);
    for (int k = 1; k < count(stops); ++k) {
      const bool opening =
          stops[k - 1] == opening_ || jump_at(model_, stops[k - 1]) != nullptr || drops_at(stops[k - 1]);
      Mesh mesh = span_mesh(span, model_.forward(), {1, 1, refinement_});
      mesh.times = steps_for(span, stops[k - 1], stops[k], opening, dates_.empty(), refinement_);
      mesh.x = x;
      mesh.shift = mapped(mesh.times, [&](double time) { return model_.shift(time); });
      mesh.shift.back() = shift_before(model_, stops[k]);
      solve(span, mesh, barriers);
      if (std::binary_search(dates_.begin(), dates_.end(), stops[k])) observe();
    }
  }

  bool drops_at(double time) const {
    return std::binary_search(model_.ex_dates().begin(), model_.ex_dates().end(), time);
  }

  /// Mass that a jump or a drop takes beyond a continuous barrier lands on the end node, and so dies.
  void enter(const Solver& solver) {
    const Mesh& mesh = solver.mesh();
    if (mesh_.times.empty()) {
      mass_ = initial_mass<double>(solver, mesh.shift.front());
    } else if (const Jump* jump = jump_at(model_, mesh.times.front())) {
      const JumpTransfer transfer(jump->prior, mesh_, mesh, chances_on(*jump, mesh_, execution_), Beyond::absorbed);
      mass_ = MeshTransfer(landing_mesh(mesh_, mesh), mesh).masses(transfer.masses(mass_, execution_), execution_);
    } else {
      mass_ = MeshTransfer(mesh_, mesh).masses(std::move(mass_), execution_);
    }
    mesh_ = mesh;
  }

  void solve(const Span& span, const Mesh& mesh, const Barriers& barriers) {
    const Solver solver(model_.shared_prior(), mesh);
    enter(solver);
    const bool continuous = dates_.empty();
    const std::vector<float> drift = drift_on(span, mesh, execution_);
    std::vector<float> occupation(continuous ? table_size(mesh) : 0);
    solver.forward(mass_.values.data(), {drift.data(), 1, continuous ? occupation.data() : nullptr}, execution_);
    if (!continuous) return;
    std::vector<double> dying(mesh.x.size());
    dying.front() = mesh.x.front() == barriers[0] ? 1 : 0;
    dying.back() = mesh.x.back() == barriers[1] ? 1 : 0;
    hit_ += interest_on_hits(model_, mesh, occupation, dying);
    remove(dying);
  }

  /// Looks at the spot at the end of the mesh, after any dividend that goes ex then.
  void observe() {
    const double time = mesh_.times.back(), drop = mesh_.shift.back() - model_.shift(time);
    const Barriers barriers = in_x(model_, levels_, model_.escrow(time));
    const std::vector<double> above_upper = smooth_step(mesh_.x, barriers[1] + drop);
    std::vector<double> dying = smooth_step(mesh_.x, barriers[0] + drop);
    for (int i = 0; i < mass_.x; ++i) dying[i] = 1 - dying[i] + above_upper[i];
    remove(dying);
  }

  void remove(const std::vector<double>& dying) {
    const double discount = model_.discount()(mesh_.times.back());
    for (int n = 0; n < mass_.nodes(); ++n) {
      const double share = dying[n / mass_.y % mass_.x];
      hit_ += discount * mass_.values[n] * share;
      mass_.values[n] *= 1 - share;
    }
  }

  const Model& model_;
  Barriers levels_;
  std::vector<double> dates_;
  int refinement_;
  const Execution& execution_;
  Mesh mesh_;  // without times until the first solve
  Field<double> mass_;
  double hit_ = 0, opening_ = 0;
};

void check(const Model& model, double lower, double upper, double expiry, int refinement) {
  require(lower >= 0 && lower < upper, "barriers need 0 <= lower < upper");
  require(expiry > 0 && expiry <= model.horizon() * (1 + 1e-9), "the expiry must lie after 0 and within the model");
  require(refinement >= 1 && refinement <= 64, "a refinement must be 1 to 64");
}

Survivors none_alive() { return {{0, 1}, {0, 0}, 1}; }

}  // namespace

Survivors survivors(const Model& model, double lower, double upper, double expiry, const std::vector<double>& dates,
                    int refinement, const Execution& execution) {
  check(model, lower, upper, expiry, refinement);
  require(increasing(dates), "dates must increase");
  if ((dates.empty() || dates.front() == 0) && !(lower < 1 && 1 < upper)) return none_alive();
  const auto fixing = [&](double time) { return past_any_jump(model, time); };
  Corridor corridor(model, {lower, upper}, mapped(dates, fixing), refinement, execution);
  corridor.go_to(fixing(expiry), true);
  return corridor.finish();
}

Survivors window_survivors(const Model& model, double lower, double upper, double expiry, double start, double end,
                           int refinement, const Execution& execution) {
  check(model, lower, upper, expiry, refinement);
  require(start >= 0 && start < end && start < expiry,
          "a window must start from time 0, before its end and the expiry");
  if (start == 0 && !(lower < 1 && 1 < upper)) return none_alive();
  Corridor corridor(model, {lower, upper}, {}, refinement, execution);
  if (start > 0) corridor.go_to(past_any_jump(model, start), false);
  corridor.go_to(past_any_jump(model, std::min(end, expiry)), true);
  if (end < expiry) corridor.go_to(past_any_jump(model, expiry), false);
  return corridor.finish();
}

}  // namespace msb
