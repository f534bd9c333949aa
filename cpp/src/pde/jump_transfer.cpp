#include "pde/jump_transfer.hpp"

#include <utility>

#include "base/team.hpp"
#include "math/matrix.hpp"
#include "pde/fields.hpp"

namespace msb {
namespace {

/// The law reaches six standard deviations, so the secant of u is taken at one to either side.
constexpr int cells_per_secant = 12;
/// Lighter nodes are left out of the Hessian, as between events.
constexpr float negligible_mass = 1e-13F;

Field<float> or_prior(Field<float> chances, const JumpLaw& law) {
  if (!chances.values.empty()) return chances;
  return {law.cells(), 1, 1, 1, {law.chances.begin(), law.chances.end()}};
}

/// Adds `amounts`, one for each node in the factor, to the rows of `landed` that the band covers.
template <class T>
void land(const Landings::Band& band, const std::vector<T>& amounts, Field<T>& landed) noexcept {
  for (int k = 0; k < band.size; ++k) {
    const auto weight = static_cast<T>(band.weights[k]);
    T* __restrict row = landed.at(0, band.first + k, 0);
    for (int j = 0; j < landed.y; ++j) row[j] += weight * amounts[j];
  }
}

/// The transpose: the mean of `value` over where a cell lands, plus a constant.
void average(const Landings::Band& band, const Field<double>& value, double constant, double* __restrict out) noexcept {
  std::fill_n(out, value.y, constant);
  for (int k = 0; k < band.size; ++k) {
    const double weight = band.weights[k], *row = value.at(0, band.first + k, 0);
    for (int j = 0; j < value.y; ++j) out[j] += weight * row[j];
  }
}

/// The jump from all nodes at one value of the factor, as matrices. Their columns are the later nodes, and last z^2.
struct Transition {
  Transition(const Landings& landings, const Field<float>& chances, const Field<float>* mass, int j)
      : size(landings.later_nodes + 1),
        means(Matrix::zeros(landings.earlier_nodes, size)),
        hedged(Matrix::zeros(0, size)),
        squares(Matrix::zeros(size, size)) {
    for (int i = 0; i < means.rows; ++i) {
      for (int cell = 0; cell < landings.law.cells(); ++cell) {
        add(landings, i, cell, *chances.at(cell, i, j), &means(i, 0));
      }
      const double weight = mass != nullptr ? *mass->at(0, i, j) : 0;
      if (weight > negligible_mass) add_moments(landings, chances, i, j, weight);
    }
  }

  int size;
  /// Gives a function's mean from each node.
  Matrix means;
  /// The covariance that the hedge leaves is the form `squares`, less the sum of the squares of what `hedged` gives.
  Matrix hedged, squares;

 private:
  void add(const Landings& landings, int i, int cell, double amount, double* row) const noexcept {
    const Landings::Band band = landings.band(i, cell);
    for (int k = 0; k < band.size; ++k) row[band.first + k] += amount * band.weights[k];
    row[size - 1] += amount * landings.squares[cell];
  }

