// How implied vols of a constant maturity move over a horizon, by PDE. A forward solve gives the law of the state at
// the horizon, and a backward one the vols that each state then has.
#pragma once

#include "msb/density.hpp"

namespace msb {

struct SmileMoves {
  /// The standard deviation of the logarithm of the variance swap's vol, annualised.
  double vol_of_vol;
  /// The regression of the vol at the money on ln(spot).
  double slope;
};

/// A week, or less in a model so short that a week would be much of its life.
double usual_horizon(const Model& model);

/// `law` is that at the horizon. A maturity that would then pass the last expiry ends on it. Without the `added` drift,
/// the vols are the prior's.
SmileMoves smile_moves(const Model& model, const Density& law, double maturity, bool added, const Execution& execution);

}  // namespace msb
