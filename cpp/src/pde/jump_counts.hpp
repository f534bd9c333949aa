// How many Poisson jumps of each size a stage of a solve expects at each node, under a tilt that may lie on other
// nodes.
//
// A stage lies at a time of the mesh, and reaches half way to the stages on either side: Strang's splitting.
#pragma once

#include <functional>

#include "base/team.hpp"
#include "pde/grid.hpp"

namespace msb {

struct TiltNodes {
  /// Of its stages.
  std::vector<double> times;
  std::shared_ptr<const JumpMesh> mesh;
  /// The fractional numbers on that mesh of the solve's nodes in y, and of those in x under a shift.
  std::vector<double> y;
  std::function<std::vector<double>(double shift)> x;
  /// Whether the last depends on the shift.
  bool moves;
  LayerMap layers;
};

class JumpCounts {
 public:
  /// Each step of the grid is cut into `parts`. Either pointer may be null, as in PlacedForward.
  JumpCounts(const Solver::Grid& grid, const Tilt* tilt, const TiltNodes* nodes, int parts, const Team& team,
             const Execution& execution);

  /// Goes to the stage at the time with this number, and says whether there is one.
  bool prepare(int node);
  int stages() const noexcept { return count(nodes_of_stages_); }
  /// Of the present stage, like the next.
  int stage() const noexcept { return stage_; }
  double exposure() const noexcept { return exposure_; }
  /// The explicit steps that a strip makes in it, which the prior's rates decide.
  int steps(int strip) const noexcept;

  /// [slice][row][channel][tile], for one such step. The storage is the thread's own.
  const float* counts(int strip, int thread) const noexcept;
  /// Storage of the thread's for a strip's rates, and the counts once the caller has filled it.
  kernels::RateView<float> own_rates(int thread) const noexcept;
  const float* counts_of_own(int strip, int thread) const noexcept;

 private:
  /// The rates of one of the tilt's tables: on the solve's layers and nodes in y, but still on its own rows.
  struct Table {
    int time;
    std::vector<float> values;
  };
  struct Piece {
    int time;
    float exposure;
  };
  struct Storage {
    Buffer<float> scratch, rates, counts;
    std::vector<kernels::RateSource> sources;
  };

  void place_columns();
  void place_rows(double shift);
  void evaluate(int time, std::vector<float>& out);
  const float* from_sources(int strip, int thread, const kernels::RowBlend* blends) const noexcept;

  const Solver::Grid& grid_;
  const JumpMesh &mesh_, &source_;
  const Tilt* tilt_;
  const TiltNodes* nodes_;
  int parts_;
  const Team& team_;
  const Execution& execution_;
  const kernels::Table& table_;
  Clock clock_;
  /// A row of the prior's rates; and the pace at each node in y, which is 0 on those that pad a tile.
  Buffer<float> prior_, paces_;
  /// For each tile: the first of the tilt's nodes in y that it reads, and [such a node][tile] their weights.
  std::vector<std::pair<int, std::vector<float>>> bands_;
  std::vector<kernels::RowBlend> blends_;
  std::vector<int> nodes_of_stages_;
  /// Of the tilt's stages.
  std::vector<double> times_;
  int stage_ = 0;
  double exposure_ = 0;
  std::vector<Piece> pieces_;
  /// Whether the stage has just one table, on its own nodes, which each strip then reads for itself.
  bool direct_ = false;
  std::vector<Table> tables_;
  std::vector<float> whole_;
  mutable std::vector<Storage> storage_;
};

}  // namespace msb
