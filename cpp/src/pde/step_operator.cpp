#include "pde/step_operator.hpp"

#include <utility>

#include "model/two_factor.hpp"

namespace msb {

StepOperator::StepOperator(const Solver::Grid& given, const Subdomain& largest, const kernels::Table& kernels,
                           const Team& team)
    : grid(given), table(kernels), stride(grid.stride(largest)), added(grid.layers.z), team_(&team) {
  kernels::Generator g{};
  g.columns = grid.columns, g.pitch = grid.pitch;
  g.stride = grid.prior->depends_on_spot() ? grid.pitch : 0;
  g.narrow = grid.narrow.data(), g.spacing = grid.spacing.data();

  // A gap keeps arrays from starting at the same place in a page, where they would share cache sets.
  const std::size_t slices = grid.layers.z, row = grid.pitch + 5 * kernels::tile,
                    of_prior = g.stride > 0 ? stride : row;
  const std::size_t of_block = slices * stride, shares = round_up(grid.rows, kernels::tile);
  const std::size_t size = (3 + 2 * slices) * row + shares + 4 * of_prior + 3 * stride + 6 * grid.factors() * of_block;
  storage_ = has_z() ? team.zeros<float>(size) : Buffer<float>(size);
  float* next = storage_.data();
  const auto take = [&](std::size_t wanted) { return std::exchange(next, next + wanted); };
  for (float** part : {&half_variance_, &carry_, &z_cross_}) *part = take(row);
  for (float** part : {&y_drifts_, &z_drifts_}) *part = take(slices * row);
  for (float** part : {&cross_, &prior_drift_, &prior_spread_, &own_diffusion_}) *part = take(of_prior);
  spot_share_ = take(shares);
  std::fill_n(spot_share_, shares, 1.0F);
  padded_drifts_ = take(grid.factors() * of_block);
  g.half_variance = half_variance_, g.cross = cross_, g.spot_share = spot_share_;
  g.prior_spread = prior_spread_, g.own_diffusion = own_diffusion_;
  g.carry = grid.mesh.shift.empty() && grid.prior->noise_drift.empty() ? nullptr : carry_;
  for (float** part : {&g.x.inverse, &g.x.low, &g.x.up}) *part = take(stride);
  for (std::size_t k = 0; k < slices; ++k) {
    for (float** part : {&g.drift, &g.spread, &g.y.inverse, &g.y.low, &g.y.up}) *part = take(stride);
    g.prior_drift = has_z() ? y_drifts_ + k * grid.pitch : prior_drift_;
    generators.push_back(g);
  }
  if (!has_z()) return;
  root = cholesky_of(*grid.prior);
  z = {grid.layers.z, stride, grid.z_stencils<float>(), z_cross_, z_drifts_, nullptr, nullptr, {}};
  for (float** part : {&z.drift, &z.spread, &z.z.inverse, &z.z.low, &z.z.up}) *part = take(of_block);
}

void StepOperator::load_prior(double time, double dt, double shift, double carry, double push) noexcept {
  const Prior& prior = *grid.prior;
  const Mesh& mesh = grid.mesh;
  const Prior::Moment moment = prior.moment(time);
  const Parameters p = prior.at(moment);
  const double free_share = std::sqrt(1 - p.rho * p.rho);
  const int row = generators[0].stride;
  const auto put = [&](int i, int j, const Coefficients& c) {
    const int at = i * row + j;
    half_variance_[j] = static_cast<float>(dt * c.vol * c.vol / 2);
    cross_[at] = static_cast<float>(dt * c.rho * c.vol * c.diffusion);
    carry_[j] = static_cast<float>(carry + push * c.vol);
    prior_drift_[at] = static_cast<float>(dt * c.drift + push * c.rho * c.diffusion);
    prior_spread_[at] = static_cast<float>(dt * c.diffusion * c.diffusion / 2);
    own_diffusion_[at] = static_cast<float>(free_share * std::abs(c.diffusion));
  };
  if (prior.family == Family::tabulated) {
    for (int i = 0; i < (row > 0 ? subdomain.rows : 1); ++i) {
      const Axis::Position across = prior.x_axis.locate(mesh.x[subdomain.row(i)] - shift);
      for (int j = 0; j < grid.columns; ++j) put(i, j, prior.look_up(moment, across, prior.y_axis.locate(mesh.y[j])));
    }
    return;
  }
  for (int j = 0; j < grid.columns; ++j) {
    const double shape = grid.shape[j], diffusion = prior.family == Family::square_root ? p.nu * shape : p.nu;
    put(0, j, {p.level * shape, p.kappa * (p.theta - mesh.y[j]) + p.trend, diffusion, p.rho});
  }
}

void StepOperator::load_second_factor(double dt, double push) noexcept {
  const SecondFactor& second = grid.prior->second;
  for (int j = 0; j < grid.columns; ++j) {
    z_cross_[j] = static_cast<float>(second.rho * std::sqrt(2 * dt * half_variance_[j]));
  }
  for (int k = 0; k < grid.layers.z; ++k) {
    const double node = grid.state.z[k];
    for (int j = 0, at = k * grid.pitch; j < grid.columns; ++j, ++at) {
      y_drifts_[at] = static_cast<float>(prior_drift_[j] + dt * second.push * node);
      z_drifts_[at] = static_cast<float>(dt * (second.pull * grid.mesh.y[j] - second.kappa * node) + push * second.rho);
    }
  }
}

void StepOperator::prepare(int step, double from, double to, int first, const Subdomain& rows, float theta) noexcept {
  const Mesh& mesh = grid.mesh;
  const double middle = (from + to) / 2;
  double shift = 0, carry = 0;
  if (!mesh.shift.empty()) {
    const double rate = (mesh.shift[step + 1] - mesh.shift[step]) / (mesh.times[step + 1] - mesh.times[step]);
    shift = mesh.shift[step] + rate * (middle - mesh.times[step]);
    carry = rate * (to - from);
  }
  block = first, subdomain = rows;
  for (int i = 0; !mesh.cash.empty() && i < rows.rows; ++i) spot_share_[i] = grid.spot_share(step, rows.row(i));
  const auto& [lower, upper] = grid.exits_of(first);
  for (kernels::Generator& g : generators) {
    g.dt = static_cast<float>(to - from);
    g.rows = rows.rows, g.boundary = rows.shared;
    g.pinned_first = static_cast<bool>(lower), g.pinned_last = static_cast<bool>(upper);
    g.stencils = grid.stencils<float>(rows);
  }
  const double push = grid.prior->noise_drift.integral(from, to);
  load_prior(middle, to - from, shift, carry, push);
  if (has_z()) load_second_factor(to - from, push);
  table.factor_x(generators[0], theta);
}

void StepOperator::set_drift(int k, const kernels::Drift& of_y, const kernels::Drift& of_z) noexcept {
  added[k] = {of_y, of_z};
  table.factor_y(generators[k], of_y);
  if (has_z()) table.z->drift(generators[k], z, k, of_z);
}

void StepOperator::set_drift(const float* drifts, int step) noexcept {
  each_slice([&](int k, int) {
    const auto read = [&](int factor) -> kernels::Drift {
      float* padded = padded_drifts_ + (k * grid.factors() + factor) * stride;
      if (drifts == nullptr) return {padded, grid.pitch};
      const float* plain = drifts + grid.drift_offset(step, factor, block + k);
      if (grid.columns == grid.pitch) return {plain + subdomain.origin * grid.pitch, subdomain.direction * grid.pitch};
      grid.pad(subdomain, plain, padded);
      return {padded, grid.pitch};
    };
    set_drift(k, read(0), has_z() ? read(1) : kernels::Drift{});
  });
  along_z(1, [&](kernels::Rows rows) { table.z->factor(generators[0], z, rows); });
}

}  // namespace msb
