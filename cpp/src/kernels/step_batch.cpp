// The linear backward step of step_back.cpp for a batch, whose lanes are payoffs that share every coefficient.
#include "kernels/lines.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// What each node of a row gives to the five nodes around it, per unit of its value and then of its slope in x.
/// They are kept [j / tile][10][j % tile], so that one pointer reaches all ten.
template <class T>
struct Shares {
  T* values;

  MSB_INLINE T* at(int j) const { return values + j / tile * 10 * tile + j % tile; }

  MSB_INLINE void load_row(const Generator& g, const Stencils<T>& s, int i) const {
    const float *drift = g.drift + i * g.pitch, *spread = g.spread + i * g.pitch, *cross = g.cross + i * g.stride;
    for (int j = 0; j < g.pitch; j += lanes<T>) {
      T* out = at(j);
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) {
        const Vec<T> first = load(s.y1_transposed + k * g.pitch + j), second = load(s.y2_transposed + k * g.pitch + j);
        store(out + k * tile, first * load_as<T>(drift + j + k - 2) + second * load_as<T>(spread + j + k - 2));
        if (i == 0 || g.stride != 0) store(out + (5 + k) * tile, first * load_as<T>(cross + j + k - 2));
      }
    }
  }
};

/// Forms A u row by row, passes it through `right_side(i, j, A u)`, and eliminates downwards in x into `out`.
/// Each node is read once, and adds to the running sums of the five that it reaches.
template <bool Carry, class T, class RightSide>
MSB_INLINE void eliminate_batch(const Generator& g, const Stencils<T>& s, const T* u, T* out, Shares<T> shares,
                                const RightSide& right_side) {
  using V = Vec<T>;
  constexpr int width = lanes<T>;
  const int size = g.pitch * width, columns = g.columns;
  for (int i = 0; i < g.rows; ++i) {
    shares.load_row(g, s, i);
    const RowWeights<T> w(g, s, i);
    const T *above = u + max(i - 1, 0) * size, *here = u + i * size, *below = u + min(i + 1, g.rows - 1) * size;
    const T* eliminated = i > 0 ? out + (i - 1) * size : here;  // the first row's `low` is zero
    const float *inverse = g.x.inverse + i * g.pitch, *low = g.x.low + i * g.pitch;
    V sums[4] = {};
    const auto read = [&](int j, const T* share) MSB_INLINED {
      const V centre = load(here + j * width), down = load(above + j * width) - centre;
      const V up = load(below + j * width) - centre, slope = w.x1_low * down + w.x1_up * up;
      const V complete = sums[0] + share[0] * centre + share[5 * tile] * slope;
#pragma GCC unroll 3
      for (int k = 1; k < 4; ++k) sums[k - 1] = sums[k] + share[k * tile] * centre + share[(5 + k) * tile] * slope;
      sums[3] = share[4 * tile] * centre + share[9 * tile] * slope;
      sums[1] += T(g.half_variance[j]) * (w.x2_low * down + w.x2_up * up);
      if (Carry) sums[1] += T(g.carry[i * g.carry_stride + j]) * slope;
      return complete;
    };
    const auto write = [&](int j, V sum) MSB_INLINED {
      store(out + i * size + j * width,
            right_side(i, j, sum) * T(inverse[j]) + T(low[j]) * load(eliminated + j * width));
    };
    read(0, shares.at(0)), read(1, shares.at(1));
    for (int j = 2; j < columns;) {
      const T* share = shares.at(j);
      for (const int end = min(j / tile * tile + tile, columns); j < end; ++j) write(j - 2, read(j, share++));
    }
    write(columns - 2, sums[0]), write(columns - 1, sums[1]);
  }
}

