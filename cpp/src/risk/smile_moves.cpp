#include "risk/smile_moves.hpp"

#include <cmath>

#include "chain/kept_laws.hpp"
#include "chain/outlook.hpp"
#include "math/sequences.hpp"
#include "msb/black.hpp"
#include "msb/resample.hpp"

namespace msb {
namespace {

/// Moves of the spot within so many robust standard deviations count. A crash would otherwise decide every figure.
constexpr double ordinary = 5;
/// The distance between the quartiles of a normal law, in its standard deviations.
constexpr double quartiles = 1.349;
/// In standard deviations of the maturity. Cubics through calls that far apart are right to about 1 bp of vol.
constexpr double strike_gap = 0.3, most_strikes = 63;

/// For each node in x, the share of its cell that ordinary moves reach.
std::vector<double> ordinary_shares(const Marginal& law) {
  std::vector<double> edges{law.x.front()}, below{0}, shares;
  for (int i = 0; i < count(law.x); ++i) {
    edges.push_back((law.x[i] + law.x[std::min(i + 1, count(law.x) - 1)]) / 2);
    below.push_back(below.back() + std::max(law.mass[i], 0.0));
  }
  const auto quantile = [&](double chance) { return interpolate(below, edges, chance * below.back()); };
  const double reach = ordinary * (quantile(0.75) - quantile(0.25)) / quartiles, middle = quantile(0.5);
  const auto within = mapped(edges, [&](double edge) { return std::clamp(edge, middle - reach, middle + reach); });
  for (int i = 0; i < count(law.x); ++i) shares.push_back((within[i + 1] - within[i]) / (edges[i + 1] - edges[i]));
  return shares;
}

/// The covariance of two figures under masses that need not add up to 1.
struct Covariance {
  double mass = 0, first = 0, second = 0, product = 0;

  void add(double weight, double one, double other) {
    mass += weight, first += weight * one, second += weight * other, product += weight * one * other;
  }
  double value() const { return (product - first * second / mass) / mass; }
};

}  // namespace

double usual_horizon(const Model& model) { return std::min(7.0 / 365, model.horizon() / 8); }

SmileMoves smile_moves(const Model& model, const Density& law, double maturity, bool added,
                       const Execution& execution) {
  const double horizon = law.solver.mesh().times.back(), expiry = std::min(horizon + maturity, model.horizon());
  const Marginal marginal = marginal_of(law);
  const std::vector<double> shares = ordinary_shares(marginal);
  std::vector<int> rows;
  std::vector<double> x;
  for (int i = 0; i < count(shares); ++i) {
    if (shares[i] > 0) rows.push_back(i), x.push_back(marginal.x[i]);
  }
  if (rows.size() < 2) throw std::runtime_error("the model's mesh is too coarse to show how its smile moves");
  const auto exp = [](double value) { return std::exp(value); };
  const double gaps = std::ceil(2 * ordinary / strike_gap / std::sqrt((expiry - horizon) / horizon));
  const auto strikes =
      mapped(evenly_spaced(x.front(), x.back(), static_cast<int>(std::min(gaps + 4, most_strikes))), exp);
  const Field<float> expected = outlook(model, added, law.solver, expiry, strikes, execution);

  // Each row has its own strike at the money. The call there is a share of the row's forward, cash included.
  const auto cubics = Interpolation::lagrange(strikes, mapped(x, exp), 4);
  Covariance of_vol, of_spot, of_both;
  for (int k = 0; k < count(rows); ++k) {
    const double forward = model.spot(expiry, x[k]) / model.risky()(expiry),
                 log_spot = std::log(model.spot(horizon, x[k]) / model.forward()(0));
    const double* weights = &cubics.weights[std::size_t(k) * cubics.order];
    for (int layer = 0; layer < law.mass.layers; ++layer) {
      for (int j = 0; j < law.mass.y; ++j) {
        const float* own = expected.at(layer, rows[k], j);
        const double call = std::inner_product(weights, weights + cubics.order, own + cubics.first[k], 0.0) / forward;
        const double mass = *law.mass.at(layer, rows[k], j) * shares[rows[k]];
        const double log_vol = std::log(std::max<double>(own[strikes.size()], 1e-12)) / 2;
        of_vol.add(mass, log_vol, log_vol), of_spot.add(mass, log_spot, log_spot);
        of_both.add(mass, log_spot, implied_total_vol(1, std::clamp(call, 1e-9, 1 - 1e-9)));
      }
    }
  }
  return {std::sqrt(std::max(of_vol.value(), 0.0) / horizon),
          of_both.value() / of_spot.value() / std::sqrt(expiry - horizon)};
}

}  // namespace msb
