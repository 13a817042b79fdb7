#pragma once

#include <pcrit/abi.h>

#include <array>
#include <boost/core/noncopyable.hpp>
#include <forward_list>
#include <span>
#include <vector>

#include "codes/surroundings.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// Without its lattice.
pcrit_section section_to_abi(const Section& section);

/// A member as providers see it. It points into itself, so it stays where it is built, and to its segments.
class AbiMember : boost::noncopyable {
 public:
  explicit AbiMember(const Member& member) : AbiMember(member, member.bow) {}
  AbiMember(const Member& member, double bow);
  /// A frame's bar, which has no supports.
  AbiMember(std::span<const Segment> segments, Axes axes, std::span<const SpatialRestraint> restraints);

  [[nodiscard]] const pcrit_member* get() const { return &member_; }

 private:
  const pcrit_section* keep(const Section& section);
  void set_supports(std::size_t axis, const Supports& supports);

  pcrit_member member_{};
  std::vector<pcrit_segment> segments_;
  std::vector<pcrit_material> materials_;
  std::forward_list<pcrit_section> sections_;
  std::forward_list<pcrit_lattice> lattices_;
  std::array<pcrit_supports, 2> supports_{};
  std::array<pcrit_rigging, 2> riggings_{};
  std::array<std::vector<pcrit_brace>, 2> braces_;
  std::vector<pcrit_spatial_restraint> restraints_;
};

/// A load as providers see it. It points into itself, so it stays where it is built.
class AbiLoad : boost::noncopyable {
 public:
  explicit AbiLoad(const Load& load);

  [[nodiscard]] const pcrit_load* get() const { return &load_; }

 private:
  pcrit_load load_{};
  std::vector<pcrit_point> points_;
  std::vector<pcrit_span_load> spans_;
};

pcrit_case make_case(const AbiMember& member, const AbiLoad& load, Axis axis);

/// What a frame tells a check. It points into itself, and to the span.
class AbiSurroundings : boost::noncopyable {
 public:
  /// Null for a member on its own, which `get` then is too.
  explicit AbiSurroundings(const Surroundings* frame);
  [[nodiscard]] const pcrit_surroundings* get() const { return frame_.size > 0 ? &frame_ : nullptr; }

 private:
  pcrit_surroundings frame_{};
  std::unique_ptr<const AbiMember> span_;
  std::unique_ptr<const AbiLoad> span_load_;
};

}  // namespace pcrit
