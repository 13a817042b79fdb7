#pragma once

#include <algorithm>
#include <span>

#include "codes/stations.h"

namespace pcrit::aisc {

/// E3 and E7: the available strength `Rc` of one section, after the step `Fe`. `twists` is for E4.
double compressive_strength(const Steel& steel, double Fe, const Design& design, Calculation& calc,
                            bool twists = false);

/// The member's strength in terms of its largest compression: each section has Fe = alpha_cr times its stress.
/// `factor` records and returns alpha_cr. `along` is raised to Pr / Pc at each station of a member that is not
/// prismatic.
template <class Factor>
Outcome column_strength(const LoadedMember& loaded, const Stations& stations, const char* clause, Calculation& calc,
                        Factor factor, bool twists = false, std::span<double> along = {}) {
  const auto rate = [&](const Station& station, Calculation& trial) {
    // A section without compression buckles with the rest, so it keeps the share of elastic buckling.
    const double N = stations.prismatic() ? loaded.compression : std::max(station.forces.N, 1e-9 * loaded.compression);
    const double Pr = trial.given("Pr", loaded.compression, "N", "the largest compression");
    const double alpha_cr = factor(trial);
    const double A = trial.given("Ag", station.steel.section->properties.A, "m2");
    if (stations.prismatic()) {
      const double Fe =
          trial.step("Fe", "{alpha_cr} * {Pr} / {Ag}", alpha_cr * N / A, "Pa", "from the buckling analysis");
      return Outcome{clause, Pr, compressive_strength(station.steel, Fe, loaded.design, trial, twists), "N"};
    }
    trial.given("Px", N, "N", "at this section");
    const double Fe =
        trial.step("Fe", "{alpha_cr} * {Px} / {Ag}", alpha_cr * N / A, "Pa", "from the buckling analysis");
    const double own = compressive_strength(station.steel, Fe, loaded.design, trial, twists);
    return Outcome{"AISC 360-22 E3 and E7, at the weakest section (pcrit)", Pr,
                   trial.step("Pc", "{Rc} * {Pr} / {Px}", own * Pr / N, "N"), "N"};
  };
  for (std::size_t i = 0; i < along.size(); ++i) {
    along[i] = std::max(along[i], utilisation(rate(stations.all()[i], Scratch().calc())));
  }
  return stations.prismatic() ? rate(stations.all().front(), calc) : worst_of(stations.all(), calc, rate);
}

}  // namespace pcrit::aisc
