#include "pricing/barrier_hedge.hpp"

#include <array>
#include <utility>

namespace msb {
namespace {

using kernels::hedge_terms;

constexpr int rows = 48, columns = 16, nodes = rows * columns;
/// In standard deviations: of the spot at the expiry, and of its move between two dates.
constexpr double reach = 7, overshoot = 5;

constexpr int fine = 4096;

/// Normals 0.75 apart, with their chances.
constexpr std::pair<float, float> quadrature[] = {{-3.75F, 0.000264447F}, {-3.0F, 0.00332389F}, {-2.25F, 0.0238047F},
                                                  {-1.5F, 0.0971382F},    {-0.75F, 0.225853F},  {0.0F, 0.299207F},
                                                  {0.75F, 0.225853F},     {1.5F, 0.0971382F},   {2.25F, 0.0238047F},
                                                  {3.0F, 0.00332389F},    {3.75F, 0.000264447F}};

Axis between(double low, double high, double centre, double width) {
  const double first = std::asinh((low - centre) / width), last = std::asinh((high - centre) / width);
  return {rows, first, (last - first) / (rows - 1), centre, width};
}

/// In ln(S / S0): densest at a lone barrier, and nearly even between two.
std::optional<Axis> spot_axis(const Model& model, const Schedule& schedule, const Knockout& terms,
                              const std::vector<int>& dates) {
  const Prior& prior = model.prior();
  std::vector<double> variances{0};
  for (int k = 0; k < dates.back(); ++k) {
    const double vol = prior.coefficients(prior.moment(schedule.times[k]), 0, prior.factor0).vol;
    variances.push_back(variances.back() + std::max(vol * vol, 4e-4) * schedule.steps[k].dt);
  }
  double longest = variances[dates[0]];
  for (std::size_t k = 1; k < dates.size(); ++k)
    longest = std::max(longest, variances[dates[k]] - variances[dates[k - 1]]);
  const double deviation = std::sqrt(variances.back()), margin = terms.looks > 0 ? overshoot * std::sqrt(longest) : 0;
  const double shift = model.shift(schedule.times[dates.back()]), far = std::min(reach * deviation, 12.0);
  const double low = std::min(shift, 0.0) - far, high = std::max(shift, 0.0) + far;
  const bool below = terms.lower > low, above = terms.upper < high;
  if (!(below || above) || !(terms.lower < 0 && terms.upper > 0) || high - low > 100) return {};
  const double from = std::max(low, terms.lower - margin), to = std::min(high, terms.upper + margin);
  if (below && above) return between(from, to, (terms.lower + terms.upper) / 2, terms.upper - terms.lower);
  return between(from, to, below ? terms.lower : terms.upper, 2.5 * deviation / std::sqrt(dates.back()));
}

const Span& span_at(const Model& model, double time) {
  const auto& spans = model.spans();
  return **std::find_if(spans.begin(), spans.end() - 1, [=](const auto& span) { return time < span->times.back(); });
}

/// The prior without any second factor or Poisson jumps. A hedge's gains have the mean 0 whatever model it comes from.
std::shared_ptr<const Prior> one_factor(const Model& model) {
  if (model.prior().factors == 1 && model.prior().poisson.empty()) return model.shared_prior();
  auto plane = std::make_shared<Prior>(model.prior());
  plane->factors = 1, plane->poisson = {};
  return plane;
}

/// The claim's value on paths that are alive, taken back through the schedule's steps.
class Value {
 public:
  Value(const Model& model, const Knockout& terms, const Axis& x, const Axis& y)
      : model_(model),
        plane_(one_factor(model)),
        x_(x.nodes()),
        y_(y.nodes()),
        origin_(x_[0]),
        density_(fine / (x_.back() - x_[0])) {
    if (terms.looks == 0) mirrors_ = {float(terms.lower), float(terms.upper)};
    for (int k = 0; k < fine; ++k) {
      const Axis::Position found = x.locate(origin_ + (k + 0.5) / density_);
      positions_[k] = float(found.index + std::min(found.share, 0.999));
    }
    for (int i = 0; i < rows; ++i) {
      std::fill_n(&value_[i * columns], columns, float(terms.at_stake(model_.forward()(0) * std::exp(x_[i]))));
    }
  }

