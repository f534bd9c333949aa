#include <numeric>

#include "check.hpp"
#include "msb/density.hpp"
#include "msb/exercise.hpp"
#include "msb/model_file.hpp"
#include "msb/price.hpp"
#include "msb/timeline.hpp"

namespace msb::tests {
namespace {

double inner(const Field<double>& a, const Field<double>& b) {
  return std::inner_product(a.values.begin(), a.values.end(), b.values.begin(), 0.0);
}

/// The payoff of the spot on every node of the last mesh.
template <class Paid>
Field<double> at_end(const ModelTimeline& laid, const Paid& paid) {
  Field<double> field = laid.end;
  for (int n = 0; n < field.nodes(); ++n) field.values[n] = paid(laid.spots[n / field.y % field.x]);
  return field;
}

/// A host's own event: half of the paths end, and are paid nothing.
struct Halving final : Event {
  void forward(Law<double>& law, const Execution&) const override {
    for (double& mass : law.mass.values) mass /= 2;
  }
  void backward(Values<double>& values, const Execution&) const override {
    for (double& value : values.field.values) value /= 2;
  }
};

void the_two_walks_are_transposes_through_every_kind_of_event() {
  const Model model = load("format4_product.msb");
  const auto event_on = [](int number, const std::vector<double>& spots) -> std::shared_ptr<const Event> {
    if (number == 0) return std::make_shared<Halving>();
    std::vector<double> shares(spots.size());
    for (std::size_t i = 0; i < spots.size(); ++i) shares[i] = spots[i] > 110 ? 1 : 0;
    return observation(shares, 3);
  };
  const ModelTimeline laid = timeline_of(model, {0.27, 0.6, 0.9}, event_on, 1);
  const Field<double> put = at_end(laid, [](double spot) { return std::max(100 - spot, 0.0); });
  Law<double> law{laid.start};
  Values<double> values{put, {2.0}};
  laid.timeline.forward(law);
  laid.timeline.backward(values);
  expect(law.paid > 0.1 && law.variance > 0.01);
  // Variance that has accrued before an event stays earned, on either walk.
  expect_near(inner(values.field, laid.start), inner(law.mass, put) + law.paid + 2 * law.variance, 1e-4);
}

void the_spot_keeps_its_forward_through_dividends_jumps_and_draws() {
  const Model model = load("format4_product.msb");
  const ModelTimeline laid = timeline_of(model, {1.0}, [](int, const std::vector<double>&) { return nullptr; });
  Law<double> law{laid.start};
  laid.timeline.forward(law);
  expect_near(inner(law.mass, at_end(laid, [](double spot) { return spot; })), model.forward()(1.0), 1e-3);
}

void an_exercise_prices_a_bermudan() {
  const Model model = load("format2_stock.msb");
  const std::vector<double> dates{0.25, 0.5, 1.0};
  const ModelTimeline laid = timeline_of(
      model, dates,
      [&](int number, std::vector<double> spots) {
        for (double& spot : spots) spot = model.discount()(dates[number]) * (spot - 90);
        return exercise(spots);
      },
      4);
  Values<double> values{laid.end};
  laid.timeline.backward(values);
  const double wanted = price_with_exercise(model, {1.0, 90, true, dates}).value;
  expect_near(inner(values.field, laid.start), wanted, 0.01);
  Law<double> law{laid.start};
  expect_error<std::invalid_argument>("only be walked backward", [&] { laid.timeline.forward(law); });
}

}  // namespace
}  // namespace msb::tests

int main() {
  using namespace msb::tests;
  return run({the_two_walks_are_transposes_through_every_kind_of_event,
              the_spot_keeps_its_forward_through_dividends_jumps_and_draws, an_exercise_prices_a_bermudan});
}
