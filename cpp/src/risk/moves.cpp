#include "risk/moves.hpp"

#include "base/runtime.hpp"
#include "base/text.hpp"
#include "math/sequences.hpp"

namespace msb {

Curves curves_of(const Model& model) {
  Curves curves{model.forward().times, model.risky().values, model.forward().values, {}, model.forward()(0)};
  for (int k = 0; k < count(curves.times); ++k) curves.escrows[k] -= curves.risky[k];
  require(model.discount().times == curves.times || model.discount().times.size() == 1,
          "greeks need the forwards and the discounts at the same times");
  curves.discounts = model.discount().values;
  curves.discounts.resize(curves.times.size(), curves.discounts.back());
  if (curves.times.size() > 1) return curves;
  curves.times.push_back(model.horizon());  // a model without rates
  for (auto* values : {&curves.risky, &curves.escrows, &curves.discounts}) values->push_back(values->front());
  return curves;
}

Curves after_wait(const Curves& curves, double wait) {
  const std::vector<double>&times = curves.times, &risky = curves.risky, &escrows = curves.escrows;
  require(times.size() > 1 && risky.size() == times.size() && escrows.size() == times.size() &&
              curves.discounts.size() == times.size(),
          "the curves need a value at each of two times or more");
  if (wait == 0) return curves;
  std::vector<double> forwards = risky;
  for (int k = 0; k < count(times); ++k) forwards[k] += escrows[k];
  // Before time 0 a curve goes on along its first piece.
  const double risky_now = Curve{times, risky}(wait), discount_now = Curve{times, curves.discounts}(wait);
  Curves later{{0}, {risky_now}, {Curve{times, forwards}(wait)-risky_now}, {1}, curves.spot};
  for (int k = 1; k < count(times); ++k) {
    if (times[k] > wait) {
      later.times.push_back(times[k] - wait), later.discounts.push_back(curves.discounts[k] / discount_now);
      later.risky.push_back(risky[k]), later.escrows.push_back(escrows[k]);
    } else if (times[k] == times[k - 1]) {
      later.spot = escrows[k] + (later.spot - escrows[k - 1]) * risky[k] / risky[k - 1];
    }
  }
  return later;
}

std::vector<double> forwards_at(const Curves& curves, double factor) {
  require(!curves.risky.empty() && curves.risky.size() == curves.escrows.size(), "the curves must have the same times");
  const double spot = factor * curves.spot, escrow = curves.escrows.front();
  if (!(spot > escrow)) {
    throw std::invalid_argument("the cash dividends are worth " + text(escrow) + ", so the spot cannot fall to " +
                                text(spot));
  }
  std::vector<double> forwards{spot};
  for (int k = 1; k < count(curves.risky); ++k) {
    forwards.push_back(curves.risky[k] * ((spot - escrow) / curves.risky.front()) + curves.escrows[k]);
  }
  return forwards;
}

double Warp::operator()(double time) const noexcept { return time - wait * std::clamp(time / until, 0.0, 1.0); }

Model Pieces::on(const Curves& curves, double factor) const {
  const bool has_cash =
      std::any_of(curves.escrows.begin(), curves.escrows.end(), [](double cash) { return cash != 0; });
  return {prior,
          spans,
          {curves.times, forwards_at(curves, factor)},
          {curves.times, curves.discounts},
          vix,
          has_cash ? curves.escrows : std::vector<double>(),
          jumps};
}

Model paid_like(const Model& like, const Model& moved, double wait) {
  if (!like.is_quanto()) return moved;
  const NoiseDrift& drift = like.prior().noise_drift;
  const bool rises = std::any_of(drift.values.begin(), drift.values.end(), [](double value) { return value > 0; });
  Quanto terms{rises ? -1.0 : 1.0};
  for (int k = 0; k < count(drift.values); ++k) {
    const bool is_last = k + 1 == count(drift.values);
    if (!is_last && drift.times[k] <= wait) continue;
    terms.vols.push_back(std::abs(drift.values[k]));
    if (k < count(drift.times))
      terms.times.push_back(is_last ? std::max(drift.times[k] - wait, drift.times[k]) : drift.times[k] - wait);
  }
  const Curve& paying = like.discount();
  terms.discount = {{0}, {1}};
  for (const double time : sorted_union(paying.times, {std::max(paying.times.back(), wait) + 1})) {
    if (time <= std::max(wait, 0.0)) continue;
    terms.discount.times.push_back(time - wait), terms.discount.values.push_back(paying(time) / paying(wait));
  }
  return moved.quanto(terms);
}

Model with_spot(const Model& model, double factor) { return Pieces(model).on(curves_of(model), factor); }

Model warped(const Model& model, const Warp& warp) {
  Pieces pieces(model);
  Pieces::edit(pieces.prior, [&](Prior& prior) {
    prior.times = mapped(prior.times, warp), prior.poisson.times = mapped(prior.poisson.times, warp);
  });
  for (auto& shared : pieces.spans) Pieces::edit(shared, [&](Span& span) { span.times = mapped(span.times, warp); });
  for (Jump& jump : pieces.jumps) jump.time = warp(jump.time);
  for (VixTable& table : pieces.vix) table.time = warp(table.time), table.end = warp(table.end);
  return pieces.on(after_wait(curves_of(model), warp.wait), 1);
}

}  // namespace msb
