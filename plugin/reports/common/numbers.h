#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "reader/inputs.h"

namespace pcrit::reports {

enum class Units : std::uint8_t { metric, us };

/// US units under an AISC code.
Units units_of(const MemberInput& input);
Units units_of(const FrameInput& input);

/// A unit that people read, and its size in SI.
struct DisplayUnit {
  std::string_view name;
  double size;
};

/// Takes an SI unit as steps name it, or "span" for a member's length. One that it does not know stays.
DisplayUnit display_unit(std::string_view si_unit, Units units);

/// Four digits, and a power of ten in steps of three for very large and small numbers: "56.96e6".
std::string readable(double value);
/// An SI value, readable and with its unit: "850 kN".
std::string quantity(double value, std::string_view si_unit, Units units);

std::string fixed(double value, int decimals);
/// With its sign: "+1.25 %".
std::string percent_text(double percent);

// These two take more digits where rounding would hide that a limit is passed.
std::string utilisation_text(double utilisation);
std::string factor_text(double alpha_cr);

/// The fewest digits that read back as the same double.
void append_exact(std::string& text, double value);

}  // namespace pcrit::reports
