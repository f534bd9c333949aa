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
  const auto differentiate = [&](int i, int j, Vec<T>& slope) MSB_INLINED {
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

/// Given r in work.second and d, eliminated downwards, in work.first: calls `finish(at, u's change)` on each vector.
template <class L, class T, class Finish>
MSB_INLINE void complete(const Generator& g, const Stencils<T>& s, const Scratch<T>& work, const Finish& finish) {
  const int size = g.pitch * L::node;
  T *d = work.first, *r = work.second;
  substitute<L>(g, d, work.rows, [](int /*at*/) {});
  apply_and_eliminate<L>(g, s, d, r, work.rows, [&](int i, int j, Vec<T> sum, Vec<T> stage) {
    return load(r + i * size + j * L::node) - stage + T(0.5) * sum;
  });
  substitute<L>(g, r, work.rows, [&](int at) { finish(at, load(d + at) + load(r + at)); });
}

/// Leaves the mean of the old and new values in work.first.
template <class L, class T>
void step(const Generator g, const Stencils<T> s, const Sources<T> f, T* u, const Scratch<T> work) {
  const int size = g.pitch * L::node;
  apply_and_eliminate<L>(g, s, u, work.first, work.rows, [&](int i, int j, Vec<T> sum, Vec<T> /*u*/) {
    sum = with_sources<L>(g, f, i, j, sum);
    store(work.second + i * size + j * L::node, sum);
    return sum;
  });
  complete<L>(g, s, work, [&](int at, Vec<T> change) {
    const Vec<T> old = load(u + at);
    store(u + at, old + change);
    store(work.first + at, old + T(0.5) * change);
  });
}

/// The first stage of a step, from differences already taken.
MSB_INLINE void begin(const Generator& g, const Sources<float>& f, const Differences& u, const Scratch<float>& work) {
  for (int i = 0; i < g.rows; ++i) {
    for (int j = 0, at = i * g.pitch; j < g.pitch; j += lanes<float>, at += lanes<float>) {
      Floats sum = load(u.along_x + at) + load(g.drift + at) * load(u.slope + at);
      sum = with_sources<Across<float>>(g, f, i, j, sum + load(g.spread + at) * load(u.bend + at));
      store(work.second + at, sum);
      sum *= load(g.x.inverse + at);
      store(work.first + at, i > 0 ? sum + load(g.x.low + at) * load(work.first + at - g.pitch) : sum);
    }
  }
}

}  // namespace

void differentiate(const Generator& generator, const Stencils<double>& stencils, const double* u,
                   const Differences& differences) noexcept {
  using V = Vec<double>;
  const Generator g = generator;
  const Stencils<double> s = stencils;
  const Differences out = differences;
  const int pitch = g.pitch;
  // Going down a column, its weights in y and the rows just passed stay in registers.
  for (int j = 0; j < pitch; j += lanes<double>) {
    V first[5], second[5];
    for (int k = 0; k < 5; ++k) first[k] = load(s.y1 + k * pitch + j), second[k] = load(s.y2 + k * pitch + j);
    const auto along_y = [&](int i) MSB_INLINED {
      V slope{}, bend{};
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) {
        const V value = load(u + i * pitch + j + k - 2);
        slope += first[k] * value, bend += second[k] * value;
      }
      store_as_floats<double>(out.slope + i * pitch + j, slope);
      store_as_floats<double>(out.bend + i * pitch + j, bend);
      return slope;
    };
    const V half_variance = load_as<double>(g.half_variance + j);
    V slope = along_y(0), fall{}, down{};
    for (int i = 0; i + 1 < g.rows; ++i) {
      const V rise = along_y(i + 1) - slope, up = load(u + (i + 1) * pitch + j) - load(u + i * pitch + j);
      V sum = half_variance * (s.x2_up[i] * up - s.x2_low[i] * down) +
              load_as<double>(g.cross + i * g.stride + j) * (s.x1_up[i] * rise - s.x1_low[i] * fall);
      if (g.carry != nullptr) {
        sum += load_as<double>(g.carry + i * g.carry_stride + j) * (s.x1_up[i] * up - s.x1_low[i] * down);
      }
      store_as_floats<double>(out.along_x + i * pitch + j, sum);
      slope += rise, fall = rise, down = up;
    }
    store_as_floats<double>(out.along_x + (g.rows - 1) * pitch + j, V{});
  }
}

void predict(const Generator& generator, const Sources<float>& sources, const Differences& differences,
             const Scratch<float>& scratch) noexcept {
  const Generator g = generator;
  const Differences u = differences;
  const Scratch<float> work = scratch;
  begin(g, Sources<float>(sources), u, work);
  substitute<Across<float>>(g, work.first, work.rows, [](int /*at*/) {});
  for (int j = 0; j < g.pitch; j += lanes<float>) {
    Floats weights[5];
    for (int k = 0; k < 5; ++k) weights[k] = 0.5F * load(g.stencils.y1 + k * g.pitch + j);
    for (int at = j; at < g.rows * g.pitch; at += g.pitch) {
      Floats slope = load(u.slope + at);
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) slope += weights[k] * load(work.first + at + k - 2);
      store(work.second + at, slope);
    }
  }
}

void step_value(const Generator& generator, const Sources<float>& sources, const Differences& differences, double* u,
                const Scratch<float>& scratch) noexcept {
  const Generator g = generator;
  const Scratch<float> work = scratch;
  begin(g, Sources<float>(sources), Differences(differences), work);
  complete<Across<float>>(g, g.stencils, work, [&](int at, Floats change) { store(work.first + at, change); });
  for (int at = 0; at < g.rows * g.pitch; at += lanes<double>) {
    store(u + at, load(u + at) + load_as<double>(work.first + at));
  }
}

template <class T>
void step_plane(const Generator& g, const Stencils<T>& s, const Sources<T>& f, T* u, const Scratch<T>& work) noexcept {
  step<Across<T>>(g, s, f, u, work);
}
template void step_plane(const Generator&, const Stencils<float>&, const Sources<float>&, float*,
                         const Scratch<float>&) noexcept;
template void step_plane(const Generator&, const Stencils<double>&, const Sources<double>&, double*,
                         const Scratch<double>&) noexcept;

template <class T>
void step_bundle(const Generator& g, const Stencils<T>& s, const Sources<T>& f, T* u, const Scratch<T>& work) noexcept {
  step<Bundled<T>>(g, s, f, u, work);
}
template void step_bundle(const Generator&, const Stencils<float>&, const Sources<float>&, float*,
                          const Scratch<float>&) noexcept;
template void step_bundle(const Generator&, const Stencils<double>&, const Sources<double>&, double*,
                          const Scratch<double>&) noexcept;

}  // namespace msb::kernels::MSB_TARGET
