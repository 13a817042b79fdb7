#pragma once

#include "codes/eurocode/interaction.h"

namespace pcrit::eurocode {

/// 6.3.1 for a uniform member; else 5.3.2(11), or 6.3.4 where no mode can be relied on.
PerAxis<std::optional<ColumnBuckling>> check_flexural_buckling(const LoadedMember& loaded, const Stations& stations,
                                                               Calculation& calc);

/// 6.3.1.4, where it applies.
std::optional<ColumnBuckling> check_torsional_buckling(const LoadedMember& loaded, const Stations& stations,
                                                       Calculation& calc);

}  // namespace pcrit::eurocode
