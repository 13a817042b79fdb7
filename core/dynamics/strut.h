#pragma once

#include <optional>
#include <span>
#include <vector>

#include "buckling/bending.h"
#include "deflection/first_yield.h"
#include "dynamics/short_load.h"

namespace pcrit {

/// What a load's moments and eccentricity do to a column, to first order.
class FirstBending {
 public:
  FirstBending() = default;
  FirstBending(const Column& column, const Load& load);

  [[nodiscard]] bool is_there() const { return of_diagram_ || of_ends_; }
  [[nodiscard]] BentState at(double x) const;

 private:
  std::vector<Point> diagram_;
  std::optional<BentShape> of_diagram_, of_ends_;
};

/// A crookedness in the shape of a buckling mode.
struct Bow {
  BentShape mode;
  double share = 1;  ///< Of the first mode's bow: each is the same share of its own buckling length.
  double crest = 0;  ///< Where the mode is largest, and amplifications are measured.
  double slope = 0;  ///< The mode's steepest.
};

/// A bowed column with its mass and its loads, as every dynamic method needs it. The short load is p times `rising`,
/// whose largest force is the critical load.
struct Strut {
  Column column;  ///< Under the critical multiple of the load that shapes its bows.
  std::span<const Point> masses{};
  std::vector<Bow> bows{};               ///< The first mode's, and above the second critical load higher ones.
  std::vector<YieldStation> stations{};  ///< Under `rising`.
  AxialLoad held{}, rising{};
  FirstBending held_bending{}, rising_bending{};
  double bow = 0;
  double N_cr = 0;
  double peak = 1;           ///< The p of the load's peak.
  double next_critical = 0;  ///< The p at which the first mode without a bow buckles.
  double omega = 0;          ///< Of a vibration in the shape of the first mode: Kordecki (2.6).

  [[nodiscard]] const BentShape& mode() const { return bows.front().mode; }
  [[nodiscard]] bool is_bent() const { return held_bending.is_there() || rising_bending.is_there(); }
};

/// The member must outlive it. BadInput without a mass, or without a bow where it is compressed; NotApplicable for a
/// given K.
Strut make_strut(const Member& member, Axis axis, const StrutLoad& load);
/// The same member in its other plane, without a bow, and with the p and the stations of the first.
Strut strut_across(const Member& member, const Strut& first, const StrutLoad& load);

/// Per length, with any lacing.
double mass_at(const Column& column, double x);

/// A prismatic pinned bar under end forces vibrates in its buckling mode, and in no other.
bool moves_in_one_mode(const Strut& strut);

}  // namespace pcrit
