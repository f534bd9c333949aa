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

/// The ledger's `first` is the reference, with a minus sign once the note has been called. Its `second` holds the
/// coupons missed, and its `alive` is the chance of no knock-in.
void observe(const Autocallable& terms, int k, double discount, const double* spots, const Ledger& ledger) {
  const double coupon = terms.coupons.empty() ? terms.coupon : terms.coupons[k];
  const double coupon_level = terms.coupon_levels.empty() ? terms.coupon_level : terms.coupon_levels[k];
  const bool last = k + 1 == count(terms.times), at_maturity = terms.knock_in == Autocallable::KnockIn::maturity;
  double *reference = ledger.first, *missed = ledger.second;
  each_path([&](int p) {
    if (reference[p] < 0) return;
    const double level = spots[p] / reference[p];
    const bool called = level >= terms.call_levels[k], earns = called || level >= coupon_level;
    double paid = earns ? coupon + missed[p] : 0;
    missed[p] = earns || !terms.memory ? 0 : missed[p] + coupon;
    if (called) {
      paid += 1;
      reference[p] = -reference[p];
    } else if (last) {
      const double knocked_in = at_maturity ? double(level < terms.protection) : 1 - ledger.alive[p];
      paid += 1 - knocked_in * gain(level / terms.strike, 1, false);
    }
    ledger.value[p] += discount * paid;
  });
}

/// As `knock_out`, with each path's barrier a share of its own reference.
void knock_in(const Fixing& at, double protection, const Ledger& ledger) {
  each_path([&](int p) {
    if (static_cast<float>(at.spot[p]) <= static_cast<float>(protection * std::abs(ledger.first[p])))
      ledger.alive[p] = 0;
  });
}

/// The same all the time. The kernel has one barrier for all paths, so each path is moved by the gap to its own.
Claim::Watch watch_own_barriers(const Model& model, const Autocallable& terms) {
  const double spot = model.forward()(0), share = terms.protection / spot, common = terms.reference;
  return [=, watch = watch_corridor(model, terms.protection * common, unlimited)](
             auto& table, auto& step, auto& block, float discount, const Ledger& ledger) {
    const auto above_escrow = [&](double reference) { return std::max(share * reference - step.escrow, 1e-30); };
    alignas(64) float x[block_paths], previous_x[block_paths];
    each_path([&](int p) {
      const float gap = std::log(static_cast<float>(above_escrow(common) / above_escrow(std::abs(ledger.first[p]))));
      x[p] = block.x[p] + gap, previous_x[p] = block.previous_x[p] + gap;
    });
    kernels::PathBlock moved = block;
    moved.x = x, moved.previous_x = previous_x;
    watch(table, step, moved, discount, ledger);
  };
}

}  // namespace

Claim claim(const Model& model, const Autocallable& terms) {
  using KnockIn = Autocallable::KnockIn;
  const bool continuous = terms.knock_in == KnockIn::continuous;
  const std::vector<double> looks = continuous ? std::vector{terms.start} : terms.knock_in_times;
  std::vector<double> dates = sorted_union(terms.times, looks);
  if (terms.struck_at_start) dates = sorted_union(dates, {terms.start});
  const std::vector<int> observations = numbers_among(dates, terms.times), look_numbers = numbers_among(dates, looks);
  const auto discounts = mapped(terms.payment_times, model.discount());
  const double barrier = terms.protection * terms.reference;
  Claim made{dates, [=](const Fixing& at, const Ledger& ledger) {
               if (at.number == 0) {
                 std::fill_n(ledger.alive, block_paths, terms.knock_in == KnockIn::seen ? 0.0F : 1.0F);
                 std::fill_n(ledger.second, block_paths, terms.memory ? terms.missed : 0);
                 each_path([&](int p) { ledger.first[p] = terms.struck_at_start ? at.spot[p] : terms.reference; });
               }
               if (look_numbers[at.number] >= 0) knock_in(at, terms.protection, ledger);
               const int k = observations[at.number];
               if (k >= 0) observe(terms, k, discounts.empty() ? at.discount : discounts[k], at.spot, ledger);
             }};
  if (!continuous || barrier == 0) return made;
  made.watch = terms.struck_at_start ? watch_own_barriers(model, terms) : watch_corridor(model, barrier, unlimited);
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
  const std::vector<double> dates = terms.continuous ? sorted_union(terms.times, {terms.start}) : terms.times;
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
