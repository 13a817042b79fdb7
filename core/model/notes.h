#pragma once

#include <string>

#include "model/axis.h"
#include "model/text.h"

namespace pcrit {

/// A frame replaces this note with its own, so it has one wording.
inline std::string lacks_supports_note(Axis axis) {
  return concat("buckling about ", name_of(axis), ": give `supports` for that axis");
}

}  // namespace pcrit
