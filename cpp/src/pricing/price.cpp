#include "msb/price.hpp"

#include <numeric>

#include "pricing/path_pricer.hpp"
#include "pricing/regression.hpp"

namespace msb {
namespace {

constexpr std::size_t most_controls = 256, most_forwards = 8;
/// Each replicate has 2^32 Sobol points.
constexpr std::uint64_t most_paths = std::uint64_t{replicates} << 32;

double total(const Tally::Sums& sums) { return std::accumulate(sums.begin(), sums.end(), 0.0); }

void check_range(std::uint64_t first_path, std::int64_t paths) {
  require(paths >= 1 && first_path < most_paths && std::uint64_t(paths) <= most_paths - first_path,
          "there must be at least one path, and paths must be numbered below 2^37");
}

/// The forward at a few of the book's dates, the last among them, and then the caller's controls.
std::vector<Control> controls_for(const Model& model, const std::vector<Payoff>& book, const PricingOptions& options) {
  std::vector<Control> controls;
  if (!options.use_controls) return controls;
  require(options.controls.size() <= most_controls, "there may be 256 controls at most");
  std::vector<double> dates;
  for (const Payoff& payoff : book) {
    for (const double date : dates_of(model, payoff)) {
      if (date > 0) dates.push_back(date);
    }
  }
  std::sort(dates.begin(), dates.end(), std::greater<>());
  dates.erase(std::unique(dates.begin(), dates.end()), dates.end());
  const Model home = model.at_home();
  for (std::size_t k = 0; k < dates.size(); k += (dates.size() + most_forwards - 1) / most_forwards) {
    controls.push_back({payoffs::Vanilla{dates[k], 0, true}, home.forward()(dates[k]) * home.discount()(dates[k])});
  }
  for (const Control& control : options.controls) {
    require(std::isfinite(control.value), "the value of a control must be finite");
    controls.push_back(control);
  }
  return controls;
}

std::vector<BasketPayoff> joined(const std::vector<Payoff>& book, const std::vector<Control>& controls) {
  require(!book.empty(), "the book is empty; give at least one payoff");
  std::vector<BasketPayoff> all;
  all.reserve(book.size() + controls.size());
  for (const Payoff& payoff : book) all.push_back({BasketPayoff::Of::asset, payoff});
  for (const Control& control : controls) all.push_back({BasketPayoff::Of::asset, control.payoff, {}, {}, {}, true});
  return all;
}

/// The book, the caller's controls, and each asset's forward at the book's last date. Their prices go to `controls`.
std::vector<BasketPayoff> with_forwards(const Basket& basket, std::vector<BasketPayoff> book,
                                        const PricingOptions& options, std::vector<Control>& controls) {
  require(!book.empty(), "the book is empty; give at least one payoff");
  require(options.controls.size() <= most_controls, "there may be 256 controls at most");
  for (std::size_t k = 0; options.use_controls && k < options.controls.size(); ++k) {
    require(std::isfinite(options.controls[k].value), "the value of a control must be finite");
    controls.push_back(options.controls[k]);
    book.push_back(book.front());
    book.back().payoff = controls.back().payoff;
  }
  double last = 0;
  for (const BasketPayoff& payoff : book) last = std::max(last, last_date(basket, payoff));
  for (int k = 0; options.use_controls && last > 0 && k < basket.size(); ++k) {
    const Model home = basket.models()[k].at_home();
    controls.push_back({payoffs::Vanilla{last, 0}, home.discount()(last) * home.forward()(last)});
    book.push_back({BasketPayoff::Of::asset, controls.back().payoff, {}, {}, {k}, true});
  }
  return book;
}

/// Each replicate's sum grows in the order of its paths, so neither batches nor threads change it.
template <class Term>
void add_up(const PathPricer::Batch& batch, Tally::Sums& sums, const Term& term) {
  for (std::int64_t p = 0; p < batch.paths;) {
    const auto first = static_cast<int>((batch.first_path + p) % replicates);
    const auto count = static_cast<int>(std::min<std::int64_t>(replicates - first, batch.paths - p));
    for (int k = 0; k < count; ++k) sums[first + k] += term(p + k);
    p += count;
  }
}

}  // namespace

Tally& Tally::operator+=(const Tally& other) {
  if (paths == 0) values.resize(other.values.size());
  require(values.size() == other.values.size(), "tallies of different books cannot be added");
  paths += other.paths;
  squared_weights += other.squared_weights;
  for (int r = 0; r < replicates; ++r) {
    weights[r] += other.weights[r];
    for (std::size_t k = 0; k < values.size(); ++k) values[k][r] += other.values[k][r];
  }
  return *this;
}

std::vector<Price> Tally::prices() const {
  require(paths >= 2 * replicates, "a standard error needs at least 64 paths");
  std::vector<Price> result;
  result.reserve(values.size());
  const double weight = total(weights);
  for (const Sums& sums : values) {
    const double mean = total(sums) / weight;
    double scatter = 0;
    for (int r = 0; r < replicates; ++r) scatter += (sums[r] - mean * weights[r]) * (sums[r] - mean * weights[r]);
    result.push_back({mean, std::sqrt(scatter * replicates / (replicates - 1)) / weight});
  }
  return result;
}

double Tally::effective_paths() const noexcept { return total(weights) * total(weights) / squared_weights; }

struct Pricer::Parts {
  Parts(const Model& model, const std::vector<Payoff>& payoffs, const PricingOptions& given, const Execution& execution)
      : options(given),
        size(static_cast<int>(payoffs.size())),
        controls(controls_for(model, payoffs, given)),
        book(model, joined(payoffs, controls), given) {
    if (given.use_controls && given.hedge_barriers && given.simulation.measure == Measure::calibrated) {
      book.add_hedges(size, execution);
    }
    coefficients = control_coefficients(book, size, execution);
  }

