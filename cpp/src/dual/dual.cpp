// The dual's value and gradient: one sweep back through all intervals, and one forward.
#include "msb/dual.hpp"

#include <utility>

#include "base/tasks.hpp"
#include "math/matrix.hpp"
#include "pde/jump_transfer.hpp"
#include "pde/mesh_transfer.hpp"
#include "pde/windows.hpp"

namespace msb {
namespace {

template <class T>
bool fits(const Field<T>& field, int layers, int x, int y) {
  const auto agrees = [](int size, int whole) { return size == 1 || size == whole; };
  return agrees(field.layers, layers) && agrees(field.x, x) && agrees(field.y, y) && field.columns >= 0 &&
         field.values.size() == std::size_t(field.nodes()) * field.columns && all_finite(field.values);
}

int layers_drawn(const Interval& interval) { return interval.event ? interval.event->layers() : 0; }

void check(const std::vector<Interval>& intervals, int k) {
  const Interval& interval = intervals[k];
  const Mesh& mesh = interval.solver.mesh();
  require(fits(interval.payoffs, layers_drawn(interval) > 0 ? 1 : mesh.layers, count(mesh.x), 1),
          "an interval's payoffs must be finite, match its layers and its nodes in x, and have one node in y");
  require(count(interval.accruals) == interval.payoffs.columns && all_finite(interval.accruals),
          "an interval needs one finite accrual for each quote, or none");
  require(interval.cap > 0, "the drift's cap must be positive");
  require(k == 0 || mesh.times.front() == intervals[k - 1].solver.mesh().times.back(),
          "each interval must begin where the one before it ends");
  require(!interval.jump || (k > 0 && !intervals[k - 1].event), "a jump must follow an interval with no other event");
  if (!interval.event) return;
  require(factors_of(mesh) == 1, "a prior with two factors cannot draw regimes");
  require(k + interval.event->window() < count(intervals), "an event's window must end within the intervals");
  require(layers_drawn(interval) == 0 || intervals[k + 1].solver.mesh().layers == layers_drawn(interval),
          "the interval after a draw needs a layer for each regime");
}

/// Adds the running costs that earlier events have set on interval k, to its `rates` and to its last `value`.
///
/// An event's costs last until its window ends or another event draws new layers. What is then left of the window is
/// charged at once, as the variance that is still expected.
void add_window_costs(const std::vector<Interval>& intervals, const Windows& windows, int k,
                      const std::vector<const double*>& multipliers, std::vector<double>& rates, Field<double>& value) {
  int first = k - 1;
  while (first >= 0 && layers_drawn(intervals[first]) == 0) --first;
  const auto found = windows.all().find(first);
  if (found == windows.all().end() || k > found->second.last) return;
  const Windows::Window& window = found->second;
  const std::vector<double> costs = intervals[first].event->variance_multipliers(multipliers[first]);
  require(costs.size() == rates.size(), "the intervals of a window need a layer for each regime");
  for (int layer = 0; layer < count(rates); ++layer) rates[layer] += costs[layer] / window.length;
  if (k == window.last || layers_drawn(intervals[k]) == 0) return;
  const int slice = value.x * value.y;
  for (int n = 0; n < value.nodes(); ++n) value.values[n] += costs[n / slice] * window.variance.values[n % slice];
}

void add_expectations(const Field<double>& payoffs, const Field<float>& mass, double* prices) {
  const Field<double> marginal = spot_marginal(mass);
  for (int n = 0; n < marginal.nodes(); ++n) {
    const double* paid = payoffs.at(n / marginal.x, n % marginal.x, 0);
    for (int q = 0; q < payoffs.columns; ++q) prices[q] += marginal.values[n] * paid[q];
  }
}

bool any_nonzero(const std::vector<double>& values) {
  return std::any_of(values.begin(), values.end(), [](double value) { return value != 0; });
}

std::vector<float> as_floats(const std::vector<double>& values) { return {values.begin(), values.end()}; }

}  // namespace

bool Evaluation::plausible() const noexcept {
  const auto holds = [](const Solved& solved) {
    float total = 0;
    for (const float mass : solved.mass.values) total += std::abs(mass);
    return total < 2;
  };
  return std::isfinite(value) && std::all_of(intervals.begin(), intervals.end(), holds);
}

const Field<float>& Evaluation::jump_chances(int interval) const {
  require(interval >= 0 && interval < count(intervals) && intervals[interval].jump, "that interval has no jump");
  return intervals[interval].jump->chances();
}

Dual::Dual(std::vector<Interval> intervals, std::optional<Field<float>> start, double variance)
    : intervals_(std::move(intervals)), first_quotes_{0}, variance_(variance) {
  require(!intervals_.empty() && std::isfinite(variance), "a dual needs at least one interval, and a finite variance");
  for (int k = 0; k < count(intervals_); ++k) {
    Interval& interval = intervals_[k];
    if (interval.accruals.empty()) interval.accruals.resize(std::max(interval.payoffs.columns, 0));
    check(intervals_, k);
    first_quotes_.push_back(quotes() + interval.payoffs.columns);
    if (k == 0) continue;
    const Mesh &earlier = intervals_[k - 1].solver.mesh(), &later = interval.solver.mesh();
    jumps_.push_back(interval.jump ? std::make_shared<JumpTransfer>(*interval.jump, earlier, later) : nullptr);
    transfers_.push_back(std::make_shared<MeshTransfer>(interval.jump ? landing_mesh(earlier, later) : earlier, later,
                                                        layers_drawn(intervals_[k - 1]) > 0));
  }
  const Solver& first = intervals_.front().solver;
  start_ = start ? std::move(*start) : initial_mass<float>(first);
  require(start_.layers == first.mesh().layers && start_.x == count(first.mesh().x) &&
              start_.y == count(first.mesh().y) && count(start_.values) == start_.nodes() && start_.columns == 1,
          "the starting masses must match the first mesh");
}

Evaluation Dual::evaluate(const std::vector<double>& multipliers, const Execution& execution) const {
  Evaluation point = sweep_back(multipliers, true, nullptr, execution);
  sweep_forward(point, execution);
  return point;
}

Evaluation Dual::price(std::vector<std::vector<float>> drifts, const Execution& execution) const {
  require(drifts.empty() || drifts.size() == intervals_.size(), "give one drift for each interval, or none");
  Evaluation point;
  point.intervals.resize(intervals_.size());
  for (int k = 0; k < count(intervals_); ++k) {
    point.intervals[k].event = intervals_[k].event;
    if (k > 0) point.intervals[k].jump = jumps_[k - 1];
    if (drifts.empty()) continue;
    require(drifts[k].size() == drift_size(intervals_[k].solver.mesh()), "a drift must match its interval's mesh");
    point.intervals[k].drift = std::make_shared<std::vector<float>>(std::move(drifts[k]));
  }
  sweep_forward(point, execution);
  return point;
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
  std::vector<const double*> own;
  Windows windows;
  for (int k = 0; k < count(intervals_); ++k) {
    own.push_back(multipliers.data() + first_quotes_[k]);
    const int length = intervals_[k].event ? intervals_[k].event->window() : 0;
    const auto expiry = [&](int index) { return intervals_[index].solver.mesh().times.back(); };
    if (length > 0) windows.add(k, k + length, expiry(k + length) - expiry(k));
  }

  Evaluation point;
  point.intervals.resize(intervals_.size());
  std::vector<Field<double>> potentials(intervals_.size());
  std::vector<std::shared_ptr<std::vector<float>>> drifts(intervals_.size());
  share(count(intervals_), execution, [&](int k, const Execution& alone) {
    const int quotes = intervals_[k].payoffs.columns;
    potentials[k] = combined(intervals_[k].payoffs, {quotes, 1, {own[k], own[k] + quotes}}, alone);
    drifts[k] = std::make_shared<std::vector<float>>(drift_size(intervals_[k].solver.mesh()));
  });

  auto value = Field<double>::zeros(1, 1, 1);
  double accrual = 0;  // what the potential pays for a unit of variance
  for (int k = count(intervals_) - 1; k >= 0; --k) {
    const Interval& interval = intervals_[k];
    const Mesh& mesh = interval.solver.mesh();
    if (!joint) {
      value = Field<double>::zeros(1, 1, 1);
      accrual = 0;
    }
    if (interval.event) {
      point.intervals[k].event = interval.event->optimise(value, own[k], windows.close(k), execution);
      windows.cross(*point.intervals[k].event, execution);
    }
    value = spread(std::move(value), mesh);
    add(value, potentials[k]);
    accrual = std::inner_product(interval.accruals.begin(), interval.accruals.end(), own[k], accrual);
    std::vector<double> rates(mesh.layers, accrual);
    add_window_costs(intervals_, windows, k, own, rates, value);

    const auto& drift = drifts[k];
    const bool costs = any_nonzero(rates);
    BackwardProblem problem{interval.cap, costs ? rates.data() : nullptr, drift->data()};
    if (hedges != nullptr) {
      const std::vector<float> by_regime(rates.begin(), mesh.state == State::none ? rates.end() : rates.begin() + 1);
      (*hedges)[k] = {std::vector<float>(drift->size()), {}, as_floats(value.values), by_regime};
      problem.hedge = (*hedges)[k].hedge.data();
    }
    // Where nothing is paid from here on, as when a calibration begins, u and the drift stay 0.
    if (costs || any_nonzero(value.values)) interval.solver.backward(value.values.data(), problem, execution);
    if (hedges != nullptr) (*hedges)[k].first_value = as_floats(value.values);
    point.intervals[k].drift = drift;

    windows.cross(k, interval.solver, drift->data(), execution);
    if (k > 0) windows.cross(*transfers_[k - 1]->optimise(value, nullptr, {}, execution), execution);
    if (!interval.jump) continue;
    require(!windows.holds(k), "a jump must not fall within an event's window");
    point.intervals[k].jump =
        std::static_pointer_cast<const JumpTransfer>(jumps_[k - 1]->optimise(value, &accrual, {}, execution));
  }
  point.value =
      std::inner_product(value.values.begin(), value.values.end(), start_.values.begin(), accrual * variance_);
  return point;
}

void Dual::sweep_forward(Evaluation& point, const Execution& execution) const {
  point.prices.assign(quotes(), 0.0);
  share(count(intervals_), execution, [&](int k, const Execution&) {
    if (point.intervals[k].drift) point.intervals[k].occupation.resize(table_size(intervals_[k].solver.mesh()));
  });
  Field<float> mass = start_;
  double variance = variance_;
  for (int k = 0; k < count(intervals_); ++k) {
    const Interval& interval = intervals_[k];
    Evaluation::Solved& solved = point.intervals[k];
    if (solved.jump) {
      solved.jump->add_totals(mass, solved.entropy, solved.variance, execution);
      mass = solved.jump->forward(std::move(mass), execution);
    }
    if (k > 0) mass = transfers_[k - 1]->forward(std::move(mass), execution);
    ForwardProblem problem;
    if (solved.drift) problem = {solved.drift->data(), 1, solved.occupation.data()};
    advance(interval.solver, mass, problem, solved.entropy, solved.variance, execution);
    solved.mass = mass;
    variance += solved.variance;

    double* prices = point.prices.data() + first_quotes_[k];
    for (int q = 0; q < interval.payoffs.columns; ++q) prices[q] = interval.accruals[q] * variance;
    if (!solved.event) continue;
    mass = solved.event->forward(std::move(mass), execution);
    solved.event->add_prices(mass, prices);
    point.event_cost += solved.event->cost(mass);
  }
  share(count(intervals_), execution, [&](int k, const Execution&) {
    add_expectations(intervals_[k].payoffs, point.intervals[k].mass, point.prices.data() + first_quotes_[k]);
  });
}

}  // namespace msb
