#include "pricing/path_pricer.hpp"

#include <utility>

namespace msb {
namespace {

using kernels::block_paths;
static_assert(Pricer::score_block == block_paths);

constexpr std::size_t most_payoffs = 20'000, most_recorded = 100'000;
/// Each step of a hedge takes 12 kB.
constexpr int most_hedges = 8, most_hedged_steps = 8000;
/// The doubles that a batch may hold, unless one block for each thread needs more.
constexpr std::size_t batch_room = std::size_t{1} << 22;

std::vector<Claim> claims_for(const Model& model, const std::vector<Payoff>& payoffs) {
  require(!payoffs.empty() && payoffs.size() <= most_payoffs,
          "a book must hold from 1 to 20,000 payoffs and controls; price a larger one in parts");
  std::vector<Claim> claims;
  claims.reserve(payoffs.size());
  for (const Payoff& payoff : payoffs) claims.push_back(claim_for(model, payoff));
  return claims;
}

std::vector<double> all_dates(const std::vector<Claim>& claims) {
  std::vector<double> dates;
  for (const Claim& claim : claims) dates.insert(dates.end(), claim.dates.begin(), claim.dates.end());
  std::sort(dates.begin(), dates.end());
  dates.erase(std::unique(dates.begin(), dates.end()), dates.end());
  return dates;
}

PricingOptions pilot_options(PricingOptions options) {
  options.simulation.seed ^= 0x9e3779b97f4a7c15U;
  return options;
}

std::size_t recorded_arrays(const Model& model, const Payoff& payoff) {
  const auto* custom = std::get_if<payoffs::Custom>(&payoff);
  if (custom == nullptr) return 0;
  return custom->times.size() *
             (1 + int{custom->vol} + custom->factor + custom->variance + custom->maximum + custom->minimum) +
         (custom->vix ? model.vix().size() : 0);
}

bool reads_minimum(const Payoff& payoff) {
  const auto* custom = std::get_if<payoffs::Custom>(&payoff);
  return custom != nullptr && custom->minimum;
}

/// The paths of one batch that a custom payoff reads.
struct Recording {
  Recording(const Model& model, const payoffs::Custom& custom, std::int64_t paths)
      : recorder(model, custom.times, custom.vix_until()), storage(recorded_arrays(model, custom) * paths) {
    double* next = storage.data();
    const auto take = [&](bool wanted) {
      return wanted ? std::exchange(next, next + custom.times.size() * paths) : nullptr;
    };
    output = {take(true), take(custom.vol), take(custom.factor), take(custom.variance), take(custom.maximum)};
    output.minimum = take(custom.minimum);
    if (!custom.vix) return;
    output.vix = next;
    std::fill_n(next, model.vix().size() * paths, std::numeric_limits<double>::quiet_NaN());
  }
  Recorder recorder;
  Buffer<double> storage;
  PathOutput output;
};

}  // namespace

struct PathPricer::Worker {
  Worker(const kernels::Table& given, const Model& model, const SamplingPlan& plan, int claims)
      : table(&given),
        paths(given, model, plan.seed),
        sampler(given, plan),
        doubles((2 * claims + 1) * block_paths),
        floats(2 * claims * block_paths) {}

  void start(std::uint64_t first_path) noexcept {
    paths.start(first_path, block_paths);
    sampler.start(first_path);
  }

