// What the library's own events share.
#pragma once

#include "msb/timeline.hpp"
#include "pde/fields.hpp"

namespace msb {

/// An event that works in either precision, through the templates `masses` and `values` of `Derived`.
template <class Derived>
class TypedEvent : public Event {
 public:
  void forward(Law<double>& law, const Execution& execution) const final { self().masses(law, execution); }
  void forward_float(Law<float>& law, const Execution& execution) const final { self().masses(law, execution); }
  void backward(Values<double>& values, const Execution& execution) const final { self().values(values, execution); }
  void backward_float(Values<float>& values, const Execution& execution) const final {
    self().values(values, execution);
  }

 private:
  friend Derived;
  TypedEvent() = default;

  const Derived& self() const noexcept { return static_cast<const Derived&>(*this); }
};

/// A place on a timeline at which its owner reads or changes what is being carried. Any of the three may be empty.
struct Visit final : Event {
  std::function<void(Law<float>&)> on_law;
  std::function<void(Values<float>&)> on_tangents;
  std::function<void(Potential&)> on_potential;

  void forward(Law<double>&, const Execution&) const override {}
  void backward(Values<double>&, const Execution&) const override {}
  void forward_float(Law<float>& law, const Execution&) const override {
    if (on_law) on_law(law);
  }
  void backward_float(Values<float>& values, const Execution&) const override {
    if (on_tangents) on_tangents(values);
  }
  std::shared_ptr<const Event> optimise(Potential& potential, const Execution&) const override {
    if (on_potential) on_potential(potential);
    return nullptr;
  }
};

/// [layer][column]: what `values` earn for so much realised variance and so much of the log contract's. Empty if they
/// earn nothing.
template <class T>
std::vector<double> earnings(const Values<T>& values, int layers, double realised = 1, double log_contract = 1) {
  const int columns = values.field.columns, regimes = values.log_contract.rows;
  std::vector<double> earned(values.realised.empty() && regimes == 0 ? 0 : std::size_t(layers) * columns);
  for (int layer = 0; layer < layers && !earned.empty(); ++layer) {
    for (int c = 0; c < columns; ++c) {
      earned[std::size_t(layer) * columns + c] =
          (values.realised.empty() ? 0 : realised * values.realised[c]) +
          (regimes == 0 ? 0 : log_contract * values.log_contract(layer / (layers / regimes), c));
    }
  }
  return earned;
}

}  // namespace msb
