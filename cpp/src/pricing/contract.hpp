// What the choice of a method and of a bump needs to know of a contract, whatever its kind.
#pragma once

#include "msb/book.hpp"

namespace msb {

/// A view of a contract, which must outlive it. Terms that its kind lacks have their defaults.
struct Outline {
  explicit Outline(const Contract& contract);

  /// Null unless it is of this kind, on a basket or not, and whether or not it has begun.
  template <class Kind>
  const Kind* as() const noexcept {
    return std::get_if<Kind>(payoff);
  }
  /// Whether it is a barrier or a touch.
  bool has_corridor() const noexcept { return as<payoffs::Barrier>() != nullptr || as<payoffs::Touch>() != nullptr; }
  /// The number of the one member of a basket that it reads, or 0 outside a basket; -1 if it reads several.
  int asset() const noexcept {
    if (basket == nullptr) return 0;
    return basket->of != BasketPayoff::Of::asset ? -1 : basket->members.empty() ? 0 : basket->members.front();
  }
  bool is_fixed_at(double time) const noexcept;
  /// Whether one of these times is today, and no fixing is given for it.
  bool sees_spot_today(const std::vector<double>& dates) const noexcept;
  /// The number of the first fixing at which a barrier or a touch was at or beyond a barrier.
  std::optional<int> reached_barrier() const noexcept;
  /// The levels at or beyond which today's spot ends the trade or changes it, which may be 0 and infinity.
  Range barriers_today() const noexcept;

  /// One of the first two is null.
  const Payoff* payoff = nullptr;
  const payoffs::American* exercise = nullptr;
  const BasketPayoff* basket = nullptr;
  /// Never null: a trade that has not begun has no fixings.
  const payoffs::Live* past;
  std::vector<double> times;
  double start = 0, end = payoffs::unlimited;
  Range corridor{0, payoffs::unlimited};
  /// Its expiry, or else the last of its times; and the same, but 0 if that has passed.
  double expiry = 0, last_time = 0;
};

/// When an amount that falls due at a time is paid.
double payment_time(const payoffs::Live& trade, double due) noexcept;

/// With `change` applied to each of its times but those of its fixings. It is told which are looks of a note's
/// knock-in.
Contract with_times(Contract contract, const std::function<double(double time, bool is_look)>& change);

}  // namespace msb
