// The linear solves that share the optimal drift, a vector of payoffs to a batch, and the Hessian made from them.
#include <Eigen/Core>
#include <array>
#include <cstring>

#include "base/tasks.hpp"
#include "pde/jump_stage.hpp"
#include "pde/variance_shift.hpp"

namespace msb {
namespace {

/// Rows are dealt into this many partial sums whatever the thread count, so that it cannot change the result.
constexpr int gram_parts = 4;
/// Nodes are gathered until there are this many for one rank update.
constexpr int gram_nodes = 64;

/// Copies `live` numbers for each of so many nodes.
template <class T>
void copy_lanes(int nodes, int live, const T* from, int from_stride, T* to, int to_stride) noexcept {
  if (from_stride == live && to_stride == live) {
    std::copy_n(from, nodes * live, to);
    return;
  }
  int lane = 0;
  for (; lane + 4 <= live; lane += 4) {  // pieces of a fixed size are copied inline
    for (int j = 0; j < nodes; ++j)
      std::memcpy(to + j * to_stride + lane, from + j * from_stride + lane, 4 * sizeof(T));
  }
  for (; lane < live; ++lane) {
    for (int j = 0; j < nodes; ++j) to[j * to_stride + lane] = from[j * from_stride + lane];
  }
}

/// A step of one block, for a slice (`lanes` = 1) or a batch.
template <class T>
class TangentStep {
 public:
  TangentStep(const Solver::Grid& grid, const kernels::Table& table, const Team& team, int lanes)
      : op(grid, grid.whole(), table, team),
        lanes_(lanes),
        work_(op, lanes, 2),
        changes_(std::size_t(2) * grid.layers.z * grid.pitch * lanes),
        spare_(op.has_z() ? op.threads() * op.stride * lanes : 0) {}

  void prepare(int step, int block, const float* drift) noexcept {
    const Solver::Grid& grid = op.grid;
    if (std::exchange(step_, step) == step && op.block == block) return;
    op.prepare(step, grid.mesh.times[step], grid.mesh.times[step + 1], block, grid.subdomain_of(block));
    op.set_drift(drift, step);
  }
  /// Whether it holds the prior of this step on all rows.
  bool has_prior(int step) const noexcept { return step_ == step && op.subdomain.rows == op.grid.rows; }

  /// `middles`, if not null, take the field in the middle of the step. rates(slice, tile) gives any running payoff.
  template <class Rates>
  void make(const LayeredField<T>& field, const LayeredField<T>* middles, const Rates& rates) const noexcept {
    const std::size_t stride = op.has_z() ? op.stride * lanes_ : 0;
    const kernels::Stencils<T> stencils = op.grid.stencils<T>(op.subdomain);
    const bool alone = lanes_ == 1;
    T *value = field.row(op.block, op.subdomain.origin), *right = work_.slice(1);
    T* change = middles != nullptr ? middles->row(op.block, op.subdomain.origin) : work_.slice(0);
    for (const bool second : {false, true}) {
      op.each_slice([&](int k, int thread) {
        std::array<T, kernels::tile> tile{};
        T* pinned = &changes_[std::size_t(2) * k * field.row_size()];
        kernels::Sources<T> sources{nullptr, rates(op.block + k, tile.data()), pinned, nullptr};
        if (!second) field.pinned_change(op.block + k, pinned);
        if (op.has_z()) {
          sources.along_z = right + k * stride;
          (alone ? op.in_z<T>().apply_slice : op.in_z<T>().apply_batch)(
              op.generators[k], stencils, op.z, op.grid.z_stencils<T>()[k], k, second, second ? change : value,
              right + k * stride, &spare_[thread * stride]);
        }
        (alone ? op.in_plane<T>().stage_slice : op.in_plane<T>().stage_batch)(
            op.generators[k], stencils, sources, second, value + k * stride,
            {change + k * stride, right + k * stride, work_.rows(thread)});
      });
      op.along_z(lanes_, [&](kernels::Rows rows) {
        (alone ? op.in_z<T>().solve_slice : op.in_z<T>().solve_batch)(
            op.generators[0], op.z, rows, second ? right : change, change, second ? value : nullptr);
      });
    }
    for (int k = 0; k < op.grid.layers.z; ++k) field.pin(op.block + k);
  }

