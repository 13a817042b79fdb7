#pragma once

#include "model/section.h"

namespace pcrit::eurocode {

/// The elastic second-order moment, over fy, at which a compressed member passes its limit point. `growth` is the part
/// of that moment which deflections have caused: W_pl is reached without any, and only first yield with nothing else.
double modulus_at_limit_point(const Section& section, Axis axis, double growth);

}  // namespace pcrit::eurocode
