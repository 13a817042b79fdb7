#include "failing_allocator.h"

#include <atomic>
#include <cstdlib>
#include <new>

namespace {

std::atomic<bool> is_counting{false};
std::atomic<std::int64_t> doomed{0};
std::atomic<std::int64_t> asked{0};
std::atomic<std::int64_t> unfreed{0};

bool is_granted(bool is_new_block = true) {
  if (!is_counting) {
    return true;
  }
  if (++asked == doomed) {
    return false;
  }
  unfreed += is_new_block ? 1 : 0;
  return true;
}

void count_release(const void* block) { unfreed -= is_counting && block != nullptr ? 1 : 0; }

}  // namespace

void pcrit::test::fail_allocation(std::int64_t number) {
  asked = unfreed = 0;
  doomed = number;
  is_counting = true;
}

pcrit::test::AllocationCount pcrit::test::stop_counting() {
  is_counting = false;
  return {asked, unfreed};
}

#pragma GCC visibility push(default)
#if defined(__GLIBC__) && !defined(PCRIT_SANITIZED)

// Replacing malloc reaches Eigen too, which does not use operator new. The aliases are glibc's own functions.
extern "C" {
void* real_malloc(std::size_t size) __asm__("__libc_malloc");
void* real_calloc(std::size_t count, std::size_t size) __asm__("__libc_calloc");
void* real_realloc(void* block, std::size_t size) __asm__("__libc_realloc");
void* real_memalign(std::size_t alignment, std::size_t size) __asm__("__libc_memalign");
void real_free(void* block) __asm__("__libc_free");

void* malloc(std::size_t size) noexcept { return is_granted() ? real_malloc(size) : nullptr; }
void* calloc(std::size_t nmemb, std::size_t size) noexcept { return is_granted() ? real_calloc(nmemb, size) : nullptr; }
void* realloc(void* ptr, std::size_t size) noexcept {
  return is_granted(ptr == nullptr) ? real_realloc(ptr, size) : nullptr;
}
void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  return is_granted() ? real_memalign(alignment, size) : nullptr;
}
void free(void* ptr) noexcept {
  count_release(ptr);
  real_free(ptr);
}
}

#else

// A sanitizer owns malloc.
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return is_granted() ? std::malloc(size == 0 ? 1 : size) : nullptr;
}
void* operator new(std::size_t size) {
  void* block = operator new(size, std::nothrow);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  return block;
}
[[gnu::noinline]] void operator delete(void* block) noexcept {
  count_release(block);
  std::free(block);
}
void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

#endif
#pragma GCC visibility pop