  /// Ends the paths beyond the barriers. A discrete one takes its share of the cell that it lies in.
  void knock_out(const Knockout& terms) {
    for (int i = 0; i < rows; ++i) {
      const double cell = (x_[std::min(i + 1, rows - 1)] - x_[std::max(i - 1, 0)]) / 2;
      const double inside = std::min(x_[i] - terms.lower, terms.upper - x_[i]) / cell;
      const double share = terms.looks > 0 ? std::clamp(0.5 + inside, 0.0, 1.0) : double(inside > 1e-6);
      for (int j = 0; j < columns; ++j) value_[i * columns + j] *= static_cast<float>(share);
    }
  }

  /// A `jump` in the value is met with short parts of the step first.
  void step_back(const kernels::PathStep& step, double from, double to, bool jump) {
    Mesh mesh;
    mesh.times = jump ? std::vector{from, to - 0.4 * (to - from), to - 0.1 * (to - from), to} : std::vector{from, to};
    mesh.x = x_, mesh.y = y_;
    for (const double time : mesh.times) mesh.shift.push_back(model_.shift(time));
    const Span& span = span_at(model_, (from + to) / 2);
    TangentProblem<float> problem{1};
    if (span.state == State::none && span.layers() == 1) {
      read_drift(span, step);
      problem.drift = drift_.data();
    }
    // One instruction set everywhere, since a price must not depend on the processor.
    Solver(plane_, std::move(mesh)).tangents(value_.data(), problem, {1, Isa::baseline, nullptr});
  }

  /// Writes [x][y][term] for the step that is about to be taken back.
  void expand(const kernels::PathStep& step, double time, float* out) const {
    const Prior& prior = model_.prior();
    const Prior::Moment moment = prior.moment(time);
    const double root_dt = std::sqrt(step.dt), own = std::sqrt(1 - step.rho * step.rho);
    std::array<Moments, nodes> found{};
    std::array<float, columns> moves{};
    for (int j = 0; j < columns; ++j) {
      const Coefficients c = prior.coefficients(moment, 0, y_[j]);
      const auto deviation = static_cast<float>(root_dt * c.vol);
      const float drift = step.shift_after - step.shift_before - deviation * deviation / 2;
      for (int i = 0; i < rows; ++i) found[i * columns + j] = moments(i, j, drift, deviation);
      moves[j] = j > 0 && j + 1 < columns ? float(root_dt * c.diffusion / (y_[j + 1] - y_[j - 1])) : 0;
    }
    // The factor moves with both normals, and is taken to first order.
    for (int n = 0; n < nodes; ++n, out += hedge_terms) {
      const Moments &here = found[n], &above = found[std::min(n + 1, nodes - 1)], &below = found[std::max(n - 1, 0)];
      const auto rise = [&](int k) { return moves[n % columns] * (above[k] - below[k]); };
      out[0] = here[1] + step.rho * rise(0), out[1] = here[2] + step.rho * rise(1), out[2] = here[3];
      out[3] = static_cast<float>(own) * rise(0);
    }
  }

 private:
  /// E[value He_n(normal)] / n!, for n from 0 to 3.
  using Moments = std::array<float, 4>;

