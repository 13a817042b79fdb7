#include "dynamics/one_mode.h"

#include <algorithm>
#include <cmath>

namespace pcrit {
namespace {

/// The share of the series' span, between these two, at which the motion turns.
double turning_point(const AirySeries& series, double low, double high) {
  const bool rises = series.at(low).speed > 0;
  for (int halving = 0; halving < 20; ++halving) {
    const double middle = (low + high) / 2;
    ((series.at(middle).speed > 0) == rises ? low : high) = middle;
  }
  return (low + high) / 2;
}

}  // namespace

Gauges one_mode_gauges(const Strut& strut) {
  struct Candidate {
    const YieldStation* station;
    double moment, axial, bending;
  };
  const bool known = knows_yield(strut.stations);
  std::vector<Candidate> candidates;
  for (const YieldStation& station : strut.stations) {
    const double moment = std::abs(strut.bow * strut.mode().at(station.inside).moment);
    candidates.push_back({&station, moment, known ? std::abs(station.N) / (station.A * station.fy) : 0,
                          known ? moment / (station.W * station.fy) : moment});
  }
  std::sort(candidates.begin(), candidates.end(),
            [](const Candidate& first, const Candidate& second) { return first.bending > second.bending; });

  // A station counts only if none that is bent more has as much axial stress, and as large a moment.
  Gauges gauges{.crest = {1}, .slope = strut.bow * strut.bows.front().slope};
  double axial = -1;
  double moment = -1;
  for (const Candidate& candidate : candidates) {
    if (candidate.axial > axial || candidate.moment > moment) {
      gauges.stations.push_back(*candidate.station);
      gauges.own.moments.push_back(candidate.moment);
      axial = std::max(axial, candidate.axial);
      moment = std::max(moment, candidate.moment);
    }
  }
  if (!known) {
    gauges.stations.front().W = 0;
  }
  return gauges;
}

void OneModeMotion::step(double time, double span, double p, double rate) {
  const AirySeries series(state_, p, rate, span);
  const int looks = static_cast<int>(std::clamp(std::ceil(16 * span / AirySeries::reach(p, rate)), 1.0, 16.0));
  spend(200 + 50 * looks);
  const auto look = [&](double share) {
    const ModeState state = series.at(share);
    see(time + share * span / omega_, p + rate * share * span, state.q);
    return state;
  };
  for (int i = 1; i <= looks; ++i) {
    const double share = static_cast<double>(i) / looks;
    const ModeState before = state_;
    state_ = look(share);
    if ((before.speed > 0) != (state_.speed > 0) && before.speed != 0) {
      look(turning_point(series, share - 1.0 / looks, share));
    }
  }
}

// Far below the critical load both the centre and the size of the vibration move one way along a ramp, so the
// extremes lie in its first and last cycles. The cycles between them are leapt over.
void OneModeMotion::follow(const Ramp& ramp) {
  const double whole = omega_ * ramp.duration();
  const double rate = (ramp.to - ramp.from) / whole;
  const double far = asymptotic_below(rate);
  const auto cycles = [](double p) { return 1.5 * full_turn / std::sqrt(1 - p); };
  const auto time_at = [&](double left) { return ramp.end - left / omega_; };
  see(ramp.start, ramp.from, state_.q);

  double p = ramp.from;
  double left = whole;
  double in_far = 0;
  while (left > 0 && !extremes().is_past_limit()) {
    if (const double stop = std::min(far, ramp.to); p < far && in_far >= cycles(p)) {
      const double stay = (stop < ramp.to ? (ramp.to - stop) / rate : 0) + cycles(stop);
      if (left > stay + cycles(p)) {
        const double landing = ramp.to - rate * stay;
        state_ = airy_asymptotic(state_, p, landing, left - stay);
        p = landing;
        left = stay;
      }
    }
    const double span = std::min(left, AirySeries::reach(p, rate));
    const double next = span == left ? ramp.to : p + rate * span;
    step(time_at(left), span, p, rate);
    in_far += p < far ? span : 0;
    p = next;
    left -= span;
  }
}

void OneModeMotion::jump_to(double time, double p, ModeState state) {
  state_ = state;
  see(time, p, state.q);
}

void OneModeMotion::release(double time) {
  const double swing = std::hypot(state_.q, state_.speed);
  const double phase = std::atan2(state_.speed, state_.q);
  see(time + (phase < 0 ? phase + full_turn : phase) / omega_, 0, swing);
}

}  // namespace pcrit
