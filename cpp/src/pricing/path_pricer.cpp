#include "pricing/path_pricer.hpp"

#include <utility>

namespace msb {
namespace {

using kernels::block_paths;
static_assert(Pricer::score_block == block_paths);

/// A book of 20,000 payoffs leaves room for the controls and hedges that are added to it.
constexpr std::size_t most_payoffs = 20'000 + 1000, most_recorded = 100'000;
/// Each step of a hedge takes 12 kB.
constexpr int most_hedges = 8, most_hedged_steps = 8000;
/// The doubles that a batch may hold, unless one block for each thread needs more.
constexpr std::size_t batch_room = std::size_t{1} << 22;

PricingOptions pilot_options(PricingOptions options) {
  options.simulation.seed ^= 0x9e3779b97f4a7c15U;
  return options;
}

using Models = std::vector<const Model*>;

bool any_has_two_factors(const Models& models) {
  return std::any_of(models.begin(), models.end(), [](const Model* model) { return model->prior().factors == 2; });
}

std::size_t recorded_arrays(const Models& models, const payoffs::Custom& custom) {
  const int factors = any_has_two_factors(models) ? 2 : 1;
  return models.size() * custom.times.size() *
             (1 + int{custom.vol} + custom.factor * factors + custom.variance + custom.maximum + custom.minimum) +
         (custom.vix ? models[0]->vix().size() : 0);
}

bool reads_minimum(const Payoff& payoff) {
  const auto* custom = std::get_if<payoffs::Custom>(&payoff);
  return custom != nullptr && custom->minimum;
}

}  // namespace

/// The paths of one batch that a custom payoff reads. Each array is [model][time][path].
struct Recording {
  Recording(const Models& models, const payoffs::Custom& custom, std::int64_t paths)
      : storage(recorded_arrays(models, custom) * paths) {
    const std::size_t size = custom.times.size() * paths;
    double* next = storage.data();
    for (const Model* model : models) {
      next = storage.data() + outputs.size() * size;
      const auto take = [&](bool wanted) {
        return wanted ? std::exchange(next, next + models.size() * size) : nullptr;
      };
      PathOutput output{take(true), take(custom.vol), take(custom.factor), take(custom.variance), take(custom.maximum)};
      output.minimum = take(custom.minimum);
      output.second_factor = take(custom.factor && any_has_two_factors(models));
      outputs.push_back(output);
      recorders.emplace_back(*model, custom.times, custom.vix_until());
    }
    if (!custom.vix) return;
    outputs[0].vix = next;
    std::fill_n(next, models[0]->vix().size() * paths, std::numeric_limits<double>::quiet_NaN());
  }
  Buffer<double> storage;
  std::vector<Recorder> recorders;
  std::vector<PathOutput> outputs;
};

struct PathPricer::Storage {
  /// The last is [member][path]: the density of its own measure, if any claim pays at home.
  Buffer<double> values, weights, homes;
  std::vector<std::unique_ptr<Recording>> recordings;
  std::int64_t stride = 0;
};

struct PathPricer::Worker {
  Worker(const kernels::Table& given, const PathPricer& book, const std::vector<SamplingPlan>& plans)
      : table(&given),
        assets(given, *book.assets_, plans),
        aggregates(book.aggregates_.begin(), book.aggregates_.end()),
        spots((assets.workers.size() + 1) * block_paths),
        doubles(2 * book.columns() * block_paths),
        ends(3 * assets.workers.size() * block_paths),
        floats(2 * book.columns() * block_paths) {}

  Ledger ledger(int column, std::int64_t offset, const Storage& storage) const noexcept {
    double* first = &doubles[2 * column * block_paths];
    float* alive = &floats[2 * column * block_paths];
    return {&storage.values[column * storage.stride + offset], first, first + block_paths, alive, alive + block_paths};
  }

