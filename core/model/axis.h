#pragma once

#include <array>
#include <cstdint>

namespace pcrit {

/// The axis that a member bends about; y is the major one.
enum class Axis : std::uint8_t { y, z };

inline constexpr std::array<Axis, 2> both_axes{Axis::y, Axis::z};

constexpr Axis other(Axis axis) { return axis == Axis::y ? Axis::z : Axis::y; }
constexpr const char* name_of(Axis axis) { return axis == Axis::y ? "y" : "z"; }

template <class T>
struct PerAxis {
  T y{};
  T z{};

  constexpr T& operator[](Axis axis) { return axis == Axis::y ? y : z; }
  constexpr const T& operator[](Axis axis) const { return axis == Axis::y ? y : z; }
  bool operator==(const PerAxis&) const = default;
};

}  // namespace pcrit
