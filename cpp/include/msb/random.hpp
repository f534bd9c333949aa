#pragma once

#include <cstdint>

#include "msb/execution.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// A rectangle of counter-based random numbers (Philox4x32-10). Each depends on (seed, path, draw) alone.
struct DrawRange {
  std::uint64_t seed = 0;
  std::uint64_t first_path = 0;
  std::int64_t paths = 0;
  std::uint32_t first_draw = 0;
  int draws = 0;
};

/// Fills out[path][draw] with standard normals, made in single precision. The simulator uses the same numbers.
void normals(const DrawRange& range, double* out, const Execution& execution = {});

/// Fills out[path][draw] with uniforms in (0, 1) of 32 bits each, independent of the normals.
void uniforms(const DrawRange& range, double* out, const Execution& execution = {});

}  // namespace msb
#pragma GCC visibility pop
