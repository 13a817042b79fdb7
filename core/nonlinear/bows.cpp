#include <queue>
#include <tuple>

#include "nonlinear/imperfections.h"
#include "sections/axes.h"

namespace pcrit::nonlinear {
namespace {

bool takes_bow(const Stressed& frame, std::size_t index) {
  const Chord& chord = frame.chords.all[index];
  const bool is_pinned = frame.chords.is_hinged(chord, 0) && frame.chords.is_hinged(chord, 1);
  return frame.forces[index].counts && (!is_pinned || frame.bows_pinned || chord.bars.bars.size() > 1) &&
         !is_skew(frame.chords.layout.frame.bars[chord.bar(0)].segments);
}

/// Goes out from the most compressed chord through the rigid joints, and bends each to turn them as they turn already.
class Bows {
 public:
  Bows(const Stressed& frame, bool is_first)
      : frame_(frame), chords_(frame.chords), at_node_(chords_.layout.frame.nodes.size()), turns_(at_node_.size()) {
    for (std::size_t index = 0; index < chords_.all.size(); ++index) {
      const Chord& chord = chords_.all[index];
      if (is_first_axis(frame, chord) != is_first) {
        continue;
      }
      for (const std::size_t end : {0U, 1U}) {
        if (!chords_.is_hinged(chord, end)) {
          at_node_[chord.node(end)].push_back(index);
        }
      }
      if (takes_bow(frame, index)) {
        waiting_.emplace(false, use_of(index), index);
      }
    }
  }

  /// Empty where no chord bows.
  Imperfection shape() {
    Imperfection shape = waiting_.empty() ? Imperfection{} : frame_.perfect();
    for (std::vector<bool> is_done(chords_.all.size()); !waiting_.empty();) {
      const std::size_t index = std::get<2>(waiting_.top());
      waiting_.pop();
      if (is_done[index]) {
        continue;
      }
      is_done[index] = true;
      const Chord& chord = chords_.all[index];
      const double bow = bend(index) * frame_.bows[chord.bar(0)][chord.axis].over(chord.length());
      if (takes_bow(frame_, index)) {
        add_bow(chord, frames::times(bow, chord.across()), shape);
      }
    }
    return shape;
  }

 private:
  [[nodiscard]] double use_of(std::size_t index) const {
    const ChordForce& force = frame_.forces[index];
    return force.pinned_force > 0 ? force.largest / force.pinned_force : 0;
  }

  /// Returns its sense.
  double bend(std::size_t index) {
    const Chord& chord = chords_.all[index];
    const Vector3 slope = chord.bars.axes.slope(chord.axis);
    const std::array<double, 2> turn{chords_.is_hinged(chord, 0) ? 0.0 : 1.0, chords_.is_hinged(chord, 1) ? 0.0 : -1.0};
    const double agreement =
        turn[0] * frames::inner(turns_[chord.node(0)], slope) + turn[1] * frames::inner(turns_[chord.node(1)], slope);
    const double sense = agreement < 0 ? -1 : 1;
    for (const std::size_t end : {0U, 1U}) {
      frames::add_multiple(turns_[chord.node(end)], sense * turn.at(end) * (use_of(index) + 1e-3), slope);
      for (const std::size_t next : turn.at(end) != 0 ? at_node_[chord.node(end)] : std::span<std::size_t>()) {
        waiting_.emplace(true, use_of(next), next);
      }
    }
    return sense;
  }

  const Stressed& frame_;
  const Chords& chords_;
  std::vector<std::vector<std::size_t>> at_node_;  ///< The chords that are rigidly joined there.
  std::vector<Vector3> turns_;
  /// Those beside a chord that is bent come first, and then the most used.
  std::priority_queue<std::tuple<bool, double, std::size_t>> waiting_;
};

}  // namespace

std::vector<Imperfection> bows_of(const Stressed& frame) {
  std::vector<Imperfection> patterns;
  for (const bool is_first : {true, false}) {
    if (Imperfection shape = Bows(frame, is_first).shape(); !shape.bars.empty()) {
      patterns.push_back(std::move(shape));
    }
  }
  return patterns;
}

}  // namespace pcrit::nonlinear
