#include "request/markets.hpp"

#include <cmath>

#include "base/runtime.hpp"
#include "math/sequences.hpp"
#include "risk/runs.hpp"

namespace msb {
namespace {

/// A vol or a rate above these was given in percent.
constexpr double highest_vol = 2, highest_rate = 1;

Matrix matrix_in(const std::string& term, const Json& given, int size) {
  Matrix matrix{size, size, {}};
  for (int i = 0; i < size; ++i) {
    const bool has_rows = given.kind == Json::Kind::list && count(given.items) == size;
    const std::vector<double> row = has_rows ? numbers_in("a row of " + term, given.items[i]) : std::vector<double>();
    if (count(row) != size) refuse(term, given, "a matrix with a row and a column for each model");
    matrix.values.insert(matrix.values.end(), row.begin(), row.end());
  }
  return matrix;
}

/// From a matrix, or from one number for every pair. Empty if it is left out.
Matrix correlations_in(Fields& request, const std::string& term, int size) {
  const Json* given = request.find(term);
  if (given == nullptr) return {};
  if (given->kind != Json::Kind::number) return matrix_in(term, *given, size);
  Matrix matrix{size, size, std::vector<double>(std::size_t(size) * size, given->number)};
  for (int i = 0; i < size; ++i) matrix(i, i) = 1;
  return matrix;
}

Model quanto_of(const Model& model, const Json& given) {
  Fields terms("it", given);
  const double vol = terms.number("fx"), correlation = terms.number("correlation"), rate = terms.number("rate");
  terms.finish();
  if (vol < 0 || vol > highest_vol)
    refuse("fx", terms.needed("fx"), "the exchange rate's vol as a decimal, so 10% is 0.1");
  if (std::abs(rate) > highest_rate) refuse("rate", terms.needed("rate"), "a decimal, so 1.5% is 0.015");
  const double horizon = model.horizon();
  return model.quanto({correlation, {vol}, {horizon}, {{0, horizon}, {1, std::exp(-rate * horizon)}}});
}

}  // namespace

std::vector<Model> paid_as_asked(Fields& request, std::vector<Model> models) {
  require(!models.empty() && count(models) <= Basket::most_assets, "there must be from 1 to 50 models");
  const Json* given = request.find("quanto");
  if (given == nullptr) return models;
  const std::vector<Json> each = given->kind == Json::Kind::list ? given->items : std::vector{*given};
  if (each.size() != models.size())
    refuse("quanto", *given, "a list with the terms of each model, or null for one that has none");
  for (int k = 0; k < count(models); ++k) {
    if (each[k].kind == Json::Kind::null) continue;
    models[k] = naming("the quanto of model " + std::to_string(k + 1), [&] { return quanto_of(models[k], each[k]); });
  }
  return models;
}

std::optional<Basket> basket_in(Fields& request, const std::vector<Model>& models) {
  const int size = count(models);
  if (request.find("correlation") == nullptr && size == 1) return std::nullopt;
  require(request.find("correlation") != nullptr, R"(several models make a basket, which needs their "correlation")");
  const Json* exchange = request.find("exchange");
  return Basket(models, correlations_in(request, "correlation", size),
                correlations_in(request, "factor_correlation", size), request.number("common_jumps", 0),
                exchange != nullptr ? matrix_in("exchange", *exchange, size) : Matrix());
}

const Model& latest_of(const std::vector<Model>& models) {
  return *std::max_element(models.begin(), models.end(), [](const Model& one, const Model& other) {
    return one.market().date < other.market().date;
  });
}

}  // namespace msb
