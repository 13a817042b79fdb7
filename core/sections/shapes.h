#pragma once

#include "model/section.h"

namespace pcrit {

/// Of a shape with dimensions: an I, a tube or a solid bar. Fillets and corners count exactly.
double second_moment(Shape shape, const Dimensions& dimensions, Axis axis);

/// Every property that follows from the dimensions. Iw is zero but for an I.
Properties properties_of(Shape shape, const Dimensions& dimensions);

inline bool has_dimensions(Shape shape) { return shape != Shape::properties && shape != Shape::built_up; }

/// The overall size in the plane of bending about this axis.
inline double depth_of(Shape shape, const Dimensions& dimensions, Axis axis) {
  if (shape == Shape::chs || shape == Shape::circle) {
    return dimensions.d;
  }
  return axis == Axis::y ? dimensions.h : dimensions.b;
}

}  // namespace pcrit
