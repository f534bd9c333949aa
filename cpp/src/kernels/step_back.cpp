// The backward Hundsdorfer-Verwer step of one slice. With A the generator times dt, f the sources and P the product of
// the two implicit operators, it is r = A u + f, d = P^-1 r, u += d + P^-1 (r - d + A d / 2).
#include "kernels/lines.hpp"
#include "kernels/table.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// Forms A u, passes it through `right_side(i, j, A u, u)`, and eliminates downwards in x into `out`.
template <class T, class RightSide>
MSB_INLINE void apply_and_eliminate(const Generator& g, const Stencils<T>& s, const T* u, T* out,
                                    const RightSide& right_side) {
  using V = Vec<T>;
  const int pitch = g.pitch;
  // Going down a column, its weights in y and the rows just passed stay in registers.
  for (int j = 0; j < pitch; j += lanes<T>) {
    V first[5], second[5];
    for (int k = 0; k < 5; ++k) first[k] = load(s.y1 + k * pitch + j), second[k] = load(s.y2 + k * pitch + j);
    const auto along_y = [&](int at, V& slope) MSB_INLINED {
      V bend = second[0] * load(u + at - 2);
      slope = first[0] * load(u + at - 2);
#pragma GCC unroll 4
      for (int k = 1; k < 5; ++k) slope += first[k] * load(u + at + k - 2), bend += second[k] * load(u + at + k - 2);
      return load_as<T>(g.drift + at) * slope + load_as<T>(g.spread + at) * bend;
    };
    const V half_variance = load_as<T>(g.half_variance + j);
    V slope, own = along_y(j, slope), fall{}, down{}, eliminated{};
    const auto row = [&](int i, int at, V up, V rise, const auto& w) MSB_INLINED {
      V sum = own + half_variance * (w.x2_up * up - w.x2_low * down) +
              load_as<T>(g.cross + i * g.stride + j) * (w.x1_up * rise - w.x1_low * fall);
      if (g.carry != nullptr) sum += load_as<T>(g.carry + i * g.carry_stride + j) * (w.x1_up * up - w.x1_low * down);
      eliminated =
          right_side(i, j, sum, load(u + at)) * load_as<T>(g.x.inverse + at) + load_as<T>(g.x.low + at) * eliminated;
      store(out + at, eliminated);
    };
    for (int i = 0, at = j; i + 1 < g.rows; ++i, at += pitch) {
      V next_slope;
      const V next = along_y(at + pitch, next_slope), up = load(u + at + pitch) - load(u + at);
      row(i, at, up, next_slope - slope, RowWeights<T>(s, i));
      fall = next_slope - slope, down = up, slope = next_slope, own = next;
    }
    row(g.rows - 1, (g.rows - 1) * pitch + j, V{}, V{}, RowWeights<T>(g, s, g.rows - 1));
  }
}

/// Substitutes upwards in x and then solves along y, a vector's worth of rows at a time while they are in cache.
/// `use(at, value)` takes the solution, and zeros on the rows that pad it.
template <class T, class Use>
MSB_INLINE void substitute(const Generator& g, const T* field, T* scratch, const Use& use) {
  constexpr int width = lanes<T>;
  const int pitch = g.pitch;
  T *line = scratch, *rows = line + pitch * width, *below = rows + pitch * width;
  for (int j = 0; j < pitch; j += width) store(below + j, Vec<T>{});
  for (int first = (g.rows - 1) / width * width; first >= 0; first -= width) {
    const int live = g.rows - first;
    for (int j = 0; j < pitch; j += width) {
      Vec<T> running = load(below + j);
#pragma GCC unroll 16
      for (int k = width - 1; k >= 0; --k) {
        const int at = (first + k) * pitch + j;
        if (k < live) running = load(field + at) + load_as<T>(g.x.up + at) * running;
        store(rows + k * pitch + j, running);
      }
      store(below + j, running);
    }
    solve_y_across<T, false>(g, first, rows, line, [&](int j, const Vec<T>* solved) MSB_INLINED {
#pragma GCC unroll 16
      for (int k = 0; k < width; ++k) use((first + k) * pitch + j, solved[k]);
    });
  }
}

