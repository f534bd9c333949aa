// What pricing watches over a step, and how a path's likelihood depends on the drift.
#include "kernels/chord.hpp"
#include "kernels/pricing.hpp"
#include "kernels/second_factor.hpp"

namespace msb::kernels::MSB_TARGET {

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
  const TableCells cells(s, table_shift(s, true), paths);
  const Cholesky root = s.second.root;
  const float root_dt = __builtin_sqrtf(s.dt), own = __builtin_sqrtf(1 - s.rho * s.rho);
  for (int p = 0; p < paths.count; p += width) {
    const Floats amount = root_dt * load(amounts + p), on_y = amount * free_noise(s, paths, p);
    if (!has_second_factor(s)) {
      const Floats free = own * diffusion_of(s, load(paths.x + p), load(paths.y + p));
      cells.add(s.added, table, p, abs(free) > 0 ? on_y / free : Floats{});
      continue;
    }
    const Floats on_z = amount * load(paths.v + p) / root.z, far = load(cells.z + p);
    const auto add = [&](float* of_factor, Floats total) {
      cells.add(s.added, of_factor, p, total * (1.0F - far)),
          cells.add(s.added, of_factor + cells.slice, p, total * far);
    };
    add(table, (on_y - root.shared * on_z) / root.y), add(table + cells.whole, on_z);
  }
}

}  // namespace msb::kernels::MSB_TARGET
