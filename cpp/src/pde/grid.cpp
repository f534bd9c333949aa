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
  require(mesh.layers >= 1 && increasing(mesh.levels), "a mesh needs at least one layer, and increasing levels");
  check_corridors(mesh.state, mesh.levels, mesh.corridors);
  require(mesh.state != State::none || mesh.levels.empty(), "levels belong to a mesh with a state");
  const StateSpace state = state_of(mesh);
  const auto is_axis = [&](const std::vector<double>& nodes, State alone, int fewest) {
    return increasing(nodes) && (count(nodes) >= fewest || (nodes.empty() && mesh.state != alone));
  };
  const bool adds_up = state.layers().count() == mesh.layers &&
                       (state.regimes == 1 || mesh.state == State::none || mesh.state == State::product);
  require(is_axis(state.variances, State::variance, 4) && (adds_up || mesh.state != State::variance),
          "a variance state needs one level per layer, and at least four");
  require(is_axis(state.z, State::factor, 5) && (adds_up || mesh.state != State::factor) &&
              (state.z.empty() || mesh.x.size() > 1),
          "a second factor needs one level per layer, at least five, and nodes in x");
  require(adds_up,
          "a running maximum needs one level fewer than it has layers, a range one corridor for each, and a product "
          "of states a layer for each combination");
  require(mesh.x.size() > 1 || (mesh.state != State::product && state.levels.empty()),
          "barriers and a product of states need nodes in x");
  for (const double level : state.levels) {
    const double node = node_of(level, mesh.escrow);
    require(node <= mesh.x[0] || node >= mesh.x.back() || std::binary_search(mesh.x.begin(), mesh.x.end(), node),
            "each level of a running maximum or a range must be an inner node of x, or lie beyond its ends");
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
  require(mesh.x.size() > 1 || (!prior->depends_on_spot() && prior->poisson.empty()),
          "a prior that depends on the spot or has Poisson jumps needs nodes in x");
  require(all_finite(mesh.shift) && (mesh.shift.empty() || mesh.shift.size() == mesh.times.size()),
          "a mesh's shift needs one finite value per time");
  const auto is_cash = [](double ratio) { return ratio >= 0 && std::isfinite(ratio); };
  require(is_cash(mesh.escrow) && std::all_of(mesh.cash.begin(), mesh.cash.end(), is_cash) &&
              (mesh.cash.empty() || (mesh.cash.size() + 1 == mesh.times.size() && mesh.x.size() > 1)),
          "a mesh's escrow and cash must not be negative, and the cash needs one value per step and nodes in x");
  require(factors_of(mesh) == prior->factors,
          "the layers of a mesh are the nodes of a second factor if the prior has one, and only then");
  check_layers(mesh);
  require(double(mesh.x.size() + 16) * double(mesh.y.size() + 16) < 1 << 24 &&
              double(mesh.x.size()) * double(mesh.y.size()) * mesh.layers < 1 << 30,
          "a mesh may have 16 million nodes in a layer and a billion in all");
}

double* weights_of(Grid& grid) { return std::get<Buffer<double>>(grid.weights).data(); }

