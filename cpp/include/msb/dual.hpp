#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "msb/execution.hpp"
#include "msb/field.hpp"
#include "msb/jump.hpp"
#include "msb/simulate.hpp"
#include "msb/solver.hpp"
#include "msb/timeline.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// The stretch of time up to one expiry, and the quotes that expire then.
struct Interval {
  Solver solver;
  /// What each quote pays, as a column. They do not depend on the factor, so `payoffs.y` is 1.
  Field<double> payoffs;
  /// As in BackwardProblem.
  double cap = no_cap;
  /// [quote], or empty: what it also pays for each unit of the realised variance of ln S since time 0.
  std::vector<double> accruals{};
  /// Just after the quotes have expired, or null. A caller's own must keep the nodes of the mesh.
  std::shared_ptr<const Event> event{};
  /// The prior's law of a jump with which the interval begins. Its square counts in the variance that quotes accrue.
  std::optional<JumpLaw> jump{};
};

/// The diffusion of least entropy for given multipliers.
struct Evaluation {
  /// E[u] at the start: the entropy, as capped, plus the multipliers times the prices.
  double value = 0;
  /// Of all quotes, interval by interval: the value's gradient in the multipliers.
  std::vector<double> prices;
  /// The part of the value that events cost.
  double event_cost = 0;

  struct Solved {
    /// The added drift, as a Span holds it; and [step][layer][x][y], the mass in the middle of each step.
    std::shared_ptr<const std::vector<float>> drift;
    std::vector<float> occupation;
    /// At the expiry, before its event.
    Field<float> mass;
    /// What the interval adds to the relative entropy and to E[int vol^2 dt].
    double entropy = 0, variance = 0;
    std::shared_ptr<const Event> event;
    std::shared_ptr<const Event> jump{};
    /// Of the layers of `mass`: how many nodes the variance has, and how many a second factor.
    int variances = 1, z = 1;
    /// With Poisson jumps: their tilt, and their part of `entropy`.
    std::shared_ptr<const Tilt> tilt{};
    double jump_entropy = 0;
  };
  std::vector<Solved> intervals;

  /// [cell][x][z and y], as a Jump holds them, on the mesh before: the law of the jump with which an interval begins.
  const Field<float>& jump_chances(int interval) const;

  /// Whether the solves held together. A drift too violent for the mesh shows as mass of both signs.
  bool plausible() const noexcept;
};

/// A Hessian whose storage is linear in the number of expiries. Later expiries reach earlier ones only through a
/// hundred or so tangents, so the intervals fall into blocks, in the order of time.
struct HessianBlock {
  /// Its intervals are [begin, end), and have `size` unknowns.
  int begin = 0, end = 0, size = 0;
  /// Both act on those unknowns, followed by what the next block hands this one. The Hessian is the sum of the
  /// quadratic `form`s; `handed` gives what this block hands to the one before.
  Matrix form, handed;
};

/// The dual of least-entropy calibration on a chain of intervals, each with its own mesh.
///
/// The multipliers w that reprice quotes q maximise the concave function `evaluate(w).value` - w . q. Quotes are
/// numbered through all intervals. Immutable, so threads may share it. Bad arguments throw std::invalid_argument.
class Dual {
 public:
  /// The chain begins at the prior's initial point, or with the masses `start`, which have accrued `variance`.
  explicit Dual(std::vector<Interval> intervals, std::optional<Field<float>> start = {}, double variance = 0);

  const std::vector<Interval>& intervals() const noexcept { return intervals_; }
  int quotes() const noexcept { return first_quotes_.back(); }

  /// One backward solve finds the drift, and one forward solve prices every quote under it.
  Evaluation evaluate(const std::vector<double>& multipliers, const Execution& execution = {}) const;
  /// The same for the paper's sequential method, in which the drift up to each expiry is blind to later quotes.
  Evaluation evaluate_sequentially(const std::vector<double>& multipliers, const Execution& execution = {}) const;
  /// The forward solve alone, under one drift for each interval; with none, under the prior. Jumps keep the
  /// prior's law, and the value is left at 0.
  Evaluation price(std::vector<std::vector<float>> drifts = {}, const Execution& execution = {}) const;

  /// Minus the value's second derivative in the multipliers, at a point that `evaluate` gave.
  Matrix hessian(const Evaluation& point, const Execution& execution = {}) const;
  /// The same along the columns of `bases`, one [quote][unknown] for each interval. `ridges`, each [unknown][unknown],
  /// are the positive curvature that the caller will add, beside which directions count as negligible. Unless `exact`,
  /// meshes are coarse and tangents compressed: the cost is then linear in the expiries, and the error a factor of 1.5.
  std::vector<HessianBlock> hessian(const Evaluation& point, const std::vector<Matrix>& bases,
                                    const std::vector<Matrix>& ridges, bool exact,
                                    const Execution& execution = {}) const;

  /// The prices of all quotes under signed masses that are added on the way, at a point that `evaluate` gave: for each
  /// interval a ForwardProblem::source or null, and for the jump with which it begins the derivatives of some price in
  /// its chances, or null. Vegas are made of these.
  std::vector<double> responses(const Evaluation& point, const std::vector<const float*>& sources,
                                const std::vector<const float*>& jump_scores, const Execution& execution = {}) const;
  /// The same with Poisson jumps. For each interval, `tilt_scores` has null or the derivatives of the price in its
  /// tilt: in the potential, [stage][layer][x][y], and then in the costs.
  std::vector<double> responses(const Evaluation& point, const std::vector<const float*>& sources,
                                const std::vector<const float*>& jump_scores,
                                const std::vector<const float*>& tilt_scores, const Execution& execution) const;

  /// What Measure::prior_hedge needs. Unless `joint`, the drift up to each expiry is blind to later quotes.
  std::vector<HedgeTables> hedges(const std::vector<double>& multipliers, bool joint = true,
                                  const Execution& execution = {}) const;

 private:
  Evaluation sweep_back(const std::vector<double>& multipliers, bool joint, std::vector<HedgeTables>* hedges,
                        const Execution& execution) const;
  void sweep_forward(Evaluation& point, Law<float> law, const std::vector<const float*>& sources,
                     const std::vector<const float*>& tilt_scores, const Execution& execution) const;
  /// With the events that `point` holds, and at(k), the diffusion of each interval and what else happens at its end.
  Timeline timeline(const Evaluation& point, const std::function<Timeline(int)>& at) const;
  /// A point that holds the prior's events.
  Evaluation with_events(const double* multipliers) const;
  void check(const Evaluation& point) const;

  std::vector<Interval> intervals_;
  /// Into each interval: its jump, and then the change of mesh. Either may be null.
  std::vector<std::shared_ptr<const Event>> jumps_;
  std::vector<std::shared_ptr<const Event>> remeshes_;
  std::vector<int> first_quotes_;
  Field<float> start_;
  double variance_;
};

}  // namespace msb
#pragma GCC visibility pop
