// A libFuzzer target: whatever the bytes, the reader gives ModelFileError or a model that is safe to use.
#include <algorithm>
#include <array>
#include <limits>
#include <random>

#include "file_bytes.hpp"
#include "msb/model_file.hpp"
#include "msb/simulate.hpp"

namespace {

using msb::tests::FileBytes;

void use(const msb::Model& model) {
  const msb::Prior& prior = model.prior();
  const std::vector<double> times{model.horizon() / 3, model.horizon()};
  for (const double time : times) {
    for (const double y : {prior.low, prior.factor0, prior.high}) {
      if (prior.factors == 1) model.coefficients(time, {y, y, y, y});
    }
  }
  msb::SimulationOptions options;
  options.paths = 2, options.steps_per_year = 4 / model.horizon();
  std::array<double, 4> spot{}, vol{}, maximum{};
  try {
    const msb::TwoFactorPoint point{0.1, {0.2, -0.3}};
    msb::TwoFactorCoefficients found{};
    if (prior.factors == 2) model.two_factor_coefficients(times[0], &point, 1, &found);
    simulate(model, times, options, {spot.data(), vol.data(), nullptr, nullptr, maximum.data()});
  } catch (const std::invalid_argument&) {  // NOLINT(bugprone-empty-catch): a refusal is a sound answer
  }
}

/// Gives one number of one array an awkward value, which random bytes seldom do.
void change_a_number(FileBytes& file, std::minstd_rand& random) {
  const std::size_t entry =
      FileBytes::header_size + random() % (file.get<std::uint32_t>(FileBytes::arrays) + 1ULL) * FileBytes::entry_size;
  const bool single = file.get<std::uint32_t>(entry + FileBytes::type) == 1;
  const auto count =
      file.get<std::uint64_t>(entry + FileBytes::shape) * file.get<std::uint64_t>(entry + FileBytes::shape + 8);
  const auto at = file.get<std::uint64_t>(entry + FileBytes::offset) +
                  random() % std::max<std::uint64_t>(count, 1) * (single ? 4 : 8);
  const double old = single ? file.get<float>(at) : file.get<double>(at);
  using Limits = std::numeric_limits<double>;
  const std::array values{0.0,
                          1.0,
                          2.0,
                          3.0,
                          -old,
                          old + 1,
                          old - 1,
                          old * 1e-9,
                          old * 1e9,
                          1e38,
                          1e-300,
                          file.get<double>(at - 8),
                          Limits::max(),
                          Limits::infinity(),
                          Limits::quiet_NaN()};
  const double value = values[random() % values.size()];
  single ? file.set(at, static_cast<float>(value)) : file.set(at, value);
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned seed) {
  std::minstd_rand random(seed);
  const auto way = random() % 8;
  if (way == 0) return LLVMFuzzerMutate(data, size, max_size);
  if (way < 3) {  // the header and the table of contents, in place
    const std::size_t front = std::min<std::size_t>(size, 2048);
    if (front > 0) LLVMFuzzerMutate(data, front, front);
  }
  FileBytes file{{data, data + size}};
  if (way >= 3) change_a_number(file, random);
  file.seal();
  std::copy(file.bytes.begin(), file.bytes.end(), data);
  return size;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    use(msb::load_bytes(data, size));
  } catch (const msb::ModelFileError&) {  // NOLINT(bugprone-empty-catch): a refusal is a sound answer
  }
  return 0;
}
// NOLINTEND(readability-identifier-naming)
