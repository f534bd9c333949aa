#include "kernels/along_z.hpp"

#include "kernels/lines.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

/// The nodes of a slice, a vector's worth at a time; or those of a batch, one at a time.
template <bool Batch, class T>
struct Nodes {
  static constexpr int step = Batch ? 1 : lanes<T>;
  /// Numbers in the field for each node.
  static constexpr int size = Batch ? lanes<T> : 1;

  static MSB_INLINE Vec<T> coefficient(const float* at) { return Batch ? splat(T(*at)) : load_as<T>(at); }

  /// Calls body(node, its column).
  template <class Body>
  static MSB_INLINE void each(const Generator& g, Rows rows, const Body& body) {
    for (int i = rows.begin, end = Batch ? g.columns : g.pitch; i < rows.end; ++i) {
      for (int j = 0; j < end; j += step) body(i * g.pitch + j, j);
    }
  }
};

/// The five slices that a stencil reads. One that does not exist is stood in for by the nearest.
template <class T>
struct Neighbours {
  T* slices[5];

  MSB_INLINE Neighbours(const ZGenerator& d, int slice, T* block, int size) {
    for (int k = 0; k < 5; ++k) slices[k] = block + min(max(slice + k - 2, 0), d.slices - 1) * d.stride * size;
  }

  template <class Weight>
  MSB_INLINE auto sum(const Weight* weights, int at) const {
    auto total = weights[0] * load(slices[0] + at);
#pragma GCC unroll 4
    for (int k = 1; k < 5; ++k) total += weights[k] * load(slices[k] + at);
    return total;
  }
};

/// Calls use(node, cross S d/dS of `slope`) on the rows where the spot moves.
template <bool Batch, class T, class Use>
MSB_INLINE void mixed_term(const Generator& g, const Stencils<T>& s, const ZGenerator& d, const T* slope,
                           const Use& use) {
  using N = Nodes<Batch, T>;
  const int row = g.pitch * N::size;
  for (int i = 1; i + 1 < g.rows; ++i) {
    const T low = s.x1_low[i], up = s.x1_up[i];
    N::each(g, {i, i + 1}, [&](int at, int j) MSB_INLINED {
      const T* here = slope + at * N::size;
      use(at,
          N::coefficient(d.cross + j) * (low * (load(here - row) - load(here)) + up * (load(here + row) - load(here))));
    });
  }
}

void drift_z(const Generator& generator, const ZGenerator& given_z, int slice, const Drift& given) noexcept {
  const Generator g = generator;
  const ZGenerator d = given_z;
  const Drift added = given;
  const Floats spacing = splat(d.stencils[slice].spacing);
  for (int i = 0; i < g.rows; ++i) {
    const float moves = is_pinned(g, i) ? 0 : 1;
    for (int j = 0; j < g.pitch; j += width) {
      const std::size_t at = slice * d.stride + i * g.pitch + j;
      const Floats drift = load(d.prior_drift + slice * g.pitch + j) + g.dt * load(added.values + i * added.stride + j);
      store(d.drift + at, moves * drift);
      store(d.spread + at, moves * with_viscosity(splat(g.dt / 2), drift, spacing));
    }
  }
}

void factor_z(const Generator& g, const ZGenerator& given_z, Rows rows) noexcept {
  const ZGenerator d = given_z;
  const int begin = rows.begin * g.pitch, end = rows.end * g.pitch;
  for (int slice = 0; slice < d.slices; ++slice) {
    const float* narrow = d.stencils[slice].narrow;
    const float a1 = theta_z * narrow[0], b1 = theta_z * narrow[1], a2 = theta_z * narrow[2], b2 = theta_z * narrow[3];
    const std::size_t origin = slice * d.stride;
    const LineFactors lu{d.z.inverse + origin, d.z.low + origin, d.z.up + origin};
    for (int at = begin; at < end; at += width) {
      const Floats drift = load(d.drift + origin + at), spread = load(d.spread + origin + at);
      eliminate(lu, at, drift * a1 + spread * a2, drift * b1 + spread * b2,
                slice > 0 ? load(lu.up - d.stride + at) : Floats{});
    }
  }
}

