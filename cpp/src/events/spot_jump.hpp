// The event of a jump in the spot. docs/method.md has the derivation.
#pragma once

#include <memory>

#include "events/landings.hpp"
#include "events/typed_event.hpp"

namespace msb {

/// The mesh on which a jump between two meshes ends: the later one's nodes in x, and the earlier one's in all else.
Mesh landing_mesh(const Mesh& earlier, const Mesh& later);

/// Takes the nodes in x of one mesh to those of the next, which can so be much the wider, and adds the squared move of
/// ln S to any accumulated variance. It works on all layers side by side, as its chances are held.
class JumpTransfer final : public TypedEvent<JumpTransfer> {
 public:
  /// Under the prior's law.
  JumpTransfer(const JumpLaw& law, const Mesh& earlier, const Mesh& later, Beyond beyond = Beyond::extrapolated);

  /// [cell][x][layer and y] on the earlier mesh. Under the prior's law the last two have a single node.
  Field<float> chances;
  /// Or empty: the masses before the jump, with which a walk backward adds to the Hessian the covariance of the
  /// tangents over the jump, less what e^z explains.
  Field<float> weights;
  /// Or null: the derivatives of a price in the `chances`. A walk forward then adds the masses whose price of a payoff
  /// is the amount by which its tangent, in tilting the law, lowers that price.
  const float* scores = nullptr;

  /// The same jump under other chances, which may be for other nodes in the factors.
  std::shared_ptr<JumpTransfer> under(Field<float> other_chances, int z_nodes = 0) const;

  template <class T>
  void masses(Law<T>& law, const Execution& execution) const;
  template <class T>
  void values(Values<T>& values, const Execution& execution) const;
  std::shared_ptr<const Event> optimise(Potential& potential, const Execution& execution) const override;

 private:
  JumpTransfer(const JumpTransfer& other, Field<float> other_chances, int z_nodes);

  /// From the rows of all layers side by side: the mean of `values` over where a cell lands from node i, plus what they
  /// earn by it. `spare` is a row.
  template <class T>
  void average(const Values<T>& values, int i, int cell, T* out, T* spare) const;
  /// The transpose: adds a row of `amounts` to the rows of `landed`.
  template <class T>
  void land(const T* amounts, int i, int cell, Field<T>& landed, T* spare) const noexcept;
  /// Moves a row along the variance, of which it holds `width` numbers for each layer.
  template <class T>
  void add_variance(double gain, bool transposed, const T* in, int width, T* out) const noexcept;
  /// A row of numbers for each cell, from node i: the chances, which may be the prior's.
  std::vector<float> chances_at(int i, int width) const;

  std::shared_ptr<const Landings> landings_;
  VarianceStencils variances_;
  Layers layers_;
};

}  // namespace msb
