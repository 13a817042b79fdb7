#pragma once

#include <span>
#include <vector>

#include "codes/stations.h"

namespace pcrit {

/// The stations from one step in section to the next. A taper is one shaft, however it is cut into segments.
struct Shaft {
  std::size_t first = 0, end = 0;
};

std::vector<Shaft> shafts_of(std::span<const Station> stations);

/// For each station, the highest of the values in its shaft.
std::vector<double> highest_in_shafts(std::span<const Station> stations, std::span<const double> values);

}  // namespace pcrit
