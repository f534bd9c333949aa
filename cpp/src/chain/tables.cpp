#include "chain/tables.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "model/span_jumps.hpp"
#include "pde/fields.hpp"
#include "pde/jump_counts.hpp"

namespace msb {
namespace {

std::vector<double> numbers_on(const Axis& axis, const std::vector<double>& points) {
  return mapped(points, [&](double point) { return axis.number(point); });
}

/// From the layers of a table to those of a mesh. The regimes of both are left as they are.
LayerMap layer_map(const TableAxes& axes, const Mesh& mesh) {
  const StateSpace state = state_of(mesh);
  LayerMap map({1, axes.layers.corridors, axes.layers.variances, axes.layers.z});
  const auto set = [&](LayerMap::Part part, const Axis& axis, const std::vector<double>& nodes) {
    map.set(part, numbers(axis.count), nodes.empty() ? numbers(1) : numbers_on(axis, nodes), 2);
  };
  // A narrowed mesh leaves out the barriers that are beyond its reach.
  map.set(LayerMap::corridor, numbers(axes.layers.corridors),
          layers_among(state.corridors, state.levels, axes.corridors), 2);
  set(LayerMap::variance, axes.variance, state.variances);
  set(LayerMap::z, axes.z, state.z);
  return map;
}

std::vector<double> x_numbers(const TableAxes& axes, std::vector<double> log_spots) {
  return mapped(std::move(log_spots), [&](double x) { return axes.x_number(x); });
}

/// The mean of D / (F - D) between two times. It is constant from one ex-date to the next.
double mean_cash(const Curve& forward, const Curve& risky, double from, double to) {
  double sum = 0, start = from;
  for (auto next = std::upper_bound(risky.times.begin(), risky.times.end(), from); start < to;) {
    const double end = next != risky.times.end() ? std::min(*next++, to) : to, middle = (start + end) / 2;
    sum += (end - start) * std::max(forward(middle) / risky(middle) - 1, 0.0);
    start = end;
  }
  return sum / (to - from);
}

/// Nodes on each side of a narrowed axis. They widen it 20,000 times at the usual step.
constexpr double most_added = 100;
/// What is fixed at a jump is fixed this share of the time later, which is clear of all rounding.
constexpr double moment = 5 * same_time;

}  // namespace

std::vector<double> opening_steps() {
  const std::vector<double> early = mapped(numbers(8), [](double k) { return std::pow(0.6, 4 + k); });
  return sorted_union(early, evenly_spaced(0.2, 0.9, 8));
}

Span without_drift(const Span& span) {
  return {span.times, span.x,       span.y,         span.state, span.variance, span.levels,
          {},         span.regimes, span.corridors, span.z,     span.escrow,   span.origin};
}

void follow_spot(Mesh& mesh, const Span& span, const Curve& forward, const Curve& risky) {
  mesh.shift =
      mapped(mesh.times, [&](double time) { return shift_of(forward, risky, span, time, time > mesh.times[0]); });
}

Mesh span_mesh(const Span& span, const Curve& forward, const Curve& risky, Refinement refinement) {
  Mesh mesh{span.times, span.x_nodes(refinement.x), span.y.refined(refinement.y).nodes(), {}, span.state, 1, {}};
  mesh.escrow = span.escrow, mesh.jump_stride = span.tilt.stride;
  if (has_barriers(span)) follow_spot(mesh, span, forward, risky);
  if (std::all_of(mesh.shift.begin(), mesh.shift.end(), [](double shift) { return shift == 0; })) mesh.shift.clear();
  for (int k = 1; risky.values != forward.values && mesh.x.size() > 1 && k < count(mesh.times); ++k) {
    mesh.cash.push_back(mean_cash(forward, risky, mesh.times[k - 1], mesh.times[k]));
  }
  return with_state(std::move(mesh), state_of(span, refinement.x, refinement.y));
}

std::vector<float> drift_on(const Span& span, const Mesh& mesh, const Execution& execution) {
  std::vector<float> drift(drift_size(mesh));
  write_drift(span, mesh, drift.data(), execution);
  return drift;
}

void write_drift(const Span& span, const Mesh& mesh, float* drift, const Execution& execution) {
  const TableAxes axes(span, 1, 0);
  const LayerMap layers = layer_map(axes, mesh);
  const Interpolation along_y = Interpolation::lagrange(numbers(span.y.count), numbers_on(span.y, mesh.y), 2);
  const auto along_x = [&](double shift) {
    const std::vector<double> x = mapped(mesh.x, [=](double node) { return node - shift; });
    return Interpolation::lagrange(numbers(span.x.count), x_numbers(axes, x), 2);
  };
  const bool moves = !mesh.shift.empty() && !has_barriers(span);
  Interpolation across = along_x(0);
  const std::size_t slices = std::size_t(span.factors()) * mesh.layers, slice = span.x.count * mesh.y.size();
  std::vector<float> table;
  for (int k = 0, loaded = -1; k + 1 < count(mesh.times); ++k) {
    const double middle = (mesh.times[k] + mesh.times[k + 1]) / 2;
    const int step = std::upper_bound(span.times.begin() + 1, span.times.end() - 1, middle) - span.times.begin() - 1;
    if (std::exchange(loaded, step) != step) {
      table.resize(slice * span.factors() * span.layers());
      along_y.apply(&span.drift[step * span.step_size()], span.step_size() / span.y.count, 1, table.data(), execution);
      table = layers.apply(std::move(table), slice, false, execution);
      require(table.size() == slices * slice, "the mesh must have the regimes of the span");
    }
    if (moves) across = along_x((mesh.shift[k] + mesh.shift[k + 1]) / 2);
    across.apply(table.data(), slices, mesh.y.size(), drift + k * slices * mesh.x.size() * mesh.y.size(), execution);
  }
}

std::shared_ptr<const TiltNodes> tilt_nodes(const Model& model, int span, const Mesh& mesh) {
  const SpanJumps* jumps = jumps_of(model, span);
  if (jumps == nullptr) return nullptr;
  const Span& own = *model.spans()[span];
  const TableAxes axes(own, 1, 0);
  const auto along_x = [axes, x = mesh.x](double shift) {
    return x_numbers(axes, mapped(x, [=](double node) { return node - shift; }));
  };
  return std::make_shared<TiltNodes>(TiltNodes{jumps->times, jumps->mesh, numbers_on(own.y, mesh.y), along_x,
                                               !mesh.shift.empty() && !has_barriers(own), layer_map(axes, mesh)});
}

Axis reaching_jumps(Axis narrow, const Axis& wide, const Prior& prior) {
  if (prior.poisson.empty() || narrow.width == 0) return narrow;
  const auto position = [&](double x) {
    return (std::asinh((x - narrow.centre) / narrow.width) - narrow.start) / narrow.step;
  };
  const auto nodes = [](double cells) { return static_cast<int>(std::clamp(std::ceil(cells), 0.0, most_added)); };
  const int below = nodes(-position(wide.node(0))),
            above = nodes(position(wide.node(wide.count - 1)) - (narrow.count - 1));
  narrow.start -= below * narrow.step, narrow.count += below + above;
  return narrow;
}

Field<float> table_on(const std::vector<float>& table, const TableAxes& axes, const Mesh& mesh,
                      const Execution& execution) {
  Field<float> field{count(table) / axes.x.count / axes.y.count, axes.x.count, axes.y.count, 1, table};
  field = at_numbers(std::move(field), Along::y, numbers_on(axes.y, mesh.y), execution);
  field = at_numbers(std::move(field), Along::x, x_numbers(axes, log_spots(mesh, true)), execution);
  return relayered(std::move(field), layer_map(axes, mesh), false, execution);
}

const VixTable* vix_expiring(const Model& model, double time) noexcept {
  for (const VixTable& table : model.vix()) {
    if (table.time == time) return &table;
  }
  return nullptr;
}

const Jump* jump_at(const Model& model, double time) noexcept {
  for (const Jump& jump : model.jumps()) {
    if (jump.time == time) return &jump;
  }
  return nullptr;
}

Field<float> chances_on(const Model& model, const Jump& jump, const Mesh& mesh, const Execution& execution) {
  const TableAxes axes = axes_of(model, jump);
  const int cells = jump.prior.cells(), regimes = state_of(mesh).regimes;
  // Its rows in y lie side by side for each node in x, so they are mapped before x is.
  Field<float> rows{cells * axes.x.count * axes.layers.count(), 1, axes.y.count, 1, jump.chances};
  rows = relayered(at_numbers(std::move(rows), Along::y, numbers_on(axes.y, mesh.y), execution), layer_map(axes, mesh),
                   false, execution);
  const int width = rows.nodes() / cells / axes.x.count / axes.layers.regimes;
  rows = spread(Field<float>{cells * axes.x.count, axes.layers.regimes, width, 1, std::move(rows.values)},
                cells * axes.x.count, regimes, width);
  return at_numbers({cells, axes.x.count, regimes * width, 1, std::move(rows.values)}, Along::x,
                    x_numbers(axes, log_spots(mesh, true)), execution);
}

double past_any_jump(const Model& model, double time) noexcept {
  for (const Jump& jump : model.jumps()) {
    if (std::abs(time - jump.time) <= same_time * time) return jump.time * (1 + moment);
  }
  return time;
}

}  // namespace msb
