// Dates and fixings on the clock of a model.
#pragma once

#include "io/json.hpp"
#include "msb/model.hpp"

namespace msb {

/// Years. A time that is nearer to 0 is today, but for round-off.
constexpr double instant = 1e-9;

class Calendar {
 public:
  explicit Calendar(const Market& market) : market_(market) {}

  /// From years, or from a date as "2027-03-19". A date on which both expire is the VIX's time only if `on_vix`.
  double time(const std::string& term, const Json& value, bool on_vix = false) const;
  /// From the key of a fixing. Its date counts whole days, even if options expire later on that day.
  double time_of_fixing(const std::string& key) const;
  /// As a message calls a time that has passed.
  std::string label(double time) const;
  /// So many weekdays after a time. Without dates, each is 1/252 of a year.
  double later(double time, int weekdays) const;
  /// The closes of the weekdays after today, the last of which is at `last`.
  std::vector<double> weekdays(double last) const;

 private:
  double time_of(double date) const;

  const Market& market_;
};

/// The spots of the days that have passed.
class History {
 public:
  History() = default;
  /// From an object of spots by date or by years. A spot may be a list, with one for each of the assets.
  /// With 0 for those, they are the values of what one trade is written on, which for a spread may have any sign.
  History(const Json& fixings, const Calendar& calendar, std::size_t assets);

  /// Null unless one is given within an hour of this time.
  const std::vector<double>* find(double time) const noexcept;
  /// The times from `start` to `end`, and before today, at which the spot is known.
  std::vector<double> closes(double start, double end) const;
  /// About the fixings as a whole.
  std::vector<std::string> doubts(const std::vector<Model>& models) const;

 private:
  std::vector<std::pair<double, std::vector<double>>> fixings_;
  /// How many lie after today, and so are not used.
  int ahead_ = 0;
};

}  // namespace msb
