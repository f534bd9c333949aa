#include <utility>

#include "base/runtime.hpp"
#include "model/jump_mesh.hpp"
#include "model/table_axes.hpp"

namespace msb {
namespace {

/// Of the regimes, and of the nodes of a second factor. With the limit on corridors it keeps the layers countable.
constexpr int most_nodes = 1024;

double position(const Axis& axis, double point) {
  const Axis::Position at = axis.locate(point);
  return at.index + at.share;
}

/// How many of the levels lie below the spot.
int lower_count(const Span& span) {
  if (span.state == State::maximum) return 0;
  return static_cast<int>(std::lower_bound(span.levels.begin(), span.levels.end(), 0.0) - span.levels.begin());
}

/// The points that take a node each: today's spot and the levels.
std::vector<double> anchors(const Span& span) {
  std::vector<double> all = span.levels;
  all.insert(all.begin() + lower_count(span), 0.0);
  return mapped(all, [&](double level) { return node_of(level, span.escrow); });
}

}  // namespace

std::vector<Span::Stretch> Span::stretches() const {
  std::vector<Stretch> found;
  if (levels.empty()) return found;
  double start = 0, taken = 0;
  const auto extend = [&](double end, double node) {
    found.push_back({start, end - start, (node - taken) / (end - start)});
    start = end, taken = node;
  };
  const std::vector<double> points = anchors(*this);
  const std::vector<double> positions = mapped(points, [&](double point) { return position(x, point); });
  std::vector<double> nodes = mapped(positions, [](double at) { return std::floor(at + 0.5); });
  const int spot = lower_count(*this);
  nodes[spot] = std::max(nodes[spot], 1.0);
  for (int k = spot + 1; k < count(nodes); ++k) nodes[k] = std::max(nodes[k], nodes[k - 1] + 1);
  for (int k = spot - 1; k >= 0; --k) nodes[k] = std::min(nodes[k], nodes[k + 1] - 1);
  for (int k = 0; k < count(nodes); ++k) extend(positions[k], nodes[k]);
  extend(x.count - 1, x.count - 1);
  return found;
}

std::vector<double> Span::x_nodes(int parts) const {
  if (levels.empty()) return x.refined(parts).nodes();
  std::vector<double> nodes;
  const std::vector<Stretch> all = stretches();
  const std::vector<double> points = anchors(*this);
  for (std::size_t k = 0; k < all.size(); ++k) {
    // 0 and the levels are set, not computed, since a solver looks for them among its nodes.
    nodes.push_back(k == 0 ? x.node(0) : points[k - 1]);
    const long cells = std::lround(all[k].length * all[k].density) * parts;
    for (long n = 1; n < cells; ++n) nodes.push_back(x.node(all[k].start + all[k].length * n / cells));
  }
  nodes.push_back(x.node(x.count - 1));
  return nodes;
}

std::vector<double> Span::x_numbers(std::vector<double> points) const {
  const TableAxes axes(*this, 1, 0);
  return mapped(std::move(points), [&](double point) { return axes.x_number(point); });
}

int Span::layers() const noexcept {
  const Layers parts = layers_of(*this);
  return static_cast<int>(
      std::min(double(parts.regimes) * parts.corridors * parts.variances * parts.z, double(1 << 30)));
}

void Span::check() const {
  require(times.size() >= 2 && increasing(times), "a span needs at least two times, finite and increasing");
  for (const Axis* axis : {&x, &y, &variance, &z}) axis->check();
  require(state >= State::none && state <= State::product, "a span's state is unknown");
  require(factors() == 1 || (z.count > 1 && z.count <= most_nodes), "a second factor needs 2 to 1,024 layers");
  require(regimes == 1 || ((state == State::none || state == State::product) && regimes > 1 && regimes <= most_nodes),
          "only a span with no state, or with a product of them, has regimes, and 1,024 at most");
  require(state != State::variance || variance.count > 1, "a variance state needs at least two layers");
  require(increasing(levels) && levels.size() < 4096 && (levels.empty() || has_barriers(*this)),
          "only a running maximum or a range has levels, and they must increase");
  require(escrow >= 0 && escrow < 1 && std::abs(origin) < 100 && (has_barriers(*this) || (escrow == 0 && origin == 0)),
          "only a span with barriers has an escrow and an origin, and its escrow must be from 0 to below 1");
  check_corridors(state, levels, corridors);
  for (const Stretch& stretch : stretches()) {
    require(stretch.length > 0 && stretch.density > 0,
            "each level needs an inner node of x, and those of a running maximum must be positive");
  }
  require(y.count > 1 && double(factors()) * layers() * x.count * y.count < 1 << 30 &&
              drift.size() == step_size() * (times.size() - 1),
          "a span's drift does not match its times and axes");
  require(all_finite(drift), "a span's drift must be finite");
  check_tilt(tilt, stage_times(times, tilt.stride).size(), layers(), std::size_t(x.count) * y.count);
  require(tilt.empty() || (all_finite(tilt.tables) && x.count >= 3 && x.node(0) > -300 && x.node(x.count - 1) < 300 &&
                           (layers_of(*this).variances == 1 || variance.count >= 4)),
          "a span's tilt must be finite, and needs three nodes in x within 300 of 0, and four in any variance");
}

}  // namespace msb
