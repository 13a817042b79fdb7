#include "codes/eurocode/eigenmode.h"

#include <algorithm>
#include <cmath>

#include "codes/eurocode/buckling_curves.h"
#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "codes/modes.h"
#include "sections/arithmetic.h"

namespace pcrit::eurocode {
namespace {

/// One section under the design load. Below, a factor is a multiple of that load.
struct SectionState {
  double n = 0;  ///< |N| / N_Rd.
  double M_Rk = 0;
  Curve curve = Curve::unstated;  ///< Unstated where it is too lightly stressed to be the critical section.
};

/// An imperfection scaled at one section: at a factor a, it bends section i by size * curvature[i] * a / (alpha_cr -
/// a).
struct Imperfection {
  std::size_t critical = 0;
  double size = 0;
  double own_factor = 0;  ///< At which the critical section is fully used, as by 6.3.1.
  double factor = 0;      ///< At which the first section is.
};

class EigenmodeSearch {
 public:
  EigenmodeSearch(std::span<const Station> stations, Axis axis, double gamma) : stations_(stations), gamma_(gamma) {
    Scratch scratch;
    Calculation& calc = scratch.calc();
    double highest = 0;
    states_.reserve(stations.size());
    for (const Station& station : stations) {
      const int section_class = classify(station.steel, {.N = 1}, calc);
      const double A = resisting_area(station.steel, station.forces.N > 0 ? section_class : 1, calc);
      states_.push_back({std::abs(station.forces.N) * gamma / (A * station.steel.fy),
                         resisting_modulus(station.steel, section_class, axis, calc) * station.steel.fy});
      highest = std::max(highest, station.forces.N > 0 ? states_.back().n : 0);
    }
    // The imperfection vanishes with the stress at the critical section, so that section must have some.
    for (std::size_t i = 0; i < stations.size(); ++i) {
      if (stations[i].forces.N > 0 && states_[i].n >= highest / 4) {
        states_[i].curve = flexural_curve(stations[i].steel, axis);
      }
    }
  }

  [[nodiscard]] bool has_moduli() const {
    return std::all_of(states_.begin(), states_.end(), [](const SectionState& state) { return state.M_Rk > 0; });
  }

  /// The factor by 6.3.4, below which no mode with this critical factor or a higher one can govern.
  [[nodiscard]] double bound(double alpha_cr) const {
    double least = rigid;
    for (const SectionState& state : states_) {
      least = state.curve != Curve::unstated ? std::min(least, chi(state, alpha_cr) / state.n) : least;
    }
    return least;
  }

  /// The critical section is the one that its own imperfection loads most. Of several, the worst is taken;
  /// if there is none, the one that comes nearest.
  Imperfection scale(const Mode& mode) {
    curvature_.clear();
    for (std::size_t i = 0; i < states_.size(); ++i) {
      curvature_.push_back(std::abs(mode.shape.at(stations_[i].x, stations_[i].side).moment) / states_[i].M_Rk);
    }
    const double flat = 1e-9 * *std::max_element(curvature_.begin(), curvature_.end());
    Imperfection best;
    double best_overload = rigid;
    for (std::size_t m = 0; m < states_.size(); ++m) {
      if (states_[m].curve == Curve::unstated) {
        continue;
      }
      const double reduction = chi(states_[m], mode.alpha_cr);
      const double factor = reduction / states_[m].n;
      const double bending = (1 - reduction) / std::max(curvature_[m], flat);
      const double overload = highest_use(factor, bending, best_overload);
      if (overload < best_overload || (overload == best_overload && factor < best.own_factor)) {
        best_overload = overload;
        best = {m, bending * (mode.alpha_cr - factor) / factor, factor, factor};
      }
    }
    for (std::size_t i = 0; i < states_.size() && best_overload > 1; ++i) {
      best.factor = std::min(best.factor, factor_at_full_use(states_[i].n, best.size * curvature_[i], mode.alpha_cr));
    }
    return best;
  }

  /// Raises `along` to the use under the design load with the imperfection that was scaled last.
  void include(const Imperfection& imperfection, double alpha_cr, std::vector<double>& along) const {
    for (std::size_t i = 0; i < states_.size(); ++i) {
      along[i] =
          std::max(along[i], states_[i].n + imperfection.size * curvature_[i] * amplification(alpha_cr) / alpha_cr);
    }
  }

 private:
  [[nodiscard]] double chi(const SectionState& state, double alpha_cr) const {
    return reduction_factor(state.curve, std::sqrt(gamma_ / (state.n * alpha_cr)));
  }

  /// Exactly 1 if no section is overloaded; it gives up beyond `enough`.
  [[nodiscard]] double highest_use(double factor, double bending, double enough) const {
    double highest = 1;
    for (std::size_t i = 0; i < states_.size() && highest <= enough; ++i) {
      const double use = factor * states_[i].n + bending * curvature_[i];
      highest = use > highest + 1e-9 ? use : highest;
    }
    return highest;
  }

  /// The lower root of a n + bending a / (alpha_cr - a) = 1.
  static double factor_at_full_use(double n, double bending, double alpha_cr) {
    const double sum = 1 + bending + n * alpha_cr;
    return 2 * alpha_cr / (sum + std::sqrt(std::max(square(sum) - 4 * n * alpha_cr, 0.0)));
  }

  std::span<const Station> stations_;
  double gamma_;
  std::vector<SectionState> states_;
  std::vector<double> curvature_;  ///< |M| / M_Rk in the mode.
};

}  // namespace

std::optional<EigenmodeResult> eigenmode_imperfection(const LoadedMember& loaded, std::span<const Station> stations,
                                                      Axis axis) {
  if (!has_known_supports(loaded, axis)) {
    return std::nullopt;
  }
  EigenmodeSearch search(stations, axis, loaded.design.gamma_M1);
  if (!search.has_moduli()) {
    return std::nullopt;
  }
  // A higher mode can govern where it bends another, more highly stressed part.
  for (const int count : {1, 2, 4, 8}) {
    const Modes modes = lowest_modes(loaded, axis, count);
    if (modes.usable.empty()) {
      break;
    }
    EigenmodeResult result{.along = std::vector<double>(stations.size())};
    double least = rigid;
    for (const Mode& mode : modes.usable) {
      const Imperfection imperfection = search.scale(mode);
      search.include(imperfection, mode.alpha_cr, result.along);
      if (imperfection.factor < least) {
        least = imperfection.factor;
        result.critical = &stations[imperfection.critical];
        result.alpha_cr = mode.alpha_cr;
        result.reduction = imperfection.factor / imperfection.own_factor;
      }
    }
    if (least <= search.bound(modes.next_alpha_cr) * (1 + 1e-9)) {
      // 6.3.4 is allowed too, should it give more.
      return least >= search.bound(loaded.alpha_cr[axis]) * (1 - 1e-9) ? std::optional(std::move(result))
                                                                       : std::nullopt;
    }
  }
  return std::nullopt;
}

}  // namespace pcrit::eurocode
