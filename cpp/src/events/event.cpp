// The defaults of an event, and the two by which a price ends some of the paths.
#include <utility>

#include "base/runtime.hpp"
#include "events/typed_event.hpp"

namespace msb {
namespace {

/// Calls body(value, its node in x) on every number of the field.
template <class T, class Body>
void each_value(Field<T>& field, const std::vector<double>& per_node, const Body& body) {
  require(count(per_node) == field.x, "an observation or an exercise needs a number for each node in x");
  T* value = field.values.data();
  for (int line = 0; line < field.layers * field.x; ++line) {
    for (int n = field.y * field.columns; n > 0; --n) body(*value++, per_node[line % field.x]);
  }
}

class Observation final : public TypedEvent<Observation> {
 public:
  Observation(std::vector<double> shares, double amount) : shares_(std::move(shares)), amount_(amount) {}

  template <class T>
  void masses(Law<T>& law, const Execution&) const {
    each_value(law.mass, shares_,
               [&](T& mass, double share) { law.paid += amount_ * share * mass, mass *= 1 - share; });
  }
  template <class T>
  void values(Values<T>& values, const Execution&) const {
    each_value(values.field, shares_, [&](T& value, double share) { value += share * (amount_ - value); });
  }

 private:
  std::vector<double> shares_;
  double amount_;
};

class Exercise final : public TypedEvent<Exercise> {
 public:
  explicit Exercise(std::vector<double> payoffs) : payoffs_(std::move(payoffs)) {}

  template <class T>
  void masses(Law<T>&, const Execution&) const {
    throw std::invalid_argument("a timeline with an exercise can only be walked backward");
  }
  template <class T>
  void values(Values<T>& values, const Execution&) const {
    each_value(values.field, payoffs_, [](T& value, double paid) { value = std::max(value, static_cast<T>(paid)); });
  }

 private:
  std::vector<double> payoffs_;
};

}  // namespace

void Event::forward_float(Law<float>& law, const Execution& execution) const {
  Law<double> wide{converted<double>(law.mass), law.entropy, law.variance, law.paid};
  forward(wide, execution);
  law = {converted<float>(wide.mass), wide.entropy, wide.variance, wide.paid};
}

void Event::backward_float(Values<float>& values, const Execution& execution) const {
  Values<double> wide{converted<double>(values.field), values.realised, values.log_contract, values.hessian};
  backward(wide, execution);
  values = {converted<float>(wide.field), wide.realised, wide.log_contract, wide.hessian};
}

std::shared_ptr<const Event> Event::optimise(Potential& potential, const Execution& execution) const {
  backward(potential.value, execution);
  return nullptr;
}

std::shared_ptr<const Event> observation(std::vector<double> shares, double amount) {
  return std::make_shared<Observation>(std::move(shares), amount);
}

std::shared_ptr<const Event> exercise(std::vector<double> payoffs) {
  return std::make_shared<Exercise>(std::move(payoffs));
}

}  // namespace msb
