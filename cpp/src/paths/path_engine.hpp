// Runs blocks of paths through a schedule of steps. What is kept of them is the caller's business.
#pragma once

#include "base/team.hpp"
#include "model/span_jumps.hpp"
#include "msb/simulate.hpp"

namespace msb {

kernels::AxisMap map_of(const Axis& axis);
/// Completes a step whose length, lead and trail are set, under a prior with two factors.
void add_second_factor(const Prior& prior, kernels::PathStep& step);

/// A time at which the spot moves at once: by a jump, by a dividend that goes ex, or by both.
struct Instant {
  /// The two parts of S / S0 = risky e^x + escrow.
  struct Parts {
    double risky, escrow;
  };
  Parts before, after;
  /// Its number among the model's jumps, or -1.
  int jump;
  /// A step of no length just after it, by which what watches the steps sees where the spot has landed.
  kernels::PathStep landed;
};

/// The Poisson jumps of a half step, or of two that meet.
struct Leap {
  /// A step of no length at their time, for the tables and for what watches the steps.
  kernels::PathStep at;
  int span;
  /// Null under the prior's rates.
  const SpanJumps* jumps;
  /// That of the half step before, at a pace of 1.
  float compensator;
  /// A part of it under one of the tilt's tables.
  struct Piece {
    int stage;
    float exposure;
    const float* totals;
    /// Where it lies from the middle of one step, at 0, through their common end, at 1/2, to the middle of the next.
    float from, to;
  };
  std::vector<Piece> pieces;
  /// The number of that common end among the schedule's times.
  int node;
};

/// Where a draw adds the derivative, in its table, of the sum of amounts[path].
struct DrawScores {
  const float* amounts;
  float* table;
};

/// The steps of a simulation, with everything that the kernel needs for each.
class Schedule {
 public:
  /// Steps end at each of `stops`, where the factor is up to date; elsewhere only the spot is.
  Schedule(const Model& model, const std::vector<double>& stops, const SimulationOptions& options, bool track_maximum,
           bool track_minimum = false);
  Schedule(const Schedule&) = delete;
  Schedule& operator=(const Schedule&) = delete;

  /// A step of no length that holds the prior just before `time`.
  static kernels::PathStep instant_before(const Prior& prior, double time);

  std::vector<kernels::PathStep> steps;
  /// The times between which the steps run.
  std::vector<double> times;
  /// For each stop, how many steps lie before it.
  std::vector<int> reached;
  /// The instant on which a step ends, or null.
  const Instant* instant_after(const kernels::PathStep& step) const noexcept {
    return step.instant_number > 0 ? &instants_[step.instant_number - 1] : nullptr;
  }
  /// The Poisson jumps just before or `after` a step, or null.
  const Leap* leap(int number, bool after) const noexcept {
    return leaps_.empty() || leaps_[2 * number + int{after}].pieces.empty() ? nullptr
                                                                            : &leaps_[2 * number + int{after}];
  }

 private:
  void add_leaps(const Model& model);
  /// Sets the curves of a step that ends at `end`, and the instant that follows it.
  void add_step(const Model& model, kernels::PathStep step, double end);

  /// A stretch of a span with one table of the drift, which is that of the step `index` unless it is a mean.
  struct Piece {
    double from, to;
    std::size_t index;
    const float* table;
  };
  std::vector<Piece> pieces(const Span& span, const std::vector<double>& grid);
  /// Lets one half step of drift do for two, wherever steps on a grid share their table.
  void merge_half_steps(const Prior& prior);

  std::vector<std::vector<float>> mean_tables_;
  std::vector<Instant> instants_;
  std::vector<Leap> leaps_;
  /// How many of the model's ex-dates and jumps the steps have passed.
  std::size_t ex_dates_ = 0, jumps_ = 0;
  std::vector<std::vector<float>> levels_;
  std::vector<std::vector<int>> layers_;
};

/// The share of a path's Poisson jumps that it draws together with all other assets that have this seed.
struct CommonJumps {
  float share = 0;
  std::uint64_t seed = 0;
};

/// One thread's block of paths.
class PathWorker {
 public:
  PathWorker(const kernels::Table& table, const Model& model, std::uint64_t seed, CommonJumps common = {});

