#include "marshal/workers.h"

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace pcrit {

void for_each_index(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& work,
                    const std::function<void()>& first, const std::function<void()>& between) {
  constexpr unsigned most_threads = 256;
  const std::size_t workers = std::min<std::size_t>(std::clamp(threads, 1U, most_threads), count);
  const std::size_t chunk = std::clamp<std::size_t>(count / (16 * workers + 1), 1, 64);
  std::atomic<std::size_t> next = 0;
  std::atomic_flag has_failed;
  std::exception_ptr failure;

  const auto fail = [&] {
    next = count;
    if (!has_failed.test_and_set()) {
      failure = std::current_exception();
    }
  };
  const auto take_chunks = [&](const std::function<void()>& after_chunk) {
    try {
      for (std::size_t start = next.fetch_add(chunk); start < count; start = next.fetch_add(chunk)) {
        for (std::size_t index = start; index < std::min(start + chunk, count); ++index) {
          work(index);
        }
        if (after_chunk) {
          after_chunk();
        }
      }
    } catch (...) {
      fail();
    }
  };

  // On Windows a new thread does not round as its maker does, and a result would depend on which one worked it out.
  std::fenv_t rounding{};
  std::fegetenv(&rounding);
  const auto help = [&] {
    std::fesetenv(&rounding);
    take_chunks({});
  };

  std::vector<std::thread> helpers;
  try {
    try {
      helpers.reserve(workers);
      while (helpers.size() + 1 < workers) {
        helpers.emplace_back(help);
      }
    } catch (const std::system_error&) {
      // The system has no thread to spare; those that did start do the work.
    }
    if (first) {
      first();
    }
  } catch (...) {
    fail();
  }
  take_chunks(between);
  for (std::thread& helper : helpers) {
    helper.join();
  }
  if (failure) {
    std::rethrow_exception(failure);
  }
}

}  // namespace pcrit
