// The worst, the best or a weighted sum of a basket's performances, as paths that any claim can read.
#pragma once

#include "pricing/assets.hpp"

namespace msb {

/// What all threads share.
struct Aggregate {
  Aggregate(const Basket& basket, const BasketPayoff& payoff);

  bool same_as(const Aggregate& other) const noexcept { return of == other.of && scales == other.scales; }
  /// From the assets' spots, [asset][block_paths].
  void combine(const double* spots, int paths, double* out) const noexcept;

  BasketPayoff::Of of;
  /// [asset]: what its spot is multiplied by, which is its weight over its reference.
  std::vector<double> scales;
  /// A model with the aggregate's first value as its spot and all its forwards, on which claims are set up.
  Model stand_in;
  /// As kernels::Blend has them.
  std::vector<float> offsets, correlations;
  /// Whether any claim needs it at every step, and not only at its dates.
  bool followed = false;
};

/// One thread's block of an aggregate's paths, which has no factor.
class AggregatePaths {
 public:
  explicit AggregatePaths(const Aggregate& aggregate);

  void start() noexcept;
  /// Moves on to where the assets' `ends` are, as kernels::Ends has written them: by a step, or else at once.
  enum class Move { step, jump, drop };
  void follow(const kernels::Table& table, const float* ends, Move move) noexcept;

  kernels::PathBlock block{};

 private:
  const Aggregate* aggregate_;
  Buffer<float> storage_;
};

}  // namespace msb
