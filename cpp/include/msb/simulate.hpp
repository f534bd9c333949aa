#pragma once

#include <cstdint>
#include <vector>

#include "msb/execution.hpp"
#include "msb/model.hpp"

#pragma GCC visibility push(default)
namespace msb {

enum class Scheme {
  strang,  ///< second weak order: half a step of drift, the noise, half a step of drift
  euler,   ///< log-Euler, first order
};

enum class Measure {
  calibrated,
  prior,        ///< paths of the prior, with Girsanov's weights
  prior_hedge,  ///< paths of the prior, with the paper's weights exp(-f - int Delta dS); for one factor only
};

/// What the paper's weights need on one span, from Solver::backward: tables on the axes of the span's drift.
struct HedgeTables {
  std::vector<float> hedge;               ///< [step][layer][x][y]
  std::vector<float> first_value;         ///< [layer][x][y]: u at the span's first time
  std::vector<float> last_value;          ///< u at its last time, with the potential of that expiry
  std::vector<float> variance_cost = {};  ///< [regime], or empty: the running cost, as in BackwardProblem
};

struct SimulationOptions {
  std::int64_t paths = 100'000;
  std::uint64_t seed = 0;
  /// Paths are numbered from here. A path depends on its number, the seed and the steps alone.
  std::uint64_t first_path = 0;
  Scheme scheme = Scheme::strang;
  Measure measure = Measure::calibrated;
  /// No step is longer than its inverse. 0 chooses steps from the prior's time scales. Steps also end at every
  /// time asked for, and wherever a coefficient jumps.
  double steps_per_year = 0;
  /// Measure::prior_hedge only: one for each span.
  const std::vector<HedgeTables>* hedges = nullptr;
  /// If not empty, steps end at these increasing times in place of the model's own, so that two models can share their
  /// draws. A step that covers several tables of the drift takes their mean. Only under the calibrated measure.
  std::vector<double> grid = {};
};

/// Where to write paths. Each is [time][path], or null if it is not wanted.
struct PathOutput {
  double* spot = nullptr;
  double* vol = nullptr;            ///< of the spot, which an escrow of cash dividends makes lower than that of x
  double* factor = nullptr;         ///< y, or of two factors X_1
  double* variance = nullptr;       ///< int vol^2 dt, plus the squared log moves of jumps but not of dividends
  double* maximum = nullptr;        ///< of the spot in continuous time, by a Brownian bridge within each step
  double* log_weight = nullptr;     ///< [path]: ln(dP / dP0), or 0 under the calibrated measure
  double* vix = nullptr;            ///< [VIX expiry][path], at all of Model::vix whatever the times
  double* minimum = nullptr;        ///< like `maximum`
  double* second_factor = nullptr;  ///< X_2, or 0 if there is none
};

/// Simulates the model at the increasing `times` in [0, horizon]. Memory does not grow with the number of paths
/// beyond the output. Returns the number of steps that each path made. Throws std::invalid_argument on bad options.
int simulate(const Model& model, const std::vector<double>& times, const SimulationOptions& options,
             const PathOutput& output, const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
