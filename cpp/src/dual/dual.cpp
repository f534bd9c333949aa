// The dual's value and gradient: one sweep back through all intervals, and one forward.
#include "msb/dual.hpp"

#include <utility>

#include "base/tasks.hpp"
#include "dual/draws.hpp"
#include "events/diffusion.hpp"
#include "events/remesh.hpp"
#include "events/spot_jump.hpp"

namespace msb {
namespace {

template <class T>
bool fits(const Field<T>& field, int layers, int x, int y) {
  const auto agrees = [](int size, int whole) { return size == 1 || size == whole; };
  return agrees(field.layers, layers) && agrees(field.x, x) && agrees(field.y, y) && field.columns >= 0 &&
         field.values.size() == std::size_t(field.nodes()) * field.columns && all_finite(field.values);
}

void check_interval(const std::vector<Interval>& intervals, int k) {
  const Interval& interval = intervals[k];
  const Mesh& mesh = interval.solver.mesh();
  require(fits(interval.payoffs, mesh.layers, count(mesh.x), 1),
          "an interval's payoffs must be finite, match its layers and its nodes in x, and have one node in y");
  require(count(interval.accruals) == interval.payoffs.columns && all_finite(interval.accruals),
          "an interval needs one finite accrual for each quote, or none");
  require(interval.cap > 0, "the drift's cap must be positive");
  require(k == 0 || mesh.times.front() == intervals[k - 1].solver.mesh().times.back(),
          "each interval must begin where the one before it ends");
  require(!interval.jump || (k > 0 && draw_of(intervals[k - 1].event) == nullptr),
          "a jump must follow an interval, and not one at which the VIX expires");
  const VixDraw* draw = draw_of(interval.event);
  require(draw == nullptr || k + draw->window() < count(intervals), "an event's window must end within the intervals");
  for (int n = 1; draw != nullptr && n <= draw->window(); ++n) {
    require(state_of(intervals[k + n].solver.mesh()).regimes == draw->regimes(),
            "the intervals of a window need a layer for each regime");
  }
}

/// Going back through the end of interval k: opens the windows of the VIX that end there, and sets the running cost of
/// the latest draw before it.
///
/// A draw's costs last until its window ends or the next draw replaces its regimes. What is then left of the window is
/// charged at once, as the variance that is still expected.
void enter_windows(const std::vector<Interval>& intervals, const Evaluation& point, int k, Potential& potential) {
  const auto expiry = [&](int index) { return intervals[index].solver.mesh().times.back(); };
  potential.value.log_contract = {};
  bool latest = true;
  for (int first = k - 1; first >= 0; --first) {
    const VixDraw* draw = draw_of(point.intervals[first].event);
    if (draw == nullptr) continue;
    const int last = first + draw->window();
    const double rate = 1 / (expiry(last) - expiry(first));
    if (last == k) potential.windows.push_back({Field<float>::zeros(1, 1, 1), {}, {1, 1, {rate}}});
    if (!std::exchange(latest, false) || last < k) continue;
    const std::vector<double> costs = draw->running_costs();
    potential.value.log_contract = {draw->regimes(), 1, mapped(costs, [=](double cost) { return cost * rate; })};
    if (last == k || draw_of(intervals[k].event) == nullptr) continue;
    Field<double>& value = potential.value.field;
    const std::vector<float>& left = potential.windows.front().field.values;
    for (int n = 0, size = value.nodes() / draw->regimes(); n < value.nodes(); ++n)
      value.values[n] += costs[n / size] * left[n];
  }
}

void add_expectations(const Field<double>& payoffs, const Field<float>& mass, double* prices) {
  const Field<double> marginal = spot_marginal(mass);
  for (int n = 0; n < marginal.nodes(); ++n) {
    const double* paid = payoffs.at(n / marginal.x, n % marginal.x, 0);
    for (int q = 0; q < payoffs.columns; ++q) prices[q] += marginal.values[n] * paid[q];
  }
}

/// A payoff that joins u raises the tilt's potential by the drift's weight times its tangent, and the cost of a jump's
/// square by that times its accrual. So the scores, negated, are masses and a variance, which is returned.
double add_tilt_source(const float* scores, Diffusion& diffusion) {
  if (scores == nullptr || diffusion.tilt == nullptr) return 0;
  const std::size_t size = diffusion.tilt->tables.size() / 2;
  const double weight = diffusion.solver.prior()->poisson.drift_weight;
  const auto masses = std::make_shared<std::vector<float>>(scores, scores + size);
  for (float& mass : *masses) mass *= static_cast<float>(-weight);
  diffusion.owned = masses, diffusion.jump_source = masses->data();
  double variance = 0;
  for (std::size_t k = 0; k < diffusion.tilt->costs.size(); k += 2) variance -= weight * scores[size + k];
  return variance;
}

Timeline then(std::shared_ptr<const Event> first, std::shared_ptr<const Event> second) {
  Timeline both;
  both.add(std::move(first));
  both.add(std::move(second));
  return both;
}

}  // namespace

bool Evaluation::plausible() const noexcept {
  const auto holds = [](const Solved& solved) {
    // Variance beyond its last node is held as masses of opposite signs on the last two, so those are summed first.
    const std::size_t run = std::size_t(solved.z) * solved.mass.x * solved.mass.y, whole = run * solved.variances;
    const std::vector<float>& mass = solved.mass.values;
    double total = 0;
    for (std::size_t n = 0; n < mass.size(); ++n) {
      const std::size_t node = solved.variances > 1 ? n % whole / run : 0;
      if (solved.variances > 1 && node + 1 == std::size_t(solved.variances)) continue;
      total += std::abs(node + 2 == std::size_t(solved.variances) ? mass[n] + mass[n + run] : mass[n]);
    }
    return total < 2;
  };
  return std::isfinite(value) && std::all_of(intervals.begin(), intervals.end(), holds);
}

const Field<float>& Evaluation::jump_chances(int interval) const {
  require(interval >= 0 && interval < count(intervals) && intervals[interval].jump, "that interval has no jump");
  return jump_of(intervals[interval]).chances;
}

Dual::Dual(std::vector<Interval> intervals, std::optional<Field<float>> start, double variance)
    : intervals_(std::move(intervals)),
      jumps_(intervals_.size()),
      remeshes_(intervals_.size()),
      first_quotes_{0},
      variance_(variance) {
  require(!intervals_.empty() && std::isfinite(variance), "a dual needs at least one interval, and a finite variance");
  for (int k = 0; k < count(intervals_); ++k) {
    Interval& interval = intervals_[k];
    if (interval.accruals.empty()) interval.accruals.resize(std::max(interval.payoffs.columns, 0));
    check_interval(intervals_, k);
    first_quotes_.push_back(quotes() + interval.payoffs.columns);
    if (k == 0) continue;
    const Mesh earlier = after_event(intervals_[k - 1]), &later = interval.solver.mesh();
    if (interval.jump) jumps_[k] = std::make_shared<JumpTransfer>(*interval.jump, earlier, later);
    remeshes_[k] = std::make_shared<Remesh>(interval.jump ? landing_mesh(earlier, later) : earlier, later);
  }
  const Solver& first = intervals_.front().solver;
  start_ = start ? std::move(*start) : initial_mass<float>(first);
  require(start_.layers == first.mesh().layers && start_.x == count(first.mesh().x) &&
              start_.y == count(first.mesh().y) && count(start_.values) == start_.nodes() && start_.columns == 1,
          "the starting masses must match the first mesh");
}

Evaluation Dual::with_events(const double* multipliers) const {
  Evaluation point;
  point.intervals.resize(intervals_.size());
  for (int k = 0; k < count(intervals_); ++k) {
    const VixDraw* draw = draw_of(intervals_[k].event);
    const double* own = multipliers != nullptr ? multipliers + first_quotes_[k] : nullptr;
    point.intervals[k].event = draw != nullptr ? draw->on(intervals_[k].solver.mesh(), own) : intervals_[k].event;
    point.intervals[k].jump = jumps_[k];
    const Layers layers = state_of(intervals_[k].solver.mesh()).layers();
    point.intervals[k].variances = layers.variances, point.intervals[k].z = layers.z;
  }
  return point;
}

Timeline Dual::timeline(const Evaluation& point, const std::function<Timeline(int)>& at) const {
  Timeline whole;
  for (int k = 0; k < count(intervals_); ++k) {
    whole.add(point.intervals[k].jump);
    whole.add(remeshes_[k]);
    whole.add(at(k));
    whole.add(point.intervals[k].event);
  }
  return whole;
}

void Dual::check(const Evaluation& point) const {
  require(point.intervals.size() == intervals_.size(), "a Hessian or a response needs a point of this dual");
  for (int k = 0; k < count(intervals_); ++k) {
    const Evaluation::Solved& solved = point.intervals[k];
    const Mesh& mesh = intervals_[k].solver.mesh();
    require(solved.drift && solved.drift->size() == drift_size(mesh) && solved.occupation.size() == table_size(mesh) &&
                solved.mass.layers == mesh.layers && solved.mass.x == count(mesh.x) && solved.mass.y == count(mesh.y) &&
                !solved.event == !intervals_[k].event && !solved.jump == !intervals_[k].jump,
            "the point must be one that this dual has evaluated");
  }
}

Evaluation Dual::evaluate(const std::vector<double>& multipliers, const Execution& execution) const {
  Evaluation point = sweep_back(multipliers, true, nullptr, execution);
  sweep_forward(point, {start_, 0, variance_}, {}, {}, execution);
  return point;
}

Evaluation Dual::evaluate_sequentially(const std::vector<double>& multipliers, const Execution& execution) const {
  Evaluation point = sweep_back(multipliers, false, nullptr, execution);
  sweep_forward(point, {start_, 0, variance_}, {}, {}, execution);
  return point;
}

Evaluation Dual::price(std::vector<std::vector<float>> drifts, const Execution& execution) const {
  require(drifts.empty() || drifts.size() == intervals_.size(), "give one drift for each interval, or none");
  Evaluation point = with_events(nullptr);
  for (int k = 0; k < count(drifts); ++k) {
    require(drifts[k].size() == drift_size(intervals_[k].solver.mesh()), "a drift must match its interval's mesh");
    point.intervals[k].drift = std::make_shared<std::vector<float>>(std::move(drifts[k]));
  }
  sweep_forward(point, {start_, 0, variance_}, {}, {}, execution);
  return point;
}

std::vector<double> Dual::responses(const Evaluation& point, const std::vector<const float*>& sources,
                                    const std::vector<const float*>& jump_scores, const Execution& execution) const {
  return responses(point, sources, jump_scores, std::vector<const float*>(sources.size()), execution);
}

std::vector<double> Dual::responses(const Evaluation& point, const std::vector<const float*>& sources,
                                    const std::vector<const float*>& jump_scores,
                                    const std::vector<const float*>& tilt_scores, const Execution& execution) const {
  check(point);
  require(sources.size() == intervals_.size() && jump_scores.size() == sources.size() &&
              tilt_scores.size() == sources.size(),
          "give a source and the scores of a jump, or null, for each interval");
  Evaluation moved;
  for (int k = 0; k < count(intervals_); ++k) {
    const Evaluation::Solved& solved = point.intervals[k];
    const auto jump = solved.jump ? jump_of(solved).under(jump_of(solved).chances) : nullptr;
    if (jump) jump->scores = jump_scores[k];
    moved.intervals.push_back({solved.drift, {}, {}, 0, 0, solved.event, jump, 1, 1, solved.tilt});
  }
  sweep_forward(moved, {Field<float>::zeros(start_.layers, start_.x, start_.y)}, sources, tilt_scores, execution);
  return std::move(moved.prices);
}

std::vector<HedgeTables> Dual::hedges(const std::vector<double>& multipliers, bool joint,
                                      const Execution& execution) const {
  std::vector<HedgeTables> tables(intervals_.size());
  sweep_back(multipliers, joint, &tables, execution);
  return tables;
}

Evaluation Dual::sweep_back(const std::vector<double>& multipliers, bool joint, std::vector<HedgeTables>* hedges,
                            const Execution& execution) const {
  require(count(multipliers) == quotes(), "give one multiplier for each quote");
  Evaluation point = with_events(multipliers.data());
  std::vector<Timeline> parts(intervals_.size());
  share(count(intervals_), execution, [&](int k, const Execution& alone) {
    const Interval& interval = intervals_[k];
    const auto drift = std::make_shared<std::vector<float>>(drift_size(interval.solver.mesh()));
    const auto diffusion = std::make_shared<Diffusion>(interval.solver);
    diffusion->drift = drift->data(), diffusion->cap = interval.cap;
    diffusion->hedge = hedges != nullptr ? &(*hedges)[k] : nullptr;
    point.intervals[k].drift = drift;
    if (!interval.solver.prior()->poisson.empty()) {
      const auto tilt = std::make_shared<Tilt>();
      diffusion->tilt = diffusion->found_tilt = tilt.get(), point.intervals[k].tilt = tilt;
    }

    const std::vector<double> own(multipliers.begin() + first_quotes_[k], multipliers.begin() + first_quotes_[k + 1]);
    const double accrual = std::inner_product(own.begin(), own.end(), interval.accruals.begin(), 0.0);
    const auto expiry = std::make_shared<Visit>();
    expiry->on_potential = [&, k, accrual,
                            paid = combined(interval.payoffs, {count(own), 1, own}, alone)](Potential& u) {
      if (!joint && intervals_[k].payoffs.columns > 0) u.value = {Field<double>::zeros(1, 1, 1), {0.0}};
      u.value.field = spread(std::move(u.value.field), intervals_[k].solver.mesh());
      add(u.value.field, paid);
      u.value.realised[0] += accrual;
      enter_windows(intervals_, point, k, u);
    };
    parts[k] = then(diffusion, expiry);
  });

  Potential potential{{spread(Field<double>::zeros(1, 1, 1), after_event(intervals_.back())), {0.0}}};
  const auto solved = timeline(point, [&](int k) { return parts[k]; }).optimise(potential, execution);
  auto next = solved.begin();
  for (int k = 0; k < count(intervals_); ++k) {
    Evaluation::Solved& own = point.intervals[k];
    if (own.jump) own.jump = *next++;
    next += k > 0 ? 3 : 2;  // the change of mesh, the diffusion and the expiry
    if (own.event) own.event = *next++;
  }
  const std::vector<double>& u = potential.value.field.values;
  point.value = std::inner_product(u.begin(), u.end(), start_.values.begin(), potential.value.realised[0] * variance_);
  return point;
}

void Dual::sweep_forward(Evaluation& point, Law<float> law, const std::vector<const float*>& sources,
                         const std::vector<const float*>& tilt_scores, const Execution& execution) const {
  point.prices.assign(quotes(), 0.0);
  share(sources.empty() ? count(intervals_) : 0, execution, [&](int k, const Execution&) {
    if (point.intervals[k].drift) point.intervals[k].occupation.resize(table_size(intervals_[k].solver.mesh()));
  });
  double entropy = law.entropy, variance = law.variance, jump_entropy = 0;
  const auto at = [&](int k) {
    Evaluation::Solved& solved = point.intervals[k];
    const auto diffusion = std::make_shared<Diffusion>(intervals_[k].solver);
    // A walk forward only reads the drift.
    if (solved.drift) diffusion->drift = const_cast<float*>(solved.drift->data());
    if (!solved.occupation.empty()) diffusion->occupation = solved.occupation.data();
    if (!sources.empty()) diffusion->source = sources[k];
    diffusion->tilt = solved.tilt.get();
    const double accrued = tilt_scores.empty() ? 0 : add_tilt_source(tilt_scores[k], *diffusion);
    const auto expiry = std::make_shared<Visit>();
    expiry->on_law = [&, k, accrued](Law<float>& reached) {
      reached.variance += accrued;
      Evaluation::Solved& own = point.intervals[k];
      own.mass = reached.mass;
      own.entropy = reached.entropy - std::exchange(entropy, reached.entropy);
      own.jump_entropy = reached.jump_entropy - std::exchange(jump_entropy, reached.jump_entropy);
      own.variance = reached.variance - std::exchange(variance, reached.variance);
      for (int q = first_quotes_[k]; q < first_quotes_[k + 1]; ++q) {
        point.prices[q] = intervals_[k].accruals[q - first_quotes_[k]] * variance;
      }
    };
    return then(diffusion, expiry);
  };
  timeline(point, at).forward(law, execution);
  point.event_cost = law.paid;
  share(count(intervals_), execution, [&](int k, const Execution&) {
    const Evaluation::Solved& solved = point.intervals[k];
    double* prices = point.prices.data() + first_quotes_[k];
    add_expectations(intervals_[k].payoffs, solved.mass, prices);
    if (const VixDraw* draw = draw_of(solved.event)) draw->add_prices(draw->drawn(solved.mass), prices);
  });
}

}  // namespace msb
