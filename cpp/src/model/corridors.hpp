// The layers of a state that follows the spot's extremes. Each is a corridor that the path has not yet left.
#pragma once

#include <limits>
#include <vector>

#include "msb/solver.hpp"

namespace msb {

constexpr double no_barrier = std::numeric_limits<double>::infinity();

/// Whether the layers stand for barriers reached, and x is therefore ln(S / S0).
constexpr bool has_barriers(State state) noexcept { return state == State::maximum || state == State::range; }

/// The corridor of each layer of a Mesh or a Span that has barriers.
template <class Layered>
std::vector<Range> corridors_of(const Layered& layered) {
  if (layered.state == State::range) return layered.corridors;
  std::vector<Range> chain(layered.levels.size() + 1, {-no_barrier, no_barrier});
  for (std::size_t k = 0; k < layered.levels.size(); ++k) chain[k].upper = layered.levels[k];
  return chain;
}

/// The layer of a path that has covered this range: the first corridor that holds it strictly, or else the last.
int layer_holding(const std::vector<Range>& corridors, const Range& covered) noexcept;

/// For each of the corridors `from`, whose ends are the `levels`: the layer of its paths among the corridors `to`.
std::vector<double> layers_among(const std::vector<Range>& from, const std::vector<double>& levels,
                                 const std::vector<Range>& to);

/// The corridors without their barriers on or beyond the ends of `reach`.
std::vector<Range> within(std::vector<Range> corridors, const Range& reach);

/// Throws std::invalid_argument unless the corridors are as Mesh::corridors says.
void check_corridors(State state, const std::vector<double>& levels, const std::vector<Range>& corridors);

}  // namespace msb
