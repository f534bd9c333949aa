// Jumps of the spot at random times. docs/jumps.md has the model.
#pragma once

#include <vector>

#include "msb/axis.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// Under the prior, x jumps by sizes[j] at the rate rates[j] level(t) pace(y) a year. Its drift falls by the sum of
/// those rates times e^size - 1, so the spot stays a martingale. With no sizes there are no jumps.
struct PoissonJumps {
  /// At most 64, increasing.
  std::vector<double> sizes = {}, rates = {};
  /// level(t) is levels[k] up to times[k], and the last of them beyond. With none it is 1.
  std::vector<double> times = {}, levels = {};
  /// pace(y) on the nodes of this axis. With no values it is 1.
  Axis y = {};
  std::vector<float> paces = {};
  /// A calibration minimises the drift's entropy plus the jumps' divided by this.
  double drift_weight = 1;

  bool empty() const noexcept { return sizes.empty(); }
  /// At a time where the level changes, it has the later value.
  double level(double time) const noexcept;
  /// The integral of the level.
  double exposure(double from, double to) const noexcept;
  double pace(double factor) const noexcept;
  /// The sums of the rates, and of the rates times e^size - 1.
  double total() const noexcept;
  double compensator() const noexcept;

  /// Throws std::invalid_argument unless it is as described.
  void check() const;
};

/// How a calibration changes the rates of the jumps on one mesh. docs/model-file.md gives the rates that follow.
struct Tilt {
  /// [stage][2][layer][x][y]: the potential, and the hedge that keeps the compensator. A stage's tables hold up to half
  /// way to the stages before and after it. With none, the rates are the prior's.
  std::vector<float> tables = {};
  /// [layer][2]: what the potential gains for a jump's square, and for its 2 (r - ln(1 + r)).
  std::vector<double> costs = {};
  /// The total rate stays below this multiple of the prior's.
  double limit = 2;
  /// Under cash dividends, a jump moves only the share 1 / (1 + cash e^-x) of the spot.
  double cash = 0;
  /// The most steps from one stage to the next, as `jump_stages` takes it.
  int stride = 1;

  bool empty() const noexcept { return tables.empty(); }
};

/// The times, by their numbers from 0 to `steps`, at which a solve has a stage of jumps. They are spread evenly, and
/// are as few as leaves at most `stride` steps between two.
std::vector<int> jump_stages(int steps, int stride);

}  // namespace msb
#pragma GCC visibility pop
