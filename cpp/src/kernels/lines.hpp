// What the steps share: above all the sweeps along y, whose nodes lie next to each other in memory.
#pragma once

#include "kernels/generator.hpp"
#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

template <int Half, bool Upper, class V, int... Lane>
MSB_INLINE V interleave(V a, V b, std::integer_sequence<int, Lane...> /*lanes*/) {
  return shuffle<((Lane & Half ? int{sizeof...(Lane)} + Lane - Half : Lane) + (Upper ? Half : 0))...>(a, b);
}

/// Within each four lanes, two of `a` and of `b` in turn: one instruction everywhere.
template <int From, class V, int... Lane>
MSB_INLINE V zip(V a, V b, std::integer_sequence<int, Lane...> /*lanes*/) {
  return shuffle<(Lane / 4 * 4 + From + Lane % 4 / 2 + Lane % 2 * int{sizeof...(Lane)})...>(a, b);
}

template <class T, int Half = lanes<T> / 2>
MSB_INLINE void transpose(Vec<T>* square) {
  constexpr auto all = std::make_integer_sequence<int, lanes<T>>{};
  if constexpr (sizeof(T) == sizeof(float) && Half == 2) {
#pragma GCC unroll 4
    for (Vec<T>* v = square; v < square + lanes<T>; v += 4) {
      const Vec<T> a = zip<0>(v[0], v[1], all), b = zip<2>(v[0], v[1], all);
      const Vec<T> c = zip<0>(v[2], v[3], all), d = zip<2>(v[2], v[3], all);
      v[0] = interleave<2, false>(a, c, all), v[1] = interleave<2, true>(a, c, all);
      v[2] = interleave<2, false>(b, d, all), v[3] = interleave<2, true>(b, d, all);
    }
    return;
  }
#pragma GCC unroll 16
  for (int row = 0; row < lanes<T>; ++row) {
    if ((row & Half) != 0) continue;
    const Vec<T> a = square[row], b = square[row + Half];
    square[row] = interleave<Half, false>(a, b, all);
    square[row + Half] = interleave<Half, true>(a, b, all);
  }
  if constexpr (Half > 1) transpose<T, Half / 2>(square);
}

template <class T>
MSB_INLINE void load_transposed(const T* from, std::ptrdiff_t stride, Vec<T>* square) {
#if defined(__AVX2__) && !defined(__AVX512F__)
  if constexpr (lanes<T> == 8) {  // loads can make the exchange between a register's halves, which is the slow one
#pragma GCC unroll 4
    for (int row = 0; row < 4; ++row) {
      const T *upper = from + row * stride, *lower = upper + 4 * stride;
      square[row] = _mm256_loadu2_m128(lower, upper), square[row + 4] = _mm256_loadu2_m128(lower + 4, upper + 4);
    }
    return transpose<T, 2>(square);
  }
#endif
#pragma GCC unroll 16
  for (int row = 0; row < lanes<T>; ++row) square[row] = load(from + row * stride);
  transpose<T>(square);
}

/// The y factors of node j follow those of node j - 1 after this many floats.
constexpr int y_stride = lanes<float>;
/// Where the y factors of row i begin.
MSB_INLINE int y_offset(const Generator& g, int i) { return i / y_stride * y_stride * g.pitch + i % y_stride; }

/// Two links of the recurrence r = source + factor r, with one multiply-add between successive values of `running`.
template <class V>
MSB_INLINE void two_links(V& running, V& first, V first_factor, V& second, V second_factor) {
  const V before = running;
  running = second = (second + second_factor * first) + (second_factor * first_factor) * before;
  first += first_factor * before;
}

