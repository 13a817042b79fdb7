#include "codes/surroundings.h"

#include "sections/along.h"

namespace pcrit {

void complete_design(Design& design, const Surroundings& frame, const Member& member, const Load& load) {
  const Supports* stated = !frame.holds.z && member.supports.z ? &*member.supports.z : nullptr;
  // A K of the user's own may lack the lacing's shear.
  design.K_includes_shear =
      design.K_includes_shear.value_or(stated == nullptr || !stated->K || !has_lacing(member.segments, Axis::z));
  for (const Axis axis : both_axes) {
    if (frame.holds[axis]) {
      design.sways[axis] = design.sways[axis].value_or(frame.sways[axis]);
      design.free_end[axis] = frame.has_free_end && frame.sways[axis];
    }
    // A piece's own diagram says nothing of the span's.
    if (frame.continues[axis] && !load.moment[axis].empty() && design.Cm[axis] == 0) {
      design.Cm[axis] = frame.moment_factor[axis];
    }
  }
  design.second_order_moments = design.second_order_moments || frame.is_grown;
  if (frame.holds_bows) {
    design.ltb_restrained = design.torsion_restrained = true;
    design.M_cr = design.N_cr_T = 0;
  }
  design.is_chord = frame.in_line[0] || frame.in_line[1];
}

}  // namespace pcrit
