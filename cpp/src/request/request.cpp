// From a request in JSON to a book and its options, and from their figures to the reply.
#include <utility>

#include "base/runtime.hpp"
#include "math/sequences.hpp"
#include "request/markets.hpp"
#include "request/trade_reader.hpp"
#include "risk/runs.hpp"

namespace msb {
namespace {

/// Python's limits.
constexpr std::uint64_t most_trades = 20'000, most_paths = std::uint64_t{1} << 36, most_threads = 1024;

PricingOptions pricing_in(Fields& request) {
  PricingOptions pricing;
  SimulationOptions& simulation = pricing.simulation;
  simulation.paths =
      static_cast<std::int64_t>(request.whole("paths", simulation.paths, std::uint64_t{2} * replicates, most_paths));
  simulation.seed = request.whole("seed", 0, 0, UINT64_MAX);
  simulation.first_path = request.whole("first_path", 0, 0, most_paths);
  simulation.scheme = static_cast<Scheme>(request.choice("scheme", {"strang", "euler"}));
  for (const auto& [term, place] :
       {std::pair{"steps_per_year", &simulation.steps_per_year}, {"tolerance", &pricing.tolerance}}) {
    *place = request.number(term, 0);
    if (request.find(term) != nullptr && *place <= 0) refuse(term, request.needed(term), "positive");
  }
  pricing.max_paths = static_cast<std::int64_t>(request.whole("max_paths", pricing.max_paths, 1, most_paths));
  pricing.antithetic = request.flag("antithetic", true) ? Antithetic::all : Antithetic::none;
  pricing.sobol = request.flag("sobol", true), pricing.use_controls = request.flag("controls", true);
  return pricing;
}

BookOptions options_in(Fields& request) {
  BookOptions options{pricing_in(request)};
  options.method = static_cast<Method>(request.choice("method", {"monte_carlo", "pde", "auto"}));
  require(options.method != Method::pde || options.pricing.tolerance == 0,
          R"(tolerance steers a simulation only; leave out either it or "pde")");
  const Json* greeks = request.find("greeks");
  if (greeks == nullptr || greeks->kind != Json::Kind::list) {
    options.delta = options.gamma = options.theta = request.flag("greeks");
  } else {
    for (const Json& name : greeks->items) {
      if (name.text != "delta" && name.text != "gamma" && name.text != "theta") {
        refuse("an item of greeks", name, "delta, gamma or theta; the others are Python's");
      }
      (name.text == "theta" ? options.theta : name.text == "gamma" ? options.gamma : options.delta) = true;
    }
  }
  if (const Json* rule = request.find("sticky"); rule != nullptr && rule->text == "strike") {
    refuse("sticky", *rule, "moneyness or model, since only Python can fit the model again");
  }
  options.sticky = static_cast<Sticky>(request.choice("sticky", {"moneyness", "model"}));
  options.bump = request.number("bump", 0);
  return options;
}

/// Under `name` and beside it their errors: a number, or for a basket a list of them, or of rows of this `width`.
void put(Json& reply, const std::string& name, const std::vector<Price>& prices, bool as_list, int width = 0) {
  for (const auto member : {&Price::value, &Price::error}) {
    Json all{Json::Kind::list};
    for (int k = 0; k < count(prices); ++k) {
      if (as_list && width > 0 && k % width == 0) all.items.push_back({Json::Kind::list});
      (as_list && width > 0 ? all.items.back() : all).items.push_back(Json::of(prices[k].*member));
    }
    if (!prices.empty())
      reply.set(member == &Price::value ? name
                : name == "value"       ? "error"
                                        : name + "_error",
                as_list ? all : all.items.front());
  }
}

Json reply_for(const Figures& figures, bool on_basket, const Json* name = nullptr) {
  Json reply{Json::Kind::object};
  if (name != nullptr) reply.set("name", *name);
  put(reply, "value", {figures.price}, false);
  put(reply, "delta", figures.delta, on_basket);
  put(reply, "gamma", figures.gamma, on_basket, count(figures.delta));
  if (figures.theta) put(reply, "theta", {*figures.theta}, false);
  reply.set("paths", {Json::Kind::number, 0, figures.paths});
  return reply;
}

/// The trades of a request that have not expired, and where each entry of the request is among them.
struct Book {
  std::vector<Trade> trades;
  std::vector<std::optional<int>> rows;
  std::vector<const Json*> names;
  std::vector<std::string> warnings;

  void add(const Json& entry, Today& today) {
    std::string label = "trade " + std::to_string(rows.size() + 1);
    Fields terms(label, entry);
    const Json* name = names.emplace_back(terms.find("name"));
    if (name != nullptr && name->kind != Json::Kind::text) refuse("the name of " + label, *name, "text, in quotes");
    if (name != nullptr) label += " (" + shown(*name) + ")";
    TradeReader reader(terms, today);
    rows.emplace_back();
    naming(label, [&] {
      const double quantity = terms.number("quantity", 1);
      std::optional<Contract> contract = reader.read();
      if (!contract) return reader.remarks.push_back("it expired before the quote date, and counts as 0");
      rows.back() = count(trades);
      trades.push_back({std::move(*contract), quantity, label});
    });
    for (const std::string& remark : reader.remarks) warnings.push_back((label + ": ").append(remark) + ".");
  }
};

Book book_in(const Json& entries, Today& today) {
  if (entries.kind != Json::Kind::list || entries.items.empty() || entries.items.size() > most_trades) {
    refuse("trades", entries, "a list of 1 to 20,000 trades");
  }
  Book book;
  book.warnings = today.history.doubts(today.models);
  for (const Json& entry : entries.items) book.add(entry, today);
  return book;
}

}  // namespace

std::string price_json(const std::vector<Model>& given, std::string_view request, const Execution& execution) {
  const Json parsed = parse_json(request);
  Fields fields("the request", parsed);
  const Json& entries = naming("the request", [&] { return std::cref(fields.needed("trades")); });
  const BookOptions options = options_in(fields);
  Execution own = execution;
  own.threads = static_cast<int>(fields.whole("threads", execution.threads, 0, most_threads));
  const std::vector<Model> models = paid_as_asked(fields, given);
  const std::optional<Basket> basket = basket_in(fields, models);
  Today today{models, basket.has_value(), Calendar(latest_of(models).market()), {}};
  if (const Json* fixings = fields.find("fixings")) today.history = History(*fixings, today.calendar, models.size());
  naming("the request", [&] { fields.finish(); });
  const Book book = book_in(entries, today);

  Figures nothing;
  if (options.delta || options.gamma) nothing.delta.resize(models.size());
  if (options.gamma) nothing.gamma.resize(models.size() * models.size());
  if (options.theta) nothing.theta.emplace();
  Valuation found{{}, nothing, {}};
  if (!book.trades.empty())
    found = basket ? value(*basket, book.trades, options, own) : value(models.front(), book.trades, options, own);

  Json reply{Json::Kind::object}, trades{Json::Kind::list}, warnings{Json::Kind::list};
  for (int k = 0; k < count(book.rows); ++k) {
    const std::optional<int> row = book.rows[k];
    trades.items.push_back(reply_for(row ? found.trades[*row] : nothing, basket.has_value(), book.names[k]));
  }
  for (const auto* all : {&book.warnings, &std::as_const(found.warnings)}) {
    for (const std::string& warning : *all) warnings.items.push_back(Json::of(warning));
  }
  reply.set("trades", std::move(trades));
  reply.set("total", reply_for(found.total, basket.has_value()));
  reply.set("warnings", std::move(warnings));
  return json_text(reply);
}

}  // namespace msb
