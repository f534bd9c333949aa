// The transpose of the backward step: s = P^-T m, q = s + P^-T (m - s + A' s / 2), m += A' q.
//
// q is the mass that a running cost sees over the step.
#include "kernels/lines.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Calls `use(at, A' m)` on each vector of the rows [begin, end), at most a tile of them. `flux` holds three
/// times as many rows, and a finite vector before. Reading it at an offset just after writing it would
/// stall, so all the rows are written first. A `Plain` generator has neither a stride nor a carry.
template <bool Plain, class T, class Use>
MSB_INLINE void apply_transposed(const Generator& g, const Stencils<T>& s, const T* m, int begin, int end, T* flux,
                                 const Use& use) {
  const int pitch = g.pitch, size = (end - begin) * pitch;
  const int origin = begin * pitch;
  T *first = flux, *second = first + size, *along_x = second + size;
  RowWeights<T> above(g, s, begin - 1), here(g, s, begin);
  for (int i = begin; i < end; ++i) {
    const int before = max(i - 1, 0), after = min(i + 1, g.rows - 1);
    const RowWeights<T> below(g, s, i + 1);
    const T x1_here = -(here.x1_low + here.x1_up), x2_here = -(here.x2_low + here.x2_up);
    for (int j = 0, at = i * pitch; j < pitch; j += lanes<T>, at += lanes<T>) {
      const Vec<T> a = load(m + before * pitch + j), b = load(m + at), c = load(m + after * pitch + j);
      const auto first_derivative = [&](const float* factor, int stride) MSB_INLINED {
        if (Plain || stride == 0) return load_as<T>(factor + j) * (above.x1_up * a + x1_here * b + below.x1_low * c);
        return load_as<T>(factor + before * stride + j) * (above.x1_up * a) +
               load_as<T>(factor + i * stride + j) * (x1_here * b) +
               load_as<T>(factor + after * stride + j) * (below.x1_low * c);
      };
      store(first + (at - origin), first_derivative(g.cross, g.stride) + load_as<T>(g.drift + at) * b);
      store(second + (at - origin), load_as<T>(g.spread + at) * b);
      Vec<T> sum = load_as<T>(g.half_variance + j) * (above.x2_up * a + x2_here * b + below.x2_low * c);
      if (!Plain && g.carry != nullptr) sum += first_derivative(g.carry, g.carry_stride);
      store(along_x + (at - origin), sum);
    }
    above = here, here = below;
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

/// The first part of a solve with P transposed, on a vector's worth of rows: along y, and then downwards in x.
template <class T>
MSB_INLINE void eliminate(const Generator& g, int first, const T* in, T* out, T* line) {
  const std::ptrdiff_t pitch = g.pitch, origin = first * pitch;
  solve_y_across<T, true>(g, first, in + origin, line, [&](std::ptrdiff_t j, const Vec<T>* rows) MSB_INLINED {
    const std::ptrdiff_t at = origin + j;
    Vec<T> running = first > 0 ? rows[0] + load_as<T>(g.x.up + at - pitch) * load(out + at - pitch) : rows[0];
    store(out + at, running);
#pragma GCC unroll 16
    for (int k = 1; k < lanes<T>; ++k) {
      running = rows[k] + load_as<T>(g.x.up + at + (k - 1) * pitch) * running;
      store(out + at + k * pitch, running);
    }
  });
}

/// The rest of it, upwards in x. `use(at, value)` takes the solution.
template <class T, class Use>
MSB_INLINE void substitute_forward(const Generator& g, const T* field, const Use& use) {
  constexpr int together = tile / lanes<T>;
  for (int j = 0; j < g.pitch; j += tile) {
    Vec<T> running[together] = {};
    for (int row = (g.rows - 1) * g.pitch + j; row >= 0; row -= g.pitch) {
#pragma GCC unroll 8
      for (int k = 0; k < together; ++k) {
        const int at = row + k * lanes<T>;
        const Vec<T> value = load(field + at) + running[k];
        running[k] = value * load_as<T>(g.x.low + at);
        use(at, value * load_as<T>(g.x.inverse + at));
      }
    }
  }
}

template <bool Plain, class T>
void make_forward_stage(const Generator g, const Stencils<T> s, bool second, T* m, const Scratch<T> work) {
  T *q = work.first, *rest = work.second, *flux = work.rows + (g.pitch + 1) * lanes<T>;
  if (second) {
    substitute_forward(g, rest, [&](int at, Vec<T> value) { store(q + at, load(q + at) + value); });
    for (int i = 0; i < g.rows; i += tile) {
      apply_transposed<Plain>(g, s, q, i, min(i + tile, g.rows), flux,
                              [&](int at, Vec<T> sum) { store(m + at, load(m + at) + sum); });
    }
    return;
  }
  substitute_forward(g, q, [&](int at, Vec<T> value) { store(q + at, value); });
  for (int i = 0; i < g.rows; i += tile) {
    apply_transposed<Plain>(g, s, q, i, min(i + tile, g.rows), flux,
                            [&](int at, Vec<T> sum) { store(rest + at, load(m + at) - load(q + at) + T(0.5) * sum); });
  }
}

}  // namespace

template <class T>
void begin_forward(const Generator& generator, const T* in, T* out, T* rows) noexcept {
  const Generator g = generator;
  for (int i = 0; i < g.rows; i += lanes<T>) eliminate(g, i, in, out, rows);
}
template BeginForward<float> begin_forward<float>;
template BeginForward<double> begin_forward<double>;

template <class T>
void end_forward(const Generator& g, const Stencils<T>& s, bool second, T* m, const Scratch<T>& work) noexcept {
  (g.stride == 0 && g.carry == nullptr ? make_forward_stage<true, T> : make_forward_stage<false, T>)(g, s, second, m,
                                                                                                     work);
}
template EndForward<float> end_forward<float>;
template EndForward<double> end_forward<double>;

}  // namespace msb::kernels::MSB_TARGET
