#include "request/fields.hpp"

#include <algorithm>
#include <cmath>

namespace msb {
namespace {

std::string listed(const std::vector<std::string>& words) {
  std::string all;
  for (const std::string& word : words) all += (all.empty() ? "" : ", ") + word;
  return all;
}

}  // namespace

std::string shown(const Json& value) {
  constexpr std::size_t longest = 60;
  if (value.kind == Json::Kind::list) return "a list of " + std::to_string(value.items.size());
  if (value.kind == Json::Kind::object) return "an object";
  return json_text(value.text.size() > longest ? Json::of(value.text.substr(0, longest) + "...") : value);
}

void refuse(const std::string& term, const Json& value, const std::string& rule) {
  throw std::invalid_argument(term + " is " + shown(value) + ", but must be " + rule);
}

double number_in(const std::string& term, const Json& value) {
  if (value.kind != Json::Kind::number) refuse(term, value, "a number");
  return value.number;
}

std::vector<double> numbers_in(const std::string& term, const Json& value) {
  if (value.kind != Json::Kind::list) refuse(term, value, "a list of numbers");
  std::vector<double> found;
  found.reserve(value.items.size());
  const std::string one = "an item of " + term;
  for (const Json& item : value.items) found.push_back(number_in(one, item));
  return found;
}

Fields::Fields(const std::string& what, const Json& object) : object_(object) {
  if (object.kind != Json::Kind::object) refuse(what, object, "an object, in braces");
}

const Json* Fields::find(const std::string& term) {
  if (std::find(asked_.begin(), asked_.end(), term) == asked_.end()) asked_.push_back(term);
  const auto key = std::find(object_.keys.begin(), object_.keys.end(), term);
  if (key == object_.keys.end()) return nullptr;
  const Json& value = object_.items[key - object_.keys.begin()];
  return value.kind != Json::Kind::null ? &value : nullptr;
}

const Json& Fields::needed(const std::string& term) {
  const Json* value = find(term);
  if (value == nullptr) throw std::invalid_argument("it needs the term \"" + term + "\"");
  return *value;
}

std::optional<double> Fields::optional(const std::string& term) {
  const Json* value = find(term);
  return value != nullptr ? std::optional(number_in(term, *value)) : std::nullopt;
}

std::vector<double> Fields::numbers(const std::string& term) {
  const Json* value = find(term);
  return value != nullptr ? numbers_in(term, *value) : std::vector<double>();
}

bool Fields::flag(const std::string& term, bool otherwise) {
  const Json* value = find(term);
  if (value != nullptr && value->kind != Json::Kind::boolean) refuse(term, *value, "true or false");
  return value != nullptr ? value->number != 0 : otherwise;
}

std::uint64_t Fields::whole(const std::string& term, std::uint64_t otherwise, std::uint64_t least, std::uint64_t most) {
  const Json* value = find(term);
  if (value == nullptr) return otherwise;
  // Some hosts write every number as a double, which is exact up to 2^53.
  std::optional<std::uint64_t> found = value->whole;
  const double number = value->kind == Json::Kind::number ? value->number : -1;
  if (!found && number >= 0 && number <= 0x1p53 && number == std::floor(number))
    found = static_cast<std::uint64_t>(number);
  if (!found || *found < least || *found > most) {
    refuse(term, *value, "a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return *found;
}

int Fields::choice(const std::string& term, const std::vector<std::string>& words) {
  const Json* value = find(term);
  if (value == nullptr) return 0;
  const auto found = std::find(words.begin(), words.end(), value->text);
  if (found == words.end()) refuse(term, *value, "one of " + listed(words));
  return static_cast<int>(found - words.begin());
}

void Fields::finish() const {
  for (const std::string& key : object_.keys) {
    if (std::find(asked_.begin(), asked_.end(), key) != asked_.end()) continue;
    throw std::invalid_argument("there is no term " + shown(Json::of(key)) + " here; the terms are " + listed(asked_));
  }
}

}  // namespace msb
