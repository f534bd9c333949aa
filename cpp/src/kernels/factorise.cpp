// Turns a drift into the factors of the step's implicit operators in x and y.
#include "kernels/lines.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Writes the whole drift and the spread on a vector of row i.
MSB_INLINE void add_drift(const Generator& g, const Drift& added, int i, int j) {
  const Floats drift = load(g.prior_drift + i * g.stride + j) + g.dt * load(added.values + i * added.stride + j);
  const Floats spread = with_viscosity(load(g.prior_spread + i * g.stride + j), drift, load(g.spacing + j));
  store(g.drift + i * g.pitch + j, drift);
  store(g.spread + i * g.pitch + j, spread);
}

}  // namespace

void factor_x(const Generator& generator, float theta) noexcept {
  const Generator g = generator;
  for (int i = 0; i < g.rows; ++i) {
    const RowWeights<float> w(g, g.stencils, i);
    for (int j = 0; j < g.pitch; j += width) {
      const int at = i * g.pitch + j;
      const Floats half_variance = theta * load(g.half_variance + j);
      const Floats carry = g.carry != nullptr ? theta * load(g.carry + i * g.carry_stride + j) : Floats{};
      eliminate(g.x, at, half_variance * w.x2_low + carry * w.x1_low, half_variance * w.x2_up + carry * w.x1_up,
                i > 0 ? load(g.x.up + at - g.pitch) : Floats{});
    }
  }
}

void factor_y(const Generator& generator, const Drift& given) noexcept {
  const Generator g = generator;
  const Drift added = given;
  const int pitch = g.pitch, moving = g.rows - (g.pinned_last ? 1 : 0);
  for (int first = 0; first < g.rows; first += width) {
    for (int i = first; i < min(first + width, moving); ++i) {
      for (int j = 0; j < pitch; j += width) add_drift(g, added, i, j);
    }
    for (int at = 0; g.pinned_first && first == 0 && at < pitch; at += width) {
      store(g.drift + at, Floats{}), store(g.spread + at, Floats{});
    }
    for (int at = moving * pitch; at < (first + width) * pitch; at += width) {
      store(g.drift + at, Floats{}), store(g.spread + at, Floats{});
    }
    for (int j = 0; j < pitch; j += width) {
      const int at = first * pitch + j, to = y_offset(g, first) + j * y_stride;
      Floats square[width];
      load_transposed(g.spread + at, pitch, square);
#pragma GCC unroll 16
      for (int k = 0; k < width; ++k) store(g.y.up + to + k * y_stride, square[k]);
      load_transposed(g.drift + at, pitch, square);
#pragma GCC unroll 16
      for (int k = 0; k < width; ++k) store(g.y.low + to + k * y_stride, square[k]);
    }
  }
  const float *y1_low = g.narrow, *y1_up = y1_low + pitch, *y2_low = y1_up + pitch, *y2_up = y2_low + pitch;
  for (int j = 0; j < pitch; ++j) {
    const float a1 = theta_y * y1_low[j], b1 = theta_y * y1_up[j], a2 = theta_y * y2_low[j], b2 = theta_y * y2_up[j];
    for (int at = j * y_stride; at < g.rows * pitch + j * y_stride; at += width * pitch) {
      const Floats drift = load(g.y.low + at), spread = load(g.y.up + at);
      eliminate(g.y, at, drift * a1 + spread * a2, drift * b1 + spread * b2,
                j > 0 ? load(g.y.up + at - y_stride) : Floats{});
    }
  }
}

}  // namespace msb::kernels::MSB_TARGET
