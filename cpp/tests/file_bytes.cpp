#include "file_bytes.hpp"

#include <array>
#include <fstream>
#include <iterator>
#include <stdexcept>

namespace msb::tests {
namespace {

/// zlib's CRC-32, apart from the library's own.
std::uint32_t crc32(const unsigned char* bytes, std::size_t size) {
  static const auto table = [] {
    std::array<std::uint32_t, 256> found{};
    for (std::uint32_t byte = 0; byte < found.size(); ++byte) {
      found[byte] = byte;
      for (int bit = 0; bit < 8; ++bit) found[byte] = (found[byte] >> 1) ^ ((found[byte] & 1) != 0 ? 0xEDB88320U : 0);
    }
    return found;
  }();
  std::uint32_t sum = ~0U;
  for (std::size_t k = 0; k < size; ++k) sum = table[(sum ^ bytes[k]) & 0xFF] ^ (sum >> 8);
  return ~sum;
}

}  // namespace

FileBytes FileBytes::read(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::logic_error("cannot open " + path);
  return {{std::istreambuf_iterator<char>(file), {}}};
}

std::size_t FileBytes::entry(const std::string& name) const {
  for (std::size_t k = 0; k < get<std::uint32_t>(arrays); ++k) {
    const std::size_t at = header_size + k * entry_size;
    if (std::memcmp(&bytes[at], name.c_str(), name.size() + 1) == 0) return at;
  }
  throw std::logic_error("there is no array " + name);
}

void FileBytes::seal() {
  if (bytes.size() < header_size) return;
  set<std::uint64_t>(length, bytes.size());
  set(bytes.size() - 4, crc32(bytes.data(), bytes.size() - 4));
}

}  // namespace msb::tests
