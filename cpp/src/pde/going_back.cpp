#include "pde/going_back.hpp"

#include "pde/jump_transfer.hpp"
#include "pde/mesh_transfer.hpp"
#include "pde/tables.hpp"
#include "pde/vix_draw.hpp"

namespace msb {
namespace {

/// Times this close, as a share, are the same.
constexpr double rounding = 1e-9;

template <class To, class From>
Field<To> converted(const Field<From>& field) {
  return {field.layers, field.x, field.y, field.columns, {field.values.begin(), field.values.end()}};
}

}  // namespace

int span_before(const Model& model, double time) noexcept {
  int k = 0;
  while (k + 1 < count(model.spans()) && time > model.spans()[k]->times.back() * (1 + rounding)) ++k;
  return k;
}

int span_after(const Model& model, double time) noexcept {
  int k = 0;
  while (k + 1 < count(model.spans()) && time >= model.spans()[k]->times.back() * (1 - rounding)) ++k;
  return k;
}

Mesh mesh_between(const Model& model, const Span& span, double from, double to, const std::vector<double>& stops,
                  int refinement, int parts) {
  std::vector<double> times{from};
  const double margin = rounding * to;
  const auto near_a_stop = [&](double time) {
    const auto next = std::lower_bound(stops.begin(), stops.end(), time - margin);
    return next != stops.end() && *next <= time + margin && *next != time;
  };
  for (const double time : sorted_union(span.times, stops)) {
    if (time > times.back() + margin && time < to - margin && !near_a_stop(time)) times.push_back(time);
  }
  times.push_back(to);
  Span axes = without_drift(span);
  axes.times = subdivided(times, parts);
  for (int k = 0; k < count(times); ++k) axes.times[k * parts] = times[k];  // exactly, since they are looked for
  return span_mesh(axes, model.forward(), {1, refinement, refinement});
}

Field<double> into_earlier_span(const Model& model, int k, const Mesh& earlier, const Mesh& later, Field<double> value,
                                const Execution& execution) {
  if (const Jump* jump = jump_at(model, model.spans()[k]->times.front())) {
    value = MeshTransfer(landing_mesh(earlier, later), later).values(std::move(value), execution);
    const JumpTransfer transfer(jump->prior, earlier, later, chances_on(*jump, earlier, execution));
    return converted<double>(transfer.expectation(converted<float>(value), execution));
  }
  const VixTable* table = vix_after(model, k - 1);
  value = MeshTransfer(earlier, later, table != nullptr).values(std::move(value), execution);
  if (table == nullptr) return value;
  const VixDraw draw(on_nodes(*table, table->chances, log_spots(earlier, true), earlier.y, execution));
  return spread(converted<double>(draw.expectation(converted<float>(value), execution)), earlier);
}

}  // namespace msb
