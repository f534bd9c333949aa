#include "state/state_space.hpp"

#include <utility>

namespace msb {

StateSpace state_of(const Mesh& mesh) {
  StateSpace state{1, {}, corridors_of(mesh), {}, {}};
  if (has_barriers(mesh)) state.levels = mesh.levels;
  if (mesh.state == State::variance) state.variances = mesh.levels;
  if (mesh.state == State::factor) state.z = mesh.levels;
  if (mesh.state == State::product) state.variances = mesh.variances, state.z = mesh.z;
  state.regimes = mesh.layers / state.layers().count();
  return state;
}

Mesh with_state(Mesh mesh, StateSpace state) {
  const int parts =
      int{state.regimes > 1} + int{!state.corridors.empty()} + int{!state.variances.empty()} + int{!state.z.empty()};
  const bool was_maximum = mesh.state == State::maximum;
  mesh.layers = state.layers().count();
  mesh.levels = std::move(state.levels);
  mesh.corridors = std::move(state.corridors);
  mesh.variances = std::move(state.variances);
  mesh.z = std::move(state.z);
  mesh.state = parts > 1 ? State::product : State::none;
  if (parts > 1) return mesh;
  // A lone part has a name of its own, and its nodes are the levels.
  if (!mesh.corridors.empty()) mesh.state = was_maximum ? State::maximum : State::range;
  if (mesh.state == State::maximum) mesh.corridors.clear();
  if (!mesh.variances.empty()) mesh.state = State::variance, mesh.levels = std::exchange(mesh.variances, {});
  if (!mesh.z.empty()) mesh.state = State::factor, mesh.levels = std::exchange(mesh.z, {});
  return mesh;
}

Layers layers_of(const Span& span) noexcept {
  const auto has = [&](State part) { return span.state == part || span.state == State::product; };
  return {span.regimes, span.state == State::maximum ? count(span.levels) + 1 : std::max(count(span.corridors), 1),
          has(State::variance) ? span.variance.count : 1, has(State::factor) ? span.z.count : 1};
}

StateSpace state_of(const Span& span, int variance_parts, int z_parts) {
  StateSpace state{span.regimes, span.levels, corridors_of(span), {}, {}};
  if (layers_of(span).variances > 1) state.variances = variance_axis(span, variance_parts).nodes();
  if (span.factors() == 2) state.z = span.z.refined(z_parts).nodes();
  return state;
}

std::vector<kernels::CorridorRows> corridor_rows(const StateSpace& state, const std::vector<double>& x, double escrow) {
  const int rows = count(x);
  std::vector<kernels::CorridorRows> all(state.layers().corridors, {0, rows - 1, 0, 0});
  for (int corridor = 0; corridor + 1 < count(all); ++corridor) {
    const auto row_of = [&](double level) {
      return static_cast<int>(std::lower_bound(x.begin(), x.end(), node_of(level, escrow)) - x.begin());
    };
    const auto ahead = [&](bool upper) {
      return layer_beyond(state.corridors, state.levels, corridor, upper) - corridor;
    };
    // A corridor that lies wholly beyond one end of the mesh keeps the cell at that end.
    const int first = std::min(row_of(state.corridors[corridor].lower), rows - 2),
              last = std::clamp(row_of(state.corridors[corridor].upper), 1, rows - 1);
    all[corridor] = {first, last, first > 0 ? ahead(false) : 0, last < rows - 1 ? ahead(true) : 0};
  }
  return all;
}

void LayerMap::set(Part part, const std::vector<double>& nodes, const std::vector<double>& points, int order) {
  const auto alike = [](double a, double b) { return std::abs(a - b) <= 1e-10 * (std::abs(a) + std::abs(b)) + 1e-14; };
  if (std::equal(nodes.begin(), nodes.end(), points.begin(), points.end(), alike)) return;
  maps_.emplace_back(part, Interpolation::lagrange(nodes, points, order));
}

template <class T>
std::vector<T> LayerMap::apply(std::vector<T> values, std::size_t inner, bool transposed,
                               const Execution& execution) const {
  std::array<int, 4> sizes = sizes_;
  for (const auto& [part, map] : maps_) sizes[part] = transposed ? count(map.first) : map.nodes;
  for (const auto& [part, map] : maps_) {
    std::size_t after = inner;
    for (int later = part + 1; later < 4; ++later) after *= sizes[later];
    const std::size_t before = values.empty() ? 0 : values.size() / after / sizes[part];
    sizes[part] = transposed ? map.nodes : count(map.first);
    std::vector<T> out(before * sizes[part] * after);
    if (transposed) {
      map.scatter(values.data(), before, after, out.data(), execution);
    } else {
      map.apply(values.data(), before, after, out.data(), execution);
    }
    values = std::move(out);
  }
  return values;
}

template std::vector<float> LayerMap::apply(std::vector<float>, std::size_t, bool, const Execution&) const;
template std::vector<double> LayerMap::apply(std::vector<double>, std::size_t, bool, const Execution&) const;

VarianceStencils::VarianceStencils(std::vector<double> nodes) : nodes_(std::move(nodes)) {
  for (int first = 0; first + 4 <= size(); ++first) {
    for (int k = first; k < first + 4; ++k) {
      double product = 1;
      for (int n = first; n < first + 4; ++n) product *= n == k ? 1 : nodes_[k] - nodes_[n];
      scales_.push_back(1 / product);
    }
  }
}

}  // namespace msb
