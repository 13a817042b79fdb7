#pragma once

#include <string>

#include "frames/pencil.h"

namespace pcrit::frames {

/// An unloaded frame that stands, with its stiffness factorised. It refers to the frame, and to itself.
struct Structure {
  /// BadInput for a frame that is unsound, a mechanism, or beyond double precision.
  explicit Structure(const Frame& frame);

  Layout layout;
  Mesh mesh;
  Unknowns all_unknowns;
  Indices idle;       ///< Of all the unknowns.
  Unknowns unknowns;  ///< Without the idle ones.
  Pencil pencil;
  SparseFactor stiffness;
  std::string outside_range;  ///< Where rounding costs the factors their usual accuracy.
};

}  // namespace pcrit::frames
