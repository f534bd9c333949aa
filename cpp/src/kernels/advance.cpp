// One step of a block of paths.
//
// The default scheme is Strang's splitting of drift and noise, each to second weak order. Given the factor's normal
// z, the noise step finds the factor's new value and estimates of I = int vol dZ and V = int vol^2 dt; the spot then
// moves by rho I - V / 2 plus an independent normal of variance (1 - rho^2) V.
#include "kernels/chord.hpp"
#include "kernels/second_factor.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

using F = PathFamily;

struct Noise {
  Floats y, integral, variance;
  Floats sign;  ///< of the vol, which a Gaussian factor lets go negative
};

MSB_INLINE Floats reflect(const PathStep& s, Floats y) { return reflected(y, s.low, s.high); }

template <F Family>
MSB_INLINE Floats vol_at(const PathStep& s, Floats y) {
  if constexpr (Family == F::lognormal) return s.base + s.level * exp(y);
  if constexpr (Family == F::square_root) return s.level * sqrt(max(y, Floats{}));
  if constexpr (Family == F::gaussian) return s.level * y;
  return read_prior(s.vol, y, y).value;
}

template <F Family>
MSB_INLINE Floats diffusion_at(const PathStep& s, Floats x, Floats y) {
  if constexpr (Family == F::square_root) return s.nu * sqrt(max(y, Floats{}));
  if constexpr (Family == F::tabulated) return read_prior(s.diffusion, x, y).value;
  return splat(s.nu);
}

template <F Family>
MSB_INLINE Sample prior_drift(const PathStep& s, Floats x, Floats y) {
  if constexpr (Family == F::tabulated) return read_prior(s.drift, x, y);
  return {s.pull - s.kappa * (Family == F::square_root ? max(y, Floats{}) : y), splat(-s.kappa)};
}

/// P(N > z), to 1e-7 (Abramowitz and Stegun, 1964, 26.2.17).
MSB_INLINE Floats upper_tail(Floats z) {
  const Floats t = 1.0F / (1.0F + 0.2316419F * abs(z));
  const Floats tail = 0.39894228F * exp(-0.5F * z * z) * t *
                      polynomial(t, 0.319381530F, -0.356563782F, 1.781477937F, -1.821255978F, 1.330274429F);
  return z > 0 ? tail : 1.0F - tail;
}

/// Andersen's quadratic-exponential step (2008), which takes the prior's drift too and copes with a factor at 0.
MSB_INLINE Noise square_root_noise(const PathStep& s, Floats y, Floats z) {
  const Floats mean = max(s.mean[0] + s.mean[1] * y, splat(1e-15F));
  const Floats psi = max((s.variance[0] + s.variance[1] * y) / (mean * mean), splat(1e-15F));
  const Floats ratio = max(2.0F / psi, splat(1.0F)), b2 = ratio - 1.0F + sqrt(ratio * (ratio - 1.0F));
  const Floats quadratic = mean * (2.0F * sqrt(b2) * z + z * z - 1.0F) / (1.0F + b2);
  const Floats alive = 2.0F / (psi + 1.0F);
  const Floats exponential = mean * (max(log(alive / upper_tail(z)), Floats{}) / alive - 1.0F);
  const Floats deviation = psi < 1.5F ? quadratic : exponential, next = max(mean + deviation, Floats{});
  return {next, deviation * (s.level * (1 + s.kappa * s.dt / 2) / s.nu), (y + next) * (s.level * s.level * s.dt / 2),
          splat(1.0F)};
}

/// Platen's derivative-free step of weak order two (Kloeden and Platen, 1992, 15.1.1).
inline Noise tabulated_noise(const PathStep& s, Floats x, Floats y, Floats z, Floats w) {
  const float root_dt = __builtin_sqrtf(s.dt), own = __builtin_sqrtf(1 - s.rho * s.rho);
  const Floats vol = vol_at<F::tabulated>(s, y);
  if (s.spot_first) x += own * root_dt * vol * w - 0.5F * s.dt * vol * vol;
  const Floats diffusion = diffusion_at<F::tabulated>(s, x, y), dx = s.rho * root_dt * vol, dy = root_dt * diffusion;
  const auto integrate = [&](Floats up, Floats here, Floats down) {
    return 0.25F * root_dt * ((up + down + 2.0F * here) * z + (up - down) * (z * z - 1.0F));
  };
  const Floats next = y + integrate(diffusion_at<F::tabulated>(s, x + dx, y + dy), diffusion,
                                    diffusion_at<F::tabulated>(s, x - dx, y - dy));
  const Floats last = vol_at<F::tabulated>(s, next);
  return {next, integrate(vol_at<F::tabulated>(s, y + dy), vol, vol_at<F::tabulated>(s, y - dy)),
          0.5F * s.dt * (vol * vol + last * last), vol};
}

