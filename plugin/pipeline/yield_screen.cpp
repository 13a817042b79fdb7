#include "pipeline/yield_screen.h"

#include <algorithm>
#include <cmath>

#include "codes/eurocode/classification.h"
#include "codes/twisting.h"
#include "sections/arithmetic.h"
#include "sections/grades.h"

namespace pcrit {
namespace {

bool screen_knows_fy(const Member& member) {
  return std::all_of(member.segments.begin(), member.segments.end(), [](const Segment& segment) {
    return yield_strength(segment.material, segment.section) &&
           yield_strength(segment.material, segment.section_end.value_or(segment.section));
  });
}

void screen_plates(const Stations& stations, YieldScreen& screen) {
  bool is_unknown = false;
  for (const Station& station : stations.sections()) {
    const Section& section = *station.steel.section;
    if (section.shape == Shape::built_up) {
      screen.is_built_up = true;
    } else if (section.shape == Shape::properties && section.stated_class == 0) {
      is_unknown = true;
      screen.has_slender_plates = screen.has_slender_plates || section.properties.A_eff > 0;
    } else if (Scratch scratch; eurocode::classify(station.steel, {.N = 1}, scratch.calc()) == 4) {
      screen.has_slender_plates = true;
    }
  }
  if (screen.is_built_up) {
    screen.could_govern.emplace_back(
        "the lacing or battens, and the chords between their nodes, under the short load's bending: ask for a code");
  }
  if (screen.has_slender_plates) {
    screen.could_govern.emplace_back(
        "local buckling: the section is class 4 in compression, so its plates can buckle before it yields; ask for a "
        "code");
  } else if (is_unknown) {
    screen.assumed.emplace_back("first yield takes it that no plate buckles first: state the section's `class`");
  }
}

void screen_twisting(const LoadedMember& loaded, const Stations& stations, double My, YieldScreen& screen) {
  const std::span<const Station> sections = stations.sections();
  if (std::none_of(sections.begin(), sections.end(),
                   [](const Station& station) { return can_buckle_by_twisting(*station.steel.section); })) {
    return;
  }
  const TwistStiffness stiffness = least_twist_stiffness(sections, Axis::z);
  if (stiffness.It == 0 || stiffness.G == 0) {
    screen.assumed.emplace_back("first yield takes it that the member does not buckle by twisting: give It, Iw and G");
    return;
  }
  Scratch scratch;
  double twisting = loaded.compression / torsional_critical_force(loaded, stations, scratch.calc());
  if (can_buckle_laterally(*sections.front().steel.section, Axis::y)) {
    const double span = twist_span(loaded, Axis::z, 0).length;
    twisting += My / uniform_critical_moment(stiffness, span > 0 ? span : 2 * loaded.length);
  }
  double squashing = 0;
  for (const Station& station : stations.all()) {
    squashing = std::max(squashing, station.forces.N / (station.steel.section->properties.A * station.steel.fy));
  }
  // A column curve, so that a member near both limits is named too; yield alone is first yield's own finding.
  if (twisting >= 1 || (squashing < 1 && std::hypot(twisting, squashing) > 1)) {
    screen.could_govern.emplace_back("buckling by twisting, which can come before yield: ask for a code");
  }
}

}  // namespace

YieldScreen screen_for_yield(const Member& member, const AxialLoad& peak, double My) {
  YieldScreen screen;
  if (!screen_knows_fy(member)) {
    return screen;
  }
  const Load load{.axial = peak};
  const Design design;
  const double length = length_of(member);
  const LoadedMember loaded{member, load, design, {}, length, force_range(peak, length).compression};
  const Stations stations(loaded);
  screen_plates(stations, screen);
  screen_twisting(loaded, stations, My, screen);
  return screen;
}

}  // namespace pcrit
