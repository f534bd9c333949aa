// What a model expects of a later time, from each state of an earlier one.
#pragma once

#include <vector>

#include "msb/density.hpp"

namespace msb {

/// On the nodes of a mesh at its last time, with a column for each strike: E (e^x - strike)^+ at `expiry`. One more
/// column has the realised variance of ln S until then. Without the `added` drift they are the prior's.
Field<float> outlook(const Model& model, bool added, const Solver& from, double expiry,
                     const std::vector<double>& strikes, const Execution& execution);

}  // namespace msb
