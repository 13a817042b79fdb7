// A member's `restraints` refer to its whole length, and a frame's to each bar.
#include <algorithm>
#include <cmath>

#include "buckling/braces.h"
#include "frames/bracing.h"
#include "import/description.h"
#include "model/text.h"

namespace pcrit::imports {
namespace {

/// As at the top of a member: a place that was typed with five digits still meets its node.
constexpr double at_the_node = 1e-5;

std::string in_unit(double value, const char* unit_name) { return json_of(concat(json_of(value), ' ', unit_name)); }

std::string height_json(Height height) {
  switch (height.level) {
    case Level::stated:
      return in_unit(height.above, "m");
    case Level::top_flange:
      return R"("top-flange")";
    case Level::bottom_flange:
      return R"("bottom-flange")";
    case Level::centroid:
      return R"("centroid")";
    case Level::unstated:
    case Level::worst:
      break;
  }
  return "";
}

/// What it holds, with this share of its springs.
Mapping held_keys(const SpatialRestraint& restraint, double share) {
  const auto spring = [&](double stiffness, const char* at_places, const char* continuous) -> std::string {
    if (stiffness == 0 || stiffness == rigid) {
      return stiffness == 0 ? "" : R"("fixed")";
    }
    return in_unit(share * stiffness, restraint.is_continuous() ? continuous : at_places);
  };
  return {{"lateral", spring(restraint.lateral, "N/m", "N/m2")},
          {"twist", restraint.frees_twist ? R"("free")" : spring(restraint.twist, "Nm/rad", "Nm/rad/m")},
          {"warping", spring(restraint.warping, "Nm3", "Nm2")},
          {"height", restraint.lateral > 0 ? height_json(restraint.height) : ""}};
}

/// A piece's place in its member, in SI.
struct Extent {
  double start = 0, end = 0, whole = 0;

