#include "assessment/motion_cases.h"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <iterator>
#include <utility>

#include "assessment/code_bows.h"
#include "assessment/yielding.h"
#include "codes/loaded_member.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {
namespace {

constexpr std::size_t points_in_trace = 400;
/// Of the critical force between two pins. A bow has no part in the second mode, which comes at four times that.
constexpr double most_with_bow = 3;

/// The pieces of one member, or of one chord, are checked together, so they must be seen at the same instants.
std::vector<std::size_t> groups_of(const SolverFrame::Parts& parts, std::span<const FrameUnit> units) {
  boost::disjoint_sets_with_storage<> sets(parts.owners.size());
  for (std::size_t piece = 0; piece < parts.owners.size(); ++piece) {
    sets.union_set(piece, parts.owners[piece].value_or(piece));
  }
  const auto join = [&sets](const frames::JoinedBars& joined) {
    for (const frames::Placed& placed : joined.bars) {
      sets.union_set(placed.bar, joined.bars.front().bar);
    }
  };
  std::ranges::for_each(units, join, &FrameUnit::bars);
  std::ranges::for_each(parts.chords.all, join, &nonlinear::Chord::bars);
  std::vector<std::size_t> groups;
  for (std::size_t piece = 0; piece < parts.owners.size(); ++piece) {
    groups.push_back(sets.find_set(piece));
  }
  return groups;
}

const BarInstant& instant_of(const FrameMotion& motion, std::size_t piece, Extreme extreme) {
  return motion.bars[piece][static_cast<std::size_t>(extreme)];
}

void add_bows(const Imperfection& bows, double sense, Imperfection& shape) {
  shape.bars.resize(bows.bars.size());
  for (std::size_t piece = 0; piece < bows.bars.size(); ++piece) {
    frames::add_multiple(shape.bars[piece].lean, sense, bows.bars[piece].lean);
    frames::add_multiple(shape.bars[piece].bow, sense, bows.bars[piece].bow);
  }
}

bool bows_in(const Imperfection& shape, const nonlinear::Chord& chord) {
  if (shape.bars.empty()) {
    return false;
  }
  const Vector3& bow = shape.bars[chord.bar(0)].bow;
  return std::abs(frames::inner(bow, chord.across())) > 0.5 * frames::norm(bow);
}

}  // namespace

MotionCases::MotionCases(const ForceCases::Input& at_peak, const ShortLoad& load, std::span<const FrameUnit> units,
                         std::span<const double> bows, const Analysis& analysis)
    : input_(at_peak),
      load_(load),
      analysis_(analysis),
      level_(stability_factor({.code = at_peak.rules})),
      groups_(groups_of(at_peak.frame.parts(), units)),
      forces_with_bows_(at_peak.members.size()) {
  const std::vector<double> compressions = follow_perfect();
  if (compressions.empty()) {
    return;
  }
  const FrameLoad on_pieces = input_.frame.tied.on_pieces(scaled(input_.load, level_));
  placed_ = imperfections_of(
      {input_.frame, input_.members, on_pieces, input_.found, input_.rules, input_.choice, compressions, bows});
  Yielding yielding(input_.frame.tied.frame(), input_.rules, placed_.joint_factor);
  yielding.include(compressions);
  bending_shares_.assign(yielding.shares().begin(), yielding.shares().end());
  add_bowed_cases();
  if (cases_.empty()) {
    return;
  }
  set_forces_with_bows(bows);
  for (std::size_t extreme = 0; extreme < extreme_count; ++extreme) {
    add_instants(static_cast<Extreme>(extreme));
  }
  if (std::ranges::none_of(cases_, [](const Case& own) { return own.motion.still.empty(); })) {
    add_instants(std::nullopt);
  }
  const auto highest = [](const Case& own) {
    return own.motion.trace.empty() ? 0 : std::ranges::max(own.motion.trace, {}, &Point::value).value;
  };
  dynamics_.trace = std::ranges::max_element(cases_, {}, highest)->motion.trace;
}

