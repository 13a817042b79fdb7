#include "twist/member.h"

#include <Eigen/Dense>
#include <algorithm>
#include <cmath>

#include "buckling/column.h"
#include "buckling/exact.h"
#include "model/errors.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/needle.h"
#include "twist/forks.h"
#include "twist/solution.h"

namespace pcrit {
namespace {

using twist::Held;
using twist::Hold;

/// A K stands for pins, and a plane without supports borrows the other's ends.
Supports ends_and_braces(const Member& member, Axis axis) {
  const std::optional<Supports>& own = member.supports[axis] ? member.supports[axis] : member.supports[other(axis)];
  if (!own || own->K) {
    return {pinned_end, pinned_end};
  }
  return member.supports[axis] ? *own : Supports{own->base, own->top};
}

bool says_where_twist_is_held(const Member& member) {
  const std::optional<Supports>& sideways = member.supports.z ? member.supports.z : member.supports.y;
  return sideways && sideways->K.value_or(1) <= 1;
}

bool is_near(double x, double end, double length) { return std::abs(x - end) <= 1e-6 * length; }

std::vector<Hold> holds_of(const Member& member) {
  const double length = length_of(member);
  std::vector<Hold> holds;
  const auto add = [&](double at, Axis axis, Restraint restraint) {
    for (const auto& [what, stiffness] :
         {std::pair(Held::shift, restraint.lateral), std::pair(Held::turn, restraint.rotation)}) {
      if (stiffness > 0) {
        holds.push_back({at, at, what, stiffness, axis});
      }
    }
  };
  for (const Axis axis : both_axes) {
    const Supports supports = ends_and_braces(member, axis);
    for (const auto& [at, end] : {Brace{0, supports.base}, Brace{length, supports.top}}) {
      add(at, axis, end);
      const auto frees = [&, x = at](const SpatialRestraint& each) {
        return each.frees_twist && is_near(each.from, x, length);
      };
      if (axis == Axis::z && (end.lateral == rigid || end.rotation == rigid) && says_where_twist_is_held(member) &&
          std::ranges::none_of(member.restraints, frees)) {
        holds.push_back({at, at, Held::twist, rigid});
      }
    }
    for (const Brace& brace : supports.braces) {
      add(std::clamp(brace.at, 0.0, length), axis, brace.restraint);
    }
    if (supports.foundation > 0) {
      holds.push_back({0, length, Held::shift, supports.foundation, axis});
    }
  }
  twist::add_holds(member.restraints, length, holds);
  return holds;
}

std::array<bool, 2> rigid_at_ends(std::span<const Hold> holds, double length, Held what, Axis axis = Axis::z) {
  std::array<bool, 2> ends{};
  for (const Hold& hold : holds) {
    if (hold.what == what && hold.axis == axis && hold.stiffness == rigid) {
      ends = {ends[0] || is_near(hold.from, 0, length), ends[1] || is_near(hold.to, length, length)};
    }
  }
  return ends;
}

/// Sideways holds stop a spin only if they do not lie on one straight line.
bool lets_it_spin(std::span<const Hold> holds, const twist::SectionLine& sections) {
  if (std::ranges::find(holds, Held::twist, &Hold::what) != holds.end()) {
    return false;
  }
  const double radius = std::sqrt(sections.at(0, Side::above).polar);
  Eigen::Matrix3d stiffness = Eigen::Matrix3d::Zero();
  for (const Hold& hold : holds) {
    for (const double x : {hold.from, (hold.from + hold.to) / 2, hold.to}) {
      const twist::ThinSection section = sections.at(x, Side::above);
      const double height = section.level(hold.height).at / radius;
      const Eigen::Vector3d row =
          hold.what == Held::shift ? Eigen::Vector3d(1, x / sections.length(), height) : Eigen::Vector3d(0, 1, 0);
      stiffness += (hold.axis == Axis::z && hold.what != Held::warping ? 1 : 0) * row * row.transpose();
    }
  }
  return stiffness.determinant() <= 1e-6 * stiffness.topLeftCorner<2, 2>().determinant();
}

bool lacks_properties(const Section& section) {
  const Properties& own = section.properties;
  return own.A == 0 || own.It == 0 || own.I.y + own.I.z == 0;
}

bool lacks_properties(const Member& member) {
  return std::ranges::any_of(member.segments, [](const Segment& segment) {
    return segment.material.E == 0 || lacks_properties(segment.section) ||
           (segment.section_end && lacks_properties(*segment.section_end));
  });
}

/// N e in the sense that adds to the diagram's peak, as the checks take it.
Load with_eccentric_moments(Load load, double length) {
  const ForceRange range = force_range(load.axial, length);
  for (const Axis axis : both_axes) {
    std::vector<Point>& diagram = load.moment[axis];
    if (const double added = std::max(range.compression, range.tension) * load.eccentricity[axis]; added != 0) {
      const auto peak = std::ranges::max_element(diagram, {}, [](const Point& point) { return std::abs(point.value); });
      const double M = std::copysign(added, diagram.empty() ? 1 : peak->value);
      diagram = sum_of(diagram, std::array{Point{0, M}, Point{length, M}});
    }
  }
  return load;
}

/// Scales N's work in the plane so that its flexural factor is the one that is known.
double weight_of_plane(const SpatialCase& input, Axis axis, const Column& modelled) {
  const std::optional<Supports>& given = input.member.supports[axis];
  if (force_range(modelled.load, modelled.length).compression == 0 ||
      (given && !given->K && input.flexural[axis] == 0)) {
    return 1;
  }
  if (input.flexural[axis] == 0 && !given) {
    return 0;
  }
  const double known = input.flexural[axis] > 0 ? input.flexural[axis] : factor_from_K(modelled, *given->K);
  return std::sqrt(critical_factors(modelled, 1).alpha_cr.at(0) / known);
}

void set_planes(const SpatialCase& input, const Load& load, twist::Beam& beam) {
  const Member& member = input.member;
  const ForceRange range = force_range(load.axial, beam.length());
  const bool has_N = range.compression + range.tension > 0;
  for (const Axis axis : both_axes) {
    const auto is_off_centre = [](const Hold& hold) {
      return hold.what == Held::shift && is_stated(hold.height) && hold.height != at_shear_centre;
    };
    // Where the shear centres leave a straight line, a twist bends the member between its supports.
    const bool is_crooked = member.supports[axis] && !is_prismatic(member.segments);
    const bool couples = ((has_N || is_crooked) && beam.sections.has_offset(axis)) ||
                         (axis == Axis::z && std::ranges::any_of(beam.holds, is_off_centre));
    beam.bends[axis] = largest_magnitude(load.moment[other(axis)]) > 0 || couples ||
                       (!input.twisting_only && range.compression > 0 && member.supports[axis]);
    if (!beam.bends[axis]) {
      continue;
    }
    if (!member.segments.front().rigidity && beam.sections.at(beam.length() / 2, Side::above).EI[axis] == 0) {
      throw NotApplicable("the section needs both Iy and Iz");
    }
    const bool is_described = member.supports[axis] && !member.supports[axis]->K;
    Member stand_in;
    if (!is_described) {
      stand_in = member;
      stand_in.supports[axis] = ends_and_braces(member, axis);
    }
    const Column column = make_column(is_described ? member : stand_in, axis, load.axial);
    beam.weight[axis] = weight_of_plane(input, axis, column);
    beam.guy[axis] = square(beam.weight[axis]) * column.supports.guy_k.value_or(0) * column.load.N / column.length;
  }
}

twist::Beam beam_of(const SpatialCase& input, const Load& load) {
  const Member& member = input.member;
  if (lacks_properties(member)) {
    throw NotApplicable("the section needs It beside A, Iy and Iz, and Iw if it warps");
  }
  if (has_needle(member.segments, Axis::y) || has_needle(member.segments, Axis::z)) {
    throw NotApplicable("its I falls to zero at an end");
  }
  const double length = length_of(member);
  std::vector<Hold> holds = holds_of(member);
  if (!says_where_twist_is_held(member) && rigid_at_ends(holds, length, Held::twist) != std::array{true, true}) {
    throw NotApplicable(member.supports.y || member.supports.z
                            ? "a K above 1 does not say where the twist is held; give the ends about z"
                            : "the member has no supports");
  }
  twist::Bearings bearings;
  for (const Hold& hold : holds) {
    if (hold.what == Held::shift && hold.is_point()) {
      bearings.supports[hold.axis].push_back(hold.from);
    }
  }
  twist::Beam beam{twist::SectionLine(member.segments),
                   twist::ForceLine(load, length, twist::compression_diagram(load.axial, length), {}, bearings),
                   std::nullopt, std::move(holds)};
  if (lets_it_spin(beam.holds, beam.sections)) {
    throw NotApplicable("nothing holds its twist; fix an end sideways about z, or add a restraint with `twist`");
  }
  set_planes(input, load, beam);
  return beam;
}

/// It matters how a moment is applied to an end that can both twist and turn.
bool has_free_end_moment(const twist::Beam& beam, const Load& load) {
  const std::array<bool, 2> untwisted = rigid_at_ends(beam.holds, beam.length(), Held::twist);
  return std::ranges::any_of(both_axes, [&](Axis axis) {
    const std::vector<Point>& diagram = load.moment[other(axis)];
    const std::array<bool, 2> clamped = rigid_at_ends(beam.holds, beam.length(), Held::turn, axis);
    const double noise = 1e-9 * largest_magnitude(diagram);
    return !diagram.empty() && ((!untwisted[0] && !clamped[0] && std::abs(diagram.front().value) > noise) ||
                                (!untwisted[1] && !clamped[1] && std::abs(diagram.back().value) > noise));
  });
}

std::vector<SpatialPoint> shape_of(const twist::Solution& solution, std::size_t mode, double length,
                                   std::size_t points) {
  std::vector<std::pair<SpatialPoint, double>> places;
  const auto add = [&](double share) {
    const twist::Solution::Movement own = solution.movement(mode, 0, share * length);
    places.emplace_back(SpatialPoint{{0, own.shift.z, own.shift.y}, own.twist}, own.radius);
    return places.back().first;
  };
  std::vector<SpatialPoint> shape;
  for (std::size_t k = 0; k < points; ++k) {
    shape.push_back(add(static_cast<double>(k) / static_cast<double>(points - 1)));
  }
  for (const double share : {0.13, 0.25, 0.4, 0.5, 0.6, 0.75, 0.87}) {
    add(share);
  }
  twist::normalise(shape, places);
  return shape;
}

SpatialBuckling solve_beam(const twist::Beam& beam, const SpatialRequest& request, bool describes) {
  const twist::Solution solution({.beams = {&beam, 1}, .first_bubbles = 8 + 2 * static_cast<double>(request.modes)},
                                 request);
  SpatialBuckling result = solution.factors();
  for (std::size_t mode = 0; describes && mode < result.modes.size(); ++mode) {
    SpatialMode& own = result.modes[mode];
    own.shape.resize(request.shape_points);
    own.shares.assign(request.shares ? 1 : 0, 1);
    if (mode < solution.smooth_modes()) {
      own.kind = twist::kind_of(solution.work_on_beams(mode));
      own.shape = request.shape_points > 0 ? shape_of(solution, mode, beam.length(), request.shape_points) : own.shape;
    }
  }
  return result;
}

SpatialBuckling solve_member(const SpatialCase& input, const SpatialRequest& request, bool describes) {
  if (request.modes == 1 && request.shape_points == 0 && !request.shares) {
    if (std::optional<SpatialBuckling> quick = twist::solve_between_forks(input, describes)) {
      const bool is_beyond = quick->lowest() > request.limit;
      quick->largest_moment = {largest_magnitude(input.load.moment.y), largest_magnitude(input.load.moment.z)};
      return is_beyond ? SpatialBuckling{.counted_below = request.limit, .largest_moment = quick->largest_moment}
                       : std::move(*quick);
    }
  }
  const Load load = with_eccentric_moments(input.load, length_of(input.member));
  twist::Beam beam = beam_of(input, load);
  SpatialBuckling result = solve_beam(beam, request, describes);
  if (has_free_end_moment(beam, load)) {
    beam.end_moments.fill(twist::EndMoment::by_axial_forces);
    if (SpatialBuckling other_way = solve_beam(beam, request, describes); other_way.lowest() < result.lowest()) {
      result = std::move(other_way);
    }
  }
  result.largest_moment = {largest_magnitude(load.moment.y), largest_magnitude(load.moment.z)};
  return result;
}

}  // namespace

SpatialBuckling buckle_with_twist(const SpatialCase& input, const SpatialRequest& request) {
  return solve_member(input, request, true);
}

double OwnTwistSolver::lowest_factor(const SpatialCase& input) const {
  const SpatialBuckling found = solve_member(input, {}, false);
  if (!found.outside_range.empty()) {
    throw NotApplicable(found.outside_range);
  }
  return found.lowest();
}

std::array<bool, 2> ends_holding_twist(const Member& member) {
  if (member.restraints.empty()) {
    const std::optional<Supports>& own = member.supports.z ? member.supports.z : member.supports.y;
    const auto holds = [&](Restraint end) { return own->K || end.lateral == rigid || end.rotation == rigid; };
    return says_where_twist_is_held(member) ? std::array{holds(own->base), holds(own->top)} : std::array{false, false};
  }
  return rigid_at_ends(holds_of(member), length_of(member), Held::twist);
}

bool is_free_to_spin(const Member& member) {
  return says_where_twist_is_held(member) && !lacks_properties(member) &&
         lets_it_spin(holds_of(member), twist::SectionLine(member.segments));
}

}  // namespace pcrit
