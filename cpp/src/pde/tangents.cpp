// The linear solves that share the optimal drift, a vector of payoffs to a batch, and the Hessian made from them.
#include <Eigen/Core>
#include <array>

#include "base/tasks.hpp"
#include "pde/volume.hpp"

namespace msb {
namespace {

/// Rows are dealt into this many partial sums whatever the thread count, so that it cannot change the result.
constexpr int gram_parts = 4;
/// Nodes are gathered until there are this many for one rank update.
constexpr int gram_nodes = 64;
/// Lighter nodes are left out of the Hessian. The cheapest quotes that calibration takes are worth 1e-8.
constexpr float negligible_mass = 1e-13F;

/// Copies `live` numbers for each of so many nodes.
template <class T>
void copy_lanes(int nodes, int live, const T* from, int from_stride, T* to, int to_stride) noexcept {
  int lane = 0;
  for (; lane + 4 <= live; lane += 4) {  // pieces of a fixed size are copied inline
    for (int j = 0; j < nodes; ++j)
      std::memcpy(to + j * to_stride + lane, from + j * from_stride + lane, 4 * sizeof(T));
  }
  for (; lane < live; ++lane) {
    for (int j = 0; j < nodes; ++j) to[j * to_stride + lane] = from[j * from_stride + lane];
  }
}

template <class T>
struct Worker {
  Worker(const Solver::Grid& grid, const kernels::Table& table, int lanes, int batches)
      : stepper(grid, grid.whole(), table),
        scratch(grid, grid.whole(), lanes),
        change(std::size_t(2) * grid.pitch * lanes),
        packed(std::size_t(2) * (gram_nodes + 2 * grid.columns) * batches * lanes),
        weight(std::size_t(3) * grid.pitch),
        rows(batches) {}
  Stepper stepper;
  ScratchSpace<T> scratch;
  Buffer<T> change, packed;
  Buffer<float> weight;
  std::vector<const T*> rows;
  int prepared = -1;
};

template <class T>
class TangentSolve {
 public:
  TangentSolve(const Solver::Grid& grid, const TangentProblem<T>& problem, const Execution& execution)
      : grid_(grid),
        problem_(problem),
        kernels_(precision<T>(kernels_for(execution))),
        // A batch would be mostly empty with so few payoffs, so each gets a slice.
        lanes_(problem.columns <= 2 && problem.hessian == nullptr ? 1 : kernels_.lanes),
        batches_((problem.columns + lanes_ - 1) / lanes_),
        team_(execution),
        workers_(several_at_once<Worker<T>>(team_.size(), execution, grid, kernels_for(execution), lanes_, batches_)),
        fields_(several_at_once<LayeredField<T>>(batches_, execution, grid, lanes_)),
        middles_(several_at_once<LayeredField<T>>(
            problem.hessian != nullptr || problem.history != nullptr ? batches_ : 0, execution, grid, lanes_)),
        shift_(grid, false) {
    if (problem.hessian != nullptr) partial_ = Buffer<T>(gram_parts * gram_size());
    if (grid.is_volume()) {
      volume_ = std::make_unique<Volume>(grid, execution);
      volume_step_ = std::make_unique<VolumeStep<T>>(*volume_, lanes_);
      if (middles_.empty()) middles_.emplace_back(grid, lanes_);  // which all batches then share
    }
    for (int slice = 0; slice < grid.slices; ++slice) first_steps_.push_back(first_step(slice));
  }

  void run(T* fields, const Execution& execution) {
    exchange(fields_, fields, true);
    for (const LayeredField<T>& field : fields_) field.inherit();
    for (int step = grid_.steps - 1; step >= -1; --step) {
      poll(execution);
      if (shift_.around(step + 1, 1)) {
        for (LayeredField<T>& field : fields_) field.shift(shift_, team_);
      }
      if (step < 0) break;
      volume_ ? advance_volume(step) : advance_slices(step);
      if (problem_.history != nullptr) {
        exchange(middles_, problem_.history + grid_.offset(step, 0) * problem_.columns, false);
      }
      if (problem_.hessian == nullptr) continue;
      team_.each(gram_parts, [&](int part, int thread) { accumulate(step, part, workers_[thread]); });
    }
    for (const LayeredField<T>& field : fields_) field.inherit();
    exchange(fields_, fields, false);
    if (problem_.hessian != nullptr) write_hessian();
  }

 private:
  std::size_t gram_size() const { return std::size_t(batches_) * (batches_ + 1) / 2 * lanes_ * lanes_; }

