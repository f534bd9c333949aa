// Vector types as wide as the target's registers, and the elementary functions on them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#if defined(__SSE2__)
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

#define MSB_INLINED __attribute__((always_inline))
#define MSB_INLINE inline MSB_INLINED

namespace msb::kernels::MSB_TARGET {

#if defined(__AVX512F__)
constexpr int vector_bytes = 64;
#elif defined(__AVX2__)
constexpr int vector_bytes = 32;
#else
constexpr int vector_bytes = 16;
#endif

template <class T, int Lanes>
struct VectorOf {
  typedef T Type __attribute__((vector_size(Lanes * sizeof(T))));
  typedef T Unaligned __attribute__((vector_size(Lanes * sizeof(T)), aligned(alignof(T))));
};

template <class T>
constexpr int lanes = vector_bytes / sizeof(T);
template <class T>
using Vec = typename VectorOf<T, lanes<T>>::Type;

/// Of a vector of floats, which most loops step by.
constexpr int width = lanes<float>;

using Floats = Vec<float>;
using Ints = Vec<std::int32_t>;
using Bits = Vec<std::uint32_t>;

template <class T>
MSB_INLINE Vec<T> load(const T* from) {
  return *reinterpret_cast<const typename VectorOf<T, lanes<T>>::Unaligned*>(from);
}

template <class T>
MSB_INLINE void store(T* to, Vec<T> value) {
  *reinterpret_cast<typename VectorOf<T, lanes<T>>::Unaligned*>(to) = value;
}

/// Loads as many floats as fill a vector of T.
template <class T>
MSB_INLINE Vec<T> load_as(const float* from) {
  if constexpr (sizeof(T) == sizeof(float)) {
    return load(from);
  } else {
#if defined(__AVX512F__)
    return _mm512_maskz_cvtps_pd(0xff, _mm256_loadu_ps(from));
#elif defined(__AVX2__)
    return _mm256_cvtps_pd(_mm_loadu_ps(from));
#else
    return Vec<T>{from[0], from[1]};
#endif
  }
}

template <class T>
MSB_INLINE void store_as_floats(float* to, Vec<T> value) {
  using Narrow = VectorOf<float, lanes<T>>;
  *reinterpret_cast<typename Narrow::Unaligned*>(to) = __builtin_convertvector(value, typename Narrow::Type);
}

template <class T>
MSB_INLINE Vec<T> splat(T value) {
  return value - Vec<T>{};
}

/// Lane l of the result is lane Pick[l] of `a` followed by `b`.
template <int... Pick, class V>
MSB_INLINE V shuffle(V a, V b) {
#if defined(__clang__)
  return __builtin_shufflevector(a, b, Pick...);
#else
  return __builtin_shuffle(a, b, decltype(a < b){Pick...});
#endif
}

template <int... Pick, class V, int... Lane>
MSB_INLINE V shuffle_fours(V a, V b, std::integer_sequence<int, Lane...> /*lanes*/) {
  constexpr int picks[] = {Pick...};
  return shuffle<(Lane / 4 * 4 + picks[Lane % 4] % 4 + picks[Lane % 4] / 4 * int{sizeof...(Lane)})...>(a, b);
}

/// The same within each four lanes, where 0 to 3 pick from `a` and 4 to 7 from `b`.
template <int... Pick, class V>
MSB_INLINE V shuffle_fours(V a, V b) {
  return shuffle_fours<Pick...>(a, b, std::make_integer_sequence<int, lanes<float>>{});
}

/// Both return `b` where `a` is NaN.
template <class V>
MSB_INLINE V min(V a, V b) {
  return a < b ? a : b;
}
template <class V>
MSB_INLINE V max(V a, V b) {
  return a > b ? a : b;
}

// The same by one instruction. GCC would compare and blend where `b` is a constant.
#if defined(__AVX512F__)
MSB_INLINE Floats min(Floats a, Floats b) { return _mm512_maskz_min_ps(0xffff, a, b); }
MSB_INLINE Floats max(Floats a, Floats b) { return _mm512_maskz_max_ps(0xffff, a, b); }
#elif defined(__AVX2__)
MSB_INLINE Floats min(Floats a, Floats b) { return _mm256_min_ps(a, b); }
MSB_INLINE Floats max(Floats a, Floats b) { return _mm256_max_ps(a, b); }
#elif defined(__SSE2__)
MSB_INLINE Floats min(Floats a, Floats b) { return _mm_min_ps(a, b); }
MSB_INLINE Floats max(Floats a, Floats b) { return _mm_max_ps(a, b); }
#endif

MSB_INLINE bool all(Ints mask) {
#if defined(__AVX512F__)
  return _mm512_movepi32_mask((__m512i)mask) == 0xffff;
#elif defined(__AVX2__)
  return _mm256_movemask_ps((__m256)mask) == 0xff;
#else
  return (mask[0] & mask[1] & mask[2] & mask[3]) != 0;
#endif
}

MSB_INLINE Floats clamp(Floats value, float low, float high) { return min(max(value, splat(low)), splat(high)); }
MSB_INLINE Floats to_floats(Ints value) { return __builtin_convertvector(value, Floats); }
MSB_INLINE Ints truncate(Floats value) { return __builtin_convertvector(value, Ints); }
MSB_INLINE Floats abs(Floats value) { return (Floats)((Bits)value & 0x7fffffffU); }
/// `value` with its sign flipped where the top bit of `sign` is set.
MSB_INLINE Floats flip_sign(Floats value, Bits sign) { return (Floats)((Bits)value ^ (sign & 0x80000000U)); }

MSB_INLINE Floats sqrt(Floats value) {
#if defined(__AVX512F__)
  return _mm512_maskz_sqrt_ps(0xffff, value);
#elif defined(__AVX2__)
  return _mm256_sqrt_ps(value);
#elif defined(__SSE2__)
  return _mm_sqrt_ps(value);
#elif defined(__aarch64__)
  return vsqrtq_f32(value);
#else
  for (int lane = 0; lane < lanes<float>; ++lane) value[lane] = __builtin_sqrtf(value[lane]);
  return value;
#endif
}

/// For positive numbers. Its last bits differ between instruction sets, so paths do not use it.
MSB_INLINE Floats inverse_sqrt(Floats value) {
#if defined(__AVX512F__)
  const Floats guess = _mm512_maskz_rsqrt14_ps(0xffff, value);
  return guess * (1.5F - 0.5F * value * guess * guess);
#else
  return 1.0F / sqrt(value);
#endif
}

/// Like inverse_sqrt, not for paths.
MSB_INLINE Floats fourth_root(Floats value) {
#if defined(__AVX512F__)
  return value > 0 ? inverse_sqrt(inverse_sqrt(value)) : value;
#else
  return sqrt(sqrt(value));
#endif
}

/// table[index] and table[index + 1]. Reading each pair as one double halves the loads.
MSB_INLINE void gather_pairs(const float* table, const std::int32_t* index, Floats& first, Floats& second) {
#if defined(__AVX512F__)
  const auto pairs = [&](int lane) {
    const __m256i half = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(index + lane));
    return (__m512)_mm512_mask_i32gather_pd(__m512d{}, 0xff, half, table, 4);
  };
  const __m512 low = pairs(0);
  const __m512 high = pairs(8);
  constexpr Ints even{0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30};
  first = _mm512_permutex2var_ps(low, (__m512i)even, high);
  second = _mm512_permutex2var_ps(low, (__m512i)(even + 1), high);
#elif defined(__SSE2__)
  const auto two = [&](int lane) {
    const auto* low = reinterpret_cast<const __m128i*>(table + index[lane]);
    return _mm_loadh_pi((__m128)_mm_loadl_epi64(low), reinterpret_cast<const __m64*>(table + index[lane + 1]));
  };
#if defined(__AVX2__)
  const __m256 low = _mm256_set_m128(two(4), two(0)), high = _mm256_set_m128(two(6), two(2));
  first = _mm256_shuffle_ps(low, high, 0x88), second = _mm256_shuffle_ps(low, high, 0xdd);
#else
  const __m128 low = two(0), high = two(2);
  first = _mm_shuffle_ps(low, high, 0x88), second = _mm_shuffle_ps(low, high, 0xdd);
#endif
#else
  for (int lane = 0; lane < lanes<float>; ++lane) {
    first[lane] = table[index[lane]];
    second[lane] = table[index[lane] + 1];
  }
#endif
}

