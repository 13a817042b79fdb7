#include "codes/aisc/bending.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/aisc/available.h"
#include "codes/aisc/flexure.h"
#include "codes/moment_factors.h"
#include "codes/open_sections.h"
#include "codes/restraints.h"
#include "codes/senses.h"
#include "codes/twisting.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "sections/shapes.h"

namespace pcrit::aisc {
namespace {

double record_B1_Cm(const LoadedMember& loaded, Axis axis, bool uniform, Calculation& calc) {
  if (loaded.design.Cm[axis] > 0) {
    return calc.given("Cm", loaded.design.Cm[axis], "", "stated");
  }
  const Bending& bending = loaded.bending[axis];
  const std::optional<double> psi = end_moment_ratio(bending, loaded.length);
  if (psi && uniform && !loaded.design.second_order_moments && diagram_is_whole(bending) &&
      !is_braced_within(loaded, axis)) {
    return calc.given("Cm", 0.6 + 0.4 * *psi, "", "(A-8-4)");
  }
  return calc.given("Cm", 1, "", "a uniform moment, for safety");
}

/// B1, or B2 on the whole moment where the member sways: alpha_cr is then that of the sway.
double record_amplifier(const LoadedMember& loaded, Axis axis, bool uniform, Calculation& calc) {
  const double alpha = calc.given("alpha", stability_factor(loaded.design), "", "appendix 8");
  const double alpha_cr = calc.given("alpha_cr", loaded.alpha_cr[axis]);
  const double growth = amplification(alpha_cr / alpha);
  if (!sways(loaded, axis)) {
    const double Cm = record_B1_Cm(loaded, axis, uniform, calc);
    return calc.step("B", "max(1, {Cm} / max(1 - {alpha} / {alpha_cr}, 0.001))", std::max(1.0, Cm * growth), "",
                     "B1 (A-8-3)");
  }
  if (growth > 1.5) {
    calc.warn(concat("sway about ", name_of(axis),
                     " has B2 above 1.5, where appendix 7 requires the direct analysis method for the frame"));
  }
  if (loaded.design.Cm[axis] > 0 && loaded.design.Cm[axis] != 1) {
    calc.warn(concat("Cm_", name_of(axis), " has no effect, since the member sways and B2 applies"));
  }
  return calc.step("B", "1 / max(1 - {alpha} / {alpha_cr}, 0.001)", growth, "",
                   "B2 (A-8-6) from alpha_cr, on the whole moment");
}

double required_moment(const LoadedMember& loaded, Axis axis, double M, bool uniform, Calculation& calc) {
  const bool grown = loaded.design.second_order_moments;
  const double eccentric = std::abs(loaded.bending[axis].eccentric);
  if (loaded.alpha_cr[axis] == 0 || (grown && eccentric == 0)) {
    return calc.given("Mr", M, "Nm", grown ? "second-order, as stated" : "");
  }
  calc.given("M", M, "Nm");
  const double B = record_amplifier(loaded, axis, uniform, calc);
  if (!grown) {
    return calc.step("Mr", "{B} * {M}", B * M, "Nm", "(A-8-1)");
  }
  calc.given("M_e", eccentric, "Nm", "from the eccentricity, which is still first-order");
  return calc.step("Mr", "{M} + ({B} - 1) * {M_e}", M + (B - 1) * eccentric, "Nm");
}

double record_diagram_Cb(const char* name, const LoadedMember& loaded, Axis axis, const LateralSpan& span,
                         Calculation& calc) {
  if (loaded.design.Cb > 0) {
    return calc.given(name, loaded.design.Cb, "", "stated");
  }
  return span.between_forks ? calc.given(name, moment_factor_Cb(loaded.bending[axis], loaded.length), "", "(F1-1)")
                            : calc.given(name, 1, "", "a uniform moment, for safety");
}

/// A uniform tension steadies a beam between forks. A stated Cb may include that already.
double record_Cb(const LoadedMember& loaded, const Steel& steel, Axis axis, const LateralSpan& span,
                 Calculation& calc) {
  if (loaded.tension == 0 || !is_uniform(loaded.load.axial) || !span.between_forks || loaded.design.Cb > 0 ||
      !is_doubly_symmetric(*steel.section)) {
    return record_diagram_Cb("Cb", loaded, axis, span, calc);
  }
  const double Cb = record_diagram_Cb("Cb_0", loaded, axis, span, calc);
  const double P = calc.given("alpha_Pr", stability_factor(loaded.design) * loaded.tension, "N", "tension");
  const double Pey =
      calc.given("Pey", square(std::numbers::pi / span.length) * steel.E * steel.section->properties.I[other(axis)],
                 "N", "(H1-2)");
  return calc.step("Cb", "{Cb_0} * sqrt(1 + {alpha_Pr} / {Pey})", Cb * std::sqrt(1 + P / Pey), "", "H1.2");
}

/// The most that deflections add to the moment anywhere, as a share of its peak: the secant formula's bound.
double greatest_growth(const LoadedMember& loaded, Axis axis) {
  const double alpha_cr = loaded.alpha_cr[axis] / stability_factor(loaded.design);
  const bool is_grown = loaded.design.second_order_moments && loaded.bending[axis].eccentric == 0;
  return alpha_cr == 0 || is_grown ? 0 : uniform_moment_growth * (amplification(alpha_cr) - 1);
}

/// Less than a hundredth of the peak is the rounding of an analysis.
bool reverses(const Bending& bending) {
  return std::min(largest_moment(bending, Fibre::top), largest_moment(bending, Fibre::bottom)) > 0.01 * bending.peak;
}

double least_moment(const Bending& bending, Fibre compressed) {
  const double sign = compressed == Fibre::top ? 1 : -1;
  double least = largest_moment(bending, compressed);
  for (const Point& point : bending.diagram) {
    least = std::min(least, sign * (point.value + bending.eccentric));
  }
  return std::max(least, 0.0);
}

/// The elastic critical value of the largest moment: solved, or else with the least stiffness over the stated length.
double elastic_moment(const Stations& stations, Axis axis, const Bending& bending, const LateralSpan& span) {
  if (span.M_cr > 0) {
    return span.M_cr;
  }
  double wagner = rigid;
  for (const Fibre fibre : {Fibre::top, Fibre::bottom}) {
    if (largest_moment(bending, fibre) > 0) {
      wagner = std::min(wagner, least_wagner(stations.sections(), axis, fibre));
    }
  }
  return span.height_share *
         uniform_critical_moment(least_twist_stiffness(stations.sections(), other(axis)), span.length, wagner);
}

/// A member's bending about one axis.
struct BentMember {
  const LoadedMember& loaded;
  const Stations& stations;
  Axis axis;
  std::optional<LateralSpan> span;
  double M_elastic;
};

Unbraced record_unbraced(const BentMember& bent, const Station& station, double M, Fibre compressed,
                         Calculation& calc) {
  const Bending& bending = bent.loaded.bending[bent.axis];
  Unbraced unbraced{.compressed = compressed,
                    .reverses = !is_symmetric(*station.steel.section, bent.axis) && reverses(bending)};
  if (!bent.span) {
    return unbraced;
  }
  if (bent.stations.prismatic() && bent.span->M_cr == 0 && bent.span->height_share == 1) {
    unbraced.Lb = calc.given("Lb", bent.span->length, "m", bent.span->basis);
  } else {
    // As in Design Guide 25, each section has the member's elastic critical factor.
    const bool is_solved = bent.span->M_cr > 0;
    unbraced.reverses = unbraced.reverses && !is_solved;
    const TwistStiffness own = least_twist_stiffness({&station, 1}, other(bent.axis));
    const double wagner = least_wagner({&station, 1}, bent.axis, compressed);
    const double M_cr =
        calc.given("M_cr", bent.M_elastic * (is_solved || !bent.stations.prismatic() ? M / bending.peak : 1), "Nm",
                   is_solved ? solved_basis : "of a uniform moment, times the solved effect of the loads' height");
    const double length = length_at_critical_moment(own, M_cr, unbraced.reverses ? -std::abs(wagner) : wagner);
    unbraced.Lb = calc.given("Lb", std::max(length, 1e-3 * bent.loaded.length), "m",
                             "at which a uniform moment M_cr is critical");
    if (is_solved) {
      unbraced.Cb = calc.given("Cb", 1, "", "the moment's gradient is within M_cr");
      return unbraced;
    }
  }
  unbraced.Cb = unbraced.reverses && bent.loaded.design.Cb == 0
                    ? calc.given("Cb", 1, "", "(F1-1) is not for reverse curvature without symmetry")
                    : record_Cb(bent.loaded, station.steel, bent.axis, *bent.span, calc);
  return unbraced;
}

Outcome rate_moment(const BentMember& bent, const Station& station, double M, Fibre compressed, Calculation& calc) {
  if (M <= 1e-9 * bent.loaded.bending[bent.axis].peak) {
    return {};
  }
  if (!is_symmetric(*station.steel.section, bent.axis)) {
    calc.word("compressed_side", compressed == Fibre::top ? "positive" : "negative");
  }
  const double Mr = required_moment(bent.loaded, bent.axis, M, bent.stations.uniform(), calc);
  const Unbraced unbraced = record_unbraced(bent, station, M, compressed, calc);
  NominalMoment nominal = flexural_strength(station.steel, bent.axis, unbraced, calc);
  if (const Section& section = *station.steel.section; bent.axis == Axis::z && is_loose_pair(section)) {
    const double share = calc.given("share", modulus_of_halves(section) / section.properties.W.z, "",
                                    "S of the halves over S of the pair, without connectors within 15 ri (pcrit)");
    nominal.Mn = calc.step("Rn", "{share} * {Rn}", share * nominal.Mn, "Nm");
  }
  return {nominal.clause, Mr, available(nominal.Mn, "Nm", bent.loaded.design, calc), "Nm"};
}

BendingShare check_prismatic(const BentMember& bent, Calculation& calc) {
  const Bending& bending = bent.loaded.bending[bent.axis];
  const Station& station = bent.stations.all().front();
  const CheckType type{CheckKind::bending, bent.axis};
  const auto share_of = [&](const Outcome& outcome, double M, Fibre fibre) {
    return outcome.demand > 0 ? SenseShare{utilisation(outcome) * largest_moment(bending, fibre) / M,
                                           least_moment(bending, fibre) / outcome.resistance}
                              : SenseShare{};
  };
  if (is_symmetric(*station.steel.section, bent.axis)) {
    const Outcome outcome = rate_moment(bent, station, bending.peak, Fibre::top, calc);
    return {conclude(type, outcome, calc), share_of(outcome, bending.peak, Fibre::top),
            share_of(outcome, bending.peak, Fibre::bottom)};
  }
  const auto of_sense = [&](Fibre fibre) {
    const double M = largest_moment(bending, fibre);
    const Outcome outcome = rate_moment(bent, station, M, fibre, calc);
    calc.discard_steps();
    return share_of(outcome, M, fibre);
  };
  const SenseShare top = of_sense(Fibre::top);
  const SenseShare bottom = of_sense(Fibre::bottom);
  const Fibre worse = top.highest >= bottom.highest ? Fibre::top : Fibre::bottom;
  return {conclude(type, rate_moment(bent, station, largest_moment(bending, worse), worse, calc), calc), top, bottom};
}

}  // namespace

BendingShare check_bending(const LoadedMember& loaded, const Stations& stations, Axis axis, Calculation& calc) {
  const double peak = loaded.bending[axis].peak;
  const std::optional<LateralSpan> span = lateral_span(loaded, stations, axis, calc);
  const bool tapered = !stations.prismatic();
  const BentMember bent{loaded, stations, axis, span,
                        span ? elastic_moment(stations, axis, loaded.bending[axis], *span) : 0};
  const auto rate = [&](const Station& station, Calculation& trial) {
    const double M = station.forces.M[axis];
    return rate_moment(bent, station, std::abs(M), M < 0 ? Fibre::bottom : Fibre::top, trial);
  };
  BendingShare share =
      tapered ? BendingShare{conclude({CheckKind::bending, axis}, worst_of(stations.all(), calc, rate), calc)}
              : check_prismatic(bent, calc);
  // With two strengths, the share is not in proportion to the moment.
  if (loaded.torque > 0 && (tapered || is_symmetric(*stations.all().front().steel.section, axis))) {
    Scratch scratch;
    const double growth = share.highest * greatest_growth(loaded, axis);
    for (const Station& station : stations.all()) {
      share.along.push_back(growth + (tapered ? utilisation(rate(station, scratch.calc()))
                                              : share.highest * std::abs(station.forces.M[axis]) / peak));
    }
  }
  return share;
}

}  // namespace pcrit::aisc
