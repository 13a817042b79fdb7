#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>

namespace pcrit {

[[noreturn]] void refuse_null(const char* subject);
[[noreturn]] void refuse_not_finite(const char* subject);
/// Refuses a size that was not set, and unknown fields that are not zero.
void check_size(const void* source, std::size_t size, std::size_t known_size, const char* subject);
void check_stride(const void* first, std::uint32_t count, std::uint32_t stride, const char* subject);

inline std::uint32_t size_field(const void* source) {
  std::uint32_t size = 0;
  std::memcpy(&size, source, sizeof size);
  return size;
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
  check_size(source, size, std::max(size, sizeof(Struct)), subject);
  Struct copy{};
  std::memcpy(&copy, source, std::min(size, sizeof(Struct)));
  return copy;
}

/// The same for an input, whose unknown fields must be zero so that nothing is ignored.
template <class Struct>
Struct read_sized(const Struct* source, const char* subject) {
  const Struct copy = read_known(source, subject);
  if (copy.size > sizeof(Struct)) {
    check_size(source, copy.size, sizeof(Struct), subject);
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
    check_stride(first, count, stride, subject);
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

inline double finite(double value, const char* subject) {
  if (!std::isfinite(value)) {
    refuse_not_finite(subject);
  }
  return value;
}

}  // namespace pcrit
