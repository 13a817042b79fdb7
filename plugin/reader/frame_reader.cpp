#include "reader/frame_reader.h"

#include <array>
#include <cmath>

#include "frames/geometry.h"
#include "member_keys.h"
#include "model/text.h"
#include "reader/characters.h"
#include "reader/geometry_reader.h"
#include "reader/spatial_reader.h"
#include "reader/supports_reader.h"

namespace pcrit {
namespace {

constexpr auto frame_keys =
    std::to_array<std::string_view>({"id", "plane", "nodes", "supports", "members", "loads", "springs", "rigid_links",
                                     "diaphragms", "design", "providers", "modes"});
constexpr auto release_keys = std::to_array<std::string_view>({"from", "to"});

Vector3 read_vector(const Value& value, Dimension dimension) {
  const std::vector<Value> items = value.items("[x, y, z]", 3, 3);
  Vector3 vector{};
  for (std::size_t index = 0; index < items.size(); ++index) {
    vector.at(index) = items[index].quantity(dimension);
  }
  return vector;
}

class FrameReader {
 public:
  FrameReader(const Definitions& definitions, FrameInput& input)
      : definitions_(definitions), input_(input), frame_(input.frame) {}

  void read(const Fields& fields, const Settings& inherited) {
    input_.id = fields.required("id", "portal").id();
    const auto plane = fields["plane"].choice(plane_names);
    frame_.plane = plane ? static_cast<FramePlane>(*plane + 1) : FramePlane::none;
    knows_plane_ = plane || !fields["plane"];
    Settings settings = read_settings(fields, inherited);
    input_.providers = settings.providers;
    input_.modes = settings.modes.value_or(input_.modes);
    settings.modes.reset();

    read_nodes(fields.required("nodes", "{A: [0, 0, 0], B: [0, 0, 5 m]}"));
    read_node_supports(fields["supports"], nodes_, frame_);
    const std::vector<Value> members =
        fields.required("members", "[{id: C1, from: A, to: B, ...}]").items("a list of members", 1, limit::frame_items);
    bars_.is_whole = !members.empty();
    report_repeated_ids(members);
    frame_.bars.reserve(members.size());
    input_.members.reserve(members.size());
    for (const Value& member : members) {
      read_bar(member, settings);
    }
    frame_.links = read_links(fields, nodes_);
    input_.loads =
        read_frame_loads(fields.required("loads", "[{id: ULS, nodal: {B: {fz: -100 kN}}}]"), nodes_, bars_, frame_);
  }

 private:
  void read_nodes(const Value& map) {
    for (const Value& value : named_values(map, "a map of names to [x, y, z]", limit::frame_items)) {
      const Watch watch(value.reading());
      nodes_.index.add(value.key().raw(), frame_.nodes.size());
      frame_.nodes.push_back({std::string(value.key().raw()), read_vector(value, dimension::length)});
      is_placed_.push_back(watch.is_sound());
    }
    nodes_.is_whole = map.is_map() && (!frame_.nodes.empty() || map.tree().child_count(map.node()) == 0);
  }

  /// From `from` to `to`; zero after a fault.
  Vector3 read_ends(const Fields& fields, Bar& bar) const {
    const auto from = nodes_.find(fields.required("from", "A"));
    const auto to = nodes_.find(fields.required("to", "B"));
    if (!from || !to || !is_placed_[*from] || !is_placed_[*to]) {
      return {};
    }
    bar.from = *from;
    bar.to = *to;
    const Vector3& start = frame_.nodes[*from].position;
    const Vector3 span = frames::minus(frame_.nodes[*to].position, start);
    if (frames::norm(span) <= 1e-12 * frames::norm(start)) {
      fields["to"].error(concat("this member has no length: ", in_quotes(frame_.nodes[*from].id), " and ",
                                in_quotes(frame_.nodes[*to].id),
                                " are at the same place; to join two nodes use `springs` or `rigid_links`"));
      return {};
    }
    return span;
  }

