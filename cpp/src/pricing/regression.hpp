#pragma once

#include <vector>

#include "pricing/path_pricer.hpp"

namespace msb {

/// [payoff][control]: the coefficients of least variance, from a pilot run. The book's first `payoffs` columns are
/// the payoffs, and the rest its claims the controls. Hedges that do not pay for their time are dropped; the
/// coefficients of a payoff that keeps one are for what the hedge leaves.
std::vector<double> control_coefficients(PathPricer& book, int payoffs, const Execution& execution);

}  // namespace msb
