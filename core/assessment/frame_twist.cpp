#include "assessment/frame_twist.h"

#include <algorithm>
#include <cmath>

#include "assessment/frame_assessment.h"
#include "assessment/joint_factors.h"
#include "assessment/spatial_stage.h"
#include "assessment/stub_loads.h"
#include "buckling/column.h"
#include "buckling/exact.h"
#include "codes/senses.h"
#include "codes/twisting.h"
#include "frames/principal_bars.h"
#include "model/text.h"
#include "sections/axes.h"
#include "twist/member.h"

namespace pcrit {
namespace {

using frames::Placed;

/// The moments that can tip it over, with their loads.
Load tipping_moments(const Load& load, std::span<const Segment> segments) {
  Load alone{.spans = load.spans, .holds_spans = true, .height = load.height};
  for (const Axis axis : both_axes) {
    if (std::ranges::any_of(segments, [axis](const Segment& own) { return can_buckle_laterally(own.section, axis); })) {
      alone.moment[axis] = load.moment[axis];
      continue;
    }
    for (SpanLoad& span : alone.spans) {
      span.start[axis] = span.end[axis] = 0;
    }
  }
  return alone;
}

double factor_of_moments(const Member& member, const Load& load, const TwistSolver& solver) try {
  const Load alone = tipping_moments(load, member.segments);
  return alone.moment.y.empty() && alone.moment.z.empty() ? rigid : solver.lowest_factor({member, alone, true});
} catch (const NotApplicable&) {
  return rigid;
}

double lowest_flexural_factor(const FrameLoadResult& result) {
  return result.alpha_cr.empty() ? rigid : result.alpha_cr.front();
}

/// A line's mode as one of the frame.
std::vector<SpatialPoint> shape_in_frame(const frames::Layout& layout, const frames::JoinedBars& line,
                                         std::span<const SpatialPoint> own) {
  const std::size_t points = own.size();
  std::vector<SpatialPoint> shape(layout.axes.size() * points);
  const auto last = static_cast<double>(points) - 1;
  for (const Placed& placed : line.bars) {
    for (std::size_t k = 0; k < points; ++k) {
      const double place = last * placed.at(static_cast<double>(k) / last * placed.length) / line.axes.length;
      const std::size_t below = std::min(static_cast<std::size_t>(std::max(place, 0.0)), points - 2);
      const double share = place - static_cast<double>(below);
      shape[placed.bar * points + k] = {
          frames::times(std::lerp(own[below].shift[1], own[below + 1].shift[1], share), line.axes.y),
          (placed.is_reversed ? -1 : 1) * std::lerp(own[below].twist, own[below + 1].twist, share)};
    }
  }
  return shape;
}

std::vector<SpatialMode> modes_in_plane(const FrameLoadResult& result) {
  std::vector<SpatialMode> modes;
  for (std::size_t index = 0; index < result.alpha_cr.size(); ++index) {
    SpatialMode& mode = modes.emplace_back(SpatialMode{result.alpha_cr[index], ModeKind::flexural_y});
    for (const std::vector<Vector3>& bar :
         index < result.shapes.size() ? result.shapes[index].bars : std::vector<std::vector<Vector3>>{}) {
      for (const Vector3& shift : bar) {
        mode.shape.push_back({shift});
      }
    }
  }
  return modes;
}

}  // namespace

FrameTwist::FrameTwist(const frames::Layout& layout, const frames::Bracing& bracing,
                       std::span<const MemberTask* const> tasks, const Analysis& analysis, std::string_view provider)
    : layout_(layout),
      bracing_(bracing),
      tasks_(tasks),
      analysis_(analysis),
      method_(Choice(analysis.methods, MethodKind::spatial_buckling, provider).chosen()),
      chosen_(analysis.methods, provider),
      remembering_(chosen_),
      spans_(layout, bracing, tasks),
      has_code_(std::ranges::any_of(tasks, [](const MemberTask* task) { return !task->design.code.empty(); })) {
  for (const MemberTask* task : tasks) {
    keys_.push_back(twist_keys_of(task->design.options));
  }
  for (const Span& line : spans_.lines) {
    const auto restrained = std::ranges::find_if(
        line.bars.bars, [&](const Placed& own) { return !layout.frame.bars[own.bar].restraints.empty(); });
    if (restrained != line.bars.bars.end() && is_free_to_spin(as_stated(line))) {
      throw MemberFault(restrained->bar, BadInput("restraints",
                                                  "the member is free to spin about its length; give it `supports: {z: "
                                                  "pinned-pinned}`, or add a restraint with `twist`"));
    }
  }
}

/// The user vouches for the twist of a bar whose critical values are stated.
Member FrameTwist::as_stated(const Span& span) const {
  Member member = *span.member;
  for (const Placed& placed : span.bars.bars) {
    Design keys = keys_[placed.bar];
    keys.ltb_restrained = keys.ltb_restrained || keys.M_cr + keys.N_cr_T > 0;
    const std::size_t first = member.restraints.size();
    hold_as_stated(keys, span.bars.axes.length, placed.start, placed.start + placed.length, member.restraints);
    for (SpatialRestraint& added : std::span(member.restraints).subspan(first)) {
      added.from += placed.start;
      added.to += placed.start;
    }
  }
  const std::optional<bool> both_ends = keys_[span.bars.bars.front().bar].twist_held_at_both_ends;
  return both_ends.value_or(false) ? with_twist_held(std::move(member), true) : member;
}

Frame FrameTwist::as_stated(bool holds_assumed_ends) const {
  Frame frame = layout_.frame;
  for (const Span& span : spans_.spans) {
    const double length = span.bars.axes.length;
    for (const Placed& placed : span.bars.bars) {
      Bar& bar = frame.bars[placed.bar];
      Design keys = keys_[placed.bar];
      keys.ltb_restrained = keys.ltb_restrained || keys.M_cr + keys.N_cr_T > 0;
      const double start = placed.is_reversed ? length - placed.start - placed.length : placed.start;
      std::vector<SpatialRestraint> added;
      hold_as_stated(keys, length, start, start + placed.length, added);
      for (const std::size_t end : {0U, 1U}) {
        const double at = bar.from == (end == 0 ? span.bars.nodes.front() : span.bars.nodes.back()) ? 0 : placed.length;
        const bool is_here = &placed == (end == 0 ? &span.bars.bars.front() : &span.bars.bars.back());
        const bool is_stated = keys.twist_held_at_both_ends.value_or(false);
        const bool is_joined = !span.is_assumed[end] && ends_holding_twist(*span.member)[end];
        if (is_here && is_joined) {  // The ground would hold the joint too.
          std::erase_if(added, [&](const SpatialRestraint& own) {
            return own.from == own.to && std::abs(own.from - at) <= 1e-6 * length;
          });
        }
        if (is_here && ((holds_assumed_ends && span.is_assumed[end]) || (is_stated && !is_joined))) {
          added.push_back({.from = at, .to = at, .twist = rigid});
        }
      }
      if (!bar.axial_only) {
        bar.restraints.insert(bar.restraints.end(), added.begin(), added.end());
      }
    }
  }
  return frame;
}

FrameTwist::Loaded FrameTwist::under(const FrameLoad& load, std::vector<Load> bar_loads) const {
  Loaded loaded{std::move(bar_loads)};
  add_loads_on_stubs(layout_, bracing_, load, loaded.bars);
  for (std::size_t bar = 0; bar < loaded.bars.size(); ++bar) {
    Load& own = loaded.bars[bar];
    own.height = is_stated(own.height) || keys_[bar].C2 > 0 ? own.height : keys_[bar].load_height;
  }
  loaded.moment_shares = has_code_ ? moment_shares(loaded) : std::vector<double>(spans_.spans.size(), 1);
  return loaded;
}

std::vector<double> FrameTwist::moment_shares(const Loaded& loaded) const {
  const Frame& frame = layout_.frame;
  std::vector<double> own;
  std::vector<double> factors;
  std::vector<std::optional<double>> of_lines(spans_.lines.size());
  for (const Span& span : spans_.spans) {
    own.push_back(span.member ? factor_of_moments(as_stated(span), span.bars.load(loaded.bars), remembering_) : rigid);
    factors.push_back(own.back());
    // Its neighbours in line may steady it, up to the factor of them all.
    const std::size_t index = spans_.line_of[span.bars.bars.front().bar];
    if (const Span& line = spans_.lines[index];
        own.back() < harmless_factor && line.bars.bars.size() > span.bars.bars.size()) {
      if (!of_lines[index]) {
        of_lines[index] = factor_of_moments(as_stated(line), line.bars.load(loaded.bars), chosen_);
      }
      factors.back() =
          *of_lines[index] > 1.001 * own.back() && *of_lines[index] < rigid ? *of_lines[index] : own.back();
    }
  }
  std::vector<double> shares(own.size(), 1);
  if (frame.plane == FramePlane::none && std::ranges::any_of(own, [](double factor) { return factor < rigid; })) {
    const Frame stated = as_stated(true);
    const Frame held = with_principal_bars(stated).value_or(stated);
    shares = shares_of_frame(factors, spans_.span_of, [&](std::span<const double> tried) {
      std::vector<Load> loads;
      std::vector<const Load*> forces;
      loads.reserve(frame.bars.size());
      for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
        forces.push_back(&loads.emplace_back(
            scaled(tipping_moments(loaded.bars[bar], frame.bars[bar].segments), tried[spans_.span_of[bar]])));
      }
      Answer<SpatialBuckling> answer =
          analysis_.methods.buckle(method_, held, {}, forces, {.modes = 8, .shares = true, .limit = 1});
      return std::move(answer.value);
    });
  }
  for (std::size_t span = 0; span < shares.size(); ++span) {
    shares[span] *= own[span] < rigid ? factors[span] / own[span] : 1;
  }
  return shares;
}

