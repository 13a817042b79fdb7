#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "frames/matrix.h"
#include "twist/beam.h"

// A point at y and z of a section moves by v - z phi and w + y phi. With psi = phi for v and psi = -phi for w, both
// planes have the same equations. Each field is a cubic, plus bubbles whose curvatures are Legendre's polynomials.

namespace pcrit::twist {

constexpr double sense_of_twist(Axis axis) { return axis == Axis::z ? 1 : -1; }

/// A quantity at one place, as a multiple of an element's unknowns from `begin` to `end`.
struct Row {
  double* values = nullptr;
  std::size_t begin = 0, end = 0;

  [[nodiscard]] double of(std::span<const double> unknowns) const {
    return frames::dot({values + begin, values + end}, unknowns.subspan(begin));
  }
};

/// The columns of an element's matrices: those of v, of phi and of w. Each field starts with its value and its turn at
/// the start, and the same at the end. The turn of v or w is the section's mean rotation; that of phi is its rate.
struct Columns {
  Columns(const Beam& beam, const Element& element);

  static constexpr std::size_t at_ends = 4;
  PerAxis<std::size_t> first{}, bubbles{}, shears{};
  std::size_t first_twist = 0, twist_bubbles = 0, count = 0;
};

/// The offsets of the points whose slope is the turn, at an element's two ends.
using Pivots = std::array<PerAxis<double>, 2>;

/// Where elements share their warping they share the pivot; otherwise each has its own shear centre.
Pivots pivots_of(const Beam& beam, const BeamMesh& mesh, std::size_t element);

/// An element's movements and strains at one place after another.
class Fields {
 public:
  Fields(const Beam& beam, const BeamMesh& mesh, std::size_t element);
  Fields(const Fields&) = delete;
  Fields& operator=(const Fields&) = delete;
  ~Fields() = default;

  void move_to(double x, const ThinSection& section);

  struct Plane {
    Row shift, slope, turn;  ///< Of the shear centre.
    Row curvature;           ///< The flanges' mean, on which EI works.
    Row centre_curvature;    ///< That on which the moment works.
    Row centroid_slope, shear;
  };

  const Columns columns;
  PerAxis<Plane> planes{};
  Row twist{}, rate{}, warping{};

 private:
  const Beam& beam_;
  const Element& element_;
  Pivots pivots_;
  frames::Vector storage_;
};

}  // namespace pcrit::twist
