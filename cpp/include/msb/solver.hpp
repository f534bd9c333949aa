#pragma once

#include <limits>
#include <memory>
#include <vector>

#include "msb/execution.hpp"
#include "msb/prior.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// The state that the layers of (x, y) slices stand for.
enum class State {
  none,      ///< slices that do not interact; usually just one
  variance,  ///< slice l holds the accumulated variance `levels[l]`
  maximum,   ///< slice l holds the paths whose running maximum has reached levels[l - 1] but not levels[l]
  range,     ///< slice l holds the paths for which corridors[l] is the first that they have never left
  factor,    ///< slice l holds the second factor `levels[l]`; a prior has two factors just if its meshes have one
  product,   ///< any of these together, with layers numbered [regime][corridor][variance][second factor]
};

/// Two levels of ln(S / S0). As a corridor, it is left on reaching either; an infinite one is no barrier.
struct Range {
  double lower = 0, upper = 0;

  friend bool operator==(const Range& a, const Range& b) noexcept { return a.lower == b.lower && a.upper == b.upper; }
};

/// The nodes of one stretch of time. A field on it is laid out [layer][x][y].
struct Mesh {
  std::vector<double> times;
  /// Nodes of ln(S / F(t)) + shift(t). Both ends absorb. A single node drops the spot from the problem.
  std::vector<double> x;
  /// Nodes of the factor, from the prior's lower bound to its upper one.
  std::vector<double> y;
  /// shift(t) at each of `times`; empty for none. ln(F(t) / S0) makes a fixed barrier a fixed node.
  std::vector<double> shift;
  State state = State::none;
  int layers = 1;
  /// State::variance: one per layer, from 0 up. State::maximum: one fewer, each an inner node of `x`.
  /// State::range: the finite ends of the corridors, increasing, each an inner node too.
  /// A barrier on or beyond an end of `x` is one that no path meets on this mesh.
  /// State::factor: one per layer and at least five. The second factor reflects at the first and the last.
  std::vector<double> levels;
  /// State::range: one per layer, each around 0, by rising upper and then falling lower end. The last has no barriers,
  /// and the overlap of any two is among them.
  std::vector<Range> corridors = {};
  /// State::product: the nodes of the accumulated variance and of the second factor, each empty if there is none.
  /// `levels` and `corridors` are then those of a range, or empty, and what is left of `layers` counts the regimes.
  std::vector<double> variances = {}, z = {};
  /// With cash dividends of the value D: x is ln((S - D) / S0), so a barrier at the level b lies at ln(e^b - escrow).
  double escrow = 0;
  /// D / (F - D) over each step, or empty. Variance is that of ln S, which has only a part of the vol of x.
  std::vector<double> cash = {};
  /// Whether a Poisson jump past an end of `x` ends the path there. Otherwise it is a shorter jump, to that end.
  bool ends_are_barriers = false;
  /// The most steps between two stages of Poisson jumps.
  int jump_stride = 1;
};

/// No limit on the added drift.
constexpr double no_cap = std::numeric_limits<double>::infinity();

struct BackwardProblem {
  /// The added drift stays below cap sqrt(g), g = (1 - rho^2) diffusion^2: a limit on the market price of vol risk.
  double cap = no_cap;
  /// [layer], or null: a running cost of this times vol^2.
  const double* variance_cost = nullptr;
  /// Out, [step][layer][x][y]: the added drift, which is constant over each step. With a second factor it is
  /// [step][2][layer][x][y], for y and then for z, and `cap` limits the length of both prices of risk together.
  float* drift = nullptr;
  /// Out, like `drift`, or null: the paper's hedge, as the amount Delta S held in the underlying.
  float* hedge = nullptr;
  /// Out: the tilt of the prior's Poisson jumps. If it is null they keep their rates.
  Tilt* tilt = nullptr;
  /// [layer], or null: the part of `variance_cost` for which a jump counts as in a log contract, and not by its square.
  const double* log_contract_cost = nullptr;
};

struct ForwardProblem {
  /// As in BackwardProblem, or null for the prior itself.
  const float* drift = nullptr;
  /// Equal parts into which each step is cut.
  int substeps = 1;
  /// Out, [step][layer][x][y], or null: the mass at each node in the middle of each step.
  float* occupation = nullptr;
  /// Out, [step][layer], or null: the relative entropy and the expected variance that each step adds.
  double* entropy = nullptr;
  double* variance = nullptr;
  /// [step][layer][x][y], or null: masses that are added during each step, half before it and half after.
  const float* source = nullptr;
  /// Of the prior's Poisson jumps, or null. Their entropy and their squares count in the two totals above.
  const Tilt* tilt = nullptr;
  /// Or null: it gains the part of the entropy that is the jumps'.
  double* jump_entropy = nullptr;
  /// [stage][layer][x][y], or null: masses that are added half before and half after each stage of jumps.
  const float* jump_source = nullptr;
};

template <class T>
struct TangentProblem {
  int columns = 0;
  const float* drift = nullptr;  ///< as in ForwardProblem
  double cap = no_cap;           ///< the cap under which `drift` was found
  /// [layer][column], or null: a running payoff of this times vol^2.
  const double* variance_cost = nullptr;
  /// Both or neither. `hessian`, [column][column], receives int E[g (D_j)_y (D_k)_y] dt, damped where the cap
  /// binds, which is minus the dual's Hessian. A layer of a range is then solved only back to its first occupation.
  const float* occupation = nullptr;
  double* hessian = nullptr;
  /// Out, [step][layer][x][y][column], or null: the tangents in the middle of each step.
  T* history = nullptr;
  const Tilt* tilt = nullptr;                 ///< as in ForwardProblem
  const double* log_contract_cost = nullptr;  ///< [layer][column], as in BackwardProblem
  /// If positive, the jumps' part of the Hessian is summed over so many nodes in y for each in x, picked by their mass.
  int jump_samples = 0;
};

/// Hundsdorfer-Verwer ADI solves on one mesh, all with the same discrete generator. docs/method.md has the scheme.
///
/// Differences are taken in S, so S is a martingale on the mesh to round-off. A solver is immutable, and may be
/// used from many threads. Bad arguments throw std::invalid_argument. T is float or double.
class Solver {
 public:
  Solver(std::shared_ptr<const Prior> prior, Mesh mesh);

  const Mesh& mesh() const noexcept;
  const std::shared_ptr<const Prior>& prior() const noexcept;

  /// Solves u_t + L u - g u_y^2 / 2 = 0 from the last time back to the first, in place.
  void backward(double* value, const BackwardProblem& problem, const Execution& execution = {}) const;

  /// Carries the mass at each node from the first time to the last, in place: the exact transpose of `tangents`.
  template <class T>
  void forward(T* mass, const ForwardProblem& problem, const Execution& execution = {}) const;

  /// Takes expectations of many payoffs at once, from the last time back to the first, under the given drift.
  /// `fields` is [layer][x][y][column].
  template <class T>
  void tangents(T* fields, const TangentProblem<T>& problem, const Execution& execution = {}) const;

  struct [[gnu::visibility("hidden")]] Grid;

 private:
  std::shared_ptr<const Grid> grid_;
};

}  // namespace msb
#pragma GCC visibility pop
