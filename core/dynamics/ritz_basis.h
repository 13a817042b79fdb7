#pragma once

#include <vector>

#include "dynamics/effort.h"
#include "dynamics/strut.h"

namespace pcrit {

/// The shapes in which a strut's motion is sought: the modes of its bows, its deflections under the inertia of what its
/// loads bend it to, and then in turn its deflection under the inertia of each shape. Higher buckling modes alone,
/// which Kordecki's (2.5) takes, cannot bend a part that is not compressed, and converge more slowly.
///
/// The shapes are orthogonal in the strain energy, and each has that of the first mode.
class RitzBasis {
 public:
  /// The states at the places, then at the stations, then at the bows' crests.
  using States = std::vector<BentState>;

  /// The strut must outlive it.
  explicit RitzBasis(const Strut& strut);

  /// Stops short where there is no new shape to add.
  void grow_to(std::size_t size, Effort& effort);
  [[nodiscard]] std::size_t size() const { return shapes_.size(); }
  /// How many shapes it started from.
  [[nodiscard]] std::size_t seeds() const { return seeds_; }
  [[nodiscard]] const Strut& strut() const { return *strut_; }

  [[nodiscard]] const States& shape(std::size_t index) const { return shapes_[index]; }
  [[nodiscard]] const States& bow(std::size_t index) const { return bows_[index]; }
  /// To first order; empty where that part does not bend the strut.
  [[nodiscard]] const States& held_bending() const { return held_bending_; }
  [[nodiscard]] const States& rising_bending() const { return rising_bending_; }

  // As multiples of the first mode's own mass, or of its stiffness.
  [[nodiscard]] double mass(const States& first, const States& second) const;
  [[nodiscard]] double held_work(const States& first, const States& second) const;
  [[nodiscard]] double rising_work(const States& first, const States& second) const;

  [[nodiscard]] double moment(const States& shape, std::size_t station) const {
    return shape[places_.size() + station].moment;
  }
  [[nodiscard]] double at_crest(const States& shape, std::size_t bow) const {
    return shape[shape.size() - bows_.size() + bow].deflection;
  }

 private:
  /// What the squares of the slope and of the deflection count for in a force's work.
  struct Work {
    double slope = 0, deflection = 0;
  };
  /// What each square of the state counts for at one place: in the strain energy, the mass and the forces' work.
  struct Place {
    double x = 0;
    double moment = 0, shear = 0, deflection = 0, rotation = 0;
    double mass = 0;
    Work held{}, rising{};
  };

  void lay_cuts();
  void lay_places();
  template <class Shape>
  [[nodiscard]] States sampled(const Shape& shape) const;
  [[nodiscard]] States deflection_by_inertia(const States& shape, double p) const;
  void add(States shape);
  [[nodiscard]] double energy(const States& first, const States& second) const;
  [[nodiscard]] double work(Work Place::*force, const States& first, const States& second) const;

  const Strut* strut_;
  std::vector<double> cuts_;
  std::vector<Place> places_;  ///< Gauss points between the cuts, then the masses, then the restraints.
  std::vector<States> shapes_, bows_;
  States held_bending_, rising_bending_;
  double mode_energy_ = 1, mode_mass_ = 1;
  std::size_t seeds_ = 0;
  std::size_t next_ = 0;  ///< The shape whose inertia gives the next one.
};

}  // namespace pcrit