void FrameTwist::describe(const Loaded& loaded, std::size_t bar, std::size_t bar_count, Surroundings& around) const {
  const Span& span = spans_.spans[spans_.span_of[bar]];
  around.has_free_end = span.has_free_end;
  around.span = span.member;
  if (!span.member) {
    return;
  }
  if (span.bars.bars.size() > bar_count) {
    around.span_load = std::make_shared<const Load>(span.bars.load(loaded.bars));
  }
  around.moment_share = loaded.moment_shares[spans_.span_of[bar]];
  around.in_doubt = span.in_doubt;
}

std::optional<double> FrameTwist::sideways_factor(const Loaded& loaded, std::size_t bar) const {
  const Span& line = line_of(bar);
  if (!line.member || std::ranges::all_of(line.bars.bars, [this](const Placed& own) {
        return layout_.frame.bars[own.bar].restraints.empty();
      })) {
    return std::nullopt;
  }
  const std::vector<double> factors =
      critical_factors(make_column(*line.member, Axis::z, line.bars.load(loaded.bars).axial), 1).alpha_cr;
  return factors.empty() ? rigid : factors.front();
}

void FrameTwist::add_factors(const FrameLoad& load, std::span<const Load* const> host_forces, const Loaded& loaded,
                             int modes, FrameLoadResult& result) const {
  if (layout_.frame.plane == FramePlane::none) {
    add_space_factors(load, host_forces, modes, result);
  } else {
    add_plane_factors(loaded, modes, result);
  }
  if (result.spatial && !has_code_) {
    Calculation notes(result.findings, false);
    remark_on_twist(result.spatial->found, lowest_flexural_factor(result), notes);
  }
  if (result.spatial && analysis_.detail.spatial) {
    add_critical_moments(loaded, result);
  }
}

