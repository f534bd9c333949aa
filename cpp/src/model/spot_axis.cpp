#include "model/spot_axis.hpp"

#include <limits>

#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

/// The widest cell among the strikes: in standard deviations of the smile there, and in x.
constexpr double widest_in_deviations = 0.17, widest = 0.3;
/// At a resolution of 1.
constexpr double most_cells = 200;
/// Factors by which an earlier axis may be coarser or shorter than is wanted, and larger, and still be kept.
constexpr double leeway = 1.05, spare = 1.2;

/// What a smile asks of an axis.
class Needs {
 public:
  explicit Needs(const SpotAxisRequest& request) {
    const std::vector<double>&k = request.log_moneyness, &total = request.total_vols;
    scale = interpolate(k, total, 0);
    furthest_ = std::max(std::abs(k.front()), std::abs(k.back()));
    low = std::max(std::min({request.low, -16 * scale, k.front() - 6 * total.front()}), std::min(k.front(), 0.0) - 12);
    high = std::min(std::max({request.high, 10 * scale, k.back() + 6 * total.back()}), std::max(k.back(), 0.0) + 8);

    // The strikes that lie a whole number of half deviations out show how wide the density is around each.
    std::vector<double> distances{k.front() / total.front()}, points;
    for (int n = 1; n < count(k); ++n) distances.push_back(std::max(distances.back(), k[n] / total[n]));
    const auto first = static_cast<int>(std::clamp(std::floor(2 * distances.front()), -10.0, -4.0));
    const auto last = static_cast<int>(std::clamp(std::ceil(2 * distances.back()), 4.0, 10.0));
    for (int half = first; half <= last; ++half)
      points.push_back(half / 2.0 * interpolate(distances, total, half / 2.0));
    for (int n = 2; n < count(points); ++n) {
      places_.push_back((points[n] + points[n - 2]) / 2);
      breadths_.push_back(std::max(points[n] - points[n - 2], 0.25 * scale));
    }
  }

  /// From `low` to `high`, in the argument of the sinh.
  double extent(double centre, double width) const {
    return std::asinh((high - centre) / width) - std::asinh((low - centre) / width);
  }

  /// That an axis of this shape needs.
  double cells(double centre, double width) const {
    const auto square = [](double value) { return value * value; };
    double most = (square(width) + square(std::abs(centre) + furthest_)) / square(widest);
    for (int n = 0; n < count(places_); ++n) {
      most =
          std::max(most, (square(width) + square(places_[n] - centre)) / square(widest_in_deviations * breadths_[n]));
    }
    return extent(centre, width) * std::sqrt(most);
  }

  /// The standard deviation at the money, and the ends of the axis.
  double scale, low, high;

 private:
  double furthest_;
  std::vector<double> places_, breadths_;
};

bool still_suits(const SpotAxisRequest& request, const Needs& needs, double cells) {
  const Axis& axis = request.preferred;
  if (axis.width == 0 || request.nodes > 0 || axis.count >= spare * cells + 3) return false;
  const double wanted = std::min(needs.cells(axis.centre, axis.width), most_cells) * request.resolution;
  return axis.step * wanted < leeway * needs.extent(axis.centre, axis.width) &&
         axis.node(0) <= std::min(needs.low / leeway, request.low) &&
         axis.node(axis.count - 1) >= std::max(needs.high / leeway, request.high);
}

}  // namespace

Axis spot_axis(const SpotAxisRequest& request) {
  const std::vector<double>& total = request.total_vols;
  require(!total.empty() && total.size() == request.log_moneyness.size() && all_finite(request.log_moneyness) &&
              all_finite(total) && *std::min_element(total.begin(), total.end()) > 0,
          "a spot axis needs a smile with finite strikes and positive vols");
  const Needs needs(request);

  // The shapes that are tried, in standard deviations at the money.
  const std::vector<double> centres = evenly_spaced(-1, 1.25, 10);
  const std::vector<double> log_widths = evenly_spaced(std::log(0.4), std::log(3.0), 8);
  double fewest = std::numeric_limits<double>::infinity(), centre = 0, width = needs.scale;
  for (const double log_width : log_widths) {
    const double tried = needs.scale * std::exp(log_width);
    for (const double place : centres) {
      const double cells = needs.cells(needs.scale * place, tried);
      if (cells < fewest) fewest = cells, centre = needs.scale * place, width = tried;
    }
  }
  const double cells = request.nodes > 0 ? request.nodes - 3 : std::min(fewest, most_cells) * request.resolution;
  if (still_suits(request, needs, cells)) return request.preferred;

  const double step = needs.extent(centre, width) / cells, origin = std::asinh(-centre / width);
  const auto below = static_cast<int>(std::ceil((origin - std::asinh((needs.low - centre) / width)) / step));
  const auto above = static_cast<int>(std::ceil((std::asinh((needs.high - centre) / width) - origin) / step));
  return {request.nodes > 0 ? request.nodes : below + above + 1, origin - below * step, step, centre, width};
}

}  // namespace msb
