#include "nonlinear/chords.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/exact.h"
#include "frames/matrix.h"
#include "sections/along.h"
#include "sections/rigidity.h"

namespace pcrit::nonlinear {
namespace {

bool takes_no_moment(const Bar& bar, std::size_t node, Axis axis) {
  return bar.axial_only || frames::released_at(bar, node)[axis == Axis::y ? 4 : 5];
}

double pinned_force_of(const Frame& frame, const Chord& chord, std::span<const frames::Compression> forces,
                       bool counts) {
  const std::vector<frames::Placed>& bars = chord.bars.bars;
  const auto has_rigidity = [&](const frames::Placed& own) {
    return frames::has_rigidity(frame.bars[own.bar], chord.axis);
  };
  if (!std::ranges::all_of(bars, has_rigidity)) {
    return 0;
  }
  const std::vector<Segment> joined = bars.size() > 1 ? chord.bars.segments(frame) : std::vector<Segment>();
  const std::vector<Segment>& segments = bars.size() > 1 ? joined : frame.bars[bars.front().bar].segments;
  Column column{segments, chord.axis, length_of(segments), {pinned_end, pinned_end}};
  column.load = counts
                    ? chord.bars.axial([&](const frames::Placed& own) { return forces[own.bar].as_load(own.length); })
                    : AxialLoad{.N = 1};
  if (is_uniform(column.load) && is_prismatic(segments) && !RigidityLaw(segments.front(), chord.axis).has_shear()) {
    return square(std::numbers::pi / column.length) * largest_rigidity(segments, chord.axis);
  }
  const std::vector<double> factors = critical_factors(column, 1).alpha_cr;
  return factors.empty() ? 0 : factors.front() * force_range(column.load, column.length).compression;
}

}  // namespace

Chords::Chords(const frames::Layout& of_frame) : layout(of_frame), bracing(of_frame), of_bar(of_frame.axes.size()) {
  const Frame& frame = layout.frame;
  for (const Axis axis : both_axes) {
    if (!frames::covers(frame, axis)) {
      continue;
    }
    const auto passes = [&](std::size_t bar, std::size_t node) {
      const Directions released = frames::released_at(frame.bars[bar], node);
      return !takes_no_moment(frame.bars[bar], node, axis) && !released[0] && !released[axis == Axis::y ? 2 : 1] &&
             !bracing.resists_across(bar, node, axis);
    };
    const auto onward = [&](std::size_t bar, std::size_t node) {
      const std::optional<std::size_t> next = bracing.continuation(bar, node);
      const bool goes_on = next && bracing.continuation(*next, node) == bar && passes(bar, node) &&
                           passes(*next, node) &&
                           std::abs(frames::inner(layout.axes[bar].x, layout.axes[*next].x)) > frames::cosine_in_line &&
                           frames::can_join(layout, bar, *next);
      return goes_on ? next : std::nullopt;
    };
    for (const frames::Run& run : frames::trace_runs(layout, onward)) {
      for (const std::size_t bar : run.bars) {
        of_bar[bar][axis] = all.size();
      }
      all.push_back({frames::JoinedBars(layout, run), axis});
    }
  }
}

bool Chords::is_hinged(const Chord& chord, std::size_t end) const {
  return takes_no_moment(layout.frame.bars[chord.bar(end)], chord.node(end), chord.axis);
}

std::vector<ChordForce> chord_forces(const Chords& chords, std::span<const frames::Compression> bars) {
  const Frame& frame = chords.layout.frame;
  std::vector<ChordForce> forces(chords.all.size());
  double highest = 0;
  for (std::size_t index = 0; index < forces.size(); ++index) {
    ChordForce& own = forces[index];
    for (const frames::Placed& placed : chords.all[index].bars.bars) {
      const Segment& first = frame.bars[placed.bar].segments.front();
      const double largest = frame.bars[placed.bar].tension_only ? 0 : bars[placed.bar].largest();
      own.largest = std::max(own.largest, largest);
      own.strain = std::max(own.strain, largest / (first.material.E * first.section.properties.A));
      own.mean += bars[placed.bar].mean() * placed.length / chords.all[index].length();
    }
    highest = std::max(highest, own.largest);
  }
  for (std::size_t index = 0; index < forces.size(); ++index) {
    ChordForce& own = forces[index];
    // In steel, that strain is a stress of 10 MPa.
    own.counts = own.largest > 0.02 * highest || own.strain > 5e-5;
    own.pinned_force = pinned_force_of(frame, chords.all[index], bars, own.counts);
  }
  return forces;
}

void add_lean(const Chord& chord, const Vector3& lean, Imperfection& imperfection) {
  for (const frames::Placed& placed : chord.bars.bars) {
    frames::add_multiple(imperfection.bars[placed.bar].lean,
                         (placed.is_reversed ? -1 : 1) * placed.length / chord.length(), lean);
  }
}

void add_bow(const Chord& chord, const Vector3& bow, Imperfection& imperfection) {
  const auto height_at = [&chord](double x) { return 4 * x * (chord.length() - x) / square(chord.length()); };
  for (const frames::Placed& placed : chord.bars.bars) {
    BarImperfection& own = imperfection.bars[placed.bar];
    frames::add_multiple(own.lean, height_at(placed.at(placed.length)) - height_at(placed.at(0)), bow);
    frames::add_multiple(own.bow, square(placed.length / chord.length()), bow);
  }
}

}  // namespace pcrit::nonlinear