void FrameTwist::add_plane_factors(const Loaded& loaded, int modes, FrameLoadResult& result) const {
  SpatialBuckling whole{modes_in_plane(result), static_cast<std::size_t>(result.counted), result.counted_below};
  whole.counted_below = result.alpha_cr.empty() ? rigid : whole.counted_below;
  bool solves_any = false;
  bool leaves_any = false;
  for (const Span& line : spans_.lines) {
    const Load load = line.bars.load(loaded.bars);
    if (force_range(load.axial, line.bars.axes.length).compression == 0 && load.moment.y.empty()) {
      continue;
    }
    if (!line.member) {
      leaves_any = true;
      continue;
    }
    // The frame has the modes in its plane.
    Member member = as_stated(line);
    member.supports.y.reset();
    double flexural = rigid;
    bool decides = true;
    for (const Placed& placed : line.bars.bars) {
      const std::optional<PlaneResult>& plane = result.members[placed.bar].check.planes.z;
      flexural = plane && !plane->alpha_cr.empty() && line.has_other_flexure
                     ? std::min(flexural, plane->alpha_cr.front())
                     : flexural;
      decides = decides && keys_[placed.bar].C1 + keys_[placed.bar].Cb == 0;
    }
    Findings findings;
    Calculation notes(findings, false);
    note_idle_springs(*line.member, has_code_, notes);
    const SpatialOutcome outcome = solve_spatial({analysis_,
                                                  method_,
                                                  {member, load, false, {0, flexural < rigid ? flexural : 0}},
                                                  static_cast<std::size_t>(modes),
                                                  has_code_,
                                                  decides},
                                                 notes);
    for (const Placed& placed : line.bars.bars) {
      LoadResult& own = result.members[placed.bar].check;
      merge_notes(own.findings, findings);
      own.buckles = own.buckles || outcome.buckles;
      own.spatial = outcome.result;
      for (SpatialMode& mode : own.spatial ? std::span(own.spatial->found.modes) : std::span<SpatialMode>()) {
        mode.shape.clear();
      }
    }
    if (!outcome.result) {
      leaves_any = true;
      continue;
    }
    solves_any = true;
    const SpatialBuckling& found = outcome.result->found;
    whole.counted_below = std::min(whole.counted_below, found.counted_below > 0 ? found.counted_below : rigid);
    for (const SpatialMode& mode : found.modes) {
      whole.modes.push_back(
          {mode.alpha_cr, mode.kind, mode.shape.empty() ? mode.shape : shape_in_frame(layout_, line.bars, mode.shape)});
    }
    std::ranges::stable_sort(whole.modes, {}, &SpatialMode::alpha_cr);
    whole.modes.resize(std::min(whole.modes.size(), static_cast<std::size_t>(modes) + 1));
  }
  if (leaves_any && !has_code_) {
    Calculation(result.findings, false)
        .warn(solves_any ? "members without `restraints` or `supports` for z are not solved out of the frame's plane, "
                           "where they may buckle sooner"
                         : "these are the factors in the frame's plane; it may buckle sooner out of it");
  }
  if (!solves_any) {
    return;
  }
  if (whole.modes.size() > static_cast<std::size_t>(modes)) {
    whole.counted_below = std::min(whole.counted_below, whole.modes.back().alpha_cr);
    whole.modes.pop_back();
  }
  whole.counted_below = whole.counted_below < rigid ? whole.counted_below : 0;
  whole.counted = static_cast<std::size_t>(std::ranges::count_if(
      whole.modes, [&whole](const SpatialMode& mode) { return mode.alpha_cr < whole.counted_below; }));
  result.spatial = {method_.id, std::move(whole)};
}

