#include "codes/eurocode/check.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "codes/eurocode/added_moments.h"
#include "codes/eurocode/columns.h"
#include "codes/eurocode/cross_section.h"
#include "codes/eurocode/joints.h"
#include "codes/eurocode/shear.h"
#include "codes/open_sections.h"
#include "codes/restraints.h"
#include "codes/tension.h"
#include "codes/trials.h"
#include "codes/twist_cases.h"
#include "model/text.h"
#include "sections/shapes.h"

namespace pcrit::eurocode {
namespace {

/// Returns the highest utilisation.
double check_stability(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  MemberBuckling buckling{check_flexural_buckling(loaded, stations, calc),
                          check_torsional_buckling(loaded, stations, calc)};
  const auto share = [](const std::optional<ColumnBuckling>& column) { return column ? column->utilisation : 0; };
  double highest = std::max({share(buckling.flexural.y), share(buckling.flexural.z), share(buckling.torsional)});
  if (!is_bent(loaded)) {
    return highest;
  }
  for (const Axis axis : both_axes) {
    buckling.lateral[axis] = check_lateral_torsional(loaded, stations, axis, calc);
    highest = std::max(highest, buckling.lateral[axis].utilisation);
  }
  return std::max(highest, stations.prismatic()
                               ? check_interaction(loaded, stations.all().front().steel, buckling, calc)
                               : check_interaction_along(loaded, stations, buckling, calc));
}

void check_as_loaded(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  double of_member = check_stability(loaded, stations, calc);
  if (loaded.tension > 0) {
    of_member = std::max(of_member, utilisation(check_tension(loaded, stations, calc)));
  }
  double highest = of_member;
  const bool is_sheared = loaded.bending.y.shear > 0 || loaded.bending.z.shear > 0;
  if (loaded.tension == 0 || loaded.compression > 0 || is_bent(loaded) || is_sheared) {
    const Outcome outcome = worst_of(stations.all(), calc, [&loaded](const Station& station, Calculation& trial) {
      return cross_section_at(station, loaded, trial);
    });
    highest = std::max(highest, conclude({CheckKind::cross_section}, outcome, calc));
  }
  highest = std::max(highest, check_shear(loaded, stations, shear_at, calc));
  if (loaded.torque > 0) {
    const auto normal = [&](std::size_t station, Calculation& trial) {
      return std::max(of_member, normal_share_beside_torque(stations.all()[station], loaded, trial));
    };
    check_torque(loaded, stations, {torsion_limits, shear_at, normal}, highest, calc);
  }
}

void check_as_joined(const LoadedMember& given, const Stations& stations, Calculation& calc) {
  LoadedMember loaded = given;
  loaded.alpha_cr.z /= 1 + loaded.alpha_cr.z * loaded.compression * connector_flexibility(loaded, stations);
  const std::vector<LoadedMember> variants = with_added_moments(loaded, stations);
  if (variants.empty()) {
    check_as_loaded(loaded, stations, calc);
    return;
  }
  const LoadedMember& worst = *std::ranges::max_element(variants, {}, [](const LoadedMember& variant) {
    return highest_under(check_as_loaded, variant, Stations(variant));
  });
  check_as_loaded(worst, Stations(worst), calc);
}

/// The member is shown as concentric, unless only a weld's fixity lets it pass.
void check_unjoined_angle(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  Design design = loaded.design;
  const LoadedMember joined = recast(loaded, loaded.member, design);
  const auto holds = [&](Connection connection) {
    design.connection = connection;
    return highest_under(check_as_joined, joined, stations) <= 1;
  };
  const bool concentric = holds(Connection::concentric);
  const bool welded = holds(Connection::welded);
  const bool may_be_bolted = loaded.compression > 0 || !design.net_is_gross;
  if (concentric && welded && (!may_be_bolted || (holds(Connection::two_bolts) && holds(Connection::one_bolt)))) {
    calc.warn("no connection is given: the angle is shown as concentric, and also holds if it is joined by one leg");
  } else if (concentric || welded) {
    calc.not_checked(
        "the load through one leg of the angle, which could govern: give design's connection, or `connection: "
        "concentric`");
  }
  design.connection = !concentric && welded ? Connection::welded : Connection::concentric;
  check_as_joined(joined, stations, calc);
}

/// A frame's node need not be a connector, so a bar that goes on in line has none along all that buckles or twists.
double widest_spacing(const LoadedMember& loaded, const Section& pair, double E) {
  if (!loaded.design.is_chord) {
    return loaded.length;
  }
  const double N_cr = loaded.alpha_cr.z * loaded.compression;
  const double buckling = N_cr > 0 ? std::numbers::pi * std::sqrt(E * pair.properties.I.z / N_cr) : 0;
  return std::max({twisting_length(loaded), buckling, 1.01 * close_spacing * pair_of(pair, loaded.design).i_min});
}

void note_unstated_connectors(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  Member member = loaded.member;
  const auto loosen = [&loaded](Section& section, double E) {
    if (is_double(section) && section.connectors.spacing == 0) {
      section.connectors.spacing = widest_spacing(loaded, section, E);
    }
  };
  for (Segment& segment : member.segments) {
    loosen(segment.section, segment.material.E);
    if (segment.section_end) {
      loosen(*segment.section_end, segment.material.E);
    }
  }
  const LoadedMember loose = recast(loaded, member, loaded.design);
  if (highest_under(check_as_joined, loose, Stations(loose)) <= 1) {
    calc.warn("no connectors are given, but the pair also holds with none between its ends");
  } else if (highest_under(check_as_joined, loaded, stations) <= 1) {
    calc.not_checked("the two halves between their connectors, which could govern: give the section's connectors");
  }
}

}  // namespace

void check(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  bool has_angle = false;
  bool lacks_connectors = false;
  for (const Station& station : stations.sections()) {
    const Section& section = *station.steel.section;
    has_angle = has_angle || section.shape == Shape::angle;
    lacks_connectors = lacks_connectors || (is_double(section) && section.connectors.spacing == 0);
  }
  if (lacks_connectors && (loaded.compression > 0 || is_bent(loaded))) {
    note_unstated_connectors(loaded, stations, calc);
  }
  if (has_angle && loaded.design.connection == Connection::unstated && loaded.compression + loaded.tension > 0) {
    check_unjoined_angle(loaded, stations, calc);
  } else {
    check_as_joined(loaded, stations, calc);
  }
}

void warn_of_first_order_moments(const LoadedMember& loaded, Calculation& calc) {
  for (const Axis axis : both_axes) {
    const double alpha_cr = loaded.alpha_cr[axis];
    if (alpha_cr > 0 && alpha_cr < 10 && loaded.bending[axis].peak > 0 && !loaded.design.second_order_moments &&
        sways(loaded, axis)) {
      calc.warn(concat("sway about ", name_of(axis),
                       " has alpha_cr below 10: the member check allows for it, but its joints and neighbours need "
                       "second-order moments (5.2.1)"));
    }
  }
}

}  // namespace pcrit::eurocode
