#include "sections/shapes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "sections/arithmetic.h"

namespace pcrit {
namespace {

using std::numbers::pi;

/// The integrals of 1, |s| and s^2 over a figure, with s measured from the axis of bending.
struct AreaMoments {
  double area, first, second;
};

AreaMoments operator+(const AreaMoments& a, const AreaMoments& b) {
  return {a.area + b.area, a.first + b.first, a.second + b.second};
}

AreaMoments operator-(const AreaMoments& a, const AreaMoments& b) {
  return {a.area - b.area, a.first - b.first, a.second - b.second};
}

AreaMoments block(double width, double depth) {
  const double area = width * depth;
  return {area, area * depth / 4, area * depth * depth * (1.0 / 12)};
}

AreaMoments disc(double d) { return {pi / 4 * d * d, cube(d) * (1.0 / 6), pi / 64 * square(d * d)}; }

/// Four of the pieces between a right angle and its arc. Their flat sides lie `at` from the axis, and they
/// point away from it (direction 1) or towards it (-1).
AreaMoments spandrels(double r, double at, double direction) {
  const double area = (4 - pi) * r * r;
  const double first = direction * (10.0 / 3 - pi) * cube(r);
  const double second = (4 - 5 * pi / 4) * square(r * r);
  return {area, area * at + first, area * at * at + 2 * at * first + second};
}

AreaMoments rounded_block(double width, double depth, double r) {
  return block(width, depth) - spandrels(r, depth / 2, -1);
}

AreaMoments i_moments(const Dimensions& size, Axis axis) {
  const double web = size.h - 2 * size.tf;
  if (axis == Axis::y) {
    return block(size.b, size.h) - block(size.b - size.tw, web) + spandrels(size.r, web / 2, -1);
  }
  return block(2 * size.tf, size.b) + block(web, size.tw) + spandrels(size.r, size.tw / 2, 1);
}

inline AreaMoments area_moments(Shape shape, const Dimensions& size, Axis axis) {
  const double depth = depth_of(shape, size, axis);
  const double width = depth_of(shape, size, other(axis));
  switch (shape) {
    case Shape::i:
      return i_moments(size, axis);
    case Shape::chs:
      return disc(size.d) - disc(size.d - 2 * size.t);
    case Shape::rhs:
      return rounded_block(width, depth, size.r) - rounded_block(width - 2 * size.t, depth - 2 * size.t, size.r_inner);
    case Shape::circle:
      return disc(size.d);
    default:
      return block(width, depth);
  }
}

/// The sum over the plates; with fillets, El Darwish and Johnston's terms for the junctions and the flange tips.
double i_torsion_constant(const Dimensions& size) {
  const double plates = (2 * size.b * cube(size.tf) + (size.h - 2 * size.tf) * cube(size.tw)) / 3;
  if (size.r == 0) {
    return plates;
  }
  const double web = size.tw / size.tf;
  const double root = size.r / size.tf;
  const double alpha = -0.042 + 0.2204 * web + 0.1355 * root - 0.0865 * web * root - 0.0725 * web * web;
  const double D = (square(size.tf + size.r) + size.tw * (size.r + size.tw / 4)) / (2 * size.r + size.tf);
  // The tips of a flange that is nearly as thick as it is wide take no more than a square loses.
  const double tips = std::min(0.42 * square(size.tf * size.tf), 0.6 * plates);
  return plates + 2 * std::max(alpha, 0.0) * square(D * D) - tips;
}

/// EN 10210-2 and EN 10219-2: Bredt's formula on the wall's centre line, plus the wall's own share.
double rhs_torsion_constant(const Dimensions& size) {
  const double r = (size.r + size.r_inner) / 2;
  const double perimeter = 2 * (size.b + size.h - 2 * size.t) - 2 * r * (4 - pi);
  const double enclosed = (size.b - size.t) * (size.h - size.t) - r * r * (4 - pi);
  return cube(size.t) * perimeter / 3 + 4 * square(enclosed) * size.t / perimeter;
}

/// Saint-Venant's series, as the sum of 1 / n^5 over odd n less what tanh lacks of 1.
double rectangle_torsion_constant(const Dimensions& size) {
  const double thin = std::min(size.b, size.h);
  const double wide = std::max(size.b, size.h);
  const double q = std::exp(-pi * wide / thin);
  const double series = 1.0045237627951396 - 2 * q / (1 + q) - 2 * cube(q) / (1 + cube(q)) / 243;
  return wide * cube(thin) / 3 * (1 - 192 / (square(pi) * cube(pi)) * thin / wide * series);
}

}  // namespace

double second_moment(Shape shape, const Dimensions& dimensions, Axis axis) {
  return area_moments(shape, dimensions, axis).second;
}

Properties properties_of(Shape shape, const Dimensions& dimensions) {
  Properties properties;
  for (const Axis axis : both_axes) {
    const AreaMoments moments = area_moments(shape, dimensions, axis);
    properties.A = moments.area;
    properties.I[axis] = moments.second;
    properties.W[axis] = 2 * moments.second / depth_of(shape, dimensions, axis);
    properties.Wpl[axis] = moments.first;
  }
  if (shape == Shape::i) {
    properties.It = i_torsion_constant(dimensions);
    properties.Iw = dimensions.tf * cube(dimensions.b) * square(dimensions.h - dimensions.tf) / 24;
  } else if (shape == Shape::rhs) {
    properties.It = rhs_torsion_constant(dimensions);
  } else if (shape == Shape::rectangle) {
    properties.It = rectangle_torsion_constant(dimensions);
  } else {
    properties.It = 2 * properties.I.y;
  }
  return properties;
}

}  // namespace pcrit
