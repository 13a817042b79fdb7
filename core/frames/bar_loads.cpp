#include "frames/bar_loads.h"

#include <algorithm>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "sections/heights.h"

namespace pcrit::frames {
namespace {

/// Straight without a span load; else a parabola through its extreme and enough points to lose 0.1 % between.
std::vector<Point> moment_diagram(const EndForces& forces, Axis axis, double length) {
  constexpr int parts = 32;
  const double from = forces.from.moment[axis];
  const double to = forces.to.moment[axis];
  const double shear = forces.from.shear[axis];
  const double rise = forces.to.shear[axis] - shear;
  if (std::abs(rise) <= 1e-9 * std::abs(shear)) {
    return {{0, from}, {length, to}};
  }
  std::vector<double> shares;
  for (int part = 0; part <= parts; ++part) {
    shares.push_back(static_cast<double>(part) / parts);
  }
  if (const double peak = -shear / rise; peak > 0 && peak < 1 && std::abs(std::remainder(peak * parts, 1)) > 1e-6) {
    shares.insert(std::upper_bound(shares.begin(), shares.end(), peak), peak);
  }
  std::vector<Point> diagram;
  diagram.reserve(shares.size());
  for (const double share : shares) {
    diagram.push_back({share * length, between(from, to, share) - rise * length * share * (1 - share) / 2});
  }
  return diagram;
}

void add_nodal_span(const Layout& layout, const Action& action, std::span<const std::size_t> bars,
                    std::span<Load> loads) {
  const Vector3 force = translation_of(action.values);
  const auto bar = std::ranges::max_element(bars, {}, [&](std::size_t index) {
    const Bar& own = layout.frame.bars[index];
    return own.axial_only
               ? 0
               : std::abs(inner(force, layout.axes[index].z)) * (released_at(own, action.target).any() ? 0.5 : 1);
  });
  const std::string subject =
      concat("load/", action.held ? "held/" : "", "nodal/", node_name(layout.frame, action.target), "/height");
  if (bar == bars.end() || layout.frame.bars[*bar].axial_only) {
    throw BadInput(subject, "a height needs a member at the node that is not axial_only");
  }
  const Bar& own = layout.frame.bars[*bar];
  const double at = own.from == action.target ? 0 : length_of(own.segments);
  try {
    validate(action.height, own.segments, at, at);
  } catch (const BadInput& fault) {
    throw BadInput(subject, concat("on member ", bar_name(layout.frame, *bar), ", ", fault.what()));
  }
  loads[*bar].spans.push_back(
      {at, at, {inner(force, layout.axes[*bar].z), inner(force, layout.axes[*bar].y)}, {}, action.height});
}

}  // namespace

Load load_of_bar(const BarResult& found, double length, const Load* added) {
  const EndForces& forces = found.forces;
  const double fall = forces.from.N - forces.to.N;
  const bool is_even = std::abs(fall) <= 1e-9 * std::abs(forces.to.N);
  Load load = added != nullptr ? *added : Load{};
  load.axial = {load.axial.N + forces.to.N, load.axial.q + (is_even ? 0 : fall / length)};
  load.torque = std::abs(load.torque) + std::max(std::abs(forces.from.torque), std::abs(forces.to.torque));
  load.holds_spans = true;
  const BarPiece whole{length, forces};
  for (const Axis axis : both_axes) {
    std::vector<Point> diagram;
    double start = 0;
    double shear = 0;
    for (const BarPiece& piece : axis == Axis::z && !found.pieces.empty() ? found.pieces : std::span(&whole, 1)) {
      const std::vector<Point> own = moment_diagram(piece.forces, axis, piece.length);
      for (const Point& point : std::span(own).subspan(diagram.empty() ? 0 : 1)) {
        diagram.push_back({start + point.at, point.value});
      }
      start += piece.length;
      shear = std::max({shear, std::abs(piece.forces.from.shear[axis]), std::abs(piece.forces.to.shear[axis])});
    }
    diagram.back().at = length;
    if (largest_magnitude(diagram) > 0) {
      load.moment[axis] = sum_of(load.moment[axis], diagram);
    }
    load.shear[axis] += shear;
  }
  return load;
}

void add_span_loads(const Layout& layout, const FrameLoad& load, std::span<Load> loads) {
  std::vector<std::vector<std::size_t>> bars_at;
  for (const Action& action : load) {
    if (action.kind == ActionKind::distributed) {
      const BarAxes& axes = layout.axes[action.target];
      const Vector3 force = translation_of(action.values);
      const auto along = [&force](const Vector3& direction) {
        return std::abs(inner(force, direction)) > 1e-12 * norm(force) ? inner(force, direction) : 0;
      };
      if (const PerAxis<double> across{along(axes.z), along(axes.y)}; across != PerAxis<double>{}) {
        loads[action.target].spans.push_back(
            {0, length_of(layout.frame.bars[action.target].segments), across, across, action.height});
      }
    } else if (action.kind == ActionKind::nodal && is_stated(action.height)) {
      if (bars_at.empty()) {
        bars_at = bars_at_nodes(layout.frame);
      }
      add_nodal_span(layout, action, bars_at[action.target], loads);
    }
  }
}

}  // namespace pcrit::frames