/// Calls keep(at, compute(at)) on each vector below `count`, rounded up to `Together` of them. One long chain of
/// dependent operations leaves the processor idle; with no store between them, the compiler interleaves several.
template <int Together, class Compute, class Keep>
MSB_INLINE void interleaved(int count, const Compute& compute, const Keep& keep) {
  for (int at = 0; at < count; at += Together * lanes<float>) {
    decltype(compute(0)) results[Together];
#pragma GCC unroll 4
    for (int k = 0; k < Together; ++k) results[k] = compute(at + k * lanes<float>);
#pragma GCC unroll 4
    for (int k = 0; k < Together; ++k) keep(at + k * lanes<float>, results[k]);
  }
}

/// The same, where each result is one vector of `out`.
template <int Together, class Compute>
MSB_INLINE void fill(float* out, int count, const Compute& compute) {
  interleaved<Together>(count, compute, [out](int at, Floats value) { store(out + at, value); });
}

/// c0 + x (c1 + x (c2 + ...)).
template <class V, class T, class... Rest>
MSB_INLINE V polynomial(V x, T c0, Rest... rest) {
  if constexpr (sizeof...(rest) == 0) {
    return splat(c0);
  } else {
    return c0 + x * polynomial(x, rest...);
  }
}

/// Relative error near 1e-7. The argument is clamped to [-87, 87].
MSB_INLINE Floats exp(Floats x) {
  constexpr float shifter = 12582912.0F;  // 1.5 * 2^23: adding it rounds to an integer, left in the low bits
  x = clamp(x, -87.0F, 87.0F);
  const Floats shifted = x * 1.44269504F + shifter;
  const Floats n = shifted - shifter;
  const Floats r = (x - n * 0.693359375F) + n * 2.12194440e-4F;  // ln 2 in two parts; the first product is exact
  const Floats series = polynomial(r, 1.0F, 1.0F, 0.5F, 1.0F / 6, 1.0F / 24, 1.0F / 120, 1.0F / 720, 1.0F / 5040);
  return (Floats)((Bits)series + ((Bits)shifted << 23));
}

