// What the dual needs to know of the event at the end of an interval.
#pragma once

#include "events/spot_jump.hpp"
#include "events/vix_draw.hpp"
#include "msb/dual.hpp"

namespace msb {

/// Null unless the event is the draw at an expiry of the VIX.
inline const VixDraw* draw_of(const std::shared_ptr<const Event>& event) noexcept {
  return dynamic_cast<const VixDraw*>(event.get());
}

/// The jump with which an interval begins, which it must have.
inline const JumpTransfer& jump_of(const Evaluation::Solved& solved) {
  const auto* jump = dynamic_cast<const JumpTransfer*>(solved.jump.get());
  require(jump != nullptr, "that interval has no jump of the dual's own");
  return *jump;
}

/// The interval's mesh, with the regimes that its event leaves.
inline Mesh after_event(const Interval& interval) {
  const VixDraw* draw = draw_of(interval.event);
  return draw != nullptr ? with_regimes(interval.solver.mesh(), draw->regimes()) : interval.solver.mesh();
}

}  // namespace msb
