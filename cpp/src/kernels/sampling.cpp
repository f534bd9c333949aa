#include "kernels/philox.hpp"
#include "kernels/pricing.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

MSB_INLINE Bits reverse(Bits bits) {
  bits = (bits & 0x55555555U) << 1 | (bits >> 1 & 0x55555555U);
  bits = (bits & 0x33333333U) << 2 | (bits >> 2 & 0x33333333U);
  bits = (bits & 0x0f0f0f0fU) << 4 | (bits >> 4 & 0x0f0f0f0fU);
  bits = (bits & 0x00ff00ffU) << 8 | (bits >> 8 & 0x00ff00ffU);
  return bits << 16 | bits >> 16;
}

/// Owen's nested scrambling as a hash (Laine and Karras, 2011): in sums and products a bit affects only higher ones,
/// which here are the later digits. The random `shift` alone makes every point exactly uniform.
MSB_INLINE Bits scramble(Bits reversed, Bits shift, Bits factor) {
  reversed += shift;
  reversed ^= reversed * 0x9e3779b6U;
  reversed *= factor | 1U;
  reversed += factor >> 13;
  reversed ^= reversed * 0x6a09e666U;
  reversed ^= reversed * 0xbb67ae8aU;
  return reverse(reversed);
}

/// The normal quantile of bits / 2^32, to single precision (Wichura, 1988, PPND7).
MSB_INLINE Floats quantile(Bits bits) {
  const Floats tail = 0.5F * to_uniform((bits ^ (Bits)((Ints)bits >> 31)) << 1);
  const Floats q = 0.5F - tail, r = 0.180625F - q * q, s = sqrt(-log(tail)) - 1.6F;
  const auto central = q <= 0.425F;
  const Floats above = central ? q * polynomial(r, 3.3871327179F, 50.434271938F, 159.29113202F, 59.109374720F)
                               : polynomial(s, 1.4234372777F, 2.7568153900F, 1.3067284816F, 0.17023821103F);
  const Floats below = central ? polynomial(r, 1.0F, 17.895169469F, 78.757757664F, 67.187563600F)
                               : polynomial(s, 1.0F, 0.73700164250F, 0.12021132975F);
  return flip_sign(above / below, ~bits);
}

}  // namespace

void sobol_normals(const std::uint32_t* reversed, int points, const std::uint32_t* keys, float* out) noexcept {
  for (int point = 0; point < points; ++point) {
    for (int k = 0; k < scramblings; k += width) {
      const Bits bits = scramble(splat(reversed[point]), load(keys + k), load(keys + scramblings + k));
      store(out + point * scramblings + k, quantile(bits));
    }
  }
}

void bridge(const BridgeStep& given, int paths, float* left, float* normals) noexcept {
  const BridgeStep step = given;
  for (int row = 0; row < 2 * block_paths; row += block_paths) {
    for (int p = row; p < row + paths; p += width) {
      const Floats distance = load(left + p), normal = step.pull * distance + step.spread * load(normals + p);
      store(normals + p, normal);
      store(left + p, distance - step.root_dt * normal);
    }
  }
}

void mix(const Mixing& given, int paths, const float* normals, float* out) noexcept {
  const Mixing mixing = given;
  const float own = __builtin_sqrtf(1 - mixing.rho * mixing.rho);
  const auto write = [&](int p, Floats spot, Floats other) {
    store(out + p, mixing.rho * spot + own * other);
    store(out + block_paths + p, own * spot - mixing.rho * other);
  };
  for (int p = 0; p < paths; p += width) {
    const Floats spot = load(normals + p), other = load(normals + block_paths + p);
    const int to = mixing.paired ? p + p / scramblings * scramblings : p;
    write(to, spot, other);
    if (mixing.paired) write(to + scramblings, mixing.signs[0] * spot, mixing.signs[1] * other);
  }
}

}  // namespace msb::kernels::MSB_TARGET
