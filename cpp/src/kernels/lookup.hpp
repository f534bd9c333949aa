// Table look-ups across the lanes of a vector of paths.
#pragma once

#include "kernels/paths.hpp"
#include "kernels/simd.hpp"

namespace msb::kernels::MSB_TARGET {

/// The fractional index of each value. It is clamped, NaN included, so that no look-up leaves its table.
MSB_INLINE Floats index_of(const AxisMap& axis, Floats value) {
  const Floats position = axis.curved ? asinh((value - axis.centre) * axis.inverse_width) : value;
  return clamp(position * axis.scale + axis.offset, 0, static_cast<float>(axis.count - 1));
}

inline void locate(const AxisMap axis, const float* values, float shift, int count, float* out) {
  const auto last = static_cast<float>(axis.count - 1), origin = axis.centre - shift;
  if (!axis.curved) return fill<4>(out, count, [&](int p) { return index_of(axis, load(values + p) + shift); });
  fill<4>(out, count, [&](int p) MSB_INLINED {
    return clamp(asinh((load(values + p) - origin) * axis.inverse_width) * axis.scale + axis.offset, 0, last);
  });
}

/// d index / d value, roughly.
MSB_INLINE Floats index_slope(const AxisMap& axis, Floats value) {
  if (!axis.curved) return splat(axis.scale);
  const Floats scaled = (value - axis.centre) * axis.inverse_width;
  return axis.scale * axis.inverse_width / sqrt(1.0F + scaled * scaled);
}

MSB_INLINE Floats reflected(Floats value, float low, float high) {
  value = value < low ? 2 * low - value : value;
  return clamp(value > high ? 2 * high - value : value, low, high);
}

/// Stands for a / (e^a - 1). Over a time t, a drift of slope a / t moves a point by t times the drift, divided by this.
/// It is stable however steeply the drift falls.
MSB_INLINE Floats inverse_growth(Floats a) { return polynomial(min(a, splat(1.0F)), 1.0F, -0.5F, 1.0F / 12); }

struct Cell {
  Ints index;
  Floats share;

  MSB_INLINE Cell(const AxisMap& axis, Floats position)
      : index(min(truncate(position), splat(max(axis.count - 2, 0)))), share(position - to_floats(index)) {}
};

/// An interpolated value, and its rise over one cell in y.
struct Sample {
  Floats value, rise;
};

MSB_INLINE Sample blend(const Sample& a, const Sample& b, Floats share) {
  return {a.value + share * (b.value - a.value), a.rise + share * (b.rise - a.rise)};
}

/// Interpolates within the cells whose first nodes are values[at].
MSB_INLINE Sample read_cells(const Lookup& table, const float* values, const std::int32_t* at, Floats x_share,
                             Floats y_share) {
  Floats low, high;
  if (table.x.count == 1) {
    gather_pairs(values, at, low, high);
  } else {
    Floats next_low, next_high;
    gather_pairs(values, at, low, high);
    gather_pairs(values + table.y.count, at, next_low, next_high);
    low += x_share * (next_low - low);
    high += x_share * (next_high - high);
  }
  return {low + y_share * (high - low), high - low};
}

/// The transpose: adds `total` to the nodes of those cells, whose second rows lie `row` further on.
MSB_INLINE void spread_over_cells(float* values, Ints at, int row, Floats x_share, Floats y_share, Floats total) {
  const Floats right = total * x_share, left = total - right, left_up = left * y_share, right_up = right * y_share;
  const Floats left_down = left - left_up, right_down = right - right_up;
  for (int lane = 0; lane < lanes<float>; ++lane) {
    float* node = values + at[lane];
    node[0] += left_down[lane], node[1] += left_up[lane];
    node[row] += right_down[lane], node[row + 1] += right_up[lane];
  }
}

MSB_INLINE Sample read_slice(const Lookup& table, const float* values, const Cell& x, const Cell& y) {
  std::int32_t at[lanes<float>];
  store(at, x.index * table.y.count + y.index);
  return read_cells(table, values, at, x.share, y.share);
}

/// A table of the prior at a point; `rise` is the slope in y.
inline Sample read_prior(const Lookup& table, Floats x, Floats y) {
  const Cell across(table.x, table.x.count > 1 ? index_of(table.x, x) : Floats{}), up(table.y, index_of(table.y, y));
  Sample sample = read_slice(table, table.values, across, up);
  if (table.later != nullptr) sample = blend(sample, read_slice(table, table.later, across, up), splat(table.share));
  return {sample.value, sample.rise * index_slope(table.y, y)};
}

/// Takes positions on the span's x axis to fractional nodes of its table, which differ under barriers.
inline void stretch(const PathStep& step, float* positions, int count) {
  for (int p = 0; step.level_count > 0 && p < count; p += lanes<float>) {
    const Floats plain = load(positions + p);
    Floats moved{};
    const float* s = step.levels + step.level_count;
    for (int k = 0; k < step.level_count + 2; ++k, s += 3) moved += s[2] * clamp(plain - s[0], 0, s[1]);
    store(positions + p, moved);
  }
}

/// By how much the table's x exceeds that of the paths, at the start of the step or else at its end.
MSB_INLINE float table_shift(const PathStep& step, bool at_start) {
  return step.shifted ? (at_start ? step.shift_before : step.shift_after) - step.origin : 0;
}

MSB_INLINE bool has_second_factor(const PathStep& step) { return step.second.axis.count > 1; }

/// Where the corridor begins that the barriers reached put each path in, for corridors of `slice` nodes.
MSB_INLINE Ints barrier_layer(const PathStep& step, const PathBlock& paths, int p, int slice) {
  const int rise = step.layers != nullptr ? 1 : slice, fall = step.level_count - step.lower_count + 1;
  Ints at{};
  for (int k = step.lower_count; k < step.level_count; ++k) at += (load(paths.maximum + p) >= step.levels[k]) & rise;
  if (step.layers == nullptr) return at;
  for (int k = 0; k < step.lower_count; ++k) at += (load(paths.minimum + p) <= step.levels[k]) & fall;
  Ints layer{};
  for (int lane = 0; lane < lanes<float>; ++lane) layer[lane] = step.layers[at[lane]];
  return layer * slice;
}

/// Where each path lies in a table that is shaped like the step's added drift: the first node of its cell, and the
/// share of the next node along each axis.
struct TableCells {
  alignas(vector_bytes) std::int32_t at[block_paths];
  alignas(vector_bytes) float x[block_paths], y[block_paths], z[block_paths], variance[block_paths];
  /// The nodes of one layer; those between two of the variance, or 0 if it has none; and those of all layers.
  int slice, variance_stride, whole;

