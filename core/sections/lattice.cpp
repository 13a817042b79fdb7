#include "sections/lattice.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"
#include "sections/fields.h"
#include "sections/properties.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

void check_part_is_plain(const Section& part, const char* key) {
  if (part.shape == Shape::built_up) {
    throw BadInput(key, concat("a ", key, " cannot be built up itself; give it by shape or by properties"));
  }
  if (part.properties.I.y == 0 || part.properties.I.z == 0) {
    throw BadInput(key, concat("a ", key, " given by properties needs Iy and Iz, or I for both axes"));
  }
  if (part.properties.shear_area != PerAxis<double>{}) {
    throw BadInput(key, concat("the shear deformation of a ", key, " is not modelled; remove its shear_area"));
  }
}

void check_part(const Lattice& lattice, const std::optional<Section>& part, const char* key, bool used) {
  if (part.has_value() != used) {
    const std::string kind =
        lattice.lacing == Lacing::battens ? "a battened section" : concat(name_of(lattice.lacing), " lacing");
    throw BadInput(key, used ? concat(kind, " needs a ", key, "; give its section")
                             : concat(kind, " has no ", key, "; remove it, or choose a lacing that has one"));
  }
  if (part) {
    check_part_is_plain(*part, key);
  }
}

void check_lattice(const Lattice& lattice) {
  expect(lattice.chords == 2 || lattice.chords == 4, "chords", "a built-up section has 2 or 4 chords");
  if (lattice.planes < lattice.chords / 2) {
    throw BadInput("planes", lattice.chords == 2
                                 ? "planes must be at least 1"
                                 : "four chords need two planes of lacing for each axis; set planes to 2");
  }
  expect(is_positive(lattice.panel), "panel", "a built-up section needs a panel length greater than zero");
  const Lacing lacing = lattice.lacing;
  check_part_is_plain(lattice.chord, "chord");
  check_part(lattice, lattice.diagonal, "diagonal", lacing != Lacing::battens);
  check_part(lattice, lattice.strut, "strut", lacing == Lacing::x_struts || lacing == Lacing::n || lacing == Lacing::k);
  check_part(lattice, lattice.batten, "batten", lacing == Lacing::battens);
  if (lattice.batten && has_dimensions(*lattice.batten) && depth_of(*lattice.batten, Axis::y) > lattice.panel) {
    throw BadInput("panel", "the battens overlap; the panel must be longer than a batten is deep");
  }
}

/// Across the lacing of this axis. No section is narrower than twice its radius of gyration.
double chord_width(const Lattice& lattice, Axis axis) {
  const Section& chord = lattice.chord;
  if (!has_dimensions(chord)) {
    return 2 * std::sqrt(chord_inertia(lattice) / chord.properties.A);
  }
  // Chords that are not symmetric may stand back to back.
  const auto width = [&chord](Axis about) {
    if (chord.shape == Shape::angle) {
      return chord.dimensions.t - 2 * offset_of(chord.plates[other(about)]);
    }
    const Geometry geometry = geometry_of(chord);
    return 2 * std::min(geometry.top[about], geometry.bottom[about]);
  };
  return lattice.chords == 2 ? width(other(axis)) : std::min(width(Axis::y), width(Axis::z));
}

void check_laced_axis(const Section& section, Axis axis) {
  const double spacing = section.spacing[axis];
  if (!is_positive(spacing)) {
    throw BadInput("spacing", concat("the chords need a spacing greater than zero for axis ", name_of(axis)));
  }
  const double width = chord_width(*section.lattice, axis);
  if (spacing < width) {
    throw BadInput("spacing", concat("the chords overlap: their centroids are ", spacing,
                                     " m apart, and each is at least ", width, " m wide; increase the spacing"));
  }
  if (section.properties.shear_area[axis] != 0) {
    throw BadInput(concat("shear_area_", name_of(axis)),
                   concat("the lacing sets the shear stiffness about ", name_of(axis), "; remove the shear area"));
  }
}

/// S is at most the sum of the chords' Euler loads over one panel (EN 1993-1-1 (6.73)).
double least_racking(const Lattice& lattice) { return 12 / square(std::numbers::pi) * chord_racking(lattice); }

