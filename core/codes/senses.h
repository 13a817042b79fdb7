#pragma once

#include <vector>

#include "codes/loaded_member.h"
#include "sections/properties.h"

namespace pcrit {

// A section that is not symmetric about an axis resists the two senses of a moment differently. The rules always get
// signed moments: `check_member` puts them through every sense that the input leaves open, and keeps the worst.

/// The largest moment that compresses this side, with N e. Zero if the side is nowhere compressed.
double largest_moment(const Bending& bending, Fibre compressed);

/// Adds a moment that is the same all along, and that the code's rules bring rather than the load.
void add_moment(Bending& bending, double moment);

/// The bending in each sense that it may have and that makes a difference, from that as given on.
class Senses {
 public:
  explicit Senses(const LoadedMember& loaded);
  Senses(const Senses&) = delete;
  Senses& operator=(const Senses&) = delete;
  ~Senses() = default;

  [[nodiscard]] std::span<const PerAxis<Bending>> all() const { return all_; }

 private:
  PerAxis<std::vector<Point>> reversed_;
  std::vector<PerAxis<Bending>> all_;
};

inline constexpr const char* sense_cure = ": state the sense of the moments (for a force table, `--positive-moment`)";

/// There is more than one.
bool has_open_sense(const LoadedMember& loaded);

}  // namespace pcrit
