#pragma once

#include <vector>

#include "description.h"
#include "library.h"

// Only the library knows units, sections and grades, so it is asked through small documents.
namespace pcrit::adapter {

/// The host's units in SI.
struct Units {
  double length = 1, force = 1;
};

Units units_of(const Library& library, const Value& request);

/// Turns each described section to suit the host's axes, and notes where their stiffnesses differ.
void compare_with_host(const Library& library, const Value& request, const Units& units, const Model& model,
                       std::vector<Description>& descriptions);

/// A member's own `supports` span its whole length, so its pieces need the buckling length that they give.
void find_unbraced_lengths(const Library& library, const Value& request, const Units& units, const Model& model,
                           std::vector<Description>& descriptions);

}  // namespace pcrit::adapter
