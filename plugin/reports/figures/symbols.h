#pragma once

#include "model/member.h"
#include "reports/figures/svg.h"

// The usual signs for supports. `outward` is a unit vector from the supported point to the ground.
namespace pcrit::reports {

void draw_ground(Svg& svg, XY point, XY outward, double half_width);
void draw_pin(Svg& svg, XY point, XY outward);
void draw_spring(Svg& svg, XY point, XY outward);
/// Beside a vertical member whose half width is given: what holds it sideways on its left, against turning on its
/// right.
void draw_restraint(Svg& svg, XY point, double half_width, const Restraint& restraint);
/// What holds a member across the plane of the drawing.
void draw_crosses(Svg& svg, std::span<const XY> points);

}  // namespace pcrit::reports
