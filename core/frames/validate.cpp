#include "frames/validate.h"

#include <algorithm>

#include "buckling/braces.h"
#include "frames/principal_bars.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "sections/heights.h"
#include "sections/needle.h"

namespace pcrit::frames {
namespace {

void check_springs(const Frame& frame, const Vector6& springs, const std::string& subject) {
  for (std::size_t direction = 0; direction < 6; ++direction) {
    const char* name = direction_names[direction];
    if (!is_positive_or_zero(springs[direction])) {
      throw BadInput(concat(subject, '/', name), "a spring's stiffness must be a positive, finite number");
    }
    if (springs[direction] != 0 && !directions_in(frame.plane)[direction]) {
      throw BadInput(concat(subject, '/', name),
                     concat("a spring on ", name, " acts out of the frame's plane; remove it, or remove `plane`"));
    }
  }
}

void check_in_plane(const Frame& frame) {
  const Vector3& first = frame.nodes.front().position;
  double extent = 0;
  for (const FrameNode& node : frame.nodes) {
    extent = std::max(extent, norm(minus(node.position, first)));
  }
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    for (std::size_t direction = 0; direction < 3; ++direction) {
      const double offset = std::abs(frame.nodes[node].position[direction] - first[direction]);
      if (!directions_in(frame.plane)[direction] && offset > 1e-9 * extent) {
        throw BadInput(concat("nodes/", node_name(frame, node)),
                       concat("node ", node_name(frame, node), " lies ", offset, " m out of the plane through node ",
                              node_name(frame, 0), "; move it, or correct or remove `plane`"));
      }
    }
  }
}

void check_link(const Frame& frame, std::size_t index) {
  const Link& link = frame.links[index];
  const auto is_spring = [](const Link& each) { return !each.is_rigid; };
  const auto springs_before = [&] {
    return std::count_if(frame.links.begin(), frame.links.begin() + static_cast<std::ptrdiff_t>(index), is_spring);
  };
  if (std::max(link.from, link.to) >= frame.nodes.size() || link.from == link.to) {
    throw BadInput(concat("links/", index), "a link must join two different nodes of the frame");
  }
  try {
    check_springs(frame, link.springs, "");
  } catch (const BadInput& fault) {
    throw BadInput(concat("springs/", springs_before(), fault.subject()), fault.what());
  }
}

/// What the bar needs and a segment lacks, as a key and a sentence.
std::pair<const char*, const char*> lack_of(const Frame& frame, const Bar& bar, const Segment& segment) {
  const Properties& section = segment.section.properties;
  if (!(segment.material.E > 0 && section.A > 0)) {
    return {"section", "a material and an area, for its axial stiffness"};
  }
  // A plane frame asks a callback about y alone.
  if (is_needle(segment, Axis::y) ||
      ((!segment.rigidity || frame.plane == FramePlane::none) && is_needle(segment, Axis::z))) {
    return {"section", "an I above zero at both ends; only a member that stands alone can taper to nothing"};
  }
  if (bar.axial_only) {
    return {};
  }
  if (!segment.rigidity && section.I.y == 0) {
    return {"section", "Iy, or `axial_only: true`"};
  }
  if (frame.plane != FramePlane::none) {
    return {};
  }
  if (!segment.rigidity && section.I.z == 0) {
    return {"section", "Iz in a space frame"};
  }
  const bool twists = !bar.released_from[3] && !bar.released_to[3];
  if (twists && section.It == 0) {
    return {"section", "It in a space frame; give it, release rx at one end, or state the frame's `plane`"};
  }
  if (twists && segment.material.G == 0) {
    return {"material", "G or nu in a space frame; give it, release rx at one end, or state the frame's `plane`"};
  }
  return {};
}

/// A bar stays in place in a plane of bending if two of its four end movements are held, one a deflection.
bool is_loose(const Bar& bar, std::size_t deflection, std::size_t rotation) {
  const bool slides = bar.released_from[deflection] || bar.released_to[deflection];
  const bool is_hinged = bar.axial_only || (bar.released_from[rotation] && bar.released_to[rotation]);
  return (bar.released_from[deflection] && bar.released_to[deflection]) || (slides && is_hinged);
}

const char* fault_in_releases(const Frame& frame, const Bar& bar) {
  if (bar.released_from[0] && bar.released_to[0]) {
    return "is a mechanism: it is free in local ux, which is released at both ends";
  }
  if (is_loose(bar, 2, 4)) {
    return "is a mechanism: its releases leave it free in local uz";
  }
  if (frame.plane == FramePlane::none) {
    return is_loose(bar, 1, 5) ? "is a mechanism: its releases leave it free in local uy" : nullptr;
  }
  const auto misses_plane = [](Directions released) {
    return (released[1] && !released[2]) || ((released[3] || released[5]) && !released[4]);
  };
  return misses_plane(bar.released_from) || misses_plane(bar.released_to)
             ? "has a release that does nothing in a plane frame; releases are in local axes, and a hinge is ry"
             : nullptr;
}

template <class Refuse>
void check_places(const Frame& frame, const Action& action, Refuse refuse) {
  const Bar& bar = frame.bars[action.target];
  const double length = length_of(bar.segments);
  const auto check_place = [&](const char* key, double x) {
    if (!(x >= 0 && x <= length * (1 + 1e-6))) {
      refuse(key, "a load at ", x, " m lies beyond member ", bar_name(frame, action.target), ", which is ",
             rounded(length, 7), " m long");
    }
  };
  check_place(action.kind == ActionKind::point ? "at" : "from", action.from);
  if (action.kind == ActionKind::varying) {
    check_place("to", action.to);
    if (!(action.to > action.from)) {
      refuse("to", "a distributed load must end beyond its start");
    }
    return;
  }
  const Vector3 moment{action.values[3], action.values[4], action.values[5]};
  const Vector3 chord = minus(frame.nodes[bar.to].position, frame.nodes[bar.from].position);
  if (std::abs(inner(moment, chord)) > 1e-9 * norm(moment) * length &&
      (bar.axial_only || (bar.released_from[3] && bar.released_to[3]))) {
    refuse("at", "this moment twists member ", bar_name(frame, action.target), ", which is free to spin");
  }
}

void check_action(const Frame& frame, const Action& action) {
  const ActionType& type = type_of(action.kind);
  const bool is_nodal = type.is_on_node;
  if (action.target >= (is_nodal ? frame.nodes.size() : frame.bars.size())) {
    throw BadInput("load", concat("a load acts on ", is_nodal ? "node " : "member ", action.target,
                                  ", which the frame does not have"));
  }
  const auto refuse = [&](const char* key, const auto&... text) {
    throw BadInput(concat("load/", action.held ? "held/" : "", type.key, '/',
                          is_nodal ? node_name(frame, action.target) : bar_name(frame, action.target), '/', key),
                   concat(text...));
  };
  for (std::size_t index = 0; index < type.value_count && type.components > 0; ++index) {
    const char* name = component_names[index % type.components];
    if (action.values[index] != 0 && !directions_in(frame.plane)[index % type.components]) {
      refuse(name, name, " acts out of the frame's plane; remove it, or remove `plane`");
    }
  }
  if (is_nodal) {
    return;
  }
  const Bar& bar = frame.bars[action.target];
  const double length = length_of(bar.segments);
  const bool is_placed = action.kind == ActionKind::point || action.kind == ActionKind::varying;
  try {
    const double from = is_placed ? std::clamp(action.from, 0.0, length) : 0;
    validate(action.height, bar.segments, from, is_placed ? std::clamp(action.to, from, length) : length);
  } catch (const BadInput& fault) {
    refuse("height", fault.what());
  }
  if (is_placed) {
    check_places(frame, action, refuse);
  }
}

}  // namespace

