// What a second factor z adds to the ADI kernels. A field is then a pile of slices, one for each node in z.
//
// The step is that of step_back.cpp, where A gains the terms Z that hold a derivative in z, and P a third factor. The
// kernels of one slice do all the rest. Those here either work on one slice and read its neighbours, or on some rows of
// all slices.
#pragma once

#include <cstddef>

#include "kernels/generator.hpp"

namespace msb::kernels {

/// As `theta_y`, for the same stencil. It is higher since the mixed terms of three axes need more damping.
constexpr float theta_z = 0.5F;

/// The finite differences at one node in z.
template <class T>
struct DepthStencil {
  /// d/dz and d2/dz2 on the two slices to either side, which weigh nothing if they do not exist.
  T first[5], second[5];
  /// The same with three points, each on the slice below and the slice above.
  float narrow[4];
  float spacing;
};

/// The part in z of the generator of one step, times its length. Slices lie `stride` nodes apart, in fields too.
struct Depth {
  int slices;
  std::size_t stride;
  Room room;
  const DepthStencil<float>* stencils;
  const float* cross;        ///< [j]: dt vol, times the correlation of z with the spot
  const float* prior_drift;  ///< [slice][j]: dt times the drift of z

  // Written by `drift_z` and `factor_z`.
  float *drift, *spread;
  LineFactors z;
};

/// The rows [begin, end) of all slices.
struct Rows {
  int begin, end;
};

/// One slice each of u_z and u_zz.
struct DepthDifferences {
  float *slope, *bend;
};

/// Slices of the added drifts of y and z, and of their running cost over the step.
struct Steering {
  float *y, *z, *cost;
};

/// A node adds first (D_y + shear D_z)^2 + second D_z^2 to the Hessian. Each is a row.
struct NodeWeights {
  const float *first, *shear, *second;
};

/// Adds a drift of z to the prior's, on one slice.
using DriftZ = void(const Generator&, const Depth&, int slice, const Drift&) noexcept;
using FactorZ = void(const Generator&, const Depth&, Rows) noexcept;
/// Takes the differences in z of one slice of a pile, and adds the mixed term to `along_x`. `spare` is a slice.
using DifferentiateZ = void(const Generator&, const Stencils<double>&, const Depth&, const DepthStencil<double>&,
                            int slice, const double* value, float* along_x, const DepthDifferences&,
                            double* spare) noexcept;
/// The capped optimal drifts for a value with these differences, or with half of the pile `change` added to it, if that
/// is not null. It does `drift_z` too, and the cost includes the drift and the spread of z acting on the value.
using Steer = void(const Generator&, const Depth&, int slice, const float* y_slope, const DepthDifferences&,
                   const float* change, float cap, const Steering&) noexcept;
/// Adds the relative entropy that the drift of z adds to that which `tally` finds for y.
using TallyZ = void(const Generator&, const Room&, const Drift& y, const Drift& z, const float* occupation,
                    double& entropy) noexcept;

/// Begins the right side of a stage on one slice, from the pile `field`: Z field plus any running payoff, or in the
/// `second` stage, right - field + Z field / 2. `spare` is a slice or a batch.
template <class T>
using ApplyZ = void(const Generator&, const Stencils<T>&, const Depth&, const DepthStencil<T>&, int slice, bool second,
                    const T* variance_cost, const T* field, T* right, T* spare) noexcept;
/// Solves along z, in place. If `value` is set, it gains `first` and the solution, and `first` becomes its mean over
/// the step.
template <class T>
using SolveZ = void(const Generator&, const Depth&, Rows, T* field, T* first, T* value) noexcept;
/// The transposes: out += scale Z' mass, and a solve from one pile into another, which may be the same.
template <class T>
using SpreadZ = void(const Generator&, const Stencils<T>&, const Depth&, const DepthStencil<T>*, Rows, T scale,
                     const T* mass, T* out) noexcept;
template <class T>
using SolveZForward = void(const Generator&, const Depth&, Rows, const T* in, T* out) noexcept;
/// Like Pack, with two entries for each node.
template <class T>
using PackZ = void(const Generator&, const Stencils<T>&, const Depth&, const DepthStencil<T>&, int slice,
                   const T* const* rows, const NodeWeights&, Slopes<T>&) noexcept;

template <class T>
struct DepthPrecision {
  ApplyZ<T>*apply_slice, *apply_batch;
  SolveZ<T>*solve_slice, *solve_batch;
  SpreadZ<T>* spread;
  SolveZForward<T>* solve_forward;
  PackZ<T>* pack;
};

struct DepthTable {
  DriftZ* drift;
  FactorZ* factor;
  DifferentiateZ* differentiate;
  Steer* steer;
  TallyZ* tally;
  DepthPrecision<float> in_float;
  DepthPrecision<double> in_double;
};

#ifdef MSB_TARGET
namespace MSB_TARGET {
extern const DepthTable depth_table;
}
#endif

}  // namespace msb::kernels
