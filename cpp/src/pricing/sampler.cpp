#include "pricing/sampler.hpp"

#include <deque>
#include <random>

#include "msb/basket.hpp"
#include "pricing/sobol_directions.hpp"

namespace msb {
namespace {

using kernels::block_paths;
static_assert(kernels::scramblings == replicates && block_paths % (2 * replicates) == 0);

/// For one asset, and for all of them together. Later dimensions of Sobol points are hardly better than random ones.
constexpr int most_knots = 16, most_knots_in_all = sobol_dimensions / 2;
static_assert(Basket::most_assets <= most_knots_in_all);

/// The numbers of the steps at which the knots lie, in the order in which they are fixed, with their neighbours.
std::vector<SamplingPlan::Knot> halve(const std::vector<double>& times, std::size_t most) {
  const int last = static_cast<int>(times.size()) - 1;
  std::vector<SamplingPlan::Knot> knots{{last, 0, 0, 0, static_cast<float>(std::sqrt(times[last]))}};
  for (std::deque<std::pair<int, int>> gaps{{0, last}}; !gaps.empty() && knots.size() < most; gaps.pop_front()) {
    const auto [before, after] = gaps.front();
    if (after - before < 2) continue;
    const double length = times[after] - times[before];
    const auto middle = std::lower_bound(&times[before + 1], &times[after - 1], times[before] + length * (0.5 - 1e-9));
    const int knot = static_cast<int>(middle - times.data());
    const double share = (*middle - times[before]) / length;
    knots.push_back({knot, before, after, float(share), float(std::sqrt(length * share * (1 - share)))});
    gaps.emplace_back(before, knot);
    gaps.emplace_back(knot, after);
  }
  return knots;
}

}  // namespace

SamplingPlan::SamplingPlan(const Schedule& schedule, const PricingOptions& options, int asset, int assets)
    : seed(options.simulation.seed), antithetic(options.antithetic) {
  if (!options.sobol || schedule.steps.empty()) return;
  const std::vector<double>& times = schedule.times;
  knots = halve(times, std::clamp(most_knots_in_all / assets, 1, most_knots));
  knot_steps = {0};
  for (const Knot& knot : knots) knot_steps.push_back(knot.knot);
  std::sort(knot_steps.begin(), knot_steps.end());
  for (Knot& knot : knots) {
    for (int* index : {&knot.knot, &knot.before, &knot.after}) {
      *index = std::lower_bound(knot_steps.begin(), knot_steps.end(), *index) - knot_steps.begin();
    }
  }
  for (int step = 0; step < knot_steps.back(); ++step) {
    const double dt = times[step + 1] - times[step];
    const double left = times[*std::upper_bound(knot_steps.begin(), knot_steps.end(), step)] - times[step];
    bridge.push_back({float(std::sqrt(dt) / left), float(std::sqrt(1 - dt / left)), float(std::sqrt(dt))});
  }
  for (int dimension = 0; dimension < 2 * count(knots); ++dimension) {
    const SobolDirections own = sobol_directions(dimension * assets + asset);
    directions.insert(directions.end(), own.begin(), own.end());
  }
  keys.resize(4 * knots.size() * replicates);
  std::mt19937_64 random(seed);
  for (std::uint32_t& key : keys) key = random() >> 32;
}

Sampler::Sampler(const kernels::Table& table, const SamplingPlan& plan)
    : table_(&table),
      plan_(&plan),
      sources_(plan.antithetic == Antithetic::none ? block_paths : block_paths / 2),
      free_(4 * block_paths),
      left_(2 * block_paths),
      levels_(plan.knot_steps.size() * 2 * block_paths) {}

void Sampler::start(std::uint64_t first_path) noexcept {
  first_source_ = first_path / (block_paths / sources_);
  next_knot_ = 0;
  fix_knots();
}

void Sampler::fix_knots() noexcept {
  const int points = sources_ / replicates;
  const auto first_point = static_cast<std::uint32_t>(first_source_ / replicates);
  for (std::size_t dimension = 0; dimension < 2 * plan_->knots.size(); ++dimension) {
    const std::uint32_t* directions = &plan_->directions[dimension * sobol_bits];
    std::uint32_t reversed[block_paths / replicates] = {};
    for (int bit = 0; bit < sobol_bits; ++bit) reversed[0] ^= (first_point >> bit & 1U) * directions[bit];
    for (int k = 1; k < points; ++k) reversed[k] = reversed[k & (k - 1)] ^ directions[__builtin_ctz(k)];

    const SamplingPlan::Knot knot = plan_->knots[dimension / 2];
    const auto level = [&](int index) { return &levels_[(2 * index + dimension % 2) * block_paths]; };
    float* out = level(knot.knot);
    const float *before = level(knot.before), *after = level(knot.after);
    table_->pricing.sobol_normals(reversed, points, &plan_->keys[dimension * 2 * replicates], out);
    for (int p = 0; p < sources_; ++p) {
      out[p] = before[p] + knot.share * (after[p] - before[p]) + knot.deviation * out[p];
    }
  }
}

float* Sampler::independent(int number) noexcept {
  if (number % 2 == 0) table_->block_normals(plan_->seed, first_source_, sources_, number / 2, free_.data());
  float* normals = &free_[number % 2 * 2 * block_paths];
  if (plan_->knots.empty()) return normals;
  if (number == plan_->knot_steps[next_knot_]) {
    const float* here = &levels_[next_knot_++ * 2 * block_paths];
    for (int p = 0; p < 2 * block_paths; ++p) left_[p] = here[2 * block_paths + p] - here[p];
  }
  table_->pricing.bridge(plan_->bridge[number], sources_, left_.data(), normals);
  return normals;
}

void Sampler::mix(const kernels::PathStep& step, const float* normals, float* out) const noexcept {
  const bool paired = plan_->antithetic != Antithetic::none;
  const kernels::Mixing mixing{step.rho, paired, {plan_->antithetic == Antithetic::all ? -1.0F : 1.0F, -1.0F}};
  table_->pricing.mix(mixing, sources_, normals, out);
}

}  // namespace msb
