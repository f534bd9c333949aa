#include "events/spot_jump.hpp"

#include <utility>

#include "base/tasks.hpp"
#include "math/matrix.hpp"

namespace msb {
namespace {

/// The law reaches six standard deviations, so the secant of u is taken at one to either side.
constexpr int cells_per_secant = 12;
/// Lighter nodes are left out of the Hessian, as between events.
constexpr float negligible_mass = 1e-13F;
/// The nodes in x are dealt into this many partial sums whatever the thread count, so that it cannot change the result.
constexpr int hessian_parts = 4;

/// Takes from `rows`, [cell][node][column], their regression under the `chances` on 1 and on the gain. A tilt keeps the
/// total chance and the mean gain, so that part has no effect.
template <class T>
void remove_hedge(const std::vector<double>& gains, const float* chances, int nodes, int columns, T* rows) {
  const std::size_t size = std::size_t(nodes) * columns;
  std::vector<T> means(size), slopes(size), variances(nodes);
  const auto each = [&](const auto& body) {
    for (int cell = 0; cell < count(gains); ++cell) {
      for (int n = 0; n < nodes; ++n)
        body(T(gains[cell]), T(chances[std::size_t(cell) * nodes + n]), n, rows + cell * size + n * columns);
    }
  };
  each([&](T gain, T chance, int n, const T* row) {
    variances[n] += chance * gain * gain;
    for (int c = 0; c < columns; ++c) means[n * columns + c] += chance * row[c];
  });
  each([&](T gain, T chance, int n, T* row) {
    const T weight = chance * gain / variances[n];
    for (int c = 0; c < columns; ++c) slopes[n * columns + c] += weight * (row[c] -= means[n * columns + c]);
  });
  each([&](T gain, T, int n, T* row) {
    for (int c = 0; c < columns; ++c) row[c] -= gain * slopes[n * columns + c];
  });
}

}  // namespace

Mesh landing_mesh(const Mesh& earlier, const Mesh& later) {
  Mesh landing = earlier;
  landing.x = log_spots(later, false);
  landing.shift.clear();
  return landing;
}

JumpTransfer::JumpTransfer(const JumpLaw& law, const Mesh& earlier, const Mesh& later, Beyond beyond)
    : chances{law.cells(), 1, 1, 1, {law.chances.begin(), law.chances.end()}},
      landings_(std::make_shared<Landings>(law, log_spots(earlier, true), log_spots(later, false), beyond,
                                           earlier.cash.empty() ? 0 : earlier.cash.back())),
      variances_(state_of(earlier).variances),
      layers_(state_of(earlier).layers()) {}

JumpTransfer::JumpTransfer(const JumpTransfer& other, Field<float> other_chances, int z_nodes)
    : chances(std::move(other_chances)),
      landings_(other.landings_),
      variances_(other.variances_),
      layers_(other.layers_) {
  if (z_nodes > 0) layers_.z = z_nodes;
}

std::shared_ptr<JumpTransfer> JumpTransfer::under(Field<float> other_chances, int z_nodes) const {
  return std::shared_ptr<JumpTransfer>(new JumpTransfer(*this, std::move(other_chances), z_nodes));
}

std::vector<float> JumpTransfer::chances_at(int i, int width) const {
  std::vector<float> rows(std::size_t(chances.layers) * width);
  for (int cell = 0; cell < chances.layers; ++cell) {
    float* row = &rows[std::size_t(cell) * width];
    chances.y > 1 ? std::copy_n(chances.at(cell, i, 0), width, row) : std::fill_n(row, width, *chances.at(cell, i, 0));
  }
  return rows;
}

template <class T>
void JumpTransfer::add_variance(double gain, bool transposed, const T* in, int width, T* out) const noexcept {
  const std::size_t run = std::size_t(width) * layers_.z, whole = run * layers_.variances;
  std::fill_n(out, std::size_t(width) * layers_.count(), T(0));
  variances_.each(gain, [&](int node, int first, const std::array<double, 4>& four) {
    for (std::size_t at = 0; at < whole * layers_.regimes * layers_.corridors; at += whole) {
      for (int n = 0; n < 4; ++n) {
        const T weight = T(four[n]), *from = in + at + (transposed ? node : first + n) * run;
        T* __restrict to = out + at + (transposed ? first + n : node) * run;
        for (std::size_t k = 0; k < run; ++k) to[k] += weight * from[k];
      }
    }
  });
}

template <class T>
void JumpTransfer::average(const Values<T>& values, int i, int cell, T* out, T* spare) const {
  const Field<T>& rows = values.field;
  const Landings::Band band = landings_->band(i, cell);
  const int columns = rows.columns, size = rows.y * columns, width = size / layers_.count();
  T* __restrict sum = layers_.variances > 1 ? spare : out;
  std::fill_n(sum, size, T(0));
  for (int k = 0; k < band.size; ++k) {
    const T weight = T(band.weights[k]), *row = rows.at(0, band.first + k, 0);
    for (int n = 0; n < size; ++n) sum[n] += weight * row[n];
  }
  if (layers_.variances > 1) add_variance(band.square, false, spare, width, out);
  const std::vector<double> earned = earnings(values, layers_.regimes, band.square, band.log_contract);
  for (int k = 0; k < count(earned); ++k) {
    T* first = out + k / columns * (size / layers_.regimes) + k % columns;
    for (int n = 0; earned[k] != 0 && n < size / layers_.regimes; n += columns) first[n] += T(earned[k]);
  }
}

template <class T>
void JumpTransfer::land(const T* amounts, int i, int cell, Field<T>& landed, T* spare) const noexcept {
  const Landings::Band band = landings_->band(i, cell);
  if (layers_.variances > 1) {
    add_variance(band.square, true, amounts, landed.y / layers_.count(), spare);
    amounts = spare;
  }
  for (int k = 0; k < band.size; ++k) {
    const auto weight = static_cast<T>(band.weights[k]);
    T* __restrict row = landed.at(0, band.first + k, 0);
    for (int j = 0; j < landed.y; ++j) row[j] += weight * amounts[j];
  }
}

template <class T>
void JumpTransfer::masses(Law<T>& law, const Execution& execution) const {
  const Field<T> before = side_by_side(std::move(law.mass));
  const int cells = chances.layers, width = before.y, pitch = round_up(width, kernels::tile);
  const FlushSubnormals flush;
  const std::vector<float> log_prior(landings_->log_prior.begin(), landings_->log_prior.end());
  auto landed = Field<T>::zeros(1, landings_->later_nodes, width);
  std::vector<T> amounts(width), spare(width), squares(width);
  std::vector<float> padded(std::size_t(cells) * pitch), entropies(pitch);
  std::vector<double> pulls(scores != nullptr ? std::size_t(cells) * width : 0);
  for (int i = 0; i < before.x; ++i) {
    const std::vector<float> own = chances_at(i, width);
    const T* mass = before.at(0, i, 0);
    for (int cell = 0; scores != nullptr && cell < cells; ++cell) {
      std::copy_n(scores + chances.offset(cell, i, 0), width, &pulls[std::size_t(cell) * width]);
    }
    if (scores != nullptr) remove_hedge(landings_->gains, own.data(), width, 1, pulls.data());
    for (int cell = 0; cell < cells; ++cell) {
      const float* chance = &own[std::size_t(cell) * width];
      const auto square = T(landings_->band(i, cell).square);
      for (int j = 0; j < width; ++j) amounts[j] = mass[j] * chance[j];
      for (int j = 0; scores != nullptr && j < width; ++j)
        amounts[j] += T(pulls[std::size_t(cell) * width + j] * chance[j]);
      for (int j = 0; j < width; ++j) squares[j] += square * amounts[j];
      land(amounts.data(), i, cell, landed, spare.data());
      std::copy_n(chance, width, &padded[std::size_t(cell) * pitch]);
    }
    law.variance = std::accumulate(squares.begin(), squares.end(), law.variance);
    std::fill(squares.begin(), squares.end(), T(0));
    if (chances.y == 1) continue;
    kernels_for(execution).relative_entropy(cells, pitch, log_prior.data(), padded.data(), entropies.data());
    law.entropy = std::inner_product(mass, mass + width, entropies.begin(), law.entropy);
  }
  law.mass = in_layers(std::move(landed), layers_.count());
}

template <class T>
void JumpTransfer::values(Values<T>& values, const Execution& execution) const {
  values.field = side_by_side(std::move(values.field));
  const int cells = chances.layers, width = values.field.y, columns = values.field.columns;
  const std::size_t size = std::size_t(width) * columns;
  const bool curves = values.hessian != nullptr && !weights.values.empty();
  const Field<float> masses = curves ? side_by_side(weights) : Field<float>{};
  auto before = Field<T>::zeros(1, landings_->earlier_nodes, width, columns);
  const auto parts = shared_results(columns > 0 ? hessian_parts : 0, execution, [&](int part, const Execution& own) {
    Matrix hessian = Matrix::zeros(curves ? columns : 0, curves ? columns : 0);
    auto means = Field<T>::zeros(curves ? cells : 1, 1, width, columns);
    std::vector<T> spare(size), heavy(means.nodes());
    for (int i = part; i < before.x; i += hessian_parts) {
      const std::vector<float> chance = chances_at(i, width);
      for (int cell = 0; cell < cells; ++cell) {
        T* __restrict sum = before.at(0, i, 0), *mean = means.at(cell, 0, 0);
        average(values, i, cell, mean, spare.data());
        for (int j = 0; j < width; ++j, sum += columns, mean += columns) {
          const T weight = chance[std::size_t(cell) * width + j];
          for (int c = 0; c < columns; ++c) sum[c] += weight * mean[c];
        }
      }
      if (!curves) continue;
      for (int n = 0; n < means.nodes(); ++n) {
        const T weight = chance[n] * *masses.at(0, i, n % width);
        heavy[n] = weight > negligible_mass ? weight : 0;
      }
      if (std::all_of(heavy.begin(), heavy.end(), [](T weight) { return weight == 0; })) continue;
      remove_hedge(landings_->gains, chance.data(), width, columns, means.values.data());
      add_to_corner(hessian, gram(means, heavy, own));
    }
    return hessian;
  });
  for (int part = 0; curves && part < count(parts); ++part) add_to_corner(*values.hessian, parts[part]);
  values.field = in_layers(std::move(before), layers_.count());
}

template void JumpTransfer::masses(Law<float>&, const Execution&) const;
template void JumpTransfer::masses(Law<double>&, const Execution&) const;
template void JumpTransfer::values(Values<float>&, const Execution&) const;
template void JumpTransfer::values(Values<double>&, const Execution&) const;

std::shared_ptr<const Event> JumpTransfer::optimise(Potential& potential, const Execution& execution) const {
  const Landings& landings = *landings_;
  Values<double>& value = potential.value;
  value.field = side_by_side(std::move(value.field));
  const int cells = landings.law.cells(), columns = value.field.y, pitch = round_up(columns, kernels::tile);
  const int fall = cells / 2 - 1 - cells / cells_per_secant, rise = cells - 1 - fall;
  const std::vector<float> gains(landings.gains.begin(), landings.gains.end());
  auto tilted = Field<float>::zeros(cells, landings.earlier_nodes, columns);
  auto before = Field<double>::zeros(1, landings.earlier_nodes, columns);

  const Team team(execution);
  const kernels::Table& table = kernels_for(execution);
  const auto all_means = several<Buffer<double>>(team.size(), std::size_t(cells + 1) * columns);
  const auto all_exponents = several<Buffer<float>>(team.size(), std::size_t(cells + 1) * pitch);
  team.each(before.x, [&](int i, int thread) {
    double *means = all_means[thread].data(), *slope = means + cells * columns, *level = before.at(0, i, 0);
    float *exponents = all_exponents[thread].data(), *least = exponents + cells * pitch;
    for (int cell = 0; cell < cells; ++cell) average(value, i, cell, means + cell * columns, slope);
    // What is linear in the spot is hedged, and tilts nothing. With it taken out, single precision serves.
    for (int j = 0; j < columns; ++j) {
      slope[j] =
          (means[rise * columns + j] - means[fall * columns + j]) / (landings.gains[rise] - landings.gains[fall]);
      level[j] = means[rise * columns + j] - slope[j] * landings.gains[rise];
    }
    for (int cell = 0; cell < cells; ++cell) {
      const double gain = landings.gains[cell], log_prior = landings.log_prior[cell], *mean = means + cell * columns;
      float* row = exponents + cell * pitch;
      for (int j = 0; j < columns; ++j) row[j] = static_cast<float>(log_prior - (mean[j] - level[j] - slope[j] * gain));
      std::fill(row + columns, row + pitch, row[0]);
    }
    table.tilt(cells, pitch, gains.data(), exponents, least);
    for (int cell = 0; cell < cells; ++cell) std::copy_n(exponents + cell * pitch, columns, tilted.at(cell, i, 0));
    for (int j = 0; j < columns; ++j) level[j] += least[j];
  });
  value.field = in_layers(std::move(before), layers_.count());
  return under(std::move(tilted));
}

}  // namespace msb
