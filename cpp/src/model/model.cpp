#include "msb/model.hpp"

#include <string>
#include <utility>

#include "base/runtime.hpp"
#include "math/sequences.hpp"
#include "model/corridors.hpp"
#include "model/two_factor.hpp"

namespace msb {
namespace {

constexpr int most_regimes = 1024;

/// The piece of the increasing `times` that holds `time`, or the nearest one.
int piece(const std::vector<double>& times, double time) {
  return static_cast<int>(std::upper_bound(times.begin() + 1, times.end() - 1, time) - times.begin()) - 1;
}

double position(const Axis& axis, double point) {
  const Axis::Position at = axis.locate(point);
  return at.index + at.share;
}

double moved(const Axis& axis, const std::vector<Span::Stretch>& stretches, double point) {
  const double plain = position(axis, point);
  double number = 0;
  for (const Span::Stretch& s : stretches) number += s.density * std::clamp(plain - s.start, 0.0, s.length);
  return number;
}

/// The points that take a node each: 0 and the levels.
std::vector<double> anchors(const Span& span) {
  std::vector<double> all = span.levels;
  all.insert(span.state == State::range ? std::lower_bound(all.begin(), all.end(), 0.0) : all.begin(), 0.0);
  return all;
}

Axis::Position locate(const Axis& axis, const std::vector<Span::Stretch>& stretches, double point) {
  return stretches.empty() ? axis.locate(point) : Axis{axis.count}.locate(moved(axis, stretches, point));
}

double mirrored(double value, double low, double high) noexcept {
  const double inside = value < low ? 2 * low - value : (value > high ? 2 * high - value : value);
  return std::clamp(inside, low, high);
}

double read(const Span& span, const float* table, Axis::Position layer, Axis::Position across, Axis::Position up) {
  return layer.interpolate([&](std::size_t l) {
    return across.interpolate([&](int i) {
      return up.interpolate([&](int j) -> double { return table[(l * span.x.count + i) * span.y.count + j]; });
    });
  });
}

double added_drift(const Span& span, const std::vector<Span::Stretch>& stretches, const float* step, double shift,
                   const Point& point) {
  const Axis::Position across = locate(span.x, stretches, point.x + shift), up = span.y.locate(point.y);
  Axis::Position layer{0, 0};
  if (span.state == State::variance) layer = span.variance.locate(point.variance);
  if (span.regimes > 1) layer.index = static_cast<int>(point.regime);
  if (span.state == State::maximum) {
    const double reached = std::max(point.maximum, point.x + shift);
    layer.index = std::upper_bound(span.levels.begin(), span.levels.end(), reached) - span.levels.begin();
  }
  if (span.state == State::range) {
    const double here = point.x + shift;
    layer.index = layer_holding(span.corridors, {std::min(point.minimum, here), std::max(point.maximum, here)});
  }
  return read(span, step, layer, across, up);
}

/// The span that holds `time`, which must lie within the model. A time between two takes the later.
const Span& span_at(const Model& model, double time) {
  require(time >= 0 && time <= model.horizon() * (1 + 1e-12),
          "the time must lie between 0 and the model's last expiry");
  const auto& spans = model.spans();
  return **std::find_if(spans.begin(), spans.end() - 1, [&](auto& span) { return time < span->times.back(); });
}

}  // namespace

double Curve::operator()(double time) const noexcept {
  if (times.size() == 1) return values[0];
  const int k = piece(times, time);
  if (time == times[k + 1]) return values[k + 1];
  return values[k] * std::pow(values[k + 1] / values[k], (time - times[k]) / (times[k + 1] - times[k]));
}

double Curve::before(double time) const noexcept {
  const auto first = std::lower_bound(times.begin(), times.end(), time);
  return first != times.end() && *first == time ? values[first - times.begin()] : (*this)(time);
}

void Curve::check() const {
  require(!times.empty() && times.size() == values.size() && all_finite(times) &&
              std::is_sorted(times.begin(), times.end()) && times[0] == 0,
          "a curve needs one value per time, at increasing times from 0");
  for (std::size_t k = 1; k < times.size(); ++k) {
    require(times[k] > times[k - 1] || (k > 1 && k + 1 < times.size() && times[k + 1] > times[k]),
            "a curve's times must increase; only an inner one may stand twice, for an ex-date");
  }
  require(all_finite(values) && *std::min_element(values.begin(), values.end()) > 0, "a curve must be positive");
}

std::vector<Span::Stretch> Span::stretches() const {
  std::vector<Stretch> found;
  if (levels.empty()) return found;
  double start = 0, taken = 0;
  const auto extend = [&](double end, double node) {
    found.push_back({start, end - start, (node - taken) / (end - start)});
    start = end, taken = node;
  };
  const std::vector<double> points = anchors(*this);
  const std::vector<double> positions = mapped(points, [&](double point) { return position(x, point); });
  std::vector<double> nodes = mapped(positions, [](double at) { return std::floor(at + 0.5); });
  const auto origin = static_cast<int>(std::find(points.begin(), points.end(), 0.0) - points.begin());
  nodes[origin] = std::max(nodes[origin], 1.0);
  for (int k = origin + 1; k < count(nodes); ++k) nodes[k] = std::max(nodes[k], nodes[k - 1] + 1);
  for (int k = origin - 1; k >= 0; --k) nodes[k] = std::min(nodes[k], nodes[k + 1] - 1);
  for (int k = 0; k < count(nodes); ++k) extend(positions[k], nodes[k]);
  extend(x.count - 1, x.count - 1);
  return found;
}

std::vector<double> Span::x_nodes(int parts) const {
  if (levels.empty()) return x.refined(parts).nodes();
  std::vector<double> nodes;
  const std::vector<Stretch> all = stretches();
  const std::vector<double> points = anchors(*this);
  for (std::size_t k = 0; k < all.size(); ++k) {
    // 0 and the levels are set, not computed, since a solver looks for them among its nodes.
    nodes.push_back(k == 0 ? x.node(0) : points[k - 1]);
    const long cells = std::lround(all[k].length * all[k].density) * parts;
    for (long n = 1; n < cells; ++n) nodes.push_back(x.node(all[k].start + all[k].length * n / cells));
  }
  nodes.push_back(x.node(x.count - 1));
  return nodes;
}

std::vector<double> Span::x_numbers(std::vector<double> points) const {
  const std::vector<Stretch> all = stretches();
  for (double& point : points) point = all.empty() ? x.number(point) : moved(x, all, point);
  return points;
}

int Span::layers() const noexcept {
  if (state == State::range) return count(corridors);
  if (state == State::factor) return z.count;
  return state == State::variance ? variance.count : static_cast<int>(levels.size()) + std::min(regimes, most_regimes);
}

void Span::check() const {
  require(times.size() >= 2 && increasing(times), "a span needs at least two times, finite and increasing");
  for (const Axis* axis : {&x, &y, &variance, &z}) axis->check();
  require(state >= State::none && state <= State::factor, "a span's state is unknown");
  require(state != State::factor || (z.count > 1 && z.count <= most_regimes),
          "a second factor needs 2 to 1,024 layers");
  require(regimes == 1 || (state == State::none && regimes > 1 && regimes <= most_regimes),
          "only a span with no state has regimes, and 1,024 at most");
  require(state != State::variance || variance.count > 1, "a variance state needs at least two layers");
  require(increasing(levels) && levels.size() < 4096 && (levels.empty() || has_barriers(state)),
          "only a running maximum or a range has levels, and they must increase");
  check_corridors(state, levels, corridors);
  for (const Stretch& stretch : stretches()) {
    require(stretch.length > 0 && stretch.density > 0,
            "each level needs an inner node of x, and those of a running maximum must be positive");
  }
  require(y.count > 1 && step_size() < 1U << 30 && drift.size() == step_size() * (times.size() - 1),
          "a span's drift does not match its times and axes");
  require(all_finite(drift), "a span's drift must be finite");
}

VixTable::Draw VixTable::draw(double x_value, double y_value, double uniform) const noexcept {
  const Axis::Position across = x.locate(x_value), up = y.locate(y_value);
  const auto read = [&](const std::vector<float>& table, std::size_t regime) {
    return across.interpolate([&](int i) {
      return up.interpolate([&](int j) -> double { return table[(regime * x.count + i) * y.count + j]; });
    });
  };
  // Round-off may leave the chances just short of 1; the likeliest regime then takes the rest.
  int regime = 0;
  double total = 0, best = 0;
  for (int k = 0; k < regimes && !(total >= uniform && best > 0); ++k) {
    const double chance = read(chances, k);
    total += chance;
    if (chance > best || total >= uniform) regime = k, best = chance;
  }
  return {regime, std::exp(read(logs, regime))};
}

void VixTable::check() const {
  x.check();
  y.check();
  require(regimes >= 1 && regimes <= most_regimes && double(regimes) * x.count * y.count == double(logs.size()) &&
              chances.size() == logs.size() && all_finite(logs) && all_finite(chances),
          "the tables of the VIX must be finite and match their axes");
}

Model::Model(std::shared_ptr<const Prior> prior, std::vector<std::shared_ptr<const Span>> spans, Curve forward,
             Curve discount, std::vector<VixTable> vix, const std::vector<double>& escrows, std::vector<Jump> jumps)
    : prior_(std::move(prior)),
      spans_(std::move(spans)),
      forward_(std::move(forward)),
      discount_(std::move(discount)),
      vix_(std::move(vix)),
      jumps_(std::move(jumps)) {
  require(prior_ != nullptr && !spans_.empty(), "a model needs a prior and at least one span");
  prior_->check();
  forward_.check();
  discount_.check();
  double reached = 0;
  for (const auto& span : spans_) {
    require(span != nullptr, "a model's span is missing");
    span->check();
    require(span->factors() == prior_->factors, "a model's spans must have as many factors as its prior");
    require(span->times.front() == reached, "a model's spans must follow one another from time 0");
    reached = span->times.back();
  }
  std::size_t drawn = 0;
  for (const auto& span : spans_) {
    require(span->regimes == 1 || (drawn > 0 && vix_[drawn - 1].regimes == span->regimes),
            "a span's regimes must be those of the VIX expiry before it");
    if (drawn < vix_.size() && vix_[drawn].time == span->times.back()) ++drawn;
  }
  require(drawn == vix_.size(), "a model's VIX expiries must increase, and each must end a span");
  require(vix_.empty() || prior_->factors == 1, "a model with two factors has no tables of the VIX");
  for (const VixTable& table : vix_) {
    table.check();
    require(table.time < table.end && table.end <= reached, "the windows of the VIX must end within the model");
  }
  add_dividends(escrows);
  check_jumps();
}

void Model::add_dividends(const std::vector<double>& escrows) {
  risky_ = forward_;
  require(escrows.empty() || escrows.size() == risky_.values.size(), "give an escrow for each forward, or none");
  for (std::size_t k = 0; k < escrows.size(); ++k) {
    require(escrows[k] >= 0 && escrows[k] < risky_.values[k], "an escrow must be 0 or more, and below its forward");
    risky_.values[k] -= escrows[k];
  }
  for (std::size_t k = 1; k < forward_.times.size(); ++k) {
    if (forward_.times[k] == forward_.times[k - 1]) ex_dates_.push_back(forward_.times[k]);
  }
  const bool has_cash = risky_.values != forward_.values;
  for (const auto& span : spans_) {
    const bool drops = !ex_dates_.empty() && ex_dates_.front() <= span->times.back();
    require(!has_barriers(span->state) || !(has_cash || drops),
            "a drift on the maximum or minimum allows no dividends");
    require(span->state != State::variance || !has_cash, "a drift on the variance allows no cash dividends");
  }
}

void Model::check_jumps() const {
  std::size_t reached = 0;
  for (std::size_t k = 1; k < spans_.size() && reached < jumps_.size(); ++k) {
    const Jump& jump = jumps_[reached];
    if (jump.time != spans_[k]->times.front()) continue;
    jump.check();
    for (const Span* span : {spans_[k - 1].get(), spans_[k].get()}) {
      require((span->factors() == 2 || (span->state == State::none && span->layers() == 1)) && span->x.count > 1,
              "the spans on either side of a jump need nodes in x, and no path-dependent state");
    }
    for (const VixTable& table : vix_) {
      require(jump.time < table.time || jump.time >= table.end, "a jump must not fall in a window of the VIX");
    }
    ++reached;
  }
  require(reached == jumps_.size(), "a model's jumps must be in order, each between two spans");
}

const VixTable& Model::vix(double time) const {
  require(!vix_.empty(), "this model has no VIX; calibrate with vix=");
  const auto nearest = std::min_element(vix_.begin(), vix_.end(), [&](const VixTable& a, const VixTable& b) {
    return std::abs(a.time - time) < std::abs(b.time - time);
  });
  if (std::abs(nearest->time - time) <= 4.0 / 24 / 365) return *nearest;
  throw std::invalid_argument("the VIX is defined only at the expiries that were calibrated; the nearest is " +
                              std::to_string(nearest->time) + " years");
}

double Model::shift(double time) const noexcept { return std::log(risky_(time) / forward_.values[0]); }

double Model::spot(double time, double x) const noexcept { return risky_(time) * std::exp(x) + escrow(time); }

bool Model::is_plain_until(double time) const noexcept {
  return escrow(0) == 0 && (ex_dates_.empty() || ex_dates_.front() > time) &&
         (jumps_.empty() || jumps_.front().time > time);
}

void Model::coefficients(double time, const Point* points, std::size_t count, Coefficients* out) const {
  const Span& span = span_at(*this, time);
  require(count == 0 || prior_->factors == 1, "this model has two factors; ask for its two-factor coefficients");
  const float* step = span.drift.data() + piece(span.times, time) * span.step_size();
  const double offset = has_barriers(span.state) ? shift(time) : 0;
  const Prior::Moment moment = prior_->moment(time);
  const std::vector<Span::Stretch> stretches = span.stretches();
  for (std::size_t k = 0; k < count; ++k) {
    const auto numbers = {points[k].x, points[k].y, points[k].variance, points[k].maximum, points[k].minimum};
    require(std::none_of(numbers.begin(), numbers.end(), [](double number) { return std::isnan(number); }),
            "the state at which coefficients are asked for holds NaN");
    require(span.regimes == 1 || (points[k].regime >= 0 && points[k].regime < span.regimes &&
                                  std::floor(points[k].regime) == points[k].regime),
            "a regime must be a whole number from 0, below the number of them");
    out[k] = prior_->coefficients(moment, points[k].x, points[k].y);
    out[k].drift += added_drift(span, stretches, step, offset, points[k]);
  }
}

void Model::two_factor_coefficients(double time, const TwoFactorPoint* points, std::size_t count,
                                    TwoFactorCoefficients* out) const {
  const Span& span = span_at(*this, time);
  require(prior_->factors == 2, "this model has one factor; ask for its plain coefficients");
  const float* of_y = span.drift.data() + piece(span.times, time) * span.step_size();
  const float* of_z = of_y + span.step_size() / 2;
  const SecondFactor& second = prior_->second;
  const Prior::Moment moment = prior_->moment(time);
  const TwoFactorCoefficients noises = noises_of(*prior_);
  for (std::size_t k = 0; k < count; ++k) {
    const auto [y, z] = coordinates_of(*prior_, points[k].factors);
    require(!std::isnan(points[k].x) && std::isfinite(y + z),
            "the state at which coefficients are asked for holds NaN");
    const Axis::Position layer = span.z.locate(z), across = span.x.locate(points[k].x), up = span.y.locate(y);
    const Coefficients plane = prior_->coefficients(moment, points[k].x, y);
    out[k] = noises;
    out[k].vol = plane.vol;
    out[k].drift = factors_at(*prior_, plane.drift + second.push * z + read(span, of_y, layer, across, up),
                              second.pull * y - second.kappa * z + read(span, of_z, layer, across, up));
  }
}

Factors Model::reflected(double time, const Factors& factors) const {
  const Axis& bounds = span_at(*this, time).z;
  require(prior_->factors == 2, "this model has one factor");
  const auto [y, z] = coordinates_of(*prior_, factors);
  const double kept_y = mirrored(y, prior_->low, prior_->high);
  const double kept_z = mirrored(z, bounds.node(0), bounds.node(bounds.count - 1));
  return kept_y == y && kept_z == z ? factors : factors_at(*prior_, kept_y, kept_z);
}

Coefficients Model::coefficients(double time, const Point& point) const {
  Coefficients out{};
  coefficients(time, &point, 1, &out);
  return out;
}

}  // namespace msb
