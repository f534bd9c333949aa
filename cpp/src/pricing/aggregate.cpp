#include "pricing/aggregate.hpp"

#include <utility>

namespace msb {
namespace {

using kernels::block_paths;
using Of = BasketPayoff::Of;

constexpr int arrays = 7;

std::vector<double> scales_of(const Basket& basket, const BasketPayoff& payoff) {
  const std::vector<double>&weights = payoff.weights, &references = payoff.references;
  const int size = basket.size();
  require(weights.empty() || payoff.of == Of::weighted, "only a weighted sum has weights");
  require((weights.empty() || count(weights) == size) && (references.empty() || count(references) == size),
          "give a weight and a reference for each asset, or none");
  std::vector<double> scales(size);
  for (int k = 0; k < size; ++k) {
    const double weight = payoff.of != Of::weighted ? 1 : weights.empty() ? 1.0 / size : weights[k];
    const double reference = references.empty() ? basket.models()[k].forward()(0) : references[k];
    require(weight >= 0 && reference > 0 && std::isfinite(weight * reference),
            "weights must be finite and not negative, and references positive");
    scales[k] = weight / reference;
  }
  require(*std::max_element(scales.begin(), scales.end()) > 0, "at least one weight must be positive");
  return scales;
}

double joined(Of of, double first, double second) noexcept {
  return of == Of::worst ? std::min(first, second) : of == Of::best ? std::max(first, second) : first + second;
}

Model stand_in_for(const Basket& basket, Of of, const std::vector<double>& scales) {
  const Model& first = basket.models().front();
  double spot = scales[0] * first.forward()(0);
  for (int k = 1; k < basket.size(); ++k) spot = joined(of, spot, scales[k] * basket.models()[k].forward()(0));
  auto span = std::make_shared<Span>();
  span->times = {0, basket.horizon()};
  span->y.count = 2;
  span->drift = {0, 0};
  auto prior = std::make_shared<Prior>();  // which no claim on an aggregate reads
  prior->times = {0};
  prior->parameters = {{}};
  return {prior, {span}, {{0}, {spot}}, first.discount()};
}

}  // namespace

Aggregate::Aggregate(const Basket& basket, const BasketPayoff& payoff)
    : of(payoff.of),
      scales(scales_of(basket, payoff)),
      stand_in(stand_in_for(basket, of, scales)),
      correlations(basket.correlation().values.begin(), basket.correlation().values.end()) {
  for (int k = 0; k < basket.size(); ++k) {
    offsets.push_back(
        static_cast<float>(std::log(scales[k] * basket.models()[k].forward()(0) / stand_in.forward()(0))));
  }
}

void Aggregate::combine(const double* spots, int paths, double* __restrict out) const noexcept {
  for (int p = 0; p < paths; ++p) out[p] = scales[0] * spots[p];
  for (int k = 1; k < count(scales); ++k) {
    const double scale = scales[k], *own = spots + k * block_paths;
    for (int p = 0; p < paths; ++p) out[p] = joined(of, out[p], scale * own[p]);
  }
}

AggregatePaths::AggregatePaths(const Aggregate& aggregate) : aggregate_(&aggregate), storage_(arrays * block_paths) {
  float* next = storage_.data();
  for (float** array : {&block.x, &block.previous_x, &block.variance, &block.step_variance, &block.skew, &block.drops,
                        &block.squared_drops}) {
    *array = std::exchange(next, next + block_paths);
  }
  block.count = block_paths;
}

void AggregatePaths::start() noexcept { std::fill_n(storage_.data(), arrays * block_paths, 0.0F); }

void AggregatePaths::follow(const kernels::Table& table, const float* ends, Move move) noexcept {
  const Aggregate& terms = *aggregate_;
  std::swap(block.x, block.previous_x);
  const float sign = terms.of == Of::worst ? -1.0F : terms.of == Of::best ? 1.0F : 0.0F;
  table.pricing.blend({sign, count(terms.offsets), terms.offsets.data(), terms.correlations.data()}, ends, block);
  for (int p = 0; p < block_paths; ++p) {
    if (move == Move::step) {
      block.variance[p] += block.step_variance[p];
      continue;
    }
    const float change = block.x[p] - block.previous_x[p];
    (move == Move::jump ? block.variance : block.squared_drops)[p] += change * change;
    if (move == Move::drop) block.drops[p] += change;
    block.previous_x[p] = block.x[p];
    block.step_variance[p] = 0;
  }
}

}  // namespace msb
