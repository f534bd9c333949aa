#include "paths/bridges.hpp"

#include <algorithm>
#include <limits>

#include "base/runtime.hpp"

namespace msb {

std::pair<double, double> euler_step(double* x, std::ptrdiff_t paths, const EvenTable& moves, double noise,
                                     const double* normals, std::ptrdiff_t stride) {
  require(moves.size >= 2 && moves.low <= moves.high, "the drift needs two or more points, from low to high");
  const auto last = static_cast<double>(moves.size - 1);
  const double scale = moves.high > moves.low ? last / (moves.high - moves.low) : 0.0;
  double low = std::numeric_limits<double>::infinity();
  double high = -low;
  for (std::ptrdiff_t path = 0; path < paths; ++path) {
    const double place = std::min(last, std::max(0.0, (x[path] - moves.low) * scale));  // NaN reads the first cell
    const std::ptrdiff_t cell = std::min(static_cast<std::ptrdiff_t>(place), moves.size - 2);
    const double left = moves.values[cell];
    const double move = left + (place - static_cast<double>(cell)) * (moves.values[cell + 1] - left);
    x[path] += move + noise * normals[path * stride];
    low = std::min(low, x[path]);
    high = std::max(high, x[path]);
  }
  return {low, high};
}

}  // namespace msb
