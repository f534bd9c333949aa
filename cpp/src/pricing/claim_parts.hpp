// What the claims are made of, and those that have files of their own.
#pragma once

#include "pricing/claim.hpp"

namespace msb {

using kernels::block_paths;

inline double gain(double level, double strike, bool is_call) {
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

/// Both keep in the ledger's `alive` the chance of not having reached either level of the spot, and in its `hit` the
/// value of 1 paid on reaching one. The first looks at a fixing, and the second watches every step.
void knock_out(const Fixing& at, double lower, double upper, const Ledger& ledger);
Claim::Watch watch_corridor(const Model& model, double lower, double upper);

// barrier_claims.cpp
Claim claim(const Model& model, const payoffs::Barrier& terms);
Claim claim(const Model& model, const payoffs::Touch& terms);
Claim claim(const Model& model, const payoffs::Lookback& terms);

// note_claims.cpp
Claim claim(const Model& model, const payoffs::Autocallable& terms);
Claim claim(const Model& model, const payoffs::TargetRedemption& terms);
Claim claim(const Model& model, const payoffs::Accumulator& terms);

// live_claim.cpp
/// `whole` is the claim of the trade's payoff, from its first date on. Returns what is left of it.
Claim resumed(const Model& model, Claim whole, const payoffs::Live& trade);
/// The same trade, with a note's own payment times made those of the trade.
payoffs::Live with_all_payments(payoffs::Live trade);

}  // namespace msb
