#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "frames/roots.h"
#include "model/spatial_buckling.h"
#include "twist/assembly.h"
#include "twist/beam.h"
#include "twist/modes.h"
#include "twist/nodes.h"

namespace pcrit::twist {

/// A part of a frame that is no beam, on freedoms of the frame's own.
struct Part {
  Indices columns;
  Matrices matrices;
};

struct Problem {
  std::span<const Beam> beams;
  Freedoms freedoms{};  ///< Those that are there before the beams'.
  /// Ties each beam's two end nodes to them, and returns the other parts.
  std::function<std::vector<Part>(std::span<const std::array<Node, 2>> ends, Freedoms& freedoms)> join{};
  double first_bubbles = 9;
  double tolerance = 1e-8;    ///< On each element's share of the error in a factor.
  double largest_strain = 0;  ///< Of those other parts.
};

/// The lowest modes of beams, each refined until they have converged.
class Solution {
 public:
  /// NotApplicable for a mechanism. The beams must outlive it.
  Solution(const Problem& problem, const SpatialRequest& request);

  /// The factors with their count, but without their kinds and shapes.
  [[nodiscard]] SpatialBuckling factors() const;
  /// The first so many have a shape. Any others are the limit of short waves.
  [[nodiscard]] std::size_t smooth_modes() const { return std::min(roots_.found.size(), wanted_); }

  [[nodiscard]] std::size_t beam_at_limit() const { return beam_at_limit_; }

  [[nodiscard]] ModeWork work_on_beams(std::size_t mode) const;
  [[nodiscard]] double work_on_beam(std::size_t mode, std::size_t beam) const;
  [[nodiscard]] double work_on_part(std::size_t mode, std::size_t part) const;

  struct Movement {
    PerAxis<double> shift{};  ///< Of the shear centre, by the axis of its bending.
    double twist = 0, radius = 0;
  };
  [[nodiscard]] Movement movement(std::size_t mode, std::size_t beam, double x) const;
  [[nodiscard]] double value(std::size_t mode, std::size_t freedom) const;

 private:
  void assemble(const Problem& problem);
  /// Sums the errors that are left. None if no element needs more.
  std::optional<std::vector<BeamMesh>> finer_meshes(double highest, double tolerance, bool has_settled);
  [[nodiscard]] std::vector<double> errors(std::size_t beam) const;

  std::span<const Beam> beams_;
  std::size_t wanted_;
  std::vector<BeamMesh> meshes_;
  std::unique_ptr<Assembly> assembly_;
  Indices first_block_;  ///< Of each beam, and last of the other parts.
  frames::Roots roots_;
  double short_waves_ = rigid;  ///< Their limit, where it ends the factors.
  std::size_t beam_at_limit_ = 0;
  bool stands_ = true;
  double error_ = 0;
};

}  // namespace pcrit::twist
