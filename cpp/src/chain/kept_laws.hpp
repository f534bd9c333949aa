// A model's laws at any times, from forward solves whose results at the ends of the spans are kept.
#pragma once

#include <map>
#include <mutex>

#include "msb/density.hpp"

namespace msb {

/// The probability at each node of ln(S / F); with cash dividends, of x as Model::spot takes it.
struct Marginal {
  std::vector<double> x, mass;
};

Marginal marginal_of(const Density& law);

/// Threads may share it.
class KeptLaws {
 public:
  explicit KeptLaws(Model model) : model_(std::move(model)) {}

  /// After any jump at that time, with every step and cell of the model's meshes cut into `level`.
  Density at(int level, double time, const Execution& execution);

 private:
  Model model_;
  std::mutex lock_;
  std::map<int, std::vector<Density>> ends_;
};

}  // namespace msb
