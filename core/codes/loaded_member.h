#pragma once

#include <numbers>
#include <span>

#include "codes/design.h"
#include "codes/surroundings.h"
#include "model/load.h"
#include "model/member.h"
#include "model/spatial_buckling.h"

namespace pcrit {

/// The first-order bending about one axis. It is all zero where there is none worth checking.
struct Bending {
  std::span<const Point> diagram{};
  double eccentric = 0;      ///< N e, the same all along, in the sense that adds to the diagram's peak.
  double peak = 0;           ///< The largest moment in size, with N e.
  double shear = 0;          ///< The largest: stated, or the diagram's slope.
  double slope = 0;          ///< The diagram's steepest.
  double added = 0;          ///< The part of `eccentric` that the code's own rules add.
  bool is_reversed = false;  ///< The diagram is the load's with the other sign.
};

/// The length that twists together with a member, and how it is solved.
struct TwistSetting {
  const TwistSolver& solver;
  const Member& span;               ///< With its restraints. Without a frame, the member itself.
  const Load* span_load = nullptr;  ///< Null where the span is no longer than the member.
  MomentShares shares{};            ///< As in Surroundings, like what follows.
  std::array<bool, 2> in_doubt{};
  bool is_of_frame = false;  ///< Its supports say where the twist is held, whatever the member's K.
};

/// What a trial takes for the facts that the input leaves open.
struct Guesses {
  bool loads_at_worst = false, ends_twist = false;
  Level braces = Level::unstated;
};

/// What the rules of a code work on.
struct LoadedMember {
  const Member& member;
  const Load& load;
  const Design& design;
  PerAxis<double> alpha_cr{};  ///< Zero where flexural buckling is not to be checked.
  double length = 0;
  double compression = 0, tension = 0, torque = 0;  ///< The largest of each.
  PerAxis<Bending> bending{};
  PerAxis<double> taper_excess{};       ///< Of a tapering lattice, for which alpha_cr has been lowered.
  const TwistSetting* twist = nullptr;  ///< Null only where no rule on twist is asked.
  Guesses guesses{};
};

/// Moments, shears and torques below a ten-thousandth of the smallest section's capacity are left out.
LoadedMember load_member(const Member& member, const Load& load, PerAxis<double> alpha_cr, const Design& design,
                         double least_fy);

/// The same forces and critical loads, for a trial of another member or design.
inline LoadedMember recast(const LoadedMember& loaded, const Member& member, const Design& design) {
  return {member,         loaded.load,   design,         loaded.alpha_cr,     loaded.length, loaded.compression,
          loaded.tension, loaded.torque, loaded.bending, loaded.taper_excess, loaded.twist,  loaded.guesses};
}

inline bool is_bent(const LoadedMember& loaded) { return loaded.bending.y.peak > 0 || loaded.bending.z.peak > 0; }

/// The internal forces at one section. V is the size of the shear that goes with each moment.
struct Forces {
  double N = 0;
  PerAxis<double> M{}, V{};
};

double moment_at(const Bending& bending, double x, Side side = Side::above);
double slope_at(const Bending& bending, double x, Side side);
Forces forces_at(const LoadedMember& loaded, double x, Side side);

/// The largest compression with the largest moments, as the member checks combine them.
inline Forces peak_forces(const LoadedMember& loaded) {
  return {loaded.compression, {loaded.bending.y.peak, loaded.bending.z.peak}};
}

/// 1 / (1 - 1 / alpha_cr), and 1000 near and beyond the critical load, so that results stay finite.
double amplification(double alpha_cr);

/// The secant formula's growth of a uniform moment is at most this many times that of a sine.
inline constexpr double uniform_moment_growth = 4 / std::numbers::pi;

/// AISC's alpha: second-order effects under ASD are those of 1.6 times the load.
inline double stability_factor(const Design& design) { return design.code == Code::aisc_asd ? 1.6 : 1; }

}  // namespace pcrit
