#include <array>

#include "assessment/methods.h"
#include "marshal/guard.h"
#include "marshal/motion_from_abi.h"
#include "motion/follow.h"
#include "providers/built_in.h"

namespace pcrit {
namespace {

pcrit_status solve_motion(void* /*context*/, const pcrit_motion_case* input, pcrit_frame_motion* result,
                          pcrit_message* message) {
  return guarded(message, [&] {
    const OwnMotionCase own(input, result);
    const FrameMotions motions = follow_motion(own.frame, own.load, own.request);
    write_motions(motions, result);
    return done(message, "", motions.caution);
  });
}

constexpr pcrit_frame_motion_table transient_table{sizeof(pcrit_frame_motion_table), solve_motion};

constexpr std::array transient_providers{
    pcrit_provider{sizeof(pcrit_provider), PCRIT_KIND_FRAME_MOTION, own_motion_id,
                   "The motion of plane and space frames with imperfections under a short load",
                   "Beam-columns with their mass; the generalised-alpha method of Chung and Hulbert (1993)",
                   &transient_table, nullptr}};

}  // namespace

std::span<const pcrit_provider> frame_motion_providers() { return transient_providers; }

}  // namespace pcrit
