#include "deflection/loaded_jib.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "deflection/span_statics.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/weight.h"

namespace pcrit {
namespace {

bool has_spans_about(const Load& load, Axis axis) {
  return std::ranges::any_of(load.spans,
                             [axis](const SpanLoad& span) { return span.start[axis] != 0 || span.end[axis] != 0; });
}

bool needs_height(const Load& load) {
  const auto lacks_one = [](const SpanLoad& span) { return !is_stated(span.height); };
  return is_stated(load.height) || !load.moment.y.empty() || !load.moment.z.empty() ||
         load.shear != PerAxis<double>{} || std::ranges::any_of(load.spans, lacks_one) ||
         (load.held && needs_height(*load.held));
}

void require_two_holds(const Member& member, Axis luffing) {
  const std::optional<Supports>& supports = member.supports[luffing];
  const auto is_lateral = [](const SpatialRestraint& restraint) { return restraint.lateral > 0; };
  if (!supports || supports->K || supports->base.lateral == 0 || supports->top.lateral == 0 ||
      !supports->braces.empty() || supports->foundation > 0 ||
      (luffing == Axis::z && std::ranges::any_of(member.restraints, is_lateral))) {
    throw BadInput(
        concat("supports/", name_of(luffing)),
        concat("the ropes' share of a load along the jib is found where only the foot and the ropes hold "
               "it in the luffing plane: give `",
               name_of(luffing), ": pinned-pinned`, with the guy about ", name_of(other(luffing)), " alone"));
  }
}

/// What the span loads in the luffing plane put on the tip, towards the underside.
double share_of_tip(const Member& member, Axis luffing, const Load& load) {
  if (!has_spans_about(load, luffing)) {
    return 0;
  }
  require_two_holds(member, luffing);
  const double length = length_of(member);
  Load across{.spans = load.spans};
  for (SpanLoad& span : across.spans) {
    span.start[other(luffing)] = span.end[other(luffing)] = 0;
  }
  across = with_span_forces(member, std::move(across));
  const std::vector<Point>& moment = across.moment[luffing];
  return (moment.front().value - moment.back().value) / length -
         simple_bending(across.spans, luffing, length, length, Side::above).V;
}

void add_weight(const Member& member, double slope, Axis luffing, Load& load) {
  Load weight = own_weight(member, slope, std::exchange(load.self_weight, 0));
  load.axial = sum_of(std::move(load.axial), weight.axial);
  for (SpanLoad& span : weight.spans) {
    std::swap(span.start.y, span.start[luffing]);
    std::swap(span.end.y, span.end[luffing]);
    load.spans.push_back(span);
  }
}

}  // namespace

bool is_more_than_a_hook(const Load& load) {
  return load.held || load.self_weight != 0 || load.side_load != 0 || !load.spans.empty();
}

LoadedJib::LoadedJib(const Member& rigged, const Load& load) : member_(rigged), load_(load) {
  const Axis sideways = rigged_axis(rigged).value();
  const Rigging rigging = rigging_of(rigged);
  for (const Axis axis : both_axes) {
    if (std::optional<Supports>& supports = member_.supports[axis]; supports && supports->rigging) {
      is_guyed_[axis] = true;
      supports->rigging.reset();
    }
  }
  if (!needs_height(load)) {
    // Then the height serves only the ropes' pull on the tip, which is at its centre line.
    load_.height = {Level::centroid};
  }
  if (load.held) {
    Load held = *load.held;
    held_ = write_out(rigging, sideways, held);
    load_.held = std::make_shared<const Load>(std::move(held));
  }
  rest_ = write_out(rigging, sideways, load_);
  double k = k_at(1);
  if (!load.history.empty()) {
    // The motion is followed with one k, so it is the least that the load gives.
    least_ = std::min(std::ranges::min(load.history, {}, &Point::value).value, 0.0);
    peak_ = std::max(std::ranges::max(load.history, {}, &Point::value).value, 0.0);
    k = rigid;
    for (const double share : {least_, 0.0, peak_}) {
      k = share != 0 || held_.tip_force != 0 ? std::min(k, k_at(share)) : k;
    }
    k = k < rigid ? k : 0;
  }
  member_ = with_k(k);
}

LoadedJib::Part LoadedJib::write_out(const Rigging& rigging, Axis sideways, Load& load) const {
  const double length = length_of(member_);
  const auto forces_of = [&](TipLoad tip) {
    return in_guy(sideways, [&] { return rope_forces(rigging, length, tip); });
  };
  check_hook(load);
  expect(!load.holds_spans || load.side_load == 0, "load/holds_spans", "holds_spans does not go with side_load");
  double hook = std::exchange(load.hook, 0);
  if (load.axial.N != 0) {
    expect(load.axial.N > 0, "load", "this load pulls on the tip of a guyed member, so its ropes would be compressed");
    hook = std::exchange(load.axial.N, 0) / in_guy(sideways, [&] { return jib_forces(rigging, length).jib; });
  }
  if (load.self_weight != 0) {
    add_weight(member_, angle_of(rigging), other(sideways), load);
  }
  Part part{forces_of({.hook = hook}), forces_of({.across = share_of_tip(member_, other(sideways), load)})};
  part.tip_force = load.axial.N += part.of_hook.jib + part.of_jib.jib;
  if (const double share = std::exchange(load.side_load, 0); share != 0) {
    load.spans.emplace_back(SpanLoad{length, length, {}, {}, {Level::centroid}}).start[sideways] = share * hook;
  }
  return part;
}

/// A guy's spring is tied to the compression of the tip. Without any it is left out, which is safe.
double LoadedJib::k_at(double share) const {
  const double N = held_.tip_force + share * rest_.tip_force;
  const double spring = held_.spring() + share * rest_.spring();
  return N > 1e-6 * std::abs(spring) * length_of(member_) ? spring * length_of(member_) / N : 0;
}

Member LoadedJib::with_k(double k) const {
  Member member = member_;
  for (const Axis axis : both_axes) {
    if (is_guyed_[axis]) {
      member.supports[axis]->guy_k = k;
    }
  }
  return member;
}

Member LoadedJib::under_tip_force(double N) const {
  return with_k(k_at(rest_.tip_force != 0 ? (N - held_.tip_force) / rest_.tip_force : 0));
}

RopeForces LoadedJib::ropes() const {
  const auto sum = [this](double RopeForces::*value) {
    return held_.of_hook.*value + held_.of_jib.*value + peak_ * (rest_.of_hook.*value + rest_.of_jib.*value);
  };
  return {sum(&RopeForces::jib), sum(&RopeForces::luffing_rope), sum(&RopeForces::hoist_rope),
          sum(&RopeForces::spring)};
}

RopeBalance LoadedJib::balance(Swing swing) const {
  const auto at = [this](double share, double of_jib) {
    RopeBalance sum;
    for (const double force : {held_.of_hook.luffing_rope, held_.of_jib.luffing_rope,
                               share * rest_.of_hook.luffing_rope, of_jib * rest_.of_jib.luffing_rope}) {
      (force > 0 ? sum.tautens : sum.slackens) += std::abs(force);
    }
    return sum;
  };
  if (load_.history.empty()) {
    return at(1, 1);
  }
  RopeBalance worst = at(peak_ > 0 ? peak_ : least_, peak_ > 0 ? peak_ : least_);
  const double rebound = -swing.after_end * load_.history.back().value;
  for (const auto& [share, of_jib] : {std::pair(least_, least_), {0, 0}, {peak_, peak_}, {0, rebound}}) {
    for (const RopeBalance own : {at(share, of_jib - swing.at_corners), at(share, of_jib + swing.at_corners)}) {
      worst = own.slackens * worst.tautens > worst.slackens * own.tautens ? own : worst;
    }
  }
  return worst;
}

}  // namespace pcrit