  const kernels::Table* table;
  PathWorker paths;
  Sampler sampler;
  Buffer<double> doubles;
  Buffer<float> floats;
};

struct PathPricer::Storage {
  Buffer<double> values, weights;
  std::vector<std::unique_ptr<Recording>> recordings;
  std::int64_t stride = 0;
};

PathPricer::PathPricer(const Model& model, std::vector<Payoff> payoffs, const PricingOptions& options)
    : model_(&model),
      payoffs_(std::move(payoffs)),
      claims_(claims_for(model, payoffs_)),
      stops_(all_dates(claims_)),
      schedule_(model, stops_, options.simulation,
                std::any_of(claims_.begin(), claims_.end(), [](const Claim& claim) { return claim.needs_uniforms; }),
                std::any_of(payoffs_.begin(), payoffs_.end(), reads_minimum)),
      plan_(schedule_, options),
      pilot_plan_(schedule_, pilot_options(options)),
      events_(stops_.size()) {
  for (int k = 0; k < claims(); ++k) {
    int number = 0;
    std::size_t stop = 0;
    for (const double date : claims_[k].dates) {
      stop = std::lower_bound(stops_.begin(), stops_.end(), date) - stops_.begin();
      events_[stop].push_back({k, number++});
    }
    if (claims_[k].watch) watchers_.push_back({k, schedule_.reached[stop]});
  }
  for (const double stop : stops_) {
    risky_.push_back(model.risky()(stop));
    escrows_.push_back(model.escrow(stop));
    discounts_.push_back(model.discount()(stop));
  }
  for (int k = 0; k < steps(); ++k) {
    step_discounts_.push_back(model.discount()((schedule_.times[k] + schedule_.times[k + 1]) / 2));
    end_discounts_.push_back(model.discount()(schedule_.times[k + 1]));
  }
}

void PathPricer::add_hedges(int payoffs, const Execution& execution) {
  const auto count =
      std::count_if(claims_.begin(), claims_.begin() + payoffs, [](auto& claim) { return claim.knockout; });
  if (count > most_hedges || count * steps() > most_hedged_steps) return;
  for (int k = 0; k < payoffs; ++k) {
    const std::optional<Knockout>& terms = claims_[k].knockout;
    if (!terms || !model_->is_plain_until(claims_[k].dates.back())) continue;  // the hedge knows diffusions alone
    std::vector<int> dates;
    for (const double date : claims_[k].dates) {
      dates.push_back(schedule_.reached[std::lower_bound(stops_.begin(), stops_.end(), date) - stops_.begin()]);
    }
    auto hedge = BarrierHedge::of(*model_, schedule_, *terms, dates, execution);
    if (hedge) hedges_.emplace_back(k, std::move(*hedge));
  }
}

void PathPricer::run_block(Worker& worker, std::uint64_t first_path, std::int64_t offset,
                           const Storage& storage) const noexcept {
  const auto ledger = [&](int k) -> Ledger {
    double* doubles = &worker.doubles[(2 * k + 1) * block_paths];
    float* floats = &worker.floats[2 * k * block_paths];
    return {&storage.values[k * storage.stride + offset], doubles, doubles + block_paths, floats, floats + block_paths};
  };
  const kernels::PathBlock& block = worker.paths.block;
  const auto arrive = [&](std::size_t stop) {
    double* spot = worker.doubles.data();
    write_spots(*worker.table, block, risky_[stop], escrows_[stop], spot);
    for (const auto [k, number] : events_[stop]) {
      const Ledger own = ledger(k);
      if (number == 0) std::fill_n(own.value, block_paths, 0.0);
      if (number == 0 && !std::holds_alternative<payoffs::Vanilla>(payoffs_[k])) {
        std::fill_n(own.first, 2 * block_paths, 0.0);
        std::fill_n(own.alive, 2 * block_paths, 0.0F);
      }
      if (const Recording* recording = storage.recordings[k].get()) {
        recording->recorder.write(*worker.table, block, number, offset, storage.stride, recording->output);
      } else {
        claims_[k].fix({number, number + 1U == claims_[k].dates.size(), discounts_[stop], spot, &block}, own);
      }
    }
  };
  const auto watch = [&](const kernels::PathStep& step, int number, float discount) {
    for (const auto [k, until] : watchers_) {
      if (number < until) claims_[k].watch(*worker.table, step, block, discount, ledger(k));
    }
  };
  worker.start(first_path);
  for (int h = 0; h < hedges(); ++h) {
    std::fill_n(ledger(hedged(h)).alive, block_paths, 1.0F);
    std::fill_n(ledger(claims() + h).hit, block_paths, 0.0F);
  }
  std::size_t stop = 0;
  for (int number = 0;; ++number) {
    for (; stop < stops_.size() && schedule_.reached[stop] == number; ++stop) arrive(stop);
    if (number == steps()) break;
    const kernels::PathStep& step = schedule_.steps[number];
    kernels::PathBlock before = block;
    before.z = worker.sampler.normals(step, number), before.w = before.z + block_paths;
    for (int h = 0; h < hedges(); ++h) {
      hedges_[h].second.add_gains(*worker.table, step, number, before, ledger(hedged(h)).alive,
                                  ledger(claims() + h).hit);
    }
    worker.paths.advance(step, number, before.z);
    watch(step, number, step_discounts_[number]);
    if (const Instant* instant = schedule_.instant_after(step)) {
      worker.paths.cross(*instant);
      watch(instant->landed, number, end_discounts_[number]);
    }
  }
  for (int k = claims(); k < columns(); ++k) std::copy_n(ledger(k).hit, block_paths, ledger(k).value);
  worker.table->exponentiate(block.log_weight, block_paths, 1, &storage.weights[offset]);
}

std::int64_t PathPricer::batch_paths(std::int64_t paths, int threads) const {
  std::size_t recorded = 0;
  for (const Payoff& payoff : payoffs_) recorded += recorded_arrays(*model_, payoff);
  require(recorded <= most_recorded, "custom payoffs may record 100,000 numbers a path at most; use fewer times");
  const auto blocks = std::min<std::int64_t>(batch_room / block_paths / (recorded + columns()), 32);
  const std::int64_t chosen = std::max<std::int64_t>(blocks / threads, 1) * threads;
  return std::min(chosen, (paths + block_paths - 1) / block_paths) * block_paths;
}

void PathPricer::run(std::uint64_t first_path, std::int64_t paths, bool pilot, const Execution& execution,
                     const std::function<void(const Batch&)>& take) const {
  // Blocks begin at multiples of block_paths, so that a path is the same whichever range it is part of.
  const std::uint64_t begin = first_path / block_paths * block_paths, end = first_path + paths;
  const int threads = execution.thread_count();
  const std::int64_t most = batch_paths(static_cast<std::int64_t>(end - begin), threads);
  auto workers = several<Worker>(threads, kernels_for(execution), *model_, pilot ? pilot_plan_ : plan_, columns());
  Storage storage{Buffer<double>(columns() * most), Buffer<double>(most), {}};
  storage.recordings.resize(columns());
  std::size_t work = std::size_t(steps()) * (2 + hedges()) / 2;
  for (const Claim& claim : claims_) work += (claim.dates.size() + (claim.watch ? steps() : 0)) / 2;

  for (std::uint64_t first = begin; first < end; first += most) {
    const auto wanted = std::min<std::int64_t>(most, static_cast<std::int64_t>(end - first));
    const std::int64_t size = round_up(static_cast<int>(wanted), block_paths);
    for (int k = 0; k < claims() && size != storage.stride; ++k) {
      const auto* custom = std::get_if<payoffs::Custom>(&payoffs_[k]);
      if (custom != nullptr) storage.recordings[k] = std::make_unique<Recording>(*model_, *custom, size);
    }
    storage.stride = size;
    for_each_block(size, work, execution, [&](std::int64_t offset, int, int thread) {
      run_block(workers[thread], first + offset, offset, storage);
    });
    for (int k = 0; k < claims(); ++k) {
      const auto* custom = std::get_if<payoffs::Custom>(&payoffs_[k]);
      if (custom != nullptr) custom->function(storage.recordings[k]->output, size, &storage.values[k * size]);
    }
    const auto skipped = static_cast<std::int64_t>(first == begin ? first_path - begin : 0);
    take({first + skipped, wanted - skipped, size, &storage.values[skipped], &storage.weights[skipped]});
  }
}

void PathPricer::add_scores(std::uint64_t first_path, std::int64_t paths, const double* amounts, int batches,
                            const std::vector<float*>& sums, const Execution& execution) const {
  const auto& spans = model_->spans();
  const std::vector<Jump>& jumps = model_->jumps();
  require(model_->vix().empty(), "scores leave out the draw of a regime, so a model with a VIX has none");
  require(first_path % block_paths == 0 && batches >= 1 && sums.size() == spans.size() + jumps.size(),
          "scores need a first path that begins a block, a batch, and an entry for each span and jump");
  for (std::size_t k = 0; k < jumps.size(); ++k) {
    require(sums[spans.size() + k] != nullptr || jumps[k].time > schedule_.times.back(),
            "scores need sums for every jump that the paths reach");
  }
  // Where each step's table lies among the sums of batch 0, and how far on that of the next batch does.
  std::vector<std::pair<float*, std::size_t>> targets;
  for (std::size_t k = 0, number = 0; number < schedule_.steps.size(); ++number) {
    while (schedule_.times[number] >= spans[k]->times.back()) ++k;
    require(sums[k] != nullptr, "scores need sums for every span that the paths reach");
    const std::vector<float>& drift = spans[k]->drift;
    targets.emplace_back(sums[k] + (schedule_.steps[number].added.values - drift.data()), drift.size());
  }
  const int threads = execution.thread_count();
  auto workers = several<Worker>(threads, kernels_for(execution), *model_, plan_, 1);
  // No two blocks of a round share a batch, so each sum grows in the order of the paths.
  const std::int64_t round = std::min(batches, threads * (1 + 4096 / (steps() + 1))) * std::int64_t{block_paths};
  for (std::int64_t done = 0; done < paths; done += round) {
    for_each_block(std::min(round, paths - done), steps(), execution, [&](std::int64_t offset, int count, int thread) {
      Worker& worker = workers[thread];
      const std::uint64_t first = first_path + done + offset;
      std::fill(std::copy_n(amounts + done + offset, count, worker.floats.data()), &worker.floats[block_paths], 0.0F);
      worker.start(first);
      const std::uint64_t batch = first / block_paths % batches;
      kernels::PathBlock before = worker.paths.block;
      for (int number = 0; number < steps(); ++number) {
        const kernels::PathStep& step = schedule_.steps[number];
        before.z = worker.sampler.normals(step, number), before.w = before.z + block_paths;
        float* table = targets[number].first + batch * targets[number].second;
        worker.table->pricing.score(step, before, worker.floats.data(), table);
        worker.paths.advance(step, number, before.z);
        const Instant* instant = schedule_.instant_after(step);
        if (instant == nullptr) continue;
        JumpScores scores{worker.floats.data(), nullptr};
        if (const int k = instant->jump; k >= 0)
          scores.table = sums[spans.size() + k] + batch * jumps[k].chances.size();
        worker.paths.cross(*instant, &scores);
      }
    });
  }
}

}  // namespace msb
