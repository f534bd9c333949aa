// Prints this machine's limits: GFlop/s of single-precision multiply-adds on one thread and on two, and GB/s of reading
// from the second-level cache and from memory. bench/kernels.py builds it with -march=native.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <thread>
#include <vector>

namespace {

#ifdef __AVX512F__
constexpr int lanes = 16;
#elif defined(__AVX__)
constexpr int lanes = 8;
#else
constexpr int lanes = 4;
#endif
using Vector = float __attribute__((vector_size(4 * lanes)));
constexpr int chains = 10;
constexpr long rounds = 20'000'000;
volatile float sink = 0.5F;

template <class Work>
double best_seconds(const Work& work) {
  double best = 1e9;
  for (int k = 0; k < 5; ++k) {
    const auto start = std::chrono::steady_clock::now();
    work();
    best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return best;
}

void multiply_and_add() {
  Vector sums[chains];
  const Vector factor = Vector{} + sink;
  for (int k = 0; k < chains; ++k) sums[k] = factor * static_cast<float>(k);
  for (long n = 0; n < rounds; ++n) {
#pragma GCC unroll 10
    for (Vector& sum : sums) sum = sum * factor + factor;
  }
  for (const Vector& sum : sums) sink = sum[0] > 9 ? 0 : 0.5F;
}

double reading_rate(std::size_t bytes, int passes) {
  const std::vector<Vector> data(bytes / sizeof(Vector), Vector{} + sink);
  return 1e-9 * static_cast<double>(bytes) * passes / best_seconds([&] {
           Vector sums[8] = {};
           for (int pass = 0; pass < passes; ++pass) {
             for (std::size_t n = 0; n < data.size(); n += 8) {
#pragma GCC unroll 8
               for (int k = 0; k < 8; ++k) sums[k] += data[n + k];
             }
           }
           for (const Vector& sum : sums) sink = sum[0] < 0 ? 0 : 0.5F;
         });
}

}  // namespace

int main() {
  const double work = 2e-9 * lanes * chains * rounds;
  const double both = best_seconds([] {
    std::thread other(multiply_and_add);
    multiply_and_add();
    other.join();
  });
  std::printf("%g %g %g %g\n", work / best_seconds(multiply_and_add), 2 * work / both, reading_rate(1 << 18, 2000),
              reading_rate(1 << 28, 1));
}
