// Where the spot is bumped to: finely enough for the payoff, and never across a barrier.
#pragma once

#include "pricing/contract.hpp"

namespace msb {

/// Moves of the spot, as shares of it, of which the first is 0. The first three alone give derivatives of a lower
/// order.
using Stencil = std::vector<double>;

/// `spots` are what the payoff may take for its spot today. Each moves in proportion to the one that is bumped.
Stencil stencil_for(const Outline& contract, const std::vector<double>& spots, double vol, double largest);

/// For the derivative of order 1 or 2 in the move, from so many of the first points. The others have the weight 0.
std::vector<double> stencil_weights(const Stencil& moves, int order, int points);

}  // namespace msb
