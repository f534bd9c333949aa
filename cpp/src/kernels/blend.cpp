// One path made of several assets' paths, with the variance and skew by which a barrier is watched within a step.
#include "kernels/pricing.hpp"
#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

constexpr int most_assets = 64;
/// Of today's. A sum that negative weights take lower stands here, which is below any barrier.
constexpr float least_sum = 1e-9F;

struct End {
  Floats level, variance, skew;
};

MSB_INLINE End end_of(const Blend& blend, const float* ends, int asset) {
  const float* own = ends + 3 * blend.members[asset] * block_paths;
  return {load(own) + blend.offsets[asset], load(own + block_paths), load(own + 2 * block_paths)};
}

/// Within a step, the extreme is taken to move as the asset that holds it at the end.
MSB_INLINE End extreme(const Blend& blend, const float* ends) {
  const float sign = blend.kind == Blend::Kind::lowest ? -1.0F : 1.0F;
  End found = end_of(blend, ends, 0);
  for (int asset = 1; asset < blend.assets; ++asset) {
    const End own = end_of(blend, ends, asset);
    const Ints beyond = sign * own.level > sign * found.level;
    found = {beyond ? own.level : found.level, beyond ? own.variance : found.variance, beyond ? own.skew : found.skew};
  }
  return found;
}

/// That of an asset's place at the end of the step. Of two that tie, the first is the higher.
MSB_INLINE Floats ranked_weight(const Blend& blend, const float* ends, int asset) {
  const Floats level = end_of(blend, ends, asset).level;
  Floats rank{}, weight{};
  for (int j = 0; j < blend.assets; ++j) {
    const Floats other = end_of(blend, ends, j).level;
    rank += (j < asset ? other >= level : other > level) ? splat(1.0F) : Floats{};
  }
  for (int j = 0; j < blend.assets; ++j) weight = rank == float(j) ? splat(blend.weights[j]) : weight;
  return weight;
}

/// A product is a sum of logarithms. Its skew is left out, since that of each term is in the term's own spot.
MSB_INLINE End sum(const Blend& blend, const float* ends) {
  const bool in_logs = blend.kind == Blend::Kind::product;
  Floats deviations[most_assets], total = splat(blend.constant), variance{}, skew{};
  for (int i = 0; i < blend.assets; ++i) {
    const End own = end_of(blend, ends, i);
    const Floats weight = blend.kind == Blend::Kind::ranked ? ranked_weight(blend, ends, i) : splat(blend.weights[i]);
    const Floats slope = in_logs ? weight : weight * exp(own.level);
    total += in_logs ? weight * own.level : slope;
    skew += slope * own.skew;
    deviations[i] = slope * sqrt(own.variance);
    Floats others{};
    for (int j = 0; j < i; ++j) others += blend.correlations[i * blend.assets + j] * deviations[j];
    variance += deviations[i] * (deviations[i] + 2.0F * others);
  }
  variance = max(variance, Floats{});
  if (in_logs) return {total, variance, Floats{}};
  total = max(total, splat(least_sum));
  return {log(total), variance / (total * total), skew / total};
}

}  // namespace

void blend(const Blend& given, const float* ends, const PathBlock& paths) noexcept {
  const Blend terms = given;
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const bool is_extreme = terms.kind == Blend::Kind::lowest || terms.kind == Blend::Kind::highest;
    const End found = is_extreme ? extreme(terms, ends + p) : sum(terms, ends + p);
    store(paths.x + p, found.level);
    store(paths.step_variance + p, found.variance);
    store(paths.skew + p, found.skew);
  }
}

}  // namespace msb::kernels::MSB_TARGET
