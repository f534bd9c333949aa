#include "msb/random.hpp"

#include "base/team.hpp"

namespace msb {
namespace {

void fill(kernels::Draws* kernel, const DrawRange& range, double* out, const Execution& execution) {
  require(range.paths >= 0 && range.draws >= 0, "paths and draws must not be negative");
  constexpr std::int64_t block = 256;
  const Team team(execution);
  const std::int64_t batch = block * std::max(team.size(), 16384 / (range.draws + 1));
  for (std::int64_t start = 0; start < range.paths; start += batch) {
    poll(execution);
    const std::int64_t end = std::min(range.paths, start + batch);
    team.each(static_cast<int>((end - start + block - 1) / block), [&](int task, int) {
      const std::int64_t path = start + task * block;
      kernel(range.seed, range.first_path + path, static_cast<int>(std::min(block, end - path)), range.first_draw,
             range.draws, out + path * range.draws);
    });
  }
}

}  // namespace

void normals(const DrawRange& range, double* out, const Execution& execution) {
  fill(kernels_for(execution).normals, range, out, execution);
}

void uniforms(const DrawRange& range, double* out, const Execution& execution) {
  fill(kernels_for(execution).uniforms, range, out, execution);
}

}  // namespace msb
