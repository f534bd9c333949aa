// The choice of control variates among a model's own vanillas.
#pragma once

#include "pricing/contract.hpp"

namespace msb {

/// A few of the calibrated vanillas that expire within the book's life, with their prices under the model.
///
/// A vanilla of the book is not its own control, which would only echo the PDE with an error of 0.
std::vector<Control> quoted_controls(const Model& model, const std::vector<Market::Quote>& quotes,
                                     const std::vector<Payoff>& book);

}  // namespace msb
