#include "frames/bar_loads.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "frames/diagram.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/heights.h"

namespace pcrit::frames {
namespace {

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

Load load_of_bar(const BarResult& found, const SpanLoading& loading, double length) {
  const Diagram diagram(found, loading, length);
  Load load{.axial = compression_along(loading, length, found.forces).as_load(length),
            .torque = diagram.largest_torque(),
            .holds_spans = true};
  for (const Axis axis : both_axes) {
    std::vector<Point> moments = diagram.moments(axis);
    if (largest_magnitude(moments) > 0) {
      load.moment[axis] = std::move(moments);
    }
    load.shear[axis] = diagram.largest_shear(axis);
  }
  return load;
}

Load with_host_forces(Load own, const Load* host) {
  if (host == nullptr) {
    return own;
  }
  Load load = *host;
  load.axial = {load.axial.N + own.axial.N, load.axial.q + own.axial.q, std::move(own.axial.along)};
  load.torque = std::abs(load.torque) + own.torque;
  load.holds_spans = true;
  for (const Axis axis : both_axes) {
    load.shear[axis] += own.shear[axis];
    if (!own.moment[axis].empty()) {
      // Shears that oppose each other must not add up to one that the diagram does not show.
      const auto beyond_slope = [axis](const Load& part) {
        return std::max(std::abs(part.shear[axis]) - steepest_slope(part.moment[axis]), 0.0);
      };
      load.moment[axis] = sum_of(load.moment[axis], own.moment[axis]);
      load.shear[axis] =
          std::min(load.shear[axis], steepest_slope(load.moment[axis]) + beyond_slope(*host) + beyond_slope(own));
    }
  }
  return load;
}

void add_span_loads(const Layout& layout, const FrameLoad& load, std::span<Load> loads) {
  const std::vector<SpanLoading> spans = span_loading(layout, load);
  for (std::size_t bar = 0; bar < spans.size(); ++bar) {
    std::ranges::copy(spans[bar].across, std::back_inserter(loads[bar].spans));
  }
  std::vector<std::vector<std::size_t>> bars_at;
  for (const Action& action : load) {
    if (action.kind == ActionKind::nodal && is_stated(action.height)) {
      if (bars_at.empty()) {
        bars_at = bars_at_nodes(layout.frame);
      }
      add_nodal_span(layout, action, bars_at[action.target], loads);
    }
  }
}

}  // namespace pcrit::frames
