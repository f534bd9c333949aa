// What pricing watches over a step, and how a path's likelihood depends on the drift.
#include "kernels/chord.hpp"
#include "kernels/pricing.hpp"
#include "kernels/second_factor.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

constexpr int width = lanes<float>;

}  // namespace

void survive(const PathStep& given, const PathBlock& given_paths, const Corridor& given_corridor, float discount,
             float* alive, float* hit) noexcept {
  const PathStep step = given;
  const PathBlock paths = given_paths;
  const Corridor corridor = given_corridor;
  for (int p = 0; p < paths.count; p += width) {
    const Chord chord(step, paths, p);
    Floats stays = splat(1.0F);
    if (corridor.has_lower) stays -= chord.reaches(corridor.lower);
    if (corridor.has_upper) stays -= chord.reaches(corridor.upper);
    if (corridor.has_lower && corridor.has_upper) {
      // Where two images are too few, the chance of staying inside is under 1e-4.
      const float gap = corridor.upper - corridor.lower;
      stays = chord.variance < 2.5F * gap * gap ? stays + chord.reaches_both(corridor.lower, corridor.upper) : Floats{};
    }
    stays = ((chord.to > corridor.lower) & (chord.to < corridor.upper)) ? clamp(stays, 0, 1) : Floats{};
    const Floats before = load(alive + p), after = before * stays;
    store(alive + p, after);
    store(hit + p, load(hit + p) + discount * (before - after));
  }
}

void stretch(const PathStep& given, const PathBlock& given_paths, float sign, float* extreme) noexcept {
  const PathStep step = given;
  const PathBlock paths = given_paths;
  for (int p = 0; p < paths.count; p += width) {
    const Floats peak = Chord(step, paths, p).peak(sign, load(paths.uniform + p));
    const Floats whole = step.escrow > 0 ? sign * log(exp(sign * peak) + step.escrow) : peak;
    store(extreme + p, max(whole, load(extreme + p)));
  }
}

void ends(const PathStep& given, const PathBlock& given_paths, float* out) noexcept {
  const PathStep step = given;
  const PathBlock paths = given_paths;
  for (int p = 0; p < paths.count; p += width) {
    Chord chord(step, paths, p);
    if (step.escrow > 0) {  // only the share of the spot above it moves
      const Floats risky = exp(chord.to), share = risky / (risky + step.escrow);
      chord.to = log(risky + step.escrow);
      chord.variance *= share * share;
    }
    store(out + p, chord.to);
    store(out + block_paths + p, chord.variance);
    store(out + 2 * block_paths + p, chord.skew);
  }
}

void hedge(const PathStep& step, const PathBlock& given_paths, const Lookup& given_table, const float* alive,
           float* gains) noexcept {
  using Terms = VectorOf<float, hedge_terms>::Unaligned;
  const PathBlock paths = given_paths;
  const Lookup table = given_table;
  for (int k = 0; k < table.x.count * table.y.count * hedge_terms; k += 16) __builtin_prefetch(table.values + k);
  float *across = paths.scratch, *up = across + block_paths;
  locate(table.x, paths.x, step.shift_before, paths.count, across);
  locate(table.y, paths.y, 0, paths.count, up);
  alignas(vector_bytes) std::int32_t at[block_paths];
  for (int p = 0; p < paths.count; p += width) {
    const Cell x(table.x, load(across + p)), y(table.y, load(up + p));
    store(at + p, (x.index * table.y.count + y.index) * hedge_terms);
    store(across + p, x.share), store(up + p, y.share);
  }
  alignas(vector_bytes) float held[block_paths][hedge_terms];
  for (int p = 0; p < paths.count; p += 4) {
    VectorOf<float, hedge_terms>::Type found[4];
#pragma GCC unroll 4
    for (int k = 0; k < 4; ++k) {
      const auto *near = reinterpret_cast<const Terms*>(table.values + at[p + k]), *far = near + table.y.count;
      const float share = across[p + k];
      const auto low = near[0] + share * (far[0] - near[0]), high = near[1] + share * (far[1] - near[1]);
      found[k] = low + up[p + k] * (high - low);
    }
#pragma GCC unroll 4
    for (int k = 0; k < 4; ++k) *reinterpret_cast<Terms*>(held[p + k]) = found[k];
  }
  const float rho = step.rho, own = __builtin_sqrtf(1 - rho * rho);
  float* __restrict sums = gains;
  for (int p = 0; p < paths.count; ++p) {
    const float spot = rho * paths.z[p] + own * paths.w[p], other = own * paths.z[p] - rho * paths.w[p];
    const float square = spot * spot, *weight = held[p];
    sums[p] +=
        alive[p] * (spot * (weight[0] + weight[2] * (square - 3)) + weight[1] * (square - 1) + weight[3] * other);
  }
}

void score(const PathStep& given, const PathBlock& given_paths, const float* amounts, float* table) noexcept {
  const PathStep s = given;
  const PathBlock paths = given_paths;
  if (s.state == PathState::factor) return score_both(s, paths, amounts, table);
  const float root_dt = __builtin_sqrtf(s.dt), own = __builtin_sqrtf(1 - s.rho * s.rho);
  const float shift = has_barriers(s) ? s.shift_before : 0;
  const int slice = s.added.x.count * s.added.y.count, row = s.added.x.count > 1 ? s.added.y.count : 0;
  float* across = paths.scratch;
  for (int p = 0; p < paths.count; p += width) store(across + p, index_of(s.added.x, load(paths.x + p) + shift));
  stretch(s, across, paths.count);
  for (int p = 0; p < paths.count; p += width) {
    const Floats spot = load(paths.x + p), factor = load(paths.y + p), room = own * diffusion_of(s, spot, factor);
    const Floats noise = root_dt * free_noise(s, paths, p);
    const Floats amount = abs(room) > 0 ? load(amounts + p) * noise / room : Floats{};
    const Cell x(s.added.x, load(across + p)), y(s.added.y, index_of(s.added.y, factor));
    const auto spread = [&](Ints origin, Floats total) {
      spread_over_cells(table, origin + x.index * s.added.y.count + y.index, row, x.share, y.share, total);
    };
    if (s.state == PathState::variance) {
      const Cell layer(s.variance_axis, index_of(s.variance_axis, load(paths.variance + p)));
      spread(layer.index * slice, amount * (1.0F - layer.share));
      spread((layer.index + 1) * slice, amount * layer.share);
    } else if (s.state == PathState::regime) {
      spread(truncate(load(paths.regime + p)) * slice, amount);
    } else {
      spread(barrier_layer(s, paths, p, slice), amount);
    }
  }
}

}  // namespace msb::kernels::MSB_TARGET
