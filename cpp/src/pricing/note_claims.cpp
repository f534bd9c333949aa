// Claims that pay on many dates and may end early: autocallables, target redemption forwards and accumulators.
#include "math/sequences.hpp"
#include "pricing/claim_parts.hpp"

namespace msb {
namespace {

using namespace payoffs;

/// For each of the `dates`, its number among the `times`, or -1.
std::vector<int> numbers_among(const std::vector<double>& dates, const std::vector<double>& times) {
  std::vector<int> found(dates.size(), -1);
  for (int k = 0; k < count(times); ++k)
    found[std::lower_bound(dates.begin(), dates.end(), times[k]) - dates.begin()] = k;
  return found;
}

/// The ledger's `first` is 1 once the note has been called, its `second` holds the coupons missed, and its `alive` is
/// the chance of no knock-in.
void observe(const Autocallable& terms, int k, double discount, const double* spots, const Ledger& ledger) {
  const double coupon = terms.coupons.empty() ? terms.coupon : terms.coupons[k];
  const double coupon_level = terms.coupon_levels.empty() ? terms.coupon_level : terms.coupon_levels[k];
  const bool last = k + 1 == count(terms.times), at_maturity = terms.knock_in == Autocallable::KnockIn::maturity;
  double *called = ledger.first, *missed = ledger.second;
  each_path([&](int p) {
    if (called[p] != 0) return;
    const double level = spots[p] / terms.reference;
    const bool earns = level >= coupon_level;
    double paid = earns ? coupon + missed[p] : 0;
    missed[p] = earns || !terms.memory ? 0 : missed[p] + coupon;
    called[p] = level >= terms.call_levels[k] ? 1 : 0;
    if (called[p] != 0) {
      paid += 1;
    } else if (last) {
      const double knocked_in = at_maturity ? double(level < terms.protection) : 1 - ledger.alive[p];
      paid += 1 - knocked_in * gain(level / terms.strike, 1, false);
    }
    ledger.value[p] += discount * paid;
  });
}

}  // namespace

Claim claim(const Model& model, const Autocallable& terms) {
  using KnockIn = Autocallable::KnockIn;
  const std::vector<double> looks = terms.knock_in == KnockIn::continuous ? std::vector{0.0} : terms.knock_in_times;
  const std::vector<double> dates = sorted_union(terms.times, looks);
  const std::vector<int> observations = numbers_among(dates, terms.times), look_numbers = numbers_among(dates, looks);
  const auto discounts = mapped(terms.payment_times.empty() ? terms.times : terms.payment_times, model.discount());
  const double barrier = terms.protection * terms.reference;
  Claim made{dates, [=](const Fixing& at, const Ledger& ledger) {
               if (at.number == 0) {
                 std::fill_n(ledger.alive, block_paths, terms.knock_in == KnockIn::seen ? 0.0F : 1.0F);
                 std::fill_n(ledger.second, block_paths, terms.memory ? terms.missed : 0);
               }
               if (look_numbers[at.number] >= 0) knock_out(at, barrier, unlimited, ledger);
               if (const int k = observations[at.number]; k >= 0) observe(terms, k, discounts[k], at.spot, ledger);
             }};
  if (terms.knock_in == KnockIn::continuous && barrier > 0) made.watch = watch_corridor(model, barrier, unlimited);
  return made;
}

Claim claim(const Model&, const TargetRedemption& terms) {
  using Last = TargetRedemption::Last;
  return {terms.times, [terms](const Fixing& at, const Ledger& ledger) {
            double* accrued = ledger.first;
            if (at.number == 0) std::fill_n(accrued, block_paths, terms.accrued);
            const double sign = terms.is_call ? 1 : -1, losing = terms.knock_in.value_or(terms.strike);
            pay(at, ledger, [&](int p) {
              const double result = sign * (at.spot[p] - terms.strike), left = terms.target - accrued[p];
              if (left <= 0) return 0.0;
              if (result <= 0) return sign * (at.spot[p] - losing) <= 0 ? terms.leverage * result : 0.0;
              const double unit = terms.foreign ? at.spot[p] : 1;
              accrued[p] += result / unit;
              if (accrued[p] < terms.target || terms.last == Last::full) return result;
              return terms.last == Last::capped ? left * unit : 0.0;
            });
          }};
}

Claim claim(const Model& model, const Accumulator& terms) {
  const double lower = terms.is_call ? 0 : terms.barrier, upper = terms.is_call ? terms.barrier : unlimited;
  const std::vector<double> dates = terms.continuous ? sorted_union(terms.times, {0.0}) : terms.times;
  Claim made{dates, [=, fixings = numbers_among(dates, terms.times)](const Fixing& at, const Ledger& ledger) {
               if (at.number == 0) std::fill_n(ledger.alive, block_paths, 1.0F);
               knock_out(at, lower, upper, ledger);
               const int k = fixings[at.number];
               if (k < 0) return;
               pay(at, ledger, [&](int p) {
                 const double result = (terms.is_call ? 1 : -1) * (at.spot[p] - terms.strike);
                 return (k < terms.guaranteed ? 1 : ledger.alive[p]) * (result < 0 ? terms.leverage : 1) * result;
               });
             }};
  if (terms.continuous) made.watch = watch_corridor(model, lower, upper);
  return made;
}

}  // namespace msb
