#include "kernels/table.hpp"

#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

const Table& table() noexcept {
  static constexpr Table entries{
      factor_x,
      factor_y,
      control,
      tally,
      differentiate,
      begin,
      predict,
      correct,
      finish,
      {lanes<float>, step_batch<float>, step_slice<float>, step_forward<float>, pack<float>, gram<float>,
       multiply<float>, stage_batch<float>, stage_slice<float>, stage_forward<float>},
      {lanes<double>, step_batch<double>, step_slice<double>, step_forward<double>, pack<double>, gram<double>,
       multiply<double>, stage_batch<double>, stage_slice<double>, stage_forward<double>},
      block_normals,
      block_uniforms,
      advance,
      exponentiate,
      path_vols,
      normals,
      uniforms,
      {sobol_normals, bridge, mix, survive, stretch, hedge, score, ends, blend},
      tilt,
      relative_entropy,
      settle,
      &depth_table,
  };
  return entries;
}

}  // namespace msb::kernels::MSB_TARGET
