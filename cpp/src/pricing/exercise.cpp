// An American option is exercised after every step, which leaves an error of first order in the step. So its steps
// shrink as the square of the cells, and one extrapolation removes both errors.
#include "msb/exercise.hpp"

#include <utility>

#include "base/runtime.hpp"
#include "math/ramps.hpp"
#include "pde/going_back.hpp"
#include "pde/tables.hpp"

namespace msb {
namespace {

/// Where the steps before a date end, as shares of the time from the date before. The kink needs short ones.
constexpr double approach[] = {0.5, 0.75, 0.9, 0.97};
/// An American option has at least so many steps before any refinement.
constexpr int fewest_steps = 16;

/// Values are in today's money throughout.
class Exercise {
 public:
  Exercise(const Model& model, const payoffs::American& option, int refinement, const Execution& execution)
      : model_(model), option_(option), refinement_(refinement), execution_(execution) {
    const auto fixing = [&](double time) { return past_any_jump(model, time); };
    expiry_ = fixing(option.expiry);
    dates_ = mapped(option.times, fixing);
    stops_ = dates_.empty() ? sorted_union(evenly_spaced(0, expiry_, fewest_steps + 1), model.ex_dates()) : dates_;
    const std::vector<double> kinks = sorted_union(stops_, {0.0});
    for (int k = 1; k < count(kinks); ++k) {
      if (dates_.empty() && kinks[k] != expiry_) continue;
      for (const double share : approach) stops_.push_back(kinks[k - 1] + share * (kinks[k] - kinks[k - 1]));
    }
    std::sort(stops_.begin(), stops_.end());
  }

  double price() {
    int k = span_before(model_, expiry_);
    Mesh mesh = mesh_of(k);
    value_ = spread(Field<double>{1, count(mesh.x), 1, 1, at_expiry(mesh)}, mesh);
    if (dates_.empty()) exercise(mesh, count(mesh.times) - 1, true);
    for (; k > 0; --k) {
      cross(*model_.spans()[k], mesh);
      Mesh earlier = mesh_of(k - 1);
      value_ = into_earlier_span(model_, k, earlier, mesh, std::move(value_), execution_);
      mesh = std::move(earlier);
      if (dates_.empty()) exercise(mesh, count(mesh.times) - 1, true);
    }
    cross(*model_.spans()[0], mesh);
    const Field<double> start = initial_mass<double>(Solver(model_.shared_prior(), mesh));
    return std::inner_product(start.values.begin(), start.values.end(), value_.values.begin(), 0.0);
  }

 private:
  Mesh mesh_of(int k) const {
    Span span = without_drift(*model_.spans()[k]);
    require(span.x.count > 1, "a model fitted to variance alone has no PDE in the spot");
    const double end = k == span_before(model_, expiry_) ? expiry_ : span.times.back();
    if (k == 0 && span.levels.empty()) {  // an option that ends early in the first span needs a narrower mesh
      const double narrowing = std::sqrt(end / span.times.back());
      span.x.centre *= narrowing;
      span.x.width *= narrowing;
    }
    const int parts = dates_.empty() ? refinement_ * refinement_ : refinement_;
    return mesh_between(model_, span, span.times.front(), end, stops_, refinement_, parts);
  }

  /// At the nodes at one of the mesh's times: before or after any dividend that goes ex then.
  std::vector<double> spots(const Mesh& mesh, int node, bool before) const {
    const double time = mesh.times[node], shift = mesh.shift.empty() ? 0 : mesh.shift[node];
    const double risky = before ? model_.risky().before(time) : model_.risky()(time);
    const double escrow = (before ? model_.forward().before(time) : model_.forward()(time)) - risky;
    return mapped(mesh.x, [=](double x) { return risky * std::exp(x - shift) + escrow; });
  }

  std::vector<double> at_expiry(const Mesh& mesh) const {
    std::vector<double> paid(mesh.x.size());
    const double sign = option_.is_call ? 1 : -1;
    ramps(spots(mesh, count(mesh.times) - 1, false), {option_.strike}, &sign, paid.data());
    return mapped(paid, [discount = model_.discount()(expiry_)](double amount) { return discount * amount; });
  }

  void exercise(const Mesh& mesh, int node, bool before) {
    const std::vector<double> levels = spots(mesh, node, before);
    const double scale = (option_.is_call ? 1 : -1) * model_.discount()(mesh.times[node]);
    for (int row = 0; row < value_.layers * value_.x; ++row) {
      const double paid = scale * (levels[row % value_.x] - option_.strike);
      double* values = &value_.values[std::size_t(row) * value_.y];
      for (int j = 0; j < value_.y; ++j) values[j] = std::max(values[j], paid);
    }
  }

  bool is_a_date(double time) const {
    const auto next = std::lower_bound(dates_.begin(), dates_.end(), time * (1 - rounding));
    return next != dates_.end() && *next <= time * (1 + rounding);
  }

  void cross(const Span& span, const Mesh& mesh) {
    Mesh step = mesh;
    std::vector<float> drift;
    std::ptrdiff_t loaded = -1;
    for (int node = count(mesh.times) - 2; node >= 0; --node) {
      const double from = mesh.times[node], to = mesh.times[node + 1];
      step.times = {from, to};
      if (!mesh.shift.empty()) step.shift = {mesh.shift[node], mesh.shift[node + 1]};
      const auto table = std::upper_bound(span.times.begin(), span.times.end(), (from + to) / 2) - span.times.begin();
      if (std::exchange(loaded, table) != table) drift = drift_on(span, step, execution_);
      Solver(model_.shared_prior(), step)
          .tangents(value_.values.data(), TangentProblem<double>{1, drift.data()}, execution_);
      if (dates_.empty() || is_a_date(from)) exercise(mesh, node, false);
      const std::vector<double>& ex_dates = model_.ex_dates();
      if (dates_.empty() && node > 0 && std::binary_search(ex_dates.begin(), ex_dates.end(), from)) {
        exercise(mesh, node, true);
      }
    }
  }

  /// Times this close, as a share, are the same.
  static constexpr double rounding = 2e-9;
  const Model& model_;
  const payoffs::American& option_;
  int refinement_;
  const Execution& execution_;
  double expiry_ = 0;
  std::vector<double> dates_, stops_;
  Field<double> value_;
};

}  // namespace

double price_on_mesh(const Model& model, const payoffs::American& option, int refinement, const Execution& execution) {
  check(model, option);
  require(refinement >= 1 && refinement <= 16, "the refinement must be from 1 to 16");
  return Exercise(model, option, refinement, execution).price();
}

Price price_with_exercise(const Model& model, const payoffs::American& option, const Execution& execution) {
  const int coarse = model.prior().factors == 1 ? 2 : 1;  // with two, the next level would cost 32 times as much
  const double fine = price_on_mesh(model, option, 2 * coarse, execution);
  const double step = (fine - price_on_mesh(model, option, coarse, execution)) / 3;
  return {fine + step, std::abs(step)};
}

}  // namespace msb
