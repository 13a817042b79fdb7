#pragma once

#include "model/section.h"

namespace pcrit {

struct ShapeType;

/// Checks the section and fills in what follows from it: corner radii, plates, and the properties left zero.
/// The parts of a built-up section must be complete already. BadInput names the section's key at fault.
/// A section given by properties may lack an I: whatever bends it must ask for one.
Section completed(Section section);

/// Every property that follows from the dimensions, with fillets and corners. W is to the farther fibre.
Properties properties_of(const Section& section);
Properties properties_of(const ShapeType& type, const Dimensions& size);

/// I alone, which is quicker.
double inertia_of(const ShapeType& type, const Dimensions& size, Axis axis);

/// The side that a positive moment compresses, and the other.
enum class Fibre : bool { top, bottom };

/// `properties.W` is the lesser of the two. A section given by properties has that on both sides.
double elastic_modulus(const Section& section, Axis axis, Fibre fibre);
/// Where the line parallel to the axis halves the area, from the centroid towards the top. Wpl has no sense.
double plastic_axis(const Section& section, Axis axis);
/// To the farther fibre, for bending that is held in the plane of a leg. It is W unless the section is skew.
double modulus_about_leg(const Section& section, Axis axis);

/// Of a complete section, the thickness that sets the strength: a built-up section's is its chord's. Zero where it is
/// not known.
double thickest_plate(const Section& section);

/// Alike in everything, the parts of a built-up section included.
bool same_section(const Section& first, const Section& second);
bool same_lattice(const Lattice& first, const Lattice& second);

}  // namespace pcrit
