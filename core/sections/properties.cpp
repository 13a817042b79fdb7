#include "sections/properties.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"
#include "sections/fields.h"
#include "sections/lattice.h"
#include "sections/outline.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

/// Out of line, to keep the checks quick.
[[noreturn]] void refuse_number(const char* before, const char* key, const char* after) {
  throw BadInput(key, concat(before, key, after));
}

void check_numbers(const Section& section) {
  const auto check_sign = [](const char* key, double value) {
    if (!is_positive_or_zero(value)) {
      refuse_number("", key, " must be a positive, finite number");
    }
  };
  const auto check_dimension = [&](const char* key, double value, const DimensionUse& use) {
    check_sign(key, value);
    if (value == 0 && use.meaning != nullptr && use.need == Need::needed) {
      refuse_number("this shape needs ", key, ", greater than zero");
    }
    if (value != 0 && use.meaning == nullptr) {
      refuse_number("this shape has no ", key, "; remove it");
    }
  };
  for_each_dimension(check_dimension, section.dimensions, type_of(section).dimensions);
  for_each_computed_property(check_sign, section.properties);
  for_each_stated_area(check_sign, section.properties);
  expect(section.stated_class >= 0 && section.stated_class <= 4, "class", "the class must be 1, 2, 3 or 4");
  expect(is_double(section) || section.connectors == Connectors{}, "connectors",
         "only a double angle or double channel has connectors");
  check_sign("connectors", section.connectors.spacing);
}

/// Turns properties that are stated with a product of inertia to their principal axes.
void complete_axes(Section& section) {
  Properties& own = section.properties;
  double& angle = own.asymmetry.principal_angle;
  if (own.Iyz == 0 && angle == 0) {
    return;
  }
  const char* key = own.Iyz != 0 ? "Iyz" : "principal_angle";
  if (section.shape != Shape::properties) {
    expect(own.Iyz == 0 && section.shape == Shape::angle, key,
           "a shape's axes follow from its dimensions; remove this");
    return;
  }
  expect(own.I.y > 0 && own.I.z > 0, key, "turning the axes needs both Iy and Iz");
  expect(std::abs(angle) <= std::numbers::pi / 2, key, "principal_angle must lie between -90 and 90 deg");
  section.has_principal_axes = true;
  if (own.Iyz == 0) {
    return;
  }
  expect(square(own.Iyz) < own.I.y * own.I.z, key, "no section has this Iyz; its square must be less than Iy Iz");
  const PerAxis<double> none;
  expect(angle == 0 && own.W == none && own.Wpl == none && own.shear_area == none && own.asymmetry.wagner == none, key,
         "moduli, shear areas, yj and zj cannot be turned; give all properties about the principal axes, with "
         "`principal_angle` in place of Iyz");
  const Inertia stated{own.I, std::exchange(own.Iyz, 0)};
  angle = principal_angle(stated);
  own.I = turned(stated, angle).I;
  own.asymmetry.shear_centre = Turn(angle)(own.asymmetry.shear_centre);
}

void complete_shape(Section& section) {
  type_of(section).complete(section.dimensions, section.made);
  Properties& own = section.properties;
  const bool lacks_warping = form_of(section) == Form::open && own.Iw == 0;
  if (lacks_warping || std::min({own.A, own.I.y, own.I.z, own.It, own.W.y, own.W.z, own.Wpl.y, own.Wpl.z}) == 0) {
    const Properties computed = properties_of(section);
    expect(is_positive(computed.I.y) && is_positive(computed.I.z), "shape",
           "the dimensions are too large or too small to compute with; check their units");
    for_each_computed_property([](const char*, double& value, double found) { value = value == 0 ? found : value; },
                               own, computed);
  }
  if (type_of(section).outline != nullptr) {
    const Properties computed{.asymmetry = geometry_of(section).asymmetry};
    for_each_offset([](const char*, double& value, double found) { value = value == 0 ? found : value; }, own,
                    computed);
    own.asymmetry.principal_angle = computed.asymmetry.principal_angle;
  }
  // Roundings change the least I by a few percent, and that about a leg is at least a third more.
  expect(section.shape != Shape::angle || own.I.z <= 1.2 * inertia_of(angle_shape, section.dimensions, Axis::z), "Iz",
         "Iz of an angle is about its minor principal axis, and this one's is far less; give that value or none");
}

