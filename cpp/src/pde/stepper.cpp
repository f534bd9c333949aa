#include <utility>

#include "pde/grid.hpp"

namespace msb {

Stepper::Stepper(const Solver::Grid& grid, const Slab& slab, const kernels::Table& table)
    : grid_(&grid), table_(&table) {
  const std::size_t padded = grid.padded_size(slab);
  const int stride = grid.prior->depends_on_spot() ? grid.pitch : 0;
  // The gap keeps slices from starting at the same place in a page, where they would share cache sets.
  const std::size_t gap = 5 * kernels::tile, prior_size = stride > 0 ? padded : grid.pitch;
  storage_ = Buffer<float>(10 * (padded + gap) + 4 * (prior_size + gap) + 2 * (grid.pitch + gap));
  float* next = storage_.data();
  const auto take = [&](std::size_t size) { return std::exchange(next, next + size + gap); };
  half_variance_ = take(grid.pitch);
  carry_ = take(grid.pitch);
  for (float** part : {&cross_, &prior_drift_, &prior_spread_, &room_}) *part = take(prior_size);
  kernels::Generator& g = generator;
  for (float** slice :
       {&added, &cost, &g.drift, &g.spread, &g.x.inverse, &g.x.low, &g.x.up, &g.y.inverse, &g.y.low, &g.y.up}) {
    *slice = take(padded);
  }
  g.columns = grid.columns;
  g.pitch = grid.pitch;
  g.half_variance = half_variance_;
  g.stride = stride;
  g.cross = cross_;
  g.prior_drift = prior_drift_;
  g.prior_spread = prior_spread_;
  g.room = room_;
  g.carry = grid.mesh.shift.empty() ? nullptr : carry_;
  g.narrow = grid.narrow.data();
  g.spacing = grid.spacing.data();
}

void Stepper::load_prior(double time, double dt, double shift) noexcept {
  const Prior& prior = *grid_->prior;
  const Mesh& mesh = grid_->mesh;
  const Prior::Moment moment = prior.moment(time);
  const Parameters p = prior.at(moment);
  const double free_share = std::sqrt(1 - p.rho * p.rho);
  const auto put = [&](int i, int j, const Coefficients& c) {
    const int at = i * generator.stride + j;
    half_variance_[j] = static_cast<float>(dt * c.vol * c.vol / 2);
    cross_[at] = static_cast<float>(dt * c.rho * c.vol * c.diffusion);
    prior_drift_[at] = static_cast<float>(dt * c.drift);
    prior_spread_[at] = static_cast<float>(dt * c.diffusion * c.diffusion / 2);
    room_[at] = static_cast<float>(free_share * std::abs(c.diffusion));
  };
  if (prior.family == Family::tabulated) {
    for (int i = 0; i < (generator.stride > 0 ? slab_.rows : 1); ++i) {
      const Axis::Position across = prior.x_axis.locate(mesh.x[slab_.row(i)] - shift);
      for (int j = 0; j < grid_->columns; ++j) put(i, j, prior.look_up(moment, across, prior.y_axis.locate(mesh.y[j])));
    }
    return;
  }
  for (int j = 0; j < grid_->columns; ++j) {
    const double shape = grid_->shape[j], diffusion = prior.family == Family::square_root ? p.nu * shape : p.nu;
    put(0, j, {p.level * shape, p.kappa * (p.theta - mesh.y[j]) + p.trend, diffusion, p.rho});
  }
}

void Stepper::prepare(int step, double from, double to, const Slab& slab, float theta) noexcept {
  const Mesh& mesh = grid_->mesh;
  const double middle = (from + to) / 2;
  double shift = 0;
  if (!mesh.shift.empty()) {
    const double rate = (mesh.shift[step + 1] - mesh.shift[step]) / (mesh.times[step + 1] - mesh.times[step]);
    shift = mesh.shift[step] + rate * (middle - mesh.times[step]);
    std::fill_n(carry_, grid_->columns, static_cast<float>(rate * (to - from)));
  }
  generator.dt = static_cast<float>(to - from);
  generator.rows = slab.rows;
  generator.pinned_first = static_cast<bool>(grid_->exits[slab.slice][0]);
  generator.pinned_last = static_cast<bool>(grid_->exits[slab.slice][1]);
  generator.boundary = slab.boundary;
  generator.stencils = grid_->stencils<float>(slab);
  slab_ = slab;
  load_prior(middle, to - from, shift);
  table_->factor_x(generator, theta);
}

void Stepper::set_drift(const float* plain) noexcept {
  drift = {added, grid_->pitch};
  if (plain != nullptr && grid_->columns == grid_->pitch) {
    drift = {plain + slab_.origin * grid_->pitch, slab_.direction * grid_->pitch};
  } else if (plain != nullptr) {
    grid_->pad(slab_, plain, added);
  }
  table_->factor_y(generator, drift);
}

void Stepper::steer(const float* slope, double cap) noexcept {
  table_->control(generator, slope, static_cast<float>(cap), added, cost);
  drift = {added, grid_->pitch};
  table_->factor_y(generator, drift);
}

}  // namespace msb
