// The event of a stretch of time in which the paths diffuse.
#pragma once

#include <utility>

#include "events/typed_event.hpp"
#include "math/matrix.hpp"
#include "msb/simulate.hpp"
#include "pde/placed.hpp"

namespace msb {

/// The tables that it points to are its maker's, unless `owned` keeps them.
struct Diffusion final : TypedEvent<Diffusion> {
  explicit Diffusion(Solver on) : solver(std::move(on)) {}

  Solver solver;
  std::shared_ptr<const void> owned;
  /// `optimise` writes the drift, and the hedge if that is set. A null drift is the prior's.
  float* drift = nullptr;
  HedgeTables* hedge = nullptr;
  double cap = no_cap;
  /// As in ForwardProblem. A walk forward writes any occupation, and one backward reads it for a Hessian.
  int substeps = 1;
  float* occupation = nullptr;
  const float* source = nullptr;
  /// With Poisson jumps. `optimise` writes `found_tilt`, which the maker may also give as the `tilt` that walks read.
  Tilt* found_tilt = nullptr;
  const Tilt* tilt = nullptr;
  std::shared_ptr<const TiltNodes> tilt_nodes;
  const float* jump_source = nullptr;
  int jump_samples = 0;

  template <class T>
  void masses(Law<T>& law, const Execution& execution) const {
    std::vector<double> entropies((solver.mesh().times.size() - 1) * law.mass.layers), variances(entropies.size());
    const ForwardProblem problem{drift,  substeps, occupation,        entropies.data(), variances.data(),
                                 source, tilt,     &law.jump_entropy, jump_source};
    solve_forward(solver, law.mass.values.data(), {problem, tilt_nodes.get()}, execution);
    law.entropy = std::accumulate(entropies.begin(), entropies.end(), law.entropy);
    law.variance = std::accumulate(variances.begin(), variances.end(), law.variance);
  }

  template <class T>
  void values(Values<T>& values, const Execution& execution) const {
    Field<T>& field = values.field = spread(std::move(values.field), solver.mesh());
    if (field.columns == 0) return;
    const std::vector<double> rates = earnings(values, field.layers), on_contract = earnings(values, field.layers, 0);
    TangentProblem<T> problem{field.columns, drift, cap, rates.empty() ? nullptr : rates.data()};
    problem.log_contract_cost = rates.empty() ? nullptr : on_contract.data();
    problem.tilt = tilt, problem.jump_samples = jump_samples;
    Matrix met;
    if (values.hessian != nullptr && occupation != nullptr) {
      met = Matrix::zeros(field.columns, field.columns);
      problem.occupation = occupation, problem.hessian = met.values.data();
    }
    solve_tangents<T>(solver, field.values.data(), {problem, tilt_nodes.get()}, execution);
    if (problem.hessian != nullptr) add_to_corner(*values.hessian, met);
  }

  std::shared_ptr<const Event> optimise(Potential& potential, const Execution& execution) const override {
    const Mesh& mesh = solver.mesh();
    std::vector<double>& u = potential.value.field.values;
    const std::vector<double> rates = earnings(potential.value, mesh.layers),
                              on_contract = earnings(potential.value, mesh.layers, 0);
    const auto any = [](const std::vector<double>& all) {
      return std::any_of(all.begin(), all.end(), [](double value) { return value != 0; });
    };
    BackwardProblem problem{cap,        any(rates) ? rates.data() : nullptr,
                            drift,      nullptr,
                            found_tilt, any(on_contract) ? on_contract.data() : nullptr};
    if (hedge != nullptr) {
      const std::vector<double> by_regime = earnings(potential.value, state_of(mesh).regimes);
      *hedge = {std::vector<float>(drift_size(mesh)), {}, {u.begin(), u.end()}, {by_regime.begin(), by_regime.end()}};
      problem.hedge = hedge->hedge.data();
    }
    // Where nothing is paid from here on, as when a calibration begins, u and the drift stay 0. A tilt still needs its
    // tables.
    if (any(rates) || any(u) || found_tilt != nullptr) solver.backward(u.data(), problem, execution);
    if (hedge != nullptr) hedge->first_value.assign(u.begin(), u.end());
    return nullptr;
  }
};

}  // namespace msb
