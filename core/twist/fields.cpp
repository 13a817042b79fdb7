#include "twist/fields.h"

namespace pcrit::twist {
namespace {

/// A function of x with its two derivatives.
struct Jet {
  Samples f, slope, bend;
};

Jet operator*(double factor, const Jet& jet) { return {factor * jet.f, factor * jet.slope, factor * jet.bend}; }

template <class Line>
Jet sampled_line(Batch batch, Line line) {
  Jet jet = {Samples::Zero(), Samples::Zero(), Samples::Zero()};
  for (Eigen::Index k = 0; const Station& station : batch) {
    const Offset own = line(station.section);
    jet.f[k] = own.at;
    jet.slope[k] = own.slope;
    jet.bend[k++] = own.bend;
  }
  return jet;
}

struct Basis {
  Basis(const Element& element, Batch batch);

  std::array<Jet, Columns::at_ends + most_bubbles> shapes;
  std::array<Samples, most_bubbles + 4> P;  ///< Legendre's polynomials.
};

Basis::Basis(const Element& element, Batch batch) {
  const double h = element.end - element.start;
  const double per_h = 1 / h;
  const Samples s = sampled(batch, [&](const Station& station) { return station.x - element.start; }) / h;
  shapes[0] = {1 - s * s * (3 - 2 * s), 6 * per_h * s * (s - 1), per_h * per_h * (12 * s - 6)};
  shapes[1] = {h * s * (1 - s).square(), (1 - s) * (1 - 3 * s), per_h * (6 * s - 4)};
  shapes[2] = {1 - shapes[0].f, -shapes[0].slope, -shapes[0].bend};
  shapes[3] = {h * s * s * (s - 1), s * (3 * s - 2), per_h * (6 * s - 2)};
  P[0] = 1;
  P[1] = 2 * s - 1;
  std::array<Samples, most_bubbles + 3> integrals;
  for (std::size_t k = 1; k < element.bubbles + 3; ++k) {
    const auto degree = static_cast<double>(k);
    P[k + 1] = (2 * degree + 1) / (degree + 1) * P[1] * P[k] - degree / (degree + 1) * P[k - 1];
    integrals[k] = 1 / (2 * degree + 1) * (P[k + 1] - P[k - 1]);
  }
  for (std::size_t k = 2; k < element.bubbles + 2; ++k) {
    shapes[k + 2] = {1 / static_cast<double>(2 * k + 1) * (integrals[k + 1] - integrals[k - 1]),
                     2 * per_h * integrals[k], 4 * per_h * per_h * P[k]};
  }
}

/// An unknown that shifts the axis. N works on `weight` times its slope.
void set_shift(const Fields::Plane& plane, std::size_t column, const Jet& shift, double weight) {
  plane.shift[column] = shift.f;
  plane.slope[column] = plane.turn[column] = shift.slope;
  plane.curvature[column] = plane.centre_curvature[column] = shift.bend;
  plane.centroid_slope[column] = weight * shift.slope;
  plane.shear[column] = 0;
}

/// A shear strain leaves the ends' turns as they are, so it changes their slopes.
void set_shear_strains(const Fields::Plane& plane, std::size_t first, const Element& element, const Basis& basis,
                       double weight) {
  const auto& shapes = basis.shapes;
  std::array<Samples, 2> slopes{Samples::Zero(), Samples::Zero()};
  for (std::size_t k = 0; k < element.bubbles + 3; ++k) {
    const double at_start = k % 2 == 0 ? 1 : -1;
    if (k > 0) {
      slopes[k % 2] += static_cast<double>(4 * k - 2) / (element.end - element.start) * basis.P[k - 1];
    }
    set_shift(plane, first + k,
              {at_start * shapes[1].f + shapes[3].f, at_start * shapes[1].slope + shapes[3].slope,
               at_start * shapes[1].bend + shapes[3].bend - slopes[k % 2]},
              weight);
    plane.turn[first + k] -= basis.P[k];
    plane.shear[first + k] = basis.P[k];
  }
}

/// The lines of a section that a twist moves in one plane.
struct Levers {
  Levers(Batch batch, Axis axis)
      : centre(sampled_line(batch, [axis](const ThinSection& section) { return section.centre[axis]; })),
        centroid(sampled_line(batch, [axis](const ThinSection& section) { return section.centroid[axis]; })),
        plate_slope(sampled(batch, [axis](const Station& station) { return station.section.plate_slope[axis]; })) {}