template <class T>
MSB_INLINE Vec<T> with_sources(const Generator& g, const Sources<T>& f, int i, int j, Vec<T> sum) {
  if (is_pinned(g, i)) return load(f.pinned_change + min(i, 1) * g.pitch + j);
  if (f.cost != nullptr) sum += load_as<T>(f.cost + i * g.pitch + j);
  if (f.along_z != nullptr) sum += load(f.along_z + i * g.pitch + j);
  return with_variance_cost(g, f, i, load_as<T>(g.half_variance + j), sum);
}

template <class T>
MSB_INLINE void solve_in_place(const Generator& g, T* field, T* rows) {
  substitute(g, field, rows, [&](int at, Vec<T> value) { store(field + at, value); });
}

/// From d in work.first and r in work.second, to the second right side, eliminated.
template <class T>
MSB_INLINE void second_stage(const Generator& g, const Stencils<T>& s, const Scratch<T>& work) {
  T *d = work.first, *r = work.second;
  apply_and_eliminate(g, s, d, r, [&](int i, int j, Vec<T> sum, Vec<T> stage) {
    return load(r + i * g.pitch + j) - stage + T(0.5) * sum;
  });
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
    const int last = g.rows - 1;
    const RowWeights<double> w(g, s, last);
    V sum = half_variance * (w.x2_low * down) + load_as<double>(g.cross + last * g.stride + j) * (w.x1_low * fall);
    if (g.carry != nullptr) sum += load_as<double>(g.carry + last * g.carry_stride + j) * (w.x1_low * down);
    store_as_floats<double>(out.along_x + last * pitch + j, -sum);
  }
}

void begin(const Generator& generator, const Sources<float>& sources, const Differences& differences,
           const Scratch<float>& scratch) noexcept {
  const Generator g = generator;
  const Sources<float> f = sources;
  const Differences u = differences;
  const Scratch<float> work = scratch;
  for (int i = 0; i < g.rows; ++i) {
    for (int j = 0, at = i * g.pitch; j < g.pitch; j += lanes<float>, at += lanes<float>) {
      Floats sum = load(u.along_x + at) + load(g.drift + at) * load(u.slope + at);
      sum = with_sources(g, f, i, j, sum + load(g.spread + at) * load(u.bend + at));
      store(work.second + at, sum);
      sum *= load(g.x.inverse + at);
      store(work.first + at, i > 0 ? sum + load(g.x.low + at) * load(work.first + at - g.pitch) : sum);
    }
  }
}

void solve(const Generator& generator, float* field, float* rows) noexcept {
  const Generator g = generator;
  solve_in_place(g, field, rows);
}

void midpoint(const Generator& generator, const float* slope, const float* change, float* out) noexcept {
  const Generator g = generator;
  for (int j = 0; j < g.pitch; j += lanes<float>) {
    Floats weights[5];
    for (int k = 0; k < 5; ++k) weights[k] = 0.5F * load(g.stencils.y1 + k * g.pitch + j);
    for (int at = j; at < g.rows * g.pitch; at += g.pitch) {
      Floats sum = load(slope + at);
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) sum += weights[k] * load(change + at + k - 2);
      store(out + at, sum);
    }
  }
}

void correct(const Generator& generator, const Scratch<float>& scratch) noexcept {
  const Generator g = generator;
  second_stage(g, g.stencils, Scratch<float>(scratch));
}

void finish(const Generator& g, double* u, const Scratch<float>& scratch) noexcept {
  const float *first = scratch.first, *second = scratch.second;
  for (int at = 0, size = g.rows * g.pitch; at < size; ++at) u[at] += first[at] + second[at];
}

template <class T>
void stage_slice(const Generator& generator, const Stencils<T>& stencils, const Sources<T>& sources, bool second, T* u,
                 const Scratch<T>& scratch) noexcept {
  const Generator g = generator;
  const Stencils<T> s = stencils;
  const Sources<T> f = sources;
  const Scratch<T> work = scratch;
  if (second) {
    second_stage(g, s, work);
  } else {
    apply_and_eliminate(g, s, u, work.first, [&](int i, int j, Vec<T> sum, Vec<T> /*u*/) {
      sum = with_sources(g, f, i, j, sum);
      store(work.second + i * g.pitch + j, sum);
      return sum;
    });
  }
  if (!second || f.along_z != nullptr) return solve_in_place(g, second ? work.second : work.first, work.rows);
  substitute(g, work.second, work.rows, [&](int at, Vec<T> more) { end_step(u + at, work.first + at, more); });
}
template Stage<float> stage_slice<float>;
template Stage<double> stage_slice<double>;

}  // namespace msb::kernels::MSB_TARGET
