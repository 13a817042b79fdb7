#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "frames/structure.h"
#include "nonlinear/chords.h"

// Where a frame's imperfections lie. A code gives their sizes.

namespace pcrit::nonlinear {

/// A bar's equivalent bow about one axis, as it grows with the length that buckles.
struct BowLaw {
  double slope = 0;   ///< At the ends of a long sine.
  double relief = 0;  ///< What a stocky member's bow has less, though it stays above L / 1000.

  [[nodiscard]] double over(double length) const;
  /// For what it softens a strut along its axis. Beyond a slenderness of 1.2 a strut no longer yields before it
  /// buckles, so the bow that stands for yielding stops growing.
  [[nodiscard]] double softening_over(double length) const;
};

/// A loaded frame, as the imperfections see it.
struct Stressed {
  const Chords& chords;
  std::span<const ChordForce> forces;
  std::span<const double> link_forces;
  std::span<const PerAxis<BowLaw>> bows;  ///< For each bar.
  double sway;                            ///< The angle of the whole frame.
  double local_angle;                     ///< That of a chord which leans on its own.
  std::span<const Vector3> directions;    ///< Of the sway.

  bool bows_pinned = false;  ///< Chords between two pins bow too, where their checks do not hold that bow.

  [[nodiscard]] Imperfection perfect() const;
};

struct NamedImperfection {
  std::string name{};
  Imperfection shape{};
};

/// "+x", or the vector where it is no global direction.
std::string direction_name(const Vector3& direction);

/// The whole frame tilts from a global axis, by default its vertical. None if that bends or pushes nothing.
void add_sway(const Stressed& frame, const Vector3& direction, std::vector<NamedImperfection>& all,
              std::optional<std::size_t> axis = {});

/// What loads the bracing of chords that go on from each other: they lean against each other in turn (EN 1993-1-1
/// 5.3.2(5)), and a line of them that does not stand up bows by L / 500 (5.3.3(1)).
/// Returns which chords are in such a line.
std::vector<bool> add_kinks(const Stressed& frame, std::vector<NamedImperfection>& all);

struct JointFactors {
  double lowest = rigid;    ///< Infinite if it is too high to matter.
  double complete = rigid;  ///< No mode that matters is left out below it.
};

/// The lowest modes that move joints, but for those that a sway covers.
JointFactors add_joint_modes(const Stressed& frame, const frames::Structure& structure, bool has_sway_in_load,
                             std::vector<NamedImperfection>& all);

/// Every compressed chord that a joint restrains bows between its ends, about one axis at a time. The bows that meet
/// at a joint turn it the same way.
std::vector<Imperfection> bows_of(const Stressed& frame);

/// As it is given and reversed. `what` is followed by the node and the way that it is off its place.
void add_both_senses(const Stressed& frame, const std::string& what, std::size_t node, const Vector3& offset,
                     Imperfection shape, std::vector<NamedImperfection>& all);

/// Of a chord's two axes in space, whether this is the one that is tried first: that of its bending along the first
/// direction, or for a chord that lies along it, of its upright bending.
bool is_first_axis(const Stressed& frame, const Chord& chord);

}  // namespace pcrit::nonlinear
