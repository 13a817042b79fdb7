#include "motion/journey.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "sections/arithmetic.h"

namespace pcrit::motion {
namespace {

/// Of the motion's strain: the second difference of any bar's. A vibration of that size gets 90 steps a period.
constexpr double most_bend = 5e-3;
/// The root mean square of a bar's slopes, up to which second-order theory holds within 1 %.
constexpr double largest_slope = 0.2;
/// Any real damping ends a vibration long before it has taken so many steps, so the finest step then grows.
constexpr double ringing_steps = 10'000;
constexpr std::size_t most_steps = 2'000'000;
/// The free motion is followed for so many of the longest periods, or until two of them have set no record. It goes on
/// for as long as each does.
constexpr int usual_periods = 12;
constexpr int most_periods = 100;

}  // namespace

Journey::Journey(const Watches& watches, Stepper& stepper, const Scales& scales, Flaws flaws, Pose start)
    : frame_(watches.frame),
      stepper_(stepper),
      scales_(scales),
      flaws_(std::move(flaws)),
      last_(start_of(std::move(start))),
      next_(last_),
      records_(watches),
      room_(last_.y) {
  for (const MovingBar& own : frame_.bars()) {
    const Segment& first = own.bar.segments.front();
    per_energy_.push_back(1 / (first.material.E * first.section.properties.A * own.axes.length));
  }
  strain_ = scales.peak * largest_strain(scales.deflection.y);
  records_.see(last_, last_, last_.y, last_.acceleration);
}

double Journey::largest_strain(const Field& y) const {
  Lanes most = Lanes::Zero();
  for (std::size_t bar = 0; bar < per_energy_.size(); ++bar) {
    most = most.max(per_energy_[bar] * energy_of(frame_.stiffness(), y, frame_.first(bar), frame_.first(bar + 1)));
  }
  return std::sqrt(most.maxCoeff());
}

/// As a share of what is allowed.
double Journey::bend_of_step(double length) {
  const double ahead = last_.step > 0 ? length / last_.step : 0;
  for (std::size_t i = 0; i < room_.size(); ++i) {
    room_[i] = next_.change[i] - ahead * last_.change[i];
  }
  return strain_ > 0 ? largest_strain(room_) / (most_bend * strain_) : 0;
}

void Journey::end_lane(Eigen::Index lane, Ending ending) {
  if (std::optional<End>& end = ends_.at(static_cast<std::size_t>(lane)); !end) {
    end = {records_.of(lane, last_), records_.furthest(lane)};
    end->motion.ending = ending;
  }
}

/// A lane that has ended goes on as a copy of one that has not. False where none is left.
bool Journey::end_lanes_out_of_range() {
  Lanes slack = Lanes::Zero();
  for (std::size_t bar = 0; bar < last_.slack.size(); ++bar) {
    slack = slack.max(last_.slack[bar] / frame_.bars()[bar].axes.length);
  }
  const Eigen::Array<bool, lane_count, 1> is_far = slack > square(largest_slope) / 2;
  if (!is_far.any()) {
    return true;
  }
  for (Eigen::Index lane = 0; lane < lane_count; ++lane) {
    if (is_far[lane]) {
      end_lane(lane, Ending::too_far);
    }
  }
  const auto live = std::ranges::find(ends_, false, &std::optional<End>::has_value) - ends_.begin();
  for (Eigen::Index lane = 0; lane < lane_count && live < lane_count; ++lane) {
    for (Field* field : {&last_.x, &last_.y, &last_.nonlinear, &last_.N, &last_.slack, &last_.velocity,
                         &last_.acceleration, &last_.weighted, &last_.change, &last_.nonlinear_change, &flaws_.slopes,
                         &flaws_.uneven.front(), &flaws_.uneven.back(), &flaws_.surplus, &flaws_.critical_force}) {
      copy_lane(*field, is_far[lane] ? live : lane, *field, lane);
    }
  }
  return live < lane_count;
}

/// `end` is the time and the share.
bool Journey::try_step(Point end, double length, bool must_take) {
  next_.time = end.at;
  next_.share = end.value;
  ++step_count_;
  if (!stepper_.step(flaws_, last_, length, next_)) {
    return false;
  }
  const double bend = bend_of_step(length);
  if (bend > 1 && !must_take) {
    return false;
  }
  highest_bend_ = quiet_steps_++ > 0 ? std::max(highest_bend_, bend) : bend;
  records_.see(last_, next_, stepper_.strains(next_), stepper_.inertia(next_));
  std::swap(last_, next_);
  return true;
}

bool Journey::cross(Point from, Point to, double longest_step) {
  const double span = to.at - from.at;
  const double first = std::min(from.value != last_.share ? jump_step_ : step_ * 1.5, longest_step);
  auto parts = static_cast<std::uint64_t>(std::exp2(std::clamp(std::ceil(std::log2(span / first) - 1e-9), 0.0, 50.0)));
  for (std::uint64_t done = 0; done < parts;) {
    const double length = span / static_cast<double>(parts);
    const double share = static_cast<double>(done + 1) / static_cast<double>(parts);
    const Point end{std::lerp(from.at, to.at, share), std::lerp(from.value, to.value, share)};
    if (step_count_ > most_steps || length < 1e-4 * std::min({scales_.finest_step, jump_step_, span})) {
      for (Eigen::Index lane = 0; lane < lane_count; ++lane) {
        end_lane(lane, Ending::no_convergence);
      }
      return false;
    }
    const double finest = std::max(scales_.finest_step, (last_.time - from.at) / ringing_steps);
    if (!try_step(end, length, length <= finest)) {
      patience_ = quiet_steps_ > 0 ? std::min<std::size_t>(2 * patience_, 32) : patience_;
      quiet_steps_ = 0;
      parts *= 2;
      done *= 2;
      continue;
    }
    if (!end_lanes_out_of_range()) {
      return false;
    }
    step_ = parts > 1 ? length : std::max(length, std::min(step_, longest_step));
    if (++done % 2 == 0 && quiet_steps_ >= patience_) {
      quiet_steps_ = 0;
      if ((highest_bend_ < 0.22 || 2 * length <= finest) && 2 * length <= longest_step) {
        parts /= 2;
        done /= 2;
      }
    }
  }
  return true;
}

void Journey::follow_free(double duration) {
  const double period = scales_.longest_period;
  const double longest_step = period / 32;
  if (duration > 0) {
    const double late = std::max(last_.time, 0.97 * duration);
    if (late == last_.time || cross({last_.time, 0}, {late, 0}, longest_step)) {
      records_.trend();
      is_unsettled_ = duration == late || (cross({late, 0}, {duration, 0}, longest_step) && records_.trend().may_lead);
    }
    return;
  }
  records_.trend();
  int quiet = 0;
  int without_lead = 0;
  for (int count = 0; count < (quiet == 0 ? most_periods : usual_periods) && quiet < 2; ++count) {
    if (!cross({last_.time, 0}, {last_.time + period, 0}, longest_step)) {
      return;
    }
    const Records::Trend trend = records_.trend();
    quiet = trend.builds_up ? 0 : quiet + 1;
    without_lead = trend.may_lead ? 0 : without_lead + 1;
  }
  is_unsettled_ = without_lead < 2 || quiet == 0;
}

std::array<Journey::End, lane_count> Journey::follow(const Timing& timing, std::size_t used) {
  std::fill(ends_.begin() + static_cast<std::ptrdiff_t>(used), ends_.end(), End{});
  const std::span<const Point> history = timing.history;
  const double span = history.back().at - history.front().at;
  // A pulse that is far shorter than the period does not give the frame its static strain.
  if (const double period = scales_.deflection.period; period > 0) {
    strain_ *= std::min(1.0, 3 * span / period);
  }
  jump_step_ = std::min(scales_.finest_step, span / 512);
  last_.time = history.front().at;
  // A slight vibration needs its phase too, since a later corner may add to it or cancel it.
  const double longest_step = std::clamp(scales_.deflection.period / 32, span / 1000, span / 32);
  bool goes_on = true;
  for (std::size_t k = 1; k < history.size() && goes_on; ++k) {
    goes_on = cross(history[k - 1], history[k], longest_step);
  }
  if (goes_on) {
    follow_free(timing.duration);
  }
  std::array<End, lane_count> ends;
  for (std::size_t lane = 0; lane < ends.size(); ++lane) {
    end_lane(static_cast<Eigen::Index>(lane), Ending::stands);
    ends.at(lane) = std::move(ends_.at(lane)).value();
  }
  return ends;
}

}  // namespace pcrit::motion
