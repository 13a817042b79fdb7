#include "codes/eurocode/lateral_torsional.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/eurocode/buckling_curves.h"
#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "codes/eurocode/families.h"
#include "codes/eurocode/joints.h"
#include "codes/moment_factors.h"
#include "codes/twist_cases.h"
#include "codes/twisting.h"
#include "sections/arithmetic.h"

namespace pcrit::eurocode {
namespace {

/// The least of zj M / M_max along the member. Taking that everywhere can only lower the stiffness against twist.
double least_wagner_share(const LoadedMember& loaded, const Stations& stations, Axis axis) {
  double least = rigid;
  for (const Station& station : stations.all()) {
    least = std::min(least, station.steel.section->properties.asymmetry.wagner[other(axis)] * station.forces.M[axis]);
  }
  return least / loaded.bending[axis].peak;
}

/// Of a uniform moment between forks.
double record_uniform_moment(const TwistStiffness& stiffness, double length, const char* basis, Calculation& calc) {
  record(stiffness, calc);
  calc.given("I_minor", stiffness.I, "m4");
  calc.given("L_LT", length, "m", basis);
  calc.step("N_E", "pi^2 * {E} * {I_minor} / {L_LT}^2", square(std::numbers::pi / length) * stiffness.E * stiffness.I,
            "N");
  return calc.step("M_cr_0", "{N_E} * sqrt({Iw} / {I_minor} + {G} * {It} / {N_E})",
                   uniform_critical_moment(stiffness, length), "Nm");
}

/// The three-factor formula, for a length or factors that are stated.
double moment_by_formula(const Design& design, const TwistStiffness& stiffness, const LateralSpan& span, double C1,
                         double wagner, Calculation& calc) {
  const double M_0 = record_uniform_moment(stiffness, span.length, span.basis, calc);
  const double N_E = square(std::numbers::pi / span.length) * stiffness.E * stiffness.I;
  double M_cr = 0;
  if (wagner == 0 && design.C2 == 0) {
    M_cr = calc.step("M_cr", "{C1} * {M_cr_0}", C1 * M_0, "Nm");
  } else {
    calc.given("z_j", wagner, "m", "Wagner's term: the least of zj M / M_max along the member (pcrit)");
    const double C3 = calc.given("C3", wagner < 0 ? C1 : 1, "", "C1 where z_j harms, else 1: a bound (pcrit)");
    const double height =
        calc.given("C2", design.C2) * calc.given("z_g", design.C2 > 0 ? design.load_height.above : 0, "m");
    const double lever = calc.step("M_j", "{N_E} * ({C2} * {z_g} - {C3} * {z_j})", N_E * (height - C3 * wagner), "Nm");
    M_cr =
        calc.step("M_cr", "{C1} * (sqrt({M_cr_0}^2 + {M_j}^2) - {M_j})", C1 * (std::hypot(M_0, lever) - lever), "Nm");
  }
  if (span.height_share == 1) {
    return M_cr;
  }
  calc.given("k_h", span.height_share, "",
             "solved: with the loads at their heights, over that with them at the shear centre");
  return calc.step("M_cr", "{k_h} * {M_cr}", span.height_share * M_cr, "Nm");
}

struct CriticalMoment {
  double M_cr = 0, C1 = 1;
};

/// What the diagram gains over a uniform moment, for a formula that has no C1 stated.
double solved_C1(const LoadedMember& loaded, Axis axis, const LateralSpan& span) {
  const TwistModel model{.only_forks = span.between_forks};
  return !span.between_forks ? 1
                             : solved_moment(loaded, axis, MomentAs::centred, model) /
                                   solved_moment(loaded, axis, MomentAs::uniform, model);
}

CriticalMoment critical_moment(const LoadedMember& loaded, const Stations& stations, Axis axis, const LateralSpan& span,
                               Calculation& calc) {
  const Design& design = loaded.design;
  const auto record_C1 = [&] {
    const bool can_solve =
        design.M_cr == 0 || (design.ltb_as_rolled && stations.all().front().steel.section->properties.It > 0);
    return design.C1 > 0 ? calc.given("C1", design.C1, "", "stated")
                         : calc.given("C1", can_solve ? solved_C1(loaded, axis, span) : 1, "",
                                      span.between_forks && can_solve ? solved_basis : "a uniform moment, for safety");
  };
  if (design.M_cr > 0) {
    const double C1 = record_C1();
    return {calc.given("M_cr", design.M_cr, "Nm", "stated"), C1};
  }
  const TwistStiffness whole = least_twist_stiffness(stations.sections(), other(axis));
  const double wagner = least_wagner_share(loaded, stations, axis);
  // The halves of a pair slip between their connectors, as they do in a sine wave of this length.
  const auto slipping = [&](double length) {
    TwistStiffness stiffness = whole;
    stiffness.I /= 1 + (axis == Axis::y ? connector_flexibility(loaded, stations) : 0) *
                           square(std::numbers::pi / length) * whole.E * whole.I;
    return stiffness;
  };
  if (span.M_cr == 0) {
    const double C1 = record_C1();
    return {moment_by_formula(design, slipping(span.length), span, C1, wagner, calc), C1};
  }
  CriticalMoment found{span.M_cr};
  if (span.between_forks) {
    const double M_0 = record_uniform_moment(whole, loaded.length, between_forks_basis, calc);
    calc.given("C1", span.M_cr / M_0, "", "solved, with the loads' height and any Wagner term");
    calc.step("M_cr", "{C1} * {M_cr_0}", span.M_cr, "Nm");
    found.C1 = span.M_cr / uniform_critical_moment(whole, loaded.length, wagner);
  } else {
    calc.given("M_cr", span.M_cr, "Nm", solved_basis);
  }
  if (axis == Axis::y && connector_flexibility(loaded, stations) > 0) {
    const double length = std::max(length_at_critical_moment(whole, span.M_cr, wagner), 1e-3 * loaded.length);
    const double share =
        uniform_critical_moment(slipping(length), length, wagner) / uniform_critical_moment(whole, length, wagner);
    found.M_cr = calc.step("M_cr", "{k_a} * {M_cr}",
                           calc.given("k_a", share, "", "for the slip between connectors (pcrit)") * span.M_cr, "Nm");
  }
  return found;
}

/// 6.3.2.3 with the recommended plateau and beta.
double rolled_reduction(double lambda, double alpha, double k_c, Calculation& calc) {
  const double Phi = calc.step("Phi", "0.5 * (1 + {alpha} * ({lambda_LT} - 0.4) + 0.75 * {lambda_LT}^2)",
                               0.5 * (1 + alpha * (lambda - 0.4) + 0.75 * square(lambda)));
  const double ceiling = std::min(1.0, 1 / square(lambda));
  const double chi =
      calc.step("chi_0", "min(1, 1 / {lambda_LT}^2, 1 / ({Phi} + sqrt({Phi}^2 - 0.75 * {lambda_LT}^2)))",
                std::min(ceiling, 1 / (Phi + std::sqrt(square(Phi) - 0.75 * square(lambda)))), "", "(6.57)");
  calc.given("k_c", k_c, "", "1 / sqrt(C1), and at least 0.9 under span loads");
  const double f = calc.step("f", "min(1, 1 - 0.5 * (1 - {k_c}) * (1 - 2 * ({lambda_LT} - 0.8)^2))",
                             std::min(1.0, 1 - 0.5 * (1 - k_c) * (1 - 2 * square(lambda - 0.8))));
  return calc.step("chi_LT", "min(1, 1 / {lambda_LT}^2, {chi_0} / {f})", std::min(ceiling, chi / f), "", "(6.58)");
}

double general_reduction(double lambda, Curve curve, Calculation& calc) {
  const double alpha = imperfection_factor(curve);
  calc.step("Phi", "0.5 * (1 + {alpha} * ({lambda_LT} - 0.2) + {lambda_LT}^2)",
            0.5 * (1 + alpha * (lambda - 0.2) + square(lambda)));
  return calc.step("chi_LT", "min(1, 1 / ({Phi} + sqrt({Phi}^2 - {lambda_LT}^2)))", reduction_factor(curve, lambda), "",
                   "(6.56)");
}

/// The moment and its resistance where their ratio is highest; of a prismatic member, with the member's class.
Outcome most_bent_section(const LoadedMember& loaded, const Stations& stations, Axis axis, Calculation& calc) {
  const auto rate = [axis, &loaded](const Steel& steel, const Forces& forces, Calculation& trial) {
    const double W = resisting_modulus(steel, classify(steel, forces, trial), axis, trial, &loaded.bending[axis]);
    const double M_Rk = trial.step("M_Rk", axis == Axis::y ? "{W_y} * {fy}" : "{W_z} * {fy}", W * steel.fy, "Nm");
    return Outcome{"", trial.given("M_Ed", std::abs(forces.M[axis]), "Nm"), M_Rk};
  };
  if (stations.prismatic()) {
    const Steel& steel = stations.all().front().steel;
    Forces forces = classing_forces(loaded, steel);
    forces.M[axis] = std::copysign(loaded.bending[axis].peak, forces.M[axis]);
    return rate(steel, forces, calc);
  }
  return worst_of(stations.all(), calc, [&rate](const Station& station, Calculation& trial) {
    return rate(station.steel, station.forces, trial);
  });
}

struct LateralKind {
  bool closed = true, has_rolled_curve = true;
  Curve curve = Curve::a0;
};

LateralKind lateral_kind(const Stations& stations, bool as_rolled) {
  LateralKind kind;
  for (const Station& station : stations.sections()) {
    const Section& section = *station.steel.section;
    const auto tabled = family_of(section.shape).lateral;
    kind.closed = kind.closed && !can_buckle_by_twisting(section);
    kind.has_rolled_curve = kind.has_rolled_curve && tabled != nullptr;
    kind.curve = std::max(kind.curve, tabled != nullptr ? tabled(section, as_rolled) : Curve::d);
  }
  return kind;
}

}  // namespace

LateralBuckling check_lateral_torsional(const LoadedMember& loaded, const Stations& stations, Axis axis,
                                        Calculation& calc) {
  const std::optional<LateralSpan> span = lateral_span(loaded, stations, axis, calc);
  if (!span) {
    return {};
  }
  const Design& design = loaded.design;
  const Bending& bending = loaded.bending[axis];
  const Outcome section = most_bent_section(loaded, stations, axis, calc);
  const auto [M_cr, C1] = critical_moment(loaded, stations, axis, *span, calc);
  const double lambda = std::sqrt(section.resistance / M_cr * bending.peak / section.demand);
  if (stations.prismatic()) {
    calc.step("lambda_LT", "sqrt({M_Rk} / {M_cr})", lambda);
  } else {
    calc.given("M_max", bending.peak, "Nm");
    calc.step("lambda_LT", "sqrt({M_Rk} / {M_Ed} * {M_max} / {M_cr})", lambda, "", "6.3.4");
  }
  const LateralKind kind = lateral_kind(stations, design.ltb_as_rolled);
  if (kind.closed && lambda <= 0.4) {
    calc.discard_steps();  // 6.3.2.2(4)
    return {};
  }
  const bool as_rolled = design.ltb_as_rolled && kind.has_rolled_curve;
  const double alpha = record_curve(kind.curve, as_rolled ? "table 6.5" : "table 6.4", calc);
  double chi = 0;
  if (as_rolled) {
    const double least_k_c = end_moment_ratio(bending, loaded.length) ? 0.6 : 0.9;
    chi = rolled_reduction(lambda, alpha, std::clamp(1 / std::sqrt(C1), least_k_c, 1.0), calc);
  } else {
    chi = general_reduction(lambda, kind.curve, calc);
  }
  const double gamma = calc.given("gamma_M1", design.gamma_M1);
  const double M_b_Rd =
      calc.step("M_b_Rd", "{chi_LT} * {M_Rk} / {gamma_M1}", chi * section.resistance / gamma, "Nm", "(6.55)");
  calc.conclude({CheckKind::lateral_torsional_buckling, axis},
                as_rolled ? "EN 1993-1-1 6.3.2.3" : "EN 1993-1-1 6.3.2.2", section.demand, M_b_Rd, "Nm");
  const double by_diagram = span->between_forks ? moment_factor_Cm(bending, loaded.length) : 1;
  return {true,
          chi,
          design.Cm_LT > 0 ? design.Cm_LT : by_diagram,
          section.demand / M_b_Rd,
          M_cr / bending.peak,
          span->M_cr == M_cr && diagram_is_whole(bending),
          kind.curve};
}

}  // namespace pcrit::eurocode
