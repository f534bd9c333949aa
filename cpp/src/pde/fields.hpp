// Operations on fields that need no solve.
#pragma once

#include <cmath>
#include <utility>
#include <vector>

#include "msb/field.hpp"
#include "state/state_space.hpp"

namespace msb {

enum class Along { layers, x, y };

/// ln(S / F) at the nodes, at the first or the last time.
inline std::vector<double> log_spots(const Mesh& mesh, bool at_end) {
  const double shift = mesh.shift.empty() ? 0 : at_end ? mesh.shift.back() : mesh.shift.front();
  return mapped(mesh.x, [=](double x) { return x - shift; });
}

inline std::size_t table_size(const Mesh& mesh) {
  return (mesh.times.size() - 1) * mesh.layers * mesh.x.size() * mesh.y.size();
}

inline std::size_t drift_size(const Mesh& mesh) { return factors_of(mesh) * table_size(mesh); }

/// Adds `scale` times `part` to the columns of `field` from `first` on. Axes of size 1 in `part` are repeated.
template <class T, class U>
void add(Field<T>& field, const Field<U>& part, int first = 0, T scale = 1) noexcept {
  const int step = part.y > 1 ? part.columns : 0;
  for (int layer = 0; layer < field.layers; ++layer) {
    for (int i = 0; i < field.x; ++i) {
      const U* from = part.at(layer, i, 0);
      T* to = field.at(layer, i, 0) + first;
      for (int j = 0; j < field.y; ++j, from += step, to += field.columns) {
        for (int c = 0; c < part.columns; ++c) to[c] += scale * static_cast<T>(from[c]);
      }
    }
  }
}

/// The field with its axes of size 1 repeated up to these sizes.
template <class T>
Field<T> spread(Field<T> field, int layers, int x, int y) {
  if (field.layers == layers && field.x == x && field.y == y) return field;
  auto whole = Field<T>::zeros(layers, x, y, field.columns);
  add(whole, field);
  return whole;
}

template <class T>
Field<T> spread(Field<T> field, const Mesh& mesh) {
  return spread(std::move(field), mesh.layers, count(mesh.x), count(mesh.y));
}

/// All its layers, so many times over.
template <class T>
Field<T> repeated(Field<T> field, int times) {
  const std::size_t size = field.values.size();
  field.layers *= times;
  field.values.resize(size * times);
  for (int k = 1; k < times; ++k) std::copy_n(field.values.begin(), size, field.values.begin() + k * size);
  return field;
}

/// Exchanges the first two axes.
template <class T>
Field<T> exchanged(Field<T> field) {
  if (field.layers == 1 || field.x == 1)
    return {field.x, field.layers, field.y, field.columns, std::move(field.values)};
  auto out = Field<T>::zeros(field.x, field.layers, field.y, field.columns);
  for (int layer = 0; layer < field.layers; ++layer) {
    for (int i = 0; i < field.x; ++i) std::copy_n(field.at(layer, i, 0), field.y * field.columns, out.at(i, layer, 0));
  }
  return out;
}

/// One layer, whose rows hold those of all layers side by side; and back.
template <class T>
Field<T> side_by_side(Field<T> field) {
  Field<T> rows = exchanged(std::move(field));
  return {1, rows.layers, rows.x * rows.y, rows.columns, std::move(rows.values)};
}
template <class T>
Field<T> in_layers(Field<T> field, int layers) {
  return exchanged(Field<T>{field.x, layers, field.y / layers, field.columns, std::move(field.values)});
}

/// Interpolates values along one axis; or if `transposed`, takes masses the other way.
template <class T>
Field<T> resampled(const Field<T>& field, Along axis, const Interpolation& map, bool transposed,
                   const Execution& execution) {
  int sizes[] = {field.layers, field.x, field.y, field.columns};
  const int own = static_cast<int>(axis);
  std::size_t outer = 1, inner = 1;
  for (int k = 0; k < own; ++k) outer *= sizes[k];
  for (int k = own + 1; k < 4; ++k) inner *= sizes[k];
  sizes[own] = transposed ? map.nodes : count(map.first);
  auto out = Field<T>::zeros(sizes[0], sizes[1], sizes[2], sizes[3]);
  if (transposed) {
    map.scatter(field.values.data(), outer, inner, out.values.data(), execution);
  } else {
    map.apply(field.values.data(), outer, inner, out.values.data(), execution);
  }
  return out;
}

/// The field at fractional node numbers along one axis, interpolated as a diffusion does its tables.
inline Field<float> at_numbers(Field<float> field, Along axis, const std::vector<double>& wanted,
                               const Execution& execution) {
  const std::vector<double> own = numbers(axis == Along::layers ? field.layers : axis == Along::x ? field.x : field.y);
  const auto alike = [](double a, double b) { return std::abs(a - b) < 1e-9; };
  if (std::equal(own.begin(), own.end(), wanted.begin(), wanted.end(), alike)) return field;
  return resampled(field, axis, Interpolation::lagrange(own, wanted, 2), false, execution);
}

/// The field on other layers; or if `transposed`, masses the other way.
template <class T>
Field<T> relayered(Field<T> field, const LayerMap& map, bool transposed, const Execution& execution) {
  const std::size_t slice = std::size_t(field.x) * field.y * field.columns;
  field.values = map.apply(std::move(field.values), slice, transposed, execution);
  field.layers = map.layers_after(field.layers, transposed);
  return field;
}

template <class To, class From>
Field<To> converted(const Field<From>& field) {
  return {field.layers, field.x, field.y, field.columns, {field.values.begin(), field.values.end()}};
}

/// The masses summed over the factor.
template <class T>
Field<double> spot_marginal(const Field<T>& mass) {
  auto marginal = Field<double>::zeros(mass.layers, mass.x, 1);
  const T* row = mass.values.data();
  for (double& sum : marginal.values) {
    sum = std::accumulate(row, row + mass.y, 0.0);
    row += mass.y;
  }
  return marginal;
}

/// A unit mass at x = `start` and the prior's initial factors, with the mean of S exact. It has no labels yet.
template <class T>
Field<T> initial_mass(const Solver& solver, double start) {
  const Mesh& mesh = solver.mesh();
  const auto across =
      Interpolation::lagrange(mapped(mesh.x, [](double x) { return std::exp(x); }), {std::exp(start)}, 4);
  const auto up = Interpolation::lagrange(mesh.y, {solver.prior()->factor0}, 4);
  auto mass = Field<T>::zeros(mesh.layers, count(mesh.x), count(mesh.y));
  const auto deep =
      Interpolation::lagrange(factors_of(mesh) == 2 ? state_of(mesh).z : numbers(1), {solver.prior()->second.start}, 4);
  for (int l = 0; l < deep.order; ++l) {
    for (int i = 0; i < across.order; ++i) {
      for (int j = 0; j < up.order; ++j) {
        *mass.at(deep.first[0] + l, across.first[0] + i, up.first[0] + j) =
            deep.weights[l] * across.weights[i] * up.weights[j];
      }
    }
  }
  return mass;
}

/// The same on the forward.
template <class T>
Field<T> initial_mass(const Solver& solver) {
  return initial_mass<T>(solver, solver.mesh().shift.empty() ? 0 : solver.mesh().shift.front());
}

}  // namespace msb
