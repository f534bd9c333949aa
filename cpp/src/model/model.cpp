#include "msb/model.hpp"

#include <string>
#include <utility>

#include "base/runtime.hpp"
#include "model/span_jumps.hpp"
#include "model/two_factor.hpp"

namespace msb {
namespace {

constexpr int most_regimes = 1024;

/// The piece of the increasing `times` that holds `time`, or the nearest one.
int piece(const std::vector<double>& times, double time) {
  return static_cast<int>(std::upper_bound(times.begin() + 1, times.end() - 1, time) - times.begin()) - 1;
}

double mirrored(double value, double low, double high) noexcept {
  const double inside = value < low ? 2 * low - value : (value > high ? 2 * high - value : value);
  return std::clamp(inside, low, high);
}

/// Throws std::invalid_argument unless the state can be looked up in a table with so many regimes.
Coordinates checked(const Coordinates& at, int regimes) {
  const auto numbers = {at.x, at.y, at.z, at.variance, at.maximum, at.minimum};
  require(std::none_of(numbers.begin(), numbers.end(), [](double number) { return std::isnan(number); }),
          "the state of the path holds NaN");
  require(regimes == 1 || (at.regime >= 0 && at.regime < regimes && std::floor(at.regime) == at.regime),
          "a regime must be a whole number from 0, below the number of them");
  return at;
}

Coordinates point_on_mesh(const Prior& prior, const PathPoint& point, int regimes) {
  const auto [y, z] = prior.factors == 2 ? coordinates_of(prior, point.factors) : Factors{point.factors[0], 0};
  return checked({point.x, y, z, point.variance, point.maximum, point.regime, point.minimum}, regimes);
}

/// Whether a table with so many layers, and this axis in x, lies on the nodes of `axes`.
bool lies_on(const TableAxes& axes, int layers, const Axis& x) noexcept {
  return layers == 0 || (layers == axes.layers.count() && x.count == axes.x.count);
}

/// The span that holds `time`, which must lie within the model. A time between two takes the later.
const Span& span_at(const Model& model, double time) {
  require(time >= 0 && time <= model.horizon() * (1 + same_time),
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

VixTable::Draw VixTable::draw(double x_value, double y_value, double uniform) const noexcept {
  if (layers > 0) return {0, std::nan("")};
  return msb::draw(*this, TableAxes(x, y).corners({x_value, y_value}), uniform);
}

void VixTable::check() const {
  x.check();
  y.check();
  require(regimes >= 1 && regimes <= most_regimes && layers >= 0 &&
              double(regimes) * std::max(layers, 1) * x.count * y.count == double(logs.size()) &&
              chances.size() == logs.size() && all_finite(logs) && all_finite(chances),
          "the tables of the VIX must be finite and match their axes");
}

Model::Model(std::shared_ptr<const Prior> prior, std::vector<std::shared_ptr<const Span>> spans, Curve forward,
             Curve discount, std::vector<VixTable> vix, const std::vector<double>& escrows, std::vector<Jump> jumps)
    : prior_(std::move(prior)),
      spans_(std::move(spans)),
      forward_(std::move(forward)),
      discount_(std::move(discount)),
      home_discount_(discount_),
      vix_(std::move(vix)),
      jumps_(std::move(jumps)),
      market_(std::make_shared<const Market>()),
      derived_(std::make_shared<Derived>()) {
  require(prior_ != nullptr && !spans_.empty(), "a model needs a prior and at least one span");
  prior_->check();
  forward_.check();
  discount_.check();
  double reached = 0;
  for (const auto& span : spans_) {
    require(span != nullptr, "a model's span is missing");
    span->check();
    require(span->factors() == prior_->factors, "a model's spans must have as many factors as its prior");
    require(span->tilt.empty() || !prior_->poisson.empty(), "only a prior with Poisson jumps has a tilt");
    require(span->times.front() == reached, "a model's spans must follow one another from time 0");
    reached = span->times.back();
  }
  add_dividends(escrows);
  check_vix();
  check_jumps();
}

Model Model::with_market(Market market) const {
  market.check();
  Model copy = *this;
  copy.market_ = std::make_shared<const Market>(std::move(market));
  return copy;
}

Model Model::with_measure(NoiseDrift drift, const Curve& discount) const {
  auto prior = std::make_shared<Prior>(*prior_);
  prior->noise_drift = std::move(drift);
  prior->check();
  discount.check();
  Model moved = *this;
  moved.prior_ = std::move(prior), moved.discount_ = discount, moved.derived_ = std::make_shared<Derived>();
  return moved;
}

Model Model::quanto(const Quanto& terms) const {
  require(!is_quanto(), "the model is a quanto already; start from the one in the asset's own currency");
  require(std::abs(terms.correlation) <= 1, "a quanto's correlation must be from -1 to 1");
  require(!terms.vols.empty() && *std::min_element(terms.vols.begin(), terms.vols.end()) >= 0,
          "a quanto needs the vol of its exchange rate, which must not be negative");
  return with_measure({terms.times, mapped(terms.vols, [&](double vol) { return -terms.correlation * vol; })},
                      terms.discount);
}

Model Model::at_home() const { return is_quanto() ? with_measure({}, home_discount_) : *this; }

void Model::check_vix() const {
  std::size_t drawn = 0;
  for (const auto& span : spans_) {
    require(span->regimes == 1 || (drawn > 0 && vix_[drawn - 1].regimes == span->regimes),
            "a span's regimes must be those of the VIX expiry before it");
    if (drawn < vix_.size() && vix_[drawn].time == span->times.back()) ++drawn;
  }
  require(drawn == vix_.size(), "a model's VIX expiries must increase, and each must end a span");
  for (const VixTable& table : vix_) {
    table.check();
    require(table.time < table.end && table.end <= horizon(), "the windows of the VIX must end within the model");
    require(lies_on(axes_of(*this, table), table.layers, table.x),
            "a table of the VIX with layers must have those of the span before it");
  }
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
  for (const auto& span : spans_) {
    const auto next = std::upper_bound(ex_dates_.begin(), ex_dates_.end(), span->times.front() * (1 + same_time));
    require(!has_barriers(*span) || next == ex_dates_.end() || *next >= span->times.back() * (1 - same_time),
            "a span whose drift depends on the maximum or the minimum must end at the next ex-date");
  }
}

void Model::check_jumps() const {
  std::size_t reached = 0;
  for (std::size_t k = 1; k < spans_.size() && reached < jumps_.size(); ++k) {
    const Jump& jump = jumps_[reached];
    if (jump.time != spans_[k]->times.front()) continue;
    jump.check();
    require(spans_[k - 1]->x.count > 1 && spans_[k]->x.count > 1, "the spans on either side of a jump need nodes in x");
    require(lies_on(axes_of(*this, jump), jump.layers, jump.x),
            "the table of a jump with layers must have those of the span before it");
    for (const VixTable& table : vix_) require(jump.time != table.time, "a jump must not fall on an expiry of the VIX");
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
  const TableAxes axes(span, 1, shift(time) - span.origin);
  const Prior::Moment moment = prior_->moment(time);
  for (std::size_t k = 0; k < count; ++k) {
    const Point& p = points[k];
    out[k] = prior_->coefficients(moment, p.x, p.y);
    out[k].drift +=
        axes.corners(checked({p.x, p.y, 0, p.variance, p.maximum, p.regime, p.minimum}, span.regimes)).read(step);
  }
}

void Model::two_factor_coefficients(double time, const TwoFactorPoint* points, std::size_t count,
                                    TwoFactorCoefficients* out) const {
  const Span& span = span_at(*this, time);
  require(span.factors() == 1 || span.layers() == span.z.count,
          "this model's drift depends on the path; ask for its path coefficients");
  std::vector<PathPoint> whole(count);
  for (std::size_t k = 0; k < count; ++k) whole[k] = {points[k].x, points[k].factors};
  path_coefficients(time, whole.data(), count, out);
}

void Model::path_coefficients(double time, const PathPoint* points, std::size_t count,
                              TwoFactorCoefficients* out) const {
  const Span& span = span_at(*this, time);
  require(prior_->factors == 2, "this model has one factor; ask for its plain coefficients");
  const float* of_y = span.drift.data() + piece(span.times, time) * span.step_size();
  const float* of_z = of_y + span.step_size() / 2;
  const SecondFactor& second = prior_->second;
  const TableAxes axes(span, 1, shift(time) - span.origin);
  const Prior::Moment moment = prior_->moment(time);
  const TwoFactorCoefficients noises = noises_of(*prior_);
  for (std::size_t k = 0; k < count; ++k) {
    const Coordinates at = point_on_mesh(*prior_, points[k], span.regimes);
    const Corners corners = axes.corners(at);
    const Coefficients plane = prior_->coefficients(moment, at.x, at.y);
    out[k] = noises;
    out[k].vol = plane.vol;
    out[k].drift = factors_at(*prior_, plane.drift + second.push * at.z + corners.read(of_y),
                              second.pull * at.y - second.kappa * at.z + corners.read(of_z));
  }
}

void Model::draw_jump(std::size_t number, const PathPoint* points, const double* uniforms, std::size_t count,
                      Jump::Draw* out) const {
  require(number < jumps_.size(), "the model has no jump of that number");
  const TableAxes axes = axes_of(*this, jumps_[number]);
  for (std::size_t k = 0; k < count; ++k) {
    const Corners at = axes.corners(point_on_mesh(*prior_, points[k], axes.layers.regimes), true);
    out[k] = draw(jumps_[number], at, uniforms[k], true);
  }
}

void Model::draw_vix(std::size_t number, const PathPoint* points, const double* uniforms, std::size_t count,
                     VixTable::Draw* out) const {
  require(number < vix_.size(), "the model has no VIX expiry of that number");
  const TableAxes axes = axes_of(*this, vix_[number]);
  for (std::size_t k = 0; k < count; ++k) {
    out[k] = draw(vix_[number], axes.corners(point_on_mesh(*prior_, points[k], 1)), uniforms[k]);
  }
}

void Model::jump_rates(double time, const PathPoint* points, std::size_t count, double* out) const {
  const Span& span = span_at(*this, time);
  const PoissonJumps& law = prior_->poisson;
  const auto number = std::find_if(spans_.begin(), spans_.end(), [&](auto& own) { return own.get() == &span; });
  const SpanJumps* tilted = jumps_of(*this, static_cast<int>(number - spans_.begin()));
  const std::vector<double> stages = stage_times(span.times, span.tilt.stride);
  const int before = piece(stages, time), stage = before + int{time >= (stages[before] + stages[before + 1]) / 2};
  const TableAxes axes(span, 1, shift(time) - span.origin);
  for (std::size_t k = 0, sizes = law.sizes.size(); k < count; ++k, out += sizes) {
    const Coordinates at = point_on_mesh(*prior_, points[k], span.regimes);
    const double scale = law.level(time) * law.pace(at.y);
    for (std::size_t j = 0; j < sizes; ++j) out[j] = tilted != nullptr ? 0 : scale * law.rates[j];
    const Corners corners = axes.corners(at);
    for (int n = 0; tilted != nullptr && n < corners.size; ++n) {
      const NodeLaw own = tilted->law_at(stage, corners.offsets[n]);
      for (std::size_t j = 0; j < sizes; ++j)
        out[j] += scale * corners.weights[n] * tilted->clock.view().ticks * own.chances[j];
    }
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