  void add_moments(const Landings& landings, const Field<float>& chances, int i, int j, double weight) {
    hedged.rows += 2;
    hedged.values.resize(std::size_t(hedged.rows) * size);
    double *mean = &hedged(hedged.rows - 2, 0), *slope = mean + size, variance = 0;
    for (int cell = 0; cell < landings.law.cells(); ++cell) {
      const double chance = *chances.at(cell, i, j), gain = landings.gains[cell];
      variance += chance * gain * gain;
      if (weight * chance < negligible_mass) continue;
      add(landings, i, cell, chance * gain, slope);
      const Landings::Band band = landings.band(i, cell);
      for (int k = 0; k < band.size; ++k) {
        add(landings, i, cell, weight * chance * band.weights[k], &squares(band.first + k, 0));
      }
      add(landings, i, cell, weight * chance * landings.squares[cell], &squares(size - 1, 0));
    }
    const double root = std::sqrt(weight), slope_scale = std::sqrt(weight / variance);
    for (int k = 0; k < size; ++k) {
      mean[k] = root * means(i, k);
      slope[k] *= slope_scale;
    }
  }
};

}  // namespace

Mesh landing_mesh(const Mesh& earlier, const Mesh& later) {
  Mesh landing = earlier;
  landing.x = log_spots(later, false);
  landing.shift.clear();
  return landing;
}

JumpTransfer::JumpTransfer(const JumpLaw& law, const Mesh& earlier, const Mesh& later, Field<float> chances,
                           Beyond beyond)
    : landings_(std::make_shared<Landings>(law, log_spots(earlier, true), log_spots(later, false), beyond)),
      chances_(or_prior(std::move(chances), law)) {
  require((earlier.layers == 1 && later.layers == 1) || (factors_of(earlier) == 2 && factors_of(later) == 2),
          "the meshes on either side of a jump must have one layer, or those of a second factor");
}

JumpTransfer::JumpTransfer(const JumpTransfer& other, Field<float> chances)
    : landings_(other.landings_), chances_(or_prior(std::move(chances), landings_->law)) {}

template <class T>
Field<T> JumpTransfer::masses(Field<T> mass, const Execution&) const {
  const int layers = mass.layers;
  mass = side_by_side(std::move(mass));
  const FlushSubnormals flush;
  auto landed = Field<T>::zeros(1, landings_->later_nodes, mass.y);
  std::vector<T> amounts(mass.y);
  const int step = chances_.y > 1 ? 1 : 0;
  for (int i = 0; i < mass.x; ++i) {
    for (int cell = 0; cell < chances_.layers; ++cell) {
      const float* chances = chances_.at(cell, i, 0);
      const T* row = mass.at(0, i, 0);
      for (int j = 0; j < mass.y; ++j) amounts[j] = row[j] * chances[j * step];
      land(landings_->band(i, cell), amounts, landed);
    }
  }
  return in_layers(std::move(landed), layers);
}

template Field<float> JumpTransfer::masses(Field<float>, const Execution&) const;
template Field<double> JumpTransfer::masses(Field<double>, const Execution&) const;

Field<float> JumpTransfer::expectation(Field<float> values, const Execution& execution) const {
  const std::vector<double> rates(values.columns);
  return tangents(std::move(values), rates, nullptr, nullptr, execution);
}

std::shared_ptr<const Event> JumpTransfer::optimise(Field<double>& value, const double* multipliers, Field<float>,
                                                    const Execution& execution) const {
  const Landings& landings = *landings_;
  const int layers = value.layers;
  value = side_by_side(std::move(value));
  const int cells = landings.law.cells(), columns = value.y, pitch = round_up(columns, kernels::tile);
  const int fall = cells / 2 - 1 - cells / cells_per_secant, rise = cells - 1 - fall;
  const std::vector<float> gains(landings.gains.begin(), landings.gains.end());
  auto chances = Field<float>::zeros(cells, landings.earlier_nodes, columns);
  auto before = Field<double>::zeros(1, landings.earlier_nodes, columns);

  const Team team(execution);
  const kernels::Table& table = kernels_for(execution);
  const auto all_means = several<Buffer<double>>(team.size(), std::size_t(cells + 1) * columns);
  const auto all_exponents = several<Buffer<float>>(team.size(), std::size_t(cells + 1) * pitch);
  team.each(before.x, [&](int i, int thread) {
    double *means = all_means[thread].data(), *slope = means + cells * columns, *level = before.at(0, i, 0);
    float *exponents = all_exponents[thread].data(), *least = exponents + cells * pitch;
    for (int cell = 0; cell < cells; ++cell) {
      average(landings.band(i, cell), value, *multipliers * landings.squares[cell], means + cell * columns);
    }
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
    for (int cell = 0; cell < cells; ++cell) std::copy_n(exponents + cell * pitch, columns, chances.at(cell, i, 0));
    for (int j = 0; j < columns; ++j) level[j] += least[j];
  });
  value = in_layers(std::move(before), layers);
  return std::make_shared<JumpTransfer>(*this, std::move(chances));
}

void JumpTransfer::add_totals(Field<float> mass, double& entropy, double& variance, const Execution& execution) const {
  const Landings& landings = *landings_;
  mass = side_by_side(std::move(mass));
  const int cells = chances_.layers, columns = mass.y, pitch = round_up(columns, kernels::tile);
  if (chances_.x == 1) {
    variance = std::inner_product(landings.squares.begin(), landings.squares.end(), chances_.values.begin(), variance);
    return;
  }
  const FlushSubnormals flush;
  const std::vector<float> log_prior(landings.log_prior.begin(), landings.log_prior.end());
  std::vector<float> rows(std::size_t(cells) * pitch), entropies(pitch), squares(pitch);
  for (int i = 0; i < mass.x; ++i) {
    std::fill(squares.begin(), squares.end(), 0.0F);
    for (int cell = 0; cell < cells; ++cell) {
      const float *chances = chances_.at(cell, i, 0), square = static_cast<float>(landings.squares[cell]);
      std::copy_n(chances, columns, &rows[std::size_t(cell) * pitch]);
      for (int j = 0; j < columns; ++j) squares[j] += square * chances[j];
    }
    kernels_for(execution).relative_entropy(cells, pitch, log_prior.data(), rows.data(), entropies.data());
    entropy = std::inner_product(mass.at(0, i, 0), mass.at(0, i, 0) + columns, entropies.begin(), entropy);
    variance = std::inner_product(mass.at(0, i, 0), mass.at(0, i, 0) + columns, squares.begin(), variance);
  }
}

Field<float> JumpTransfer::tangents(Field<float> fields, const std::vector<double>& rates, const Field<float>* mass,
                                    Matrix* hessian, const Execution& execution) const {
  const int columns = fields.columns, layers = fields.layers;
  fields = side_by_side(std::move(fields));
  const Field<float> weights = hessian != nullptr ? side_by_side(*mass) : Field<float>{};
  auto before = Field<float>::zeros(1, landings_->earlier_nodes, fields.y, columns);
  for (int j = 0; j < fields.y && columns > 0; ++j) {
    poll(execution);
    const Transition transition(*landings_, chances_, hessian != nullptr ? &weights : nullptr, j);
    Matrix later = Matrix::zeros(transition.size, columns);
    for (int k = 0; k < fields.x; ++k) std::copy_n(fields.at(0, k, j), columns, &later(k, 0));
    std::copy(rates.begin(), rates.end(), &later(fields.x, 0));
    Matrix means = product(transition.means, later, execution);
    for (int i = 0; i < before.x; ++i) std::copy_n(&means(i, 0), columns, before.at(0, i, j));
    if (hessian == nullptr || transition.hedged.rows == 0) continue;
    Matrix form = transition.squares;
    add_to_corner(form, product(transposed(transition.hedged), transition.hedged, execution), -1);
    add_to_corner(*hessian, congruent(form, later, execution));
  }
  return in_layers(std::move(before), layers);
}

JumpTransfer::Pull JumpTransfer::pull(const Field<float>& scores, int layers, const Execution&) const {
  const Landings& landings = *landings_;
  require(scores.layers == chances_.layers && scores.x == chances_.x && scores.y == chances_.y,
          "the scores of a jump must match its chances");
  const FlushSubnormals flush;
  Pull found{Field<float>::zeros(1, landings.later_nodes, scores.y), 0};
  std::vector<float> amounts(scores.y);
  for (int i = 0; i < scores.x; ++i) {
    // The tilt keeps the total chance and the mean gain, so the scores' regression on those has no effect.
    std::vector<double> mean(scores.y), covariance(scores.y), variance(scores.y);
    for (int cell = 0; cell < scores.layers; ++cell) {
      const double gain = landings.gains[cell];
      for (int j = 0; j < scores.y; ++j) {
        mean[j] += chance(cell, i, j) * *scores.at(cell, i, j);
        covariance[j] += chance(cell, i, j) * *scores.at(cell, i, j) * gain;
        variance[j] += chance(cell, i, j) * gain * gain;
      }
    }
    for (int cell = 0; cell < scores.layers; ++cell) {
      for (int j = 0; j < scores.y; ++j) {
        const double rest = *scores.at(cell, i, j) - mean[j] - landings.gains[cell] * covariance[j] / variance[j];
        amounts[j] = static_cast<float>(chance(cell, i, j) * rest);
        found.square += amounts[j] * landings.squares[cell];
      }
      land(landings.band(i, cell), amounts, found.field);
    }
  }
  found.field = in_layers(std::move(found.field), layers);
  return found;
}

}  // namespace msb
