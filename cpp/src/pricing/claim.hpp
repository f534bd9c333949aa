// A payoff as the path loop sees it. A new kind needs a struct in payoffs.hpp, a check in payoffs.cpp and a Claim.
#pragma once

#include <map>
#include <memory>

#include "msb/payoffs.hpp"
#include "paths/path_engine.hpp"

namespace msb {

struct VixSurface;

/// What one claim keeps for one block of paths. Every array starts at 0.
struct Ledger {
  double* value;  ///< the present value so far
  double *first, *second;
  float *alive, *hit;  ///< for the kernels that watch every step
};

/// A block of paths at one of a claim's dates.
struct Fixing {
  int number;
  bool last;
  double discount;
  const double* spot;
  const kernels::PathBlock* block;
};

/// What a claim loses when the spot leaves a corridor.
struct Knockout {
  /// In ln(S / S0); one may be infinite.
  double lower, upper;
  /// The spot is looked at on so many of the claim's first dates, or all the time if 0.
  int looks;
  /// Given the spot at the expiry: roughly, the present value of having stayed inside.
  std::function<double(double)> at_stake;
};

/// Its methods work on a whole block at a time.
struct Claim {
  /// They increase.
  std::vector<double> dates;
  /// Called at each date. A claim without it is a function of recorded paths.
  std::function<void(const Fixing&, const Ledger&)> fix;
  /// If set, it is called after every step from the first date on, with the discount of the step's middle, and after
  /// every jump and ex-date.
  using Watch = std::function<void(const kernels::Table&, const kernels::PathStep&, const kernels::PathBlock&,
                                   float discount, const Ledger&)>;
  Watch watch = nullptr;
  bool needs_uniforms = false;
  /// If set, the ledger's `alive` is the chance of not having been knocked out.
  std::optional<Knockout> knockout = std::nullopt;
  /// The date at which the watch ends, if that is not the last.
  double watch_until = payoffs::unlimited;
  /// Whether it reads more of a fixing than the spot.
  bool reads_block = false;
};

/// By time. Each takes a PDE solve, so the claims of a book share them.
using VixSurfaces = std::map<double, std::shared_ptr<const VixSurface>>;

Claim claim_for(const Model& model, const Payoff& payoff, VixSurfaces& surfaces);
/// The dates of that claim.
std::vector<double> dates_of(const Model& model, const Payoff& payoff);

}  // namespace msb
