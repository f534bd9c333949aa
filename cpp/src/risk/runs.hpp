// One run of a book, each trade by the method that suits it, in a form that can be added up and differenced.
#pragma once

#include "pricing/pde_price.hpp"

namespace msb {

/// Any linear combination of these is again one, and still knows its error.
struct Estimate {
  static constexpr int mesh = replicates, bump = replicates + 1;

  double value = 0;
  /// How far each replicate of the paths is from the value; then the mesh's error, and a bump's.
  std::array<double, replicates + 2> parts{};

  void add(double weight, const Estimate& other) noexcept;
  Price price() const noexcept;
};

using Estimates = std::vector<Estimate>;

/// What a book is priced under: a model, or a basket of them.
class Underlying {
 public:
  explicit Underlying(const Model& model) : models_{model}, laws_(laws_of(model)) {}
  explicit Underlying(const Basket& basket) : models_(basket.models()), basket_(basket) {}

  const std::vector<Model>& models() const noexcept { return models_; }
  const std::optional<Basket>& basket() const noexcept { return basket_; }
  const Laws& laws() const noexcept { return laws_; }
  /// The model of a contract that reads one asset.
  Model model_of(const Outline& contract) const;
  /// What a contract takes for today's spot, and for the value of 1 at a time.
  double spot(const Outline& contract) const;
  double discount(const Outline& contract, double time) const;

  /// With these in place of their assets. The laws of x still serve if nothing but the curves has changed.
  Underlying with(std::vector<Basket::Variant> variants) const;
  /// A basket with these beside its assets.
  Underlying beside(std::vector<Basket::Variant> variants) const;

 private:
  std::vector<Model> models_;
  std::optional<Basket> basket_;
  Laws laws_;
};

struct Run {
  Estimates prices;
  /// How many were run for those that are priced by paths.
  std::int64_t paths = 0;
};

/// A run that stands `alone` has the model's vanillas for controls. The trades have names.
Run run_book(const Underlying& underlying, const std::vector<Trade>& book, Method method, const PricingOptions& options,
             bool alone, const Execution& execution);

/// Those of the book's paths: a grid for runs that are to be compared, but would each choose steps of their own.
std::vector<double> step_times(const Underlying& underlying, const std::vector<Trade>& book, Method method,
                               PricingOptions options, const Execution& execution);

/// The same, but a long book on a basket has only every second or third step, as in Python.
std::vector<double> compared_steps(const Underlying& underlying, const std::vector<Trade>& book, Method method,
                                   const PricingOptions& options, const Execution& execution);

/// The execution of a piece of work, which takes the progress of the whole from one share to another.
Execution part_of(const Execution& execution, double from, double to);

/// Puts a name before the message of a bad argument that `work` throws.
template <class Work>
auto naming(const std::string& name, const Work& work) {
  try {
    return work();
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(name + ": " + error.what());
  }
}

}  // namespace msb
