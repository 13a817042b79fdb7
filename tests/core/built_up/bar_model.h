#pragma once

#include "model/member.h"

namespace pcrit::test {

/// The lowest critical load of a two-chord segment as a plane frame of its bars, by finite elements that share no
/// code with the product. Lacing is pinned to continuous chords; battens are joined rigidly. Stiff plates close both
/// ends, and the supports and the force act at their middles. The lacing's own bars do not buckle.
double bar_by_bar_load(const Segment& segment, const Supports& supports);

}  // namespace pcrit::test
