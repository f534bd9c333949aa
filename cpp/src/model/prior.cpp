#include "msb/prior.hpp"

#include <cmath>

#include "base/runtime.hpp"
#include "model/two_factor.hpp"

namespace msb {
namespace {

double blend(double a, double b, double share) { return a + share * (b - a); }

bool same(const Parameters& a, const Parameters& b) {
  return a.level == b.level && a.kappa == b.kappa && a.theta == b.theta && a.trend == b.trend && a.nu == b.nu &&
         a.rho == b.rho;
}

}  // namespace

double NoiseDrift::integral(double from, double to) const noexcept {
  double sum = 0;
  for (std::size_t k = 0; k < values.size() && from < to; ++k) {
    const double end = k + 1 < values.size() ? std::clamp(times[k], from, to) : to;
    sum += values[k] * (end - from);
    from = end;
  }
  return sum;
}

Prior::Moment Prior::moment(double time) const noexcept {
  const int last = static_cast<int>(times.size()) - 1;
  const int after = static_cast<int>(std::upper_bound(times.begin(), times.end(), time) - times.begin());
  if (after == 0) return {0, 0, 0};
  if (after > last) return {last, last, 0};
  return {after - 1, after, (time - times[after - 1]) / (times[after] - times[after - 1])};
}

Parameters Prior::at(const Moment& moment) const noexcept {
  const auto field = [&](double Parameters::* member) {
    return blend(parameters[moment.before].*member, parameters[moment.after].*member, moment.share);
  };
  return {field(&Parameters::level), field(&Parameters::kappa), field(&Parameters::theta),
          field(&Parameters::trend), field(&Parameters::nu),    field(&Parameters::rho)};
}

Coefficients Prior::coefficients(const Moment& moment, double x, double y) const noexcept {
  const Parameters p = at(moment);
  const double reversion = p.kappa * (p.theta - y) + p.trend;
  if (family == Family::lognormal) return {p.level * (floor + (1 - floor) * std::exp(y)), reversion, p.nu, p.rho};
  if (family == Family::gaussian) return {p.level * y, reversion, p.nu, p.rho};
  if (family == Family::square_root) {
    const double root = std::sqrt(std::max(y, 0.0));
    return {p.level * root, reversion, p.nu * root, p.rho};
  }
  return look_up(moment, x_axis.locate(x), y_axis.locate(y));
}

Coefficients Prior::look_up(const Moment& moment, Axis::Position across, Axis::Position up) const noexcept {
  const auto read = [&](const std::vector<float>& table, int rows, const Axis::Position& row) {
    const auto at_knot = [&](std::size_t knot) {
      return row.interpolate([&](int i) {
        return up.interpolate([&](int j) -> double { return table[(knot * rows + i) * y_axis.count + j]; });
      });
    };
    return blend(at_knot(moment.before), at_knot(moment.after), moment.share);
  };
  return {read(vol, 1, {0, 0}), read(drift, x_axis.count, across), read(diffusion, x_axis.count, across),
          blend(parameters[moment.before].rho, parameters[moment.after].rho, moment.share)};
}

bool Prior::constant_between(double from, double to) const noexcept {
  const int first = moment(from).before;
  const auto end = std::lower_bound(times.begin(), times.end(), to) - times.begin();
  const int last = std::min(static_cast<int>(end), static_cast<int>(times.size()) - 1);
  for (int knot = first; knot < last; ++knot) {
    if (family == Family::tabulated || !same(parameters[knot], parameters[knot + 1])) return false;
  }
  return true;
}

bool Prior::degenerate_at_low() const noexcept {
  if (family != Family::tabulated) return family == Family::square_root && low == 0;
  for (std::size_t row = 0; row < diffusion.size(); row += y_axis.count) {
    if (diffusion[row] != 0) return false;
  }
  return true;
}

void Prior::check() const {
  require(family >= Family::lognormal && family <= Family::tabulated, "the prior's family is unknown");
  require(std::isfinite(high - low) && low < high && low <= factor0 && factor0 <= high,
          "the factor's bounds must be finite and enclose its initial value");
  require(floor == 0 || (family == Family::lognormal && floor > 0 && floor < 1),
          "only a lognormal prior has a floor, from 0 to below 1");
  require(family != Family::square_root || low >= 0, "a square-root factor's lower bound must not be negative");
  require(!times.empty() && times.size() == parameters.size(), "the prior needs one set of parameters per time");
  require(all_finite(times) && std::is_sorted(times.begin(), times.end()), "the prior's times must not decrease");
  for (const Parameters& p : parameters) {
    require(std::isfinite(p.level + p.kappa + p.theta + p.trend + p.nu), "the prior's parameters must be finite");
    require(p.level > 0 && p.nu >= 0 && std::abs(p.rho) < 1, "the prior needs level > 0, nu >= 0 and |rho| < 1");
  }
  require(factors == 1 || factors == 2, "a prior has one factor or two");
  if (factors == 2) check_second_factor(*this);
  poisson.check();
  require(all_finite(noise_drift.values) && increasing(noise_drift.times) &&
              (noise_drift.times.size() == noise_drift.values.size() ||
               (noise_drift.times.empty() && noise_drift.values.size() == 1)),
          "a quanto needs one finite vol, or one for each of its increasing times");
  if (family != Family::tabulated) return;
  x_axis.check();
  y_axis.check();
  const std::size_t size = times.size() * y_axis.count;
  require(y_axis.count > 1 && vol.size() == size && drift.size() == size * x_axis.count &&
              diffusion.size() == drift.size() && drift.size() < 1U << 30,
          "the prior's tables do not match its times and axes");
  require(all_finite(vol) && all_finite(drift) && all_finite(diffusion), "the prior's tables must be finite");
}

}  // namespace msb
