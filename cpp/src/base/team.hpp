// The threads of one call. What they compute never depends on how many there are, so when other programs hold the
// cores, and waiting for a thread costs more than it saves, the caller's thread does the work alone for a while.
#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <exception>

#ifdef _OPENMP
#include <omp.h>
#endif

#include "base/runtime.hpp"

namespace msb {

class Team {
 public:
  explicit Team(const Execution& execution, int most = 1024)
      : size_(std::min(execution.thread_count(), most)),
        crowding_(execution.crowding != nullptr ? execution.crowding : &own_) {}

  int size() const noexcept { return size_; }

  /// Calls body(task, worker) for each task in [0, tasks), with worker < size(). `body` must not throw.
  template <class Body>
  void each(int tasks, const Body& body) const {
#ifdef _OPENMP
    if (const auto began = Clock::now(); tasks > 1 && available(began)) {
      Clock::duration busy{};
#pragma omp parallel num_threads(size_)
      {
        const FlushSubnormals flush;
        const auto entered = Clock::now();
#pragma omp for schedule(static) nowait
        for (int task = 0; task < tasks; ++task) body(task, omp_get_thread_num());
        if (omp_get_thread_num() == 0) busy = Clock::now() - entered;
      }
      return review(began, busy * std::min(size_, tasks));
    }
#endif
    const FlushSubnormals flush;
    for (int task = 0; task < tasks; ++task) body(task, 0);
  }

  /// Each thread clears a part, and so takes the faults of its pages, which for megabytes cost as much as a few steps.
  template <class T>
  Buffer<T> zeros(std::size_t size) const {
    if (size < least_shared) return Buffer<T>(size);
    Buffer<T> made(size, {});
    each(size_, [&](int part, int) {
      std::fill(made.data() + size * part / size_, made.data() + size * (part + 1) / size_, T{});
    });
    return made;
  }

  /// Calls body(side, tick) for sides 0 and 1, and each tick in [first, last). A tick begins once both sides have
  /// made the one before.
  template <class Body>
  void lockstep(int first, int last, const Body& body) const {
#ifdef _OPENMP
    if (const auto began = Clock::now(); available(began)) {
      std::array<Side, 2> sides;
      Clock::duration busy{};
#pragma omp parallel num_threads(2)
      if (omp_get_num_threads() == 2) {
        const FlushSubnormals flush;
        const int side = omp_get_thread_num();
        const auto entered = Clock::now();
        Clock::duration waited{};
        try {
          for (int tick = first; tick < last && sides[1 - side].await(tick - first, waited); ++tick) {
            body(side, tick);
            sides[side].made.store(tick - first + 1, std::memory_order_release);
          }
        } catch (...) {
          sides[side].failure = std::current_exception();
          sides[side].made.store(-1, std::memory_order_release);
        }
        if (side == 0) busy = Clock::now() - entered - waited;
      }
      for (const Side& side : sides) {
        if (side.failure) std::rethrow_exception(side.failure);
      }
      if (sides[0].made.load() > 0) return review(began, 2 * busy);
    }
#endif
    const FlushSubnormals flush;
    for (int tick = first; tick < last; ++tick) body(0, tick), body(1, tick);
  }

 private:
  /// Fewer numbers are cleared sooner than another thread could start.
  static constexpr std::size_t least_shared = 1 << 15;

  using Clock = std::chrono::steady_clock;

  struct alignas(128) Side {
    std::atomic<int> made{0};
    std::exception_ptr failure;

    /// Waits until this side has made so many ticks, and adds any long wait to `waited`. False if it has failed.
    bool await(int ticks, Clock::duration& waited) const noexcept;
  };

  bool available(Clock::time_point now) const noexcept {
    return size_ > 1 && now.time_since_epoch().count() >= crowding_->alone_until.load(std::memory_order_relaxed);
  }
  /// Compares the time since `began` with what one thread would have taken.
  void review(Clock::time_point began, Clock::duration alone) const noexcept;

  int size_;
  Crowding own_;
  Crowding* crowding_;
};

}  // namespace msb
