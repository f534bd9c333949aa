// The members of a JSON object, read by name and type. Each fault throws std::invalid_argument, which names the term.
#pragma once

#include <stdexcept>

#include "io/json.hpp"

namespace msb {

/// As a message quotes it, which must leave room for the rule.
std::string shown(const Json& value);
/// Says that a term has this value, but must be what the rule says.
[[noreturn]] void refuse(const std::string& term, const Json& value, const std::string& rule);

double number_in(const std::string& term, const Json& value);
std::vector<double> numbers_in(const std::string& term, const Json& value);

/// A member that is null counts as left out. Without a default, a term must be there.
class Fields {
 public:
  Fields(const std::string& what, const Json& object);

  /// Null if it is left out.
  const Json* find(const std::string& term);
  const Json& needed(const std::string& term);

  double number(const std::string& term) { return number_in(term, needed(term)); }
  double number(const std::string& term, double otherwise) { return optional(term).value_or(otherwise); }
  std::optional<double> optional(const std::string& term);
  /// Empty if it is left out.
  std::vector<double> numbers(const std::string& term);
  bool flag(const std::string& term, bool otherwise = false);
  std::uint64_t whole(const std::string& term, std::uint64_t otherwise, std::uint64_t least, std::uint64_t most);
  /// The number of the word, of which the first is the default.
  int choice(const std::string& term, const std::vector<std::string>& words);

  /// Refuses any member that has not been asked for, since a misspelt term must not be priced as its default.
  void finish() const;

 private:
  const Json& object_;
  std::vector<std::string> asked_;
};

}  // namespace msb
