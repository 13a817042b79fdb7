#include "motion/records.h"

#include <algorithm>
#include <utility>

namespace pcrit::motion {
namespace {

constexpr auto stress_place = static_cast<std::size_t>(Extreme::stress);

/// The highest point of each of so many equal stretches of time.
std::vector<Point> thinned(std::span<const double> times, const Field& values, Eigen::Index lane, std::size_t count) {
  std::vector<Point> points;
  double stretch = -1;
  for (std::size_t k = 0; k < times.size(); ++k) {
    const Point own{times[k], values[k][lane]};
    const double place = times.back() > 0 ? std::floor(own.at / times.back() * static_cast<double>(count - 1)) : 0;
    if (place > std::exchange(stretch, place)) {
      points.push_back(own);
    } else if (own.value > points.back().value) {
      points.back() = own;
    }
  }
  return points;
}

}  // namespace

Watches::Watches(const MovingFrame& of_frame, const MotionRequest& request)
    : frame(of_frame), groups(frame.bars().size()), stiffness(request.stiffness), trace_points(request.trace_points) {
  for (std::size_t bar = 0; bar < frame.bars().size(); ++bar) {
    bars.emplace_back(frame, bar);
    sections.emplace_back(frame.bars()[bar], request.points);
    groups[request.groups.empty() ? bar : request.groups[bar]].push_back(bar);
  }
  std::erase(groups, frames::Indices{});
}

Records::Records(const Watches& watches)
    : watches_(watches),
      records_(watches.groups.size()),
      stress_before_(zeros(watches.groups.size())),
      movements_(watches.frame.structure().unknowns.freedom_count()),
      reactions_(watches.frame.fixed_freedoms().size()),
      furthest_(zeros(watches.frame.loads()[0].size())) {
  for (auto& of_lane : poses_) {
    of_lane.resize(watches.bars.size());
  }
}

void Records::keep(std::size_t group, std::size_t extreme, unsigned lanes, const Pose& pose) {
  for (std::size_t lane = 0; lane < poses_.size(); ++lane) {
    for (const std::size_t bar : (lanes >> lane & 1U) != 0 ? watches_.groups[group] : std::span<const std::size_t>()) {
      poses_[lane][bar][extreme].take(watches_.frame, bar, pose, static_cast<Eigen::Index>(lane));
    }
  }
}

// A pose is copied only once its measure has turned.
void Records::see(const Pose& last, const Pose& now, const Field& strains, const Field& inertia) {
  Lanes highest = Lanes::Zero();
  for (std::size_t group = 0; group < records_.size(); ++group) {
    Measures measures;
    measures.fill(Lanes::Constant(-rigid));
    for (const std::size_t bar : watches_.groups[group]) {
      watches_.bars[bar].raise(now, measures);
    }
    highest = highest.max(measures[stress_place]);
    for (std::size_t extreme = 0; extreme < extreme_count; ++extreme) {
      Record& record = records_[group][extreme];
      unsigned rising = 0;
      for (Eigen::Index lane = 0; lane < lane_count; ++lane) {
        rising |= static_cast<unsigned>(measures[extreme][lane] > record.highest[lane] + 1e-12) << lane;
      }
      record.highest = record.highest.max(measures[extreme]);
      if (const unsigned turned = std::exchange(record.rising, rising) & ~rising; turned != 0) {
        keep(group, extreme, turned, last);
      }
    }
  }
  if (watches_.trace_points > 0) {
    times_.push_back(now.time);
    trace_.push_back(highest);
  }
  see_nodes(now, strains, inertia);
}

void Records::see_nodes(const Pose& now, const Field& strains, const Field& inertia) {
  const MovingFrame& frame = watches_.frame;
  for (std::size_t freedom = 0; freedom < movements_.size(); ++freedom) {
    movements_[freedom].take(frame.movements().times(freedom, now.x));
  }
  for (std::size_t support = 0; support < reactions_.size(); ++support) {
    reactions_[support].take(frame.reactions().read(support, now, strains, inertia));
  }
  Lanes work = Lanes::Zero();
  for (std::size_t i = 0; i < now.x.size(); ++i) {
    work += frame.loads()[1][i] * now.x[i];
  }
  first_work_ = first_work_.value_or(work);
  work = (work - *first_work_).abs();
  for (Eigen::Index lane = 0; lane < lane_count; ++lane) {
    if (work[lane] > 1.02 * most_work_[lane]) {
      most_work_[lane] = work[lane];
      copy_lane(now.x, lane, furthest_, lane);
    }
  }
}

Records::Trend Records::trend() {
  Lanes highest = Lanes::Zero();
  Lanes ahead = Lanes::Zero();
  Lanes brisk = Lanes::Zero();
  for (std::size_t group = 0; group < records_.size(); ++group) {
    const Lanes& own = records_[group][stress_place].highest;
    const Lanes rise = own - std::exchange(stress_before_[group], own);
    highest = highest.max(own);
    ahead = ahead.max(own + 2 * rise);
    brisk = brisk.max((rise > 0.02 * own).select(own, 0));
  }
  const bool may_lead = (ahead > 1.02 * highest).any();
  return {may_lead, may_lead || (brisk > 0.1 * highest).any()};
}

void Records::add_bounds(Eigen::Index lane, FrameMotion& motion) const {
  const Frame& frame = watches_.frame.structure().layout.frame;
  motion.displacements.resize(frame.nodes.size());
  motion.reactions.resize(frame.nodes.size());
  for (std::size_t freedom = 0; freedom < movements_.size(); ++freedom) {
    const std::size_t node = freedom / 6;
    const std::size_t way = freedom % 6;
    const double spring = watches_.stiffness * frame.nodes[node].springs[way];
    motion.displacements[node].least[way] = movements_[freedom].least[lane];
    motion.displacements[node].greatest[way] = movements_[freedom].greatest[lane];
    motion.reactions[node].least[way] = 0 - spring * movements_[freedom].greatest[lane];
    motion.reactions[node].greatest[way] = 0 - spring * movements_[freedom].least[lane];
  }
  for (std::size_t support = 0; support < reactions_.size(); ++support) {
    const std::size_t freedom = watches_.frame.fixed_freedoms()[support];
    motion.reactions[freedom / 6].least[freedom % 6] = reactions_[support].least[lane];
    motion.reactions[freedom / 6].greatest[freedom % 6] = reactions_[support].greatest[lane];
  }
}

FrameMotion Records::of(Eigen::Index lane, const Pose& now) {
  FrameMotion motion{.until = now.time, .trace = thinned(times_, trace_, lane, watches_.trace_points)};
  motion.bars.resize(watches_.bars.size());
  for (std::size_t group = 0; group < records_.size(); ++group) {
    for (std::size_t extreme = 0; extreme < extreme_count; ++extreme) {
      const Record& record = records_[group][extreme];
      keep(group, extreme, record.rising & 1U << lane, now);
      for (const std::size_t bar : watches_.groups[group]) {
        const BarPose& pose = poses_.at(static_cast<std::size_t>(lane))[bar][extreme];
        motion.bars[bar][extreme] = {pose.time, pose.share, record.highest[lane], watches_.sections[bar].of(pose)};
      }
    }
  }
  add_bounds(lane, motion);
  return motion;
}

}  // namespace pcrit::motion
