// The least-entropy law of a jump, on a known day or at a tick of a Poisson clock:
// p = exp(exponent + h gain) / norm, with the hedge h that gives the gain mean 0.
//
// Newton's method runs on ln E[gain+] - ln E[gain-]. That is nearly linear in h however far the law is tilted, whereas
// the mean itself is flat wherever one cell holds nearly all the chance.
#include "kernels/jumps.hpp"

#include "kernels/landed.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Enough for bisection alone to exhaust single precision.
constexpr int most_iterations = 30;
/// Of the log ratio, and its round-off for each unit of the exponents. The mean is then made exact by scaling each
/// half.
constexpr float tolerance = 1e-4F, clock_tolerance = 2e-3F, round_off = 1e-6F;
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

/// The chances of some cells at a vector of nodes: each half's terms times its scale.
struct Tilted {
  Half falls, rises;
  Floats fall_scale, rise_scale;

  /// What the logarithm of a chance exceeds its exponent plus hedge times gain by.
  MSB_INLINE Floats fall_offset() const { return log(fall_scale) - falls.peak; }
  MSB_INLINE Floats rise_offset() const { return log(rise_scale) - rises.peak; }
};

/// The cells from `begin` to `middle` have negative gains, and those from there to `end` the others. The search for
/// the `hedge` begins from the one given, and takes so many `iterations` at most.
MSB_INLINE Tilted tilted(int begin, int middle, int end, const float* gains, const float* exponents, int stride,
                         int iterations, float most_excess, Floats& hedge, Floats* terms) {
  Floats low = splat(-unbounded), high = splat(unbounded);
  Half falls{}, rises{};
  for (int iteration = 0;; ++iteration) {
    falls = sum_half(begin, middle, gains, exponents, stride, hedge, terms);
    rises = sum_half(middle, end, gains, exponents, stride, hedge, terms);
    if (iteration == iterations) break;
    const Floats excess = log(rises.first / -falls.first) + (rises.peak - falls.peak);
    const Ints settled = abs(excess) < most_excess + round_off * abs(rises.peak);
    if (all(settled)) break;
    low = excess < 0 ? hedge : low;
    high = excess < 0 ? high : hedge;
    const Floats next = hedge - excess / (rises.second / rises.first - falls.second / falls.first);
    hedge = settled ? hedge : ((next >= low) & (next <= high)) ? next : 0.5F * (low + high);
  }
  const Floats norm = falls.total * rises.first - rises.total * falls.first;
  return {falls, rises, rises.first / norm, -falls.first / norm};
}

/// The entropy of a rate 1 + change, relative to one of 1.
MSB_INLINE Floats poisson_entropy(Floats change) {
  const Floats ratio = max(1.0F + change, splat(1 / unbounded));
  const Floats series = change * change * polynomial(change, 1.0F / 2, -1.0F / 6, 1.0F / 12, -1.0F / 20);
  return abs(change) < 0.05F ? series : ratio * log(ratio) - change;
}

