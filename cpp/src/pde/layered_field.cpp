#include "pde/layered_field.hpp"

#include <array>

namespace msb {

VarianceShift::VarianceShift(const Solver::Grid& grid, bool of_masses) : transposed(of_masses), grid_(&grid) {
  if (grid.mesh.state != State::variance) return;
  first.resize(std::size_t(grid.mesh.layers) * grid.columns);
  weights.resize(4 * first.size());
  gains_.assign(grid.columns, -1.0);
  const std::vector<double>& levels = grid.mesh.levels;
  for (std::size_t lowest = 0; lowest + 4 <= levels.size(); ++lowest) {
    for (std::size_t k = lowest; k < lowest + 4; ++k) {
      double product = 1;
      for (std::size_t n = lowest; n < lowest + 4; ++n) product *= n == k ? 1 : levels[k] - levels[n];
      scales_.push_back(1 / product);
    }
  }
}

bool VarianceShift::around(int node, int parts) {
  if (first.empty()) return false;
  const double a = grid_->time(std::max(node - 1, 0), parts), b = grid_->time(node, parts);
  const double c = grid_->time(std::min(node + 1, grid_->steps * parts), parts);
  const Prior& prior = *grid_->prior;
  bool changed = false;
  for (int j = 0; j < grid_->columns; ++j) {
    const auto accrued = [&](double from, double to) {
      const double vol = prior.coefficients(prior.moment((from + to) / 2), 0, grid_->mesh.y[j]).vol;
      return vol * vol * (to - from);
    };
    const double gain = (accrued(a, b) + accrued(b, c)) / 2;
    // The equal parts of a step gain the same, to round-off.
    if (!(std::abs(gain - gains_[j]) <= 1e-11 * gain)) fill_column(j, gain), changed = true;
  }
  if (changed && transposed && grid_->slices > 1) transpose();
  return true;
}

void VarianceShift::transpose() {
  const int layers = grid_->mesh.layers, columns = grid_->columns;
  auto& [rounded, exact] = shares;
  exact.clear();
  sources.resize(layers);
  for (auto& some : sources) some.clear();
  for (int layer = 0; layer < layers; ++layer) {
    const int* lowest = &first[layer * columns];
    const auto [least, most] = std::minmax_element(lowest, lowest + columns);
    for (int target = *least; target < *most + 4; ++target) {
      const auto reaches = [=](int j) { return j < columns && lowest[j] <= target && target < lowest[j] + 4; };
      int begin = 0, end = columns;
      while (begin < end && !reaches(begin)) ++begin;
      while (begin < end && !reaches(end - 1)) --end;
      if (begin == end) continue;
      begin -= begin % 4, end = round_up(end, 4);  // whole vectors
      sources[target].push_back({layer, begin, end, exact.size()});
      for (int j = begin; j < end; ++j)
        exact.push_back(reaches(j) ? weights[(4 * layer + target - lowest[j]) * columns + j] : 0);
    }
  }
  rounded.assign(exact.begin(), exact.end());
}

void VarianceShift::fill_column(int j, double gain) noexcept {
  const double* levels = grid_->mesh.levels.data();
  const int layers = grid_->mesh.layers, columns = grid_->columns;
  gains_[j] = gain;
  for (int layer = 0, cell = 0; layer < layers; ++layer) {
    const double target = levels[layer] + gain;
    while (cell < layers - 2 && levels[cell + 1] <= target) ++cell;
    const int lowest = std::clamp(cell - 1, 0, layers - 4);
    const double *node = levels + lowest, *scale = scales_.data() + std::size_t(4) * lowest;
    const double a = target - node[0], b = target - node[1], c = target - node[2], d = target - node[3];
    std::array<double, 4> four{b * c * d * scale[0], a * c * d * scale[1], a * b * d * scale[2], a * b * c * scale[3]};
    if (cell == layers - 2) four = {0, 0, -d / (node[3] - node[2]), c / (node[3] - node[2])};
    first[layer * columns + j] = lowest;
    for (int n = 0; n < 4; ++n) weights[(4 * layer + n) * columns + j] = four[n];
  }
}

}  // namespace msb
