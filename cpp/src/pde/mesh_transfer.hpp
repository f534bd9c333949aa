// The change from one mesh to the next.
#pragma once

#include <utility>
#include <vector>

#include "pde/event.hpp"
#include "pde/fields.hpp"

namespace msb {

/// Cubic interpolation in S, the factors and accumulated variance, which keeps the total mass and the mean of S
/// exactly. The later mesh may forget some or all of the path's state. With `keeps_layers`, an event just before has
/// already given the mass the later mesh's layers.
class MeshTransfer final : public Event {
 public:
  MeshTransfer(const Mesh& earlier, const Mesh& later, bool keeps_layers = false);

  template <class T>
  Field<T> masses(Field<T> mass, const Execution& execution) const {
    for (const auto& [axis, map] : maps_) mass = resampled(mass, axis, map, true, execution);
    return mass;
  }

  template <class T>
  Field<T> values(Field<T> field, const Execution& execution) const {
    for (auto step = maps_.rbegin(); step != maps_.rend(); ++step) {
      field = resampled(field, step->first, step->second, false, execution);
    }
    return field;
  }

  Field<float> forward(Field<float> mass, const Execution& execution) const override {
    return masses(std::move(mass), execution);
  }

  Field<float> expectation(Field<float> field, const Execution& execution) const override {
    return values(std::move(field), execution);
  }

  std::shared_ptr<const Event> optimise(Field<double>& value, const double*, Field<float>,
                                        const Execution& execution) const override {
    value = values(std::move(value), execution);
    return shared_from_this();
  }

 private:
  std::vector<std::pair<Along, Interpolation>> maps_;
};

}  // namespace msb
