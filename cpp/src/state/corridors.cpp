#include "state/corridors.hpp"

#include "base/runtime.hpp"
#include "math/sequences.hpp"

namespace msb {
namespace {

/// The check of the overlaps takes a time that grows with the square of this.
constexpr int most_corridors = 1024;

/// In this order a corridor comes before all that hold it.
bool precedes(const Range& a, const Range& b) noexcept {
  return a.upper < b.upper || (a.upper == b.upper && a.lower > b.lower);
}

}  // namespace

int layer_holding(const std::vector<Range>& corridors, const Range& covered) noexcept {
  const auto holds = [&](const Range& c) { return c.lower < covered.lower && covered.upper < c.upper; };
  return static_cast<int>(std::find_if(corridors.begin(), corridors.end() - 1, holds) - corridors.begin());
}

std::vector<double> layers_among(const std::vector<Range>& from, const std::vector<double>& levels,
                                 const std::vector<Range>& to) {
  if (from.empty() || to.empty()) return std::vector<double>(std::max(count(from), 1));
  std::vector<double> layers;
  layers.reserve(from.size());
  for (const Range& corridor : from) {
    // A path that has reached every level inside the corridor stands for all those of its layer.
    const auto first = std::upper_bound(levels.begin(), levels.end(), corridor.lower);
    const auto last = std::lower_bound(first, levels.end(), corridor.upper);
    const Range covered = first == last ? Range{0, -no_barrier} : Range{std::min(*first, 0.0), *(last - 1)};
    layers.push_back(layer_holding(to, covered));
  }
  return layers;
}

int layer_beyond(const std::vector<Range>& corridors, const std::vector<double>& levels, int layer,
                 bool upper) noexcept {
  const Range& own = corridors[layer];
  const double reached = upper ? own.upper : own.lower;
  const auto first = std::upper_bound(levels.begin(), levels.end(), own.lower);
  const auto last = std::lower_bound(first, levels.end(), own.upper);
  if (first == last) return layer_holding(corridors, {reached, reached});
  return layer_holding(corridors, {std::min(*first, reached), std::max(*(last - 1), reached)});
}

std::vector<Range> within(std::vector<Range> corridors, const Range& reach) {
  for (Range& corridor : corridors) {
    if (corridor.lower <= reach.lower) corridor.lower = -no_barrier;
    if (corridor.upper >= reach.upper) corridor.upper = no_barrier;
  }
  std::sort(corridors.begin(), corridors.end(), precedes);
  corridors.erase(std::unique(corridors.begin(), corridors.end()), corridors.end());
  return corridors;
}

void check_corridors(State state, const std::vector<double>& levels, const std::vector<Range>& corridors) {
  require(state == State::product ? !corridors.empty() || levels.empty() : corridors.empty() == (state != State::range),
          "a range needs corridors, and no other state has any");
  if (corridors.empty()) return;
  require(count(corridors) <= most_corridors && corridors.back() == Range{-no_barrier, no_barrier},
          "there may be 1,024 corridors at most, and the last must have no barriers");
  std::vector<double> ends;
  for (int k = 0; k < count(corridors); ++k) {
    require(corridors[k].lower < 0 && corridors[k].upper > 0 && (k == 0 || precedes(corridors[k - 1], corridors[k])),
            "corridors must hold 0, and be in order of rising upper and then falling lower barrier");
    for (const double end : {corridors[k].lower, corridors[k].upper}) {
      if (std::isfinite(end)) ends.push_back(end);
    }
  }
  require(sorted_union(ends, {}) == levels, "the levels of a range must be the barriers of its corridors");
  for (auto first = corridors.begin(); first != corridors.end(); ++first) {
    for (auto second = first + 1; second != corridors.end(); ++second) {
      const Range overlap{second->lower, first->upper};
      require(second->lower <= first->lower || std::binary_search(corridors.begin(), first, overlap, precedes),
              "the overlap of any two corridors must be one of them too");
    }
  }
}

}  // namespace msb
