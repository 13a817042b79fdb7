#include "marshal/motion_from_abi.h"

#include <algorithm>

#include "marshal/frame_from_abi.h"
#include "marshal/second_order_from_abi.h"
#include "marshal/sized.h"

namespace pcrit {
namespace {

constexpr std::uint32_t most_history_points = 100'000;

Strided<pcrit_motion> motions_of(const pcrit_frame_motion& result) {
  return {result.motions, result.motion_count, result.motion_stride, "result/motions"};
}

void require_finite_motion(const FrameMotion& motion) {
  for (const auto& bar : motion.bars) {
    for (const BarInstant& instant : bar) {
      require_finite_results(std::array{instant.time, instant.share, instant.value});
      require_finite_points(instant.points);
    }
  }
  std::ranges::for_each(motion.still, require_finite_points);
  for (const std::vector<Bounds>* all : {&motion.displacements, &motion.reactions}) {
    for (const Bounds& bounds : *all) {
      require_finite_results(bounds.least);
      require_finite_results(bounds.greatest);
    }
  }
}

void write_bounds(std::span<const Bounds> all, double* target) {
  for (const Bounds& bounds : target != nullptr ? all : std::span<const Bounds>()) {
    target = std::ranges::copy(bounds.greatest, std::ranges::copy(bounds.least, target).out).out;
  }
}

void write_motion(const FrameMotion& motion, pcrit_motion* target) {
  pcrit_motion own = read_known(target, "result/motions");
  pcrit_bar_instant* instants = own.instants;
  pcrit_bar_point* points = own.points;
  for (const auto& bar : motion.bars) {
    for (const BarInstant& instant : bar) {
      points = write_points(instant.points, points);
      if (instants != nullptr) {
        *instants++ = {instant.time, instant.share, instant.value};
      }
    }
  }
  points = own.still;
  for (const std::vector<BarPoint>& bar : motion.still) {
    points = write_points(bar, points);
  }
  write_bounds(motion.displacements, own.displacements);
  write_bounds(motion.reactions, own.reactions);
  own.trace_count = own.trace != nullptr ? static_cast<std::uint32_t>(motion.trace.size()) : 0;
  for (std::size_t k = 0; k < own.trace_count; ++k) {
    own.trace[k] = {motion.trace[k].at, motion.trace[k].value};
  }
  own.ending = static_cast<std::uint32_t>(motion.ending);
  own.has_moved = motion.bars.empty() ? 0 : 1;
  own.has_still = motion.still.empty() || own.still == nullptr ? 0 : 1;
  own.until = motion.until;
  write_sized(target, own);
}

}  // namespace

MotionRequest short_load_from(const pcrit_short_load* source, Frame& frame) {
  const pcrit_short_load given = read_sized(source, "short_load");
  expect(given.history_count >= 2 && given.history_count <= most_history_points, "load/history",
         "a history takes from 2 to 100,000 points");
  MotionRequest request{{.duration = finite(given.duration, "load/duration")}, finite(given.damping, "damping")};
  for (const pcrit_point& point : counted(given.history, given.history_count, "load/history")) {
    request.timing.history.push_back({finite(point.at, "load/history"), finite(point.value, "load/history")});
  }
  for (std::size_t node = 0; given.masses != nullptr && node < frame.nodes.size(); ++node) {
    frame.nodes[node].mass = finite(given.masses[node], "masses");
  }
  return request;
}

OwnMotionCase::OwnMotionCase(const pcrit_motion_case* input, const pcrit_frame_motion* result) {
  const pcrit_motion_case given = read_sized(input, "case");
  const pcrit_frame_motion room = read_known(result, "result");
  expect(room.motion_count == std::max(given.imperfection_count, 1U), "result/motion_count",
         "give one motion for each imperfection, or one without any");
  frame = frame_from(given.frame);
  load = frame_load_from(given.load);
  imperfections = imperfections_from(given.imperfections, given.imperfection_count, given.imperfection_stride, frame);
  if (given.groups != nullptr) {
    groups.assign(given.groups, given.groups + frame.bars.size());
  }
  request = short_load_from(given.short_load, frame);
  request.imperfections = imperfections;
  request.stiffness = given.stiffness != 0 ? given.stiffness : 1;
  request.bending_stiffness = {given.bending_stiffness, given.bending_stiffness != nullptr ? 2 * frame.bars.size() : 0};
  request.groups = groups;
  request.points = room.bar_points;
  request.periods = counted(room.periods, room.period_capacity, "result/periods").size();
  const Strided motions = motions_of(room);
  for (std::size_t index = 0; index < motions.size(); ++index) {
    const pcrit_motion own = read_known(motions.at(index), "result/motions");
    request.wants_still = request.wants_still || own.still != nullptr;
    request.trace_points = own.trace != nullptr ? room.trace_capacity : request.trace_points;
  }
}

void write_motions(const FrameMotions& motions, pcrit_frame_motion* result) {
  std::ranges::for_each(motions.each, require_finite_motion);
  require_finite_results(motions.periods);
  require_finite_results(std::array{motions.load_period});
  pcrit_frame_motion room = read_known(result, "result");
  const Strided targets = motions_of(room);
  for (std::size_t index = 0; index < motions.each.size(); ++index) {
    write_motion(motions.each[index], targets.at(index));
  }
  std::ranges::copy(motions.periods, room.periods);
  room.period_count = static_cast<std::uint32_t>(motions.periods.size());
  room.load_period = motions.load_period;
  write_sized(result, room);
}

}  // namespace pcrit
