#include "nonlinear/imperfections.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/text.h"

namespace pcrit::nonlinear {

using frames::inner;
using frames::times;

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

void add_sway(const Stressed& frame, const Vector3& direction, std::vector<NamedImperfection>& all,
              std::optional<std::size_t> axis) {
  const frames::Layout& layout = frame.chords.layout;
  const std::size_t up = axis.value_or(frames::vertical_of(layout.frame.plane));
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

}  // namespace pcrit::nonlinear
