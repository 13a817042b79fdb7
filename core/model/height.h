#pragma once

#include <cstdint>

namespace pcrit {

/// The flanges are their outer faces. A load at `worst` acts on the face that it pushes on. The numbers are the ABI's.
enum class Level : std::uint8_t { unstated, stated, top_flange, bottom_flange, centroid, worst };

/// Where in the section a load or a restraint acts, along local z. One that is not stated is solved at the shear
/// centre.
struct Height {
  Level level = Level::unstated;
  double above = 0;  ///< Above the shear centre, for Level::stated.
  bool operator==(const Height&) const = default;
};

inline constexpr Height at_shear_centre{Level::stated};

constexpr bool is_stated(Height height) { return height.level != Level::unstated; }

}  // namespace pcrit
