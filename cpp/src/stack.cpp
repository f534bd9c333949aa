#include "stack.hpp"

namespace msb {

VarianceShift::VarianceShift(const Solver::Grid& grid) : grid_(&grid) {
  if (grid.mesh.state != State::variance) return;
  first.resize(std::size_t(grid.mesh.layers) * grid.columns);
  weights.resize(4 * first.size());
}

bool VarianceShift::around(int node, int parts) noexcept {
  if (first.empty()) return false;
  const double a = grid_->time(std::max(node - 1, 0), parts), b = grid_->time(node, parts);
  const double c = grid_->time(std::min(node + 1, grid_->steps * parts), parts);
  const Prior& prior = *grid_->prior;
  const std::vector<double>& levels = grid_->mesh.levels;
  const int layers = grid_->mesh.layers, columns = grid_->columns;
  for (int j = 0; j < columns; ++j) {
    const auto accrued = [&](double from, double to) {
      const double vol = prior.coefficients(prior.moment((from + to) / 2), 0, grid_->mesh.y[j]).vol;
      return vol * vol * (to - from);
    };
    const double gain = (accrued(a, b) + accrued(b, c)) / 2;
    for (int layer = 0, cell = 0; layer < layers; ++layer) {
      const double target = levels[layer] + gain;
      while (cell < layers - 2 && levels[cell + 1] <= target) ++cell;
      const int lowest = std::clamp(cell - 1, 0, layers - 4), skipped = cell == layers - 2 ? 2 : 0;
      double* four = &weights[(layer * columns + j) * 4];
      std::fill_n(four, skipped, 0.0);
      difference_weights(&levels[lowest + skipped], 4 - skipped, target, 0, four + skipped);
      first[layer * columns + j] = lowest;
    }
  }
  return true;
}

}  // namespace msb
