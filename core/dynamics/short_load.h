#pragma once

#include "dynamics/pulse.h"

namespace pcrit {

/// A short load as its motion needs it. Both parts hold the forces of their span loads.
struct StrutLoad {
  Pulse pulse{};
  Load held{};
  Load rising{};        ///< At the peak.
  double duration = 0;  ///< Zero for as long as it takes.

  [[nodiscard]] bool bends(Axis axis) const { return is_bent_about(held, axis) || is_bent_about(rising, axis); }
  /// Only a force along the member, on nothing that is held.
  [[nodiscard]] bool is_plain() const { return held.axial == AxialLoad{} && !bends(Axis::y) && !bends(Axis::z); }
};

/// The load must be written out. BadInput for times that do not rise, or a duration that ends before the peak.
StrutLoad strut_load_of(const Member& member, const Load& load);

/// It can move the member sideways: it compresses or bends it, or changes the force in one that stands so.
bool moves_sideways(const StrutLoad& load, double length);

/// It has something that a method for a force along a bare, unloaded strut would overlook.
bool needs_standing_state(const Member& member, const Load& load);

/// The part of the pulse before this time.
Pulse cut_at(Pulse pulse, double time);

}  // namespace pcrit
