// The variance that is expected over a window of intervals, which is what the VIX is the root of.
#pragma once

#include <map>
#include <utility>

#include "pde/event.hpp"
#include "pde/fields.hpp"

namespace msb {

/// Follows a sweep back through the intervals. Windows may overlap.
class Windows {
 public:
  /// A window runs from the end of the interval `first`, by which it is known, to the end of `last`.
  struct Window {
    int last;
    double length;
    /// What is still to come, annualised over the whole window. Empty while the sweep is outside it.
    Field<float> variance;
  };

  void add(int first, int last, double length) { windows_[first] = {last, length, {}}; }
  const std::map<int, Window>& all() const noexcept { return windows_; }

  bool holds(int index) const noexcept {
    return std::any_of(windows_.begin(), windows_.end(),
                       [=](auto& w) { return w.first < index && index <= w.second.last; });
  }

  /// Goes back through an interval.
  void cross(int index, const Solver& solver, const float* drift, const Execution& execution) {
    for (auto& [first, window] : windows_) {
      if (index <= first || index > window.last) continue;
      if (index == window.last) window.variance = Field<float>::zeros(1, 1, 1);
      window.variance = spread(std::move(window.variance), solver.mesh());
      const std::vector<double> rates(solver.mesh().layers, 1 / window.length);
      solver.tangents(window.variance.values.data(), TangentProblem<float>{1, drift, no_cap, rates.data()}, execution);
    }
  }

  void cross(const Event& event, const Execution& execution) {
    for (auto& [first, window] : windows_) {
      if (!window.variance.values.empty()) window.variance = event.expectation(std::move(window.variance), execution);
    }
  }

  /// The variance of the window that begins at the end of this interval, if there is one. That closes it.
  Field<float> close(int first) {
    const auto found = windows_.find(first);
    if (found == windows_.end()) return {};
    Field<float> variance = std::exchange(found->second.variance, {});
    for (float& value : variance.values) value = std::max(value, least_variance);
    return variance;
  }

 private:
  /// A VIX of 0.1, so that its logarithm exists where the mesh undershoots.
  static constexpr float least_variance = 1e-6F;
  std::map<int, Window> windows_;
};

}  // namespace msb
