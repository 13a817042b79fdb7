#include "assessment/yielding.h"

#include <algorithm>
#include <cmath>

#include "assessment/frame_imperfections.h"
#include "sections/along.h"
#include "sections/grades.h"

namespace pcrit {
namespace {

/// AISC 360-22 (C2-2). A bar beyond its squash load fails anyway.
double tau_b(double compression, double squash) {
  const double share = compression / squash;
  return share <= 0.5 ? 1 : std::max(4 * share * (1 - share), 0.05);
}

}  // namespace

// Where the joints hardly move, a lost stiffness would only shift moments from one member to another.
Yielding::Yielding(const Frame& frame, Code rules, double joint_factor)
    : frame_(frame),
      rules_(rules),
      weight_(std::clamp((25 - joint_factor) / (25 - first_order_limit), 0.0, 1.0)),
      shares_(2 * frame.bars.size(), 1),
      strengths_(frame.bars.size()) {}

Yielding::Strength Yielding::strength_at(const Bar& bar, double share) {
  const SegmentPlace place = locate(bar.segments, share * length_of(bar.segments));
  const Section section = section_at(*place.segment, place.share);
  const Properties& own = section.properties;
  Strength strength;
  if (const double fy = yield_strength(place.segment->material, section).value_or(0); fy > 0) {
    strength.squash = fy * own.A;
    // The welds are at yield in tension from the start, and the rest of a flange yields all at once, at 0.75 fy.
    const bool is_welded = section.made == Made::welded;
    strength.first_share = is_welded ? 0.9 : 1;
    for (const Axis axis : both_axes) {
      if (own.W[axis] > 0 && own.Wpl[axis] > own.W[axis]) {
        strength.plastic[axis] = fy * own.Wpl[axis];
        strength.elastic_share[axis] = (is_welded ? 0.75 : 1) * std::max(own.W[axis] / own.Wpl[axis], 0.6);
      }
    }
  }
  return strength;
}

bool Yielding::lower(std::size_t bar, PerAxis<double> shares) {
  double& y = shares_[2 * bar];
  double& z = shares_[2 * bar + 1];
  const bool is_softer = std::max(y - shares.y, z - shares.z) > 0.02;
  y = std::min(y, shares.y);
  z = std::min(z, shares.z);
  return is_softer;
}

bool Yielding::include(std::span<const double> compressions) {
  bool is_softer = false;
  for (std::size_t bar = 0; bar < compressions.size() && rules_ != Code::en1993; ++bar) {
    const double tau =
        frame_.bars[bar].axial_only ? 1 : tau_b(compressions[bar], squash_load(frame_.bars[bar].segments));
    is_softer = lower(bar, {tau, tau}) || is_softer;
  }
  return is_softer;
}

// EN 1993-1-1 holds elastic forces against plastic resistances, and so overrates a frame that needs the stiffness of a
// member which is about to hinge. Under a moment that rises straight to M_pl, the secant stiffness is close to
// W_el / W_pl of the elastic one. With residual stresses the loss starts at about half of the resistance.
bool Yielding::include(const FrameResponse& response) {
  if (rules_ != Code::en1993) {
    std::vector<double> compressions;
    for (const std::vector<BarPoint>& points : response.bars) {
      compressions.push_back(std::ranges::max(points, {}, [](const BarPoint& own) { return own.forces.N; }).forces.N);
    }
    return include(compressions);
  }
  bool is_softer = false;
  for (std::size_t index = 0; index < frame_.bars.size() && weight_ > 0; ++index) {
    const Bar& bar = frame_.bars[index];
    const std::vector<BarPoint>& points = response.bars[index];
    std::vector<Strength>& strengths = strengths_[index];
    while (!bar.axial_only && strengths.size() < (is_prismatic(bar.segments) ? 1 : points.size())) {
      strengths.push_back(
          strength_at(bar, static_cast<double>(strengths.size()) / static_cast<double>(points.size() - 1)));
    }
    PerAxis<double> shares{1, 1};
    for (std::size_t k = 0; k < points.size() && !bar.axial_only; ++k) {
      const Strength& strength = strengths[std::min(k, strengths.size() - 1)];
      const SectionForces& forces = points[k].forces;
      const double use = std::abs(forces.N) / strength.squash + std::abs(forces.moment.y) / strength.plastic.y +
                         std::abs(forces.moment.z) / strength.plastic.z;
      for (const Axis axis : both_axes) {
        const double left =
            std::lerp(strength.first_share, strength.elastic_share[axis], std::clamp(2 * use - 1, 0.0, 1.0));
        shares[axis] = std::min(shares[axis], std::lerp(1.0, left, weight_));
      }
    }
    is_softer = lower(index, shares) || is_softer;
  }
  return is_softer;
}

}  // namespace pcrit
