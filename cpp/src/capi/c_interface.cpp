#include <cstring>
#include <new>

#include "base/runtime.hpp"
#include "msb/model_file.hpp"
#include "msb/msb.h"
#include "msb/simulate.hpp"

struct MsbModel {
  msb::Model model;
};

namespace {

using msb::require;

MsbStatus finish(MsbStatus status, const char* message, MsbError* error) noexcept {
  if (error == nullptr) return status;
  std::size_t length = std::min(std::strlen(message), sizeof error->message - 1);
  while (length > 0 && (message[length] & 0xC0) == 0x80) --length;  // never cut a UTF-8 character in two
  std::copy_n(message, length, error->message);
  error->message[length] = '\0';
  return status;
}

/// Turns whatever `work` throws into a status.
template <class Work>
MsbStatus guarded(MsbError* error, const Work& work) noexcept {
  try {
    work();
    return finish(MSB_OK, "", error);
  } catch (const msb::ModelFileError& failure) {
    return finish(MSB_BAD_FILE, failure.what(), error);
  } catch (const std::invalid_argument& failure) {
    return finish(MSB_BAD_ARGUMENT, failure.what(), error);
  } catch (const std::bad_alloc&) {
    return finish(MSB_OUT_OF_MEMORY, "there is not enough memory", error);
  } catch (const std::exception& failure) {
    return finish(MSB_FAILED, failure.what(), error);
  } catch (...) {
    return finish(MSB_FAILED, "the cause is unknown", error);
  }
}

template <class Load>
MsbStatus create(MsbModel** model, MsbError* error, const Load& load) noexcept {
  return guarded(error, [&] {
    require(model != nullptr, "the place for the model must not be null");
    *model = nullptr;
    *model = new MsbModel{load()};  // NOLINT(bugprone-unhandled-exception-at-new): `guarded` catches it
  });
}

const msb::Model& unwrap(const MsbModel* model) {
  require(model != nullptr, "the model is null; check the status that msb_load returned");
  return model->model;
}

void write_list(const std::vector<double>& all, double* out, size_t capacity, size_t* count) {
  require(count != nullptr && (out != nullptr || capacity == 0),
          "the places for the list and its count must not be null");
  *count = all.size();
  std::copy_n(all.begin(), std::min(capacity, all.size()), out);
}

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

const char* msb_version() { return MSB_VERSION; }

MsbStatus msb_load(const char* path, MsbModel** model, MsbError* error) {
  return create(model, error, [&] {
    require(path != nullptr, "the path must not be null");
    return msb::load(path);
  });
}

MsbStatus msb_load_bytes(const void* bytes, size_t size, MsbModel** model, MsbError* error) {
  return create(model, error, [&] { return msb::load_bytes(bytes, size); });
}

void msb_free(MsbModel* model) { delete model; }

MsbStatus msb_summary(const MsbModel* model, MsbSummary* summary, MsbError* error) {
  return guarded(error, [&] {
    const msb::Model& core = unwrap(model);
    require(summary != nullptr, "the place for the summary must not be null");
    *summary = {core.forward()(0), core.horizon(),    core.prior().factor0,
                core.prior().low,  core.prior().high, core.vix().size()};
  });
}

MsbStatus msb_curves(const MsbModel* model, double time, double* forward, double* discount, MsbError* error) {
  return guarded(error, [&] {
    const msb::Model& core = unwrap(model);
    require(forward != nullptr && discount != nullptr, "the places for the forward and discount must not be null");
    core.coefficients(time, nullptr, 0, nullptr);  // which checks the time
    *forward = core.forward()(time), *discount = core.discount()(time);
  });
}

MsbStatus msb_escrow(const MsbModel* model, double time, double* escrow, MsbError* error) {
  return guarded(error, [&] {
    const msb::Model& core = unwrap(model);
    require(escrow != nullptr, "the place for the escrow must not be null");
    core.coefficients(time, nullptr, 0, nullptr);  // which checks the time
    *escrow = core.escrow(time);
  });
}

MsbStatus msb_ex_dates(const MsbModel* model, double* times, size_t capacity, size_t* count, MsbError* error) {
  return guarded(error, [&] { write_list(unwrap(model).ex_dates(), times, capacity, count); });
}

MsbStatus msb_jump_times(const MsbModel* model, double* times, size_t capacity, size_t* count, MsbError* error) {
  return guarded(error, [&] {
    const std::vector<msb::Jump>& jumps = unwrap(model).jumps();
    std::vector<double> all(jumps.size());
    std::transform(jumps.begin(), jumps.end(), all.begin(), [](const msb::Jump& jump) { return jump.time; });
    write_list(all, times, capacity, count);
  });
}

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

MsbStatus msb_factors(const MsbModel* model, size_t* count, double start[2], MsbError* error) {
  return guarded(error, [&] {
    const msb::Prior& prior = unwrap(model).prior();
    require(count != nullptr && start != nullptr, "the places for the count and the factors must not be null");
    const msb::Factors factors =
        prior.factors == 2 ? msb::factors_at(prior, prior.factor0, prior.second.start) : msb::Factors{prior.factor0, 0};
    *count = prior.factors;
    std::copy(factors.begin(), factors.end(), start);
  });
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

MsbStatus msb_jump_sizes(const MsbModel* model, double* sizes, size_t capacity, size_t* count, MsbError* error) {
  return guarded(error, [&] { write_list(unwrap(model).prior().poisson.sizes, sizes, capacity, count); });
}

MsbStatus msb_jump_rates(const MsbModel* model, double time, const MsbPathPoint* points, size_t count, double* rates,
                         MsbError* error) {
  return guarded(error, [&] {
    require(count == 0 || (points != nullptr && (rates != nullptr || unwrap(model).prior().poisson.empty())),
            "the points and the output must not be null");
    unwrap(model).jump_rates(time, reinterpret_cast<const msb::PathPoint*>(points), count, rates);
  });
}

MsbStatus msb_two_factor_simulate(const MsbModel* model, const double* times, size_t count,
                                  const MsbSimulation* simulation, const MsbPathOutput* output, double* minimum,
                                  double* second_factor, MsbError* error) {
  return guarded(error, [&] {
    require(times != nullptr && simulation != nullptr && output != nullptr,
            "the times, the simulation and the output must not be null");
    require(simulation->scheme == MSB_STRANG || simulation->scheme == MSB_EULER,
            "the scheme must be MSB_STRANG or MSB_EULER");
    msb::SimulationOptions options;
    options.paths = simulation->paths;
    options.seed = simulation->seed;
    options.first_path = simulation->first_path;
    options.steps_per_year = simulation->steps_per_year;
    options.scheme = simulation->scheme == MSB_EULER ? msb::Scheme::euler : msb::Scheme::strang;
    msb::Execution execution;
    execution.threads = simulation->threads;
    msb::simulate(unwrap(model), {times, times + count}, options,
                  {output->spot, output->vol, output->factor, output->variance, output->maximum, nullptr, output->vix,
                   minimum, second_factor},
                  execution);
  });
}
