#include "reports/common/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "model/member.h"
#include "model/text.h"

namespace pcrit::reports {
namespace {

constexpr double inch = 0.0254;
constexpr double foot = 12 * inch;
constexpr double pound = 0.45359237;
constexpr double kip = 1000 * pound * 9.80665;
constexpr double inch2 = inch * inch;

struct UnitChoice {
  std::string_view si;
  DisplayUnit metric, us;
};

constexpr std::array<UnitChoice, 19> unit_choices{{
    {"N", {"kN", 1e3}, {"kip", kip}},
    {"Nm", {"kNm", 1e3}, {"kip-ft", kip* foot}},
    {"Pa", {"MPa", 1e6}, {"ksi", kip / inch2}},
    {"span", {"m", 1}, {"ft", foot}},
    {"m", {"mm", 1e-3}, {"in", inch}},
    {"m2", {"mm²", 1e-6}, {"in²", inch2}},
    {"m3", {"mm³", 1e-9}, {"in³", inch2* inch}},
    {"m4", {"mm⁴", 1e-12}, {"in⁴", inch2* inch2}},
    {"m6", {"mm⁶", 1e-18}, {"in⁶", inch2* inch2* inch2}},
    {"Nm2", {"kNm²", 1e3}, {"kip-in²", kip* inch2}},
    {"N/m", {"kN/m", 1e3}, {"kip/ft", kip / foot}},
    {"N/m2", {"kN/m²", 1e3}, {"kip/ft²", kip / (foot * foot)}},
    {"Nm/rad", {"kNm/rad", 1e3}, {"kip-ft/rad", kip* foot}},
    {"Nm/rad/m", {"kNm/rad/m", 1e3}, {"kip-ft/rad/ft", kip}},
    {"Nm3", {"kNm³", 1e3}, {"kip-in³", kip* inch2* inch}},
    {"kg", {"kg", 1}, {"lb", pound}},
    {"kg/m", {"kg/m", 1}, {"lb/ft", pound / foot}},
    {"kg/m3", {"kg/m³", 1}, {"lb/ft³", pound / (foot * foot * foot)}},
    {"rad", {"°", one_degree}, {"°", one_degree}},
}};

}  // namespace

Units units_of(const MemberInput& input) {
  return same_word(std::string_view(input.design.code).substr(0, 4), "AISC") ? Units::us : Units::metric;
}

Units units_of(const FrameInput& input) {
  const auto is_us = [](const MemberInput& member) { return units_of(member) == Units::us; };
  return std::any_of(input.members.begin(), input.members.end(), is_us) ? Units::us : Units::metric;
}

DisplayUnit display_unit(std::string_view si_unit, Units units) {
  for (const UnitChoice& choice : unit_choices) {
    if (choice.si == si_unit) {
      return units == Units::us ? choice.us : choice.metric;
    }
  }
  return {si_unit, 1};
}

std::string readable(double value) {
  if (!std::isfinite(value)) {
    return std::isnan(value) ? "undefined" : concat(value < 0 ? "-" : "", "∞");
  }
  const double size = std::abs(value);
  if (size < 1e-300 || (size >= 1e-4 && size < 999950)) {
    return rounded(value);
  }
  // The half unit keeps 999.96e3 from being shown as 1000e3.
  const int exponent = 3 * static_cast<int>(std::floor(std::log10(size / 0.99995) / 3));
  return concat(value / std::pow(10.0, exponent), 'e', exponent);
}

std::string quantity(double value, std::string_view si_unit, Units units) {
  const DisplayUnit unit = display_unit(si_unit, units);
  return concat(readable(value / unit.size), unit.name.empty() || unit.name == "°" ? "" : " ", unit.name);
}

std::string fixed(double value, int decimals) {
  if (!std::isfinite(value) || std::abs(value) >= 1e6) {
    return readable(value);
  }
  std::array<char, 40> buffer{};
  char* const end =
      std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed, decimals).ptr;
  const std::string_view text(buffer.data(), end);
  const bool is_negative_zero = text.front() == '-' && text.find_first_not_of("-0.") == std::string_view::npos;
  return std::string(text.substr(is_negative_zero ? 1 : 0));
}

std::string percent_text(double percent) { return concat(percent >= 0.005 ? "+" : "", fixed(percent, 2), " %"); }

std::string utilisation_text(double utilisation) {
  int decimals = 2;
  while (utilisation > 1 && fixed(utilisation, decimals) == fixed(1, decimals)) {
    ++decimals;
  }
  return fixed(utilisation, decimals);
}

std::string factor_text(double alpha_cr) {
  std::string text = readable(alpha_cr);
  for (int digits = 5; alpha_cr < 1 && text == "1"; ++digits) {
    text = rounded(alpha_cr, digits);
  }
  return text;
}

void append_exact(std::string& text, double value) {
  std::array<char, 32> buffer{};
  const char* const end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value == 0 ? 0.0 : value).ptr;
  text.append(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
}

}  // namespace pcrit::reports
