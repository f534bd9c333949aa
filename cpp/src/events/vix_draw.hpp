// The event at an expiry of the VIX. docs/method.md has the derivation.
#pragma once

#include <vector>

#include "events/typed_event.hpp"

namespace msb {

/// The mesh with so many regimes in place of its own.
Mesh with_regimes(const Mesh& mesh, int regimes);

/// Each path forgets its regime and draws one of a new family. A regime has its own drift through the VIX's window, the
/// best for a running cost on the window's variance, and so its own VIX. The prior draws them with even chances.
class VixDraw final : public TypedEvent<VixDraw> {
 public:
  /// What calibration needs to know of the expiry.
  struct Terms {
    /// How many of the following intervals make up its window.
    int window = 0;
    /// [regime]: the running cost, less the potential's own slope in the squared VIX.
    std::vector<double> variance_multipliers;
    /// [quote]: the slope of its payoff in the squared VIX. The best regime's running cost is near the potential's.
    std::vector<double> slopes;
    /// Levels of the VIX in index points, between which all payoffs are linear; and [level][quote], what they pay.
    std::vector<double> levels;
    Matrix payoffs;
  };

  /// For an Interval, whose Dual places it `on` its mesh.
  explicit VixDraw(Terms terms);
  /// At the end of a mesh, with these `chances` on the layers that follow.
  VixDraw(const Mesh& earlier, Field<float> chances);
  /// At the end of a mesh, with the `multipliers` of the quotes that expire then, or with none.
  std::shared_ptr<VixDraw> on(const Mesh& earlier, const double* multipliers) const;

  int regimes() const noexcept { return regimes_; }
  int window() const noexcept { return terms_->window; }
  const Field<float>& chances() const noexcept { return chances_; }
  /// [regime]: the running cost that it sets on the window's annualised variance.
  std::vector<double> running_costs() const;

  /// It pays out its share of the dual's running cost, in nats.
  template <class T>
  void masses(Law<T>& law, const Execution& execution) const;
  template <class T>
  void values(Values<T>& values, const Execution& execution) const;
  /// It closes the latest window.
  std::shared_ptr<const Event> optimise(Potential& potential, const Execution& execution) const override;

  /// The masses after the draw. Those below are such, and the draw must have been optimised for them.
  template <class T>
  Field<T> drawn(Field<T> before) const;
  /// Adds what the quotes that expire now pay on the VIX: to their prices, and to portfolios of them. The payoffs are
  /// given on the layers before the draw, and left on those after it.
  void add_prices(const Field<float>& mass, double* prices) const;
  void add_payoffs(const Matrix& portfolios, Field<double>& payoffs, const Execution& execution) const;
  /// Its part of the Hessian among the `tangents`, the last of which have met the curvature `later` since.
  void add_curvature(const Field<float>& tangents, const Field<float>& mass, const Matrix& later, Matrix& hessian,
                     const Execution& execution) const;

 private:
  /// The mean over the regimes, on the layers of one.
  template <class T>
  Field<T> mean(const Field<T>& values) const;

  std::shared_ptr<const Terms> terms_;
  std::vector<double> multipliers_;
  int regimes_ = 1, earlier_regimes_ = 1;
  /// On the layers after the draw; the prior's chances have a single node. The variance is the squared VIX as a
  /// decimal, and is known once the draw is optimised.
  Field<float> chances_, variance_;
  std::vector<Axis::Position> on_levels_;
};

/// A VIX of 0.1, so that its logarithm exists where a mesh undershoots.
constexpr float least_vix_variance = 1e-6F;

/// Where a VIX with this variance lies among increasing levels in index points, at every node.
std::vector<Axis::Position> locate_vix(const std::vector<double>& levels, const Field<float>& variance);
/// The masses, shared out between the levels on either side of each node's VIX.
std::vector<double> masses_on_levels(int levels, const std::vector<Axis::Position>& positions,
                                     const Field<float>& mass);

}  // namespace msb
