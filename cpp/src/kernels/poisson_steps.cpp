// The linear steps of Poisson jumps under given rates, with the compensator's drift. With Q their generator times the
// step and f the sources, a step back is d = Q u + f, u += d + Q d / 2.
#include "kernels/landed.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Where a row's counts begin.
MSB_INLINE std::ptrdiff_t counts_at(const JumpNodes& n, int slice, int row) {
  return (std::ptrdiff_t{slice} * n.rows + row) * (n.sizes + more_channels) * tile;
}

/// Calls body(slice, first row, end) with the rows strictly between each slice's barriers.
template <class Body>
MSB_INLINE void each_slice(const JumpNodes& n, const Body& body) {
  for (int slice = 0; slice < n.corridors * n.variances; ++slice) {
    const CorridorRows& own = n.bounds[slice / n.variances];
    body(slice, own.first + int{own.below > 0}, own.last + int{own.above == 0});
  }
}

/// On and beyond its barriers a slice takes the values of the one that paths enter there, or hands it its masses.
template <bool Masses, class T>
void cross_barriers(const JumpNodes& n, T* strip, std::ptrdiff_t width) {
  for (int k = 0, slices = (n.corridors - 1) * n.variances; k < slices; ++k) {
    const int slice = Masses ? k : slices - 1 - k;
    const CorridorRows& own = n.bounds[slice / n.variances];
    const auto cross = [&](int begin, int end, std::ptrdiff_t ahead) {
      T *narrow = strip + slice * n.rows * width, *wide = narrow + ahead * n.variances * n.rows * width;
      for (std::ptrdiff_t at = begin * width; ahead > 0 && at < end * width; at += lanes<T>) {
        if (Masses) store(wide + at, load(wide + at) + load(narrow + at));
        store(narrow + at, Masses ? Vec<T>{} : load(wide + at));
      }
    };
    cross(0, own.first + 1, own.below);
    cross(own.last, n.rows, own.above);
  }
}

/// A channel of the counts, as a vector across the tile or as the number of one column.
template <bool Column, class T>
MSB_INLINE auto count_of(const float* counts, int channel) {
  if constexpr (Column) {
    return T{counts[channel * tile]};
  } else {
    return load_as<T>(counts + channel * tile);
  }
}

/// Calls use(the row's counts, slice, offset, Q u) on `Vectors` vectors of each row, from the number `first` of it.
template <bool Layered, bool Column, int Vectors, class T, class Use>
MSB_INLINE void apply(const JumpNodes& n, const float* counts, const T* u, std::ptrdiff_t width, int first,
                      const Use& use) {
  u += first;
  each_slice(n, [&](int slice, int begin, int end) MSB_INLINED {
    for (int i = begin; i < end; ++i) {
      const float* own = counts + counts_at(n, slice, i);
      const std::ptrdiff_t at = (slice * n.rows + i) * width;
      Vec<T> sums[Vectors][3] = {};
      for (int size = 0; size < n.sizes; ++size) {
        const auto expected = count_of<Column, T>(own, size);
        if constexpr (Column) {
          int k = 0;
          each_landing<Layered>(n, slice, i, size, [&](std::ptrdiff_t row, T across, T along) MSB_INLINED {
            const T weight = expected * across * along;
#pragma GCC unroll 4
            for (int v = 0; v < Vectors; ++v) sums[v][k] += weight * load(u + row * width + v * lanes<T>);
            k = (k + 1) % 3;
          });
        } else {
          sums[0][0] += expected * landed<Layered>(n, slice, i, size, u, width);
        }
      }
#pragma GCC unroll 4
      for (int v = 0; v < Vectors; ++v) {
        const T* here = u + at + v * lanes<T>;
        const Vec<T> near = count_of<Column, T>(own, n.sizes + on_below) * load(here - (i > 0 ? width : 0)) +
                            count_of<Column, T>(own, n.sizes + on_self) * load(here) +
                            count_of<Column, T>(own, n.sizes + on_above) * load(here + (i + 1 < n.rows ? width : 0));
        use(own, slice, at + first + v * lanes<T>, near + sums[v][0] + sums[v][1] + sums[v][2]);
      }
    }
  });
}

template <bool Layered, bool Column, class T, class Use>
MSB_INLINE void apply(const JumpNodes& n, const float* counts, const Strip<T>& strip, const T* u, const Use& use) {
  int first = 0;
  for (; Column && first + 4 * lanes<T> <= strip.width; first += 4 * lanes<T>) {
    apply<Layered, Column, Column ? 4 : 1>(n, counts + strip.column, u, strip.width, first, use);
  }
  for (; first < strip.width; first += lanes<T>) {
    apply<Layered, Column, 1>(n, counts + (Column ? strip.column : first), u, strip.width, first, use);
  }
}

