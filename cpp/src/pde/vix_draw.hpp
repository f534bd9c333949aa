// The event at an expiry of the VIX. docs/vix.md has the derivation.
#pragma once

#include <vector>

#include "msb/axis.hpp"
#include "pde/event.hpp"

namespace msb {

/// Each path draws one of a family of regimes. A regime has its own drift through the VIX's window, the best for a
/// running cost on the window's variance, and so its own VIX. The prior draws them with even chances.
class VixDraw final : public Event {
 public:
  /// What calibration needs to know of the expiry.
  struct Terms {
    int window = 0;
    /// [regime]: the running cost, less the potential's own slope in the squared VIX.
    std::vector<double> variance_multipliers;
    /// [quote]: the slope of its payoff in the squared VIX. The best regime's running cost is near the potential's.
    std::vector<double> slopes;
    /// Levels of the VIX in index points, between which all payoffs are linear; and [level][quote], what they pay.
    std::vector<double> levels;
    Matrix payoffs;
  };

  explicit VixDraw(Terms terms);
  /// A draw whose chances, [regime][x][y], are settled.
  explicit VixDraw(Field<float> chances);

  const Field<float>& chances() const noexcept { return chances_; }

  Field<float> forward(Field<float> mass, const Execution& execution) const override;
  Field<float> expectation(Field<float> values, const Execution& execution) const override;
  std::shared_ptr<const Event> optimise(Field<double>& value, const double* multipliers, Field<float> variance,
                                        const Execution& execution) const override;
  int layers() const noexcept override { return chances_.layers; }
  int window() const noexcept override { return terms_.window; }
  std::vector<double> variance_multipliers(const double* multipliers) const override;
  double cost(const Field<float>& mass) const override;
  void add_prices(const Field<float>& mass, double* prices) const override;
  void add_payoffs(const Matrix& portfolios, Field<double>& payoffs, const Execution& execution) const override;
  void add_curvature(const Field<float>& tangents, const Field<float>& mass, const Matrix& later, Matrix& hessian,
                     const Execution& execution) const override;

 private:
  Terms terms_;
  /// Each [regime][x][y]. The variance is the squared VIX as a decimal, and is known once the draw is optimised.
  Field<float> chances_, variance_;
  std::vector<Axis::Position> on_levels_;
};

/// Where a VIX with this variance lies among increasing levels in index points, at every node.
std::vector<Axis::Position> locate_vix(const std::vector<double>& levels, const Field<float>& variance);
/// The masses, shared out between the levels on either side of each node's VIX.
std::vector<double> masses_on_levels(int levels, const std::vector<Axis::Position>& positions,
                                     const Field<float>& mass);

}  // namespace msb
