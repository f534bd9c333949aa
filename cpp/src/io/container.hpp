// Named arrays in one checksummed file: the layer of the model file that knows nothing of models.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace msb {

/// Continues zlib's CRC-32, which starts from 0, over more bytes.
std::uint32_t crc32(std::uint32_t crc, const unsigned char* bytes, std::size_t size) noexcept;

/// Bytes that can be read in any order.
struct Source {
  std::string name;
  std::uint64_t size = 0;
  /// Only asked for ranges within `size`. Throws if it cannot deliver.
  std::function<void(std::uint64_t offset, std::size_t count, void* out)> read;
};

/// Every member throws ModelFileError on damage.
class Container {
 public:
  /// Checks the header, the table of contents and the checksum, cheapest first.
  explicit Container(Source source);

  /// In a shape, an extent that may have any value.
  static constexpr std::int64_t any = -1;

  /// The array of that name, which must hold T (float or double) and have that shape.
  template <class T>
  std::vector<T> array(const std::string& name, const std::vector<std::int64_t>& shape) const;

  bool has(const std::string& name) const { return entries_.count(name) > 0; }
  std::uint32_t format() const noexcept { return format_; }

  [[noreturn]] void refuse(const std::string& reason) const;

 private:
  struct Entry {
    std::uint32_t type;
    std::vector<std::int64_t> shape;
    std::uint64_t offset, bytes;
  };

  std::uint32_t read_header();
  void read_contents(std::uint32_t count);
  void check_sum() const;

  Source source_;
  std::uint32_t format_ = 0;
  std::map<std::string, Entry> entries_;
};

}  // namespace msb
