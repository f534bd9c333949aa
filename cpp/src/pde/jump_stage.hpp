// The stage of Poisson jumps in each of the three solves. Without such jumps each does nothing.
#pragma once

#include <memory>

#include "pde/jump_counts.hpp"
#include "pde/layered_field.hpp"

namespace msb {

/// Calls both at a time of the mesh. The two do not quite commute, so taking turns to go first keeps the second order.
template <class Shift, class Jump>
void between_steps(int node, bool backward, const Shift& shift, const Jump& jump) {
  if ((node % 2 == 0) == backward) return shift(), jump();
  jump(), shift();
}

/// It predicts the value in the middle of a stage, takes the tilt from that, and makes linear steps with it frozen.
class BackwardJumps {
 public:
  BackwardJumps(const Solver::Grid& grid, const BackwardProblem& problem, const Execution& execution);
  /// For each time in turn, from the last.
  void around(int node, const LayeredField<double>& u);

 private:
  void tilt_strip(int strip, int thread, const float* value) const noexcept;

  const Solver::Grid& grid_;
  const BackwardProblem& problem_;
  const kernels::Table& table_;
  Team team_;
  std::unique_ptr<JumpCounts> counts_;
  std::unique_ptr<Clock> clock_;
  /// [strip]: the change of the value over the last stage, for each unit of its exposure.
  Buffer<float> changes_;
  std::vector<Buffer<float>> scratch_;
};

template <class T>
class ForwardJumps {
 public:
  ForwardJumps(const Solver::Grid& grid, const PlacedForward& problem, const Execution& execution);
  /// The times count the parts into which the steps are cut.
  void around(int node, const LayeredField<T>& mass);

 private:
  void add_half_source(const LayeredField<T>& mass) const noexcept;

  const Solver::Grid& grid_;
  const PlacedForward& problem_;
  const kernels::Table& table_;
  Team team_;
  std::unique_ptr<JumpCounts> counts_;
  std::vector<Buffer<T>> scratch_;
  std::vector<double> totals_;
};

template <class T>
class TangentJumps {
 public:
  /// The fields hold so many `lanes` at each node.
  TangentJumps(const Solver::Grid& grid, const PlacedTangents<T>& problem, int lanes, const Execution& execution);
  /// With a Hessian, it adds to so many `parts` of `sums`, each as kernels::Gram has them.
  void around(int node, const std::vector<LayeredField<T>>& fields, int parts, T* sums, std::size_t part_size);

 private:
  struct Scratch {
    Buffer<T> values, spare, earnings, packed;
  };
  void weigh(int node);
  void set_earnings(const StripPlace& at, int first_column, int width, T* out) const noexcept;
  void move_slices(int strip, int thread, const std::vector<LayeredField<T>>& fields) const noexcept;
  void move_batches(int node, int part, int parts, int thread, const std::vector<LayeredField<T>>& fields,
                    T* sums) const noexcept;

  const Solver::Grid& grid_;
  const PlacedTangents<T>& problem_;
  const kernels::Table& table_;
  int lanes_, width_;
  Team team_;
  std::unique_ptr<JumpCounts> counts_;
  std::vector<Scratch> scratch_;
  /// [layer][x][y]: of each node in the Hessian.
  std::vector<float> weights_;
};

}  // namespace msb
