#pragma once

#include <cstdint>

namespace pcrit::test {

struct AllocationCount {
  std::int64_t asked = 0, unfreed = 0;
};

/// Counts allocations from now on, and fails the one with this number, counted from 1.
void fail_allocation(std::int64_t number);
AllocationCount stop_counting();

}  // namespace pcrit::test
