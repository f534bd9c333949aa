// What a model file keeps of the market to which the model was fitted, so that a host can price as Python does.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#pragma GCC visibility push(default)
namespace msb {

/// Any part may be empty, and all are in a file that was saved before they were kept.
struct Market {
  /// A calibrated vanilla, with its implied vol under the model. These serve as control variates.
  struct Quote {
    double expiry, strike, vol;
  };
  /// The vol at the money of one expiry. These set the steps of greeks.
  struct Level {
    double expiry, vol;
  };
  /// A date, in days from 1 January 1970, and its time in years.
  struct Day {
    double date, time;
  };
  /// It takes `cash` and a `share` of the spot just before its time.
  struct Dividend {
    double time, cash, share;
  };
  /// The forward, and the discount before any funding spread.
  struct Carry {
    double time, forward, discount;
  };

  std::vector<Quote> vanillas = {};
  std::vector<Level> levels = {};
  /// By date. Time is linear in between, and beyond them a year has 365 days.
  std::vector<Day> days = {};
  /// The expiries of the VIX, whose hour may differ from that of vanillas on the same date.
  std::vector<Day> vix_days = {};
  std::vector<Dividend> dividends = {};
  /// From time 0 on, if no dividends are listed: the yield in these stands for them.
  std::vector<Carry> carry = {};
  /// The spot at which a new trade is struck, or 0 for today's. The two differ after a scenario.
  double reference = 0;
  /// The last expiry, after which the model is an extension.
  double quoted_until = std::numeric_limits<double>::infinity();
  /// Into how many parts the cells of the model's meshes were cut to confirm its fit: 1 or 2.
  int refinement = 1;
  /// Of the quotes, as a Day has it.
  std::optional<double> date = {};

  /// Throws std::invalid_argument on numbers that are out of range or of order.
  void check() const;
};

}  // namespace msb
#pragma GCC visibility pop
