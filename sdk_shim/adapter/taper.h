#pragma once

#include "value.h"

namespace pcrit::adapter {

/// The section at a share of a taper's length, so that the taper can be cut into pieces. Null for anything but
/// a `section` and a `section_end` whose sizes are written out, each in one unit at both ends.
Value taper_at(const Value& profile, double share);

}  // namespace pcrit::adapter