template <bool Layered, bool Column, class T>
void step_back(const JumpNodes n, const float* counts, T cost, const Strip<T> strip) {
  T *u = strip.values, *d = strip.spare;
  apply<Layered, Column>(n, counts, strip, u, [&](const float* own, int slice, std::ptrdiff_t at, Vec<T> sum) {
    if (strip.earnings != nullptr) {
      const T* earned = strip.earnings + 2 * slice * strip.width + at % strip.width;
      sum += count_of<Column, T>(own, n.sizes + on_square) * load(earned) +
             count_of<Column, T>(own, n.sizes + on_log_contract) * load(earned + strip.width);
    }
    store(d + at, sum + cost * count_of<Column, T>(own, n.sizes + on_cost));
  });
  cross_barriers<false>(n, d, strip.width);
  apply<Layered, Column>(n, counts, strip, d, [&](const float*, int, std::ptrdiff_t at, Vec<T> sum) {
    store(u + at, load(u + at) + (load(d + at) + T(0.5) * sum));
  });
  cross_barriers<false>(n, u, strip.width);
}

template <class T>
void back(const JumpNodes& n, const float* counts, int steps, T cost, const Strip<T>& strip) noexcept {
  const auto step = n.variances > 1 ? (strip.column >= 0 ? step_back<true, true, T> : step_back<true, false, T>)
                                    : (strip.column >= 0 ? step_back<false, true, T> : step_back<false, false, T>);
  cross_barriers<false>(n, strip.values, strip.width);
  for (int k = 0; k < steps; ++k) step(n, counts, cost, strip);
}

/// out += scale Q' mass. One size goes down all the rows before the next, since neighbouring sizes add to the same
/// rows and would wait for each other.
template <bool Layered, class T>
void scatter(const JumpNodes n, const float* counts, T scale, const T* mass, T* out) {
  const std::ptrdiff_t stride = counts_at(n, 0, 1);
  const auto add = [&](std::ptrdiff_t row, Vec<T> amount)
                       MSB_INLINED { store(out + row * tile, load(out + row * tile) + amount); };
  each_slice(n, [&](int slice, int begin, int end) MSB_INLINED {
    const float* own = counts + counts_at(n, slice, 0);
    const std::ptrdiff_t first = slice * n.rows;
    const auto amount = [&](int i, int channel) MSB_INLINED {
      return scale * load(mass + (first + i) * tile) * load_as<T>(own + i * stride + channel * tile);
    };
    for (int size = 0; size < n.sizes; ++size) {
      for (int i = begin; i < end; ++i) {
        const Vec<T> moved = amount(i, size);
        each_landing<Layered>(n, slice, i, size, [&](std::ptrdiff_t row, T across, T along) MSB_INLINED {
          add(row, across * along * moved);
        });
      }
    }
    for (int i = begin; i < end; ++i) {
      add(first + max(i - 1, 0), amount(i, n.sizes + on_below));
      add(first + i, amount(i, n.sizes + on_self));
      add(first + min(i + 1, n.rows - 1), amount(i, n.sizes + on_above));
    }
  });
}

template <class T>
void forward(const JumpNodes& n, const float* counts, int steps, const Strip<T>& strip, double* totals) noexcept {
  T *mass = strip.values, *middle = strip.spare;
  const auto move = [&](T scale, const T* from, T* to) {
    for (int c = 0; c < tile; c += lanes<T>) {
      (n.variances > 1 ? scatter<true, T> : scatter<false, T>)(n, counts + c, scale, from + c, to + c);
    }
    cross_barriers<true>(n, to, tile);
  };
  cross_barriers<true>(n, mass, tile);
  for (int k = 0; k < steps; ++k) {
    for (int at = 0; at < n.corridors * n.variances * n.rows * tile; at += lanes<T>)
      store(middle + at, load(mass + at));
    move(T(0.5), mass, middle);
    move(T(1), middle, mass);
    each_slice(n, [&](int slice, int begin, int end) {
      for (int c = 0; c < tile; c += lanes<T>) {
        Vec<T> costs{}, squares{};
        for (int i = begin; i < end; ++i) {
          const float* own = counts + counts_at(n, slice, i) + n.sizes * tile + c;
          const Vec<T> held = load(middle + (slice * n.rows + i) * tile + c);
          costs += held * load_as<T>(own + on_cost * tile), squares += held * load_as<T>(own + on_square * tile);
        }
        for (int lane = 0; lane < lanes<T>; ++lane)
          totals[2 * slice] += costs[lane], totals[2 * slice + 1] += squares[lane];
      }
    });
  }
}

