#include "pricing/pde_price.hpp"

#include "base/runtime.hpp"
#include "base/text.hpp"
#include "math/ramps.hpp"
#include "msb/exercise.hpp"
#include "pricing/note_pde.hpp"
#include "state/state_space.hpp"

namespace msb {
namespace {

using namespace payoffs;

constexpr std::size_t most_dates = 2000;
/// Each date costs the PDE a dozen steps, so that beyond these the paths are quicker, and share their work.
constexpr std::size_t most_automatic_dates = 60;
/// Two meshes disagree if they are further apart than the first share of the price plus the second of the most that it
/// can be. Their errors are then too large to be of second order, and ordinary trades are ten times closer.
constexpr double apart = 0.05, negligible = 1e-3;

bool has_pde(const Outline& contract) {
  return contract.exercise != nullptr || contract.has_corridor() || contract.as<Vanilla>() != nullptr ||
         contract.as<Digital>() != nullptr || contract.as<Autocallable>() != nullptr;
}

std::size_t count_dates(const Outline& contract) {
  const auto* note = contract.as<Autocallable>();
  return contract.times.size() + (note != nullptr ? note->knock_in_times.size() : 0);
}

std::vector<double> times_ahead(const Outline& contract) {
  std::vector<double> ahead;
  for (const double time : contract.times) {
    if (!contract.is_fixed_at(time)) ahead.push_back(time);
  }
  return ahead;
}

/// Whether a barrier has been reached, or no longer can be.
bool is_decided(const Outline& contract) {
  return contract.has_corridor() &&
         (contract.reached_barrier() || (contract.times.empty() ? contract.end <= 0 : times_ahead(contract).empty()));
}

/// Whether the fixings have left the PDE nothing to solve. Their replay then gives the price.
bool is_settled(const Outline& contract) {
  const auto* barrier = contract.as<Barrier>();
  const bool is_vanilla = barrier != nullptr && barrier->knock_in == contract.reached_barrier().has_value();
  return contract.last_time == 0 || (is_decided(contract) && !is_vanilla);
}

double dot(const std::vector<double>& first, const std::vector<double>& second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

std::vector<double> paid_on(const Vanilla& option, const std::vector<double>& spots) {
  std::vector<double> paid(spots.size());
  const double sign = option.is_call ? 1 : -1;
  ramps(spots, {option.strike}, &sign, paid.data());
  return paid;
}

std::vector<double> paid_on(const Digital& option, const std::vector<double>& spots) {
  std::vector<double> paid = smooth_step(spots, option.strike);
  for (int i = 0; i < count(paid); ++i)
    paid[i] = (option.is_call ? paid[i] : 1 - paid[i]) * (option.foreign ? spots[i] : 1);
  return paid;
}

/// One contract under one model.
class PdePrice {
 public:
  PdePrice(const Model& model, const Outline& contract, const Laws& laws, const Execution& execution)
      : model_(model), contract_(contract), laws_(laws), execution_(execution) {
    if (const auto* option = contract.as<Vanilla>()) vanilla_ = *option;
    if (const auto* option = contract.exercise) vanilla_ = {option->expiry, option->strike, option->is_call};
    if (const auto* option = contract.as<Barrier>()) vanilla_ = {option->expiry, option->strike, option->is_call};
    if (!is_decided(contract)) barrier_ = contract.as<Barrier>(), touch_ = contract.as<Touch>();
  }

  /// By which the model's own meshes are refined at first. With many axes, the level 4 would take minutes.
  int coarse_level(bool quick) const {
    const bool is_watched = contract_.as<Autocallable>() != nullptr || barrier_ != nullptr || touch_ != nullptr;
    for (const auto& span : model_.spans()) {
      if (span->times.front() >= contract_.last_time) break;
      const Layers layers = layers_of(*span);
      // A barrier's mesh has twice the nodes in the spot, which beside those in the variance are too many as well.
      const bool has_more = is_watched || span->state == State::product;
      if (layers.z > 1 || (layers.variances > 1 && has_more)) return 1;
    }
    return quick && is_watched ? 1 : 2;
  }

  double at(int level) const {
    if (const auto* note = contract_.as<Autocallable>())
      return price_on_mesh(model_, *note, *contract_.past, level, execution_);
    if (contract_.exercise != nullptr) return price_on_mesh(model_, *contract_.exercise, level, execution_);
    if (const auto* digital = contract_.as<Digital>()) return european(*digital, level);
    return barrier_ != nullptr || touch_ != nullptr ? watched(level) : european(vanilla_, level);
  }

  /// The least and the most that the price can be.
  Range bounds() const {
    const auto* note = contract_.as<Autocallable>();
    const double rebate = barrier_ != nullptr ? barrier_->rebate : 0, last = contract_.last_time;
    const bool early =
        note != nullptr || contract_.exercise != nullptr || rebate != 0 || (touch_ != nullptr && touch_->pay_at_hit);
    double cash = 0, asset = 0;
    for (const double time : sorted_union(model_.forward().times, {last})) {
      if (time > last || (time < last && !early)) continue;
      cash = std::max(cash, model_.discount()(time));
      asset = std::max(asset, model_.discount()(time) * model_.forward()(time));
    }
    asset *= std::max(mean_spot(1) / model_.forward()(last), 1.0);
    if (note != nullptr) return bounds_of(*note, cash);
    if (const auto* digital = contract_.as<Digital>()) return {0, digital->foreign ? asset : cash};
    if (touch_ != nullptr) return {0, touch_->foreign ? asset : cash};
    const double refund = rebate * (barrier_ != nullptr && barrier_->foreign ? asset : cash);
    return {std::min(refund, 0.0), (vanilla_.is_call ? asset : cash * vanilla_.strike) + std::max(refund, 0.0)};
  }

  /// What is paid before the expiry is taken to be delayed as much as what is paid then. A note has its own times.
  double delay() const {
    const Live& past = *contract_.past;
    if (past.paid.empty() || contract_.as<Autocallable>() != nullptr) return 1;
    return model_.discount()(payment_time(past, contract_.expiry)) / model_.discount()(contract_.expiry);
  }

 private:
  Range bounds_of(const Autocallable& note, double cash) const {
    for (const double time : sorted_union(note.payment_times, contract_.past->paid)) {
      cash = std::max(cash, model_.discount()(time));
    }
    Range sums{0, 1 + note.missed};
    for (int k = 0; k < count(note.times); ++k) {
      const double coupon = note.coupons.empty() ? note.coupon : note.coupons[k];
      (coupon < 0 ? sums.lower : sums.upper) += coupon;
    }
    return {cash * sums.lower, cash * sums.upper};
  }

  /// At the expiry. That of a quanto is not its forward.
  double mean_spot(int level) const {
    const double expiry = contract_.last_time;
    return model_.is_quanto() ? european(Vanilla{expiry, 0}, level) / model_.discount()(expiry)
                              : model_.forward()(expiry);
  }

  template <class Option>
  double european(const Option& option, int level) const {
    const Marginal law = laws_(level, option.expiry, execution_);
    const auto spots = mapped(law.x, [&](double x) { return model_.spot(option.expiry, x); });
    return model_.discount()(option.expiry) * dot(law.mass, paid_on(option, spots));
  }

  double watched(int level) const {
    const double spot = model_.forward()(0), expiry = contract_.expiry, discount = model_.discount()(expiry);
    const double lower = contract_.corridor.lower / spot, upper = contract_.corridor.upper / spot;
    const double start = std::max(contract_.start, 0.0);
    const Survivors alive =
        start > 0 || contract_.end < unlimited
            ? window_survivors(model_, lower, upper, expiry, start, contract_.end, level, execution_)
            : survivors(model_, lower, upper, expiry, times_ahead(contract_), level, execution_);
    const auto spots = mapped(alive.x, [&](double x) { return spot * std::exp(x); });
    // One unit paid at the expiry: on the paths that survive, and on all.
    const bool foreign = touch_ != nullptr ? touch_->foreign : barrier_->foreign;
    const double survival = dot(alive.mass, foreign ? spots : std::vector<double>(spots.size(), 1));
    const double whole = foreign ? mean_spot(level) : 1;
    if (touch_ != nullptr)
      return touch_->pay_at_hit ? alive.hit : discount * (touch_->no_touch ? survival : whole - survival);
    const double out = discount * dot(alive.mass, paid_on(vanilla_, spots));
    if (barrier_->knock_in) return european(vanilla_, level) - out + barrier_->rebate * discount * survival;
    return out + barrier_->rebate * alive.hit;
  }

  const Model& model_;
  const Outline& contract_;
  const Laws& laws_;
  const Execution& execution_;
  Vanilla vanilla_;
  /// Null once the fixings have decided the barriers, which leaves the vanilla.
  const Barrier* barrier_ = nullptr;
  const Touch* touch_ = nullptr;
};

}  // namespace

std::string pde_obstacle(const Outline& contract) {
  if (contract.asset() < 0) return R"(is on a basket, which has no PDE. Leave out method="pde".)";
  if (!has_pde(contract)) {
    return R"(has no PDE; method="pde" prices Vanilla, Digital, Barrier, Touch, Autocallable, American and Bermudan. )"
           "Leave it out to simulate.";
  }
  if (count_dates(contract) > most_dates) {
    return "has over 2,000 dates, the PDE's limit. Give fewer, or none to watch continuously.";
  }
  if (const auto* note = contract.as<Autocallable>(); note != nullptr && note->struck_at_start) {
    return R"(is struck at a later spot, which has no PDE. Give its reference=, or leave out method="pde".)";
  }
  const auto* touch = contract.as<Touch>();
  const auto* barrier = contract.as<Barrier>();
  if ((touch != nullptr && touch->foreign && touch->pay_at_hit) ||
      (barrier != nullptr && barrier->foreign && barrier->rebate != 0 && !barrier->knock_in)) {
    return R"(pays a foreign amount at the hit, which has no PDE. Leave out method="pde".)";
  }
  return "";
}

bool by_paths(const Outline& contract, Method method) {
  if (contract.exercise != nullptr) return false;
  if (method == Method::automatic &&
      (!pde_obstacle(contract).empty() || count_dates(contract) > most_automatic_dates)) {
    return true;
  }
  return method == Method::monte_carlo || is_settled(contract);
}

Laws laws_of(const Model& model) {
  const auto kept = std::make_shared<KeptLaws>(model);
  return
      [=](int level, double time, const Execution& execution) { return marginal_of(kept->at(level, time, execution)); };
}

double on_own_meshes(const Model& model, const Outline& contract, const Laws& laws, const Execution& execution) {
  const PdePrice price(model, contract, laws, execution);
  return price.delay() * price.at(1);
}

std::array<double, 2> on_two_meshes(const Model& model, const Outline& contract, bool quick, const Laws& laws,
                                    const Execution& execution) {
  const PdePrice price(model, contract, laws, execution);
  const auto [low, high] = price.bounds();
  const int first = price.coarse_level(quick);
  double coarse = 0, fine = price.at(first);
  for (const int level : {2 * first, 4 * first}) {
    coarse = fine, fine = price.at(level);
    const double gap = fine - coarse, slack = negligible * (high - low);
    const double limit = fine + gap / 3, inside = std::min(std::max(limit, low), high);
    if (std::abs(gap) <= apart * std::abs(limit) + slack && std::abs(limit - inside) <= slack) {
      // A limit just beyond a bound is nearer to the truth on that bound, and its excess counts as an error.
      const double error = std::copysign(std::max(std::abs(gap) / 3, std::abs(limit - inside)), gap);
      return {price.delay() * (inside - 4 * error), price.delay() * (inside - error)};
    }
  }
  throw std::invalid_argument(
      "the PDE does not settle on its price: its two finest meshes give " + text(coarse) + " and " + text(fine) +
      ", and it must lie from " + text(low) + " to " + text(high) +
      R"(. Leave out method="pde" to simulate, or calibrate with a higher Options(resolution=).)");
}

}  // namespace msb
