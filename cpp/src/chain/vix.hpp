// The VIX of a calibrated model at any time, whether or not that is one of its calibrated expiries.
#pragma once

#include "model/table_axes.hpp"

namespace msb {

/// The table of the calibrated expiry within four hours of `time`, or null.
const VixTable* calibrated_vix(const Model& model, double time) noexcept;

/// Throws std::invalid_argument unless `vix_at` can be asked for this time.
void check_vix_window(const Model& model, double time);

/// ln VIX on [layer][x][y]. Its regimes are those that paths are already in. The model must outlive it.
struct VixSurface {
  TableAxes axes;
  std::vector<float> logs;

  double at(const Coordinates& point) const noexcept { return std::exp(axes.corners(point).read(logs.data())); }
};

/// 100 times the root of the variance of ln S that is expected over the next 30 days, in which a jump of the relative
/// size r counts as 2 (r - ln(1 + r)).
VixSurface vix_at(const Model& model, double time, const Execution& execution = {});

}  // namespace msb
