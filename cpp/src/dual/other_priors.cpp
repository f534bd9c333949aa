#include "dual/other_priors.hpp"

#include <utility>

#include "base/tasks.hpp"
#include "math/sequences.hpp"

namespace msb {

Matrix prices_under(const Dual& dual, const std::vector<std::shared_ptr<const Prior>>& priors,
                    const Execution& execution) {
  Matrix prices = Matrix::zeros(count(priors), dual.quotes());
  share(count(priors), execution, [&](int k, const Execution& own) {
    std::vector<Interval> intervals = dual.intervals();
    for (Interval& interval : intervals) interval.solver = Solver(priors[k], interval.solver.mesh());
    const Evaluation point = Dual(std::move(intervals)).price({}, own);
    std::copy(point.prices.begin(), point.prices.end(), prices.values.begin() + k * prices.columns);
  });
  return prices;
}

}  // namespace msb
