// What a request says of its models: their currencies, and the basket that they make.
#pragma once

#include "msb/basket.hpp"
#include "request/fields.hpp"

namespace msb {

/// Each as the quanto that the request asks for, if it does.
std::vector<Model> paid_as_asked(Fields& request, std::vector<Model> models);
/// Empty for one model without a correlation.
std::optional<Basket> basket_in(Fields& request, const std::vector<Model>& models);
/// The model whose dates serve all: the first of those with the latest quotes.
const Model& latest_of(const std::vector<Model>& models);

}  // namespace msb
