// The payoffs that `price` knows. Times are years, and levels are in the currency of the spot. Each is paid at its
// last time unless it says otherwise. Where `times` may be empty, empty means in continuous time.
#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "msb/simulate.hpp"

#pragma GCC visibility push(default)
namespace msb::payoffs {

constexpr double unlimited = std::numeric_limits<double>::infinity();

struct Vanilla {
  double expiry = 0, strike = 0;
  bool is_call = true;
};

/// Pays 1 if the spot ends above the strike (a call), or at or below it (a put). Here and below, a `foreign` amount is
/// in units of the underlying, which in FX is the first currency of the pair.
struct Digital {
  double expiry = 0, strike = 0;
  bool is_call = true;
  bool foreign = false;
};

/// A vanilla struck at `moneyness` times the spot at `start`. If `relative`, it is divided by that spot.
struct ForwardStart {
  double start = 0, expiry = 0, moneyness = 1;
  bool is_call = true, relative = false;
};

/// The sum of the returns from each of `times` to the next, each within the local limits, within the global ones.
struct Cliquet {
  std::vector<double> times;
  double local_floor = -unlimited, local_cap = unlimited, global_floor = -unlimited, global_cap = unlimited;
};

/// A vanilla on the average of the spot at `times` and of the fixings already `past`.
struct Asian {
  std::vector<double> times;
  double strike = 0;
  bool is_call = true, geometric = false;
  std::vector<double> past = {};
};

/// A vanilla that dies, or with `knock_in` comes alive, once the spot is at or beyond `lower` or `upper`.
/// A knock-out pays its rebate at the hit; a knock-in that never comes alive pays it at the expiry.
/// Without `times`, the barriers hold from `start` to `end`, or to the expiry if that comes first.
struct Barrier {
  double expiry = 0, strike = 0;
  bool is_call = true;
  double lower = 0, upper = unlimited;
  bool knock_in = false;
  double rebate = 0;
  std::vector<double> times = {};
  double start = 0, end = unlimited;
  bool foreign = false;  ///< the rebate
};

/// Pays 1 if the spot reaches `lower` or `upper`, or with `no_touch` if it does not.
struct Touch {
  double expiry = 0, lower = 0, upper = unlimited;
  bool no_touch = false, pay_at_hit = false;
  std::vector<double> times = {};
  double start = 0, end = unlimited;  ///< as for a Barrier
  bool foreign = false;
};

/// With a strike, a call on the maximum or a put on the minimum. Without, a call pays the last spot less the minimum,
/// and a put the maximum less the last spot. `extreme` is the maximum or minimum so far. Without `times`, the spot is
/// watched from `start`.
struct Lookback {
  double expiry = 0;
  std::optional<double> strike = {};
  bool is_call = true;
  std::vector<double> times = {};
  std::optional<double> extreme = {};
  double start = 0;
};

/// A note of notional 1, with levels as shares of `reference`. At each time it pays `coupon` if the spot is at or above
/// `coupon_level`, with those missed before if it has `memory`; and it pays those, repays 1 and ends if the spot is at
/// or above that time's call level. Otherwise it repays 1 at the last time; or if the spot has been below `protection`
/// and ends below `strike`, spot / strike. An unlimited call level makes a time one of a non-call period.
struct Autocallable {
  /// When the spot is compared with `protection`: at the last time, on `knock_in_times`, or all the time; or whether it
  /// has been seen below it already.
  enum class KnockIn { maturity, dates, continuous, seen };

  std::vector<double> times, call_levels;
  double reference = 0, coupon = 0, coupon_level = 1, protection = 0;
  bool memory = true;
  double strike = 1;
  /// Each has an entry for each time, or none: in place of `coupon`, of `coupon_level`, and of paying at the time.
  std::vector<double> coupons = {}, coupon_levels = {}, payment_times = {};
  /// The sum of the coupons that were missed before today.
  double missed = 0;
  KnockIn knock_in = KnockIn::maturity;
  std::vector<double> knock_in_times = {};
  /// When a continuous knock-in begins to be watched. If the note is `struck_at_start`, the spot then takes the place
  /// of `reference`.
  double start = 0;
  bool struck_at_start = false;
};

/// A strip of forwards on one unit, which buy at the strike (a call) or sell at it, and end once their gains reach the
/// `target`. A loss counts `leverage` times, and with a `knock_in` level only if the spot is at or beyond that.
struct TargetRedemption {
  /// What is paid of the gain that reaches the target.
  enum class Last { capped, full, none };

