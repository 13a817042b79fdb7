#pragma once

#include <span>
#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// Places this share of the length apart differ only by the rounding of units.
inline constexpr double same_place = 1e-12;

/// A member in one plane under an axial load. It refers to the segments, which must outlive it.
struct Column {
  std::span<const Segment> segments{};
  Axis axis = Axis::y;
  double length = 0;
  Supports supports{};  ///< Braces are distinct, inside and in order; a rigging is turned into guy_k.
  AxialLoad load{};     ///< Forces along the member are in order.
};

bool lies_within(double length, double at);
/// BadInput for a force that lies outside the member.
void check_places(const AxialLoad& load, double length);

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
