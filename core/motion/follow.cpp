#include "motion/follow.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "frames/principal_bars.h"
#include "model/errors.h"
#include "model/text.h"
#include "motion/journey.h"
#include "nonlinear/respond.h"
#include "sections/arithmetic.h"

namespace pcrit::motion {
namespace {

constexpr std::size_t least_cells = 24;

void check_motion(const Frame& frame, const FrameLoad& load, const MotionRequest& request) {
  validate_short_load(load, request.timing);
  expect(request.damping >= 0 && request.damping < 1, "damping", "`damping` is a share of critical, from 0 to below 1");
  expect(request.points <= 201 && request.periods <= 200, "points",
         "a motion takes at most 201 points and 200 periods");
  expect(request.groups.empty() ||
             (request.groups.size() == frame.bars.size() && std::ranges::max(request.groups) < frame.bars.size()),
         "groups", "`groups` needs a number for every member, below their count");
}

/// A jump at the end does not count where the motion is not followed beyond it.
double rise_time(const Timing& timing) {
  const std::span<const Point> history = timing.history;
  const double peak = std::abs(peak_of_history(history).value);
  const double last = timing.duration == history.back().at ? 0 : history.back().value;
  return std::max(std::abs(history.front().value), std::abs(last)) > 0.02 * peak ? 0 : peak / steepest_slope(history);
}

/// In which an axial wave crosses the frame. Bars that are only springs do not count.
double wave_time(const Frame& frame) {
  const auto density_of = [](const Bar& bar) { return bar.segments.front().material.density; };
  const Bar& densest = *std::ranges::max_element(frame.bars, {}, density_of);
  Vector3 low = frame.nodes[densest.from].position;
  Vector3 high = low;
  for (const Bar& bar : frame.bars) {
    for (std::size_t k = 0; k < 3 && density_of(bar) > 1e-6 * density_of(densest); ++k) {
      low[k] = std::min({low[k], frame.nodes[bar.from].position[k], frame.nodes[bar.to].position[k]});
      high[k] = std::max({high[k], frame.nodes[bar.from].position[k], frame.nodes[bar.to].position[k]});
    }
  }
  return frames::norm(frames::minus(high, low)) * std::sqrt(density_of(densest) / densest.segments.front().material.E);
}

/// As stated at these two periods, and less between them.
Damping damping_between(double share, double longest, double shortest) {
  const double low = 2 * std::numbers::pi / longest;
  const double high = 2 * std::numbers::pi / std::min(shortest, longest / 3);
  return {2 * share * low * high / (low + high), 2 * share / (low + high)};
}

/// All the motions that one request asks for.
class Motions {
 public:
  Motions(const frames::Structure& structure, const FrameLoad& load, const MotionRequest& request,
          Resolution resolution)
      : load_(load),
        request_(request),
        frame_(structure, load, request, resolution),
        watches_(frame_, request),
        deflection_(linear_deflection(frame_)) {}

  FrameMotions follow() {
    const std::vector<Rest> rests = at_rest(0);
    const double peak = peak_of_history(request_.timing.history).value;
    motions_ = {{}, deflection_.period, std::vector<FrameMotion>(rests.size())};
    frames::Indices standing;
    for (std::size_t index = 0; index < rests.size(); ++index) {
      motions_.each[index].ending = rests[index].ending;
      if (rests[index].ending == Ending::stands) {
        standing.push_back(index);
      }
    }
    if (standing.empty()) {
      return std::move(motions_);
    }
    motions_.periods = natural_periods(frame_, flaws_of(standing.front()), rests[standing.front()].pose,
                                       std::max<std::size_t>(request_.periods, 1));
    const double wave = wave_time(frame_.structure().layout.frame);
    const double shortest = std::min(4 * wave, deflection_.period > 0 ? deflection_.period : rigid);
    const Scales scales{shortest / 64, motions_.periods.empty() ? shortest : motions_.periods.front(), deflection_,
                        std::abs(peak)};
    motions_.periods.resize(std::min(motions_.periods.size(), request_.periods));
    const Pose& first = rests[standing.front()].pose;
    Stepper stepper(
        frame_, damping_between(request_.damping, scales.longest_period, shortest),
        square(peak) * deflection_.energy + 1e-6 * energy_of(frame_.stiffness(), first.y, 0, first.y.size())[0]);
    for (std::size_t done = 0; done < standing.size(); done += lane_count) {
      follow_lanes(std::span(standing).subspan(done, std::min<std::size_t>(lane_count, standing.size() - done)), rests,
                   stepper, scales);
    }
    if (request_.wants_still) {
      add_still(peak);
    }
    return std::move(motions_);
  }

 private:
  struct Rest {
    Ending ending;
    Pose pose;
  };

  [[nodiscard]] const Imperfection* imperfection(std::size_t index) const {
    return request_.imperfections.empty() ? nullptr : &request_.imperfections[index];
  }

  [[nodiscard]] Flaws flaws_of(std::size_t index) const {
    std::array<const Imperfection*, lane_count> same{};
    same.fill(imperfection(index));
    return frame_.flaws_of(same);
  }

