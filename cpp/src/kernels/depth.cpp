#include "kernels/depth.hpp"

#include "kernels/lines.hpp"

namespace msb::kernels::MSB_TARGET {
namespace {

constexpr int width = lanes<float>;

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

  MSB_INLINE Neighbours(const Depth& d, int slice, T* pile, int size) {
    for (int k = 0; k < 5; ++k) slices[k] = pile + min(max(slice + k - 2, 0), d.slices - 1) * d.stride * size;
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
MSB_INLINE void mixed_term(const Generator& g, const Stencils<T>& s, const Depth& d, const T* slope, const Use& use) {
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

/// Writes the whole drift of z at a vector of nodes, and its spread with the viscosity that that calls for.
MSB_INLINE void add_drift(const Generator& g, const Depth& d, int slice, int at, int j, Floats added) {
  const Floats drift = load(d.prior_drift + slice * g.pitch + j) + g.dt * added;
  store(d.drift + slice * d.stride + at, drift);
  store(d.spread + slice * d.stride + at, with_viscosity(splat(g.dt / 2), drift, splat(d.stencils[slice].spacing)));
}

void drift_z(const Generator& generator, const Depth& depth, int slice, const Drift& given) noexcept {
  const Generator g = generator;
  const Depth d = depth;
  const Drift added = given;
  for (int i = 0; i < g.rows; ++i) {
    for (int j = 0; j < g.pitch; j += width) {
      add_drift(g, d, slice, i * g.pitch + j, j, load(added.values + i * added.stride + j));
    }
  }
}

void factor_z(const Generator& g, const Depth& depth, Rows rows) noexcept {
  const Depth d = depth;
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

void differentiate_z(const Generator& generator, const Stencils<double>& s, const Depth& depth,
                     const DepthStencil<double>& stencil, int slice, const double* value, float* along_x,
                     const DepthDifferences& differences, double* spare) noexcept {
  const Generator g = generator;
  const Depth d = depth;
  const DepthStencil<double> w = stencil;
  const DepthDifferences out = differences;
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

// As `control`, where the price of risk l = -L' grad u has two parts, and the drifts are L l.
void steer(const Generator& generator, const Depth& depth, int slice, const float* y_slope,
           const DepthDifferences& differences, const float* change, float cap, const Steering& steering) noexcept {
  const Generator g = generator;
  const Depth d = depth;
  const DepthDifferences u = differences;
  const Steering out = steering;
  const Room room = d.room;
  const float inverse_square = 1 / (cap * cap);
  const float* z_slope = u.slope;
  if (change != nullptr) {  // the slopes in the middle of the step wait where the drifts will go
    const DepthStencil<float> w = d.stencils[slice];
    const Neighbours<const float> around(d, slice, change, 1);
    Nodes<false, float>::each(g, {0, g.rows}, [&](int at, int j) MSB_INLINED {
      Floats rise{};
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) rise += load(g.stencils.y1 + k * g.pitch + j) * load(around.slices[2] + at + k - 2);
      store(out.y + at, load(y_slope + at) + 0.5F * rise);
      store(out.z + at, load(z_slope + at) + 0.5F * around.sum(w.first, at));
    });
    y_slope = out.y, z_slope = out.z;
  }
  Nodes<false, float>::each(g, {0, g.rows}, [&](int at, int) MSB_INLINED {
    const Floats first = -room.y * load(y_slope + at) - room.shared * load(z_slope + at);
    const Floats second = -room.z * load(z_slope + at), square = first * first + second * second;
    const Floats ratio = inverse_sqrt(1.0F + square * inverse_square);
    store(out.y + at, ratio * room.y * first);
    store(out.z + at, ratio * (room.shared * first + room.z * second));
    store(out.cost + at, g.dt * square * ratio * ratio / (1.0F + ratio));
  });
  const float *drift = d.drift + slice * d.stride, *spread = d.spread + slice * d.stride;
  Nodes<false, float>::each(g, {0, g.rows}, [&](int at, int j) MSB_INLINED {
    add_drift(g, d, slice, at, j, load(out.z + at));
    store(out.cost + at,
          load(out.cost + at) + load(drift + at) * load(u.slope + at) + load(spread + at) * load(u.bend + at));
  });
}

void tally_z(const Generator& g, const Room& room, const Drift& y, const Drift& z, const float* occupation,
             double& entropy) noexcept {
  const float explained = room.shared / room.y;
  for (int j = 0; j < g.pitch; j += width) {
    Floats squares{};
    for (int i = 0; i < g.rows; ++i) {
      const Floats own = load(z.values + i * z.stride + j) - explained * load(y.values + i * y.stride + j);
      squares += load(occupation + i * g.pitch + j) * own * own;
    }
    for (int lane = 0; lane < width; ++lane) entropy += 0.5 * g.dt * squares[lane] / (room.z * room.z);
  }
}

template <bool Batch, class T>
void apply_z(const Generator& generator, const Stencils<T>& s, const Depth& depth, const DepthStencil<T>& stencil,
             int slice, bool second, const T* variance_cost, const T* field, T* right, T* spare) noexcept {
  using N = Nodes<Batch, T>;
  const Generator g = generator;
  const Depth d = depth;
  const DepthStencil<T> w = stencil;
  const Neighbours<const T> u(d, slice, field, N::size);
  const float *drift = d.drift + slice * d.stride, *spread = d.spread + slice * d.stride;
  const Sources<T> sources{nullptr, variance_cost, nullptr};
  N::each(g, {0, g.rows}, [&](int node, int j) MSB_INLINED {
    const int at = node * N::size;
    const Vec<T> slope = u.sum(w.first, at);
    const Vec<T> sum = N::coefficient(drift + node) * slope + N::coefficient(spread + node) * u.sum(w.second, at);
    store(spare + at, slope);
    store(right + at, second ? load(right + at) - load(u.slices[2] + at) + T(0.5) * sum
                             : with_variance_cost(sources, N::coefficient(g.half_variance + j), sum));
  });
  const T scale = second ? T(0.5) : T(1);
  mixed_term<Batch>(g, s, d, spare, [&](int node, Vec<T> term) MSB_INLINED {
    store(right + node * N::size, load(right + node * N::size) + scale * term);
  });
}

template <bool Batch, class T>
void solve_z(const Generator& generator, const Depth& depth, Rows rows, T* field, T* first, T* value) noexcept {
  using N = Nodes<Batch, T>;
  const Generator g = generator;
  const Depth d = depth;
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
      if (value == nullptr) return;
      const Vec<T> old = load(value + start + at), change = load(first + start + at) + solved;
      store(value + start + at, old + change);
      store(first + start + at, old + T(0.5) * change);
    });
  }
}

template <class T>
void spread_z(const Generator& generator, const Stencils<T>& s, const Depth& depth, const DepthStencil<T>* stencils,
              Rows rows, T scale, const T* mass, T* out) noexcept {
  const Generator g = generator;
  const Depth d = depth;
  for (int slice = 0; slice < d.slices; ++slice) {
    DepthStencil<T> w = stencils[slice];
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
void solve_z_forward(const Generator& g, const Depth& depth, Rows rows, const T* in, T* out) noexcept {
  const Depth d = depth;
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
void pack_z(const Generator& g, const Stencils<T>& s, const Depth& d, const DepthStencil<T>& stencil, int slice,
            const T* const* rows, const NodeWeights& weights, Slopes<T>& given) noexcept {
  constexpr int size = lanes<T>;
  Slopes<T> slopes = given;
  const DepthStencil<T> w = stencil;
  std::ptrdiff_t offsets[5];
  for (int k = 0; k < 5; ++k) {
    offsets[k] = (min(max(slice + k - 2, 0), d.slices - 1) - slice) * static_cast<std::ptrdiff_t>(d.stride) * size;
  }
  for (int j = 0, columns = g.columns; j < columns; ++j) {
    if (weights.first[j] == 0) continue;
    const T first = weights.first[j], shear = weights.shear[j], second = weights.second[j];
    T along_y[5];
    for (int k = 0; k < 5; ++k) along_y[k] = s.y1[k * g.pitch + j];
    for (int b = 0; b < slopes.batches; ++b) {
      const T* node = rows[b] + j * size;
      Vec<T> y_slope{}, z_slope{};
#pragma GCC unroll 5
      for (int k = 0; k < 5; ++k) {
        y_slope += along_y[k] * load(node + (k - 2) * size);
        z_slope += w.first[k] * load(node + offsets[k]);
      }
      y_slope += shear * z_slope;
      const int at = (b * slopes.room + slopes.count) * size;
      store(slopes.plain + at, y_slope), store(slopes.weighted + at, y_slope * first);
      store(slopes.plain + at + size, z_slope), store(slopes.weighted + at + size, z_slope * second);
    }
    slopes.count += 2;
  }
  given.count = slopes.count;
}

template <class T>
constexpr DepthPrecision<T> in_precision{apply_z<false, T>, apply_z<true, T>,   solve_z<false, T>, solve_z<true, T>,
                                         spread_z<T>,       solve_z_forward<T>, pack_z<T>};

}  // namespace

const DepthTable depth_table{
    drift_z, factor_z, differentiate_z, steer, tally_z, in_precision<float>, in_precision<double>};

}  // namespace msb::kernels::MSB_TARGET
