// JSON as a small tree. The vendored library reads and writes it, and is slow to compile, so only json.cpp sees that.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace msb {

struct Json {
  enum class Kind { null, boolean, number, text, list, object };

  /// With these limits, a tree takes at most about 300 MB, and code that walks it needs little stack.
  static constexpr std::size_t most_bytes = 16 << 20, most_values = 2'000'000, most_depth = 8;

  Kind kind = Kind::null;
  /// A boolean is 0 or 1.
  double number = 0;
  /// If the number is written as a count, which a double may not hold exactly.
  std::optional<std::uint64_t> whole = {};
  std::string text = {};
  /// Of a list, or of an object, whose `keys` stand beside them.
  std::vector<Json> items = {};
  std::vector<std::string> keys = {};

  static Json of(double number) { return {Kind::number, number}; }
  static Json of(std::string text) { return {Kind::text, 0, {}, std::move(text)}; }
  void set(std::string key, Json value) { keys.push_back(std::move(key)), items.push_back(std::move(value)); }
};

/// Throws std::invalid_argument on bad syntax, a key that stands twice, or a limit that is passed.
Json parse_json(std::string_view text);
/// Numbers read back exactly, whatever the locale. One that is not finite is written as null.
std::string json_text(const Json& value);

}  // namespace msb
