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

}  // namespace

template <class T>
void shift_variance(const VarianceNodes& given, const double* gains, int columns, Shifted kind, T* field,
                    std::size_t gap, T* scratch) noexcept {
  constexpr int width = lanes<T>;
  const VarianceNodes axis = given;
  const int together = kind == Shifted::batch ? 1 : width, size = (columns + together - 1) / together * width;
  for (int node = 0; node < axis.count; ++node) {
    for (int at = 0; at < size; at += width) {
      store(scratch + at * axis.count + node * width, load(field + node * gap + at));
    }
  }
  T* sums = scratch + size * axis.count;
  for (int j = 0, at = 0; at < size; j += together, at += width) {
    Vec<T> gain = splat(T(gains[j]));
    double least = gains[j], most = least;
    for (int lane = 1; lane < together; ++lane) {
      const double own = gains[min(j + lane, columns - 1)];
      gain[lane] = T(own), least = min(least, own), most = max(most, own);
    }
    const T* in = scratch + at * axis.count;
    for (int node = 0; node < axis.count; ++node) store(sums + node * width, Vec<T>{});
    if (kind == Shifted::masses) {
      each_stencil<T>(axis, gain, least, most, [&](int node, int first, const Vec<T>* weights) MSB_INLINED {
        const Vec<T> mass = load(in + node * width);
        for (int n = 0; n < 4; ++n)
          store(sums + (first + n) * width, load(sums + (first + n) * width) + weights[n] * mass);
      });
    } else {
      each_stencil<T>(axis, gain, least, most, [&](int node, int first, const Vec<T>* weights) MSB_INLINED {
        Vec<T> sum = load(sums + node * width);
        for (int n = 0; n < 4; ++n) sum += weights[n] * load(in + (first + n) * width);
        store(sums + node * width, sum);
      });
    }
    for (int node = 0; node < axis.count; ++node) store(field + node * gap + at, load(sums + node * width));
  }
}
template ShiftVariance<float> shift_variance<float>;
template ShiftVariance<double> shift_variance<double>;

}  // namespace msb::kernels::MSB_TARGET