/// Substitutes upwards in x and solves along y on `Rows` rows at once, which hides the latency of each recurrence.
/// `below` holds the row under them as it was before its solve along y. `use(at, value)` takes the solution.
template <int Rows, class T, class Use>
MSB_INLINE void substitute_rows(const Generator& g, int first, T* field, T* below, const Use& use) {
  constexpr int width = lanes<T>;
  const int pitch = g.pitch, size = pitch * width, origin = first * size, offset = y_offset(g, first);
  const float *inverse = g.y.inverse + offset, *low = g.y.low + offset, *up = g.y.up + offset;
  const float* x_up = g.x.up + first * pitch;
  Vec<T> running[Rows] = {};
  for (int j = 0; j < g.columns; ++j) {
    Vec<T> value = load(below + j * width);
#pragma GCC unroll 4
    for (int row = Rows - 1; row >= 0; --row) {
      T* node = field + origin + row * size + j * width;
      value = load(node) + T(x_up[row * pitch + j]) * value;
      running[row] = value * T(inverse[j * y_stride + row]) + T(low[j * y_stride + row]) * running[row];
      store(node, running[row]);
    }
    store(below + j * width, value);
  }
  for (Vec<T>& value : running) value = Vec<T>{};
  for (int j = g.columns - 1; j >= 0; --j) {
#pragma GCC unroll 4
    for (int row = 0; row < Rows; ++row) {
      const int at = origin + row * size + j * width;
      running[row] = load(field + at) + T(up[j * y_stride + row]) * running[row];
      use(at, running[row]);
    }
  }
}

template <class T, class Use>
MSB_INLINE void substitute_batch(const Generator& g, T* field, T* below, const Use& use) {
  for (int j = 0; j < g.columns; ++j) store(below + j * lanes<T>, Vec<T>{});
  int first = g.rows;
  while (first % 4 != 0) substitute_rows<1>(g, --first, field, below, use);
  while (first > 0) substitute_rows<4>(g, first -= 4, field, below, use);
}

/// A `Plain` step has no carry, barrier, running payoff or second factor.
template <bool Plain, bool Carry, class T>
void make_batch_stage(const Generator g, const Stencils<T> s, const Sources<T> f, bool second, T* u,
                      const Scratch<T> work) {
  const auto node = [&](int i, int j) MSB_INLINED { return (i * g.pitch + j) * lanes<T>; };
  T *d = work.first, *r = work.second;
  const Shares<T> shares{work.rows};
  if (second) {
    eliminate_batch<Carry>(g, s, d, r, shares, [&](int i, int j, Vec<T> sum) MSB_INLINED {
      return load(r + node(i, j)) - load(d + node(i, j)) + T(0.5) * sum;
    });
  } else {
    eliminate_batch<Carry>(g, s, u, d, shares, [&](int i, int j, Vec<T> sum) MSB_INLINED {
      if (!Plain && f.along_z != nullptr) sum += load(f.along_z + node(i, j));
      if (!Plain) sum = with_variance_cost(g, f, i, splat<T>(g.half_variance[j]), sum);
      if (!Plain && is_pinned(g, i)) sum = load(f.pinned_change + node(min(i, 1), j));
      store(r + node(i, j), sum);
      return sum;
    });
  }
  if (second && f.along_z == nullptr) {
    return substitute_batch(g, r, work.rows, [&](int at, Vec<T> more) MSB_INLINED { end_step(u + at, d + at, more); });
  }
  T* field = second ? r : d;
  substitute_batch(g, field, work.rows, [&](int at, Vec<T> value) { store(field + at, value); });
}

}  // namespace

template <class T>
void stage_batch(const Generator& g, const Stencils<T>& s, const Sources<T>& f, bool second, T* u,
                 const Scratch<T>& work) noexcept {
  if (g.carry != nullptr) return make_batch_stage<false, true>(g, s, f, second, u, work);
  const bool plain = !g.pinned_first && !g.pinned_last && f.variance_cost == nullptr && f.along_z == nullptr;
  (plain ? make_batch_stage<true, false, T> : make_batch_stage<false, false, T>)(g, s, f, second, u, work);
}
template Stage<float> stage_batch<float>;
template Stage<double> stage_batch<double>;

}  // namespace msb::kernels::MSB_TARGET
