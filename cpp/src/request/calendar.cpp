#include "request/calendar.hpp"

#include <cmath>

#include "base/text.hpp"
#include "math/sequences.hpp"
#include "request/fields.hpp"

namespace msb {
namespace {

constexpr double days_a_year = 365, trading_days = 252, hour = 1 / (24 * days_a_year);

/// The days from 1 January 1970 to the first of a month, which counts from 1 and may be 13.
int first_of(int year, int month) {
  const auto days_before = [](int whole) {
    return 365 * (whole - 1) + (whole - 1) / 4 - (whole - 1) / 100 + (whole - 1) / 400;
  };
  const int lengths[] = {31, days_before(year + 1) - days_before(year) - 337, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  return days_before(year) - days_before(1970) + std::accumulate(lengths, lengths + (month - 1), 0);
}

/// The same to a date that is written as "2027-03-19".
std::optional<int> date_in(const std::string& text) {
  const auto fits = [](char found, char wanted) { return wanted == '-' ? found == '-' : found >= '0' && found <= '9'; };
  const std::string_view form = "0000-00-00";
  if (!std::equal(text.begin(), text.end(), form.begin(), form.end(), fits)) return std::nullopt;
  const int year = std::stoi(text.substr(0, 4)), month = std::stoi(text.substr(5, 2)), day = std::stoi(text.substr(8));
  if (year < 1 || month < 1 || month > 12 || day < 1 || first_of(year, month) + day > first_of(year, month + 1))
    return std::nullopt;
  return first_of(year, month) + day - 1;
}

/// 1 January 1970 was a Thursday.
bool is_weekday(double date) { return date + 3 - 7 * std::floor((date + 3) / 7) < 5; }

}  // namespace

double Calendar::time_of(double date) const {
  const std::vector<Market::Day>& days = market_.days;
  if (days.empty()) return (date - market_.date.value_or(0)) / days_a_year;
  const auto next = std::find_if(days.begin(), days.end(), [=](const Market::Day& day) { return day.date > date; });
  const Market::Day& before = next == days.begin() ? *next : next[-1];
  if (next == days.begin() || next == days.end()) return before.time + (date - before.date) / days_a_year;
  return before.time + (next->time - before.time) * (date - before.date) / (next->date - before.date);
}

double Calendar::time(const std::string& term, const Json& value, bool on_vix) const {
  double time = value.number;
  if (value.kind != Json::Kind::number) {
    const std::optional<int> date = date_in(value.text);
    if (!date) refuse(term, value, R"(a number of years, or a date as "2027-03-19")");
    if (market_.days.empty()) refuse(term, value, "in years, since this model file has no dates");
    time = time_of(*date);
    for (const Market::Day& day : market_.vix_days) {
      if (on_vix && day.date == *date) time = day.time;
    }
  }
  return std::abs(time) < instant ? 0 : time;
}

double Calendar::time_of_fixing(const std::string& key) const {
  const std::optional<int> date = date_in(key);
  if (date && market_.date) return (*date - *market_.date) / days_a_year;
  Json given = Json::of(key);
  try {
    if (!date) given = parse_json(key);
  } catch (const std::invalid_argument&) {  // NOLINT(bugprone-empty-catch): it is refused below, by its name
  }
  return time("the time of a fixing", given);
}

std::string Calendar::label(double time) const {
  const double date = market_.date ? *market_.date + std::nearbyint(time * days_a_year) : -1;
  if (date < 0 || date >= first_of(9999, 13)) return "the time " + text(time);
  int year = 1970, month = 1;
  while (first_of(year, 13) <= date) ++year;
  while (first_of(year, month + 1) <= date) ++month;
  const auto two_digits = [](int number) { return std::to_string(100 + number).replace(0, 1, "-"); };
  return std::to_string(year) + two_digits(month) + two_digits(static_cast<int>(date) - first_of(year, month) + 1);
}

double Calendar::later(double time, int weekdays) const {
  if (weekdays == 0 || !market_.date) return time + weekdays / trading_days;
  // Whole weeks change no weekday, and without them the count below is exact however far the time is.
  const double first = std::fmod(*market_.date + std::nearbyint(time * days_a_year), 7);
  double date = first;
  for (int left = weekdays; left > 0 && std::isfinite(date);) left -= is_weekday(++date) ? 1 : 0;
  const double paid = time + (date - first) / days_a_year;
  return std::abs(paid) < instant ? 0 : paid;
}

std::vector<double> Calendar::weekdays(double last) const {
  if (last <= 0) return {};
  std::vector<double> times;
  if (!market_.date) {
    times = evenly_spaced(0, last, std::max(static_cast<int>(std::nearbyint(trading_days * last)), 1) + 1);
    times.erase(times.begin());
    return times;
  }
  for (int day = 1; day <= std::ceil(days_a_year * last) + 1; ++day) {
    const double date = *market_.date + day;
    // A close within six hours of the last time is that one.
    if (is_weekday(date) && time_of(date) < last - 6 * hour) times.push_back(time_of(date));
  }
  times.push_back(last);
  return times;
}

History::History(const Json& fixings, const Calendar& calendar, std::size_t assets) {
  if (fixings.kind != Json::Kind::object) refuse("fixings", fixings, R"(an object such as {"2026-12-01": 90})");
  for (int k = 0; k < count(fixings.keys); ++k) {
    const double time = calendar.time_of_fixing(fixings.keys[k]);
    const Json& given = fixings.items[k];
    const std::string term = "the fixing for " + fixings.keys[k];
    const std::vector<double> spots =
        given.kind == Json::Kind::list ? numbers_in(term, given) : std::vector{number_in(term, given)};
    if (spots.size() != assets || *std::min_element(spots.begin(), spots.end()) <= 0) {
      refuse(term, given, assets > 1 ? "a list with a positive spot for each asset" : "one positive number");
    }
    if (time > hour) ++ahead_;
    if (time <= hour) fixings_.emplace_back(time > -hour ? 0 : time, spots);
  }
  std::sort(fixings_.begin(), fixings_.end());
  fixings_.erase(std::unique(fixings_.begin(), fixings_.end()), fixings_.end());
  const auto are_one = [](const auto& first, const auto& next) {
    return next.first - first.first < instant && next.second != first.second;
  };
  if (std::adjacent_find(fixings_.begin(), fixings_.end(), are_one) != fixings_.end()) {
    throw std::invalid_argument("two of the fixings are for the same time, and differ; give one");
  }
}

const std::vector<double>* History::find(double time) const noexcept {
  auto next = std::partition_point(fixings_.begin(), fixings_.end(), [=](const auto& row) { return row.first < time; });
  if (next != fixings_.begin() && (next == fixings_.end() || time - next[-1].first < next->first - time)) --next;
  return next != fixings_.end() && std::abs(next->first - time) <= hour ? &next->second : nullptr;
}

std::vector<std::string> History::doubts(const std::vector<Model>& models) const {
  // Today's fixing may be taken at another hour than the quotes, but an index seldom moves further between the two.
  constexpr double off_the_spot = 0.02;
  std::vector<std::string> found;
  if (ahead_ > 0)
    found.push_back(std::to_string(ahead_) + " of the fixings lie after the quote date, and are not used.");
  const std::vector<double>* today = find(0);
  for (int k = 0; today != nullptr && k < count(models); ++k) {
    const double spot = models[k].forward()(0);
    if (std::abs((*today)[k] / spot - 1) <= off_the_spot) continue;
    found.push_back("today's fixing is " + text((*today)[k]) + ", but the spot is " + text(spot) +
                    ". It is used as given.");
  }
  return found;
}

std::vector<double> History::closes(double start, double end) const {
  std::vector<double> times;
  auto row = std::partition_point(fixings_.begin(), fixings_.end(),
                                  [=](const auto& one) { return one.first < start - instant; });
  for (; row != fixings_.end() && row->first <= end + instant && row->first < 0; ++row) times.push_back(row->first);
  return times;
}

}  // namespace msb
