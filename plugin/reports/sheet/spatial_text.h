#pragma once

#include <optional>
#include <string>

#include "reports/sheet/sheet.h"

// Buckling with twist on a sheet: its input in words, and its results.
namespace pcrit::reports {

/// "at 3 m", or "from 1 m to 6 m".
std::string stretch_text(double from, double to, Units units);
/// "on the top flange"; empty where it is not stated.
std::string height_text(Height height, Units units);
std::string restraint_text(const SpatialRestraint& restraint, Units units);
std::string span_load_text(const SpanLoad& load, Units units);
/// Empty for the axis.
std::string straight_text(Straight straight);

/// Where the factors are those of a space frame, its member has only M_cr.
void write_spatial(Page& page, const std::optional<SpatialResult>& spatial, Units units, bool has_own_factors = true);

/// What an inertia count proves.
std::string count_text(std::size_t counted, double below);

}  // namespace pcrit::reports
