#include <fstream>

#include "check.hpp"
#include "msb/book.hpp"
#include "msb/model_file.hpp"

namespace {

using namespace msb;
using namespace msb::tests;

BookOptions with_greeks(Method method) {
  BookOptions options;
  options.pricing.simulation.paths = 1 << 13;
  options.method = method, options.gamma = options.theta = true;
  return options;
}

void paths_and_the_pde_agree_on_prices_and_greeks() {
  const Model model = load("requests/dated.msb");
  const std::vector<Trade> book{{payoffs::Vanilla{0.2, 98, false}, 2}};
  const Figures simulated = value(model, book, with_greeks(Method::monte_carlo)).total;
  const Figures solved = value(model, book, with_greeks(Method::pde)).total;
  expect(simulated.paths == 1 << 13 && solved.paths == 0);
  for (const auto& [one, other] : {std::pair{simulated.price, solved.price},
                                   {simulated.delta[0], solved.delta[0]},
                                   {simulated.gamma[0], solved.gamma[0]},
                                   {simulated.theta.value_or(Price{}), solved.theta.value_or(Price{})}}) {
    expect_near(one.value, other.value, 4 * std::hypot(one.error, other.error));
    expect(one.error < 0.1 * std::abs(one.value));
  }
}

void a_bad_trade_is_named() {
  const Model model = load("format1_sabr.msb");
  const Trade sound{payoffs::Vanilla{0.5, 100}};
  expect_error<std::invalid_argument>("trade 2: strike", [&] { value(model, {sound, {payoffs::Vanilla{0.5, -1}}}); });
  expect_error<std::invalid_argument>("average has no PDE", [&] {
    value(model, {{payoffs::Asian{{0.5}, 100}, 1, "average"}}, with_greeks(Method::pde));
  });
}

/// These are the fuzzer's first inputs, so they must reach the pricer. The sanitizers see them whole here.
void every_seed_of_the_fuzzer_is_priced() {
  const Model model = load("requests/dated.msb");
  std::ifstream seeds("requests/seeds.jsonl");
  int count = 0;
  for (std::string request; std::getline(seeds, request); ++count) {
    const std::vector<Model> models(request.find("\"on\"") != std::string::npos ? 2 : 1, model);
    expect(price_json(models, request).find("null") == std::string::npos);
  }
  expect(count > 30);
}

}  // namespace

int main() {
  return run({paths_and_the_pde_agree_on_prices_and_greeks, a_bad_trade_is_named, every_seed_of_the_fuzzer_is_priced});
}
