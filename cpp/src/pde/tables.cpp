#include "pde/tables.hpp"

#include "base/runtime.hpp"
#include "model/corridors.hpp"
#include "pde/fields.hpp"

namespace msb {
namespace {

std::vector<double> numbers_on(const Axis& axis, const std::vector<double>& points) {
  return mapped(points, [&](double point) { return axis.number(point); });
}

/// A table [layer][x][y] on the two axes, at these nodes.
Field<float> on_nodes(Field<float> table, const Axis& x_axis, const Axis& y_axis, const std::vector<double>& x,
                      const std::vector<double>& y, const Execution& execution) {
  table = at_numbers(std::move(table), Along::y, numbers_on(y_axis, y), execution);
  return at_numbers(std::move(table), Along::x, numbers_on(x_axis, x), execution);
}

/// As shares of a time: a jump this close is at that time, and a moment is clear of all rounding.
constexpr double at_jump = 2e-9, moment = 1e-8;

}  // namespace

std::vector<double> opening_steps() {
  const std::vector<double> early = mapped(numbers(8), [](double k) { return std::pow(0.6, 4 + k); });
  return sorted_union(early, evenly_spaced(0.2, 0.9, 8));
}

Span without_drift(const Span& span) {
  return {span.times, span.x, span.y, span.state, span.variance, span.levels, {}, span.regimes, span.corridors, span.z};
}

Mesh span_mesh(const Span& span, const Curve& forward, Refinement refinement) {
  Mesh mesh{span.times,
            span.x_nodes(refinement.x),
            span.y.refined(refinement.y).nodes(),
            {},
            span.state,
            span.layers(),
            span.levels,
            span.corridors};
  if (span.state == State::variance) {
    // The scheme along this axis is of higher order, so its cells are cut in two at most.
    mesh.levels = span.variance.refined(std::min(refinement.x, 2)).nodes();
    mesh.layers = count(mesh.levels);
  }
  if (span.state == State::factor) {
    mesh.levels = span.z.refined(refinement.y).nodes();
    mesh.layers = count(mesh.levels);
  }
  if (has_barriers(span.state)) {
    mesh.shift = mapped(span.times, [&](double time) { return std::log(forward(time) / forward(0)); });
    if (std::all_of(mesh.shift.begin(), mesh.shift.end(), [](double shift) { return shift == 0; })) mesh.shift.clear();
  }
  return mesh;
}

std::vector<float> drift_on(const Span& span, const Mesh& mesh, const Execution& execution) {
  std::vector<float> drift(drift_size(mesh));
  write_drift(span, mesh, drift.data(), execution);
  return drift;
}

void write_drift(const Span& span, const Mesh& mesh, float* drift, const Execution& execution) {
  const bool moves = !mesh.shift.empty() && !has_barriers(span.state);
  const std::vector<double> up = numbers_on(span.y, mesh.y);
  auto layers = span.state == State::variance ? numbers_on(span.variance, mesh.levels) : numbers(mesh.layers);
  if (span.state == State::factor) layers = numbers_on(span.z, mesh.levels);
  // A narrowed mesh leaves out the barriers that are beyond its reach.
  if (has_barriers(span.state) && has_barriers(mesh.state)) {
    layers = layers_among(corridors_of(mesh), mesh.levels, corridors_of(span));
  }
  const Interpolation fixed = Interpolation::lagrange(numbers(span.x.count), span.x_numbers(mesh.x), 2);
  const Interpolation along_y = Interpolation::lagrange(numbers(span.y.count), up, 2);
  const Interpolation along_layers = Interpolation::lagrange(numbers(span.layers()), layers, 2);
  const bool same_layers = layers == numbers(span.layers());

  const std::size_t step_size = drift_size(mesh) / (mesh.times.size() - 1), slice = span.x.count * up.size();
  const std::size_t slices = span.factors() * layers.size();
  const Buffer<float> rows(slice * span.factors() * span.layers(), {}), table(same_layers ? 0 : slices * slice, {});
  for (int k = 0, loaded = -1; k + 1 < count(mesh.times); ++k) {
    const double middle = (mesh.times[k] + mesh.times[k + 1]) / 2;
    const int step = std::upper_bound(span.times.begin() + 1, span.times.end() - 1, middle) - span.times.begin() - 1;
    if (step != loaded) {
      along_y.apply(span.drift.data() + step * span.step_size(), span.step_size() / span.y.count, 1, rows.data(),
                    execution);
      if (!same_layers) along_layers.apply(rows.data(), span.factors(), slice, table.data(), execution);
      loaded = step;
    }
    Interpolation moved;
    if (moves) {
      const double shift = (mesh.shift[k] + mesh.shift[k + 1]) / 2;
      const std::vector<double> x = mapped(mesh.x, [=](double node) { return node - shift; });
      moved = Interpolation::lagrange(numbers(span.x.count), span.x_numbers(x), 2);
    }
    (moves ? moved : fixed)
        .apply((same_layers ? rows : table).data(), slices, up.size(), drift + k * step_size, execution);
  }
}

const VixTable* vix_after(const Model& model, int span) noexcept {
  for (const VixTable& table : model.vix()) {
    if (table.time == model.spans()[span]->times.back()) return &table;
  }
  return nullptr;
}

Field<float> on_nodes(const VixTable& table, const std::vector<float>& array, const std::vector<double>& x,
                      const std::vector<double>& y, const Execution& execution) {
  return on_nodes({table.regimes, table.x.count, table.y.count, 1, array}, table.x, table.y, x, y, execution);
}

const Jump* jump_at(const Model& model, double time) noexcept {
  for (const Jump& jump : model.jumps()) {
    if (jump.time == time) return &jump;
  }
  return nullptr;
}

Field<float> chances_on(const Jump& jump, const Mesh& mesh, const Execution& execution) {
  const int cells = jump.prior.cells();
  const std::vector<double> z = mesh.state == State::factor ? mesh.levels : numbers(1);
  Field<float> table = on_nodes({cells * jump.x.count, jump.z.count, jump.y.count, 1, jump.chances}, jump.z, jump.y, z,
                                mesh.y, execution);
  return at_numbers({cells, jump.x.count, table.x * table.y, 1, std::move(table.values)}, Along::x,
                    numbers_on(jump.x, log_spots(mesh, true)), execution);
}

double past_any_jump(const Model& model, double time) noexcept {
  for (const Jump& jump : model.jumps()) {
    if (std::abs(time - jump.time) <= at_jump * time) return jump.time * (1 + moment);
  }
  return time;
}

}  // namespace msb
