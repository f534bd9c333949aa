#include "chain/kept_laws.hpp"

#include "math/sequences.hpp"

namespace msb {

Marginal marginal_of(const Density& law) {
  const Mesh& mesh = law.solver.mesh();
  Marginal found{mapped(mesh.x, [&](double x) { return x - (mesh.shift.empty() ? 0 : mesh.shift.back()); }), {}};
  found.mass.resize(mesh.x.size());
  for (int layer = 0; layer < law.mass.layers; ++layer) {
    for (int i = 0; i < law.mass.x; ++i) {
      found.mass[i] += std::accumulate(law.mass.at(layer, i, 0), law.mass.at(layer, i, 0) + law.mass.y, 0.0);
    }
  }
  return found;
}

Density KeptLaws::at(int level, double time, const Execution& execution) {
  const ForwardDensity solver(model_, {level, level, level});
  const auto& spans = model_.spans();
  const auto is_over = [&](const auto& span) { return span->times.back() * (1 - same_time / 2) <= time; };
  const auto over = static_cast<int>(std::count_if(spans.begin(), spans.end(), is_over));
  if (over == 0) return solver.at(time, nullptr, execution);
  std::unique_lock hold(lock_);
  std::vector<Density>& ends = ends_[level];
  if (count(ends) < over) {
    const std::vector<Density> more = solver.at_expiries(over - 1, ends.empty() ? nullptr : &ends.back(), execution);
    ends.insert(ends.end(), more.begin(), more.end());
  }
  Density known = ends[over - 1];
  hold.unlock();
  const double end = spans[over - 1]->times.back();
  const bool jumps =
      std::any_of(model_.jumps().begin(), model_.jumps().end(), [&](auto& jump) { return jump.time == end; });
  if (time <= end * (1 + same_time / 2) && !jumps) return known;
  return solver.at(time, &known, execution);
}

}  // namespace msb
