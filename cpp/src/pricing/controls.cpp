#include "pricing/controls.hpp"

#include <cmath>
#include <map>
#include <set>

#include "math/sequences.hpp"
#include "msb/black.hpp"

namespace msb {
namespace {

/// The latest of the expiries, and others evenly among them up to six in all, which keep the regression small.
std::vector<double> thinned(const std::vector<double>& expiries) {
  constexpr int most = 6;
  std::vector<double> kept;
  for (int k = count(expiries) - 1; k >= 0; k -= (count(expiries) + most - 1) / most) kept.push_back(expiries[k]);
  return kept;
}

/// The numbers of the quotes of one expiry that are nearest to so many standard deviations from the forward.
std::set<int> nearest(const std::vector<Market::Quote>& quotes, double expiry, double forward,
                      const std::vector<double>& deviations) {
  std::set<int> found;
  for (const double wanted : deviations) {
    std::pair best{payoffs::unlimited, count(quotes)};
    for (int k = 0; k < count(quotes); ++k) {
      if (quotes[k].expiry != expiry) continue;
      const double distance = std::log(quotes[k].strike / forward) / (quotes[k].vol * std::sqrt(expiry));
      best = std::min(best, {std::abs(distance - wanted), k});
    }
    if (best.second < count(quotes)) found.insert(best.second);
  }
  return found;
}

}  // namespace

std::vector<Control> quoted_controls(const Model& model, const std::vector<Market::Quote>& quotes,
                                     const std::vector<Payoff>& book) {
  std::set<double> ends, usable, closing;
  std::set<std::pair<double, double>> priced;
  for (const Payoff& payoff : book) {
    const Contract contract = payoff;
    const Outline outline(contract);
    ends.insert(outline.last_time);
    if (const auto* vanilla = outline.as<payoffs::Vanilla>()) priced.emplace(vanilla->expiry, vanilla->strike);
  }
  for (const Market::Quote& quote : quotes) {
    if (!ends.empty() && quote.expiry <= *ends.rbegin()) usable.insert(quote.expiry);
  }
  if (usable.empty()) return {};
  for (const double end : ends) closing.insert(end < *usable.begin() ? *usable.begin() : *--usable.upper_bound(end));

  // The expiries on which payoffs end get more strikes.
  std::map<double, std::vector<double>, std::greater<>> deviations;
  for (const double expiry : thinned({usable.begin(), usable.end()})) deviations[expiry] = evenly_spaced(-1, 1, 3);
  for (const double expiry : thinned({closing.begin(), closing.end()})) deviations[expiry] = evenly_spaced(-2, 2, 9);
  std::vector<Control> controls;
  for (const auto& [expiry, wanted] : deviations) {
    const double forward = model.forward()(expiry), unit = forward * model.discount()(expiry);
    for (const int k : nearest(quotes, expiry, forward, wanted)) {
      const double strike = quotes[k].strike;
      if (priced.count({expiry, strike}) > 0) continue;
      const double price = unit * otm_price(strike / forward, quotes[k].vol * std::sqrt(expiry));
      controls.push_back({payoffs::Vanilla{expiry, strike, strike >= forward}, price});
    }
  }
  return controls;
}

}  // namespace msb
