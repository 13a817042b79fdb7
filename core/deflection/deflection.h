#pragma once

#include <optional>
#include <string>
#include <vector>

#include "deflection/first_yield.h"
#include "deflection/second_order.h"

namespace pcrit {

struct ShapePoint {
  double x = 0, deflection = 0, moment = 0;
};

/// A column under a load that stays. Deflections are from the straight axis, without the eccentricity.
struct Deflection {
  double deflection = 0;  ///< Of a cantilever's tip, else at mid-length.
  double largest_moment = 0;
  std::optional<double> shortening{};
  std::optional<FirstYield> first_yield{};
  std::vector<ShapePoint> shape{};  ///< Evenly spaced along the bar; empty where the method gives none.
  std::string outside_range{}, caution{};
};

/// Życzkowski's exact (21). NotApplicable but for a straight, prismatic cantilever or pinned bar under end forces.
Deflection elastica(const Column& column, const LateralEffects& effects, std::size_t shape_points = 0);
/// Życzkowski's cubic (45), for the same bars.
Deflection zyczkowski(const Column& column, const LateralEffects& effects);
/// See SecondOrder.
Deflection second_order(const Column& column, const LateralEffects& effects, std::size_t shape_points = 0);

}  // namespace pcrit
