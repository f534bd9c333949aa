// What happens between two steps.
#pragma once

#include <memory>
#include <vector>

#include "msb/execution.hpp"
#include "msb/field.hpp"

namespace msb {

/// A Markov transition at one instant: a change of mesh, the draw of a regime, or a jump. A barrier's observation and
/// an exercise are of the same form.
///
/// `forward` and `expectation` are each other's transposes, and are all that a linear event needs. Where least entropy
/// may change the transition, `optimise` gives the changed one, and the rest tell the dual what that costs and pays.
/// Paths follow an event through the table that it leaves in the Model.
class Event : public std::enable_shared_from_this<Event> {
 public:
  virtual ~Event() = default;

  /// The mass after the event, from that before it.
  virtual Field<float> forward(Field<float> mass, const Execution& execution) const = 0;
  /// The expectations before the event, of `values` after it.
  virtual Field<float> expectation(Field<float> values, const Execution& execution) const = 0;

  /// Takes u from after the event to before it, and returns the transition that attains it. `multipliers` are those of
  /// the quotes that expire now, and `variance` is the annualised variance that is expected over the `window`.
  virtual std::shared_ptr<const Event> optimise(Field<double>& value, const double* multipliers, Field<float> variance,
                                                const Execution& execution) const = 0;

  /// The number of layers that follow it, or 0 if it keeps them.
  virtual int layers() const noexcept { return 0; }
  /// How many of the following intervals `optimise` needs the expected variance of.
  virtual int window() const noexcept { return 0; }
  /// For each layer, the running cost that it sets on the window's annualised variance.
  virtual std::vector<double> variance_multipliers(const double* /*multipliers*/) const { return {}; }

  /// Its share of the dual's running cost, in nats. Here and below, `mass` is that after the event.
  virtual double cost(const Field<float>& /*mass*/) const { return 0; }
  /// Adds what the quotes that expire now pay on the event itself: to their prices, and to portfolios of them.
  virtual void add_prices(const Field<float>& /*mass*/, double* /*prices*/) const {}
  virtual void add_payoffs(const Matrix& /*portfolios*/, Field<double>& /*payoffs*/, const Execution&) const {}
  /// Its part of the Hessian among the `tangents`, the last of which have met the curvature `later` since.
  virtual void add_curvature(const Field<float>& /*tangents*/, const Field<float>& /*mass*/, const Matrix& /*later*/,
                             Matrix& /*hessian*/, const Execution&) const {}
};

}  // namespace msb
