#include "check.hpp"
#include "msb/basket.hpp"
#include "msb/black.hpp"
#include "msb/density.hpp"
#include "msb/exercise.hpp"
#include "msb/model_file.hpp"
#include "msb/price.hpp"

namespace msb::tests {
namespace {

PricingOptions few_paths() {
  PricingOptions options;
  options.simulation.paths = 8192;
  return options;
}

void a_call_reprices_its_quote() {
  const Price call = price(load("format1_sabr.msb"), {payoffs::Vanilla{1, 115}}, few_paths())[0];
  const double scale = 0.97 * 102, moneyness = 115.0 / 102, vol = 0.19;
  // The fixture's meshes are coarse, but it is within calibrate's 10 bp of vol.
  expect_near(call.value, scale * otm_price(moneyness, vol),
              4 * call.error + scale * total_vega(moneyness, vol) * 1e-3);
  expect(call.error > 0 && call.error < 0.05);
}

void equal_payoffs_have_equal_prices() {
  using namespace payoffs;
  const std::vector<Payoff> book{Vanilla{1, 100},
                                 Asian{{1.0}, 100},
                                 ForwardStart{0, 1, 1},
                                 Lookback{1, 100, true, {1.0}},
                                 Barrier{1, 100, true, 85, unlimited, false},
                                 Barrier{1, 100, true, 85, unlimited, true}};
  PricingOptions options = few_paths();
  options.use_controls = false;
  for (const Execution& execution : executions()) {
    const std::vector<Price> prices = price(load("format1_custom.msb"), book, options, execution);
    // They share their paths, so only single-precision round-off parts them.
    for (const double value : {prices[1].value, prices[2].value, prices[3].value, prices[4].value + prices[5].value}) {
      expect_near(value, prices[0].value, 1e-5);
    }
  }
}

void a_stock_reprices_its_forward_and_its_barriers() {
  const Model model = load("format2_stock.msb");
  PricingOptions options = few_paths();
  options.use_controls = false;
  const std::vector<Price> prices = price(model, {payoffs::Vanilla{1, 0}, payoffs::Touch{0.8, 85}}, options);
  expect_near(prices[0].value, 99, 4 * prices[0].error);
  // The error of the mesh is a third of what halving it changes.
  const double coarse = survivors(model, 0.85, payoffs::unlimited, 0.8, {}, 1).hit;
  const double fine = survivors(model, 0.85, payoffs::unlimited, 0.8, {}, 2).hit;
  expect_near(prices[1].value, fine, 4 * prices[1].error + std::abs(fine - coarse));
}

void strips_that_never_end_are_forwards() {
  using namespace payoffs;
  const std::vector<Payoff> book{Vanilla{1, 100}, Vanilla{1, 100, false}, TargetRedemption{{1.0}, 100, 1e6},
                                 Accumulator{{1.0}, 100, 1e6}};
  PricingOptions options = few_paths();
  options.use_controls = false;
  const std::vector<Price> prices = price(load("format1_sabr.msb"), book, options);
  expect_near(prices[2].value, prices[0].value - prices[1].value, 1e-4);
  expect_near(prices[3].value, prices[0].value - prices[1].value, 1e-4);
}

void exercise_at_the_expiry_alone_is_european() {
  const Model model = load("format1_sabr.msb");
  const Price european = price(model, {payoffs::Vanilla{1, 110, false}}, few_paths())[0];
  const double bermudan = price_on_mesh(model, {1, 110, false, {1.0}}, 1);
  expect_near(bermudan, european.value, 4 * european.error + 0.05);  // the fixture's mesh is coarse
  expect(price_on_mesh(model, {1, 110, false}, 1) > bermudan + 0.1);
}

void the_worst_and_the_best_of_two_add_up_to_both() {
  Matrix correlation{2, 2, {1, 0.5, 0.5, 1}};
  const Model model = load("format1_sabr.msb");
  const Basket basket({model, load("format2_stock.msb")}, correlation);
  const payoffs::Vanilla forward{1, 0};
  for (const Execution& execution : executions()) {
    const std::vector<Price> prices =
        price(basket, {{BasketPayoff::Of::worst, forward}, {BasketPayoff::Of::best, forward}}, few_paths(), execution);
    double both = 0;
    for (const Model& asset : basket.models())
      both += std::sqrt(0.97 * basket.models()[1].discount()(1)) * asset.forward()(1) / asset.forward()(0);
    expect_near(prices[0].value + prices[1].value, both, 4 * (prices[0].error + prices[1].error));
    expect(prices[1].value > prices[0].value + 0.1);
  }
  correlation.values = {1, 1.5, 1.5, 1};
  expect_error<std::invalid_argument>("", [&] { Basket({model, model}, correlation); });
}

void a_quanto_has_one_price_on_paths_and_on_a_mesh() {
  const Model home = load("format1_sabr.msb");
  const Model paid = home.quanto({-0.6, {0.3}, {}, {{0, 1}, {1, 0.9}}});
  const Price simulated = price(paid, {payoffs::Vanilla{1, 110, false}}, few_paths())[0];
  expect_near(price_on_mesh(paid, {1, 110, false, {1.0}}, 2), simulated.value, 4 * simulated.error + 0.05);
  const Price at_home = price(home, {payoffs::Vanilla{1, 110, false}}, few_paths())[0];
  expect(simulated.value / 0.9 < at_home.value / 0.97 - 1);  // the spot drifts up by about 3.6%
  expect_error<std::invalid_argument>("", [&] { paid.quanto({0, {0.1}, {}, home.discount()}); });
}

void a_payoff_may_not_outlast_the_model() {
  expect_error<std::invalid_argument>("", [] { price(load("format1_sabr.msb"), {payoffs::Vanilla{2, 100}}); });
}

}  // namespace
}  // namespace msb::tests

int main() {
  using namespace msb::tests;
  return run({a_call_reprices_its_quote, equal_payoffs_have_equal_prices, a_stock_reprices_its_forward_and_its_barriers,
              strips_that_never_end_are_forwards, exercise_at_the_expiry_alone_is_european,
              the_worst_and_the_best_of_two_add_up_to_both, a_quanto_has_one_price_on_paths_and_on_a_mesh,
              a_payoff_may_not_outlast_the_model});
}
