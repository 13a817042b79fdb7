#include "assessment/yield_screen.h"

#include <algorithm>
#include <cmath>

#include "assessment/spatial_stage.h"
#include "codes/assumptions.h"
#include "codes/eurocode/classification.h"
#include "codes/twisting.h"
#include "model/errors.h"
#include "sections/arithmetic.h"
#include "sections/grades.h"
#include "sections/shapes.h"
#include "sections/unknown_shape.h"
#include "twist/member.h"

namespace pcrit {
namespace {

bool screen_knows_fy(const Member& member) {
  return std::all_of(member.segments.begin(), member.segments.end(), [](const Segment& segment) {
    return yield_strength(segment.material, segment.section) &&
           yield_strength(segment.material, segment.section_end.value_or(segment.section));
  });
}

/// Table 5.2's limits for class 3, with the stress that acts in place of fy, as in 5.5.2(9).
bool may_buckle_locally(const Steel& steel, double utilisation) {
  const SlenderestWall wall = slenderest_wall(*steel.section);
  return wall.c_over_t * std::sqrt(utilisation) > (wall.is_outstand ? 14 : 42) * eurocode::epsilon_of(steel);
}

void screen_plates(const Stations& stations, double utilisation, YieldScreen& screen) {
  bool may_be_slender = false;
  for (const Station& station : stations.sections()) {
    const Section& section = *station.steel.section;
    if (is_double(section) && &station == &stations.sections().front()) {
      screen.could_govern.emplace_back("the two halves between their connectors: ask for a code");
    }
    if (section.shape == Shape::built_up) {
      screen.is_built_up = true;
    } else if (section.shape == Shape::properties && section.stated_class == 0) {
      may_be_slender = may_be_slender || may_buckle_locally(station.steel, utilisation);
      screen.has_slender_plates = screen.has_slender_plates || section.properties.A_eff > 0;
    } else if (Scratch scratch; eurocode::classify(station.steel, {.N = 1}, scratch.calc()) == 4) {
      screen.has_slender_plates = true;
    }
  }
  if (screen.has_slender_plates) {
    screen.could_govern.emplace_back(
        "local buckling: the section is class 4 in compression, so its plates can buckle before it yields; ask for a "
        "code");
  } else if (may_be_slender) {
    screen.could_govern.emplace_back(
        "local buckling: walls with these properties could buckle at this stress; state the section's `class`");
  }
}

/// About its weak principal axis an angle has at least 0.39 of its lesser I about a leg, and half that W. Up to an
/// eighth of the critical load and a quarter of yield, that cannot decide.
void screen_axes(const Stations& stations, const YieldDemand& demand, YieldScreen& screen) {
  const std::span<const Station> sections = stations.sections();
  if (std::max({demand.utilisation, 2 * demand.share_of_critical.y, 2 * demand.share_of_critical.z}) > 0.25 &&
      std::any_of(sections.begin(), sections.end(),
                  [](const Station& station) { return least_inertia_as_angle(*station.steel.section); })) {
    screen.could_govern.emplace_back(angle_by_legs_note);
  }
}

/// Where It is not given, with that of a cross, which is the worst: It = (Iy + Iz) (t / c)^2.
Member with_least_It(Member member) {
  const auto complete = [](Section& section) {
    Properties& own = section.properties;
    own.It = own.It > 0 ? own.It : (own.I.y + own.I.z) / square(slenderest_wall(section).c_over_t);
  };
  for (Segment& segment : member.segments) {
    complete(segment.section);
    if (segment.section_end) {
      complete(*segment.section_end);
    }
  }
  return member;
}

/// Of the critical force and the critical moment, each alone.
struct TwistShares {
  double of_force = 0, of_moment = 0;
};

/// The moment is uniform in either sense, or shaped as the load's own, whose heights can make that worse.
TwistShares shares_of_twisting(const Member& given, const YieldDemand& demand, bool can_tip) try {
  Member member = with_least_It(given);
  const std::optional<Supports>& sideways = member.supports.z ? member.supports.z : member.supports.y;
  if (!sideways || sideways->K.value_or(1) > 1) {
    member.supports.z = Supports{fixed_end, free_end};
  }
  const OwnTwistSolver solver;
  TwistShares shares{1 / solver.lowest_factor({member, {.axial = demand.peak.axial}, true})};
  if (!can_tip || demand.My == 0) {
    return shares;
  }
  for (const double M : {demand.My, -demand.My}) {
    Load bent;
    bent.moment.y = {{0, M}, {length_of(member), M}};
    shares.of_moment = std::max(shares.of_moment, 1 / solver.lowest_factor({member, bent, true}));
  }
  for (const Load* load : {&demand.peak, demand.reversed ? &*demand.reversed : nullptr}) {
    if (const double M = load != nullptr ? largest_magnitude(load->moment.y) : 0; M > 0) {
      // Each overshoots as the peak does.
      const double moving = demand.My * std::min(M / largest_magnitude(demand.peak.moment.y), 1.0);
      shares.of_moment = std::max(shares.of_moment, moving / critical_moment_of(member, *load, solver).value_or(rigid));
    }
  }
  return shares;
} catch (const NotApplicable&) {
  return {rigid};
}

void screen_twisting(const Member& member, const Stations& stations, const YieldDemand& demand, YieldScreen& screen) {
  const std::span<const Station> sections = stations.sections();
  if (std::none_of(sections.begin(), sections.end(),
                   [](const Station& station) { return can_buckle_by_twisting(*station.steel.section); })) {
    return;
  }
  const bool lacks_It = least_twist_stiffness(sections, Axis::z).It == 0;
  const auto [of_force, of_moment] =
      shares_of_twisting(member, demand, can_buckle_laterally(*sections.front().steel.section, Axis::y));
  // Compression lowers the critical moment (Timoshenko and Gere, 5.5). Near N_cr,z and above it, where only inertia
  // holds the member, a moment must be slight.
  const double tipping = of_moment / std::sqrt(std::max((1 - demand.share_of_critical.z) * (1 - of_force), 0.1));
  double squashing = 0;
  for (const Station& station : stations.all()) {
    squashing = std::max(squashing, station.forces.N / (station.steel.section->properties.A * station.steel.fy));
  }
  // A column curve, so that a member near both limits is named too; yield alone is first yield's own finding.
  const auto is_near = [](double buckling, double yielding) {
    return buckling >= 1 || (yielding < 1 && std::hypot(buckling, yielding) > 1);
  };
  if (is_near(of_force + of_moment, squashing) || is_near(tipping, demand.utilisation)) {
    screen.could_govern.emplace_back(
        lacks_It ? "buckling by twisting, which could come before yield: give the section's It and Iw"
                 : "buckling by twisting, which can come before yield: ask for a code");
  }
}

}  // namespace

YieldScreen screen_for_yield(const Member& member, const YieldDemand& demand) {
  YieldScreen screen;
  if (!screen_knows_fy(member)) {
    return screen;
  }
  const Load load{.axial = demand.peak.axial};
  const Design design;
  const double length = length_of(member);
  const LoadedMember loaded{member, load, design, {}, length, force_range(load.axial, length).compression};
  const Stations stations(loaded);
  screen_plates(stations, demand.utilisation, screen);
  screen_axes(stations, demand, screen);
  screen_twisting(member, stations, demand, screen);
  return screen;
}

}  // namespace pcrit
