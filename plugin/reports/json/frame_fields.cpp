#include <algorithm>

#include "frames/geometry.h"
#include "reports/common/frame_text.h"
#include "reports/common/verdict.h"
#include "reports/json/json_fields.h"

namespace pcrit::reports {
namespace {

void diagram_fields(Json& json, std::span<const DiagramPoint> points, FramePlane plane) {
  std::vector<double> values(points.size());
  const auto column = [&](const char* key, auto value_of) {
    std::ranges::transform(points, values.begin(), value_of);
    json.field(key, values);
  };
  column("x", &DiagramPoint::at);
  column("N", [](const DiagramPoint& point) { return point.forces.N; });
  column("Vz", [](const DiagramPoint& point) { return point.forces.shear.y; });
  column("My", [](const DiagramPoint& point) { return point.forces.moment.y; });
  if (plane == FramePlane::none) {
    column("Vy", [](const DiagramPoint& point) { return point.forces.shear.z; });
    column("Mz", [](const DiagramPoint& point) { return point.forces.moment.z; });
    column("T", [](const DiagramPoint& point) { return point.forces.torque; });
  }
}

void frame_member_fields(Json& json, const FrameMemberResult& member, FramePlane plane, bool is_from_host) {
  heading_fields(json, member.check);
  if (has_known_moments(member, is_from_host)) {
    json.field("My_max", member.largest_moment.y);
    json.field("Mz_max", member.largest_moment.z);
  }
  json.field_unless_empty("imperfection", member.imperfection);
  for (const Axis axis : both_axes) {
    if (member.lengths[axis]) {
      json.object(name_of(axis), [&] { frame_length_fields(json, *member.lengths[axis]); });
    } else if (critical_of(member.check, axis)) {
      json.object(name_of(axis), [&] { own_supports_fields(json, *member.check.planes[axis]); });
    }
  }
  if (const PerAxis<std::optional<double>> K = other_K_of_check(member); K.y || K.z) {
    json.object("K_check", [&] {
      json.field("y", K.y);
      json.field("z", K.z);
    });
  }
  if (const std::optional<MemberMotion>& motion = member.dynamic) {
    json.object("dynamic", [&] {
      json.field("largest_N", motion->largest_N);
      json.field("largest_tension", motion->largest_tension);
      json.field("largest_moment", motion->largest_moment);
      json.field("time_of_largest", motion->time);
      json.field("static_N", motion->static_N);
      json.field("static_moment", motion->static_moment);
      json.field("amplification", motion->amplification);
    });
  }
  bar_spatial_field(json, member.check.spatial, plane);
  if (!member.diagram.empty()) {
    json.object("diagrams", [&] { diagram_fields(json, member.diagram, plane); });
  }
  findings_fields(json, member.check.findings);
}

/// An object from each part's id to its values.
template <class Parts, class Values>
void by_id_field(Json& json, std::string_view key, const Parts& parts, const std::vector<Values>& values) {
  json.object(key, [&] {
    for (std::size_t index = 0; index < std::min(parts.size(), values.size()); ++index) {
      json.field(parts[index].id, values[index]);
    }
  });
}

void mode_fields(Json& json, const FrameInput& input, const FrameMode& mode) {
  by_id_field(json, "nodes", input.stated_nodes(), mode.nodes);
  by_id_field(json, "members", input.frame.bars, mode.bars);
}

void components_field(Json& json, FramePlane plane, std::string_view id, std::span<const char* const> names,
                      std::span<const double> values) {
  json.object(id, [&] {
    for (std::size_t k = 0; k < values.size(); ++k) {
      json.field(names[k], frames::directions_in(plane)[k] ? std::optional(values[k]) : std::nullopt);
    }
  });
}

/// `displacement` and `reaction` give a node's.
template <class Displacement, class Reaction>
void node_fields(Json& json, const FrameInput& input, Displacement displacement, Reaction reaction) {
  const FramePlane plane = input.frame.plane;
  const std::span<const FrameNode> nodes = input.stated_nodes();
  json.object("displacements", [&] {
    for (std::size_t node = 0; node < nodes.size(); ++node) {
      components_field(json, plane, nodes[node].id, direction_names, displacement(node));
    }
  });
  json.object("reactions", [&] {
    for (std::size_t node = 0; node < nodes.size(); ++node) {
      if (has_reactions(nodes[node], plane)) {
        components_field(json, plane, nodes[node].id, component_names, reaction(node));
      }
    }
  });
}

void statics_fields(Json& json, const FrameInput& input, const FrameStatics& statics) {
  node_fields(
      json, input, [&](std::size_t node) { return statics.displacements.at(node); },
      [&](std::size_t node) { return statics.reactions.at(node); });
  if (!statics.restraints.empty()) {
    json.object("restraint_forces", [&] {
      for (const RestraintForce& own : statics.restraints) {
        components_field(json, input.frame.plane, input.frame.bars.at(own.bar).id, component_names, own.force);
      }
    });
  }
}

void frame_dynamics_fields(Json& json, const FrameInput& input, const FrameDynamics& dynamics) {
  json.field("provider", dynamics.provider);
  json.field("periods", dynamics.periods);
  if (dynamics.reactions.empty()) {
    return;
  }
  json.field("load_period", dynamics.load_period);
  json.field("duration", dynamics.duration);
  for (Vector6 Bounds::*bound : {&Bounds::least, &Bounds::greatest}) {
    json.object(bound == &Bounds::least ? "least" : "greatest", [&] {
      node_fields(
          json, input, [&](std::size_t node) { return dynamics.displacements.at(node).*bound; },
          [&](std::size_t node) { return dynamics.reactions.at(node).*bound; });
    });
  }
}

void instability_fields(Json& json, const FrameInput& input, const Instability& found, bool with_shapes) {
  json.field("kind", kind_of(found));
  json.field("factor", found.factor);
  json.field("imperfection", found.imperfection);
  if (with_shapes && !found.shape.nodes.empty()) {
    json.object("shape", [&] { mode_fields(json, input, found.shape); });
  }
}

void frame_load_fields(Json& json, const FrameInput& input, const FrameLoadInput& given, const FrameLoadResult& load,
                       bool with_shapes) {
  json.field("id", load.id);
  json.field("status", name_of(load.status));
  utilisation_field(json, governing_check(load));
  capacity_field(json, load.capacity.get());
  json.field("analysis", analysis_of(given, load));
  json.field("alpha_cr", load.alpha_cr);
  if (!load.alpha_cr.empty()) {
    json.field("counted", load.counted);
    json.field("counted_below", load.counted_below);
  }
  json.field("alpha_sway", load.alpha_sway);
  if (const std::optional<OwnBuckling>& own = load.own_buckling) {
    json.object("own_buckling", [&] {
      json.field("member", own->member);
      json.field("axis", name_of(own->axis));
      json.field("factor", own->factor);
    });
  }
  if (load.sway > 0) {
    json.field("sway_imperfection", load.sway);
  }
  if (load.instability) {
    json.object("instability", [&] { instability_fields(json, input, *load.instability, with_shapes); });
  }
  if (!load.shapes.empty()) {
    json.objects("shapes", load.shapes, [&](Json& out, const FrameMode& mode) { mode_fields(out, input, mode); });
  }
  frame_spatial_field(json, load.spatial, input.frame.bars);
  if (load.statics) {
    statics_fields(json, input, *load.statics);
  }
  if (load.dynamic) {
    json.object("dynamic", [&] { frame_dynamics_fields(json, input, *load.dynamic); });
  }
  const bool is_from_host = given.is_from_host();
  json.objects("members", load.members, [&](Json& out, const FrameMemberResult& member) {
    frame_member_fields(out, member, input.frame.plane, is_from_host);
  });
  note_fields(json, load.findings);
}

}  // namespace

void frame_fields(Json& json, const FrameInput& input, const FrameResult& frame, bool with_shapes) {
  json.field("id", frame.id);
  json.field("file", frame.file);
  json.field("status", name_of(frame.status));
  if (const FrameLoadResult* load = governing_load(frame); load != nullptr) {
    governing_fields(json, load->id, governing_member(*load), governing_check(*load));
  }
  json.field_unless_empty("provider", frame.provider);
  json.objects("loads", frame.loads, [&](Json& out, const FrameLoadResult& load) {
    frame_load_fields(out, input, given_load(input, frame, load), load, with_shapes);
  });
  json.objects("diagnostics", frame.diagnostics, diagnostic_fields);
}

}  // namespace pcrit::reports
