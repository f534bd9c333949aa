// Tridiagonal sweeps along y, whose nodes lie next to each other in memory.
#pragma once

#include <utility>

#include "kernels/generator.hpp"
#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

template <int Half, bool Upper, class V, int... Lane>
MSB_INLINE V interleave(V a, V b, std::integer_sequence<int, Lane...> /*lanes*/) {
  constexpr int width = sizeof...(Lane);
#if defined(__clang__)
  return __builtin_shufflevector(a, b, ((Lane & Half ? width + Lane - Half : Lane) + (Upper ? Half : 0))...);
#else
  return __builtin_shuffle(a, b, decltype(a < b){((Lane & Half ? width + Lane - Half : Lane) + (Upper ? Half : 0))...});
#endif
}

template <class T, int Half = lanes<T> / 2>
MSB_INLINE void transpose(Vec<T>* square) {
  constexpr auto all = std::make_integer_sequence<int, lanes<T>>{};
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
MSB_INLINE void load_transposed(const T* from, int stride, Vec<T>* square) {
#pragma GCC unroll 16
  for (int row = 0; row < lanes<T>; ++row) square[row] = load(from + row * stride);
  transpose<T>(square);
}

/// Where the y factors of row i begin; those of node j follow at j * tile.
MSB_INLINE int y_offset(const Generator& g, int i) { return i / tile * tile * g.pitch + i % tile; }

/// Solves along y on the lanes<T> rows of a plane from row i. `in` and `out` point at that row and may be equal.
template <class T, bool Transposed>
MSB_INLINE void solve_y_across(const Generator& g, int i, const T* in, T* out, T* line) {
  constexpr int width = lanes<T>;
  const int offset = y_offset(g, i), pitch = g.pitch;
  const float* inverse = g.y.inverse + offset;
  // The transpose takes each coupling from the neighbouring node; the ends read a zero from the padding.
  const float* first = Transposed ? g.y.up + offset - tile : g.y.low + offset;
  const float* second = Transposed ? g.y.low + offset + tile : g.y.up + offset;
  Vec<T> square[width], running{};
  for (int j = 0; j < pitch; j += width) {
    load_transposed(in + j, pitch, square);
#pragma GCC unroll 16
    for (int k = 0; k < width; ++k) {
      const int at = (j + k) * tile;
      running = (Transposed ? square[k] : square[k] * load_as<T>(inverse + at)) + load_as<T>(first + at) * running;
      store(line + (j + k) * width, running);
    }
  }
  running = Vec<T>{};
  for (int j = pitch - width; j >= 0; j -= width) {
#pragma GCC unroll 16
    for (int k = width - 1; k >= 0; --k) {
      const int at = (j + k) * tile;
      running = load(line + (j + k) * width) + load_as<T>(second + at) * running;
      square[k] = Transposed ? running * load_as<T>(inverse + at) : running;
    }
    transpose<T>(square);
#pragma GCC unroll 16
    for (int row = 0; row < width; ++row) store(out + row * pitch + j, square[row]);
  }
}

/// Solves along y, in place, on `Rows` rows of a bundle at once, which hides the latency of each recurrence.
template <class T, int Rows>
MSB_INLINE void solve_y_bundled(const Generator& g, int i, T* field) {
  constexpr int width = lanes<T>;
  const int offset = y_offset(g, i), row_size = g.pitch * width, columns = g.columns;
  const float *inverse = g.y.inverse + offset, *low = g.y.low + offset, *up = g.y.up + offset;
  Vec<T> running[Rows] = {};
  for (int j = 0; j < columns; ++j) {
#pragma GCC unroll 4
    for (int row = 0; row < Rows; ++row) {
      T* node = field + row * row_size + j * width;
      running[row] = load(node) * T(inverse[j * tile + row]) + T(low[j * tile + row]) * running[row];
      store(node, running[row]);
    }
  }
  for (int j = columns - 2; j >= 0; --j) {
#pragma GCC unroll 4
    for (int row = 0; row < Rows; ++row) {
      T* node = field + row * row_size + j * width;
      running[row] = load(node) + T(up[j * tile + row]) * running[row];
      store(node, running[row]);
    }
  }
}

/// S d/dS and S^2 d2/dS2 on row i. They vanish on the first and last rows.
template <class T>
struct RowWeights {
  T x1_low = 0, x1_up = 0, x2_low = 0, x2_up = 0;

  MSB_INLINE RowWeights(const Generator& g, const Stencils<T>& s, int i) {
    if (i <= 0 || i >= g.rows - 1) return;
    x1_low = s.x1_low[i], x1_up = s.x1_up[i], x2_low = s.x2_low[i], x2_up = s.x2_up[i];
  }
};

}  // namespace msb::kernels::MSB_TARGET
