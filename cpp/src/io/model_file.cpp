// Turns named arrays into a Model, whose constructor checks that they agree. The names are those that
// python/msb/storage/model_file.py writes.
#include "msb/model_file.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <system_error>
#include <utility>

#include "base/runtime.hpp"
#include "io/container.hpp"

namespace msb {
namespace {

constexpr std::int64_t any = Container::any;
constexpr int axis_numbers = 5, parameter_numbers = 6, second_numbers = 9;

/// Counts and codes are stored as doubles, like every other number.
int whole(double value) {
  require(value >= 0 && value <= 1 << 30 && value == std::floor(value), "a count or a code is not a whole number");
  return static_cast<int>(value);
}

/// Format 3 is that of two factors. From format 4 on, every entry is there, and says whether it is in use.
bool has_two_factors(const Container& file) {
  return file.format() > 3 ? !file.array<double>("prior/second", {any}).empty() : file.format() == 3;
}

/// Format 5 has Poisson jumps, a quanto or both.
bool is_quanto(const Container& file) { return file.format() > 4 && file.has("quanto/vols"); }
bool has_poisson(const Container& file) { return file.format() > 4 && (!is_quanto(file) || file.has("poisson/sizes")); }

/// As Jump and VixTable count them.
int layers_of_table(const Container& file, const std::string& prefix) {
  return file.format() > 3 ? whole(file.array<double>(prefix + "layers", {1})[0]) : 0;
}

Axis axis_at(const std::vector<double>& rows, std::size_t index) {
  const double* row = &rows[index * axis_numbers];
  return {whole(row[0]), row[1], row[2], row[3], row[4]};
}

PoissonJumps read_poisson(const Container& file) {
  const auto list = [&](const std::string& name) { return file.array<double>("poisson/" + name, {any}); };
  return {list("sizes"),
          list("rates"),
          list("times"),
          list("levels"),
          axis_at(file.array<double>("poisson/axis", {axis_numbers}), 0),
          file.array<float>("poisson/paces", {any}),
          file.array<double>("poisson/drift_weight", {1})[0]};
}

std::shared_ptr<const Prior> read_prior(const Container& file) {
  auto prior = std::make_shared<Prior>();
  const auto head = file.array<double>("prior/head", {5});
  prior->family = static_cast<Family>(whole(head[0]));
  prior->factor0 = head[1], prior->low = head[2], prior->high = head[3], prior->floor = head[4];
  prior->times = file.array<double>("prior/times", {any});
  const auto knots = static_cast<std::int64_t>(prior->times.size());
  const auto rows = file.array<double>("prior/parameters", {knots, parameter_numbers});
  prior->parameters.reserve(prior->times.size());
  for (std::size_t k = 0; k < rows.size(); k += parameter_numbers) {
    prior->parameters.push_back({rows[k], rows[k + 1], rows[k + 2], rows[k + 3], rows[k + 4], rows[k + 5]});
  }
  if (has_two_factors(file)) {
    const auto row = file.array<double>("prior/second", {second_numbers});
    prior->factors = 2;
    prior->second = {row[0], row[1], row[2], row[3], row[4], {row[5], row[6], row[7], row[8]}};
  }
  if (has_poisson(file)) prior->poisson = read_poisson(file);
  if (prior->family != Family::tabulated) return prior;
  const auto axes = file.array<double>("prior/axes", {2, axis_numbers});
  prior->x_axis = axis_at(axes, 0), prior->y_axis = axis_at(axes, 1);
  const int rows_x = prior->x_axis.count, columns = prior->y_axis.count;
  prior->vol = file.array<float>("prior/vol", {knots, columns});
  prior->drift = file.array<float>("prior/drift", {knots, rows_x, columns});
  prior->diffusion = file.array<float>("prior/diffusion", {knots, rows_x, columns});
  return prior;
}

std::shared_ptr<const Span> read_span(const Container& file, std::size_t index, double state) {
  const std::string prefix = "span/" + std::to_string(index) + "/";
  auto span = std::make_shared<Span>();
  span->state = static_cast<State>(whole(state));
  span->times = file.array<double>(prefix + "times", {any});
  span->levels = file.array<double>(prefix + "levels", {any});
  const auto axes = file.array<double>(prefix + "axes", {3, axis_numbers});
  span->x = axis_at(axes, 0), span->y = axis_at(axes, 1), span->variance = axis_at(axes, 2);
  span->regimes = whole(file.array<double>(prefix + "regimes", {1})[0]);
  if (file.format() > 3) {
    const auto placing = file.array<double>(prefix + "barriers", {2});
    span->escrow = placing[0], span->origin = placing[1];
  }
  if (span->state == State::range || span->state == State::product) {
    const auto ends = file.array<double>(prefix + "corridors", {any, 2});
    for (std::size_t k = 0; k < ends.size(); k += 2) span->corridors.push_back({ends[k], ends[k + 1]});
  }
  if (has_two_factors(file)) span->z = axis_at(file.array<double>(prefix + "z", {axis_numbers}), 0);
  const std::int64_t layers = std::int64_t{span->factors()} * span->layers();
  span->drift = file.array<float>(prefix + "drift", {any, layers, span->x.count, span->y.count});
  if (has_poisson(file)) {
    const auto head = file.array<double>(prefix + "tilt/head", {3});
    span->tilt = {file.array<float>(prefix + "tilt/tables",
                                    {any, 2 * std::int64_t{span->layers()}, span->x.count, span->y.count}),
                  file.array<double>(prefix + "tilt/costs", {any, 2}), head[0], head[1], whole(head[2])};
  }
  return span;
}

std::vector<VixTable> read_vix(const Container& file) {
  std::vector<VixTable> tables;
  const auto windows = file.array<double>("vix/windows", {any, 2});
  for (std::size_t k = 0; 2 * k < windows.size(); ++k) {
    const std::string prefix = "vix/" + std::to_string(k) + "/";
    const auto axes = file.array<double>(prefix + "axes", {2, axis_numbers});
    const Axis x = axis_at(axes, 0), y = axis_at(axes, 1);
    VixTable table{windows[2 * k], windows[2 * k + 1], x, y, 1, {}, {}};
    table.logs = file.array<float>(prefix + "logs", {any, x.count, y.count});
    table.layers = layers_of_table(file, prefix);
    table.regimes = whole(static_cast<double>(table.logs.size()) / x.count / y.count / std::max(table.layers, 1));
    table.chances = file.array<float>(prefix + "chances", {any, x.count, y.count});
    tables.push_back(std::move(table));
  }
  return tables;
}

std::vector<Jump> read_jumps(const Container& file) {
  std::vector<Jump> jumps;
  for (const double time : file.array<double>("jumps/times", {any})) {
    const std::string prefix = "jump/" + std::to_string(jumps.size()) + "/";
    const auto axes = file.array<double>(prefix + "axes", {3, axis_numbers});
    Jump jump{
        time, {axis_at(axes, 0), file.array<double>(prefix + "prior", {any})}, axis_at(axes, 1), axis_at(axes, 2), {}};
    if (has_two_factors(file)) jump.z = axis_at(file.array<double>(prefix + "z", {axis_numbers}), 0);
    jump.layers = layers_of_table(file, prefix);
    const std::int64_t layers = jump.layers > 0 ? jump.layers : jump.z.count;
    jump.chances = file.array<float>(prefix + "chances", {any, jump.x.count, layers * jump.y.count});
    jumps.push_back(std::move(jump));
  }
  return jumps;
}

/// A table whose columns are the members of `Row`, which are all doubles. A file may lack it.
template <class Row>
std::vector<Row> read_rows(const Container& file, const std::string& name) {
  constexpr std::size_t width = sizeof(Row) / sizeof(double);
  if (!file.has(name)) return {};
  const auto numbers = file.array<double>(name, {any, width});
  std::vector<Row> rows(numbers.size() / width);
  if (!rows.empty()) std::memcpy(rows.data(), numbers.data(), numbers.size() * sizeof(double));
  return rows;
}

Market read_market(const Container& file) {
  if (!file.has("market/head")) return {};
  const auto head = file.array<double>("market/head", {4});
  return {read_rows<Market::Quote>(file, "market/vanillas"),
          read_rows<Market::Level>(file, "market/levels"),
          read_rows<Market::Day>(file, "market/days"),
          read_rows<Market::Day>(file, "market/vix_days"),
          read_rows<Market::Dividend>(file, "market/dividends"),
          read_rows<Market::Carry>(file, "market/carry"),
          head[0],
          head[1],
          whole(head[2]),
          std::isnan(head[3]) ? std::nullopt : std::optional(head[3])};
}

Model read_model(Source source) {
  const Container file(std::move(source));
  try {
    std::vector<std::shared_ptr<const Span>> spans;
    for (const double state : file.array<double>("spans/states", {any})) {
      spans.push_back(read_span(file, spans.size(), state));  // NOLINT(performance-*): the count is not yet trusted
    }
    const auto curves = file.array<double>("curves", {3, any});
    const auto row = [&, length = curves.size() / 3](std::size_t k) {
      return std::vector<double>(curves.begin() + k * length, curves.begin() + (k + 1) * length);
    };
    std::vector<double> escrows;
    std::vector<Jump> jumps;
    if (file.format() > 1) {
      escrows = file.array<double>("escrows", {any});
      jumps = read_jumps(file);
    }
    const auto list = [&](const std::string& name) { return file.array<double>("quanto/" + name, {any}); };
    Model model(read_prior(file), std::move(spans), {row(0), row(1)}, {row(0), row(2)}, read_vix(file), escrows,
                std::move(jumps));
    model = model.with_market(read_market(file));
    if (!is_quanto(file)) return model;
    const Curve paying{list("curve_times"), list("discounts")};
    return model.quanto({file.array<double>("quanto/correlation", {1})[0], list("vols"), list("times"), paying});
  } catch (const std::invalid_argument& error) {
    file.refuse(std::string("its parts do not make a model (") + error.what() + ")");
  }
}

}  // namespace

Model load(const std::string& path) {
  const auto unreadable = [&](const std::string& why) {
    return ModelFileError("cannot read " + path + ": " + why + ".");
  };
  const auto where = std::filesystem::u8path(path);
  std::error_code error;
  // Opening a pipe would wait for a writer.
  if (!std::filesystem::is_regular_file(where, error)) throw unreadable(error ? error.message() : "it is not a file");
  std::ifstream file(where, std::ios::binary | std::ios::ate);
  if (!file) throw unreadable(std::generic_category().message(errno));
  // The size is that of the open file, which stays whole even if a new model replaces it meanwhile.
  const auto size = static_cast<std::uint64_t>(file.tellg());
  const auto read = [&](std::uint64_t offset, std::size_t count, void* out) {
    file.seekg(static_cast<std::streamoff>(offset));
    if (!file.read(static_cast<char*>(out), static_cast<std::streamsize>(count))) throw unreadable("it ends early");
  };
  return read_model({path, size, read});
}

Model load_bytes(const void* bytes, std::size_t size) {
  require(bytes != nullptr || size == 0, "the bytes of the model must not be null");
  const auto read = [bytes](std::uint64_t offset, std::size_t count, void* out) {
    std::memcpy(out, static_cast<const char*>(bytes) + offset, count);
  };
  return read_model({"the buffer", size, read});
}

}  // namespace msb
