// A case's forces and lengths as a member's check takes them.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "assessment/force_cases.h"
#include "sections/rigidity.h"

namespace pcrit {

/// At the nodes within a chord, takes out the moment of its compression on its deflection from the line between its
/// ends.
void ForceCases::remove_growth_at_nodes(std::vector<BarResult>& pieces) const {
  for (const nonlinear::Chord& chord : input_.frame.parts().chords.all) {
    const std::vector<frames::Placed>& bars = chord.bars.bars;
    if (bars.size() == 1) {
      continue;
    }
    const auto sense_of = [&](const frames::Placed& own) { return own.sense[other(chord.axis)]; };
    const auto rise_of = [&](const frames::Placed& own) {
      return (own.is_reversed ? -1 : 1) * sense_of(own) * pieces[own.bar].tilt[chord.axis] * own.length;
    };
    double slope = 0;
    for (const frames::Placed& own : bars) {
      slope += rise_of(own) / chord.length();
    }
    std::vector<double> sums{0};
    std::vector<double> deflections{0};
    std::vector<double> compressions;
    for (const frames::Placed& own : bars) {
      const double N = frames::compression_along(spans_[own.bar], own.length, pieces[own.bar].forces).mean();
      sums.push_back(sums.back() + N * (rise_of(own) - slope * own.length));
      deflections.push_back(deflections.back() + rise_of(own) - slope * own.length);
      compressions.push_back(N);
    }
    for (std::size_t k = 0; k < bars.size(); ++k) {
      EndForces& forces = pieces[bars[k].bar].forces;
      for (const std::size_t end : {k, k + 1}) {
        // A bar's check puts back only what its own force gives, so a light one keeps a heavy neighbour's part.
        const double own = 1.25 * std::abs(compressions[k] * deflections[end]);
        const double growth =
            std::clamp(sums[end] - chord.bars.place_of(end) / chord.length() * sums.back(), -own, own);
        ((end == k) != bars[k].is_reversed ? forces.from : forces.to).moment[chord.axis] += sense_of(bars[k]) * growth;
      }
    }
  }
}

void ForceCases::set_lengths(std::span<const BarResult> pieces, std::vector<BarResult>& bars) const {
  const SolverFrame::Parts& parts = input_.frame.parts();
  std::vector<double> of_chords(parts.chords.all.size());
  std::vector<double> of_bars(bars.size());
  for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
    const double N =
        frames::compression_along(spans_[piece], parts.structure.layout.axes[piece].length, pieces[piece].forces)
            .largest() /
        level_;
    for (const Axis axis : both_axes) {
      if (frames::covers(parts.given.frame, axis)) {
        double& own = of_chords[parts.chords.of_bar[piece][axis]];
        own = std::max(own, N);
      }
    }
    if (const std::optional<std::size_t> owner = parts.owners[piece]) {
      of_bars[*owner] = std::max(of_bars[*owner], N);
    }
  }
  std::vector<PerAxis<double>> factors(bars.size(), {rigid, rigid});
  for (std::size_t index = 0; index < of_chords.size(); ++index) {
    const nonlinear::Chord& chord = parts.chords.all[index];
    for (const frames::Placed& placed : of_chords[index] > 0 ? chord.bars.bars : std::span<const frames::Placed>()) {
      if (const std::optional<std::size_t> owner = parts.owners[placed.bar]) {
        double& own = factors[*owner][chord.axis];
        own = std::min({own, placed_.pinned_forces[index] / of_chords[index], level_ * placed_.highest_factors[index]});
      }
    }
  }
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    for (const Axis axis : both_axes) {
      bars[bar].lengths[axis] =
          of_bars[bar] > 0 ? length_for_check(bar, axis, factors[bar][axis] * of_bars[bar]) : std::nullopt;
    }
  }
}

/// `N_cr` is its critical force from joint to joint.
std::optional<FrameLength> ForceCases::length_for_check(std::size_t bar, Axis axis, double N_cr) const {
  const BarResult& found = input_.found[bar];
  std::optional<FrameLength> length = found.lengths[axis];
  // Without imperfections only the frame's own length allows for sway, so one that is missing must show.
  const bool is_allowed = input_.choice.kind != ImperfectionChoice::Kind::none ||
                          (!length && std::max(found.forces.from.N, found.forces.to.N) <= 0);
  if (is_allowed && is_positive(N_cr) && (!length || N_cr > 0.99 * length->N_cr)) {
    const std::vector<Segment>& segments = input_.frame.tied.given().bars[bar].segments;
    const double L_cr = std::numbers::pi * std::sqrt(largest_rigidity(segments, axis) / N_cr);
    return FrameLength{LengthBasis::pinned, L_cr / length_of(segments), L_cr / length_of(segments), N_cr, L_cr};
  }
  if (length) {
    length->sways = false;
  }
  return length;
}

std::vector<BarResult> ForceCases::between_joints(std::size_t index) const {
  std::vector<BarResult> pieces;
  pieces.reserve(spans_.size());
  for (std::size_t piece = 0; piece < spans_.size(); ++piece) {
    pieces.push_back(of_piece(index, piece, false));
  }
  remove_growth_at_nodes(pieces);
  std::vector<BarResult> bars = input_.frame.tied.whole(pieces, load_);
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    bars[bar] = as_given(std::move(bars[bar]), bar);
  }
  set_lengths(pieces, bars);
  return bars;
}

}  // namespace pcrit
