// The Hessian's rank update from one row of nodes: sums += weight (D_j)_y (D_k)_y.
#include "kernels/simd.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {

template <class T>
void gram(const GramTask<T>& given) noexcept {
  constexpr int width = lanes<T>;
  const GramTask<T> task = given;
  const int size = task.columns * width;
  T *plain = task.packed, *weighted = plain + task.bundle_count * size;
  int count = 0;
  for (int j = 0; j < task.columns; ++j) {
    if (task.weight[j] == 0) continue;
    for (int b = 0; b < task.bundle_count; ++b) {
      Vec<T> slope{};
      for (int k = 0; k < 5; ++k) slope += task.y1[k * task.pitch + j] * load(task.bundles[b] + (j + k - 2) * width);
      store(plain + b * size + count * width, slope);
      store(weighted + b * size + count * width, slope * T(task.weight[j]));
    }
    ++count;
  }
  for (int a = 0; count > 0 && a < task.bundle_count; ++a) {
    for (int b = 0; b <= a; ++b) {
      Vec<T> sums[width] = {};
      for (int node = 0; node < count; ++node) {
        const Vec<T> right = load(weighted + b * size + node * width);
#pragma GCC unroll 16
        for (int lane = 0; lane < width; ++lane) sums[lane] += plain[a * size + node * width + lane] * right;
      }
      T* out = task.sums + static_cast<std::size_t>(a * task.bundle_count + b) * width * width;
#pragma GCC unroll 16
      for (int lane = 0; lane < width; ++lane) store(out + lane * width, load(out + lane * width) + sums[lane]);
    }
  }
}
template void gram(const GramTask<float>&) noexcept;
template void gram(const GramTask<double>&) noexcept;

}  // namespace msb::kernels::MSB_TARGET
