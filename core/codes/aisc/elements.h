#pragma once

#include <algorithm>
#include <cmath>

#include "codes/stations.h"

namespace pcrit::aisc {

/// A flat element of a section, with the width of B4.1.
struct Element {
  double b = 0, t = 1;
};

inline double slenderness(Element element) { return element.b / element.t; }

inline bool is_rolled(const Section& section) { return section.made == Made::rolled; }
inline bool is_box(const Section& section) { return section.made == Made::welded; }

inline Element half_flange(const Section& section) { return {section.dimensions.b / 2, section.dimensions.tf}; }

inline Element web(const Section& section) {
  const Dimensions& size = section.dimensions;
  return {size.h - 2 * size.tf - (is_rolled(section) ? 2 * size.r : 0), size.tw};
}

/// The wall of a rectangular tube that bending about this axis uses as a web.
inline Element wall(const Section& section, Axis axis) {
  const Dimensions& size = section.dimensions;
  return {std::max((axis == Axis::y ? size.h : size.b) - (is_box(section) ? 2 : 3) * size.t, 0.0), size.t};
}

/// Table B4.1, note a.
inline double k_c(const Section& section) { return std::clamp(4 / std::sqrt(slenderness(web(section))), 0.35, 0.76); }

/// sqrt(E / Fy), the scale of every limit.
inline double limit_scale(const Steel& steel) { return std::sqrt(steel.E / steel.fy); }

/// D / t in units of E / Fy. The rules for round tubes end at 0.45.
inline double tube_slenderness(const Steel& steel, Calculation& calc) {
  const double scaled = steel.section->dimensions.d / steel.section->dimensions.t * steel.fy / steel.E;
  if (scaled >= 0.45) {
    calc.not_checked("local buckling of a round tube with D/t above 0.45 E/Fy: AISC 360 has no rule; thicken the wall");
  }
  return scaled;
}

}  // namespace pcrit::aisc
