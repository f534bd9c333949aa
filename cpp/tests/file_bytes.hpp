// Edits the bytes of a model file, following docs/model-file.md.
#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

namespace msb::tests {

struct FileBytes {
  /// Where things lie in the header, and in an entry of the table of contents.
  enum : std::size_t { format = 8, arrays = 12, length = 16, header_size = 24 };
  enum : std::size_t { type = 40, rank = 44, shape = 48, offset = 80, entry_size = 88 };

  std::vector<unsigned char> bytes;

  static FileBytes read(const std::string& path);

  /// Outside the file, `get` gives 0 and `set` does nothing.
  template <class T>
  T get(std::uint64_t at) const {
    T value{};
    if (holds(at, sizeof value)) std::memcpy(&value, &bytes[at], sizeof value);
    return value;
  }
  template <class T>
  void set(std::uint64_t at, T value) {
    if (holds(at, sizeof value)) std::memcpy(&bytes[at], &value, sizeof value);
  }
  bool holds(std::uint64_t at, std::size_t size) const { return at <= bytes.size() && size <= bytes.size() - at; }

  /// Where the array's entry lies, and where its values do.
  std::size_t entry(const std::string& name) const;
  std::uint64_t values(const std::string& name) const { return get<std::uint64_t>(entry(name) + offset); }

  /// Corrects the length and the checksum, so that the checks behind them are reached.
  void seal();
};

}  // namespace msb::tests
