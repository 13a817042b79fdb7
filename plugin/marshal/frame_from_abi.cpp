#include "marshal/frame_from_abi.h"

#include <algorithm>

#include "marshal/from_abi.h"
#include "marshal/sized.h"
#include "marshal/spatial_inputs.h"
#include "member_keys.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {
namespace {

constexpr std::uint32_t most_bar_shape_points = 10000;

Directions directions_from(std::uint32_t bits, const char* subject) {
  if (bits >= 64) {
    throw BadInput(subject, "a set of directions may hold only PCRIT_UX to PCRIT_RZ");
  }
  return bits;
}

template <std::size_t count>
std::array<double, count> finite_values(const double (&values)[count], const char* subject) {
  std::array<double, count> copy{};
  std::transform(values, values + count, copy.begin(), [subject](double value) { return finite(value, subject); });
  return copy;
}

FrameNode node_from(const pcrit_node& node) {
  return {or_empty(node.id), finite_values(node.position, "position"), directions_from(node.fixed, "fixed"),
          finite_values(node.springs, "springs")};
}

Bar bar_from(const pcrit_bar& bar) {
  Member member = member_from(bar.member);
  if (member.supports.y || member.supports.z) {
    throw BadInput("supports", "the frame holds its members, so they have no supports of their own");
  }
  expect(!member.slope, "slope", "the frame's nodes give its members their slopes");
  expect(member.masses.empty(), "masses", "a frame has its masses at its nodes");
  for (const MemberKey& key : number_keys) {
    if (member.*key.value != 0) {
      throw BadInput(key.name, concat("a frame's buckling analysis takes no ", key.name));
    }
  }
  return {.id = or_empty(bar.id),
          .from = bar.from,
          .to = bar.to,
          .released_from = directions_from(bar.released_from, "releases/from"),
          .released_to = directions_from(bar.released_to, "releases/to"),
          .axial_only = bar.axial_only != 0,
          .z_axis = finite_values(bar.z_axis, "z_axis"),
          .segments = std::move(member.segments),
          .axes = member.axes,
          .restraints = std::move(member.restraints),
          .tension_only = bar.tension_only != 0};
}

Link link_from(const pcrit_link& link) {
  return {link.from, link.to, directions_from(link.tied, "tied"), link.rigid != 0,
          finite_values(link.springs, "springs")};
}

Action action_from(const pcrit_action& action) {
  if (action.kind == 0 || action.kind > action_types.size()) {
    throw BadInput("kind", "an action's kind must be one of PCRIT_ACTION_...");
  }
  const ActionType& type = type_of(static_cast<ActionKind>(action.kind));
  const Vector6 values = finite_values(action.values, "values");
  if (std::any_of(values.begin() + type.value_count, values.end(), [](double x) { return x != 0; })) {
    throw BadInput("values", concat("this kind of action has ", type.value_count, " values; zero the rest"));
  }
  const bool is_varying = type.kind == ActionKind::varying;
  const bool is_point = type.kind == ActionKind::point;
  expect(is_varying || is_point || action.from == 0, "from", "this kind of action has no place; zero it");
  expect(is_varying || action.to == 0 || (is_point && action.to == action.from), "to",
         "only a varying action ends at a place; zero it");
  return {type.kind,
          action.target,
          action.held != 0,
          values,
          height_from(action.height),
          finite(action.from, "from"),
          is_varying ? finite(action.to, "to") : 0};
}

pcrit_bar_result bar_result_to_abi(const BarResult& bar) {
  pcrit_bar_result result{};
  write_section_forces(bar.forces.from, result.forces[0]);
  write_section_forces(bar.forces.to, result.forces[1]);
  for (const Axis axis : both_axes) {
    if (const std::optional<FrameLength>& length = bar.lengths[axis]) {
      result.length[static_cast<std::size_t>(axis)] = {.basis = static_cast<std::uint32_t>(length->basis),
                                                       .mode = static_cast<std::uint32_t>(length->mode),
                                                       .sways = length->sways ? 1U : 0U,
                                                       .share = length->share,
                                                       .N_cr = length->N_cr,
                                                       .K = length->K,
                                                       .K_system = length->K_system};
    }
  }
  return result;
}

/// Factors without a mode get zeros.
void write_frame_shapes(const FrameBuckling& buckling, const Frame& frame, const pcrit_frame_buckling& target) {
  const std::size_t factors = buckling.alpha_cr.size();
  if (double* next = target.node_shapes; next != nullptr) {
    std::fill_n(next, factors * frame.nodes.size() * 6, 0);
    for (const FrameMode& mode : buckling.shapes) {
      next = write_rows(mode.nodes, next);
    }
  }
  if (double* next = target.bar_shapes; next != nullptr) {
    std::fill_n(next, factors * frame.bars.size() * target.shape_points * 3, 0);
    for (const FrameMode& mode : buckling.shapes) {
      for (const std::vector<Vector3>& bar : mode.bars) {
        next = write_rows(bar, next);
      }
    }
  }
}

Strided<pcrit_bar_result> bar_results_of(const pcrit_frame_buckling& result, const Frame& frame) {
  return {result.bars, result.bars != nullptr ? static_cast<std::uint32_t>(frame.bars.size()) : 0, result.bar_stride,
          "result/bars"};
}

}  // namespace

