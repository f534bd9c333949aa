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

/// The times at which some member must end a step, in order.
std::vector<double> fixed_times(const Basket& basket, std::vector<double> fixed) {
  for (int member = 0; member < basket.members(); ++member) {
    const Model& model = basket.member(member);
    for (const auto& span : model.spans()) fixed.push_back(span->times.back());
    fixed.insert(fixed.end(), model.ex_dates().begin(), model.ex_dates().end());
    const std::vector<double>& knots = model.prior().times;
    for (std::size_t k = 1; k < knots.size(); ++k) {
      if (knots[k] == knots[k - 1]) fixed.push_back(knots[k]);
    }
  }
  return sorted_union(std::move(fixed), {});
}

/// Steps that are nowhere longer than any asset's own. The union of those would have as many as all of them together.
/// A grid of the caller's only gains the times that are fixed.
std::vector<double> common_grid(const Basket& basket, const std::vector<double>& stops,
                                const SimulationOptions& options) {
  const std::vector<double> fixed = fixed_times(basket, stops);
  if (!options.grid.empty()) {
    require(increasing(options.grid), "a grid must increase");
    return sorted_union(options.grid, fixed);
  }
  std::vector<std::vector<double>> own;
  for (const Model& model : basket.models()) own.push_back(Schedule(model, stops, options, false).times);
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

/// Writes the sum of the assets' normals, from `offset` on, times a row.
void load(const std::vector<double>& row, const std::vector<float*>& normals, int offset,
          float* __restrict out) noexcept {
  std::fill_n(out, block_paths, 0.0F);
  for (int j = 0; j < count(row); ++j) {
    const float weight = static_cast<float>(row[j]), *other = normals[j] + offset;
    for (int p = 0; p < block_paths; ++p) out[p] += weight * other[p];
  }
}

/// Column k of the inverse of a root L. With B = L e, that times e is entry k of the inverse correlation times B.
std::vector<double> inverse_column(const Matrix& root, int k) {
  std::vector<double> column(root.rows);
  for (int i = 0; i < root.rows; ++i) {
    require(root(i, i) > 0, "scores need a correlation of the factors that is positive definite");
    const double* row = &root.values[std::size_t(i) * root.columns];
    column[i] = (double(i == k) - std::inner_product(row, row + i, column.begin(), 0.0)) / root(i, i);
  }
  return column;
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
  options.grid = common_grid(given, stops, options);
  for (int member = 0; member < given.members(); ++member) {
    models.push_back(&given.member(member));
    schedules.emplace_back(*models.back(), stops, options, extremes.maximum, extremes.minimum);
    require(
        schedules.back().reached == schedules.front().reached,
        "the assets' steps must be the same; move any of the grid's times that is within a millisecond of an expiry");
  }
}

std::vector<SamplingPlan> Assets::plans(const PricingOptions& options) const {
  std::vector<SamplingPlan> all;
  PricingOptions own = options;
  const int size = basket != nullptr ? basket->size() : 1;
  for (int k = 0; k < size; ++k, own.simulation.seed += seed_gap) {
    all.emplace_back(schedules.front(), own, k, size);
  }
  return all;
}

AssetPaths::AssetPaths(const kernels::Table& table, const Assets& assets, const std::vector<SamplingPlan>& plans,
                       int scored)
    : table_(&table), assets_(&assets), scored_(scored), free_(plans.size()), thirds_(plans.size()) {
  const Basket* basket = assets.basket;
  const int size = count(plans);
  const bool linked = basket != nullptr && !basket->exchange().values.empty();
  const CommonJumps common{basket != nullptr ? float(basket->common_jumps()) : 0, plans[0].seed - seed_gap};
  for (const SamplingPlan& plan : plans) samplers_.emplace_back(table, plan);
  for (int k = 0; k < count(assets.models); ++k) {
    const Basket::Variant* variant = k < size || basket == nullptr ? nullptr : &basket->variants()[k - size];
    noises_.push_back(variant != nullptr ? Noise{variant->asset, k, variant->spot_row, variant->factor_row}
                                         : Noise{k, k, {}, {}});
    workers.emplace_back(table, *assets.models[k], plans[noises_[k].asset].seed, common);
    has_third_ |= assets.models[k]->prior().factors == 2;
    if (scored < 0 || k == scored || linked) moving_.push_back(k);
  }
  if (linked) vols_ = Buffer<double>(block_paths), pushes_ = Buffer<float>(size * block_paths);
  if (scored < 0 || basket == nullptr) return;
  const auto row = basket->spot_root().values.begin() + scored * size;
  noises_.push_back({scored, scored, {row, row + size}, inverse_column(basket->factor_root(), scored)});
}

void AssetPaths::start(std::uint64_t first_path, int paths) noexcept {
  for (PathWorker& worker : workers) worker.start(first_path, paths);
  for (Sampler& sampler : samplers_) sampler.start(first_path);
}

void AssetPaths::draw(int number) noexcept {
  const Basket* basket = assets_->basket;
  for (int k = 0; k < count(samplers_); ++k) {
    free_[k] = samplers_[k].independent(number);
    if (has_third_) thirds_[k] = workers[k].draw_third(number);
  }
  for (const Noise& noise : noises_) {
    if (noise.spot_row.empty()) continue;
    load(noise.spot_row, free_, 0, noise.own.data());
    load(noise.factor_row, free_, block_paths, &noise.own[block_paths]);
    if (has_third_) load(noise.factor_row, thirds_, 0, &noise.own[2 * block_paths]);
  }
  if (basket != nullptr) {
    correlate(basket->spot_root(), free_, 0, samplers_[0].sources());
    correlate(basket->factor_root(), free_, block_paths, samplers_[0].sources());
    if (has_third_) correlate(basket->factor_root(), thirds_, 0, workers[0].block.count);
  }
  for (Noise& noise : noises_) {
    const bool shares = noise.spot_row.empty();
    noise.normals = shares ? free_[noise.asset] : noise.own.data();
    noise.third = shares ? thirds_[noise.asset] : &noise.own[2 * block_paths];
    if (basket == nullptr && samplers_[0].is_plain()) continue;
    samplers_[0].mix(assets_->schedules[noise.member].steps[number], noise.normals, noise.mixed.data());
    noise.normals = noise.mixed.data();
  }
}

kernels::PathBlock AssetPaths::drawn() const noexcept {
  const Noise& noise = scored_ < 0 ? noises_.front() : noises_.back();
  kernels::PathBlock block = workers[noise.member].block;
  block.z = noise.normals, block.w = noise.normals + block_paths, block.v = noise.third;
  return block;
}

/// By Girsanov's theorem, a spot's noise has the drift of minus its covariance with ln of the price of its currency.
void AssetPaths::find_pushes(int number) noexcept {
  const Basket& basket = *assets_->basket;
  std::fill_n(pushes_.data(), basket.size() * block_paths, 0.0F);
  for (int j = 0; j < basket.size(); ++j) {
    const kernels::PathStep& step = assets_->schedules[j].steps[number];
    table_->path_vols(step, workers[j].block, vols_.data());
    // The vol that is reported has no sign, but that of a Gaussian factor has.
    const bool has_sign = step.family == kernels::PathFamily::gaussian;
    for (int p = 0; has_sign && p < block_paths; ++p) vols_[p] = std::copysign(vols_[p], workers[j].block.y[p]);
    for (int k = 0; k < basket.size(); ++k) {
      const double weight = basket.exchange()(k, j) * basket.correlation()(k, j) * std::sqrt(step.dt);
      for (int p = 0; weight != 0 && p < block_paths; ++p) pushes_[k * block_paths + p] -= float(weight * vols_[p]);
    }
  }
}

void AssetPaths::advance(int number) noexcept {
  const bool linked = assets_->basket != nullptr && !assets_->basket->exchange().values.empty();
  if (linked) find_pushes(number);
  for (const int k : moving_) {
    workers[k].block.v = noises_[k].third;
    workers[k].advance(assets_->schedules[k].steps[number], number, noises_[k].normals,
                       linked ? &pushes_[k * block_paths] : nullptr);
  }
}

bool AssetPaths::leap(int number, bool after, const DrawScores* scores) noexcept {
  bool any = false;
  for (const int k : moving_) {
    any |= workers[k].leap(assets_->schedules[k].leap(number, after), k == scored_ ? scores : nullptr);
  }
  return any;
}

bool AssetPaths::cross(int number, const DrawScores* scores) noexcept {
  bool any = false;
  for (const int k : moving_) {
    const Schedule& schedule = assets_->schedules[k];
    const Instant* found = schedule.instant_after(schedule.steps[number]);
    if (found != nullptr) workers[k].cross(*found, k == scored_ ? scores : nullptr);
    any |= found != nullptr;
  }
  return any;
}

}  // namespace msb