  Moments moments(int i, int j, float drift, float deviation) const {
    const auto start = static_cast<float>(x_[i]);
    Moments sums{};
    for (const auto& [given, chance] : quadrature) {
      float normal = given, end = start + drift + deviation * normal, weight = chance;
      // Each path that ends beyond a continuous barrier has a mirror image that ends inside, having touched it.
      if (const float kept = std::clamp(end, mirrors_[0], mirrors_[1]); kept != end && deviation != 0) {
        normal += 2 * (kept - end) / deviation, end = 2 * kept - end, weight = -chance;
      }
      const float position = positions_[int(std::clamp((end - origin_) * density_, 0.0F, fine - 1.0F))];
      const float* node = &value_[int(position) * columns + j];
      const float value = weight * (node[0] + (position - float(int(position))) * (node[columns] - node[0]));
      const float square = normal * normal;
      sums[0] += value, sums[1] += value * normal, sums[2] += value * (square - 1),
          sums[3] += value * normal * (square - 3);
    }
    return {sums[0], sums[1], sums[2] / 2, sums[3] / 6};
  }

  /// Into all three parts that a step may have. It is read afresh only from another table.
  void read_drift(const Span& span, const kernels::PathStep& step) {
    if (std::exchange(read_, step.added.values) == step.added.values) return;
    std::array<Axis::Position, columns> ups{};
    for (int j = 0; j < columns; ++j) ups[j] = span.y.locate(y_[j]);
    for (int i = 0; i < rows; ++i) {
      const Axis::Position across = span.x.locate(x_[i] - step.shift_after);
      for (int j = 0; j < columns; ++j) {
        const auto value = static_cast<float>(across.interpolate(
            [&](int row) { return ups[j].interpolate([&](int k) { return read_[row * span.y.count + k]; }); }));
        for (int part = 0; part < 3; ++part) drift_[part * nodes + i * columns + j] = value;
      }
    }
  }

  const Model& model_;
  std::shared_ptr<const Prior> plane_;
  std::vector<double> x_, y_;
  /// The fractional node at the middle of each of many even cells, which is quicker than the axis.
  float origin_, density_;
  std::vector<float> positions_ = std::vector<float>(fine);
  std::array<float, 2> mirrors_{-1e30F, 1e30F};
  std::array<float, nodes> value_{};
  std::array<float, 3 * nodes> drift_{};
  const float* read_ = nullptr;
};

}  // namespace

BarrierHedge::BarrierHedge(const Axis& x, const Axis& y, int steps)
    : x_(map_of(x)), y_(map_of(y)), steps_(steps), holdings_(std::size_t(steps) * nodes * hedge_terms) {}

std::optional<BarrierHedge> BarrierHedge::of(const Model& model, const Schedule& schedule, const Knockout& terms,
                                             const std::vector<int>& dates, const Execution& execution) {
  const int steps = dates.back();
  const std::optional<Axis> x = steps > 0 ? spot_axis(model, schedule, terms, dates) : std::nullopt;
  if (!x) return {};
  Axis y = span_at(model, schedule.times[steps - 1]).y;
  if (y.count < 2) return {};
  y.step *= (y.count - 1.0) / (columns - 1), y.count = columns;

  BarrierHedge hedge(*x, y, steps);
  Value value(model, terms, *x, y);
  for (int k = steps - 1; k >= 0; --k) {
    poll(execution);
    const bool jump =
        terms.looks > 0 ? std::binary_search(dates.begin(), dates.begin() + terms.looks, k + 1) : k + 1 == steps;
    if (jump) value.knock_out(terms);
    value.expand(schedule.steps[k], schedule.times[k], &hedge.holdings_[std::size_t(k) * nodes * hedge_terms]);
    value.step_back(schedule.steps[k], schedule.times[k], schedule.times[k + 1], jump);
  }
  if (!all_finite(hedge.holdings_)) return {};
  return hedge;
}

void BarrierHedge::add_gains(const kernels::Table& table, const kernels::PathStep& step, int number,
                             const kernels::PathBlock& paths, const float* alive, float* gains) const noexcept {
  if (number >= steps_) return;
  const float* holdings = &holdings_[std::size_t(number) * nodes * hedge_terms];
  table.pricing.hedge(step, paths, {holdings, nullptr, 0, x_, y_}, alive, gains);
}

}  // namespace msb
