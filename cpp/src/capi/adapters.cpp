// The first forms of the C interface, whose structs cannot grow. They adapt their arguments to the same code.
#include "capi/guard.hpp"

using namespace msb::capi;
using msb::require;

namespace {

void check_draw(double x, double y, double uniform) {
  require(std::isfinite(x) && std::isfinite(y) && uniform >= 0 && uniform <= 1,
          "the state must be finite, and the uniform number from 0 to 1");
}

constexpr const char* by_path_jump = "this jump depends on more of the path; call msb_path_draw_jump";

const msb::PathPoint* path_point(const MsbPathPoint* point, double uniform) {
  static_assert(sizeof *point == sizeof(msb::PathPoint), "the C struct must mirror that of C++");
  require(point != nullptr, "the point must not be null");
  check_draw(point->x, point->factors[0], uniform);
  return reinterpret_cast<const msb::PathPoint*>(point);
}

/// `minima` may be null.
void write_coefficients(const msb::Model& model, double time, const MsbPoint* points, const double* minima,
                        size_t count, MsbCoefficients* out) {
  static_assert(sizeof(MsbCoefficients) == sizeof(msb::Coefficients), "the C struct must mirror that of C++");
  require(count == 0 || (points != nullptr && out != nullptr), "the points and the output must not be null");
  constexpr size_t batch = 1024;  // points that are converted at a time, so that they stay in cache
  std::vector<msb::Point> converted(std::min(count, batch));
  size_t first = 0;
  do {  // once even with no points, to check the time
    const size_t size = std::min(count - first, batch);
    for (size_t k = 0; k < size; ++k) {
      const MsbPoint& at = points[first + k];
      converted[k] = {at.x, at.y, at.variance, at.maximum, at.regime, minima != nullptr ? minima[first + k] : 0};
    }
    model.coefficients(time, converted.data(), size, reinterpret_cast<msb::Coefficients*>(out + first));
    first += size;
  } while (first < count);
}

}  // namespace

MsbStatus msb_draw_jump(const MsbModel* model, size_t jump, double x, double y, double uniform, double* size,
                        MsbError* error) {
  return guarded(error, [&] {
    const std::vector<msb::Jump>& jumps = unwrap(model).jumps();
    require(size != nullptr && jump < jumps.size(), "the output must not be null, and the jump must exist");
    require(model->model.prior().factors == 1, "this model has two factors; call msb_two_factor_draw_jump");
    require(jumps[jump].layers == 0, by_path_jump);
    check_draw(x, y, uniform);
    *size = jumps[jump].draw(x, y, uniform).size;
  });
}

MsbStatus msb_coefficients(const MsbModel* model, double time, const MsbPoint* points, size_t count,
                           MsbCoefficients* out, MsbError* error) {
  return guarded(error, [&] {
    for (const auto& span : unwrap(model).spans()) {
      const bool is_over = time >= span->times.back() && span != model->model.spans().back();
      require(is_over || (span->state != msb::State::range && (span->levels.empty() || span->levels.front() > 0)),
              "this model's drift depends on the running minimum; call msb_coefficients_with_minimum");
    }
    write_coefficients(model->model, time, points, nullptr, count, out);
  });
}

MsbStatus msb_coefficients_with_minimum(const MsbModel* model, double time, const MsbPoint* points,
                                        const double* minima, size_t count, MsbCoefficients* out, MsbError* error) {
  return guarded(error, [&] {
    require(count == 0 || minima != nullptr, "the minima must not be null");
    write_coefficients(unwrap(model), time, points, minima, count, out);
  });
}

MsbStatus msb_draw_vix(const MsbModel* model, size_t expiry, double x, double y, double uniform, MsbVixDraw* out,
                       MsbError* error) {
  return guarded(error, [&] {
    const std::vector<msb::VixTable>& tables = unwrap(model).vix();
    require(out != nullptr && expiry < tables.size(), "the output must not be null, and the VIX expiry must exist");
    require(tables[expiry].layers == 0, "this VIX depends on more of the path; call msb_path_draw_vix");
    check_draw(x, y, uniform);
    const msb::VixTable::Draw drawn = tables[expiry].draw(x, y, uniform);
    *out = {tables[expiry].time, static_cast<double>(drawn.regime), drawn.vix};
  });
}

MsbStatus msb_simulate(const MsbModel* model, const double* times, size_t count, const MsbSimulation* simulation,
                       const MsbPathOutput* output, MsbError* error) {
  return msb_simulate_with_minimum(model, times, count, simulation, output, nullptr, error);
}

MsbStatus msb_simulate_with_minimum(const MsbModel* model, const double* times, size_t count,
                                    const MsbSimulation* simulation, const MsbPathOutput* output, double* minimum,
                                    MsbError* error) {
  return msb_two_factor_simulate(model, times, count, simulation, output, minimum, nullptr, error);
}

