#pragma once

#include <string_view>

#include "model/section.h"

namespace pcrit {

// Laced and battened sections. `spacing` is h, between the chords' centroids, for the axis in question.

/// Lacing or battens carry the shear of bending about this axis: y with two chords, both with four.
inline bool is_laced_about(const Section& section, Axis axis) {
  return section.shape == Shape::built_up && (axis == Axis::y || section.lattice->chords == 4);
}

inline bool is_crossed(Lacing lacing) { return lacing == Lacing::x || lacing == Lacing::x_struts; }

inline constexpr auto lacing_words = std::to_array<std::string_view>({"X", "X+struts", "N", "V", "K"});
/// As the input spells it, or "battens".
inline std::string_view name_of(Lacing lacing) {
  return lacing == Lacing::battens ? "battens" : lacing_words.at(static_cast<std::size_t>(lacing) - 1);
}

/// Between the nodes of one chord: a panel, or two under V lacing.
double node_spacing(const Lattice& lattice);

/// The chord's own axis that it buckles about between nodes: z with two chords, the weaker one with four or for an
/// angle.
Axis chord_axis(const Lattice& lattice);
inline double chord_inertia(const Lattice& lattice) { return lattice.chord.properties.I[chord_axis(lattice)]; }

/// From node to node; a K's diagonal ends at the middle of the strut.
double diagonal_length(const Lattice& lattice, double spacing);

/// The volume of the diagonals, struts or battens of one axis for each metre of the member.
double lacing_area(const Lattice& lattice, double spacing);

/// The force in one diagonal for a unit shear in the member.
double diagonal_force(const Lattice& lattice, double spacing);
/// The force in one strut for a unit shear in the member; none in X lacing.
double strut_force(const Lattice& lattice);

/// S / E by mechanics, of all planes together. A batten bends about its own y.
double shear_stiffness_over_E(const Lattice& lattice, double spacing);

/// The two parts of E / S with battens: of the chords in double curvature, and of the battens for each metre of
/// spacing.
double chord_racking(const Lattice& lattice);
double batten_racking(const Lattice& lattice);

/// The spacing below which battens are so stiff that S stays at its limit, the chords' Euler load over one panel.
double spacing_at_batten_limit(const Lattice& lattice);

/// A and I of the chords as points. W refers to the chords' centroids. It and Iw are those of a box or a ladder.
Properties built_up_properties(const Lattice& lattice, PerAxis<double> spacing);

/// The part of `completed` for a built-up section.
void complete_built_up(Section& section);

}  // namespace pcrit