  Parts(const Basket& basket, const std::vector<BasketPayoff>& payoffs, const PricingOptions& given,
        const Execution& execution)
      : options(given),
        size(static_cast<int>(payoffs.size())),
        book(basket, with_forwards(basket, payoffs, given, controls), given),
        coefficients(control_coefficients(book, size, execution)) {}

  PricingOptions options;
  int size;
  std::vector<Control> controls;
  PathPricer book;
  std::vector<double> coefficients;
};

Pricer::Pricer(const Model& model, const std::vector<Payoff>& book, const PricingOptions& options,
               const Execution& execution) {
  require(options.tolerance >= 0, "the tolerance must be positive, or 0 for none");
  parts_ = std::make_shared<const Parts>(model, book, options, execution);
}

Pricer::Pricer(const Basket& basket, const std::vector<BasketPayoff>& book, const PricingOptions& options,
               const Execution& execution) {
  require(options.tolerance >= 0, "the tolerance must be positive, or 0 for none");
  parts_ = std::make_shared<const Parts>(basket, book, options, execution);
}

Tally Pricer::run(std::uint64_t first_path, std::int64_t paths, const Execution& execution) const {
  check_range(first_path, paths);
  const Parts& parts = *parts_;
  Tally tally{paths, {}, 0, std::vector<Tally::Sums>(parts.book.columns())};
  Tally::Sums squares{};
  const Team team(execution);
  parts.book.run(first_path, paths, false, execution, [&](const PathPricer::Batch& batch) {
    const double* weights = batch.weights;
    add_up(batch, tally.weights, [=](std::int64_t p) { return weights[p]; });
    add_up(batch, squares, [=](std::int64_t p) { return weights[p] * weights[p]; });
    team.each(parts.book.columns(), [&](int k, int) {
      const double* values = batch.values + k * batch.stride;
      add_up(batch, tally.values[k], [=](std::int64_t p) { return weights[p] * values[p]; });
    });
    if (execution.progress) execution.progress(double(batch.first_path - first_path + batch.paths) / double(paths));
  });
  tally.squared_weights = total(squares);
  for (int h = 0; h < parts.book.hedges(); ++h) {
    for (int r = 0; r < replicates; ++r)
      tally.values[parts.book.hedged(h)][r] -= tally.values[parts.book.claims() + h][r];
  }
  const double* coefficient = parts.coefficients.data();
  for (int k = 0; k < parts.size; ++k) {
    for (std::size_t j = 0; j < parts.controls.size(); ++j, ++coefficient) {
      for (int r = 0; r < replicates; ++r) {
        const double excess = tally.values[parts.size + j][r] - parts.controls[j].value * tally.weights[r];
        tally.values[k][r] -= *coefficient * excess;
      }
    }
  }
  tally.values.resize(parts.size);
  return tally;
}

Tally Pricer::run(const Execution& execution) const {
  const PricingOptions& options = parts_->options;
  Tally tally = run(options.simulation.first_path, options.simulation.paths, execution);
  while (options.tolerance > 0 && tally.paths < options.max_paths) {
    double excess = 0;
    for (const Price& price : tally.prices()) excess = std::max(excess, price.error / options.tolerance);
    // Even with Sobol points, errors fall no faster than 1 / paths.
    if (excess <= 1 || excess * static_cast<double>(tally.paths) > 2.0 * static_cast<double>(options.max_paths)) break;
    const std::int64_t more = std::min(tally.paths, options.max_paths - tally.paths);
    tally += run(options.simulation.first_path + tally.paths, more, execution);
  }
  return tally;
}

void Pricer::values(std::uint64_t first_path, std::int64_t paths, double* out, const Execution& execution) const {
  check_range(first_path, paths);
  parts_->book.run(first_path, paths, false, execution, [&](const PathPricer::Batch& batch) {
    for (int k = 0; k < parts_->size; ++k) {
      std::copy_n(batch.values + k * batch.stride, batch.paths, out + k * paths + (batch.first_path - first_path));
    }
  });
}

void Pricer::add_scores(std::uint64_t first_path, std::int64_t paths, const double* amounts, int batches,
                        const std::vector<float*>& sums, const Execution& execution, int asset) const {
  check_range(first_path, paths);
  require(parts_->options.simulation.measure == Measure::calibrated, "scores need the calibrated measure");
  parts_->book.add_scores(first_path, paths, amounts, batches, sums, execution, asset);
}

int Pricer::steps() const noexcept { return parts_->book.steps(); }

const std::vector<double>& Pricer::step_times() const noexcept { return parts_->book.schedule().times; }

std::vector<Price> price(const Model& model, const std::vector<Payoff>& book, const PricingOptions& options,
                         const Execution& execution) {
  return Pricer(model, book, options, execution).run(execution).prices();
}

}  // namespace msb
