#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "frames/matrix.h"
#include "frames/pieces.h"
#include "frames/span_loading.h"

namespace pcrit::frames {

/// On the deflection and the rotation at `from`, then at `to`.
using EndValues = std::array<double, 4>;

/// A bar bending in one plane, in coordinates that make its strain energy a sum of squares. The first
/// turns it as a rigid body, and has no energy. Up to two are the exact static shapes for rotations of its
/// ends. The rest are interior: they bend it between ends that stay in place.
struct BarBending {
  std::vector<EndValues> rows{};  ///< All coordinates but the interior ones, from the ends' movements.
  std::size_t interior_count = 0;
  Matrix scaled{}, held{};     ///< The integral of N slope^2; empty without that force.
  Vector chord{};              ///< The mean slope for each coordinate.
  std::size_t anchor = 0;      ///< Which of the end values is a deflection that the bar shares with its node.
  Matrix shape{};              ///< A column for each place: the deflection beyond the anchor's, by coordinate.
  EndValues unit_load{};       ///< The end loads that stand for a lateral load of 1 per length.
  Vector unit_work{};          ///< That load's work on each coordinate, beyond the anchor's deflection.
  std::vector<Vector> work{};  ///< The same for each of the request's loadings.
  Matrix moment{};             ///< As `shape`, if it is wanted and the bar bends.
};

/// The end loads that stand for a loading with this work on the coordinates.
EndValues end_loads_of(const BarBending& bending, std::span<const double> work, const SpanLoading& loading, Axis axis);

struct BendingRequest {
  std::array<bool, 4> released{};    ///< As EndValues.
  double factor = 0;                 ///< The highest to be accurate at.
  std::span<const double> places{};  ///< For the shape, as shares of the length.
  std::span<const SpanLoading* const> loadings{};
  std::size_t least_terms = 0;  ///< Of the moment along the bar.
  bool wants_moments = false;
};

/// BadInput without a subject if the bar needs more coordinates than is reasonable.
BarBending flexible_bending(const LoadedBar& bar, double length, const BendingRequest& request);

/// A bar that stays straight between two hinges.
BarBending straight_bending(const LoadedBar& bar, double length, const BendingRequest& request);

/// Either of the two, with the bar's own releases.
BarBending bending_of(const Bar& bar, double length, const LoadedBar& loaded, BendingRequest request);

}  // namespace pcrit::frames
