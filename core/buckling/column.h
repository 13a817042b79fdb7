#pragma once

#include <span>
#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// A member in one plane under an axial load. It refers to the segments, which must outlive it.
struct Column {
  std::span<const Segment> segments{};
  Axis axis = Axis::y;
  double length = 0;
  Supports supports{};  ///< A rigging is already turned into guy_k.
  AxialLoad load{};
};

/// BadInput for a mechanism, a compressed guy, a place outside the member, or an axis without supports.
Column make_column(const Member& member, Axis axis, const AxialLoad& load);

struct EffectiveLength {
  double N_cr, K, L_cr;
};

/// What a critical factor means for the column, with its largest compression and its largest EI.
EffectiveLength effective_length(const Column& column, double alpha_cr);

/// The factor that a given K stands for. The column must be compressed.
double factor_from_K(const Column& column, double K);

}  // namespace pcrit
