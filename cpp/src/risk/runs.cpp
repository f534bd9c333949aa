#include "risk/runs.hpp"

#include <cmath>

#include "base/tasks.hpp"
#include "math/sequences.hpp"
#include "pricing/aggregate.hpp"
#include "pricing/controls.hpp"

namespace msb {
namespace {

std::vector<int> rows_by(const std::vector<Trade>& book, Method method, bool paths) {
  std::vector<int> rows;
  for (int k = 0; k < count(book); ++k) {
    if (by_paths(Outline(book[k].contract), method) == paths) rows.push_back(k);
  }
  return rows;
}

template <class Kind>
std::vector<Kind> payoffs_in(const std::vector<Trade>& book, const std::vector<int>& rows) {
  std::vector<Kind> found;
  found.reserve(rows.size());
  for (const int row : rows) found.push_back(std::get<Kind>(book[row].contract));
  return found;
}

Pricer pricer_for(const Underlying& underlying, const std::vector<Trade>& book, const std::vector<int>& rows,
                  PricingOptions options, bool alone, const Execution& execution) {
  if (const auto& basket = underlying.basket())
    return {*basket, payoffs_in<BasketPayoff>(book, rows), options, execution};
  const Model& model = underlying.models().front();
  const std::vector<Payoff> payoffs = payoffs_in<Payoff>(book, rows);
  if (alone && options.use_controls) {
    for (Control& control : quoted_controls(model.at_home(), model.market().vanillas, payoffs))
      options.controls.push_back(std::move(control));
  }
  return {model, payoffs, options, execution};
}

}  // namespace

void Estimate::add(double weight, const Estimate& other) noexcept {
  value += weight * other.value;
  for (std::size_t k = 0; k < parts.size(); ++k) parts[k] += weight * other.parts[k];
}

Price Estimate::price() const noexcept {
  return {value, std::sqrt(std::inner_product(parts.begin(), parts.end(), parts.begin(), 0.0))};
}

Model Underlying::model_of(const Outline& contract) const {
  if (!basket_) return models_.front();
  const Model& member = basket_->member(contract.asset());
  return contract.basket->at_home ? member.at_home() : member;
}

double Underlying::spot(const Outline& contract) const {
  if (!basket_ || contract.asset() >= 0) return model_of(contract).forward()(0);
  if (contract.basket->of == BasketPayoff::Of::each) return 0;
  const Aggregate aggregate(*basket_, *contract.basket);
  return aggregate.stand_in.forward()(0) - aggregate.lift;
}

double Underlying::discount(const Outline& contract, double time) const {
  return !basket_ || contract.asset() >= 0 ? model_of(contract).discount()(time) : basket_->discount()(time);
}

Underlying Underlying::with(std::vector<Basket::Variant> variants) const {
  std::vector<Model> models = models_;
  for (Basket::Variant& one : variants) models[one.asset] = std::move(one.model);
  if (basket_) return Underlying(basket_->with_models(std::move(models)));
  Underlying moved(models.front());
  const Model &now = models.front(), &before = models_.front();
  if (now.spans() == before.spans() && now.shared_prior() == before.shared_prior()) {
    moved.laws_ = laws_;
  }
  return moved;
}

Underlying Underlying::beside(std::vector<Basket::Variant> variants) const {
  return basket_ ? Underlying(basket_->with_variants(std::move(variants))) : *this;
}

Execution part_of(const Execution& execution, double from, double to) {
  Execution part = execution;
  if (execution.progress) {
    part.progress = [=, whole = execution.progress](double share) { whole(from + share * (to - from)); };
  }
  return part;
}

Run run_book(const Underlying& underlying, const std::vector<Trade>& book, Method method, const PricingOptions& options,
             bool alone, const Execution& execution) {
  const std::vector<int> simulated = rows_by(book, method, true), solved = rows_by(book, method, false);
  Run run{std::vector<Estimate>(book.size())};
  const double done = static_cast<double>(simulated.size()) / count(book);
  if (!simulated.empty()) {
    const Tally tally =
        pricer_for(underlying, book, simulated, options, alone, execution).run(part_of(execution, 0, done));
    const std::vector<Price> prices = tally.prices();
    const double scale =
        std::sqrt(replicates / (replicates - 1.0)) / std::accumulate(tally.weights.begin(), tally.weights.end(), 0.0);
    for (int k = 0; k < count(simulated); ++k) {
      Estimate& own = run.prices[simulated[k]];
      own.value = prices[k].value;
      for (int r = 0; r < replicates; ++r) own.parts[r] = scale * (tally.values[k][r] - own.value * tally.weights[r]);
    }
    run.paths = tally.paths;
  }
  const auto solve = [&](int row, const Execution& own) {
    const Outline contract(book[row].contract);
    const Model model = underlying.model_of(contract);
    const Laws laws = underlying.basket() ? laws_of(model) : underlying.laws();
    const auto [coarse, fine] = on_two_meshes(model, contract, method == Method::automatic, laws, own);
    run.prices[row].parts[Estimate::mesh] = (fine - coarse) / 3;  // Richardson's step
    run.prices[row].value = fine + (fine - coarse) / 3;
  };
  // One solve is too short to share well, so with enough trades each thread takes whole ones. These are not polled, so
  // a round holds only a few for each thread.
  const int threads = execution.thread_count(), round = threads > 1 && count(solved) >= 2 * threads ? 8 * threads : 1;
  for (int first = 0; first < count(solved); first += round) {
    const int size = std::min(round, count(solved) - first);
    share(size, execution, [&](int k, const Execution& own) {
      naming(book[solved[first + k]].name, [&] { solve(solved[first + k], own); });
    });
    if (execution.progress) execution.progress(done + 1.0 * (first + size) / count(book));
  }
  return run;
}

std::vector<double> step_times(const Underlying& underlying, const std::vector<Trade>& book, Method method,
                               PricingOptions options, const Execution& execution) {
  const std::vector<int> rows = rows_by(book, method, true);
  if (rows.empty()) return {};
  options.use_controls = false;
  return pricer_for(underlying, book, rows, options, false, execution).step_times();
}

std::vector<double> compared_steps(const Underlying& underlying, const std::vector<Trade>& book, Method method,
                                   const PricingOptions& options, const Execution& execution) {
  // Three steps in one have nine times the bias, or about 10 bp of vol, which cancels in a difference.
  constexpr int fewest_steps = 128, most_joined = 3;
  const std::vector<double> times = step_times(underlying, book, method, options, execution);
  const SimulationOptions& given = options.simulation;
  const bool keeps_all = underlying.models().size() == 1 || given.steps_per_year > 0 || !given.grid.empty() ||
                         given.scheme == Scheme::euler;
  const int stride = keeps_all ? 1 : std::clamp(count(times) / fewest_steps, 1, most_joined);
  std::vector<double> kept;
  for (int k = 0; k < count(times); k += stride) kept.push_back(times[k]);
  return kept;
}

}  // namespace msb