/// A section knows no material, so this is steel's.
constexpr double E_over_G = 2.6;

// Bredt's box has G It = 4 (h b)^2 / F. The functions below give parts of E F: twice the strain energy of a unit
// length under a unit shear flow, times E.

/// Of two opposite faces, each one plane of lacing or battens.
double faces_flexibility(const Lattice& lattice, double spacing) {
  return 2 * square(spacing) * lattice.planes / shear_stiffness_over_E(lattice, spacing);
}

/// Single diagonals can leave each corner with a panel's shear flow as its force: where N lacing winds round the
/// member, or the nodes of two faces are staggered. The pattern is not stated, so it is taken to be the worst.
double corners_flexibility(const Lattice& lattice, double corner_area) {
  const bool is_single = lattice.lacing != Lacing::battens && !is_crossed(lattice.lacing);
  return is_single ? 4 * square(lattice.panel) / corner_area : 0;
}

double box_of_four_chords(const Lattice& lattice, PerAxis<double> spacing) {
  return 4 * E_over_G * square(spacing.y * spacing.z) /
         (faces_flexibility(lattice, spacing.y) + faces_flexibility(lattice, spacing.z) +
          corners_flexibility(lattice, lattice.chord.properties.A));
}

/// Between the outer planes that join two chords. No section is shallower than twice its radius of gyration.
double chord_depth(const Section& chord) {
  if (!has_dimensions(chord)) {
    return 2 * std::sqrt(inertia_of_legs(chord).y / chord.properties.A);
  }
  return chord.shape == Shape::angle ? chord.dimensions.h : depth_of(chord, Axis::y);
}

/// Half of a tube or a bar carries shear, and a fifth of a wide-flanged I, which stands for an unknown shape.
double chord_web_area(const Section& chord) {
  const Plate& web = chord.plates[Axis::y];
  return is_flat(web) ? area_of(web) : chord.properties.A / (has_dimensions(chord) ? 2 : 5);
}

/// The outer planes and the chords' webs are its walls.
double box_of_two_chords(const Lattice& lattice, double spacing) {
  const Section& chord = lattice.chord;
  const bool is_battened = lattice.lacing == Lacing::battens;
  if (lattice.planes < 2 || (is_battened && chord.properties.Iw == 0)) {
    return 0;
  }
  const double depth = chord_depth(chord);
  double flexibility = faces_flexibility(lattice, spacing) + 2 * E_over_G * square(depth) / chord_web_area(chord) +
                       corners_flexibility(lattice, 2 * inertia_of_legs(chord).y / square(depth));
  if (is_battened) {
    // The planes rack in opposite senses, so a chord resists by warping, and a channel less than its Iz suggests.
    const double loss = chord_inertia(lattice) * square(depth) / (4 * chord.properties.Iw);
    flexibility += 4 * square(spacing) * chord_racking(lattice) * std::max(loss - 1, 0.0);
  }
  return 4 * E_over_G * square(spacing * depth) / flexibility;
}

}  // namespace

double node_spacing(const Lattice& lattice) { return lattice.lacing == Lacing::v ? 2 * lattice.panel : lattice.panel; }

Axis chord_axis(const Lattice& lattice) {
  const PerAxis<double>& I = lattice.chord.properties.I;
  return (lattice.chords == 4 || principal_angle(lattice.chord) != 0) && I.y < I.z ? Axis::y : Axis::z;
}

double diagonal_length(const Lattice& lattice, double spacing) {
  return std::sqrt(square(lattice.panel) + square(lattice.lacing == Lacing::k ? spacing / 2 : spacing));
}

double lacing_area(const Lattice& lattice, double spacing) {
  const auto area_of = [](const std::optional<Section>& part) { return part ? part->properties.A : 0; };
  const int diagonals = is_crossed(lattice.lacing) || lattice.lacing == Lacing::k ? 2 : 1;
  return lattice.planes / lattice.panel *
         (diagonals * area_of(lattice.diagonal) * diagonal_length(lattice, spacing) +
          (area_of(lattice.strut) + area_of(lattice.batten)) * spacing);
}

