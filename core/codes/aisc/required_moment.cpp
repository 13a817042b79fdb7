#include "codes/aisc/required_moment.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "codes/modes.h"
#include "codes/moment_factors.h"
#include "codes/restraints.h"
#include "codes/second_order_forces.h"
#include "model/text.h"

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
    return calc.given("Cm", straight_diagram_Cm(*psi), "", "(A-8-4)");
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
  return calc.step("B", "1 / max(1 - {alpha} / {alpha_cr}, 0.001)", growth, "",
                   "B2 (A-8-6) from alpha_cr, on the whole moment");
}

}  // namespace

bool is_amplified(const LoadedMember& loaded, Axis axis) {
  return loaded.alpha_cr[axis] > 0 && (!loaded.design.second_order_moments || loaded.bending[axis].eccentric != 0);
}

double required_moment(const LoadedMember& loaded, Axis axis, double M, bool uniform, Calculation& calc) {
  const bool grown = loaded.design.second_order_moments;
  const double eccentric = std::abs(loaded.bending[axis].eccentric);
  if (!is_amplified(loaded, axis)) {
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

double greatest_growth(const LoadedMember& loaded, Axis axis) {
  const double alpha_cr = loaded.alpha_cr[axis] / stability_factor(loaded.design);
  return is_amplified(loaded, axis) ? uniform_moment_growth * (amplification(alpha_cr) - 1) : 0;
}

// Appendix 8 cannot tell the sway part of a moment from the rest, nor where along a step or a taper it grows.
std::vector<double> analysed_moments(const LoadedMember& loaded, const Stations& stations, Axis axis) {
  const bool keeps_B1 = !sways(loaded, axis) && (stations.prismatic() || loaded.design.Cm[axis] > 0);
  if (keeps_B1 || !is_amplified(loaded, axis) || !has_known_supports(loaded, axis) ||
      !diagram_is_whole(loaded.bending[axis])) {
    return {};
  }
  const auto forces = stations.prismatic() ? analysed_forces(loaded, Stations(loaded, true).all(), axis)
                                           : analysed_forces(loaded, stations.all(), axis);
  std::vector<double> moments;
  if (forces) {
    std::ranges::transform(*forces, std::back_inserter(moments), &BendingForces::M);
  }
  return moments;
}

double record_analysed_moment(const LoadedMember& loaded, Axis axis, double M, double grown, Calculation& calc) {
  calc.given("M", M, "Nm");
  calc.given("alpha", stability_factor(loaded.design), "", "C2.1(d)");
  calc.given("alpha_cr", loaded.alpha_cr[axis]);
  if (M == 0) {
    return calc.given("Mr", grown, "Nm", "by second-order analysis (C2.1)");
  }
  calc.given("B", grown / M, "", "by second-order analysis (C2.1): B2 on the sway part, B1 on the rest");
  return calc.step("Mr", "{B} * {M}", grown, "Nm");
}

void warn_of_sway(const LoadedMember& loaded, Axis axis, Calculation& calc) {
  if (amplification(loaded.alpha_cr[axis] / stability_factor(loaded.design)) > 1.5) {
    calc.warn(concat("sway about ", name_of(axis),
                     " has B2 above 1.5, where appendix 7 requires the direct analysis method for the frame"));
  }
  if (loaded.design.Cm[axis] > 0 && loaded.design.Cm[axis] != 1) {
    calc.warn(concat("Cm_", name_of(axis), " has no effect, since the member sways and B2 applies"));
  }
}

}  // namespace pcrit::aisc
