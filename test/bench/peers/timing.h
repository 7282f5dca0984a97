// The plan of ../timing.mjs, for the native peers.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>
#ifdef __GLIBC__
#include <malloc.h>
#endif

// Without this glibc returns large blocks to the system, and the page faults can double a peer's time.
inline void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
}

inline void require(bool condition, const char *problem) {
  if (condition) return;
  std::fprintf(stderr, "%s\n", problem);
  std::exit(1);
}

inline long read_number() {
  long value;
  require(std::scanf("%ld", &value) == 1, "the input ended early");
  return value;
}

template <class Work> double timed(Work work) {
  auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// The median seconds for one work(i), with i running through the inputs. check(i) follows each, off the clock.
template <class Work, class Check> double time_per_call(long inputs, Work work, Check check) {
  long calls = 0;
  double spent = 0;
  auto sample = [&](double least) {
    double total = 0;
    long count = 0;
    for (; total < least; count++) {
      long i = calls++ % inputs;
      total += timed([&] { work(i); });
      check(i);
    }
    spent += total;
    return total / count;
  };
  sample(0.2);
  spent = 0;
  std::vector<double> means;
  for (long end = calls + inputs; spent < 1 || means.size() < 3 || calls < end;) means.push_back(sample(0.02));
  std::sort(means.begin(), means.end());
  return (means[(means.size() - 1) / 2] + means[means.size() / 2]) / 2;
}