  Jet centre, centroid;
  Samples plate_slope;
};

/// An unknown that twists the section by psi, as it shifts the axis.
void set_twist(const Fields::Plane& plane, std::size_t column, const Jet& shift, const Jet& psi, const Levers& levers,
               double weight) {
  const auto& [centre, centroid, plate_slope] = levers;
  const Samples curvature = shift.bend - centre.f * psi.bend;
  plane.shift[column] = shift.f - centre.f * psi.f;
  plane.turn[column] = shift.slope - centre.f * psi.slope;
  plane.slope[column] = plane.turn[column] - centre.slope * psi.f;
  plane.curvature[column] = curvature - 2 * plate_slope * psi.slope;
  plane.centre_curvature[column] = curvature - 2 * centre.slope * psi.slope;
  plane.centroid_slope[column] =
      weight * plane.slope[column] + (centre.f - centroid.f) * psi.slope + (centre.slope - centroid.slope) * psi.f;
  plane.shear[column] = 0;
}

Jet product(const Jet& one, const Jet& two) {
  return {one.f * two.f, one.f * two.slope + one.slope * two.f,
          one.f * two.bend + 2 * one.slope * two.slope + one.bend * two.f};
}

/// On a rail the axis shifts with the twist. Otherwise it does only so far as the ends turn about their pivots.
void set_twists(const Fields& fields, Axis axis, Batch batch, const Basis& basis, const std::optional<Height>& rail,
                const Pivots& pivots, double weight) {
  const Levers levers(batch, axis);
  const Jet held = sampled_line(batch, [&rail](const Lines& lines) { return rail ? lines.level(*rail) : Offset{}; });
  for (std::size_t k = 0; k < fields.twist.size(); ++k) {
    const Jet psi = sense_of_twist(axis) * basis.shapes[k];
    const double pivot = k == 1 || k == 3 ? pivots[k / 2][axis] : 0;
    set_twist(fields.planes[axis], fields.twist.begin + k, rail ? product(held, psi) : pivot * psi, psi, levers,
              weight);
  }
}

}  // namespace

Samples Row::of(std::span<const double> unknowns) const {
  Samples sum = Samples::Zero();
  for (std::size_t column = begin; column < end; ++column) {
    sum += unknowns[column] * (*this)[column];
  }
  return sum;
}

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
    const Lines lines = beam.sections.lines_at(x, side);
    return PerAxis<double>{lines.centre.y.at, lines.centre.z.at};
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
      mesh_(mesh),
      element_(mesh.elements[element]),
      pivots_(pivots_of(beam, mesh, element)) {
  const Row of_twist{nullptr, columns.first_twist, columns.first.y};
  PerAxis<Row> of_plane{};
  if (beam.bends.z) {
    of_plane.z.end = beam.sections.has_offset(Axis::z) || element_.rail ? of_twist.end : of_twist.begin;
  }
  if (beam.bends.y) {
    of_plane.y = {nullptr, beam.sections.has_offset(Axis::y) ? of_twist.begin : of_twist.end, columns.count};
  }
  storage_ = std::vector<Samples>(3 * of_twist.size() + 7 * (of_plane.y.size() + of_plane.z.size()));
  Samples* next = storage_.data();
  const auto place = [&next](std::initializer_list<Row*> rows, const Row& range) {
    for (Row* row : rows) {
      *row = {next, range.begin, range.end};
      next += range.size();
    }
  };
  place({&twist, &rate, &warping}, of_twist);
  for (const Axis axis : both_axes) {
    Plane& plane = planes[axis];
    place({&plane.shift, &plane.slope, &plane.turn, &plane.curvature, &plane.centre_curvature, &plane.centroid_slope,
           &plane.shear},
          of_plane[axis]);
  }
}

void Fields::move_to(Batch batch) {
  const Basis basis(element_, batch);
  const auto& shapes = basis.shapes;
  const Samples spread = sampled(batch, [](const Station& station) { return 2 * station.section.spread; });
  for (std::size_t k = 0; k < twist.size(); ++k) {
    twist.values[k] = shapes[k].f;
    rate.values[k] = shapes[k].slope;
    warping.values[k] = shapes[k].bend + spread * shapes[k].slope;
  }
  for (const Axis axis : both_axes) {
    if (!beam_.bends[axis]) {
      continue;
    }
    const Plane& plane = planes[axis];
    const double weight = beam_.weight[axis];
    const bool is_on_rail = axis == Axis::z && element_.rail;
    const std::size_t own = Columns::at_ends + columns.bubbles[axis];
    for (std::size_t k = 0; k < own; ++k) {
      set_shift(plane, columns.first[axis] + k, is_on_rail ? 0 * shapes[k] : shapes[k], weight);
    }
    if (element_.shears[axis]) {
      set_shear_strains(plane, columns.first[axis] + own, element_, basis, weight);
    }
    if (is_on_rail || beam_.sections.has_offset(axis)) {
      set_twists(*this, axis, batch, basis, is_on_rail ? element_.rail : std::nullopt, pivots_, weight);
    }
  }
}

}  // namespace pcrit::twist
