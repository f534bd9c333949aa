// All that the tests need of a framework.
#pragma once

#include <cmath>
#include <cstdio>
#include <exception>
#include <initializer_list>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "msb/execution.hpp"

namespace msb::tests {

/// The names of the models with one factor in tests/fixtures, without their ending.
inline std::vector<std::string> fixtures() {
  return {"format1_sabr",  "format1_custom", "format1_variance", "format1_maximum", "format1_vix",
          "format2_stock", "format2_range",  "format1_yield",    "format4_product", "format5_jumps"};
}

inline void expect(bool condition, const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
  if (!condition) throw std::logic_error(std::string(file) + ":" + std::to_string(line) + ": the check failed");
}

inline void expect_near(double found, double wanted, double tolerance, int line = __builtin_LINE()) {
  if (std::abs(found - wanted) <= tolerance) return;
  std::ostringstream message;
  message.precision(17);
  message << "line " << line << ": " << found << " is not within " << tolerance << " of " << wanted;
  throw std::logic_error(message.str());
}

/// `work` must throw an Error whose message holds `words`.
template <class Error, class Work>
void expect_error(const std::string& words, const Work& work) {
  std::string message = "no error";
  try {
    work();
  } catch (const Error& error) {
    message = error.what();
    if (message.find(words) != std::string::npos) return;
  }
  throw std::logic_error("expected \"" + words + "\", but got: " + message);
}

/// Every instruction set of this machine, on one thread and on three.
inline std::vector<Execution> executions() {
  std::vector<Execution> all;
  for (int isa = 0; isa <= static_cast<int>(best_isa()); ++isa) {
    for (const int threads : {1, 3}) all.push_back({threads, static_cast<Isa>(isa), {}});
  }
  return all;
}

/// Runs every test, and returns the exit status.
inline int run(std::initializer_list<void (*)()> tests) {
  int number = 0, status = 0;
  for (const auto test : tests) {
    try {
      ++number;
      test();
    } catch (const std::exception& error) {
      std::printf("test %d of the suite failed: %s\n", number, error.what());
      status = 1;
    }
  }
  return status;
}

}  // namespace msb::tests
