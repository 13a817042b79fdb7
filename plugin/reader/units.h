#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pcrit {

/// Exponents. A mass is force * time^2 / length.
struct Dimension {
  int length = 0, force = 0, time = 0, angle = 0;

  bool operator==(const Dimension&) const = default;
};

namespace dimension {
inline constexpr Dimension none{};
inline constexpr Dimension length{1};
inline constexpr Dimension area{2};
inline constexpr Dimension section_modulus{3};
inline constexpr Dimension second_moment{4};
inline constexpr Dimension warping{6};
inline constexpr Dimension force{0, 1};
inline constexpr Dimension moment{1, 1};
inline constexpr Dimension force_per_length{-1, 1};
inline constexpr Dimension stress{-2, 1};
inline constexpr Dimension rotational_stiffness{1, 1, 0, -1};
inline constexpr Dimension rotational_foundation{0, 1, 0, -1};
inline constexpr Dimension warping_stiffness{3, 1, 0, -1};
inline constexpr Dimension warping_foundation{2, 1, 0, -1};
inline constexpr Dimension mass{-1, 1, 2};
inline constexpr Dimension density{-4, 1, 2};
inline constexpr Dimension time{0, 0, 1};
inline constexpr Dimension angle{0, 0, 0, 1};
}  // namespace dimension

/// Its size in SI is factor * 10^decade. Dividing by the power of ten makes 40 mm the very number 0.04 m.
struct Unit {
  Dimension dimension{};
  double factor = 1;
  int decade = 0;
};

double in_si(double number, const Unit& unit);

/// A value, or else what is wrong with the text and what to do.
template <class T>
struct Parsed {
  T value{};
  std::string fault{};
};

/// Takes `kN`, `KN-m`, `kip*ft/rad`, `N/mm²` and the like, as UTF-8. The expected dimension is enforced, and tells
/// a pound of mass from one of force.
Parsed<Unit> parse_unit(std::string_view text, std::optional<Dimension> expected = std::nullopt);

/// What a number without a unit means.
struct BareUnits {
  std::optional<Unit> length{}, force{};
  bool are_stated = false;
};

/// A number with its unit, in SI. Without an expected dimension any unit will do, and a bare number stays as it is.
Parsed<double> parse_quantity(std::string_view text, std::optional<Dimension> expected, const BareUnits& bare = {});

/// For messages: "a length, such as 6 m".
std::string described(Dimension dimension);

}  // namespace pcrit
