// The forward solve between two barriers. x is ln(S / S0), in which they stand still.
#include <array>
#include <optional>

#include "base/runtime.hpp"
#include "math/ramps.hpp"
#include "pde/mesh_transfer.hpp"
#include "pde/tables.hpp"

namespace msb {
namespace {

using Barriers = std::array<double, 2>;

/// Nodes added, on the coarsest mesh, for each factor e in the distance from a barrier.
constexpr double barrier_nodes = 3;
constexpr int fewest_cells = 16;

/// As dense as the span's own nodes, and denser toward each barrier. Continuous barriers are the two ends.
std::vector<double> nodes_for(const Model& model, const Span& span, double end, const Barriers& barriers, int dates,
                              int refinement) {
  Axis axis = span.x;
  const double narrowing = span.times.front() == 0 ? std::sqrt(end / span.times.back()) : 1;
  axis.centre *= narrowing;
  axis.width *= narrowing;
  const double shift = model.shift(end);
  const bool continuous = dates == 0;
  const double low = continuous && std::isfinite(barriers[0]) ? barriers[0] : axis.node(0) + std::min(shift, 0.0);
  const double high =
      continuous && std::isfinite(barriers[1]) ? barriers[1] : axis.node(axis.count - 1) + std::max(shift, 0.0);
  // The density bends within about a cell of a continuous barrier, and within one date's move of a discrete one.
  const double width = axis.step * (axis.width > 0 ? axis.width : 1) * (continuous ? 1 : 3 / std::sqrt(dates));
  const auto number = [&](double x) {
    double sum = axis.number(x - shift);
    for (const double barrier : barriers) {
      if (std::isfinite(barrier)) sum += barrier_nodes * std::asinh((x - barrier) / width);
    }
    return sum;
  };
  // Inverts `number`, each time from points that are spread more nearly as the nodes are.
  const int size = std::max(static_cast<int>(std::ceil(number(high) - number(low))), fewest_cells) * refinement + 1;
  std::vector<double> x = evenly_spaced(low, high, 8 * size);
  for (const int wanted : {8 * size, 8 * size, size}) {
    const std::vector<double> known = mapped(x, number);
    x = mapped(evenly_spaced(known.front(), known.back(), wanted), [&](double n) { return interpolate(known, x, n); });
  }
  return x;
}

/// The span's own steps between two times, and more just after a start or an observation, which leave a sharp density.
std::vector<double> steps_for(const Span& span, double first, double last, bool continuous, int refinement) {
  const auto shares = first == 0 ? opening_steps() : continuous ? std::vector{0.25, 0.5, 0.75} : std::vector{0.1, 0.45};
  const double margin = 1e-6 * (last - first);
  std::vector<double> times{first};
  for (const double time :
       sorted_union(span.times, mapped(shares, [=](double s) { return first + s * (last - first); }))) {
    if (time > times.back() + margin && time < last - margin) times.push_back(time);
  }
  times.push_back(last);
  return subdivided(times, refinement);
}

/// What mass that is absorbed during the steps earns by being paid then, rather than at their end. That is by parts:
/// what is dead in the middle of a step earns the step's interest.
double interest_on_hits(const Model& model, const Mesh& mesh, const std::vector<float>& occupation,
                        const std::vector<double>& dying) {
  double interest = 0;
  const float* row = occupation.data();
  for (int k = 0; k + 1 < count(mesh.times); ++k) {
    const double rate = model.discount()(mesh.times[k]) - model.discount()(mesh.times[k + 1]);
    for (const double share : dying) {
      if (share != 0) interest += rate * share * std::accumulate(row, row + mesh.y.size(), 0.0);
      row += mesh.y.size();
    }
  }
  return interest;
}

}  // namespace

Survivors survivors(const Model& model, double lower, double upper, double expiry, const std::vector<double>& dates,
                    int refinement, const Execution& execution) {
  require(lower >= 0 && lower < upper, "barriers need 0 <= lower < upper");
  require(expiry > 0 && expiry <= model.horizon() * (1 + 1e-9), "the expiry must lie after 0 and within the model");
  require(increasing(dates) && refinement >= 1 && refinement <= 64, "dates must increase, and a refinement be 1 to 64");
  const Barriers barriers{std::log(lower), std::log(upper)};
  const bool continuous = dates.empty();
  if ((continuous || dates.front() == 0) && !(lower < 1 && 1 < upper)) return {{0, 1}, {0, 0}, 1};

  Survivors found;
  std::optional<Mesh> before;
  Field<double> mass;
  for (const auto& span : model.spans()) {
    const double start = span->times.front(), end = std::min(span->times.back(), expiry);
    if (start >= expiry * (1 - 1e-12)) break;
    require(span->layers() == 1 && span->x.count > 1, "a model fitted to path-dependent quotes has no barrier PDE");
    found.x = nodes_for(model, *span, end, barriers, count(dates), refinement);
    std::vector<double> stops{start};
    std::copy_if(dates.begin(), dates.end(), std::back_inserter(stops), [=](double t) { return t > start && t < end; });
    stops.push_back(end);

    for (int k = 1; k < count(stops); ++k) {
      Mesh mesh;
      mesh.times = steps_for(*span, stops[k - 1], stops[k], continuous, refinement);
      mesh.x = found.x;
      mesh.y = span->y.refined(refinement).nodes();
      mesh.shift = mapped(mesh.times, [&](double time) { return model.shift(time); });
      const Solver solver(model.shared_prior(), mesh);
      mass = before ? MeshTransfer(*before, mesh).masses(std::move(mass), execution) : initial_mass<double>(solver);
      const std::vector<float> drift = drift_on(*span, mesh, execution);
      std::vector<float> occupation(continuous ? drift.size() : 0);
      solver.forward(mass.values.data(), {drift.data(), 1, continuous ? occupation.data() : nullptr}, execution);

      std::vector<double> dying(mesh.x.size());
      if (continuous) {
        dying.front() = mesh.x.front() == barriers[0] ? 1 : 0;
        dying.back() = mesh.x.back() == barriers[1] ? 1 : 0;
        found.hit += interest_on_hits(model, mesh, occupation, dying);
      } else if (std::binary_search(dates.begin(), dates.end(), stops[k])) {
        const std::vector<double> above_lower = smooth_step(mesh.x, barriers[0]);
        const std::vector<double> above_upper = smooth_step(mesh.x, barriers[1]);
        for (int i = 0; i < mass.x; ++i) dying[i] = 1 - above_lower[i] + above_upper[i];
      }
      const double discount = model.discount()(stops[k]);
      for (int n = 0; n < mass.nodes(); ++n) {
        found.hit += discount * mass.values[n] * dying[n / mass.y];
        mass.values[n] *= 1 - dying[n / mass.y];
      }
      before = std::move(mesh);
    }
  }
  found.mass = spot_marginal(mass).values;
  return found;
}

}  // namespace msb
