#pragma once

#include <vector>

#include "frames/structure.h"
#include "model/frame_response.h"

namespace pcrit {

/// A frame's displacements and forces under a load, to first order or geometrically nonlinear. A host's `axial` forces
/// are a prestress that is in equilibrium in the drawn shape. BadInput as for `buckle_frame`, and for a request that
/// does not fit the frame. NotApplicable for a space frame with lateral `restraints`.
std::vector<FrameResponse> respond(const Frame& frame, const FrameLoad& load, const ResponseRequest& request);

namespace nonlinear {

/// Throws as `respond` does.
void check_analysis(const frames::Layout& layout, const FrameLoad& load, const ResponseRequest& request);

struct Equilibrium {
  Ending ending = Ending::stands;
  frames::Vector x{};  ///< The structure's unknowns.
};
/// To second order, one for each imperfection.
std::vector<Equilibrium> equilibria(const frames::Structure& structure, const FrameLoad& load,
                                    const ResponseRequest& request);

}  // namespace nonlinear
}  // namespace pcrit
