#include "nonlinear/imperfections.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <queue>
#include <tuple>

#include "model/text.h"
#include "sections/axes.h"

namespace pcrit::nonlinear {
namespace {

using frames::inner;
using frames::times;

bool takes_bow(const Stressed& frame, std::size_t index) {
  const Chord& chord = frame.chords.all[index];
  const bool is_pinned = frame.chords.is_hinged(chord, 0) && frame.chords.is_hinged(chord, 1);
  return frame.forces[index].counts && (!is_pinned || chord.bars.bars.size() > 1) &&
         !is_skew(frame.chords.layout.frame.bars[chord.bar(0)].segments);
}

/// Goes out from the most compressed chord through the rigid joints, and bends each to turn them as they turn already.
Imperfection bows_about(const Stressed& frame, const std::vector<bool>& is_included) {
  const Chords& chords = frame.chords;
  std::vector<std::vector<std::size_t>> at_node(chords.layout.frame.nodes.size());
  std::priority_queue<std::tuple<bool, double, std::size_t>> waiting;
  const auto use_of = [&frame](std::size_t index) {
    const ChordForce& force = frame.forces[index];
    return force.pinned_force > 0 ? force.largest / force.pinned_force : 0;
  };
  for (std::size_t index = 0; index < chords.all.size(); ++index) {
    for (const std::size_t end : {0U, 1U}) {
      if (is_included[index] && !chords.is_hinged(chords.all[index], end)) {
        at_node[chords.all[index].node(end)].push_back(index);
      }
    }
    if (is_included[index] && takes_bow(frame, index)) {
      waiting.emplace(false, use_of(index), index);
    }
  }
  Imperfection shape = waiting.empty() ? Imperfection{} : frame.perfect();
  std::vector<Vector3> turns(at_node.size());
  for (std::vector<bool> is_done(chords.all.size()); !waiting.empty();) {
    const std::size_t index = std::get<2>(waiting.top());
    waiting.pop();
    if (is_done[index]) {
      continue;
    }
    is_done[index] = true;
    const Chord& chord = chords.all[index];
    const Vector3 slope = chord.bars.axes.slope(chord.axis);
    const auto turn_at = [&](std::size_t end) { return chords.is_hinged(chord, end) ? 0 : end == 0 ? 1 : -1; };
    const double sense =
        turn_at(0) * inner(turns[chord.node(0)], slope) + turn_at(1) * inner(turns[chord.node(1)], slope) < 0 ? -1 : 1;
    for (const std::size_t end : {0U, 1U}) {
      frames::add_multiple(turns[chord.node(end)], sense * turn_at(end) * (use_of(index) + 1e-3), slope);
      for (const std::size_t next : turn_at(end) != 0 ? at_node[chord.node(end)] : std::span<std::size_t>()) {
        waiting.emplace(true, use_of(next), next);
      }
    }
    if (takes_bow(frame, index)) {
      add_bow(chord, times(sense * frame.bows[chord.bar(0)][chord.axis].over(chord.length()), chord.across()), shape);
    }
  }
  return shape;
}

}  // namespace

double BowLaw::over(double length) const {
  const double whole = slope * length / std::numbers::pi;
  return std::max(whole - relief, std::min(whole, length / 1000));
}

double BowLaw::softening_over(double length) const {
  return relief > 0 ? std::min(over(length), std::max(5 * relief, length / 1000)) : over(length);
}

Imperfection Stressed::perfect() const {
  const Frame& frame = chords.layout.frame;
  return {std::vector<BarImperfection>(frame.bars.size()), std::vector<Vector3>(frame.links.size())};
}

std::vector<Vector3> sway_directions(const frames::Layout& layout) {
  if (layout.frame.plane != FramePlane::none) {
    return {frames::unit_vector(layout.frame.plane == FramePlane::yz ? 1 : 0)};
  }
  // Four times its angle is the same for a bar along either direction of a grid.
  std::complex<double> sum;
  std::complex<double> first;
  double total = 0;
  for (const frames::BarAxes& axes : layout.axes) {
    const bool is_plumb = std::abs(axes.x[2]) > 0.999;
    const Vector3& along = is_plumb ? axes.z : axes.x;
    const std::complex<double> twice = std::complex(along[0], along[1]) * std::complex(along[0], along[1]);
    const double weight = (is_plumb ? 1e-3 : 1) * axes.length;
    sum += weight * twice * twice;
    total += weight;
    first = std::abs(first) < 0.01 ? twice * twice : first;
  }
  const double angle = std::arg(std::abs(sum) > 0.01 * total ? sum : first) / 4;
  return {{std::cos(angle), std::sin(angle), 0}, {-std::sin(angle), std::cos(angle), 0}};
}

std::string direction_name(const Vector3& direction) {
  const Vector3 unit = times(1 / frames::norm(direction), direction);
  for (std::size_t k = 0; k < 3; ++k) {
    if (std::abs(unit[k]) > 0.995) {
      return concat(unit[k] > 0 ? '+' : '-', static_cast<char>('x' + k));
    }
  }
  const auto part = [&unit](std::size_t k) { return std::round(100 * unit[k]) / 100 + 0.0; };
  return concat('[', part(0), ' ', part(1), ' ', part(2), ']');
}

void add_sway(const Stressed& frame, const Vector3& direction, std::vector<NamedImperfection>& all) {
  const frames::Layout& layout = frame.chords.layout;
  const std::size_t up = frames::vertical_of(layout.frame.plane);
  Imperfection shape = frame.perfect();
  bool matters = false;
  for (std::size_t bar = 0; bar < layout.axes.size(); ++bar) {
    const double rise = layout.axes[bar].x[up];
    shape.bars[bar].lean = times(frame.sway * rise * layout.axes[bar].length, direction);
    matters = matters || (std::abs(rise) > 1e-3 && frame.forces[frame.chords.of_bar[bar].y].counts);
  }
  for (std::size_t link = 0; link < shape.links.size(); ++link) {
    const double rise = frames::lever_of(layout.frame, layout.frame.links[link])[up];
    shape.links[link] = times(frame.sway * rise, direction);
    matters = matters || (rise != 0 && frame.link_forces[link] > 0);
  }
  if (matters) {
    all.push_back({"sway " + direction_name(direction), std::move(shape)});
  }
}

void add_both_senses(const Stressed& frame, const std::string& what, std::size_t node, const Vector3& offset,
                     Imperfection shape, std::vector<NamedImperfection>& all) {
  const std::string where = concat(what, " (", frames::node_name(frame.chords.layout.frame, node), ' ');
  all.push_back({concat(where, direction_name(offset), ')'), shape});
  for (BarImperfection& bar : shape.bars) {
    bar.lean = times(-1, bar.lean);
  }
  for (Vector3& lean : shape.links) {
    lean = times(-1, lean);
  }
  all.push_back({concat(where, direction_name(times(-1, offset)), ')'), std::move(shape)});
}

bool is_first_axis(const Stressed& frame, const Chord& chord) {
  if (frame.chords.layout.frame.plane != FramePlane::none) {
    return true;
  }
  const frames::BarAxes& axes = chord.bars.axes;
  const Vector3& first_direction = frame.directions.front();
  const Vector3 wanted = std::abs(inner(axes.x, first_direction)) < 0.7 ? first_direction : frames::unit_vector(2);
  return (std::abs(inner(axes.z, wanted)) > std::abs(inner(axes.y, wanted)) - 1e-6) == (chord.axis == Axis::y);
}

std::vector<Imperfection> bows_of(const Stressed& frame) {
  std::vector<Imperfection> patterns;
  for (const bool is_first : {true, false}) {
    std::vector<bool> is_included;
    for (const Chord& chord : frame.chords.all) {
      is_included.push_back(is_first_axis(frame, chord) == is_first);
    }
    if (Imperfection shape = bows_about(frame, is_included); !shape.bars.empty()) {
      patterns.push_back(std::move(shape));
    }
  }
  return patterns;
}

}  // namespace pcrit::nonlinear