  /// Puts `count` <= block_paths paths, numbered from `first_path`, at time 0.
  void start(std::uint64_t first_path, int count) noexcept;
  /// Makes the step numbered `number`; steps must come in order. It uses normals 2 number and 2 number + 1.
  void advance(const kernels::PathStep& step, int number) noexcept;
  /// The third normals of that step, for a second factor. The caller may change them.
  float* draw_third(int number) noexcept;
  /// The step with the caller's normals, [2][block_paths], after any `draw_third`. The spot's normal is raised by the
  /// step's push, and by any `pushes`[path].
  void advance(const kernels::PathStep& step, int number, const float* normals, const float* pushes = nullptr) noexcept;
  /// Makes the jumps of a leap, and says whether there was one. Each step lies between two calls.
  bool leap(const Leap* leap, const DrawScores* scores = nullptr) noexcept;
  /// Takes the paths through the instant on which the last step ended.
  void cross(const Instant& instant, const DrawScores* scores = nullptr) noexcept;
  /// For the regimes that the last step drew, at the VIX expiry with this number.
  void score_regimes(int expiry, const DrawScores& scores) const noexcept;

  kernels::PathBlock block{};
  /// [path]: ln of the density of the asset's own measure over that of the paths. It is 0 without pushes.
  float* log_home;

 private:
  const float* pushed(const kernels::PathStep& step, const float* normals, const float* pushes) noexcept;
  void draw_regimes(int expiry) noexcept;
  void draw_jumps(const Instant& instant, const DrawScores* scores) noexcept;

  /// For each path: the expected jumps that are left until its next, and how many it has made.
  struct Clocks {
    Buffer<float> left{kernels::block_paths};
    Buffer<std::uint32_t> rung{kernels::block_paths};
  };
  void start_clocks() noexcept;
  void set_paces() noexcept;
  std::array<double, 4> next_draws(Clocks& clocks, std::uint32_t first, int p) noexcept;
  /// Makes the jumps of one path whose clock has run out at this total rate. Returns the rate where it lands.
  double jump(const Leap& leap, const Leap::Piece& piece, int p, double rate, const DrawScores* scores) noexcept;
  /// The depth, the time, and the uniform numbers for the node and the side of one of the common points.
  struct CommonPoint {
    double depth, time, for_node, for_side;
  };
  /// The earliest that is after a time, within the piece, and less deep than `reach`. If none is, its time is infinite.
  CommonPoint next_common(const Leap& leap, const Leap::Piece& piece, int p, double after, double reach) const noexcept;
  void jump_together(const Leap& leap, const Leap::Piece& piece, const float* rates) noexcept;
  void move(const kernels::PathStep& at, int p, double size) noexcept;
  void score_waits(const Leap& leap, const Leap::Piece& piece, const DrawScores& scores) noexcept;
  void add_score(const Leap& leap, const Leap::Piece& piece, std::size_t node, const NodeLaw& law, int outcome,
                 double amount, float* table) const noexcept;

  const kernels::Table* table_;
  const Model* model_;
  std::vector<TableAxes> jump_axes_, vix_axes_, span_axes_;
  Clocks clocks_, score_clocks_;
  CommonJumps common_;
  std::uint64_t seed_, first_path_ = 0;
  Buffer<float> storage_;
  float *normals_, *uniforms_, *thirds_, *pushed_, *first_points_;
};

Coordinates coordinates_on(const kernels::PathBlock& block, int path) noexcept;

/// out[path] = risky e^x + escrow.
void write_spots(const kernels::Table& table, const kernels::PathBlock& block, double risky, double escrow,
                 double* out) noexcept;

/// Writes blocks of paths out at given times.
class Recorder {
 public:
  /// The VIX is written too at its expiries up to `vix_until`.
  Recorder(const Model& model, const std::vector<double>& times, double vix_until);

  /// Writes a block, at the stop with this number, from path `offset` of arrays that are [time][paths].
  void write(const kernels::Table& table, const kernels::PathBlock& block, std::size_t number, std::int64_t offset,
             std::int64_t paths, const PathOutput& output) const noexcept;

  /// The times and those expiries, in order.
  std::vector<double> stops;

 private:
  const Model* model_;
  std::vector<double> times_, risky_, escrows_;
  std::vector<kernels::PathStep> moments_;
};

/// Calls body(offset of the block's first path, its paths, thread) for every block, and polls between batches of
/// blocks that take a small fraction of a second.
template <class Body>
void for_each_block(std::int64_t paths, std::size_t steps, const Execution& execution, const Body& body) {
  const Team team(execution);
  const std::int64_t blocks = (paths + kernels::block_paths - 1) / kernels::block_paths;
  const auto batch = team.size() * static_cast<std::int64_t>(1 + 8192 / (steps + 1));
  for (std::int64_t first = 0; first < blocks; first += batch) {
    poll(execution);
    team.each(static_cast<int>(std::min(batch, blocks - first)), [&](int task, int thread) {
      const std::int64_t offset = (first + task) * kernels::block_paths;
      body(offset, static_cast<int>(std::min<std::int64_t>(kernels::block_paths, paths - offset)), thread);
    });
  }
}

}  // namespace msb
