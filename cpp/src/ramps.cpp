#include "ramps.hpp"

#include "runtime.hpp"

namespace msb {

void ramps(const std::vector<double>& nodes, const std::vector<double>& strikes, const double* signs, double* out) {
  require(nodes.size() >= 2 && increasing(nodes), "payoffs need at least two nodes, finite and increasing");
  for (std::size_t i = 0; i < nodes.size(); ++i, out += strikes.size()) {
    const std::size_t below = i > 0 ? i - 1 : 0, above = std::min(i + 1, nodes.size() - 1);
    const double node = nodes[i], cell = (nodes[above] - nodes[below]) / double(above - below), scale = 0.5 / cell;
    for (std::size_t k = 0; k < strikes.size(); ++k) {
      const double gain = (node - strikes[k]) * signs[k], within = std::min(std::max(gain + cell / 2, 0.0), cell);
      out[k] = std::max(within * within * scale, gain);
    }
  }
}

}  // namespace msb
