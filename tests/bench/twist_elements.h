#pragma once

/// A welded I between forks whose depth varies about a straight axis. Its top face carries q, downwards, and is held
/// sideways at the quarter points.
struct TaperedBeam {
  double E, G, length, base_depth, top_depth, b, tf, tw, q;
};

/// The baseline with twist: its lowest positive factor by cubic elements, banded LDL' and inverse iteration.
double beam_by_cubic_elements(const TaperedBeam& beam, int elements_per_bay);
