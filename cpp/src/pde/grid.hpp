// A mesh with its finite-difference weights.
#pragma once

#include <array>
#include <tuple>

#include "base/runtime.hpp"
#include "model/jump_mesh.hpp"
#include "pde/placed.hpp"

namespace msb {

/// The rows of a slice that one thread sweeps: those from barrier to barrier, which are all if it has none, or one of
/// its halves, as subdomains.hpp describes.
struct Subdomain {
  /// Its row i is the slice's row origin + direction * i.
  int origin = 0, direction = 1;
  int rows = 0;
  /// Where its weights in x begin.
  int weights = 0;
  /// Whether its last row is shared with the other half.
  bool shared = false;

  int row(int i) const noexcept { return origin + direction * i; }
  /// The rows that it reports; the shared row belongs to the first half.
  int owned() const noexcept { return rows - (direction < 0 ? 1 : 0); }
};

/// A row on which paths leave a slice for the one that lies so many `ahead`. That is 0 if there is no barrier.
struct Exit {
  int row = 0, ahead = 0;
  /// The rows on and beyond the barrier.
  int begin = 0, end = 0;

  explicit operator bool() const noexcept { return ahead > 0; }
};

/// A field is stored as one slice in x and y for each layer. The slices that differ only in the second factor make a
/// block, and step together. Barriers link blocks into chains, in which each needs the later ones to step back.
///
/// On a mesh without the spot, the layers are the rows of a single slice: the memory layout is the same, and the sweeps
/// then have something to vectorise across.
struct Solver::Grid {
  Grid(std::shared_ptr<const Prior> given_prior, Mesh given_mesh);
  static const Grid& of(const Solver& solver) noexcept { return *solver.grid_; }

  std::shared_ptr<const Prior> prior;
  Mesh mesh;
  StateSpace state;
  /// How the slices are numbered.
  Layers layers;
  int steps, slices, rows, columns, pitch;
  /// Nodes in a slice: as callers see it, and with padding.
  std::size_t nodes, padded;
  /// For each corridor: the rows that it solves for, and its lower and upper barrier, which are the first and last of
  /// them. The last corridor has no barriers.
  std::vector<Subdomain> subdomains;
  std::vector<std::array<Exit, 2>> exits;
  /// Those of a lone slice that is large enough for two threads; else none. One thread sweeps the same halves.
  std::vector<Subdomain> halves;
  /// Null unless the prior has Poisson jumps.
  std::shared_ptr<const JumpMesh> jumps;

  const Subdomain& whole() const noexcept { return subdomains.back(); }
  int corridor_of(int slice) const noexcept { return slice / layers.per_corridor() % layers.corridors; }
  const Subdomain& subdomain_of(int slice) const noexcept { return subdomains[corridor_of(slice)]; }
  const std::array<Exit, 2>& exits_of(int slice) const noexcept { return exits[corridor_of(slice)]; }

  int chains() const noexcept { return layers.regimes * layers.variances; }
  /// The first slice of the block that a chain has in a corridor.
  int block(int chain, int corridor) const noexcept {
    return chain / layers.variances * layers.per_regime() + corridor * layers.per_corridor() +
           chain % layers.variances * layers.z;
  }
  int factors() const noexcept { return layers.z > 1 ? 2 : 1; }
  /// Threads share the slices of a block if it has several, and otherwise these tasks.
  int most_threads(int tasks) const noexcept { return layers.z > 1 ? 1 : tasks; }

  /// The nodes from one slice of a block's workspace to the next. With a second factor, that is as in a field.
  std::size_t stride(const Subdomain& subdomain) const noexcept {
    return layers.z > 1 ? padded : std::size_t(round_up(subdomain.rows, kernels::tile)) * pitch + 5 * kernels::tile;
  }
  /// Where a slice of a step begins in a table such as the occupation, and in that of a factor's drift.
  std::size_t offset(int step, int slice) const noexcept { return (std::size_t(step) * slices + slice) * nodes; }
  std::size_t drift_offset(int step, int factor, int slice) const noexcept {
    return offset(step * factors() + factor, slice);
  }
  /// The time of a node, with every step cut into `parts`.
  double time(int node, int parts) const noexcept {
    const int step = node / parts, part = node % parts;
    return part == 0 ? mesh.times[step] : mesh.times[step] + (mesh.times[step + 1] - mesh.times[step]) * part / parts;
  }
  /// The variance of ln S over that of x, in a step and on a row.
  float spot_share(int step, int row) const noexcept {
    return mesh.cash.empty() ? 1 : spot_shares[std::size_t(step) * rows + row];
  }
  /// Checks a [layer][count] array, or null.
  void check_variance_cost(const double* cost, int count) const;

  template <class T>
  kernels::Stencils<T> stencils(const Subdomain& subdomain) const noexcept {
    const T *y = std::get<Buffer<T>>(weights).data(), *x = y + subdomain.weights;
    const int size = subdomain.rows;
    return {x, x + size, x + 2 * size, x + 3 * size, y, y + 5 * pitch, y + 10 * pitch, y + 15 * pitch};
  }
  /// For each slice of a block.
  template <class T>
  const kernels::ZStencil<T>* z_stencils() const noexcept {
    return std::get<std::vector<kernels::ZStencil<T>>>(z_weights).data();
  }

  template <class T>
  void pad(const Subdomain& part, const T* plain, T* slice) const noexcept {
    for (int i = 0; i < part.rows; ++i) std::copy_n(plain + part.row(i) * columns, columns, slice + i * pitch);
  }
  template <class T>
  void unpad(const Subdomain& part, const T* slice, T* plain) const noexcept {
    for (int i = 0; i < part.owned(); ++i) std::copy_n(slice + i * pitch, columns, plain + part.row(i) * columns);
  }

  std::tuple<Buffer<float>, Buffer<double>> weights;
  Buffer<float> narrow, spacing;
  std::tuple<std::vector<kernels::ZStencil<float>>, std::vector<kernels::ZStencil<double>>> z_weights;
  /// The vol at each y for a level of 1, unless the prior is tabulated.
  std::vector<double> shape;
  std::vector<float> spot_shares;
};

}  // namespace msb
