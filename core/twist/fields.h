#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "twist/beam.h"
#include "twist/stations.h"

// A point at y and z of a section moves by v - z phi and w + y phi. With psi = phi for v and psi = -phi for w, both
// planes have the same equations. Each field is a cubic, plus bubbles whose curvatures are Legendre's polynomials.

namespace pcrit::twist {

constexpr double sense_of_twist(Axis axis) { return axis == Axis::z ? 1 : -1; }

/// A quantity at a batch of stations, as a multiple of an element's unknowns from `begin` to `end`.
struct Row {
  Samples* values = nullptr;
  std::size_t begin = 0, end = 0;

  [[nodiscard]] std::size_t size() const { return end - begin; }
  [[nodiscard]] Samples& operator[](std::size_t column) const { return values[column - begin]; }
  [[nodiscard]] Samples of(std::span<const double> unknowns) const;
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

/// An element's movements and strains at one batch of stations after another.
class Fields {
 public:
  Fields(const Beam& beam, const BeamMesh& mesh, std::size_t element);
  Fields(const Fields&) = delete;
  Fields& operator=(const Fields&) = delete;
  ~Fields() = default;

  void move_to(Batch batch);

  /// Moves to each batch of the element's Gauss points, and calls visit(batch).
  template <class Visit>
  void integrate(Visit visit) {
    const std::vector<Station> stations = gauss_stations(beam_, mesh_, element_);
    for (std::size_t first = 0; first < stations.size(); first += batch_size) {
      const Batch batch = Batch(stations).subspan(first, std::min(batch_size, stations.size() - first));
      move_to(batch);
      visit(batch);
    }
  }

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
  const BeamMesh& mesh_;
  const Element& element_;
  Pivots pivots_;
  std::vector<Samples> storage_;
};

}  // namespace pcrit::twist
