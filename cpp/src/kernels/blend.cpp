// One path made of several assets' paths, with the variance and skew by which a barrier is watched within a step.
#include "kernels/pricing.hpp"
#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

constexpr int most_assets = 64;

struct End {
  Floats level, variance, skew;
};

MSB_INLINE End end_of(const Blend& blend, const float* ends, int asset) {
  const float* own = ends + 3 * asset * block_paths;
  return {load(own) + blend.offsets[asset], load(own + block_paths), load(own + 2 * block_paths)};
}

/// Within a step, the extreme is taken to move as the asset that holds it at the end.
MSB_INLINE End extreme(const Blend& blend, const float* ends) {
  End found = end_of(blend, ends, 0);
  for (int asset = 1; asset < blend.assets; ++asset) {
    const End own = end_of(blend, ends, asset);
    const Ints beyond = blend.sign * own.level > blend.sign * found.level;
    found = {beyond ? own.level : found.level, beyond ? own.variance : found.variance, beyond ? own.skew : found.skew};
  }
  return found;
}

MSB_INLINE End sum(const Blend& blend, const float* ends) {
  Floats deviations[most_assets], total{}, variance{}, skew{};
  for (int i = 0; i < blend.assets; ++i) {
    const End own = end_of(blend, ends, i);
    const Floats value = exp(own.level);
    total += value;
    skew += value * own.skew;
    deviations[i] = value * sqrt(own.variance);
    Floats others{};
    for (int j = 0; j < i; ++j) others += blend.correlations[i * blend.assets + j] * deviations[j];
    variance += deviations[i] * (deviations[i] + 2.0F * others);
  }
  return {log(total), max(variance, Floats{}) / (total * total), skew / total};
}

}  // namespace

void blend(const Blend& given, const float* ends, const PathBlock& paths) noexcept {
  const Blend terms = given;
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const End found = terms.sign != 0 ? extreme(terms, ends + p) : sum(terms, ends + p);
    store(paths.x + p, found.level);
    store(paths.step_variance + p, found.variance);
    store(paths.skew + p, found.skew);
  }
}

}  // namespace msb::kernels::MSB_TARGET
