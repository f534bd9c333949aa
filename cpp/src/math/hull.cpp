#include "math/hull.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/runtime.hpp"

namespace msb {

// Andrew's monotone chain.
std::vector<std::ptrdiff_t> lower_hull(const double* x, const double* y, std::ptrdiff_t count) {
  using Index = std::ptrdiff_t;
  std::vector<Index> order(count);
  std::iota(order.begin(), order.end(), 0);
  const auto is_missing = [&](Index i) { return std::isnan(x[i]) || std::isnan(y[i]); };
  require(std::none_of(order.begin(), order.end(), is_missing), "the points of a hull must be numbers");
  const auto comes_before = [&](Index i, Index j) { return x[i] < x[j] || (x[i] == x[j] && y[i] < y[j]); };
  std::stable_sort(order.begin(), order.end(), comes_before);

  const auto slope = [&](Index from, Index to) { return (y[to] - y[from]) / (x[to] - x[from]); };
  std::vector<Index> corners;
  for (const Index i : order) {
    if (!corners.empty() && x[i] == x[corners.back()]) continue;
    while (corners.size() > 1 && slope(corners.back(), i) <= slope(corners[corners.size() - 2], corners.back())) {
      corners.pop_back();
    }
    corners.push_back(i);
  }
  return corners;
}

}  // namespace msb
