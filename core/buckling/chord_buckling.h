#pragma once

#include <functional>
#include <optional>

#include "model/calculation.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// The size of the member's bending moment at a place. Left empty, there is none.
using MomentSize = std::function<double(Axis, double x, Side)>;

/// The diagram's moment plus that of the eccentric force, both to first order. The load must outlive it.
MomentSize first_order_moment(const Load& load);

/// A chord's buckling length over the distance between its nodes. It is 1 but under X lacing, which
/// opens and closes like scissors unless stiff struts hold the nodes.
double chord_length_factor(const Segment& segment);

/// A place on a built-up member, with the member's forces there.
struct ChordPlace {
  const Segment* segment = nullptr;
  double x = 0, share = 0, K_chord = 1, N = 0;
  PerAxis<double> moment{};
};

/// Where a chord comes nearest to buckling between its nodes; none if no chord is compressed.
std::optional<ChordPlace> weakest_chord(std::span<const Segment> segments, const Load& load, const MomentSize& moment);

/// The check `chord_buckling`: the chord's force against its Euler load.
void check_chord(const ChordPlace& place, Calculation& calculation);

/// The factor on the load, with its first-order moments, at which a chord buckles; zero if none does.
double chord_factor(std::span<const Segment> segments, const Load& load);

}  // namespace pcrit
