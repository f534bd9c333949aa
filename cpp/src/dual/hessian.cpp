// The dual's Hessian, at a cost linear in the number of expiries.
//
// Going back in time, the tangents of later expiries grow smooth and come to resemble one another. So now and then they
// are replaced by the few combinations that can still add much to the curvature found so far. Every set of columns is
// made orthonormal, which lets the solves run in single precision.
#include "base/tasks.hpp"
#include "dual/assembly.hpp"
#include "dual/coarse_mesh.hpp"
#include "dual/draws.hpp"
#include "events/diffusion.hpp"
#include "events/remesh.hpp"
#include "events/spot_jump.hpp"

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

/// What an interval's quotes bring to the Hessian, whatever the later ones do.
struct Contribution {
  /// At the expiry, after any draw.
  Field<float> mass;
  /// Of its unknowns, made orthonormal; the matrix that takes the unknowns to them; and the ridge among them.
  Field<double> payoffs;
  Matrix mixing, ridge;
  /// [unknown]: what it pays for a unit of realised variance.
  std::vector<double> rates;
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

/// Keeps the combinations of unit variance that matter most beside the `curvature` that they have met so far, and
/// leaves space for `others` new columns. Returns the map back.
Matrix compress(Field<float>& tangents, Matrix& curvature, const Field<float>& mass, int others,
                const Execution& execution) {
  std::vector<float> sample(mass.values.size());  // every third node tells the variances well enough
  for (std::size_t n = 0; n < sample.size(); n += 3) sample[n] = 3 * mass.values[n] + 1e-16F;
  const SquareRoot scale(curvature);
  const Spectrum spectrum(congruent(gram(tangents, sample, execution), scale.inverse, execution));
  const auto above = [&](double least) -> int {
    return std::count_if(spectrum.values.begin(), spectrum.values.end(), [=](double value) { return value > least; });
  };
  const int kept =
      std::min(round_up(std::min(above(matters), most_carried) + others, lanes) - others, above(negligible));

  Matrix shrunk = Matrix::zeros(spectrum.vectors.rows, kept), stretched = Matrix::zeros(kept, spectrum.vectors.rows);
  curvature = Matrix::zeros(kept, kept);
  for (int c = 0; c < kept; ++c) {
    const double size = std::sqrt(spectrum.values[c]);
    curvature(c, c) = 1 / spectrum.values[c];
    for (int i = 0; i < shrunk.rows; ++i) {
      shrunk(i, c) = spectrum.vectors(i, c) / size;
      stretched(c, i) = spectrum.vectors(i, c) * size;
    }
  }
  tangents = combined(tangents, product(scale.inverse, shrunk, execution), execution);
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

/// Follows the tangents back through the expiries. Each ends the columns' way through the interval after it.
class Columns {
 public:
  Columns(int intervals, int unknowns, bool exact, const Execution& execution)
      : assembly_(intervals, unknowns, execution), exact_(exact), execution_(&execution) {}

  /// The quotes that expire now get new columns. If any quote accrues variance, one more stands for this interval's.
  /// `own_ridge` is among the interval's unknowns.
  void open(Contribution made, const Matrix& own_ridge, const VixDraw* draw, Values<float>& tangents) {
    close();
    for (int c = 0; c < count(made.rates); ++c) accrued_ += made.rates[c] * made.rates[c] / own_ridge(c, c);
    if (accrued_ > 0) made.ridge = block_diagonal(made.ridge, diagonal({1 / accrued_}));
    Field<float>& fields = tangents.field;
    if (!exact_ && fields.columns > compressed_to_ + growth) {
      assembly_.compress(compress(fields, curvature_, made.mass, made.ridge.rows, *execution_));
      compressed_to_ = fields.columns;
    }
    fields = all_columns(made.payoffs, made.ridge.rows, fields, made.mass, *execution_);
    tangents.realised.assign(accrued_ > 0 ? fields.columns : 0, 0.0);
    if (accrued_ > 0) tangents.realised[made.ridge.rows - 1] = 1;
    tangents.hessian = &(met_ = Matrix::zeros(fields.columns, fields.columns));
    if (draw != nullptr) draw->add_curvature(fields, made.mass, curvature_, met_, *execution_);
    open_ = {{}, {}, std::move(made.mixing), std::move(made.ridge), std::move(made.rates)};
  }

  std::vector<HessianBlock> finish() {
    close();
    return assembly_.finish();
  }

 private:
  void close() {
    if (!open_) return;
    curvature_ = block_diagonal(open_->ridge, curvature_);
    add_to_corner(curvature_, met_);
    assembly_.add_interval(open_->mixing, open_->rates, accrued_ > 0, std::move(met_));
  }

  Assembly assembly_;
  bool exact_;
  const Execution* execution_;
  std::optional<Contribution> open_;
  /// Among the columns: the curvature up to the last expiry that was passed, ridges included, and what they have met
  /// since.
  Matrix curvature_, met_;
  int compressed_to_ = 0;
  /// The variance's squared exposure to the later unknowns, each in units of its ridge.
  double accrued_ = 0;
};

}  // namespace

std::vector<HessianBlock> Dual::hessian(const Evaluation& point, const std::vector<Matrix>& bases,
                                        const std::vector<Matrix>& ridges, bool exact,
                                        const Execution& execution) const {
  check(point);
  require(bases.size() == intervals_.size() && ridges.size() == bases.size(),
          "a Hessian needs a basis and a ridge for each interval");
  const auto has_shape = [](const Matrix& matrix, int rows, int columns) {
    return matrix.rows == rows && matrix.columns == columns && matrix.values.size() == std::size_t(rows) * columns;
  };
  int unknowns = 0;
  for (int k = 0; k < count(intervals_); ++k) {
    const int own = bases[k].columns;
    require(has_shape(bases[k], intervals_[k].payoffs.columns, own) && has_shape(ridges[k], own, own),
            "a basis needs a row for each quote, and its ridge a row and a column for each of its columns");
    unknowns += own;
  }
  const auto meshes = shared_results(count(intervals_), execution,
                                     [&](int k, const Execution&) { return CoarseMesh(intervals_[k].solver, exact); });
  // An event at an expiry is tabulated on the whole mesh, so the tangents cross it there.
  const auto mass_at = [&](int k, const Execution& own) {
    Field<float> mass = point.intervals[k].mass;
    for (float& value : mass.values) value = std::abs(value);
    return intervals_[k].event ? mass : meshes[k].masses(std::move(mass), own);
  };

  Columns columns(count(intervals_), unknowns, exact, execution);
  const auto events_of = [&](int k, const Execution& own) {
    const Evaluation::Solved& solved = point.intervals[k];
    const Mesh& mesh = meshes[k].solver().mesh();
    Timeline events;
    if (k > 0) {
      const bool whole = intervals_[k - 1].event != nullptr;
      const Mesh earlier = whole ? after_event(intervals_[k - 1]) : meshes[k - 1].solver().mesh();
      if (solved.jump) {
        const Field<float>& chances = jump_of(solved).chances;
        const auto jump =
            jump_of(solved).under(whole ? chances : meshes[k - 1].chances(chances, own), state_of(earlier).layers().z);
        jump->weights = mass_at(k - 1, own);
        events.add(jump);
      }
      events.add(std::make_shared<Remesh>(solved.jump ? landing_mesh(earlier, mesh) : earlier, mesh));
    }
    events.add(meshes[k].diffusion(solved, intervals_[k].cap, own));
    if (solved.event) events.add(meshes[k].to_whole());

    const VixDraw* draw = draw_of(solved.event);
    const auto made = std::make_shared<Contribution>();
    made->mass = draw != nullptr ? draw->drawn(mass_at(k, own)) : mass_at(k, own);
    made->payoffs = combined(intervals_[k].payoffs, bases[k], own);
    if (!solved.event) made->payoffs = meshes[k].payoffs(std::move(made->payoffs), own);
    if (draw != nullptr) draw->add_payoffs(bases[k], made->payoffs, own);
    SquareRoot scale = orthonormalise(made->payoffs, mesh, made->mass, ridges[k], own);
    made->mixing = std::move(scale.root);
    made->ridge = congruent(ridges[k], scale.inverse, own);
    made->rates = product({1, bases[k].rows, intervals_[k].accruals}, bases[k], own).values;
    const auto expiry = std::make_shared<Visit>();
    expiry->on_tangents = [&, k, draw, made](Values<float>& tangents) {
      columns.open(std::move(*made), ridges[k], draw, tangents);
    };
    // Quotes on the VIX pay on the regime, and so expire after its draw. They expire before any other event.
    events.add(draw != nullptr ? solved.event : expiry);
    events.add(draw != nullptr ? expiry : solved.event);
    return events;
  };
  Timeline whole;
  for (int k = 0; k < count(intervals_); ++k) {
    whole.add_later(point.intervals[k].occupation.size(), [&, k](const Execution& own) { return events_of(k, own); });
  }
  Values<float> tangents{Field<float>::zeros(1, 1, 1, 0)};
  whole.backward(tangents, execution);
  return columns.finish();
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