/// A number as 2^exponent m, with m near 1. Then ln m = 2 atanh(ratio), for the ratio (m - 1)/(m + 1).
struct LogParts {
  Ints exponent;
  Floats ratio;
};

/// Those of 2^Exponent x, for a positive normal x.
template <int Exponent = 0>
MSB_INLINE LogParts log_parts(Floats x) {
  constexpr std::int32_t root_half = 0x3f3504f3;  // the bits of sqrt(1/2)
  const Ints excess = (Ints)x - (root_half - Exponent * (1 << 23));
  const auto m = (Floats)((excess & 0x7fffff) + root_half);
  return {excess >> 23, (m - 1.0F) / (m + 1.0F)};
}

/// `Factor` times the logarithm. A power of two changes no rounding.
template <int Factor = 1>
MSB_INLINE Floats log(const LogParts& x) {
  constexpr float two = 2 * Factor;
  return to_floats(x.exponent) * (Factor * 0.693147181F) +
         x.ratio * polynomial(x.ratio * x.ratio, two, two / 3, two / 5, two / 7, two / 9);
}

/// For positive normal numbers; error near 1e-7.
MSB_INLINE Floats log(Floats x) { return log(log_parts(x)); }

/// For finding a table's cell: the error is below 3e-6, and there is no division. The polynomial is Chebyshev's
/// interpolant of ln(1 + m) on [0, 1], written so that its terms are independent.
MSB_INLINE Floats asinh(Floats x) {
  const auto bits = (Bits)(abs(x) + sqrt(x * x + 1.0F));
  const Floats m = (Floats)((bits & 0x7fffffU) | 0x3f800000U) - 1.0F, square = m * m;
  const Floats low = to_floats((Ints)(bits >> 23) - 127) * 0.693147181F;
  const Floats series = polynomial(square, 1.69366266e-06F, -0.497203331F, -0.189019548F, -0.0170296106F) +
                        m * polynomial(square, 0.999832595F, 0.31504128F, 0.0815231776F);
  return flip_sign(low + series, (Bits)x);
}

}  // namespace msb::kernels::MSB_TARGET
