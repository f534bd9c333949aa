#include "kernels/philox.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// `fill(philox, block, values)` makes four draws for every lane.
template <class Fill>
void tabulate(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws,
              double* out, const Fill& fill) {
  for (int path = 0; path < paths; path += lanes<float>) {
    const Philox philox = Philox::at(seed, first_path + path);
    const int live = min(lanes<float>, paths - path);
    double values[4][lanes<float>];
    for (int draw = 0; draw < draws; ++draw) {
      const std::uint32_t number = first_draw + draw;
      if (draw == 0 || number % 4 == 0) fill(philox, number / 4, values);
      for (int lane = 0; lane < live; ++lane) {
        out[static_cast<std::size_t>(path + lane) * draws + draw] = values[number % 4][lane];
      }
    }
  }
}

}  // namespace

void normals(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws,
             double* out) noexcept {
  tabulate(seed, first_path, paths, first_draw, draws, out, [](const Philox& philox, std::uint32_t block, auto values) {
    Floats four[4];
    four_normals(philox, block, four);
    for (int k = 0; k < 4; ++k) {
      for (int lane = 0; lane < lanes<float>; ++lane) values[k][lane] = four[k][lane];
    }
  });
}

void uniforms(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws,
              double* out) noexcept {
  tabulate(seed, first_path, paths, first_draw, draws, out, [](const Philox& philox, std::uint32_t block, auto values) {
    const Words four = philox.words(block, uniform_stream);
    for (int k = 0; k < 4; ++k) {
      for (int lane = 0; lane < lanes<float>; ++lane) values[k][lane] = (four.word[k][lane] + 0.5) * 0x1p-32;
    }
  });
}

}  // namespace msb::kernels::MSB_TARGET
