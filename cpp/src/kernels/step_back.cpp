// The backward Hundsdorfer-Verwer step. With A the generator times dt, f the sources and P the product of the two
// implicit operators, it is r = A u + f, d = P^-1 r, u += d + P^-1 (r - d + A d / 2).
#include "kernels/lines.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// One field: the lanes of a vector are neighbours in y.
template <class Real>
struct Across {
  using T = Real;
  static constexpr int node = 1, advance = lanes<T>, group = lanes<T>;
  static MSB_INLINE int end(const Generator& g) { return g.pitch; }
  static MSB_INLINE Vec<T> coefficient(const float* at) { return load_as<T>(at); }
  static MSB_INLINE Vec<T> weight(const T* at) { return load(at); }
  static MSB_INLINE void solve_y(const Generator& g, int i, T* rows, T* line) {
    solve_y_across<T, false>(g, i, rows, rows, line);
  }
};

/// A bundle: the lanes are payoffs, and share every coefficient.
template <class Real>
struct Bundled {
  using T = Real;
  static constexpr int node = lanes<T>, advance = 1, group = 4;
  static MSB_INLINE int end(const Generator& g) { return g.columns; }
  static MSB_INLINE Vec<T> coefficient(const float* at) { return splat<T>(*at); }
  static MSB_INLINE Vec<T> weight(const T* at) { return splat(*at); }
  static MSB_INLINE void solve_y(const Generator& g, int i, T* rows, T* /*line*/) {
    solve_y_bundled<T, group>(g, i, rows);
  }
};

/// Forms A u row by row, passes it through `right_side(i, j, A u)`, and eliminates downwards in x into `out`.
template <class L, class T, class RightSide>
MSB_INLINE void apply_and_eliminate(const Generator& g, const Stencils<T>& s, const T* u, T* out, T* ring,
                                    const RightSide& right_side) {
  const int pitch = g.pitch, size = pitch * L::node, end = L::end(g);
  // Rings of u_y on three rows, and of the terms in y alone on the row in hand.
  T *slope_before = ring, *slope_here = ring + size, *along_y = ring + 2 * size;
  const auto differentiate = [&](int i, int j, Vec<T>& slope) __attribute__((always_inline)) {
    Vec<T> bend{};
    slope = Vec<T>{};
#pragma GCC unroll 5
    for (int k = 0; k < 5; ++k) {
      const Vec<T> value = load(u + i * size + (j + k - 2) * L::node);
      slope += L::weight(s.y1 + k * pitch + j) * value;
      bend += L::weight(s.y2 + k * pitch + j) * value;
    }
    return L::coefficient(g.drift + i * pitch + j) * slope + L::coefficient(g.spread + i * pitch + j) * bend;
  };
  for (int j = 0; j < end; j += L::advance) {
    Vec<T> slope;
    store(along_y + j * L::node, differentiate(0, j, slope));
    store(slope_before + j * L::node, slope);
    store(slope_here + j * L::node, slope);
  }
  for (int i = 0; i < g.rows; ++i) {
    const RowWeights<T> w(g, s, i);
    const int before = max(i - 1, 0), after = min(i + 1, g.rows - 1);
    const T *above = u + before * size, *here = u + i * size, *below = u + after * size;
    const T* eliminated = i > 0 ? out + before * size : here;  // the first row's `low` is zero
    for (int j = 0; j < end; j += L::advance) {
      const int at = j * L::node;
      Vec<T> slope_after;
      const Vec<T> next_along_y = differentiate(after, j, slope_after);
      const Vec<T> centre = load(here + at), down = load(above + at) - centre, up = load(below + at) - centre;
      const Vec<T> slope = load(slope_here + at);
      Vec<T> sum = load(along_y + at) + L::coefficient(g.half_variance + j) * (w.x2_low * down + w.x2_up * up);
      sum += L::coefficient(g.cross + i * g.stride + j) *
             (w.x1_low * (load(slope_before + at) - slope) + w.x1_up * (slope_after - slope));
      if (g.carry != nullptr)
        sum += L::coefficient(g.carry + i * g.carry_stride + j) * (w.x1_low * down + w.x1_up * up);
      store(slope_before + at, slope_after);
      store(along_y + at, next_along_y);
      store(out + i * size + at, right_side(i, j, sum, centre) * L::coefficient(g.x.inverse + i * pitch + j) +
                                     L::coefficient(g.x.low + i * pitch + j) * load(eliminated + at));
    }
    T* const oldest = slope_before;
    slope_before = slope_here;
    slope_here = oldest;
  }
}