/// At each tick of the clock the outcomes are tilted as the cells of one jump are, with the prior's mean gain. No jump
/// is one of them, and stands first or last, on the side of its own gain.
template <bool Layered>
MSB_INLINE void tilt_row(const JumpNodes& n, const JumpClock& clock, const TiltedStrip& strip, int slice, int row,
                         float* out, std::ptrdiff_t channel) {
  const JumpEffect* effects = n.effects + row * n.sizes;
  float gains[most_sizes + 2], mean = 0, spread = 0;
  for (int j = 0; j < n.sizes; ++j) mean += clock.chances[j] * effects[j].gain;
  const int idle = mean > 0 ? 0 : n.sizes + 1, begin = mean > 0 ? 0 : 1;
  int middle = 1;
  for (int j = 0; j < n.sizes; ++j) {
    gains[j + 1] = effects[j].gain - mean;
    middle += int{gains[j + 1] < 0}, spread += clock.chances[j] * effects[j].gain * effects[j].gain;
  }
  gains[idle] = -mean;
  const float on_square = strip.costs[2 * slice], on_contract = strip.costs[2 * slice + 1];
  for (int c = 0; c < tile; c += width) {
    const std::ptrdiff_t at = (slice * n.rows + row) * std::ptrdiff_t{tile} + c;
    Floats exponents[most_sizes + 2], terms[most_sizes + 2], linear{};
    const Floats here = load(strip.potential + at);
    for (int j = 0; j < n.sizes; ++j) {
      const Floats change = landed<Layered>(n, slice, row, j, strip.potential + c, tile) - here +
                            (on_square * effects[j].square + on_contract * effects[j].log_contract);
      exponents[j + 1] = clock.log_chances[j] - change;
      linear += clock.chances[j] * effects[j].gain * change;
    }
    exponents[idle] = splat(clock.log_idle);
    Floats hedge = strip.hedges == Hedges::from_nothing ? linear / spread : load(strip.hedge + at);
    const bool solves = strip.hedges != Hedges::given;
    const Tilted found = tilted(begin, middle, begin + n.sizes + 1, gains, reinterpret_cast<const float*>(exponents),
                                width, solves ? most_iterations : 0, clock_tolerance, hedge, terms);
    // Each size has its own term of the entropy. The sum over all outcomes would cancel, as most ticks bring no jump.
    Floats cost{}, more{};
    const auto add = [&](int first, int last, Floats scale, Floats offset) MSB_INLINED {
      for (int j = first; j < last; ++j) {
        const Floats chance = scale * terms[j + 1], rise = chance - clock.chances[j];
        cost += chance * (exponents[j + 1] + hedge * gains[j + 1] + offset - clock.log_chances[j]) - rise, more += rise;
        store(out + j * channel + c, clock.ticks * chance);
      }
    };
    add(0, middle - 1, found.fall_scale, found.fall_offset());
    add(middle - 1, n.sizes, found.rise_scale, found.rise_offset());
    if (solves) cost += (1 - clock.busy) * poisson_entropy(more / (clock.busy - 1)), store(strip.hedge + at, hedge);
    store(out + n.sizes * channel + c, clock.ticks * cost);
  }
}

}  // namespace

void tilt(int cells, int nodes, const float* gains, float* table, float* least) noexcept {
  Floats terms[most_cells];
  for (int n = 0; n < nodes; n += width) {
    Floats hedge{};
    const Tilted found =
        tilted(0, cells / 2, cells, gains, table + n, nodes, most_iterations - 1, tolerance, hedge, terms);
    for (int cell = 0; cell < cells; ++cell) {
      store(table + cell * nodes + n, terms[cell] * (cell < cells / 2 ? found.fall_scale : found.rise_scale));
    }
    store(least + n, found.fall_scale * found.falls.total * found.fall_offset() +
                         found.rise_scale * found.rises.total * found.rise_offset());
  }
}

void tilt_rates(const JumpNodes& nodes, const JumpClock& given, const TiltedStrip& strip,
                const RateView<float>& out) noexcept {
  const JumpNodes n = nodes;
  const JumpClock clock = given;
  for (int slice = 0; slice < n.corridors * n.variances; ++slice) {
    const CorridorRows& own = n.bounds[slice / n.variances];
    const auto row = [&](int i) { return out.values + slice * out.slice + i * out.row; };
    for (int i = own.first; i <= own.last; ++i) {
      n.variances > 1 ? tilt_row<true>(n, clock, strip, slice, i, row(i), out.channel)
                      : tilt_row<false>(n, clock, strip, slice, i, row(i), out.channel);
    }
    // No path is beyond its barriers, but another mesh may read a row there.
    for (int i = 0; i < n.rows; ++i) {
      const int nearest = min(max(i, own.first), own.last);
      for (int at = 0; i != nearest && at < (n.sizes + 1) * tile; at += width) {
        const std::ptrdiff_t offset = at / tile * out.channel + at % tile;
        store(row(i) + offset, load(row(nearest) + offset));
      }
    }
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
