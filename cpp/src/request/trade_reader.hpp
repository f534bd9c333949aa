// One trade of a request, from the terms that Python's payoffs have to a contract with its past.
//
// Python guesses at some gaps in a trade's past, with a warning. A host may never show warnings, so these are refused.
#pragma once

#include "msb/book.hpp"
#include "request/calendar.hpp"
#include "request/fields.hpp"

namespace msb {

/// What the trades of a request share.
struct Today {
  const std::vector<Model>& models;
  bool on_basket;
  Calendar calendar;
  History history;
  /// The times and fixings of the trades so far. A few words can stand for many of these, so they are limited too.
  std::size_t times = 0;
};

class TradeReader {
 public:
  TradeReader(Fields& terms, Today& today);

  /// Empty if the trade has made its last payment.
  std::optional<Contract> read();

  /// What was doubtful.
  std::vector<std::string> remarks;

 private:
  // In trade_reader.cpp: times, and the past.
  double time(const std::string& term, const Json& value) const;
  double expiry() { return time("expiry", terms_.needed("expiry")); }
  std::optional<double> start();
  /// Empty if they are left out.
  std::vector<double> times(const std::string& term = "times", bool are_read = true);
  std::vector<double> needed_times();
  void count_times(std::size_t more);
  bool has_expired();
  /// How many of the times had passed on the quote date.
  int passed(const std::vector<double>& dates) const;
  /// Of all the assets. For a time still to come, those of the quotes.
  std::vector<double> spots_at(double time) const;
  /// What the payoff takes for its spot then.
  double fixing(double time) const;
  /// Whether its spot is made of a basket's performances, and so starts at 1.
  bool is_on_performances() const;
  /// Whether any of those has a negative weight.
  bool is_spread() const;
  /// Has the replay see the closes from `from` to `to`. Returns the first, or else when the paths take over.
  double watch(double from, double to);
  void read_basket();
  Payoff with_past(Payoff payoff);
  /// When what falls due at a time is paid.
  double paid(double due) const;

  // In payoff_terms.cpp: each kind of payoff.
  Contract contract(const std::string& kind);
  bool is_call() { return terms_.flag("is_call", true); }
  Contract exercised(bool on_dates);
  template <class Terms>
  Payoff with_corridor(Terms payoff);
  Payoff asian();
  Payoff lookback();
  Payoff realised(bool on_vol, bool is_swap);
  Payoff note();
  void read_knock_in(payoffs::Autocallable& note);
  Payoff target_redemption();
  Payoff accumulator();
  Payoff dividends();
  /// The times of the returns, from the start.
  std::vector<double> opened(std::vector<double> dates);
  /// Those of a note or a strip, without its start. Its `stated` term stands for the times that have passed.
  std::vector<double> schedule(const std::string& stated, bool is_stated);
  /// When the continuous barrier of a trade with these times begins to be watched.
  double watched_from(const std::vector<double>& dates);

  Fields& terms_;
  Today& today_;
  const History* history_;
  History own_history_;
  /// The second is whether a basket's references are today's spots, for want of others.
  bool on_vix_ = false, is_struck_today_ = false;
  /// The second is the number of the model that it reads, if that is one.
  int lag_ = 0, asset_ = 0;
  /// Its payment times, and the closes that it watches.
  payoffs::Live past_;
  std::optional<BasketPayoff> basket_;
};

}  // namespace msb
