#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "model/axis.h"

namespace pcrit {

/// The limit state that a check stands for. The numbers are the ABI's.
enum class CheckKind : std::uint8_t {
  other,
  flexural_buckling,
  torsional_buckling,
  lateral_torsional_buckling,
  cross_section,
  bending,
  shear,
  torsion,
  tension,
  net_section,
  interaction,
  interaction_torsional,
  interaction_tension,
  interaction_torque,
  chord,
  diagonal,
  strut,
  batten,
  solid_segment,
  chord_slenderness,
  lacing_slenderness,
  chord_buckling,
  overall_buckling,
  first_yield,
  spatial_buckling,
};

struct CheckType {
  CheckKind kind = CheckKind::other;
  std::optional<Axis> axis{};  ///< Of the buckling or bending; a shear has that of the bending that it belongs to.

  bool operator==(const CheckType&) const = default;
};

/// As results print it; empty for a type that has no id of its own.
const char* id_of(CheckType type);
/// For a provider that gives ids alone.
CheckType type_of_check(std::string_view id);

}  // namespace pcrit
