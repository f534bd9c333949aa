#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {

const Table& table() noexcept {
  static constexpr Table entries{
      normals,
      uniforms,
  };
  return entries;
}

}  // namespace msb::kernels::MSB_TARGET
