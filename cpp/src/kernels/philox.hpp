// Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011) across the lanes of a vector, one path to a lane.
//
// The key is the seed and the counter is (path, block, stream), so a draw depends on nothing else.
#pragma once

#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

/// Streams keep the draws made for different purposes apart.
enum Stream : std::uint32_t { uniform_stream, normal_stream };

struct Words {
  Bits word[4];
};

using Wide = Vec<std::uint64_t>;

/// The product of the low half of each lane with `factor`.
MSB_INLINE Wide multiply_wide(Wide value, std::uint32_t factor) {
#if defined(__AVX512F__)
  return (Wide)_mm512_maskz_mul_epu32(0xff, (__m512i)value, (__m512i)splat(factor));
#elif defined(__AVX2__)
  return (Wide)_mm256_mul_epu32((__m256i)value, (__m256i)splat(factor));
#elif defined(__SSE2__)
  return (Wide)_mm_mul_epu32((__m128i)value, (__m128i)splat(factor));
#else
  return (value & 0xffffffffU) * factor;
#endif
}

/// The generator for one vector of paths.
struct Philox {
  std::uint64_t seed;
  Bits path_low, path_high;

  /// Lane l serves the path first_path + l.
  static MSB_INLINE Philox at(std::uint64_t seed, std::uint64_t first_path) {
    static constexpr std::uint32_t numbers[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const Bits lane = load(numbers), low = lane + static_cast<std::uint32_t>(first_path);
    return {seed, low, static_cast<std::uint32_t>(first_path >> 32) - (Bits)(low < lane)};  // true is -1
  }

  /// Even and odd paths go through the rounds apart, each word in the low half of a 64-bit lane, so that products
  /// need no repacking. The high halves hold rubbish that nothing reads.
  MSB_INLINE Words words(std::uint32_t block, std::uint32_t stream) const {
    Wide even[4] = {(Wide)path_low, (Wide)path_high, (Wide)splat(block), (Wide)splat(stream)};
    Wide odd[4] = {even[0] >> 32, even[1] >> 32, even[2], even[3]};
    auto key0 = static_cast<std::uint32_t>(seed), key1 = static_cast<std::uint32_t>(seed >> 32);
    const auto mix = [&](Wide* word) MSB_INLINED {
      const Wide first = multiply_wide(word[0], 0xD2511F53U), second = multiply_wide(word[2], 0xCD9E8D57U);
      word[0] = (second >> 32) ^ (word[1] ^ (Wide)splat(key0)), word[1] = second;
      word[2] = (first >> 32) ^ (word[3] ^ (Wide)splat(key1)), word[3] = first;
    };
#pragma GCC unroll 10
    for (int round = 0; round < 10; ++round, key0 += 0x9E3779B9U, key1 += 0xBB67AE85U) mix(even), mix(odd);
    Words result{};
    for (int k = 0; k < 4; ++k) result.word[k] = (Bits)((even[k] & 0xffffffffU) | (odd[k] << 32));
    return result;
  }
};

/// In (0, 1], with full relative precision near 0.
MSB_INLINE Floats to_uniform(Bits bits) { return (to_floats((Ints)(bits >> 1)) + 0.5F) * 0x1p-31F; }

/// Box and Muller's radius; the largest possible is 6.66.
MSB_INLINE Floats normal_radius(Bits bits) { return sqrt(max(-2.0F * log(to_uniform(bits)), Floats{})); }

struct Normals {
  Floats first, second;
};

/// The angle covers a half turn, and one bit chooses the half. The polynomials are Chebyshev's interpolants of the
/// cosine and sine, to 1e-7.
MSB_INLINE Normals to_normals(Floats radius, Bits angular) {
  const Floats angle = to_floats((Ints)angular) * (0x1p-31F * 1.57079633F), square = angle * angle;
  return {flip_sign(radius, angular << 31) *
              polynomial(square, 0.999999953F, -0.499999048F, 0.0416635732F, -0.00138536295F, 2.31524167e-05F),
          radius * angle *
              polynomial(square, 0.999999996F, -0.166666579F, 0.00833305017F, -0.000198090174F, 2.60510763e-06F)};
}

/// The normals numbered 4 block to 4 block + 3 of each path.
MSB_INLINE void four_normals(const Philox& philox, std::uint32_t block, Floats* out) {
  const Words bits = philox.words(block, normal_stream);
  for (int k = 0; k < 4; k += 2) {
    const Normals two = to_normals(normal_radius(bits.word[k]), bits.word[k + 1]);
    out[k] = two.first, out[k + 1] = two.second;
  }
}

}  // namespace msb::kernels::MSB_TARGET
