#include "twist/variants.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "buckling/braces.h"
#include "sections/heights.h"
#include "sections/properties.h"
#include "sections/shapes.h"
#include "sections/unknown_shape.h"

namespace pcrit {
namespace {

std::optional<Height> height_of_braces(std::span<const Segment> segments, Level flange) {
  bool has_flanges = true;
  bool matters = false;
  double farthest = 0;
  for (const Segment& segment : segments) {
    for (const Section* section : {&segment.section, segment.section_end ? &*segment.section_end : &segment.section}) {
      const bool is_ladder = section->lattice && section->lattice->chords == 2;
      const bool has_face = section->shape == Shape::properties || section->shape == Shape::rectangle || is_ladder;
      matters = matters || has_face || (form_of(*section) == Form::open && has_flange(*section, flange));
      has_flanges = has_flanges && has_flange(*section, flange);
      const double height = section->properties.A > 0 ? height_above_shear_centre({flange}, *section) : 0;
      farthest = std::abs(height) > std::abs(farthest) ? height : farthest;
    }
  }
  return !matters ? std::nullopt : std::optional(has_flanges ? Height{flange} : Height{Level::stated, farthest});
}

bool is_off_centre(Height height) {
  return is_stated(height) && height != at_shear_centre && height.level != Level::worst;
}

bool is_same_member(const Member& one, const Member& two) {
  return one.supports == two.supports && one.restraints == two.restraints &&
         std::ranges::equal(one.segments, two.segments, [](const Segment& first, const Segment& second) {
           return first.length == second.length && first.material == second.material && first.power == second.power &&
                  first.E_end == second.E_end && first.straight == second.straight && !first.rigidity &&
                  !second.rigidity && same_section(first.section, second.section) &&
                  first.section_end.has_value() == second.section_end.has_value() &&
                  (!first.section_end || same_section(*first.section_end, *second.section_end));
         });
}

}  // namespace

Member with_twist_held(Member member, bool at_both_ends) {
  const double length = length_of(member);
  if (at_both_ends) {
    member.restraints.push_back({.twist = rigid});
    member.restraints.push_back({.from = length, .to = length, .twist = rigid});
    return member;
  }
  const std::optional<Supports>& ends = member.supports.z ? member.supports.z : member.supports.y;
  const bool frees_base =
      ends && std::pair(ends->base.rotation, ends->base.lateral) < std::pair(ends->top.rotation, ends->top.lateral);
  const double at = frees_base ? 0 : length;
  member.restraints.push_back({.from = at, .to = at, .frees_twist = true});
  return member;
}

std::vector<SpatialRestraint> twist_held_every(double spacing, const Member& member) {
  constexpr double most_bays = 100;
  const double length = length_of(member);
  if (spacing * most_bays < length) {
    return {{.to = length, .twist = rigid}};
  }
  std::vector<double> places{0, length};
  for (const Brace& brace :
       member.supports.z && !member.supports.z->K ? braced_supports(member).braces : std::vector<Brace>{}) {
    places.push_back(std::clamp(brace.at, 0.0, length));
  }
  std::ranges::sort(places);
  if (std::ranges::adjacent_find(places, [spacing](double one, double two) { return two - one >= 0.9 * spacing; }) ==
      places.end()) {
    places = {0, length};
  }
  std::vector<SpatialRestraint> restraints;
  for (std::size_t k = 1; k < places.size(); ++k) {
    const double bays = std::ceil((places[k] - places[k - 1]) / spacing - 1e-3);
    for (int bay = 1; bay <= static_cast<int>(bays); ++bay) {
      if (const double at = std::lerp(places[k - 1], places[k], bay / bays); at < (1 - 1e-6) * length) {
        restraints.push_back({.from = at, .to = at, .twist = rigid});
      }
    }
  }
  return restraints;
}

std::optional<Member> with_braces_on(const Member& member, Level flange) {
  const auto is_open = [](const SpatialRestraint& own) {
    return own.lateral > 0 && own.twist < rigid && !is_stated(own.height);
  };
  const auto is_spring = [](const Restraint& end) {
    return end.lateral > 0 && end.lateral < rigid && end.rotation < rigid;
  };
  const std::optional<Supports>& given = member.supports.z;
  const bool has_braces =
      given && (!given->braces.empty() || given->foundation > 0 || is_spring(given->base) || is_spring(given->top));
  const std::optional<Height> height = has_braces || std::ranges::any_of(member.restraints, is_open)
                                           ? height_of_braces(member.segments, flange)
                                           : std::nullopt;
  if (!height) {
    return std::nullopt;
  }
  Member moved = member;
  const double length = length_of(member);
  const auto move = [&moved](double from, double to, double& stiffness) {
    if (stiffness > 0) {
      moved.restraints.push_back({.from = from, .to = to, .lateral = std::exchange(stiffness, 0)});
    }
  };
  if (has_braces) {
    Supports& supports = moved.supports.z.value();
    for (Brace& brace : supports.braces) {
      move(std::clamp(brace.at, 0.0, length), std::clamp(brace.at, 0.0, length), brace.restraint.lateral);
    }
    move(0, length, supports.foundation);
    for (const auto& [at, end] : {std::pair(0.0, &supports.base), std::pair(length, &supports.top)}) {
      if (is_spring(*end)) {
        move(at, at, end->lateral);
      }
    }
  }
  for (SpatialRestraint& restraint : moved.restraints) {
    restraint.height = is_open(restraint) ? *height : restraint.height;
  }
  return moved;
}

bool depends_on_sense(const Member& member, const Load& load) {
  return is_off_centre(load.height) || std::ranges::any_of(load.spans, is_off_centre, &SpanLoad::height) ||
         std::ranges::any_of(
             member.restraints,
             [](const SpatialRestraint& own) { return own.lateral > 0 && is_off_centre(own.height); }) ||
         std::ranges::any_of(member.segments,
                             [](const Segment& segment) { return segment.straight != Straight::axis; });
}

bool lacks_warping(std::span<const Segment> segments) {
  return std::ranges::any_of(segments, [](const Segment& segment) {
    const Properties& own = segment.section.properties;
    return warping_ratio(segment.section) == 0 && own.asymmetry == Asymmetry{} &&
           std::max(own.I.y, own.I.z) > 2 * std::min(own.I.y, own.I.z);
  });
}

double RememberingSolver::lowest_factor(const SpatialCase& input) const {
  constexpr std::size_t most_known = 32;
  const auto found = std::ranges::find_if(known_, [&input](const Known& known) {
    const auto is_alike = [&](Axis axis) {
      return std::abs(known.flexural[axis] - input.flexural[axis]) <= 1e-9 * known.flexural[axis];
    };
    return known.twisting_only == input.twisting_only && is_alike(Axis::y) && is_alike(Axis::z) &&
           known.load == input.load && is_same_member(known.member, input.member);
  });
  if (found != known_.end()) {
    return found->factor;
  }
  const double factor = solver_.lowest_factor(input);
  if (known_.size() == most_known) {
    known_.pop_back();
  }
  known_.push_back({input.member, input.load, input.twisting_only, input.flexural, factor});
  return factor;
}

}  // namespace pcrit
