#include "msb/axis.hpp"

#include <cmath>

#include "base/runtime.hpp"

namespace msb {

Axis Axis::between(double low, double high, int count, double centre, double width) noexcept {
  const Axis unit{count, 0, 1, centre, width};
  return {count, unit.number(low), (unit.number(high) - unit.number(low)) / (count - 1), centre, width};
}

double Axis::node(double i) const noexcept {
  const double position = start + i * step;
  return width > 0 ? centre + width * std::sinh(position) : position;
}

std::vector<double> Axis::nodes() const {
  std::vector<double> all(count);
  for (int i = 0; i < count; ++i) all[i] = node(i);
  return all;
}

double Axis::number(double point) const noexcept {
  return ((width > 0 ? std::asinh((point - centre) / width) : point) - start) / step;
}

Axis::Position Axis::locate(double point) const noexcept {
  const double position = number(point);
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
