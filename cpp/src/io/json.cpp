#include "io/json.hpp"

#include <algorithm>
#include <stdexcept>

// The library's namespace is renamed, so that the linker cannot mix its templates with those of a host's own copy.
#define nlohmann msb_nlohmann  // NOLINT(readability-identifier-naming)
#define JSON_NO_IO
#include <nlohmann/json.hpp>

namespace msb {
namespace {

using Library = nlohmann::json;

/// Takes the parser's events, so that a limit stops it at once.
class Builder {
 public:
  Json root;

  bool null() { return add({}); }
  bool boolean(bool value) { return add({Json::Kind::boolean, value ? 1.0 : 0.0}); }
  bool number_integer(std::int64_t value) { return add(Json::of(static_cast<double>(value))); }
  bool number_unsigned(std::uint64_t value) { return add({Json::Kind::number, static_cast<double>(value), value}); }
  bool number_float(double value, const std::string& /*digits*/) { return add(Json::of(value)); }
  bool string(std::string& value) { return add(Json::of(std::move(value))); }
  static bool binary(Library::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Json::Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(Json::Kind::list); }

  bool key(std::string& name) {
    open_.back().keys.push_back(std::move(name));
    return true;
  }

  bool end_array() {
    Json closed = std::move(open_.back());
    open_.pop_back();
    return add(std::move(closed));
  }

  bool end_object() {
    std::vector<std::string_view> keys(open_.back().keys.begin(), open_.back().keys.end());
    std::sort(keys.begin(), keys.end());
    const auto twice = std::adjacent_find(keys.begin(), keys.end());
    if (twice != keys.end()) refuse("has the key " + json_text(Json::of(std::string(twice->substr(0, 60)))) + " twice");
    return end_array();
  }

  /// The library's message goes on to quote the bad bytes, which may be many, and need not be UTF-8.
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/, const std::exception& error) const {
    std::string cause = error.what();
    cause = cause.substr(cause.find("] ") + 2, 200);
    refuse("is not valid JSON: " + cause.substr(0, cause.find("; last read")));
  }

 private:
  [[noreturn]] void refuse(const std::string& fault) const {
    // The way to the fault, such as "trades[2].strike".
    std::string place;
    for (const Json& level : open_) {
      if (level.kind == Json::Kind::list) place += "[" + std::to_string(level.items.size()) + "]";
      if (level.keys.size() > level.items.size()) place += (place.empty() ? "" : ".") + level.keys.back();
    }
    throw std::invalid_argument("the request" + (place.empty() ? " " : ", at " + place + ", ") + fault);
  }

  bool open(Json::Kind kind) {
    if (open_.size() == Json::most_depth) refuse("is nested more than 8 deep, which no term needs");
    open_.push_back({kind});
    return true;
  }

  bool add(Json value) {
    if (++values_ > Json::most_values) refuse("holds more than 2,000,000 values; split the book");
    (open_.empty() ? root : open_.back().items.emplace_back()) = std::move(value);
    return true;
  }

  std::vector<Json> open_;
  std::size_t values_ = 0;
};

void write(const Json& value, std::string& out) {
  const auto quoted = [](const std::string& text) {
    return Library(text).dump(-1, ' ', false, Library::error_handler_t::replace);
  };
  if (value.kind == Json::Kind::null) out += "null";
  if (value.kind == Json::Kind::boolean) out += value.number != 0 ? "true" : "false";
  if (value.kind == Json::Kind::number)
    out += value.whole ? std::to_string(*value.whole) : Library(value.number).dump();
  if (value.kind == Json::Kind::text) out += quoted(value.text);
  if (value.kind != Json::Kind::list && value.kind != Json::Kind::object) return;
  out += value.kind == Json::Kind::list ? '[' : '{';
  for (std::size_t k = 0; k < value.items.size(); ++k) {
    if (k > 0) out += ", ";
    if (value.kind == Json::Kind::object) out += quoted(value.keys[k]) + ": ";
    write(value.items[k], out);
  }
  out += value.kind == Json::Kind::list ? ']' : '}';
}

}  // namespace

Json parse_json(std::string_view text) {
  if (text.size() > Json::most_bytes) throw std::invalid_argument("the request is longer than 16 MiB; split the book");
  Builder builder;
  Library::sax_parse(text.begin(), text.end(), &builder);
  return std::move(builder.root);
}

std::string json_text(const Json& value) {
  std::string out;
  write(value, out);
  return out;
}

}  // namespace msb
