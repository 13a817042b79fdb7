#pragma once

#include <array>
#include <memory>

#include "buckling/exact.h"
#include "sections/properties.h"
#include "support/builders.h"

namespace pcrit::test {

inline constexpr std::array all_lacings{Lacing::x, Lacing::x_struts, Lacing::n, Lacing::v, Lacing::k, Lacing::battens};

/// Two planes, with just the parts that the lacing needs.
inline Lattice lattice_of(Lacing lacing, double panel = 0.8) {
  Lattice lattice{.lacing = lacing, .panel = panel, .chord = {.properties = {.A = 0.004, .I = {3e-5, 2e-6}}}};
  if (lacing == Lacing::battens) {
    lattice.batten = by_properties(0.0015, 3e-6);
  } else {
    lattice.diagonal = by_properties(3e-4, 3e-8);
  }
  if (lacing == Lacing::x_struts || lacing == Lacing::n || lacing == Lacing::k) {
    lattice.strut = by_properties(2e-4, 2e-8);
  }
  return lattice;
}

inline Section built_up(const Lattice& lattice, PerAxis<double> spacing) {
  return completed(
      Section{.shape = Shape::built_up, .spacing = spacing, .lattice = std::make_shared<Lattice>(lattice)});
}

inline Segment laced_segment(const Lattice& lattice, double length, PerAxis<double> start, PerAxis<double> end) {
  return {
      .length = length, .material = steel, .section = built_up(lattice, start), .section_end = built_up(lattice, end)};
}

inline Segment laced_segment(const Lattice& lattice, double length, double spacing = 1) {
  return {.length = length, .material = steel, .section = built_up(lattice, {spacing, 0})};
}

/// Under a unit force, so that a factor is a load.
inline Column unit_column(const Segment& segment, const Supports& supports, Axis axis = Axis::y) {
  return {{&segment, 1}, axis, segment.length, supports, {.N = 1}};
}

inline Supports both_pinned() { return {.base = pinned_end, .top = pinned_end}; }

}  // namespace pcrit::test
