#pragma once

#include <array>
#include <span>
#include <vector>

#include "codes/loaded_member.h"
#include "model/calculation.h"

namespace pcrit {

/// A cross-section with its material's values there.
struct Steel {
  const Section* section = nullptr;
  const Material* material = nullptr;
  double E = 0, G = 0, fy = 0;
};

struct Station {
  double x = 0;
  Side side = Side::above;
  const Segment* segment = nullptr;
  Steel steel{};
  Forces forces{};
};

/// The sections at which a member is checked, from the base up: its ends, both sides of every step in section,
/// force or diagram, and enough between them for tapers and mode shapes. Every fy must be known.
class Stations {
 public:
  /// With `all_along`, a uniform member too gets the sections in between.
  explicit Stations(const LoadedMember& loaded, bool all_along = false);
  Stations(const Stations&) = delete;
  Stations& operator=(const Stations&) = delete;
  ~Stations() = default;

  [[nodiscard]] std::span<const Station> all() const {
    return listed_.empty() ? std::span<const Station>(ends_) : listed_;
  }
  [[nodiscard]] bool prismatic() const { return prismatic_; }
  /// Prismatic, with a compression that varies so little that its largest value may stand for it.
  [[nodiscard]] bool uniform() const { return uniform_; }
  /// One station for each different section.
  [[nodiscard]] std::span<const Station> sections() const { return prismatic_ ? all().first(1) : all(); }

 private:
  void list(const LoadedMember& loaded, bool dense);

  bool prismatic_;
  bool uniform_;
  std::array<Station, 2> ends_{};  ///< All that the commonest member needs, without an allocation.
  std::vector<Station> listed_;
  std::vector<Section> tapered_;
};

/// A check before it has an id.
struct Outcome {
  const char* clause = "";
  double demand = 0, resistance = 1;
  const char* unit = "";
};

inline double utilisation(const Outcome& outcome) { return outcome.demand / outcome.resistance; }

inline double conclude(CheckType type, const Outcome& outcome, Calculation& calc) {
  calc.conclude(type, outcome.clause, outcome.demand, outcome.resistance, outcome.unit);
  return utilisation(outcome);
}

/// For trials, whose steps and notes are not wanted.
class Scratch {
 public:
  Calculation& calc() { return calc_; }

 private:
  Findings findings_;
  Calculation calc_{findings_, false};
};

/// Rates every station with `rate(station, calc)`, and records the steps of the worst. No step may be pending.
template <class Rate>
Outcome worst_of(std::span<const Station> stations, Calculation& calc, Rate rate) {
  const Station* worst = &stations.front();
  Outcome highest;
  for (const Station& station : stations) {
    const Outcome outcome = rate(station, calc);
    calc.discard_steps();
    if (&station == worst || !(utilisation(outcome) <= utilisation(highest))) {
      worst = &station;
      highest = outcome;
    }
  }
  if (calc.keeps_steps()) {
    calc.given("x", worst->x, "m", "the governing section");
    rate(*worst, calc);
  }
  return highest;
}

}  // namespace pcrit
