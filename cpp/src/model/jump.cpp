#include "msb/jump.hpp"

#include "base/runtime.hpp"
#include "model/table_axes.hpp"

namespace msb {
namespace {

/// A table of chances in single precision holds its sums no better.
constexpr double rounding = 1e-6;

}  // namespace

double JumpLaw::gain(int cell) const noexcept {
  return std::exp(edges.node(cell)) * std::expm1(edges.step) / edges.step - 1;
}

double JumpLaw::square(int cell) const noexcept {
  const double middle = edges.node(cell + 0.5);
  return middle * middle + edges.step * edges.step / 12;
}

void JumpLaw::check() const {
  edges.check();
  require(cells() >= 2 && cells() % 2 == 0 && cells() <= kernels::most_cells && count(chances) == cells(),
          "a jump needs an even number of cells, 256 at most, and a chance for each");
  require(edges.width == 0 && std::abs(edges.number(0) - cells() / 2.0) < rounding,
          "the edges of a jump's cells must be evenly spaced, with 0 in the middle");
  double total = 0, mean_gain = 0;
  for (int cell = 0; cell < cells(); ++cell) {
    require(chances[cell] > 0, "the prior's chances of a jump must be positive");
    total += chances[cell];
    mean_gain += chances[cell] * gain(cell);
  }
  require(std::abs(total - 1) < rounding && std::abs(mean_gain) < rounding,
          "the chances of a jump must add up to 1, and give e^z a mean of 1");
}

Jump::Draw Jump::draw(double x_value, double y_value, double uniform, bool tilted) const noexcept {
  return draw_at(x_value, y_value, 0, uniform, tilted);
}

Jump::Draw Jump::draw_at(double x_value, double y_value, double z_value, double uniform, bool tilted) const noexcept {
  if (layers > 0) return {std::nan(""), 0, 0};
  return msb::draw(*this, TableAxes(x, y, z).corners({x_value, y_value, z_value}, true), uniform, tilted);
}

void Jump::check() const {
  prior.check();
  x.check();
  y.check();
  z.check();
  require(double(prior.cells()) * x.count * y.count * (layers != 0 ? layers : z.count) == double(chances.size()) &&
              all_finite(chances) && *std::min_element(chances.begin(), chances.end()) >= 0,
          "the table of a jump must match its axes, and hold no negative chance");
}

}  // namespace msb
