#pragma once

#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit::test {

/// The lowest critical factors about y from the energy, by p-version elements and a dense eigensolver.
/// It shares no code with the series, and takes sections given by properties.
std::vector<double> finite_element_factors(const Member& member, const AxialLoad& load, int modes);

}  // namespace pcrit::test
