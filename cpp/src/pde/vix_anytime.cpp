#include "pde/vix_anytime.hpp"

#include "base/runtime.hpp"
#include "pde/going_back.hpp"
#include "pde/tables.hpp"

namespace msb {
namespace {

constexpr double window = 30.0 / 365, same_expiry = 4.0 / 24 / 365;
/// A window may pass the model's end by an hour, as it would under another count of days in the year.
constexpr double same_end = 1.0 / 24 / 365;
/// Of each cell and each step. The VIX is then within about 0.1% of its limit.
constexpr int refinement = 2, parts = 4;
/// A VIX of 0.1, so that its logarithm exists where the mesh undershoots.
constexpr double least_variance = 1e-6;

/// Adds `scale` times E[2 (e^z - 1 - z)], which is -2 E[z].
void add_jump(const Jump& jump, const Mesh& mesh, double scale, Field<double>& variance, const Execution& execution) {
  const Field<float> chances = chances_on(jump, mesh, execution);
  auto gained = Field<double>::zeros(1, chances.x, chances.y);
  for (int cell = 0; cell < chances.layers; ++cell) {
    const double amount = -2 * scale * jump.prior.edges.node(cell + 0.5);
    for (int n = 0; n < gained.nodes(); ++n) gained.values[n] += amount * chances.at(cell, 0, 0)[n];
  }
  add(variance, in_layers(std::move(gained), mesh.layers));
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
  const State state = model.spans()[span_after(model, time)]->state;
  require(state == State::none || state == State::factor,
          "the VIX has no table while the drift depends on the variance or the extremes of the path");
}

VixSurface vix_at(const Model& model, double time, const Execution& execution) {
  check_vix_window(model, time);
  const double end = std::min(time + window, model.horizon()), rate = 1 / (end - time);
  const int first = span_after(model, time), last = span_before(model, end);
  const auto mesh_of = [&](int k) {
    const Span& span = *model.spans()[k];
    const double from = k == first ? time : span.times.front(), to = k == last ? end : span.times.back();
    return mesh_between(model, span, from, to, {}, refinement, parts);
  };
  Mesh mesh = mesh_of(last);
  Field<double> variance = spread(Field<double>::zeros(1, 1, 1), mesh);
  for (int k = last;; --k) {
    const std::vector<float> drift = drift_on(*model.spans()[k], mesh, execution);
    const std::vector<double> rates(mesh.layers, rate);
    const TangentProblem<double> problem{1, drift.data(), no_cap, rates.data()};
    Solver(model.shared_prior(), mesh).tangents(variance.values.data(), problem, execution);
    if (k == first) break;
    Mesh earlier = mesh_of(k - 1);
    variance = into_earlier_span(model, k, earlier, mesh, std::move(variance), execution);
    if (const Jump* jump = jump_at(model, mesh.times.front())) add_jump(*jump, earlier, rate, variance, execution);
    mesh = std::move(earlier);
  }
  const Span& span = *model.spans()[first];
  VixSurface table{
      span.x.refined(refinement), span.y.refined(refinement), span.z.refined(refinement), span.regimes, {}};
  for (const double value : variance.values) {
    table.logs.push_back(static_cast<float>(std::log(100 * std::sqrt(std::max(value, least_variance)))));
  }
  return table;
}

double VixSurface::at(double x_value, double y_value, double z_value, double regime) const noexcept {
  const Axis::Position layer = regimes > 1 ? Axis::Position{static_cast<int>(regime), 0} : z.locate(z_value);
  const Axis::Position across = x.locate(x_value), up = y.locate(y_value);
  return std::exp(layer.interpolate([&](std::size_t l) {
    return across.interpolate(
        [&](int i) { return up.interpolate([&](int j) -> double { return logs[(l * x.count + i) * y.count + j]; }); });
  }));
}

}  // namespace msb
