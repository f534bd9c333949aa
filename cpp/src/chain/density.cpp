#include "msb/density.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "chain/model_events.hpp"
#include "events/typed_event.hpp"

namespace msb {
namespace {

/// Before this share of the first interval, the law is too narrow for that interval's mesh.
constexpr double early = 0.7;

/// The span's axes up to `time`, without its drift.
Span axes_until(const Span& span, const Axis& x, double time, const Prior& prior) {
  Span cut = without_drift(span);
  cut.x = x, cut.tilt.stride = span.tilt.stride;
  if (time >= span.times.back() * (1 - same_time)) return cut;
  cut.times.erase(std::lower_bound(cut.times.begin() + 1, cut.times.end(), time * (1 - same_time / 10)),
                  cut.times.end());
  cut.times.push_back(time);
  if (span.times.front() > 0 || time >= early * span.times.back()) return cut;
  cut.tilt.stride = 1;
  cut.times = sorted_union(cut.times, mapped(opening_steps(), [=](double share) { return share * time; }));
  if (span.origin != 0) return cut;  // a narrower axis might not hold both today's spot and that of the table

  const double scale = std::sqrt(time / span.times.back()), start = node_of(0, span.escrow);
  cut.x.centre = start + scale * (cut.x.centre - start);
  cut.x.width *= scale;
  cut.x = reaching_jumps(cut.x, x, prior);
  // Each level that stays needs a node of its own.
  const auto lower = static_cast<int>(std::lower_bound(cut.levels.begin(), cut.levels.end(), 0.0) - cut.levels.begin());
  const auto level_of = [&](int node) { return std::log(std::exp(cut.x.node(node)) + cut.escrow); };
  const Range reach{level_of(1 + lower), level_of(cut.x.count - 2 - (count(cut.levels) - lower))};
  const auto is_beyond = [&](double level) { return level < 0 ? level <= reach.lower : level >= reach.upper; };
  cut.levels.erase(std::remove_if(cut.levels.begin(), cut.levels.end(), is_beyond), cut.levels.end());
  cut.corridors = within(cut.corridors, reach);
  return cut;
}

}  // namespace

ForwardDensity::ForwardDensity(Model model, Refinement refinement, bool added, bool with_spot)
    : model_(std::move(model)), refinement_(refinement), added_(added) {
  for (const int parts : {refinement.time, refinement.x, refinement.y}) {
    require(parts >= 1 && parts <= 64, "a refinement cuts each step or cell into 1 to 64 parts");
  }
  for (const auto& span : model_.spans()) spot_axes_.push_back(span->x);
  if (with_spot) spot_axes_ = spot_axes(model_, added);
}

std::vector<Density> ForwardDensity::at_expiries(int last, const Density* known, const Execution& execution) const {
  require(last < count(model_.spans()), "the model has no span of that number");
  return last < 0 ? std::vector<Density>() : until(last, model_.spans()[last]->times.back(), known, execution);
}

Density ForwardDensity::at(double time, const Density* known, const Execution& execution) const {
  require(time > 0 && time <= model_.horizon() * (1 + same_time), "the time must lie after 0 and within the model");
  time = past_any_jump(model_, time);
  const int span = span_before(model_, time);
  require(known == nullptr || known->span < span, "the known law must be that of an earlier span");
  return std::move(until(span, time, known, execution).back());
}

std::vector<Density> ForwardDensity::until(int last, double time, const Density* known,
                                           const Execution& execution) const {
  std::vector<Density> ends;
  ModelEvents events(model_, added_);
  const int first = known != nullptr ? known->span + 1 : 0;
  if (first > last) return ends;
  if (known != nullptr) {
    require(known->solver.mesh().times.back() == model_.spans()[first]->times.front(),
            "the known law must be that at the end of a span");
    events.begin_after(known->solver);
  }
  for (int k = first; k <= last; ++k) {
    const Span& span = *model_.spans()[k];
    const Span axes = axes_until(span, spot_axes_[k], k == last ? time : span.times.back(), model_.prior());
    events.diffuse(k, span_mesh(axes, model_.forward(), model_.risky(), refinement_), refinement_.time);
    const auto keep = std::make_shared<Visit>();
    keep->on_law = [&ends, k, solver = events.last()](const Law<float>& law) {
      ends.push_back({k, solver, law.mass, law.entropy, law.variance});
    };
    events.timeline.add(keep);
  }
  Law<float> law = known != nullptr ? Law<float>{known->mass, known->entropy, known->variance}
                                    : Law<float>{initial_mass<float>(events.first())};
  events.timeline.forward(law, execution);
  return ends;
}

}  // namespace msb