void FrameTwist::add_space_factors(const FrameLoad& load, std::span<const Load* const> host_forces, int modes,
                                   FrameLoadResult& result) const {
  const Frame& frame = layout_.frame;
  std::vector<Load> own_heights;
  own_heights.reserve(frame.bars.size());
  std::vector<const Load*> forces(host_forces.begin(), host_forces.end());
  for (std::size_t bar = 0; bar < forces.size(); ++bar) {
    if (is_stated(keys_[bar].load_height) && keys_[bar].C2 == 0 &&
        (forces[bar] == nullptr || !is_stated(forces[bar]->height))) {
      forces[bar] = &own_heights.emplace_back(forces[bar] != nullptr ? *forces[bar] : Load{});
      own_heights.back().height = keys_[bar].load_height;
    }
  }
  const Detail& detail = analysis_.detail;
  const std::size_t points =
      result.shapes.empty() ? static_cast<std::size_t>(detail.shape_points) : result.shapes.front().bars.front().size();
  const SpatialRequest request =
      detail.spatial
          ? SpatialRequest{static_cast<std::size_t>(modes), points, true}
          : SpatialRequest{1, 0, true,
                           has_code_ ? deciding_factor
                                     : std::clamp(lowest_flexural_factor(result), deciding_factor, remarkable_factor)};
  // A host's model releases the twist where that keeps its statics simple, which says nothing of the real joint.
  Answer<SpatialBuckling> answer =
      analysis_.methods.buckle(method_, as_stated(has_host_forces(load)), load, forces, request);
  Calculation notes(result.findings, false);
  if (!answer.applies) {
    const std::string text = concat("buckling of the frame with twist is not solved: ", answer.text);
    has_code_ ? notes.not_checked(text) : notes.warn(text);
    return;
  }
  if (!answer.text.empty() && !answer.outside_range) {
    notes.warn(answer.text);
  }
  if (answer.value.lowest() < 1 && !result.buckles) {
    const SpatialMode& mode = answer.value.modes.front();
    const auto bar = static_cast<std::size_t>(std::ranges::max_element(mode.shares) - mode.shares.begin());
    const Span& span = spans_.spans[spans_.span_of[bar]];
    const std::string where = concat("the frame buckles with twist at a factor of ", mode.alpha_cr, ", most of all ",
                                     frames::bar_name(frame, bar));
    if (lacks_warping(frame.bars[bar].segments)) {
      notes.not_checked(concat(lacks_warping_note, ", as for ", frames::bar_name(frame, bar)));
    } else if (host_forces[bar] != nullptr && host_forces[bar]->sense_is_unknown &&
               depends_on_sense(*span.member, *host_forces[bar])) {
      notes.not_checked(concat(where, ", in one sense of its bending", sense_cure));
    } else {
      notes.warn(span.is_assumed == std::array{false, false}
                     ? where
                     : concat(where, ", whose twist the model does not hold at an end"));
      result.buckles = keys_[bar].C1 + keys_[bar].Cb == 0;
    }
  }
  for (SpatialMode& mode : answer.value.modes) {
    mode.shares.clear();
  }
  result.spatial = {method_.id, std::move(answer.value)};
}

void FrameTwist::add_critical_moments(const Loaded& loaded, FrameLoadResult& result) const {
  double nearest = 0;
  for (std::size_t index = 0; index < spans_.spans.size(); ++index) {
    const Span& span = spans_.spans[index];
    const Load load = span.bars.load(loaded.bars);
    const std::optional<double> alone = span.member ? critical_moment_of(as_stated(span), load, chosen_) : std::nullopt;
    if (!alone) {
      continue;
    }
    const double M_cr = loaded.moment_shares[index] * *alone;
    for (const Placed& placed : span.bars.bars) {
      std::optional<SpatialResult>& own = result.members[placed.bar].check.spatial;
      own = {method_.id, own ? std::move(own->found) : SpatialBuckling{}, M_cr};
    }
    const double largest = largest_magnitude(load.moment.y);
    if (const double share = (largest > 0 ? largest : largest_magnitude(load.moment.z)) / M_cr; share > nearest) {
      nearest = share;
      result.spatial->M_cr = M_cr;
    }
  }
}

}  // namespace pcrit
