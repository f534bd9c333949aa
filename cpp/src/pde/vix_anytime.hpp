// The VIX at a time that need not be one of a model's calibrated expiries.
#pragma once

#include "msb/model.hpp"

namespace msb {

/// The table of the calibrated expiry within four hours of `time`, or null.
const VixTable* calibrated_vix(const Model& model, double time) noexcept;

/// Throws std::invalid_argument unless `vix_at` can be asked for this time.
void check_vix_window(const Model& model, double time);

/// ln VIX on [layer][x][y]. The layers are the regimes that paths are already in, or the nodes of a second factor.
struct VixSurface {
  Axis x, y, z;
  int regimes = 1;
  std::vector<float> logs;

  double at(double x_value, double y_value, double z_value, double regime) const noexcept;
};

/// 100 times the root of the variance of x that is expected over the next 30 days, in which a jump z counts as
/// 2 (e^z - 1 - z).
VixSurface vix_at(const Model& model, double time, const Execution& execution = {});

}  // namespace msb
