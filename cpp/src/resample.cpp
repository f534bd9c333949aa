#include "msb/resample.hpp"

#include "grid.hpp"

namespace msb {

Interpolation Interpolation::lagrange(const std::vector<double>& nodes, const std::vector<double>& points, int order) {
  require(!nodes.empty() && increasing(nodes) && all_finite(points), "interpolation needs increasing, finite nodes");
  require(order >= 1 && order <= 5, "interpolation takes one to five nodes");
  Interpolation map;
  map.nodes = static_cast<int>(nodes.size());
  map.order = std::min(order, map.nodes);
  map.weights.resize(points.size() * map.order);
  for (const double given : points) {
    const double point = std::clamp(given, nodes.front(), nodes.back());
    const auto above = static_cast<int>(std::upper_bound(nodes.begin(), nodes.end(), point) - nodes.begin());
    const int first = std::clamp(above - (map.order + 1) / 2, 0, map.nodes - map.order);
    difference_weights(&nodes[first], map.order, point, 0, &map.weights[map.first.size() * map.order]);
    map.first.push_back(first);
  }
  return map;
}

template <class T>
void Interpolation::apply(const T* values, std::size_t outer, std::size_t inner, T* out) const {
  const FlushSubnormals flush;
  const std::vector<T> rounded(weights.begin(), weights.end());
  for (std::size_t line = 0; line < outer; ++line, values += nodes * inner) {
    for (std::size_t point = 0; point < first.size(); ++point, out += inner) {
      const T* __restrict in = values + first[point] * inner;
      const T* w = &rounded[point * order];
      T* __restrict to = out;
      if (order == 2 && inner == 1) {
        *to = w[0] * in[0] + w[1] * in[1];
      } else if (order == 4) {
        const T w0 = w[0], w1 = w[1], w2 = w[2], w3 = w[3];
        for (std::size_t n = 0; n < inner; ++n) {
          to[n] = w0 * in[n] + w1 * in[inner + n] + w2 * in[2 * inner + n] + w3 * in[3 * inner + n];
        }
      } else {
        std::fill_n(to, inner, T(0));
        for (int k = 0; k < order; ++k) {
          for (std::size_t n = 0; n < inner; ++n) to[n] += w[k] * in[k * inner + n];
        }
      }
    }
  }
}

template <class T>
void Interpolation::scatter(const T* masses, std::size_t outer, std::size_t inner, T* out) const {
  const FlushSubnormals flush;
  std::fill_n(out, outer * nodes * inner, T(0));
  for (std::size_t line = 0; line < outer; ++line, out += nodes * inner) {
    for (std::size_t point = 0; point < first.size(); ++point, masses += inner) {
      for (int k = 0; k < order; ++k) {
        const auto weight = static_cast<T>(weights[point * order + k]);
        T* __restrict to = out + (first[point] + k) * inner;
        for (std::size_t n = 0; n < inner; ++n) to[n] += weight * masses[n];
      }
    }
  }
}

template void Interpolation::apply(const float*, std::size_t, std::size_t, float*) const;
template void Interpolation::apply(const double*, std::size_t, std::size_t, double*) const;
template void Interpolation::scatter(const float*, std::size_t, std::size_t, float*) const;
template void Interpolation::scatter(const double*, std::size_t, std::size_t, double*) const;

}  // namespace msb
