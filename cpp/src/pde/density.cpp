#include "msb/density.hpp"

#include <utility>

#include "base/tasks.hpp"
#include "model/corridors.hpp"
#include "pde/jump_transfer.hpp"
#include "pde/mesh_transfer.hpp"
#include "pde/tables.hpp"
#include "pde/vix_draw.hpp"
#include "pde/windows.hpp"

namespace msb {
namespace {

/// A spot axis that a model lacks: its nodes, and its reach in standard deviations and in ln S at most.
constexpr int spot_nodes = 65;
constexpr double spot_reach = 16, widest = 12;
/// Before this share of the first interval, the law is too narrow for that interval's mesh.
constexpr double early = 0.7;
/// Times this close, as a share, are the same.
constexpr double rounding = 1e-9;
/// In ln VIX. Where two meshes differ by more, the error is not of second order, and extrapolation would add to it.
constexpr float most_extrapolated = 0.1F;

double end_of(const Model& model, int span) { return model.spans()[span]->times.back(); }

/// The span's axes up to `time`, without its drift.
Span axes_until(const Span& span, const Axis& x, double time) {
  Span cut = without_drift(span);
  cut.x = x;
  if (time >= span.times.back() * (1 - rounding)) return cut;
  cut.times.erase(std::lower_bound(cut.times.begin() + 1, cut.times.end(), time * (1 - rounding / 10)),
                  cut.times.end());
  cut.times.push_back(time);
  if (span.times.front() > 0 || time >= early * span.times.back()) return cut;

  const double scale = std::sqrt(time / span.times.back());
  cut.x.centre *= scale;
  cut.x.width *= scale;
  cut.times = sorted_union(cut.times, mapped(opening_steps(), [=](double share) { return share * time; }));
  // Each level that stays needs a node of its own.
  const auto lower = static_cast<int>(std::lower_bound(cut.levels.begin(), cut.levels.end(), 0.0) - cut.levels.begin());
  const Range reach{cut.x.node(1 + lower), cut.x.node(cut.x.count - 2 - (count(cut.levels) - lower))};
  const auto is_beyond = [&](double level) { return level < 0 ? level <= reach.lower : level >= reach.upper; };
  cut.levels.erase(std::remove_if(cut.levels.begin(), cut.levels.end(), is_beyond), cut.levels.end());
  cut.corridors = within(cut.corridors, reach);
  return cut;
}

VixDraw draw_on(const VixTable& table, const Mesh& mesh, const Execution& execution) {
  return VixDraw(on_nodes(table, table.chances, log_spots(mesh, true), mesh.y, execution));
}

/// ln VIX for each table, on the model's meshes with every step and cell cut into `parts`.
std::vector<Field<float>> vix_logs(const Model& model, int parts, bool added, const Execution& execution) {
  Windows windows;
  for (int first = 0; first < count(model.spans()); ++first) {
    const VixTable* table = vix_after(model, first);
    if (table == nullptr) continue;
    int last = first + 1;
    while (end_of(model, last) < table->end) ++last;
    windows.add(first, last, table->end - table->time);
  }
  const auto mesh_of = [&](int k) {
    const Span& span = *model.spans()[k];
    Span finer = axes_until(span, span.x, end_of(model, k));
    finer.times = subdivided(span.times, parts);
    return span_mesh(finer, model.forward(), {1, parts, parts});
  };
  std::vector<Field<float>> logs;
  for (int k = windows.all().rbegin()->second.last; k >= 0; --k) {
    const Mesh mesh = mesh_of(k);
    if (const VixTable* table = vix_after(model, k)) {
      Field<float>& found = *logs.insert(logs.begin(), windows.close(k));
      for (float& value : found.values) value = std::log(100 * std::sqrt(value));
      windows.cross(draw_on(*table, mesh, execution), execution);
    }
    if (!windows.holds(k)) continue;
    const std::vector<float> drift = added ? drift_on(*model.spans()[k], mesh, execution) : std::vector<float>();
    windows.cross(k, Solver(model.shared_prior(), mesh), added ? drift.data() : nullptr, execution);
    windows.cross(MeshTransfer(mesh_of(k - 1), mesh, vix_after(model, k - 1) != nullptr), execution);
  }
  return logs;
}

}  // namespace

struct ForwardDensity::Leg {
  Solver solver;
  Buffer<float> drift;
};

ForwardDensity::ForwardDensity(Model model, Refinement refinement, bool added, bool with_spot)
    : model_(std::move(model)), refinement_(refinement), added_(added) {
  for (const int parts : {refinement.time, refinement.x, refinement.y}) {
    require(parts >= 1 && parts <= 64, "a refinement cuts each step or cell into 1 to 64 parts");
  }
  for (const auto& span : model_.spans()) spot_axes_.push_back(span->x);
  if (!with_spot || spot_axes_.front().count > 1) return;
  for (const Density& end : ForwardDensity(model_, {}, added, false).at_expiries(count(spot_axes_) - 1)) {
    const double deviation = std::sqrt(end.variance), reach = std::min(spot_reach * deviation, widest);
    spot_axes_[end.span] = Axis::between(-reach, reach, spot_nodes, 0, deviation);
  }
}

std::vector<Density> ForwardDensity::at_expiries(int last, const Density* known, const Execution& execution) const {
  require(last < count(model_.spans()), "the model has no span of that number");
  std::vector<Density> ends;
  const int first = known != nullptr ? known->span + 1 : 0;
  make_ahead(
      last + 1 - first, execution, [&](int k) { return model_.spans()[first + k]->drift.size(); },
      [&](int k, const Execution& own) { return leg(first + k, end_of(model_, first + k), own); },
      [&](int k, const Leg& made) { ends.push_back(next(k == 0 ? known : &ends.back(), made, execution)); });
  return ends;
}

Density ForwardDensity::at(double time, const Density* known, const Execution& execution) const {
  require(time > 0 && time <= model_.horizon() * (1 + rounding), "the time must lie after 0 and within the model");
  time = past_any_jump(model_, time);
  int span = 0;
  while (time > end_of(model_, span) * (1 + rounding)) ++span;
  require(known == nullptr || known->span < span, "the known law must be that of an earlier span");
  const std::vector<Density> ends = at_expiries(span - 1, known, execution);
  return next(ends.empty() ? known : &ends.back(), leg(span, time, execution), execution);
}

ForwardDensity::Leg ForwardDensity::leg(int span, double time, const Execution& execution) const {
  const Span& own = *model_.spans()[span];
  const Solver solver(model_.shared_prior(),
                      span_mesh(axes_until(own, spot_axes_[span], time), model_.forward(), refinement_));
  Leg made{solver, Buffer<float>(added_ ? drift_size(solver.mesh()) : 0, {})};
  if (added_) write_drift(own, solver.mesh(), made.drift.data(), execution);
  return made;
}

Density ForwardDensity::next(const Density* earlier, const Leg& leg, const Execution& execution) const {
  const int k = earlier != nullptr ? earlier->span + 1 : 0;
  const Span& span = *model_.spans()[k];
  const Solver& solver = leg.solver;
  Density density{k, solver, {}, 0, 0};
  if (earlier == nullptr) {
    density.mass = initial_mass<float>(solver);
  } else {
    const Mesh& before = earlier->solver.mesh();
    require(before.times.back() == span.times.front(), "the known law must be that at the end of a span");
    density.entropy = earlier->entropy;
    density.variance = earlier->variance;
    const VixTable* table = vix_after(model_, k - 1);
    const Jump* jump = jump_at(model_, span.times.front());
    Field<float> mass =
        table != nullptr ? draw_on(*table, before, execution).forward(earlier->mass, execution) : earlier->mass;
    if (jump != nullptr) {
      const JumpTransfer transfer(jump->prior, before, solver.mesh(),
                                  added_ ? chances_on(*jump, before, execution) : Field<float>{});
      transfer.add_totals(mass, density.entropy, density.variance, execution);
      mass = transfer.forward(std::move(mass), execution);
    }
    const Mesh reached = jump != nullptr ? landing_mesh(before, solver.mesh()) : before;
    density.mass = MeshTransfer(reached, solver.mesh(), table != nullptr).forward(std::move(mass), execution);
  }
  const ForwardProblem problem{added_ ? leg.drift.data() : nullptr, refinement_.time};
  advance(solver, density.mass, problem, density.entropy, density.variance, execution);
  return density;
}

std::vector<double> vix_distribution(const Model& model, const Density& density, const std::vector<double>& levels,
                                     const Execution& execution) {
  const Mesh& mesh = density.solver.mesh();
  require(levels.size() > 1 && increasing(levels), "the levels of the VIX must increase, and be two or more");
  const VixTable& table = model.vix(mesh.times.back());
  Field<float> variance = on_nodes(table, table.logs, log_spots(mesh, true), mesh.y, execution);
  for (float& value : variance.values) value = std::exp(2 * value) / (100 * 100);
  const Field<float> mass = draw_on(table, mesh, execution).forward(density.mass, execution);
  return masses_on_levels(count(levels), locate_vix(levels, variance), mass);
}

std::vector<VixTable> own_vix(const Model& model, bool added, const Execution& execution) {
  std::vector<VixTable> tables;
  if (model.vix().empty()) return tables;
  const auto coarse = vix_logs(model, 1, added, execution), fine = vix_logs(model, 2, added, execution);
  for (int k = 0; k < count(model.spans()); ++k) {
    const VixTable* given = vix_after(model, k);
    if (given == nullptr) continue;
    const Span& span = *model.spans()[k];
    Field<float> error = coarse[tables.size()], logs = fine[tables.size()];
    for (int n = 0; n < error.nodes(); ++n) {
      const float finer = *logs.at(n / (error.x * error.y), 2 * (n / error.y % error.x), 2 * (n % error.y));
      error.values[n] = std::clamp(finer - error.values[n], -most_extrapolated, most_extrapolated) / 3;
    }
    VixTable table{given->time, given->end, span.x, span.y, given->regimes, {}, {}};
    const Axis x = span.x.refined(2), y = span.y.refined(2);
    add(logs, on_nodes(table, error.values, x.nodes(), y.nodes(), execution));
    table.chances = on_nodes(*given, given->chances, x.nodes(), y.nodes(), execution).values;
    table.logs = std::move(logs.values);
    table.x = x;
    table.y = y;
    tables.push_back(std::move(table));
  }
  return tables;
}

}  // namespace msb
