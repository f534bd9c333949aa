#include "pde/jump_stage.hpp"

#include <cstring>

#include "pde/step_operator.hpp"

namespace msb {
namespace {

using kernels::tile;

/// The total rate may be this many times the prior's, plus cap^2 a year: about as many nats as the drift may spend.
constexpr double least_limit = 10, most_limit = 1e6;
/// As for the drift, lighter nodes are left out of the Hessian, and so many rows are gathered for one rank update.
constexpr float negligible_mass = 1e-13F;
constexpr int gram_rows = 64, gram_capacity = gram_rows + kernels::most_sizes + 1;
/// Its multiples spread most evenly over [0, 1), which keeps the samples of neighbouring rows and stages apart.
constexpr double golden = 0.6180339887498949;

template <class T>
const kernels::PoissonPrecision<T>& steps_in(const kernels::Table& table) noexcept {
  return std::get<const kernels::PoissonPrecision<T>&>(std::tie(table.poisson->in_float, table.poisson->in_double));
}

/// What entry k of a running cost pays for a jump's square, and for its log contract.
template <class Problem>
std::array<double, 2> jump_costs(const Problem& problem, std::size_t k) noexcept {
  const double contract = problem.log_contract_cost != nullptr ? problem.log_contract_cost[k] : 0;
  return {problem.variance_cost != nullptr ? problem.variance_cost[k] - contract : 0, contract};
}

}  // namespace

BackwardJumps::BackwardJumps(const Solver::Grid& grid, const BackwardProblem& problem, const Execution& execution)
    : grid_(grid),
      problem_(problem),
      table_(kernels_for(execution)),
      team_(execution, grid.jumps ? grid.jumps->strips() : 1) {
  if (!grid.jumps) return;
  const JumpMesh& mesh = *grid.jumps;
  const PoissonJumps& law = grid.prior->poisson;
  if (Tilt* tilt = problem.tilt) {
    const int stride = grid.mesh.jump_stride;
    const double start = grid.mesh.times.front(), end = grid.mesh.times.back();
    const double rate = law.total() * law.exposure(start, end) / (end - start);
    *tilt = {std::vector<float>(2 * jump_stages(grid.steps, stride).size() * mesh.table_size()),
             {},
             std::min(least_limit + problem.cap * problem.cap / rate, most_limit),
             mesh.cash,
             stride};
    for (int layer = 0; layer < grid.slices; ++layer) {
      for (const double cost : jump_costs(problem, layer)) tilt->costs.push_back(law.drift_weight * cost);
    }
    clock_ = std::make_unique<Clock>(law, tilt->limit);
    changes_ = Buffer<float>(mesh.strips() * mesh.lines() * tile);
  }
  counts_ = std::make_unique<JumpCounts>(grid, problem.tilt, nullptr, 1, team_, execution);
  scratch_ = several<Buffer<float>>(team_.size(), (4 * mesh.lines() + 4 * mesh.slices()) * tile);
}

void BackwardJumps::tilt_strip(int strip, int thread, const float* value) const noexcept {
  const JumpMesh& mesh = *grid_.jumps;
  const StripPlace at = mesh.place(strip);
  const std::size_t size = mesh.lines() * tile;
  float *potential = &scratch_[thread][2 * size], *hedge = potential + size,
        *costs = hedge + size + 2 * mesh.slices() * tile;
  float* own = &problem_.tilt->tables[2 * counts_->stage() * mesh.table_size()];
  const float* change = &changes_[strip * size];
  const auto weight = static_cast<float>(grid_.prior->poisson.drift_weight),
             half = static_cast<float>(counts_->exposure() / 2);
  for (std::size_t n = 0; n < size; ++n) potential[n] = weight * (value[n] + half * change[n]);
  for (int n = 0; n < 2 * mesh.slices(); ++n)
    costs[n] = static_cast<float>(problem_.tilt->costs[2 * at.layer(n / 2) + n % 2]);
  const bool first = counts_->stage() + 1 == counts_->stages();
  mesh.read(at, own + (first ? 1 : 3) * mesh.table_size(), grid_.columns, grid_.nodes, hedge);
  table_.poisson->tilt(mesh.nodes, clock_->view(),
                       {potential, hedge, costs, first ? kernels::Hedges::from_nothing : kernels::Hedges::from_given},
                       counts_->own_rates(thread));
  mesh.write(at, potential, own, grid_.columns, grid_.nodes);
  mesh.write(at, hedge, own + mesh.table_size(), grid_.columns, grid_.nodes);
}

void BackwardJumps::around(int node, const LayeredField<double>& u) {
  if (!counts_ || !counts_->prepare(node)) return;
  const JumpMesh& mesh = *grid_.jumps;
  const std::size_t size = mesh.lines() * tile;
  const bool tilts = problem_.tilt != nullptr, earns = problem_.variance_cost != nullptr;
  u.inherit();
  team_.each(mesh.strips(), [&](int strip, int thread) {
    // Nothing here divides by a cell's square, so single precision serves for the change.
    const StripPlace at = mesh.place(strip);
    float *value = scratch_[thread].data(), *earnings = value + 4 * size;
    mesh.read(at, u.slice(0), grid_.pitch, grid_.padded, value);
    if (tilts) tilt_strip(strip, thread, value);
    for (int n = 0; earns && n < 2 * mesh.slices(); ++n) {
      std::fill_n(earnings + n * tile, tile, static_cast<float>(jump_costs(problem_, at.layer(n / 2))[n % 2]));
    }
    table_.poisson->in_float.back(mesh.nodes,
                                  tilts ? counts_->counts_of_own(strip, thread) : counts_->counts(strip, thread),
                                  counts_->steps(strip), static_cast<float>(1 / grid_.prior->poisson.drift_weight),
                                  {value, value + size, tile, -1, earns ? earnings : nullptr});
    float* change = tilts ? &changes_[strip * size] : value + size;
    const auto per_exposure = static_cast<float>(1 / counts_->exposure());
    mesh.each_line(at, grid_.pitch, grid_.padded, [&](std::size_t there, std::size_t here, auto columns) {
      double* __restrict own = u.slice(0) + there;
      for (int c = 0; c < columns; ++c) {
        const float moved = value[here + c] - static_cast<float>(own[c]);
        own[c] += moved, change[here + c] = per_exposure * moved;
      }
    });
  });
}

template <class T>
ForwardJumps<T>::ForwardJumps(const Solver::Grid& grid, const PlacedForward& problem, const Execution& execution)
    : grid_(grid),
      problem_(problem),
      table_(kernels_for(execution)),
      team_(execution, grid.jumps ? grid.jumps->strips() : 1) {
  if (!grid.jumps) return;
  require(problem.jump_source == nullptr || problem.substeps == 1, "a source among the jumps needs whole steps");
  counts_ = std::make_unique<JumpCounts>(grid, problem.tilt, problem.tilt_nodes, problem.substeps, team_, execution);
  scratch_ = several<Buffer<T>>(team_.size(), 2 * grid.jumps->lines() * tile);
}

template <class T>
void ForwardJumps<T>::add_half_source(const LayeredField<T>& mass) const noexcept {
  if (problem_.jump_source == nullptr) return;
  const float* source = problem_.jump_source + grid_.offset(counts_->stage(), 0);
  for (int line = 0; line < grid_.slices * grid_.rows; ++line, source += grid_.columns) {
    T* row = mass.row(line / grid_.rows, line % grid_.rows);
    for (int j = 0; j < grid_.columns; ++j) row[j] += T(0.5) * source[j];
  }
  mass.promote();
}

template <class T>
void ForwardJumps<T>::around(int node, const LayeredField<T>& mass) {
  if (!counts_ || !counts_->prepare(node)) return;
  const JumpMesh& mesh = *grid_.jumps;
  // Each strip's totals begin on a cache line of their own.
  const int stride = round_up(2 * mesh.slices(), tile);
  totals_.assign(std::size_t(stride) * mesh.strips(), 0.0);
  add_half_source(mass);
  team_.each(mesh.strips(), [&](int strip, int thread) {
    const StripPlace at = mesh.place(strip);
    T* own = scratch_[thread].data();
    mesh.read(at, mass.slice(0), grid_.pitch, grid_.padded, own);
    steps_in<T>(table_).forward(mesh.nodes, counts_->counts(strip, thread), counts_->steps(strip),
                                {own, own + mesh.lines() * tile, tile, -1, nullptr},
                                &totals_[std::size_t(strip) * stride]);
    mesh.write(at, own, mass.slice(0), grid_.pitch, grid_.padded);
  });
  add_half_source(mass);
  const int first = std::min(node / problem_.substeps, grid_.steps - 1) * grid_.slices;
  for (int n = 0; n < mesh.strips() * mesh.slices(); ++n) {
    const int strip = n / mesh.slices(), slice = n % mesh.slices(), at = first + mesh.place(strip).layer(slice);
    const double* own = &totals_[std::size_t(strip) * stride + 2 * slice];
    if (problem_.entropy != nullptr) problem_.entropy[at] += own[0], problem_.variance[at] += own[1];
    if (problem_.jump_entropy != nullptr) *problem_.jump_entropy += own[0];
  }
}

template <class T>
TangentJumps<T>::TangentJumps(const Solver::Grid& grid, const PlacedTangents<T>& problem, int lanes,
                              const Execution& execution)
    : grid_(grid),
      problem_(problem),
      table_(kernels_for(execution)),
      lanes_(lanes),
      width_(lanes == 1 ? tile : round_up(problem.columns, lanes)),
      team_(execution) {
  if (!grid.jumps) return;
  counts_ = std::make_unique<JumpCounts>(grid, problem.tilt, problem.tilt_nodes, 1, team_, execution);
  const std::size_t size = grid.jumps->lines() * width_;
  for (int thread = 0; thread < team_.size(); ++thread) {
    scratch_.push_back({Buffer<T>(size, {}), Buffer<T>(size, {}),
                        Buffer<T>(std::size_t(2) * grid.jumps->slices() * width_),
                        Buffer<T>(problem.hessian != nullptr ? std::size_t(2) * gram_capacity * width_ : 0, {})});
  }
}

/// The masses of a stage are those of the steps on either side. Samples are spread evenly over each row's mass.
template <class T>
void TangentJumps<T>::weigh(int node) {
  const int before = std::max(node - 1, 0), after = std::min(node, grid_.steps - 1), samples = problem_.jump_samples;
  const float *first = problem_.occupation + grid_.offset(before, 0),
              *second = problem_.occupation + grid_.offset(after, 0);
  const auto weight = static_cast<float>(grid_.prior->poisson.drift_weight);
  weights_.resize(grid_.slices * grid_.nodes);
  for (std::size_t n = 0; n < weights_.size(); ++n) {
    const float mass = (first[n] + second[n]) / 2;
    weights_[n] = std::abs(mass) > negligible_mass ? weight * mass : 0;
  }
  for (int line = 0; samples > 0 && line < grid_.slices * grid_.rows; ++line) {
    float* row = &weights_[std::size_t(line) * grid_.columns];
    double whole = 0, net = 0;
    for (int j = 0; j < grid_.columns; ++j) whole += std::max(row[j], 0.0F), net += row[j];
    double reached = std::fmod(golden * (line + 7 * node), 1.0);
    for (int j = 0; j < grid_.columns; ++j) {
      reached += net > 0 ? samples * std::max(row[j], 0.0F) / whole : 0;
      const double picked = std::floor(reached);
      row[j] = static_cast<float>(picked * net / samples), reached -= picked;
    }
  }
}

template <class T>
void TangentJumps<T>::set_earnings(const StripPlace& at, int first_column, int columns, T* out) const noexcept {
  for (int slice = 0; slice < grid_.jumps->slices(); ++slice, out += 2 * width_) {
    for (int c = 0; c < (lanes_ == 1 ? tile : columns); ++c) {
      const auto [square, contract] =
          jump_costs(problem_, std::size_t(at.layer(slice)) * problem_.columns + first_column + c % columns);
      out[c] = static_cast<T>(square), out[width_ + c] = static_cast<T>(contract);
    }
  }
}

template <class T>
void TangentJumps<T>::move_slices(int strip, int thread, const std::vector<LayeredField<T>>& fields) const noexcept {
  const JumpMesh& mesh = *grid_.jumps;
  const StripPlace at = mesh.place(strip);
  const Scratch& own = scratch_[thread];
  const float* counts = counts_->counts(strip, thread);
  T* earnings = problem_.variance_cost != nullptr ? own.earnings.data() : nullptr;
  for (int column = 0; column < count(fields); ++column) {
    if (earnings != nullptr) set_earnings(at, column, 1, earnings);
    mesh.read(at, fields[column].slice(0), grid_.pitch, grid_.padded, own.values.data());
    steps_in<T>(table_).back(mesh.nodes, counts, counts_->steps(strip), 0,
                             {own.values.data(), own.spare.data(), tile, -1, earnings});
    mesh.write(at, own.values.data(), fields[column].slice(0), grid_.pitch, grid_.padded);
  }
}

template <class T>
void TangentJumps<T>::move_batches(int node, int part, int parts, int thread,
                                   const std::vector<LayeredField<T>>& fields, T* sums) const noexcept {
  const JumpMesh& mesh = *grid_.jumps;
  const Scratch& own = scratch_[thread];
  T* earnings = problem_.variance_cost != nullptr ? own.earnings.data() : nullptr;
  kernels::Slopes<T> slopes{count(fields), gram_capacity, 0, own.packed.data(),
                            sums != nullptr ? &own.packed[std::size_t(gram_capacity) * width_] : nullptr};
  for (int number = 0; number < mesh.strips(); ++number) {
    const StripPlace at = mesh.place(number);
    const float* counts = counts_->counts(number, thread);
    const int steps = counts_->steps(number);
    if (earnings != nullptr) set_earnings(at, 0, problem_.columns, earnings);
    for (int column = part; column < at.columns; column += parts) {
      const kernels::Strip<T> strip{own.values.data(), own.spare.data(), width_, column, earnings};
      const auto exchange = [&](bool inwards) {
        for (std::size_t line = 0; line < mesh.lines(); ++line) {
          const std::size_t there =
              (at.layer(line / grid_.rows) * grid_.padded + line % grid_.rows * grid_.pitch + at.column + column) *
              lanes_;
          T* inner = strip.values + line * width_;
          for (const LayeredField<T>& field : fields) {
            // Every instruction set's vector is a multiple of this size, which is copied inline.
            constexpr int piece = std::is_same_v<T, float> ? 4 : 2;
            for (T *outer = field.slice(0) + there, *end = inner + lanes_; inner < end; inner += piece, outer += piece)
              std::memcpy(inwards ? inner : outer, inwards ? outer : inner, piece * sizeof(T));
          }
        }
      };
      const auto add_curvature = [&] {
        for (int line = 0; line < static_cast<int>(mesh.lines()); ++line) {
          const int slice = line / grid_.rows, i = line % grid_.rows;
          const kernels::CorridorRows& rows = mesh.nodes.bounds[slice / mesh.nodes.variances];
          const float weight =
              weights_[at.layer(slice) * grid_.nodes + std::size_t(i) * grid_.columns + at.column + column];
          if (weight == 0 || i <= rows.first || i >= rows.last) continue;
          steps_in<T>(table_).pack(mesh.nodes, counts, strip, slice, i, T(weight) * steps, slopes);
          if (slopes.count >= gram_rows) precision<T>(table_).gram(slopes, sums), slopes.count = 0;
        }
      };
      // Neighbouring nodes in y see the two ends of the stage, which together stand for its middle.
      const bool early = (node + column) % 2 == 0;
      exchange(true);
      if (sums != nullptr && early) steps_in<T>(table_).back(mesh.nodes, counts, 0, 0, strip), add_curvature();
      steps_in<T>(table_).back(mesh.nodes, counts, steps, 0, strip);
      if (sums != nullptr && !early) add_curvature();
      exchange(false);
    }
  }
  if (slopes.count > 0) precision<T>(table_).gram(slopes, sums);
}

template <class T>
void TangentJumps<T>::around(int node, const std::vector<LayeredField<T>>& fields, int parts, T* sums,
                             std::size_t part_size) {
  if (!counts_ || !counts_->prepare(node)) return;
  if (lanes_ == 1)
    return team_.each(grid_.jumps->strips(), [&](int strip, int thread) { move_slices(strip, thread, fields); });
  // Without a tilt the rates answer no quote, and so add no curvature.
  const bool curves = problem_.hessian != nullptr && problem_.tilt != nullptr;
  if (curves) weigh(node);
  team_.each(parts, [&](int part, int thread) {
    move_batches(node, part, parts, thread, fields, curves ? sums + part * part_size : nullptr);
  });
}

template class ForwardJumps<float>;
template class ForwardJumps<double>;
template class TangentJumps<float>;
template class TangentJumps<double>;

}  // namespace msb
