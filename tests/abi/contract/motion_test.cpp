#include <cmath>
#include <limits>

#include "spoil.h"

using namespace pcrit::test;

BOOST_AUTO_TEST_SUITE(frame_motion)

BOOST_AUTO_TEST_CASE(a_short_load_that_cannot_be_is_refused) {
  const auto both = [](Scene& s) { s.assessment.short_load = &s.short_load; };
  const char* calls = "transient|assess_frame";
  REFUSED(calls, both(s), s.short_load.history = nullptr);
  REFUSED(calls, both(s), s.short_load.history_count = 1);
  REFUSED(calls, both(s), s.short_load.history_count = 0xFFFFFFFF);
  REFUSED(calls, both(s), s.pulse[1].at = 0);
  REFUSED(calls, both(s), s.pulse[1].value = 0);
  REFUSED(calls, both(s), s.short_load.duration = 0.01);
  REFUSED(calls, both(s), s.actions[0].held = s.actions[1].held = 1);
  REFUSED(calls, both(s), s.material.grade = nullptr, s.material.G = 81e9, s.material.density = 0);
  for (const double bad : {-1.0, std::numeric_limits<double>::quiet_NaN(), HUGE_VAL}) {
    REFUSED(calls, both(s), s.masses[1] = bad);
    REFUSED(calls, both(s), s.short_load.damping = bad);
    REFUSED(calls, both(s), s.short_load.duration = bad);
  }
  REFUSED("assess", both(s));
  REFUSED("assess|assess_frame", s.assessment.frame_motion = "none such");
}

BOOST_AUTO_TEST_CASE(a_case_without_room_or_parts_is_refused) {
  const char* call = "transient";
  REFUSED(call, s.motion_case.short_load = nullptr);
  REFUSED(call, s.motion_case.frame = nullptr);
  REFUSED(call, s.groups[0] = 2);
  REFUSED(call, s.frame_motion.motions = nullptr);
  REFUSED(call, s.frame_motion.periods = nullptr);
  REFUSED(call, s.frame_motion.motion_count = 1);
  REFUSED(call, s.frame_motion.bar_points = 1);
  HARMLESS(call, s.motion_case.groups = nullptr, s.motion_case.stiffness = 1);
}

BOOST_AUTO_TEST_SUITE_END()
