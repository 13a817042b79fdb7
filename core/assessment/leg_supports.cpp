#include "assessment/leg_supports.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "codes/restraints.h"
#include "frames/buckle.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

PerAxis<double> major_inertia(const Section& section) {
  const double most = std::max(section.properties.I.y, section.properties.I.z);
  return {most, most};
}

/// The largest Iyz^2 / (Iy Iz) about the legs.
double coupling_of(std::span<const Segment> segments) {
  double coupling = 0;
  for (const Segment& segment : segments) {
    for (const Section& section : {segment.section, segment.section_end.value_or(segment.section)}) {
      if (const Inertia legs = inertia_about_legs(section); legs.Iyz != 0) {
        coupling = std::max(coupling, square(legs.Iyz) / (legs.I.y * legs.I.z));
      }
    }
  }
  return coupling;
}

/// The lesser root of (a - f) (b - f) = coupling a b. The shares f / a and f / b of the legs' I make a section that is
/// nowhere stiffer than the real one, and whose planes are not coupled. So f is a lower bound, and exact for like
/// modes.
double coupled_bound(double a, double b, double coupling) {
  return 2 * (1 - coupling) / (1 / a + 1 / b + std::sqrt(square(1 / a - 1 / b) + 4 * coupling / a / b));
}

bool has_only_point_supports(const Supports& supports) {
  return !supports.K && supports.foundation == 0 && !supports.guy_k && !supports.rigging;
}

void hold_node(FrameNode& node, Axis axis, Restraint restraint) {
  const auto hold = [&node](std::size_t direction, double stiffness) {
    node.fixed[direction] = node.fixed[direction] || stiffness == rigid;
    node.springs.at(direction) = node.fixed[direction] ? 0 : node.springs.at(direction) + stiffness;
  };
  hold(axis == Axis::y ? 2 : 1, restraint.lateral);
  hold(axis == Axis::y ? 4 : 5, restraint.rotation);
}

/// A prismatic member along global X, with its legs along Y and Z, and a node at each support and force.
Frame frame_of_member(const Member& member, const AxialLoad& load) {
  const double length = length_of(member);
  PerAxis<std::vector<Brace>> holds;
  std::vector<double> places;
  for (const Axis axis : both_axes) {
    const Supports& supports = *member.supports[axis];
    holds[axis] = supports.braces;
    holds[axis].insert(holds[axis].end(), {{0, supports.base}, {length, supports.top}});
    std::ranges::transform(holds[axis], std::back_inserter(places), &Brace::at);
  }
  std::ranges::transform(load.along, std::back_inserter(places), &Point::at);
  std::sort(places.begin(), places.end());
  const auto is_near = [length](double lower, double upper) { return upper - lower < 1e-6 * length; };
  places.erase(std::unique(places.begin(), places.end(), is_near), places.end());

  Frame frame;
  for (std::size_t index = 0; index < places.size(); ++index) {
    frame.nodes.push_back({.position = {places[index], 0, 0}, .fixed = index == 0 ? 0b001'001U : 0b001'000U});
    if (index > 0) {
      Segment piece = member.segments.front();
      piece.length = places[index] - places[index - 1];
      frame.bars.push_back({.from = index - 1, .to = index, .released_from = 0b001'000, .segments = {piece}});
    }
  }
  for (const Axis axis : both_axes) {
    for (const Brace& brace : holds[axis]) {
      const auto after = std::upper_bound(places.begin(), places.end(), brace.at);
      hold_node(frame.nodes[static_cast<std::size_t>(after - places.begin()) - 1], axis, brace.restraint);
    }
  }
  return frame;
}

std::optional<double> solve_coupled(const Member& member, const AxialLoad& load) {
  const Frame frame = frame_of_member(member, load);
  const double length = length_of(member);
  FrameLoad forces;
  for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
    const double span = frame.bars[bar].segments.front().length;
    const double N = compression_at(load, length, frame.nodes[bar].position[0] + span / 2);
    forces.push_back(
        {.kind = ActionKind::axial, .target = bar, .values = {N + load.q * span / 2, N - load.q * span / 2}});
  }
  const FrameBuckling found = buckle_frame(frame, forces, {.bars = false});
  return found.alpha_cr.empty() || !found.outside_range.empty() ? std::nullopt : std::optional(found.alpha_cr.front());
}

/// Whatever one leg's plane does, both principal planes do.
Surroundings surroundings_of_legs(const LoadCase& load_case) {
  Surroundings around = load_case.surroundings != nullptr ? *load_case.surroundings : Surroundings{};
  const Design design;
  const LoadedMember loaded{load_case.member, load_case.load, design, {}, length_of(load_case.member)};
  bool any_sways = false;
  bool any_continues = false;
  for (const Axis axis : both_axes) {
    any_sways = any_sways || (around.holds[axis] ? around.sways[axis] : sways(loaded, axis));
    any_continues = any_continues || around.continues[axis] || (!around.holds[axis] && is_braced_within(loaded, axis));
    around.has_free_end = around.has_free_end || (!around.holds[axis] && !holds_both_ends(loaded, axis));
  }
  // It twists between the ends that hold it least. Its braces count through the flexural factors.
  if (load_case.surroundings == nullptr) {
    const Axis weaker = holds_both_ends(loaded, Axis::z) && load_case.member.supports.y ? Axis::y : Axis::z;
    const Supports given = load_case.member.supports[weaker].value_or(
        *load_case.member.supports[load_case.member.supports.y ? Axis::y : Axis::z]);
    const Supports ends = holds_both_ends(loaded, weaker) ? Supports{pinned_end, pinned_end}
                          : given.top.rotation == rigid   ? Supports{free_end, fixed_end}
                                                          : Supports{fixed_end, free_end};
    around.span = std::make_shared<const Member>(
        Member{load_case.member.segments, {ends, ends}, 0, 0, Axes::principal, load_case.member.restraints});
  }
  around.holds = {true, true};
  around.sways = {any_sways, any_sways};
  around.continues = {any_continues, any_continues};
  return around;
}

}  // namespace