template <F Family>
MSB_INLINE Noise noise(const PathStep& s, float root_dt, Floats x, Floats y, Floats z, Floats w) {
  const float h = s.nu * root_dt;
  if constexpr (Family == F::lognormal) {
    // Simpson's rule along the straight line, and the mean effect of the Brownian bridge about it.
    const Floats growth = exp(0.5F * h * z), first = s.level * exp(y), middle = first * growth;
    const Floats last = middle * growth, mean = (first + 4.0F * middle + last) * (1.0F / 6);
    return {y + h * z, root_dt * (s.base * z + mean * (z - h / 2 * (1 + h * h / 12))),
            s.base * s.dt * (s.base + mean * (2 + h * h / 6)) +
                (first * first + 4.0F * middle * middle + last * last) * (s.dt / 6 * (1 + h * h / 3)),
            splat(1.0F)};
  } else if constexpr (Family == F::gaussian) {
    const Floats middle = y + 0.5F * h * z;
    return {y + h * z, s.level * root_dt * (middle * z - h / 2),
            s.level * s.level * s.dt * (middle * middle + h * h / 12 * (z * z + 2.0F)), middle};
  } else if constexpr (Family == F::square_root) {
    return square_root_noise(s, y, z);
  } else {
    return tabulated_noise(s, x, y, z, w);
  }
}

/// Follows the drift for `duration` with the spot held. The drift is linear in y within a cell.
template <F Family>
void follow_drift(const PathStep s, float duration, float x_shift, const PathBlock paths) {
  const bool added = s.weighting == Weighting::none;
  if (added) read_span(s, s.added.values, x_shift, paths);
  float* rise = paths.scratch + block_paths;
  if (added)
    fill<4>(rise, paths.count, [&](int p) { return load(rise + p) * index_slope(s.added.y, load(paths.y + p)); });
  fill<4>(paths.y, paths.count, [&](int p) MSB_INLINED {
    const Floats y = load(paths.y + p);
    Sample drift = Family == F::square_root ? Sample{} : prior_drift<Family>(s, load(paths.x + p), y);
    if (added) drift.value += load(paths.scratch + p), drift.rise += load(rise + p);
    return clamp(y + duration * drift.value / inverse_growth(duration * drift.rise), s.low, s.high);
  });
}

/// Keeps what a step has found. `move` is that of ln S before the correction that makes S a martingale.
MSB_INLINE void keep(const PathBlock& paths, int p, Floats y, Floats variance, Floats move) {
  const Floats x = load(paths.x + p);
  store(paths.previous_x + p, x);
  store(paths.x + p, x + (move - 0.5F * variance));
  store(paths.y + p, y);
  store(paths.step_variance + p, variance);
  store(paths.variance + p, load(paths.variance + p) + variance);
}

template <F Family>
void diffuse(const PathStep s, const PathBlock paths) {
  const float root_dt = __builtin_sqrtf(s.dt), own = __builtin_sqrtf(1 - s.rho * s.rho);
  const auto draw = [&](int p) MSB_INLINED {
    return noise<Family>(s, root_dt, load(paths.x + p), load(paths.y + p), load(paths.z + p), load(paths.w + p));
  };
  interleaved<Family == F::tabulated ? 1 : 2>(paths.count, draw, [&](int p, const Noise& n) MSB_INLINED {
    const Floats own_part = own * flip_sign(sqrt(n.variance), (Bits)n.sign) * load(paths.w + p);
    keep(paths, p, reflect(s, n.y), n.variance, s.rho * n.integral + own_part);
  });
}

/// The standard deviations of an Euler step.
struct Scales {
  Floats spot, factor;
};

