// The kernels that are built once per instruction set, and the table through which drivers reach them.
//
// A kernel source uses no Eigen, standard container or other inline code from outside its own namespace: the linker
// could hand its wide copy to baseline code. Kernels take pointers and sizes, and neither allocate nor throw.
#pragma once

#include <cstdint>

namespace msb::kernels {

/// Fills out[path][draw] with the numbers that (seed, first_path + path, first_draw + draw) determine.
using Draws = void(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws,
                   double* out) noexcept;

struct Table {
  Draws* normals;
  Draws* uniforms;
};

namespace baseline {
const Table& table() noexcept;
}
namespace avx2 {
const Table& table() noexcept;
}
namespace avx512 {
const Table& table() noexcept;
}

#ifdef MSB_TARGET
namespace MSB_TARGET {
Draws normals;
Draws uniforms;
}  // namespace MSB_TARGET
#endif

}  // namespace msb::kernels
