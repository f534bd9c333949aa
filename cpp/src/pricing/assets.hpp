// One model, or those of a basket, making the same steps.
#pragma once

#include <deque>

#include "math/sequences.hpp"
#include "msb/basket.hpp"
#include "pricing/sampler.hpp"

namespace msb {

/// Which of its running extremes each path must keep.
struct Extremes {
  bool maximum = false, minimum = false;
};

/// What all threads share.
struct Assets {
  Assets(const Model& model, const std::vector<double>& stops, const SimulationOptions& options, Extremes extremes);
  Assets(const Basket& given, const std::vector<double>& stops, SimulationOptions options, Extremes extremes);

  /// One for each asset.
  std::vector<SamplingPlan> plans(const PricingOptions& options) const;

  /// Null for one model.
  const Basket* basket = nullptr;
  std::vector<const Model*> models;
  std::deque<Schedule> schedules;
};

/// One thread's block of paths of each asset.
class AssetPaths {
 public:
  AssetPaths(const kernels::Table& table, const Assets& assets, const std::vector<SamplingPlan>& plans);

  void start(std::uint64_t first_path, int paths) noexcept;
  /// These three make the step with this number, in turn. The first returns the first asset's z and w, and the last
  /// says whether any asset has met a jump or an ex-date.
  const float* draw(int number) noexcept;
  void advance(int number) noexcept;
  bool cross(int number) noexcept;
  /// The Poisson jumps just before or `after` `advance`. It says whether any asset has them.
  bool leap(int number, bool after) noexcept;

  std::vector<PathWorker> workers;

 private:
  const Assets* assets_;
  std::vector<Sampler> samplers_;
  std::vector<float*> free_;
  std::vector<const float*> normals_;
};

}  // namespace msb