  static Vector3 read_z_axis(const Value& value, const Vector3& span) {
    const Watch watch(value.reading());
    const Vector3 z = read_vector(value, dimension::none);
    const Vector3 y = frames::cross(z, span);
    if (watch.is_sound() && frames::norm(z) == 0) {
      value.error("`z_axis` is zero; give a direction across the member");
    } else if (watch.is_sound() && frames::norm(y) < 1e-6 * frames::norm(z) * frames::norm(span)) {
      value.error("`z_axis` lies along the member; give a direction across it");
    }
    return z;
  }

  void read_own_supports(const Value& value, MemberInput& member) const {
    read_supports(value, member);
    if (knows_plane_ && frame_.plane == FramePlane::none) {
      value.error("a space frame holds its members about both axes; remove `supports` from the member");
    } else if (knows_plane_ && member.member.supports.y) {
      value.error(
          "the frame holds this member about y; state only the other axis, as in `supports: {z: pinned-pinned}`");
    } else if (member.member.supports.z && member.member.supports.z->rigging) {
      value.error("a frame's member cannot have a rigging; give the guy's `k`, or model the ropes as members");
    }
  }

  void read_bar(const Value& value, const Settings& settings) {
    const Fields fields(value, key_names_of<KeyOwner::bar>, "a frame's member");
    Bar& bar = frame_.bars.emplace_back();
    MemberInput& member = input_.members.emplace_back();
    member.place = {value.site()};
    const Value id = fields.required("id", "C1");
    bar.id = member.id = id.id();
    if (bar.id.empty()) {
      bars_.is_whole = false;
    } else {
      bars_.index.add(id.raw(), frame_.bars.size() - 1);
    }
    const Vector3 span = read_ends(fields, bar);
    read_geometry(fields, definitions_, frames::norm(span), member);
    bar.segments = member.member.segments;
    bar.axes = member.member.axes = read_axes(fields["axes"]);
    if (const Value z_axis = fields["z_axis"]) {
      bar.z_axis = read_z_axis(z_axis, span);
    }
    const Fields releases(fields["releases"], release_keys, "`releases`");
    bar.released_from = read_directions(releases["from"]);
    bar.released_to = read_directions(releases["to"]);
    bar.axial_only = fields["axial_only"].flag();
    if (bar.axial_only) {
      fields.refuse({"releases", "restraints"}, "has no effect on a member that is `axial_only`; remove one of them");
    } else {
      bar.restraints = member.member.restraints = read_restraints(fields["restraints"], bar.segments);
    }
    bar.legs_either_way = fields["legs_either_way"].flag();
    if (bar.axial_only || frame_.plane != FramePlane::none) {
      fields.refuse({"legs_either_way"}, "is for an angle that bends in a space frame; remove it");
    } else if (bar.legs_either_way && bar.axes == Axes::principal) {
      fields.refuse({"legs_either_way"}, "has no effect with `axes: principal`; remove one of them");
    }
    if (const Value supports = fields["supports"]) {
      read_own_supports(supports, member);
    }
    apply_settings(fields, settings, member);
  }

  const Definitions& definitions_;
  FrameInput& input_;
  Frame& frame_;
  FrameNames nodes_{.what = "node"}, bars_{.what = "member"};
  std::vector<bool> is_placed_{};
  bool knows_plane_ = true;
};

}  // namespace

std::optional<std::size_t> FrameNames::find(const Value& name) const {
  if (!name.is_scalar()) {
    if (name) {
      name.expected(concat("the name of a ", what));
    }
    return std::nullopt;
  }
  const std::optional<std::size_t> place = index.find(name.raw());
  if (!place && is_whole) {
    const bool is_shown = name.reading().errors < name.reading().most_errors;
    const std::string advice = is_shown ? index.advice(name.raw()) : "";
    name.error(concat("unknown ", what, ' ', in_quotes(name.raw()),
                      advice.empty() ? concat("; add it to the frame's `", what, "s`") : advice));
  }
  return place;
}

void read_frame(const Value& value, const Definitions& definitions, const Settings& settings, FrameInput& input) {
  FrameReader(definitions, input).read(Fields(value, frame_keys, "a frame"), settings);
}

}  // namespace pcrit
