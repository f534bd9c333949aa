// The derivatives of a price in a model's tables, by the likelihood ratio.
#include "pricing/path_pricer.hpp"

namespace msb {
namespace {

using kernels::block_paths;

/// Where a table's sums begin, and how far on those of the next batch do.
struct Target {
  float* first = nullptr;
  std::size_t stride = 0;

  float* of(std::uint64_t batch) const noexcept { return first + batch * stride; }
};

/// For one step: its drift, the tilt of any Poisson jumps, and any jump or draw of a regime at its end.
struct Targets {
  Target drift, tilt, jump, regimes;
};

std::vector<Targets> targets_of(const Model& model, const Schedule& schedule, const std::vector<float*>& sums) {
  const std::size_t spans = model.spans().size(), jumps = model.jumps().size();
  const std::size_t first_tilt = spans + jumps + model.vix().size(), tilts = model.prior().poisson.empty() ? 0 : spans;
  require(sums.size() == first_tilt + tilts,
          "scores need an entry for each span, jump and VIX expiry, and with Poisson jumps another for each span");
  const auto target = [&](std::size_t entry, std::size_t size) -> Target {
    require(sums[entry] != nullptr, "scores need sums for every table that the paths reach");
    return {sums[entry], size};
  };
  std::vector<Targets> all(schedule.steps.size());
  for (std::size_t k = 0, number = 0; number < all.size(); ++number) {
    const kernels::PathStep& step = schedule.steps[number];
    while (schedule.times[number] >= model.spans()[k]->times.back()) ++k;
    const std::vector<float>& drift = model.spans()[k]->drift;
    require(step.added.values >= drift.data() && step.added.values < drift.data() + drift.size(),
            "scores need the model's own steps, not a grid");
    all[number].drift = target(k, drift.size());
    all[number].drift.first += step.added.values - drift.data();
    if (const Tilt& tilt = model.spans()[k]->tilt; !tilt.empty()) {
      all[number].tilt = target(first_tilt + k, tilt.tables.size() / 2 + tilt.costs.size());
    }
    if (const Instant* instant = schedule.instant_after(step); instant != nullptr && instant->jump >= 0) {
      all[number].jump = target(spans + instant->jump, model.jumps()[instant->jump].chances.size());
    }
    if (const int n = step.vix_number - 1; n >= 0)
      all[number].regimes = target(spans + jumps + n, model.vix()[n].chances.size());
  }
  return all;
}

}  // namespace

void PathPricer::add_scores(std::uint64_t first_path, std::int64_t paths, const double* amounts, int batches,
                            const std::vector<float*>& sums, const Execution& execution) const {
  require(assets_->basket == nullptr, "a basket has no scores");
  require(first_path % block_paths == 0 && batches >= 1, "scores need a first path that begins a block, and a batch");
  const std::vector<Targets> targets = targets_of(*model_, schedule(), sums);
  const int threads = execution.thread_count();
  const kernels::Table& table = kernels_for(execution);
  auto workers = several<AssetPaths>(threads, table, *assets_, plans_);
  const auto buffers = several<Buffer<float>>(threads, block_paths);
  // No two blocks of a round share a batch, so each sum grows in the order of the paths.
  const std::int64_t round = std::min(batches, threads * (1 + 4096 / (steps() + 1))) * std::int64_t{block_paths};
  for (std::int64_t done = 0; done < paths; done += round) {
    for_each_block(std::min(round, paths - done), steps(), execution, [&](std::int64_t offset, int size, int thread) {
      const std::uint64_t first = first_path + done + offset, batch = first / block_paths % batches;
      float* own = buffers[thread].data();
      std::fill(std::copy_n(amounts + done + offset, size, own), own + block_paths, 0.0F);
      workers[thread].start(first, block_paths);
      PathWorker& worker = workers[thread].workers[0];
      kernels::PathBlock before = worker.block;
      for (int number = 0; number < steps(); ++number) {
        const kernels::PathStep& step = schedule().steps[number];
        const DrawScores of_tilt{own, targets[number].tilt.of(batch)};
        worker.leap(schedule().leap(number, false), &of_tilt);
        before.z = workers[thread].draw(number);
        before.w = before.z + block_paths;
        before.v = worker.block.v;
        table.pricing.score(step, before, own, targets[number].drift.of(batch));
        workers[thread].advance(number);
        worker.leap(schedule().leap(number, true), &of_tilt);
        if (step.vix_number > 0) worker.score_regimes(step.vix_number - 1, {own, targets[number].regimes.of(batch)});
        const DrawScores scores{own, targets[number].jump.of(batch)};
        if (const Instant* instant = schedule().instant_after(step)) worker.cross(*instant, &scores);
      }
    });
  }
}

}  // namespace msb
