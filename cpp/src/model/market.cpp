#include "msb/market.hpp"

#include "base/runtime.hpp"

namespace msb {
namespace {

/// Days from 1970 to the year 10000, which no date with four digits in its year reaches.
constexpr double last_date = 2'932'897;

bool is_positive(double value) { return value > 0 && std::isfinite(value); }

/// Whether every row is sound, and its `key` is above that of the row before.
template <class Row, class Sound>
bool are_in_order(const std::vector<Row>& rows, double Row::* key, const Sound& sound) {
  const auto is_out_of_order = [key](const Row& first, const Row& second) { return !(first.*key < second.*key); };
  return std::all_of(rows.begin(), rows.end(), sound) &&
         std::adjacent_find(rows.begin(), rows.end(), is_out_of_order) == rows.end();
}

}  // namespace

void Market::check() const {
  for (const Quote& quote : vanillas) {
    require(is_positive(quote.expiry) && is_positive(quote.strike) && is_positive(quote.vol),
            "the market's vanillas need positive expiries, strikes and vols");
  }
  require(
      are_in_order(levels, &Level::expiry, [](auto& row) { return is_positive(row.expiry) && is_positive(row.vol); }),
      "the market's levels need positive vols at increasing expiries");
  const auto is_day = [](const Day& day) { return std::abs(day.date) < last_date && std::isfinite(day.time); };
  require(are_in_order(days, &Day::date, is_day) && are_in_order(vix_days, &Day::date, is_day) &&
              is_day({date.value_or(0), 0}),
          "the market's dates must increase, and have finite times");
  for (const Dividend& dividend : dividends) {
    require(std::isfinite(dividend.time) && std::isfinite(dividend.cash) && std::abs(dividend.share) < 1,
            "the market's dividends must be finite, and less than the spot");
  }
  const auto is_carry = [](const Carry& row) {
    return std::isfinite(row.time) && is_positive(row.forward) && is_positive(row.discount);
  };
  require(are_in_order(carry, &Carry::time, is_carry), "the market's carry must be positive, at increasing times");
  require(refinement == 1 || refinement == 2, "the market's refinement must be 1 or 2");
  require((reference == 0 || is_positive(reference)) && quoted_until > 0,
          "the market's reference and last expiry must be positive");
}

}  // namespace msb