void differentiate_z(const Generator& generator, const Stencils<double>& s, const ZGenerator& given_z,
                     const ZStencil<double>& stencil, int slice, const double* value, float* along_x,
                     const ZDifferences& differences, double* spare) noexcept {
  const Generator g = generator;
  const ZGenerator d = given_z;
  const ZStencil<double> w = stencil;
  const ZDifferences out = differences;
  const Neighbours<const double> u(d, slice, value, 1);
  Nodes<false, double>::each(g, {0, g.rows}, [&](int at, int) MSB_INLINED {
    const Vec<double> slope = u.sum(w.first, at), bend = u.sum(w.second, at);
    store(spare + at, slope);
    store_as_floats<double>(out.slope + at, slope);
    store_as_floats<double>(out.bend + at, bend);
  });
  mixed_term<false>(g, s, d, spare, [&](int at, Vec<double> term) MSB_INLINED {
    store_as_floats<double>(along_x + at, load_as<double>(along_x + at) + term);
  });
}

void midpoint_z(const Generator& g, const ZGenerator& d, int slice, const float* slope, const float* change,
                float* out) noexcept {
  const ZStencil<float> w = d.stencils[slice];
  const Neighbours<const float> around(d, slice, change, 1);
  for (int at = 0, size = g.rows * g.pitch; at < size; at += width) {
    store(out + at, load(slope + at) + 0.5F * around.sum(w.first, at));
  }
}

void add_terms(const Generator& g, const ZGenerator& d, int slice, const ZDifferences& given, float* sum) noexcept {
  const ZDifferences u = given;
  const float *drift = d.drift + slice * d.stride, *spread = d.spread + slice * d.stride;
  for (int at = 0, size = g.rows * g.pitch; at < size; at += width) {
    store(sum + at, load(sum + at) + load(drift + at) * load(u.slope + at) + load(spread + at) * load(u.bend + at));
  }
}

template <bool Batch, class T>
void apply_z(const Generator& generator, const Stencils<T>& s, const ZGenerator& given_z, const ZStencil<T>& stencil,
             int slice, bool second, const T* field, T* right, T* spare) noexcept {
  using N = Nodes<Batch, T>;
  const Generator g = generator;
  const ZGenerator d = given_z;
  const ZStencil<T> w = stencil;
  const Neighbours<const T> u(d, slice, field, N::size);
  const float *drift = d.drift + slice * d.stride, *spread = d.spread + slice * d.stride;
  N::each(g, {0, g.rows}, [&](int node, int) MSB_INLINED {
    const int at = node * N::size;
    const Vec<T> slope = u.sum(w.first, at);
    const Vec<T> sum = N::coefficient(drift + node) * slope + N::coefficient(spread + node) * u.sum(w.second, at);
    store(spare + at, slope);
    store(right + at, second ? load(right + at) + T(0.5) * sum : sum);
  });
  const T scale = second ? T(0.5) : T(1);
  mixed_term<Batch>(g, s, d, spare, [&](int node, Vec<T> term) MSB_INLINED {
    store(right + node * N::size, load(right + node * N::size) + scale * term);
  });
}

template <bool Batch, class T>
void solve_z(const Generator& generator, const ZGenerator& given_z, Rows rows, T* field, T* first, T* value) noexcept {
  using N = Nodes<Batch, T>;
  const Generator g = generator;
  const ZGenerator d = given_z;
  for (int slice = 0; slice < d.slices; ++slice) {
    const std::size_t origin = slice * d.stride;
    T* here = field + origin * N::size;
    const T* below = slice > 0 ? here - d.stride * N::size : here;  // the first slice's `low` is zero
    N::each(g, rows, [&](int node, int) MSB_INLINED {
      const int at = node * N::size;
      store(here + at, load(here + at) * N::coefficient(d.z.inverse + origin + node) +
                           load(below + at) * N::coefficient(d.z.low + origin + node));
    });
  }
  for (int slice = d.slices - 1; slice >= 0; --slice) {
    const std::size_t origin = slice * d.stride, start = origin * N::size;
    T* here = field + start;
    const T* above = slice + 1 < d.slices ? here + d.stride * N::size : here;  // and so is the last one's `up`
    N::each(g, rows, [&](int node, int) MSB_INLINED {
      const int at = node * N::size;
      const Vec<T> solved = load(here + at) + load(above + at) * N::coefficient(d.z.up + origin + node);
      store(here + at, solved);
      if (value != nullptr) end_step(value + start + at, first + start + at, solved);
    });
  }
}