  StepOperator op;

 private:
  int lanes_, step_ = -1;
  BlockScratch<T> work_;
  Buffer<T> changes_, spare_;
};

/// What one thread needs to add its rows to the Hessian.
template <class T>
struct GramScratch {
  GramScratch(const Solver::Grid& grid, int lanes, int batches)
      : capacity(gram_nodes + 2 * grid.columns),
        packed(std::size_t(2) * capacity * batches * lanes),
        weights(std::size_t(4) * grid.pitch),
        rows(batches) {}
  int capacity;
  Buffer<T> packed;
  /// Three rows of weights, and one of zeros that stands for no drift.
  Buffer<float> weights;
  std::vector<const T*> rows;
};

template <class T>
class TangentSolve {
 public:
  TangentSolve(const Solver::Grid& grid, const PlacedTangents<T>& problem, const Execution& execution)
      : grid_(grid),
        problem_(problem),
        // A batch would be mostly empty with so few payoffs, so each gets a slice.
        lanes_(problem.columns <= 2 && problem.hessian == nullptr ? 1 : precision<T>(kernels_for(execution)).lanes),
        batches_((problem.columns + lanes_ - 1) / lanes_),
        team_(execution),
        // Threads take whole chains where there are enough, since the batches of a block share its factorisations.
        groups_(grid.chains() < 2 * team_.size() ? grid.most_threads(std::min(batches_, team_.size())) : 1),
        outer_(execution, grid.most_threads(grid.chains() * groups_)),
        steps_(several_at_once<TangentStep<T>>(outer_.size(), execution, grid, kernels_for(execution), team_, lanes_)),
        fields_(fields(execution)),
        shift_(grid, lanes_ == 1 ? kernels::Shifted::slice : kernels::Shifted::batch, lanes_, team_, execution),
        jumps_(grid, problem, lanes_, execution) {
    if (problem.hessian != nullptr || problem.history != nullptr) middles_ = fields(execution);
    for (int corridor = 0; corridor < grid.layers.corridors; ++corridor) first_steps_.push_back(first_step(corridor));
    if (problem.hessian == nullptr) return;
    partial_ = Buffer<T>(gram_parts * gram_size());
    scratch_ = several<GramScratch<T>>(team_.size(), grid, lanes_, batches_);
  }

  void run(T* fields, const Execution& execution) {
    exchange(fields_, fields, true);
    for (const LayeredField<T>& field : fields_) field.inherit();
    for (int step = grid_.steps - 1; step >= -1; --step) {
      poll(execution);
      const auto shift = [&] {
        for (const LayeredField<T>& field : fields_) shift_.around(step + 1, 1, field);
      };
      between_steps(step + 1, true, shift,
                    [&] { jumps_.around(step + 1, fields_, gram_parts, partial_.data(), gram_size()); });
      if (step < 0) break;
      outer_.each(grid_.chains() * groups_, [&](int task, int thread) { advance(step, task, steps_[thread]); });
      if (problem_.history != nullptr) {
        exchange(middles_, problem_.history + grid_.offset(step, 0) * problem_.columns, false);
      }
      if (problem_.hessian == nullptr) continue;
      // The weights read only the prior's part of the generator, which all blocks share on the rows that they have.
      if (!steps_[0].has_prior(step)) steps_[0].prepare(step, grid_.slices - grid_.layers.z, problem_.drift);
      team_.each(gram_parts, [&](int part, int thread) { accumulate(step, part, scratch_[thread]); });
    }
    for (const LayeredField<T>& field : fields_) field.inherit();
    exchange(fields_, fields, false);
    if (problem_.hessian != nullptr) write_hessian();
  }

