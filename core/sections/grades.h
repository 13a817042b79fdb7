#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "model/member.h"

namespace pcrit {

struct Grade {
  const char* name;
  double E, G, density;
};

/// Takes a name in any letter case and spacing; null if there is none.
const Grade* find_grade(std::string_view name);
std::vector<const Grade*> all_grades();

/// Checks the material and fills in E, G and density from its grade. BadInput names the key at fault.
Material completed(Material material);

/// The stated strength, or the grade's for this section's thickest plate; none beyond the grade's table.
std::optional<double> yield_strength(const Material& material, const Section& section);
std::optional<double> tensile_strength(const Material& material, const Section& section);

}  // namespace pcrit
