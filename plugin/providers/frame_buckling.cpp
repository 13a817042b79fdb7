#include <algorithm>
#include <array>

#include "deflection/acting_load.h"
#include "frames/bar_stiffness.h"
#include "frames/buckle.h"
#include "marshal/frame_from_abi.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/sized.h"
#include "model/errors.h"
#include "providers/built_in.h"

namespace pcrit {
namespace {

pcrit_status solve_frame(void* /*context*/, const pcrit_frame* frame, const pcrit_frame_load* load,
                         pcrit_frame_buckling* result, pcrit_message* message) {
  return guarded(message, [&] {
    const Frame own = frame_from(frame);
    const FrameLoad actions = frame_load_from(load);
    FrameBuckling buckling = buckle_frame(own, actions, request_from(result, own));
    if (!buckling.outside_range.empty() && !buckling.caution.empty()) {
      buckling.outside_range += ". " + buckling.caution;
    }
    write_frame_buckling(buckling, own, result);
    return done(message, buckling.outside_range, buckling.caution);
  });
}

pcrit_status solve_bar_stiffness(void* /*context*/, const pcrit_member* member, const pcrit_load* load,
                                 pcrit_bar_stiffness* result, pcrit_message* message) {
  return guarded(message, [&] {
    const Member bar = member_from(member);
    if (bar.supports.y || bar.supports.z) {
      throw BadInput("supports", "a stiffness matrix is that of the member alone; leave its supports out");
    }
    const AxialLoad axial = acting_together(bar, written_out(bar, load_from(load, bar))).axial;
    pcrit_bar_stiffness own = read_known(result, "result");
    const BarStiffness stiffness = bar_stiffness(bar.segments, axial);
    own.clamped_modes = static_cast<std::uint32_t>(stiffness.clamped_modes);
    for (std::size_t row = 0; row < stiffness.matrix.size(); ++row) {
      require_finite_results(stiffness.matrix[row]);
      std::copy(stiffness.matrix[row].begin(), stiffness.matrix[row].end(), own.matrix[row]);
    }
    write_sized(result, own);
    return done(message, "", stiffness.has_torsion ? "" : "without G and It, the torsional stiffness is zero");
  });
}

constexpr pcrit_frame_buckling_table lanczos_table{sizeof(pcrit_frame_buckling_table), solve_frame, solve_bar_stiffness,
                                                   PCRIT_COVERS_PLACED_LOADS | PCRIT_COVERS_TENSION_ONLY};

constexpr std::array frame_providers{
    pcrit_provider{sizeof(pcrit_provider), PCRIT_KIND_FRAME_BUCKLING, "lanczos",
                   "Plane and space frames by enriched elements, with a count of the roots",
                   "Lanczos's method, through Spectra; Sylvester's law of inertia", &lanczos_table, nullptr}};

}  // namespace

std::span<const pcrit_provider> frame_buckling_providers() { return frame_providers; }

}  // namespace pcrit