  std::vector<double> times;
  double strike = 0, target = 0;
  bool is_call = true;
  double leverage = 1;
  Last last = Last::capped;
  std::optional<double> knock_in = {};
  double accrued = 0;    ///< the gains before today
  bool foreign = false;  ///< the target and those gains: each gain is then divided by its spot
};

/// At each time it buys one unit at the strike (a call) or sells one, or `leverage` units if that is a loss. It ends
/// when the spot is at or beyond the barrier: at one of the times, or if `continuous` at any. The first `guaranteed`
/// times take place even so.
struct Accumulator {
  std::vector<double> times;
  double strike = 0, barrier = 0;
  bool is_call = true;
  double leverage = 1;
  bool continuous = false;
  int guaranteed = 0;
  double start = 0;  ///< when a continuous barrier begins to be watched
};

/// A vanilla that may be exercised at any of `times`, of which the last is the expiry; or with none, at any time from
/// `start` on. It is priced by PDE, in exercise.hpp.
struct American {
  double expiry = 0, strike = 0;
  bool is_call = true;
  std::vector<double> times = {};
  double start = 0;
  double delay = 0;  ///< the years from an exercise to its payment, at the rate that follows the expiry
};

/// A swap or option on the annualised variance from `start` to `expiry`, or with `on_vol` on its square root; `strike`
/// and `cap` are in the same units. With `times`, which must run from `start` to `expiry`, the variance is the sum of
/// the squared log returns between them. Jumps count, and the drops on ex-dates do unless it is `dividend_adjusted`.
struct Realised {
  enum class Kind { swap, call, put };
  double expiry = 0, strike = 0;
  Kind kind = Kind::swap;
  bool on_vol = false;
  double start = 0, cap = unlimited;
  std::vector<double> times = {};
  bool dividend_adjusted = true;
  /// The years by which the sum is divided, as N / 252 for N returns. By default those from `start` to `expiry`.
  std::optional<double> period = {};
  /// With `times`: a return counts only if the spot from which it runs is within these levels, or at one.
  double lower = 0, upper = unlimited;
  double notional = 1;
};

/// The VIX at any time whose 30 days end within the model. A future is settled daily, so it is not discounted.
struct VixFuture {
  double expiry = 0;
};

/// A call or put on it. The strike is in index points.
struct VixOption {
  double expiry = 0, strike = 0;
  bool is_call = true;
};

/// Any function of the paths at `times`. It is called on the calling thread with one batch after another, laid out as
/// by `simulate`, and writes the present value of each path. It may throw.
struct Custom {
  std::vector<double> times;
  std::function<void(const PathOutput& batch, std::int64_t paths, double* values)> function;
  /// What the function reads besides the spot; `factor` stands for both of two. The VIX is NaN at its expiries after
  /// the last of the times.
  bool vol = false, factor = false, variance = false, maximum = false, vix = false, minimum = false;

  /// The VIX is recorded at its expiries up to this time.
  double vix_until() const noexcept { return vix && !times.empty() ? times.back() : 0; }
};

struct Live;

}  // namespace msb::payoffs

namespace msb {

using Payoff = std::variant<payoffs::Vanilla, payoffs::Digital, payoffs::ForwardStart, payoffs::Cliquet, payoffs::Asian,
                            payoffs::Barrier, payoffs::Touch, payoffs::Lookback, payoffs::Autocallable,
                            payoffs::Realised, payoffs::VixFuture, payoffs::VixOption, payoffs::Custom,
                            payoffs::TargetRedemption, payoffs::Accumulator, payoffs::Live>;

/// A payoff that has begun, or that pays later than it fixes. It may be any but one on the VIX, a custom one or another
/// of these. Its times may be negative, and its past runs through the same code as its future.
struct payoffs::Live {
  std::shared_ptr<const Payoff> payoff;
  /// The spot at increasing times up to 0, among which must be each of the payoff's that has passed. What is watched
  /// continuously sees all of them. Unless it is here, the fixing at time 0 is the model's spot.
  std::vector<double> times = {}, spots = {};
  /// What falls due at one of the increasing times `due` is `paid` at the time beside it. Any other amount has the
  /// delay of the next of them, or of the last. With none there is no delay.
  std::vector<double> due = {}, paid = {};
  /// What was paid before this time is gone. What has been paid since counts at its face value.
  double since = 0;
};

/// Throws std::invalid_argument, naming the term, if the payoff makes no sense or outlasts the model.
void check(const Model& model, const Payoff& payoff);
void check(const Model& model, const payoffs::American& option);

}  // namespace msb
#pragma GCC visibility pop
