#include "twist/forks.h"

#include <cmath>
#include <numbers>

#include "sections/along.h"
#include "sections/arithmetic.h"
#include "twist/section_line.h"
#include "twist/waves.h"

namespace pcrit::twist {
namespace {

bool rests_on_forks(const Member& member, Axis axis) {
  const std::optional<Supports>& own = member.supports[axis] ? member.supports[axis] : member.supports[other(axis)];
  return own &&
         (own->K ? *own->K <= 1 || (axis == Axis::y && member.supports.z) : is_plain(*own, pinned_end, pinned_end));
}

std::optional<ForkCase> fork_case_of(const SpatialCase& input) {
  const auto& [member, load, twisting_only, flexural] = input;
  const Segment& segment = member.segments.front();
  const Properties& own = segment.section.properties;
  if (!is_between_forks(member, load) || own.It == 0 || own.I.y == 0 || own.I.z == 0) {
    return std::nullopt;
  }
  const double N = load.axial.N;
  const double per_inertia = square(std::numbers::pi / length_of(member)) * segment.material.E;
  ForkCase fork{.GIt = shear_modulus_at(segment, 0) * own.It, .warping = per_inertia * own.Iw};
  fork.wagner = fork.axial =
      N * ((own.I.y + own.I.z) / own.A + square(own.asymmetry.shear_centre.y) + square(own.asymmetry.shear_centre.z));
  for (const Axis axis : both_axes) {
    const std::vector<Point>& diagram = load.moment[other(axis)];
    const double M = diagram.empty() ? 0 : (diagram.front().value + diagram.back().value) / 2;
    ForkPlane& plane = fork.planes[axis];
    plane = {per_inertia * own.I[axis], N, 0, diagram.empty() ? 0 : diagram.back().value - diagram.front().value};
    double weight = 1;
    if (N > 0 && flexural[axis] > 0) {
      weight = std::sqrt(plane.euler / (flexural[axis] * N));
    } else if (N > 0) {
      weight = member.supports[axis] ? member.supports[axis]->K.value_or(1) : 0;
    }
    plane.N *= square(weight);
    plane.axial_coupling = N * weight * own.asymmetry.shear_centre[axis];
    plane.coupling = plane.axial_coupling - M;
    fork.wagner -= 2 * M * own.asymmetry.wagner[axis];
    if (twisting_only && !plane.couples()) {
      plane.N = 0;
    }
    if ((plane.rise != 0 && own.asymmetry.wagner[axis] != 0) ||
        (own.shear_area[axis] > 0 && (plane.couples() || plane.N > 0))) {
      return std::nullopt;
    }
  }
  return fork;
}

}  // namespace

bool is_between_forks(const Member& member, const Load& load) {
  return member.restraints.empty() && load.spans.empty() && is_uniform(load.axial) && load.moment.y.size() <= 2 &&
         load.moment.z.size() <= 2 && load.eccentricity == PerAxis<double>{} && rests_on_forks(member, Axis::y) &&
         rests_on_forks(member, Axis::z) && !member.segments.front().section.lattice && is_prismatic(member.segments);
}

std::optional<SpatialBuckling> solve_between_forks(const SpatialCase& input, bool counts) {
  const std::optional<ForkCase> fork = fork_case_of(input);
  return fork ? lowest_by_waves(*fork, counts) : std::nullopt;
}

bool surely_stands(const Member& member, const Load& load, double factor) {
  const std::optional<ForkCase> fork = fork_case_of({member, load});
  if (!fork) {
    return false;
  }
  // Tension only helps, and the bound below needs a compression.
  if (load.axial.N < 0) {
    Load bent = load;
    bent.axial = {};
    return surely_stands(member, bent, factor);
  }
  double left = fork->GIt + fork->warping - factor * fork->wagner;
  for (const Axis axis : both_axes) {
    const ForkPlane& plane = fork->planes[axis];
    if (plane.euler <= factor * plane.N) {
      return false;
    }
    left -= square(factor * (std::abs(plane.coupling) + std::abs(plane.rise) / 2)) / (plane.euler - factor * plane.N);
  }
  return left > 0;
}

}  // namespace pcrit::twist