double diagonal_force(const Lattice& lattice, double spacing) {
  return diagonal_length(lattice, spacing) / (spacing * lattice.planes * (is_crossed(lattice.lacing) ? 2 : 1));
}

double strut_force(const Lattice& lattice) {
  if (lattice.lacing == Lacing::k) {
    return 0.5 / lattice.planes;
  }
  return lattice.lacing == Lacing::n ? 1.0 / lattice.planes : 0;
}

double shear_stiffness_over_E(const Lattice& lattice, double spacing) {
  if (lattice.lacing == Lacing::battens) {
    return 1 / std::max(chord_racking(lattice) + spacing * batten_racking(lattice), least_racking(lattice));
  }
  // Virtual work over one panel: a / S is the sum of force^2 length / (E A) over its bars.
  const int diagonals = lattice.lacing == Lacing::n || lattice.lacing == Lacing::v ? 1 : 2;
  double work = diagonals * square(diagonal_force(lattice, spacing)) * diagonal_length(lattice, spacing) /
                lattice.diagonal->properties.A;
  if (lattice.strut) {
    work += square(strut_force(lattice)) * spacing / lattice.strut->properties.A;
  }
  return lattice.panel / (lattice.planes * work);
}

double chord_racking(const Lattice& lattice) {
  return square(lattice.panel) / (12 * lattice.chords * chord_inertia(lattice));
}

double batten_racking(const Lattice& lattice) {
  return lattice.panel / (12 * lattice.planes * unrestrained_inertia(*lattice.batten, Axis::y));
}

double spacing_at_batten_limit(const Lattice& lattice) {
  return (least_racking(lattice) - chord_racking(lattice)) / batten_racking(lattice);
}

Properties built_up_properties(const Lattice& lattice, PerAxis<double> spacing) {
  const Properties& chord = lattice.chord.properties;
  Properties whole{.A = lattice.chords * chord.A, .It = lattice.chords * chord.It};
  for (const Axis axis : both_axes) {
    whole.I[axis] = whole.A * square(spacing[axis] / 2);
    whole.W[axis] = whole.A * spacing[axis] / 2;
    whole.Wpl[axis] = whole.W[axis];
  }
  if (lattice.chords == 2) {
    whole.I.z = 2 * inertia_about_legs(lattice.chord).I.y;
    whole.W.z = 2 * modulus_about_leg(lattice.chord, Axis::y);
    whole.Wpl.z = principal_angle(lattice.chord) == 0 ? 2 * chord.Wpl.y : whole.W.z;
    whole.It += box_of_two_chords(lattice, spacing.y);
    whole.Iw = whole.I.z * square(spacing.y / 2) + 2 * chord.Iw;
  } else {
    whole.It += box_of_four_chords(lattice, spacing);
  }
  return whole;
}

void complete_built_up(Section& section) {
  expect(section.lattice != nullptr, "chord", "a built-up section needs its chord, spacing and lacing");
  check_lattice(*section.lattice);
  check_laced_axis(section, Axis::y);
  if (section.lattice->chords == 4) {
    check_laced_axis(section, Axis::z);
  } else if (section.spacing.z != 0) {
    throw BadInput("spacing", "two chords have one spacing; give one value, or set chords to 4");
  }
  Properties& own = section.properties;
  for_each_offset(
      [](const char* key, double value) {
        expect(value == 0, key, "a built-up section is taken as doubly symmetric; remove this");
      },
      own);
  Properties computed = built_up_properties(*section.lattice, section.spacing);
  computed.It = own.It == 0 ? computed.It : own.It;
  computed.Iw = own.Iw == 0 ? computed.Iw : own.Iw;
  for_each_computed_property(
      [](const char* key, double& value, double found) {
        if (value != 0 && std::abs(value - found) > 1e-9 * found) {
          throw BadInput(key, concat("a built-up section's ", key, " follows from its chords; remove it"));
        }
        value = found;
      },
      own, computed);
}

}  // namespace pcrit
