#include "chain/model_events.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "events/diffusion.hpp"
#include "events/remesh.hpp"
#include "events/spot_jump.hpp"
#include "events/vix_draw.hpp"

namespace msb {
namespace {

/// A spot axis that a model lacks: its nodes, and its reach in standard deviations and in ln S at most.
constexpr int spot_nodes = 65;
constexpr double spot_reach = 16, widest = 12;
/// The drift on a mesh is made for a few steps at a time if it has more numbers than this, which take 64 MB.
constexpr std::size_t most_drift = 1 << 24;

/// The steps [first, last) of a mesh.
Mesh steps_of(Mesh mesh, int first, int last) {
  for (auto [values, extra] : {std::pair{&mesh.times, 1}, {&mesh.shift, 1}, {&mesh.cash, 0}}) {
    if (!values->empty()) *values = {values->begin() + first, values->begin() + last + extra};
  }
  return mesh;
}

/// Hands on the occupation that the diffusion before it has written.
struct Occupied final : TypedEvent<Occupied> {
  Occupied(std::shared_ptr<const Diffusion> before, ModelEvents::OnOccupation to)
      : diffusion(std::move(before)), use(std::move(to)), table(table_size(diffusion->solver.mesh())) {}

  template <class T>
  void masses(Law<T>&, const Execution&) const {
    use(diffusion->solver.mesh(), table.data());
  }
  template <class T>
  void values(Values<T>&, const Execution&) const {}

