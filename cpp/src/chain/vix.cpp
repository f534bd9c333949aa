#include "chain/vix.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "chain/model_events.hpp"
#include "events/vix_draw.hpp"

namespace msb {
namespace {

constexpr double window = 30.0 / 365, same_expiry = 4.0 / 24 / 365;
/// A window may pass the model's end by an hour, as it would under another count of days in the year.
constexpr double same_end = 1.0 / 24 / 365;
/// The parts of each cell and each step for a time that was not calibrated. The VIX is then within about 0.1%.
constexpr int cell_parts = 2, step_parts = 4;
/// In ln VIX. Where two meshes differ by more, the error is not of second order, and extrapolation would add to it.
constexpr float most_extrapolated = 0.1F;

Mesh mesh_of(const Model& model, int k, double from, double to, int cells, int steps) {
  const Span& span = *model.spans()[k];
  const double first = k == span_after(model, from) ? from : span.times.front();
  return mesh_between(model, without_drift(span), first, k == span_before(model, to) ? to : span.times.back(), {},
                      cells, steps);
}

/// ln VIX for the window from one time to another, on the mesh with which `events` begin.
template <class T>
Field<float> log_vix(const Model& model, ModelEvents events, double from, double to, int cells, int steps,
                     const Execution& execution) {
  for (int k = span_after(model, from); k <= span_before(model, to); ++k) {
    events.diffuse(k, mesh_of(model, k, from, to, cells, steps));
  }
  Values<T> variance{Field<T>::zeros(1, 1, 1), {}, {1, 1, {1 / (to - from)}}};
  events.timeline.backward(variance, execution);
  Field<float> logs = converted<float>(variance.field);
  for (float& value : logs.values) value = std::log(100 * std::sqrt(std::max(value, least_vix_variance)));
  return logs;
}

}  // namespace

const VixTable* calibrated_vix(const Model& model, double time) noexcept {
  for (const VixTable& table : model.vix()) {
    if (std::abs(table.time - time) <= same_expiry) return &table;
  }
  return nullptr;
}

void check_vix_window(const Model& model, double time) {
  require(time + window <= model.horizon() + same_end,
          "the 30 days of the VIX must end by the model's last expiry; calibrate to a later one");
}

VixSurface vix_at(const Model& model, double time, const Execution& execution) {
  check_vix_window(model, time);
  const Span& span = *model.spans()[span_after(model, time)];
  const double end = std::min(time + window, model.horizon());
  const Model home = model.at_home();  // the VIX is a price in the asset's own currency
  return {{span, cell_parts, shift_of(model.forward(), model.risky(), span, time, false)},
          log_vix<double>(home, ModelEvents(home), time, end, cell_parts, step_parts, execution).values};
}

std::vector<double> vix_distribution(const Model& model, const Density& density, const std::vector<double>& levels,
                                     const Execution& execution) {
  const Mesh& mesh = density.solver.mesh();
  require(levels.size() > 1 && increasing(levels), "the levels of the VIX must increase, and be two or more");
  const VixTable& table = model.vix(mesh.times.back());
  const TableAxes axes = axes_of(model, table);
  Field<float> variance = table_on(table.logs, axes, mesh, execution);
  for (float& value : variance.values) value = std::exp(2 * value) / (100 * 100);
  const Field<float> mass = VixDraw(mesh, table_on(table.chances, axes, mesh, execution)).drawn(density.mass);
  return masses_on_levels(count(levels), locate_vix(levels, variance), mass);
}

std::vector<VixTable> own_vix(const Model& model, bool added, const Execution& execution) {
  std::vector<VixTable> tables;
  for (const VixTable& given : model.vix()) {
    const int k = span_before(model, given.time);
    const Span& span = *model.spans()[k];
    const auto solve = [&](int parts) {
      ModelEvents events(model, added);
      const Mesh mesh = mesh_of(model, k, 0, given.time, parts, 1);
      events.begin_after_draw(Solver(model.shared_prior(), mesh));
      return std::pair{mesh, log_vix<float>(model, std::move(events), given.time, given.end, parts, parts, execution)};
    };
    auto [coarse, error] = solve(1);
    auto [fine, logs] = solve(2);
    const double shift = shift_of(model.forward(), model.risky(), span, given.time, true);
    const TableAxes axes(span, 2, shift);
    const Field<float> finer = table_on(logs.values, axes, coarse, execution);
    for (int n = 0; n < error.nodes(); ++n) {
      error.values[n] = std::clamp(finer.values[n] - error.values[n], -most_extrapolated, most_extrapolated) / 3;
    }
    add(logs, table_on(error.values, {span, 1, shift}, fine, execution));
    const int layers = axes.layers.per_regime();
    tables.push_back({given.time, given.end, axes.x, axes.y, given.regimes,
                      table_on(given.chances, axes_of(model, given), fine, execution).values, std::move(logs.values),
                      layers > 1 || has_barriers(span) ? layers : 0});
  }
  return tables;
}

}  // namespace msb
