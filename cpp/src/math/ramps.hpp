// Option payoffs on a grid.
#pragma once

#include <vector>

namespace msb {

/// Writes [node][strike]: max(sign (node - strike), 0), averaged over each node's cell.
void ramps(const std::vector<double>& nodes, const std::vector<double>& strikes, const double* signs, double* out);

/// For each moneyness, what `vanilla_payoffs` pay under these masses on the nodes `x`.
std::vector<double> vanilla_prices(const std::vector<double>& x, const double* masses,
                                   const std::vector<double>& moneyness);

/// A step from 0 to 1 at `level`, smoothed over two cells so that its error does not depend on where it falls.
std::vector<double> smooth_step(const std::vector<double>& nodes, double level);

}  // namespace msb
