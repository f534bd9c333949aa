// The dual's Hessian, at a cost linear in the number of expiries.
//
// Going back in time, the tangents of later expiries grow smooth and come to resemble one another. So now and then they
// are replaced by the few combinations that can still add much to the curvature found so far. Every set of columns is
// made orthonormal, which lets the solves run in single precision.
#include "base/tasks.hpp"
#include "dual/assembly.hpp"
#include "dual/coarse_mesh.hpp"
#include "pde/jump_transfer.hpp"
#include "pde/mesh_transfer.hpp"

namespace msb {
namespace {

/// Columns in the widest vector, which cost no more than one.
constexpr int lanes = 16;
/// Columns that a compression may leave, and that are added before the next.
constexpr int most_carried = 112, growth = 40;
/// A direction's whole variance bounds what it can add. It is carried if that is more than the first share of its
/// curvature so far, or more than the second and a vector has a lane to spare.
constexpr double matters = 0.3, negligible = 1e-4;
/// Added to every mass, so that a payoff which no path reaches still has a norm.
constexpr double least_mass = 1e-14;
/// The ridge of a Hessian that has none, in squared prices per nat: that of a price known to 1e-6.
constexpr double least_ridge = 1e-12;

/// The tangents that are being carried back, and the curvature that they have met so far, ridges included.
struct Tangents {
  Field<float> fields = Field<float>::zeros(1, 1, 1, 0);
  Matrix curvature;
};

/// What an interval brings to the Hessian, whatever the later ones do.
struct Contribution {
  /// At the expiry, after its event.
  Field<float> mass;
  /// Of its unknowns, made orthonormal; the matrix that takes the unknowns to them; and the ridge among them.
  Field<double> payoffs;
  Matrix mixing, ridge;
  std::vector<float> drift, occupation;
};

/// Takes from each column its regression on `regressor`.
void remove_projection(Field<double>& columns, const std::vector<double>& regressor,
                       const std::vector<double>& weights) {
  std::vector<double> moments(columns.columns);
  double norm = 1e-30;
  const double* from = columns.values.data();
  for (int n = 0; n < columns.nodes(); ++n) {
    norm += weights[n] * regressor[n] * regressor[n];
    for (double& moment : moments) moment += weights[n] * regressor[n] * *from++;
  }
  for (double& moment : moments) moment /= norm;
  double* to = columns.values.data();
  for (int n = 0; n < columns.nodes(); ++n) {
    for (const double moment : moments) *to++ -= moment * regressor[n];
  }
}

/// Makes the payoffs orthonormal, less what the underlying itself pays. The root takes unknowns to these columns.
SquareRoot orthonormalise(Field<double>& payoffs, const Mesh& mesh, const Field<float>& mass, const Matrix& ridge,
                          const Execution& execution) {
  const int factor_nodes = payoffs.y;
  payoffs = spread(std::move(payoffs), mass.layers, mass.x, factor_nodes);
  std::vector<double> weights = spot_marginal(mass).values;
  if (payoffs.y > 1) weights.assign(mass.values.begin(), mass.values.end());
  for (double& weight : weights) weight += least_mass;

  const std::vector<double> ones(weights.size(), 1.0), gains = mapped(mesh.x, [](double x) { return std::expm1(x); });
  Field<double> spot = spread(Field<double>{1, mass.x, 1, 1, gains}, mass.layers, mass.x, payoffs.y);
  remove_projection(spot, ones, weights);
  remove_projection(payoffs, ones, weights);
  remove_projection(payoffs, spot.values, weights);

  Matrix covariance = gram(payoffs, weights, execution);
  add_to_corner(covariance, ridge, negligible);
  SquareRoot scale(covariance);
  payoffs = combined(payoffs, scale.inverse, execution);
  return scale;
}

/// Keeps the combinations of unit variance that matter most, beside `others` new columns. Returns the map back.
Matrix compress(Tangents& tangents, const Field<float>& mass, int others, const Execution& execution) {
  std::vector<float> sample(mass.values.size());  // every third node tells the variances well enough
  for (std::size_t n = 0; n < sample.size(); n += 3) sample[n] = 3 * mass.values[n] + 1e-16F;
  const SquareRoot scale(tangents.curvature);
  const Spectrum spectrum(congruent(gram(tangents.fields, sample, execution), scale.inverse, execution));
  const auto above = [&](double least) -> int {
    return std::count_if(spectrum.values.begin(), spectrum.values.end(), [=](double value) { return value > least; });
  };
  const int kept =
      std::min(round_up(std::min(above(matters), most_carried) + others, lanes) - others, above(negligible));

  Matrix shrunk = Matrix::zeros(spectrum.vectors.rows, kept), stretched = Matrix::zeros(kept, spectrum.vectors.rows);
  tangents.curvature = Matrix::zeros(kept, kept);
  for (int c = 0; c < kept; ++c) {
    const double size = std::sqrt(spectrum.values[c]);
    tangents.curvature(c, c) = 1 / spectrum.values[c];
    for (int i = 0; i < shrunk.rows; ++i) {
      shrunk(i, c) = spectrum.vectors(i, c) / size;
      stretched(c, i) = spectrum.vectors(i, c) * size;
    }
  }
  tangents.fields = combined(tangents.fields, product(scale.inverse, shrunk, execution), execution);
  return product(stretched, scale.root, execution);
}

/// On the nodes of `mass`: the payoffs, zeros up to column `first`, and from there the tangents that are carried.
Field<float> all_columns(const Field<double>& payoffs, int first, const Field<float>& carried, const Field<float>& mass,
                         const Execution& execution) {
  auto fields = Field<float>::zeros(mass.layers, mass.x, mass.y, first + carried.columns);
  Team(execution).each(mass.layers * mass.x, [&](int line, int) {
    const int layer = line / mass.x, i = line % mass.x;
    for (int j = 0; j < mass.y; ++j) {
      std::copy_n(payoffs.at(layer, i, j), payoffs.columns, fields.at(layer, i, j));
      std::copy_n(carried.at(layer, i, j), carried.columns, fields.at(layer, i, j) + first);
    }
  });
  return fields;
}

/// Takes the fields back through one interval, and adds the curvature that they meet to `gram`.
void solve_tangents(const Solver& solver, TangentProblem<float> problem, int variance_column, Field<float>& fields,
                    Matrix& gram, const Execution& execution) {
  fields = spread(std::move(fields), solver.mesh());
  if (fields.columns == 0) return;
  std::vector<double> rates(std::size_t(fields.layers) * fields.columns);
  if (variance_column >= 0) {
    for (int layer = 0; layer < fields.layers; ++layer) rates[layer * fields.columns + variance_column] = 1;
    problem.variance_cost = rates.data();
  }
  Matrix met = Matrix::zeros(fields.columns, fields.columns);
  problem.columns = fields.columns;
  problem.hessian = met.values.data();
  solver.tangents(fields.values.data(), problem, execution);
  add_to_corner(gram, met);
}

void check(const std::vector<Interval>& intervals, const Evaluation& point, const std::vector<Matrix>& bases,
           const std::vector<Matrix>& ridges) {
  require(
      point.intervals.size() == intervals.size() && bases.size() == intervals.size() && ridges.size() == bases.size(),
      "a Hessian needs a point of this dual, and a basis and a ridge for each interval");
  const auto has_shape = [](const Matrix& matrix, int rows, int columns) {
    return matrix.rows == rows && matrix.columns == columns && matrix.values.size() == std::size_t(rows) * columns;
  };
  for (int k = 0; k < count(intervals); ++k) {
    const Evaluation::Solved& solved = point.intervals[k];
    const Mesh& mesh = intervals[k].solver.mesh();
    require(solved.drift && solved.drift->size() == drift_size(mesh) && solved.occupation.size() == table_size(mesh) &&
                solved.mass.layers == mesh.layers && solved.mass.x == count(mesh.x) && solved.mass.y == count(mesh.y) &&
                !solved.event == !intervals[k].event && !solved.jump == !intervals[k].jump,
            "a Hessian needs a point that this dual has evaluated");
    const int unknowns = bases[k].columns;
    require(has_shape(bases[k], intervals[k].payoffs.columns, unknowns) && has_shape(ridges[k], unknowns, unknowns),
            "a basis needs a row for each quote, and its ridge a row and a column for each of its columns");
  }
}

}  // namespace

std::vector<HessianBlock> Dual::hessian(const Evaluation& point, const std::vector<Matrix>& bases,
                                        const std::vector<Matrix>& ridges, bool exact,
                                        const Execution& execution) const {
  check(intervals_, point, bases, ridges);
  const int last = count(intervals_) - 1;
  std::vector<std::unique_ptr<CoarseMesh>> coarse(exact ? 0 : intervals_.size());
  share(count(coarse), execution,
        [&](int k, const Execution&) { coarse[k] = std::make_unique<CoarseMesh>(intervals_[k]); });
  const auto solver = [&](int k) -> const Solver& { return exact ? intervals_[k].solver : coarse[k]->solver(); };
  const auto mass_at = [&](int k, const Execution& own) {
    Field<float> mass = point.intervals[k].mass;
    for (float& value : mass.values) value = std::abs(value);
    return exact || intervals_[k].event ? mass : coarse[k]->masses(mass, own);
  };
  const auto last_mesh = [&](int k) -> const Mesh& {
    return (intervals_[k].event ? intervals_[k].solver : solver(k)).mesh();
  };

  const auto prepare = [&](int link, const Execution& own) {
    const int k = last - link;
    const Evaluation::Solved& solved = point.intervals[k];
    Contribution made;
    made.mass = mass_at(k, own);
    if (solved.event) made.mass = solved.event->forward(std::move(made.mass), own);
    made.payoffs = combined(intervals_[k].payoffs, bases[k], own);
    if (solved.event) solved.event->add_payoffs(bases[k], made.payoffs, own);
    SquareRoot scale = orthonormalise(made.payoffs, solver(k).mesh(), made.mass, ridges[k], own);
    made.mixing = std::move(scale.root);
    made.ridge = congruent(ridges[k], scale.inverse, own);
    made.drift = exact ? *solved.drift : coarse[k]->drift(*solved.drift, own);
    made.occupation = exact ? solved.occupation : coarse[k]->occupation(solved.occupation, own);
    return made;
  };

  int unknowns = 0;
  for (const Matrix& basis : bases) unknowns += basis.columns;
  Assembly assembly(count(intervals_), unknowns, execution);
  Tangents carried;
  int compressed_to = 0;
  double accrued = 0;  // the variance's squared exposure to the later unknowns, each in units of its ridge
  const auto go_back = [&](int link, Contribution made) {
    const int k = last - link;
    const Interval& interval = intervals_[k];
    const Evaluation::Solved& solved = point.intervals[k];
    auto& [mass, payoffs, mixing, ridge, drift, occupation] = made;

    // The quotes that expire now get new columns. If any quote accrues variance, one more stands for this interval's.
    const std::vector<double> rates = product({1, bases[k].rows, interval.accruals}, bases[k], execution).values;
    for (int c = 0; c < count(rates); ++c) accrued += rates[c] * rates[c] / ridges[k](c, c);
    if (accrued > 0) ridge = block_diagonal(ridge, diagonal({1 / accrued}));

    if (!exact && carried.fields.columns > compressed_to + growth) {
      assembly.compress(compress(carried, mass, ridge.rows, execution));
      compressed_to = carried.fields.columns;
    }
    Field<float> fields = all_columns(payoffs, ridge.rows, carried.fields, mass, execution);

    Matrix gram = Matrix::zeros(fields.columns, fields.columns);
    if (solved.event) {
      solved.event->add_curvature(fields, mass, carried.curvature, gram, execution);
      fields = solved.event->expectation(std::move(fields), execution);
      if (!exact) fields = coarse[k]->tangents(fields, execution);
    }
    const TangentProblem<float> problem{0, drift.data(), interval.cap, nullptr, occupation.data()};
    const int variance_column = accrued > 0 ? ridge.rows - 1 : -1;
    solve_tangents(solver(k), problem, variance_column, fields, gram, execution);

    if (solved.jump) {
      const Mesh& later = solver(k).mesh();
      fields = MeshTransfer(landing_mesh(solver(k - 1).mesh(), later), later).expectation(std::move(fields), execution);
      std::vector<double> on_square(fields.columns);
      if (variance_column >= 0) on_square[variance_column] = 1;
      const Field<float>&chances = solved.jump->chances(), before = mass_at(k - 1, execution);
      const JumpTransfer jump(*solved.jump, exact ? chances : coarse[k - 1]->chances(chances, execution));
      carried.fields = jump.tangents(std::move(fields), on_square, &before, &gram, execution);
    } else if (k > 0) {
      const bool drawn = intervals_[k - 1].event && intervals_[k - 1].event->layers() > 0;
      carried.fields =
          MeshTransfer(last_mesh(k - 1), solver(k).mesh(), drawn).expectation(std::move(fields), execution);
    }
    carried.curvature = block_diagonal(ridge, carried.curvature);
    add_to_corner(carried.curvature, gram);
    assembly.add_interval(mixing, rates, accrued > 0, std::move(gram));
  };
  const auto nodes = [&](int link) { return point.intervals[last - link].occupation.size(); };
  make_ahead(count(intervals_), execution, nodes, prepare, go_back);
  return assembly.finish();
}

Matrix Dual::hessian(const Evaluation& point, const Execution& execution) const {
  std::vector<Matrix> bases, ridges;
  for (const Interval& interval : intervals_) {
    bases.push_back(identity(interval.payoffs.columns));
    ridges.push_back(diagonal(std::vector<double>(interval.payoffs.columns, least_ridge)));
  }
  return std::move(hessian(point, bases, ridges, true, execution).front().form);
}

}  // namespace msb
