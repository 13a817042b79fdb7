#pragma once

#include <cstddef>
#include <functional>

namespace pcrit {

/// Calls `work` for each index below `count` on at most `threads` threads, the caller's among them.
/// The caller does `first` before it joins in, and `between` after each of its own chunks. All threads
/// have ended when this returns or throws the first exception.
void for_each_index(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& work,
                    const std::function<void()>& first = {}, const std::function<void()>& between = {});

}  // namespace pcrit
