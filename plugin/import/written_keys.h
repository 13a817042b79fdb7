#pragma once

#include <span>

#include "import/description.h"

// A member's parts in the keys of the input format, whose y is the major axis.
namespace pcrit::imports {

/// The section and material of these stretches, or segments of them; or else the member's whole profile.
Mapping geometry_keys(const Job& job, const Description& description,
                      std::span<const std::pair<std::size_t, Stretch>> stretches);

/// The same for a piece that is a stiff zone.
Mapping zone_keys(const Job& job, const Description& description, const Piece& piece);

/// The section at a share of a taper's length. Empty for a profile that cannot be cut there.
std::string taper_at(const Description& description, double share);

/// My, Mz, Vy, Vz and T.
Mapping force_keys(const std::vector<Station>& stations, const Description& description);

}  // namespace pcrit::imports
