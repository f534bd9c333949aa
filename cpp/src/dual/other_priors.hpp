// What fitting a prior asks of a dual.
#pragma once

#include <memory>
#include <vector>

#include "msb/dual.hpp"

namespace msb {

/// [prior][quote]: the prices on the dual's meshes, without an added drift. Threads take a prior each.
Matrix prices_under(const Dual& dual, const std::vector<std::shared_ptr<const Prior>>& priors,
                    const Execution& execution);

}  // namespace msb
