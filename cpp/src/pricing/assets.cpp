#include "pricing/assets.hpp"

namespace msb {
namespace {

using kernels::block_paths;

/// Times closer than this are one, as in a schedule.
constexpr double instant = 3e-11;
/// Added to the seed for each asset. It is large, so that no asset has the draws of another under a nearby seed.
constexpr std::uint64_t seed_gap = 0x6a09e667f3bcc909U;

/// Where a step that begins at `time` would end, if it were as long as the steps of `own` are there.
double one_step_on(const std::vector<double>& own, double time) {
  const std::size_t k = std::upper_bound(own.begin(), own.end(), time + instant) - own.begin();
  if (k + 1 >= own.size()) return own.back();
  return own[k] + std::max(time - own[k - 1], 0.0) / (own[k] - own[k - 1]) * (own[k + 1] - own[k]);
}

/// Steps that are nowhere longer than any asset's own. The union of those would have as many as all of them together.
std::vector<double> common_grid(const Basket& basket, const std::vector<double>& stops,
                                const SimulationOptions& options) {
  std::vector<std::vector<double>> own;
  std::vector<double> fixed = stops;
  for (const Model& model : basket.models()) {
    own.push_back(Schedule(model, stops, options, false).times);
    for (const auto& span : model.spans()) fixed.push_back(span->times.back());
    fixed.insert(fixed.end(), model.ex_dates().begin(), model.ex_dates().end());
    const std::vector<double>& knots = model.prior().times;
    for (std::size_t k = 1; k < knots.size(); ++k) {
      if (knots[k] == knots[k - 1]) fixed.push_back(knots[k]);
    }
  }
  std::sort(fixed.begin(), fixed.end());
  std::vector<double> grid{0};
  while (grid.back() < stops.back() - instant) {
    const double time = grid.back(), limit = *std::upper_bound(fixed.begin(), fixed.end(), time + instant);
    double next = limit;
    for (const std::vector<double>& times : own) next = std::min(next, one_step_on(times, time));
    // A step that would stop just short of a fixed time goes on to it.
    grid.push_back(next <= time + instant || limit - next < (next - time) / 4 ? limit : next);
  }
  return grid;
}

/// Multiplies the assets' normals, from `offset` on, by a lower triangular matrix.
void correlate(const Matrix& root, const std::vector<float*>& normals, int offset, int paths) noexcept {
  for (int i = root.rows - 1; i > 0; --i) {
    float* __restrict out = normals[i] + offset;
    const auto own = static_cast<float>(root(i, i));
    for (int p = 0; p < paths; ++p) out[p] *= own;
    for (int j = 0; j < i; ++j) {
      const float weight = static_cast<float>(root(i, j)), *other = normals[j] + offset;
      for (int p = 0; p < paths; ++p) out[p] += weight * other[p];
    }
  }
}

}  // namespace

Assets::Assets(const Model& model, const std::vector<double>& stops, const SimulationOptions& options,
               Extremes extremes)
    : models{&model} {
  schedules.emplace_back(model, stops, options, extremes.maximum, extremes.minimum);
}

Assets::Assets(const Basket& given, const std::vector<double>& stops, SimulationOptions options, Extremes extremes)
    : basket(&given) {
  require(options.measure == Measure::calibrated, "a basket has only the calibrated measure");
  if (options.grid.empty()) options.grid = common_grid(given, stops, options);
  for (const Model& model : given.models()) {
    models.push_back(&model);
    schedules.emplace_back(model, stops, options, extremes.maximum, extremes.minimum);
    require(schedules.back().reached == schedules.front().reached,
            "the grid must hold every asset's expiries, ex-dates and changes of its prior");
  }
}

std::vector<SamplingPlan> Assets::plans(const PricingOptions& options) const {
  std::vector<SamplingPlan> all;
  PricingOptions own = options;
  for (int k = 0; k < count(models); ++k, own.simulation.seed += seed_gap) {
    all.emplace_back(schedules.front(), own, k, count(models));
  }
  return all;
}

AssetPaths::AssetPaths(const kernels::Table& table, const Assets& assets, const std::vector<SamplingPlan>& plans)
    : assets_(&assets), free_(plans.size()), normals_(plans.size()) {
  for (int k = 0; k < count(plans); ++k) {
    workers.emplace_back(table, *assets.models[k], plans[k].seed);
    samplers_.emplace_back(table, plans[k]);
  }
}

void AssetPaths::start(std::uint64_t first_path, int paths) noexcept {
  for (PathWorker& worker : workers) worker.start(first_path, paths);
  for (Sampler& sampler : samplers_) sampler.start(first_path);
}

const float* AssetPaths::draw(int number) noexcept {
  const auto step = [&](int k) -> const kernels::PathStep& { return assets_->schedules[k].steps[number]; };
  const auto has_two = [](const Model* model) { return model->prior().factors == 2; };
  if (std::any_of(assets_->models.begin(), assets_->models.end(), has_two)) {
    for (int k = 0; k < count(workers); ++k) free_[k] = workers[k].draw_third(number);
    if (assets_->basket != nullptr) correlate(assets_->basket->factor_root(), free_, 0, workers[0].block.count);
  }
  if (assets_->basket == nullptr) return normals_[0] = samplers_[0].normals(step(0), number);
  for (int k = 0; k < count(workers); ++k) free_[k] = samplers_[k].independent(number);
  correlate(assets_->basket->spot_root(), free_, 0, samplers_[0].sources());
  correlate(assets_->basket->factor_root(), free_, block_paths, samplers_[0].sources());
  for (int k = 0; k < count(workers); ++k) normals_[k] = samplers_[k].mixed(step(k), free_[k]);
  return normals_[0];
}

void AssetPaths::advance(int number) noexcept {
  for (int k = 0; k < count(workers); ++k) workers[k].advance(assets_->schedules[k].steps[number], number, normals_[k]);
}

bool AssetPaths::leap(int number, bool after) noexcept {
  bool any = false;
  for (int k = 0; k < count(workers); ++k) any |= workers[k].leap(assets_->schedules[k].leap(number, after));
  return any;
}

bool AssetPaths::cross(int number) noexcept {
  bool any = false;
  for (int k = 0; k < count(workers); ++k) {
    const Schedule& schedule = assets_->schedules[k];
    const Instant* found = schedule.instant_after(schedule.steps[number]);
    if (found != nullptr) workers[k].cross(*found);
    any |= found != nullptr;
  }
  return any;
}

}  // namespace msb