template <class T>
void spread_z(const Generator& generator, const Stencils<T>& s, const ZGenerator& given_z, const ZStencil<T>* stencils,
              Rows rows, T scale, const T* mass, T* out) noexcept {
  const Generator g = generator;
  const ZGenerator d = given_z;
  for (int slice = 0; slice < d.slices; ++slice) {
    ZStencil<T> w = stencils[slice];
    for (int k = 0; k < 5; ++k) w.first[k] *= scale, w.second[k] *= scale;
    const Neighbours<T> targets(d, slice, out, 1);
    const std::size_t origin = slice * d.stride;
    const T* m = mass + origin;
    for (int i = rows.begin; i < rows.end; ++i) {
      const RowWeights<T> here(g, s, i);
      const T from_before = RowWeights<T>(g, s, i - 1).x1_up, from_after = RowWeights<T>(g, s, i + 1).x1_low;
      const T *before = m + max(i - 1, 0) * g.pitch, *after = m + min(i + 1, g.rows - 1) * g.pitch;
      Nodes<false, T>::each(g, {i, i + 1}, [&](int at, int j) MSB_INLINED {
        const Vec<T> own = load(m + at);
        const Vec<T> along_x =
            from_before * load(before + j) + from_after * load(after + j) - (here.x1_low + here.x1_up) * own;
        const Vec<T> first = load_as<T>(d.drift + origin + at) * own + load_as<T>(d.cross + j) * along_x;
        const Vec<T> second = load_as<T>(d.spread + origin + at) * own;
#pragma GCC unroll 5
        for (int k = 0; k < 5; ++k) {
          store(targets.slices[k] + at, load(targets.slices[k] + at) + w.first[k] * first + w.second[k] * second);
        }
      });
    }
  }
}

template <class T>
void solve_z_forward(const Generator& g, const ZGenerator& given_z, Rows rows, const T* in, T* out) noexcept {
  const ZGenerator d = given_z;
  const std::size_t begin = std::size_t(rows.begin) * g.pitch, end = std::size_t(rows.end) * g.pitch;
  const std::size_t top = (d.slices - 1) * d.stride;
  for (std::size_t at = begin; at < end; at += lanes<T>) store(out + at, load(in + at));
  for (std::size_t origin = d.stride; origin <= top; origin += d.stride) {
    for (std::size_t at = origin + begin; at < origin + end; at += lanes<T>) {
      store(out + at, load(in + at) + load_as<T>(d.z.up + at - d.stride) * load(out + at - d.stride));
    }
  }
  for (std::size_t origin = top; origin > 0; origin -= d.stride) {
    for (std::size_t at = origin + begin; at < origin + end; at += lanes<T>) {
      const Vec<T> value = load(out + at);
      store(out + at - d.stride, load(out + at - d.stride) + load_as<T>(d.z.low + at) * value);
      store(out + at, value * load_as<T>(d.z.inverse + at));
    }
  }
  for (std::size_t at = begin; at < end; at += lanes<T>) store(out + at, load(out + at) * load_as<T>(d.z.inverse + at));
}

template <class T>
constexpr ZPrecision<T> z_precision{apply_z<false, T>, apply_z<true, T>, solve_z<false, T>,
                                    solve_z<true, T>,  spread_z<T>,      solve_z_forward<T>};

}  // namespace

const ZTable z_table{drift_z,   factor_z,           differentiate_z,    midpoint_z,
                     add_terms, z_precision<float>, z_precision<double>};

}  // namespace msb::kernels::MSB_TARGET
