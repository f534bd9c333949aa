// The Hessian's rank update from some nodes: the weighted products of the tangents' derivatives in the factors.
#include "kernels/simd.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {

namespace {

template <bool Two, class T>
void pack_as(const Generator& g, const Stencils<T>& s, const ZNeighbours<T>& z, const T* const* rows,
             const NodeWeights& weights, Slopes<T>& given) {
  constexpr int width = lanes<T>;
  Slopes<T> slopes = given;
  for (int j = 0, columns = g.columns; j < columns; ++j) {
    if (weights.first[j] == 0) continue;
    const T first = weights.first[j], shear = Two ? weights.shear[j] : 0, second = Two ? weights.second[j] : 0;
    T along_y[5];
    for (int k = 0; k < 5; ++k) along_y[k] = s.y1[k * g.pitch + j];
    for (int b = 0; b < slopes.batches; ++b) {
      const T* node = rows[b] + j * width;
      const int at = (b * slopes.capacity + slopes.count) * width;
      Vec<T> y_slope{}, z_slope{};
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) {
        y_slope += along_y[k] * load(node + (k - 2) * width);
        if (Two) z_slope += z.weights[k] * load(node + z.offsets[k] * width);
      }
      if (Two) {
        y_slope += shear * z_slope;
        store(slopes.plain + at + width, z_slope), store(slopes.weighted + at + width, z_slope * second);
      }
      store(slopes.plain + at, y_slope), store(slopes.weighted + at, y_slope * first);
    }
    slopes.count += Two ? 2 : 1;
  }
  given.count = slopes.count;
}

}  // namespace

template <class T>
void pack(const Generator& g, const Stencils<T>& s, const ZNeighbours<T>* z, const T* const* rows,
          const NodeWeights& weights, Slopes<T>& slopes) noexcept {
  z != nullptr ? pack_as<true>(g, s, *z, rows, weights, slopes) : pack_as<false>(g, s, {}, rows, weights, slopes);
}

template <class T>
void gram(const Slopes<T>& given, T* out) noexcept {
  constexpr int width = lanes<T>;
  const Slopes<T> slopes = given;
  for (int a = 0; a < slopes.batches; ++a) {
    for (int b = 0; b <= a; ++b, out += width * width) {
      const T *left = slopes.plain + a * slopes.capacity * width,
              *right = slopes.weighted + b * slopes.capacity * width;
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

template Pack<float> pack<float>;
template Pack<double> pack<double>;
template void gram(const Slopes<float>&, float*) noexcept;
template void gram(const Slopes<double>&, double*) noexcept;

}  // namespace msb::kernels::MSB_TARGET
