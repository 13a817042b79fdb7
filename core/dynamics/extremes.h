#pragma once

#include <cmath>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "deflection/first_yield.h"
#include "dynamics/effort.h"
#include "dynamics/looks.h"

namespace pcrit {

/// One plane's moments at the stations. What is left empty is zero.
struct PlaneGauges {
  std::vector<double> moments{};  ///< For each of its coordinates, one for each station.
  std::vector<double> at_rest{}, per_p{};
};

/// The other plane, whose coordinates follow the first's.
struct GaugesAcross : PlaneGauges {
  std::vector<double> W{};
  std::vector<bool> is_round{};
};

/// What a unit of each coordinate of the motion means at the places that are watched.
struct Gauges {
  std::vector<YieldStation> stations{};  ///< Under a unit of p.
  std::vector<double> held_force{};
  PlaneGauges own{};
  GaugesAcross across{};
  std::vector<double> crest{};  ///< For each coordinate, the deflection at the bow's crest over the bow.
  double crest_at_rest = 1, crest_per_p = 0;
  double slope = 0;  ///< The steepest, for each unit of amplification.
};

/// Growth is not followed past this amplification, so that stresses stay within what a double holds.
inline constexpr double amplification_limit = 1e270;

struct Response {
  double at_peak_load = 1, largest = 0, time_of_largest = 0, largest_moment = 0;
  double steepest = 0;
  std::optional<FirstYield> first_yield{};

  [[nodiscard]] double utilisation() const { return first_yield ? first_yield->utilisation() : 0; }
};

/// One plane's moment at each station, and by how much a lasting vibration swings about it.
struct Moments {
  std::vector<double> centre{}, swing{};

  [[nodiscard]] double size(std::size_t station) const { return std::abs(centre[station]) + swing[station]; }
};

/// Is shown every state. `across` is empty unless the other plane is bent.
using Witness = std::function<void(double p, const Moments& own, const Moments& across)>;

struct Watching {
  /// By how much the axial wave may change the short load's force, and the most that this force reaches.
  double departure = 0, reach = 0;
  double end = 0, decay = 0;  ///< From this time on, the wave dies away at this rate.
  Witness witness{};
};

/// The worst that a motion has done so far.
class Extremes {
 public:
  /// The gauges and the effort must outlive it.
  Extremes(const Gauges& gauges, Effort& effort, Watching watching);

  /// The state at one instant, under p times the critical load. Coordinates that are too fast to follow have a swing.
  void see(double time, double p, std::span<const double> q, std::span<const double> swing = {});
  /// A lasting vibration about `centre`, whose modes come to add up. `modes` holds each one's largest
  /// displacement from the centre, in all coordinates.
  void see_vibration(double time, double p, std::span<const double> centre, std::span<const double> modes);

  [[nodiscard]] const Gauges& gauges() const { return *gauges_; }
  [[nodiscard]] double amplification(double p, std::span<const double> q) const;
  [[nodiscard]] const Response& so_far();
  [[nodiscard]] bool is_past_limit() const { return !(worst_.largest < amplification_limit); }

 private:
  /// The utilisation by a unit of the force and of each moment.
  struct Weights {
    double axial, own, across;
  };

  [[nodiscard]] bool see_amplification(const Look& look, std::span<const double> modes);
  void read(const PlaneGauges& plane, std::size_t first, const Look& look, std::span<const double> modes,
            Moments& moments);
  void read(const Look& look, std::span<const double> modes);
  [[nodiscard]] double departure_at(double time) const;
  [[nodiscard]] double force_at(std::size_t station, double p, double departure) const;
  [[nodiscard]] double use_at(std::size_t station, double force) const;
  [[nodiscard]] bool may_set_record(const Look& box);
  void weigh(const Look& look, std::span<const double> modes);
  void weigh_waiting();

  const Gauges* gauges_;
  Effort* effort_;
  Watching watching_;
  std::size_t own_size_;          ///< The coordinates that lie in the bow's plane.
  std::vector<Weights> weights_;  ///< Empty where yield is not known.
  Looks waiting_;
  Moments own_, across_;
  std::vector<double> of_mode_;
  Response worst_;
  double utilisation_ = -1;
};

}  // namespace pcrit
