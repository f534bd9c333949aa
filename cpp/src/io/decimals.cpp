#include "io/decimals.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace msb {
namespace {

// A double holds these digits, and their power of ten, exactly. The quotient of the two is then correctly rounded.
constexpr int most_digits = std::numeric_limits<double>::digits10;
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

double short_decimal(std::string_view text) {
  const bool negative = !text.empty() && text.front() == '-';
  if (negative) text.remove_prefix(1);
  std::int64_t numerator = 0, denominator = 1;
  int digits = 0;
  bool in_fraction = false;
  for (const char character : text) {
    if (character == '.' && !in_fraction) {
      in_fraction = true;
      continue;
    }
    if (character < '0' || character > '9' || digits == most_digits) return not_a_number;
    ++digits;
    numerator = 10 * numerator + (character - '0');
    if (in_fraction) denominator *= 10;
  }
  if (digits == 0) return not_a_number;
  const double value = double(numerator) / double(denominator);
  return negative ? -value : value;
}

}  // namespace

std::vector<double> short_decimals(std::string_view cells, char separator) {
  std::vector<double> values;
  for (std::size_t start = 0; start <= cells.size();) {
    const std::size_t end = std::min(cells.find(separator, start), cells.size());
    values.push_back(short_decimal(cells.substr(start, end - start)));
    start = end + 1;
  }
  return values;
}

}  // namespace msb
