#include "twist/fields.h"

#include "model/legendre.h"
#include "sections/arithmetic.h"

namespace pcrit::twist {
namespace {

/// A function of x with its two derivatives.
struct Jet {
  double f = 0, slope = 0, bend = 0;
};

Jet operator*(double factor, const Jet& jet) { return {factor * jet.f, factor * jet.slope, factor * jet.bend}; }

struct Basis {
  std::array<Jet, Columns::at_ends + most_bubbles> shapes;
  std::array<double, most_bubbles + 4> P;
};

Basis basis_at(const Element& element, double x) {
  const double h = element.end - element.start;
  const double s = (x - element.start) / h;
  const Jet falling{1 - s * s * (3 - 2 * s), 6 * s * (s - 1) / h, (12 * s - 6) / (h * h)};
  Basis basis{
      {falling, Jet{h * s * square(1 - s), (1 - s) * (1 - 3 * s), (6 * s - 4) / h},
       Jet{1 - falling.f, -falling.slope, -falling.bend}, Jet{h * s * s * (s - 1), s * (3 * s - 2), (6 * s - 2) / h}},
      legendre<most_bubbles + 3>(2 * s - 1)};
  const auto& P = basis.P;
  const auto integral = [&P](std::size_t k) { return (P[k + 1] - P[k - 1]) / static_cast<double>(2 * k + 1); };
  for (std::size_t k = 2; k < element.bubbles + 2; ++k) {
    basis.shapes[k + 2] = {(integral(k + 1) - integral(k - 1)) / static_cast<double>(2 * k + 1), integral(k) * 2 / h,
                           P[k] * 4 / (h * h)};
  }
  return basis;
}

/// What one unknown does in a plane: the axis's shift, psi, and the shear strain with its slope.
struct Motion {
  Jet shift{}, psi{};
  double shear = 0, shear_slope = 0;
};

void set_column(Fields::Plane& plane, std::size_t column, const Motion& motion, const ThinSection& section, Axis axis,
                double weight) {
  const auto& [shift, psi, shear, shear_slope] = motion;
  const Offset& centre = section.centre[axis];
  const Offset& centroid = section.centroid[axis];
  const double slope = shift.slope - centre.at * psi.slope - centre.slope * psi.f;
  const double curvature = shift.bend - shear_slope - centre.at * psi.bend;
  plane.shift.values[column] = shift.f - centre.at * psi.f;
  plane.slope.values[column] = slope;
  plane.turn.values[column] = shift.slope - shear - centre.at * psi.slope;
  plane.curvature.values[column] = curvature - 2 * section.plate_slope[axis] * psi.slope;
  plane.centre_curvature.values[column] = curvature - 2 * centre.slope * psi.slope;
  plane.centroid_slope.values[column] =
      weight * slope + (centre.at - centroid.at) * psi.slope + (centre.slope - centroid.slope) * psi.f;
  plane.shear.values[column] = shear;
}

/// A shear strain leaves the ends' turns as they are, so it changes their slopes.
template <class Set>
void set_shear_strains(const Element& element, const Basis& basis, std::size_t count, Set set) {
  const auto& shapes = basis.shapes;
  std::array<double, 2> slopes{};
  for (std::size_t k = 0; k < count; ++k) {
    const double at_start = k % 2 == 0 ? 1 : -1;
    const double slope = slopes[k % 2] += k == 0 ? 0 : static_cast<double>(2 * k - 1) * basis.P[k - 1];
    set(k, {{at_start * shapes[1].f + shapes[3].f, at_start * shapes[1].slope + shapes[3].slope,
             at_start * shapes[1].bend + shapes[3].bend},
            {},
            basis.P[k],
            slope * 2 / (element.end - element.start)});
  }
}

}  // namespace

Columns::Columns(const Beam& beam, const Element& element) {
  const auto add_plane = [&](Axis axis) {
    first[axis] = count;
    if (beam.bends[axis]) {
      bubbles[axis] = axis == Axis::z && element.rail ? 0 : element.bubbles;
      shears[axis] = element.shears[axis] ? element.bubbles + 3 : 0;
      count += at_ends + bubbles[axis] + shears[axis];
    }
  };
  add_plane(Axis::z);
  first_twist = count;
  twist_bubbles = element.is_untwisted ? 0 : element.bubbles;
  count += at_ends + twist_bubbles;
  add_plane(Axis::y);
}

Pivots pivots_of(const Beam& beam, const BeamMesh& mesh, std::size_t element) {
  if (!beam.sections.has_offset(Axis::y) && !beam.sections.has_offset(Axis::z)) {
    return {};
  }
  const auto centre = [&](double x, Side side) {
    const ThinSection section = beam.sections.at(x, side);
    return PerAxis<double>{section.centre.y.at, section.centre.z.at};
  };
  const Element& own = mesh.elements[element];
  const bool shares = own.warps && element + 1 < mesh.elements.size() && mesh.elements[element + 1].warps;
  // Just inside, since a node and a step may differ by rounding.
  const double inside = 1e-12 * beam.length();
  return {centre(own.start + inside, Side::above), centre(own.end + (shares ? inside : -inside), Side::above)};
}

Fields::Fields(const Beam& beam, const BeamMesh& mesh, std::size_t element)
    : columns(beam, mesh.elements[element]),
      beam_(beam),
      element_(mesh.elements[element]),
      pivots_(pivots_of(beam, mesh, element)),
      storage_(17 * columns.count) {
  double* next = storage_.data();
  const auto place = [&](std::initializer_list<Row*> rows, std::size_t begin, std::size_t end) {
    for (Row* row : rows) {
      *row = {next, begin, end};
      next += columns.count;
    }
  };
  place({&twist, &rate, &warping}, columns.first_twist, columns.first.y);
  for (const Axis axis : both_axes) {
    if (!beam.bends[axis]) {
      continue;
    }
    const bool is_z = axis == Axis::z;
    const bool couples = beam.sections.has_offset(axis) || (is_z && element_.rail);
    const std::size_t border = is_z == couples ? twist.end : twist.begin;
    Plane& plane = planes[axis];
    place({&plane.shift, &plane.slope, &plane.turn, &plane.curvature, &plane.centre_curvature, &plane.centroid_slope,
           &plane.shear},
          is_z ? 0 : border, is_z ? border : columns.count);
  }
}

void Fields::move_to(double x, const ThinSection& section) {
  const Basis basis = basis_at(element_, x);
  const auto& shapes = basis.shapes;
  for (std::size_t k = 0; k < twist.end - twist.begin; ++k) {
    twist.values[twist.begin + k] = shapes[k].f;
    rate.values[twist.begin + k] = shapes[k].slope;
    warping.values[twist.begin + k] = shapes[k].bend + 2 * section.spread * shapes[k].slope;
  }
  for (const Axis axis : both_axes) {
    if (!beam_.bends[axis]) {
      continue;
    }
    const auto set = [&](std::size_t column, const Motion& motion) {
      set_column(planes[axis], column, motion, section, axis, beam_.weight[axis]);
    };
    const bool is_on_rail = axis == Axis::z && element_.rail;
    const std::size_t own = Columns::at_ends + columns.bubbles[axis];
    for (std::size_t k = 0; k < own && !is_on_rail; ++k) {
      set(columns.first[axis] + k, {shapes[k]});
    }
    set_shear_strains(element_, basis, columns.shears[axis],
                      [&](std::size_t k, const Motion& motion) { set(columns.first[axis] + own + k, motion); });
    if (!is_on_rail && !beam_.sections.has_offset(axis)) {
      continue;
    }
    const Offset rail = is_on_rail ? section.level(*element_.rail) : Offset{};
    for (std::size_t k = 0; k < twist.end - twist.begin; ++k) {
      const Jet psi = sense_of_twist(axis) * shapes[k];
      const Jet on_rail{rail.at * psi.f, rail.at * psi.slope + rail.slope * psi.f,
                        rail.at * psi.bend + 2 * rail.slope * psi.slope + rail.bend * psi.f};
      const Jet about_pivot = k == 1 || k == 3 ? pivots_[k / 2][axis] * psi : Jet{};
      set(twist.begin + k, {is_on_rail ? on_rail : about_pivot, psi});
    }
  }
}

}  // namespace pcrit::twist
