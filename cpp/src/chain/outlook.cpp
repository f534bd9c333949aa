#include "chain/outlook.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "chain/model_events.hpp"
#include "math/ramps.hpp"
#include "pde/fields.hpp"

namespace msb {

Field<float> outlook(const Model& model, bool added, const Solver& from, double expiry,
                     const std::vector<double>& strikes, const Execution& execution) {
  const double start = from.mesh().times.back();
  require(expiry > start * (1 + 2 * same_time) && expiry <= model.horizon() * (1 + same_time),
          "an outlook must end after its start, and within the model");
  const std::vector<Axis> axes = spot_axes(model, added);
  ModelEvents events(model, added);
  events.begin_after(from);
  const int first = span_after(model, start), last = std::max(span_before(model, expiry), first);
  for (int k = first; k <= last; ++k) {
    Span span = without_drift(*model.spans()[k]);
    span.x = axes[k];
    const double begin = k == first ? start : span.times.front(), end = k == last ? expiry : span.times.back();
    // The payoffs' kinks need short steps, which the span has only before its own end.
    const auto stops = mapped({0.3, 0.1, 0.03}, [&](double share) { return expiry - share * (expiry - start); });
    Mesh mesh = mesh_between(model, std::move(span), begin, end, stops, 1, 1);
    mesh.jump_stride = model.spans()[k]->tilt.stride;
    events.diffuse(k, mesh);
  }
  const std::vector<double> spots = mapped(log_spots(events.last().mesh(), true), [](double x) { return std::exp(x); });
  auto calls = Field<double>::zeros(1, count(spots), 1, count(strikes));
  ramps(spots, strikes, std::vector<double>(strikes.size(), 1.0).data(), calls.values.data());
  Values<float> values{Field<float>::zeros(1, calls.x, 1, calls.columns + 1), std::vector<double>(calls.columns + 1)};
  add(values.field, calls);
  values.realised.back() = 1;
  events.timeline.backward(values, execution);
  return std::move(values.field);
}

}  // namespace msb
