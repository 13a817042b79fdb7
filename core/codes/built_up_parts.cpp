#include "codes/built_up_parts.h"

#include <algorithm>
#include <cmath>

#include "codes/aisc/laced.h"
#include "codes/restraints.h"
#include "codes/second_order_forces.h"
#include "codes/twist_cases.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"
#include "sections/lattice.h"

namespace pcrit {
namespace {

/// The shear in all planes of lacing about this axis. A box turns a torque into shear in its four faces.
double lacing_shear(const BuiltUpForces& forces, std::size_t i, Axis axis, bool bowed) {
  const Section& section = *forces.stations[i].steel.section;
  const LacedPlane& plane = forces.planes[axis];
  const double twist = section.lattice->chords == 4 ? forces.loaded.torque / section.spacing[other(axis)] : 0;
  return plane.of_load[i].V + (bowed ? std::max(plane.of_bow[i].V, forces.least_bow_shear) : 0) + twist;
}

double record_shear(const BuiltUpForces& forces, std::size_t i, Axis axis, Calculation& calc) {
  calc.word("lacing_about", name_of(axis));
  return calc.given("V_member", lacing_shear(forces, i, axis, true), "N",
                    forces.planes[axis].by_formula ? "pi M / L (6.70), or more with first-order shear"
                                                   : "second-order, less what sloping chords carry");
}

/// I_eff of (6.72) and (6.74) over the I of the chords as points.
double inertia_gain(const LoadedMember& loaded, const Section& section, Axis axis) {
  const Lattice& lattice = *section.lattice;
  if (lattice.lacing != Lacing::battens || loaded.alpha_cr[axis] == 0) {
    return 1;
  }
  const double whole = section.properties.I[axis] + lattice.chords * chord_inertia(lattice);
  const double slenderness =
      std::max(loaded.length, buckling_length(loaded, axis)) / std::sqrt(whole / section.properties.A);
  return 1 + std::clamp(2 - slenderness / 75, 0.0, 1.0) * (whole / section.properties.I[axis] - 1);
}

/// The force that bending about this axis puts into one chord.
double chord_couple(const BuiltUpForces& forces, std::size_t i, Axis axis, bool bowed, Calculation& calc) {
  const Section& section = *forces.stations[i].steel.section;
  const bool y = axis == Axis::y;
  if (!is_laced_about(section, axis)) {
    return calc.given("dN_z", 0, "N", "two chords bend about z themselves");
  }
  const double M = record_laced_moment(forces.loaded, forces.planes[axis], axis, i, bowed, calc);
  const double h = calc.given(y ? "h_y" : "h_z", section.spacing[axis], "m");
  const double I =
      calc.given(y ? "I_eff_y" : "I_eff_z", section.properties.I[axis] * inertia_gain(forces.loaded, section, axis),
                 "m4", "(6.72), (6.74)");
  return calc.step(y ? "dN_y" : "dN_z",
                   y ? "{M_y} * {h_y} * {A_ch} / (2 * {I_eff_y})" : "{M_z} * {h_z} * {A_ch} / (2 * {I_eff_z})",
                   M * h * section.lattice->chord.properties.A / (2 * I), "N", "(6.69)");
}

/// Out of the plane of the lacing, by Dunkerley's sum for the chord's share of N and for the force from bending.
double sideways_critical_force(const BuiltUpForces& forces, const Station& station, double N_chord) {
  const LoadedMember& loaded = forces.loaded;
  const Section& chord = station.steel.section->lattice->chord;
  const double alpha_cr = loaded.alpha_cr.z;
  const auto euler_load = [&](double length) {
    return square(std::numbers::pi / length) * station.steel.E * inertia_about_legs(chord).I.y;
  };
  const double direct = std::clamp(station.forces.N / 2, 0.0, N_chord);
  const bool is_lightly_compressed = alpha_cr == 0 || station.forces.N < loaded.compression / 2;
  double of_bending = alpha_cr * station.forces.N / 2;
  if (loaded.design.ltb_restrained) {
    of_bending = euler_load(node_spacing(*station.steel.section->lattice));
  } else if (const double length =
                 loaded.design.ltb_length > 0 ? loaded.design.ltb_length : length_by_K(loaded, Axis::z);
             length > 0 && (loaded.design.ltb_length > 0 || is_lightly_compressed)) {
    of_bending = euler_load(length);
  } else if (forces.M_cr > 0) {
    of_bending = std::min(forces.M_cr / station.steel.section->spacing.y,
                          euler_load(node_spacing(*station.steel.section->lattice)));
  } else if (is_lightly_compressed) {
    of_bending = euler_load(2 * length_of(loaded.twist->span));
  }
  if (direct > 0 && alpha_cr == 0) {
    return 0;
  }
  return N_chord / ((direct > 0 ? 1 / alpha_cr : 0) + (N_chord - direct) / of_bending);
}

Design design_of_chord(const Design& whole, const Lattice& lattice) {
  Design design = design_of_part(whole);
  design.connection = Connection::concentric;
  design.torsion_length = whole.torsion_length;
  design.N_cr_T = whole.N_cr_T;
  design.net_area = whole.net_area / lattice.chords;
  design.net_is_gross = whole.net_is_gross;
  return design;
}

/// Between battens a chord racks: 6.4.3.1.
void add_racking(const BuiltUpForces& forces, std::size_t i, Axis bowed, Part& part) {
  const Section& section = *forces.stations[i].steel.section;
  const Lattice& lattice = *section.lattice;
  PerAxis<double> M;
  for (const Axis axis : both_axes) {
    if (is_laced_about(section, axis)) {
      M[axis] = lacing_shear(forces, i, axis, axis == bowed) * lattice.panel / (2 * lattice.chords);
    }
  }
  // How four chords are turned is not known, so the weaker axis gets the larger moment.
  const Axis weak = chord_axis(lattice);
  for (const Axis own : both_axes) {
    const double moment = own == weak ? std::max(M.y, M.z) : std::min(M.y, M.z);
    if (moment > 0) {
      part.M[own] = moment;
      part.reverses[own] = true;
      part.design.Cm[own] = forces.loaded.design.code == Code::en1993 ? 0.9 : 1;
    }
  }
}

/// Struts keep crossed diagonals from spreading, so these shorten with the chords.
double diagonal_restraint_force(const BuiltUpForces& forces, std::size_t i, Axis axis) {
  const Station& station = forces.stations[i];
  const Section& section = *station.steel.section;
  const Lattice& lattice = *section.lattice;
  if (lattice.lacing != Lacing::x_struts) {
    return 0;
  }
  const double from_bending =
      lattice.chords == 4 ? forces.planes[other(axis)].of_load[i].M / section.properties.W[other(axis)] : 0;
  const double stress = station.forces.N / section.properties.A + std::copysign(from_bending, station.forces.N);
  const double h = section.spacing[axis];
  const double d = diagonal_length(lattice, h);
  const double A = lattice.diagonal->properties.A;
  return stress * A * square(lattice.panel / d) / (1 + 2 * A * cube(h / d) / lattice.strut->properties.A);
}

/// Between struts both diagonals are compressed, so neither holds the other.
double lacing_length_factor(const Design& design, const Lattice& lattice) {
  if (design.K_lacing > 0) {
    return design.K_lacing;
  }
  return design.code != Code::en1993 && lattice.lacing == Lacing::x ? aisc::double_lacing_share : 1;
}

Part lacing_bar(const BuiltUpForces& forces, std::size_t i, const Section& bar, double length, double N,
                Calculation& calc) {
  const Design& design = forces.loaded.design;
  const double K = lacing_length_factor(design, *forces.stations[i].steel.section->lattice);
  if (bar.shape == Shape::angle && design.connection != Connection::concentric &&
      design.connection != Connection::welded) {
    calc.warn("the rupture of bolted lacing in tension belongs to its connection, and is not checked");
  }
  const double buckling_length = calc.given("L_bar", K * length, "m", "K_lacing times the length between nodes");
  return {.section = &bar,
          .length = length,
          .N = N,
          .N_cr = euler_loads(bar, forces.stations[i].steel.E, buckling_length),
          .design = design_of_part(design)};
}

const Lattice* lattice_about(const BuiltUpForces& forces, std::size_t i, Axis axis) {
  const Section& section = *forces.stations[i].steel.section;
  return is_laced_about(section, axis) ? section.lattice.get() : nullptr;
}

}  // namespace

std::optional<Part> chord_at(const BuiltUpForces& forces, std::size_t i, Axis bowed, bool compressed,
                             Calculation& calc) {
  const Lattice* lattice = lattice_about(forces, i, bowed);
  if (lattice == nullptr) {
    return std::nullopt;
  }
  const LoadedMember& loaded = forces.loaded;
  const Station& station = forces.stations[i];
  calc.given("N_max", loaded.compression, "N", "the largest compression");
  const double N = calc.given("N_member", station.forces.N, "N", "at this section");
  const double chords = calc.given("chords", lattice->chords);
  calc.given("A_ch", lattice->chord.properties.A, "m2");
  // The bow's pull is not a force that the member must be detailed for.
  const double couple_y = chord_couple(forces, i, Axis::y, compressed && bowed == Axis::y, calc);
  const double couples = couple_y + chord_couple(forces, i, Axis::z, compressed && bowed == Axis::z, calc);
  const double secant = calc.given(
      "secant", std::sqrt(1 + (square(spacing_slope(station, Axis::y)) + square(spacing_slope(station, Axis::z))) / 4),
      "", "of the chord's slope");
  const double N_chord = calc.step("N_ch",
                                   compressed ? "({N_member} / {chords} + {dN_y} + {dN_z}) * {secant}"
                                              : "({N_member} / {chords} - {dN_y} - {dN_z}) * {secant}",
                                   (N / chords + (compressed ? couples : -couples)) * secant, "N");
  if (compressed ? N_chord < 0 : N_chord >= 0) {
    return std::nullopt;
  }
  const double length = calc.given("L_ch", node_spacing(*lattice) * secant, "m", "between nodes");
  Part part{.section = &lattice->chord,
            .length = length,
            .N = N_chord,
            .N_cr = euler_loads(lattice->chord, station.steel.E, length),
            .design = design_of_chord(loaded.design, *lattice)};
  if (lattice->chords == 2) {
    // Two chords resist a torque as a pair of cantilevers, at the worst.
    const double twist = loaded.torque / station.steel.section->spacing.y;
    const double sideways = N_chord > 0 ? sideways_critical_force(forces, station, N_chord) : 0;
    part.N_cr[other(chord_axis(*lattice))] = sideways;
    part.M.y = loaded.bending.z.peak / 2 + twist * loaded.length;
    part.V.y = loaded.bending.z.shear / 2 + twist;
  }
  if (lattice->lacing == Lacing::battens) {
    add_racking(forces, i, bowed, part);
  }
  return part;
}

std::optional<Part> diagonal_at(const BuiltUpForces& forces, std::size_t i, Axis axis, Calculation& calc) {
  const Lattice* lattice = lattice_about(forces, i, axis);
  if (lattice == nullptr || !lattice->diagonal) {
    return std::nullopt;
  }
  const double h = forces.stations[i].steel.section->spacing[axis];
  const double V = record_shear(forces, i, axis, calc);
  const double share =
      calc.given("per_shear", diagonal_force(*lattice, h), "", "one diagonal's force for a unit shear");
  const double restraint = calc.given("N_restraint", std::max(diagonal_restraint_force(forces, i, axis), 0.0), "N",
                                      "crossed diagonals between struts shorten with the chords");
  const double N = calc.step("N_d", "{per_shear} * {V_member} + {N_restraint}", share * V + restraint, "N");
  return lacing_bar(forces, i, *lattice->diagonal, diagonal_length(*lattice, h), N, calc);
}

std::optional<Part> strut_at(const BuiltUpForces& forces, std::size_t i, Axis axis, Calculation& calc) {
  const Lattice* lattice = lattice_about(forces, i, axis);
  if (lattice == nullptr || !lattice->strut) {
    return std::nullopt;
  }
  const double h = forces.stations[i].steel.section->spacing[axis];
  const double V = record_shear(forces, i, axis, calc);
  const double share = calc.given("per_shear", strut_force(*lattice), "", "one strut's force for a unit shear");
  const double restraint =
      calc.given("N_restraint", -2 * diagonal_restraint_force(forces, i, axis) * h / diagonal_length(*lattice, h), "N",
                 "from keeping crossed diagonals together");
  const double N = calc.step("N_s", "{per_shear} * {V_member} + {N_restraint}", share * V + restraint, "N");
  return lacing_bar(forces, i, *lattice->strut, h, N, calc);
}

std::optional<Part> batten_at(const BuiltUpForces& forces, std::size_t i, Axis axis, Calculation& calc) {
  const Lattice* lattice = lattice_about(forces, i, axis);
  if (lattice == nullptr || !lattice->batten) {
    return std::nullopt;
  }
  const double V = record_shear(forces, i, axis, calc);
  const double a = calc.given("panel", lattice->panel, "m");
  const double planes = calc.given("planes", lattice->planes);
  const double M =
      calc.step("M_batten", "{V_member} * {panel} / (2 * {planes})", V * a / (2 * planes), "Nm", "figure 6.11");
  return Part{.section = &*lattice->batten,
              .length = forces.stations[i].steel.section->spacing[axis],
              .M = {M, 0},
              .reverses = {true, false},
              .design = design_of_part(forces.loaded.design)};
}

std::optional<Part> solid_at(const BuiltUpForces& forces, std::size_t i, Axis bowed, Calculation& calc) {
  const LoadedMember& loaded = forces.loaded;
  const Station& station = forces.stations[i];
  if (station.steel.section->shape == Shape::built_up) {
    return std::nullopt;
  }
  calc.given("N_max", loaded.compression, "N", "the largest compression");
  Part part{.section = station.steel.section,
            .length = loaded.length,
            .N = station.forces.N,
            .torque = loaded.torque,
            .design = loaded.design};
  for (const Axis axis : both_axes) {
    const LacedPlane& plane = forces.planes[axis];
    part.N_cr[axis] = loaded.alpha_cr[axis] * station.forces.N;
    part.M[axis] = record_laced_moment(loaded, plane, axis, i, axis == bowed, calc);
    part.V[axis] = plane.of_load[i].V + (axis == bowed ? plane.of_bow[i].V : 0);
  }
  part.design.twist_held_at_both_ends = has_forks(loaded);
  part.design.second_order_moments = true;
  part.design.is_part = true;
  return part;
}

}  // namespace pcrit
