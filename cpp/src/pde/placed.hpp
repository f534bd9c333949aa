// Solves under a tilt of the Poisson jumps that lies on other nodes than their mesh's, as when a model is refined.
#pragma once

#include "msb/solver.hpp"

namespace msb {

struct TiltNodes;

/// Null nodes are those of the mesh.
struct PlacedForward : ForwardProblem {
  const TiltNodes* tilt_nodes;
};
template <class T>
struct PlacedTangents : TangentProblem<T> {
  const TiltNodes* tilt_nodes;
};

/// Otherwise as the methods of a Solver.
template <class T>
void solve_forward(const Solver& solver, T* mass, const PlacedForward& problem, const Execution& execution);
template <class T>
void solve_tangents(const Solver& solver, T* fields, const PlacedTangents<T>& problem, const Execution& execution);

}  // namespace msb