  /// `x_shift` is what the table's x exceeds the paths' by. Each part has a loop, so that the others pay nothing for
  /// it.
  MSB_INLINE TableCells(const PathStep& step, float x_shift, const PathBlock& paths)
      : slice(step.added.x.count * step.added.y.count) {
    const Lookup table = step.added;  // a local copy, which the compiler knows that no store can change
    const int count = paths.count, block = slice * step.second.axis.count, corridor = block * step.variance_axis.count;
    variance_stride = step.variance_axis.count > 1 ? block : 0;
    whole = corridor * step.corridors * step.regimes;
    locate(table.x, paths.x, x_shift, count, x);
    stretch(step, x, count);
    locate(table.y, paths.y, 0, count, y);
    for (int p = 0; p < count; p += lanes<float>) {
      const Cell across(table.x, load(x + p)), up(table.y, load(y + p));
      store(at + p, across.index * table.y.count + up.index);
      store(x + p, across.share), store(y + p, up.share);
    }
    for (int p = 0; step.regimes > 1 && p < count; p += lanes<float>) {
      store(at + p, load(at + p) + truncate(load(paths.regime + p)) * (corridor * step.corridors));
    }
    for (int p = 0; step.level_count > 0 && p < count; p += lanes<float>) {
      store(at + p, load(at + p) + barrier_layer(step, paths, p, corridor));
    }
    const auto add_axis = [&](const AxisMap& axis, const float* values, int stride, float* shares) MSB_INLINED {
      for (int p = 0; axis.count > 1 && p < count; p += lanes<float>) {
        const Cell cell(axis, index_of(axis, load(values + p)));
        store(at + p, load(at + p) + cell.index * stride);
        store(shares + p, cell.share);
      }
    };
    add_axis(step.variance_axis, paths.variance, block, variance);
    add_axis(step.second.axis, paths.second, slice, z);
  }

  /// At the lower node in z. `stride` is `variance_stride`, which a caller may know sooner.
  MSB_INLINE Sample read(const Lookup& table, const float* values, int p, int stride) const {
    const Sample low = read_cells(table, values, at + p, load(x + p), load(y + p));
    if (stride == 0) return low;
    return blend(low, read_cells(table, values + stride, at + p, load(x + p), load(y + p)), load(variance + p));
  }

  /// The transpose.
  MSB_INLINE void add(const Lookup& table, float* values, int p, Floats total) const {
    const int row = table.x.count > 1 ? table.y.count : 0;
    const Floats high = variance_stride > 0 ? total * load(variance + p) : Floats{};
    spread_over_cells(values, load(at + p), row, load(x + p), load(y + p), total - high);
    if (variance_stride > 0)
      spread_over_cells(values + variance_stride, load(at + p), row, load(x + p), load(y + p), high);
  }
};

/// Reads a table with one factor on every path, into the first two scratch arrays: its value, and its rise over one
/// cell in y.
inline void read_span(const PathStep& step, const float* values, float x_shift, const PathBlock& paths) {
  const TableCells cells(step, x_shift, paths);
  float *first = paths.scratch, *second = first + block_paths;
  const Lookup table = step.added;
  const auto read_all = [&, count = paths.count](int stride) MSB_INLINED {
    for (int p = 0; p < count; p += lanes<float>) {
      const Sample sample = cells.read(table, values, p, stride);
      store(first + p, sample.value), store(second + p, sample.rise);
    }
  };
  cells.variance_stride == 0 ? read_all(0) : read_all(cells.variance_stride);
}

}  // namespace msb::kernels::MSB_TARGET
