#include "frames/bar_stiffness.h"

#include "buckling/bending.h"
#include "frames/elements.h"
#include "frames/stretching.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {

BarStiffness bar_stiffness(std::span<const Segment> segments, const AxialLoad& load) {
  using namespace frames;
  for (std::size_t index = 0; index < segments.size(); ++index) {
    if (!(segments[index].material.E > 0 && segments[index].section.properties.A > 0)) {
      throw BadInput(concat("segments/", index),
                     "a stiffness matrix needs a material and an area, for its axial terms");
    }
  }
  BarStiffness result;
  const auto add_spring = [&result](std::size_t direction, double stiffness) {
    result.matrix[direction][direction] = result.matrix[6 + direction][6 + direction] = stiffness;
    result.matrix[direction][6 + direction] = result.matrix[6 + direction][direction] = -stiffness;
  };
  add_spring(0, axial_stiffness(segments).stiffness);
  add_spring(3, torsional_stiffness(segments));
  result.has_torsion = result.matrix[3][3] > 0;

  const BarAxes local{length_of(segments), unit_vector(0), unit_vector(1), unit_vector(2)};
  for (const Axis axis : both_axes) {
    const EndStiffness bending = end_stiffness(segments, axis, load);
    const std::array<NodePair, 4> ends = bending_ends(local, axis);
    result.clamped_modes += bending.clamped_modes;
    for (std::size_t entry = 0; entry < 16; ++entry) {
      for (std::size_t row = 0; row < 12; ++row) {
        add_multiple(result.matrix[row], ends[entry / 4][row] * bending.matrix[entry / 4][entry % 4], ends[entry % 4]);
      }
    }
  }
  return result;
}

}  // namespace pcrit
