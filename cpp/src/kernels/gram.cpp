// The Hessian's rank update from some nodes: sums += weight (D_j)_y (D_k)_y.
#include "kernels/simd.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {

template <class T>
void pack(const Generator& g, const Stencils<T>& s, const T* const* rows, const float* weight,
          Slopes<T>& given) noexcept {
  constexpr int width = lanes<T>;
  Slopes<T> slopes = given;
  for (int j = 0, columns = g.columns; j < columns; ++j) {
    if (weight[j] == 0) continue;
    const T scale = weight[j];
    T stencil[5];
    for (int k = 0; k < 5; ++k) stencil[k] = s.y1[k * g.pitch + j];
    for (int b = 0; b < slopes.batches; ++b) {
      Vec<T> slope{};
      for (int k = 0; k < 5; ++k) slope += stencil[k] * load(rows[b] + (j + k - 2) * width);
      store(slopes.plain + (b * slopes.room + slopes.count) * width, slope);
      store(slopes.weighted + (b * slopes.room + slopes.count) * width, slope * scale);
    }
    ++slopes.count;
  }
  given.count = slopes.count;
}

template <class T>
void gram(const Slopes<T>& given, T* out) noexcept {
  constexpr int width = lanes<T>;
  const Slopes<T> slopes = given;
  for (int a = 0; a < slopes.batches; ++a) {
    for (int b = 0; b <= a; ++b, out += width * width) {
      const T *left = slopes.plain + a * slopes.room * width, *right = slopes.weighted + b * slopes.room * width;
      Vec<T> sums[width] = {};
      for (int at = 0; at < slopes.count * width; at += width) {
#pragma GCC unroll 16
        for (int lane = 0; lane < width; ++lane) sums[lane] += left[at + lane] * load(right + at);
      }
#pragma GCC unroll 16
      for (int lane = 0; lane < width; ++lane) store(out + lane * width, load(out + lane * width) + sums[lane]);
    }
  }
}

template void pack(const Generator&, const Stencils<float>&, const float* const*, const float*,
                   Slopes<float>&) noexcept;
template void pack(const Generator&, const Stencils<double>&, const double* const*, const float*,
                   Slopes<double>&) noexcept;
template void gram(const Slopes<float>&, float*) noexcept;
template void gram(const Slopes<double>&, double*) noexcept;

}  // namespace msb::kernels::MSB_TARGET