 private:
  std::size_t gram_size() const { return std::size_t(batches_) * (batches_ + 1) / 2 * lanes_ * lanes_; }

  std::vector<LayeredField<T>> fields(const Execution& execution) const {
    return shared_results(batches_, execution,
                          [&](int, const Execution& own) { return LayeredField<T>(grid_, lanes_, Team(own)); });
  }

  /// Before the paths of a Hessian first enter a corridor of a range, nothing depends on its values.
  int first_step(int corridor) const {
    if (grid_.mesh.corridors.empty() || problem_.occupation == nullptr) return 0;
    for (int step = 0; step < grid_.steps; ++step) {
      for (int chain = 0; chain < grid_.chains(); ++chain) {
        const float* mass = problem_.occupation + grid_.offset(step, grid_.block(chain, corridor));
        if (std::any_of(mass, mass + grid_.layers.z * grid_.nodes, [](float held) { return held != 0; })) return step;
      }
    }
    return grid_.steps;
  }

  /// Copies between batches and the caller's [layer][x][y][column].
  void exchange(const std::vector<LayeredField<T>>& stacks, T* plain, bool inwards) const {
    team_.each(grid_.slices * grid_.rows, [&](int line, int) {
      for (int batch = 0; batch < batches_; ++batch) {
        const int live = std::min(lanes_, problem_.columns - batch * lanes_);
        T* outer = plain + std::size_t(line) * grid_.columns * problem_.columns + batch * lanes_;
        T* inner = stacks[batch].row(line / grid_.rows, line % grid_.rows);
        inwards ? copy_lanes(grid_.columns, live, outer, problem_.columns, inner, lanes_)
                : copy_lanes(grid_.columns, live, inner, lanes_, outer, problem_.columns);
      }
    });
  }

  /// A task is one chain, and one group of the batches.
  void advance(int step, int task, TangentStep<T>& work) const {
    const int group = task % groups_;
    for (int corridor = grid_.layers.corridors - 1; corridor >= 0; --corridor) {
      if (step < first_steps_[corridor]) continue;
      work.prepare(step, grid_.block(task / groups_, corridor), problem_.drift);
      for (int batch = batches_ * group / groups_; batch < batches_ * (group + 1) / groups_; ++batch) {
        work.make(fields_[batch], middles_.empty() ? nullptr : &middles_[batch],
                  [&](int slice, T* rates) { return variance_cost(slice, batch, rates); });
      }
    }
  }

  /// Fills `rates`, a tile of zeros, for one batch and returns it; or null if there is no running payoff.
  const T* variance_cost(int slice, int batch, T* rates) const {
    if (problem_.variance_cost == nullptr) return nullptr;
    std::copy_n(problem_.variance_cost + slice * problem_.columns + batch * lanes_,
                std::min(lanes_, problem_.columns - batch * lanes_), rates);
    if (lanes_ == 1) std::fill_n(rates + 1, kernels::tile - 1, rates[0]);
    return rates;
  }

  kernels::ZNeighbours<T> neighbours(int k) const {
    kernels::ZNeighbours<T> found{};
    for (int n = 0; grid_.layers.z > 1 && n < 5; ++n) {
      found.weights[n] = grid_.z_stencils<T>()[k].first[n];
      found.offsets[n] = (std::clamp(k + n - 2, 0, grid_.layers.z - 1) - k) * static_cast<std::ptrdiff_t>(grid_.padded);
    }
    return found;
  }

