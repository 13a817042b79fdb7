#include <algorithm>
#include <cmath>
#include <utility>

#include "model/errors.h"
#include "model/text.h"
#include "tables/force_table.h"

namespace pcrit {
namespace {

/// However a load W lies on a span, it adds at most W L x (1 - x) to the diagram of the end moments at x L.
void add_span_moment(std::vector<Point>& moments, double transverse, double length) {
  const std::vector<Point> of_ends = std::exchange(moments, {});
  const double base = value_at(of_ends, 0);
  const double sum = base + value_at(of_ends, 1);
  const double bulge = std::copysign(transverse * length, sum != 0 ? sum : base);
  constexpr int parts = 16;
  for (int part = 0; part <= parts; ++part) {
    const double x = static_cast<double>(part) / parts;
    moments.push_back({x, value_at(of_ends, x) + bulge * x * (1 - x)});
  }
}

/// How far a shear may exceed the end moments' slope, as rigid end zones make it, without a load on the span.
constexpr double shear_slack = 1.2;

/// The checks put the shear where a diagram is steep, and take any more of it for a sign of unseen loads. An envelope's
/// worst diagram is flatter than its combinations, so a piece of no length at each end shows their slope.
void show_slope_at_ends(std::vector<Point>& moments, double slope) {
  constexpr double piece = least_piece / 10;
  const auto show_at = [&](std::vector<Point>::iterator place, Point end, Point next) {
    const double run = std::abs(next.at - end.at);
    if (run > least_piece && std::abs(next.value - end.value) < (1 - least_piece) * slope * run) {
      moments.insert(place, {end.at + std::copysign(piece, next.at - end.at),
                             end.value + (next.value > end.value ? piece : -piece) * slope});
    }
  };
  const Point second = moments[1];
  show_at(moments.end() - 1, moments.back(), moments[moments.size() - 2]);
  show_at(moments.begin() + 1, moments.front(), second);
}

void add_envelope_shear(const EnvelopeSlopes& envelope, double length, bool has_one_section,
                        std::vector<Point>& moments, double& shear) {
  shear = shear > 0 ? shear : envelope.certain / length;
  const double drawn = steepest_slope(moments);
  // Straight diagrams may explain the shear. But where the section varies, it must be free to act between the ends.
  const bool is_explained = has_one_section && shear * length <= shear_slack * envelope.straight;
  const bool is_too_flat = is_explained && shear * length > shear_slack * drawn;
  if (drawn > 0 && (is_too_flat || moments.size() > 2)) {
    show_slope_at_ends(moments, is_too_flat ? shear * length : drawn);
  }
}

/// A table does not say which way up its program had the section. Only the user can, and only for My.
void settle_sense(PerAxis<MomentSigns> signs, double top_sign, bool is_symmetric_about_z, Load& load,
                  std::vector<std::string>& warnings) {
  const PerAxis<bool> matters{!load.moment.y.empty(), !load.moment.z.empty() && !is_symmetric_about_z};
  const auto acts_both_ways = [&](Axis axis) { return matters[axis] && signs[axis] == MomentSigns::both; };
  load.either_sense = true;
  load.sense_is_unknown = std::ranges::none_of(both_axes, acts_both_ways);
  if (top_sign == 0 || !matters.y || !load.sense_is_unknown) {
    return;
  }
  if (signs.y == MomentSigns::lost) {
    warnings.emplace_back(
        "--positive-moment does not fix the sense of My, since the rows do not show its diagram; export stations");
    return;
  }
  load.moment.y = scaled(std::move(load.moment.y), signs.y == MomentSigns::reversed ? -top_sign : top_sign);
  load.either_sense = load.sense_is_unknown = matters.z;
  if (matters.z) {
    warnings.emplace_back(
        "--positive-moment leaves the sense of Mz open, and the section is not symmetric about z, so both moments are "
        "tried both ways; to fix them, give this load in the member's `loads`");
  }
}

}  // namespace

Load load_on(const ForceCase& force_case, double length, std::vector<std::string>& warnings, SectionTraits traits) {
  // Rigid end zones shorten the range of stations, but not by this much.
  constexpr double least_cover = 0.7;
  const double span = force_case.station_span;
  if (span > 0 && span < least_cover * length) {
    throw BadInput("load", concat("the table's stations cover only ", span, " m of this member's ", length,
                                  " m; give all of the case's rows together, and check the stations' unit"));
  }
  if (span > 1.01 * length) {
    warnings.push_back(concat("the table's stations cover ", span, " m, but the member is only ", length,
                              " m long; check that they are the same member"));
  }
  Load load = force_case.load;
  PerAxis<MomentSigns> signs = force_case.signs;
  for (const Axis axis : both_axes) {
    const EnvelopeSlopes& envelope = force_case.envelope[axis];
    const double unexplained = envelope.reversing_shear - shear_slack * envelope.straight / (span > 0 ? span : length);
    if (const double transverse = std::max(force_case.transverse[axis], 2 * unexplained); transverse > 0) {
      add_span_moment(load.moment[axis], transverse, length);
      // The load may as well point the other way.
      signs[axis] = signs[axis] == MomentSigns::both || unexplained > 0 ? MomentSigns::both : MomentSigns::lost;
      warnings.push_back(concat("the shear changes between the ends, and the table has no moment there: M",
                                name_of(axis),
                                " includes the most that such a load can add; export stations for the true diagram"));
    } else if (envelope.certain > 0) {
      add_envelope_shear(envelope, length, traits.has_one_section, load.moment[axis], load.shear[axis]);
    }
    for (Point& point : load.moment[axis]) {
      point.at *= length;
    }
  }
  settle_sense(signs, force_case.top_sign, traits.is_symmetric_about_z, load, warnings);
  // Only a uniform tension is credited against lateral buckling, so one that varies keeps a trace of that.
  if (force_case.has_varying_force && load.axial.N < 0 && !(load.moment.y.empty() && load.moment.z.empty())) {
    constexpr double trace = 1e-14;
    load.axial.q = -trace * load.axial.N / length;
  }
  return load;
}

}  // namespace pcrit
