#pragma once

#include <memory>
#include <vector>

#include "msb/axis.hpp"
#include "msb/jump.hpp"
#include "msb/market.hpp"
#include "msb/prior.hpp"
#include "msb/solver.hpp"
#include "msb/two_factor.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// A positive function of time, log-linear between its points and along its last piece beyond them.
/// It drops at an inner time that stands twice, and has the later value there.
struct Curve {
  std::vector<double> times, values;
  double operator()(double time) const noexcept;
  /// The limit from below.
  double before(double time) const noexcept;
  void check() const;
};

/// The added drift over one stretch of time: constant over each step, and interpolated along the axes.
struct Span {
  std::vector<double> times;
  /// In ln(S / F(t)); with barriers, in ln((S - D) / S0), with its nodes moved as `stretches` says.
  Axis x;
  Axis y;
  State state = State::none;
  /// State::variance: the accumulated variance of each layer.
  Axis variance;
  /// State::maximum and State::range: the levels of ln(S / S0) at which a path may change its layer.
  std::vector<double> levels;
  /// [step][layer][x][y]. With a second factor, [step][2][layer][x][y]: for y, and then for z.
  std::vector<float> drift;
  /// State::none: the number of layers. Of several, a path is in the one that it drew at the last VIX expiry.
  int regimes = 1;
  /// State::range: one for each layer, as in Mesh.
  std::vector<Range> corridors = {};
  /// State::factor: the second factor of each layer. It reflects at both ends.
  Axis z = {};
  // State::product has each of the above whose member is set, with layers numbered as in Mesh.

  /// With barriers: the value of D / S0 at which the levels are given their nodes, as in Mesh.
  double escrow = 0;
  /// With barriers: S0 stands for e^origin times today's spot. It is 0 unless the spot has been moved under the table.
  double origin = 0;
  /// Of the prior's Poisson jumps, on the nodes of the drift. The rates that it gives there are interpolated.
  Tilt tilt = {};

  /// A range of positions on `x`, over which the table's nodes are `density` times as dense as those of the axis.
  struct Stretch {
    double start, length, density;
  };
  /// Empty without levels. Otherwise 0 takes its nearest node, and going outwards each level takes the nearest one
  /// beyond the last taken. The nodes in between keep even steps in position. A barrier puts a kink in the drift,
  /// which a node must hold.
  std::vector<Stretch> stretches() const;
  /// The table's nodes in x, with every cell cut into `parts`.
  std::vector<double> x_nodes(int parts = 1) const;
  /// The fractional node number of each point in the table.
  std::vector<double> x_numbers(std::vector<double> points) const;

  int layers() const noexcept;
  int factors() const noexcept { return state == State::factor || (state == State::product && z.count > 1) ? 2 : 1; }
  std::size_t step_size() const noexcept { return std::size_t(factors()) * layers() * x.count * y.count; }
  void check() const;
};

/// One expiry of the VIX. A path draws a regime there, which picks its layer of the drift. The VIX is 100 times the
/// root of the variance, annualised, that the state and the regime expect from `time` to `end`.
struct VixTable {
  double time = 0, end = 0;
  Axis x, y;
  int regimes = 1;
  /// Each [regime][x][y]: the chance of drawing the regime, and ln VIX in it.
  std::vector<float> chances, logs;
  /// 0, unless the table also depends on a second factor or on what the path remembers. It then has so many layers in
  /// each regime, on the nodes of the span before it with their cells cut in two, and only Model::draw_vix reads it.
  int layers = 0;

  struct Draw {
    int regime;
    double vix;  ///< in index points
  };
  /// At ln(S / F(time)) and the factor: the first regime at which the chances add up to `uniform`.
  Draw draw(double x_value, double y_value, double uniform) const noexcept;
  void check() const;
};

/// Where a path stands. The last four matter only to models calibrated to variance calls, barriers and the VIX.
struct Point {
  double x = 0;         ///< ln(S / F(t)); with cash dividends, as Model::spot takes it
  double y = 0;         ///< the factor
  double variance = 0;  ///< the realised variance of ln S so far
  double maximum = 0;   ///< the running maximum of ln(S / S0)
  double regime = 0;    ///< a whole number, drawn at the last VIX expiry
  double minimum = 0;   ///< the running minimum of ln(S / S0)
};

/// The same under a model with two factors.
struct TwoFactorPoint {
  double x = 0;
  Factors factors{};
};

/// The whole state of a path under any model. With one factor, the second of `factors` is ignored.
struct PathPoint {
  double x = 0;
  Factors factors{};
  double variance = 0, maximum = 0, regime = 0, minimum = 0;  ///< as in Point
};

/// Payment in another currency, at a fixed rate of exchange. The exchange rate is the price of the asset's currency in
/// the paying one. It does not jump when the asset does, so the rates of jumps stay as they are.
struct Quanto {
  /// Of the noises of the spot and the exchange rate.
  double correlation = 0;
  /// The exchange rate has vols[k] up to times[k], and the last of them beyond. A single vol needs no time.
  std::vector<double> vols = {}, times = {};
  /// Of the paying currency.
  Curve discount = {};
};

