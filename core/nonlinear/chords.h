#pragma once

#include <vector>

#include "frames/bracing.h"
#include "frames/joined_bars.h"
#include "frames/span_loading.h"
#include "model/frame_response.h"

namespace pcrit::nonlinear {

/// The bars in line from one joint to the next, for their bending about one axis. A node that nothing holds in that
/// plane is no joint, so splitting a member changes no chord.
struct Chord {
  frames::JoinedBars bars;
  Axis axis;

  [[nodiscard]] double length() const { return bars.axes.length; }
  [[nodiscard]] const Vector3& across() const { return bars.axes.deflection(axis); }
  [[nodiscard]] std::size_t node(std::size_t end) const { return end == 0 ? bars.nodes.front() : bars.nodes.back(); }
  [[nodiscard]] std::size_t bar(std::size_t end) const { return (end == 0 ? bars.bars.front() : bars.bars.back()).bar; }
};

/// For every axis that the frame covers. The layout must outlive it.
struct Chords {
  explicit Chords(const frames::Layout& of_frame);

  /// Its end takes no moment.
  [[nodiscard]] bool is_hinged(const Chord& chord, std::size_t end) const;

  const frames::Layout& layout;
  frames::Bracing bracing;
  std::vector<Chord> all;
  std::vector<PerAxis<std::size_t>> of_bar;
};

/// A chord under one load, to first order.
struct ChordForce {
  double largest = 0, mean = 0;  ///< Of its compression.
  double strain = 0;             ///< The largest of its compression.
  bool counts = false;           ///< Its compression is enough for its imperfections to matter.
  /// The largest compression at which it buckles between two pins; zero without an I.
  double pinned_force = 0;
};

std::vector<ChordForce> chord_forces(const Chords& chords, std::span<const frames::Compression> bars);

/// Moves the chord's last node against its first, and keeps it straight.
void add_lean(const Chord& chord, const Vector3& lean, Imperfection& imperfection);
/// A parabola between its two ends.
void add_bow(const Chord& chord, const Vector3& bow, Imperfection& imperfection);

}  // namespace pcrit::nonlinear
