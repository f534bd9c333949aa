#include "model/span_jumps.hpp"

namespace msb {
namespace {

/// As in the kernel: chances below e^-50 of the greatest on their side are raised to that.
constexpr double least_exponent = -50;

}  // namespace

SpanJumps::SpanJumps(const PoissonJumps& law, const Span& span)
    : mesh(std::make_shared<JumpMesh>(law, span.x_nodes(), span.y.count, state_of(span), span.escrow, span.tilt.cash,
                                      false)),
      clock(law, span.tilt.limit),
      times(stage_times(span.times, span.tilt.stride)),
      span_(span) {}

SpanJumps::Node SpanJumps::locate(std::size_t node) const noexcept {
  const auto line = static_cast<int>(node / mesh->columns), layer = line / mesh->nodes.rows;
  const kernels::CorridorRows& own = mesh->nodes.bounds[layer / mesh->layers.per_corridor() % mesh->layers.corridors];
  return {layer, std::clamp(line % mesh->nodes.rows, own.first, own.last), static_cast<int>(node % mesh->columns)};
}

template <class Use>
void SpanJumps::each_landing(const Node& from, int size, const Use& use) const noexcept {
  const kernels::JumpNodes& n = mesh->nodes;
  const kernels::Landing& along = n.landings[from.row * n.sizes + size];
  const auto on_layer = [&](int layer, double weight) {
    const std::size_t first = (std::size_t(layer) * n.rows + along.first) * mesh->columns + from.column;
    for (int k = 0; k < 3; ++k) use(first + std::size_t(k) * mesh->columns, weight * along.weights[k]);
  };
  if (n.variances == 1) return on_layer(from.layer, 1);
  const int own = from.layer / mesh->layers.z % n.variances;
  const kernels::VarianceLanding& across = n.gained[from.row * n.gained_stride + own * n.sizes + size];
  for (int v = 0; v < 4; ++v) on_layer(from.layer + (across.first + v - own) * mesh->layers.z, across.weights[v]);
}

NodeLaw SpanJumps::law_at(int stage, std::size_t node) const noexcept {
  const Node at = locate(node);
  const kernels::JumpClock prior = clock.view();
  const int sizes = mesh->nodes.sizes;
  const kernels::JumpEffect* effects = mesh->nodes.effects + at.row * sizes;
  const float* potential = &span_.tilt.tables[2 * stage * mesh->table_size()];
  const std::size_t own = (std::size_t(at.layer) * mesh->nodes.rows + at.row) * mesh->columns + at.column;
  const double hedge = potential[mesh->table_size() + own], *costs = &span_.tilt.costs[2 * std::size_t(at.layer)];
  double mean = 0;
  for (int j = 0; j < sizes; ++j) mean += double{prior.chances[j]} * effects[j].gain;

  NodeLaw law;
  std::array<double, 2> peaks{-no_cap, -no_cap}, totals{}, moments{};
  const auto side = [&](int j) { return int{law.gains[j] >= 0}; };
  for (int j = 0; j <= sizes; ++j) {
    double exponent = prior.log_idle;
    if (j < sizes) {
      exponent =
          prior.log_chances[j] + (potential[own] - costs[0] * effects[j].square - costs[1] * effects[j].log_contract);
      each_landing(at, j, [&](std::size_t there, double weight) { exponent -= weight * potential[there]; });
    }
    law.gains[j] = (j < sizes ? effects[j].gain : 0) - mean;
    law.chances[j] = exponent + hedge * law.gains[j];
    peaks[side(j)] = std::max(peaks[side(j)], law.chances[j]);
  }
  for (int j = 0; j <= sizes; ++j) {
    law.chances[j] = std::exp(static_cast<float>(std::max(law.chances[j] - peaks[side(j)], least_exponent)));
    totals[side(j)] += law.chances[j], moments[side(j)] += law.chances[j] * std::abs(law.gains[j]);
  }
  // Each side is scaled so that the mean gain is the prior's exactly, whatever rounding has done to the hedge.
  const double norm = 1 / (totals[0] * moments[1] + totals[1] * moments[0]);
  for (int j = 0; j <= sizes; ++j) law.chances[j] *= moments[1 - side(j)] * norm;
  return law;
}

void SpanJumps::add_score(std::size_t node, const NodeLaw& law, int outcome, double amount, float* potential,
                          float* costs) const noexcept {
  const Node at = locate(node);
  const int sizes = mesh->nodes.sizes;
  double variance = 0, all = 0;
  for (int j = 0; j <= sizes; ++j) variance += law.chances[j] * law.gains[j] * law.gains[j];
  for (int j = 0; j < sizes; ++j) {
    const double rise = amount * (law.chances[j] * (1 + law.gains[outcome] * law.gains[j] / variance) - (j == outcome));
    const kernels::JumpEffect& effect = mesh->nodes.effects[at.row * sizes + j];
    each_landing(at, j, [&](std::size_t there, double weight) { potential[there] += float(rise * weight); });
    costs[2 * at.layer] += float(rise * effect.square), costs[2 * at.layer + 1] += float(rise * effect.log_contract);
    all += rise;
  }
  potential[(std::size_t(at.layer) * mesh->nodes.rows + at.row) * mesh->columns + at.column] -= float(all);
}

const std::vector<float>& SpanJumps::totals() const {
  std::call_once(summed_, [&] {
    constexpr int tile = kernels::tile;
    const FlushSubnormals flush;
    const std::ptrdiff_t row = std::ptrdiff_t{mesh->nodes.sizes + 1} * tile;
    const Buffer<float> scratch(mesh->scratch_size()), rates(mesh->lines() * row), sums(mesh->lines() * tile);
    totals_.resize(times.size() * mesh->table_size());
    for (int n = 0; n < count(times) * mesh->strips(); ++n) {
      const int stage = n / mesh->strips();
      const StripPlace at = mesh->place(n % mesh->strips());
      mesh->tilted(kernels::baseline::table(), span_.tilt, clock, stage, at, scratch.data(),
                   {rates.data(), mesh->nodes.rows * row, row, tile});
      for (std::size_t line = 0; line < mesh->lines(); ++line) {
        std::array<float, tile> sum{};
        for (int k = 0; k < mesh->nodes.sizes * tile; k += tile) {
          for (int c = 0; c < tile; ++c) sum[c] += rates[line * row + k + c];
        }
        std::copy(sum.begin(), sum.end(), &sums[line * tile]);
      }
      mesh->write(at, sums.data(), &totals_[stage * mesh->table_size()], mesh->columns,
                  std::size_t(mesh->nodes.rows) * mesh->columns);
    }
  });
  return totals_;
}

const SpanJumps* jumps_of(const Model& model, int span) {
  if (model.spans()[span]->tilt.empty()) return nullptr;
  Model::Derived& derived = Model::Derived::of(model);
  const std::scoped_lock held(derived.lock);
  derived.spans.resize(model.spans().size());
  if (!derived.spans[span])
    derived.spans[span] = std::make_unique<SpanJumps>(model.prior().poisson, *model.spans()[span]);
  return derived.spans[span].get();
}

}  // namespace msb
