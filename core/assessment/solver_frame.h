#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "frames/structure.h"
#include "frames/ties.h"
#include "nonlinear/chords.h"

namespace pcrit {

/// A frame as its analyses get it, in its principal axes and tied, for any number of loads.
class SolverFrame {
 public:
  /// The frame must outlive it.
  explicit SolverFrame(const Frame& principal) : tied(principal) {}

  /// These need a frame that has proved sound, and are built when they are first asked for.
  struct Parts {
    explicit Parts(const frames::TiedFrame& tied);

    frames::Layout given;
    frames::Structure structure;
    nonlinear::Chords chords;
    std::vector<std::optional<std::size_t>> owners;
    std::vector<Vector3> sway_directions;
  };
  [[nodiscard]] const Parts& parts() const;

  const frames::TiedFrame tied;

 private:
  mutable std::unique_ptr<const Parts> parts_;
};

}  // namespace pcrit