  /// The static analysis finds the right branch, from which this model's own equilibrium is not far.
  [[nodiscard]] std::vector<Rest> at_rest(double share) const {
    FrameLoad load = at_share(load_, share);
    for (Action& action : load) {
      action.held = false;
    }
    const std::size_t count = std::max<std::size_t>(request_.imperfections.size(), 1);
    const std::vector<nonlinear::Equilibrium> found =
        load.empty() ? std::vector<nonlinear::Equilibrium>(count)
                     : nonlinear::equilibria(frame_.structure(), load, static_request(request_));
    std::vector<Rest> rests;
    for (std::size_t index = 0; index < count; ++index) {
      Rest& rest = rests.emplace_back(Rest{found[index].ending, frame_.pose_of(found[index].x, share)});
      if (rest.ending == Ending::stands) {
        rest.ending = settle(frame_, flaws_of(index), rest.pose);
      }
    }
    return rests;
  }

  void follow_lanes(std::span<const std::size_t> indices, std::span<const Rest> rests, Stepper& stepper,
                    const Scales& scales) {
    std::array<const Imperfection*, lane_count> imperfections{};
    Pose start = rests[indices.front()].pose;
    for (std::size_t lane = 0; lane < imperfections.size(); ++lane) {
      const std::size_t index = indices[std::min(lane, indices.size() - 1)];
      imperfections.at(lane) = imperfection(index);
      for (Field Pose::*field : {&Pose::x, &Pose::y, &Pose::nonlinear, &Pose::N, &Pose::slack}) {
        copy_lane(rests[index].pose.*field, 0, start.*field, static_cast<Eigen::Index>(lane));
      }
    }
    Journey journey(watches_, stepper, scales, frame_.flaws_of(imperfections), std::move(start));
    std::array<Journey::End, lane_count> ends = journey.follow(request_.timing, indices.size());
    for (std::size_t lane = 0; lane < indices.size(); ++lane) {
      FrameMotion& motion = motions_.each[indices[lane]] = std::move(ends.at(lane).motion);
      if (motion.ending == Ending::stands) {
        motion.ending = way_back(indices[lane], rests[indices[lane]].pose, ends.at(lane).furthest, motion);
      }
    }
    if (journey.is_unsettled()) {
      motions_.caution =
          concat("the stresses may still rise after the ", rounded(motions_.each[indices.front()].until, 3),
                 " s for which the motion is followed; give ",
                 request_.timing.duration > 0 ? "a longer `duration`, or none" : "`damping`, or a longer `duration`");
    }
  }

  /// A frame has snapped through if, from as far as it went, it would come to rest somewhere else. For that a bar must
  /// turn so far that this alone takes much of its compression out of it.
  [[nodiscard]] Ending way_back(std::size_t index, const Pose& rest, const Vector& furthest,
                                const FrameMotion& motion) const {
    const Flaws flaws = flaws_of(index);
    Pose pose = frame_.pose_of(furthest, 0);
    frame_.deform(flaws, pose);
    bool may_snap = false;
    for (std::size_t bar = 0; bar < frame_.bars().size(); ++bar) {
      const double N = motion.bars[bar][static_cast<std::size_t>(Extreme::compression)].points.front().forces.N;
      const MovingBar& own = frame_.bars()[bar];
      const bool is_pressed = N > 1e-7 * own.axial_stiffness * own.axes.length;
      may_snap = may_snap || (is_pressed && own.axial_stiffness * pose.slack[bar][0] > 0.3 * N);
    }
    if (!may_snap) {
      return Ending::stands;
    }
    const auto distance = [&] {
      Field apart = pose.y;
      std::ranges::transform(apart, rest.y, apart.begin(),
                             [](const Lanes& one, const Lanes& two) -> Lanes { return one - two; });
      return energy_of(frame_.mass(), apart, 0, apart.size())[0];
    };
    // The rest itself is only so accurate.
    const double before = std::max(distance(), 1e-4 * energy_of(frame_.mass(), rest.y, 0, rest.y.size())[0]);
    const Ending ending = settle(frame_, flaws, pose);
    return ending == Ending::stands && distance() > (has_ties(frame_) ? 0.1 : 0.01) * before ? Ending::unstable
                                                                                             : ending;
  }

  void add_still(double peak) {
    const std::vector<Rest> rests = at_rest(peak);
    for (std::size_t index = 0; index < rests.size(); ++index) {
      for (std::size_t bar = 0; bar < frame_.bars().size() && rests[index].ending == Ending::stands; ++bar) {
        BarPose pose;
        pose.take(frame_, bar, rests[index].pose, 0);
        motions_.each[index].still.push_back(watches_.sections[bar].of(pose));
      }
    }
  }

  static ResponseRequest static_request(const MotionRequest& request) {
    return {true, request.imperfections, request.stiffness, request.bending_stiffness};
  }

  const FrameLoad& load_;
  const MotionRequest& request_;
  MovingFrame frame_;
  Watches watches_;
  LinearDeflection deflection_;
  FrameMotions motions_;
};

}  // namespace
}  // namespace pcrit::motion

namespace pcrit {

FrameMotions follow_motion(const Frame& frame, const FrameLoad& load, const MotionRequest& request) {
  const std::optional<Frame> principal = with_principal_bars(frame);
  const frames::Structure structure(principal ? *principal : frame);
  nonlinear::check_analysis(
      structure.layout, load,
      {true, request.imperfections, request.stiffness, request.bending_stiffness, request.points});
  motion::check_motion(frame, load, request);
  const std::size_t pair = 2 * (request.points - 1);
  return motion::Motions(structure, load, request,
                         {(motion::least_cells + pair - 1) / pair * pair, motion::rise_time(request.timing)})
      .follow();
}

}  // namespace pcrit
