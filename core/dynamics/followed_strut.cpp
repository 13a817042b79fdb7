#include "dynamics/followed_strut.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dynamics/one_mode.h"
#include "model/text.h"

namespace pcrit {
namespace {

StrutLoad load_to_follow(const Member& member, const Load& stated, FollowedStrut::Modes modes) {
  StrutLoad load = strut_load_of(member, stated);
  if (modes == FollowedStrut::Modes::first_alone) {
    load = {.pulse = std::move(load.pulse), .rising = {.axial = std::move(load.rising.axial)}};
  }
  if (!moves_sideways(load, length_of(member))) {
    throw NotApplicable("the load never compresses the member");
  }
  return load;
}

void require_proportion(const Pulse& pulse, const Strut& strut) {
  const bool is_representable = std::ranges::all_of(pulse.ramps, [&](const Ramp& ramp) {
    return strut.omega * ramp.duration() > 1e-30 && strut.omega * ramp.end < 1e14;
  });
  if (!is_representable || !(strut.peak > 1e-30 && strut.peak * std::max(1.0, -pulse.lowest) < 1e30)) {
    throw NotApplicable("its times or forces are out of all proportion to the member's period and critical load");
  }
}

/// A sudden release sets all modes ringing, and their moments fall off far more slowly than their deflections.
bool agree(const Response& coarse, const Response& fine) {
  const auto within = [](double first, double second, double tolerance) {
    return std::abs(first - second) <= tolerance * std::max(std::abs(first), std::abs(second));
  };
  return std::abs(coarse.at_peak_load - fine.at_peak_load) <= 5e-4 * std::max(std::abs(fine.at_peak_load), 1.0) &&
         within(coarse.largest, fine.largest, 1e-3) && within(coarse.largest_moment, fine.largest_moment, 0.02) &&
         within(coarse.utilisation(), fine.utilisation(), 0.02);
}

/// True if the amplifications are now the second's.
bool take_worst(Response& worst, const Response& other, bool is_first_bow) {
  const bool leads = other.largest > worst.largest && (is_first_bow || other.largest >= amplification_limit);
  if (leads) {
    worst.at_peak_load = other.at_peak_load;
    worst.largest = other.largest;
    worst.time_of_largest = other.time_of_largest;
  }
  worst.largest_moment = std::max(worst.largest_moment, other.largest_moment);
  worst.steepest = std::max(worst.steepest, other.steepest);
  if (!worst.first_yield || other.utilisation() > worst.utilisation()) {
    worst.first_yield = other.first_yield;
  }
  return leads;
}

}  // namespace

FollowedStrut::FollowedStrut(const Member& member, const Load& load, Axis axis, Modes modes)
    : load_(load_to_follow(member, load, modes)),
      strut_(make_strut(member, axis, load_)),
      effort_(load_.pulse.ramps.size()) {
  require_proportion(load_.pulse, strut_);
  if (modes == Modes::first_alone) {
    is_closed_form_ = true;
    modes_ = single_mode(strut_, 0);
    return;
  }
  ringing_ = axial_ringing(member, load_.rising.axial, load_.pulse);
  if (modes == Modes::coupled && load_.is_plain() && moves_in_one_mode(strut_) && strut_.bows.size() == 1) {
    is_closed_form_ = member.damping == 0 && load_.duration == 0 && !ringing_.is_sudden;
    modes_ = single_mode(strut_, member.damping);
  } else {
    if (load_.bends(other(axis))) {
      if (const std::optional<Supports>& supports = member.supports[other(axis)]; !supports || supports->K) {
        throw NotApplicable(concat("the bending about ", name_of(other(axis)),
                                   " adds to its stress, and needs the member's ends about that axis, not a K"));
      }
      basis_across_.emplace(across_.emplace(strut_across(member, strut_, load_)));
    }
    basis_.emplace(strut_);
    modes_.damping = member.damping;
    grow();
  }
  // A fast axial vibration averages out. One of a third of the lateral period or more counts in full.
  if (ringing_.is_sudden) {
    overshoot_ += (ringing_.reach - 1) * std::min(std::pow(3 * ringing_.period / period(), 4), 1.0);
  }
}

double FollowedStrut::period() const { return full_turn / (modes_.omega * std::ranges::min(modes_.frequencies)); }

bool FollowedStrut::grow() {
  const bool is_first = modes_.frequencies.empty();
  bool has_grown = is_first;
  for (std::optional<RitzBasis>* basis : {&basis_, &basis_across_}) {
    if (*basis) {
      const std::size_t before = (*basis)->size();
      // Each seed leads to shapes of its own.
      const std::size_t seeds = (*basis)->seeds();
      (*basis)->grow_to(before + (is_first ? seeds + 2 : std::max(seeds + 1, before / 3)), effort_);
      has_grown = has_grown || (*basis)->size() > before;
    }
  }
  if (has_grown) {
    modes_ = coupled_modes(basis_.value(), basis_across_ ? &*basis_across_ : nullptr, modes_.damping);
  }
  return has_grown;
}

std::unique_ptr<Motion> FollowedStrut::start(const CoupledCase& own, double duration, Watching watching) {
  if (is_closed_form_) {
    return std::make_unique<OneModeMotion>(own.gauges, strut_.omega, effort_, std::move(watching));
  }
  return coupled_motion(modes_, own, {load_.pulse.end() / 48, duration > 0 ? duration : rigid, std::move(watching)},
                        effort_);
}

Response FollowedStrut::followed(double peak, double duration, const Witness& witness, bool rings) {
  const ForceRange forces = force_range(strut_.rising, strut_.column.length);
  const double force = rings ? peak * std::max(forces.compression, forces.tension) : 0;
  // After a sudden rise the wave also drives higher modes. Against OpenSees, half as much stress again covers that.
  const double driven = ringing_.is_sudden ? std::min(ringing_.departure, 1.0) / 2 : 0;
  const double decay = force > 0 ? modes_.damping * full_turn / ringing_.period : 0;
  const std::optional<Pulse> cut =
      duration > 0 && duration < load_.pulse.end() ? std::optional(cut_at(load_.pulse, duration)) : std::nullopt;
  Response worst;
  for (std::size_t index = 0; index < modes_.cases.size(); ++index) {
    const CoupledCase& own = modes_.cases[index];
    const std::unique_ptr<Motion> motion = start(
        own, duration,
        {(ringing_.departure + driven) * force, (ringing_.reach + driven) * force, load_.pulse.end(), decay, witness});
    if (take_worst(worst, respond(*motion, cut ? *cut : load_.pulse, peak * overshoot_), own.bow == 0) &&
        peak == strut_.peak) {
      leading_case_ = index;
    }
  }
  return worst;
}

Response FollowedStrut::at_rest(double p) {
  Response worst;
  for (const CoupledCase& own : modes_.cases) {
    if (own.bow == 0) {
      take_worst(worst, response_at_rest(modes_, own, p, effort_), true);
    }
  }
  return worst;
}

std::vector<MotionPoint> FollowedStrut::history(std::size_t count) {
  const Pulse pulse = load_.duration > 0 ? cut_at(load_.pulse, load_.duration) : load_.pulse;
  const double tail =
      load_.duration > 0 ? load_.duration - pulse.end() : 1.5 * std::max(period(), full_turn / strut_.omega);
  return time_history(*start(modes_.cases[leading_case_], 0, {}), pulse, strut_.peak * overshoot_, tail, count);
}

Response FollowedStrut::converge() {
  Response response = moved(strut_.peak);
  if (!basis_) {
    return response;
  }
  CoupledModes answered = modes_;
  try {
    while (grow()) {
      const Response coarse = std::exchange(response, moved(strut_.peak));
      if (agree(coarse, response) || std::min(coarse.largest, response.largest) >= amplification_limit) {
        break;
      }
      if (basis_->size() >= 38) {
        doubt_ = concat("the answer was still changing when the last mode was added",
                        modes_.damping > 0 ? "" : ", since undamped modes ring on for ever: state a `damping`");
        break;
      }
      answered = modes_;
    }
  } catch (const EffortSpent&) {
    modes_ = std::move(answered);
    doubt_ = "the answer is not confirmed, since its motion in more modes takes too many steps to follow";
  }
  return response;
}

}  // namespace pcrit
