// The convex hull of points in the plane.
#pragma once

#include <cstddef>
#include <vector>

namespace msb {

/// The corners of the lower convex hull, by increasing x, as positions among the `count` points.
/// Of points that coincide, the first is taken. Points on an edge are not corners.
std::vector<std::ptrdiff_t> lower_hull(const double* x, const double* y, std::ptrdiff_t count);

}  // namespace msb
