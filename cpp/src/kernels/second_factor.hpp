// What a second factor adds to a step of paths. The noise of y and the spot stays as with one factor.
#pragma once

#include "kernels/lookup.hpp"

namespace msb::kernels::MSB_TARGET {

/// Where each path lies in the step's tables of the two added drifts.
struct VolumeCells {
  alignas(vector_bytes) std::int32_t at[block_paths];
  alignas(vector_bytes) float x[block_paths], y[block_paths], z[block_paths];
  int slice, volume;

  VolumeCells(const PathStep& s, const PathBlock& paths)
      : slice(s.added.x.count * s.added.y.count), volume(slice * s.second.axis.count) {
    locate(s.added.x, paths.x, 0, paths.count, x);
    locate(s.added.y, paths.y, 0, paths.count, y);
    locate(s.second.axis, paths.second, 0, paths.count, z);
    for (int p = 0; p < paths.count; p += lanes<float>) {
      const Cell across(s.added.x, load(x + p)), up(s.added.y, load(y + p)), deep(s.second.axis, load(z + p));
      store(at + p, deep.index * slice + across.index * s.added.y.count + up.index);
      store(x + p, across.share), store(y + p, up.share), store(z + p, deep.share);
    }
  }

  /// An interpolated value, and its rises over one cell.
  struct Reading {
    Floats value, y_rise, z_rise;
  };
  /// Of the drift of y (`factor` 0) or of z (1).
  MSB_INLINE Reading read(const PathStep& s, int factor, int p) const {
    const float* table = s.added.values + factor * volume;
    const Sample near = read_cells(s.added, table, at + p, load(x + p), load(y + p));
    const Sample far = read_cells(s.added, table + slice, at + p, load(x + p), load(y + p));
    const Sample between = blend(near, far, load(z + p));
    return {between.value, between.rise, far.value - near.value};
  }
};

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
inline void follow_drifts(const PathStep s, float duration, const Flow half, const PathBlock paths) {
  follow_prior(s, half, paths);
  if (s.weighting == Weighting::none) {
    const VolumeCells cells(s, paths);
    for (int p = 0; p < paths.count; p += lanes<float>) {
      const Floats y = load(paths.y + p), z = load(paths.second + p);
      const Floats per_y = duration * index_slope(s.added.y, y), per_z = duration * index_slope(s.second.axis, z);
      const VolumeCells::Reading of_y = cells.read(s, 0, p), of_z = cells.read(s, 1, p);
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
  const VolumeCells cells(s, paths);
  const bool added = s.weighting == Weighting::none;
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const Floats z = load(paths.second + p), drift = s.second.pull * load(paths.y + p) - s.second.kappa * z;
    store(paths.scratch + p, s.second.push * z + (added ? cells.read(s, 0, p).value : Floats{}));
    store(paths.second + p, z + s.dt * (drift + (added ? cells.read(s, 1, p).value : Floats{})));
  }
  diffuse_second(s, paths);
}

/// l . dW - |l|^2 dt / 2, where the two W drive the factors but not the spot, and the added drifts are L l.
inline void weigh_both(const PathStep& s, const PathBlock& paths) {
  const VolumeCells cells(s, paths);
  const Room room = s.second.room;
  const float root_dt = __builtin_sqrtf(s.dt);
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const Floats first = root_dt * cells.read(s, 0, p).value / room.y;
    const Floats second = (root_dt * cells.read(s, 1, p).value - room.shared * first) / room.z;
    const Floats gain = first * (free_noise(s, paths, p) - 0.5F * first) + second * (load(paths.v + p) - 0.5F * second);
    store(paths.log_weight + p, load(paths.log_weight + p) + gain);
  }
}

/// Spreads each amount times the derivative of that in both drifts, at l = 0, over the nodes that the step reads.
inline void score_both(const PathStep& s, const PathBlock& paths, const float* amounts, float* table) {
  const VolumeCells cells(s, paths);
  const Room room = s.second.room;
  const int row = s.added.x.count > 1 ? s.added.y.count : 0;
  for (int p = 0; p < paths.count; p += lanes<float>) {
    const Floats amount = __builtin_sqrtf(s.dt) * load(amounts + p), on_z = amount * load(paths.v + p) / room.z;
    const Floats on_y = (amount * free_noise(s, paths, p) - room.shared * on_z) / room.y, far = load(cells.z + p);
    const auto add = [&](int origin, Floats total) {
      spread_over_cells(table + origin, load(cells.at + p), row, load(cells.x + p), load(cells.y + p), total);
    };
    add(0, on_y * (1.0F - far)), add(cells.slice, on_y * far);
    add(cells.volume, on_z * (1.0F - far)), add(cells.volume + cells.slice, on_z * far);
  }
}

}  // namespace msb::kernels::MSB_TARGET