/// Log-Euler. A square-root factor may stay below 0, where it has no vol: full truncation (Lord et al., 2010).
template <F Family>
void euler(const PathStep s, float x_shift, const PathBlock paths) {
  const float root_dt = __builtin_sqrtf(s.dt), own = __builtin_sqrtf(1 - s.rho * s.rho);
  const bool added = s.weighting == Weighting::none || has_second_factor(s);
  if (has_second_factor(s)) {
    euler_second(s, paths);
  } else if (added) {
    read_span(s, s.added.values, x_shift, paths);
  }
  for (int p = 0; !added && p < paths.count; p += width) store(paths.scratch + p, Floats{});
  const auto find_scales = [&](int p) MSB_INLINED {
    const Floats y = load(paths.y + p);
    return Scales{root_dt * vol_at<Family>(s, y), root_dt * diffusion_at<Family>(s, load(paths.x + p), y)};
  };
  const auto move = [&](const auto& bounded) MSB_INLINED {
    interleaved<2>(paths.count, find_scales, [&](int p, const Scales& scales) MSB_INLINED {
      const Floats y = load(paths.y + p), z = load(paths.z + p);
      const Floats drift = prior_drift<Family>(s, load(paths.x + p), y).value + load(paths.scratch + p);
      const Floats next = y + s.dt * drift + scales.factor * z;
      keep(paths, p, bounded(next), scales.spot * scales.spot, scales.spot * (s.rho * z + own * load(paths.w + p)));
    });
  };
  if (Family == F::square_root && s.low == 0) {
    move([&](Floats y) MSB_INLINED { return min(y, 2 * s.high - y); });
  } else {
    move([&](Floats y) MSB_INLINED { return reflect(s, y); });
  }
}

/// l dW - l^2 dt / 2, where W drives the factor but not the spot, and l is the added drift over sqrt(g).
template <F Family>
void weigh_by_girsanov(const PathStep& s, float x_shift, const PathBlock& paths) {
  const float root_dt = __builtin_sqrtf(s.dt), own = __builtin_sqrtf(1 - s.rho * s.rho);
  read_span(s, s.added.values, x_shift, paths);
  for (int p = 0; p < paths.count; p += width) {
    const Floats free = own * diffusion_at<Family>(s, load(paths.x + p), load(paths.y + p));
    const Floats tilt = abs(free) > 0 ? root_dt * load(paths.scratch + p) / free : Floats{};
    store(paths.log_weight + p, load(paths.log_weight + p) + tilt * (free_noise(s, paths, p) - 0.5F * tilt));
  }
}

void add_value(const PathStep& s, const float* value, float sign, float x_shift, const PathBlock& paths) {
  if (value == nullptr) return;
  read_span(s, value, x_shift, paths);
  for (int p = 0; p < paths.count; p += width) {
    store(paths.log_weight + p, load(paths.log_weight + p) + sign * load(paths.scratch + p));
  }
}

/// Draws the highest point of the Brownian bridge between the step's two ends, or for a `Sign` of -1 the lowest.
///
/// The lowest takes the other end of the same uniform. A bridge that goes far up seldom goes far down too, so that is
/// nearer to their joint law than an independent draw, and each of the two keeps its own law.
template <int Sign>
void extend(const PathStep s, const PathBlock paths, float* extreme) {
  const auto uniform = [&](int p) MSB_INLINED {
    constexpr float least = 0x1p-25F;  // a uniform this close to 1 has been rounded to it
    return Sign > 0 ? load(paths.uniform + p) : max(1.0F - load(paths.uniform + p), splat(least));
  };
  const auto peak = [&](int p) MSB_INLINED { return float{Sign} * Chord(s, paths, p).peak(Sign, uniform(p)); };
  const auto keep_further = [&](int p, Floats level) MSB_INLINED {
    if (s.escrow > 0) level = log(exp(level) + s.escrow);
    store(extreme + p, Sign > 0 ? max(level, load(extreme + p)) : min(level, load(extreme + p)));
  };
  interleaved<2>(paths.count, peak, keep_further);
}

/// Only the part of the spot above the escrow moves, so ln S has less variance than x.
void damp_variance(const PathStep& s, const PathBlock& paths) {
  for (int p = 0; p < paths.count; p += width) {
    const Floats first = 1.0F / (1.0F + s.escrow * exp(-load(paths.previous_x + p) - s.shift_before));
    const Floats last = 1.0F / (1.0F + s.escrow * exp(-load(paths.x + p) - s.shift_after));
    const Floats lost = 1.0F - 0.5F * (first * first + last * last);
    store(paths.variance + p, load(paths.variance + p) - lost * load(paths.step_variance + p));
  }
}

