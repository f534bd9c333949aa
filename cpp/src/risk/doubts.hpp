// Terms that can be priced, but were most likely meant otherwise: in percent, in points, or already past a barrier.
#pragma once

#include "pricing/contract.hpp"

namespace msb {

/// `spot` is what the contract takes for today's.
std::vector<std::string> doubts(const Outline& contract, double spot);

}  // namespace msb
