// Small operations on lists of numbers, such as nodes and times.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace msb {

template <class T>
int count(const std::vector<T>& items) noexcept {
  return static_cast<int>(items.size());
}

template <class Function>
std::vector<double> mapped(std::vector<double> values, const Function& function) {
  for (double& value : values) value = function(value);
  return values;
}

/// 0, 1, 2 and so on.
inline std::vector<double> numbers(int size) {
  std::vector<double> all(size);
  std::iota(all.begin(), all.end(), 0.0);
  return all;
}

inline std::vector<double> evenly_spaced(double first, double last, int size) {
  return mapped(numbers(size), [=](double k) { return k + 1 < size ? first + (last - first) * k / (size - 1) : last; });
}

/// Linear through the values at increasing nodes, and constant beyond their ends.
inline double interpolate(const std::vector<double>& nodes, const std::vector<double>& values, double point) {
  if (!(point > nodes.front())) return values.front();
  if (point >= nodes.back()) return values.back();
  const auto k = std::upper_bound(nodes.begin(), nodes.end(), point) - nodes.begin() - 1;
  return values[k] + (values[k + 1] - values[k]) * (point - nodes[k]) / (nodes[k + 1] - nodes[k]);
}

/// `size` points from the first node to the last, evenly spaced in their numbers.
inline std::vector<double> respaced(const std::vector<double>& nodes, int size) {
  const std::vector<double> own = numbers(count(nodes));
  return mapped(numbers(size), [&](double k) { return interpolate(own, nodes, k * own.back() / (size - 1)); });
}

/// The nodes with every gap cut into equal parts.
inline std::vector<double> subdivided(const std::vector<double>& nodes, int parts) {
  return respaced(nodes, (count(nodes) - 1) * parts + 1);
}

/// Times that differ by no more than this share are the same. It covers the rounding of any sum of year fractions.
constexpr double same_time = 2e-9;

inline std::vector<double> sorted_union(std::vector<double> first, const std::vector<double>& second) {
  first.insert(first.end(), second.begin(), second.end());
  std::sort(first.begin(), first.end());
  first.erase(std::unique(first.begin(), first.end()), first.end());
  return first;
}

}  // namespace msb
