// What the dual needs to know of the event at the end of an interval.
#pragma once

#include "events/vix_draw.hpp"
#include "msb/dual.hpp"

namespace msb {

/// Null unless the event is the draw at an expiry of the VIX.
inline const VixDraw* draw_of(const std::shared_ptr<const Event>& event) noexcept {
  return dynamic_cast<const VixDraw*>(event.get());
}

/// The interval's mesh, with the regimes that its event leaves.
inline Mesh after_event(const Interval& interval) {
  const VixDraw* draw = draw_of(interval.event);
  return draw != nullptr ? with_regimes(interval.solver.mesh(), draw->regimes()) : interval.solver.mesh();
}

}  // namespace msb
