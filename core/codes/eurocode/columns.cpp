#include "codes/eurocode/columns.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "codes/eurocode/buckling_curves.h"
#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "codes/eurocode/eigenmode.h"
#include "codes/eurocode/joints.h"
#include "codes/twisting.h"
#include "sections/shapes.h"

namespace pcrit::eurocode {
namespace {

/// 6.3.1 at one section of a member whose critical factor is known, after the step `alpha_cr`.
ColumnResistance section_as_column(const Station& station, Axis axis, double alpha_cr, const Design& design,
                                   Calculation& calc) {
  const double N = calc.given("N_x", station.forces.N, "N", "at this section");
  const double N_cr = calc.step("N_cr", "{alpha_cr} * {N_x}", alpha_cr * N, "N");
  return column_resistance(station.steel, {.N = N}, axis, N_cr, design, calc);
}

struct SectionUse {
  double n = 0;     ///< |N| / N_Rd.
  double M_Rd = 0;  ///< Zero where it is not known.
};

/// No mode says where the imperfection bends the member, so its largest moment is taken to act at every section. None
/// is used more than 6.3.4 finds for the member.
std::vector<double> use_along(const LoadedMember& loaded, std::span<const Station> stations, Axis axis, double alpha_cr,
                              double of_member) {
  Scratch scratch;
  Calculation& calc = scratch.calc();
  const double gamma = loaded.design.gamma_M1;
  std::vector<SectionUse> uses;
  uses.reserve(stations.size());
  double M_bow = 0;
  for (const auto& [x, side, segment, steel, forces] : stations) {
    const int section_class = classify(steel, {.N = 1}, calc);
    const double N_Rk = resisting_area(steel, forces.N > 0 ? section_class : 1, calc) * steel.fy;
    const SectionUse& use = uses.emplace_back(SectionUse{
        std::abs(forces.N) * gamma / N_Rk, resisting_modulus(steel, section_class, axis, calc) * steel.fy / gamma});
    if (use.M_Rd == 0) {
      return {};
    }
    if (forces.N > 1e-9 * loaded.compression) {
      const double chi = reduction_factor(flexural_curve(steel, axis), std::sqrt(N_Rk / (alpha_cr * forces.N)));
      // (5.10): e0 N_Rk / M_Rk, with which the section is fully used at its N_b_Rd.
      const double e0_over_core = (1 - chi) / chi * (1 - chi / (use.n * alpha_cr));
      M_bow = std::max(M_bow, use.n * e0_over_core * amplification(alpha_cr) * use.M_Rd);
    }
  }
  std::vector<double> along;
  along.reserve(uses.size());
  for (const SectionUse& use : uses) {
    along.push_back(std::max(use.n, std::min(use.n + M_bow / use.M_Rd, of_member)));
  }
  return along;
}

/// 6.3.4, with each section's own curve. The resistance is in terms of the largest compression.
ColumnBuckling check_weakest_section(const LoadedMember& loaded, const Stations& stations, Axis axis, double alpha_cr,
                                     CheckType type, Calculation& calc) {
  const Station* weakest = nullptr;
  double highest = -1;
  for (const Station& station : stations.all()) {
    Scratch scratch;
    if (station.forces.N > 1e-9 * loaded.compression) {
      const double share =
          station.forces.N / section_as_column(station, axis, alpha_cr, loaded.design, scratch.calc()).N_b_Rd;
      weakest = share > highest ? &station : weakest;
      highest = std::max(highest, share);
    }
  }
  const Station& station = weakest != nullptr ? *weakest : stations.all().front();
  calc.given("x", station.x, "m", "the weakest section");
  const ColumnResistance own = section_as_column(station, axis, alpha_cr, loaded.design, calc);
  const double resistance =
      calc.step("N_b_Rd_member", "{N_b_Rd} * {N_Ed} / {N_x}", own.N_b_Rd * loaded.compression / station.forces.N, "N");
  calc.conclude(type, "EN 1993-1-1 6.3.4, at the weakest section", loaded.compression, resistance, "N");
  const double share = loaded.compression / resistance;
  return {own.lambda, share,
          is_bent(loaded) ? use_along(loaded, stations.all(), axis, alpha_cr, share) : std::vector<double>{}};
}

ColumnBuckling conclude_eigenmode(const LoadedMember& loaded, Axis axis, const EigenmodeResult& mode, CheckType type,
                                  Calculation& calc) {
  const Station& station = *mode.critical;
  const bool first = mode.alpha_cr == loaded.alpha_cr[axis];
  calc.given("alpha_cr", mode.alpha_cr, "", first ? "" : "of a higher mode, which governs");
  calc.given("x", station.x, "m", "the critical section: its own imperfection loads it most");
  const ColumnResistance own = section_as_column(station, axis, mode.alpha_cr, loaded.design, calc);
  calc.step("e0_over_core",
            "{alpha} * max(0, {lambda} - 0.2) * (1 - {chi} * {lambda}^2 / {gamma_M1}) / (1 - {chi} * {lambda}^2)",
            (1 - own.chi) / own.chi * (1 - own.N_b_Rd / (mode.alpha_cr * station.forces.N)), "",
            "(5.10): e0 N_Rk / M_Rk");
  calc.given("k_x", mode.reduction, "", "below 1 where N / N_Rd + M / M_Rd reaches 1 first at another section");
  const double resistance = calc.step("N_b_Rd_member", "{k_x} * {N_b_Rd} * {N_Ed} / {N_x}",
                                      mode.reduction * own.N_b_Rd * loaded.compression / station.forces.N, "N");
  calc.conclude(type, "EN 1993-1-1 5.3.2(11)", loaded.compression, resistance, "N");
  return {own.lambda, loaded.compression / resistance, mode.along};
}

ColumnBuckling conclude_prismatic(const LoadedMember& loaded, const Stations& stations, Axis axis, double N_cr,
                                  CheckType type, const char* clause, Calculation& calc) {
  const Steel& steel = stations.all().front().steel;
  const ColumnResistance own =
      column_resistance(steel, classing_forces(loaded, steel), axis, N_cr, loaded.design, calc);
  calc.conclude(type, clause, loaded.compression, own.N_b_Rd, "N");
  return {own.lambda, loaded.compression / own.N_b_Rd};
}

ColumnBuckling check_about(const LoadedMember& loaded, const Stations& stations, Axis axis,
                           const std::optional<EigenmodeResult>& mode, Calculation& calc) {
  if (is_fixed_web_angle(loaded, stations)) {
    return check_web_angle(loaded, stations.all().front().steel, axis, calc);
  }
  const CheckType type{CheckKind::flexural_buckling, axis};
  const double N = calc.given("N_Ed", loaded.compression, "N", "the largest compression");
  if (mode) {
    return conclude_eigenmode(loaded, axis, *mode, type, calc);
  }
  const double alpha_cr =
      calc.given("alpha_cr", loaded.alpha_cr[axis], "",
                 axis == Axis::z && connector_flexibility(loaded, stations) > 0
                     ? "with (a / i_min)^2 added to the slenderness squared, for connectors beyond 6.4.4 (pcrit)"
                     : "");
  if (!stations.prismatic()) {
    return check_weakest_section(loaded, stations, axis, alpha_cr, type, calc);
  }
  return conclude_prismatic(
      loaded, stations, axis, calc.step("N_cr", "{alpha_cr} * {N_Ed}", alpha_cr * N, "N"), type,
      stations.uniform() ? "EN 1993-1-1 6.3.1" : "EN 1993-1-1 6.3.1, with the largest compression", calc);
}

bool is_alike_in_both_planes(const LoadedMember& loaded, const Stations& stations) {
  const std::span<const Station> sections = stations.sections();
  return loaded.alpha_cr.y == loaded.alpha_cr.z && loaded.member.supports.y == loaded.member.supports.z &&
         std::all_of(sections.begin(), sections.end(), [](const Station& station) {
           const Section& section = *station.steel.section;
           const Properties& own = section.properties;
           return form_of(section) != Form::open && own.I.y == own.I.z && own.W.y == own.W.z &&
                  own.Wpl.y == own.Wpl.z && own.shear_area.y == own.shear_area.z &&
                  section.stated_curve.y == section.stated_curve.z;
         });
}

}  // namespace

PerAxis<std::optional<ColumnBuckling>> check_flexural_buckling(const LoadedMember& loaded, const Stations& stations,
                                                               Calculation& calc) {
  // Annex B, which a bent prismatic member goes on to, is written for the resistance of 6.3.1.
  const bool by_modes =
      !stations.uniform() && !(stations.prismatic() && is_bent(loaded)) && connector_flexibility(loaded, stations) == 0;
  PerAxis<std::optional<ColumnBuckling>> buckling;
  std::optional<EigenmodeResult> mode;
  for (const Axis axis : both_axes) {
    if (loaded.alpha_cr[axis] == 0) {
      continue;
    }
    if (by_modes && (axis == Axis::y || !is_alike_in_both_planes(loaded, stations))) {
      mode = eigenmode_imperfection(loaded, stations.all(), axis);
    }
    buckling[axis] = check_about(loaded, stations, axis, mode, calc);
  }
  return buckling;
}

std::optional<ColumnBuckling> check_torsional_buckling(const LoadedMember& loaded, const Stations& stations,
                                                       Calculation& calc) {
  const std::span<const Station> sections = stations.sections();
  if (!needs_torsional_check(loaded, stations, calc) ||
      std::any_of(sections.begin(), sections.end(), [](const Station& station) {
        return station.steel.section->shape == Shape::properties &&
               station.steel.section->stated_curve.z == Curve::unstated;
      })) {
    return std::nullopt;
  }
  const double N = calc.given("N_Ed", loaded.compression, "N", "the largest compression");
  const double N_cr = twisting_force(loaded, stations, calc);
  const bool is_coupled =
      loaded.design.N_cr_T == 0 && std::any_of(sections.begin(), sections.end(), [](const Station& station) {
        return station.steel.section->properties.asymmetry.shear_centre != PerAxis<double>{};
      });
  if (stations.prismatic()) {
    return conclude_prismatic(loaded, stations, Axis::z,
                              calc.step("N_cr", is_coupled ? "{N_cr_TF}" : "{N_cr_T}", N_cr, "N"),
                              {CheckKind::torsional_buckling}, "EN 1993-1-1 6.3.1.4", calc);
  }
  return check_weakest_section(loaded, stations, Axis::z,
                               calc.step("alpha_cr", is_coupled ? "{N_cr_TF} / {N_Ed}" : "{N_cr_T} / {N_Ed}", N_cr / N),
                               {CheckKind::torsional_buckling}, calc);
}

}  // namespace pcrit::eurocode
