#include "codes/built_up_forces.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/lattice_range.h"
#include "codes/modes.h"
#include "codes/restraints.h"
#include "codes/second_order_forces.h"
#include "sections/lattice.h"

namespace pcrit {
namespace {

using std::numbers::pi;

LacedForces in_lacing(const Station& station, Axis axis, BendingForces forces) {
  const Section& section = *station.steel.section;
  const double in_chords =
      is_laced_about(section, axis) ? forces.M * spacing_slope(station, axis) / section.spacing[axis] : 0;
  return {std::abs(forces.M), forces.is_bound ? forces.V + std::abs(in_chords) : std::abs(forces.V - in_chords)};
}

double plane_amplification(const LoadedMember& loaded, double alpha_cr) {
  return amplification(alpha_cr / stability_factor(loaded.design));
}

/// The part of the peak moment that has yet to grow.
double first_order_part(const LoadedMember& loaded, Axis axis) {
  const Bending& bending = loaded.bending[axis];
  return loaded.design.second_order_moments ? std::abs(bending.eccentric) : bending.peak;
}

std::vector<LacedForces> forces_of_load(const LoadedMember& loaded, std::span<const Station> stations, Axis axis) {
  std::vector<double> moduli;
  moduli.reserve(stations.size());
  for (const Station& station : stations) {
    const Properties& own = station.steel.section->properties;
    moduli.push_back(own.W[axis] > 0 ? own.W[axis] : std::sqrt(own.A * own.I[axis]));
  }
  const std::vector<BendingForces> bending = second_order_forces(loaded, stations, axis, moduli);
  const double beyond_diagram = std::max(loaded.bending[axis].shear - loaded.bending[axis].slope, 0.0);
  std::vector<LacedForces> forces;
  forces.reserve(stations.size());
  for (std::size_t i = 0; i < stations.size(); ++i) {
    forces.push_back(in_lacing(stations[i], axis, bending[i]));
    forces.back().V += beyond_diagram;
  }
  return forces;
}

/// Each mode is scaled so that its largest moment is that of a pinned bar of the mode's own buckling length.
void include_mode(const LoadedMember& loaded, std::span<const Station> stations, Axis axis, const Mode& mode,
                  LacedPlane& plane) {
  double largest = 0;
  for (const BentShape::Sample& sample : mode.shape.samples()) {
    largest = std::max(largest, std::abs(sample.state.moment));
  }
  std::vector<BentState> states;
  states.reserve(stations.size());
  for (const Station& station : stations) {
    largest = std::max(largest, std::abs(states.emplace_back(mode.shape.at(station.x, station.side)).moment));
  }
  const double e0 = plane.e0 * std::sqrt(loaded.alpha_cr[axis] / mode.alpha_cr);
  const double scale = loaded.compression * e0 * plane_amplification(loaded, mode.alpha_cr) / largest;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    const LacedForces own = in_lacing(stations[i], axis, {scale * states[i].moment, -scale * states[i].shear});
    plane.of_bow[i] = {std::max(plane.of_bow[i].M, own.M), std::max(plane.of_bow[i].V, own.V)};
  }
}

/// False where the modes that matter are not all known.
bool bow_by_modes(const LoadedMember& loaded, std::span<const Station> stations, Axis axis, LacedPlane& plane) {
  const auto& supports = loaded.member.supports[axis];
  // Braces make spans that can buckle apart; otherwise the first mode bends the whole member.
  const bool has_spans = supports && (!supports->braces.empty() || supports->foundation > 0);
  const std::size_t wanted = has_spans ? std::min<std::size_t>(supports->braces.size() + 2, 12) : 1;
  const Modes modes = lowest_modes(loaded, axis, static_cast<int>(wanted));
  if (modes.usable.size() < wanted) {
    return false;
  }
  for (const Mode& mode : modes.usable) {
    include_mode(loaded, stations, axis, mode, plane);
  }
  return true;
}

/// (6.69) and (6.70) for a pinned bar of this length. The first-order shear counts where it is larger.
void fill_by_formula(const LoadedMember& loaded, Axis axis, double length, bool standard, LacedPlane& plane) {
  const Bending& bending = loaded.bending[axis];
  const double amplifier = plane_amplification(loaded, loaded.alpha_cr[axis]);
  const double M_bow = loaded.compression * plane.e0 * amplifier;
  const double growth = first_order_part(loaded, axis) * (amplifier - 1);
  const double V = std::max(bending.shear, standard ? pi * bending.peak / length : 0) + pi * growth / length;
  std::fill(plane.of_bow.begin(), plane.of_bow.end(), LacedForces{M_bow, pi * M_bow / length});
  plane.of_load.assign(plane.of_bow.size(), {bending.peak + growth, V});
  plane.by_formula = true;
}

/// N lacing whose diagonals all lie one way leans as its chords shorten. It counts where the top can sway.
double lean_of_lacing(const LoadedMember& loaded, std::span<const Station> stations, Axis axis) {
  double lean = 0;
  for (std::size_t i = 1; i < stations.size() && sways(loaded, axis); ++i) {
    const Station& station = stations[i];
    const Section& section = *station.steel.section;
    if (is_laced_about(section, axis) && section.lattice->lacing == Lacing::n) {
      const double strain = std::max(station.forces.N, 0.0) / (station.steel.E * section.properties.A);
      lean += strain * section.lattice->panel / section.spacing[axis] * (station.x - stations[i - 1].x);
    }
  }
  return stability_factor(loaded.design) * lean;
}

bool is_pinned(const LoadedMember& loaded, Axis axis) {
  const auto& supports = loaded.member.supports[axis];
  return supports && is_plain(*supports, pinned_end, pinned_end);
}

struct LacedNames {
  const char *e0, *alpha_cr, *amplifier, *amplifier_formula, *M_bow, *bow_formula, *M_I, *M_load, *load_formula, *M,
      *sum;
};
constexpr PerAxis<LacedNames> laced_names{{"e0_y", "alpha_cr_y", "amplifier_y", "1 / max(1 - 1 / {alpha_cr_y}, 0.001)",
                                           "M_bow_y", "{N_max} * {e0_y} * {amplifier_y}", "M_I_y", "M_load_y",
                                           "{M_I_y} * {amplifier_y}", "M_y", "{M_bow_y} + {M_load_y}"},
                                          {"e0_z", "alpha_cr_z", "amplifier_z", "1 / max(1 - 1 / {alpha_cr_z}, 0.001)",
                                           "M_bow_z", "{N_max} * {e0_z} * {amplifier_z}", "M_I_z", "M_load_z",
                                           "{M_I_z} * {amplifier_z}", "M_z", "{M_bow_z} + {M_load_z}"}};

}  // namespace

