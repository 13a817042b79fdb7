#include "marshal/motion_to_abi.h"

#include <algorithm>
#include <utility>

#include "marshal/sized.h"

namespace pcrit {
namespace {

static_assert(extreme_count == PCRIT_INSTANTS_PER_BAR &&
              static_cast<unsigned>(Extreme::torque) == PCRIT_EXTREME_TORQUE);

template <class Value>
Value* null_if_empty(std::vector<Value>& values) {
  return values.empty() ? nullptr : values.data();
}

std::vector<Bounds> bounds_from(std::span<const double> values) {
  require_numbers(values);
  std::vector<Bounds> all(values.size() / 12);
  for (std::size_t node = 0; node < all.size(); ++node) {
    std::ranges::copy(values.subspan(12 * node, 6), all[node].least.begin());
    std::ranges::copy(values.subspan(12 * node + 6, 6), all[node].greatest.begin());
  }
  return all;
}

}  // namespace

AbiMotionCase::AbiMotionCase(const Frame& frame, const FrameLoad& load, const MotionRequest& request)
    : at_rest_(frame, load, {true, request.imperfections, request.stiffness, request.bending_stiffness}) {
  for (const Point& point : request.timing.history) {
    history_.push_back({point.at, point.value});
  }
  for (const FrameNode& node : frame.nodes) {
    masses_.push_back(node.mass);
  }
  for (const std::size_t group : request.groups) {
    groups_.push_back(static_cast<std::uint32_t>(group));
  }
  short_load_ = {sizeof short_load_,      static_cast<std::uint32_t>(history_.size()),
                 history_.data(),         masses_.data(),
                 request.timing.duration, request.damping};
  const pcrit_second_order_case& same = *at_rest_.get();
  case_ = {sizeof case_, same.imperfection_count, same.imperfection_stride, same.imperfections, same.frame, same.load,
           &short_load_, null_if_empty(groups_),  same.bending_stiffness,   same.stiffness};
}

AbiMotions::AbiMotions(const Frame& frame, const MotionRequest& request)
    : bars_(frame.bars.size()),
      points_(request.points),
      end_(std::max(request.timing.duration, request.timing.history.back().at)),
      rooms_(std::max<std::size_t>(request.imperfections.size(), 1)),
      periods_(request.periods, unwritten) {
  for (Room& room : rooms_) {
    room.instants.assign(bars_ * extreme_count, {unwritten, unwritten, unwritten});
    room.points = unwritten_points(room.instants.size() * points_);
    room.still = unwritten_points(request.wants_still ? bars_ * points_ : 0);
    room.displacements = room.reactions = std::vector(12 * frame.nodes.size(), unwritten);
    room.trace.assign(request.trace_points, {unwritten, unwritten});
    motions_.push_back({sizeof(pcrit_motion), room.instants.data(), room.points.data(), null_if_empty(room.still),
                        room.displacements.data(), room.reactions.data(), null_if_empty(room.trace), 0, 0, 0, 0,
                        unwritten});
  }
  const auto count = [](std::size_t size) { return static_cast<std::uint32_t>(size); };
  result_ = {sizeof result_,
             count(points_),
             count(request.trace_points),
             count(periods_.size()),
             count(motions_.size()),
             sizeof(pcrit_motion),
             motions_.data(),
             periods_.data(),
             0,
             unwritten};
}

FrameMotion AbiMotions::read(const pcrit_motion& motion, const Room& room) const {
  expect(motion.ending >= PCRIT_ENDING_STANDS && motion.ending <= PCRIT_ENDING_NO_CONVERGENCE, "providers",
         "the frame_motion provider left out a motion, or gave an ending that is not one of PCRIT_ENDING_...");
  expect(motion.ending != PCRIT_ENDING_STANDS || (motion.has_moved != 0 && motion.until >= end_ * (1 - 1e-9)),
         "providers", "the frame_motion provider says that the frame stands, but did not follow it to the end");
  FrameMotion own{static_cast<Ending>(motion.ending)};
  if (motion.has_moved == 0) {
    return own;
  }
  require_numbers(std::array{motion.until});
  own.until = motion.until;
  own.bars.resize(bars_);
  for (std::size_t index = 0; index < room.instants.size(); ++index) {
    const auto [time, share, value] = room.instants[index];
    require_numbers(std::array{time, share, value});
    own.bars[index / extreme_count].at(index % extreme_count) = {
        time, share, value, points_from(std::span(room.points).subspan(index * points_, points_))};
  }
  for (std::size_t first = 0; motion.has_still != 0 && first < room.still.size(); first += points_) {
    own.still.push_back(points_from(std::span(room.still).subspan(first, points_)));
  }
  own.displacements = bounds_from(room.displacements);
  own.reactions = bounds_from(room.reactions);
  for (const auto [at, value] :
       std::span(room.trace).first(std::min<std::size_t>(motion.trace_count, room.trace.size()))) {
    require_numbers(std::array{at, value});
    own.trace.push_back({at, value});
  }
  return own;
}

FrameMotions AbiMotions::take() {
  periods_.resize(std::min<std::size_t>(result_.period_count, periods_.size()));
  require_numbers(periods_);
  require_numbers(std::array{result_.load_period});
  FrameMotions all{periods_, result_.load_period};
  for (std::size_t index = 0; index < rooms_.size(); ++index) {
    all.each.push_back(read(motions_[index], std::exchange(rooms_[index], {})));
  }
  return all;
}

}  // namespace pcrit