template <F Family>
void advance_as(const PathStep& s, const PathBlock& paths) {
  const float before = table_shift(s, true), after = table_shift(s, false);
  float* hedge = paths.scratch + 2 * block_paths;
  float* variance_before = hedge + block_paths;
  const bool two = Family == F::lognormal && has_second_factor(s);
  if (s.weighting == Weighting::girsanov) two ? weigh_both(s, paths) : weigh_by_girsanov<Family>(s, before, paths);
  if (s.weighting == Weighting::hedge) {
    add_value(s, s.value_before, 1, before, paths);
    read_span(s, s.hedge, before, paths);
    for (int p = 0; p < paths.count; p += width) {
      store(hedge + p, load(paths.scratch + p));
      store(variance_before + p, load(paths.variance + p));
    }
  }
  if (s.euler) {
    euler<Family>(s, before, paths);
  } else {
    two ? follow_drifts(s, s.lead, s.second.lead, before, paths) : follow_drift<Family>(s, s.lead, before, paths);
    diffuse<Family>(s, paths);
    if (two) diffuse_second(s, paths);
  }
  for (int p = 0; s.compensator != 0 && p < paths.count; p += width) {
    store(paths.x + p, load(paths.x + p) - s.compensator * load(paths.pace + p));
  }
  if (s.track_maximum) extend<1>(s, paths, paths.maximum);
  if (s.track_minimum) extend<-1>(s, paths, paths.minimum);
  if (s.escrow > 0) damp_variance(s, paths);
  if (!s.euler && s.trail > 0) {
    two ? follow_drifts(s, s.trail, s.second.trail, after, paths) : follow_drift<Family>(s, s.trail, after, paths);
  }
  if (s.weighting != Weighting::hedge) return;
  for (int p = 0; p < paths.count; p += width) {
    const Floats gain = load(hedge + p) * (exp(load(paths.x + p) - load(paths.previous_x + p)) - 1.0F);
    store(paths.log_weight + p, load(paths.log_weight + p) - gain);
  }
  for (int p = 0; s.variance_cost != nullptr && p < paths.count; ++p) {
    const int regime = s.regimes > 1 ? static_cast<int>(paths.regime[p]) : 0;
    paths.log_weight[p] -= s.variance_cost[regime] * (paths.variance[p] - variance_before[p]);
  }
  add_value(s, s.value_after, -1, after, paths);
}

template <class Convert>
MSB_INLINE void write(const float* values, int paths, double scale, double* out, const Convert& convert) {
  float converted[block_paths];
  for (int p = 0; p < paths; p += width) store(converted + p, convert(load(values + p)));
  for (int p = 0; p < paths; ++p) out[p] = scale * converted[p];
}

}  // namespace

void advance(const PathStep& given_step, const PathBlock& given_paths) noexcept {
  // Local copies, which the compiler knows that no store can change.
  const PathStep step = given_step;
  const PathBlock paths = given_paths;
  if (step.family == F::lognormal) advance_as<F::lognormal>(step, paths);
  if (step.family == F::square_root) advance_as<F::square_root>(step, paths);
  if (step.family == F::gaussian) advance_as<F::gaussian>(step, paths);
  if (step.family == F::tabulated) advance_as<F::tabulated>(step, paths);
}

void exponentiate(const float* values, int paths, double scale, double* out) noexcept {
  write(values, paths, scale, out, [](Floats value) { return exp(value); });
}

void path_vols(const PathStep& s, const PathBlock& paths, double* out) noexcept {
  write(paths.y, paths.count, 1, out, [&](Floats y) {
    if (s.family == F::lognormal) return vol_at<F::lognormal>(s, y);
    if (s.family == F::square_root) return vol_at<F::square_root>(s, y);
    return abs(s.family == F::gaussian ? vol_at<F::gaussian>(s, y) : vol_at<F::tabulated>(s, y));
  });
}

void path_paces(const Lookup& table, const PathBlock& paths) noexcept {
  for (int p = 0; p < paths.count; p += width)
    store(paths.pace + p, read_prior(table, Floats{}, load(paths.y + p)).value);
}

void path_table(const PathStep& s, const PathBlock& paths, const float* values) noexcept {
  if (!has_second_factor(s)) return read_span(s, values, table_shift(s, true), paths);
  const TableCells cells(s, table_shift(s, true), paths);
  for (int p = 0; p < paths.count; p += width) {
    const auto at = [&](const float* layer) { return cells.read(s.added, layer, p, cells.variance_stride); };
    store(paths.scratch + p, blend(at(values), at(values + cells.slice), load(cells.z + p)).value);
  }
}

}  // namespace msb::kernels::MSB_TARGET
