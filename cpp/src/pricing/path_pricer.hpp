// Runs paths through the claims of a book.
#pragma once

#include "pricing/barrier_hedge.hpp"
#include "pricing/sampler.hpp"

namespace msb {

class PathPricer {
 public:
  /// The columns are the payoffs, in order, and then the gains of any hedges.
  PathPricer(const Model& model, std::vector<Payoff> payoffs, const PricingOptions& options);

  /// Adds hedges for the barriers among the first `payoffs`, unless those are too many.
  void add_hedges(int payoffs, const Execution& execution);
  void drop_hedge(int number) { hedges_.erase(hedges_.begin() + number); }
  int hedges() const noexcept { return static_cast<int>(hedges_.size()); }
  /// The column of the payoff that a hedge is for.
  int hedged(int number) const noexcept { return hedges_[number].first; }

  /// Consecutive paths. Column k of path p is values[k * stride + p].
  struct Batch {
    std::uint64_t first_path;
    std::int64_t paths, stride;
    const double *values, *weights;
  };
  /// Hands the paths over in order, on the calling thread. A `pilot` is independent of all other paths.
  void run(std::uint64_t first_path, std::int64_t paths, bool pilot, const Execution& execution,
           const std::function<void(const Batch&)>& take) const;

  /// See Pricer::add_scores.
  void add_scores(std::uint64_t first_path, std::int64_t paths, const double* amounts, int batches,
                  const std::vector<float*>& sums, const Execution& execution) const;

  int claims() const noexcept { return static_cast<int>(claims_.size()); }
  int columns() const noexcept { return claims() + hedges(); }
  int steps() const noexcept { return static_cast<int>(schedule_.steps.size()); }

 private:
  struct Worker;
  struct Storage;
  struct Event {
    int claim, number;
  };
  /// A claim that watches the steps numbered below `until`.
  struct Watcher {
    int claim, until;
  };

  void run_block(Worker& worker, std::uint64_t first_path, std::int64_t offset, const Storage& storage) const noexcept;
  std::int64_t batch_paths(std::int64_t paths, int threads) const;

  const Model* model_;
  std::vector<Payoff> payoffs_;
  std::vector<Claim> claims_;
  std::vector<double> stops_;
  Schedule schedule_;
  SamplingPlan plan_, pilot_plan_;
  /// For each stop.
  std::vector<std::vector<Event>> events_;
  std::vector<double> risky_, escrows_, discounts_;
  std::vector<Watcher> watchers_;
  /// For each step: in its middle, and at its end.
  std::vector<float> step_discounts_, end_discounts_;
  std::vector<std::pair<int, BarrierHedge>> hedges_;
};

}  // namespace msb
