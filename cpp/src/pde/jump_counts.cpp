#include "pde/jump_counts.hpp"

#include <utility>

namespace msb {
namespace {

using kernels::tile;

/// A step has at most this stiffness under the prior. It is stable up to 1, which leaves the tilt some room.
constexpr double prior_stiffness = 0.6;
/// Of a stage. Only crowded barriers or thousands of jumps in a stage call for more.
constexpr int most_steps = 256;

kernels::RowBlend blend_at(double number, int nodes) {
  const double kept = std::clamp(number, 0.0, nodes - 1.0);
  const int first = std::min(static_cast<int>(kept), nodes - 2);
  return {first, static_cast<float>(kept - first)};
}

}  // namespace

JumpCounts::JumpCounts(const Solver::Grid& grid, const Tilt* tilt, const TiltNodes* nodes, int parts, const Team& team,
                       const Execution& execution)
    : grid_(grid),
      mesh_(*grid.jumps),
      source_(nodes != nullptr ? *nodes->mesh : mesh_),
      tilt_(tilt != nullptr && !tilt->empty() ? tilt : nullptr),
      nodes_(tilt_ != nullptr ? nodes : nullptr),
      parts_(parts),
      team_(team),
      execution_(execution),
      table_(kernels_for(execution)),
      clock_(grid.prior->poisson, tilt_ != nullptr ? tilt_->limit : Tilt{}.limit),
      prior_(std::size_t(mesh_.nodes.sizes + 1) * tile),
      paces_(grid.pitch) {
  const PoissonJumps& law = grid.prior->poisson;
  for (int n = 0; n < mesh_.nodes.sizes * tile; ++n) prior_[n] = static_cast<float>(law.rates[n / tile]);
  for (int j = 0; j < grid.columns; ++j) paces_[j] = static_cast<float>(law.pace(grid.mesh.y[j]));
  const std::size_t numbers = mesh_.lines() * tile;
  for (int thread = 0; thread < team.size(); ++thread) {
    storage_.push_back(
        {Buffer<float>(tilt_ != nullptr ? source_.scratch_size() : 0, {}),
         Buffer<float>(tilt_ != nullptr && nodes_ == nullptr ? numbers * (mesh_.nodes.sizes + 1) : 0, {}),
         Buffer<float>(numbers * (mesh_.nodes.sizes + kernels::more_channels), {}),
         std::vector<kernels::RateSource>(1)});
  }
  const std::vector<int> whole = jump_stages(grid.steps, grid.mesh.jump_stride);
  for (int n = 0; n < (count(whole) - 1) * parts; ++n) {
    nodes_of_stages_.push_back(whole[n / parts] * parts + n % parts * (whole[n / parts + 1] - whole[n / parts]));
  }
  nodes_of_stages_.push_back(grid.steps * parts);
  if (tilt_ == nullptr) return;
  times_ = nodes_ != nullptr ? nodes_->times : stage_times(grid.mesh.times, tilt_->stride);
  check_tilt(*tilt_, times_.size(), source_.layers.count(), std::size_t(source_.nodes.rows) * source_.columns);
  place_columns();
  if (nodes_ != nullptr) place_rows(0);
}

void JumpCounts::place_columns() {
  for (int first = 0; first < grid_.columns; first += tile) {
    std::vector<kernels::RowBlend> own;
    for (int j = first; j < std::min(first + tile, grid_.columns); ++j) {
      own.push_back(blend_at(nodes_ != nullptr ? nodes_->y[j] : j, source_.columns));
    }
    std::vector<float> weights(std::size_t(own.back().first + 2 - own.front().first) * tile);
    for (int c = 0; c < count(own); ++c) {
      const int at = (own[c].first - own.front().first) * tile + c;
      weights[at] = 1 - own[c].share, weights[at + tile] = own[c].share;
    }
    bands_.emplace_back(own.front().first, std::move(weights));
  }
}

void JumpCounts::place_rows(double shift) {
  blends_.clear();
  for (const double number : nodes_->x(shift)) blends_.push_back(blend_at(number, source_.nodes.rows));
}

void JumpCounts::evaluate(int time, std::vector<float>& out) {
  const std::ptrdiff_t pitch = std::ptrdiff_t{source_.tiles()} * tile, row = (mesh_.nodes.sizes + 1) * pitch,
                       layer = source_.nodes.rows * row;
  whole_.resize(source_.layers.count() * layer);
  team_.each(source_.strips(), [&](int strip, int thread) {
    const StripPlace at = source_.place(strip);
    source_.tilted(table_, *tilt_, clock_, time, at, storage_[thread].scratch.data(),
                   {&whole_[at.first * layer + at.column], at.step * layer, row, pitch});
  });
  if (nodes_ != nullptr) whole_ = nodes_->layers.apply(std::move(whole_), layer, false, execution_);
  require(whole_.size() == std::size_t(grid_.slices * layer), "the mesh must have the regimes of the tilt");
  const auto lines = static_cast<int>(layer / pitch);
  out.resize(std::size_t(mesh_.tiles()) * grid_.slices * lines * tile);
  team_.each(mesh_.tiles() * grid_.slices, [&](int task, int) {
    const auto& [first, weights] = bands_[task / grid_.slices];
    table_.in_float.multiply(lines, count(weights) / tile, tile, &whole_[task % grid_.slices * layer + first],
                             static_cast<int>(pitch), 1, weights.data(), &out[std::size_t(task) * lines * tile]);
  });
}

bool JumpCounts::prepare(int node) {
  stage_ = static_cast<int>(std::lower_bound(nodes_of_stages_.begin(), nodes_of_stages_.end(), node) -
                            nodes_of_stages_.begin());
  if (nodes_of_stages_[stage_] != node) return false;
  const Mesh& mesh = grid_.mesh;
  const PoissonJumps& law = grid_.prior->poisson;
  const auto half_way = [&](int other) {
    return (grid_.time(node, parts_) + grid_.time(nodes_of_stages_[std::clamp(other, 0, stages() - 1)], parts_)) / 2;
  };
  const double from = half_way(stage_ - 1), to = half_way(stage_ + 1);
  exposure_ = law.exposure(from, to);
  if (tilt_ == nullptr) return true;
  pieces_.clear();
  each_table(times_, from, to, [&](int time, double start, double end) {
    pieces_.push_back({time, static_cast<float>(law.exposure(start, end))});
  });
  for (Storage& own : storage_) own.sources.reserve(pieces_.size());
  direct_ = nodes_ == nullptr && pieces_.size() == 1;
  if (direct_) return true;
  if (nodes_ != nullptr && nodes_->moves) place_rows(interpolate(mesh.times, mesh.shift, (from + to) / 2));
  // Tables that the last stage shared with this one are kept, and the others lend their storage.
  for (int k = 0; k < count(pieces_); ++k) {
    const auto is_among = [&](const Table& kept, int first, int last) {
      return kept.time >= pieces_[first].time && kept.time <= pieces_[last].time;
    };
    auto found = std::find_if(tables_.begin() + k, tables_.end(), [&](auto& kept) { return is_among(kept, k, k); });
    if (found == tables_.end()) {
      found = std::find_if(tables_.begin() + k, tables_.end(),
                           [&](auto& kept) { return !is_among(kept, k, count(pieces_) - 1); });
      if (found == tables_.end()) found = tables_.emplace(found);
      evaluate(found->time = pieces_[k].time, found->values);
    }
    std::swap(*found, tables_[k]);
  }
  return true;
}

int JumpCounts::steps(int strip) const noexcept {
  const float* own = &paces_[mesh_.place(strip).column];
  const double stiffness = mesh_.stiffness * exposure_ * *std::max_element(own, own + tile);
  return static_cast<int>(std::clamp<double>(std::ceil(stiffness / prior_stiffness), 1, most_steps));
}

kernels::RateView<float> JumpCounts::own_rates(int thread) const noexcept {
  const std::ptrdiff_t row = std::ptrdiff_t{mesh_.nodes.sizes + 1} * tile;
  return {storage_[thread].rates.data(), mesh_.nodes.rows * row, row, tile};
}

const float* JumpCounts::counts_of_own(int strip, int thread) const noexcept {
  const auto [values, slice, row, channel] = own_rates(thread);
  storage_[thread].sources.assign(1, {{values, slice, row, channel}, static_cast<float>(exposure_)});
  return from_sources(strip, thread, nullptr);
}

const float* JumpCounts::counts(int strip, int thread) const noexcept {
  const StripPlace at = mesh_.place(strip);
  Storage& own = storage_[thread];
  if (direct_) {
    mesh_.tilted(table_, *tilt_, clock_, pieces_[0].time, at, own.scratch.data(), own_rates(thread));
    return counts_of_own(strip, thread);
  }
  own.sources.clear();
  if (tilt_ == nullptr) own.sources.push_back({{prior_.data(), 0, 0, tile}, static_cast<float>(exposure_)});
  const std::ptrdiff_t row = std::ptrdiff_t{mesh_.nodes.sizes + 1} * tile, layer = source_.nodes.rows * row;
  for (int k = 0; k < count(pieces_); ++k) {
    const float* first = &tables_[k].values[(at.column / tile * grid_.slices + at.first) * layer];
    own.sources.push_back({{first, at.step * layer, row, tile}, pieces_[k].exposure});
  }
  return from_sources(strip, thread, nodes_ != nullptr ? blends_.data() : nullptr);
}

const float* JumpCounts::from_sources(int strip, int thread, const kernels::RowBlend* blends) const noexcept {
  Storage& own = storage_[thread];
  const auto parts = static_cast<float>(steps(strip));
  for (kernels::RateSource& source : own.sources) source.exposure /= parts;
  table_.poisson->count(mesh_.nodes,
                        {own.sources.data(), count(own.sources), blends, &paces_[mesh_.place(strip).column],
                         clock_.view().ticks * static_cast<float>(exposure_) / parts},
                        own.counts.data());
  return own.counts.data();
}

}  // namespace msb
