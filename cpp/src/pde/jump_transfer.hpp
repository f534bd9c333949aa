// The event of a jump in the spot. docs/stocks.md has the derivation.
#pragma once

#include <memory>
#include <utility>

#include "msb/solver.hpp"
#include "pde/event.hpp"
#include "pde/landings.hpp"

namespace msb {

/// The mesh on which a jump between two meshes ends: the later one's nodes in x, and the earlier one's in the factor.
Mesh landing_mesh(const Mesh& earlier, const Mesh& later);

/// Takes the nodes in x of one mesh to those of the next, which can so be much the wider. It leaves the factors alone,
/// so it works on the layers of a second one side by side, as its chances are held.
class JumpTransfer final : public Event {
 public:
  /// Under `chances`, [cell][x][y] on the earlier mesh; with none, under the prior's law.
  JumpTransfer(const JumpLaw& law, const Mesh& earlier, const Mesh& later, Field<float> chances = {},
               Beyond beyond = Beyond::extrapolated);
  /// The same jump under other chances, which may be for other nodes in the factor.
  JumpTransfer(const JumpTransfer& other, Field<float> chances);

  const Field<float>& chances() const noexcept { return chances_; }

  template <class T>
  Field<T> masses(Field<T> mass, const Execution& execution) const;
  Field<float> forward(Field<float> mass, const Execution& execution) const override {
    return masses(std::move(mass), execution);
  }
  Field<float> expectation(Field<float> values, const Execution& execution) const override;
  /// There is one multiplier: what the potential pays for each unit of z^2.
  std::shared_ptr<const Event> optimise(Field<double>& value, const double* multipliers, Field<float> variance,
                                        const Execution& execution) const override;

  /// Adds its relative entropy and E[z^2] to the totals. Here and below, `mass` is that before the jump.
  void add_totals(Field<float> mass, double& entropy, double& variance, const Execution& execution) const;
  /// The expectations of tangents that also pay `rates`, one for each column, times z^2. If `hessian` is set, it gains
  /// their covariance over the jump, less what e^z explains.
  Field<float> tangents(Field<float> fields, const std::vector<double>& rates, const Field<float>* mass,
                        Matrix* hessian, const Execution& execution) const;

  /// A tangent tilts the law, and so lowers a price: by its sum over the nodes times `field`, plus its rate times
  /// `square`.
  struct Pull {
    Field<float> field;
    double square;
  };
  /// For a price whose derivatives in the chances are `scores`, on a mesh of so many layers.
  Pull pull(const Field<float>& scores, int layers, const Execution& execution) const;

 private:
  float chance(int cell, int i, int j) const noexcept { return *chances_.at(cell, i, j); }

  std::shared_ptr<const Landings> landings_;
  Field<float> chances_;
};

}  // namespace msb
