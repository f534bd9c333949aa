#include "io/container.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "msb/model_file.hpp"

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "model files are read in place, and are little-endian");

namespace msb {
namespace {

constexpr char magic[] = "\x89MSB\r\n\x1a\n";
constexpr std::uint32_t newest_format = 5, most_arrays = 1 << 16;
constexpr std::uint64_t most_bytes = std::uint64_t{1} << 32, alignment = 64, checksum_bytes = 4;
constexpr std::array<std::uint64_t, 3> item_bytes{1, sizeof(float), sizeof(double)};

struct Header {
  char magic[8];
  std::uint32_t format, arrays;
  std::uint64_t length;
};

struct Record {
  char name[40];
  std::uint32_t type, rank;
  std::uint64_t shape[4], offset;
};

static_assert(sizeof(Header) == 24 && sizeof(Record) == 88);

/// Row k holds the remainder of each byte followed by k zero bytes, so that eight bytes can be taken at once.
constexpr auto crc_tables = [] {
  std::array<std::array<std::uint32_t, 256>, 8> tables{};
  for (std::uint32_t byte = 0; byte < 256; ++byte) {
    std::uint32_t remainder = byte;
    for (auto& table : tables) {
      for (int bit = 0; bit < 8; ++bit) remainder = (remainder >> 1) ^ (remainder % 2 * 0xEDB88320U);
      table[byte] = remainder;
    }
  }
  return tables;
}();

}  // namespace

std::uint32_t crc32(std::uint32_t crc, const unsigned char* bytes, std::size_t size) noexcept {
  crc = ~crc;
  for (; size >= 8; bytes += 8, size -= 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, 8);
    word ^= std::exchange(crc, 0);
    for (int k = 0; k < 8; ++k) crc ^= crc_tables[7 - k][(word >> 8 * k) & 0xFF];
  }
  for (; size > 0; ++bytes, --size) crc = (crc >> 8) ^ crc_tables[0][(crc ^ *bytes) & 0xFF];
  return ~crc;
}

Container::Container(Source source) : source_(std::move(source)) {
  read_contents(read_header());
  check_sum();
}

void Container::refuse(const std::string& reason) const {
  throw ModelFileError(source_.name + " is damaged: " + reason + ". Copy it again in binary mode, or recalibrate.");
}

std::uint32_t Container::read_header() {
  Header header{};
  if (source_.size >= sizeof header) source_.read(0, sizeof header, &header);
  if (std::memcmp(header.magic, magic, sizeof header.magic) != 0) {
    throw ModelFileError(source_.name + " is not an msb model file. model.save and `msb calibrate -o` write those.");
  }
  if (header.format > newest_format) {
    throw ModelFileError(source_.name + " has format " + std::to_string(header.format) + ", and this msb reads up to " +
                         std::to_string(newest_format) + ". Upgrade msb.");
  }
  if (header.length != source_.size) {
    refuse("it has " + std::to_string(source_.size) + " bytes but should have " + std::to_string(header.length));
  }
  if (header.format < 1 || header.length > most_bytes + checksum_bytes || header.arrays > most_arrays ||
      sizeof header + header.arrays * sizeof(Record) + checksum_bytes > header.length) {
    refuse("its header is wrong");
  }
  format_ = header.format;
  return header.arrays;
}

void Container::read_contents(std::uint32_t count) {
  const auto expect = [&](bool condition) {
    if (!condition) refuse("its table of contents is wrong");
  };
  const std::uint64_t end = source_.size - checksum_bytes;
  std::uint64_t reached = sizeof(Header) + count * sizeof(Record);
  for (std::uint32_t k = 0; k < count; ++k) {
    Record record{};
    source_.read(sizeof(Header) + k * sizeof record, sizeof record, &record);
    expect(record.type < item_bytes.size() && record.rank <= 4);
    expect(record.offset == (reached + alignment - 1) / alignment * alignment && record.offset <= end);
    Entry entry{record.type, {}, record.offset, item_bytes[record.type]};
    for (std::uint32_t axis = 0; axis < record.rank; ++axis) {
      const std::uint64_t extent = record.shape[axis];
      expect(extent <= end && (extent == 0 || entry.bytes <= end / extent));
      entry.bytes *= extent;
      entry.shape.push_back(static_cast<std::int64_t>(extent));
    }
    reached = entry.offset + entry.bytes;
    const std::string name(record.name, std::find(record.name, std::end(record.name), '\0'));
    expect(entries_.emplace(name, std::move(entry)).second);
  }
  expect(reached == end);
}

void Container::check_sum() const {
  const std::uint64_t end = source_.size - checksum_bytes;
  std::vector<unsigned char> chunk(std::min<std::uint64_t>(end, 1 << 18));
  std::uint32_t found = 0, stated = 0;
  for (std::uint64_t offset = 0; offset < end; offset += chunk.size()) {
    const auto count = static_cast<std::size_t>(std::min<std::uint64_t>(chunk.size(), end - offset));
    source_.read(offset, count, chunk.data());
    found = crc32(found, chunk.data(), count);
  }
  source_.read(end, sizeof stated, &stated);
  if (found != stated) refuse("its checksum does not match");
}

template <class T>
std::vector<T> Container::array(const std::string& name, const std::vector<std::int64_t>& shape) const {
  const auto found = entries_.find(name);
  if (found == entries_.end()) refuse("it lacks the array " + name);
  const Entry& entry = found->second;
  const auto fits = [](std::int64_t wanted, std::int64_t extent) { return wanted == any || wanted == extent; };
  const bool shaped = std::equal(shape.begin(), shape.end(), entry.shape.begin(), entry.shape.end(), fits);
  if (item_bytes[entry.type] != sizeof(T) || !shaped) refuse("its array " + name + " has the wrong type or shape");
  std::vector<T> values(entry.bytes / sizeof(T));
  if (!values.empty()) source_.read(entry.offset, entry.bytes, values.data());
  return values;
}

template std::vector<float> Container::array(const std::string&, const std::vector<std::int64_t>&) const;
template std::vector<double> Container::array(const std::string&, const std::vector<std::int64_t>&) const;

}  // namespace msb
