#pragma once

#include <optional>
#include <span>
#include <vector>

#include "frames/span_loading.h"
#include "model/frame_buckling.h"

namespace pcrit::frames {

/// A frame for a method that knows no `restraints`. In space, each lateral one cuts its bar, and ties that node to the
/// ground. The given nodes and bars keep their numbers, which the first piece of a cut bar takes.
class TiedFrame {
 public:
  /// The frame must outlive it. BadInput if it has restraints and is unsound.
  explicit TiedFrame(const Frame& given);

  struct Cut {
    std::size_t bar = 0;
    std::vector<std::size_t> pieces{};
    std::vector<double> places{};        ///< Of their ends, as shares of the length.
    std::vector<std::size_t> anchors{};  ///< The nodes on the ground.
  };

  [[nodiscard]] const Frame& given() const { return given_; }
  [[nodiscard]] const Frame& frame() const { return tied_ ? *tied_ : given_; }
  [[nodiscard]] std::span<const Cut> cuts() const { return cuts_; }
  /// The given bar that each of its own belongs to; none for a tie.
  [[nodiscard]] std::vector<std::optional<std::size_t>> owners() const;

  [[nodiscard]] FrameLoad on_pieces(const FrameLoad& load) const;

  // Its results as those of the given frame. `load` is that on the pieces.
  [[nodiscard]] FrameBuckling whole(FrameBuckling found, const FrameLoad& load) const;
  [[nodiscard]] std::vector<BarResult> whole(std::vector<BarResult> found, const FrameLoad& load) const;
  [[nodiscard]] FrameMode whole(FrameMode shape) const;

 private:
  const Frame& given_;
  std::optional<Frame> tied_;
  std::vector<Cut> cuts_;
};

/// For a whole whose largest compression is given, at the factor of one of its pieces, with that piece's compression.
FrameLength length_over(std::span<const Segment> segments, Axis axis, double compression, FrameLength weakest,
                        double of_weakest);

}  // namespace pcrit::frames
