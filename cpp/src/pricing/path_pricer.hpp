// Runs paths through the claims of a book.
#pragma once

#include "pricing/aggregate.hpp"
#include "pricing/barrier_hedge.hpp"

namespace msb {

class PathPricer {
 public:
  /// The columns are the payoffs, in order, and then the gains of any hedges. Those on one model are of its asset 0.
  PathPricer(const Model& model, const std::vector<BasketPayoff>& payoffs, const PricingOptions& options);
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
                  const std::vector<float*>& sums, const Execution& execution, int asset) const;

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

  /// What claims take for their spot: that of a member or of an aggregate, or for a custom one those of `each` member.
  struct View {
    /// The model on which they are set up.
    const Model* model;
    /// Each is -1 unless it is what they read.
    int member, aggregate;
    /// Whether they pay in the member's own currency.
    bool at_home = false;
    std::vector<int> each = {};
    /// The number of its entry in `discounts_`.
    int curve = 0;
  };
  /// Of one curve: at each stop, and for each step in its middle and at its end.
  struct Discounts {
    std::vector<double> stops;
    std::vector<float> middles, ends;
  };

  /// Adds the payoff, and its view unless an earlier one has the same. `basket` is null for one model.
  void add_payoff(const Basket* basket, const BasketPayoff& payoff);
  const View& view_of(int claim) const noexcept { return views_[view_numbers_[claim]]; }
  /// The models whose paths a custom payoff reads.
  std::vector<const Model*> recorded_models(int claim) const;
  /// Before the assets are scheduled, and after.
  Extremes add_claims();
  void add_dates(const PricingOptions& options);
  int steps_before(double date) const noexcept;

  void arrive(Worker& worker, std::size_t stop, std::int64_t offset, const Storage& storage) const noexcept;
  void make_step(Worker& worker, int number, std::int64_t offset, const Storage& storage) const noexcept;
  /// What the paths have just been through, in the order of a step.
  enum class Phase { leap_before, diffusion, leap_after, instant };
  /// Whether the paths of one schedule have jumped then, when those of some asset have.
  static bool has_moved(const Schedule& own, int number, Phase phase) noexcept;
  /// The step by which an asset's paths are seen then.
  kernels::PathStep seen_by(int asset, int number, Phase phase) const noexcept;
  void follow_aggregates(Worker& worker, int number, Phase phase) const noexcept;
  /// Calls the custom payoffs, and takes those that pay at home to their own measure.
  void finish_batch(const Storage& storage) const;
  void run_block(Worker& worker, std::uint64_t first_path, std::int64_t offset, const Storage& storage) const noexcept;
  std::int64_t batch_paths(std::int64_t paths, int threads) const;

  const Model* model_;
  std::vector<Payoff> payoffs_;
  std::vector<View> views_;
  /// For each claim.
  std::vector<int> view_numbers_;
  /// What the views point to.
  std::deque<Aggregate> aggregates_;
  std::deque<Model> homes_;
  std::vector<Claim> claims_;
  std::vector<double> stops_;
  std::unique_ptr<const Assets> assets_;
  std::vector<SamplingPlan> plans_, pilot_plans_;
  /// For each stop.
  std::vector<std::vector<Event>> events_;
  std::vector<Discounts> discounts_;
  /// [stop][member].
  std::vector<double> risky_, escrows_;
  std::vector<Watcher> watchers_;
  std::vector<std::pair<int, BarrierHedge>> hedges_;
};

}  // namespace msb