void validate_layout(const Frame& frame) {
  if (frame.bars.empty()) {
    throw BadInput("members", "a frame needs at least one member");
  }
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    const Bar& bar = frame.bars[index];
    if (std::max(bar.from, bar.to) >= frame.nodes.size()) {
      throw BadInput(concat("members/", index, bar.from > bar.to ? "/from" : "/to"),
                     concat("member ", bar_name(frame, index), " ends at node ", std::max(bar.from, bar.to),
                            ", which the frame does not have"));
    }
  }
  check_in_plane(frame);
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    check_springs(frame, frame.nodes[node].springs, concat("supports/", node_name(frame, node)));
    if (!is_positive_or_zero(frame.nodes[node].mass)) {
      throw BadInput(concat("masses/", node_name(frame, node)), "a mass must be a finite number, and not negative");
    }
  }
  for (std::size_t index = 0; index < frame.links.size(); ++index) {
    check_link(frame, index);
  }
}

void validate_bars(const Frame& frame, std::span<const BarAxes> axes) {
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    const Bar& bar = frame.bars[index];
    const auto refuse = [&](const char* key, const auto&... text) {
      throw BadInput(concat("members/", index, '/', key), concat("member ", bar_name(frame, index), ' ', text...));
    };
    if (!(std::abs(length_of(bar.segments) - axes[index].length) <= 1e-6 * axes[index].length)) {
      refuse("segments", "is ", rounded(length_of(bar.segments), 8), " m long, but its nodes are ",
             rounded(axes[index].length, 8), " m apart; make them agree");
    }
    for (const Segment& segment : bar.segments) {
      if (const auto [key, lack] = lack_of(frame, bar, segment); key != nullptr) {
        refuse(key, "needs ", lack);
      }
    }
    if (bar.tension_only && !bar.axial_only) {
      refuse("tension_only", "is tension_only, so it must be axial_only");
    }
    if (!bar.restraints.empty() && bar.axial_only) {
      refuse("restraints", "is axial_only, so it stays straight and takes no restraints");
    }
    if (has_lateral(bar.restraints) && is_given_by_legs(bar)) {
      refuse("restraints", "is an angle, whose lateral restraints need `axes: principal`");
    }
    if (const char* fault = fault_in_releases(frame, bar); fault != nullptr) {
      refuse("releases", fault);
    }
  }
}

void validate_load(const Frame& frame, const FrameLoad& load) {
  for (const Action& action : load) {
    check_action(frame, action);
  }
}

}  // namespace pcrit::frames
