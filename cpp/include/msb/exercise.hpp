// American and Bermudan options, by a backward PDE. Bad arguments throw std::invalid_argument.
#pragma once

#include "msb/price.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// The price on the model's meshes with every cell cut into `refinement`, in which its error is of second order.
double price_on_mesh(const Model& model, const payoffs::American& option, int refinement,
                     const Execution& execution = {});

/// Extrapolated from the refinements 2 and 4. The error is an estimate of that of the finer.
Price price_with_exercise(const Model& model, const payoffs::American& option, const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
