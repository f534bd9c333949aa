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

/// Exchanges the middle two of every four lanes.
MSB_INLINE Bits exchange_middle(Bits value) { return shuffle_fours<0, 2, 1, 3>(value, value); }

/// The halves of 64-bit products. The middle two of every four lanes of `high` are exchanged: x86 multiplies even and
/// odd lanes apart, and one shuffle merges them so.
struct Product {
  Bits high, low;
};

#if defined(__SSE2__)
/// The whole products of the even lanes.
MSB_INLINE Floats multiply_even(Bits value, std::uint32_t factor) {
#if defined(__AVX512F__)
  return (Floats)_mm512_maskz_mul_epu32(0xff, (__m512i)value, (__m512i)splat(factor));
#elif defined(__AVX2__)
  return (Floats)_mm256_mul_epu32((__m256i)value, (__m256i)splat(factor));
#else
  return (Floats)_mm_mul_epu32((__m128i)value, (__m128i)splat(factor));
#endif
}

MSB_INLINE Product multiply_wide(Bits value, std::uint32_t factor) {
  const Floats even = multiply_even(value, factor);
  const Floats odd = multiply_even((Bits)((Vec<std::uint64_t>)value >> 32), factor);
  // SSE2 has no instruction for the low halves alone.
  const Bits low = vector_bytes > 16 ? value * factor : (Bits)shuffle_fours<0, 4, 2, 6>(even, odd);
  return {(Bits)shuffle_fours<1, 3, 5, 7>(even, odd), low};
}
#else
MSB_INLINE Product multiply_wide(Bits value, std::uint32_t factor) {
  Bits high{};
  for (int lane = 0; lane < lanes<float>; ++lane) high[lane] = std::uint64_t{value[lane]} * factor >> 32;
  return {exchange_middle(high), value * factor};
}
#endif

/// The generator for one seed. Its rounds are open to callers, so that they can be stages of a pipeline.
class Philox {
 public:
  static constexpr int rounds = 10;

  MSB_INLINE explicit Philox(std::uint64_t seed) {
    for (int half = 0; half < 2; ++half) {
      auto key = static_cast<std::uint32_t>(seed >> (32 * half));
      for (int round = 0; round < rounds; ++round, key += key_steps[half]) keys_[round][half] = splat(key);
    }
  }

  /// Lane l serves the path first_path + l.
  static MSB_INLINE Words counter(std::uint64_t first_path, std::uint32_t block, Stream stream) {
    static constexpr std::uint32_t numbers[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const Bits lane = load(numbers), low = lane + static_cast<std::uint32_t>(first_path);
    const Bits high = static_cast<std::uint32_t>(first_path >> 32) - (Bits)(low < lane);  // true is -1
    return {{low, high, splat(block), splat<std::uint32_t>(stream)}};
  }

  /// Makes the rounds from `First` to before `End`. Between rounds, the odd words have their lanes in the order of the
  /// high products that they meet. Each round exchanges the lanes of all four, and an even number undoes that.
  template <int First = 0, int End = rounds>
  MSB_INLINE Words mix(Words w) const {
    if (First == 0) w = exchange_odd(w);
#pragma GCC unroll 10
    for (int round = First; round < End; ++round) {
      const Product first = multiply_wide(w.word[0], factors[0]), second = multiply_wide(w.word[2], factors[1]);
      const Bits* key = keys_[round];
      w = {{second.high ^ (w.word[1] ^ key[0]), second.low, first.high ^ (w.word[3] ^ key[1]), first.low}};
    }
    return End == rounds ? exchange_odd(w) : w;
  }

 private:
  static constexpr std::uint32_t factors[2] = {0xD2511F53U, 0xCD9E8D57U};
  static constexpr std::uint32_t key_steps[2] = {0x9E3779B9U, 0xBB67AE85U};

  static MSB_INLINE Words exchange_odd(const Words& w) {
    return {{w.word[0], exchange_middle(w.word[1]), w.word[2], exchange_middle(w.word[3])}};
  }

  Bits keys_[rounds][2];
};

/// A uniform times 2^31, with full relative precision near 0.
MSB_INLINE Floats scaled_uniform(Bits bits) { return to_floats((Ints)(bits >> 1)) + 0.5F; }

/// In (0, 1].
MSB_INLINE Floats to_uniform(Bits bits) { return scaled_uniform(bits) * 0x1p-31F; }

/// The two halves of finding -2 ln(uniform), the square of Box and Muller's radius. The largest radius is 6.66.
MSB_INLINE LogParts radius_parts(Bits bits) { return log_parts<-31>(scaled_uniform(bits)); }
MSB_INLINE Floats squared_radius(const LogParts& parts) { return log<-2>(parts); }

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

}  // namespace msb::kernels::MSB_TARGET
