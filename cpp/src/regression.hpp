#pragma once

#include <vector>

#include "book.hpp"

namespace msb {

/// [payoff][control]: the coefficients of least variance, from a pilot run. The book's first `payoffs` columns are
/// the payoffs, and the rest the controls.
std::vector<double> control_coefficients(const Book& book, int payoffs, const Execution& execution);

}  // namespace msb
