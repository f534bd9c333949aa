// A diffusion's tables on the nodes of a solver, interpolated exactly as its paths read them.
#pragma once

#include <vector>

#include "msb/density.hpp"
#include "msb/model.hpp"

namespace msb {

/// Where a first interval's steps end, as shares of it. The early ones are short, to spread the initial point mass.
std::vector<double> opening_steps();

Span without_drift(const Span& span);
/// The span's nodes with their cells cut as `refinement` says; the times stay.
Mesh span_mesh(const Span& span, const Curve& forward, Refinement refinement);
/// As a solver takes it. The mesh may have other steps than the span, and may be shifted if the span is not.
std::vector<float> drift_on(const Span& span, const Mesh& mesh, const Execution& execution);
/// The same, into room for `drift_size(mesh)` numbers.
void write_drift(const Span& span, const Mesh& mesh, float* drift, const Execution& execution);

/// The table of the VIX that expires with this span, or null.
const VixTable* vix_after(const Model& model, int span) noexcept;
/// One of that table's arrays at these nodes of ln(S / F) and of the factor.
Field<float> on_nodes(const VixTable& table, const std::vector<float>& array, const std::vector<double>& x,
                      const std::vector<double>& y, const Execution& execution);

/// The jump at exactly this time, or null.
const Jump* jump_at(const Model& model, double time) noexcept;
/// Its chances at the end of a mesh, with any layers side by side.
Field<float> chances_on(const Jump& jump, const Mesh& mesh, const Execution& execution);
/// The time itself, or if it is that of a jump a moment later: what is fixed then sees the jump.
double past_any_jump(const Model& model, double time) noexcept;

}  // namespace msb
