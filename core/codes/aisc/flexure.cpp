#include "codes/aisc/flexure.h"

#include <numbers>

#include "codes/aisc/beam.h"
#include "codes/twisting.h"
#include "sections/unknown_shape.h"

namespace pcrit::aisc {
namespace {

double web_to_flange(const Beam& beam) { return beam.web.b * beam.web.t / (2 * beam.flange.b * beam.flange.t); }

/// F2, F4 and F5 differ only in these.
struct WebKind {
  const char* clause;
  double M_top, R_pg;
  bool compact, slender;
};

WebKind web_kind(const Beam& beam, Calculation& calc) {
  const double lambda = calc.given("lambda_w", slenderness(beam.web));
  if (lambda <= 3.76 * beam.scale) {
    return {"AISC 360-22 F2, F3", plastic_moment(beam, 1.6, "(F2-1)", calc), calc.given("R_pg", 1), true, false};
  }
  const double My = beam.Fy * beam.S;
  if (lambda <= 5.70 * beam.scale) {
    const double shape = std::min(beam.Z / beam.S, 1.6);
    const double R_pc =
        calc.given("R_pc", shape - (shape - 1) * (lambda / beam.scale - 3.76) / (5.70 - 3.76), "", "(F4-9b)");
    return {"AISC 360-22 F4", calc.step("M_top", "{R_pc} * {Fy} * {S}", R_pc * My, "Nm", "(F4-1)"),
            calc.given("R_pg", 1), false, false};
  }
  const double a_w = web_to_flange(beam);
  if (is_web_too_slender(beam, lambda) || a_w > 10) {
    calc.not_checked(slender_web_note);
  }
  const double R_pg = record_R_pg(beam, lambda, a_w, calc);
  return {"AISC 360-22 F5", calc.step("M_top", "{R_pg} * {Fy} * {S}", R_pg * My, "Nm", "(F5-1)"), R_pg, false, true};
}

double lateral_of_i(const Beam& beam, const WebKind& kind, double M_r, Calculation& calc) {
  const Properties& own = beam.section.properties;
  const Dimensions& size = beam.section.dimensions;
  const double Lb = beam.unbraced.Lb;
  const double a_w = web_to_flange(beam);
  const double r = kind.compact ? calc.given("r_t", std::sqrt(std::sqrt(own.I.z * own.Iw) / beam.S), "m", "rts (F2-7)")
                                : calc.given("r_t", size.b / std::sqrt(12 * (1 + a_w / 6)), "m", "(F4-11)");
  const double r_y = calc.given("r_y", std::sqrt(own.I.z / own.A), "m");
  const double Lp = kind.compact
                        ? calc.step("Lp", "1.76 * {r_y} * sqrt({E} / {Fy})", 1.76 * r_y * beam.scale, "m", "(F2-5)")
                        : calc.step("Lp", "1.1 * {r_t} * sqrt({E} / {Fy})", 1.1 * r * beam.scale, "m", "(F4-7)");
  if (Lb <= Lp) {
    return rigid;
  }
  const double j =
      beam.section.shape == Shape::i
          ? calc.given("j", kind.slender ? 0 : own.It / (beam.S * (size.h - size.tf)), "", "J / (Sx ho); zero in F5")
          : calc.given("j", own.It * std::sqrt(own.I.z / own.Iw) / (2 * beam.S), "", "J c / (Sx ho), with (F2-8b)");
  const double strain = 0.7 * beam.Fy / beam.E;
  const double Lr =
      calc.step("Lr", "1.95 * {r_t} * {E} / (0.7 * {Fy}) * sqrt({j} + sqrt({j}^2 + 6.76 * (0.7 * {Fy} / {E})^2))",
                1.95 * r / strain * std::sqrt(j + std::sqrt(square(j) + 6.76 * square(strain))), "m", "(F2-6)");
  if (Lb <= Lr) {
    return inelastic_lateral(beam, kind.M_top, M_r, Lp, Lr, calc);
  }
  return calc.step("M_lateral",
                   "{Cb} * {R_pg} * {S} * pi^2 * {E} / ({Lb} / {r_t})^2 * sqrt(1 + 0.078 * {j} * ({Lb} / {r_t})^2)",
                   beam.unbraced.Cb * kind.R_pg * beam.S * square(std::numbers::pi * r / Lb) * beam.E *
                       std::sqrt(1 + 0.078 * j * square(Lb / r)),
                   "Nm", "(F2-3), (F2-4)");
}

NominalMoment major_of_i(const Beam& beam, Calculation& calc) {
  const WebKind kind = web_kind(beam, calc);
  const double M_r = calc.step("M_r", "0.7 * {R_pg} * {Fy} * {S}", 0.7 * kind.R_pg * beam.Fy * beam.S, "Nm");
  const double M_lateral = beam.unbraced.Lb > 0 ? lateral_of_i(beam, kind, M_r, calc) : rigid;
  const double lambda = slenderness(beam.flange);
  double M_local = rigid;
  if (lambda > 0.38 * beam.scale) {
    const double kc = k_c(beam.web);
    const double lambda_r = beam.scale * (is_rolled(beam.section) ? 1 : 0.95 * std::sqrt(kc / 0.7));
    M_local = lambda <= lambda_r ? noncompact(kind.M_top, M_r, lambda, 0.38 * beam.scale, lambda_r, "(F3-1)", calc)
                                 : calc.given("M_local", 0.9 * kind.R_pg * beam.E * kc * beam.S / square(lambda), "Nm",
                                              "(F3-2): 0.9 E kc Sx / lambda^2");
  }
  return {conclude_moment(kind.M_top, M_lateral, M_local, calc), kind.clause};
}

NominalMoment major_of_channel(const Beam& beam, Calculation& calc) {
  if (slenderness(beam.web) > 3.76 * beam.scale) {
    calc.not_checked("bending of a channel whose web is not compact: AISC 360 has no rule; thicken the web");
  }
  const double Mn = major_of_i(beam, calc).Mn;
  if (slenderness(beam.flange) > 0.38 * beam.scale) {
    return {Mn, "AISC 360-22 F2, with F3 for a channel's flange (pcrit)"};
  }
  return {Mn, is_double(beam.section) ? "AISC 360-22 F2, for two channels (pcrit)" : "AISC 360-22 F2"};
}

/// The flanges lie in the plane of bending.
NominalMoment minor_of_flanged(const Beam& beam, const char* clause, Calculation& calc) {
  const double M_top = plastic_moment(beam, 1.6, "(F6-1)", calc);
  double lambda = 0;
  for (const Plate& plate : beam.section.plates) {
    lambda = std::max(lambda, plate.axis == Axis::z ? slenderness(element_of(beam.section, plate)) : 0);
  }
  double M_local = rigid;
  if (lambda > beam.scale) {
    M_local = calc.given("M_local", 0.70 * beam.E * beam.S / square(lambda), "Nm", "(F6-3): 0.70 E Sy / lambda^2");
  } else if (lambda > 0.38 * beam.scale) {
    const double M_r = calc.step("M_r", "0.7 * {Fy} * {S}", 0.7 * beam.Fy * beam.S, "Nm");
    M_local = noncompact(M_top, M_r, lambda, 0.38 * beam.scale, beam.scale, "(F6-2)", calc);
  }
  const double M_lateral = beam.section.shape == Shape::i ? rigid : lateral_by_stiffness("M_lateral", beam, calc);
  return {conclude_moment(M_top, M_lateral, M_local, calc), clause};
}

/// With the ineffective width taken from both flanges, as in AISC's design examples.
double effective_modulus_of_tube(const Beam& beam) {
  const Element flange = beam.flange;
  const double imperfection = is_box(beam.section) ? 0.34 : 0.38;
  const double b_e = 1.92 * flange.t * beam.scale * (1 - imperfection * beam.scale / slenderness(flange));
  const double depth = depth_of(beam.section, beam.axis);
  const double lost =
      2 * std::max(flange.b - b_e, 0.0) * flange.t * (square((depth - flange.t) / 2) + square(flange.t) / 12);
  return beam.S * (1 - lost / beam.section.properties.I[beam.axis]);
}

double with_slender_webs(const Beam& beam, Calculation& calc) {
  const double lambda = calc.given("lambda_w", slenderness(beam.web));
  if (is_web_too_slender(beam, lambda)) {
    calc.not_checked(slender_web_note);
  }
  const double R_pg = record_R_pg(beam, lambda, 2 * beam.web.b / beam.flange.b, calc);
  return calc.step("M_local", "{R_pg} * {Fy} * {S}", R_pg * beam.Fy * beam.S, "Nm", "(F7-7)");
}

double local_of_tube(const Beam& beam, double M_top, Calculation& calc) {
  const double flange = slenderness(beam.flange) / beam.scale;
  const double side = slenderness(beam.web) / beam.scale;
  const double flange_limit = is_box(beam.section) ? 1.49 : 1.40;
  if (side > 5.70 && flange <= flange_limit) {
    return with_slender_webs(beam, calc);
  }
  if (side > 5.70) {
    calc.not_checked(
        "bending of a box with slender webs and slender flanges: AISC 360 F7 has no rule; thicken the wall");
  }
  // The share of the way from the plastic to the yield moment.
  const double flange_loss = (flange - 1.12) / (flange_limit - 1.12);
  const double web_loss = std::min((side - 2.42) / (5.70 - 2.42), 1.0);
  if (flange_loss > 1) {
    const double S_e = calc.given("Se", effective_modulus_of_tube(beam), "m3", "with the effective width of (F7-4)");
    return calc.step("M_local", "{Fy} * {Se}", beam.Fy * S_e, "Nm", "(F7-3)");
  }
  if (std::max(flange_loss, web_loss) <= 0) {
    return rigid;
  }
  const double loss = calc.given("noncompactness", std::max(flange_loss, web_loss), "",
                                 flange_loss > web_loss ? "(lambda - lambda_p) / (lambda_r - lambda_p) of the flange"
                                                        : "(lambda - lambda_p) / (lambda_r - lambda_p) of the web");
  return calc.step("M_local", "{M_top} - ({M_top} - {Fy} * {S}) * {noncompactness}",
                   M_top - (M_top - beam.Fy * beam.S) * loss, "Nm", "(F7-2), (F7-6)");
}

double lateral_of_tube(const Beam& beam, double M_top, Calculation& calc) {
  const Properties& own = beam.section.properties;
  const double stiffness =
      calc.given("k", beam.E * std::sqrt(own.I[other(beam.axis)] * own.It), "Nm2", "E ry sqrt(J Ag)");
  const double Lp = calc.step("Lp", "0.13 * {k} / {M_top}", 0.13 * stiffness / M_top, "m", "F7.4");
  if (beam.unbraced.Lb <= Lp) {
    return rigid;
  }
  const double M_r = calc.step("M_r", "0.7 * {Fy} * {S}", 0.7 * beam.Fy * beam.S, "Nm");
  const double Lr = calc.step("Lr", "2 * {k} / {M_r}", 2 * stiffness / M_r, "m", "F7.4");
  return beam.unbraced.Lb <= Lr ? inelastic_lateral(beam, M_top, M_r, Lp, Lr, calc)
                                : calc.step("M_lateral", "2 * {Cb} * {k} / {Lb}",
                                            2 * beam.unbraced.Cb * stiffness / beam.unbraced.Lb, "Nm", "F7.4");
}

NominalMoment of_rectangular_tube(const Beam& beam, Calculation& calc) {
  const double M_top = plastic_moment(beam, rigid, "(F7-1)", calc);
  const double M_lateral = beam.unbraced.Lb > 0 ? lateral_of_tube(beam, M_top, calc) : rigid;
  return {conclude_moment(M_top, M_lateral, local_of_tube(beam, M_top, calc), calc), "AISC 360-22 F7"};
}

NominalMoment of_round_tube(const Beam& beam, Calculation& calc) {
  const double M_top = plastic_moment(beam, rigid, "(F8-1)", calc);
  const double scaled = tube_slenderness(beam.steel, calc);
  const double D_t = calc.given("D_t", slenderness(beam.web));
  double M_local = rigid;
  if (scaled > 0.31) {
    M_local = calc.step("M_local", "0.33 * {E} / {D_t} * {S}", 0.33 * beam.E / D_t * beam.S, "Nm", "(F8-3)");
  } else if (scaled > 0.07) {
    M_local = calc.step("M_local", "(0.021 * {E} / {D_t} + {Fy}) * {S}", (0.021 * beam.E / D_t + beam.Fy) * beam.S,
                        "Nm", "(F8-2)");
  }
  return {conclude_moment(M_top, rigid, M_local, calc), "AISC 360-22 F8"};
}

NominalMoment of_bar(const Beam& beam, double shape_limit, Calculation& calc) {
  const double M_top = plastic_moment(beam, shape_limit, "F11.1", calc);
  double M_lateral = rigid;
  if (beam.unbraced.Lb > 0) {
    const double lambda = calc.given("lambda_b", beam.unbraced.Lb * beam.web.b / square(beam.web.t), "", "Lb d / t^2");
    const double scaled = lambda * beam.Fy / beam.E;
    if (scaled > 1.9) {
      M_lateral = calc.step("M_lateral", "1.9 * {Cb} * {E} / {lambda_b} * {S}",
                            1.9 * beam.unbraced.Cb * beam.E / lambda * beam.S, "Nm", "F11.2");
    } else if (scaled > 0.08) {
      M_lateral = calc.step("M_lateral", "{Cb} * (1.52 - 0.274 * {lambda_b} * {Fy} / {E}) * {Fy} * {S}",
                            beam.unbraced.Cb * (1.52 - 0.274 * scaled) * beam.Fy * beam.S, "Nm", "F11.2");
    }
  }
  return {conclude_moment(M_top, M_lateral, rigid, calc), "AISC 360-22 F11"};
}

/// F2 in terms of the elastic critical moment. A noncompact section gets the least strength of its kind.
NominalMoment of_properties(const Beam& beam, Calculation& calc) {
  const Properties& own = beam.section.properties;
  const double M_r = calc.step("M_r", "0.7 * {Fy} * {S}", 0.7 * beam.Fy * beam.S, "Nm");
  // What may be a tee or an angle gets no more than first yield, and F10's curve as well.
  const bool may_have_stem = !is_symmetric(beam.section, beam.axis) ||
                             (!is_doubly_symmetric(beam.section) && warping_ratio(beam.section) < 0.5);
  const double M_top = beam.section.stated_class >= 3 ? calc.step("M_top", "{M_r}", M_r, "Nm", "not compact")
                                                      : plastic_moment(beam, may_have_stem ? 1 : 1.5, "(F2-1)", calc);
  double M_lateral = rigid;
  if (beam.unbraced.Lb > 0) {
    const TwistStiffness stiffness{beam.E, beam.steel.G, own.I[other(beam.axis)], own.It, own.Iw};
    const double wagner = wagner_term(beam);
    const double Lr =
        calc.given("Lr", length_at_critical_moment(stiffness, M_r, wagner), "m", "where the elastic moment is M_r");
    const double Lp =
        calc.given("Lp", std::min(1.76 * std::sqrt(stiffness.I / own.A) * beam.scale, Lr / 2), "m", "(F2-5)");
    if (beam.unbraced.Lb > Lr) {
      M_lateral =
          calc.given("M_lateral", beam.unbraced.Cb * uniform_critical_moment(stiffness, beam.unbraced.Lb, wagner), "Nm",
                     "elastic, as (F2-3)");
    } else if (beam.unbraced.Lb > Lp) {
      M_lateral = inelastic_lateral(beam, M_top, M_r, Lp, Lr, calc);
    }
    if (may_have_stem) {
      const double as_angle = lateral_by_stiffness("M_angle", beam, calc);
      M_lateral = as_angle < M_lateral ? calc.step("M_lateral", "{M_angle}", as_angle, "Nm") : M_lateral;
    }
  }
  return {conclude_moment(M_top, M_lateral, rigid, calc), "AISC 360-22 F2, for stated properties (pcrit)"};
}

}  // namespace

double lateral_by_stiffness(const char* name, const Beam& beam, Calculation& calc) {
  if (beam.unbraced.Lb == 0) {
    return rigid;
  }
  const Properties& own = beam.section.properties;
  const TwistStiffness stiffness{beam.E, beam.steel.G, own.I[other(beam.axis)], own.It, own.Iw};
  const double uniform = calc.given("M_0", uniform_critical_moment(stiffness, beam.unbraced.Lb, wagner_term(beam)),
                                    "Nm", "elastic, under a uniform moment (pcrit)");
  const double Mcr = calc.step("Mcr", "min({Cb}, 1.5) * {M_0}", std::min(beam.unbraced.Cb, 1.5) * uniform, "Nm");
  return lateral_as_angle(name, calc.step("My", "{Fy} * {S}", beam.Fy * beam.S, "Nm"), Mcr, calc);
}

NominalMoment flexural_strength(const Steel& steel, Axis axis, Unbraced unbraced, Calculation& calc) {
  const Section& section = *steel.section;
  const Properties& own = section.properties;
  unbraced.Lb = can_buckle_laterally(section, axis) ? unbraced.Lb : 0;
  const Beam beam{steel,
                  section,
                  axis,
                  unbraced,
                  element_of(section, section.plates[axis]),
                  element_of(section, section.plates[other(axis)]),
                  calc.given("Fy", steel.fy, "Pa"),
                  calc.given("E", steel.E, "Pa"),
                  calc.given("S", own.W[axis], "m3"),
                  calc.given("Z", own.Wpl[axis] > 0 ? own.Wpl[axis] : own.W[axis], "m3"),
                  limit_scale(steel)};
  const bool major = axis == Axis::y;
  switch (section.shape) {
    case Shape::i:
      return major ? major_of_i(beam, calc) : minor_of_flanged(beam, "AISC 360-22 F6", calc);
    case Shape::unequal_i:
      return major ? of_unequal_i(beam, calc) : minor_of_flanged(beam, "AISC 360-22 F6", calc);
    case Shape::channel:
      return major ? major_of_channel(beam, calc) : minor_of_flanged(beam, "AISC 360-22 F6", calc);
    case Shape::double_channel:
      return major ? major_of_channel(beam, calc)
                   : minor_of_flanged(beam, "AISC 360-22 F6, for two channels (pcrit)", calc);
    case Shape::tee:
      return major ? of_tee(beam, calc) : minor_of_flanged(beam, "AISC 360-22 F6, for a tee (pcrit)", calc);
    case Shape::double_angle:
      return major ? of_tee(beam, calc) : minor_of_double_angle(beam, calc);
    case Shape::angle:
      return of_angle(beam, calc);
    case Shape::rhs:
      return of_rectangular_tube(beam, calc);
    case Shape::chs:
      return of_round_tube(beam, calc);
    case Shape::circle:
      return of_bar(beam, 1.6, calc);
    case Shape::rectangle:
      return of_bar(beam, 1.5, calc);
    case Shape::properties:
    case Shape::built_up:
      break;
  }
  return of_properties(beam, calc);
}

}  // namespace pcrit::aisc