/// Substitutes upwards in x and then solves along y, a group of rows at a time while they are in cache.
/// `finish(at)` is then called on each vector of the solution.
template <class L, class T, class Finish>
MSB_INLINE void substitute(const Generator& g, T* field, T* rows, const Finish& finish) {
  const int size = g.pitch * L::node, end = L::end(g);
  T *running = rows, *line = rows + size;
  for (int j = 0; j < end; j += L::advance) store(running + j * L::node, Vec<T>{});
  for (int first = (g.rows - 1) / L::group * L::group; first >= 0; first -= L::group) {
    const int last = min(first + L::group, g.rows);
    for (int i = last - 1; i >= first; --i) {
      for (int j = 0; j < end; j += L::advance) {
        T* node = field + i * size + j * L::node;
        const Vec<T> value = load(node) + L::coefficient(g.x.up + i * g.pitch + j) * load(running + j * L::node);
        store(node, value);
        store(running + j * L::node, value);
      }
    }
    for (int at = last * size; at < (first + L::group) * size; at += lanes<T>) store(field + at, Vec<T>{});
    L::solve_y(g, first, field + first * size, line);
    for (int i = first; i < last; ++i) {
      for (int j = 0; j < end; j += L::advance) finish(i * size + j * L::node);
    }
  }
}

template <class L, class T>
MSB_INLINE Vec<T> with_sources(const Generator& g, const Sources<T>& f, int i, int j, Vec<T> sum) {
  if (g.pinned && i == g.rows - 1) return load(f.pinned_change + j * L::node);
  if (f.cost != nullptr) sum += L::coefficient(f.cost + i * g.pitch + j);
  if (f.variance_cost != nullptr) sum += T(2) * load(f.variance_cost) * L::coefficient(g.half_variance + j);
  return sum;
}

/// Leaves the mean of the old and new values in work.first.
template <class L, class T>
void step(const Generator g, const Stencils<T> s, const Sources<T> f, T* u, const Scratch<T> work) {
  const int size = g.pitch * L::node;
  T *d = work.first, *r = work.second;
  apply_and_eliminate<L>(g, s, u, d, work.rows, [&](int i, int j, Vec<T> sum, Vec<T> /*u*/) {
    sum = with_sources<L>(g, f, i, j, sum);
    store(r + i * size + j * L::node, sum);
    return sum;
  });
  substitute<L>(g, d, work.rows, [](int /*at*/) {});
  apply_and_eliminate<L>(g, s, d, r, work.rows, [&](int i, int j, Vec<T> sum, Vec<T> stage) {
    return load(r + i * size + j * L::node) - stage + T(0.5) * sum;
  });
  substitute<L>(g, r, work.rows, [&](int at) {
    const Vec<T> old = load(u + at), change = load(d + at) + load(r + at);
    store(u + at, old + change);
    store(d + at, old + T(0.5) * change);
  });
}

}  // namespace

void predict(const Generator& generator, const Stencils<double>& stencils, const Sources<double>& sources,
             const double* u, const Scratch<double>& work) noexcept {
  using L = Across<double>;
  const Generator g = generator;
  const Stencils<double> s = stencils;
  const Sources<double> f = sources;
  double* half = work.first;
  apply_and_eliminate<L>(g, s, u, half, work.rows, [&](int i, int j, Vec<double> sum, Vec<double> /*u*/) {
    return with_sources<L>(g, f, i, j, sum);
  });
  substitute<L>(g, half, work.rows, [&](int at) { store(half + at, load(u + at) + 0.5 * load(half + at)); });
}

void step_back(const Generator& g, const Stencils<double>& s, const Sources<double>& f, double* u,
               const Scratch<double>& work) noexcept {
  step<Across<double>>(g, s, f, u, work);
}

template <class T>
void step_bundle(const Generator& g, const Stencils<T>& s, const Sources<T>& f, T* u, const Scratch<T>& work) noexcept {
  step<Bundled<T>>(g, s, f, u, work);
}
template void step_bundle(const Generator&, const Stencils<float>&, const Sources<float>&, float*,
                          const Scratch<float>&) noexcept;
template void step_bundle(const Generator&, const Stencils<double>&, const Sources<double>&, double*,
                          const Scratch<double>&) noexcept;

}  // namespace msb::kernels::MSB_TARGET
