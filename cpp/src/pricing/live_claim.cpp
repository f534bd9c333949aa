// A trade that has begun. Its fixings are run through its claim once, and every path takes up the ledger that they
// leave.
#include <string>

#include "base/runtime.hpp"
#include "math/sequences.hpp"
#include "pricing/claim_parts.hpp"
#include "pricing/contract.hpp"

namespace msb {
namespace {

using payoffs::Live;

/// The value today of 1 that falls due at a time.
double value_of_due(const Model& model, const Live& trade, double time) {
  const double paid = payment_time(trade, time);
  return paid < trade.since ? 0 : model.discount()(std::max(paid, 0.0));
}

/// One path's entries in a ledger.
struct Entries {
  double value = 0, first = 0, second = 0;
  float alive = 0, hit = 0;

  void fill(const Ledger& ledger) const {
    std::fill_n(ledger.value, block_paths, value);
    std::fill_n(ledger.first, block_paths, first);
    std::fill_n(ledger.second, block_paths, second);
    std::fill_n(ledger.alive, block_paths, alive);
    std::fill_n(ledger.hit, block_paths, hit);
  }
};

/// A block whose paths all stand at one fixing, which they reached by a jump. It has a ledger of its own.
class StandingPaths {
 public:
  StandingPaths() : doubles_(4 * block_paths), floats_(6 * block_paths) {
    std::fill_n(doubles_.data(), 4 * block_paths, 0.0);
    std::fill_n(floats_.data(), 6 * block_paths, 0.0F);
    const auto row = [](auto& buffer, int number) { return buffer.data() + number * block_paths; };
    ledger = {row(doubles_, 1), row(doubles_, 2), row(doubles_, 3), row(floats_, 0), row(floats_, 1)};
    block.count = block_paths;
    block.x = block.previous_x = row(floats_, 2);
    block.variance = row(floats_, 3);
    block.step_variance = block.skew = block.drops = block.squared_drops = row(floats_, 4);
    block.uniform = row(floats_, 5);
    std::fill_n(row(floats_, 5), block_paths, 0.5F);  // any will do, since a jump has no extreme between its ends
  }

  void move_to(double spot, double today, double variance) {
    std::fill_n(doubles_.data(), block_paths, spot);
    std::fill_n(block.x, block_paths, static_cast<float>(std::log(spot / today)));
    std::fill_n(block.variance, block_paths, static_cast<float>(variance));
  }

  const double* spots() const { return doubles_.data(); }
  Entries entries() const { return {*ledger.value, *ledger.first, *ledger.second, *ledger.alive, *ledger.hit}; }

  Ledger ledger{};
  kernels::PathBlock block{};

 private:
  Buffer<double> doubles_;
  Buffer<float> floats_;
};

/// Runs the fixings and then today's spot through the claim, whose dates up to 0 are the first `passed`.
Entries replayed(const Model& model, const Claim& whole, int passed, const Live& trade) {
  const double today = model.forward()(0), watch_until = std::min(whole.dates.back(), whole.watch_until);
  std::vector<double> times = trade.times, spots = trade.spots;
  times.push_back(0), spots.push_back(today);
  // The realised variance is that of the fixings' returns. It is 0 today, where the paths take it up.
  std::vector<double> variances(times.size());
  for (int k = count(times) - 2; k >= 0; --k)
    variances[k] = variances[k + 1] - std::pow(std::log(spots[k + 1] / spots[k]), 2);

  StandingPaths paths;
  int number = 0;
  for (int k = 0; k < count(times) && number < count(whole.dates); ++k) {
    const double discount = value_of_due(model, trade, times[k]);
    paths.move_to(spots[k], today, variances[k]);
    if (whole.watch && number > 0 && times[k] <= watch_until) {
      whole.watch(kernels_for({}), {}, paths.block, static_cast<float>(discount), paths.ledger);
    }
    if (whole.dates[number] != times[k]) continue;
    whole.fix({number, number + 1 == count(whole.dates), discount, paths.spots(), &paths.block}, paths.ledger);
    ++number;
  }
  if (number < passed) {
    throw std::invalid_argument("there is no fixing at the time " + std::to_string(whole.dates[number]));
  }
  return paths.entries();
}

}  // namespace

Live with_all_payments(Live trade) {
  const auto* note = std::get_if<payoffs::Autocallable>(trade.payoff.get());
  if (note == nullptr || note->payment_times.empty()) return trade;
  payoffs::Autocallable plain = *note;
  trade.due = note->times;
  trade.paid.swap(plain.payment_times);
  plain.payment_times.clear();
  trade.payoff = std::make_shared<const Payoff>(std::move(plain));
  return trade;
}

Claim resumed(const Model& model, Claim whole, const Live& trade) {
  const auto ahead = std::upper_bound(whole.dates.begin(), whole.dates.end(), 0.0);
  const int passed = static_cast<int>(ahead - whole.dates.begin());
  const Entries start = passed > 0 ? replayed(model, whole, passed, trade) : Entries{};
  // Time 0 stands for all the dates that have passed, so it takes the number of the last of them.
  const int skipped = std::max(passed - 1, 0);
  Claim left = std::move(whole);
  left.dates.erase(left.dates.begin(), left.dates.begin() + skipped);
  if (passed > 0) left.dates.front() = 0;

  const auto discounts = mapped(left.dates, [&](double date) { return value_of_due(model, trade, date); });
  left.fix = [=, fix = left.fix](const Fixing& at, const Ledger& ledger) {
    if (at.number == 0 && passed > 0) return start.fill(ledger);
    fix({at.number + skipped, at.last, discounts[at.number], at.spot, at.block}, ledger);
  };
  if (left.dates.back() == 0 || left.watch_until <= 0) left.watch = nullptr;
  if (left.watch) {  // a hit between the dates is delayed as the last of them is
    const auto delay = static_cast<float>(discounts.back() / model.discount()(left.dates.back()));
    left.watch = [delay, watch = left.watch](auto& table, auto& step, auto& block, float discount, auto& ledger) {
      watch(table, step, block, delay * discount, ledger);
    };
  }
  if (left.knockout && passed > 0) {
    const int looks = left.knockout->looks;
    if (looks > 0) left.knockout->looks = looks - skipped;
    if (start.alive == 0 || (looks > 0 && looks <= passed)) left.knockout.reset();
  }
  return left;
}

}  // namespace msb
