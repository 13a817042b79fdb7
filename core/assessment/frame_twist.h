#pragma once

#include <optional>
#include <span>
#include <vector>

#include "assessment/frame_spans.h"
#include "assessment/methods.h"
#include "codes/design.h"
#include "twist/variants.h"

namespace pcrit {

/// What a frame's members need to know of its twist, under any number of loads.
class FrameTwist {
 public:
  /// What the arguments refer to must outlive it.
  FrameTwist(const StatedFrame& stated, const Analysis& of_run, std::string_view provider);

  /// One load's part of it.
  struct Loaded {
    std::vector<Load> bars{};            ///< In their principal axes, with the heights of what stands on them.
    std::vector<MomentShares> shares{};  ///< For each span.
  };
  void add_heights(const FrameLoad& load, std::span<Load> bars) const;
  [[nodiscard]] std::vector<MomentShares> shares_under(std::span<const Load> bars) const;

  /// Tells the bar, or the bars in line that are checked as one from it on, what twists together with them.
  void describe(const Loaded& loaded, std::size_t bar, std::size_t bar_count, Surroundings& around) const;
  /// Out of a plane frame, for a bar without supports of its own: by the restraints of its line. None without such.
  [[nodiscard]] std::optional<double> sideways_factor(const Loaded& loaded, std::size_t bar) const;
  /// The node whose hold out of a plane frame this bar still needs to know.
  [[nodiscard]] std::optional<std::size_t> open_node(std::size_t bar) const;

  /// With the twist held as the bars' designs say. The user vouches for that of a bar whose critical values are stated.
  [[nodiscard]] Member as_stated(const Span& span) const;
  [[nodiscard]] Frame as_stated(bool holds_assumed_ends) const;

  const StatedFrame frame;
  const Analysis& analysis;
  const Method method;
  const ChosenTwistSolver solver;
  const RememberingSolver remembering{solver};
  const FrameSpans spans{frame};
  const std::vector<Design> keys;  ///< What each bar's design says of its twist.
  const bool has_code;

 private:
  [[nodiscard]] std::vector<SpatialRestraint> stated_holds(const Span& span, const frames::Placed& placed) const;
  /// Also says whether the frame lowered any.
  [[nodiscard]] std::pair<std::vector<double>, bool> moment_shares(std::span<const Load> loads) const;
};

}  // namespace pcrit
