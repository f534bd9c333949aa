#include "pde/volume.hpp"

#include "model/two_factor.hpp"

namespace msb {
namespace {

/// The drift, the spread and three factors, in y and in z.
constexpr int arrays = 5;

}  // namespace

Volume::Volume(const Solver::Grid& given, const Execution& execution)
    : grid(given),
      table(kernels_for(execution)),
      team(execution),
      plane_(grid, grid.whole(), table),
      nodes_(team.zeros<float>(std::size_t(2) * arrays * grid.slices * grid.padded)),
      columns_(std::size_t(2 * grid.slices + 1) * grid.pitch),
      padded_(std::size_t(2) * team.size() * grid.padded) {
  const auto pile = [&](int number) { return &nodes_[std::size_t(arrays + number) * grid.slices * grid.padded]; };
  depth.slices = grid.slices;
  depth.stride = grid.padded;
  depth.room = room_of(*grid.prior);
  depth.stencils = grid.depth_stencils<float>();
  depth.prior_drift = &columns_[std::size_t(grid.slices) * grid.pitch];
  depth.cross = &columns_[std::size_t(2) * grid.slices * grid.pitch];
  depth.drift = pile(0);
  depth.spread = pile(1);
  depth.z = {pile(2), pile(3), pile(4)};
}

void Volume::prepare(int step, double from, double to, float theta) noexcept {
  plane_.prepare(step, from, to, grid.whole(), theta);
  const SecondFactor& second = grid.prior->second;
  const kernels::Generator& g = plane_.generator;
  const double dt = to - from;
  float *of_y = columns_.data(), *of_z = of_y + grid.slices * grid.pitch, *cross = of_z + grid.slices * grid.pitch;
  for (int j = 0; j < grid.columns; ++j) {
    cross[j] = static_cast<float>(second.rho * std::sqrt(2 * dt * g.half_variance[j]));
  }
  for (const double z : grid.mesh.levels) {
    for (int j = 0; j < grid.columns; ++j) {
      of_y[j] = static_cast<float>(g.prior_drift[j] + dt * second.push * z);
      of_z[j] = static_cast<float>(dt * (second.pull * grid.mesh.y[j] - second.kappa * z));
    }
    of_y += grid.pitch;
    of_z += grid.pitch;
  }
}

kernels::Generator Volume::generator(int slice) const noexcept {
  const auto own = [&](int number) { return &nodes_[std::size_t(slice * arrays + number) * grid.padded]; };
  kernels::Generator g = plane_.generator;
  g.prior_drift = &columns_[std::size_t(slice) * grid.pitch];
  g.drift = own(0);
  g.spread = own(1);
  g.y = {own(2), own(3), own(4)};
  return g;
}

kernels::Drift Volume::added(const float* drifts, int step, int factor, int slice, int thread) const noexcept {
  float* own = &padded_[std::size_t(2 * thread + factor) * grid.padded];
  if (drifts == nullptr) return {own, grid.pitch};
  const float* plain = drifts + grid.offset(2 * step + factor, slice);
  if (grid.columns == grid.pitch) return {plain, grid.pitch};
  grid.pad(grid.whole(), plain, own);
  return {own, grid.pitch};
}

void Volume::set_drift(const float* drifts, int step) const noexcept {
  each_slice([&](int slice, int thread) {
    const kernels::Generator g = generator(slice);
    table.factor_y(g, added(drifts, step, 0, slice, thread));
    table.depth->drift(g, depth, slice, added(drifts, step, 1, slice, thread));
  });
  each_band(1, [&](kernels::Rows rows) { table.depth->factor(plane_.generator, depth, rows); });
}

template <class T>
VolumeStep<T>::VolumeStep(const Volume& volume, int node)
    : right(volume.grid, node, volume.team),
      volume_(volume),
      node_(node),
      scratch_(several<ScratchSpace<T>>(volume.team.size(), volume.grid, volume.grid.whole(), node)) {}

template <class T>
void VolumeStep<T>::stage(bool second, const LayeredField<T>& field, const LayeredField<T>& out,
                          const T* variance_cost) const noexcept {
  const Solver::Grid& grid = volume_.grid;
  const kernels::Stencils<T> stencils = grid.stencils<T>(grid.whole());
  const kernels::Precision<T>& in_plane = precision<T>(volume_.table);
  const kernels::DepthPrecision<T>& in_depth = depth_precision<T>(volume_.table);
  volume_.each_slice([&](int slice, int thread) {
    const kernels::Generator g = volume_.generator(slice);
    const kernels::Scratch<T> scratch = scratch_[thread].view();
    const T* rates = variance_cost != nullptr ? variance_cost + slice * kernels::tile : nullptr;
    (node_ == 1 ? in_depth.apply_slice : in_depth.apply_batch)(g, stencils, volume_.depth,
                                                               grid.depth_stencils<T>()[slice], slice, second, rates,
                                                               field.slice(0), right.slice(slice), scratch.first);
    (node_ == 1 ? in_plane.stage_slice : in_plane.stage_batch)(g, stencils, second ? T(0.5) : T(1), field.slice(slice),
                                                               {out.slice(slice), right.slice(slice), scratch.rows});
  });
}

template <class T>
void VolumeStep<T>::make(const LayeredField<T>& value, const LayeredField<T>& middle,
                         const T* variance_cost) const noexcept {
  const kernels::DepthPrecision<T>& in_depth = depth_precision<T>(volume_.table);
  const auto solve = node_ == 1 ? in_depth.solve_slice : in_depth.solve_batch;
  const kernels::Generator g = volume_.generator(0);
  stage(false, value, middle, variance_cost);
  volume_.each_band(node_,
                    [&](kernels::Rows rows) { solve(g, volume_.depth, rows, middle.slice(0), nullptr, nullptr); });
  stage(true, middle, right, nullptr);
  volume_.each_band(node_, [&](kernels::Rows rows) {
    solve(g, volume_.depth, rows, right.slice(0), middle.slice(0), value.slice(0));
  });
}

template class VolumeStep<float>;
template class VolumeStep<double>;

}  // namespace msb
