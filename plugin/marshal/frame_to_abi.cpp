#include "marshal/frame_to_abi.h"

#include <algorithm>
#include <cmath>

#include "marshal/sized.h"
#include "marshal/spatial_inputs.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"

namespace pcrit {
namespace {

std::uint32_t abi_index(std::size_t index) { return static_cast<std::uint32_t>(index); }
std::uint32_t abi_directions(Directions directions) { return static_cast<std::uint32_t>(directions.to_ulong()); }

void expect_of_frame_provider(bool holds, const char* what) {
  if (!holds) {
    throw BadInput("providers", concat("the frame_buckling provider gave ", what));
  }
}

SectionForces finite_forces_from(const double (&values)[6]) {
  expect_of_frame_provider(std::all_of(values, values + 6, [](double value) { return std::isfinite(value); }),
                           "a force that is not a finite number");
  return section_forces_from(values);
}

std::optional<FrameLength> frame_length_from(const pcrit_bar_length& length, double bar_length) {
  if (length.basis == PCRIT_LENGTH_NONE) {
    return std::nullopt;
  }
  expect_of_frame_provider(length.basis <= PCRIT_LENGTH_PINNED && is_positive(length.K) && is_positive(length.N_cr) &&
                               is_positive(length.K_system) && std::isfinite(length.share),
                           "an effective length that is not a positive, finite number");
  return FrameLength{.basis = static_cast<LengthBasis>(length.basis),
                     .K = length.K,
                     .K_system = length.K_system,
                     .N_cr = length.N_cr,
                     .L_cr = length.K * bar_length,
                     .mode = static_cast<int>(length.mode),
                     .share = length.share,
                     .sways = length.sways != 0};
}

}  // namespace

AbiFrame::AbiFrame(const Frame& frame) {
  for (const FrameNode& node : frame.nodes) {
    pcrit_node& own = nodes_.emplace_back(sized<pcrit_node>());
    own.fixed = abi_directions(node.fixed);
    own.id = node.id.c_str();
    std::copy(node.position.begin(), node.position.end(), own.position);
    std::copy(node.springs.begin(), node.springs.end(), own.springs);
  }
  for (const Bar& bar : frame.bars) {
    bars_.push_back(
        {.size = sizeof(pcrit_bar),
         .from = abi_index(bar.from),
         .to = abi_index(bar.to),
         .released_from = abi_directions(bar.released_from),
         .released_to = abi_directions(bar.released_to),
         .axial_only = bar.axial_only ? 1U : 0U,
         .id = bar.id.c_str(),
         .member = members_.emplace_back(std::span<const Segment>(bar.segments), bar.axes, bar.restraints).get(),
         .z_axis = {bar.z_axis[0], bar.z_axis[1], bar.z_axis[2]},
         .tension_only = bar.tension_only ? 1U : 0U});
  }
  for (const Link& link : frame.links) {
    pcrit_link& own = links_.emplace_back(sized<pcrit_link>());
    own.from = abi_index(link.from);
    own.to = abi_index(link.to);
    own.tied = abi_directions(link.tied);
    own.rigid = link.is_rigid ? 1U : 0U;
    std::copy(link.springs.begin(), link.springs.end(), own.springs);
  }
  frame_ = {.size = sizeof(pcrit_frame),
            .plane = static_cast<std::uint32_t>(frame.plane),
            .node_count = abi_index(nodes_.size()),
            .node_stride = sizeof(pcrit_node),
            .bar_count = abi_index(bars_.size()),
            .bar_stride = sizeof(pcrit_bar),
            .link_count = abi_index(links_.size()),
            .link_stride = sizeof(pcrit_link),
            .nodes = nodes_.data(),
            .bars = bars_.data(),
            .links = links_.data()};
}

AbiFrameLoad::AbiFrameLoad(const FrameLoad& load) {
  for (const Action& action : load) {
    pcrit_action& own = actions_.emplace_back(sized<pcrit_action>());
    own.kind = static_cast<std::uint32_t>(action.kind);
    own.target = abi_index(action.target);
    own.held = action.held ? 1U : 0U;
    own.height = height_to_abi(action.height);
    own.from = action.kind == ActionKind::varying || action.kind == ActionKind::point ? action.from : 0;
    own.to = action.kind == ActionKind::varying ? action.to : 0;
    std::copy(action.values.begin(), action.values.end(), own.values);
  }
  load_ = {sizeof(pcrit_frame_load), abi_index(actions_.size()), sizeof(pcrit_action), actions_.data()};
}

AbiFrameBuckling::AbiFrameBuckling(const Frame& frame, const FrameRequest& request)
    : frame_(frame),
      request_(request),
      result_(sized<pcrit_frame_buckling>()),
      factors_(request.modes),
      node_shapes_(request.shapes ? request.modes * frame.nodes.size() * 6 : 0),
      bar_shapes_(request.shapes ? request.modes * frame.bars.size() * request.shape_points * 3 : 0),
      bars_(request.bars ? frame.bars.size() : 0, sized<pcrit_bar_result>()) {
  result_.modes = abi_index(request.modes);
  result_.bar_stride = sizeof(pcrit_bar_result);
  result_.shape_points = abi_index(request.shape_points);
  result_.alpha_cr = factors_.data();
  result_.bars = bars_.empty() ? nullptr : bars_.data();
  result_.node_shapes = node_shapes_.empty() ? nullptr : node_shapes_.data();
  result_.bar_shapes = bar_shapes_.empty() ? nullptr : bar_shapes_.data();
}

FrameMode AbiFrameBuckling::shape(std::size_t mode) const {
  const std::size_t points = request_.shape_points;
  FrameMode shape{read_rows<Vector6>(node_shapes_.data() + 6 * mode * frame_.nodes.size(), frame_.nodes.size())};
  for (std::size_t bar = 0; bar < frame_.bars.size(); ++bar) {
    shape.bars.push_back(
        read_rows<Vector3>(bar_shapes_.data() + 3 * (mode * frame_.bars.size() + bar) * points, points));
  }
  return shape;
}

FrameBuckling AbiFrameBuckling::read() const {
  expect_of_frame_provider(result_.mode_count <= factors_.size(), "more factors than were asked for");
  FrameBuckling buckling{.alpha_cr = {factors_.begin(), factors_.begin() + result_.mode_count},
                         .counted = result_.counted,
                         .counted_below = result_.counted_below};
  const std::vector<double>& factors = buckling.alpha_cr;
  expect_of_frame_provider(std::all_of(factors.begin(), factors.end(), is_positive_or_zero) &&
                               std::is_sorted(factors.begin(), factors.end()) &&
                               is_positive_or_zero(result_.alpha_sway) && std::isfinite(result_.counted_below),
                           "factors that are not positive, finite and rising");
  if (result_.alpha_sway > 0) {
    buckling.alpha_sway = result_.alpha_sway;
  }
  for (std::size_t bar = 0; bar < bars_.size(); ++bar) {
    const pcrit_bar_result& own = bars_[bar];
    const double length = length_of(frame_.bars[bar].segments);
    buckling.bars.push_back({{finite_forces_from(own.forces[0]), finite_forces_from(own.forces[1])},
                             {frame_length_from(own.length[0], length), frame_length_from(own.length[1], length)}});
  }
  for (std::size_t mode = 0; request_.shapes && mode < factors.size(); ++mode) {
    buckling.shapes.push_back(shape(mode));
  }
  return buckling;
}

}  // namespace pcrit
