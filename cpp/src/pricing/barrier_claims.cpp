// Claims on how far the spot has been: barriers, touches and lookbacks.
#include <utility>

#include "pricing/claim_parts.hpp"

namespace msb {
namespace {

using namespace payoffs;

/// The dates of a payoff that looks at the spot at `times`, and is paid at `expiry`.
std::vector<double> monitored(std::vector<double> times, double expiry) {
  if (times.back() < expiry) times.push_back(expiry);
  return times;
}

float log_level(const Model& model, double spot) { return static_cast<float>(std::log(spot / model.forward()(0))); }

/// The corridor of ln(S / S0) as one of ln((S - D) / S0). A level that the escrow alone passes lies below every path.
kernels::Corridor above_escrow(kernels::Corridor corridor, float escrow) {
  if (escrow == 0) return corridor;
  for (float* level : {&corridor.lower, &corridor.upper}) {
    *level = static_cast<float>(std::log(std::max(std::exp(double{*level}) - escrow, 1e-30)));
  }
  return corridor;
}

/// Moves what the latest hits pay to the ledger's `first`, as units of the underlying at spot(path).
template <class Spot>
void pay_hits_in_kind(const Ledger& ledger, const Spot& spot) {
  each_path([&](int p) {
    if (ledger.hit[p] != 0) ledger.first[p] += std::exchange(ledger.hit[p], 0.0F) * spot(p);
  });
}

/// The spot is a martingale less its carry, so where it ends a step stands for where it hit within it.
Claim::Watch watch_in_kind(const Model& model, const Claim::Watch& watch) {
  return [watch, spot = model.forward()(0)](auto& table, auto& step, auto& block, float discount, auto& ledger) {
    watch(table, step, block, discount, ledger);
    const float shift = (step.shift_before + step.shift_after) / 2;
    pay_hits_in_kind(ledger, [&](int p) { return spot * (std::exp(double{block.x[p] + shift}) + step.escrow); });
  };
}

/// At the expiry each path is worth settle(spot, discount, alive, hit), in the terms of `knock_out`.
template <class Terms, class Settle>
Claim corridor_claim(const Model& model, const Terms& terms, const Settle& settle) {
  const bool continuous = terms.times.empty();
  const double end = std::min(terms.end, terms.expiry);
  const int looks = continuous ? 1 : static_cast<int>(terms.times.size());
  Claim made{monitored(continuous ? std::vector{terms.start, end} : terms.times, terms.expiry),
             [=](const Fixing& at, const Ledger& ledger) {
               if (at.number == 0) std::fill_n(ledger.alive, block_paths, 1.0F);
               if (at.number < looks) knock_out(at, terms.lower, terms.upper, ledger);
               if (terms.foreign) pay_hits_in_kind(ledger, [&](int p) { return at.spot[p]; });
               if (!at.last) return;
               each_path([&](int p) {
                 const double hit = terms.foreign ? ledger.first[p] : ledger.hit[p];
                 ledger.value[p] = settle(at.spot[p], at.discount, ledger.alive[p], hit);
               });
             }};
  if (terms.start <= 0 && end == terms.expiry && end > 0 && !terms.foreign) {
    const double last = model.discount()(terms.expiry), midway = model.discount()(terms.expiry / 2);
    made.knockout = {log_level(model, terms.lower), log_level(model, terms.upper), continuous ? 0 : looks,
                     [=](double spot) { return settle(spot, last, 1, 0) - settle(spot, last, 0, midway); }};
  }
  if (!continuous) return made;
  made.watch = watch_corridor(model, terms.lower, terms.upper);
  if (terms.foreign) made.watch = watch_in_kind(model, made.watch);
  made.watch_until = end;
  return made;
}

}  // namespace

void knock_out(const Fixing& at, double lower, double upper, const Ledger& ledger) {
  const auto low = static_cast<float>(lower), high = static_cast<float>(upper);
  each_path([=, spots = at.spot, discount = static_cast<float>(at.discount)](int p) {
    const auto spot = static_cast<float>(spots[p]);
    const float before = ledger.alive[p], short_of_upper = spot < high ? before : 0;
    const float after = spot > low ? short_of_upper : 0;
    ledger.alive[p] = after;
    ledger.hit[p] += discount * (before - after);
  });
}

Claim::Watch watch_corridor(const Model& model, double lower, double upper) {
  const kernels::Corridor corridor{log_level(model, lower), log_level(model, upper), lower > 0, upper < unlimited};
  return [corridor](auto& table, auto& step, auto& block, float discount, const Ledger& ledger) {
    table.pricing.survive(step, block, above_escrow(corridor, step.escrow), discount, ledger.alive, ledger.hit);
  };
}

Claim claim(const Model& model, const Barrier& terms) {
  return corridor_claim(model, terms, [terms](double spot, double discount, double alive, double hit) {
    const double vanilla = gain(spot, terms.strike, terms.is_call);
    if (terms.knock_in) return discount * ((1 - alive) * vanilla + alive * terms.rebate * (terms.foreign ? spot : 1));
    return discount * alive * vanilla + hit * terms.rebate;
  });
}

Claim claim(const Model& model, const Touch& terms) {
  return corridor_claim(model, terms, [terms](double spot, double discount, double alive, double hit) {
    return terms.pay_at_hit ? hit : discount * (terms.no_touch ? alive : 1 - alive) * (terms.foreign ? spot : 1);
  });
}

Claim claim(const Model& model, const Lookback& terms) {
  // The ledger holds the largest sign * spot at the dates, and the largest sign * ln(S / S0) between them.
  const double sign = terms.is_call == terms.strike.has_value() ? 1 : -1, spot = model.forward()(0);
  const int looks = std::max(static_cast<int>(terms.times.size()), 1);
  Claim made{monitored(terms.times.empty() ? std::vector{terms.start} : terms.times, terms.expiry),
             [=](const Fixing& at, const Ledger& ledger) {
               double* best = ledger.first;
               if (at.number == 0) std::fill_n(best, block_paths, terms.extreme ? sign * *terms.extreme : -unlimited);
               if (at.number == 0) std::fill_n(ledger.hit, block_paths, -std::numeric_limits<float>::infinity());
               if (at.number < looks) each_path([&](int p) { best[p] = std::max(best[p], sign * at.spot[p]); });
               if (!at.last) return;
               pay(at, ledger, [&](int p) {
                 const double between = terms.times.empty() ? sign * spot * std::exp(sign * ledger.hit[p]) : best[p];
                 return std::max(std::max(best[p], between) - sign * terms.strike.value_or(at.spot[p]), 0.0);
               });
             }};
  if (!terms.times.empty()) return made;
  made.needs_uniforms = true;
  made.watch = [sign](auto& table, auto& step, auto& block, float, const Ledger& ledger) {
    table.pricing.stretch(step, block, static_cast<float>(sign), ledger.hit);
  };
  return made;
}

}  // namespace msb
