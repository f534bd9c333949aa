// A model after its own noise has moved the spot, as Sticky::model takes it.
//
// Each factor follows the spot by its regression over the next instant. That alone leaves out the jumps, and hangs on
// the drift of the first hours. So the prior's level then moves too, by as much as makes the vols at the money follow
// the spot as they do over a week.
#pragma once

#include "msb/execution.hpp"
#include "msb/model.hpp"

namespace msb {

class OwnMove {
 public:
  /// It takes a dozen solves on the model's own meshes. The law after a week is found on ones cut into `level`.
  OwnMove(Model model, int level, const Execution& execution);

  /// With the spot multiplied by `factor`.
  Model operator()(double factor) const;

  /// The slopes are those of the logarithm of the prior's variance up to each of the ends, in ln(spot).
  const std::vector<double>& ends() const noexcept { return ends_; }
  const std::vector<double>& slopes() const noexcept { return slopes_; }

 private:
  Model model_;
  std::vector<double> ends_, slopes_;
};

}  // namespace msb
