#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/section.h"

namespace pcrit {

struct NamedSection {
  std::string name;  ///< As the catalogue spells it.
  Section section;   ///< Complete.
};

/// Takes a name in any letter case and spacing. `made` overrides a metric tube's hot finish.
/// A tube designation with impossible dimensions is BadInput.
std::optional<NamedSection> find_section(std::string_view name, Made made = Made::unstated);

/// The listed sections, family by family in rising size. Metric tubes are not listed: any size is found.
std::vector<std::string> section_names();

}  // namespace pcrit
