// Delta and gamma by differences on the same paths or meshes, with errors that count the bump's own.
#pragma once

#include "risk/runs.hpp"

namespace msb {

/// Each has an estimate for each trade.
struct SpotGreeks {
  std::vector<Estimates> delta;  ///< [asset]
  std::vector<Estimates> gamma;  ///< [asset][asset], or empty
};

/// The trades have names, and on a basket references. The options are those of runs that are to be compared.
/// Of today's `prices`, those by PDE are not solved for again.
SpotGreeks spot_greeks(const Underlying& underlying, const std::vector<Trade>& book, const Estimates& prices,
                       const BookOptions& options, const Execution& execution);

}  // namespace msb
