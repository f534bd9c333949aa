// The worst, the best, a weighted sum or a product of a basket's performances, as paths that any claim can read.
#pragma once

#include "pricing/assets.hpp"

namespace msb {

/// The members that a payoff reads. Throws std::invalid_argument unless the basket has them.
std::vector<int> members_of(const Basket& basket, const BasketPayoff& payoff);
/// The last time at which a payoff reads them. Throws std::invalid_argument if it makes no sense.
double last_date(const Basket& basket, const BasketPayoff& payoff);

/// What all threads share.
struct Aggregate {
  Aggregate(const Basket& basket, const BasketPayoff& payoff);

  bool same_as(const Aggregate& other) const noexcept;
  /// From the members' spots, [member][block_paths].
  void combine(const double* spots, int paths, double* out) const noexcept;
  /// The payoff on this aggregate, with its levels raised by the `lift`.
  Payoff lifted(const Payoff& payoff) const;

  BasketPayoff::Of of;
  /// [asset]: the member that stands for it, and 1 over its reference. The weights of a ranked sum are by rank.
  std::vector<int> members;
  std::vector<double> scales, weights;
  /// Claims work on positive spots. So a sum with negative weights has this added, if its payoff allows.
  double lift = 0;
  /// A model with the aggregate's first value as its spot and all its forwards, on which claims are set up.
  Model stand_in;
  /// As kernels::Blend has them.
  std::vector<float> offsets, blend_weights, correlations;
  /// Whether any claim needs it at every step, and not only at its dates.
  bool followed = false;

 private:
  Model stand_in_for(const Basket& basket, const BasketPayoff& payoff);
};

/// One thread's block of an aggregate's paths, which has no factor.
class AggregatePaths {
 public:
  explicit AggregatePaths(const Aggregate& aggregate);

  void start() noexcept;
  /// Moves on to where the members' `ends` are, as kernels::Ends has written them: by a step, or else at once.
  enum class Move { step, jump, drop };
  void follow(const kernels::Table& table, const float* ends, Move move) noexcept;

  kernels::PathBlock block{};

 private:
  const Aggregate* aggregate_;
  Buffer<float> storage_;
};

}  // namespace msb
