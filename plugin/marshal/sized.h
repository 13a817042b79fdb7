#pragma once

#include <pcrit/detail/released_sizes.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

#include "model/errors.h"
#include "model/text.h"

namespace pcrit {

[[noreturn]] void refuse_null(const char* subject);
[[noreturn]] void refuse_not_finite(const char* subject);
[[noreturn]] void refuse_size(const char* name, std::size_t size, std::size_t first_size, const char* subject);
[[noreturn]] void refuse_stride(const char* name, std::size_t stride, const char* subject);
/// Refuses fields beyond `known_size` that are not zero.
void check_unknown_fields(const char* name, const void* source, std::size_t known_size, const char* subject);

inline std::uint32_t size_field(const void* source) {
  std::uint32_t size = 0;
  std::memcpy(&size, source, sizeof size);
  return size;
}

/// Refuses a size that no release has had.
template <class Struct>
void check_size(const Struct* source, const char* subject) {
  if (!detail::is_possible_size<Struct>(size_field(source))) {
    refuse_size(detail::Released<Struct>::name, size_field(source), detail::Released<Struct>::sizes[0], subject);
  }
}

/// A copy of a struct that may be shorter or longer than ours, with the fields that it lacks zero.
template <class Struct>
Struct read_known(const Struct* source, const char* subject) {
  if (source == nullptr) {
    refuse_null(subject);
  }
  const std::size_t size = size_field(source);
  if (size == sizeof(Struct)) {
    return *source;
  }
  check_size(source, subject);
  Struct copy{};
  std::memcpy(&copy, source, std::min(size, sizeof(Struct)));
  return copy;
}

/// The same for an input, whose unknown fields must be zero so that nothing is ignored.
template <class Struct>
Struct read_sized(const Struct* source, const char* subject) {
  const Struct copy = read_known(source, subject);
  if (copy.size > sizeof(Struct)) {
    check_unknown_fields(detail::Released<Struct>::name, source, sizeof(Struct), subject);
  }
  return copy;
}

/// Writes the fields that the caller's struct has, and leaves its size.
template <class Struct>
void write_sized(Struct* target, Struct value) {
  value.size = size_field(target);
  std::memcpy(target, &value, std::min<std::size_t>(value.size, sizeof(Struct)));
}

template <class Struct>
Struct sized() {
  Struct value{};
  value.size = sizeof(Struct);
  return value;
}

/// A caller's array of structs that can grow.
template <class Struct>
class Strided {
 public:
  Strided(Struct* first, std::uint32_t count, std::uint32_t stride, const char* subject)
      : first_(first), count_(count), stride_(stride) {
    using Item = std::remove_const_t<Struct>;
    if (count > 0 && first == nullptr) {
      refuse_null(subject);
    }
    bool fits = count == 0 || (stride >= detail::Released<Item>::sizes[0] && stride % alignof(Item) == 0);
    for (std::size_t index = 0; fits && index < count; ++index) {
      // An impossible size is the item's own fault, and is refused when the item is read.
      const std::size_t size = size_field(at(index));
      fits = size <= stride || !detail::is_possible_size<Item>(size);
    }
    if (!fits) {
      refuse_stride(detail::Released<Item>::name, stride, subject);
    }
  }

  [[nodiscard]] std::size_t size() const { return count_; }

  [[nodiscard]] Struct* at(std::size_t index) const {
    using Byte = std::conditional_t<std::is_const_v<Struct>, const std::byte, std::byte>;
    return reinterpret_cast<Struct*>(reinterpret_cast<Byte*>(first_) + index * stride_);
  }

 private:
  Struct* first_;
  std::size_t count_, stride_;
};

/// A caller's array of final structs or numbers.
template <class Item>
std::span<Item> counted(Item* first, std::size_t count, const char* subject) {
  if (first == nullptr && count > 0) {
    refuse_null(subject);
  }
  return {first, count};
}

/// The same fault, with `path` in front of its subject.
BadInput below(std::string_view path, const BadInput& fault);

/// Reads each struct of a caller's array, and puts its place in front of the subject of a fault.
template <class Struct, class Read>
auto read_each(const Struct* first, std::uint32_t count, std::uint32_t stride, const char* key, Read read) {
  const Strided<const Struct> items(first, count, stride, key);
  std::vector<decltype(read(*first))> values;
  for (std::size_t index = 0; index < items.size(); ++index) {
    try {
      values.push_back(read(read_sized(items.at(index), "")));
    } catch (const BadInput& fault) {
      throw below(concat(key, '/', index), fault);
    }
  }
  return values;
}

inline const char* or_empty(const char* text) { return text == nullptr ? "" : text; }

inline double finite(double value, const char* subject) {
  if (!std::isfinite(value)) {
    refuse_not_finite(subject);
  }
  return value;
}

/// Finite input can still overflow, and a result that is not a number would pass any comparison with a limit.
void require_finite_results(std::span<const double> results);

}  // namespace pcrit
