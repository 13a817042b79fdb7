#include "codes/assumptions.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "codes/senses.h"
#include "codes/twisting.h"
#include "sections/arithmetic.h"
#include "sections/shapes.h"
#include "sections/unknown_shape.h"

namespace pcrit {
namespace {

/// 1 - (the shear centre's offset / i0)^2, which rolled angles, tees and channels exceed.
constexpr double least_beta = 0.5;

/// Timoshenko's flexural-torsional force, with the weaker flexural mode as the one that couples.
std::optional<Design> if_asymmetric(const LoadedMember& loaded, const Stations& stations) {
  const std::span<const Station> sections = stations.sections();
  Scratch scratch;
  if (loaded.design.N_cr_T > 0 ||
      std::none_of(sections.begin(), sections.end(),
                   [](const Station& station) { return may_be_asymmetric(*station.steel.section); }) ||
      !needs_torsional_check(loaded, stations, scratch.calc())) {
    return std::nullopt;
  }
  const double N_T = least_beta * twisting_force(loaded, stations, scratch.calc());
  double ratio = 0;
  for (const Axis axis : both_axes) {
    ratio = std::max(ratio, loaded.alpha_cr[axis] > 0 ? N_T / (loaded.alpha_cr[axis] * loaded.compression) : 0);
  }
  Design design = loaded.design;
  design.N_cr_T = 2 * N_T / (1 + ratio + std::sqrt(square(1 + ratio) - 4 * least_beta * ratio));
  return design;
}

/// No rolled or welded I with equal flanges has a larger Iw A / (Iy Iz), which falls as 4 rho (1 - rho) with unequal
/// ones.
constexpr double highest_warping_ratio = 1.5;

/// With the Wagner term of the most unequal flanges that the properties allow, by Kitipornchai and Trahair's
/// zj = 0.45 (2 rho - 1) h. None if they are an equal I's, or no I's at all.
std::optional<Member> with_unequal_flanges(Member member, double sense) {
  bool changes = false;
  const auto skew = [&](Section& section) {
    Properties& own = section.properties;
    if (const double ratio = warping_ratio(section);
        ratio >= 0.5 && may_be_asymmetric(section) && own.asymmetry.wagner.z == 0) {
      own.asymmetry.wagner.z = sense * 0.9 * std::sqrt((highest_warping_ratio - ratio) * own.I.y / own.A);
      changes = true;
    }
  };
  for (Segment& segment : member.segments) {
    skew(segment.section);
    if (segment.section_end) {
      skew(*segment.section_end);
    }
  }
  return changes ? std::optional(std::move(member)) : std::nullopt;
}

bool fails_with_unequal_flanges(const LoadedMember& loaded, const Stations& stations, CodeRules rules) {
  if (loaded.design.M_cr > 0 || !is_laterally_free(loaded, stations, Axis::y) ||
      std::ranges::none_of(stations.sections(),
                           [](const Station& station) { return may_be_asymmetric(*station.steel.section); })) {
    return false;
  }
  return std::ranges::any_of(std::array{-1.0, 1.0}, [&](double sense) {
    const std::optional<Member> member = with_unequal_flanges(loaded.member, sense);
    const TwistSetting& given = *loaded.twist;
    const Member span = with_unequal_flanges(given.span, sense).value_or(given.span);
    const TwistSetting twist{given.solver, span, given.span_load, given.shares, given.in_doubt, given.is_of_frame};
    LoadedMember variant = recast(loaded, member ? *member : loaded.member, loaded.design);
    variant.twist = &twist;
    return member && highest_under(rules, variant, Stations(variant)) > 1;
  });
}

/// A channel or tee with a `connection` is compressed at the back of its web or flange, on its shear centre's side.
std::optional<LoadedMember> if_joined_by_its_back(const LoadedMember& loaded, const Stations& stations) {
  if (loaded.compression == 0 || !is_on_one_leg(loaded.design)) {
    return std::nullopt;
  }
  PerAxis<double> arm;
  for (const Station& station : stations.sections()) {
    const Section& section = *station.steel.section;
    const Axis axis = section.shape == Shape::tee ? Axis::y : Axis::z;
    if (section.shape == Shape::tee || section.shape == Shape::channel) {
      const Geometry geometry = geometry_of(section);
      const double back =
          section.properties.asymmetry.shear_centre[other(axis)] > 0 ? geometry.top[axis] : -geometry.bottom[axis];
      arm[axis] = std::abs(back) > std::abs(arm[axis]) ? back : arm[axis];
    }
  }
  LoadedMember eccentric = loaded;
  for (const Axis axis : both_axes) {
    const double stated = loaded.bending[axis].eccentric;
    arm[axis] = std::abs(stated) < 0.95 * loaded.compression * std::abs(arm[axis]) ? arm[axis] : 0;
    add_moment(eccentric.bending[axis], arm[axis] != 0 ? loaded.compression * arm[axis] - stated : 0);
  }
  return arm == PerAxis<double>{} ? std::nullopt : std::optional(eccentric);
}

/// An unrestrained angle that is bent about a leg has at most this many times the stress M / W.
constexpr double skew_bending_growth = 1.35;

/// The factors if the properties are an angle's about its legs; none if they cannot be.
std::optional<PerAxis<double>> factors_if_angle(const LoadedMember& loaded, const Stations& stations) {
  std::optional<PerAxis<double>> lowered;
  for (const Station& station : stations.sections()) {
    const Section& section = *station.steel.section;
    if (const std::optional<double> least = least_inertia_as_angle(section)) {
      lowered = lowered.value_or(loaded.alpha_cr);
      for (const Axis axis : both_axes) {
        (*lowered)[axis] = std::min((*lowered)[axis], loaded.alpha_cr[axis] * *least / section.properties.I[axis]);
      }
    }
  }
  return lowered;
}

}  // namespace

void note_decisive_assumptions(const LoadedMember& loaded, const Stations& stations, CodeRules rules,
                               Calculation& calc) {
  const auto holds_with = [&](const Design& design, PerAxis<double> alpha_cr, double margin = 1) {
    LoadedMember variant = recast(loaded, loaded.member, design);
    variant.alpha_cr = alpha_cr;
    return margin * highest_under(rules, variant, stations) <= 1;
  };
  const auto decides = [&](const std::optional<Design>& worse) {
    return worse && !holds_with(*worse, loaded.alpha_cr) && holds_with(loaded.design, loaded.alpha_cr);
  };
  if (const std::optional<PerAxis<double>> lowered = factors_if_angle(loaded, stations);
      lowered && !holds_with(loaded.design, *lowered, is_bent(loaded) ? skew_bending_growth : 1) &&
      holds_with(loaded.design, loaded.alpha_cr)) {
    calc.not_checked(angle_by_legs_note);
  }
  if (decides(if_asymmetric(loaded, stations))) {
    calc.not_checked(
        "flexural-torsional buckling, which could govern if these properties are an angle's, tee's or channel's: give "
        "design's N_cr_T or `torsion_length: restrained`, or an I section's Iw");
  }
  if (const std::optional<LoadedMember> eccentric = if_joined_by_its_back(loaded, stations);
      eccentric && highest_under(rules, *eccentric, Stations(*eccentric)) > 1 &&
      highest_under(rules, loaded, stations) <= 1) {
    calc.not_checked(
        "compression through the back of the channel or tee, which could govern: state `connection: concentric`, "
        "with any true eccentricity in the load");
  }
  if (fails_with_unequal_flanges(loaded, stations, rules) && holds_with(loaded.design, loaded.alpha_cr)) {
    calc.not_checked(
        "lateral-torsional buckling with the smaller flange compressed, since Iw is too low for equal flanges: give "
        "the "
        "section by its shape, or its z0 and zj, or a channel's y0");
  }
}

}  // namespace pcrit