void check_properties(const Properties& own) {
  expect(own.A > 0, "A", "a section needs a shape, or its area A");
  expect(own.A_eff <= own.A, "A_eff", "A_eff must be at most A");
  expect(own.Wpl.y == 0 || own.Wpl.y >= own.W.y, "Wpl_y", "Wpl_y must be at least Wy");
  expect(own.Wpl.z == 0 || own.Wpl.z >= own.W.z, "Wpl_z", "Wpl_z must be at least Wz");
}

bool same_part(const std::optional<Section>& first, const std::optional<Section>& second) {
  return first && second ? same_section(*first, *second) : first.has_value() == second.has_value();
}

}  // namespace

Section completed(Section section) {
  check_numbers(section);
  complete_axes(section);
  if (section.shape == Shape::built_up) {
    complete_built_up(section);
  } else {
    expect(section.lattice == nullptr && section.spacing == PerAxis<double>{}, "shape",
           "only a laced or battened section has chords and a spacing");
    if (has_dimensions(section)) {
      complete_shape(section);
    }
  }
  check_properties(section.properties);
  section.plates = type_of(section).plates(section);
  return section;
}

Properties properties_of(const ShapeType& type, const Dimensions& size) {
  const Geometry geometry = type.geometry(size);
  const Torsion torsion = type.torsion_constants(size);
  Properties properties{.It = torsion.uniform, .Iw = torsion.warping, .asymmetry = geometry.asymmetry};
  for (const Axis axis : both_axes) {
    const AreaMoments moments = type.moments(size, axis);
    properties.A = moments.area;
    properties.I[axis] = moments.second;
    properties.W[axis] = moments.second / std::max(geometry.top[axis], geometry.bottom[axis]);
    properties.Wpl[axis] = moments.first;
  }
  return properties;
}

Properties properties_of(const Section& section) { return properties_of(type_of(section), section.dimensions); }

double inertia_of(const ShapeType& type, const Dimensions& size, Axis axis) {
  return type.outline != nullptr ? inertia_of(type.outline(size))[axis] : type.moments(size, axis).second;
}

double elastic_modulus(const Section& section, Axis axis, Fibre fibre) {
  const double W = section.properties.W[axis];
  if (!has_dimensions(section) || is_symmetric(section, axis)) {
    return W;
  }
  const Geometry geometry = geometry_of(section);
  return W * std::max(geometry.top[axis], geometry.bottom[axis]) /
         (fibre == Fibre::top ? geometry.top : geometry.bottom)[axis];
}

double plastic_axis(const Section& section, Axis axis) {
  const auto outline = type_of(section).outline;
  return outline != nullptr ? plastic_axis_of(outline(section.dimensions), axis) : 0;
}

double modulus_about_leg(const Section& section, Axis axis) {
  const Turn turn(principal_angle(section));
  const double I = inertia_about_legs(section).I[axis];
  PerAxis<double> across;
  across[other(axis)] = 1;
  across = turn(across);
  if (const auto outline_of = type_of(section).outline; outline_of != nullptr && turn.sine != 0) {
    const Outline outline = outline_of(section.dimensions);
    return I / std::max(farthest_along(outline, across), farthest_along(outline, {-across.y, -across.z}));
  }
  // No fibre lies outside the rectangle that the principal moduli imply.
  const Properties& own = section.properties;
  if (turn.sine == 0 || own.W.y == 0 || own.W.z == 0) {
    return turn.sine == 0 ? own.W[axis] : 0;
  }
  return I / (std::abs(across.z) * own.I.y / own.W.y + std::abs(across.y) * own.I.z / own.W.z);
}

double thickest_plate(const Section& section) { return std::ranges::max_element(section.plates, {}, &Plate::t)->t; }

bool same_section(const Section& first, const Section& second) {
  return first.properties == second.properties && first.dimensions == second.dimensions &&
         first.shape == second.shape && first.made == second.made && first.stated_class == second.stated_class &&
         first.stated_curve == second.stated_curve && first.spacing == second.spacing &&
         first.has_principal_axes == second.has_principal_axes && first.connectors == second.connectors &&
         (first.shape != Shape::built_up || same_lattice(*first.lattice, *second.lattice));
}

bool same_lattice(const Lattice& first, const Lattice& second) {
  return &first == &second || (first.lacing == second.lacing && first.chords == second.chords &&
                               first.planes == second.planes && first.panel == second.panel &&
                               same_section(first.chord, second.chord) && same_part(first.diagonal, second.diagonal) &&
                               same_part(first.strut, second.strut) && same_part(first.batten, second.batten));
}

}  // namespace pcrit
