// Software pipelining of a loop over vectors.
//
// A long chain of dependent operations leaves the processor idle, since only some dozens of them can wait in it at
// once. Cut into stages, each a vector behind the one before, a turn of the loop is several short chains side by side.
#pragma once

#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

/// For each vector below `count`, passes first(at) through each stage(at, value) in turn.
///
/// The stages before the last run on past the end, by a vector for each stage that follows them, and what they find
/// there is dropped. So they must store nothing, and their arrays need that much more to read.
template <class First, class Second, class... Rest>
MSB_INLINE void pipeline(int count, const First& first, const Second& second, const Rest&... rest) {
  auto waiting = first(0);
  if constexpr (sizeof...(rest) == 0) {
    for (int at = 0; at < count; at += lanes<float>) {
      second(at, waiting);
      waiting = first(at + lanes<float>);
    }
  } else {
    const auto both = [&](int at) MSB_INLINED {
      auto result = second(at, waiting);
      waiting = first(at + lanes<float>);
      return result;
    };
    pipeline(count, both, rest...);
  }
}

}  // namespace msb::kernels::MSB_TARGET
