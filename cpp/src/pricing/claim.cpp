#include "pricing/claim.hpp"

#include "chain/vix.hpp"
#include "math/sequences.hpp"
#include "pricing/claim_parts.hpp"

namespace msb {
namespace {

using namespace payoffs;
using msb::claim;

/// ln S at a claim's dates. Without an escrow it needs no logarithm. A past fixing's x is taken from today's spot.
class LogSpots {
 public:
  LogSpots(const Model& model, const std::vector<double>& times)
      : has_escrow_(model.escrow(0) > 0),
        log_forwards_(mapped(times, [&](double time) { return std::log(model.forward()(std::max(time, 0.0))); })) {}

  double operator()(const Fixing& at, int p) const {
    return has_escrow_ ? std::log(at.spot[p]) : at.block->x[p] + log_forwards_[at.number];
  }

 private:
  bool has_escrow_;
  std::vector<double> log_forwards_;
};

Claim claim(const Model&, const Vanilla& terms) {
  return {{terms.expiry}, [terms](const Fixing& at, const Ledger& ledger) {
            pay(at, ledger, [=](int p) { return gain(at.spot[p], terms.strike, terms.is_call); });
          }};
}

Claim claim(const Model&, const Digital& terms) {
  return {{terms.expiry}, [terms](const Fixing& at, const Ledger& ledger) {
            pay(at, ledger, [=](int p) {
              const double amount = terms.foreign ? at.spot[p] : 1;
              return (at.spot[p] > terms.strike) == terms.is_call ? amount : 0.0;
            });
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
  Claim made{terms.times, [terms, known, logs = LogSpots(model, terms.times)](const Fixing& at, const Ledger& ledger) {
               double* sum = ledger.first;
               each_path([&](int p) { sum[p] += terms.geometric ? logs(at, p) : at.spot[p]; });
               if (!at.last) return;
               pay(at, ledger, [&](int p) {
                 const double mean = (known + sum[p]) / static_cast<double>(terms.times.size() + terms.past.size());
                 return gain(terms.geometric ? std::exp(mean) : mean, terms.strike, terms.is_call);
               });
             }};
  made.reads_block = terms.geometric;
  return made;
}

/// The ledger's `alive` is 1 if the last spot was within the corridor.
Claim claim(const Model& model, const Realised& terms) {
  const bool discrete = !terms.times.empty();
  const LogSpots logs(model, terms.times);
  const double dropped = terms.dividend_adjusted ? 1 : 0;
  const double period = terms.period.value_or(terms.expiry - terms.start);
  Claim made{discrete ? terms.times : std::vector{terms.start, terms.expiry},
             [=](const Fixing& at, const Ledger& ledger) {
               double *previous = ledger.first, *sum = ledger.second;
               each_path([&](int p) {
                 const double now = discrete ? logs(at, p) - dropped * at.block->drops[p]
                                             : at.block->variance[p] + (1 - dropped) * at.block->squared_drops[p];
                 const double change = at.number > 0 ? now - previous[p] : 0;
                 sum[p] += discrete ? ledger.alive[p] * change * change : change;
                 previous[p] = now;
                 ledger.alive[p] = at.spot[p] >= terms.lower && at.spot[p] <= terms.upper ? 1 : 0;
               });
               if (!at.last) return;
               pay(at, ledger, [&](int p) {
                 const double variance = sum[p] / period;
                 const double level = std::min(terms.on_vol ? std::sqrt(variance) : variance, terms.cap);
                 if (terms.kind == Realised::Kind::swap) return terms.notional * (level - terms.strike);
                 return terms.notional * gain(level, terms.strike, terms.kind == Realised::Kind::call);
               });
             }};
  made.reads_block = true;
  return made;
}

/// Pays amount(VIX) at the expiry. Between the calibrated ones, the VIX is read from a table made for that time.
template <class Amount>
Claim vix_claim(const Model& model, double expiry, bool discounted, VixSurfaces* surfaces, const Amount& amount) {
  const VixTable* calibrated = calibrated_vix(model, expiry);
  std::shared_ptr<const VixSurface> table;
  if (calibrated == nullptr && surfaces != nullptr) {
    if (surfaces->count(expiry) == 0) surfaces->emplace(expiry, std::make_shared<VixSurface>(vix_at(model, expiry)));
    table = surfaces->at(expiry);
  }
  return {{calibrated != nullptr ? calibrated->time : expiry}, [=](const Fixing& at, const Ledger& ledger) {
            const kernels::PathBlock& block = *at.block;
            each_path([&](int p) {
              const double vix = table ? table->at(coordinates_on(block, p)) : block.vix[p];
              ledger.value[p] += (discounted ? at.discount : 1) * amount(vix);
            });
          }};
}

Claim claim(const Model& model, const Custom& terms) {
  Claim made{Recorder(model, terms.times, terms.vix_until()).stops, nullptr, nullptr, terms.maximum};
  made.reads_block = true;
  return made;
}

/// Without `surfaces`, only the dates of a claim on the VIX are of use.
Claim any_claim(const Model& model, const Payoff& payoff, VixSurfaces* surfaces) {
  const auto make = [&](const auto& terms) -> Claim {
    using Terms = std::decay_t<decltype(terms)>;
    if constexpr (std::is_same_v<Terms, VixFuture>) {
      return vix_claim(model, terms.expiry, false, surfaces, [](double vix) { return vix; });
    } else if constexpr (std::is_same_v<Terms, VixOption>) {
      const auto paid = [terms](double vix) { return gain(vix, terms.strike, terms.is_call); };
      return vix_claim(model, terms.expiry, true, surfaces, paid);
    } else if constexpr (std::is_same_v<Terms, Live>) {
      const Live trade = with_all_payments(terms);
      return resumed(model, any_claim(model, *trade.payoff, surfaces), trade);
    } else {
      return claim(model, terms);
    }
  };
  return std::visit(make, payoff);
}

}  // namespace

std::vector<double> dates_of(const Model& model, const Payoff& payoff) {
  check(model, payoff);
  return any_claim(model, payoff, nullptr).dates;
}

Claim claim_for(const Model& model, const Payoff& payoff, VixSurfaces& surfaces) {
  check(model, payoff);
  return any_claim(model, payoff, &surfaces);
}

}  // namespace msb
