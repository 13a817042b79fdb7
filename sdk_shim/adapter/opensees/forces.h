#pragma once

#include <map>
#include <string>
#include <vector>

#include "opensees/domain.h"

namespace pcrit::adapter::opensees {

/// A load on an element in its local axes, with the pattern's present factor.
struct SpanLoad {
  double start = 0, end = 0;  ///< As shares of the length; equal for a point load.
  Vector3 at_start{}, at_end{};
};

/// The loads that the patterns hold now.
struct Loading {
  std::vector<Vector6> on_nodes{};
  std::map<std::string, std::vector<SpanLoad>> on_elements{};
};

Loading read_loading(const Domain& domain);

/// A beam-column's internal forces, from its end forces and its loads.
std::vector<Station> beam_stations(const Domain& domain, const Value& element, const std::vector<SpanLoad>& loads,
                                   double length);

/// Throws the Refusal for forces that do not belong to the model as it stands.
[[noreturn]] void refuse_unsolved(const std::string& evidence);

}  // namespace pcrit::adapter::opensees
