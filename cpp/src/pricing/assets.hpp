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

  /// One for each asset. A variant has that of its asset.
  std::vector<SamplingPlan> plans(const PricingOptions& options) const;

  /// Null for one model.
  const Basket* basket = nullptr;
  /// Each has an entry for each member: the assets, and then their variants.
  std::vector<const Model*> models;
  std::deque<Schedule> schedules;
};

/// One thread's block of paths of each member.
class AssetPaths {
 public:
  /// With a `scored` asset, only that one moves, and any on whose vols it depends.
  AssetPaths(const kernels::Table& table, const Assets& assets, const std::vector<SamplingPlan>& plans,
             int scored = -1);

  void start(std::uint64_t first_path, int paths) noexcept;
  /// These three make the step with this number, in turn. The last says whether any asset has met a jump or an ex-date.
  void draw(int number) noexcept;
  void advance(int number) noexcept;
  bool cross(int number, const DrawScores* scores = nullptr) noexcept;
  /// The Poisson jumps just before or `after` `advance`. It says whether any asset has them.
  bool leap(int number, bool after, const DrawScores* scores = nullptr) noexcept;

  /// The scored asset's block, or else the first's, with the normals of the step that has been drawn. In place of the
  /// factors' own, it has the derivatives of the log density of all assets' in their means, which scores need.
  kernels::PathBlock drawn() const noexcept;

  std::vector<PathWorker> workers;

 private:
  /// The normals of one member for a step, or those of `drawn`.
  struct Noise {
    int asset, member;
    /// As Basket::Variant has them. With none, the normals are the asset's.
    std::vector<double> spot_row, factor_row;
    /// The two independent normals and the third, if it has rows; and z and w.
    Buffer<float> own{3 * kernels::block_paths}, mixed{2 * kernels::block_paths};
    const float *normals = nullptr, *third = nullptr;
  };
  void find_pushes(int number) noexcept;

  const kernels::Table* table_;
  const Assets* assets_;
  int scored_;
  bool has_third_ = false;
  std::vector<int> moving_;
  std::vector<Sampler> samplers_;
  std::vector<Noise> noises_;
  /// [asset]: the step's normals.
  std::vector<float*> free_, thirds_;
  /// With an exchange: the vols of one asset, and [asset][path] the means of the spots' normals.
  Buffer<double> vols_;
  Buffer<float> pushes_;
};

}  // namespace msb
