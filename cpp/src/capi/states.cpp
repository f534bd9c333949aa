// The C interface for a host's own engine. One vector holds the state of a path under any model.
#include "capi/guard.hpp"

using namespace msb::capi;
using msb::require;

namespace {

struct AllCoefficients {
  msb::TwoFactorCoefficients own;
  double quanto;
};

static_assert(sizeof(msb::PathPoint) == MSB_STATE_WIDTH * sizeof(double) &&
                  sizeof(AllCoefficients) == MSB_COEFFICIENT_WIDTH * sizeof(double),
              "the columns must mirror the structs of C++");

/// A host's rows, each of which begins with the members of a `Row`.
template <class Row>
class Rows {
 public:
  explicit Rows(const MsbRows* given) : rows_(sized(given)) {
    require(rows_.count == 0 || rows_.values != nullptr, "the values of the rows must not be null");
    require(rows_.width >= sizeof(Row) / sizeof(double),
            "states need the width MSB_STATE_WIDTH, and coefficients MSB_COEFFICIENT_WIDTH");
  }

  size_t count() const noexcept { return rows_.count; }
  Row& operator[](size_t number) const noexcept { return *reinterpret_cast<Row*>(rows_.values + number * rows_.width); }

  /// Calls use(first, rows) on one batch after another, which stays in cache. With no rows, it is called once even so,
  /// and so checks its other arguments.
  template <class Use>
  void in_batches(const Use& use) const {
    constexpr size_t most = 1024;
    std::vector<Row> batch;
    for (size_t first = 0; first == 0 || first < count(); first += most) {
      batch.resize(std::min(count() - first, most));
      for (size_t k = 0; k < batch.size(); ++k) batch[k] = (*this)[first + k];
      use(first, batch);
    }
  }

 private:
  MsbRows rows_;
};

using States = Rows<msb::PathPoint>;
using Batch = std::vector<msb::PathPoint>;

std::vector<msb::TwoFactorCoefficients> coefficients_at(const msb::Model& model, double time, const Batch& batch) {
  std::vector<msb::TwoFactorCoefficients> found(batch.size());
  if (model.prior().factors == 2) {
    model.path_coefficients(time, batch.data(), batch.size(), found.data());
    return found;
  }
  std::vector<msb::Point> points(batch.size());
  std::vector<msb::Coefficients> own(batch.size());
  std::transform(batch.begin(), batch.end(), points.begin(), [](const msb::PathPoint& at) {
    return msb::Point{at.x, at.factors[0], at.variance, at.maximum, at.regime, at.minimum};
  });
  model.coefficients(time, points.data(), points.size(), own.data());
  std::transform(own.begin(), own.end(), found.begin(), [](const msb::Coefficients& at) {
    return msb::TwoFactorCoefficients{at.vol, {at.drift, 0}, {at.diffusion, 0}, {at.rho, 0}, 0};
  });
  return found;
}

void check_draws(const States& states, const double* uniforms, const double* out) {
  require(states.count() == 0 || (uniforms != nullptr && out != nullptr),
          "the uniform numbers and the output must not be null");
  for (size_t k = 0; k < states.count(); ++k) {
    require(std::isfinite(states[k].x) && std::isfinite(states[k].factors[0]) && uniforms[k] >= 0 && uniforms[k] <= 1,
            "each state must be finite, and each uniform number from 0 to 1");
  }
}

}  // namespace

MsbStatus msb_state_start(const MsbModel* model, const MsbRows* states, MsbError* error) {
  msb::PathPoint start;
  size_t factors = 0;
  if (const MsbStatus status = msb_factors(model, &factors, start.factors.data(), error); status != MSB_OK)
    return status;
  return guarded(error, [&] {
    const States rows(states);
    for (size_t k = 0; k < rows.count(); ++k) rows[k] = start;
  });
}

MsbStatus msb_state_coefficients(const MsbModel* model, double time, const MsbRows* states, const MsbRows* out,
                                 MsbError* error) {
  return guarded(error, [&] {
    const States rows(states);
    const Rows<AllCoefficients> written(out);
    require(written.count() == rows.count(), "the output needs a row for each state");
    const msb::NoiseDrift& drift = unwrap(model).prior().noise_drift;
    const size_t piece = std::upper_bound(drift.times.begin(), drift.times.end(), time) - drift.times.begin();
    const double quanto = drift.empty() ? 0 : drift.values[std::min(piece, drift.values.size() - 1)];
    rows.in_batches([&](size_t first, const Batch& batch) {
      for (const auto& found : coefficients_at(unwrap(model), time, batch)) written[first++] = {found, quanto};
    });
  });
}

MsbStatus msb_state_reflect(const MsbModel* model, double time, const MsbRows* states, MsbError* error) {
  return guarded(error, [&] {
    const States rows(states);
    const msb::Prior& prior = unwrap(model).prior();
    for (size_t k = 0; k < rows.count(); ++k) {
      msb::Factors& factors = rows[k].factors;
      if (prior.factors == 2) {
        factors = model->model.reflected(time, factors);
      } else {
        factors[0] = std::clamp(2 * std::clamp(factors[0], prior.low, prior.high) - factors[0], prior.low, prior.high);
      }
    }
  });
}

MsbStatus msb_state_jump(const MsbModel* model, size_t jump, const MsbRows* states, const double* uniforms,
                         double* sizes, MsbError* error) {
  return guarded(error, [&] {
    const States rows(states);
    check_draws(rows, uniforms, sizes);
    rows.in_batches([&](size_t first, const Batch& batch) {
      std::vector<msb::Jump::Draw> drawn(batch.size());
      unwrap(model).draw_jump(jump, batch.data(), uniforms + first, batch.size(), drawn.data());
      for (const msb::Jump::Draw& one : drawn) sizes[first++] = one.size;
    });
  });
}

MsbStatus msb_state_vix(const MsbModel* model, size_t expiry, const MsbRows* states, const double* uniforms,
                        double* vix, MsbError* error) {
  return guarded(error, [&] {
    const States rows(states);
    check_draws(rows, uniforms, vix);
    rows.in_batches([&](size_t first, const Batch& batch) {
      std::vector<msb::VixTable::Draw> drawn(batch.size());
      unwrap(model).draw_vix(expiry, batch.data(), uniforms + first, batch.size(), drawn.data());
      for (const msb::VixTable::Draw& one : drawn) rows[first].regime = one.regime, vix[first++] = one.vix;
    });
  });
}

MsbStatus msb_jump_rates(const MsbModel* model, double time, const MsbRows* states, double* rates, MsbError* error) {
  return guarded(error, [&] {
    const States rows(states);
    const size_t sizes = unwrap(model).prior().poisson.sizes.size();
    require(rates != nullptr || rows.count() == 0 || sizes == 0, "the place for the rates must not be null");
    rows.in_batches([&](size_t first, const Batch& batch) {
      model->model.jump_rates(time, batch.data(), batch.size(), rates + first * sizes);
    });
  });
}
