#pragma once

#include <vector>

#include "msb/execution.hpp"
#include "msb/field.hpp"
#include "msb/model.hpp"
#include "msb/solver.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// The parts into which each step, and each cell in x and in the factors, is cut.
struct Refinement {
  int time = 1, x = 1, y = 1;
};

/// The law of a diffusion at the last time of a solver's mesh.
struct Density {
  int span;  ///< which holds that time
  Solver solver;
  Field<float> mass;
  /// Up to that time: the entropy relative to the prior, and the expected realised variance of ln S.
  double entropy, variance;
};

/// Reprices a diffusion from its tables alone, by forward solves on its own meshes, refined. The error is of second
/// order in the refinement. Immutable, so threads may share it. Bad arguments throw std::invalid_argument.
class ForwardDensity {
 public:
  /// Without the `added` drift, the laws are the prior's. A model calibrated to variance alone has no nodes in the
  /// spot, and is given some if `with_spot`.
  explicit ForwardDensity(Model model, Refinement refinement = {}, bool added = true, bool with_spot = true);

  /// The laws at the ends of the spans up to number `last`: from the first, or from the one after `known`.
  /// Each is that before any jump at its time.
  std::vector<Density> at_expiries(int last, const Density* known = nullptr, const Execution& execution = {}) const;
  /// The law at any time in (0, horizon], after any jump then. `known` is that at the end of an earlier span, or null.
  Density at(double time, const Density* known = nullptr, const Execution& execution = {}) const;

 private:
  /// The laws at the ends of the spans after `known`, of which the one numbered `last` ends at `time`.
  std::vector<Density> until(int last, double time, const Density* known, const Execution& execution) const;

  Model model_;
  Refinement refinement_;
  bool added_;
  std::vector<Axis> spot_axes_;
};

/// The law of the VIX at the end of a span where it expires: a probability for each of the increasing `levels`, in
/// index points, which prices exactly any payoff that is linear between them.
std::vector<double> vix_distribution(const Model& model, const Density& density, const std::vector<double>& levels,
                                     const Execution& execution = {});

/// The model's tables of the VIX, with the VIX that its drift gives, or without `added` its prior. That is extrapolated
/// from the model's meshes and ones twice as fine, and lies on the finer.
std::vector<VixTable> own_vix(const Model& model, bool added = true, const Execution& execution = {});

/// The paths that stay between two barriers.
struct Survivors {
  /// Nodes of ln(S / S0), and the probability of being alive on each at the expiry.
  std::vector<double> x, mass;
  /// The value today of 1 paid at the hit.
  double hit = 0;
};

/// `lower` and `upper` are levels of S / S0, which may be 0 and infinity. They are watched on `dates`, or with none
/// continuously. Every step and cell is cut into `refinement`.
Survivors survivors(const Model& model, double lower, double upper, double expiry, const std::vector<double>& dates,
                    int refinement, const Execution& execution = {});
/// The same for barriers that are watched continuously from `start` to `end`, which is the expiry at the latest.
Survivors window_survivors(const Model& model, double lower, double upper, double expiry, double start, double end,
                           int refinement, const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
