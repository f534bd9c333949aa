#include "pricing/claim.hpp"

#include "math/sequences.hpp"

namespace msb {
namespace {

using namespace payoffs;
using kernels::block_paths;

double gain(double level, double strike, bool is_call) {
  return std::max(is_call ? level - strike : strike - level, 0.0);
}

template <class Body>
void each_path(const Body& body) {
  for (int p = 0; p < block_paths; ++p) body(p);
}

/// Pays amount(path) at the fixing.
template <class Amount>
void pay(const Fixing& at, const Ledger& ledger, const Amount& amount) {
  each_path([&, discount = at.discount](int p) { ledger.value[p] += discount * amount(p); });
}

/// The dates of a payoff that looks at the spot at `times`, or all the time from 0, and is paid at `expiry`.
std::vector<double> monitored(std::vector<double> times, double expiry) {
  if (times.empty()) times.push_back(0);
  if (times.back() < expiry) times.push_back(expiry);
  return times;
}

/// ln S at a claim's dates. Without an escrow it needs no logarithm.
class LogSpots {
 public:
  LogSpots(const Model& model, const std::vector<double>& times)
      : has_escrow_(model.escrow(0) > 0),
        log_forwards_(mapped(times, [&](double time) { return std::log(model.forward()(time)); })) {}

  double operator()(const Fixing& at, int p) const {
    return has_escrow_ ? std::log(at.spot[p]) : at.block->x[p] + log_forwards_[at.number];
  }

