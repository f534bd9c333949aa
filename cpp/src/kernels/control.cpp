// The control law, for one factor or two: the drift that a value calls for, its entropy, and its derivative.
//
// With L the Cholesky factor of the noise that the spot does not share, l = -L' grad u and
// r = 1 / sqrt(1 + |l / cap|^2), the drift L l r is optimal for the running cost cap^2 (1 - r). That tends to the
// entropy |l|^2 / 2 as the cap grows. With one factor, L is sqrt(g) and the terms in z are left out.
#include "kernels/lines.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Lighter nodes are left out of the Hessian. The cheapest quotes that calibration takes are worth 1e-8.
constexpr float negligible_mass = 1e-13F;

template <bool Two>
void control_as(const Generator g, const Cholesky root, const float* y_slope, const float* z_slope, float cap,
                const Controls out) {
  const float inverse_cap = 1 / cap;
  for (int i = 0; i < g.rows; ++i) {
    const float* own = g.own_diffusion + i * g.stride;
    const int row = i * g.pitch;
    const auto first = [&](int j) MSB_INLINED {
      const Floats price = -load(own + j) * load(y_slope + row + j);
      return Two ? price - root.shared * load(z_slope + row + j) : price;
    };
    const auto second = [&](int j) MSB_INLINED { return Two ? -root.z * load(z_slope + row + j) : Floats{}; };
    fill<tile / width>(out.cost + row, g.pitch, [&](int j) {
      const Floats p = first(j) * inverse_cap, q = second(j) * inverse_cap;
      return inverse_sqrt(Two ? 1.0F + p * p + q * q : 1.0F + p * p);
    });
    for (int j = 0; j < g.pitch; j += width) {
      const Floats ratio = load(out.cost + row + j), p = first(j) * ratio, q = second(j) * ratio;
      store(out.y + row + j, load(own + j) * p);
      if (Two) store(out.z + row + j, root.shared * p + root.z * q);
      store(out.cost + row + j, g.dt * (Two ? p * p + q * q : p * p) / (1.0F + ratio));  // which does not cancel
    }
  }
}

template <bool Two>
void tally_as(const Generator g, const Cholesky root, const Drift y, const Drift z, const float* occupation,
              double& entropy, double& variance) {
  for (int j = 0; j < g.pitch; j += width) {
    Floats squares{}, mass{};
    for (int i = g.pinned_first ? 1 : 0; i < g.rows - (g.pinned_last ? 1 : 0); ++i) {
      const Floats own = load(g.own_diffusion + i * g.stride + j), here = load(occupation + i * g.pitch + j);
      const Floats p = own > 0 ? load(y.values + i * y.stride + j) / own : Floats{};
      squares += here * p * p;
      mass += here * g.spot_share[i];
      if (!Two) continue;
      const Floats q = (load(z.values + i * z.stride + j) - root.shared * p) * (1 / root.z);
      squares += here * q * q;
    }
    for (int lane = 0; lane < width; ++lane) {
      entropy += 0.5 * g.dt * squares[lane];
      variance += 2.0 * g.half_variance[j + lane] * mass[lane];
    }
  }
}

// The form is r (I - p p') on L' grad D, where p is the price of risk over the cap. The weights complete its square.
template <bool Two>
void weigh_as(const Generator& g, const Cholesky root, int i, const float* of_y, const float* of_z, const float* mass,
              float cap, const NodeWeights& out) {
  const float inverse_cap = 1 / cap, dt = g.dt, *own = g.own_diffusion + i * g.stride;
  float* __restrict first = out.first, * __restrict shear = out.shear, * __restrict second = out.second;
  for (int j = 0, columns = g.columns; j < columns; ++j) {
    const float p = of_y[j] * inverse_cap / (own[j] + 1e-30F);
    const float q = Two ? (of_z[j] * inverse_cap - root.shared * p) / root.z : 0;
    const float left = max(1 - p * p - q * q, 0.0F), along = Two ? left + q * q + 1e-30F : left;
    const float whole = __builtin_fabsf(mass[j]) > negligible_mass ? mass[j] * dt * __builtin_sqrtf(left) : 0.0F;
    first[j] = whole * along * own[j] * own[j];
    if (!Two) continue;
    shear[j] = (root.shared - root.z * p * q / along) / root.y;
    second[j] = whole * left / along * root.z * root.z;
  }
}

}  // namespace

void control(const Generator& g, const Cholesky& root, const float* y_slope, const float* z_slope, float cap,
             const Controls& out) noexcept {
  (root.z > 0 ? control_as<true> : control_as<false>)(g, root, y_slope, z_slope, cap, out);
}

void tally(const Generator& g, const Cholesky& root, const Drift& y, const Drift& z, const float* occupation,
           double& entropy, double& variance) noexcept {
  (root.z > 0 ? tally_as<true> : tally_as<false>)(g, root, y, z, occupation, entropy, variance);
}

void weigh(const Generator& g, const Cholesky& root, int i, const float* of_y, const float* of_z, const float* mass,
           float cap, const NodeWeights& out) noexcept {
  (root.z > 0 ? weigh_as<true> : weigh_as<false>)(g, root, i, of_y, of_z, mass, cap, out);
}

}  // namespace msb::kernels::MSB_TARGET
