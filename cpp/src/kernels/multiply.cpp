// Matrix products. Eigen's are built for the baseline instruction set alone, which has no fused multiply-add.
#include "kernels/simd.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// With two vectors across, their sums take twelve of AVX2's sixteen registers.
constexpr int tile_rows = 6;

/// Writes the vectors that begin at the columns `left` and `right` of some rows.
template <int Rows, class T>
MSB_INLINE void product_tile(int inner, int columns, const T* a, int row_stride, int inner_stride, const T* b, int left,
                             int right, T* out) {
  Vec<T> first[Rows] = {}, second[Rows] = {};
  for (int k = 0; k < inner; ++k, a += inner_stride, b += columns) {
    const Vec<T> b_first = load(b + left), b_second = load(b + right);
#pragma GCC unroll 6
    for (int i = 0; i < Rows; ++i) {
      first[i] += a[i * row_stride] * b_first;
      second[i] += a[i * row_stride] * b_second;
    }
  }
  for (int i = 0; i < Rows; ++i) {
    store(out + i * columns + left, first[i]);
    store(out + i * columns + right, second[i]);
  }
}

template <int Rows, class T>
void product_rows(int inner, int columns, const T* a, int row_stride, int inner_stride, const T* b, T* out) {
  // Where the columns are no whole number of vectors, the last ones overlap those before them.
  const int last = columns - lanes<T>;
  for (int j = 0; j < columns; j += 2 * lanes<T>) {
    product_tile<Rows>(inner, columns, a, row_stride, inner_stride, b, min(j, last), min(j + lanes<T>, last), out);
  }
}

}  // namespace

template <class T>
void multiply(int rows, int inner, int columns, const T* a, int row_stride, int inner_stride, const T* b,
              T* out) noexcept {
  for (std::ptrdiff_t i = 0; i < rows;) {
    const T* row = a + i * row_stride;
    if (columns < lanes<T>) {
      for (int j = 0; j < columns; ++j) {
        T sum = 0;
        for (std::ptrdiff_t k = 0; k < inner; ++k) sum += row[k * inner_stride] * b[k * columns + j];
        out[i * columns + j] = sum;
      }
      ++i;
    } else if (i + tile_rows <= rows) {
      product_rows<tile_rows>(inner, columns, row, row_stride, inner_stride, b, out + i * columns);
      i += tile_rows;
    } else {
      product_rows<1>(inner, columns, row, row_stride, inner_stride, b, out + i * columns);
      ++i;
    }
  }
}

template void multiply(int, int, int, const float*, int, int, const float*, float*) noexcept;
template void multiply(int, int, int, const double*, int, int, const double*, double*) noexcept;

}  // namespace msb::kernels::MSB_TARGET