  /// Before the paths of a Hessian first enter a layer of a range, nothing depends on its values.
  int first_step(int slice) const {
    if (grid_.mesh.state != State::range || problem_.occupation == nullptr) return 0;
    int step = 0;
    for (; step < grid_.steps; ++step) {
      const float* mass = problem_.occupation + grid_.offset(step, slice);
      if (std::any_of(mass, mass + grid_.nodes, [](float held) { return held != 0; })) break;
    }
    return step;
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

  void prepare(int step, int slice, Worker<T>& worker) const {
    const int key = step * grid_.slices + slice;
    if (std::exchange(worker.prepared, key) == key) return;
    worker.stepper.prepare(step, grid_.mesh.times[step], grid_.mesh.times[step + 1], grid_.slabs[slice]);
    if (volume_) return;  // which holds the drifts itself
    worker.stepper.set_drift(problem_.drift != nullptr ? problem_.drift + grid_.offset(step, slice) : nullptr);
  }

  /// Fills `rates`, a tile of zeros, for one batch and returns it; or null if there is no running payoff.
  const T* variance_cost(int slice, int batch, T* rates) const {
    if (problem_.variance_cost == nullptr) return nullptr;
    std::copy_n(problem_.variance_cost + slice * problem_.columns + batch * lanes_,
                std::min(lanes_, problem_.columns - batch * lanes_), rates);
    if (lanes_ == 1) std::fill_n(rates + 1, kernels::tile - 1, rates[0]);
    return rates;
  }

  void advance_slices(int step) {
    // Under barriers each slice needs later ones, so only batches run side by side.
    const int together = grid_.chained() ? grid_.slices : 1;
    team_.each(grid_.slices / together * batches_, [&](int task, int thread) {
      for (int k = together - 1; k >= 0; --k) advance(step, task / batches_ + k, task % batches_, workers_[thread]);
    });
  }

  void advance_volume(int step) {
    volume_->prepare(step, grid_.mesh.times[step], grid_.mesh.times[step + 1]);
    volume_->set_drift(problem_.drift, step);
    for (int batch = 0; batch < batches_; ++batch) {
      std::vector<T> rates(problem_.variance_cost != nullptr ? grid_.slices * kernels::tile : 0);
      for (int slice = 0; !rates.empty() && slice < grid_.slices; ++slice) {
        variance_cost(slice, batch, &rates[slice * kernels::tile]);
      }
      volume_step_->make(fields_[batch], middles_[batch % middles_.size()], rates.empty() ? nullptr : rates.data());
    }
  }

  void advance(int step, int slice, int batch, Worker<T>& worker) const {
    if (step < first_steps_[slice]) return;
    prepare(step, slice, worker);
    std::array<T, kernels::tile> rates{};
    const kernels::Sources<T> sources{nullptr, variance_cost(slice, batch, rates.data()), worker.change.data()};
    const LayeredField<T>& field = fields_[batch];
    const Slab& slab = grid_.slabs[slice];
    kernels::Scratch<T> scratch = worker.scratch.view();
    if (!middles_.empty()) scratch.first = middles_[batch].start(slab);
    field.pinned_change(slice, worker.change.data());
    const auto kernel = lanes_ == 1 ? kernels_.step_slice : kernels_.step_batch;
    kernel(worker.stepper.generator, grid_.stencils<T>(slab), sources, field.start(slab), scratch);
    field.pin(slice);
  }

  /// The weight of a node is its mass times dt g r^3, where r^2 = 1 - (m / (cap sqrt(g)))^2 for the drift m.
  void weigh(int step, int slice, int i, Worker<T>& worker) const {
    const kernels::Generator& g = worker.stepper.generator;
    const std::size_t offset = grid_.offset(step, slice) + std::size_t(i) * g.columns;
    const auto inverse_cap = static_cast<float>(1 / problem_.cap);
    const float *room = g.room + i * g.stride, *mass = problem_.occupation + offset;
    const float* drift = problem_.drift != nullptr ? problem_.drift + offset : worker.stepper.added;
    float* __restrict weight = worker.weight.data();
    const float dt = g.dt;
    for (int j = 0, columns = g.columns; j < columns; ++j) {
      const float used = drift[j] * inverse_cap / (room[j] + 1e-30F), left = std::max(1 - used * used, 0.0F);
      const float whole = mass[j] * dt * room[j] * room[j] * left * std::sqrt(left);
      weight[j] = std::abs(mass[j]) > negligible_mass ? whole : 0.0F;
    }
  }

  /// With two factors the form is r (I - p p') on L' grad D, where p is the price of risk over the cap and
  /// r^2 = 1 - |p|^2. The weights complete its square.
  kernels::NodeWeights weigh_in_volume(int step, int slice, int i, Worker<T>& worker) const {
    const kernels::Room room = volume_->depth.room;
    const auto inverse_cap = static_cast<float>(1 / problem_.cap);
    const std::size_t row = std::size_t(i) * grid_.columns;
    const auto drift = [&](int factor) -> const float* {
      return problem_.drift != nullptr ? problem_.drift + grid_.offset(2 * step + factor, slice) + row
                                       : worker.stepper.added;
    };
    const float *of_y = drift(0), *of_z = drift(1), *mass = problem_.occupation + grid_.offset(step, slice) + row;
    float* __restrict first = worker.weight.data(), * __restrict shear = first + grid_.pitch;
    float* __restrict second = shear + grid_.pitch;
    const float dt = worker.stepper.generator.dt;
    for (int j = 0, columns = grid_.columns; j < columns; ++j) {
      const float p = of_y[j] * inverse_cap / room.y, q = (of_z[j] * inverse_cap - room.shared * p) / room.z;
      const float left = std::max(1 - p * p - q * q, 0.0F), along = left + q * q + 1e-30F;
      const float whole = std::abs(mass[j]) > negligible_mass ? mass[j] * dt * std::sqrt(left) : 0.0F;
      first[j] = whole * along * room.y * room.y;
      shear[j] = (room.shared - room.z * p * q / along) / room.y;
      second[j] = whole * left / along * room.z * room.z;
    }
    return {first, shear, second};
  }

  void accumulate(int step, int part, Worker<T>& worker) {
    // The weights read only the prior's part of the generator, which all slices of a step share on the rows they have.
    if (worker.prepared < 0 || worker.prepared / grid_.slices != step || worker.stepper.generator.rows < grid_.rows) {
      prepare(step, grid_.slices - 1, worker);
    }
    const kernels::Stencils<T> stencils = grid_.stencils<T>(grid_.whole());
    T* sums = partial_.data() + part * gram_size();
    const int room = gram_nodes + 2 * grid_.columns;
    kernels::Slopes<T> slopes{batches_, room, 0, worker.packed.data(),
                              &worker.packed[std::size_t(room) * batches_ * lanes_]};
    for (int slice = 0; slice < grid_.slices; ++slice) {
      if (step < first_steps_[slice]) continue;
      const Slab& slab = grid_.slabs[slice];
      for (int i = slab.row(part); i < slab.row(slab.rows); i += gram_parts) {
        for (int batch = 0; batch < batches_; ++batch) worker.rows[batch] = middles_[batch].row(slice, i);
        const kernels::Generator& g = worker.stepper.generator;
        if (volume_) {
          depth_precision<T>(volume_->table)
              .pack(g, stencils, volume_->depth, grid_.depth_stencils<T>()[slice], slice, worker.rows.data(),
                    weigh_in_volume(step, slice, i, worker), slopes);
        } else {
          weigh(step, slice, i, worker);
          kernels_.pack(g, stencils, worker.rows.data(), worker.weight.data(), slopes);
        }
        if (slopes.count < gram_nodes) continue;
        kernels_.gram(slopes, sums);
        slopes.count = 0;
      }
    }
    if (slopes.count > 0) kernels_.gram(slopes, sums);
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
  const TangentProblem<T>& problem_;
  const kernels::Precision<T>& kernels_;
  int lanes_, batches_;
  Team team_;
  std::vector<Worker<T>> workers_;
  std::vector<LayeredField<T>> fields_, middles_;
  VarianceShift shift_;
  Buffer<T> partial_;
  std::vector<int> first_steps_;
  /// With a second factor.
  std::unique_ptr<Volume> volume_;
  std::unique_ptr<VolumeStep<T>> volume_step_;
};

}  // namespace

template <class T>
void Solver::tangents(T* fields, const TangentProblem<T>& problem, const Execution& execution) const {
  require(fields != nullptr && problem.columns >= 1 && problem.columns <= 4096, "tangents take 1 to 4,096 columns");
  require(problem.cap > 0, "the drift's cap must be positive");
  require((problem.hessian == nullptr) == (problem.occupation == nullptr), "a Hessian needs the occupation");
  grid_->check_variance_cost(problem.variance_cost, problem.columns);
  TangentSolve<T>(*grid_, problem, execution).run(fields, execution);
}

template void Solver::tangents(float*, const TangentProblem<float>&, const Execution&) const;
template void Solver::tangents(double*, const TangentProblem<double>&, const Execution&) const;

}  // namespace msb
