#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "frames/elimination.h"
#include "frames/matrix.h"
#include "model/frame.h"

namespace pcrit::frames {

// A freedom is one direction of one node: 6 * node + direction.
constexpr bool is_rotation(std::size_t freedom) { return freedom % 6 >= 3; }

/// One tied direction of a link: a combination of freedoms that stays zero.
struct Constraint {
  std::size_t link, direction;
  Combination terms;
  std::size_t follower;  ///< The freedom that it eliminates.
};

/// The independent movements that supports and links leave, and every freedom in terms of them.
class Unknowns {
 public:
  /// Links may form chains and loops, and may end on supports.
  explicit Unknowns(const Frame& frame);

  [[nodiscard]] std::size_t size() const { return freedom_of_.size(); }
  [[nodiscard]] std::size_t freedom_count() const { return combinations_.size(); }
  [[nodiscard]] std::size_t freedom_of(std::size_t unknown) const { return freedom_of_[unknown]; }
  [[nodiscard]] const Combination& of(std::size_t freedom) const { return combinations_[freedom]; }

  /// Without those that earlier ones imply.
  [[nodiscard]] const std::vector<Constraint>& constraints() const { return constraints_; }
  /// Links with a direction that others imply, so that equilibrium does not tell their forces.
  [[nodiscard]] const std::vector<std::size_t>& redundant_links() const { return redundant_links_; }

  /// The same with these unknowns held at zero.
  [[nodiscard]] Unknowns without(std::span<const std::size_t> held) const;

  /// The movement of every freedom.
  [[nodiscard]] Vector spread(std::span<const double> x) const;
  /// Adds what forces on the freedoms do to the unknowns.
  void collect(std::span<const double> forces, std::span<double> target) const;

 private:
  std::vector<Combination> combinations_;
  std::vector<std::size_t> freedom_of_;
  std::vector<Constraint> constraints_;
  std::vector<std::size_t> redundant_links_;
};

}  // namespace pcrit::frames
