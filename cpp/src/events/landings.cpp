#include "events/landings.hpp"

#include <array>
#include <utility>

#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

constexpr int cubic = 4;
/// Gauss's two points, as shares of a part of a cell.
constexpr std::array<double, 2> gauss{0.21132486540518713, 0.78867513459481287};
/// A cell is cut into a part for each later node that it covers, up to this many.
constexpr int most_parts = 16;

/// Lagrange's cubics on increasing spots, for points that come in increasing order.
class Cubics {
 public:
  Cubics(std::vector<double> spots, Beyond beyond) : spots_(std::move(spots)), beyond_(beyond) {
    for (int first = 0; first + cubic <= count(spots_); ++first) {
      for (int k = 0; k < cubic; ++k) {
        double product = 1;
        for (int n = 0; n < cubic; ++n) product *= n == k ? 1 : spots_[first + k] - spots_[first + n];
        scales_.push_back(1 / product);
      }
    }
  }

  void rewind() noexcept { passed_ = 0; }

  /// How many nodes lie at or below the spot, counting on from the last point that was added.
  int below(double spot) const noexcept {
    int nodes = passed_;
    while (nodes < count(spots_) && spots_[nodes] <= spot) ++nodes;
    return nodes;
  }
  int first_node(int nodes_below) const noexcept { return std::clamp(nodes_below - 2, 0, count(spots_) - cubic); }

  /// Adds `share` times the spot's weights to those of a band that begins at the node `origin`.
  void add(double spot, double share, int origin, double* band) noexcept {
    passed_ = below(spot);
    const int first = first_node(passed_);
    const double* nodes = &spots_[first];
    double* weights = band + (first - origin);
    if (passed_ == 0 || passed_ == count(spots_)) {
      const int left = passed_ == 0 ? 0 : cubic - 2;
      const double along = (spot - nodes[left]) / (nodes[left + 1] - nodes[left]);
      const double kept = beyond_ == Beyond::absorbed ? std::clamp(along, 0.0, 1.0) : along;
      weights[left] += share * (1 - kept);
      weights[left + 1] += share * kept;
      return;
    }
    const double a = spot - nodes[0], b = spot - nodes[1], c = spot - nodes[2], d = spot - nodes[3];
    const std::array<double, cubic> products{b * c * d, a * c * d, a * b * d, a * b * c};
    for (int k = 0; k < cubic; ++k) weights[k] += share * products[k] * scales_[first * cubic + k];
  }

 private:
  std::vector<double> spots_, scales_;
  Beyond beyond_;
  int passed_ = 0;
};

}  // namespace

Landings::Landings(JumpLaw given, const std::vector<double>& from, const std::vector<double>& to, Beyond beyond,
                   double cash)
    : law(std::move(given)), earlier_nodes(count(from)), later_nodes(count(to)) {
  law.check();
  require(later_nodes >= cubic, "the mesh after a jump needs at least four nodes in x");
  for (int cell = 0; cell < law.cells(); ++cell) {
    gains.push_back(law.gain(cell));
    log_prior.push_back(std::log(law.chances[cell]));
  }
  for (int node = 0; node < (cash > 0 ? earlier_nodes : 1); ++node) {
    const double risky = 1 / (1 + cash * std::exp(-from[node]));
    for (int cell = 0; cell < law.cells(); ++cell) {
      auto& [square, log_contract] = moves_.emplace_back();
      for (const double point : gauss) {
        const double move = risky * std::expm1(law.edges.node(cell + point)), log_move = std::log1p(move);
        square += log_move * log_move / 2, log_contract += move - log_move;
      }
    }
  }
  // [parts - 1][point]: e^z at the points of a cell, over e^z at its lower edge.
  std::array<std::vector<double>, most_parts> growths;
  for (int parts = 1; parts <= most_parts; ++parts) {
    for (int n = 0; n < 2 * parts; ++n) {
      const int part = n / 2;
      growths[parts - 1].push_back(std::exp(law.edges.step * (part + gauss[n % 2]) / parts));
    }
  }
  const auto exponential = [](double x) { return std::exp(x); };
  const std::vector<double> edges = mapped(law.edges.nodes(), exponential);
  Cubics cubics(mapped(to, exponential), beyond);
  for (const double spot : mapped(from, exponential)) {
    cubics.rewind();
    for (int cell = 0; cell < law.cells(); ++cell) {
      const int lowest = cubics.below(spot * edges[cell]), highest = cubics.below(spot * edges[cell + 1]);
      const int origin = cubics.first_node(lowest);
      firsts_.push_back(origin);
      const std::size_t offset = weights_.size();
      weights_.resize(offset + cubics.first_node(highest) + cubic - origin);
      offsets_.push_back(weights_.size());
      const std::vector<double>& points = growths[std::clamp(highest - lowest, 1, most_parts) - 1];
      for (const double growth : points) {
        cubics.add(spot * edges[cell] * growth, 1.0 / count(points), origin, &weights_[offset]);
      }
    }
  }
}

}  // namespace msb