 private:
  bool has_escrow_;
  std::vector<double> log_forwards_;
};

/// The corridor of ln(S / S0) as one of ln((S - D) / S0). A level that the escrow alone passes lies below every path.
kernels::Corridor above_escrow(kernels::Corridor corridor, float escrow) {
  if (escrow == 0) return corridor;
  for (float* level : {&corridor.lower, &corridor.upper}) {
    *level = static_cast<float>(std::log(std::max(std::exp(double{*level}) - escrow, 1e-30)));
  }
  return corridor;
}

Claim claim(const Model&, const Vanilla& terms) {
  return {{terms.expiry}, [terms](const Fixing& at, const Ledger& ledger) {
            pay(at, ledger, [=](int p) { return gain(at.spot[p], terms.strike, terms.is_call); });
          }};
}

Claim claim(const Model&, const Digital& terms) {
  return {{terms.expiry}, [terms](const Fixing& at, const Ledger& ledger) {
            pay(at, ledger, [=](int p) { return (at.spot[p] > terms.strike) == terms.is_call ? 1.0 : 0.0; });
          }};
}

Claim claim(const Model&, const ForwardStart& terms) {
  return {{terms.start, terms.expiry}, [terms](const Fixing& at, const Ledger& ledger) {
            if (!at.last) return each_path([&](int p) { ledger.first[p] = at.spot[p]; });
            pay(at, ledger, [=](int p) {
              const double start = ledger.first[p];
              return gain(at.spot[p], terms.moneyness * start, terms.is_call) / (terms.relative ? start : 1);
            });
          }};
}

Claim claim(const Model&, const Cliquet& terms) {
  return {terms.times, [terms](const Fixing& at, const Ledger& ledger) {
            double *previous = ledger.first, *sum = ledger.second;
            if (at.number > 0) {
              each_path([&](int p) {
                sum[p] += std::clamp(at.spot[p] / previous[p] - 1, terms.local_floor, terms.local_cap);
              });
            }
            std::copy_n(at.spot, block_paths, previous);
            if (!at.last) return;
            pay(at, ledger, [&](int p) { return std::clamp(sum[p], terms.global_floor, terms.global_cap); });
          }};
}

Claim claim(const Model& model, const Asian& terms) {
  double known = 0;
  for (const double fixing : terms.past) known += terms.geometric ? std::log(fixing) : fixing;
  return {terms.times, [terms, known, logs = LogSpots(model, terms.times)](const Fixing& at, const Ledger& ledger) {
            double* sum = ledger.first;
            each_path([&](int p) { sum[p] += terms.geometric ? logs(at, p) : at.spot[p]; });
            if (!at.last) return;
            pay(at, ledger, [&](int p) {
              const double mean = (known + sum[p]) / static_cast<double>(terms.times.size() + terms.past.size());
              return gain(terms.geometric ? std::exp(mean) : mean, terms.strike, terms.is_call);
            });
          }};
}

void knock_out(const Fixing& at, float lower, float upper, const Ledger& ledger) {
  each_path([=, spots = at.spot, discount = static_cast<float>(at.discount)](int p) {
    const auto spot = static_cast<float>(spots[p]);
    const float before = ledger.alive[p], short_of_upper = spot < upper ? before : 0,
                after = spot > lower ? short_of_upper : 0;
    ledger.alive[p] = after;
    ledger.hit[p] += discount * (before - after);
  });
}

/// Keeps in the ledger the chance of not having left the corridor, and the value of 1 paid on leaving it. At the
/// expiry each path is worth settle(spot, discount, alive, hit).
template <class Terms, class Settle>
Claim corridor_claim(const Model& model, const Terms& terms, const Settle& settle) {
  const int looks = std::max(static_cast<int>(terms.times.size()), 1);
  Claim made{
      monitored(terms.times, terms.expiry),
      [looks, settle, lower = terms.lower, upper = terms.upper](const Fixing& at, const Ledger& ledger) {
        if (at.number == 0) std::fill_n(ledger.alive, block_paths, 1.0F);
        if (at.number < looks) knock_out(at, float(lower), float(upper), ledger);
        if (!at.last) return;
        each_path([&](int p) { ledger.value[p] = settle(at.spot[p], at.discount, ledger.alive[p], ledger.hit[p]); });
      }};
  const auto level = [&](double spot) { return static_cast<float>(std::log(spot / model.forward()(0))); };
  const double last = model.discount()(terms.expiry), midway = model.discount()(terms.expiry / 2);
  made.knockout = {level(terms.lower), level(terms.upper), static_cast<int>(terms.times.size()),
                   [=](double spot) { return settle(spot, last, 1, 0) - settle(spot, last, 0, midway); }};
  if (!terms.times.empty()) return made;
  const kernels::Corridor corridor{level(terms.lower), level(terms.upper), terms.lower > 0, terms.upper < unlimited};
  made.watch = [corridor](auto& table, auto& step, auto& block, float discount, const Ledger& ledger) {
    table.pricing.survive(step, block, above_escrow(corridor, step.escrow), discount, ledger.alive, ledger.hit);
  };
  return made;
}

Claim claim(const Model& model, const Barrier& terms) {
  return corridor_claim(model, terms, [terms](double spot, double discount, double alive, double hit) {
    const double vanilla = gain(spot, terms.strike, terms.is_call);
    if (terms.knock_in) return discount * ((1 - alive) * vanilla + alive * terms.rebate);
    return discount * alive * vanilla + hit * terms.rebate;
  });
}

Claim claim(const Model& model, const Touch& terms) {
  return corridor_claim(model, terms, [terms](double, double discount, double alive, double hit) {
    return terms.pay_at_hit ? hit : discount * (terms.no_touch ? alive : 1 - alive);
  });
}

Claim claim(const Model& model, const Lookback& terms) {
  // The ledger holds the largest sign * spot at the dates, and the largest sign * ln(S / S0) between them.
  const double sign = terms.is_call == terms.strike.has_value() ? 1 : -1, spot = model.forward()(0);
  const int looks = std::max(static_cast<int>(terms.times.size()), 1);
  Claim made{monitored(terms.times, terms.expiry), [=](const Fixing& at, const Ledger& ledger) {
               double* best = ledger.first;
               if (at.number == 0) std::fill_n(best, block_paths, terms.extreme ? sign * *terms.extreme : -unlimited);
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

Claim claim(const Model&, const Autocallable& terms) {
  return {terms.times, [terms](const Fixing& at, const Ledger& ledger) {
            double *called = ledger.first, *missed = ledger.second;
            pay(at, ledger, [&](int p) {
              if (called[p] != 0) return 0.0;
              const double level = at.spot[p] / terms.reference;
              const bool earns = level >= terms.coupon_level;
              const double coupons = earns ? terms.coupon * (1 + missed[p]) : 0;
              missed[p] = earns || !terms.memory ? 0 : missed[p] + 1;
              called[p] = level >= terms.call_levels[at.number] ? 1 : 0;
              if (called[p] != 0 || !at.last) return coupons + called[p];
              return coupons + (level < terms.protection ? level : 1);
            });
          }};
}

Claim claim(const Model& model, const Realised& terms) {
  const bool discrete = !terms.times.empty();
  const LogSpots logs(model, terms.times);
  const double dropped = terms.dividend_adjusted ? 1 : 0;
  return {discrete ? terms.times : std::vector{terms.start, terms.expiry}, [=](const Fixing& at, const Ledger& ledger) {
            double *previous = ledger.first, *sum = ledger.second;
            each_path([&](int p) {
              const double now = discrete ? logs(at, p) - dropped * at.block->drops[p]
                                          : at.block->variance[p] + (1 - dropped) * at.block->squared_drops[p];
              const double change = at.number > 0 ? now - previous[p] : 0;
              sum[p] += discrete ? change * change : change;
              previous[p] = now;
            });
            if (!at.last) return;
            pay(at, ledger, [&](int p) {
              const double variance = sum[p] / (terms.expiry - terms.start);
              const double level = std::min(terms.on_vol ? std::sqrt(variance) : variance, terms.cap);
              if (terms.kind == Realised::Kind::swap) return level - terms.strike;
              return gain(level, terms.strike, terms.kind == Realised::Kind::call);
            });
          }};
}

Claim claim(const Model& model, const VixFuture& terms) {
  return {{model.vix(terms.expiry).time}, [](const Fixing& at, const Ledger& ledger) {
            each_path([&](int p) { ledger.value[p] += at.block->vix[p]; });
          }};
}

Claim claim(const Model& model, const VixOption& terms) {
  return {{model.vix(terms.expiry).time}, [terms](const Fixing& at, const Ledger& ledger) {
            pay(at, ledger, [&](int p) { return gain(at.block->vix[p], terms.strike, terms.is_call); });
          }};
}

Claim claim(const Model& model, const Custom& terms) {
  return {Recorder(model, terms.times, terms.vix_until()).stops, nullptr, nullptr, terms.maximum};
}

}  // namespace

Claim claim_for(const Model& model, const Payoff& payoff) {
  check(model, payoff);
  return std::visit([&](const auto& terms) { return claim(model, terms); }, payoff);
}

}  // namespace msb
