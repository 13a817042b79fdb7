#include "assessment/load_capacity.h"

#include <algorithm>
#include <map>

#include "assessment/frame_member.h"
#include "buckling/rigging.h"
#include "model/text.h"

namespace pcrit {
namespace {

constexpr const char* without_verdict = "nothing can pass without a code";

Attempt beyond_stated_moments() {
  return {.status = Status::incomplete,
          .reason = "stated second-order moments grow faster than the load, so only their own analysis can raise it"};
}

bool has_stated_moments(const Load& load) {
  return largest_magnitude(load.moment.y) + largest_magnitude(load.moment.z) > 0 ||
         (load.held && has_stated_moments(*load.held));
}

/// The task has one angle.
ChartPoint chart_point(const MemberTask& task, const Analysis& analysis, const Load& load,
                       PerAxis<bool> asks_deflection) {
  MemberAssessment jib(task, analysis);
  std::map<double, Ropes> ropes;
  const auto attempt = [&](double factor) {
    if (factor > 1 && has_stated_moments(load) && states_second_order(task)) {
      return beyond_stated_moments();
    }
    Load trial = load;
    trial.hook *= factor;
    const LoadResult result = jib.assess(trial, asks_deflection);
    ropes[factor] = result.ropes.value();
    return attempt_of(result);
  };
  Capacity found = find_capacity(attempt, attempt(1), for_a_member);
  const Ropes at_limit = found.passing ? ropes[found.passing->factor] : Ropes{ropes[1].angle, ropes[1].radius};
  for (std::optional<Attempt>* made : {&found.passing, &found.limit, &found.gap}) {
    if (*made) {
      (*made)->factor *= load.hook;
    }
  }
  return {at_limit, std::move(found)};
}

}  // namespace

Attempt attempt_of(const LoadResult& result) {
  Attempt attempt{.status = result.status()};
  if (const Check* check = governing_check(result); check != nullptr) {
    attempt.utilisation = check->utilisation;
    attempt.check = check->id;
  }
  if (attempt.status == Status::incomplete) {
    attempt.reason = concat("not checked: ", result.findings.not_checked.front().text);
  } else if (attempt.status == Status::analysed) {
    attempt.reason = without_verdict;
  } else if (attempt.status == Status::fail && !(attempt.utilisation > 1.0)) {
    attempt.reason = "it buckles";
  }
  return attempt;
}

Attempt attempt_of(const FrameLoadResult& result) {
  // A doubt about the whole frame makes each member incomplete, and none of them is then to blame.
  const bool is_of_frame = result.status == Status::incomplete && !result.findings.not_checked.empty();
  const FrameMemberResult* gravest = nullptr;
  for (const FrameMemberResult& member : result.members) {
    if (gravest == nullptr || concern_of(member.check) > concern_of(gravest->check)) {
      gravest = &member;
    }
  }
  Attempt attempt = gravest != nullptr ? attempt_of(gravest->check) : Attempt{};
  attempt.member = gravest != nullptr && result.status != Status::analysed ? gravest->check.id : "";
  if (is_of_frame) {
    attempt.reason = concat("not checked: ", result.findings.not_checked.front().text);
    attempt.member.clear();
  } else if (result.status == Status::fail && (attempt.status != Status::fail || result.instability)) {
    attempt = {.reason = "the frame loses its stability"};
    // Its members' utilisations are not those of this load, but the factor that it reached is a guide.
    const double reached = result.instability        ? result.instability->factor
                           : result.alpha_cr.empty() ? 0
                                                     : result.alpha_cr.front();
    attempt.utilisation = reached > 0 && reached < 1 ? std::optional(1 / reached) : std::nullopt;
  }
  attempt.status = result.status;
  return attempt;
}

Capacity capacity_of(const MemberTask& task, const Methods& methods, const Load& load, PerAxis<bool> asks_deflection,
                     const LoadResult& stated) {
  const Analysis plain{.methods = methods, .wants_only_verdict = true};
  MemberAssessment member(task, plain);
  const auto attempt = [&](double factor) {
    if (factor > 1 && has_stated_moments(load) && states_second_order(task)) {
      return beyond_stated_moments();
    }
    Load trial = scaled(load, factor);
    trial.hook *= factor;
    return attempt_of(member.assess(trial, asks_deflection));
  };
  return find_capacity(attempt, attempt_of(stated), for_a_member);
}

std::vector<ChartPoint> load_chart_of(const MemberTask& task, const Methods& methods, const Load& load,
                                      PerAxis<bool> asks_deflection) {
  const Analysis plain{.methods = methods, .wants_only_verdict = true};
  if (task.luffing_angles.empty()) {
    return {chart_point(task, plain, load, asks_deflection)};
  }
  std::vector<ChartPoint> chart;
  for (const double angle : task.luffing_angles) {
    const MemberTask luffed{luffed_to(task.member, angle), {}, task.design, task.providers};
    chart.emplace_back(chart_point(luffed, plain, load, asks_deflection)).ropes.angle = angle;
  }
  return chart;
}

Capacity capacity_of(const FrameTask& task, const Methods& methods, const FrameLoad& load,
                     std::span<const HostForces> host_forces, ImperfectionChoice imperfections, const Timing& timing,
                     const FrameLoadResult& stated) {
  if (!host_forces.empty() && std::ranges::any_of(load, &Action::held)) {
    return {.limit = Attempt{.status = Status::incomplete,
                             .reason = "a host's `forces` do not say how much of them is `held`"}};
  }
  const Analysis plain{.methods = methods, .wants_only_verdict = true};
  FrameAssessment frame(task, plain);
  const auto is_second_order = [&task](const HostForces& own) { return states_second_order(*task.members[own.bar]); };
  const auto attempt = [&](double factor) {
    if (factor > 1 && std::ranges::any_of(host_forces, is_second_order)) {
      return beyond_stated_moments();
    }
    FrameLoad trial = load;
    for (Action& action : trial) {
      for (double& value : action.values) {
        value *= action.held ? 1 : factor;
      }
    }
    std::vector<HostForces> forces;
    for (const HostForces& own : host_forces) {
      forces.push_back({own.bar, scaled(own.load, factor)});
    }
    return attempt_of(frame.assess(trial, forces, imperfections, timing));
  };
  return find_capacity(attempt, attempt_of(stated), for_a_frame);
}

}  // namespace pcrit
