#include "codes/aisc/bending.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/aisc/available.h"
#include "codes/aisc/flexure.h"
#include "codes/aisc/required_moment.h"
#include "codes/moment_factors.h"
#include "codes/open_sections.h"
#include "codes/restraints.h"
#include "codes/second_order_forces.h"
#include "codes/senses.h"
#include "codes/shafts.h"
#include "codes/twisting.h"
#include "sections/arithmetic.h"
#include "sections/shapes.h"

namespace pcrit::aisc {
namespace {

/// The size of a moment that compresses one side.
struct Demand {
  Fibre compressed = Fibre::top;
  double M = 0;                   ///< As stated.
  std::optional<double> grown{};  ///< By second-order analysis, in place of appendix 8.
};

double record_diagram_Cb(const char* name, const LoadedMember& loaded, Axis axis, const LateralSpan& span,
                         Calculation& calc) {
  if (loaded.design.Cb > 0) {
    return calc.given(name, loaded.design.Cb, "", "stated");
  }
  return span.between_forks ? calc.given(name, moment_factor_Cb(loaded.bending[axis], loaded.length), "", "(F1-1)")
                            : calc.given(name, 1, "", "a uniform moment, for safety");
}

/// A uniform tension steadies a beam between forks. A stated Cb may include that already.
double record_Cb(const LoadedMember& loaded, const Steel& steel, Axis axis, const LateralSpan& span,
                 Calculation& calc) {
  if (loaded.tension == 0 || !is_uniform(loaded.load.axial) || !span.between_forks || loaded.design.Cb > 0 ||
      !is_doubly_symmetric(*steel.section)) {
    return record_diagram_Cb("Cb", loaded, axis, span, calc);
  }
  const double Cb = record_diagram_Cb("Cb_0", loaded, axis, span, calc);
  const double P = calc.given("alpha_Pr", stability_factor(loaded.design) * loaded.tension, "N", "tension");
  const double Pey =
      calc.given("Pey", square(std::numbers::pi / span.length) * steel.E * steel.section->properties.I[other(axis)],
                 "N", "(H1-2)");
  return calc.step("Cb", "{Cb_0} * sqrt(1 + {alpha_Pr} / {Pey})", Cb * std::sqrt(1 + P / Pey), "", "H1.2");
}

/// Less than a hundredth of the peak is the rounding of an analysis.
bool reverses(const Bending& bending) {
  return std::min(largest_moment(bending, Fibre::top), largest_moment(bending, Fibre::bottom)) > 0.01 * bending.peak;
}

double least_moment(const Bending& bending, Fibre compressed) {
  const double sign = compressed == Fibre::top ? 1 : -1;
  double least = largest_moment(bending, compressed);
  for (const Point& point : bending.diagram) {
    least = std::min(least, sign * (point.value + bending.eccentric));
  }
  return std::max(least, 0.0);
}

/// The elastic critical value of the largest moment: solved, or else with the least stiffness over the stated length.
double elastic_moment(const Stations& stations, Axis axis, const Bending& bending, const LateralSpan& span) {
  if (span.M_cr > 0) {
    return span.M_cr;
  }
  double wagner = rigid;
  for (const Fibre fibre : {Fibre::top, Fibre::bottom}) {
    if (largest_moment(bending, fibre) > 0) {
      wagner = std::min(wagner, least_wagner(stations.sections(), axis, fibre));
    }
  }
  return span.height_share *
         uniform_critical_moment(least_twist_stiffness(stations.sections(), other(axis)), span.length, wagner);
}

/// A member's bending about one axis.
struct BentMember {
  const LoadedMember& loaded;
  const Stations& stations;
  Axis axis;
  std::optional<LateralSpan> span;
  double M_elastic;
  std::vector<double> grown;  ///< The signed moments by second-order analysis; empty where appendix 8 serves.
  double grown_peak = 0;
};

Unbraced record_unbraced(const BentMember& bent, const Station& station, const Demand& demand, Calculation& calc) {
  const Fibre compressed = demand.compressed;
  const Bending& bending = bent.loaded.bending[bent.axis];
  Unbraced unbraced{.compressed = compressed,
                    .reverses = !is_symmetric(*station.steel.section, bent.axis) && reverses(bending)};
  if (!bent.span) {
    return unbraced;
  }
  if (bent.stations.prismatic() && bent.span->M_cr == 0 && bent.span->height_share == 1) {
    unbraced.Lb = calc.given("Lb", bent.span->length, "m", bent.span->basis);
  } else {
    // As in Design Guide 25, each section has the member's elastic critical factor.
    const bool is_solved = bent.span->M_cr > 0;
    unbraced.reverses = unbraced.reverses && !is_solved;
    const TwistStiffness own = least_twist_stiffness({&station, 1}, other(bent.axis));
    const double wagner = least_wagner({&station, 1}, bent.axis, compressed);
    const double of_peak = demand.grown ? *demand.grown / bent.grown_peak : demand.M / bending.peak;
    const double M_cr =
        calc.given("M_cr", bent.M_elastic * (is_solved || !bent.stations.prismatic() ? of_peak : 1), "Nm",
                   is_solved ? solved_basis : "of a uniform moment, times the solved effect of the loads' height");
    const double length = length_at_critical_moment(own, M_cr, unbraced.reverses ? -std::abs(wagner) : wagner);
    unbraced.Lb = calc.given("Lb", std::max(length, 1e-3 * bent.loaded.length), "m",
                             "at which a uniform moment M_cr is critical");
    if (is_solved) {
      unbraced.Cb = calc.given("Cb", 1, "", "the moment's gradient is within M_cr");
      return unbraced;
    }
  }
  unbraced.Cb = unbraced.reverses && bent.loaded.design.Cb == 0
                    ? calc.given("Cb", 1, "", "(F1-1) is not for reverse curvature without symmetry")
                    : record_Cb(bent.loaded, station.steel, bent.axis, *bent.span, calc);
  return unbraced;
}

Outcome rate_moment(const BentMember& bent, const Station& station, const Demand& demand, Calculation& calc) {
  if (demand.grown.value_or(demand.M) <= 1e-9 * bent.loaded.bending[bent.axis].peak) {
    return {};
  }
  if (!is_symmetric(*station.steel.section, bent.axis)) {
    calc.word("compressed_side", demand.compressed == Fibre::top ? "positive" : "negative");
  }
  const double Mr = demand.grown ? record_analysed_moment(bent.loaded, bent.axis, demand.M, *demand.grown, calc)
                                 : required_moment(bent.loaded, bent.axis, demand.M, bent.stations.uniform(), calc);
  const Unbraced unbraced = record_unbraced(bent, station, demand, calc);
  NominalMoment nominal = flexural_strength(station.steel, bent.axis, unbraced, calc);
  if (const Section& section = *station.steel.section; bent.axis == Axis::z && is_loose_pair(section)) {
    const double share = calc.given("share", modulus_of_halves(section) / section.properties.W.z, "",
                                    "S of the halves over S of the pair, without connectors within 15 ri (pcrit)");
    nominal.Mn = calc.step("Rn", "{share} * {Rn}", share * nominal.Mn, "Nm");
  }
  return {nominal.clause, Mr, available(nominal.Mn, "Nm", bent.loaded.design, calc), "Nm"};
}

/// The most along a prismatic member. A smaller load must be safe too, so growth relieves nothing.
Demand largest_demand(const BentMember& bent, Fibre compressed) {
  Demand demand{compressed, largest_moment(bent.loaded.bending[bent.axis], compressed)};
  for (const double M : bent.grown) {
    demand.grown = std::max(demand.grown.value_or(demand.M), compressed == Fibre::top ? M : -M);
  }
  return demand;
}

BendingShare check_prismatic(const BentMember& bent, Calculation& calc) {
  const Bending& bending = bent.loaded.bending[bent.axis];
  const Station& station = bent.stations.all().front();
  const CheckType type{CheckKind::bending, bent.axis};
  const auto share_of = [&](const Outcome& outcome, const Demand& rated, Fibre fibre) {
    const Demand own = largest_demand(bent, fibre);
    return outcome.demand > 0
               ? SenseShare{utilisation(outcome) * own.grown.value_or(own.M) / rated.grown.value_or(rated.M),
                            least_moment(bending, fibre) / outcome.resistance}
               : SenseShare{};
  };
  if (is_symmetric(*station.steel.section, bent.axis)) {
    const Demand peak{Fibre::top, bending.peak, bent.grown.empty() ? std::nullopt : std::optional(bent.grown_peak)};
    const Outcome outcome = rate_moment(bent, station, peak, calc);
    BendingShare share{conclude(type, outcome, calc), share_of(outcome, peak, Fibre::top),
                       share_of(outcome, peak, Fibre::bottom)};
    // Only with one strength for both senses is the share in proportion to the moment.
    if (bent.loaded.torque > 0 && bent.grown.empty()) {
      const double growth = greatest_growth(bent.loaded, bent.axis);
      for (const Station& at : bent.stations.all()) {
        share.along.push_back(share.highest * (growth + std::abs(at.forces.M[bent.axis]) / bending.peak));
      }
    }
    return share;
  }
  const auto of_sense = [&](Fibre fibre) {
    const Demand demand = largest_demand(bent, fibre);
    const Outcome outcome = rate_moment(bent, station, demand, calc);
    calc.discard_steps();
    return share_of(outcome, demand, fibre);
  };
  const SenseShare top = of_sense(Fibre::top);
  const SenseShare bottom = of_sense(Fibre::bottom);
  const Fibre worse = top.highest >= bottom.highest ? Fibre::top : Fibre::bottom;
  return {conclude(type, rate_moment(bent, station, largest_demand(bent, worse), calc), calc), top, bottom};
}

BendingShare check_each_section(const BentMember& bent, Calculation& calc) {
  const std::span<const Station> all = bent.stations.all();
  std::vector<double> along(all.size());
  std::vector<double> added(all.size());  // By appendix 8, whose growth may come at another section.
  const auto rate = [&](const Station& station, Calculation& trial) {
    const auto i = static_cast<std::size_t>(&station - all.data());
    const double M = station.forces.M[bent.axis];
    const auto side = [](double moment) { return moment < 0 ? Fibre::bottom : Fibre::top; };
    if (bent.grown.empty()) {
      const Outcome outcome = rate_moment(bent, station, {side(M), std::abs(M)}, trial);
      along[i] = std::min(std::abs(M), outcome.demand) / outcome.resistance;
      added[i] = utilisation(outcome) - along[i];
      return outcome;
    }
    // Where growth turns the moment round, the stated one may still be the worse for a section without symmetry.
    const Demand stated{side(M), std::abs(M), std::abs(M)};
    const Demand grown{side(bent.grown[i]), bent.grown[i] * M > 0 ? std::abs(M) : 0, std::abs(bent.grown[i])};
    const auto use = [&](const Demand& demand) {
      return utilisation(rate_moment(bent, station, demand, Scratch().calc()));
    };
    const bool keeps_stated = stated.compressed != grown.compressed && use(stated) > use(grown);
    const Outcome outcome = rate_moment(bent, station, keeps_stated ? stated : grown, trial);
    along[i] = utilisation(outcome);
    return outcome;
  };
  const double highest = conclude({CheckKind::bending, bent.axis}, worst_of(all, calc, rate), calc);
  if (bent.grown.empty() && is_amplified(bent.loaded, bent.axis)) {
    const std::vector<double> growing = growing_shares(bent.loaded, all, bent.axis, added);
    const double by_appendix = std::ranges::max(added);
    for (std::size_t i = 0; i < all.size(); ++i) {
      along[i] += std::min(growing[i], by_appendix);
    }
  }
  // Buckling sideways takes in a length, so the moment that causes it counts at its most in the shaft.
  return {.highest = highest, .along = bent.span ? highest_in_shafts(all, along) : along};
}

}  // namespace

BendingShare check_bending(const LoadedMember& loaded, const Stations& stations, Axis axis, Calculation& calc) {
  const std::optional<LateralSpan> span = lateral_span(loaded, stations, axis, calc);
  if (is_amplified(loaded, axis) && sways(loaded, axis)) {
    warn_of_sway(loaded, axis, calc);
  }
  BentMember bent{loaded,
                  stations,
                  axis,
                  span,
                  span ? elastic_moment(stations, axis, loaded.bending[axis], *span) : 0,
                  analysed_moments(loaded, stations, axis)};
  for (const double M : bent.grown) {
    bent.grown_peak = std::max(bent.grown_peak, std::abs(M));
  }
  return stations.prismatic() ? check_prismatic(bent, calc) : check_each_section(bent, calc);
}

}  // namespace pcrit::aisc
