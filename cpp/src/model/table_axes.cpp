#include "model/table_axes.hpp"

namespace msb {

TableAxes::TableAxes(const Axis& x_axis, const Axis& y_axis, const Axis& z_axis) noexcept
    : x(x_axis), y(y_axis), z(z_axis), layers{1, 1, 1, z_axis.count} {}

TableAxes::TableAxes(const Span& of, int cut, double span_shift)
    : x(of.x.refined(cut)),
      y(of.y.refined(cut)),
      z(of.factors() == 2 ? of.z.refined(cut) : Axis{}),
      variance(variance_axis(of, cut)),
      layers{of.regimes, layers_of(of).corridors, variance.count, z.count},
      parts(cut) {
  if (!has_barriers(of)) return;
  span = &of;
  corridors = corridors_of(of);
  stretches = of.stretches();
  shift = span_shift;
}

double TableAxes::x_number(double log_spot) const noexcept {
  if (stretches.empty()) return x.number(log_spot + shift);
  const double plain = span->x.number(log_spot + shift);
  double number = 0;
  for (const Span::Stretch& s : stretches) number += s.density * std::clamp(plain - s.start, 0.0, s.length);
  return parts * number;
}

Corners TableAxes::corners(const Coordinates& at, bool layers_inside) const noexcept {
  const std::size_t row = y.count, x_stride = layers_inside ? row * layers.count() : row;
  const std::size_t stride = layers_inside ? row : row * x.count;
  Corners found;
  if (layers.regimes > 1) found.offsets[0] = static_cast<int>(at.regime) * stride * layers.per_regime();
  if (span != nullptr) {
    const double here = span->escrow > 0 ? std::log(std::exp(at.x + shift) + span->escrow) : at.x + shift;
    const Range covered{std::min(at.minimum - span->origin, here), std::max(at.maximum - span->origin, here)};
    found.offsets[0] += layer_holding(corridors, covered) * stride * layers.per_corridor();
  }
  const auto split = [&](Axis::Position position, std::size_t step) {
    for (int k = 0; k < found.size; ++k) found.offsets[k] += position.index * step;
    if (!(position.share > 0)) return;
    for (int k = 0; k < found.size; ++k) {
      found.offsets[found.size + k] = found.offsets[k] + step;
      found.weights[found.size + k] = found.weights[k] * position.share;
      found.weights[k] -= found.weights[found.size + k];
    }
    found.size *= 2;
  };
  split(y.locate(at.y), 1);
  split(stretches.empty() ? x.locate(at.x + shift) : Axis{x.count}.locate(x_number(at.x)), x_stride);
  if (layers.z > 1) split(z.locate(at.z), stride);
  if (layers.variances > 1) split(variance.locate(at.variance), stride * layers.z);
  return found;
}

double shift_of(const Curve& forward, const Curve& risky, const Span& span, double time, bool before) noexcept {
  // Rounding must not put an ex-date on the wrong side of the time.
  const auto next = std::lower_bound(risky.times.begin(), risky.times.end(), time * (1 - same_time));
  if (next != risky.times.end() && *next <= time * (1 + same_time)) time = *next;
  return std::log((before ? risky.before(time) : risky(time)) / forward(0)) - span.origin;
}

int span_before(const Model& model, double time) noexcept {
  int k = 0;
  while (k + 1 < count(model.spans()) && time > model.spans()[k]->times.back() * (1 + same_time)) ++k;
  return k;
}

int span_after(const Model& model, double time) noexcept {
  int k = 0;
  while (k + 1 < count(model.spans()) && time >= model.spans()[k]->times.back() * (1 - same_time)) ++k;
  return k;
}

namespace {

/// A table has its own nodes in y. Those in x show into how many parts it cuts the span's cells.
TableAxes at_end_of_span(const Model& model, double time, const Axis& x, const Axis& y) {
  const auto& spans = model.spans();
  const Span& span = **std::find_if(spans.begin(), spans.end() - 1, [=](auto& s) { return s->times.back() == time; });
  const int parts = span.x.count > 1 ? (x.count - 1) / (span.x.count - 1) : (y.count - 1) / (span.y.count - 1);
  TableAxes axes(span, std::clamp(parts, 1, 2), shift_of(model.forward(), model.risky(), span, time, true));
  axes.y = y;
  return axes;
}

}  // namespace

TableAxes axes_of(const Model& model, const Jump& jump) {
  return jump.layers == 0 ? TableAxes(jump.x, jump.y, jump.z) : at_end_of_span(model, jump.time, jump.x, jump.y);
}

TableAxes axes_of(const Model& model, const VixTable& table) {
  TableAxes axes =
      table.layers == 0 ? TableAxes(table.x, table.y) : at_end_of_span(model, table.time, table.x, table.y);
  axes.layers.regimes = 1;
  return axes;
}

Jump::Draw draw(const Jump& jump, const Corners& at, double uniform, bool tilted) noexcept {
  const JumpLaw& prior = jump.prior;
  const std::size_t size = jump.chances.size() / prior.cells();
  const auto calibrated = [&](int cell) { return at.read(&jump.chances[cell * size]); };
  // Round-off may leave the chances just short of 1; the likeliest cell then takes the rest.
  int likeliest = 0;
  double total = 0, best = 0;
  for (int cell = 0; cell < prior.cells(); ++cell) {
    const double chance = tilted ? calibrated(cell) : prior.chances[cell];
    if (chance > 0 && total + chance >= uniform) {
      return {prior.edges.node(cell + (uniform - total) / chance), cell, calibrated(cell)};
    }
    total += chance;
    if (chance > best) likeliest = cell, best = chance;
  }
  return {prior.edges.node(likeliest + 0.5), likeliest, calibrated(likeliest)};
}

VixTable::Draw draw(const VixTable& table, const Corners& at, double uniform) noexcept {
  const std::size_t size = table.logs.size() / table.regimes;
  // Round-off may leave the chances just short of 1; the likeliest regime then takes the rest.
  int regime = 0;
  double total = 0, best = 0;
  for (int k = 0; k < table.regimes && !(total >= uniform && best > 0); ++k) {
    const double chance = at.read(&table.chances[k * size]);
    total += chance;
    if (chance > best || total >= uniform) regime = k, best = chance;
  }
  return {regime, std::exp(at.read(&table.logs[regime * size]))};
}

}  // namespace msb
