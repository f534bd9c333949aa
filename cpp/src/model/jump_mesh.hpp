// Where Poisson jumps take each node of a mesh, and the rates that a tilt gives them there.
#pragma once

#include <vector>

#include "base/runtime.hpp"
#include "state/state_space.hpp"

namespace msb {

/// The storage behind a kernels::JumpClock.
class Clock {
 public:
  /// `limit` is as in Tilt.
  Clock(const PoissonJumps& law, double limit);
  kernels::JumpClock view() const noexcept { return {chances_.data(), logs_.data(), ticks_, busy_, log_idle_}; }

 private:
  std::vector<float> chances_, logs_;
  float ticks_, busy_, log_idle_;
};

/// The layers and the nodes in y of one strip, as kernels/poisson.hpp describes it.
struct StripPlace {
  /// Slice s of the strip is the layer first + s * step.
  int first, step;
  int column, columns;

  int layer(int slice) const noexcept { return first + slice * step; }
};

class JumpMesh {
 public:
  /// `cash` is as in Tilt, and the last as in Mesh.
  JumpMesh(const PoissonJumps& law, const std::vector<double>& x, int y_nodes, const StateSpace& state, double escrow,
           double given_cash, bool ends_are_barriers);
  JumpMesh(const PoissonJumps& law, const Mesh& mesh);
  JumpMesh(const JumpMesh&) = delete;
  JumpMesh& operator=(const JumpMesh&) = delete;

  int slices() const noexcept { return nodes.corridors * nodes.variances; }
  /// The rows of all slices of a strip.
  std::size_t lines() const noexcept { return std::size_t(slices()) * nodes.rows; }
  int tiles() const noexcept { return (columns + kernels::tile - 1) / kernels::tile; }
  int strips() const noexcept { return layers.regimes * layers.z * tiles(); }
  StripPlace place(int strip) const noexcept;
  /// The numbers in one table [layer][x][y].
  std::size_t table_size() const noexcept { return std::size_t(layers.count()) * nodes.rows * columns; }

  /// Copies between a strip, whose spare columns are zeros, and a table whose rows and layers are so far apart.
  template <class From, class To>
  void read(const StripPlace& at, const From* table, std::size_t row, std::size_t layer, To* strip) const noexcept {
    each_line(at, row, layer, [&](std::size_t there, std::size_t here, auto size) {
      std::fill(std::copy_n(table + there, size, strip + here), strip + here + kernels::tile, To(0));
    });
  }
  template <class T>
  void write(const StripPlace& at, const T* strip, T* table, std::size_t row, std::size_t layer) const noexcept {
    each_line(at, row, layer,
              [&](std::size_t there, std::size_t here, auto size) { std::copy_n(strip + here, size, table + there); });
  }
  /// Calls body(offset in such a table, offset in the strip, columns) for each line of the strip.
  template <class Body>
  void each_line(const StripPlace& at, std::size_t row, std::size_t layer, const Body& body) const noexcept {
    for (int slice = 0; slice < slices(); ++slice) {
      for (int i = 0; i < nodes.rows; ++i) {
        const std::size_t there = at.layer(slice) * layer + i * row + at.column;
        const std::size_t here = (std::size_t(slice) * nodes.rows + i) * kernels::tile;
        // Whole tiles are the rule, and a size that is a constant lets them be copied inline.
        at.columns == kernels::tile ? body(there, here, std::integral_constant<int, kernels::tile>{})
                                    : body(there, here, at.columns);
      }
    }
  }

  /// What `tilted` needs as scratch space, in floats.
  std::size_t scratch_size() const noexcept { return 2 * (lines() * kernels::tile + slices()); }
  /// The rates and the entropy of a strip under the tilt's tables for one stage.
  void tilted(const kernels::Table& table, const Tilt& tilt, const Clock& clock, int stage, const StripPlace& at,
              float* scratch, const kernels::RateView<float>& out) const noexcept;

  const Layers layers;
  const int columns;
  const double cash;
  kernels::JumpNodes nodes{};
  /// The highest over the rows of the prior's rates times their stiffness.
  double stiffness = 0;

 private:
  std::vector<kernels::Landing> landings_;
  std::vector<kernels::JumpEffect> effects_;
  std::vector<kernels::VarianceLanding> gained_;
  std::vector<float> slopes_;
  std::vector<kernels::CorridorRows> bounds_;
};

/// Throws std::invalid_argument unless the tilt is empty or has tables for so many stages, layers and nodes in each.
void check_tilt(const Tilt& tilt, std::size_t stages, std::size_t layers, std::size_t nodes);

/// The times of the stages among those of a mesh.
inline std::vector<double> stage_times(const std::vector<double>& times, int stride) {
  std::vector<double> all;
  for (const int node : jump_stages(count(times) - 1, stride)) all.push_back(times[node]);
  return all;
}

/// Calls use(number, from, to) for each of a tilt's tables that holds during a part of [from, to]. `times` are its
/// stages'.
template <class Use>
void each_table(const std::vector<double>& times, double from, double to, const Use& use) {
  const double slack = 1e-6 * (to - from);
  const auto end_of = [&](int k) { return k + 1 < count(times) ? (times[k] + times[k + 1]) / 2 : to; };
  auto k = static_cast<int>(std::upper_bound(times.begin() + 1, times.end(), from) - times.begin()) - 1;
  for (; from < to; ++k) {
    const double end = end_of(k) > to - slack ? to : end_of(k);
    if (end <= from + slack && end < to) continue;
    use(k, from, end);
    from = end;
  }
}

}  // namespace msb
