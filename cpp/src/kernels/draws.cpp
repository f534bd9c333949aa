#include "kernels/philox.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// `fill(philox, block, values)` makes four draws for every lane.
template <class Fill>
void tabulate(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws, double* out,
              const Fill& fill) {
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

template <Stream Which, class Convert>
MSB_INLINE void block_words(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t block, float* out,
                            const Convert& convert) {
  for (int path = 0; path < paths; path += lanes<float>) {
    const Words four = Philox::at(seed, first_path + path).words(block, Which);
    for (int k = 0; k < 4; ++k) store(out + k * block_paths + path, convert(four.word[k]));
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

void block_normals(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t block, float* out) noexcept {
  // Three passes: one long chain of dependent operations would leave the processor idle.
  block_words<normal_stream>(seed, first_path, paths, block, out, [](Bits bits) { return (Floats)bits; });
  for (float* pair = out; pair < out + 4 * block_paths; pair += 2 * block_paths) {
    float* second = pair + block_paths;
    fill<4>(pair, paths, [&](int p) MSB_INLINED { return normal_radius((Bits)load(pair + p)); });
    interleaved<2>(
        paths, [&](int p) MSB_INLINED { return to_normals(load(pair + p), (Bits)load(second + p)); },
        [&](int p, const Normals& two) { store(pair + p, two.first), store(second + p, two.second); });
  }
}

void block_uniforms(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t block, float* out) noexcept {
  block_words<uniform_stream>(seed, first_path, paths, block, out, [](Bits bits) { return to_uniform(bits); });
}

}  // namespace msb::kernels::MSB_TARGET
