// The layers of a state that follows the spot's extremes. Each is a corridor that the path has not yet left.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "msb/solver.hpp"

namespace msb {

constexpr double no_barrier = std::numeric_limits<double>::infinity();

/// Where a level of ln(S / S0) lies in ln((S - D) / S0). A level that is not above the escrow cannot be reached.
inline double node_of(double level, double escrow) noexcept {
  return escrow > 0 ? std::log(std::max(std::exp(level) - escrow, 0.0)) : level;
}

/// The corridor of each layer of a Mesh or a Span; none if it has no barriers.
template <class Layered>
std::vector<Range> corridors_of(const Layered& layered) {
  if (layered.state != State::maximum) return layered.corridors;
  std::vector<Range> chain(layered.levels.size() + 1, {-no_barrier, no_barrier});
  for (std::size_t k = 0; k < layered.levels.size(); ++k) chain[k].upper = layered.levels[k];
  return chain;
}

/// Whether some of its layers stand for barriers reached, so that its x follows the spot and not the forward.
template <class Layered>
bool has_barriers(const Layered& layered) noexcept {
  return layered.state == State::maximum || !layered.corridors.empty();
}

/// The layer of a path that has covered this range: the first corridor that holds it strictly, or else the last.
int layer_holding(const std::vector<Range>& corridors, const Range& covered) noexcept;

/// For each of the corridors `from`, whose ends are the `levels`: the layer of its paths among the corridors `to`.
/// With no corridors there is the one layer 0.
std::vector<double> layers_among(const std::vector<Range>& from, const std::vector<double>& levels,
                                 const std::vector<Range>& to);

/// The layer that paths enter when they reach the lower or the `upper` barrier of another.
int layer_beyond(const std::vector<Range>& corridors, const std::vector<double>& levels, int layer,
                 bool upper) noexcept;

/// The corridors without their barriers on or beyond the ends of `reach`.
std::vector<Range> within(std::vector<Range> corridors, const Range& reach);

/// Throws std::invalid_argument unless the corridors are as Mesh::corridors says.
void check_corridors(State state, const std::vector<double>& levels, const std::vector<Range>& corridors);

}  // namespace msb
