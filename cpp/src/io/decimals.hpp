// Columns of decimal numbers in text.
#pragma once

#include <string_view>
#include <vector>

namespace msb {

/// The value of each cell that is a number of at most 15 digits, such as -12.05, correctly rounded. NaN for any other.
std::vector<double> short_decimals(std::string_view cells, char separator);

}  // namespace msb
