// The terms of each kind of payoff. They have the names and the defaults that they have in Python.
#include "base/runtime.hpp"
#include "math/sequences.hpp"
#include "request/trade_reader.hpp"

namespace msb {

using namespace payoffs;

Contract TradeReader::contract(const std::string& kind) {
  terms_.choice("payoff",
                {"vanilla",     "american",      "bermudan",        "digital",  "forward_start", "cliquet",
                 "asian",       "barrier",       "touch",           "lookback", "autocallable",  "target_redemption",
                 "accumulator", "variance_swap", "variance_option", "vol_swap", "vol_option",    "dividend_swap",
                 "vix_future",  "vix_option"});
  if (kind == "american" || kind == "bermudan") return exercised(kind == "bermudan");
  if (kind == "vanilla") return Vanilla{expiry(), terms_.number("strike"), is_call()};
  if (kind == "digital") return Digital{expiry(), terms_.number("strike"), is_call(), terms_.flag("foreign")};
  if (kind == "forward_start") {
    return ForwardStart{time("start", terms_.needed("start")), expiry(), terms_.number("moneyness", 1), is_call(),
                        terms_.flag("relative")};
  }
  if (kind == "cliquet") {
    return Cliquet{opened(needed_times()), terms_.number("local_floor", -unlimited),
                   terms_.number("local_cap", unlimited), terms_.number("global_floor", -unlimited),
                   terms_.number("global_cap", unlimited)};
  }
  if (kind == "barrier") {
    Barrier option{expiry(), terms_.number("strike"), is_call()};
    option.knock_in = terms_.flag("knock_in"), option.rebate = terms_.number("rebate", 0);
    return with_corridor(option);
  }
  if (kind == "touch") {
    Touch touch{expiry()};
    touch.no_touch = terms_.flag("no_touch"), touch.pay_at_hit = terms_.flag("pay_at_hit");
    return with_corridor(touch);
  }
  if (kind == "asian") return asian();
  if (kind == "lookback") return lookback();
  if (kind == "autocallable") return note();
  if (kind == "target_redemption") return target_redemption();
  if (kind == "accumulator") return accumulator();
  if (kind == "dividend_swap") return dividends();
  if (kind == "vix_future") return VixFuture{expiry()};
  if (kind == "vix_option") return VixOption{expiry(), terms_.number("strike"), is_call()};
  return realised(kind == "vol_swap" || kind == "vol_option", kind == "variance_swap" || kind == "vol_swap");
}

/// It is taken not to have been exercised. Once its expiry has come, it is a vanilla.
Contract TradeReader::exercised(bool on_dates) {
  American option{0, terms_.number("strike"), is_call(), on_dates ? needed_times() : std::vector<double>()};
  option.expiry = on_dates ? option.times.back() : expiry();
  option.start = on_dates ? 0 : std::max(start().value_or(0), 0.0);
  if (option.expiry <= 0) return Vanilla{option.expiry, option.strike, option.is_call};
  option.times.erase(option.times.begin(), std::lower_bound(option.times.begin(), option.times.end(), 0.0));
  option.delay = paid(option.expiry) - option.expiry;
  return option;
}

template <class Terms>
Payoff TradeReader::with_corridor(Terms payoff) {
  payoff.lower = terms_.number("lower", 0), payoff.upper = terms_.number("upper", unlimited);
  // To a payoff a lower barrier of exactly 0 stands for none, but a spread can reach it.
  if (payoff.lower == 0 && is_spread()) {
    payoff.lower = terms_.find("lower") != nullptr ? 1e-300 : -unlimited;
  }
  payoff.times = times(), payoff.start = start().value_or(0), payoff.foreign = terms_.flag("foreign");
  if (const Json* end = terms_.find("end")) payoff.end = today_.calendar.time("end", *end);
  if (!payoff.times.empty()) {
    payoff.start = std::max(payoff.start, 0.0);
    return payoff;
  }
  const double end = std::min(payoff.end, payoff.expiry);
  require(payoff.start < end || payoff.start == 0, "start must be before its end and its expiry");
  payoff.start = watch(payoff.start, end);
  if (end > 0) return payoff;
  // A window that has closed is its closes, of which it must have one at least.
  payoff.times = mapped(past_.times, [&](double time) { return std::min(time, end); });
  if (end == 0 || payoff.times.empty()) payoff.times.push_back(end);
  payoff.start = 0, payoff.end = unlimited;
  return payoff;
}

Payoff TradeReader::asian() {
  Asian option{needed_times(), terms_.number("strike"), is_call(), terms_.flag("geometric"), terms_.numbers("past")};
  const int gone = passed(option.times);
  if (count(option.past) == gone && gone < count(option.times)) {
    option.times.erase(option.times.begin(), option.times.begin() + gone);
  } else if (!option.past.empty() && gone > 0) {
    remarks.emplace_back(R"(the fixings in "past" count besides those of its times that have passed)");
  }
  return option;
}

Payoff TradeReader::lookback() {
  Lookback option{expiry(), terms_.optional("strike"), is_call(), times(), terms_.optional("extreme")};
  const double begin = start().value_or(0);
  if (!option.times.empty()) return option;
  // The extreme so far stands for any fixings that are missing.
  const bool needs_none = option.extreme && history_->closes(begin, option.expiry).empty();
  const double first = needs_none ? std::max(begin, 0.0) : watch(begin, option.expiry);
  option.start = option.extreme ? first : begin;
  if (option.start >= option.expiry && option.expiry <= 0) option.times = {option.expiry};
  return option;
}

std::vector<double> TradeReader::opened(std::vector<double> dates) {
  const std::optional<double> begin = start();
  require(begin || dates.front() >= 0, "its first time has passed, so it needs its start");
  require(begin.value_or(0) <= dates.front(), "start must be no later than the first of its times");
  if (dates.front() != begin.value_or(0)) dates.insert(dates.begin(), begin.value_or(0));
  return dates;
}

Payoff TradeReader::realised(bool on_vol, bool is_swap) {
  Realised trade{expiry(), is_swap ? terms_.number("strike", 0) : terms_.number("strike")};
  if (!is_swap) trade.kind = is_call() ? Realised::Kind::call : Realised::Kind::put;
  trade.on_vol = on_vol, trade.start = start().value_or(0), trade.cap = terms_.number("cap", unlimited);
  trade.times = times(), trade.dividend_adjusted = terms_.flag("dividend_adjusted", true);
  trade.lower = terms_.number("lower", 0), trade.upper = terms_.number("upper", unlimited);
  trade.period = terms_.optional("period");
  if (trade.times.empty()) watch(trade.start, trade.expiry);
  if (!trade.times.empty()) trade.times = opened(trade.times);
  if (trade.start < 0 && trade.dividend_adjusted && !today_.models[asset_].market().dividends.empty()) {
    remarks.emplace_back("its past returns are those of the fixings, so add back to these any dividend that went ex");
  }
  if (const auto days = terms_.optional("annualisation")) {
    require(*days > 0 && !trade.period,
            "annualisation must be the number of returns in a year, and stand in place of period");
    require(trade.times.size() > 1, "annualisation divides by the number of returns, so it needs their times");
    trade.period = (count(trade.times) - 1) / *days;
  }
  if (!is_swap) return trade;
  if (const auto vol = terms_.optional("vol_strike")) {
    require(*vol >= 0 && trade.strike == 0, "vol_strike must be a vol such as 0.2, and stand in place of strike");
    trade.strike = on_vol ? *vol : *vol * *vol;
  }
  if (const auto vega = terms_.optional("vega_notional")) {  // which is what one vol point pays, at the strike
    require(on_vol || trade.strike > 0, "vega_notional is that at the strike, so give vol_strike or strike");
    trade.notional = *vega / 0.01 / (on_vol ? 1 : 2 * std::sqrt(trade.strike));
  }
  return trade;
}

std::vector<double> TradeReader::schedule(const std::string& stated, bool is_stated) {
  std::vector<double> dates = needed_times();
  const std::optional<double> begin = start();
  require(
      begin || dates.size() == 1 || dates.front() != 0,
      "its first time is today, so it needs its start: today if that time is the trade date, and else an earlier day");
  if (dates.size() > 1 && dates.front() == begin) dates.erase(dates.begin());
  if (is_stated && passed(dates) > 0 && passed(dates) < count(dates)) {
    throw std::invalid_argument(stated + " stands for the times that have passed, so leave out either it or them");
  }
  return dates;
}

Payoff TradeReader::target_redemption() {
  const double accrued = terms_.number("accrued", 0);
  return TargetRedemption{schedule("accrued", accrued != 0),
                          terms_.number("strike"),
                          terms_.number("target"),
                          is_call(),
                          terms_.number("leverage", 1),
                          static_cast<TargetRedemption::Last>(terms_.choice("last", {"capped", "full", "none"})),
                          terms_.optional("knock_in"),
                          accrued,
                          terms_.flag("foreign")};
}

Payoff TradeReader::accumulator() {
  Accumulator strip{schedule("", false), terms_.number("strike"),      terms_.number("barrier"),
                    is_call(),           terms_.number("leverage", 1), terms_.flag("continuous")};
  strip.guaranteed = static_cast<int>(terms_.whole("guaranteed", 0, 0, strip.times.size()));
  if (strip.continuous) strip.start = watched_from(strip.times);
  return strip;
}

double TradeReader::watched_from(const std::vector<double>& dates) {
  return std::min(watch(start().value_or(std::min(dates.front(), 0.0)), dates.back()), dates.front());
}

Payoff TradeReader::note() {
  Autocallable note;
  const auto missed = static_cast<double>(terms_.whole("missed_coupons", 0, 0, Json::most_values));
  note.times = schedule("missed_coupons", missed > 0);
  // A list may also have an entry for a first time that was the start.
  const auto fitted = [&, given = terms_.needed("times").items.size()](const std::string& term,
                                                                       std::vector<double> values) {
    if (values.size() != given && values.size() != note.times.size())
      refuse(term, terms_.needed(term), "one for each of the times");
    values.erase(values.begin(), values.end() - count(note.times));
    return values;
  };
  const auto by_time = [&](const std::string& term) {
    const Json* value = terms_.find(term);
    if (value != nullptr && value->kind == Json::Kind::list) return fitted(term, terms_.numbers(term));
    return std::vector<double>(note.times.size(), terms_.number(term, 1));
  };
  terms_.needed("coupon");
  note.coupons = by_time("coupon"), note.coupon_levels = by_time("coupon_level"),
  note.call_levels = by_time("call_level");
  note.coupon = note.coupons.front(), note.coupon_level = note.coupon_levels.front();
  std::fill_n(note.call_levels.begin(), terms_.whole("non_call", 0, 0, note.times.size()), unlimited);
  if (terms_.find("payment_times") != nullptr) {
    require(lag_ == 0 && past_.due.empty(), "give either payment_times or settlement_lag");
    note.payment_times = fitted("payment_times", times("payment_times", false));
  }
  note.protection = terms_.number("protection", 0), note.memory = terms_.flag("memory", true);
  note.strike = terms_.number("strike", 1), note.missed = missed * std::max(note.coupon, 0.0);

  const double begin = start().value_or(0);
  const std::optional<double> reference = terms_.optional("reference");
  require(reference || note.times.front() >= begin,
          "its first time is before its start or today, so it needs its reference");
  note.reference = reference ? *reference : is_on_performances() ? 1 : fixing(begin);
  note.struck_at_start = !reference && begin > 0 && !is_on_performances();
  if (note.struck_at_start) note.start = begin;
  if (!reference && begin > 0 && is_on_performances())
    remarks.emplace_back("it starts later, but a basket's references are not set again then");
  read_knock_in(note);
  return note;
}

void TradeReader::read_knock_in(Autocallable& note) {
  using KnockIn = Autocallable::KnockIn;
  enum Word { maturity, continuous, daily, listed };
  const Json* given = terms_.find("knock_in");
  const int word = given != nullptr && given->kind == Json::Kind::list
                       ? listed
                       : terms_.choice("knock_in", {"maturity", "continuous", "daily"});
  if (terms_.flag("knocked_in")) note.knock_in = KnockIn::seen;
  if (note.knock_in == KnockIn::seen || word == maturity || note.protection == 0) return;
  note.knock_in = word == continuous ? KnockIn::continuous : KnockIn::dates;
  if (word == continuous) note.start = watched_from(note.times);
  if (word == listed) note.knock_in_times = times("knock_in");
  if (word != daily) return;
  const double last = note.times.back(), begin = watch(start().value_or(std::min(note.times.front(), 0.0)), last);
  count_times(static_cast<std::size_t>(std::clamp(365 * last, 0.0, 1e9)));
  note.knock_in_times = past_.times;
  if (begin < 0 && last >= 0) note.knock_in_times.push_back(0);
  for (const double close : today_.calendar.weekdays(last)) {
    if (close > begin) note.knock_in_times.push_back(close);
  }
}

Payoff TradeReader::dividends() {
  require(!basket_ || basket_->of == BasketPayoff::Of::asset, "its dividends are those of one asset");
  const double end = expiry(), begin = start().value_or(0), strike = terms_.number("strike", 0);
  const std::optional<double> accrued = terms_.optional("accrued");
  require(accrued || begin >= 0, "it has begun, so it needs accrued, the dividends that went ex up to today");
  const Model model = basket_ && basket_->at_home ? today_.models[asset_].at_home() : today_.models[asset_];
  if (model.market().dividends.empty()) {
    remarks.emplace_back(
        "the model lists no dividends, so all the yield in its forwards is taken for them, with any repo");
  }
  return dividend_swap(model, begin, end, accrued.value_or(0) - strike, paid(std::max(end, 0.0)));
}

}  // namespace msb
