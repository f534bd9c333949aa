// Independent pieces of work, each of which is too small to share.
#pragma once

#include <atomic>
#include <exception>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

#include "base/team.hpp"

namespace msb {

/// Calls body(task, execution) for each task in [0, tasks), on whichever thread is free. Among several, a task is
/// given one thread and is not polled. If any throw, the first one's exception is thrown once all have ended.
template <class Body>
void share(int tasks, const Execution& execution, const Body& body) {
  const Team team(execution, std::max(tasks, 1));
  if (team.size() == 1) {
    const FlushSubnormals flush;
    for (int task = 0; task < tasks; ++task) body(task, execution);
    return;
  }
  poll(execution);
  const Execution alone{1, execution.isa, {}, nullptr};
  std::vector<std::exception_ptr> failures(tasks);
  std::atomic<int> next{0}, ended{0};
  team.each(team.size(), [&](int, int) {
    for (int task = next++; task < tasks; ++ended, task = next++) {
      try {
        body(task, alone);
      } catch (...) {
        failures[task] = std::current_exception();
      }
    }
    // The team would take a wait for a longer task as a sign that the cores are crowded.
    while (ended < tasks) std::this_thread::yield();
  });
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

/// What make(task, execution) gives for each task, as `share` calls it.
template <class Make>
auto shared_results(int tasks, const Execution& execution, const Make& make) {
  using Made = decltype(make(0, execution));
  std::vector<std::optional<Made>> slots(tasks);
  share(tasks, execution, [&](int task, const Execution& own) { slots[task].emplace(make(task, own)); });
  std::vector<Made> all;
  all.reserve(tasks);
  for (std::optional<Made>& slot : slots) {
    if (slot) all.push_back(std::move(*slot));
  }
  return all;
}

/// As `several`, for workspaces that take long to clear.
template <class T, class... Arguments>
std::vector<T> several_at_once(int count, const Execution& execution, const Arguments&... arguments) {
  return shared_results(count, execution, [&](int, const Execution&) { return T(arguments...); });
}

/// For a chain whose links need some work that does not depend on the links before. Calls use(link, made) for each of
/// [0, links) in turn, where `made` is make(link, execution). Threads make a few small ones at a time, side by side.
///
/// nodes(link) tells how large a link's tables are.
template <class Nodes, class Make, class Use>
void make_ahead(int links, const Execution& execution, const Nodes& nodes, const Make& make, const Use& use) {
  // So many stay in the cache until they are used, even if they are refined.
  const std::size_t most_nodes = execution.thread_count() > 1 ? 1 << 18 : 0;
  for (int first = 0, last = 1; first < links; first = last++) {
    for (std::size_t total = nodes(first); last < links && (total += nodes(last)) <= most_nodes;) ++last;
    auto made =
        shared_results(last - first, execution, [&](int k, const Execution& own) { return make(first + k, own); });
    for (int link = first; link < last; ++link) use(link, std::move(made[link - first]));
  }
}

}  // namespace msb
