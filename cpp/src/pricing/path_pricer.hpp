// Runs paths through the claims of a book.
#pragma once

#include "pricing/aggregate.hpp"
#include "pricing/barrier_hedge.hpp"

namespace msb {

class PathPricer {
 public:
  /// The columns are the payoffs, in order, and then the gains of any hedges.
  PathPricer(const Model& model, std::vector<Payoff> payoffs, const PricingOptions& options);
  PathPricer(const Basket& basket, const std::vector<BasketPayoff>& payoffs, const PricingOptions& options);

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
  int steps() const noexcept { return count(schedule().steps); }
  /// The first asset's. Any others have the same times.
  const Schedule& schedule() const noexcept { return assets_->schedules.front(); }

 private:
  struct Worker;
  struct Storage;
  struct Event {
    int claim, number;
  };
  /// A claim that watches the steps numbered from `from` to below `until`.
  struct Watcher {
    int claim, from, until;
  };

  /// The model on which a claim is set up.
  const Model& model_of(int claim) const noexcept;
  /// Before the assets are scheduled, and after.
  Extremes add_claims();
  void add_dates(const PricingOptions& options);
  int steps_before(double date) const noexcept;

  void arrive(Worker& worker, std::size_t stop, std::int64_t offset, const Storage& storage) const noexcept;
  void make_step(Worker& worker, int number, std::int64_t offset, const Storage& storage) const noexcept;
  /// What the paths have just been through, in the order of a step.
  enum class Phase { leap_before, diffusion, leap_after, instant };
  /// The step by which an asset's paths are seen then.
  kernels::PathStep seen_by(int asset, int number, Phase phase) const noexcept;
  void follow_aggregates(Worker& worker, int number, Phase phase) const noexcept;
  void run_block(Worker& worker, std::uint64_t first_path, std::int64_t offset, const Storage& storage) const noexcept;
  std::int64_t batch_paths(std::int64_t paths, int threads) const;

  const Model* model_;
  std::vector<Payoff> payoffs_;
  /// In a basket: the aggregates that claims are on, and for each claim the number of its own.
  std::deque<Aggregate> aggregates_;
  std::vector<int> aggregate_numbers_;
  std::vector<Claim> claims_;
  std::vector<double> stops_;
  std::unique_ptr<const Assets> assets_;
  std::vector<SamplingPlan> plans_, pilot_plans_;
  /// For each stop.
  std::vector<std::vector<Event>> events_;
  std::vector<double> discounts_;
  /// [stop][asset].
  std::vector<double> risky_, escrows_;
  std::vector<Watcher> watchers_;
  /// For each step: in its middle, and at its end.
  std::vector<float> step_discounts_, end_discounts_;
  std::vector<std::pair<int, BarrierHedge>> hedges_;
};

}  // namespace msb
