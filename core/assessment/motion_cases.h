#pragma once

#include <array>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "assessment/force_cases.h"
#include "assessment/frame_units.h"

namespace pcrit {

/// A frame's short load, and how to follow it.
struct ShortLoad {
  const FrameLoad& load;  ///< On the given bars, as it is stated.
  const Timing& timing;
  double damping;
  Method method;
  std::size_t periods;
  double peak;  ///< The share at which the frame has its critical factors and lengths.
};

/// A frame's motion under a short load with each of a code's imperfections, and each bar's worst instants in any.
/// The perfect frame goes first, and shows which bars are ever compressed. Those then bow, each way about each axis.
/// Last, each imperfection of the joints is tried with every chord's worst bow.
class MotionCases {
 public:
  /// What the arguments refer to must outlive it. `at_peak` has the held load with the peak, and `bows` are the code's.
  MotionCases(const ForceCases::Input& at_peak, const ShortLoad& load, std::span<const FrameUnit> units,
              std::span<const double> bows, const Analysis& analysis);

  [[nodiscard]] Code rules() const { return input_.rules; }
  [[nodiscard]] const Reply& reply() const { return reply_; }
  [[nodiscard]] double sway() const { return placed_.sway; }
  [[nodiscard]] const FrameDynamics& dynamics() const { return dynamics_; }
  /// The first case that does not stand through it. Its factor is zero where the held load alone is too much.
  [[nodiscard]] const std::optional<Instability>& instability() const { return instability_; }
  [[nodiscard]] bool has_forces() const { return !instants_.empty(); }

  struct When {
    std::size_t index = 0;  ///< Of the case.
    double time = 0, share = 0, value = 0;
  };
  /// Every bar at its own instant of one Extreme, or at rest under the peak with the imperfection of its highest
  /// stress.
  struct Instants {
    FrameLoad load{};  ///< With each bar's share of the loads along it.
    std::optional<ForceCases> forces{};
    std::vector<When> when{};  ///< For each given bar.
  };
  [[nodiscard]] const Instants& at(Extreme extreme) const { return instants_[static_cast<std::size_t>(extreme)]; }
  /// Null where that is not wanted, or the frame does not stand so.
  [[nodiscard]] const Instants* still() const { return instants_.size() > extreme_count ? &instants_.back() : nullptr; }
  [[nodiscard]] const std::string& name(std::size_t index) const { return cases_[index].name; }

  /// Up to this compression, the bar's bow in these cases stands for its code's flexural buckling; else zero.
  [[nodiscard]] double force_with_its_bow(std::size_t bar, Axis axis) const { return forces_with_bows_[bar][axis]; }

 private:
  struct Case {
    std::string name{};
    Imperfection shape{};
    FrameMotion motion{};
  };

  enum class Stiffness : std::uint8_t {
    nominal,  ///< Whole, and under the load as it is stated. The others are at the level of the code's analysis.
    whole,
    reduced,
  };

  FrameMotions follow(std::span<const Imperfection> imperfections, Stiffness stiffness);
  void add_cases(const std::vector<nonlinear::NamedImperfection>& named);
  void add_case(const nonlinear::NamedImperfection& named, FrameMotion motion);
  [[nodiscard]] double share_on(const Action& action, const Instants& instants) const;
  std::vector<double> follow_perfect();
  void add_bowed_cases();
  [[nodiscard]] Imperfection worst_bows(std::size_t first_case) const;
  void set_forces_with_bows(std::span<const double> bows);
  [[nodiscard]] std::size_t worst_case(std::size_t piece, Extreme extreme, std::size_t first_case = 0) const;
  void add_instants(std::optional<Extreme> extreme);

  ForceCases::Input input_;
  const ShortLoad& load_;
  const Analysis& analysis_;
  double level_;
  std::vector<std::size_t> groups_;  ///< Of the pieces.
  std::vector<double> bending_shares_;
  FrameImperfections placed_;
  Reply reply_;
  FrameDynamics dynamics_;
  std::optional<Instability> instability_;
  std::vector<Case> cases_;
  std::deque<Instants> instants_;
  std::vector<PerAxis<double>> forces_with_bows_;
};

}  // namespace pcrit
