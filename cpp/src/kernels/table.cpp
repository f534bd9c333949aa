#include "kernels/table.hpp"

#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

template <class T>
constexpr Precision<T> in_precision{lanes<T>, stage_batch<T>, stage_slice<T>, begin_forward<T>, end_forward<T>,
                                    pack<T>,  gram<T>,        multiply<T>,    shift_variance<T>};

const Table& table() noexcept {
  static constexpr Table entries{
      factor_x,
      factor_y,
      control,
      tally,
      weigh,
      differentiate,
      begin,
      solve,
      midpoint,
      correct,
      finish,
      in_precision<float>,
      in_precision<double>,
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
      &z_table,
      &poisson_table,
      path_paces,
      path_table,
  };
  return entries;
}

}  // namespace msb::kernels::MSB_TARGET
