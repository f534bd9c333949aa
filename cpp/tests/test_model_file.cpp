#include <fstream>
#include <limits>

#include "check.hpp"
#include "file_bytes.hpp"
#include "msb/model_file.hpp"

namespace msb::tests {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

FileBytes sound() { return FileBytes::read("format1_sabr.msb"); }

void expect_refusal(const std::string& words, const FileBytes& file) {
  expect_error<ModelFileError>(words, [&] { load_bytes(file.bytes.data(), file.bytes.size()); });
}

/// Overwrites one value, and makes the checksum match.
template <class T>
FileBytes forged(std::uint64_t at, T value) {
  FileBytes file = sound();
  file.set(at, value);
  file.seal();
  return file;
}

void coefficients_are_those_saved() {
  for (const std::string& name : fixtures()) {
    const Model model = load(name + ".msb");
    std::ifstream rows(name + ".coefficients.txt");
    int count = 0;
    Point at;
    Coefficients wanted{};
    for (double time = 0; rows >> time >> at.x >> at.y >> at.variance >> at.maximum >> wanted.vol >> wanted.drift >>
                          wanted.diffusion >> wanted.rho;) {
      at.minimum = -at.maximum;
      const Coefficients found = model.coefficients(time, at);
      for (const auto part : {&Coefficients::vol, &Coefficients::drift, &Coefficients::diffusion, &Coefficients::rho}) {
        expect_near(found.*part, wanted.*part, 1e-11);  // round-off in asinh and exp
      }
      ++count;
    }
    expect(count > 0 && rows.eof());
  }
}

void curves_are_those_quoted() {
  const FileBytes file = sound();
  const Model model = load_bytes(file.bytes.data(), file.bytes.size());
  expect(model.forward()(0) == 100 && model.forward()(1) == 102 && model.discount()(1) == 0.97);
}

void a_stock_keeps_its_dividends_and_its_jump() {
  const Model model = load("format2_stock.msb");
  expect(model.ex_dates() == std::vector{0.3, 0.8} && model.jumps().size() == 1 && model.jumps()[0].time == 0.2);
  expect_near(model.forward().before(0.3) - model.forward()(0.3), 1.5, 1e-12);
  expect_near(model.spot(1, -50), model.escrow(1), 1e-12);
  FileBytes file = FileBytes::read("format2_stock.msb");
  file.set(file.values("jump/0/prior"), 0.5);
  file.seal();
  expect_refusal("must add up to 1", file);
}

void a_range_keeps_its_corridors() {
  const Model model = load("format2_range.msb");
  const Span& first = *model.spans().front();
  expect(first.state == State::range && first.layers() == 3 && model.spans().back()->layers() == 2);
  expect_near(first.corridors[0].lower, std::log(0.85), 1e-15);
  FileBytes file = FileBytes::read("format2_range.msb");
  file.set(file.values("span/0/corridors"), -0.01);
  file.seal();
  expect_refusal("the barriers of its corridors", file);
}

void other_files_are_named() {
  expect_error<ModelFileError>("cannot read absent.msb", [] { load("absent.msb"); });
  expect_error<ModelFileError>("it is not a file", [] { load("."); });
  expect_error<ModelFileError>("is not an msb model file", [] { load("regenerate.py"); });
  expect_refusal("is not an msb model file", {});
  expect_refusal("has format 6, and this msb reads up to 5", forged<std::uint32_t>(FileBytes::format, 6));
}

void any_cut_or_flipped_bit_is_refused() {
  FileBytes file = sound();
  for (std::size_t at = 0; at < file.bytes.size(); at += at < 256 ? 1 : 211) {
    expect_error<ModelFileError>("the buffer", [&] { load_bytes(file.bytes.data(), at); });
    file.bytes[at] ^= 1U << at % 8;
    expect_refusal("the buffer", file);
    file.bytes[at] ^= 1U << at % 8;
  }
}

void forged_sizes_are_refused() {
  const std::size_t drift = sound().entry("span/0/drift");
  expect_refusal("its header is wrong", forged<std::uint32_t>(FileBytes::arrays, ~0U));
  expect_refusal("table of contents", forged<std::uint32_t>(drift + FileBytes::type, 3));
  expect_refusal("table of contents", forged<std::uint32_t>(drift + FileBytes::rank, 5));
  expect_refusal("table of contents", forged<std::uint64_t>(drift + FileBytes::offset, ~0ULL - 63));
  // Modulo 2^64, this extent gives the true size.
  const auto wrapped = sound().get<std::uint64_t>(drift + FileBytes::shape) + (1ULL << 62);
  expect_refusal("table of contents", forged(drift + FileBytes::shape, wrapped));
  expect_refusal("lacks the array span/0/drift", forged(drift, 'x'));
}

void forged_values_are_refused() {
  const FileBytes file = sound();
  for (const double count : {not_a_number, -1.0, 2.5, 1e300}) {
    expect_refusal("not a whole number", forged(file.values("span/0/axes"), count));
  }
  expect_refusal("wrong type or shape", forged(file.values("span/0/axes"), 65536.0));
  expect_refusal("family is unknown", forged(file.values("prior/head"), 99.0));
  expect_refusal("state is unknown", forged(file.values("spans/states"), 99.0));
  expect_refusal("drift must be finite", forged(file.values("span/1/drift"), static_cast<float>(not_a_number)));
  expect_refusal("follow one another", forged(file.values("span/1/times"), 0.0));
}

}  // namespace
}  // namespace msb::tests

int main() {
  using namespace msb::tests;
  return run({coefficients_are_those_saved, curves_are_those_quoted, a_stock_keeps_its_dividends_and_its_jump,
              a_range_keeps_its_corridors, other_files_are_named, any_cut_or_flipped_bit_is_refused,
              forged_sizes_are_refused, forged_values_are_refused});
}