/// A calibrated diffusion: the prior plus a tabulated drift of its factor. Immutable, so threads may share it.
///
/// The spot is S = (F - D) e^x + D, where the escrow D is the value of the cash dividends still to come, and e^x is a
/// martingale from 1. Both curves drop on an ex-date, and x moves at each of the `jumps` and at the prior's Poisson
/// jumps.
class Model {
 public:
  /// The spans must follow one another from time 0. `escrows` holds D at the times of `forward`, or nothing.
  /// Throws std::invalid_argument on inconsistent parts.
  Model(std::shared_ptr<const Prior> prior, std::vector<std::shared_ptr<const Span>> spans, Curve forward,
        Curve discount, std::vector<VixTable> vix = {}, const std::vector<double>& escrows = {},
        std::vector<Jump> jumps = {});

  const Prior& prior() const noexcept { return *prior_; }
  const std::shared_ptr<const Prior>& shared_prior() const noexcept { return prior_; }
  const std::vector<std::shared_ptr<const Span>>& spans() const noexcept { return spans_; }
  const Curve& forward() const noexcept { return forward_; }
  const Curve& discount() const noexcept { return discount_; }
  /// By expiry; empty unless the model was calibrated to the VIX.
  const std::vector<VixTable>& vix() const noexcept { return vix_; }
  /// The table of the expiry within four hours of `time`. Throws std::invalid_argument if there is none.
  const VixTable& vix(double time) const;
  double horizon() const noexcept { return spans_.back()->times.back(); }
  /// ln((F(t) - D(t)) / S0).
  double shift(double time) const noexcept;

  /// The model under the paying currency's measure, where the spot's noise has the drift -correlation * vol. Its
  /// `discount` is that currency's, and x stays measured from the same `forward`, which is no longer the spot's mean.
  Model quanto(const Quanto& terms) const;
  bool is_quanto() const noexcept { return !prior_->noise_drift.empty(); }
  /// The model in the asset's own currency.
  Model at_home() const;

  /// F - D, the part of the forward that moves with x.
  const Curve& risky() const noexcept { return risky_; }
  double escrow(double time) const noexcept { return forward_(time) - risky_(time); }
  /// The spot at a time, after any dividend that goes ex then.
  double spot(double time, double x) const noexcept;
  /// Both by time. Each jump falls where one span ends and the next begins.
  const std::vector<double>& ex_dates() const noexcept { return ex_dates_; }
  const std::vector<Jump>& jumps() const noexcept { return jumps_; }
  /// Whether the spot has no escrow, and neither drops nor jumps, up to `time`.
  bool is_plain_until(double time) const noexcept;

  /// The coefficients at `count` points, with the factor's whole drift. A time of a jump takes the later value,
  /// and one at the horizon the last. Throws std::invalid_argument outside [0, horizon].
  void coefficients(double time, const Point* points, std::size_t count, Coefficients* out) const;
  Coefficients coefficients(double time, const Point& point) const;
  /// The same for a prior with two factors. Each of these throws std::invalid_argument for the other kind of prior.
  void two_factor_coefficients(double time, const TwoFactorPoint* points, std::size_t count,
                               TwoFactorCoefficients* out) const;
  /// The same for a model whose drift also depends on the variance, the extremes or the regime, as Point has them.
  void path_coefficients(double time, const PathPoint* points, std::size_t count, TwoFactorCoefficients* out) const;
  /// For each point and its independent uniform number: the jump, or the regime and the VIX, with this number.
  void draw_jump(std::size_t number, const PathPoint* points, const double* uniforms, std::size_t count,
                 Jump::Draw* out) const;
  void draw_vix(std::size_t number, const PathPoint* points, const double* uniforms, std::size_t count,
                VixTable::Draw* out) const;
  /// Writes out[point][size]: the rates a year of the prior's Poisson jumps, as calibrated. x has the drift
  /// -vol^2 / 2 less the sum of each rate times e^size - 1.
  void jump_rates(double time, const PathPoint* points, std::size_t count, double* out) const;
  /// Two factors after y and z have each been mirrored in any bound that they have passed, of those that hold at
  /// `time`.
  Factors reflected(double time, const Factors& factors) const;

  /// Empty unless the model comes from a file or from `with_market`, which throws std::invalid_argument on a bad one.
  const Market& market() const noexcept { return *market_; }
  Model with_market(Market market) const;

  struct [[gnu::visibility("hidden")]] Derived;

 private:
  void add_dividends(const std::vector<double>& escrows);
  Model with_measure(NoiseDrift drift, const Curve& discount) const;
  void check_jumps() const;
  void check_vix() const;

  std::shared_ptr<const Prior> prior_;
  std::vector<std::shared_ptr<const Span>> spans_;
  Curve forward_, discount_, risky_, home_discount_;
  std::vector<VixTable> vix_;
  std::vector<double> ex_dates_;
  std::vector<Jump> jumps_;
  std::shared_ptr<const Market> market_;
  std::shared_ptr<Derived> derived_;
};

}  // namespace msb
#pragma GCC visibility pop