double spacing_slope(const Station& station, Axis axis) {
  const Segment& segment = *station.segment;
  return segment.section_end ? (segment.section_end->spacing[axis] - segment.section.spacing[axis]) / segment.length
                             : 0;
}

bool is_standard_built_up(const LoadedMember& loaded, const Stations& stations, Axis axis) {
  return stations.uniform() && is_pinned(loaded, axis);
}

LacedPlane laced_plane(const LoadedMember& loaded, const Stations& stations, Axis axis) {
  const std::span<const Station> all = stations.all();
  LacedPlane plane{.of_bow = std::vector<LacedForces>(all.size())};
  if (loaded.alpha_cr[axis] == 0) {
    plane.of_load = forces_of_load(loaded, all, axis);
    return plane;
  }
  const bool standard = is_standard_built_up(loaded, stations, axis);
  const double length = is_pinned(loaded, axis) ? loaded.length : buckling_length(loaded, axis);
  plane.e0 = std::max(length / 500, loaded.member.bow) + lean_of_lacing(loaded, all, axis);
  const bool by_modes = !standard && bow_by_modes(loaded, all, axis, plane);
  if (!by_modes && stations.prismatic()) {
    fill_by_formula(loaded, axis, length, standard, plane);
    return plane;
  }
  plane.of_load = forces_of_load(loaded, all, axis);
  if (!by_modes) {
    const double M = loaded.compression * plane.e0 * plane_amplification(loaded, loaded.alpha_cr[axis]);
    for (std::size_t i = 0; i < all.size(); ++i) {
      plane.of_bow[i] = in_lacing(all[i], axis, {M, pi * M / length, true});
    }
  }
  return plane;
}

double record_laced_factor(const LoadedMember& loaded, Axis axis, const char* name, double load_factor,
                           Calculation& calc) {
  const double alpha_cr = loaded.alpha_cr[axis] / load_factor;
  const double excess = loaded.taper_excess[axis];
  const char* source = load_factor > 1 ? "on 1.6 times the load" : "with shear flexibility";
  if (excess == 0) {
    return calc.given(name, alpha_cr, "", source);
  }
  static_assert(taper_margin == 1.5, "the formulas below spell it out");
  const bool y = axis == Axis::y;
  calc.given(y ? "alpha_0_y" : "alpha_0_z", alpha_cr * (1 + taper_margin * excess), "", source);
  calc.given(y ? "excess_y" : "excess_z", excess, "", "from the forces that inclined chords put into the lacing");
  return calc.step(name, y ? "{alpha_0_y} / (1 + 1.5 * {excess_y})" : "{alpha_0_z} / (1 + 1.5 * {excess_z})", alpha_cr,
                   "", "lowered for the taper (pcrit)");
}

double record_laced_moment(const LoadedMember& loaded, const LacedPlane& plane, Axis axis, std::size_t station,
                           bool bowed, Calculation& calc) {
  const LacedNames& names = laced_names[axis];
  if (plane.e0 > 0) {
    const double alpha_cr = record_laced_factor(loaded, axis, names.alpha_cr, stability_factor(loaded.design), calc);
    calc.step(names.amplifier, names.amplifier_formula, amplification(alpha_cr));
    calc.given(names.e0, plane.e0, "m", "the buckling length / 500 or a larger stated bow, with any lean of N lacing");
  }
  const double bow =
      bowed ? calc.step(names.M_bow, plane.by_formula ? names.bow_formula : "", plane.of_bow[station].M, "Nm",
                        plane.by_formula ? "(6.69)" : "second-order, from a bow in the shape of the mode")
            : calc.given(names.M_bow, 0, "Nm", "the bow is in the other plane");
  const bool grows = plane.by_formula && !loaded.design.second_order_moments;
  if (grows) {
    calc.given(names.M_I, loaded.bending[axis].peak, "Nm", "first-order");
  }
  const double load =
      calc.step(names.M_load, grows ? names.load_formula : "", plane.of_load[station].M, "Nm", "second-order");
  return calc.step(names.M, names.sum, bow + load, "Nm");
}

}  // namespace pcrit
