#pragma once

#include "dynamics/pulse.h"

namespace pcrit {

/// How the force in a member departs from its load's history, as shares of the largest force of the peak held still.
struct AxialRinging {
  double departure = 0;    ///< The most, at any place and time.
  double reach = 1;        ///< The largest force of either sign.
  double period = 0;       ///< Of the lowest axial vibration, roughly.
  bool is_sudden = false;  ///< The force rises too fast to be taken as acting at once.
  double overshoot = 0;    ///< By how much `reach` exceeds the history's own.
};

struct Vibration {
  double travel = 0;  ///< The time that its wave takes along a rod; 1 / omega for a mass on a spring.
  double omega = 0, damping = 0;
};

/// The most by which a vibration takes a force beyond its history while that lasts, as a share of its peak.
double waves_of_corners(const Pulse& pulse, const Vibration& vibration);

/// Why the force cannot be taken as acting on the member and its masses at once; empty where it can.
std::string why_too_sudden(const Pulse& pulse, const Member& member);

/// Of the undamped wave in a member that is held at its base.
AxialRinging axial_ringing(const Member& member, const AxialLoad& peak, const Pulse& pulse);

}  // namespace pcrit
