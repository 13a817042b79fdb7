#pragma once

#include <span>
#include <vector>

#include "frames/modes.h"
#include "frames/runs.h"

namespace pcrit::frames {

/// A compressed run, bending about one axis.
struct Strut {
  const Run* run = nullptr;
  Axis axis = Axis::y;
  double compression = 0;       ///< The largest.
  double mean_compression = 0;  ///< Not negative.
  double rigidity = 0;          ///< The largest EI; zero if it is not known.
};

/// The runs must outlive them. Only the scaled forces count.
std::vector<Strut> struts_of(const Layout& layout, std::span<const Run> runs, const AxialForces& forces);

struct Participation {
  bool takes_part = false, sways = false;
  std::vector<double> shares{};  ///< For each bar of the run, of the work of all compression.
};

struct RootParticipation {
  std::vector<Participation> struts{};
  bool sways = false;
};

/// Which struts take part in one root. Everything is summed over its modes, so their mixing does not matter.
RootParticipation participation_in(std::span<const Mode> root, const Layout& layout, const Mesh& mesh,
                                   std::span<const Strut> struts);

}  // namespace pcrit::frames
