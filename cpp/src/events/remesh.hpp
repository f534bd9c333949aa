// The event of a change from one mesh to the next.
#pragma once

#include <utility>

#include "events/typed_event.hpp"

namespace msb {

/// Cubic interpolation in S, the factors and accumulated variance, which keeps the total mass and the mean of S
/// exactly. The later mesh may forget some or all of the path's labels. Where it follows the spot, a dividend is the
/// change in its shift, and mass that this takes beyond a barrier crosses it as the next diffusion begins.
class Remesh final : public TypedEvent<Remesh> {
 public:
  Remesh(const Mesh& earlier, const Mesh& later);

  template <class T>
  void masses(Law<T>& law, const Execution& execution) const {
    law.mass = relayered(std::move(law.mass), layers_, true, execution);
    for (const auto& [axis, map] : maps_) law.mass = resampled(law.mass, axis, map, true, execution);
  }

  template <class T>
  void values(Values<T>& values, const Execution& execution) const {
    for (auto step = maps_.rbegin(); step != maps_.rend(); ++step) {
      values.field = resampled(values.field, step->first, step->second, false, execution);
    }
    values.field = relayered(std::move(values.field), layers_, false, execution);
  }

 private:
  LayerMap layers_;
  std::vector<std::pair<Along, Interpolation>> maps_;
};

}  // namespace msb
