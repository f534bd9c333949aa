// What the drivers share: argument checks, aligned storage and kernel dispatch.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <vector>

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

#include "kernels/table.hpp"
#include "msb/execution.hpp"

namespace msb {

/// State the condition so that NaN fails it.
inline void require(bool condition, const char* message) {
  if (!condition) throw std::invalid_argument(message);
}

template <class Values>
bool all_finite(const Values& values) {
  return std::all_of(values.begin(), values.end(), [](auto value) { return std::isfinite(value); });
}

template <class Values>
bool increasing(const Values& values) {
  return all_finite(values) && std::adjacent_find(values.begin(), values.end(), std::greater_equal<>()) == values.end();
}

const kernels::Table& kernels_for(const Execution& execution);

inline void poll(const Execution& execution) {
  if (execution.poll) execution.poll();
}

constexpr int round_up(int count, int multiple) { return (count + multiple - 1) / multiple * multiple; }

/// Zeroed storage on a cache-line boundary, with a readable line of zeros before and after it.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t size = 0) : Buffer(size, Unset{}) { std::fill_n(data_, size, T{}); }
  /// For a caller that will write every number, perhaps on several threads. Only the margins are zeros.
  struct Unset {};
  Buffer(std::size_t size, Unset) : storage_(new T[size + 3 * line]) {
    const auto offset = reinterpret_cast<std::uintptr_t>(storage_.get()) % 64 / sizeof(T);
    data_ = storage_.get() + 2 * line - offset;
    std::fill(storage_.get(), data_, T{});
    std::fill(data_ + size, storage_.get() + size + 3 * line, T{});
  }
  T* data() const noexcept { return data_; }
  T& operator[](std::size_t index) const noexcept { return data_[index]; }

 private:
  static constexpr std::size_t line = 64 / sizeof(T);
  std::unique_ptr<T[]> storage_;
  T* data_;
};

/// `count` objects made from the same arguments, such as a workspace for each thread.
template <class T, class... Arguments>
std::vector<T> several(int count, const Arguments&... arguments) {
  std::vector<T> all;
  all.reserve(count);
  for (int k = 0; k < count; ++k) all.emplace_back(arguments...);
  return all;
}

/// Densities underflow far from the mass, and x86 is a hundred times slower on subnormal numbers.
/// Flushes them to zero on this thread while in scope.
class FlushSubnormals {
 public:
#ifdef __SSE2__
  FlushSubnormals() noexcept : saved_(_mm_getcsr()) { _mm_setcsr(saved_ | 0x8040U); }
  ~FlushSubnormals() { _mm_setcsr(saved_); }
#else
  FlushSubnormals() noexcept {}
#endif
  FlushSubnormals(const FlushSubnormals&) = delete;
  FlushSubnormals& operator=(const FlushSubnormals&) = delete;

 private:
  [[maybe_unused]] unsigned saved_ = 0;
};

}  // namespace msb
