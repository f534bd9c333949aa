#include "pde/grid.hpp"

#include <array>
#include <utility>

#include "math/differences.hpp"

namespace msb {
namespace {

using Grid = Solver::Grid;

/// Between cells that differ more than this, as those at crowded barriers do, the slope is that of the chord. The
/// parabola's would weigh the node itself, and at a low vol the carry would then make it grow without bound.
constexpr double most_uneven = 1.5;

void check_layers(const Mesh& mesh) {
  const auto levels = static_cast<int>(mesh.levels.size());
  require(mesh.layers >= 1 && increasing(mesh.levels), "a mesh needs at least one layer, and increasing levels");
  check_corridors(mesh.state, mesh.levels, mesh.corridors);
  if (mesh.state == State::variance) {
    require(levels == mesh.layers && levels >= 4, "a variance state needs one level per layer, and at least four");
  } else if (mesh.state == State::factor) {
    require(levels == mesh.layers && levels >= 5 && mesh.x.size() > 1,
            "a second factor needs one level per layer, at least five, and nodes in x");
  } else if (has_barriers(mesh.state)) {
    require(static_cast<int>(corridors_of(mesh).size()) == mesh.layers,
            "a running maximum needs one level fewer than it has layers, and a range one corridor for each");
    for (const double level : mesh.levels) {
      require(std::binary_search(mesh.x.begin(), mesh.x.end(), level) && level > mesh.x[0] && level < mesh.x.back(),
              "each level of a running maximum or a range must be an inner node of x");
    }
  } else {
    require(levels == 0, "levels belong to a mesh with a state");
  }
}

void check(const Prior* prior, const Mesh& mesh) {
  require(prior != nullptr, "a solver needs a prior");
  prior->check();
  require(mesh.times.size() >= 2 && increasing(mesh.times), "a mesh needs at least two times, finite and increasing");
  require((mesh.x.size() == 1 || mesh.x.size() >= 3) && increasing(mesh.x) && std::abs(mesh.x[0]) < 300 &&
              mesh.x.back() < 300,
          "a mesh needs one node in x or at least three, increasing and within 300 of 0");
  require(mesh.y.size() >= 5 && increasing(mesh.y), "a mesh needs at least five nodes in y, finite and increasing");
  require(mesh.x.size() > 1 || !prior->depends_on_spot(), "a prior that depends on the spot needs nodes in x");
  require(all_finite(mesh.shift) && (mesh.shift.empty() || mesh.shift.size() == mesh.times.size()),
          "a mesh's shift needs one finite value per time");
  require((mesh.state == State::factor) == (prior->factors == 2),
          "the layers of a mesh are the nodes of a second factor if the prior has one, and only then");
  check_layers(mesh);
  require(double(mesh.x.size() + 16) * double(mesh.y.size() + 16) < 1 << 24 &&
              double(mesh.x.size()) * double(mesh.y.size()) * mesh.layers < 1 << 27,
          "a mesh may have 16 million nodes in a layer and 130 million in all");
}

void fill_x_weights(Grid& grid) {
  double* x = grid.weights.data() + 20 * grid.pitch;
  const std::vector<double>& nodes = grid.mesh.x;
  const bool carries = grid.chained() && !grid.mesh.shift.empty();
  for (int i = 1; i + 1 < static_cast<int>(nodes.size()); ++i) {
    // Gaps in S relative to S itself, so that both stencils are exact on functions linear in S.
    const double a = -std::expm1(nodes[i - 1] - nodes[i]), b = std::expm1(nodes[i + 1] - nodes[i]);
    x[i] = -b / (a * (a + b));
    x[grid.rows + i] = a / (b * (a + b));
    if (carries && std::max(a, b) > most_uneven * std::min(a, b)) {
      x[i] = -1 / (a + b);
      x[grid.rows + i] = 1 / (a + b);
    }
    x[2 * grid.rows + i] = 2 / (a * (a + b));
    x[3 * grid.rows + i] = 2 / (b * (a + b));
  }
}

/// The halves, where the first is a whole number of vectors high. Their weights follow the slice's.
std::vector<Slab> halves_of(const Grid& grid) {
  if (grid.mesh.layers > 1 || grid.rows < 30) return {};
  const int first = (grid.rows + 9) / 16 * 8, second = grid.rows + 1 - first, weights = 20 * grid.pitch + 4 * grid.rows;
  return {{0, 0, 1, first, weights, true}, {0, grid.rows - 1, -1, second, weights + 4 * first, true}};
}

/// Gives the slices their barriers, and the slabs between them weights from `next` on. Returns where those end.
int add_barriers(Grid& grid, int next) {
  const std::vector<Range> corridors = corridors_of(grid.mesh);
  const std::vector<double>& x = grid.mesh.x;
  const auto row_of = [&](double level) {
    return static_cast<int>(std::lower_bound(x.begin(), x.end(), level) - x.begin());
  };
  for (int slice = 0; slice + 1 < grid.slices; ++slice) {
    const Range& own = corridors[slice];
    const int first = row_of(own.lower), last = std::min(row_of(own.upper), grid.rows - 1);
    auto& [lower, upper] = grid.exits[slice];
    if (std::isfinite(own.lower)) lower = {first, layer_holding(corridors, {own.lower, x[last - 1]}), 0, first + 1};
    if (std::isfinite(own.upper)) upper = {last, layer_holding(corridors, {x[first + 1], own.upper}), last, grid.rows};
    grid.slabs[slice] = {slice, first, 1, last + 1 - first, next};
    next += 4 * grid.slabs[slice].rows;
  }
  return next;
}

/// Copies the slice's weights. Nothing moves along x in a slab's first row.
void fill_slab_weights(Grid& grid, const Slab& slab) {
  for (int part = 0; part < 4; ++part) {
    const double* from = grid.weights.data() + 20 * grid.pitch + (slab.direction < 0 ? part ^ 1 : part) * grid.rows;
    double* to = grid.weights.data() + slab.weights + part * slab.rows;
    for (int i = 1; i < slab.rows; ++i) to[i] = from[slab.row(i)];
    to[slab.rows - 1] *= slab.boundary && part % 2 == 0 ? 2 : 0;
  }
}

/// Weights on nodes j - 2 to j + 2 from a stencil of the given reach. Nodes beyond a reflecting end mirror those
/// within; a degenerate end has none beyond it.
std::array<double, 5> y_stencil(const std::vector<double>& y, bool degenerate, int j, int reach, int order) {
  const int last = static_cast<int>(y.size()) - 1, first = degenerate ? std::max(j - reach, 0) : j - reach;
  std::array<double, 5> nodes{}, weights{}, folded{};
  const int count = j + reach - first + 1;
  if (degenerate && j == 0 && order == 2) return folded;
  const auto mirror = [last](int k) { return k < 0 ? -k : (k > last ? 2 * last - k : k); };
  for (int n = 0; n < count; ++n) {
    const int k = first + n;
    nodes[n] = k < 0 ? 2 * y[0] - y[mirror(k)] : (k > last ? 2 * y[last] - y[mirror(k)] : y[k]);
  }
  difference_weights(nodes.data(), count, y[j], order, weights.data());
  const bool on_mirror = j == last || (j == 0 && !degenerate);
  if (on_mirror && order == 1) return folded;
  for (int n = 0; n < count; ++n) folded[mirror(first + n) - j + 2] += weights[n];
  return folded;
}

void fill_y_weights(Grid& grid) {
  const std::vector<double>& y = grid.mesh.y;
  const bool degenerate = grid.prior->degenerate_at_low();
  const int pitch = grid.pitch;
  for (int j = 0; j < grid.columns; ++j) {
    for (int order = 1; order <= 2; ++order) {
      const auto wide = y_stencil(y, degenerate, j, 2, order), narrow = y_stencil(y, degenerate, j, 1, order);
      double* plain = grid.weights.data() + (order - 1) * 5 * pitch;
      for (int k = 0; k < 5; ++k) {
        plain[k * pitch + j] = wide[k];
        if (wide[k] != 0) plain[10 * pitch + (4 - k) * pitch + j + k - 2] = wide[k];
      }
      grid.narrow[(order - 1) * 2 * pitch + j] = static_cast<float>(narrow[1]);
      grid.narrow[((order - 1) * 2 + 1) * pitch + j] = static_cast<float>(narrow[3]);
    }
    const int below = std::max(j - 1, 0), above = std::min(j + 1, grid.columns - 1);
    grid.spacing[j] = static_cast<float>((y[above] - y[below]) / (above - below));
  }
  // The explicit stencil at a degenerate end is 1.5 times as stiff as the two-point one; stability needs the match.
  if (degenerate) grid.narrow[pitch] *= 1.5F;
}

template <class T>
void fill_z_weights(const std::vector<double>& z, std::vector<kernels::DepthStencil<T>>& stencils) {
  const int slices = static_cast<int>(z.size());
  for (int l = 0; l < slices; ++l) {
    kernels::DepthStencil<T>& stencil = stencils.emplace_back();
    for (int order = 1; order <= 2; ++order) {
      const auto wide = y_stencil(z, false, l, 2, order), narrow = y_stencil(z, false, l, 1, order);
      std::copy(wide.begin(), wide.end(), order == 1 ? stencil.first : stencil.second);
      stencil.narrow[2 * order - 2] = static_cast<float>(narrow[1]);
      stencil.narrow[2 * order - 1] = static_cast<float>(narrow[3]);
    }
    const int below = std::max(l - 1, 0), above = std::min(l + 1, slices - 1);
    stencil.spacing = static_cast<float>((z[above] - z[below]) / (above - below));
  }
}

}  // namespace

Solver::Grid::Grid(std::shared_ptr<const Prior> given_prior, Mesh given_mesh)
    : prior(std::move(given_prior)), mesh(std::move(given_mesh)) {
  check(prior.get(), mesh);
  const bool spotless = mesh.x.size() == 1;
  steps = static_cast<int>(mesh.times.size()) - 1;
  slices = spotless ? 1 : mesh.layers;
  rows = spotless ? mesh.layers : static_cast<int>(mesh.x.size());
  columns = static_cast<int>(mesh.y.size());
  pitch = round_up(columns, kernels::tile);
  nodes = std::size_t(rows) * columns;
  // Kernels pass over whole tiles of rows from a slab's first, which a lower barrier puts anywhere.
  padded = std::size_t(round_up(rows, kernels::tile) + (mesh.state == State::range ? kernels::tile : 0)) * pitch;
  // In a volume, a gap keeps neighbouring slices out of each other's cache sets, and out of reach of each other's
  // stencils.
  if (is_volume()) padded += 5 * kernels::tile;
  for (int slice = 0; slice < slices; ++slice) slabs.push_back({slice, 0, 1, rows, 20 * pitch});
  exits.resize(slices);
  halves = halves_of(*this);

  const int usual = 20 * pitch + 4 * (2 * rows + 1);
  const std::size_t count = chained() ? add_barriers(*this, usual) : usual;
  weights = Buffer<double>(count);
  weights_float = Buffer<float>(count);
  narrow = Buffer<float>(4 * pitch);
  spacing = Buffer<float>(pitch);
  fill_x_weights(*this);
  for (const Slab& half : halves) fill_slab_weights(*this, half);
  for (int slice = 0; chained() && slice + 1 < slices; ++slice) fill_slab_weights(*this, slabs[slice]);
  fill_y_weights(*this);
  if (is_volume()) std::apply([&](auto&... each) { (fill_z_weights(mesh.levels, each), ...); }, depth);
  std::copy_n(weights.data(), count, weights_float.data());
  for (const double y : mesh.y) {
    shape.push_back(prior->coefficients({0, 0, 0}, 0, y).vol / prior->parameters[0].level);
  }
}

void Solver::Grid::check_variance_cost(const double* cost, int count) const {
  for (int k = 0; cost != nullptr && k < mesh.layers * count; ++k) {
    require(std::isfinite(cost[k]), "a running cost must be finite");
    require(slices == mesh.layers || cost[k] == cost[k % count], "without the spot, layers share one running cost");
  }
}

Solver::Solver(std::shared_ptr<const Prior> prior, Mesh mesh)
    : grid_(std::make_shared<const Grid>(std::move(prior), std::move(mesh))) {}

const Mesh& Solver::mesh() const noexcept { return grid_->mesh; }

const std::shared_ptr<const Prior>& Solver::prior() const noexcept { return grid_->prior; }

}  // namespace msb
