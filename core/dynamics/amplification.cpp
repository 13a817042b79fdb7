#include "dynamics/amplification.h"

#include <algorithm>
#include <cmath>

#include "dynamics/followed_strut.h"
#include "dynamics/one_mode.h"
#include "model/text.h"
#include "sections/arithmetic.h"

namespace pcrit {
namespace {

void add_clause(std::string& text, std::string_view clause) {
  text += concat(text.empty() || clause.empty() ? "" : "; ", clause);
}

/// The largest compression where the short load stands at p.
double compression_under(const Strut& strut, double p) {
  return force_range(sum_of(scaled(strut.rising, p), strut.held), strut.column.length).compression;
}

std::string failed_premises(const FollowedStrut& followed, const Response& response) {
  const Strut& strut = followed.strut();
  const double lowest = followed.load().pulse.lowest * strut.peak;
  std::string failed = followed.doubt();
  if (response.largest >= amplification_limit) {
    add_clause(failed, "the deflection is not small: it grows past all bounds, and was not followed to the end");
  } else if (response.steepest > small_slope) {
    add_clause(failed, concat("the deflection is not small: its slope reaches ", response.steepest,
                              ", and linear theory holds up to ", small_slope));
  }
  if (strut.peak > strut.next_critical) {
    add_clause(failed, concat("the peak is above more critical loads than the ", strut.bows.size(),
                              " whose modes are tried as bows"));
  }
  if (lowest < 0 && compression_under(strut, lowest) > compression_under(strut, 0) * (1 + 1e-9)) {
    add_clause(failed, "the reversed load compresses another part of the member, which may buckle in another mode");
  }
  const double least_top = strut.held.N + std::min(lowest * strut.rising.N, strut.peak * strut.rising.N);
  if (least_top < 0 && strut.column.supports.guy_k.value_or(0) != 0) {
    add_clause(failed, "the reversed load would compress the ropes");
  }
  return failed;
}

Amplification amplification_of(FollowedStrut& followed, const Response& response) {
  const Strut& strut = followed.strut();
  const AxialRinging& ringing = followed.ringing();
  const double reach = (ringing.is_sudden ? ringing.reach : 1) * strut.peak;
  Amplification result{.Omega = square(strut.omega * followed.load().pulse.rise_time / strut.peak),  // (2.8)
                       .period = followed.period(),
                       .largest_N = std::max({compression_under(strut, 0), compression_under(strut, reach),
                                              ringing.is_sudden ? compression_under(strut, -reach) : 0}),
                       .response = response,
                       .outside_range = failed_premises(followed, response)};
  if (strut.peak < followed.critical() * (1 - 1e-9)) {
    followed.effort().renew();
    if (followed.load().is_plain()) {
      result.static_amplification = 1 / (1 - strut.peak);  // (3.12)
      return result;
    }
    const Response still = followed.at_rest(strut.peak);
    result.static_amplification = still.largest;
    const Pulse& pulse = followed.load().pulse;
    if (pulse.ramps.back().to != 0 && pulse.rise_time > 3 * result.period &&
        response.largest_moment > 1.15 * still.largest_moment) {
      add_clause(result.caution, concat("the load vanishes at once, and the vibration that this leaves has ",
                                        rounded(response.largest_moment / still.largest_moment, 3),
                                        " times the static moment: give its real fall in a `history`"));
    }
  }
  return result;
}

void add_yield_forces(Amplification& result, FollowedStrut& followed) {
  const Strut& strut = followed.strut();
  // A peak that yields bounds the answer, even if a higher one happens to escape resonance.
  const double ceiling =
      result.response.utilisation() > 1 ? std::min(strut.peak, strut.next_critical) : strut.next_critical;
  const double lasting = lasting_peak([&](double p) { return followed.at_rest(p); }, followed.critical(), 1);
  const auto moved = [&](double peak) {
    return followed.load().is_plain() ? followed.moved(peak) : followed.ringing_through(peak);
  };
  const double found = lasting > 0 ? yield_peak(moved, lasting, ceiling) : 0;
  if (found > 0 && moved(found).utilisation() < 0.99) {
    const char* critical = strut.bows.size() == 1 ? "the second critical load" : "a higher critical load";
    add_clause(result.caution,
               concat("yield_force is where the theory ends, at ",
                      found < strut.next_critical ? "a large deflection" : critical, ", and not yet at yield"));
  }
  result.yield_force = compression_under(strut, found);
  result.static_yield_force = compression_under(strut, lasting);
}

/// The response stands without these, so each has an effort of its own, and is left out if that is not enough.
void add_wanted(Amplification& result, FollowedStrut& followed, const DynamicsWanted& wanted) {
  const auto try_to_add = [&](const char* name, const auto& add) {
    followed.effort().renew();
    try {
      add();
    } catch (const EffortSpent&) {
      add_clause(result.caution, concat(name, " takes too many steps to find, and is left out"));
    }
  };
  if (wanted.history_points > 0) {
    try_to_add("the history", [&] { result.history = followed.history(wanted.history_points); });
  }
  if (wanted.yield_forces && result.response.first_yield && followed.strut().next_critical < rigid) {
    try_to_add("yield_force", [&] { add_yield_forces(result, followed); });
  }
}

/// The worst often comes after the load has gone, and a short duration must not hide that.
void look_past_duration(Amplification& result, FollowedStrut& followed) {
  const double duration = followed.load().duration;
  const double enough = followed.load().pulse.end() + followed.period();
  if (duration == 0 || duration >= enough) {
    return;
  }
  followed.effort().renew();
  const Response longer = followed.moved(followed.strut().peak, enough, {});
  const std::string advice = concat(" after the `duration`; follow it for ", rounded(1.01 * enough, 3), " s or more");
  if (longer.utilisation() > 1 && result.response.utilisation() <= 1) {
    add_clause(result.outside_range, "the member yields" + advice);
  } else if (longer.largest_moment > 1.01 * result.response.largest_moment) {
    add_clause(result.caution, "the largest moment comes" + advice);
  }
}

/// Kordecki's theory takes the force as gone when the load is. In truth it rings on, most of all after a release.
void weigh_axial_wave(Amplification& result, FollowedStrut& followed) {
  const AxialRinging& ringing = followed.ringing();
  if (ringing.is_sudden) {
    add_clause(result.caution, concat("the force rises too fast for the axial wave, and rings up to ",
                                      rounded(ringing.reach, 3), " times its peak; the stress is a bound"));
    return;
  }
  if (!result.response.first_yield || result.response.utilisation() > 1) {
    return;
  }
  const Strut& strut = followed.strut();
  const ForceRange forces = force_range(strut.rising, strut.column.length);
  double squash = rigid;
  for (const YieldStation& station : strut.stations) {
    squash = std::min(squash, station.A * station.fy);
  }
  const double share = strut.peak * std::max(forces.compression, forces.tension) / squash;
  const double spare = 1 - result.response.utilisation();
  followed.effort().renew();
  const double used = ringing.departure * share > spare ? followed.ringing_through(strut.peak).utilisation() : 0;
  constexpr const char* cure = ": give the load's real fall in a `history`, or a `damping`";
  constexpr double within_theory = 0.02;  // So much of an overshoot goes with taking the force as acting at once.
  if (used > 1 && ringing.overshoot * share > spare + within_theory) {
    add_clause(result.outside_range, concat("the force overshoots along the member when the load changes, which could ",
                                            "raise first yield to ", rounded(used, 3)));
  } else if (used > 1) {
    add_clause(followed.load().is_plain() ? result.caution : result.outside_range,
               concat("the force rings along the member when the load changes, which could raise first yield to ",
                      rounded(used, 3), cure));
  } else if (!followed.is_damped() && 3 * std::abs(followed.load().pulse.ramps.back().to) * share > spare) {
    // All of the wave's energy, as bending, gives at most three times its stress.
    add_clause(result.caution, concat("without any damping, the force would ring on after its sudden end and could ",
                                      "drive higher modes to yield, which is not followed", cure));
  }
}

void require_nothing_held(const Load& load) {
  if (load.held) {
    throw NotApplicable("it does not know a held load");
  }
}

void add_one_mode_limits(Amplification& result, const Member& member, const Load& load, const FollowedStrut& followed) {
  const Strut& strut = followed.strut();
  add_clause(result.outside_range, why_too_sudden(followed.load().pulse, member));
  if (strut.bows.size() > 1) {
    add_clause(result.outside_range, "the peak is above the second critical load, so bows in higher modes grow too");
  }
  if (is_bent_about(load, Axis::y) || is_bent_about(load, Axis::z) || !load.spans.empty()) {
    add_clause(result.outside_range, "the eccentricity and moments are left out: only the bow is amplified");
  }
  if (member.damping > 0) {
    add_clause(result.caution, "the member's damping is left out");
  }
  if (load.duration > 0) {
    add_clause(result.caution, "the duration is left out, so the largest may come after it");
  }
  if (!moves_in_one_mode(strut)) {
    add_clause(result.caution, "one mode is exact only for a prismatic pinned bar, and can be too low on this member");
  }
}

}  // namespace

Amplification modal(const Member& member, const Load& load, Axis axis, const DynamicsWanted& wanted) {
  if (!(member.damping >= 0 && member.damping < 1)) {
    throw BadInput("damping", "damping is a share of critical damping, from 0 to below 1, such as 0.02 or 2 %");
  }
  FollowedStrut followed(member, load, axis, FollowedStrut::Modes::coupled);
  Amplification result = amplification_of(followed, followed.converge());
  weigh_axial_wave(result, followed);
  look_past_duration(result, followed);
  add_wanted(result, followed, wanted);
  return result;
}

Amplification kordecki(const Member& member, const Load& load, Axis axis, const DynamicsWanted& wanted) {
  require_nothing_held(load);
  FollowedStrut followed(member, load, axis, FollowedStrut::Modes::first_alone);
  Amplification result = amplification_of(followed, followed.converge());
  add_wanted(result, followed, wanted);
  add_one_mode_limits(result, member, load, followed);
  return result;
}

Amplification kordecki_asymptotic(const Member& member, const Load& load, Axis axis, const DynamicsWanted& /*wanted*/) {
  require_nothing_held(load);
  FollowedStrut followed(member, load, axis, FollowedStrut::Modes::first_alone);
  const Strut& strut = followed.strut();
  const Pulse& pulse = followed.load().pulse;
  const double peak = strut.peak;
  if (pulse.ramps.size() != 1 || pulse.ramps.front().from != 0) {
    throw NotApplicable("(3.13) is for a plain ramp");
  }
  if (std::abs(peak - 1) > 0.005) {
    throw NotApplicable(concat("(3.13) is for a peak equal to the critical load, and this one is ", peak, " times it"));
  }
  // (3.13), whose constants are pi Hi(0) and pi Hi'(0); the paper prints 0.936 for the second.
  const double root = std::cbrt(square(strut.omega * pulse.rise_time / peak));
  const ModeState state{1.2878993168540691 * root - 1, 0.9388929401017446 * std::sqrt(root)};

  const Gauges gauges = one_mode_gauges(strut);
  OneModeMotion motion(gauges, strut.omega, followed.effort());
  motion.jump_to(pulse.end(), peak, state);
  motion.release(pulse.end());
  Amplification result = amplification_of(followed, response_of(motion, 1 + state.q));
  if (result.Omega < 10 * (1 - 1e-6)) {
    add_clause(result.outside_range, concat("(3.13) is for Omega from 10 upwards, and here it is ", result.Omega));
  }
  if (std::abs(peak - 1) * root > 0.02) {
    add_clause(result.outside_range,
               concat("the peak is ", rounded(peak, 7), " times the critical load, which at this Omega ",
                      "is too far from the 1 that (3.13) is for"));
  }
  add_one_mode_limits(result, member, load, followed);
  return result;
}

}  // namespace pcrit
