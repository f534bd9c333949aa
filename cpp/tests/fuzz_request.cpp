// A libFuzzer target: whatever the request, the C interface gives a reply or says what is wrong with it.
// It runs in the root of the project.
#include <array>
#include <cstdlib>
#include <random>
#include <string>

#include "msb/msb.h"

namespace {

/// A sound request may ask for any amount of work, so each is cancelled after so many polls.
constexpr int most_polls = 40;

const MsbModel* model() {
  static const MsbModel* const loaded = [] {
    MsbModel* found = nullptr;
    if (msb_load("tests/fixtures/requests/dated.msb", &found, nullptr) != MSB_OK) std::abort();
    return found;
  }();
  return loaded;
}

/// Gives one member an awkward value, or adds one. Random bytes would seldom leave the text JSON.
void change_a_value(std::string& text, std::minstd_rand& random) {
  static const std::array values{"0",
                                 "-0.0",
                                 "1",
                                 "-1",
                                 "0.5",
                                 "-0.1",
                                 "2",
                                 "100",
                                 "1e-300",
                                 "1e-9",
                                 "2e-9",
                                 "-1e-8",
                                 "1e9",
                                 "1e300",
                                 "-1e300",
                                 "null",
                                 "true",
                                 "false",
                                 "[]",
                                 "[0]",
                                 "[-0.1, 0, 0.1]",
                                 "[1e-8, 2e-8]",
                                 "[1, 1]",
                                 "{}",
                                 R"("2027-01-12")",
                                 R"("2026-11-02")",
                                 R"("0001-01-01")",
                                 R"("daily")",
                                 R"("continuous")",
                                 R"("pde")",
                                 R"("auto")",
                                 R"("model")"};
  static const std::array terms{"start",     "end",      "times",  "lower",  "upper",  "settlement_lag", "since",
                                "reference", "knock_in", "method", "greeks", "sticky", "steps_per_year", "tolerance"};
  const std::string value = values[random() % values.size()];
  const std::size_t mark = text.find_first_of(":[,{", random() % (text.size() + 1));
  if (mark == std::string::npos) return;
  if (text[mark] == '{') {
    text.insert(mark + 1, '"' + std::string(terms[random() % terms.size()]) + "\": " + value + ", ");
  } else if (const std::size_t end = text.find_first_of(",]}[{:", mark + 1); end != std::string::npos) {
    text.replace(mark + 1, end - mark - 1, value);
  }
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned seed) {
  std::minstd_rand random(seed);
  if (random() % 8 == 0) return LLVMFuzzerMutate(data, size, max_size);
  std::string text(data, data + size);
  change_a_value(text, random);
  return text.copy(reinterpret_cast<char*>(data), max_size);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string request(data, data + size);
  const std::array models{model(), model()};
  int polls = 0;
  const MsbProgress progress = [](void* count, double) { return ++*static_cast<int*>(count) > most_polls ? 1 : 0; };
  const MsbPricing pricing{sizeof pricing, models.data(), request.find("\"on\"") != std::string::npos ? 2U : 1U,
                           progress, &polls};
  char* reply = nullptr;
  MsbError error;
  const MsbStatus status = msb_price_json_with(&pricing, request.c_str(), &reply, &error);
  const bool is_refused = (status == MSB_BAD_ARGUMENT || status == MSB_CANCELLED) && error.message[0] != '\0';
  if (status == MSB_OK ? reply == nullptr : !is_refused || reply != nullptr) std::abort();
  msb_free_text(reply);
  return 0;
}
// NOLINTEND(readability-identifier-naming)
