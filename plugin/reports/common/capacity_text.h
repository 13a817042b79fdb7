#pragma once

#include <string>

#include "assessment/capacity.h"
#include "reports/common/grid.h"
#include "reports/common/numbers.h"

namespace pcrit::reports {

inline constexpr const char* capacity_title = "Largest factor on the load that passes";

/// What stops it, such as "flexural_buckling_z in C1", and any smaller factor that does not pass.
std::string limit_text(const Capacity& capacity);

/// An empty owner or load id leaves that column out.
Grid capacity_grid();
Row capacity_row(const std::string& owner, const std::string& load, const Capacity& capacity);

/// As `limit_text`, for a hook load.
std::string limit_text(const ChartPoint& point, Units units);
Grid load_chart_grid(const LoadResult& load, Units units);

}  // namespace pcrit::reports
