#pragma once

#include <optional>
#include <span>
#include <vector>

#include "buckling/bending.h"

namespace pcrit {

/// What bends a column in its plane, besides its axial load.
struct LateralEffects {
  double bow = 0;                   ///< In the shape of the first mode.
  double eccentricity = 0;          ///< Of the force at each end, or at a cantilever's top. Its moment N e is positive.
  std::span<const Point> moment{};  ///< The first-order diagram.
};

struct BentSection {
  double deflection = 0;  ///< From the straight axis, bow included.
  double slope = 0, moment = 0;
  double shear = 0;  ///< Normal to the bent axis.
};

/// Linear second-order theory under the column's axial load. The column's segments must outlive it.
///
/// A given K says nothing of where the supports are. Every section then gets the worst values of a pinned
/// bar of length K L, with the diagram's largest moment all along it.
class SecondOrder {
 public:
  /// NotApplicable at or above the critical load, and for a given K unless section and force are uniform.
  SecondOrder(const Column& column, const LateralEffects& effects);

  /// The sizes of the values, with the bow on the side that is unfavourable to each.
  [[nodiscard]] BentSection worst_at(double x, Side side = Side::above) const;
  /// The two signed parts: of the bow, and of the eccentricity and the diagram.
  [[nodiscard]] BentSection of_bow(double x, Side side = Side::above) const;
  [[nodiscard]] BentSection of_load(double x, Side side = Side::above) const;

 private:
  void bend_equivalent_bar(const Column& column, const LateralEffects& effects);
  void bend_bow(const Column& column, double bow, std::span<const double> alpha_cr);
  void bend_by_load(const Column& column, double eccentricity);

  std::vector<Point> diagram_;
  /// Each part is a shape without the axial force, and the movement that the force adds to it.
  std::optional<BentShape> bow_, bow_movement_, first_order_, load_movement_;
  BentSection equivalent_bow_, equivalent_load_;
};

}  // namespace pcrit
