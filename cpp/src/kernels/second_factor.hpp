// What a second factor adds to a step of paths. The noise of y and the spot stays as with one factor.
#pragma once

#include "kernels/lookup.hpp"

namespace msb::kernels::MSB_TARGET {

/// An interpolated drift, and its rises over one cell.
struct Reading {
  Floats value, y_rise, z_rise;
};

/// The added drift of y (`factor` 0) or of z (1).
MSB_INLINE Reading read_drift(const PathStep& s, const TableCells& cells, int factor, int p) {
  const float* table = s.added.values + factor * cells.whole;
  const Sample near = cells.read(s.added, table, p, cells.variance_stride);
  const Sample far = cells.read(s.added, table + cells.slice, p, cells.variance_stride);
  const Sample between = blend(near, far, load(cells.z + p));
  return {between.value, between.rise, far.value - near.value};
}

/// The step's normal that drives y but not the spot.
MSB_INLINE Floats free_noise(const PathStep& s, const PathBlock& paths, int p) {
  return __builtin_sqrtf(1 - s.rho * s.rho) * load(paths.z + p) - s.rho * load(paths.w + p);
}

MSB_INLINE void keep_factors(const PathStep& s, const PathBlock& paths, int p, Floats y, Floats z) {
  store(paths.y + p, clamp(y, s.low, s.high));
  store(paths.second + p, clamp(z, s.second.low, s.second.high));
}

inline void follow_prior(const PathStep& s, const Flow flow, const PathBlock& paths) {
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const Floats y = load(paths.y + p), z = load(paths.second + p);
    keep_factors(s, paths, p, flow.yy * y + flow.yz * z, flow.zy * y + flow.zz * z);
  }
}

/// Follows the drifts for `duration` with the spot held: the prior's exactly, by its `half` flow on either side of the
/// added ones. Those are linear within a cell. Each is solved for its own slope, and to second order in the other's.
inline void follow_drifts(const PathStep s, float duration, const Flow half, float x_shift, const PathBlock paths) {
  follow_prior(s, half, paths);
  if (s.weighting == Weighting::none) {
    const TableCells cells(s, x_shift, paths);
    for (int p = 0; p < paths.count; p += lanes<float>) {
      const Floats y = load(paths.y + p), z = load(paths.second + p);
      const Floats per_y = duration * index_slope(s.added.y, y), per_z = duration * index_slope(s.second.axis, z);
      const Reading of_y = read_drift(s, cells, 0, p), of_z = read_drift(s, cells, 1, p);
      const auto move = [&](Floats own, Floats own_slope, Floats other, Floats other_slope) MSB_INLINED {
        return duration * (own + 0.5F * clamp(other_slope, -1, 1) * other) / inverse_growth(own_slope);
      };
      keep_factors(s, paths, p, y + move(of_y.value, of_y.y_rise * per_y, of_z.value, of_y.z_rise * per_z),
                   z + move(of_z.value, of_z.z_rise * per_z, of_y.value, of_z.y_rise * per_y));
    }
  }
  follow_prior(s, half, paths);
}

/// Adds the noise of z.
inline void diffuse_second(const PathStep& s, const PathBlock& paths) {
  const SecondStep second = s.second;
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const Floats noise =
        second.on_z * load(paths.z + p) + second.on_w * load(paths.w + p) + second.on_v * load(paths.v + p);
    store(paths.second + p, reflected(load(paths.second + p) + noise, second.low, second.high));
  }
}

/// Euler's step of z. It leaves in the first scratch array what the drift of y has beyond -kappa y.
inline void euler_second(const PathStep& s, const PathBlock& paths) {
  const TableCells cells(s, table_shift(s, true), paths);
  const bool added = s.weighting == Weighting::none;
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const Floats z = load(paths.second + p), drift = s.second.pull * load(paths.y + p) - s.second.kappa * z;
    store(paths.scratch + p, s.second.push * z + (added ? read_drift(s, cells, 0, p).value : Floats{}));
    store(paths.second + p, z + s.dt * (drift + (added ? read_drift(s, cells, 1, p).value : Floats{})));
  }
  diffuse_second(s, paths);
}

/// l . dW - |l|^2 dt / 2, where the two W drive the factors but not the spot, and the added drifts are L l.
inline void weigh_both(const PathStep& s, const PathBlock& paths) {
  const TableCells cells(s, table_shift(s, true), paths);
  const Cholesky root = s.second.root;
  const float root_dt = __builtin_sqrtf(s.dt);
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const Floats first = root_dt * read_drift(s, cells, 0, p).value / root.y;
    const Floats second = (root_dt * read_drift(s, cells, 1, p).value - root.shared * first) / root.z;
    const Floats gain = first * (free_noise(s, paths, p) - 0.5F * first) + second * (load(paths.v + p) - 0.5F * second);
    store(paths.log_weight + p, load(paths.log_weight + p) + gain);
  }
}

}  // namespace msb::kernels::MSB_TARGET