void write_section_forces(const SectionForces& forces, double (&target)[6]) {
  const Vector6 values{forces.N, forces.shear.z, forces.shear.y, forces.torque, forces.moment.y, forces.moment.z};
  std::copy(values.begin(), values.end(), target);
}

Frame frame_from(const pcrit_frame* frame) {
  const pcrit_frame own = read_sized(frame, "frame");
  if (own.plane > PCRIT_PLANE_YZ) {
    throw BadInput("plane", "the plane must be one of PCRIT_PLANE_NONE, _XZ, _XY and _YZ");
  }
  return {static_cast<FramePlane>(own.plane), read_each(own.nodes, own.node_count, own.node_stride, "nodes", node_from),
          read_each(own.bars, own.bar_count, own.bar_stride, "members", bar_from),
          read_each(own.links, own.link_count, own.link_stride, "links", link_from)};
}

FrameLoad frame_load_from(const pcrit_frame_load* load) {
  const pcrit_frame_load own = read_sized(load, "load");
  return read_each(own.actions, own.action_count, own.action_stride, "load/actions", action_from);
}

FrameRequest request_from(const pcrit_frame_buckling* result, const Frame& frame) {
  const pcrit_frame_buckling own = read_known(result, "result");
  if (own.modes < 1 || own.modes > most_frame_modes) {
    throw BadInput("modes", concat("ask for 1 to ", most_frame_modes, " modes"));
  }
  if (own.shape_points == 1 || own.shape_points > most_bar_shape_points) {
    throw BadInput("result/shape_points", concat("shape_points must be 0, or from 2 to ", most_bar_shape_points));
  }
  counted(own.alpha_cr, own.modes, "result/alpha_cr");
  const Strided<pcrit_bar_result> bars = bar_results_of(own, frame);
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    read_known(bars.at(bar), "result/bars");
  }
  const std::size_t points = own.bar_shapes != nullptr ? own.shape_points : 0;
  return {own.modes, own.bars != nullptr, own.node_shapes != nullptr || points > 0, points};
}

void write_frame_buckling(const FrameBuckling& buckling, const Frame& frame, pcrit_frame_buckling* result) {
  pcrit_frame_buckling own = read_known(result, "result");
  std::copy(buckling.alpha_cr.begin(), buckling.alpha_cr.end(), own.alpha_cr);
  const Strided<pcrit_bar_result> bars = bar_results_of(own, frame);
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    write_sized(bars.at(bar), bar_result_to_abi(buckling.bars[bar]));
  }
  write_frame_shapes(buckling, frame, own);
  own.mode_count = static_cast<std::uint32_t>(buckling.alpha_cr.size());
  own.counted = static_cast<std::uint32_t>(buckling.counted);
  own.counted_below = buckling.counted_below;
  own.alpha_sway = buckling.alpha_sway.value_or(0);
  write_sized(result, own);
}

}  // namespace pcrit
