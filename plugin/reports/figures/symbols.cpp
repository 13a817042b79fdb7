#include "reports/figures/symbols.h"

#include <cmath>

namespace pcrit::reports {
namespace {

XY turned(XY direction) { return {-direction.y, direction.x}; }

void draw_spiral(Svg& svg, XY point) {
  constexpr int steps = 28;
  constexpr double turns_angle = 12.57;
  std::vector<XY> spiral;
  for (int step = 0; step <= steps; ++step) {
    const double share = static_cast<double>(step) / steps;
    spiral.push_back(point + 9 * share * XY{std::cos(turns_angle * share), std::sin(turns_angle * share)});
  }
  spiral.push_back(point + XY{19, 0});
  svg.path(spiral, "support");
  draw_ground(svg, spiral.back(), {1, 0}, 5);
}

}  // namespace

void draw_ground(Svg& svg, XY point, XY outward, double half_width) {
  const XY across = turned(outward);
  std::vector<std::vector<XY>> lines{{point - half_width * across, point + half_width * across}};
  const int strokes = static_cast<int>(half_width / 2);
  for (int stroke = 0; stroke <= strokes; ++stroke) {
    const XY start = point + half_width * (2.0 * stroke / strokes - 1) * across;
    lines.push_back({start, start + 4 * outward + 3 * across});
  }
  svg.paths(lines, "support");
}

void draw_pin(Svg& svg, XY point, XY outward) {
  const XY ground = point + 10 * outward;
  svg.polygon({point, ground + 6 * turned(outward), ground - 6 * turned(outward)}, "support blank");
  draw_ground(svg, ground, outward, 8);
  svg.circle(point, 2, "support blank");
}

void draw_spring(Svg& svg, XY point, XY outward) {
  std::vector<XY> coil{point, point + 3 * outward};
  for (int turn = 0; turn < 5; ++turn) {
    coil.push_back(point + (4.5 + 2.5 * turn) * outward + (turn % 2 == 0 ? 3.5 : -3.5) * turned(outward));
  }
  coil.insert(coil.end(), {point + 16 * outward, point + 19 * outward});
  svg.path(coil, "support");
  draw_ground(svg, coil.back(), outward, 5);
}

void draw_crosses(Svg& svg, std::span<const XY> points) {
  std::vector<std::vector<XY>> strokes;
  for (const XY point : points) {
    for (const XY arm : {XY{3, 3}, XY{3, -3}}) {
      strokes.push_back({point - arm, point + arm});
    }
  }
  svg.paths(strokes, "restraint");
}

void draw_restraint(Svg& svg, XY point, double half_width, const Restraint& restraint) {
  const XY left = point - XY{half_width, 0};
  const XY right = point + XY{half_width, 0};
  if (restraint == fixed_end) {
    draw_ground(svg, left - XY{2, 0}, {-1, 0}, 8);
    draw_ground(svg, right + XY{2, 0}, {1, 0}, 8);
    return;
  }
  if (restraint.lateral == rigid) {
    draw_pin(svg, left, {-1, 0});
  } else if (restraint.lateral > 0) {
    draw_spring(svg, left, {-1, 0});
  }
  if (restraint.rotation == rigid) {
    // A slider: it moves sideways but does not turn.
    svg.path({left, right + XY{22, 0}}, "support thick");
    svg.circle(right + XY{9, 3.2}, 2.2, "support");
    svg.circle(right + XY{17, 3.2}, 2.2, "support");
    draw_ground(svg, right + XY{13, 5.5}, {0, 1}, 8);
  } else if (restraint.rotation > 0) {
    draw_spiral(svg, right);
  }
}

}  // namespace pcrit::reports
