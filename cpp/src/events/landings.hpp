// Where a jump takes each node of one mesh, among the nodes of the next.
#pragma once

#include <utility>
#include <vector>

#include "msb/jump.hpp"

namespace msb {

/// What becomes of a jump that ends beyond the later mesh.
enum class Beyond {
  extrapolated,  ///< linearly in S, which keeps the spot a martingale
  absorbed,      ///< by the end node, which is a barrier
};

/// For each earlier node and each cell of the law, the weights that average a function of x over where that cell lands.
/// The function is interpolated by cubics in e^x.
class Landings {
 public:
  /// `cash` is as in Mesh.
  Landings(JumpLaw law, const std::vector<double>& from, const std::vector<double>& to, Beyond beyond, double cash);

  /// The weights of `size` later nodes, from `first` on; and the means of ln(1 + r)^2 and of
  /// 2 (r - ln(1 + r)), where r is the relative move of the spot.
  struct Band {
    int first, size;
    const double* weights;
    double square, log_contract;
  };
  Band band(int node, int cell) const noexcept {
    const std::size_t n = std::size_t(node) * law.cells() + cell;
    const auto [square, log_contract] = moves_[n % moves_.size()];
    return {firsts_[n], static_cast<int>(offsets_[n + 1] - offsets_[n]), &weights_[offsets_[n]], square, log_contract};
  }

  const JumpLaw law;
  const int earlier_nodes, later_nodes;
  /// [cell]: the mean of e^z - 1, and the logarithm of the prior's chance.
  std::vector<double> gains, log_prior;

 private:
  std::vector<int> firsts_;
  std::vector<std::size_t> offsets_{0};
  std::vector<double> weights_;
  /// [node][cell]; without cash all nodes share the first one's.
  std::vector<std::pair<double, double>> moves_;
};

}  // namespace msb