void fill_x_weights(Grid& grid) {
  double* x = weights_of(grid) + 20 * grid.pitch;
  const std::vector<double>& nodes = grid.mesh.x;
  const bool carries = has_barriers(grid.mesh) && !grid.mesh.shift.empty();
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
std::vector<Subdomain> halves_of(const Grid& grid) {
  if (grid.mesh.layers > 1 || grid.rows < 30 || grid.jumps) return {};
  const int first = (grid.rows + 9) / 16 * 8, second = grid.rows + 1 - first, weights = 20 * grid.pitch + 4 * grid.rows;
  return {{0, 1, first, weights, true}, {grid.rows - 1, -1, second, weights + 4 * first, true}};
}

/// Gives the corridors their barriers, and the rows between them weights from `next` on. Returns where those end.
int add_barriers(Grid& grid, int next) {
  const auto rows = corridor_rows(grid.state, grid.mesh.x, grid.mesh.escrow);
  for (int corridor = 0; corridor + 1 < grid.layers.corridors; ++corridor) {
    const auto [first, last, below, above] = rows[corridor];
    auto& [lower, upper] = grid.exits[corridor];
    if (below > 0) lower = {first, below * grid.layers.per_corridor(), 0, first + 1};
    if (above > 0) upper = {last, above * grid.layers.per_corridor(), last, grid.rows};
    grid.subdomains[corridor] = {first, 1, last + 1 - first, next};
    next += 4 * grid.subdomains[corridor].rows;
  }
  return next;
}

/// S = (F - D) (e^x + cash), so ln S moves by e^x / (e^x + cash) times as much as x.
void fill_spot_shares(Grid& grid) {
  const Mesh& mesh = grid.mesh;
  for (int step = 0; step < count(mesh.cash); ++step) {
    const double shift = mesh.shift.empty() ? 0 : (mesh.shift[step] + mesh.shift[step + 1]) / 2;
    for (const double x : mesh.x) {
      const double ratio = 1 / (1 + mesh.cash[step] * std::exp(shift - x));
      grid.spot_shares.push_back(static_cast<float>(ratio * ratio));
    }
  }
}

/// Copies the slice's weights. Nothing moves along x in a subdomain's first row.
void copy_x_weights(Grid& grid, const Subdomain& subdomain) {
  for (int part = 0; part < 4; ++part) {
    const double* from = weights_of(grid) + 20 * grid.pitch + (subdomain.direction < 0 ? part ^ 1 : part) * grid.rows;
    double* to = weights_of(grid) + subdomain.weights + part * subdomain.rows;
    for (int i = 1; i < subdomain.rows; ++i) to[i] = from[subdomain.row(i)];
    to[subdomain.rows - 1] *= subdomain.shared && part % 2 == 0 ? 2 : 0;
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
      double* plain = weights_of(grid) + (order - 1) * 5 * pitch;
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
void fill_z_weights(const std::vector<double>& z, std::vector<kernels::ZStencil<T>>& stencils) {
  const int slices = static_cast<int>(z.size());
  for (int l = 0; l < slices; ++l) {
    kernels::ZStencil<T>& stencil = stencils.emplace_back();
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
  state = state_of(mesh);
  layers = spotless ? Layers{} : state.layers();
  steps = count(mesh.times) - 1;
  slices = layers.count();
  rows = spotless ? mesh.layers : count(mesh.x);
  columns = count(mesh.y);
  pitch = round_up(columns, kernels::tile);
  nodes = std::size_t(rows) * columns;
  // Kernels pass over whole tiles of rows from a subdomain's first, which a lower barrier puts anywhere.
  padded = std::size_t(round_up(rows, kernels::tile) + (mesh.corridors.empty() ? 0 : kernels::tile)) * pitch;
  // A gap keeps the slices of a block out of each other's cache sets, and out of reach of each other's stencils.
  if (layers.z > 1) padded += 5 * kernels::tile;
  subdomains.assign(layers.corridors, {0, 1, rows, 20 * pitch});
  exits.resize(layers.corridors);
  if (!prior->poisson.empty()) jumps = std::make_shared<JumpMesh>(prior->poisson, mesh);
  halves = halves_of(*this);

  const std::size_t size = add_barriers(*this, 20 * pitch + 4 * (2 * rows + 1));
  weights = {Buffer<float>(size), Buffer<double>(size)};
  narrow = Buffer<float>(4 * pitch);
  spacing = Buffer<float>(pitch);
  fill_x_weights(*this);
  for (const Subdomain& half : halves) copy_x_weights(*this, half);
  for (int corridor = 0; corridor + 1 < layers.corridors; ++corridor) copy_x_weights(*this, subdomains[corridor]);
  fill_y_weights(*this);
  std::apply([&](auto&... each) { (fill_z_weights(state.z, each), ...); }, z_weights);
  std::copy_n(weights_of(*this), size, std::get<Buffer<float>>(weights).data());
  fill_spot_shares(*this);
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
