// Prices by PDE, on two meshes: forward for European and barrier payoffs, and backward for notes and early exercise.
#pragma once

#include <array>

#include "chain/kept_laws.hpp"
#include "pricing/contract.hpp"

namespace msb {

/// Whether the method leaves this contract to the paths.
bool by_paths(const Outline& contract, Method method);

/// Why the PDE cannot price it and what to do instead, as the rest of a sentence about it; or "" if it can.
std::string pde_obstacle(const Outline& contract);

/// A model's law at a time, on its meshes with every step and cell cut into `level`.
using Laws = std::function<Marginal(int level, double time, const Execution&)>;

/// It keeps those at the ends of the spans. They do not depend on the curves, so they serve any spot.
Laws laws_of(const Model& model);

/// The price on a mesh and on one twice as fine. Their errors are of second order, and their limit within bounds.
///
/// Two that disagree, or point beyond the bounds, are refined once. If that does not help, std::invalid_argument is
/// thrown. With `quick`, notes and barriers start from meshes half as fine, which cost an eighth and still leave less
/// error than paths.
std::array<double, 2> on_two_meshes(const Model& model, const Outline& contract, bool quick, const Laws& laws,
                                    const Execution& execution);

/// The price on the model's own meshes. It is rough, but smooth in the model, and so serves for differences.
double on_own_meshes(const Model& model, const Outline& contract, const Laws& laws, const Execution& execution);

}  // namespace msb