MsbStatus msb_two_factor_coefficients(const MsbModel* model, double time, const MsbTwoFactorPoint* points, size_t count,
                                      MsbTwoFactorCoefficients* out, MsbError* error) {
  static_assert(sizeof *points == sizeof(msb::TwoFactorPoint) && sizeof *out == sizeof(msb::TwoFactorCoefficients),
                "the C structs must mirror those of C++");
  return guarded(error, [&] {
    require(count == 0 || (points != nullptr && out != nullptr), "the points and the output must not be null");
    unwrap(model).two_factor_coefficients(time, reinterpret_cast<const msb::TwoFactorPoint*>(points), count,
                                          reinterpret_cast<msb::TwoFactorCoefficients*>(out));
  });
}

MsbStatus msb_two_factor_reflect(const MsbModel* model, double time, MsbTwoFactorPoint* points, size_t count,
                                 MsbError* error) {
  return guarded(error, [&] {
    require(count == 0 || points != nullptr, "the points must not be null");
    for (size_t k = 0; k < count; ++k) {
      const msb::Factors kept = unwrap(model).reflected(time, {points[k].factors[0], points[k].factors[1]});
      std::copy(kept.begin(), kept.end(), points[k].factors);
    }
  });
}

MsbStatus msb_two_factor_draw_jump(const MsbModel* model, size_t jump, const MsbTwoFactorPoint* point, double uniform,
                                   double* size, MsbError* error) {
  return guarded(error, [&] {
    const msb::Prior& prior = unwrap(model).prior();
    require(prior.factors == 2, "this model has one factor; call msb_draw_jump");
    const std::vector<msb::Jump>& jumps = model->model.jumps();
    require(point != nullptr && size != nullptr && jump < jumps.size(),
            "the point and the output must not be null, and the jump must exist");
    require(jumps[jump].layers == 0, by_path_jump);
    const auto [y, z] = msb::coordinates_of(prior, {point->factors[0], point->factors[1]});
    check_draw(point->x, y + z, uniform);
    *size = jumps[jump].draw_at(point->x, y, z, uniform).size;
  });
}

MsbStatus msb_path_coefficients(const MsbModel* model, double time, const MsbPathPoint* points, size_t count,
                                MsbTwoFactorCoefficients* out, MsbError* error) {
  return guarded(error, [&] {
    require(count == 0 || (points != nullptr && out != nullptr), "the points and the output must not be null");
    unwrap(model).path_coefficients(time, reinterpret_cast<const msb::PathPoint*>(points), count,
                                    reinterpret_cast<msb::TwoFactorCoefficients*>(out));
  });
}

MsbStatus msb_path_draw_jump(const MsbModel* model, size_t jump, const MsbPathPoint* point, double uniform,
                             double* size, MsbError* error) {
  return guarded(error, [&] {
    require(size != nullptr, "the output must not be null");
    msb::Jump::Draw drawn{};
    unwrap(model).draw_jump(jump, path_point(point, uniform), &uniform, 1, &drawn);
    *size = drawn.size;
  });
}

MsbStatus msb_path_draw_vix(const MsbModel* model, size_t expiry, const MsbPathPoint* point, double uniform,
                            MsbVixDraw* out, MsbError* error) {
  return guarded(error, [&] {
    require(out != nullptr, "the output must not be null");
    msb::VixTable::Draw drawn{};
    unwrap(model).draw_vix(expiry, path_point(point, uniform), &uniform, 1, &drawn);
    *out = {model->model.vix()[expiry].time, static_cast<double>(drawn.regime), drawn.vix};
  });
}

MsbStatus msb_two_factor_simulate(const MsbModel* model, const double* times, size_t count,
                                  const MsbSimulation* simulation, const MsbPathOutput* output, double* minimum,
                                  double* second_factor, MsbError* error) {
  if (times == nullptr || simulation == nullptr || output == nullptr) {
    return finish(MSB_BAD_ARGUMENT, "the times, the simulation and the output must not be null", error);
  }
  MsbPaths paths{};
  paths.size = sizeof paths, paths.times = times, paths.count = count;
  paths.paths = simulation->paths, paths.seed = simulation->seed, paths.first_path = simulation->first_path;
  paths.steps_per_year = simulation->steps_per_year, paths.scheme = simulation->scheme,
  paths.threads = simulation->threads;
  paths.spot = output->spot, paths.vol = output->vol, paths.factor = output->factor,
  paths.second_factor = second_factor;
  paths.variance = output->variance, paths.maximum = output->maximum, paths.minimum = minimum, paths.vix = output->vix;
  return msb_paths(model, &paths, error);
}
