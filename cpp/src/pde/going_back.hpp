// Values taken back in time through the spans of a model, under its drift.
#pragma once

#include "msb/model.hpp"
#include "pde/fields.hpp"

namespace msb {

/// The number of the span that holds `time`; at an end, that of the earlier or the later one.
int span_before(const Model& model, double time) noexcept;
int span_after(const Model& model, double time) noexcept;

/// The mesh of a span from one time to another, with a step ending at each of the `stops` between them. Every cell is
/// cut into `refinement`, and every step into `parts`.
Mesh mesh_between(const Model& model, const Span& span, double from, double to, const std::vector<double>& stops,
                  int refinement, int parts);

/// Takes a value from the start of span k, on the mesh `later`, to the end of the span before: through the change of
/// mesh, and any jump or draw of a regime.
Field<double> into_earlier_span(const Model& model, int k, const Mesh& earlier, const Mesh& later, Field<double> value,
                                const Execution& execution);

}  // namespace msb
