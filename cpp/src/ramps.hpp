// Option payoffs on a grid.
#pragma once

#include <vector>

namespace msb {

/// Writes [node][strike]: max(sign (node - strike), 0), averaged over each node's cell.
void ramps(const std::vector<double>& nodes, const std::vector<double>& strikes, const double* signs, double* out);

}  // namespace msb
