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

/// The high and low halves of each lane's product with `factor`.
MSB_INLINE void multiply_wide(Bits value, std::uint32_t factor, Bits& high, Bits& low) {
  using Wide = Vec<std::uint64_t>;
  const auto multiply_low_halves = [factor](Wide pair) -> Wide {
#if defined(__AVX512F__)
    return (Wide)_mm512_maskz_mul_epu32(0xff, (__m512i)pair, (__m512i)splat(factor));
#elif defined(__AVX2__)
    return (Wide)_mm256_mul_epu32((__m256i)pair, (__m256i)splat(factor));
#elif defined(__SSE2__)
    return (Wide)_mm_mul_epu32((__m128i)pair, (__m128i)splat(factor));
#else
    return (pair & 0xffffffffU) * factor;
#endif
  };
  const Wide even = multiply_low_halves((Wide)value);
  const Wide odd = multiply_low_halves((Wide)value >> 32);
#if defined(__AVX512F__)
  high = (Bits)_mm512_mask_shuffle_epi32((__m512i)odd, 0x5555, (__m512i)even, _MM_PERM_DDBB);
  low = (Bits)_mm512_mask_shuffle_epi32((__m512i)even, 0xaaaa, (__m512i)odd, _MM_PERM_CCAA);
#else
  high = (Bits)((even >> 32) | (odd & 0xffffffff00000000U));
  low = (Bits)((even & 0xffffffffU) | (odd << 32));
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

  MSB_INLINE Words words(std::uint32_t block, std::uint32_t stream) const {
    Words state{{path_low, path_high, splat(block), splat(stream)}};
    auto key0 = static_cast<std::uint32_t>(seed), key1 = static_cast<std::uint32_t>(seed >> 32);
    for (int round = 0; round < 10; ++round, key0 += 0x9E3779B9U, key1 += 0xBB67AE85U) {
      Bits high0, low0, high1, low1;
      multiply_wide(state.word[0], 0xD2511F53U, high0, low0);
      multiply_wide(state.word[2], 0xCD9E8D57U, high1, low1);
      state = {{high1 ^ state.word[1] ^ key0, low1, high0 ^ state.word[3] ^ key1, low0}};
    }
    return state;
  }
};

/// In (0, 1], with full relative precision near 0.
MSB_INLINE Floats to_uniform(Bits bits) { return (to_floats((Ints)(bits >> 1)) + 0.5F) * 0x1p-31F; }

/// Box and Muller's pair of normals; the largest possible is 6.66. The angle covers a half turn, and one bit
/// chooses the half.
MSB_INLINE void to_normals(Bits radial, Bits angular, Floats& first, Floats& second) {
  const Floats radius = sqrt(max(-2.0F * log(to_uniform(radial)), Floats{}));
  const Floats angle = to_floats((Ints)angular) * (0x1p-31F * 1.57079633F);
  const Floats square = angle * angle;
  first = flip_sign(radius, angular << 31) *
          polynomial(square, 1.0F, -1.0F / 2, 1.0F / 24, -1.0F / 720, 1.0F / 40320, -1.0F / 3628800, 1.0F / 479001600);
  second =
      radius * angle * polynomial(square, 1.0F, -1.0F / 6, 1.0F / 120, -1.0F / 5040, 1.0F / 362880, -1.0F / 39916800);
}

/// The normals numbered 4 block to 4 block + 3 of each path.
MSB_INLINE void four_normals(const Philox& philox, std::uint32_t block, Floats* out) {
  const Words bits = philox.words(block, normal_stream);
  to_normals(bits.word[0], bits.word[1], out[0], out[1]);
  to_normals(bits.word[2], bits.word[3], out[2], out[3]);
}

}  // namespace msb::kernels::MSB_TARGET
