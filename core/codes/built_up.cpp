#include "codes/built_up.h"

#include <algorithm>
#include <array>

#include "buckling/lattice_range.h"
#include "codes/aisc/laced.h"
#include "codes/built_up_parts.h"
#include "codes/eurocode/buckling_curves.h"
#include "codes/modes.h"
#include "codes/twist_cases.h"
#include "model/errors.h"
#include "sections/lattice.h"

namespace pcrit {
namespace {

/// Two chords about their common axis, by 6.3.1.
void check_material_axis(const LoadedMember& loaded, std::span<const Station> stations, Calculation& calc) {
  const auto applies = [&loaded](const Station& station) {
    const Lattice* lattice = station.steel.section->lattice.get();
    return lattice != nullptr && lattice->chords == 2 && station.forces.N > 1e-9 * loaded.compression &&
           (lattice->chord.shape != Shape::properties || lattice->chord.stated_curve.y != Curve::unstated);
  };
  if (loaded.alpha_cr.z == 0 || std::none_of(stations.begin(), stations.end(), applies)) {
    return;
  }
  const Outcome outcome = worst_of(stations, calc, [&](const Station& station, Calculation& trial) {
    if (!applies(station)) {
      return Outcome{};
    }
    Steel chord = station.steel;
    chord.section = &station.steel.section->lattice->chord;
    const double N = trial.given("N_Ed", loaded.compression, "N", "the largest compression");
    const double share = trial.given("N_ch", station.forces.N / 2, "N", "on one chord here");
    const double N_cr =
        trial.step("N_cr", "{alpha_cr} * {N_ch}", trial.given("alpha_cr", loaded.alpha_cr.z) * share, "N");
    const double one = eurocode::column_resistance(chord, {.N = share}, Axis::y, N_cr, loaded.design, trial).N_b_Rd;
    return Outcome{"EN 1993-1-1 6.3.1", N,
                   trial.step("N_b_Rd_member", "{N_b_Rd} * {N_Ed} / {N_ch}", one * N / share, "N"), "N"};
  });
  conclude({CheckKind::flexural_buckling, Axis::z}, outcome, calc);
}

void note_built_up_scope(const LoadedMember& loaded, Calculation& calc) {
  const Design& design = loaded.design;
  double panels = 0;
  for (const Segment& segment : loaded.member.segments) {
    const Section& section = segment.section;
    if (section.lattice == nullptr) {
      panels += 3;
      continue;
    }
    panels += segment.length / section.lattice->panel;
    if (section.lattice->lacing == Lacing::battens && design.code != Code::en1993) {
      calc.not_checked("a battened member: AISC 360 E6 has no rule for it; lace it, or use EN1993-1-1");
    }
    if (is_crossed(section.lattice->lacing) && design.code != Code::en1993 && design.K_lacing == 0) {
      calc.warn("double lacing is taken as joined where it crosses, as E6.2 requires; if it is not, state K_lacing: 1");
    }
    if (section.stated_class != 0 || section.stated_curve != PerAxis<Curve>{} || section.properties.A_eff > 0) {
      calc.warn("a class, curve or A_eff on a built-up section has no effect: state it on the chord or the lacing");
    }
  }
  if (panels < 3 - 1e-9) {
    calc.not_checked("a built-up member of fewer than three panels: model it bar by bar as a frame");
  }
  const std::array factors{design.C1, design.Cb, design.Cm.y, design.Cm.z, design.Cm_LT};
  if (design.M_cr + design.C2 + design.torque_resistance > 0 ||
      std::any_of(factors.begin(), factors.end(), [](double factor) { return factor != 0 && factor != 1; })) {
    calc.warn("M_cr, C1, C2, Cb, Cm and torque_resistance have no effect on chords and lacing");
  }
}

const char* clause_of_parts(const LoadedMember& loaded, const Stations& stations, bool laced_about_z) {
  if (loaded.design.code != Code::en1993) {
    return "AISC 360-22 E6, with second-order forces from a bow (pcrit)";
  }
  return is_standard_built_up(loaded, stations, Axis::y) &&
                 (!laced_about_z || is_standard_built_up(loaded, stations, Axis::z))
             ? "EN 1993-1-1 6.4"
             : "EN 1993-1-1 6.4, extended by second-order analysis (pcrit)";
}

/// A K from a table knows nothing of the lacing, so (6.69)'s term N / Sv is still to be added.
LoadedMember with_lacing_shear(LoadedMember loaded, std::span<const Station> stations) {
  for (const Axis axis : both_axes) {
    const auto& supports = loaded.member.supports[axis];
    if (loaded.alpha_cr[axis] == 0 || !supports || !supports->K || loaded.design.K_includes_shear.value_or(false)) {
      continue;
    }
    double N_over_Sv = 0;
    for (const Station& station : stations) {
      const Section& section = *station.steel.section;
      if (is_laced_about(section, axis)) {
        const double Sv = station.steel.E * shear_stiffness_over_E(*section.lattice, section.spacing[axis]);
        N_over_Sv = std::max(N_over_Sv, station.forces.N / Sv);
      }
    }
    loaded.alpha_cr[axis] = 1 / (1 / loaded.alpha_cr[axis] + N_over_Sv);
  }
  return loaded;
}

double excess_in_lowest_mode(const Column& column) {
  const std::vector<double> exact = critical_factors(column, 1).alpha_cr;
  return exact.empty() ? 0 : std::max(taper_excess(column, exact.front()).value_or(0), 0.0);
}

double excess_with_any_ends(const LoadedMember& loaded, Axis axis) {
  Member member{.segments = loaded.member.segments};
  double excess = 0;
  for (const Restraint other_end : {fixed_end, pinned_end, guided_end, free_end}) {
    for (const Supports& supports : {Supports{fixed_end, other_end}, Supports{other_end, fixed_end}}) {
      member.supports[axis] = supports;
      excess = std::max(excess, excess_in_lowest_mode(make_column(member, axis, loaded.load.axial)));
    }
  }
  return excess;
}

LoadedMember with_inclined_chords(LoadedMember loaded, Calculation& calc) {
  for (const Axis axis : both_axes) {
    if (loaded.alpha_cr[axis] == 0 || !has_tapering_chords(loaded.member.segments, axis)) {
      continue;
    }
    if (has_known_supports(loaded, axis)) {
      loaded.taper_excess[axis] = excess_in_lowest_mode(make_column(loaded.member, axis, loaded.load.axial));
    } else {
      calc.warn(
          "a K, given or from a frame, takes tapering chords as parallel; alpha_cr is lowered as for the worst ends");
      loaded.taper_excess[axis] = excess_with_any_ends(loaded, axis);
    }
    loaded.alpha_cr[axis] /= 1 + taper_margin * loaded.taper_excess[axis];
  }
  return loaded;
}

/// Braces that do not hold the twist leave a ladder free to buckle by it, each chord its own way.
LoadedMember with_twisting_mode(LoadedMember loaded) {
  const Design& design = loaded.design;
  const bool is_stated = design.torsion_restrained || design.torsion_length + design.N_cr_T > 0;
  try {
    if (loaded.alpha_cr.z > 0 && !is_stated && length_by_K(loaded, Axis::z) == 0) {
      const double factor = solved_force(loaded) / loaded.compression;
      loaded.alpha_cr.z = factor < (1 - 1e-6) * loaded.alpha_cr.z ? factor : loaded.alpha_cr.z;
    }
  } catch (const NotApplicable&) {
    return loaded;  // Without It or held ends, the chords are checked over the whole length.
  }
  return loaded;
}

/// Zero where it is not solved.
double critical_moment_of(const LoadedMember& loaded) try {
  const Design& design = loaded.design;
  const bool is_stated = design.ltb_restrained || design.ltb_length > 0 || length_by_K(loaded, Axis::z) > 0;
  return loaded.bending.y.peak > 0 && !is_stated ? solved_moment(loaded, Axis::y) : 0;
} catch (const NotApplicable&) {
  return 0;
}

}  // namespace

void check_built_up(const LoadedMember& given, const Stations& stations, Calculation& calc) {
  const std::span<const Station> all = stations.all();
  const LoadedMember loaded = with_twisting_mode(with_inclined_chords(with_lacing_shear(given, all), calc));
  note_built_up_scope(loaded, calc);
  BuiltUpForces forces{loaded, all, {laced_plane(loaded, stations, Axis::y), laced_plane(loaded, stations, Axis::z)}};
  forces.M_cr = critical_moment_of(loaded);
  // EN 1993-1-1 6.3.2.2(4)'s ratio. Two chords are checked for it one by one.
  if (is_laced_about(*all.front().steel.section, Axis::z) && forces.M_cr > 0 &&
      loaded.bending.y.peak > 0.16 * forces.M_cr) {
    calc.not_checked(
        "lateral-torsional buckling of the whole box, whose My is above 0.16 M_cr: model it bar by bar, or state "
        "ltb_length");
  }
  if (loaded.design.code == Code::en1993) {
    check_material_axis(loaded, all, calc);
  } else {
    forces.least_bow_shear = 0.02 * aisc::check_laced(loaded, all, calc);  // E6.2
  }

  const char* clause = clause_of_parts(loaded, stations, is_laced_about(*all.front().steel.section, Axis::z));
  const auto axis_of = [](int variant) { return variant % 2 == 0 ? Axis::y : Axis::z; };
  const auto check = [&](CheckType type, auto part_at) {
    check_part(
        type, clause, all, 2,
        [&](std::size_t i, int variant, Calculation& trial) { return part_at(forces, i, axis_of(variant), trial); },
        calc);
  };
  check_part(
      {CheckKind::chord}, clause, all, 3,
      [&](std::size_t i, int variant, Calculation& trial) {
        return chord_at(forces, i, axis_of(variant), variant < 2, trial);
      },
      calc);
  check({CheckKind::diagonal}, diagonal_at);
  check({CheckKind::strut}, strut_at);
  check({CheckKind::batten}, batten_at);
  check({CheckKind::solid_segment}, solid_at);
}

}  // namespace pcrit
