#pragma once

#pragma GCC visibility push(default)
namespace msb {

/// Ends the calling thread's idle OpenMP workers, which start again on demand. A child forked while GCC's are alive
/// hangs at its first parallel call, so a host that forks should pass this to pthread_atfork as its first argument.
void release_threads() noexcept;

}  // namespace msb
#pragma GCC visibility pop
