// Numbers in messages.
#pragma once

#include <cstdio>
#include <string>

namespace msb {

inline std::string text(double number) {
  char digits[32];
  std::snprintf(digits, sizeof digits, "%.6g", number);
  return digits;
}

}  // namespace msb
