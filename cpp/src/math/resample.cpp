#include "msb/resample.hpp"

#include <array>

#include "base/team.hpp"
#include "math/differences.hpp"

namespace msb {
namespace {

/// Fewer numbers than this are not worth sending to another core.
constexpr std::size_t least_shared_values = 1 << 15;

/// Calls body(weights, inner, first node, point) for each point of each line, numbered through all lines. The order,
/// and an `inner` of 1, are constants to the compiler. Lines go a few at a time, so that the sums of one need not wait.
template <class T, int Order = 1, class Body>
void each_point(const Interpolation& map, std::size_t outer, std::size_t inner, const Execution& execution,
                const Body& body) {
  if constexpr (Order < 5) {
    if (map.order > Order) return each_point<T, Order + 1>(map, outer, inner, execution, body);
  }
  const std::size_t points = map.first.size(), nodes = map.nodes;
  const Team team(execution, outer * points * inner < least_shared_values ? 1 : 1024);
  const auto sweep = [&](int task, auto run, std::size_t together) {
    const std::size_t last = outer * (task + 1) / team.size();
    for (std::size_t begin = outer * task / team.size(); begin < last; begin += together) {
      const std::size_t end = std::min(begin + together, last);
      for (std::size_t point = 0; point < points; ++point) {
        std::array<T, Order> weights{};
        std::copy_n(&map.weights[point * Order], Order, weights.begin());
        const std::size_t first = map.first[point];
        for (std::size_t line = begin; line < end; ++line)
          body(weights, run, line * nodes + first, line * points + point);
      }
    }
  };
  team.each(team.size(), [&](int task, int) {
    inner == 1 ? sweep(task, std::integral_constant<std::size_t, 1>{}, 32) : sweep(task, inner, 1);
  });
}

/// With the order a constant, the compiler unrolls the products.
template <int Order = 1>
void fill_weights(Interpolation& map, const std::vector<double>& nodes, const std::vector<double>& points) {
  if constexpr (Order < 5) {
    if (map.order > Order) return fill_weights<Order + 1>(map, nodes, points);
  }
  int above = 0;  // points mostly increase, so the search goes on from the last
  for (const double given : points) {
    const double point = std::clamp(given, nodes.front(), nodes.back());
    while (above > 0 && nodes[above - 1] > point) --above;
    while (above < map.nodes && nodes[above] <= point) ++above;
    const int first = std::clamp(above - (Order + 1) / 2, 0, map.nodes - Order);
    difference_weights(&nodes[first], Order, point, 0, &map.weights[map.first.size() * Order]);
    map.first.push_back(first);
  }
}

}  // namespace

Interpolation Interpolation::lagrange(const std::vector<double>& nodes, const std::vector<double>& points, int order) {
  require(!nodes.empty() && increasing(nodes) && all_finite(points), "interpolation needs increasing, finite nodes");
  require(order >= 1 && order <= 5, "interpolation takes one to five nodes");
  Interpolation map;
  map.nodes = static_cast<int>(nodes.size());
  map.order = std::min(order, map.nodes);
  map.weights.resize(points.size() * map.order);
  map.first.reserve(points.size());
  fill_weights(map, nodes, points);
  return map;
}

template <class T>
void Interpolation::apply(const T* values, std::size_t outer, std::size_t inner, T* out,
                          const Execution& execution) const {
  each_point<T>(*this, outer, inner, execution, [=](const auto& w, auto run, std::size_t node, std::size_t point) {
    const T* __restrict in = values + node * run;
    T* __restrict to = out + point * run;
    for (std::size_t n = 0; n < run; ++n) {
      T sum = w[0] * in[n];
      for (std::size_t k = 1; k < w.size(); ++k) sum += w[k] * in[k * run + n];
      to[n] = sum;
    }
  });
}

template <class T>
void Interpolation::scatter(const T* masses, std::size_t outer, std::size_t inner, T* out,
                            const Execution& execution) const {
  std::fill_n(out, outer * nodes * inner, T(0));
  each_point<T>(*this, outer, inner, execution, [=](const auto& w, auto run, std::size_t node, std::size_t point) {
    const T* __restrict in = masses + point * run;
    for (std::size_t k = 0; k < w.size(); ++k) {
      T* __restrict to = out + (node + k) * run;
      for (std::size_t n = 0; n < run; ++n) to[n] += w[k] * in[n];
    }
  });
}

template void Interpolation::apply(const float*, std::size_t, std::size_t, float*, const Execution&) const;
template void Interpolation::apply(const double*, std::size_t, std::size_t, double*, const Execution&) const;
template void Interpolation::scatter(const float*, std::size_t, std::size_t, float*, const Execution&) const;
template void Interpolation::scatter(const double*, std::size_t, std::size_t, double*, const Execution&) const;

}  // namespace msb
