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

/// Shares an amount out between the nodes of a table from which a point is interpolated.
/// With a second factor, each node in x has so many `layers` of rows, and `table` begins at the one to add to.
template <class Table>
void spread(const Table& draw, int cell, double x, double y, double amount, float* table, int layers = 1) noexcept {
  const Axis::Position across = draw.x.locate(x), up = draw.y.locate(y);
  for (int i = 0; i < std::min(draw.x.count, 2); ++i) {
    float* row = table + (std::size_t(cell) * draw.x.count + across.index + i) * layers * draw.y.count + up.index;
    const double part = amount * (i == 0 ? 1 - across.share : across.share);
    row[0] += static_cast<float>(part * (1 - up.share));
    if (up.share > 0) row[1] += static_cast<float>(part * up.share);
  }
}

}  // namespace

void PathWorker::draw_regimes(int expiry) noexcept {
  table_->block_uniforms(seed_, first_path_, block.count, first_regime_draw + expiry, block.scratch);
  for (int p = 0; p < block.count; ++p) {
    const VixTable::Draw drawn = model_->vix()[expiry].draw(block.x[p], block.y[p], block.scratch[p]);
    block.regime[p] = static_cast<float>(drawn.regime);
    block.vix[p] = static_cast<float>(drawn.vix);
  }
}

void PathWorker::score_regimes(int expiry, const DrawScores& scores) const noexcept {
  const VixTable& vix = model_->vix()[expiry];
  for (int p = 0; p < block.count; ++p) {
    const int regime = static_cast<int>(block.regime[p]);
    const float* chances = &vix.chances[std::size_t(regime) * vix.x.count * vix.y.count];
    const Axis::Position up = vix.y.locate(block.y[p]);
    const double chance = vix.x.locate(block.x[p]).interpolate([&](int i) {
      return up.interpolate([&](int j) -> double { return chances[i * vix.y.count + j]; });
    });
    spread(vix, regime, block.x[p], block.y[p], scores.amounts[p] / std::max(chance, least_chance), scores.table);
  }
}

void PathWorker::draw_jumps(const Instant& instant, const DrawScores* scores) noexcept {
  const Jump& jump = model_->jumps()[instant.jump];
  const bool tilted = instant.landed.weighting == kernels::Weighting::none;
  table_->block_uniforms(seed_, first_path_, block.count, first_jump_draw + instant.jump, block.scratch);
  for (int p = 0; p < block.count; ++p) {
    const double x = block.x[p];
    const Jump::Draw drawn = jump.draw_at(x, block.y[p], block.second[p], block.scratch[p], tilted);
    const double chance = std::max(drawn.chance, least_chance);
    if (!tilted) block.log_weight[p] += static_cast<float>(std::log(chance / jump.prior.chances[drawn.cell]));
    for (int side = 0; scores != nullptr && side < std::min(jump.z.count, 2); ++side) {
      const Axis::Position deep = jump.z.locate(block.second[p]);
      const double amount = scores->amounts[p] / chance * (side == 0 ? 1 - deep.share : deep.share);
      spread(jump, drawn.cell, x, block.y[p], amount, scores->table + (deep.index + side) * jump.y.count, jump.z.count);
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
