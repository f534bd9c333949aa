// Chooses the nodes in x for the interval up to an expiry.
#pragma once

#include <vector>

#include "msb/axis.hpp"

namespace msb {

struct SpotAxisRequest {
  /// Of the expiry's smile, by increasing strike.
  std::vector<double> log_moneyness, total_vols;
  /// What the axis must span.
  double low = 0, high = 0;
  /// Their number, or 0 for `resolution` times as many as the smile calls for.
  int nodes = 0;
  double resolution = 1;
  /// Kept if it is nearly as good, so that neither prices nor Newton's residuals jump from tick to tick.
  Axis preferred;
};

/// The sinh axis with the fewest nodes that resolves the smile and has a node at the forward.
Axis spot_axis(const SpotAxisRequest& request);

}  // namespace msb
