#include "msb/timeline.hpp"

#include <utility>

#include "base/tasks.hpp"
#include "math/sequences.hpp"

namespace msb {

void Timeline::add(std::shared_ptr<const Event> event) {
  if (event) entries_.push_back({std::move(event), 0, nullptr});
}

void Timeline::add(const Timeline& later) {
  entries_.insert(entries_.end(), later.entries_.begin(), later.entries_.end());
}

void Timeline::add_later(std::size_t nodes, std::function<Timeline(const Execution&)> make) {
  entries_.push_back({nullptr, nodes, std::move(make)});
}

void Timeline::walk(bool backward, const Execution& execution,
                    const std::function<void(const std::shared_ptr<const Event>&)>& visit) const {
  const auto entry = [&](int k) -> const Entry& { return entries_[backward ? count(entries_) - 1 - k : k]; };
  std::vector<int> unmade;
  for (int k = 0; k < count(entries_); ++k) {
    if (!entry(k).event) unmade.push_back(k);
  }
  int next = 0;
  const auto visit_until = [&](int end) {
    for (; next < end; ++next) {
      if (entry(next).event) visit(entry(next).event);
    }
  };
  make_ahead(
      count(unmade), execution, [&](int k) { return entry(unmade[k]).nodes; },
      [&](int k, const Execution& own) { return entry(unmade[k]).make(own); },
      [&](int k, const Timeline& made) {
        visit_until(unmade[k]);
        made.walk(backward, execution, visit);
      });
  visit_until(count(entries_));
}

template <class T>
void Timeline::forward(Law<T>& law, const Execution& execution) const {
  walk(false, execution, [&](const std::shared_ptr<const Event>& event) {
    if constexpr (std::is_same_v<T, float>) {
      event->forward_float(law, execution);
    } else {
      event->forward(law, execution);
    }
  });
}

template <class T>
void Timeline::backward(Values<T>& values, const Execution& execution) const {
  walk(true, execution, [&](const std::shared_ptr<const Event>& event) {
    if constexpr (std::is_same_v<T, float>) {
      event->backward_float(values, execution);
    } else {
      event->backward(values, execution);
    }
  });
}

std::vector<std::shared_ptr<const Event>> Timeline::optimise(Potential& potential, const Execution& execution) const {
  std::vector<std::shared_ptr<const Event>> solved;
  walk(true, execution, [&](const std::shared_ptr<const Event>& event) {
    const std::shared_ptr<const Event> best = event->optimise(potential, execution);
    solved.push_back(best ? best : event);
    for (Values<float>& window : potential.windows) solved.back()->backward_float(window, execution);
  });
  std::reverse(solved.begin(), solved.end());
  return solved;
}

template void Timeline::forward(Law<float>&, const Execution&) const;
template void Timeline::forward(Law<double>&, const Execution&) const;
template void Timeline::backward(Values<float>&, const Execution&) const;
template void Timeline::backward(Values<double>&, const Execution&) const;

}  // namespace msb