/// Solves along y on the lanes<T> rows of a slice from row i, at which `in` points. Each square of the solution
/// goes to `use(j, its rows)`, the last first.
template <class T, bool Transposed, class Use>
MSB_INLINE void solve_y_across(const Generator& g, int i, const T* in, T* line, const Use& use) {
  constexpr int width = lanes<T>;
  // With indices of type int, GCC keeps a pointer for each factor of a square, and spills them.
  const std::ptrdiff_t offset = y_offset(g, i), pitch = g.pitch;
  // The transpose takes each coupling from the neighbouring node; beyond the ends it multiplies a zero.
  const float* first = (Transposed ? g.y.up - y_stride : g.y.low) + offset;
  const float* second = (Transposed ? g.y.low + y_stride : g.y.up) + offset;
  const float* inverse = g.y.inverse + offset;
  const auto factor = [](const float* factors, std::ptrdiff_t j)
                          MSB_INLINED { return load_as<T>(factors + j * y_stride); };
  Vec<T> square[width], running{};
  for (std::ptrdiff_t j = 0; j < pitch; j += width) {
    load_transposed(in + j, pitch, square);
#pragma GCC unroll 16
    for (int k = 0; k < width; k += 2) {
      if (!Transposed) square[k] *= factor(inverse, j + k), square[k + 1] *= factor(inverse, j + k + 1);
      two_links(running, square[k], factor(first, j + k), square[k + 1], factor(first, j + k + 1));
      store(line + (j + k) * width, square[k]), store(line + (j + k + 1) * width, square[k + 1]);
    }
  }
  running = Vec<T>{};
  for (std::ptrdiff_t j = pitch - width; j >= 0; j -= width) {
#pragma GCC unroll 16
    for (int k = width - 2; k >= 0; k -= 2) {
      square[k] = load(line + (j + k) * width), square[k + 1] = load(line + (j + k + 1) * width);
      two_links(running, square[k + 1], factor(second, j + k + 1), square[k], factor(second, j + k));
      if (Transposed) square[k] *= factor(inverse, j + k), square[k + 1] *= factor(inverse, j + k + 1);
    }
    transpose<T>(square);
    use(j, square);
  }
}

/// One row of Gaussian elimination on 1 + low + up on the diagonal, -low before it and -up after it.
MSB_INLINE void eliminate(const LineFactors& lu, int at, Floats low, Floats up, Floats previous_up) {
  const Floats inverse = 1.0F / (1.0F + low + up - low * previous_up);
  store(lu.inverse + at, inverse);
  store(lu.low + at, low * inverse);
  store(lu.up + at, up * inverse);
}

/// Central differences oscillate once drift * h exceeds a few times the spread D. The fourth-power mean of D and
/// drift * h / 4 caps the cell Peclet number at 4 and costs only O(h^4) elsewhere.
MSB_INLINE Floats with_viscosity(Floats spread, Floats drift, Floats spacing) {
  // Scaled up so that the fourth powers of small steps stay normal numbers.
  const Floats a = spread * 0x1p20F, b = drift * (spacing * 0x1p18F);
  return fourth_root(a * a * (a * a) + b * b * (b * b)) * 0x1p-20F;
}

MSB_INLINE bool is_pinned(const Generator& g, int i) {
  return i == (g.pinned_first ? 0 : -1) || i == (g.pinned_last ? g.rows - 1 : -1);
}

template <class T>
MSB_INLINE Vec<T> with_variance_cost(const Generator& g, const Sources<T>& f, int i, Vec<T> half_variance, Vec<T> sum) {
  return f.variance_cost != nullptr ? sum + T(2 * g.spot_share[i]) * load(f.variance_cost) * half_variance : sum;
}

/// Adds the changes of both stages to a value, and leaves its mean over the step in place of the first.
template <class T>
MSB_INLINE void end_step(T* value, T* first, Vec<T> second) {
  const Vec<T> old = load(value), change = load(first) + second;
  store(value, old + change);
  store(first, old + T(0.5) * change);
}

/// S d/dS and S^2 d2/dS2 on row i. They vanish on the first row, and on the last unless two halves share it.
template <class T>
struct RowWeights {
  T x1_low = 0, x1_up = 0, x2_low = 0, x2_up = 0;

  /// Of any row but the last.
  MSB_INLINE RowWeights(const Stencils<T>& s, int i)
      : x1_low(s.x1_low[i]), x1_up(s.x1_up[i]), x2_low(s.x2_low[i]), x2_up(s.x2_up[i]) {}
  MSB_INLINE RowWeights(const Generator& g, const Stencils<T>& s, int i) {
    if (i > 0 && i < g.rows - (g.boundary ? 0 : 1)) *this = RowWeights(s, i);
  }
};

}  // namespace msb::kernels::MSB_TARGET
