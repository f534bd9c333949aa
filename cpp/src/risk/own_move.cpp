#include "risk/own_move.hpp"

#include <cmath>

#include "chain/kept_laws.hpp"
#include "math/ramps.hpp"
#include "math/sequences.hpp"
#include "msb/black.hpp"
#include "risk/moves.hpp"
#include "risk/smile_moves.hpp"

namespace msb {
namespace {

/// The vols at these follow the spot exactly, and so does that at the last expiry. The level is flat between them.
constexpr double maturities[] = {1.0 / 12, 0.25, 0.5, 1, 2};
/// Of ln(spot), to measure how the vols follow it.
constexpr double step = 0.005;
/// The level moves the vols only roughly in proportion, since the drift stays. Each round mends most of what is left.
constexpr int rounds = 3;
/// After a far move, the level of the variance is within this factor of today's, which the meshes still cover.
constexpr double most_factor = 4;

std::vector<double> vols_at_the_money(const Model& model, const std::vector<double>& times,
                                      const Execution& execution) {
  KeptLaws laws(model);
  return mapped(times, [&](double time) {
    const Marginal law = marginal_of(laws.at(1, time, execution));
    const double call = vanilla_prices(law.x, law.mass.data(), {1.0}).front();
    return implied_total_vol(1, call * model.risky()(time) / model.forward()(time)) / std::sqrt(time);
  });
}

/// Which of the pieces that run up to `ends` holds a time. The last goes on for ever.
std::size_t piece_of(const std::vector<double>& ends, double time) {
  return std::lower_bound(ends.begin(), ends.end() - 1, time) - ends.begin();
}

/// Gives the prior two knots at a time, so that a coefficient can be made to jump there.
void add_knots(Prior& prior, double time) {
  while (std::count(prior.times.begin(), prior.times.end(), time) < 2) {
    const Prior::Moment moment = prior.moment(time);
    const auto place = std::upper_bound(prior.times.begin(), prior.times.end(), time) - prior.times.begin();
    for (std::vector<float>* table : {&prior.vol, &prior.drift, &prior.diffusion}) {
      const auto width = static_cast<std::ptrdiff_t>(table->size() / prior.times.size());
      std::vector<float> row(width);
      for (int k = 0; k < width; ++k) {
        const float before = (*table)[moment.before * width + k];
        row[k] = static_cast<float>(before + ((*table)[moment.after * width + k] - before) * moment.share);
      }
      table->insert(table->begin() + place * width, row.begin(), row.end());
    }
    prior.parameters.insert(prior.parameters.begin() + place, prior.at(moment));
    prior.times.insert(prior.times.begin() + place, time);
  }
}

/// Multiplies the variance and the rates of Poisson jumps by each of `factors` up to each of `ends`.
void scale(Prior& prior, const std::vector<double>& ends, const std::vector<double>& factors) {
  for (int k = 0; k + 1 < count(ends); ++k) add_knots(prior, ends[k]);
  const std::size_t width = prior.vol.size() / prior.times.size();
  for (std::size_t k = 0; k < prior.times.size(); ++k) {
    // The second of two knots at one time belongs to the piece after it.
    const double time = prior.times[k];
    const bool is_second = k > 0 && prior.times[k - 1] == time;
    const double root = std::sqrt(factors[piece_of(ends, is_second ? std::nextafter(time, HUGE_VAL) : time)]);
    if (prior.family != Family::tabulated) prior.parameters[k].level *= root;
    for (std::size_t j = k * width; j < (k + 1) * width; ++j) prior.vol[j] = static_cast<float>(prior.vol[j] * root);
  }
  PoissonJumps& jumps = prior.poisson;
  if (jumps.empty()) return;
  const std::vector<double> times = sorted_union(jumps.times, ends);
  jumps.levels = mapped(times, [&](double time) {
    return (jumps.levels.empty() ? 1 : jumps.levels[piece_of(jumps.times, time)]) * factors[piece_of(ends, time)];
  });
  jumps.times = times;
}

}  // namespace

OwnMove::OwnMove(Model model, int level, const Execution& execution) : model_(std::move(model)) {
  const double horizon = usual_horizon(model_), last = model_.horizon() - horizon;
  std::copy_if(std::begin(maturities), std::end(maturities), std::back_inserter(ends_),
               [&](double end) { return end < 0.8 * last; });
  ends_.push_back(last), slopes_.resize(ends_.size());
  const Density law = KeptLaws(model_).at(level, horizon, execution);
  const std::vector<double> today = vols_at_the_money(model_, ends_, execution);
  const auto wanted = mapped(ends_, [&](double end) { return smile_moves(model_, law, end, true, execution).slope; });
  for (int round = 0; round < rounds; ++round) {
    const std::vector<double> up = vols_at_the_money((*this)(std::exp(step)), ends_, execution);
    const std::vector<double> down = vols_at_the_money((*this)(std::exp(-step)), ends_, execution);
    double total_before = 0, missing_before = 0;
    for (int k = 0; k < count(ends_); ++k) {
      const double total = today[k] * today[k] * ends_[k];
      const double missing = 2 * today[k] * ends_[k] * (wanted[k] - (up[k] - down[k]) / (2 * step));  // of that total
      const double change = (missing - missing_before) / (total - total_before);
      if (std::isfinite(change)) slopes_[k] += change;
      total_before = total, missing_before = missing;
    }
  }
}

/// The tables stay where they are in the spot, but for those that end within the horizon, which go along with it.
Model OwnMove::operator()(double factor) const {
  const Model moved = with_spot(model_, factor);
  const double shift = std::log(moved.risky()(0) / model_.risky()(0));
  const auto along = [&](Axis& axis) {
    if (axis.width != 0) axis.centre -= shift;
    if (axis.width == 0 && axis.count > 1) axis.start -= shift;
  };
  Pieces pieces(model_);
  Pieces::edit(pieces.prior, [&](Prior& prior) {
    const Coefficients now = prior.coefficients(prior.moment(0), 0, prior.factor0);
    const double noise = now.vol != 0 ? shift / now.vol : 0;
    const Axis& z = model_.spans().front()->z;
    prior.factor0 = std::clamp(prior.factor0 + now.rho * now.diffusion * noise, prior.low, prior.high);
    if (prior.factors == 2)
      prior.second.start = std::clamp(prior.second.start + prior.second.rho * noise, z.node(0), z.node(z.count - 1));
    along(prior.x_axis);
    scale(prior, ends_, mapped(slopes_, [&](double slope) {
            return std::clamp(std::pow(factor, slope), 1 / most_factor, most_factor);
          }));
  });
  for (auto& span : pieces.spans) {
    // With barriers the axis is in the spot already, and the move may have reached their levels.
    if (span->state == State::maximum || !span->corridors.empty()) {
      Pieces::edit(span, [&](Span& copy) { copy.origin -= std::log(factor); });
    } else if (span->times.back() > usual_horizon(model_)) {
      Pieces::edit(span, [&](Span& copy) { along(copy.x); });
    }
  }
  for (Jump& jump : pieces.jumps) along(jump.x);
  for (VixTable& table : pieces.vix) along(table.x);
  return pieces.on(curves_of(model_), factor);
}

}  // namespace msb
