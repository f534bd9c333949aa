// The Poisson jumps of a block of paths, over the half steps on either side of a time. The factor stands still.
//
// Each path has a clock that its total rate runs down, and jumps when that reaches 0. The rates between nodes are a
// mixture of those at the nodes, so a jump first picks a node by its share of the total, and then a size there.
//
// In a basket, that clock has only a part of the rates. The rest comes from Poisson points that all assets read, each
// with a time, a side and a depth. An asset lines up its rates on that side from the largest move inward, and makes the
// jump whose rate covers the depth, if any does. So it keeps its rates exactly, and the rarest falls come together.
#include <utility>

#include "paths/path_engine.hpp"

namespace msb {
namespace {

/// The numbers of the uniforms for the jumps, four to each, lie beyond those of any step. The scores have their own.
constexpr std::uint32_t first_draw = 1U << 30, first_score_draw = 1U << 31;
/// Added to the seed for each deeper common point. Any odd number gives Philox another key.
constexpr std::uint64_t point_gap = 0xbb67ae8584caa73bU;
/// In one half step. It ends the loop under a table that is damaged but finite.
constexpr int most_jumps = 100'000;

/// The first outcome at which the `weights` add up to `target`, or with round-off the last.
template <class Weight>
int pick(int outcomes, double target, const Weight& weight) noexcept {
  int k = 0;
  while (k + 1 < outcomes && (target -= weight(k)) > 0) ++k;
  return k;
}

}  // namespace

std::array<double, 4> PathWorker::next_draws(Clocks& clocks, std::uint32_t first, int p) noexcept {
  std::array<double, 4> draws{};
  table_->uniforms(seed_, first_path_ + p, 1, first + 4 * ++clocks.rung[p], 4, draws.data());
  return draws;
}

void PathWorker::start_clocks() noexcept {
  std::fill_n(block.pace, kernels::block_paths, 1.0F);
  set_paces();
  for (auto [clocks, first] : {std::pair{&clocks_, first_draw}, {&score_clocks_, first_score_draw}}) {
    table_->block_uniforms(seed_, first_path_, block.count, first / 4, block.scratch);
    for (int p = 0; p < block.count; ++p) clocks->left[p] = -std::log(block.scratch[p]), clocks->rung[p] = 0;
  }
}

void PathWorker::set_paces() noexcept {
  const PoissonJumps& law = model_->prior().poisson;
  if (!law.paces.empty()) table_->path_paces({law.paces.data(), nullptr, 0, map_of(Axis{}), map_of(law.y)}, block);
}

void PathWorker::move(const kernels::PathStep& at, int p, double size) noexcept {
  const auto level = [&](double x) {
    return at.escrow > 0 ? std::log(std::exp(x + at.shift_after) + at.escrow) : x + at.shift_after;
  };
  const double before = level(block.x[p]), after = level(block.x[p] + size);
  block.x[p] = static_cast<float>(block.x[p] + size);
  block.variance[p] += static_cast<float>((after - before) * (after - before));
  block.maximum[p] = std::max(block.maximum[p], static_cast<float>(after));
  block.minimum[p] = std::min(block.minimum[p], static_cast<float>(after));
}

double PathWorker::jump(const Leap& leap, const Leap::Piece& piece, int p, double rate,
                        const DrawScores* scores) noexcept {
  const PoissonJumps& law = model_->prior().poisson;
  const SpanJumps* tilted = leap.jumps;
  const bool weighs = leap.at.weighting != kernels::Weighting::none;
  const int sizes = count(law.sizes);
  const double prior = law.total();
  const TableAxes& axes = span_axes_[leap.span];
  Corners at = tilted != nullptr ? axes.corners(coordinates_on(block, p)) : Corners{};
  for (int made = 0; clocks_.left[p] <= 0 && made < most_jumps; ++made) {
    // What is left of the half step, as the exposure times the pace.
    const double rest = -clocks_.left[p] / (weighs ? prior : rate);
    const auto [for_node, for_size, for_clock, unused] = next_draws(clocks_, first_draw, p);
    int size = 0;
    if (tilted == nullptr || weighs) size = pick(sizes, for_size * prior, [&](int j) { return law.rates[j]; });
    if (tilted != nullptr) {
      const auto share = [&](int k) { return at.weights[k] * (weighs ? 1 : piece.totals[at.offsets[k]]); };
      const std::size_t node = at.offsets[pick(at.size, for_node * (weighs ? 1 : rate), share)];
      const NodeLaw found = tilted->law_at(piece.stage, node);
      const double busy = std::accumulate(found.chances.begin(), found.chances.begin() + sizes, 0.0);
      if (!weighs) size = pick(sizes, for_size * busy, [&](int j) { return found.chances[j]; });
      if (weighs)
        block.log_weight[p] += float(std::log(found.chances[size] / tilted->clock.view().chances[size] + 1e-30));
      if (scores != nullptr) {  // the path's own jumps stand for the common ones too, which have no likelihood ratio
        add_score(leap, piece, node, found, size, scores->amounts[p] / (1 - common_.share), scores->table);
      }
    }
    move(leap.at, p, law.sizes[size]);
    if (tilted != nullptr) {
      at = axes.corners(coordinates_on(block, p));
      const double before = std::exchange(rate, at.read(piece.totals));
      if (weighs) block.log_weight[p] -= static_cast<float>((rate - before) * rest);
    }
    clocks_.left[p] = static_cast<float>(-std::log(for_clock) - (weighs ? prior : rate) * rest);
  }
  return rate;
}

PathWorker::CommonPoint PathWorker::next_common(const Leap& leap, const Leap::Piece& piece, int p, double after,
                                                double reach) const noexcept {
  CommonPoint found{0, std::numeric_limits<double>::infinity(), 0, 0};
  std::array<double, 4> draws{};
  for (int k = 0; k < 4; ++k) draws[k] = first_points_[k * kernels::block_paths + p];
  double depth = -std::log(draws[0]);
  for (int point = 1; depth < reach && point < most_jumps; ++point) {
    if (draws[1] > after && draws[1] <= piece.to && draws[1] < found.time)
      found = {depth, draws[1], draws[2], draws[3]};
    table_->uniforms(common_.seed + point * point_gap, first_path_ + p, 1, 4 * leap.node, 4, draws.data());
    depth -= std::log(draws[0]);
  }
  return found;
}

void PathWorker::jump_together(const Leap& leap, const Leap::Piece& piece, const float* rates) noexcept {
  const PoissonJumps& law = model_->prior().poisson;
  const int sizes = count(law.sizes);
  // Half of the points are on each side, so they reach twice as deep.
  const float scale = 2 * common_.share * piece.exposure / std::max(piece.to - piece.from, 1e-30F);
  for (int p = 0; p < block.count; ++p) {
    double rate = rates[p], time = piece.from;
    // The first point's depth is at least 1 less its uniform number, which spares most paths the rest.
    while (1 - first_points_[p] < scale * block.pace[p] * rate) {
      const double reach = scale * block.pace[p] * rate;
      const CommonPoint point = next_common(leap, piece, p, time, reach);
      if (!std::isfinite(point.time)) break;
      time = point.time;
      NodeLaw found;
      const double* weights = law.rates.data();
      if (leap.jumps != nullptr) {
        const Corners at = span_axes_[leap.span].corners(coordinates_on(block, p));
        const auto share = [&](int k) { return at.weights[k] * piece.totals[at.offsets[k]]; };
        found = leap.jumps->law_at(piece.stage, at.offsets[pick(at.size, point.for_node * rate, share)]);
        weights = found.chances.data();
      }
      const bool falls = point.for_side < 0.5;
      double left = point.depth / reach * std::accumulate(weights, weights + sizes, 0.0);
      int size = falls ? 0 : sizes - 1;
      const auto on_side = [&] { return size >= 0 && size < sizes && (law.sizes[size] < 0) == falls; };
      while (on_side() && (left -= weights[size]) > 0) size += falls ? 1 : -1;
      if (!on_side()) continue;
      move(leap.at, p, law.sizes[size]);
      if (leap.jumps != nullptr) rate = span_axes_[leap.span].corners(coordinates_on(block, p)).read(piece.totals);
    }
  }
}

void PathWorker::add_score(const Leap& leap, const Leap::Piece& piece, std::size_t node, const NodeLaw& law,
                           int outcome, double amount, float* table) const noexcept {
  const std::size_t size = leap.jumps->mesh->table_size(), stages = leap.jumps->times.size();
  leap.jumps->add_score(node, law, outcome, amount, table + piece.stage * size, table + stages * size);
}

/// The time without a jump has a score too, but one that is costly to add at every step. So a second clock, which runs
/// as the first does but moves no path, picks the moments that stand for all.
void PathWorker::score_waits(const Leap& leap, const Leap::Piece& piece, const DrawScores& scores) noexcept {
  const int idle = leap.jumps->mesh->nodes.sizes;
  for (int p = 0; p < block.count; ++p) {
    float& left = score_clocks_.left[p] -= piece.exposure * block.pace[p] * block.scratch[p];
    for (int made = 0; left <= 0 && made < most_jumps; ++made) {
      const auto draws = next_draws(score_clocks_, first_score_draw, p);
      const Corners at = span_axes_[leap.span].corners(coordinates_on(block, p));
      const auto share = [&](int k) { return at.weights[k] * piece.totals[at.offsets[k]]; };
      const std::size_t node = at.offsets[pick(at.size, draws[0] * block.scratch[p], share)];
      const NodeLaw law = leap.jumps->law_at(piece.stage, node);
      const double busy = std::accumulate(law.chances.begin(), law.chances.begin() + idle, 0.0);
      add_score(leap, piece, node, law, idle, scores.amounts[p] * law.chances[idle] / busy, scores.table);
      left -= static_cast<float>(std::log(draws[1]));
    }
  }
}

bool PathWorker::leap(const Leap* leap, const DrawScores* scores) noexcept {
  if (leap == nullptr) return false;
  const PoissonJumps& law = model_->prior().poisson;
  if (!law.paces.empty()) {
    // The step paid the compensator at the pace with which it began, but its second half jumps at the new one.
    std::copy_n(block.pace, block.count, block.scratch);
    set_paces();
    for (int p = 0; p < block.count; ++p) block.x[p] -= leap->compensator * (block.pace[p] - block.scratch[p]);
  }
  if (leap->at.shifted) span_axes_[leap->span].shift = leap->at.shift_after - leap->at.origin;
  const auto prior = static_cast<float>(law.total());
  const bool weighs = leap->at.weighting != kernels::Weighting::none;
  float* __restrict rates = block.scratch;
  if (common_.share > 0) table_->block_uniforms(common_.seed, first_path_, block.count, leap->node, first_points_);
  for (const Leap::Piece& piece : leap->pieces) {
    piece.totals != nullptr ? table_->path_table(leap->at, block, piece.totals)
                            : void(std::fill_n(rates, block.count, prior));
    if (scores != nullptr && leap->jumps != nullptr) score_waits(*leap, piece, *scores);
    for (int p = 0; weighs && p < block.count; ++p)
      block.log_weight[p] -= piece.exposure * block.pace[p] * (rates[p] - prior);
    const float own = (1 - common_.share) * piece.exposure;
    for (int p = 0; p < block.count; ++p) clocks_.left[p] -= own * block.pace[p] * (weighs ? prior : rates[p]);
    for (int p = 0; p < block.count; ++p) {
      if (clocks_.left[p] <= 0 && own > 0) rates[p] = static_cast<float>(jump(*leap, piece, p, rates[p], scores));
    }
    // The two parts have the same generator but for a factor, so that making one after the other is exact.
    if (common_.share > 0) jump_together(*leap, piece, rates);
  }
  if (leap->at.vix_number > 0) draw_regimes(leap->at.vix_number - 1);
  std::copy_n(block.x, block.count, block.previous_x);
  std::fill_n(block.step_variance, block.count, 0.0F);
  return true;
}

void Schedule::add_leaps(const Model& model) {
  const PoissonJumps& law = model.prior().poisson;
  leaps_.resize(2 * steps.size());
  for (int k = 0, span = 0, open = 0; k < count(steps); ++k) {
    kernels::PathStep& step = steps[k];
    const int earlier = span;
    while (times[k] >= model.spans()[span]->times.back()) ++span;
    const double middle = (times[k] + times[k + 1]) / 2;
    step.compensator = static_cast<float>(law.compensator() * law.exposure(times[k], times[k + 1]));
    const auto begin = [&](int number, float shift) {
      Leap& leap = leaps_[open = number] = {step, span, jumps_of(model, span), 0, {}, (number + 1) / 2};
      leap.at.dt = 0, leap.at.shift_before = leap.at.shift_after = shift;
      if (number % 2 == 0) leap.at.vix_number = 0;
    };
    const auto cover = [&](double from, double to, double first) {
      Leap& leap = leaps_[open];
      const auto place = [&](double time) { return static_cast<float>(first + (time - from) / (to - from) / 2); };
      each_table(leap.jumps != nullptr ? leap.jumps->times : model.spans()[span]->times, from, to,
                 [&](int stage, double start, double end) {
                   if (leap.pieces.empty() || (leap.jumps != nullptr && leap.pieces.back().stage != stage)) {
                     const float* totals = leap.jumps != nullptr
                                               ? &leap.jumps->totals()[stage * leap.jumps->mesh->table_size()]
                                               : nullptr;
                     leap.pieces.push_back({stage, 0, totals, place(start), 0});
                   }
                   leap.pieces.back().exposure += static_cast<float>(law.exposure(start, end));
                   leap.pieces.back().to = place(end);
                 });
    };
    // Two half steps make one leap, unless something looks at the paths between them.
    if (k == 0 || span != earlier || steps[k - 1].instant_number > 0 ||
        std::binary_search(reached.begin(), reached.end(), k)) {
      begin(2 * k, step.shift_before);
    }
    cover(times[k], middle, 0.5);
    begin(2 * k + 1, step.shift_after);
    leaps_[open].compensator = static_cast<float>(law.compensator() * law.exposure(middle, times[k + 1]));
    cover(middle, times[k + 1], 0);
  }
}

}  // namespace msb
