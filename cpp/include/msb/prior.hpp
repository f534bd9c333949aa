#pragma once

#include <array>
#include <vector>

#include "msb/axis.hpp"
#include "msb/poisson.hpp"

#pragma GCC visibility push(default)
namespace msb {

/// How the vol, and the factor's drift and diffusion, depend on the factor y.
enum class Family {
  lognormal,    ///< vol = level (floor + (1 - floor) e^y), dy = (kappa (theta - y) + trend) dt + nu dZ: SABR, Bergomi
  square_root,  ///< vol = level sqrt(y),  the same drift, and nu sqrt(y) dZ: Heston
  gaussian,     ///< vol = level y,        the same drift, and nu dZ: Stein-Stein
  tabulated,    ///< all three from tables
};

struct Parameters {
  double level = 1, kappa = 0, theta = 0, trend = 0, nu = 0, rho = 0;
};

/// The coefficients of dS/S = vol dW, dy = drift dt + diffusion dZ, d<W, Z> = rho dt at one point.
struct Coefficients {
  double vol, drift, diffusion, rho;
};

/// A second coordinate z, which moves the vol only through the drift of y. dz = (pull y - kappa z) dt + dB, where B is
/// independent of the noise of y. It reflects at the ends of each span's axis. two_factor.hpp has Bergomi's model.
struct SecondFactor {
  double start = 0;
  double push = 0;  ///< the drift of y gains push z
  double pull = 0, kappa = 0;
  double rho = 0;  ///< of B with the spot
  /// [factor][coordinate]: the factors X_1 and X_2 that paths report, in terms of y and z.
  std::array<double, 4> loadings{1, 0, 0, 1};
};

/// A drift of the spot's noise W, per year: values[k] up to times[k], and the last of them beyond. It moves the spot
/// and each factor as the noise itself does. With no values there is none.
struct NoiseDrift {
  std::vector<double> times = {}, values = {};

  bool empty() const noexcept { return values.empty(); }
  double integral(double from, double to) const noexcept;
};

/// A stochastic volatility model in x = ln(S / F(t)) and y, which reflects at `low` and `high`.
///
/// Parameters and tables are given at `times`, and are linear in between and constant beyond. A time that stands
/// twice marks a jump.
struct Prior {
  Family family = Family::lognormal;
  double factor0 = 0, low = -1, high = 1;
  std::vector<double> times;
  std::vector<Parameters> parameters;

  /// Family::tabulated only, which takes just `rho` from the parameters.
  Axis x_axis, y_axis;
  std::vector<float> vol;               ///< [time][y]
  std::vector<float> drift, diffusion;  ///< [time][x][y]

  /// Family::lognormal only: the share of the level below which the vol cannot fall.
  double floor = 0;

  /// 1, or 2 with `second`. Two need Family::lognormal with no floor, theta or trend, and only the level may change
  /// with time. `coefficients` are then those at z = 0.
  int factors = 1;
  SecondFactor second = {};

  PoissonJumps poisson = {};
  /// That of a quanto, which Model::quanto sets. Paths and solves take it, but `coefficients` leave it out.
  NoiseDrift noise_drift = {};

  /// The two knots around `time`, and the weight of the later one. A jump takes its later value.
  struct Moment {
    int before, after;
    double share;
  };
  Moment moment(double time) const noexcept;
  Parameters at(const Moment& moment) const noexcept;

  Coefficients coefficients(const Moment& moment, double x, double y) const noexcept;
  /// The same for a tabulated prior, at a point already located on its axes.
  Coefficients look_up(const Moment& moment, Axis::Position across, Axis::Position up) const noexcept;

  bool depends_on_spot() const noexcept { return family == Family::tabulated && x_axis.count > 1; }
  /// Whether the coefficients are the same throughout (from, to).
  bool constant_between(double from, double to) const noexcept;
  /// Whether the diffusion vanishes at `low`, so that the drift, not a reflection, keeps the factor above it.
  bool degenerate_at_low() const noexcept;

  /// Throws std::invalid_argument on sizes that disagree or values that are out of range.
  void check() const;
};

}  // namespace msb
#pragma GCC visibility pop