  void accumulate(int step, int part, GramScratch<T>& own) {
    const StepOperator& op = steps_[0].op;
    const kernels::Generator& g = op.generators[0];
    const kernels::Stencils<T> stencils = grid_.stencils<T>(grid_.whole());
    const kernels::NodeWeights weights{&own.weights[0], &own.weights[grid_.pitch], &own.weights[2 * grid_.pitch]};
    kernels::Slopes<T> slopes{batches_, own.capacity, 0, own.packed.data(),
                              &own.packed[std::size_t(own.capacity) * batches_ * lanes_]};
    T* sums = partial_.data() + part * gram_size();
    for (int slice = 0; slice < grid_.slices; ++slice) {
      if (step < first_steps_[grid_.corridor_of(slice)]) continue;
      const Subdomain& rows = grid_.subdomain_of(slice);
      const kernels::ZNeighbours<T> along_z = neighbours(slice % grid_.layers.z);
      for (int i = rows.row(part); i < rows.row(rows.rows); i += gram_parts) {
        const std::size_t row = std::size_t(i) * grid_.columns;
        const auto drift = [&](int factor) -> const float* {
          if (problem_.drift == nullptr) return &own.weights[3 * grid_.pitch];
          return problem_.drift + grid_.drift_offset(step, factor, slice) + row;
        };
        op.table.weigh(g, op.root, i, drift(0), drift(grid_.factors() - 1),
                       problem_.occupation + grid_.offset(step, slice) + row, static_cast<float>(problem_.cap),
                       weights);
        for (int batch = 0; batch < batches_; ++batch) own.rows[batch] = middles_[batch].row(slice, i);
        op.in_plane<T>().pack(g, stencils, op.has_z() ? &along_z : nullptr, own.rows.data(), weights, slopes);
        if (slopes.count < gram_nodes) continue;
        op.in_plane<T>().gram(slopes, sums);
        slopes.count = 0;
      }
    }
    if (slopes.count > 0) op.in_plane<T>().gram(slopes, sums);
  }

  void write_hessian() const {
    using Parts = Eigen::Array<T, Eigen::Dynamic, gram_parts>;
    const Eigen::Map<const Parts> parts(partial_.data(), static_cast<Eigen::Index>(gram_size()), gram_parts);
    const Eigen::ArrayXd sums = parts.template cast<double>().rowwise().sum();
    Eigen::Map<Eigen::MatrixXd> hessian(problem_.hessian, problem_.columns, problem_.columns);
    for (int a = 0; a < problem_.columns; ++a) {
      const Eigen::Index batch = a / lanes_;
      for (int b = 0; b <= a; ++b) {
        const Eigen::Index block = batch * (batch + 1) / 2 + b / lanes_;
        hessian(a, b) = hessian(b, a) = sums[(block * lanes_ + a % lanes_) * lanes_ + b % lanes_];
      }
    }
  }

  const Solver::Grid& grid_;
  const PlacedTangents<T>& problem_;
  int lanes_, batches_;
  Team team_;
  int groups_;
  Team outer_;
  std::vector<TangentStep<T>> steps_;
  std::vector<LayeredField<T>> fields_, middles_;
  VarianceShift<T> shift_;
  TangentJumps<T> jumps_;
  std::vector<int> first_steps_;
  Buffer<T> partial_;
  std::vector<GramScratch<T>> scratch_;
};

}  // namespace

template <class T>
void solve_tangents(const Solver& solver, T* fields, const PlacedTangents<T>& problem, const Execution& execution) {
  const Solver::Grid& grid = Solver::Grid::of(solver);
  require(fields != nullptr && problem.columns >= 1 && problem.columns <= 4096, "tangents take 1 to 4,096 columns");
  require(problem.cap > 0, "the drift's cap must be positive");
  require((problem.hessian == nullptr) == (problem.occupation == nullptr), "a Hessian needs the occupation");
  grid.check_variance_cost(problem.variance_cost, problem.columns);
  TangentSolve<T>(grid, problem, execution).run(fields, execution);
}

template <class T>
void Solver::tangents(T* fields, const TangentProblem<T>& problem, const Execution& execution) const {
  solve_tangents<T>(*this, fields, {problem, nullptr}, execution);
}

template void solve_tangents(const Solver&, float*, const PlacedTangents<float>&, const Execution&);
template void solve_tangents(const Solver&, double*, const PlacedTangents<double>&, const Execution&);
template void Solver::tangents(float*, const TangentProblem<float>&, const Execution&) const;
template void Solver::tangents(double*, const TangentProblem<double>&, const Execution&) const;

}  // namespace msb
