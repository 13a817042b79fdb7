#pragma once

#include <memory>

#include "nonlinear/loaded_frame.h"

namespace pcrit::nonlinear {

/// A state in stable equilibrium, with its tangent stiffness.
struct Standing {
  FrameState state{};
  std::shared_ptr<const frames::SparseFactor> tangent{};
};

struct PathEnd {
  Standing last{};
  Ending ending = Ending::stands;
  std::optional<std::size_t> buckled{};  ///< The bar that ends it by buckling between its ends.
};

/// Raises the load from nothing, in steps so short that the frame cannot jump to another branch, as far as it stands.
PathEnd follow_path(const LoadedFrame& frame, const Imperfection* imperfection);

/// The equilibrium with an imperfection that lies close to a known one under the same load; none if there is no such.
std::optional<Standing> standing_near(const LoadedFrame& frame, Standing known, const Imperfection* imperfection);

/// The equilibrium of a frame that was built for the first order.
FrameState linear_state(const LoadedFrame& frame);

}  // namespace pcrit::nonlinear
