#pragma once

#include "buckling/rigging.h"

namespace pcrit {

/// On a rigged jib such a load needs a LoadedJib. Any other goes with the k of the rigging alone.
bool is_more_than_a_hook(const Load& load);

/// The luffing rope's force, as what tautens it less what slackens it.
struct RopeBalance {
  double tautens = 0, slackens = 0;
};

/// A rigged jib at one angle under one load, as a guyed member under plain forces.
class LoadedJib {
 public:
  /// A weight or a span load in the luffing plane is BadInput unless only the foot and the ropes hold the jib there.
  LoadedJib(const Member& rigged, const Load& load);

  /// With a guy's k in place of the rigging.
  [[nodiscard]] const Member& member() const { return member_; }
  /// With its hook, side load and weight as forces, the ropes' pull on the jib among them.
  [[nodiscard]] const Load& load() const { return load_; }

  /// Under the whole load, and a short one's peak.
  [[nodiscard]] RopeForces ropes() const;
  /// How far the jib's vibration takes the ropes' share of its span loads beyond the history.
  struct Swing {
    double at_corners;  ///< As a share of the load.
    double after_end;   ///< As a share of the history's last.
  };
  /// Where it is nearest to slack, in a short load.
  [[nodiscard]] RopeBalance balance(Swing swing = {}) const;
  /// The member where the part that is not held is scaled until the tip has this force.
  [[nodiscard]] Member under_tip_force(double N) const;

 private:
  struct Part {
    RopeForces of_hook{}, of_jib{};
    double tip_force = 0;

    [[nodiscard]] double spring() const { return of_hook.spring + of_jib.spring; }
  };

  Part write_out(const Rigging& rigging, Axis sideways, Load& load) const;
  [[nodiscard]] double k_at(double share) const;
  [[nodiscard]] Member with_k(double k) const;

  Member member_;
  Load load_;
  PerAxis<bool> is_guyed_{};
  Part held_{}, rest_{};
  double least_ = 1, peak_ = 1;  ///< The shares of a short load.
};

}  // namespace pcrit
