// The transpose of the backward step: s = P^-T m, q = s + P^-T (m - s + A' s / 2), m += A' q.
//
// q is the mass that a running cost sees over the step.
#include "kernels/lines.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Calls `use(at, A' m)` on each vector of the rows [begin, end), at most a tile of them. `flux` has room for three
/// times as many rows, and a finite vector before. Reading it at an offset just after writing it would
/// stall, so all the rows are written first.
template <class T, class Use>
MSB_INLINE void apply_transposed(const Generator& g, const Stencils<T>& s, const T* m, int begin, int end, T* flux,
                                 const Use& use) {
  const int pitch = g.pitch, size = (end - begin) * pitch;
  const int origin = begin * pitch;
  T *first = flux, *second = first + size, *along_x = second + size;
  for (int i = begin; i < end; ++i) {
    const int before = max(i - 1, 0), after = min(i + 1, g.rows - 1);
    const RowWeights<T> above(g, s, i - 1), here(g, s, i), below(g, s, i + 1);
    const T x1_here = -(here.x1_low + here.x1_up), x2_here = -(here.x2_low + here.x2_up);
    for (int j = 0, at = i * pitch; j < pitch; j += lanes<T>, at += lanes<T>) {
      const Vec<T> a = load(m + before * pitch + j), b = load(m + at), c = load(m + after * pitch + j);
      const auto first_derivative = [&](const float* factor, int stride) MSB_INLINED {
        if (stride == 0) return load_as<T>(factor + j) * (above.x1_up * a + x1_here * b + below.x1_low * c);
        return load_as<T>(factor + before * stride + j) * (above.x1_up * a) +
               load_as<T>(factor + i * stride + j) * (x1_here * b) +
               load_as<T>(factor + after * stride + j) * (below.x1_low * c);
      };
      store(first + (at - origin), first_derivative(g.cross, g.stride) + load_as<T>(g.drift + at) * b);
      store(second + (at - origin), load_as<T>(g.spread + at) * b);
      Vec<T> sum = load_as<T>(g.half_variance + j) * (above.x2_up * a + x2_here * b + below.x2_low * c);
      if (g.carry != nullptr) sum += first_derivative(g.carry, g.carry_stride);
      store(along_x + (at - origin), sum);
    }
  }
  for (int j = 0; j < pitch; j += lanes<T>) {
    Vec<T> y1[5], y2[5];
#pragma GCC unroll 5
    for (int k = 0; k < 5; ++k) {
      y1[k] = load(s.y1_transposed + k * pitch + j), y2[k] = load(s.y2_transposed + k * pitch + j);
    }
    for (int at = begin * pitch + j; at < end * pitch; at += pitch) {
      Vec<T> one = load(along_x + (at - origin)), two{};
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) {
        one += y1[k] * load(first + (at - origin) + k - 2);
        two += y2[k] * load(second + (at - origin) + k - 2);
      }
      use(at, one + two);
    }
  }
}

/// Solves with P transposed. `produce(begin, end)` puts those rows of the right side into `in`, and `use(at, value)`
/// takes the solution. `field` is scratch, and may be `in`.
template <class T, class Produce, class Use>
MSB_INLINE void solve_transposed(const Generator& g, const T* in, T* field, T* rows, const Produce& produce,
                                 const Use& use) {
  const int pitch = g.pitch;
  for (int first = 0; first < g.rows; first += lanes<T>) {
    const int last = min(first + lanes<T>, g.rows);
    produce(first, last);
    solve_y_across<T, true>(g, first, in + first * pitch, field + first * pitch, rows);
    for (int at = max(first, 1) * pitch; at < last * pitch; at += lanes<T>) {
      store(field + at, load(field + at) + load_as<T>(g.x.up + at - pitch) * load(field + at - pitch));
    }
  }
  T* running = rows;
  for (int j = 0; j < pitch; j += lanes<T>) store(running + j, Vec<T>{});
  for (int i = g.rows - 1; i >= 0; --i) {
    for (int j = 0; j < pitch; j += lanes<T>) {
      const int at = i * pitch + j;
      const Vec<T> value = load(field + at) + load(running + j);
      store(running + j, value * load_as<T>(g.x.low + at));
      use(at, value * load_as<T>(g.x.inverse + at));
    }
  }
}

}  // namespace

template <class T>
void step_forward(const Generator& generator, const Stencils<T>& stencils, T* m, const Scratch<T>& work) noexcept {
  const Generator g = generator;
  const Stencils<T> s = stencils;
  T *q = work.first, *rest = work.second, *line = work.rows, *flux = line + (g.pitch + 1) * lanes<T>;
  const auto keep = [&](int at, Vec<T> value) { store(q + at, value); };
  solve_transposed(g, m, q, line, [](int /*begin*/, int /*end*/) {}, keep);
  const auto second_right_side = [&](int begin, int end) {
    apply_transposed(g, s, q, begin, end, flux,
                     [&](int at, Vec<T> sum) { store(rest + at, load(m + at) - load(q + at) + T(0.5) * sum); });
  };
  solve_transposed(g, rest, rest, line, second_right_side,
                   [&](int at, Vec<T> value) { store(q + at, load(q + at) + value); });
  for (int i = 0; i < g.rows; i += tile) {
    apply_transposed(g, s, q, i, min(i + tile, g.rows), flux,
                     [&](int at, Vec<T> sum) { store(m + at, load(m + at) + sum); });
  }
}
template void step_forward(const Generator&, const Stencils<float>&, float*, const Scratch<float>&) noexcept;
template void step_forward(const Generator&, const Stencils<double>&, double*, const Scratch<double>&) noexcept;

}  // namespace msb::kernels::MSB_TARGET
