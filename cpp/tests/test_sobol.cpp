// The direction numbers are those that SciPy derives from Joe and Kuo's file.
#include "check.hpp"
#include "pricing/sobol_directions.hpp"

namespace msb::tests {
namespace {

void the_directions_are_the_published_ones() {
  expect(sobol_directions(2)[31] == 0xaaaa00a3U && sobol_directions(127)[12] == 0x1e82U);
  std::uint64_t checksum = 0, place = 0;
  for (int dimension = 0; dimension < sobol_dimensions; ++dimension) {
    for (const std::uint32_t number : sobol_directions(dimension)) checksum += ++place * number;
  }
  expect(checksum == 1'662'566'987'133'904U);
}

}  // namespace
}  // namespace msb::tests

int main() { return msb::tests::run({msb::tests::the_directions_are_the_published_ones}); }
