#include "kernels/philox.hpp"
#include "kernels/pipeline.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// `fill(words, values)` makes four draws for every lane.
template <Stream Which, class Fill>
void tabulate(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws, double* out,
              const Fill& fill) {
  const Philox philox(seed);
  for (int path = 0; path < paths; path += lanes<float>) {
    const int live = min(lanes<float>, paths - path);
    double values[4][lanes<float>];
    for (int draw = 0; draw < draws; ++draw) {
      const std::uint32_t number = first_draw + draw;
      if (draw == 0 || number % 4 == 0) fill(philox.mix(Philox::counter(first_path + path, number / 4, Which)), values);
      for (int lane = 0; lane < live; ++lane) {
        out[static_cast<std::size_t>(path + lane) * draws + draw] = values[number % 4][lane];
      }
    }
  }
}

template <Stream Which, class Convert>
MSB_INLINE void block_words(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t block, float* out,
                            const Convert& convert) {
  const Philox philox(seed);
  // Three stages of equal work, as the first rounds are partly the same for all paths. A fourth would lack registers.
  pipeline(
      paths, [&](int p) MSB_INLINED { return philox.mix<0, 4>(Philox::counter(first_path + p, block, Which)); },
      [&](int /*p*/, const Words& w) MSB_INLINED { return philox.mix<4, 7>(w); },
      [&](int p, const Words& w) MSB_INLINED {
        const Words four = philox.mix<7>(w);
        for (int k = 0; k < 4; ++k) store(out + k * block_paths + p, convert(four.word[k]));
      });
}

}  // namespace

void normals(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws,
             double* out) noexcept {
  tabulate<normal_stream>(seed, first_path, paths, first_draw, draws, out, [](const Words& four, auto values) {
    for (int k = 0; k < 4; k += 2) {
      const auto [first, second] = to_normals(sqrt(squared_radius(radius_parts(four.word[k]))), four.word[k + 1]);
      for (int lane = 0; lane < lanes<float>; ++lane) values[k][lane] = first[lane], values[k + 1][lane] = second[lane];
    }
  });
}

void uniforms(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t first_draw, int draws,
              double* out) noexcept {
  tabulate<uniform_stream>(seed, first_path, paths, first_draw, draws, out, [](const Words& four, auto values) {
    for (int k = 0; k < 4; ++k) {
      for (int lane = 0; lane < lanes<float>; ++lane) values[k][lane] = (four.word[k][lane] + 0.5) * 0x1p-32;
    }
  });
}

void block_normals(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t block, float* out) noexcept {
  block_words<normal_stream>(seed, first_path, paths, block, out, [](Bits bits) { return (Floats)bits; });
  for (float* pair = out; pair < out + 4 * block_paths; pair += 2 * block_paths) {
    float* second = pair + block_paths;
    pipeline(
        paths, [&](int p) MSB_INLINED { return radius_parts((Bits)load(pair + p)); },
        [](int /*p*/, const LogParts& parts) MSB_INLINED { return squared_radius(parts); },
        [&](int p, Floats square) MSB_INLINED {
          const Normals two = to_normals(sqrt(square), (Bits)load(second + p));
          store(pair + p, two.first), store(second + p, two.second);
        });
  }
}

void block_uniforms(std::uint64_t seed, std::uint64_t first_path, int paths, std::uint32_t block, float* out) noexcept {
  block_words<uniform_stream>(seed, first_path, paths, block, out, [](Bits bits) { return to_uniform(bits); });
}

}  // namespace msb::kernels::MSB_TARGET
