// Finite differences and interpolation on uneven nodes.
#pragma once

namespace msb {

/// Weights that give the `order`-th derivative at `point` of the polynomial through `count` <= 5 nodes.
inline void difference_weights(const double* nodes, int count, double point, int order, double* weights) {
  for (int k = 0; k < count; ++k) {
    // The first Taylor coefficients about `point` of Lagrange's k-th polynomial, built one factor at a time.
    double taylor[3] = {1, 0, 0}, scale = 1;
    for (int n = 0; n < count; ++n) {
      if (n == k) continue;
      const double offset = point - nodes[n];
      taylor[2] = taylor[2] * offset + taylor[1];
      taylor[1] = taylor[1] * offset + taylor[0];
      taylor[0] *= offset;
      scale *= nodes[k] - nodes[n];
    }
    weights[k] = taylor[order] * (order == 2 ? 2 : 1) / scale;
  }
}

}  // namespace msb
