#include "request/trade_reader.hpp"

#include "base/runtime.hpp"
#include "base/text.hpp"
#include "math/sequences.hpp"
#include "pricing/contract.hpp"

namespace msb {
namespace {

using namespace payoffs;
using Of = BasketPayoff::Of;

/// Between two closes, in years. The longest usual one is Europe's, from 23 to 29 December.
constexpr double longest_closure = 6.5 / 365;
/// In weekdays: a year. No payment may come that long after the model's end, but one may after an earlier date.
constexpr int longest_lag = 260;

/// At which the spot is read. Beside times, a start of 0 only stands for none.
std::vector<double> times_read(const Outline& contract) {
  std::vector<double> more{contract.expiry};
  const bool is_european = contract.as<Vanilla>() != nullptr || contract.as<Digital>() != nullptr;
  if (contract.start != 0 || (contract.times.empty() && !is_european)) more.push_back(contract.start);
  if (const auto* note = contract.as<Autocallable>()) more = sorted_union(more, note->knock_in_times);
  return sorted_union(contract.times, more);
}

}  // namespace

TradeReader::TradeReader(Fields& terms, Today& today) : terms_(terms), today_(today), history_(&today.history) {}

std::optional<Contract> TradeReader::read() {
  const Json& kind = terms_.needed("payoff");
  if (kind.text == "expired") return std::nullopt;
  on_vix_ = kind.text == "vix_future" || kind.text == "vix_option";
  lag_ = static_cast<int>(terms_.whole("settlement_lag", 0, 0, longest_lag));
  past_.due = times("due", false), past_.paid = times("paid", false), past_.since = terms_.number("since", -instant);
  require(past_.due.size() == past_.paid.size() && increasing(past_.due),
          "due must increase, and paid have a time for each");
  require(lag_ == 0 || past_.due.empty(), "give either due and paid, or settlement_lag");
  require(!on_vix_ || (lag_ == 0 && past_.due.empty()), "a payoff on the VIX takes no lag");
  if (const Json* own = terms_.find("fixings"))
    own_history_ = History(*own, today_.calendar, 0), history_ = &own_history_;
  if (has_expired()) return std::nullopt;
  read_basket();
  Contract found = contract(kind.text);
  terms_.finish();
  auto* payoff = std::get_if<Payoff>(&found);
  require(payoff != nullptr || !basket_, "early exercise is priced by PDE, so it needs a request with one model");
  if (payoff == nullptr) return found;
  if (!on_vix_ && !std::holds_alternative<Custom>(*payoff)) *payoff = with_past(std::move(*payoff));
  if (!basket_) return found;
  basket_->payoff = std::move(*payoff);
  return *basket_;
}

double TradeReader::time(const std::string& term, const Json& value) const {
  double horizon = unlimited;
  for (const Model& model : today_.models) horizon = std::min(horizon, model.horizon());
  const double found = today_.calendar.time(term, value, on_vix_);
  if (found > horizon * (1 + instant)) {
    refuse(term, value,
           "no later than the model's last expiry, at " + text(horizon) + " years; or save an extended model");
  }
  return std::min(found, horizon);
}

std::optional<double> TradeReader::start() {
  const Json* value = terms_.find("start");
  return value != nullptr ? std::optional(time("start", *value)) : std::nullopt;
}

std::vector<double> TradeReader::times(const std::string& term, bool are_read) {
  const Json* list = terms_.find(term);
  if (list == nullptr) return {};
  if (list->kind != Json::Kind::list || (list->items.empty() && term == "times"))
    refuse(term, *list, "a list of times");
  std::vector<double> found;
  const std::string one = "an item of " + term;
  for (const Json& item : list->items) {
    found.push_back(are_read ? time(one, item) : today_.calendar.time(one, item));
    if (are_read && found.size() > 1 && found.back() <= found.end()[-2]) refuse(one, item, "after the one before it");
  }
  return found;
}

std::vector<double> TradeReader::needed_times() {
  terms_.needed("times");
  return times();
}

void TradeReader::count_times(std::size_t more) {
  today_.times += more;
  require(today_.times <= Json::most_values, "the trades so far watch over 2,000,000 days and fixings; split the book");
}

double TradeReader::paid(double due) const {
  return past_.due.empty() ? today_.calendar.later(due, lag_) : payment_time(past_, due);
}

bool TradeReader::has_expired() {
  Fields terms = terms_;  // a copy, so that looking for a term does not make it one of this payoff's
  std::vector<double> ends;
  for (const std::string term : {"expiry", "times", "payment_times"}) {
    const Json* value = terms.find(term);
    if (value == nullptr) continue;
    for (const Json& item : value->kind == Json::Kind::list ? value->items : std::vector{*value}) {
      ends.push_back(today_.calendar.time(term, item, on_vix_));
    }
  }
  return !ends.empty() && paid(*std::max_element(ends.begin(), ends.end())) < past_.since;
}

int TradeReader::passed(const std::vector<double>& dates) const {
  return static_cast<int>(std::lower_bound(dates.begin(), dates.end(), past_.since) - dates.begin());
}

std::vector<double> TradeReader::spots_at(double time) const {
  if (const auto* given = today_.history.find(std::min(time, 0.0))) return *given;
  if (time < 0)
    throw std::invalid_argument("it needs the fixing for " + today_.calendar.label(time) + R"(; add it to "fixings")");
  std::vector<double> spots;
  spots.reserve(today_.models.size());
  for (const Model& model : today_.models)
    spots.push_back(model.market().reference > 0 ? model.market().reference : model.forward()(0));
  return spots;
}

double TradeReader::fixing(double time) const {
  if (const auto* own = own_history_.find(std::min(time, 0.0))) return own->front();
  std::vector<double> spots = spots_at(time);
  if (!basket_ || basket_->of == Of::asset) return spots[asset_];
  const std::vector<double>& weights = basket_->weights;
  for (int k = 0; k < count(spots); ++k) spots[k] /= basket_->references[k];
  if (basket_->of == Of::worst) return *std::min_element(spots.begin(), spots.end());
  if (basket_->of == Of::best) return *std::max_element(spots.begin(), spots.end());
  if (weights.empty()) return std::accumulate(spots.begin(), spots.end(), 0.0) / count(spots);
  if (basket_->of == Of::ranked) std::sort(spots.begin(), spots.end(), std::greater<>());
  if (basket_->of != Of::product) return std::inner_product(spots.begin(), spots.end(), weights.begin(), 0.0);
  const auto power = [](double spot, double weight) { return std::pow(spot, weight); };
  return std::inner_product(spots.begin(), spots.end(), weights.begin(), 1.0, std::multiplies<>(), power);
}

bool TradeReader::is_on_performances() const {
  return basket_ && basket_->of != Of::asset && basket_->of != Of::product;
}

bool TradeReader::is_spread() const {
  const auto is_negative = [](double weight) { return weight < 0; };
  return basket_ && is_on_performances() && std::any_of(basket_->weights.begin(), basket_->weights.end(), is_negative);
}

double TradeReader::watch(double from, double to) {
  if (from >= 0) return from;
  past_.times = history_->closes(from, to);
  const std::vector<double> known = sorted_union(past_.times, {from, std::min(to, 0.0)});
  const auto gap = std::adjacent_find(known.begin(), known.end(),
                                      [](double first, double second) { return second - first > longest_closure; });
  if (gap != known.end()) {
    const std::string days = today_.calendar.label(gap[0]) + " and " + today_.calendar.label(gap[1]);
    if (past_.times.empty())
      throw std::invalid_argument("it watches the spot between " + days + R"(; give "fixings" for those days)");
    remarks.push_back("there are no fixings between " + days + ", so those at the two ends stand for all that time");
  }
  return past_.times.empty() ? 0 : past_.times.front();
}

void TradeReader::read_basket() {
  require((terms_.find("on") != nullptr) == today_.on_basket,
          today_.on_basket ? R"(a basket has no one spot; say what it is "on", such as "worst_of")"
                           : R"(it is "on" a basket, which needs several models and their "correlation")");
  if (!today_.on_basket) return;
  BasketPayoff& basket = basket_.emplace();
  constexpr Of kinds[] = {Of::worst, Of::best, Of::weighted, Of::ranked, Of::asset, Of::product};
  basket.of = kinds[terms_.choice("on", {"worst_of", "best_of", "weighted", "ranked", "on_asset", "product"})];
  if (basket.of == Of::asset) {
    terms_.needed("asset");
    asset_ = static_cast<int>(terms_.whole("asset", 0, 0, today_.models.size() - 1));
    basket.members = {asset_}, basket.at_home = terms_.flag("listed");
    return;
  }
  if (basket.of == Of::ranked || basket.of == Of::product) terms_.needed("weights");
  if (basket.of != Of::worst && basket.of != Of::best) basket.weights = terms_.numbers("weights");
  basket.references =
      basket.of == Of::product ? std::vector<double>(today_.models.size(), 1) : terms_.numbers("references");
  if (basket.references.empty()) {
    const Json* begin = Fields(terms_).find("start");
    const double struck = begin != nullptr ? time("start", *begin) : 0;
    basket.references = spots_at(struck), is_struck_today_ = struck >= 0;
  }
  require(basket.references.size() == today_.models.size() &&
              (basket.weights.empty() || basket.weights.size() == today_.models.size()),
          "give a weight and a reference for each asset, or none");
}

Payoff TradeReader::with_past(Payoff payoff) {
  const std::vector<double> read = times_read(Outline(payoff));
  require(!(is_struck_today_ && read.front() < 0), "it has begun, so it needs its references, or a start to fix them");
  Live live = past_;
  live.times = sorted_union(past_.times, {read.begin(), std::lower_bound(read.begin(), read.end(), 0.0)});
  if (history_->find(0) != nullptr && read.front() <= 0 && read.back() >= 0) live.times.push_back(0);
  if (live.times.empty() && lag_ == 0 && live.due.empty() && read.back() != 0) return payoff;
  count_times(live.times.size());
  live.spots = mapped(live.times, [&](double time) { return fixing(time); });
  if (lag_ > 0)
    live.due = sorted_union(read, live.times), live.paid = mapped(live.due, [&](double due) { return paid(due); });
  live.payoff = std::make_shared<const Payoff>(std::move(payoff));
  return live;
}

}  // namespace msb
