#pragma once

#include <optional>
#include <span>
#include <vector>

#include "codes/design.h"
#include "frames/bracing.h"
#include "frames/joined_bars.h"

namespace pcrit {

/// Bars of one section that only split a member from joint to joint. Each may still be checked on its own.
class SplicedBars {
 public:
  SplicedBars(const frames::Layout& layout, const frames::Bracing& bracing);

  /// The Cm on a piece's largest moment that gives the whole member's equivalent moment, and at most 1.
  /// `loads` are those of all the frame's bars.
  [[nodiscard]] double moment_factor(std::size_t bar, Axis axis, const Load& piece, std::span<const Load> loads,
                                     Code rules) const;

 private:
  struct Whole {
    frames::JoinedBars bars;
    PerAxis<bool> goes_on{};  ///< Past an end that nothing holds.
  };

  std::vector<Whole> wholes_;
  std::vector<std::optional<std::size_t>> whole_of_;
};

/// To second order, the bar's bending about this axis goes on past the node.
bool goes_on_unheld(const frames::Layout& layout, const frames::Bracing& bracing, std::size_t bar, std::size_t node,
                    Axis axis);

}  // namespace pcrit
