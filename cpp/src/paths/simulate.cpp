#include "msb/simulate.hpp"

#include <utility>

#include "paths/path_engine.hpp"

namespace msb {

using kernels::block_paths;

/// The numbers of the third normals lie beyond those of any step's first two.
constexpr std::uint32_t first_third_draw = 1U << 30;

PathWorker::PathWorker(const kernels::Table& table, const Model& model, std::uint64_t seed, CommonJumps common)
    : table_(&table), model_(&model), common_(common), seed_(seed), storage_(37 * block_paths) {
  float* next = storage_.data();
  const auto take = [&](int arrays) { return std::exchange(next, next + arrays * block_paths); };
  for (float** array : {&block.x, &block.y, &block.variance, &block.maximum, &block.minimum, &block.log_weight,
                        &block.previous_x, &block.step_variance, &block.regime, &block.vix, &block.drops,
                        &block.squared_drops, &block.second, &block.pace, &log_home}) {
    *array = take(1);
  }
  block.scratch = take(4);
  normals_ = take(4);
  block.uniform = uniforms_ = take(4);
  thirds_ = take(4);
  pushed_ = take(2);
  first_points_ = take(4);
  for (const Jump& jump : model.jumps()) jump_axes_.push_back(axes_of(model, jump));
  for (const VixTable& vix : model.vix()) vix_axes_.push_back(axes_of(model, vix));
  for (int k = 0; !model.prior().poisson.empty() && k < count(model.spans()); ++k)
    span_axes_.emplace_back(*model.spans()[k], 1, 0);
}

void PathWorker::start(std::uint64_t first_path, int count) noexcept {
  first_path_ = first_path;
  block.count = count;
  for (float* array : {block.x, block.variance, block.maximum, block.minimum, block.log_weight, block.regime,
                       block.drops, block.squared_drops, log_home})
    std::fill_n(array, block_paths, 0.0F);
  std::fill_n(block.y, block_paths, static_cast<float>(model_->prior().factor0));
  std::fill_n(block.second, block_paths, static_cast<float>(model_->prior().second.start));
  if (!model_->prior().poisson.empty()) start_clocks();
}

float* PathWorker::draw_third(int number) noexcept {
  if (number % 4 == 0) table_->block_normals(seed_, first_path_, block.count, first_third_draw + number / 4, thirds_);
  float* own = thirds_ + number % 4 * block_paths;
  block.v = own;
  return own;
}

void PathWorker::advance(const kernels::PathStep& step, int number) noexcept {
  if (number % 2 == 0) table_->block_normals(seed_, first_path_, block.count, number / 2, normals_);
  if (step.second.axis.count > 1) draw_third(number);
  advance(step, number, normals_ + number % 2 * 2 * block_paths);
}

const float* PathWorker::pushed(const kernels::PathStep& step, const float* normals, const float* pushes) noexcept {
  const float rho = step.rho, own = std::sqrt(1 - rho * rho), common = step.push;
  float* __restrict z = pushed_, * __restrict w = pushed_ + block_paths, * __restrict logs = log_home;
  const auto move = [&](const auto& push_of) {
    for (int p = 0; p < block_paths; ++p) {
      const float push = push_of(p), first = normals[p], second = normals[block_paths + p];
      z[p] = first + rho * push, w[p] = second + own * push;
      logs[p] -= push * (rho * first + own * second + push / 2);
    }
  };
  pushes == nullptr ? move([=](int) { return common; }) : move([=](int p) { return common + pushes[p]; });
  return pushed_;
}

void PathWorker::advance(const kernels::PathStep& step, int number, const float* normals,
                         const float* pushes) noexcept {
  if (number % 4 == 0 && (step.track_maximum || step.track_minimum)) {
    table_->block_uniforms(seed_, first_path_, block.count, number / 4, uniforms_);
  }
  block.z = step.push != 0 || pushes != nullptr ? pushed(step, normals, pushes) : normals;
  block.w = block.z + block_paths;
  block.uniform = uniforms_ + number % 4 * block_paths;
  table_->advance(step, block);
  // With Poisson jumps, the draw waits for those that follow the step.
  if (step.vix_number > 0 && model_->prior().poisson.empty()) draw_regimes(step.vix_number - 1);
}

void write_spots(const kernels::Table& table, const kernels::PathBlock& block, double risky, double escrow,
                 double* out) noexcept {
  table.exponentiate(block.x, block.count, risky, out);
  for (int p = 0; escrow != 0 && p < block.count; ++p) out[p] += escrow;
}

Recorder::Recorder(const Model& model, const std::vector<double>& times, double vix_until)
    : stops(times), model_(&model), times_(times) {
  require(!times.empty() && increasing(times), "times must be finite and strictly increasing");
  for (const VixTable& vix : model.vix()) {
    const auto place = std::lower_bound(stops.begin(), stops.end(), vix.time);
    if (vix.time <= vix_until && (place == stops.end() || *place != vix.time)) stops.insert(place, vix.time);
  }
  for (const double time : times) {
    risky_.push_back(model.risky()(time));
    escrows_.push_back(model.escrow(time));
  }
  // A step holds the prior of its middle; the vol that is reported is that of the time itself, just before any jump.
  moments_.reserve(times.size());
  for (const double time : times) moments_.push_back(Schedule::instant_before(model.prior(), time));
}

void Recorder::write(const kernels::Table& table, const kernels::PathBlock& block, std::size_t number,
                     std::int64_t offset, std::int64_t paths, const PathOutput& output) const noexcept {
  for (std::size_t k = 0; output.vix != nullptr && k < model_->vix().size(); ++k) {
    if (model_->vix()[k].time == stops[number]) std::copy_n(block.vix, block.count, output.vix + k * paths + offset);
  }
  const std::size_t stop = std::lower_bound(times_.begin(), times_.end(), stops[number]) - times_.begin();
  if (stop == times_.size() || times_[stop] != stops[number]) return;
  const std::size_t at = stop * paths + offset;
  if (output.spot != nullptr) write_spots(table, block, risky_[stop], escrows_[stop], output.spot + at);
  if (output.vol != nullptr) table.path_vols(moments_[stop], block, output.vol + at);
  for (int p = 0; output.vol != nullptr && escrows_[stop] > 0 && p < block.count; ++p) {
    output.vol[at + p] /= 1 + escrows_[stop] / risky_[stop] * std::exp(-double{block.x[p]});
  }
  for (int p = 0; (output.factor != nullptr || output.second_factor != nullptr) && p < block.count; ++p) {
    const Prior& prior = model_->prior();
    const double y = std::max<double>(block.y[p], prior.low);
    const Factors factors = prior.factors == 2 ? factors_at(prior, y, block.second[p]) : Factors{y, 0};
    if (output.factor != nullptr) output.factor[at + p] = factors[0];
    if (output.second_factor != nullptr) output.second_factor[at + p] = factors[1];
  }
  if (output.variance != nullptr) std::copy_n(block.variance, block.count, output.variance + at);
  const auto write_extreme = [&](const float* logs, double* extreme, const auto& further) {
    table.exponentiate(logs, block.count, model_->forward().values[0], extreme);
    for (int p = 0; p < block.count; ++p) {  // round-off must not leave it short of a spot, or of its earlier value
      if (output.spot != nullptr) extreme[p] = further(extreme[p], output.spot[at + p]);
      if (stop > 0) extreme[p] = further(extreme[p], extreme[p - paths]);
    }
  };
  if (output.maximum != nullptr) {
    write_extreme(block.maximum, output.maximum + at, [](double a, double b) { return std::max(a, b); });
  }
  if (output.minimum != nullptr) {
    write_extreme(block.minimum, output.minimum + at, [](double a, double b) { return std::min(a, b); });
  }
}

int simulate(const Model& model, const std::vector<double>& times, const SimulationOptions& options,
             const PathOutput& output, const Execution& execution) {
  const Recorder recorder(model, times, output.vix != nullptr ? model.horizon() : 0);
  const Schedule schedule(model, recorder.stops, options, output.maximum != nullptr, output.minimum != nullptr);
  const kernels::Table& table = kernels_for(execution);
  auto workers = several<PathWorker>(execution.thread_count(), table, model, options.seed);
  const auto steps = static_cast<int>(schedule.steps.size());
  for_each_block(options.paths, steps, execution, [&](std::int64_t offset, int count, int thread) {
    PathWorker& worker = workers[thread];
    worker.start(options.first_path + offset, count);
    std::size_t stop = 0;
    for (int number = 0; number <= steps; ++number) {
      for (; stop < recorder.stops.size() && schedule.reached[stop] == number; ++stop) {
        recorder.write(table, worker.block, stop, offset, options.paths, output);
      }
      if (number == steps) break;
      worker.leap(schedule.leap(number, false));
      worker.advance(schedule.steps[number], number);
      worker.leap(schedule.leap(number, true));
      if (const Instant* instant = schedule.instant_after(schedule.steps[number])) worker.cross(*instant);
    }
    if (output.log_weight != nullptr) std::copy_n(worker.block.log_weight, count, output.log_weight + offset);
  });
  return steps;
}

}  // namespace msb
