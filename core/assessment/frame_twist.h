#pragma once

#include <optional>
#include <span>
#include <vector>

#include "assessment/frame_spans.h"
#include "assessment/methods.h"
#include "codes/design.h"
#include "twist/variants.h"

namespace pcrit {

/// A frame's buckling with twist under any number of loads: as a whole, and for the checks of its members.
class FrameTwist {
 public:
  /// What the arguments refer to must outlive it.
  FrameTwist(const frames::Layout& layout, const frames::Bracing& bracing, std::span<const MemberTask* const> tasks,
             const Analysis& analysis, std::string_view provider);

  /// One load's part of it.
  struct Loaded {
    std::vector<Load> bars{};             ///< In their principal axes, with the heights of what stands on them.
    std::vector<double> moment_shares{};  ///< For each span.
  };
  [[nodiscard]] Loaded under(const FrameLoad& load, std::vector<Load> bar_loads) const;

  /// Tells the bar, or the bars in line that are checked as one from it on, what twists together with them.
  void describe(const Loaded& loaded, std::size_t bar, std::size_t bar_count, Surroundings& around) const;

  /// Out of a plane frame, for a bar without supports of its own: by the restraints of its line. None without such.
  [[nodiscard]] std::optional<double> sideways_factor(const Loaded& loaded, std::size_t bar) const;
  [[nodiscard]] const Span& line_of(std::size_t bar) const { return spans_.lines[spans_.line_of[bar]]; }
  [[nodiscard]] const TwistSolver& solver() const { return remembering_; }

  /// After the members' checks. `host_forces` has a pointer for each bar, which may be null.
  void add_factors(const FrameLoad& load, std::span<const Load* const> host_forces, const Loaded& loaded, int modes,
                   FrameLoadResult& result) const;

 private:
  [[nodiscard]] std::vector<double> moment_shares(const Loaded& loaded) const;
  [[nodiscard]] Frame as_stated(bool holds_assumed_ends) const;
  [[nodiscard]] Member as_stated(const Span& span) const;
  void add_plane_factors(const Loaded& loaded, int modes, FrameLoadResult& result) const;
  void add_space_factors(const FrameLoad& load, std::span<const Load* const> host_forces, int modes,
                         FrameLoadResult& result) const;
  void add_critical_moments(const Loaded& loaded, FrameLoadResult& result) const;

  const frames::Layout& layout_;
  const frames::Bracing& bracing_;
  std::span<const MemberTask* const> tasks_;
  const Analysis& analysis_;
  Method method_;
  ChosenTwistSolver chosen_;
  RememberingSolver remembering_;
  FrameSpans spans_;
  std::vector<Design> keys_;  ///< What each bar's design says of its twist.
  bool has_code_;
};

}  // namespace pcrit
