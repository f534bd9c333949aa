// The loop over paths of msb.bridges, whose other work is done on tables in Python.
#pragma once

#include <cstddef>
#include <utility>

namespace msb {

/// A function known at `size` evenly spaced points from `low` to `high`, and linear between them.
struct EvenTable {
  const double* values;
  std::ptrdiff_t size;
  double low;
  double high;
};

/// One Euler step in place: x[p] += moves(x[p]) + noise * normals[p * stride].
///
/// `moves` is the drift times the step, and must cover every x. Returns the least and greatest new value.
std::pair<double, double> euler_step(double* x, std::ptrdiff_t paths, const EvenTable& moves, double noise,
                                     const double* normals, std::ptrdiff_t stride);

}  // namespace msb
