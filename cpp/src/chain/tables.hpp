// A model's tables on the nodes of a solver, interpolated exactly as its paths read them.
#pragma once

#include <vector>

#include "model/table_axes.hpp"
#include "msb/density.hpp"

namespace msb {

struct TiltNodes;

/// Where a first interval's steps end, as shares of it. The early ones are short, to spread the initial point mass.
std::vector<double> opening_steps();

Span without_drift(const Span& span);
/// The span's nodes with their cells cut as `refinement` says; the times stay. `risky` is as Model has it.
Mesh span_mesh(const Span& span, const Curve& forward, const Curve& risky, Refinement refinement);
/// Gives a mesh the shift at which its x follows the spot, as that of a span with barriers does.
void follow_spot(Mesh& mesh, const Span& span, const Curve& forward, const Curve& risky);

/// As a solver takes it. The mesh may have other steps than the span, and may follow the spot if the span does not.
std::vector<float> drift_on(const Span& span, const Mesh& mesh, const Execution& execution);
/// The same, into storage for `drift_size(mesh)` numbers.
void write_drift(const Span& span, const Mesh& mesh, float* drift, const Execution& execution);

/// Where the nodes of a mesh lie among those of the tilt of the span with this number; null if it has none.
std::shared_ptr<const TiltNodes> tilt_nodes(const Model& model, int span, const Mesh& mesh);
/// Poisson jumps go as far in a short time as in a long one. With them, a `narrow` axis in x that is made for a part
/// of the first span gets more nodes, out to the ends of the `wide` one.
Axis reaching_jumps(Axis narrow, const Axis& wide, const Prior& prior);

/// A table [any][layer][x][y] on these axes, at the nodes of a mesh at its last time. Regimes count among the first.
Field<float> table_on(const std::vector<float>& table, const TableAxes& axes, const Mesh& mesh,
                      const Execution& execution);

/// The table of the VIX that expires at exactly this time, and the jump then; or null.
const VixTable* vix_expiring(const Model& model, double time) noexcept;
const Jump* jump_at(const Model& model, double time) noexcept;
/// Its chances at the end of a mesh, with the layers side by side.
Field<float> chances_on(const Model& model, const Jump& jump, const Mesh& mesh, const Execution& execution);
/// The time itself, or if it is that of a jump a moment later: what is fixed then sees the jump.
double past_any_jump(const Model& model, double time) noexcept;

}  // namespace msb
