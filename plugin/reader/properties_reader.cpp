#include <array>

#include "model/text.h"
#include "reader/definitions.h"
#include "reader/limits.h"
#include "sections/fields.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

constexpr auto curve_words = std::to_array<std::string_view>({"a0", "a", "b", "c", "d"});

/// Keys for both axes together, for y and for z.
using AxisKeys = std::array<std::string_view, 3>;

template <class T, class Read>
void read_per_axis(const Fields& fields, const AxisKeys& keys, PerAxis<T>& target, Read read) {
  if (const Value both = fields[keys[0]]) {
    target.y = target.z = read(both);
    if (fields[keys[1]] || fields[keys[2]]) {
      fields.refuse({keys[1], keys[2]},
                    concat("contradicts `", keys[0], "`, which stands for both axes; keep one form"));
    }
    return;
  }
  for (const Axis axis : both_axes) {
    if (const Value value = fields[keys[axis == Axis::y ? 1 : 2]]) {
      target[axis] = read(value);
    }
  }
}

void read_sizes(const Fields& fields, const AxisKeys& keys, PerAxis<double>& target, Dimension dimension) {
  read_per_axis(fields, keys, target, [&](const Value& value) { return value.quantity(dimension, Range::positive); });
}

void read_size(const Value& value, double& target, Dimension dimension, Range range = Range::positive) {
  if (value) {
    target = value.quantity(dimension, range);
  }
}

/// Properties may have none, for the end of a taper. Whatever uses the section checks that it is one.
double read_inertia(const Value& value, const Section& section) {
  if (section.shape == Shape::properties && value.quantity(dimension::second_moment, Range::not_negative) == 0) {
    return 0;
  }
  return value.quantity(dimension::second_moment, Range::positive);
}

void read_axes_of_section(const Fields& fields, Section& section) {
  Properties& own = section.properties;
  read_size(fields["Iyz"], own.Iyz, dimension::second_moment, Range::any);
  read_size(fields["principal_angle"], own.asymmetry.principal_angle, dimension::angle, Range::any);
  for_each_offset([&](const char* key, double& value) { read_size(fields[key], value, dimension::length, Range::any); },
                  own);
  section.has_principal_axes = section.has_principal_axes || fields["Iyz"] || fields["principal_angle"];
  if (section.shape != Shape::properties) {
    fields.refuse({"principal_angle"}, "follows from a shape's dimensions; remove it");
  }
  if (section.shape == Shape::built_up) {
    fields.refuse({"y0", "z0", "yj", "zj"}, "has no effect: a built-up section is taken as doubly symmetric");
  }
  // Tables list an angle's values about its legs under the same names.
  if (section.shape == Shape::angle && !section.has_principal_axes) {
    fields.refuse({"I", "Iy", "Iz", "W", "Wy", "Wz", "Wpl", "Wpl_y", "Wpl_z", "y0", "z0", "yj", "zj"},
                  "of an angle is about its principal axes, not its legs; remove it, or confirm that with `Iyz: 0`");
  }
}

}  // namespace

void read_properties(const Fields& fields, Section& section) {
  Properties& own = section.properties;
  read_size(fields["A"], own.A, dimension::area);
  read_size(fields["A_eff"], own.A_eff, dimension::area);
  read_size(fields["It"], own.It, dimension::second_moment);
  read_size(fields["Iw"], own.Iw, dimension::warping,
            form_of(section) == Form::open ? Range::positive : Range::not_negative);
  if (fields["Iw"] && own.Iw == 0 && section.lattice && section.lattice->chords == 2) {
    own.Iw = 1 / limit::largest_size;  // To the core, zero asks for the computed value.
  }
  read_size(fields["t"], section.dimensions.t, dimension::length);
  read_per_axis(fields, {"I", "Iy", "Iz"}, own.I, [&](const Value& value) { return read_inertia(value, section); });
  read_axes_of_section(fields, section);
  read_sizes(fields, {"W", "Wy", "Wz"}, own.W, dimension::section_modulus);
  read_sizes(fields, {"Wpl", "Wpl_y", "Wpl_z"}, own.Wpl, dimension::section_modulus);
  read_sizes(fields, {"shear_area", "shear_area_y", "shear_area_z"}, own.shear_area, dimension::area);
  read_per_axis(fields, {"curve", "curve_y", "curve_z"}, section.stated_curve, [](const Value& value) {
    const auto index = value.choice(curve_words);
    return index ? static_cast<Curve>(*index + 1) : Curve::unstated;
  });
  section.stated_class = fields["class"].whole_number(1, 4, section.stated_class);
}

}  // namespace pcrit
