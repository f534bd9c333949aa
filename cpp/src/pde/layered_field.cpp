#include "pde/layered_field.hpp"

namespace msb {

VarianceShift::VarianceShift(const Solver::Grid& grid, bool of_masses)
    : transposed(of_masses), grid_(&grid), stencils_(grid.state.variances) {
  const int lines = count(grid.mesh.x), together = grid.mesh.cash.empty() ? lines : 1;
  const std::size_t size = std::size_t(stencils_.size()) * grid.columns;
  for (int begin = 0; size > 0 && begin < lines; begin += together) {
    by_rows.push_back({begin,
                       begin + together,
                       std::vector<double>(grid.columns, -1.0),
                       std::vector<int>(size),
                       std::vector<double>(4 * size),
                       {},
                       {}});
  }
}

bool VarianceShift::around(int node, int parts, const Team& team) {
  if (by_rows.empty()) return false;
  const int columns = grid_->columns, last = grid_->steps * parts, before = std::max(node - 1, 0);
  const auto halves_between = [&](int from, int to) {
    const double start = grid_->time(from, parts), end = grid_->time(to, parts);
    const Prior::Moment moment = grid_->prior->moment((start + end) / 2);
    return mapped(grid_->mesh.y, [&](double y) {
      const double vol = grid_->prior->coefficients(moment, 0, y).vol;
      return vol * vol * (end - start) / 2;
    });
  };
  const std::vector<double> earlier = halves_between(before, node),
                            later = halves_between(node, std::min(node + 1, last));
  team.each(count(by_rows), [&](int number, int) {
    Weights& rows = by_rows[number];
    const double first_share = grid_->spot_share(before / parts, rows.begin);
    const double second_share = grid_->spot_share(std::min(node, last - 1) / parts, rows.begin);
    bool changed = false;
    for (int j = 0; j < columns; ++j) {
      const double gain = first_share * earlier[j] + second_share * later[j];
      // The equal parts of a step gain the same, to round-off.
      if (std::abs(gain - rows.gains[j]) <= 1e-11 * gain) continue;
      rows.gains[j] = gain, changed = true;
      stencils_.each(gain, [&](int own, int lowest, const std::array<double, 4>& four) {
        rows.first[own * columns + j] = lowest;
        for (int n = 0; n < 4; ++n) rows.weights[(4 * own + n) * columns + j] = four[n];
      });
    }
    if (changed && transposed && grid_->slices > 1) transpose(rows);
  });
  return true;
}

void VarianceShift::transpose(Weights& rows) const {
  const int columns = grid_->columns;
  auto& [rounded, exact] = rows.shares;
  exact.clear();
  rows.sources.resize(stencils_.size());
  for (auto& some : rows.sources) some.clear();
  for (int node = 0; node < stencils_.size(); ++node) {
    const int* lowest = &rows.first[node * columns];
    const auto [least, most] = std::minmax_element(lowest, lowest + columns);
    for (int target = *least; target < *most + 4; ++target) {
      const auto reaches = [=](int j) { return j < columns && lowest[j] <= target && target < lowest[j] + 4; };
      int begin = 0, end = columns;
      while (begin < end && !reaches(begin)) ++begin;
      while (begin < end && !reaches(end - 1)) --end;
      if (begin == end) continue;
      begin -= begin % 4, end = round_up(end, 4);  // whole vectors
      rows.sources[target].push_back({node, begin, end, exact.size()});
      for (int j = begin; j < end; ++j) {
        exact.push_back(reaches(j) ? rows.weights[(4 * node + target - lowest[j]) * columns + j] : 0);
      }
    }
  }
  rounded.assign(exact.begin(), exact.end());
}

}  // namespace msb
