// The direction numbers of Sobol's sequence.
#pragma once

#include <array>
#include <cstdint>

namespace msb {

constexpr int sobol_bits = 32, sobol_dimensions = 128;

/// Bit k of each number is the binary digit that is worth 2^-(k + 1).
using SobolDirections = std::array<std::uint32_t, sobol_bits>;

/// Dimensions count from 0, and stay below `sobol_dimensions`.
SobolDirections sobol_directions(int dimension);

}  // namespace msb
