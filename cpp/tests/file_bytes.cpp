#include "file_bytes.hpp"

#include <fstream>
#include <iterator>
#include <stdexcept>

#include "io/container.hpp"

namespace msb::tests {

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
  set(bytes.size() - 4, crc32(0, bytes.data(), bytes.size() - 4));
}

}  // namespace msb::tests
