#include "base/team.hpp"

#include <thread>

namespace msb {
namespace {

using namespace std::chrono_literals;

/// Waking a thread takes less than this, and a turn on a shared core more.
constexpr auto least_loss = 500us;
/// Working alone for this many times the loss bounds what crowding can cost.
constexpr int patience = 10;
constexpr auto longest_alone = 200ms;
constexpr int spins_before_yielding = 2000;

void relax() noexcept {
#if defined(__SSE2__)
  _mm_pause();
#elif defined(__aarch64__)
  __asm__ volatile("yield");
#endif
}

}  // namespace

bool Team::Side::await(int ticks, Clock::duration& waited) const noexcept {
  int seen = 0;
  const auto ready = [&] {
    seen = made.load(std::memory_order_acquire);
    return seen >= ticks || seen < 0;
  };
  for (int spin = 0; spin < spins_before_yielding; ++spin, relax()) {
    if (ready()) return seen >= 0;
  }
  const auto since = Clock::now();
  while (!ready()) std::this_thread::yield();
  waited += Clock::now() - since;
  return seen >= 0;
}

void Team::review(Clock::time_point began, Clock::duration alone) const noexcept {
  const auto now = Clock::now();
  const Clock::duration loss = now - began - alone;
  if (loss < least_loss) return;
  const auto until = now + std::min<Clock::duration>(patience * loss, longest_alone);
  crowding_->alone_until.store(until.time_since_epoch().count(), std::memory_order_relaxed);
}

}  // namespace msb
