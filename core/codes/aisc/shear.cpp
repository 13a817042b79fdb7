#include "codes/aisc/shear.h"

#include "codes/aisc/available.h"
#include "codes/aisc/elements.h"
#include "sections/arithmetic.h"

namespace pcrit::aisc {
namespace {

/// G2.2.
double C_v2(const Steel& steel, double lambda, double k_v) {
  const double scaled = lambda / (std::sqrt(k_v) * limit_scale(steel));
  return scaled <= 1.37 ? std::min(1.0, 1.10 / scaled) : 1.51 / square(scaled);
}

/// Fcr / (0.6 Fy) of a round tube, by G5 or H3.1 with their two coefficients.
double round_tube_share(const Steel& steel, double length, double short_tube, double long_tube) {
  const Dimensions& size = steel.section->dimensions;
  const double D_t = size.d / size.t;
  const double root = std::sqrt(D_t);
  const double Fcr = steel.E / D_t * std::max(short_tube / std::sqrt(length / size.d * root), long_tube / root);
  return std::min(1.0, Fcr / (0.6 * steel.fy));
}

struct ShearArea {
  const char* clause;
  double Aw, Cv;
  SafetyFactors factors = usual;
};

ShearArea shear_area(const Steel& steel, Axis axis, double length) {
  const Section& section = *steel.section;
  const Dimensions& size = section.dimensions;
  switch (section.shape) {
    case Shape::i: {
      if (axis == Axis::z) {
        return {"AISC 360-22 G6", 2 * size.b * size.tf, C_v2(steel, slenderness(half_flange(section)), 1.2)};
      }
      const double scaled = slenderness(web(section)) / limit_scale(steel);
      return {"AISC 360-22 G2.1", size.h * size.tw, std::min(1.0, 1.10 * std::sqrt(5.34) / scaled),
              is_rolled(section) && scaled <= 2.24 ? stocky_web : usual};
    }
    case Shape::rhs: {
      const Element side = wall(section, axis);
      return {"AISC 360-22 G4", 2 * std::max(side.b, side.t) * side.t, C_v2(steel, slenderness(side), 5)};
    }
    case Shape::chs:
      return {"AISC 360-22 G5", section.properties.A / 2, round_tube_share(steel, length, 1.60, 0.78)};
    case Shape::properties:
      return {"AISC 360-22 G4", section.properties.shear_area[axis], 1};
    default:
      return {"AISC 360-22 G4, on the elastic shear area (pcrit)", 2 * section.properties.A / 3, 1};
  }
}

}  // namespace

Outcome shear_at(const Station& station, Axis axis, const LoadedMember& loaded, Calculation& calc) {
  const ShearArea area = shear_area(station.steel, axis, loaded.length);
  const double V = calc.given("Vr", shear_of(station, axis), "N");
  const double Fy = calc.given("Fy", station.steel.fy, "Pa");
  calc.given("Aw", area.Aw, "m2");
  calc.given("Cv", area.Cv, "", "shear buckling");
  const double Vn = calc.step("Rn", "0.6 * {Fy} * {Aw} * {Cv}", 0.6 * Fy * area.Aw * area.Cv, "N");
  return {area.clause, V, available(Vn, "N", loaded.design, calc, area.factors), "N"};
}

StressLimits torsion_limits(const Steel& steel, const LoadedMember& loaded) {
  const Section& section = *steel.section;
  double share = 1;
  if (section.shape == Shape::rhs) {
    share = C_v2(steel, std::max(slenderness(wall(section, Axis::y)), slenderness(wall(section, Axis::z))), 5);
  } else if (section.shape == Shape::chs) {
    share = round_tube_share(steel, loaded.length, 1.23, 0.60);
  }
  Scratch scratch;
  const double F = available(steel.fy, "Pa", loaded.design, scratch.calc());
  return {0.6 * share * F, F};
}

}  // namespace pcrit::aisc