FrameMotions MotionCases::follow(std::span<const Imperfection> imperfections, Stiffness stiffness) {
  const bool is_nominal = stiffness == Stiffness::nominal;
  const bool is_reduced = stiffness == Stiffness::reduced;
  const frames::TiedFrame& tied = input_.frame.tied;
  const bool tells = !analysis_.wants_only_verdict;
  Answer<FrameMotions> answer = analysis_.methods.follow(
      load_.method, tied.frame(), tied.on_pieces(scaled(load_.load, is_nominal ? 1 : level_)),
      {load_.timing, load_.damping, imperfections, is_reduced ? stiffness_under(input_.rules) : 1,
       is_reduced ? bending_shares_ : std::span<const double>(), groups_, points_on_bar,
       is_nominal ? std::max<std::size_t>(tells ? load_.periods : 1, 1) : 0,
       analysis_.detail.history ? points_in_trace : 0, tells});
  if (!answer.applies) {
    throw BadInput(key_of(load_.method.kind),
                   concat("'", load_.method.id, "' does not cover this frame: ", answer.text));
  }
  reply_ = reply_.outside_range || (answer.text.empty() && !reply_.text.empty()) ? reply_ : answer;
  for (const FrameMotion& motion : answer.value.each) {
    dynamics_.duration = std::max(dynamics_.duration, motion.until);
  }
  return std::move(answer.value);
}

/// Returns each piece's largest compression, at the level of the analysis; none where the frame does not stand at rest.
std::vector<double> MotionCases::follow_perfect() {
  FrameMotions perfect = follow({}, Stiffness::nominal);
  FrameMotion& motion = perfect.each.at(0);
  const std::size_t nodes = input_.frame.tied.given().nodes.size();
  dynamics_.provider = load_.method.id;
  dynamics_.periods = std::move(perfect.periods);
  dynamics_.load_period = perfect.load_period;
  dynamics_.displacements = std::move(motion.displacements);
  dynamics_.reactions = std::move(motion.reactions);
  dynamics_.displacements.resize(std::min(nodes, dynamics_.displacements.size()));
  dynamics_.reactions.resize(dynamics_.displacements.size());
  if (motion.ending != Ending::stands) {
    instability_ = {motion.ending, motion.bars.empty() ? 0.0 : 1.0, "none"};
  }
  std::vector<double> compressions;
  for (std::size_t piece = 0; piece < motion.bars.size(); ++piece) {
    const std::vector<BarPoint>& points = instant_of(motion, piece, Extreme::compression).points;
    compressions.push_back(level_ * std::max({points.front().forces.N, points.back().forces.N, 0.0}));
  }
  if (level_ == 1 && !compressions.empty()) {
    cases_.push_back({"none", {}, std::move(motion)});
  }
  return compressions;
}

// A reduced stiffness has other periods, so the true ones must be tried too.
void MotionCases::add_cases(const std::vector<nonlinear::NamedImperfection>& named) {
  std::vector<Imperfection> shapes;
  std::ranges::transform(named, std::back_inserter(shapes), &nonlinear::NamedImperfection::shape);
  for (const Stiffness stiffness : {Stiffness::whole, Stiffness::reduced}) {
    if (!shapes.empty() && (stiffness == Stiffness::whole || input_.rules != Code::en1993)) {
      FrameMotions motions = follow(shapes, stiffness);
      for (std::size_t index = 0; index < named.size(); ++index) {
        add_case(named[index], std::move(motions.each.at(index)));
      }
    }
  }
}

void MotionCases::add_case(const nonlinear::NamedImperfection& named, FrameMotion motion) {
  const double factor = motion.bars.empty() ? 0 : 1;
  const bool is_graver = !instability_ || factor < instability_->factor ||
                         (motion.ending == Ending::unstable && instability_->ending != Ending::unstable);
  if (motion.ending != Ending::stands && is_graver) {
    instability_ = {motion.ending, factor, named.name};
  }
  if (!motion.bars.empty()) {
    cases_.push_back({named.name, named.shape, std::move(motion)});
  }
}

void MotionCases::add_bowed_cases() {
  std::vector<nonlinear::NamedImperfection> named;
  for (const Imperfection& pattern : placed_.bows) {
    for (const double sense : {1, -1}) {
      add_bows(pattern, sense, named.emplace_back(nonlinear::NamedImperfection{"bows"}).shape);
    }
  }
  if (named.empty() && input_.rules != Code::en1993) {
    named.push_back({"none"});
  }
  const std::size_t first_case = cases_.size();
  add_cases(named);
  const Imperfection bows =
      placed_.bows.empty() || cases_.size() == first_case ? Imperfection{} : worst_bows(first_case);
  named.assign(placed_.of_joints.begin() + 1, placed_.of_joints.end());
  for (nonlinear::NamedImperfection& own : named) {
    if (!bows.bars.empty()) {
      add_bows(bows, 1, own.shape);
      own.name += own.name == "bows" ? "" : " with bows";
    }
  }
  add_cases(named);
}

