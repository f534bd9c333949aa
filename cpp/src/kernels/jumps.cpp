// The least-entropy law of a jump: p = exp(exponent + h gain) / norm, with the hedge h that gives the gain mean 0.
//
// Newton's method runs on ln E[gain+] - ln E[gain-]. That is nearly linear in h however far the law is tilted, whereas
// the mean itself is flat wherever one cell holds nearly all the chance.
#include "kernels/jumps.hpp"

#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

constexpr int width = lanes<float>;
/// Enough for bisection alone to exhaust single precision.
constexpr int most_iterations = 30;
/// Of the log ratio, and its round-off for each unit of the exponents. The mean is then made exact by scaling each
/// half.
constexpr float tolerance = 1e-4F, round_off = 1e-6F;
/// Chances below e^-50 would become subnormal when multiplied by a mass.
constexpr float least_exponent = -50;
constexpr float unbounded = 1e30F;

/// Sums over the falls or the rises, in units of e^peak.
struct Half {
  Floats peak, total, first, second;
};

/// Leaves each cell's term in `terms`.
MSB_INLINE Half sum_half(int begin, int end, const float* gains, const float* exponents, int stride, Floats hedge,
                         Floats* terms) {
  Half half{splat(-unbounded), Floats{}, Floats{}, Floats{}};
  for (int cell = begin; cell < end; ++cell) {
    terms[cell] = load(exponents + cell * stride) + hedge * gains[cell];
    half.peak = max(terms[cell], half.peak);
  }
  for (int cell = begin; cell < end; ++cell) {
    terms[cell] = exp(max(terms[cell] - half.peak, splat(least_exponent)));
    half.total += terms[cell];
    half.first += terms[cell] * gains[cell];
    half.second += terms[cell] * (gains[cell] * gains[cell]);
  }
  return half;
}

MSB_INLINE bool all(Ints mask) {
  bool holds = true;
  for (int lane = 0; lane < width; ++lane) holds &= mask[lane] != 0;
  return holds;
}

}  // namespace

void tilt(int cells, int nodes, const float* gains, float* table, float* least) noexcept {
  Floats terms[most_cells];
  for (int n = 0; n < nodes; n += width) {
    Floats hedge{}, low = splat(-unbounded), high = splat(unbounded);
    Half falls{}, rises{};
    for (int iteration = 0; iteration < most_iterations; ++iteration) {
      falls = sum_half(0, cells / 2, gains, table + n, nodes, hedge, terms);
      rises = sum_half(cells / 2, cells, gains, table + n, nodes, hedge, terms);
      const Floats excess = log(rises.first / -falls.first) + (rises.peak - falls.peak);
      const Ints settled = abs(excess) < tolerance + round_off * abs(rises.peak);
      if (all(settled)) break;
      low = excess < 0 ? hedge : low;
      high = excess < 0 ? high : hedge;
      const Floats next = hedge - excess / (rises.second / rises.first - falls.second / falls.first);
      hedge = settled ? hedge : ((next >= low) & (next <= high)) ? next : 0.5F * (low + high);
    }
    const Floats norm = falls.total * rises.first - rises.total * falls.first;
    const Floats fall_scale = rises.first / norm, rise_scale = -falls.first / norm;
    for (int cell = 0; cell < cells; ++cell) {
      store(table + cell * nodes + n, terms[cell] * (cell < cells / 2 ? fall_scale : rise_scale));
    }
    store(least + n, fall_scale * falls.total * (log(fall_scale) - falls.peak) +
                         rise_scale * rises.total * (log(rise_scale) - rises.peak));
  }
}

void relative_entropy(int cells, int nodes, const float* log_prior, const float* chances, float* out) noexcept {
  for (int n = 0; n < nodes; n += width) {
    Floats sum{};
    for (int cell = 0; cell < cells; ++cell) {
      const Floats chance = load(chances + cell * nodes + n);
      sum += chance * (log(max(chance, splat(1 / unbounded))) - log_prior[cell]);
    }
    store(out + n, sum);
  }
}

}  // namespace msb::kernels::MSB_TARGET