std::optional<double> LegSupports::coupled_factor(const Member& member, const AxialLoad& load) {
  constexpr std::size_t most_nodes = 200;
  if (!is_prismatic(member.segments) || !has_only_point_supports(*member.supports.y) ||
      !has_only_point_supports(*member.supports.z) ||
      member.supports.y->braces.size() + member.supports.z->braces.size() + load.along.size() > most_nodes) {
    return std::nullopt;
  }
  const double size = force_range(load, length_of(member)).compression;
  AxialLoad unit_load = scaled(load, 1 / size);
  unit_load.N = load.N / size;
  if (unit_load != unit_load_) {
    unit_factor_ = solve_coupled(member, unit_load);
    unit_load_ = std::move(unit_load);
  }
  return unit_factor_ ? std::optional(*unit_factor_ / size) : std::nullopt;
}

LegSupports::Equivalent LegSupports::equivalent(const LoadCase& load_case) {
  const Member& member = load_case.member;
  const AxialLoad& axial = load_case.load.axial;
  const auto buckle = [&](BucklingStage& stage, PerAxis<double> (*inertia)(const Section&)) {
    const Member plain{.segments = with_inertia(member.segments, inertia), .supports = member.supports};
    LoadResult result{.N = stated_force(force_range(axial, length_of(member)))};
    stage.add_to({{load_case.methods()}, load_case.task, load_case.surroundings, plain, load_case.load, {}}, result);
    return result;
  };
  const LoadResult legs = buckle(about_legs_, inertia_of_legs);
  Equivalent found{.surroundings = surroundings_of_legs(load_case), .findings = legs.findings};
  for (const Axis axis : both_axes) {
    if (legs.planes[axis]) {
      found.supports[axis] = Supports{.K = 1};
      found.guy_k[axis] = legs.planes[axis]->guy_k;
    }
  }
  if (legs.N <= 0) {
    return found;
  }

  const auto factor = [](const LoadResult& result, Axis axis) {
    return result.planes[axis] ? result.planes[axis]->alpha_cr.front() : std::numeric_limits<double>::max();
  };
  double lowest = coupled_bound(factor(legs, Axis::y), factor(legs, Axis::z), coupling_of(member.segments));
  PerAxis<double> factors{lowest, lowest};
  Calculation notes(found.findings, false);
  if (!legs.planes.y || !legs.planes.z) {
    notes.warn("with supports about one leg alone, N_cr is that of a member that is free to bend about the other");
  } else {
    if (const std::optional<double> coupled = coupled_factor(member, axial)) {
      lowest = *coupled;
      notes.warn(
          "the supports differ between the legs, which couples the principal planes: the lower N_cr is the "
          "coupled mode's, and the other takes the weaker supports");
    } else if (std::abs(legs.planes.y->K - legs.planes.z->K) > 1e-6) {
      notes.warn(
          "the supports differ between the legs, which couples the principal planes: the lower N_cr is a safe "
          "bound on the coupled mode, and the other takes the weaker supports");
    }
    const LoadResult major = buckle(about_major_, major_inertia);
    const PerAxis<double>& I = member.segments.front().section.properties.I;
    factors = {lowest, lowest};
    factors[I.y >= I.z ? Axis::y : Axis::z] =
        std::max(lowest, std::min(factor(major, Axis::y), factor(major, Axis::z)));
  }
  for (const Axis axis : both_axes) {
    if (found.supports[axis]) {
      found.supports[axis]->K = std::numbers::pi / length_of(member) *
                                std::sqrt(largest_rigidity(member.segments, axis) / (factors[axis] * legs.N));
    }
  }
  return found;
}

}  // namespace pcrit
