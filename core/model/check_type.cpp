#include "model/check_type.h"

#include <array>

namespace pcrit {
namespace {

/// By kind: the one id, or those about y and about z.
constexpr auto check_ids = std::to_array<PerAxis<const char*>>({
    {""},
    {"flexural_buckling_y", "flexural_buckling_z"},
    {"torsional_buckling"},
    {"lateral_torsional_buckling"},
    {"cross_section"},
    {"bending_y", "bending_z"},
    {"shear_z", "shear_y"},
    {"torsion"},
    {"tension"},
    {"net_section"},
    {"interaction_y", "interaction_z"},
    {"interaction_torsional"},
    {"interaction_tension"},
    {"interaction_torque"},
    {"chord"},
    {"diagonal"},
    {"strut"},
    {"batten"},
    {"solid_segment"},
    {"chord_slenderness"},
    {"lacing_slenderness"},
    {"chord_buckling"},
    {"overall_buckling"},
    {"first_yield_y", "first_yield_z"},
    {"spatial_buckling"},
});
static_assert(check_ids.size() == static_cast<std::size_t>(CheckKind::spatial_buckling) + 1);

constexpr CheckType at_worst_corner{CheckKind::first_yield};

}  // namespace

const char* id_of(CheckType type) {
  if (type == at_worst_corner) {
    return "first_yield";
  }
  const PerAxis<const char*>& ids = check_ids.at(static_cast<std::size_t>(type.kind));
  return type.axis == Axis::z && ids.z != nullptr ? ids.z : ids.y;
}

CheckType type_of_check(std::string_view id) {
  if (id == id_of(at_worst_corner)) {
    return at_worst_corner;
  }
  for (std::size_t index = 0; index < check_ids.size(); ++index) {
    const auto kind = static_cast<CheckKind>(index);
    const PerAxis<const char*>& ids = check_ids[index];
    if (id == ids.y) {
      return {kind, ids.z != nullptr ? std::optional(Axis::y) : std::nullopt};
    }
    if (ids.z != nullptr && id == ids.z) {
      return {kind, Axis::z};
    }
  }
  return {};
}

}  // namespace pcrit
