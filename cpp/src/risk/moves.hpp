// A model from another spot or at a later time. Its drift is not refitted.
#pragma once

#include "msb/model.hpp"

namespace msb {

/// A model's curves on common times, and its spot, which a move may leave apart from the first forward for a while.
struct Curves {
  /// `risky` is the forward less the escrow of cash dividends.
  std::vector<double> times, risky, escrows, discounts;
  double spot = 0;
};

Curves curves_of(const Model& model);
/// As they stand `wait` years later, which may be negative. The spot drops by the dividends that go ex meanwhile.
Curves after_wait(const Curves& curves, double wait);
/// The forwards once the spot is multiplied by `factor`. The cash of each dividend does not follow the spot.
std::vector<double> forwards_at(const Curves& curves, double factor);

/// The clock `wait` years later, on which the time up to `until` has shrunk evenly: nothing in it has passed.
struct Warp {
  double wait, until;
  double operator()(double time) const noexcept;
};

/// What a model is made of, to be changed and put together again.
struct Pieces {
  explicit Pieces(const Model& model)
      : prior(model.shared_prior()), spans(model.spans()), vix(model.vix()), jumps(model.jumps()) {}

  /// Replaces a piece, which other models may share, by a copy that is changed.
  template <class Piece, class Change>
  static void edit(std::shared_ptr<const Piece>& piece, const Change& change) {
    auto copy = std::make_shared<Piece>(*piece);
    change(*copy);
    piece = std::move(copy);
  }

  /// With the spot of these curves multiplied by `factor`.
  Model on(const Curves& curves, double factor) const;

  std::shared_ptr<const Prior> prior;
  std::vector<std::shared_ptr<const Span>> spans;
  std::vector<VixTable> vix;
  std::vector<Jump> jumps;
};

/// `moved`, which is in the asset's own currency, paid as `like` is `wait` years later. The moves below take no
/// quantos.
Model paid_like(const Model& like, const Model& moved, double wait = 0);

/// With the spot multiplied by `factor`, and the same drift at each S / F.
Model with_spot(const Model& model, double factor);
/// With its tables on the new clock, and the spot unchanged.
Model warped(const Model& model, const Warp& warp);

}  // namespace msb