  [[nodiscard]] double slack() const { return std::min(at_the_node * whole, (end - start) / 4); }
  /// From the piece's start, and exactly at an end that it nearly meets.
  [[nodiscard]] double along(double x) const {
    return x <= start + slack() ? 0 : (x >= end - slack() ? end : x) - start;
  }
  [[nodiscard]] bool is_at_cut(double x) const {
    const auto meets = [&](double place) {
      return std::abs(x - place) <= slack() && place > slack() && place < whole - slack();
    };
    return meets(start) || meets(end);
  }
};

void add_stretch(const SpatialRestraint& restraint, const Extent& piece, std::vector<std::string>& items) {
  if (const double from = piece.along(restraint.from), to = piece.along(restraint.to); to > from) {
    Mapping keys{{"from", in_unit(from, "m")}, {"to", in_unit(to, "m")}};
    keys.merge(held_keys(restraint, 1));
    items.push_back(keys.json());
  }
}

/// The pieces on both sides of a cut are held there, since they may not twist together. They share a spring.
void add_places(const SpatialRestraint& restraint, const Extent& piece, std::vector<std::string>& items) {
  for (const bool is_shared : {false, true}) {
    std::vector<std::string> places;
    for (const double x : places_of(restraint)) {
      if (x >= piece.start - piece.slack() && x <= piece.end + piece.slack() && piece.is_at_cut(x) == is_shared) {
        places.push_back(in_unit(piece.along(x), "m"));
      }
    }
    if (!places.empty()) {
      Mapping keys{{"at", json_list(places)}};
      keys.merge(held_keys(restraint, is_shared ? 0.5 : 1));
      items.push_back(keys.json());
    }
  }
}

/// The bar and the node at a member's base, and at its top.
std::array<std::pair<std::size_t, std::size_t>, 2> ends_of(const PhysicalMember& member, const Model& model) {
  const std::size_t first = member.pieces.front().bar;
  const std::size_t last = member.pieces.back().bar;
  return {{{first, model.bars[first].from}, {last, model.bars[last].to}}};
}

/// Restraints can say all of it but the rotations. At an end in the air the frame would take the other end as clamped.
bool can_be_restraints(const Supports& supports, const PhysicalMember& member, const Model& model,
                       const frames::Bracing& bracing) {
  return !supports.K && !supports.guy_k && !supports.rigging && supports.base.lateral == rigid &&
         supports.top.lateral == rigid && std::ranges::all_of(ends_of(member, model), [&](const auto& end) {
           return bracing.is_supported(end.second) || bracing.is_joined(end.first, end.second);
         });
}

bool holds_rotation(const Supports& supports) {
  return supports.base.rotation + supports.top.rotation > 0 ||
         std::ranges::any_of(supports.braces, [](const Brace& brace) { return brace.restraint.rotation > 0; });
}

/// It is straight and without hinges, and no other member goes on from it.
bool is_a_line_of_its_own(const PhysicalMember& member, const Model& model, const frames::Bracing& bracing) {
  const auto is_broken = [&](const Piece& one, const Piece& next) {
    const Bar& bar = model.bars[one.bar];
    return (bar.released_to | model.bars[next.bar].released_from).any() ||
           norm(unit(model.chord_of(bar)) - unit(model.chord_of(model.bars[next.bar]))) > 1e-4;
  };
  return std::ranges::adjacent_find(member.pieces, is_broken) == member.pieces.end() &&
         std::ranges::none_of(ends_of(member, model),
                              [&](const auto& end) { return bracing.continuation(end.first, end.second).has_value(); });
}

/// Each piece would take `supports` for its own two ends. A K for the whole length stands in for them, but it loses the
/// braces' hold on the twist, and cannot stand beside a lateral restraint.
void restate_supports(const Supports& supports, PhysicalMember& member, const Model& model,
                      const frames::Bracing& bracing, double length, std::vector<SpatialRestraint>& restraints) {
  const bool is_possible = can_be_restraints(supports, member, model, bracing);
  const bool loses_nothing = is_possible && !holds_rotation(supports) && is_a_line_of_its_own(member, model, bracing);
  if (!loses_nothing && !has_lateral(restraints)) {
    return;
  }
  if (!is_possible) {
    refuse(member.id + ": it is held, joined or loaded at node " + model.nodes[model.bars[member.pieces[0].bar].to].id +
           ", so beside lateral `restraints` its `supports` must fix both ends sideways, at joints or supports of "
           "the model; leave `supports` out, and give all that holds it in `restraints`");
  }
  double at = 0;
  for (const auto& [bar, node] : ends_of(member, model)) {
    const bool is_freed = std::ranges::any_of(restraints, [&](const SpatialRestraint& own) {
      return own.frees_twist && std::abs(own.from - at) < length / 2;
    });
    const bool is_fork = !is_freed && (!bracing.continuation(bar, node) || bracing.holds_twist(bar, node));
    restraints.push_back({.from = at, .to = at, .lateral = rigid, .twist = is_fork ? rigid : 0});
    at = length;
  }
  for (const Brace& brace : supports.braces) {
    if (brace.restraint.lateral > 0) {
      restraints.push_back({.from = brace.at, .to = brace.at, .lateral = brace.restraint.lateral});
    }
  }
  if (supports.foundation > 0) {
    restraints.push_back({.to = length, .lateral = supports.foundation});
  }
  if (holds_rotation(supports)) {
    Calculation(member.notes, false)
        .warn("it is in several pieces and has lateral `restraints`, so its `supports` count only as pins");
  }
  member.supports_are_restraints = true;
}

/// A frame takes a joint between two bars with a K of up to 1 as a fork, but the member's own K says nothing of it.
bool would_gain_a_fork(const PhysicalMember& member, const Description& description, const Model& model,
                       const frames::Bracing& bracing) {
  const auto is_fork = [&](const Piece& one, const Piece& next) {
    return description.unbraced_length <= std::min(one.length, next.length) &&
           bracing.holds_twist(one.bar, model.bars[one.bar].to);
  };
  return std::ranges::adjacent_find(member.pieces, is_fork) != member.pieces.end();
}

}  // namespace

void share_out_restraints(const Job& job, Model& model) {
  std::optional<frames::Layout> layout;
  std::optional<frames::Bracing> bracing;
  const double metre = job.length_unit();
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    PhysicalMember& member = model.members[m];
    const Description& description = job.descriptions[m];
    if (member.pieces.size() < 2) {
      continue;
    }
    const double length = model.length_of(member) * metre;
    std::vector<SpatialRestraint> restraints = description.restraints;
    if (description.supports_z && !member.elements[0].axial_only) {
      if (!bracing) {
        bracing.emplace(layout.emplace(frames::Layout{model, frames::axes_of(model)}));
      }
      restate_supports(*description.supports_z, member, model, *bracing, length, restraints);
      member.twists_as_a_whole = !member.supports_are_restraints && description.traits.reads_surroundings &&
                                 would_gain_a_fork(member, description, model, *bracing);
    }
    if (member.twists_as_a_whole) {
      Calculation(member.notes, false)
          .warn(
              "its `supports` do not say what holds the joints along it, so ltb_length and torsion_length are its "
              "whole length unless stated; to have its twist solved, give `restraints` in their place");
    }
    for (Piece& piece : member.pieces) {
      const Extent extent{piece.start * metre, (piece.start + piece.length) * metre, length};
      for (const SpatialRestraint& restraint : restraints) {
        (restraint.is_continuous() ? add_stretch : add_places)(restraint, extent, piece.restraints);
      }
    }
  }
}

}  // namespace pcrit::imports
