#include "msb/execution.hpp"

#include "base/team.hpp"
#include "msb/fork.hpp"

namespace msb {

Isa best_isa() noexcept {
#ifdef MSB_X86_TARGETS
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return Isa::baseline;
#ifdef MSB_AVX512
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512bw")) {
    return Isa::avx512;
  }
#endif
  return Isa::avx2;
#else
  return Isa::baseline;
#endif
}

int Execution::thread_count() const {
  require(threads >= 0 && threads <= 1024, "threads must be between 1 and 1024, or 0 for OpenMP's default");
#ifdef _OPENMP
  return threads > 0 ? threads : omp_get_max_threads();
#else
  return 1;
#endif
}

void release_threads() noexcept {
#ifdef _OPENMP
  omp_pause_resource_all(omp_pause_soft);
#endif
}

const kernels::Table& kernels_for(const Execution& execution) {
  require(execution.isa <= best_isa(), "this processor or build lacks the instruction set asked for");
#ifdef MSB_AVX512
  if (execution.isa == Isa::avx512) return kernels::avx512::table();
#endif
#ifdef MSB_X86_TARGETS
  if (execution.isa == Isa::avx2) return kernels::avx2::table();
#endif
  return kernels::baseline::table();
}

}  // namespace msb
