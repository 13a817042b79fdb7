#include "assessment/short_peak.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "frames/geometry.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/weight.h"

namespace pcrit {
namespace {

double mass_of(const Bar& bar) {
  double mass = 0;
  for (const Segment& segment : bar.segments) {
    mass += segment.length * mass_per_length(segment, 0.5);
  }
  return mass;
}

/// The whole force of an action on a bar, in one global direction.
double force_on_bar(const Frame& frame, const Action& action, std::size_t way) {
  if (action.kind == ActionKind::varying) {
    return (action.values.at(way) + action.values.at(way + 3)) / 2 * (action.to - action.from);
  }
  return action.values.at(way) *
         (action.kind == ActionKind::distributed ? length_of(frame.bars[action.target].segments) : 1);
}

/// A weight and its mass are stated apart, so one is easily forgotten.
void weigh_masses(const Frame& frame, const FrameLoad& load, Calculation& notes) {
  const std::size_t up = frames::vertical_of(frame.plane);
  std::vector<double> weights(frame.nodes.size());
  double on_bars = 0;
  for (const Action& action : load) {
    if (action.held && action.kind == ActionKind::nodal) {
      weights[action.target] -= action.values.at(up);
    } else if (action.held) {
      on_bars += std::max(-force_on_bar(frame, action, up), 0.0);
    }
  }
  if (on_bars == 0) {
    notes.warn("no weight is `held` on the members, though their sag grows as a bow does; add `self_weight: 1` there");
  }
  double mass = 0;
  double held = on_bars;
  bool is_named = false;
  for (std::size_t node = 0; node < weights.size(); ++node) {
    mass += frame.nodes[node].mass;
    held += std::max(weights[node], 0.0);
    if (!is_named && weights[node] < 9.7 * frame.nodes[node].mass) {
      notes.warn(concat("`masses` have no weight, and less than that of the one at ", frames::node_name(frame, node),
                        " is `held` there"));
      is_named = true;
    }
  }
  for (const Bar& bar : frame.bars) {
    mass += mass_of(bar);
  }
  if (held > 2 * standard_gravity * mass) {
    notes.warn(concat("the held loads are ", rounded(held / (standard_gravity * mass), 2),
                      " times the weight of all that moves; where they are weights, give their `masses`"));
  }
}

Vector3 direction_of(const Frame& frame, const Bar& bar) {
  const Vector3 along = frames::minus(frame.nodes[bar.to].position, frame.nodes[bar.from].position);
  return frames::times(1 / frames::norm(along), along);
}

/// The bar that alone takes an action's moment by twisting, with any in line; null where one bends to take it.
const Bar* twisted_by(const Frame& frame, const Action& action) {
  const bool is_on_node = action.kind == ActionKind::nodal;
  Vector3 moment{};
  for (std::size_t k = 0; k < 3 && (is_on_node || action.kind == ActionKind::point); ++k) {
    moment.at(k) = is_on_node && frame.nodes[action.target].fixed[3 + k] ? 0 : action.values.at(3 + k);
  }
  if (moment == Vector3{}) {
    return nullptr;
  }
  const Bar* twisted = nullptr;
  for (const Bar& bar : frame.bars) {
    const bool meets =
        is_on_node ? bar.from == action.target || bar.to == action.target : &bar == &frame.bars[action.target];
    if (!meets || bar.axial_only) {
      continue;
    }
    twisted = twisted != nullptr ? twisted : &bar;
    if (frames::norm(frames::cross(direction_of(frame, bar), direction_of(frame, *twisted))) > 0.1) {
      return nullptr;
    }
  }
  const bool twists = twisted != nullptr &&
                      std::abs(frames::inner(moment, direction_of(frame, *twisted))) > 0.01 * frames::norm(moment);
  return twists ? twisted : nullptr;
}

/// Of the torsional wave through all the bars in line with this one.
double twist_travel(const Frame& frame, const Bar& first) {
  const auto is_in_line = [&](std::size_t node) {
    const Vector3 apart = frames::minus(frame.nodes[node].position, frame.nodes[first.from].position);
    return frames::norm(frames::cross(apart, direction_of(frame, first))) <= 0.01 * frames::norm(apart);
  };
  double time = 0;
  for (const Bar& bar : frame.bars) {
    for (const Segment& segment : !bar.axial_only && is_in_line(bar.from) && is_in_line(bar.to)
                                      ? std::span<const Segment>(bar.segments)
                                      : std::span<const Segment>()) {
      const Properties& own = segment.section.properties;
      const double GIt = segment.material.E / 2.6 * own.It;
      time += segment.length * std::sqrt(segment.material.density * (own.I.y + own.I.z) / GIt);
    }
  }
  return time;
}

/// Twist has no mass, so a torque that only twist resists is taken as acting at once.
void name_sudden_torque(const Frame& frame, const FrameLoad& load, const Timing& timing, Calculation& notes) {
  const double peak = std::abs(peak_of_history(timing.history).value);
  const double rise = std::abs(timing.history.front().value) > 0.02 * peak ? 0 : peak / steepest_slope(timing.history);
  for (const Action& action : load) {
    if (const Bar* twisted = action.held ? nullptr : twisted_by(frame, action);
        twisted != nullptr && rise < 20 * twist_travel(frame, *twisted)) {
      notes.not_checked(concat("the overshoot of the torque on ", twisted->id, ", which rises too fast for its twist"));
      return;
    }
  }
}

/// The longest stretch of time for which the history is beyond this share, on its side of zero.
double time_beyond(std::span<const Point> history, double share) {
  double longest = 0;
  double since = history.front().at;
  for (std::size_t k = 1; k < history.size(); ++k) {
    const double from = history[k - 1].value / share - 1;
    const double to = history[k].value / share - 1;
    if (from < 0 && to < 0) {
      continue;
    }
    const double crossing = from * to < 0 ? std::lerp(history[k - 1].at, history[k].at, from / (from - to)) : 0;
    since = from < 0 ? (to > 0 ? crossing : history[k].at) : since;
    longest = std::max(longest, (to >= 0 ? history[k].at : (from > 0 ? crossing : history[k - 1].at)) - since);
  }
  return longest;
}

}  // namespace

std::vector<double> lasting_shares(const Timing& timing, const FrameLoadResult& result) {
  std::vector<double> shares;
  if (result.status != Status::pass || !result.dynamic || result.dynamic->periods.empty()) {
    return shares;
  }
  const double peak = peak_of_history(timing.history).value;
  for (const double sense : {1, -1}) {
    double lasts = 0;
    for (double step = sense * peak / 2; std::abs(step / peak) > 1e-4; step /= 2) {
      lasts += time_beyond(timing.history, lasts + step) > 2 * result.dynamic->periods.front() ? step : 0;
    }
    if (std::abs(lasts / peak) > 0.1) {
      shares.push_back(lasts);
    }
  }
  return shares;
}

void merge_lasting(const FrameLoadResult& lasting, double share, FrameLoadResult& result) {
  if (lasting.status != Status::pass) {
    merge_verdicts(lasting, result);
    Calculation(result.findings, false)
        .warn(concat(rounded(share, 3),
                     " times the short load lasts too long for inertia to help, and is also checked ",
                     "as a load that stays"));
  }
}

void excuse_short_peak(ImperfectionChoice imperfections, FrameLoadResult& result) {
  if (result.instability || result.alpha_cr.empty() || !(result.alpha_cr.front() > 0 && result.alpha_cr.front() < 1)) {
    return;
  }
  Calculation notes(result.findings, false);
  result.buckles = false;
  if (imperfections.kind == ImperfectionChoice::Kind::none) {
    notes.not_checked(
        "buckling under the peak, which is above alpha_cr: with `imperfections: none`, nothing starts it");
  } else if (imperfections.kind == ImperfectionChoice::Kind::sway_in_load && result.alpha_sway.value_or(1) < 1) {
    notes.not_checked("sway under the peak, which is above alpha_sway: leave the sway's imperfection to pcrit");
  } else if (result.spatial && result.spatial->found.lowest() < 0.98 * result.alpha_cr.front()) {
    notes.not_checked(concat("buckling with twist at ", result.spatial->found.lowest(),
                             " times the peak, which the motion does not show"));
  } else {
    notes.warn("the peak is above alpha_cr, so the frame needs its inertia, and the load's times must be sure");
  }
}

void warn_of_short_load(const Frame& frame, Order order, const FrameLoad& load, const Timing& timing,
                        FrameLoadResult& result) {
  Calculation notes(result.findings, false);
  if (order == Order::first) {
    notes.warn("`analysis: first-order` does not apply to a short load, whose motion is always to second order");
  }
  weigh_masses(frame, load, notes);
  name_sudden_torque(frame, load, timing, notes);
}

std::optional<double> duration_to_confirm(const Timing& timing, const FrameLoadResult& result) {
  if (timing.duration == 0 || result.status != Status::pass || !result.dynamic || result.dynamic->periods.empty()) {
    return std::nullopt;
  }
  const double enough = timing.history.back().at + result.dynamic->periods.front();
  return timing.duration < enough ? std::optional(enough) : std::nullopt;
}

void note_what_comes_later(const FrameLoadResult& later, double duration, FrameLoadResult& result) {
  if (later.status != Status::pass) {
    result.findings.not_checked.emplace_back(
        concat("the motion after the `duration`, in which the frame does not pass; follow it for ",
               rounded(1.01 * duration, 3), " s or more"));
  }
}

void merge_verdicts(const FrameLoadResult& other, FrameLoadResult& result) {
  merge_notes(result.findings, other.findings);
  result.buckles = result.buckles || other.buckles;
  result.instability = result.instability ? result.instability : other.instability;
  for (std::size_t bar = 0; bar < result.members.size(); ++bar) {
    merge_results(result.members[bar].check, other.members[bar].check);
  }
}

}  // namespace pcrit
