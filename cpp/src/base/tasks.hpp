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
    std::vector<std::optional<decltype(make(first, execution))>> made(last - first);
    share(last - first, execution,
          [&](int task, const Execution& own) { made[task].emplace(make(first + task, own)); });
    for (int link = first; link < last; ++link) {
      if (auto one = std::move(made[link - first])) use(link, std::move(*one));
    }
  }
}

}  // namespace msb
