#include <utility>

#include "paths/path_engine.hpp"
#include "state/state_space.hpp"

namespace msb {
namespace {

constexpr double most_steps = 100'000;
/// Times closer than this, about a millisecond, are one.
constexpr double instant = 3e-11;

/// The rate, per year, at which the vol forgets itself near its initial value.
double pace(const Prior& prior, double time) {
  const double y = prior.factor0, h = (prior.high - prior.low) * 1e-3;
  const Prior::Moment moment = prior.moment(time);
  const Coefficients here = prior.coefficients(moment, 0, y), above = prior.coefficients(moment, 0, y + h);
  const double vol_of_vol =
      here.diffusion * (above.vol - here.vol) / (h * std::max(std::abs(here.vol), 0.05) * (1 - prior.floor));
  const double second = prior.factors == 2 ? std::abs(prior.second.kappa) : 0;
  return vol_of_vol * vol_of_vol + std::abs(above.drift - here.drift) / h + here.vol * here.vol + second;
}

/// The default keeps the bias of vanillas near 1 bp of vol for the second-order scheme. The weights of prior paths
/// are first order, so they get shorter steps.
double longest_step(const Prior& prior, const Span& span, double time, const SimulationOptions& options) {
  if (!options.grid.empty()) return span.times.back();
  if (options.steps_per_year > 0) return 1 / options.steps_per_year;
  const double rate = std::max(std::min(40 * pace(prior, time), 10'000.0), 64 / span.times.back());
  const bool first_order = options.scheme == Scheme::euler || options.measure != Measure::calibrated;
  return 1 / (first_order ? 4 * rate : rate);
}

/// Whether two half steps of the prior's drift may be made as one. With two factors only the level ever changes.
/// Poisson jumps come between the two.
bool has_steady_drift(const Prior& prior, double from, double to) {
  return prior.poisson.empty() && (prior.factors == 2 || prior.constant_between(from, to));
}

void set_prior(const Prior& prior, double time, double dt, kernels::PathStep& step) {
  const Prior::Moment moment = prior.moment(time);
  const Parameters p = prior.at(moment);
  const double pull = p.kappa * p.theta + p.trend;
  step.family = static_cast<kernels::PathFamily>(prior.family);
  step.dt = dt, step.low = prior.low, step.high = prior.high;
  step.base = p.level * prior.floor, step.level = p.level * (1 - prior.floor);
  step.kappa = p.kappa, step.pull = pull, step.nu = std::max(p.nu, 1e-9), step.rho = p.rho;
  const double decay = std::exp(-p.kappa * dt), lived = p.kappa != 0 ? -std::expm1(-p.kappa * dt) / p.kappa : dt;
  const double square = double(step.nu) * step.nu;
  step.mean[0] = pull * lived, step.mean[1] = decay;
  step.variance[0] = square * pull * lived * lived / 2, step.variance[1] = square * decay * lived;
  if (prior.family != Family::tabulated) return;
  const auto lookup = [&](const std::vector<float>& table, const Axis& x) -> kernels::Lookup {
    const std::size_t size = std::size_t(x.count) * prior.y_axis.count;
    return {&table[moment.before * size], moment.share > 0 ? &table[moment.after * size] : nullptr,
            static_cast<float>(moment.share), map_of(x), map_of(prior.y_axis)};
  };
  step.vol = lookup(prior.vol, Axis{});
  step.drift = lookup(prior.drift, prior.x_axis);
  step.diffusion = lookup(prior.diffusion, prior.x_axis);
}

void check(const Model& model, const std::vector<double>& stops, const SimulationOptions& options) {
  require(!stops.empty() && increasing(stops), "times must be finite and strictly increasing");
  require(stops.front() >= 0 && stops.back() <= model.horizon() + instant,
          "times must lie between 0 and the model's last expiry");
  require(options.paths >= 1, "there must be at least one path");
  require(options.steps_per_year >= 0 && options.steps_per_year * stops.back() + stops.size() <= most_steps,
          "steps_per_year must not be negative, and a path may make 100,000 steps at most");
  require(options.grid.empty() || (increasing(options.grid) && options.measure == Measure::calibrated),
          "a grid must increase, and needs the calibrated measure");
  if (options.measure != Measure::prior_hedge) return;
  require(model.prior().factors == 1, "the paper's weights are for one factor; with two, use Girsanov's");
  require(model.prior().poisson.empty(), "the paper's weights know no Poisson jumps; use Girsanov's");
  require(options.hedges != nullptr && options.hedges->size() == model.spans().size(),
          "the paper's weights need hedge tables for every span");
  for (std::size_t k = 0; k < model.spans().size(); ++k) {
    const Span& span = *model.spans()[k];
    const HedgeTables& tables = (*options.hedges)[k];
    require(tables.hedge.size() == span.drift.size() && tables.first_value.size() == span.step_size() &&
                tables.last_value.size() == span.step_size() &&
                (tables.variance_cost.empty() || tables.variance_cost.size() == std::size_t(span.regimes)),
            "hedge tables must have the shape of their span's drift");
  }
}

/// The times strictly inside (from, to) at which a step must end, then `to`.
std::vector<double> breaks(const Model& model, const std::vector<double>& stops, double from, double to) {
  const Prior& prior = model.prior();
  const auto first = std::upper_bound(stops.begin(), stops.end(), from + instant);
  std::vector<double> inside(first, std::lower_bound(first, stops.end(), to - instant));
  for (std::size_t k = 1; k < prior.times.size(); ++k) {
    const double time = prior.times[k];
    if (time == prior.times[k - 1] && time > from + instant && time < to - instant) inside.push_back(time);
  }
  std::copy_if(model.ex_dates().begin(), model.ex_dates().end(), std::back_inserter(inside),
               [=](double time) { return time > from + instant && time < to - instant; });
  std::sort(inside.begin(), inside.end());
  inside.push_back(to);
  return inside;
}

std::vector<float> levels_and_stretches(const Span& span) {
  std::vector<double> values = mapped(span.levels, [&](double level) { return level + span.origin; });
  for (const Span::Stretch& s : span.stretches()) values.insert(values.end(), {s.start, s.length, s.density});
  return {values.begin(), values.end()};
}

int lower_count(const Span& span) {
  return static_cast<int>(std::lower_bound(span.levels.begin(), span.levels.end(), 0.0) - span.levels.begin());
}

/// As PathStep::layers has them; empty unless the span has corridors.
std::vector<int> layers_by_levels_reached(const Span& span) {
  std::vector<int> layers;
  const int lower = lower_count(span), upper = static_cast<int>(span.levels.size()) - lower;
  for (int down = 0; !span.corridors.empty() && down <= lower; ++down) {
    for (int up = 0; up <= upper; ++up) {
      const Range covered{down > 0 ? span.levels[lower - down] : 0, up > 0 ? span.levels[lower + up - 1] : 0};
      layers.push_back(layer_holding(span.corridors, covered));
    }
  }
  return layers;
}

/// What all the steps on one table of a span share.
kernels::PathStep table_step(const Span& span, std::size_t index, const HedgeTables* hedges,
                             const SimulationOptions& options) {
  kernels::PathStep step{};
  step.euler = options.scheme == Scheme::euler;
  step.added = {&span.drift[index * span.step_size()], nullptr, 0, map_of(span.x), map_of(span.y)};
  step.regimes = span.regimes, step.corridors = layers_of(span).corridors;
  step.shifted = has_barriers(span), step.origin = static_cast<float>(span.origin);
  step.variance_axis = map_of(variance_axis(span, 1));
  step.second.axis = map_of(span.factors() == 2 ? span.z : Axis{});
  step.second.low = static_cast<float>(span.z.node(0));
  step.second.high = static_cast<float>(span.z.node(span.z.count - 1));
  step.weighting = static_cast<kernels::Weighting>(options.measure);
  if (hedges == nullptr) return step;
  step.hedge = &hedges->hedge[index * span.step_size()];
  if (!hedges->variance_cost.empty()) step.variance_cost = hedges->variance_cost.data();
  return step;
}

}  // namespace

kernels::AxisMap map_of(const Axis& axis) {
  return {axis.count,
          axis.width > 0,
          static_cast<float>(axis.centre),
          static_cast<float>(axis.width > 0 ? 1 / axis.width : 0),
          static_cast<float>(1 / axis.step),
          static_cast<float>(-axis.start / axis.step)};
}

kernels::PathStep Schedule::instant_before(const Prior& prior, double time) {
  kernels::PathStep step{};
  set_prior(prior, time - instant, 0, step);
  return step;
}

std::vector<Schedule::Piece> Schedule::pieces(const Span& span, const std::vector<double>& grid) {
  const std::vector<double>& own = span.times;
  std::vector<double> ends{own.front()};
  for (const double time : grid.empty() ? own : grid) {
    if (grid.empty() ? time > own.front() && time < own.back()
                     : time > ends.back() + instant && time < own.back() - instant) {
      ends.push_back(time);
    }
  }
  ends.push_back(own.back());
  std::vector<Piece> found;
  const std::size_t size = span.step_size();
  for (std::size_t k = 1, first = 0; k < ends.size(); ++k) {
    const double from = ends[k - 1], to = ends[k], slack = std::min(instant, (to - from) / 2);
    while (own[first + 1] <= from + slack) ++first;
    found.push_back({from, to, first, &span.drift[first * size]});
    if (own[first + 1] >= to - slack || from >= grid.back()) continue;
    std::vector<float>& mean = mean_tables_.emplace_back(size);
    for (std::size_t index = first; own[index] < to; ++index) {
      const auto share = static_cast<float>((std::min(own[index + 1], to) - std::max(own[index], from)) / (to - from));
      for (std::size_t n = 0; n < size; ++n) mean[n] += share * span.drift[index * size + n];
    }
    found.back().table = mean.data();
  }
  return found;
}

void Schedule::merge_half_steps(const Prior& prior) {
  for (std::size_t k = 1; k < steps.size(); ++k) {
    kernels::PathStep &before = steps[k - 1], &after = steps[k];
    if (before.added.values != after.added.values || before.instant_number > 0 ||
        std::binary_search(reached.begin(), reached.end(), static_cast<int>(k)) ||
        !has_steady_drift(prior, times[k - 1], times[k + 1])) {
      continue;
    }
    after.lead += std::exchange(before.trail, 0.0F);
  }
}

void Schedule::add_step(const Model& model, kernels::PathStep step, double end) {
  const std::vector<double>& ex_dates = model.ex_dates();
  const double spot = model.forward()(0);
  // An ex-date within an instant of either end is taken to be on it.
  const double from = ex_dates_ > 0 ? std::max(times.back(), ex_dates[ex_dates_ - 1]) : times.back();
  const double to = ex_dates_ < ex_dates.size() ? std::min(end, ex_dates[ex_dates_]) : end;
  const double risky = model.risky().before(to), escrow = model.forward().before(to) - risky;
  step.push = model.prior().noise_drift.integral(times.back(), end) / std::sqrt(std::max(end - times.back(), instant));
  step.shift_before = model.shift(from);
  step.shift_after = std::log(risky / spot);
  step.escrow = (model.escrow(from) + escrow) / 2 / spot;

  Instant next{{risky / spot, escrow / spot}, {risky / spot, escrow / spot}, -1, step};
  const std::size_t passed = ex_dates_;
  for (; ex_dates_ < ex_dates.size() && ex_dates[ex_dates_] <= end + instant; ++ex_dates_) {
    next.after = {model.risky()(ex_dates[ex_dates_]) / spot, model.escrow(ex_dates[ex_dates_]) / spot};
  }
  if (jumps_ < model.jumps().size() && model.jumps()[jumps_].time <= end) next.jump = static_cast<int>(jumps_++);
  if (next.jump >= 0 || ex_dates_ > passed) {
    next.landed.dt = 0;
    next.landed.shift_before = next.landed.shift_after = std::log(next.after.risky);
    next.landed.escrow = next.after.escrow;
    instants_.push_back(next);
    step.instant_number = static_cast<int>(instants_.size());
  }
  steps.push_back(step);
  times.push_back(end);
}

Schedule::Schedule(const Model& model, const std::vector<double>& stops, const SimulationOptions& options,
                   bool track_maximum, bool track_minimum)
    : times{0} {
  check(model, stops, options);
  const auto& spans = model.spans();
  const bool hedged = options.measure == Measure::prior_hedge;
  track_maximum |= std::any_of(spans.begin(), spans.end(), [](auto& span) { return has_barriers(*span); });
  const bool has_range = std::any_of(spans.begin(), spans.end(), [](auto& span) { return !span->corridors.empty(); });
  // Notes the stops that have been reached, and says whether to go on. The paper's weights need whole spans.
  const auto arrive = [&] {
    while (reached.size() < stops.size() && stops[reached.size()] <= times.back() + instant) {
      reached.push_back(static_cast<int>(steps.size()));
    }
    return reached.size() < stops.size();
  };
  const auto extend = [&](kernels::PathStep step, const Span& span, double to) {
    const double from = times.back();
    const double parts = std::ceil((to - from) / longest_step(model.prior(), span, (from + to) / 2, options) - 1e-9);
    require(steps.size() + parts <= 2 * most_steps, "the model needs too many steps; give steps_per_year");
    const int count = std::max(static_cast<int>(parts), 1);
    const bool merge = !hedged && has_steady_drift(model.prior(), from, to);
    for (int part = 0; part < count; ++part) {
      const double start = times.back(), end = part + 1 == count ? to : from + (to - from) * (part + 1) / count;
      set_prior(model.prior(), (start + end) / 2, end - start, step);
      step.spot_first = steps.size() % 2 == 1;
      step.lead = merge && part > 0 ? step.dt : step.dt / 2;
      step.trail = merge && part + 1 < count ? 0 : step.dt / 2;
      step.track_maximum = track_maximum;
      step.track_minimum = track_minimum || has_range;
      add_step(model, step, end);
    }
  };

  levels_.reserve(spans.size());
  layers_.reserve(spans.size());
  for (std::size_t k = 0; k < spans.size() && arrive(); ++k) {
    const Span& span = *spans[k];
    const HedgeTables* hedges = hedged ? &(*options.hedges)[k] : nullptr;
    const std::size_t first = steps.size();
    levels_.push_back(levels_and_stretches(span));
    layers_.push_back(layers_by_levels_reached(span));
    for (const Piece& piece : pieces(span, options.grid)) {
      kernels::PathStep step = table_step(span, piece.index, hedges, options);
      step.added.values = piece.table;
      step.levels = levels_.back().data();
      step.level_count = static_cast<int>(span.levels.size());
      step.lower_count = lower_count(span);
      step.layers = layers_.back().empty() ? nullptr : layers_.back().data();
      for (const double to : breaks(model, stops, piece.from, piece.to)) {
        if ((arrive() || hedged) && to > times.back()) extend(step, span, to);
      }
    }
    for (std::size_t n = 0; n < model.vix().size(); ++n) {
      if (model.vix()[n].time == times.back()) steps.back().vix_number = static_cast<int>(n) + 1;
    }
    if (!hedged) continue;
    steps[first].value_before = hedges->first_value.data();
    steps.back().value_after = hedges->last_value.data();
  }
  arrive();
  if (!options.grid.empty()) merge_half_steps(model.prior());
  if (!model.prior().poisson.empty()) add_leaps(model);
  if (model.prior().factors == 1) return;
  for (kernels::PathStep& step : steps) add_second_factor(model.prior(), step);
}

}  // namespace msb
