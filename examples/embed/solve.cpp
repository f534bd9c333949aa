// Runs the three PDE solves up to the first expiry of a model calibrated to vanillas, on the model's own mesh.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numeric>
#include <vector>

#include <msb/model_file.hpp>
#include <msb/resample.hpp>
#include <msb/solver.hpp>

namespace {

using Field = std::vector<double>;  // [x][y]

double dot(const Field& a, const Field& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

/// The starting point, spread over the nodes around it.
Field initial_mass(const msb::Mesh& mesh, double factor0) {
  const double one = 1;
  Field line(mesh.y.size()), mass(mesh.x.size() * mesh.y.size());
  msb::Interpolation::lagrange(mesh.y, {factor0}, 4).scatter(&one, 1, 1, line.data());
  msb::Interpolation::lagrange(mesh.x, {0.0}, 4).scatter(line.data(), 1, line.size(), mass.data());
  return mass;
}

void show(const msb::Model& model) {
  const msb::Span& span = *model.spans().front();
  if (span.state != msb::State::none) throw std::invalid_argument("this example takes a model of vanillas alone");
  msb::Mesh mesh;
  mesh.times = span.times, mesh.x = span.x.nodes(), mesh.y = span.y.nodes();
  const msb::Solver solver(std::make_shared<msb::Prior>(model.prior()), mesh);
  const Field start = initial_mass(mesh, model.prior().factor0);
  Field put;  // struck at the forward, and in units of it
  for (const double x : mesh.x) put.insert(put.end(), mesh.y.size(), std::max(-std::expm1(x), 0.0));

  Field mass = start;
  msb::ForwardProblem forward;
  forward.drift = span.drift.data();
  solver.forward(mass.data(), forward);
  std::printf("put by the forward solve %.8f\n", dot(mass, put));

  Field price = put;
  msb::TangentProblem<double> tangent;
  tangent.columns = 1, tangent.drift = span.drift.data();
  solver.tangents(price.data(), tangent);
  std::printf("put by the tangent solve %.8f\n", dot(start, price));

  // With the put as its potential, the backward solve finds the drift that trades its price against entropy.
  Field value = put;
  std::vector<float> drift(span.drift.size());
  msb::BackwardProblem backward;
  backward.drift = drift.data();
  solver.backward(value.data(), backward);
  std::printf("least of put plus entropy %.8f\n", dot(start, value));
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw std::invalid_argument("usage: solve MODEL");
    show(msb::load(argv[1]));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