  const kernels::Table* table;
  AssetPaths assets;
  std::vector<AggregatePaths> aggregates;
  /// The spots are those of each member, and then of one aggregate.
  Buffer<double> spots, doubles;
  Buffer<float> ends, floats;
};

PathPricer::PathPricer(const Model& model, const std::vector<BasketPayoff>& payoffs, const PricingOptions& options)
    : model_(&model) {
  for (const BasketPayoff& payoff : payoffs) add_payoff(nullptr, payoff);
  const Extremes extremes = add_claims();
  assets_ = std::make_unique<Assets>(model, stops_, options.simulation, extremes);
  add_dates(options);
}

PathPricer::PathPricer(const Basket& basket, const std::vector<BasketPayoff>& payoffs, const PricingOptions& options)
    : model_(&basket.models().front()) {
  for (const BasketPayoff& payoff : payoffs) add_payoff(&basket, payoff);
  const Extremes extremes = add_claims();
  assets_ = std::make_unique<Assets>(basket, stops_, options.simulation, extremes);
  add_dates(options);
}

void PathPricer::add_payoff(const Basket* basket, const BasketPayoff& payoff) {
  const auto find = [&](const auto& matches) {
    view_numbers_.push_back(static_cast<int>(std::find_if(views_.begin(), views_.end(), matches) - views_.begin()));
    return view_numbers_.back() < count(views_);
  };
  if (basket == nullptr || payoff.of == BasketPayoff::Of::asset) {
    const int member = basket != nullptr ? members_of(*basket, payoff)[0] : 0;
    const Model& model = basket != nullptr ? basket->member(member) : *model_;
    const bool at_home = payoff.at_home && (model.is_quanto() || (basket && !basket->exchange().values.empty()));
    payoffs_.push_back(payoff.payoff);
    if (find([&](const View& view) { return view.member == member && view.at_home == at_home; })) return;
    views_.push_back({at_home ? &homes_.emplace_back(model.at_home()) : &model, member, -1, at_home});
  } else if (payoff.of == BasketPayoff::Of::each) {
    const std::vector<int> members = members_of(*basket, payoff);
    payoffs_.push_back(payoff.payoff);
    if (!find([&](const View& view) { return view.each == members; }))
      views_.push_back({model_, -1, -1, false, members});
  } else {
    Aggregate wanted(*basket, payoff);
    payoffs_.push_back(wanted.lifted(payoff.payoff));
    if (find([&](const View& view) { return view.aggregate >= 0 && aggregates_[view.aggregate].same_as(wanted); }))
      return;
    const int number = static_cast<int>(aggregates_.size());
    views_.push_back({&aggregates_.emplace_back(std::move(wanted)).stand_in, -1, number});
  }
}

Models PathPricer::recorded_models(int claim) const {
  const View& view = view_of(claim);
  Models models;
  for (const int member : view.each) models.push_back(assets_->models[member]);
  return models.empty() ? Models{view.model} : models;
}

Extremes PathPricer::add_claims() {
  require(!payoffs_.empty() && payoffs_.size() <= most_payoffs,
          "a book must hold from 1 to 20,000 payoffs; price a larger one in parts");
  Extremes extremes;
  std::vector<VixSurfaces> surfaces(views_.size());
  for (int k = 0; k < count(payoffs_); ++k) {
    const Claim& claim = claims_.emplace_back(claim_for(*view_of(k).model, payoffs_[k], surfaces[view_numbers_[k]]));
    if (view_of(k).aggregate >= 0) aggregates_[view_of(k).aggregate].followed |= claim.watch || claim.reads_block;
    stops_.insert(stops_.end(), claim.dates.begin(), claim.dates.end());
    extremes.maximum |= claim.needs_uniforms;
    extremes.minimum |= reads_minimum(payoffs_[k]);
  }
  stops_ = sorted_union(std::move(stops_), {});
  return extremes;
}

int PathPricer::steps_before(double date) const noexcept {
  return schedule().reached[std::lower_bound(stops_.begin(), stops_.end(), date) - stops_.begin()];
}

void PathPricer::add_dates(const PricingOptions& options) {
  plans_ = assets_->plans(options);
  pilot_plans_ = assets_->plans(pilot_options(options));
  events_.resize(stops_.size());
  for (int k = 0; k < claims(); ++k) {
    const std::vector<double>& dates = claims_[k].dates;
    for (int number = 0; number < count(dates); ++number) {
      events_[std::lower_bound(stops_.begin(), stops_.end(), dates[number]) - stops_.begin()].push_back({k, number});
    }
    if (!claims_[k].watch) continue;
    watchers_.push_back({k, steps_before(dates.front()), steps_before(std::min(dates.back(), claims_[k].watch_until))});
  }
  for (const double stop : stops_) {
    for (const Model* asset : assets_->models) {
      risky_.push_back(asset->risky()(stop));
      escrows_.push_back(asset->escrow(stop));
    }
  }
  const std::vector<double>& times = schedule().times;
  int of_aggregates = -1;
  for (View& view : views_) {
    const bool known = view.aggregate >= 0 && of_aggregates >= 0;
    view.curve = known ? of_aggregates : count(discounts_);
    if (view.aggregate >= 0) of_aggregates = view.curve;
    if (known) continue;
    const Curve& curve = view.model->discount();
    Discounts& own = discounts_.emplace_back(Discounts{mapped(stops_, curve), {}, {}});
    for (int k = 0; k < steps() && !watchers_.empty(); ++k) {
      own.middles.push_back(curve((times[k] + times[k + 1]) / 2));
      own.ends.push_back(curve(times[k + 1]));
    }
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
    for (const double date : claims_[k].dates) dates.push_back(steps_before(date));
    auto hedge = BarrierHedge::of(*model_, schedule(), *terms, dates, execution);
    if (hedge) hedges_.emplace_back(k, std::move(*hedge));
  }
}

void PathPricer::arrive(Worker& worker, std::size_t stop, std::int64_t offset, const Storage& storage) const noexcept {
  const std::size_t assets = assets_->models.size();
  for (std::size_t a = 0; a < assets; ++a) {
    write_spots(*worker.table, worker.assets.workers[a].block, risky_[stop * assets + a], escrows_[stop * assets + a],
                &worker.spots[a * block_paths]);
  }
  int combined = -1;
  for (const auto [k, number] : events_[stop]) {
    const View& view = view_of(k);
    const int a = view.aggregate, member = std::max(view.member, 0);
    const kernels::PathBlock* block = a >= 0 ? &worker.aggregates[a].block : &worker.assets.workers[member].block;
    double* spot = &worker.spots[(a >= 0 ? assets : member) * block_paths];
    if (a >= 0 && std::exchange(combined, a) != a) aggregates_[a].combine(worker.spots.data(), block_paths, spot);
    const Ledger own = worker.ledger(k, offset, storage);
    if (number == 0) std::fill_n(own.value, block_paths, 0.0);
    if (number == 0 && !std::holds_alternative<payoffs::Vanilla>(payoffs_[k])) {
      std::fill_n(own.first, 2 * block_paths, 0.0);
      std::fill_n(own.alive, 2 * block_paths, 0.0F);
    }
    if (const Recording* recording = storage.recordings[k].get()) {
      for (int n = 0; n < count(recording->recorders); ++n) {
        if (!view.each.empty()) block = &worker.assets.workers[view.each[n]].block;
        recording->recorders[n].write(*worker.table, *block, number, offset, storage.stride, recording->outputs[n]);
      }
      // The block of an aggregate has its spots only in single precision, and only if they are positive.
      if (a >= 0) std::copy_n(spot, block_paths, recording->outputs[0].spot + number * storage.stride + offset);
    } else {
      claims_[k].fix({number, number + 1U == claims_[k].dates.size(), discounts_[view.curve].stops[stop], spot, block},
                     own);
    }
  }
}

bool PathPricer::has_moved(const Schedule& own, int number, Phase phase) noexcept {
  if (phase == Phase::instant) return own.instant_after(own.steps[number]) != nullptr;
  return own.leap(number, phase == Phase::leap_after) != nullptr;
}

kernels::PathStep PathPricer::seen_by(int asset, int number, Phase phase) const noexcept {
  const Schedule& own = assets_->schedules[asset];
  kernels::PathStep step = own.steps[number];
  if (const Instant* instant = own.instant_after(step); instant != nullptr && phase == Phase::instant)
    return instant->landed;
  if (phase == Phase::leap_before) step.dt = 0, step.shift_after = step.shift_before;
  if (phase == Phase::leap_after) step.dt = 0, step.shift_before = step.shift_after;
  return step;
}

void PathPricer::follow_aggregates(Worker& worker, int number, Phase phase) const noexcept {
  if (std::none_of(aggregates_.begin(), aggregates_.end(), [](const Aggregate& a) { return a.followed; })) return;
  using Move = AggregatePaths::Move;
  Move move = phase == Phase::diffusion ? Move::step : phase == Phase::instant ? Move::drop : Move::jump;
  for (int a = 0; a < count(assets_->models); ++a) {
    const Instant* instant = assets_->schedules[a].instant_after(assets_->schedules[a].steps[number]);
    if (phase == Phase::instant && instant != nullptr && instant->jump >= 0) move = Move::jump;
    worker.table->pricing.ends(seen_by(a, number, phase), worker.assets.workers[a].block,
                               &worker.ends[3 * a * block_paths]);
  }
  for (std::size_t a = 0; a < aggregates_.size(); ++a) {
    if (aggregates_[a].followed) worker.aggregates[a].follow(*worker.table, worker.ends.data(), move);
    worker.aggregates[a].block.uniform = worker.assets.workers[0].block.uniform;
  }
}

void PathPricer::make_step(Worker& worker, int number, std::int64_t offset, const Storage& storage) const noexcept {
  const kernels::PathStep& step = schedule().steps[number];
  const auto ledger = [&](int column) { return worker.ledger(column, offset, storage); };
  const auto watch = [&](Phase phase) {
    follow_aggregates(worker, number, phase);
    for (const auto [k, from, until] : watchers_) {
      if (number < from || number >= until) continue;
      const View& view = view_of(k);
      const Discounts& curve = discounts_[view.curve];
      const float discount = (phase == Phase::instant ? curve.ends : curve.middles)[number];
      if (view.aggregate >= 0) {  // an aggregate has neither carry nor escrow, so any step serves
        claims_[k].watch(*worker.table, {}, worker.aggregates[view.aggregate].block, discount, ledger(k));
      } else if (phase == Phase::diffusion || has_moved(assets_->schedules[view.member], number, phase)) {
        claims_[k].watch(*worker.table, seen_by(view.member, number, phase), worker.assets.workers[view.member].block,
                         discount, ledger(k));
      }
    }
  };
  if (worker.assets.leap(number, false)) watch(Phase::leap_before);
  worker.assets.draw(number);
  const kernels::PathBlock before = worker.assets.drawn();
  for (int h = 0; h < hedges(); ++h) {
    hedges_[h].second.add_gains(*worker.table, step, number, before, ledger(hedged(h)).alive, ledger(claims() + h).hit);
  }
  worker.assets.advance(number);
  watch(Phase::diffusion);
  if (worker.assets.leap(number, true)) watch(Phase::leap_after);
  if (worker.assets.cross(number)) watch(Phase::instant);
}

void PathPricer::run_block(Worker& worker, std::uint64_t first_path, std::int64_t offset,
                           const Storage& storage) const noexcept {
  const auto ledger = [&](int column) { return worker.ledger(column, offset, storage); };
  worker.assets.start(first_path, block_paths);
  for (AggregatePaths& aggregate : worker.aggregates) aggregate.start();
  for (int h = 0; h < hedges(); ++h) {
    std::fill_n(ledger(hedged(h)).alive, block_paths, 1.0F);
    std::fill_n(ledger(claims() + h).hit, block_paths, 0.0F);
  }
  std::size_t stop = 0;
  for (int number = 0; number <= steps(); ++number) {
    for (; stop < stops_.size() && schedule().reached[stop] == number; ++stop) arrive(worker, stop, offset, storage);
    if (number < steps()) make_step(worker, number, offset, storage);
  }
  for (int k = claims(); k < columns(); ++k) std::copy_n(ledger(k).hit, block_paths, ledger(k).value);
  worker.table->exponentiate(worker.assets.workers[0].block.log_weight, block_paths, 1, &storage.weights[offset]);
  for (const View& view : views_) {
    if (!view.at_home) continue;
    worker.table->exponentiate(worker.assets.workers[view.member].log_home, block_paths, 1,
                               &storage.homes[view.member * storage.stride + offset]);
  }
}

void PathPricer::finish_batch(const Storage& storage) const {
  for (int k = 0; k < claims(); ++k) {
    double* values = &storage.values[k * storage.stride];
    const auto* custom = std::get_if<payoffs::Custom>(&payoffs_[k]);
    if (custom != nullptr) custom->function(storage.recordings[k]->outputs[0], storage.stride, values);
    if (!view_of(k).at_home) continue;
    const double* density = &storage.homes[view_of(k).member * storage.stride];
    std::transform(values, values + storage.stride, density, values, std::multiplies<>());
  }
}

std::int64_t PathPricer::batch_paths(std::int64_t paths, int threads) const {
  std::size_t recorded = 0;
  for (int k = 0; k < claims(); ++k) {
    if (const auto* custom = std::get_if<payoffs::Custom>(&payoffs_[k]))
      recorded += recorded_arrays(recorded_models(k), *custom);
  }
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
  auto workers = several<Worker>(threads, kernels_for(execution), *this, pilot ? pilot_plans_ : plans_);
  Storage storage{Buffer<double>(columns() * most),
                  Buffer<double>(most),
                  Buffer<double>(homes_.empty() ? 0 : assets_->models.size() * most),
                  {}};
  storage.recordings.resize(columns());
  std::size_t work = steps() * (2 * assets_->models.size() + hedges()) / 2;
  for (const Claim& claim : claims_) work += (claim.dates.size() + (claim.watch ? steps() : 0)) / 2;

  for (std::uint64_t first = begin; first < end; first += most) {
    const auto wanted = std::min<std::int64_t>(most, static_cast<std::int64_t>(end - first));
    const std::int64_t size = round_up(static_cast<int>(wanted), block_paths);
    for (int k = 0; k < claims() && size != storage.stride; ++k) {
      const auto* custom = std::get_if<payoffs::Custom>(&payoffs_[k]);
      if (custom != nullptr) storage.recordings[k] = std::make_unique<Recording>(recorded_models(k), *custom, size);
    }
    storage.stride = size;
    for_each_block(size, work, execution, [&](std::int64_t offset, int, int thread) {
      run_block(workers[thread], first + offset, offset, storage);
    });
    finish_batch(storage);
    const auto skipped = static_cast<std::int64_t>(first == begin ? first_path - begin : 0);
    take({first + skipped, wanted - skipped, size, &storage.values[skipped], &storage.weights[skipped]});
  }
}

}  // namespace msb
