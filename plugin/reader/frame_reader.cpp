#include "reader/frame_reader.h"

#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "frames/geometry.h"
#include "member_keys.h"
#include "model/text.h"
#include "reader/characters.h"
#include "reader/frame_actions.h"
#include "reader/geometry_reader.h"
#include "reader/member_reader.h"
#include "reader/spatial_reader.h"
#include "reader/supports_reader.h"

namespace pcrit {
namespace {

constexpr auto frame_keys = std::to_array<std::string_view>(
    {"id", "plane", "nodes", "supports", "members", "loads", "springs", "rigid_links", "diaphragms", "design",
     "providers", "modes", "cases", "analysis", "imperfections", "masses", "damping"});
constexpr auto bar_end_keys = std::to_array<std::string_view>({"from", "to"});
constexpr auto order_words = std::to_array<std::string_view>({"first-order", "second-order"});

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
    const auto order = fields["analysis"].choice(order_words);
    input_.order = order ? static_cast<Order>(*order + 1) : Order::unstated;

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
    add_arms();
    read_frame_loads(fields, nodes_, bars_, input_);
    read_inertia(fields);
  }

 private:
  void read_inertia(const Fields& fields) {
    const Watch watch(fields.map().reading());
    for_each_named(fields["masses"], "a map of nodes to masses, such as {B: 6000 kg}", nodes_,
                   [&](const Value& value, std::optional<std::size_t> node) {
                     const double mass = read_mass(value);
                     if (node) {
                       frame_.nodes[*node].mass = mass;
                     }
                   });
    input_.damping = read_share_of_critical(fields["damping"]);
    const auto is_static = [](const FrameLoadInput& load) { return load.timing.history.empty(); };
    for (const char* key : {"masses", "damping"}) {
      if (fields[key] && watch.is_sound() && std::ranges::all_of(input_.loads, is_static)) {
        fields[key].key().warn(concat('`', key, "` does nothing without a `ramp` or `history`; a mass has no weight"));
      }
    }
  }

  void read_nodes(const Value& map) {
    for (const Value& value : named_values(map, "a map of names to [x, y, z]", limit::frame_items)) {
      const Watch watch(value.reading());
      nodes_.index.add(value.key().raw(), frame_.nodes.size());
      frame_.nodes.push_back({std::string(value.key().raw()), read_vector(value, dimension::length)});
      is_placed_.push_back(watch.is_sound());
    }
    nodes_.is_whole = map.is_map() && (!frame_.nodes.empty() || map.tree().child_count(map.node()) == 0);
  }

  [[nodiscard]] Vector3 read_arm(const Value& value) const {
    const Vector3 arm = read_vector(value, dimension::length);
    for (std::size_t k = 0; k < arm.size(); ++k) {
      if (arm.at(k) != 0 && !frames::directions_in(frame_.plane)[k]) {
        value.error("this offset lies out of the frame's plane; correct it, or remove `plane`");
      }
    }
    return arm;
  }

  /// From the member's own start to its own end; zero after a fault.
  Vector3 read_ends(const Fields& fields, Bar& bar) {
    const auto from = nodes_.find(fields.required("from", "A"));
    const auto to = nodes_.find(fields.required("to", "B"));
    const Watch watch(fields.map().reading());
    const Fields offsets(fields["offsets"], bar_end_keys, "`offsets`");
    const std::array arms{read_arm(offsets["from"]), read_arm(offsets["to"])};
    if (!from || !to || !is_placed_[*from] || !is_placed_[*to] || !watch.is_sound()) {
      return {};
    }
    bar.from = *from;
    bar.to = *to;
    const Vector3& start = frame_.nodes[*from].position;
    const Vector3& end = frame_.nodes[*to].position;
    const Vector3 apart = frames::minus(end, start);
    if (frames::norm(apart) <= 1e-12 * frames::norm(start)) {
      fields["to"].error(concat("this member has no length: ", in_quotes(frame_.nodes[*from].id), " and ",
                                in_quotes(frame_.nodes[*to].id),
                                " are at the same place; to join two nodes use `springs` or `rigid_links`"));
      return {};
    }
    const Vector3 span = frames::minus(frames::plus(end, arms[1]), frames::plus(start, arms[0]));
    if (frames::inner(span, apart) <= 1e-9 * frames::inner(apart, apart)) {
      offsets.map().error(
          concat("these offsets leave nothing of the ", frames::norm(apart), " m between the nodes; check their unit"));
      return {};
    }
    for (std::size_t index = 0; index < arms.size(); ++index) {
      const char* key = index == 0 ? "from" : "to";
      if (const double size = frames::norm(arms.at(index)); size > frames::norm(apart)) {
        offsets[key].warn(concat("this offset is read as ", size, " m, more than the nodes are apart; check the unit"));
      }
      if (arms.at(index) != Vector3{}) {
        input_.offsets.push_back({frame_.bars.size() - 1, key, arms.at(index)});
      }
    }
    return span;
  }

  /// Moves each end that has an offset to a new node, which the user's node carries on a rigid link. Ends at one place
  /// share it, so that members in line stay in line.
  void add_arms() {
    std::map<std::pair<std::size_t, Vector3>, std::size_t> known;
    for (const Offset& offset : std::exchange(input_.offsets, {})) {
      Bar& bar = frame_.bars[offset.bar];
      std::size_t& node = offset.end == bar_end_keys[0] ? bar.from : bar.to;
      const auto [own, is_new] = known.try_emplace({node, offset.arm}, frame_.nodes.size());
      if (is_new) {
        std::string name = concat(frame_.nodes[node].id, " (end of ", bar.id, ')');
        while (nodes_.index.find(name)) {
          name += '\'';
        }
        frame_.nodes.push_back({std::move(name), frames::plus(frame_.nodes[node].position, offset.arm)});
        frame_.links.push_back({.from = node, .to = own->second, .tied = Directions().set(), .is_rigid = true});
        input_.offsets.push_back(offset);
      }
      node = own->second;
    }
  }

  static void read_axial_only(const Fields& fields, Bar& bar) {
    bar.tension_only = fields["tension_only"].flag();
    const Watch watch(fields.map().reading());
    const Value stated = fields["axial_only"];
    bar.axial_only = stated.flag();
    if (bar.tension_only && stated && !bar.axial_only && watch.is_sound()) {
      stated.error("a member that is `tension_only` takes no bending; remove `axial_only`");
    }
    bar.axial_only = bar.axial_only || bar.tension_only;
    if (bar.axial_only) {
      fields.refuse({"releases", "restraints"},
                    concat("has no effect on a member that is `", bar.tension_only ? "tension" : "axial",
                           "_only`; remove one of them"));
    }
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
    const Fields releases(fields["releases"], bar_end_keys, "`releases`");
    bar.released_from = read_directions(releases["from"]);
    bar.released_to = read_directions(releases["to"]);
    read_axial_only(fields, bar);
    if (!bar.axial_only) {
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