  std::shared_ptr<const Diffusion> diffusion;
  ModelEvents::OnOccupation use;
  Buffer<float> table;
};

/// Under the tables of a span of the model, or if that is null under the prior.
std::shared_ptr<Diffusion> diffusion_on(const Solver& solver, const Model* model, int span,
                                        const Execution& execution) {
  auto diffusion = std::make_shared<Diffusion>(solver);
  if (model == nullptr) return diffusion;
  const Span* drifting = model->spans()[span].get();
  diffusion->tilt = &drifting->tilt, diffusion->tilt_nodes = tilt_nodes(*model, span, solver.mesh());
  const auto drift = std::make_shared<Buffer<float>>(drift_size(solver.mesh()), Buffer<float>::Unset{});
  write_drift(*drifting, solver.mesh(), drift->data(), execution);
  diffusion->owned = drift, diffusion->drift = drift->data();
  return diffusion;
}

}  // namespace

std::vector<Axis> spot_axes(const Model& model, bool added) {
  std::vector<Axis> axes;
  for (const auto& span : model.spans()) axes.push_back(span->x);
  if (axes.front().count > 1) return axes;
  for (const Density& end : ForwardDensity(model, {}, added, false).at_expiries(count(axes) - 1)) {
    const double deviation = std::sqrt(end.variance), reach = std::min(spot_reach * deviation, widest);
    axes[end.span] = Axis::between(-reach, reach, spot_nodes, 0, deviation);
  }
  return axes;
}

std::vector<double> spots_on(const Model& model, const Mesh& mesh, int node, bool before) {
  const double time = mesh.times[node], shift = mesh.shift.empty() ? 0 : mesh.shift[node];
  const double risky = before ? model.risky().before(time) : model.risky()(time);
  const double escrow = (before ? model.forward().before(time) : model.forward()(time)) - risky;
  return mapped(mesh.x, [=](double x) { return risky * std::exp(x - shift) + escrow; });
}

Mesh mesh_between(const Model& model, Span span, double from, double to, const std::vector<double>& stops,
                  int refinement, int parts) {
  std::vector<double> times{from};
  const double margin = same_time * to;
  const auto near_a_stop = [&](double time) {
    const auto next = std::lower_bound(stops.begin(), stops.end(), time - margin);
    return next != stops.end() && *next <= time + margin && *next != time;
  };
  for (const double time : sorted_union(span.times, stops)) {
    if (time > times.back() + margin && time < to - margin && !near_a_stop(time)) times.push_back(time);
  }
  times.push_back(to);
  span.times = subdivided(times, parts);
  for (int k = 0; k < count(times); ++k) span.times[k * parts] = times[k];  // exactly, since they are looked for
  return span_mesh(span, model.forward(), model.risky(), {1, refinement, refinement});
}

std::function<Timeline(const Execution&)> ModelEvents::enter(const Mesh& mesh) {
  const auto earlier = std::exchange(last_, std::make_shared<Solver>(model_->shared_prior(), mesh));
  if (!first_) first_ = last_;
  return [model = model_, added = added_, beyond = beyond, drawn = std::exchange(drawn_, false), earlier,
          later = *last_](const Execution& execution) {
    Timeline events;
    if (!earlier) return events;
    Mesh reached = earlier->mesh();
    if (const VixTable* table = vix_expiring(*model, reached.times.back())) {
      if (!drawn) {
        events.add(
            std::make_shared<VixDraw>(reached, table_on(table->chances, axes_of(*model, *table), reached, execution)));
      }
      reached = with_regimes(reached, table->regimes);
    }
    if (const Jump* jump = jump_at(*model, reached.times.back())) {
      const auto transfer = std::make_shared<JumpTransfer>(jump->prior, reached, later.mesh(), beyond);
      if (added) transfer->chances = chances_on(*model, *jump, reached, execution);
      events.add(transfer);
      reached = landing_mesh(reached, later.mesh());
    }
    events.add(std::make_shared<Remesh>(reached, later.mesh()));
    return events;
  };
}

void ModelEvents::diffuse(int span, const Mesh& mesh, int substeps, const OnOccupation& on_occupation) {
  const Model* drifting = added_ ? model_ : nullptr;
  const int steps = count(mesh.times) - 1, parts = std::min<int>(drift_size(mesh) / most_drift + 1, steps);
  const auto entry = enter(mesh);
  for (int part = 0; part < parts; ++part) {
    const Solver solver =
        parts == 1 ? last()
                   : Solver(model_->shared_prior(), steps_of(mesh, steps * part / parts, steps * (part + 1) / parts));
    // A table is read more quickly than it is refined, so the size that counts is that of the span's own.
    timeline.add_later(std::max(model_->spans()[span]->drift.size(), drift_size(solver.mesh()) / 8),
                       [=](const Execution& execution) {
                         Timeline events = part == 0 ? entry(execution) : Timeline{};
                         const std::shared_ptr<Diffusion> diffusion = diffusion_on(solver, drifting, span, execution);
                         diffusion->substeps = substeps;
                         events.add(diffusion);
                         if (!on_occupation) return events;
                         const auto occupied = std::make_shared<Occupied>(diffusion, on_occupation);
                         diffusion->occupation = occupied->table.data();
                         events.add(occupied);
                         return events;
                       });
  }
}

void ModelEvents::diffuse(int span, const Mesh& mesh, const std::vector<std::shared_ptr<const Event>>& events) {
  const Span* own = model_->spans()[span].get();
  const auto table_of = [&](int step) {
    return std::upper_bound(own->times.begin(), own->times.end(), (mesh.times[step] + mesh.times[step + 1]) / 2);
  };
  timeline.add_later(most_drift, enter(mesh));
  timeline.add(events.front());
  const int steps = count(mesh.times) - 1;
  const std::size_t step_size = drift_size(mesh) / steps;
  for (int first = 0, last = 1; first < steps; first = last++) {
    // Steps with no event between them are one solve. The others share their drift within one step of the table.
    const bool joined = events[last] == nullptr;
    while (last < steps && (joined ? events[last] == nullptr && (last - first) * step_size < most_drift
                                   : table_of(last) == table_of(first)))
      ++last;
    const std::vector<std::shared_ptr<const Event>> after(events.begin() + (joined ? last : first + 1),
                                                          events.begin() + last + 1);
    const auto make = [=, prior = model_->shared_prior(), drifting = added_ ? model_ : nullptr,
                       part = steps_of(mesh, first, last)](const Execution& execution) {
      Timeline made;
      std::shared_ptr<const Diffusion> before;
      for (int step = 0; step < count(after); ++step) {
        const Solver solver(prior, joined ? part : steps_of(part, step, step + 1));
        const auto next = diffusion_on(solver, before ? nullptr : drifting, span, execution);
        if (before) next->drift = before->drift, next->tilt = before->tilt, next->tilt_nodes = before->tilt_nodes;
        made.add(before = next);
        made.add(after[step]);
      }
      return made;
    };
    timeline.add_later(step_size * (joined ? last - first : 1), make);
  }
}

ModelEvents events_until(const Model& model, double end, const std::vector<double>& stops, int refinement, int parts,
                         const std::function<std::vector<std::shared_ptr<const Event>>(const Mesh&)>& events) {
  require(refinement >= 1 && refinement <= 16, "the refinement must be from 1 to 16");
  const std::vector<Axis> axes = spot_axes(model);
  ModelEvents laid(model);
  for (int k = 0, last = span_before(model, end); k <= last; ++k) {
    Span span = without_drift(*model.spans()[k]);
    const double from = span.times.front(), to = k == last ? end : span.times.back();
    span.x = axes[k];
    if (k == 0 && span.levels.empty()) {  // what ends early in the first span needs a narrower mesh
      const double narrowing = std::sqrt(to / span.times.back());
      span.x.centre *= narrowing, span.x.width *= narrowing;
      if (narrowing < 1) span.x = reaching_jumps(span.x, axes[k], model.prior());
    }
    const Mesh mesh = mesh_between(model, std::move(span), from, to, stops, refinement, parts);
    laid.diffuse(k, mesh, events(mesh));
  }
  return laid;
}

ModelTimeline timeline_of(const Model& model, const std::vector<double>& dates, const EventOnDate& event_on,
                          int refinement) {
  require(!dates.empty() && increasing(dates) && dates.front() > 0 && dates.back() <= model.horizon() * (1 + same_time),
          "the dates must increase, and lie after 0 and within the model");
  const std::vector<double> stops = mapped(dates, [&](double date) { return past_any_jump(model, date); });
  int next = 0;
  ModelEvents laid = events_until(model, stops.back(), stops, refinement, refinement, [&](const Mesh& mesh) {
    std::vector<std::shared_ptr<const Event>> events(mesh.times.size());
    for (int node = 1; node < count(events) && next < count(stops); ++node) {
      if (mesh.times[node] * (1 + same_time) >= stops[next])
        events[node] = event_on(next++, spots_on(model, mesh, node, false));
    }
    return events;
  });
  const Mesh& last = laid.last().mesh();
  return {std::move(laid.timeline), initial_mass<double>(laid.first()),
          spots_on(model, last, count(last.times) - 1, false), spread(Field<double>::zeros(1, 1, 1), last)};
}

}  // namespace msb
