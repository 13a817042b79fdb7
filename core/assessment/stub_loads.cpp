#include "assessment/stub_loads.h"

#include <algorithm>
#include <cmath>

#include "sections/arithmetic.h"

namespace pcrit {
namespace {

using frames::inner;

/// Twice the work of the axial forces in the stub and all that hangs from it, as it turns about the axis by a radian.
double work_of_stub(const frames::Layout& layout, const frames::Bracing& bracing, std::span<const Load> loads,
                    std::size_t stub, std::size_t root, const Vector3& axis) {
  double work = 0;
  std::vector<std::pair<std::size_t, std::size_t>> waiting{{stub, root}};
  while (!waiting.empty()) {
    const auto [bar, from] = waiting.back();
    waiting.pop_back();
    const frames::BarAxes& axes = layout.axes[bar];
    work += compression_at(loads[bar].axial, axes.length, axes.length / 2) * axes.length *
            (1 - square(inner(axes.x, axis)));
    const std::size_t tip = frames::far_end(layout.frame.bars[bar], from);
    for (const std::size_t next : bracing.bars_at(tip)) {
      if (bracing.hangs_from(next, tip)) {
        waiting.emplace_back(next, tip);
      }
    }
  }
  return work;
}

/// The bar at the node whose local z lies nearest to the arm, if any lies near.
std::optional<std::size_t> carrier_of(const frames::Layout& layout, const frames::Bracing& bracing, std::size_t node,
                                      const Vector3& arm) {
  std::optional<std::size_t> carrier;
  double nearest = 0.1 * frames::norm(arm);
  for (const std::size_t bar : bracing.bars_at(node)) {
    if (const double along = std::abs(inner(arm, layout.axes[bar].z));
        along > nearest && !layout.frame.bars[bar].axial_only) {
      nearest = along;
      carrier = bar;
    }
  }
  return carrier;
}

void add_raised_load(const Bar& bar, std::size_t node, double fz, double above_centroid, Load& load) {
  const bool is_at_start = bar.from == node;
  const double at = is_at_start ? 0 : length_of(bar.segments);
  const Section& section = (is_at_start ? bar.segments.front() : bar.segments.back()).section;
  load.spans.push_back(
      {at, at, {fz, 0}, {}, {Level::stated, above_centroid - section.properties.asymmetry.shear_centre.z}});
}

}  // namespace

void add_loads_on_stubs(const StatedFrame& stated, const FrameLoad& load, std::span<Load> loads) {
  const frames::Layout& layout = stated.layout;
  const frames::Bracing& bracing = stated.bracing;
  const Frame& frame = layout.frame;
  for (std::size_t stub = 0; stub < frame.bars.size(); ++stub) {
    // In a plane frame, a post may be tied in the plane and still free to fall out of it.
    const auto is_root = [&](std::size_t node) {
      return bracing.hangs_from(stub, node) ||
             (stated.stands_free_from(stub, node) && !bracing.is_supported(frames::far_end(frame.bars[stub], node)));
    };
    const std::size_t root = is_root(frame.bars[stub].from) ? frame.bars[stub].from : frame.bars[stub].to;
    const Vector3 arm = frames::leaving(layout, stub, root);
    const std::optional<std::size_t> bar = is_root(root) ? carrier_of(layout, bracing, root, arm) : std::nullopt;
    if (!bar || std::abs(inner(arm, layout.axes[*bar].z)) < 0.5) {
      continue;
    }
    const double length = layout.axes[stub].length;
    const double fz = -compression_at(loads[stub].axial, length, length / 2) * inner(arm, layout.axes[*bar].z);
    if (fz != 0) {
      add_raised_load(frame.bars[*bar], root, fz,
                      -work_of_stub(layout, bracing, loads, stub, root, layout.axes[*bar].x) / fz, loads[*bar]);
    }
  }
  for (const Link& link : frame.links) {
    const std::size_t tip = bracing.is_bare(link, link.to) ? link.to : link.from;
    const std::size_t root = tip == link.to ? link.from : link.to;
    const Vector3 arm = frames::minus(frame.nodes[tip].position, frame.nodes[root].position);
    const std::optional<std::size_t> bar =
        link.is_rigid && bracing.is_bare(link, tip) ? carrier_of(layout, bracing, root, arm) : std::nullopt;
    for (const Action& action : bar ? std::span(load) : std::span<const Action>()) {
      if (action.kind == ActionKind::nodal && action.target == tip) {
        const Vector3& up = layout.axes[*bar].z;
        add_raised_load(frame.bars[*bar], root, inner(frames::translation_of(action.values), up), inner(arm, up),
                        loads[*bar]);
      }
    }
  }
}

}  // namespace pcrit