template <class T>
void pack_strip(const JumpNodes& n, const float* counts, const Strip<T>& strip, int slice, int row, T weight,
                Slopes<T>& slopes) noexcept {
  const float* own = counts + counts_at(n, slice, row) + strip.column;
  const JumpEffect* effects = n.effects + row * n.sizes;
  // The last of these stands for no jump.
  T expected[most_sizes + 1], gains[most_sizes + 1], ticks = 0, mean = 0, variance = 0;
  for (int j = 0; j <= n.sizes; ++j) {
    expected[j] = own[(j < n.sizes ? j : n.sizes + on_idle) * tile], gains[j] = j < n.sizes ? effects[j].gain : 0;
    ticks += expected[j], mean += expected[j] * gains[j];
  }
  if (!(ticks > 0)) return;
  for (int j = 0; j <= n.sizes; ++j) gains[j] -= mean / ticks, variance += expected[j] * gains[j] * gains[j];
  for (int b = 0; b < slopes.batches; ++b) {
    const T* u = strip.values + b * lanes<T>;
    const std::ptrdiff_t at = (b * slopes.capacity + slopes.count) * lanes<T>;
    const Vec<T> here = load(u + (slice * n.rows + row) * std::ptrdiff_t{strip.width});
    Vec<T> changes[most_sizes + 1], level{}, slope{};
    for (int j = 0; j < n.sizes; ++j) {
      changes[j] = (n.variances > 1 ? landed<true>(n, slice, row, j, u, strip.width)
                                    : landed<false>(n, slice, row, j, u, strip.width)) -
                   here;
      if (strip.earnings != nullptr) {
        const T* earned = strip.earnings + 2 * slice * strip.width + b * lanes<T>;
        changes[j] += T{effects[j].square} * load(earned) + T{effects[j].log_contract} * load(earned + strip.width);
      }
      level += expected[j] * changes[j], slope += expected[j] * gains[j] * changes[j];
    }
    changes[n.sizes] = Vec<T>{};
    level *= 1 / ticks, slope *= variance > 0 ? 1 / variance : 0;
    for (int j = 0; j <= n.sizes; ++j) {
      const Vec<T> rest = changes[j] - level - gains[j] * slope;
      store(slopes.plain + at + j * lanes<T>, rest),
          store(slopes.weighted + at + j * lanes<T>, weight * expected[j] * rest);
    }
  }
  slopes.count += n.sizes + 1;
}

/// A tilt can raise the rates beyond what an explicit step is stable for, far from where the paths go. There they are
/// slowed until it is, which leaves an error that vanishes with the step.
void count(const JumpNodes& given, const StageRates& stage, float* counts) noexcept {
  const JumpNodes n = given;
  each_slice(n, [&](int slice, int begin, int end) MSB_INLINED {
    for (int at = begin * tile; at < end * tile; at += lanes<float>) {
      const int i = at / tile, c = at % tile;
      float* out = counts + counts_at(n, slice, i) + c;
      const RowBlend blend = stage.blends != nullptr ? stage.blends[i] : RowBlend{i, 0};
      const Floats pace = load(stage.paces + c);
      for (int s = 0; s < stage.count; ++s) {
        const RateView<const float> from = stage.sources[s].rates;
        const float *low = from.values + slice * from.slice + blend.first * from.row + c,
                    *high = blend.share > 0 ? low + from.row : low;
        const Floats upper = pace * (stage.sources[s].exposure * blend.share),
                     lower = pace * stage.sources[s].exposure - upper;
        for (int j = 0; j <= n.sizes; ++j) {
          const Floats more = lower * load(low + j * from.channel) + upper * load(high + j * from.channel);
          store(out + j * tile, s > 0 ? load(out + j * tile) + more : more);
        }
      }
      Floats total{}, gain{}, stiffness{}, carry{}, square{}, contract{};
      for (int j = 0; j < n.sizes; ++j) {
        const JumpEffect& effect = n.effects[i * n.sizes + j];
        const Floats expected = load(out + j * tile);
        total += expected, gain += effect.gain * expected, stiffness += effect.stiffness * expected;
        square += effect.square * expected, contract += effect.log_contract * expected;
        carry += effect.carry * expected;
      }
      stiffness += abs(carry);
      const Floats below = -n.slopes[2 * i] * gain, above = -n.slopes[2 * i + 1] * gain;
      const Floats slowed = 1.0F / max(stiffness, splat(1.0F));
      const auto put = [&](CountChannel channel, Floats value) {
        store(out + (n.sizes + channel) * tile, slowed * value);
      };
      if (!all(stiffness <= 1.0F)) {
        for (int j = 0; j <= n.sizes; ++j) store(out + j * tile, slowed * load(out + j * tile));
      }
      put(on_square, square), put(on_log_contract, contract);
      put(on_below, below), put(on_self, -total - below - above), put(on_above, above);
      put(on_idle, max(stage.ticks * pace - total, Floats{}));
    }
  });
}

}  // namespace

const PoissonTable poisson_table{tilt_rates,
                                 count,
                                 {back<float>, forward<float>, pack_strip<float>},
                                 {back<double>, forward<double>, pack_strip<double>}};

}  // namespace msb::kernels::MSB_TARGET
