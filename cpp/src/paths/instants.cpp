// What paths do between two steps: draw a regime of the VIX, jump, or go ex-dividend.
#include "paths/path_engine.hpp"

namespace msb {
namespace {

/// The numbers of the uniforms for these draws lie beyond those of any step.
constexpr std::uint32_t first_regime_draw = 1U << 31, first_jump_draw = 3U << 30;
/// So that the weight of a path that the calibrated law rules out has a logarithm.
constexpr double least_chance = 1e-30;

double log_spot(const Instant::Parts& parts, double x) noexcept {
  return std::log(parts.risky * std::exp(x) + parts.escrow);
}

}  // namespace

Coordinates coordinates_on(const kernels::PathBlock& b, int p) noexcept {
  return {b.x[p], b.y[p], b.second[p], b.variance[p], b.maximum[p], b.regime[p], b.minimum[p]};
}

void PathWorker::draw_regimes(int expiry) noexcept {
  table_->block_uniforms(seed_, first_path_, block.count, first_regime_draw + expiry, block.scratch);
  for (int p = 0; p < block.count; ++p) {
    const Corners at = vix_axes_[expiry].corners(coordinates_on(block, p));
    const VixTable::Draw drawn = draw(model_->vix()[expiry], at, block.scratch[p]);
    block.regime[p] = static_cast<float>(drawn.regime);
    block.vix[p] = static_cast<float>(drawn.vix);
  }
}

void PathWorker::score_regimes(int expiry, const DrawScores& scores) const noexcept {
  const VixTable& vix = model_->vix()[expiry];
  for (int p = 0; p < block.count; ++p) {
    const Corners at = vix_axes_[expiry].corners(coordinates_on(block, p));
    const std::size_t first = vix.chances.size() / vix.regimes * static_cast<int>(block.regime[p]);
    at.add(scores.amounts[p] / std::max(at.read(&vix.chances[first]), least_chance), scores.table + first);
  }
}

void PathWorker::draw_jumps(const Instant& instant, const DrawScores* scores) noexcept {
  const Jump& jump = model_->jumps()[instant.jump];
  const bool tilted = instant.landed.weighting == kernels::Weighting::none;
  table_->block_uniforms(seed_, first_path_, block.count, first_jump_draw + instant.jump, block.scratch);
  for (int p = 0; p < block.count; ++p) {
    const double x = block.x[p];
    const Corners at = jump_axes_[instant.jump].corners(coordinates_on(block, p), true);
    const Jump::Draw drawn = draw(jump, at, block.scratch[p], tilted);
    const double chance = std::max(drawn.chance, least_chance);
    if (!tilted) block.log_weight[p] += static_cast<float>(std::log(chance / jump.prior.chances[drawn.cell]));
    if (scores != nullptr) {
      at.add(scores->amounts[p] / chance, scores->table + jump.chances.size() / jump.prior.cells() * drawn.cell);
    }
    const double move =
        instant.before.escrow > 0 ? log_spot(instant.before, x + drawn.size) - log_spot(instant.before, x) : drawn.size;
    block.variance[p] += static_cast<float>(move * move);
    block.x[p] = static_cast<float>(x + drawn.size);
  }
}

void PathWorker::cross(const Instant& instant, const DrawScores* scores) noexcept {
  if (instant.jump >= 0) draw_jumps(instant, scores);
  const bool drops = instant.before.risky != instant.after.risky || instant.before.escrow != instant.after.escrow;
  for (int p = 0; p < block.count && (drops || instant.landed.track_maximum || instant.landed.track_minimum); ++p) {
    const double level = log_spot(instant.after, block.x[p]);
    const double drop = drops ? level - log_spot(instant.before, block.x[p]) : 0;
    block.drops[p] += static_cast<float>(drop);
    block.squared_drops[p] += static_cast<float>(drop * drop);
    block.maximum[p] = std::max(block.maximum[p], static_cast<float>(level));
    block.minimum[p] = std::min(block.minimum[p], static_cast<float>(level));
  }
  std::copy_n(block.x, block.count, block.previous_x);
  std::fill_n(block.step_variance, block.count, 0.0F);
}

}  // namespace msb
