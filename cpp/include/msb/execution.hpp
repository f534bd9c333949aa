#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <stdexcept>

#pragma GCC visibility push(default)
namespace msb {

/// The instruction sets for which the kernels are built. `baseline` is SSE2 on x86-64 and NEON on ARM.
enum class Isa { baseline, avx2, avx512 };

/// The widest instruction set that both this build and this processor have.
Isa best_isa() noexcept;

/// A solve that finds the cores taken by other programs goes on with one thread for a while. Calls that share one of
/// these, from any threads, need not each find that out.
struct Crowding {
  std::atomic<std::int64_t> alone_until{0};  ///< in ticks of the steady clock
};

/// How a call runs. No result depends on `threads`.
struct Execution {
  /// 0 takes OpenMP's limit, which follows OMP_NUM_THREADS.
  int threads = 0;
  Isa isa = best_isa();
  /// Called now and then on the calling thread, outside parallel regions. Throw from it to abandon the work.
  std::function<void()> poll;
  /// Optional, and must outlive the call.
  Crowding* crowding = nullptr;
  /// Called like `poll` by what prices, with the share of its work that is done. It may throw too.
  std::function<void(double share)> progress = nullptr;

  /// The number of threads that a call will use: 1 in a build without OpenMP.
  int thread_count() const;
};

}  // namespace msb
#pragma GCC visibility pop
