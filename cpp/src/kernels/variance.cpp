// The move of the accumulated variance over a stretch of time: u(V) takes the value u(V + gain), by the cubics of
// VarianceStencils. Masses move by the transpose.
#include "kernels/simd.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Calls use(node, the first of four nodes, their weights) for gains that lie between `least` and `most`. A node is
/// used once for each cell that some lane reaches, with weights of 0 in the other lanes.
template <class T, class Use>
MSB_INLINE void each_stencil(const VarianceNodes& axis, Vec<T> gain, double least, double most, const Use& use) {
  const double* nodes = axis.nodes;
  for (int node = 0, low = 0, high = 0, last = axis.count - 2; node < axis.count; ++node) {
    while (low < last && nodes[low + 1] <= nodes[node] + least) ++low;
    while (high < last && nodes[high + 1] <= nodes[node] + most) ++high;
    for (int cell = low; cell <= high; ++cell) {
      const int first = min(max(cell - 1, 0), axis.count - 4);
      const double* scale = axis.scales + 4 * first;
      const auto above = [&](int other) MSB_INLINED { return gain + T(nodes[node] - nodes[other]); };
      const Vec<T> a = above(first), b = above(first + 1), c = above(first + 2), d = above(first + 3);
      Vec<T> held = splat(T(1));
      if (cell > low) held = above(cell) >= 0 ? held : Vec<T>{};
      if (cell < high) held = above(cell + 1) < 0 ? held : Vec<T>{};
      if (cell == last) {
        const Vec<T> share = c * T(1 / (nodes[last + 1] - nodes[last]));
        const Vec<T> weights[4] = {Vec<T>{}, Vec<T>{}, held * (T(1) - share), held * share};
        use(node, first, weights);
        continue;
      }
      const Vec<T> lower = held * a * b, upper = held * c * d;
      Vec<T> weights[4] = {b * T(scale[0]) * upper, a * T(scale[1]) * upper, d * T(scale[2]) * lower, Vec<T>{}};
      weights[3] = held - weights[0] - weights[1] - weights[2];  // so that no mass is lost
      use(node, first, weights);
    }
  }
}

/// The `Rows` rows share their gains, and so the work of finding the weights.
template <int Rows, class T>
void shift_rows(const VarianceNodes axis, const double* gains, int columns, Shifted kind, T* field,
                const RowLayout layout, T* scratch) {
  constexpr int width = lanes<T>, together = Rows * width;
  const int step = kind == Shifted::batch ? 1 : width, size = (columns + step - 1) / step * width;
  const auto each_vector = [&](const auto& body) MSB_INLINED {
    for (int node = 0; node < axis.count; ++node) {
      for (int row = 0; row < Rows; ++row) {
        T *own = field + node * layout.gap + row * layout.stride, *copy = scratch + node * together + row * width;
        for (int at = 0; at < size; at += width) body(own + at, copy + at * Rows * axis.count);
      }
    }
  };
  // The result for each vector of columns takes the place of the copy of the one before.
  const int block = axis.count * together;
  each_vector([&](const T* own, T* copy) MSB_INLINED { store(copy + block, load(own)); });
  for (int j = 0; j < columns; j += step) {
    Vec<T> gain = splat(T(gains[j]));
    double least = gains[j], most = least;
    for (int lane = 1; lane < step; ++lane) {
      const double own = gains[min(j + lane, columns - 1)];
      gain[lane] = T(own), least = min(least, own), most = max(most, own);
    }
    T *sums = scratch + j / step * block, *in = sums + block;
    for (int at = 0; at < block; at += width) store(sums + at, Vec<T>{});
    each_stencil<T>(axis, gain, least, most, [&](int node, int first, const Vec<T>* weights) MSB_INLINED {
#pragma GCC unroll 4
      for (int at = 0; at < together; at += width) {
        const int here = node * together + at, lowest = first * together + at;
        Vec<T> own = load((kind == Shifted::masses ? in : sums) + here);
        if (kind == Shifted::masses) {
          for (int n = 0; n < 4; ++n)
            store(sums + lowest + n * together, load(sums + lowest + n * together) + weights[n] * own);
          continue;
        }
        for (int n = 0; n < 4; ++n) own += weights[n] * load(in + lowest + n * together);
        store(sums + here, own);
      }
    });
  }
  each_vector([&](T* own, const T* copy) MSB_INLINED { store(own, load(copy)); });
}

}  // namespace

template <class T>
void shift_variance(const VarianceNodes& axis, const double* gains, int columns, Shifted kind, T* field,
                    const RowLayout& layout, T* scratch) noexcept {
  if (layout.rows == shifted_rows) return shift_rows<shifted_rows>(axis, gains, columns, kind, field, layout, scratch);
  for (int row = 0; row < layout.rows; ++row)
    shift_rows<1>(axis, gains, columns, kind, field + row * layout.stride, layout, scratch);
}
template ShiftVariance<float> shift_variance<float>;
template ShiftVariance<double> shift_variance<double>;

}  // namespace msb::kernels::MSB_TARGET
