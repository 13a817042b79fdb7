#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "frames/elements.h"
#include "model/frame_response.h"

namespace pcrit::motion {

using frames::Matrix;
using frames::Vector;

/// One for the held load, and one for the whole of the short load.
template <class Value>
using ByPart = std::array<Value, 2>;

inline double with_share(const ByPart<double>& parts, double share) { return parts[0] + share * parts[1]; }

/// A bar's bending in one plane, with mass. Its coordinates are the deflection of its anchor, and then those of
/// BarBending. What varies along the bar is known at the ends of equal cells.
struct MovingPlane {
  std::size_t first = 0;  ///< Of its coordinates, among the bar's.
  std::vector<frames::EndValues> rows{};
  Matrix mass{}, geometric{};      ///< The second is under a unit compression.
  Matrix shape{}, moment{};        ///< A column for each place.
  Vector lean_work{}, bow_work{};  ///< Of a unit compression on a lean and on a bow of 1.

  struct Loaded {
    Vector work{};
    frames::EndValues end_loads{};
    Vector moment{};  ///< At each place: what the coordinates cannot show of the loads' moment.
    Matrix uneven{};  ///< As `geometric`, for the loads along the bar; empty where they are slight.
    Vector lean_work{}, bow_work{};
  };
  ByPart<Loaded> loads{};

  [[nodiscard]] std::size_t size() const { return mass.rows(); }
};

/// How finely a frame is modelled.
struct Resolution {
  std::size_t cells;  ///< Along each bar; even.
  double rise_time;   ///< The short load's peak over its steepest slope; zero where it jumps.
};

/// The slopes of a bar's axial shapes between its ends, at a share of its length.
inline std::array<double, 2> axial_slopes(double place) { return {1 - 2 * place, 1 - 6 * place * (1 - place)}; }

struct BarShares {
  double whole = 1;               ///< Of all its stiffness.
  PerAxis<double> bending{1, 1};  ///< Further ones.
};

/// A bar in second-order theory, whose interior keeps its own unknowns, since it has inertia. An axial-only bar bends
/// between two pins if it has an I, and is no tie.
struct MovingBar {
  /// Its first coordinates. The planes' follow, and then those of its axial waves.
  enum : std::size_t { from_end, to_end, twist, first_bending };

  /// The layout and the loadings must outlive it. BadInput for a bar without a density.
  MovingBar(const frames::Layout& layout, std::size_t index, ByPart<const frames::SpanLoading*> of_loads,
            BarShares shares, Resolution resolution);

  [[nodiscard]] double place(std::size_t index) const {
    return static_cast<double>(index) / static_cast<double>(cells);
  }
  [[nodiscard]] double wave_stiffness(std::size_t wave) const { return axial_stiffness / (wave == 0 ? 3 : 5); }
  [[nodiscard]] Matrix stiffness() const;
  [[nodiscard]] Matrix mass() const;
  /// Its waves are damped a little. Their periods are not exact, so they would soon add up where the true ones cancel.
  [[nodiscard]] Matrix viscosity() const;
  /// `of_plane` may give an empty matrix.
  [[nodiscard]] Matrix of_planes(const std::function<const Matrix&(const MovingPlane&)>& of_plane) const;
  /// The movements of its nodes that make each coordinate; none for an interior one.
  [[nodiscard]] std::vector<std::optional<frames::NodePair>> rows() const;
  /// What of one part of the load along it goes to its nodes.
  [[nodiscard]] frames::NodePair end_loads(std::size_t part) const;

  const Bar& bar;
  const frames::BarAxes& axes;
  ByPart<const frames::SpanLoading*> loadings;
  std::size_t cells, size = first_bending;
  double axial_stiffness = 0, torsional_stiffness = 0;
  PerAxis<double> bending_stiffness;
  std::size_t waves = 0;  ///< Axial shapes between its ends, for a load that rises fast enough to excite them.
  Matrix axial_mass;      ///< On its two ends and those.
  ByPart<std::array<double, 2>> wave_work{};
  ByPart<Vector> uneven;  ///< At each place: what the loads along it add to its even compression.
  PerAxis<std::optional<MovingPlane>> planes;
  ByPart<bool> is_uneven{};  ///< A plane has that matrix.
};

}  // namespace pcrit::motion
