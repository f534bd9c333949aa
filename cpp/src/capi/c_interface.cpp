// The C interface for models, prices and paths.
#include "capi/guard.hpp"
#include "io/json.hpp"
#include "msb/book.hpp"

using namespace msb::capi;
using msb::require;

namespace {

template <class Load>
MsbStatus create(MsbModel** model, MsbError* error, const Load& load) noexcept {
  return guarded(error, [&] {
    require(model != nullptr, "the place for the model must not be null");
    *model = nullptr;
    *model = new MsbModel{load()};  // NOLINT(bugprone-unhandled-exception-at-new): `guarded` catches it
  });
}

void write_list(const std::vector<double>& all, double* out, size_t capacity, size_t* count) {
  require(count != nullptr && (out != nullptr || capacity == 0),
          "the places for the list and its count must not be null");
  *count = all.size();
  std::copy_n(all.begin(), std::min(capacity, all.size()), out);
}

/// The host is asked at every poll, and told the last share that is known.
msb::Execution execution_for(MsbProgress progress, void* context) {
  msb::Execution execution;
  if (progress == nullptr) return execution;
  const auto share = std::make_shared<double>(0);
  execution.poll = [=] {
    if (progress(context, *share) != 0) throw Cancelled();
  };
  execution.progress = [share, poll = execution.poll](double done) { *share = done, poll(); };
  return execution;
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

MsbStatus msb_jump_sizes(const MsbModel* model, double* sizes, size_t capacity, size_t* count, MsbError* error) {
  return guarded(error, [&] { write_list(unwrap(model).prior().poisson.sizes, sizes, capacity, count); });
}

MsbStatus msb_vix_times(const MsbModel* model, double* times, size_t capacity, size_t* count, MsbError* error) {
  return guarded(error, [&] {
    const std::vector<msb::VixTable>& tables = unwrap(model).vix();
    std::vector<double> all(tables.size());
    std::transform(tables.begin(), tables.end(), all.begin(), [](const msb::VixTable& table) { return table.time; });
    write_list(all, times, capacity, count);
  });
}

MsbStatus msb_price_json(const MsbModel* model, const char* request, char** reply, MsbError* error) {
  const MsbPricing pricing{sizeof pricing, &model, 1, nullptr, nullptr};
  return msb_price_json_with(&pricing, request, reply, error);
}

MsbStatus msb_price_json_with(const MsbPricing* pricing, const char* request, char** reply, MsbError* error) {
  return guarded(error, [&] {
    require(reply != nullptr, "the place for the reply must not be null");
    *reply = nullptr;
    const MsbPricing given = sized(pricing);
    require(request != nullptr && given.models != nullptr, "the request and the list of models must not be null");
    require(given.count <= msb::Basket::most_assets, "there may be 50 models at most");
    std::vector<msb::Model> models;
    models.reserve(given.count);
    for (size_t k = 0; k < given.count; ++k) models.push_back(unwrap(given.models[k]));
    size_t length = 0;  // a request that is too long is refused without being read to its end
    while (length <= msb::Json::most_bytes && request[length] != '\0') ++length;
    const std::string text = msb::price_json(models, {request, length}, execution_for(given.progress, given.context));
    *reply = new char[text.size() + 1];  // NOLINT(bugprone-unhandled-exception-at-new): `guarded` catches it
    std::copy_n(text.c_str(), text.size() + 1, *reply);
  });
}

void msb_free_text(char* reply) { delete[] reply; }  // NOLINT(readability-non-const-parameter): the host gives it up

MsbStatus msb_paths(const MsbModel* model, const MsbPaths* paths, MsbError* error) {
  return guarded(error, [&] {
    const MsbPaths given = sized(paths);
    require(given.times != nullptr, "the times must not be null");
    require(given.scheme == MSB_STRANG || given.scheme == MSB_EULER, "the scheme must be MSB_STRANG or MSB_EULER");
    msb::SimulationOptions options{given.paths, given.seed, given.first_path};
    options.steps_per_year = given.steps_per_year;
    options.scheme = given.scheme == MSB_EULER ? msb::Scheme::euler : msb::Scheme::strang;
    msb::Execution execution = execution_for(given.progress, given.context);
    execution.threads = given.threads;
    const msb::PathOutput output{given.spot, given.vol, given.factor,  given.variance,     given.maximum,
                                 nullptr,    given.vix, given.minimum, given.second_factor};
    msb::simulate(unwrap(model), {given.times, given.times + given.count}, options, output, execution);
  });
}
