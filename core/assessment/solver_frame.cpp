#include "assessment/solver_frame.h"

namespace pcrit {

SolverFrame::Parts::Parts(const frames::TiedFrame& tied)
    : given{tied.given(), frames::axes_of(tied.given())},
      structure(tied.frame()),
      chords(structure.layout),
      owners(tied.owners()),
      sway_directions(frames::sway_directions(given)) {}

const SolverFrame::Parts& SolverFrame::parts() const {
  if (!parts_) {
    parts_ = std::make_unique<const Parts>(tied);
  }
  return *parts_;
}

}  // namespace pcrit
