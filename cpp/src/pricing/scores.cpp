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
    const double middle = (schedule.times[number] + schedule.times[number + 1]) / 2;
    while (schedule.times[number] >= model.spans()[k]->times.back()) ++k;
    // A step of a grid may cover several tables. The one that holds its middle stands for them all.
    const Span& span = *model.spans()[k];
    const auto table = std::upper_bound(span.times.begin() + 1, span.times.end() - 1, middle) - span.times.begin() - 1;
    all[number].drift = target(k, span.drift.size());
    all[number].drift.first += table * span.step_size();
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
                            const std::vector<float*>& sums, const Execution& execution, int asset) const {
  require(asset >= 0 && asset < count(plans_), "scores need the number of one of the assets");
  const Schedule& own_steps = assets_->schedules[asset];
  const Model& model = *assets_->models[asset];
  require(assets_->basket == nullptr || assets_->basket->common_jumps() < 1 || model.prior().poisson.empty(),
          "scores need some of the jumps to be an asset's own");
  require(first_path % block_paths == 0 && batches >= 1, "scores need a first path that begins a block, and a batch");
  const std::vector<Targets> targets = targets_of(model, own_steps, sums);
  const int threads = execution.thread_count();
  const kernels::Table& table = kernels_for(execution);
  auto workers = several<AssetPaths>(threads, table, *assets_, plans_, asset);
  const auto buffers = several<Buffer<float>>(threads, block_paths);
  // No two blocks of a round share a batch, so each sum grows in the order of the paths.
  const std::int64_t round = std::min(batches, threads * (1 + 4096 / (steps() + 1))) * std::int64_t{block_paths};
  for (std::int64_t done = 0; done < paths; done += round) {
    for_each_block(std::min(round, paths - done), steps(), execution, [&](std::int64_t offset, int size, int thread) {
      const std::uint64_t first = first_path + done + offset, batch = first / block_paths % batches;
      float* own = buffers[thread].data();
      std::fill(std::copy_n(amounts + done + offset, size, own), own + block_paths, 0.0F);
      AssetPaths& moved = workers[thread];
      moved.start(first, block_paths);
      for (int number = 0; number < steps(); ++number) {
        const kernels::PathStep& step = own_steps.steps[number];
        const Targets& to = targets[number];
        const DrawScores of_tilt{own, to.tilt.of(batch)}, of_jump{own, to.jump.of(batch)};
        moved.leap(number, false, &of_tilt);
        moved.draw(number);
        table.pricing.score(step, moved.drawn(), own, to.drift.of(batch));
        moved.advance(number);
        moved.leap(number, true, &of_tilt);
        if (step.vix_number > 0) moved.workers[asset].score_regimes(step.vix_number - 1, {own, to.regimes.of(batch)});
        moved.cross(number, &of_jump);
      }
    });
  }
}

}  // namespace msb
