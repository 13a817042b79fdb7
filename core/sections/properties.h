#pragma once

#include "model/section.h"

namespace pcrit {

/// Checks the section and fills in what follows from it: corner radii, and the properties left zero.
/// The parts of a built-up section must be complete already. BadInput names the section's key at fault.
Section completed(Section section);

}  // namespace pcrit
