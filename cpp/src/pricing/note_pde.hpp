// Autocallable notes by PDE.
#pragma once

#include "msb/density.hpp"
#include "pricing/contract.hpp"

namespace msb {

/// The price on the model's meshes with every step and cell cut into `refinement`, in which its error is of second
/// order. Its `past` is replayed first. Its last time must lie after 0, and its reference must be known today.
double price_on_mesh(const Model& model, const payoffs::Autocallable& note, const payoffs::Live& past, int refinement,
                     const Execution& execution);

/// The paths of a note that are neither called nor knocked in, at its last time. Its knock-in is watched on dates or
/// all the time.
Survivors untouched(const Model& model, const payoffs::Autocallable& note, int refinement, const Execution& execution);

}  // namespace msb
