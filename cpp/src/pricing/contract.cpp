#include "pricing/contract.hpp"

#include <type_traits>

#include "math/sequences.hpp"

namespace msb {
namespace {

using namespace payoffs;
using Change = std::function<double(double, bool)>;

template <class Terms, class... Kinds>
constexpr bool is_one_of = (std::is_same_v<Terms, Kinds> || ...);
template <class Terms>
constexpr bool has_start =
    is_one_of<Terms, ForwardStart, Barrier, Touch, Lookback, Autocallable, Accumulator, American, Realised>;
template <class Terms>
constexpr bool has_times = !is_one_of<Terms, Vanilla, Digital, ForwardStart, VixFuture, VixOption, Live>;
template <class Terms>
constexpr bool has_expiry =
    !is_one_of<Terms, Cliquet, Asian, Autocallable, TargetRedemption, Accumulator, Custom, Live>;

template <class Terms>
void read(const Terms& terms, Outline& outline) {
  if constexpr (has_start<Terms>) outline.start = terms.start;
  if constexpr (has_times<Terms>) outline.times = terms.times;
  if constexpr (is_one_of<Terms, Barrier, Touch>) outline.end = terms.end;
  if constexpr (is_one_of<Terms, Barrier, Touch, Realised>) outline.corridor = {terms.lower, terms.upper};
  if constexpr (has_expiry<Terms>) {
    outline.expiry = terms.expiry;
  } else if (!outline.times.empty()) {
    outline.expiry = outline.times.back();
  }
}

void move_times(Payoff& payoff, const Change& change);

template <class Terms>
void move_times(Terms& terms, const Change& change) {
  const auto move_all = [&](std::vector<double>& times, bool are_looks = false) {
    for (double& time : times) time = change(time, are_looks);
  };
  // The sum of the squared returns is divided by the same number of years on any clock.
  if constexpr (is_one_of<Terms, Realised>) terms.period = terms.period.value_or(terms.expiry - terms.start);
  if constexpr (has_start<Terms>) terms.start = change(terms.start, false);
  if constexpr (has_expiry<Terms>) terms.expiry = change(terms.expiry, false);
  if constexpr (has_times<Terms>) move_all(terms.times);
  if constexpr (is_one_of<Terms, Barrier, Touch>) terms.end = change(terms.end, false);
  if constexpr (is_one_of<Terms, Autocallable>) move_all(terms.payment_times), move_all(terms.knock_in_times, true);
  if constexpr (is_one_of<Terms, Live>) {
    Payoff whole = *terms.payoff;
    move_times(whole, change);
    terms.payoff = std::make_shared<const Payoff>(std::move(whole));
    move_all(terms.due), move_all(terms.paid);
  }
}

void move_times(Payoff& payoff, const Change& change) {
  std::visit([&](auto& terms) { move_times(terms, change); }, payoff);
}

}  // namespace

Outline::Outline(const Contract& contract)
    : payoff(std::get_if<Payoff>(&contract)),
      exercise(std::get_if<American>(&contract)),
      basket(std::get_if<BasketPayoff>(&contract)) {
  static const Live none{};
  if (basket != nullptr) payoff = &basket->payoff;
  past = as<Live>() != nullptr ? as<Live>() : &none;
  if (past->payoff) payoff = past->payoff.get();
  if (exercise != nullptr) read(*exercise, *this);
  if (payoff != nullptr) std::visit([&](const auto& terms) { read(terms, *this); }, *payoff);
  last_time = std::max(expiry, 0.0);
}

bool Outline::is_fixed_at(double time) const noexcept {
  return std::binary_search(past->times.begin(), past->times.end(), time);
}

bool Outline::sees_spot_today(const std::vector<double>& dates) const noexcept {
  return std::binary_search(dates.begin(), dates.end(), 0.0) && !is_fixed_at(0);
}

std::optional<int> Outline::reached_barrier() const noexcept {
  for (int k = 0; has_corridor() && k < count(past->times); ++k) {
    const double time = past->times[k], spot = past->spots[k];
    const bool is_watched = times.empty() ? start <= time && time <= std::min(end, expiry)
                                          : std::binary_search(times.begin(), times.end(), time);
    if (is_watched && !(corridor.lower < spot && spot < corridor.upper)) return k;
  }
  return std::nullopt;
}

Range Outline::barriers_today() const noexcept {
  if (has_corridor() && (times.empty() ? start <= 0 && std::min(end, expiry) > 0 : sees_spot_today(times))) {
    return corridor;
  }
  if (const auto* strip = as<Accumulator>();
      strip != nullptr && (strip->continuous ? start <= 0 : sees_spot_today(times))) {
    return strip->is_call ? Range{0, strip->barrier} : Range{strip->barrier, unlimited};
  }
  if (const auto* note = as<Autocallable>()) {
    const bool is_continuous = note->knock_in == Autocallable::KnockIn::continuous;
    if (is_continuous ? start <= 0 : sees_spot_today(note->knock_in_times)) {
      return {note->protection * note->reference, unlimited};
    }
  }
  return {0, unlimited};
}

double payment_time(const Live& trade, double due) noexcept {
  if (trade.due.empty()) return due;
  const auto k = std::lower_bound(trade.due.begin(), trade.due.end() - 1, due) - trade.due.begin();
  return trade.paid[k] + (due - trade.due[k]);
}

Contract with_times(Contract contract, const Change& change) {
  if (auto* option = std::get_if<American>(&contract)) move_times(*option, change);
  if (auto* payoff = std::get_if<Payoff>(&contract)) move_times(*payoff, change);
  if (auto* basket = std::get_if<BasketPayoff>(&contract)) move_times(basket->payoff, change);
  return contract;
}

}  // namespace msb
