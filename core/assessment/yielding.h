#pragma once

#include <span>
#include <vector>

#include "codes/design.h"
#include "model/frame_response.h"

namespace pcrit {

/// What yielding leaves of the bars' bending stiffness in an elastic second-order analysis. It only falls, as it is
/// shown the forces that the analysis finds.
class Yielding {
 public:
  /// `joint_factor` is that of the lowest mode which moves joints. The frame must outlive it.
  Yielding(const Frame& frame, Code rules, double joint_factor);

  /// Each returns whether a bar has become much softer.
  bool include(std::span<const double> compressions);
  bool include(const FrameResponse& response);

  /// As in ResponseRequest.
  [[nodiscard]] std::span<const double> shares() const { return shares_; }

 private:
  /// A bar's strength at one of its points. The moments are infinite where they are not known.
  struct Strength {
    double squash = rigid;
    PerAxis<double> plastic{rigid, rigid};
    PerAxis<double> elastic_share{1, 1};
  };

  [[nodiscard]] static Strength strength_at(const Bar& bar, double share);
  bool lower(std::size_t bar, PerAxis<double> shares);

  const Frame& frame_;
  Code rules_;
  double weight_;
  std::vector<double> shares_;
  std::vector<std::vector<Strength>> strengths_;  ///< One for a prismatic bar, else one for each point.
};

}  // namespace pcrit