std::size_t MotionCases::worst_case(std::size_t piece, Extreme extreme, std::size_t first_case) const {
  std::size_t worst = first_case;
  for (std::size_t index = first_case + 1; index < cases_.size(); ++index) {
    const double known = instant_of(cases_[worst].motion, groups_[piece], extreme).value;
    // Of cases that differ only by rounding, the earlier is named.
    worst = instant_of(cases_[index].motion, groups_[piece], extreme).value > known + 1e-6 ? index : worst;
  }
  return worst;
}

Imperfection MotionCases::worst_bows(std::size_t first_case) const {
  Imperfection bows{std::vector<BarImperfection>(groups_.size())};
  for (const nonlinear::Chord& chord : input_.frame.parts().chords.all) {
    const Imperfection& worst = cases_[worst_case(chord.bar(0), Extreme::stress, first_case)].shape;
    for (const frames::Placed& placed : bows_in(worst, chord) ? chord.bars.bars : std::span<const frames::Placed>()) {
      for (Vector3 BarImperfection::*part : {&BarImperfection::lean, &BarImperfection::bow}) {
        frames::add_multiple(bows.bars[placed.bar].*part, frames::inner(worst.bars[placed.bar].*part, chord.across()),
                             chord.across());
      }
    }
  }
  return bows;
}

void MotionCases::set_forces_with_bows(std::span<const double> bows) {
  const SolverFrame::Parts& parts = input_.frame.parts();
  for (PerAxis<double>& forces : forces_with_bows_) {
    forces = {rigid, frames::covers(parts.given.frame, Axis::z) ? rigid : 0};
  }
  for (std::size_t index = 0; index < bows.size(); ++index) {
    const nonlinear::Chord& chord = parts.chords.all[index];
    const bool is_bowed =
        std::ranges::any_of(placed_.bows, [&](const Imperfection& own) { return bows_in(own, chord); });
    const bool is_enough = input_.choice.bow == 0 || input_.choice.bow * chord.length() >= 0.999 * bows[index];
    const bool stands_in = bows[index] > 0 && is_bowed && is_enough && placed_.highest_factors[index] > 1;
    for (const frames::Placed& placed : chord.bars.bars) {
      if (const std::optional<std::size_t> owner = parts.owners[placed.bar]) {
        double& force = forces_with_bows_[*owner][chord.axis];
        force = std::min(force, stands_in ? most_with_bow * placed_.pinned_forces[index] / level_ : 0);
      }
    }
  }
}

/// A load on a node matters only by its height. It goes with the most stressed of the bars there.
double MotionCases::share_on(const Action& action, const Instants& instants) const {
  if (!type_of(action.kind).is_on_node) {
    return instants.when[action.target].share;
  }
  When gravest{.share = load_.peak, .value = -rigid};
  const std::vector<Bar>& bars = input_.frame.tied.given().bars;
  for (std::size_t bar = 0; bar < bars.size() && is_stated(action.height); ++bar) {
    if ((bars[bar].from == action.target || bars[bar].to == action.target) &&
        instants.when[bar].value > gravest.value) {
      gravest = instants.when[bar];
    }
  }
  return gravest.share;
}

/// Without an Extreme, it is the frame at rest under the peak.
void MotionCases::add_instants(std::optional<Extreme> extreme) {
  Instants& own = instants_.emplace_back(Instants{load_.load});
  const double peak = peak_of_history(load_.timing.history).value;
  FrameImperfections placed{.of_joints = {{"", {std::vector<BarImperfection>(groups_.size())}}},
                            .pinned_forces = placed_.pinned_forces,
                            .highest_factors = placed_.highest_factors};
  FrameResponse response;
  for (std::size_t piece = 0; piece < groups_.size(); ++piece) {
    const std::size_t index = worst_case(piece, extreme.value_or(Extreme::stress));
    const Case& worst = cases_[index];
    const BarInstant& instant = instant_of(worst.motion, piece, extreme.value_or(Extreme::stress));
    response.bars.push_back(extreme ? instant.points : worst.motion.still[piece]);
    placed.of_joints[0].shape.bars[piece] = worst.shape.bars.empty() ? BarImperfection{} : worst.shape.bars[piece];
    own.when.push_back({index, instant.time, extreme ? instant.share : peak, instant.value});
  }
  own.when.resize(input_.members.size());
  for (Action& action : own.load) {
    frames::multiply(action.values, action.held ? 1 : share_on(action, own));
  }
  own.forces.emplace(
      ForceCases::Input{input_.frame, input_.members, own.load, input_.found, {}, input_.rules, input_.choice},
      std::move(placed), std::move(response));
}

}  // namespace pcrit
