#pragma once

#include "codes/stations.h"

namespace pcrit {

/// A member with laced or battened segments, in either code: the whole, its chords, its lacing and its solid lengths.
void check_built_up(const LoadedMember& given, const Stations& stations, Calculation& calc);

}  // namespace pcrit
