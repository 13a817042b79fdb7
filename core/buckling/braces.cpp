#include "buckling/braces.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "model/errors.h"

namespace pcrit {

std::vector<std::array<double, 2>> stretches_that_twist(const Member& member) {
  const double length = length_of(member);
  std::vector<std::array<double, 2>> held{{length, length}};
  for (const SpatialRestraint& own : member.restraints) {
    if (own.twist == rigid && own.is_continuous()) {
      held.push_back({own.from, own.to});
    } else if (own.twist == rigid) {
      std::ranges::transform(places_of(own), std::back_inserter(held), [](double x) { return std::array{x, x}; });
    }
  }
  std::ranges::sort(held);
  std::vector<std::array<double, 2>> free;
  double reached = 0;
  for (const auto& [from, to] : held) {
    if (from > reached + 1e-9 * length) {
      free.push_back({reached, from});
    }
    reached = std::max(reached, to);
  }
  return free;
}

std::vector<double> places_of(const SpatialRestraint& restraint) {
  std::vector<double> places{restraint.from};
  // A spacing that was rounded to four digits still reaches the end.
  const double reach = (restraint.to - restraint.from) * (1 + 5e-4);
  for (int step = 1; restraint.every > 0 && step * restraint.every <= reach; ++step) {
    places.push_back(std::min(restraint.from + step * restraint.every, restraint.to));
  }
  return places;
}

std::vector<Brace> braces_for(std::span<const SpatialRestraint> restraints, double spacing) {
  std::vector<Brace> braces;
  for (const SpatialRestraint& restraint : restraints) {
    if (restraint.lateral == 0) {
      continue;
    }
    if (!restraint.is_continuous()) {
      for (const double at : places_of(restraint)) {
        braces.push_back({at, {.lateral = restraint.lateral}});
      }
      continue;
    }
    const double length = restraint.to - restraint.from;
    const int bays = static_cast<int>(std::ceil(length / spacing - 1e-6)) + (length < spacing ? 1 : 0);
    for (int step = 0; step <= bays; ++step) {
      const double share = step == 0 || step == bays ? 0.5 : 1;
      braces.push_back({restraint.from + length * step / bays, {.lateral = restraint.lateral * share * length / bays}});
    }
  }
  return braces;
}

bool has_lateral(std::span<const SpatialRestraint> restraints) {
  return std::ranges::any_of(restraints, [](const SpatialRestraint& restraint) { return restraint.lateral > 0; });
}

Supports braced_supports(const Member& member) {
  Supports supports = member.supports.z.value();
  const double length = length_of(member);
  for (const SpatialRestraint& restraint : member.restraints) {
    expect(!supports.K || restraint.lateral == 0, "restraints",
           "a lateral restraint needs the ends of the supports about z; give them in place of K");
    if (restraint.is_continuous() && restraint.lateral < rigid &&
        restraint.to - restraint.from >= (1 - 1e-6) * length) {
      supports.foundation += restraint.lateral;
      continue;
    }
    for (Brace brace : braces_for({&restraint, 1}, length / 48)) {
      brace.at = std::clamp(brace.at, 0.0, length);
      supports.braces.push_back(brace);
    }
  }
  return supports;
}

Member with_restraints_as_braces(Member member) {
  if (member.supports.z) {
    member.supports.z = braced_supports(member);
  }
  member.restraints.clear();
  return member;
}

}  // namespace pcrit
