#include "msb/axis.hpp"

#include <cmath>

#include "runtime.hpp"

namespace msb {

double Axis::node(double i) const noexcept {
  const double position = start + i * step;
  return width > 0 ? centre + width * std::sinh(position) : position;
}

std::vector<double> Axis::nodes() const {
  std::vector<double> all(count);
  for (int i = 0; i < count; ++i) all[i] = node(i);
  return all;
}

Axis::Position Axis::locate(double point) const noexcept {
  const double position = ((width > 0 ? std::asinh((point - centre) / width) : point) - start) / step;
  if (count == 1 || !(position > 0)) return {0, 0};
  if (position >= count - 1) return {count - 2, 1};
  const int index = static_cast<int>(position);
  return {index, position - index};
}

void Axis::check() const {
  require(count >= 1 && count <= 1 << 16, "an axis needs from 1 to 65,536 nodes");
  require(step > 0 && width >= 0 && std::isfinite(centre) && std::isfinite(node(0)) && std::isfinite(node(count)),
          "an axis needs a positive step and finite nodes");
}

}  // namespace msb
