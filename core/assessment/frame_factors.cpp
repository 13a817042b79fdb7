#include "assessment/frame_factors.h"

#include <algorithm>
#include <cmath>

#include "assessment/spatial_stage.h"
#include "codes/senses.h"
#include "codes/twisting.h"
#include "model/text.h"

namespace pcrit {
namespace {

using frames::Placed;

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

void give_to_members(const FrameTwist& twist, const Span& line, const SpatialOutcome& outcome, const Findings& findings,
                     FrameLoadResult& result) {
  for (const Placed& placed : line.bars.bars) {
    LoadResult& own = result.members[placed.bar].check;
    merge_notes(own.findings, findings);
    if (line.bare_support && (outcome.buckles || own.status() == Status::fail)) {
      Calculation(own.findings, false)
          .warn(concat("nothing is stated to hold its twist over the support at node ",
                       frames::node_name(twist.frame.layout.frame, *line.bare_support),
                       "; if a stiffener or a brace does, add a restraint with `twist` there"));
    }
    own.buckles = own.buckles || outcome.buckles;
    own.spatial = outcome.result;
    for (SpatialMode& mode : own.spatial ? std::span(own.spatial->found.modes) : std::span<SpatialMode>()) {
      mode.shape.clear();
    }
  }
}

SpatialOutcome solve_line(const FrameTwist& twist, const Span& line, const Load& load, int modes,
                          FrameLoadResult& result) {
  // The frame has the modes in its plane.
  // Its props must stay, though, or their forces would count as loads that steady it.
  Member member = twist.as_stated(line);
  const bool has_props = !member.supports.y->braces.empty() && is_stated(load.height);
  member.supports.y = has_props ? member.supports.y : std::nullopt;
  const bool couples = member.segments.front().section.properties.asymmetry.shear_centre.y != 0;
  const double in_plane = has_props && !result.alpha_cr.empty() ? result.alpha_cr.front() * (couples ? 1 : 1e3) : 0;
  double flexural = rigid;
  bool decides = true;
  for (const Placed& placed : line.bars.bars) {
    const std::optional<PlaneResult>& plane = result.members[placed.bar].check.planes.z;
    flexural = plane && !plane->alpha_cr.empty() && line.has_other_flexure ? std::min(flexural, plane->alpha_cr.front())
                                                                           : flexural;
    decides = decides && twist.keys[placed.bar].C1 + twist.keys[placed.bar].Cb == 0;
  }
  Findings findings;
  Calculation notes(findings, false);
  note_idle_restraints(Member{member.segments, line.member->supports, 0, 0, Axes::principal,
                              line.bars.restraints(twist.frame.layout.frame)},
                       twist.keys[line.bars.bars.front().bar], twist.has_code, notes);
  SpatialOutcome outcome = solve_spatial({twist.analysis,
                                          twist.method,
                                          {member, load, false, {in_plane, flexural < rigid ? flexural : 0}},
                                          static_cast<std::size_t>(modes),
                                          twist.has_code,
                                          decides},
                                         notes);
  give_to_members(twist, line, outcome, findings, result);
  return outcome;
}

void add_plane_factors(const FrameTwist& twist, const FrameTwist::Loaded& loaded, int modes, FrameLoadResult& result) {
  SpatialBuckling whole{modes_in_plane(result), static_cast<std::size_t>(result.counted), result.counted_below};
  whole.counted_below = result.alpha_cr.empty() ? rigid : whole.counted_below;
  bool solves_any = false;
  bool leaves_any = false;
  for (const Span& line : twist.spans.lines) {
    const Load load = line.bars.load(loaded.bars);
    if (force_range(load.axial, line.bars.axes.length).compression == 0 && load.moment.y.empty()) {
      continue;
    }
    if (!line.is_described) {
      leaves_any = true;
      continue;
    }
    const SpatialOutcome outcome = solve_line(twist, line, load, modes, result);
    if (!outcome.result) {
      leaves_any = true;
      continue;
    }
    solves_any = true;
    const SpatialBuckling& found = outcome.result->found;
    whole.counted_below = std::min(whole.counted_below, found.counted_below > 0 ? found.counted_below : rigid);
    for (const SpatialMode& mode : found.modes) {
      whole.modes.push_back(
          {mode.alpha_cr, mode.kind,
           mode.shape.empty() ? mode.shape : shape_in_frame(twist.frame.layout, line.bars, mode.shape)});
    }
    std::ranges::stable_sort(whole.modes, {}, &SpatialMode::alpha_cr);
    whole.modes.resize(std::min(whole.modes.size(), static_cast<std::size_t>(modes) + 1));
  }
  if (leaves_any && !twist.has_code) {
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
  result.spatial = {twist.method.id, std::move(whole)};
}

/// The first end that the checks take as a fork, though the model frees its twist.
std::string assumed_end(const FrameTwist& twist, const Span& span) {
  const Frame& frame = twist.frame.layout.frame;
  const std::size_t index = span.is_assumed[0] ? 0 : span.bars.bars.size();
  return concat(frames::bar_name(frame, span.bars.bars[std::min(index, span.bars.bars.size() - 1)].bar), " at node ",
                frames::node_name(frame, span.bars.nodes[index]));
}

bool has_assumed_end(const FrameTwist& twist, const Span& span) {
  return span.is_assumed != std::array{false, false} && !twist.keys[span.bars.bars.front().bar].twist_held_at_both_ends;
}

/// A factor below 1 fails the frame, unless it hangs on something that is not stated.
void judge_space_mode(const FrameTwist& twist, const SpatialMode& mode, std::span<const Load* const> host_forces,
                      const std::function<bool()>& stands_on_forks, FrameLoadResult& result) {
  const Frame& frame = twist.frame.layout.frame;
  Calculation notes(result.findings, false);
  const auto bar = static_cast<std::size_t>(std::ranges::max_element(mode.shares) - mode.shares.begin());
  const Span& span = twist.spans.spans[twist.spans.span_of[bar]];
  const std::string where = concat("the frame buckles with twist at a factor of ", mode.alpha_cr, ", most of all ",
                                   frames::bar_name(frame, bar));
  if (lacks_warping(frame.bars[bar].segments)) {
    notes.not_checked(concat(lacks_warping_note, ", as for ", frames::bar_name(frame, bar)));
  } else if (host_forces[bar] != nullptr && host_forces[bar]->sense_is_unknown &&
             depends_on_sense(*span.member, *host_forces[bar])) {
    notes.not_checked(concat(where, ", in one sense of its bending", sense_cure));
  } else if (has_assumed_end(twist, span) && stands_on_forks()) {
    notes.not_checked(concat("buckling with twist at a factor of ", mode.alpha_cr,
                             ", since the model does not hold the twist of ", assumed_end(twist, span),
                             ": if the real joint does, hold it there, or state design's `twist_held: both-ends`"));
  } else {
    notes.warn(where);
    result.buckles = twist.keys[bar].C1 + twist.keys[bar].Cb == 0;
  }
}

void add_space_factors(const FrameTwist& twist, const FrameLoad& load, std::span<const Load* const> host_forces,
                       int modes, FrameLoadResult& result) {
  std::vector<Load> own_heights;
  own_heights.reserve(host_forces.size());
  std::vector<const Load*> forces(host_forces.begin(), host_forces.end());
  for (std::size_t bar = 0; bar < forces.size(); ++bar) {
    if (is_stated(twist.keys[bar].load_height) && (forces[bar] == nullptr || !is_stated(forces[bar]->height))) {
      forces[bar] = &own_heights.emplace_back(forces[bar] != nullptr ? *forces[bar] : Load{});
      own_heights.back().height = twist.keys[bar].load_height;
    }
  }
  const Detail& detail = twist.analysis.detail;
  const std::size_t points =
      result.shapes.empty() ? static_cast<std::size_t>(detail.shape_points) : result.shapes.front().bars.front().size();
  const double limit =
      twist.has_code ? deciding_factor : std::clamp(lowest_flexural_factor(result), deciding_factor, remarkable_factor);
  const auto solve = [&](bool holds_assumed_ends, const SpatialRequest& request) {
    return twist.analysis.methods.buckle(twist.method, twist.as_stated(holds_assumed_ends), load, forces, request);
  };
  // A host's user cannot change a model that was made for its statics.
  Answer<SpatialBuckling> answer =
      solve(has_host_forces(load), detail.spatial ? SpatialRequest{static_cast<std::size_t>(modes), points, true}
                                                  : SpatialRequest{1, 0, true, limit});
  Calculation notes(result.findings, false);
  if (!answer.applies) {
    const std::string text = concat("buckling of the frame with twist is not solved: ", answer.text);
    twist.has_code ? notes.not_checked(text) : notes.warn(text);
    return;
  }
  if (!answer.text.empty() && !answer.outside_range) {
    notes.warn(answer.text);
  }
  const auto assumed = std::ranges::find_if(twist.spans.spans, [&](const Span& span) {
    return has_assumed_end(twist, span) && can_buckle_by_twisting(span.member->segments.front().section);
  });
  if (twist.has_code && answer.text.empty() && assumed != twist.spans.spans.end()) {
    notes.warn(concat("ends that the model leaves free to twist, such as that of ", assumed_end(twist, *assumed),
                      ", are checked as forks"));
  }
  if (answer.value.lowest() < 1 && !result.buckles) {
    const auto stands_on_forks = [&] { return solve(true, {.limit = deciding_factor}).value.lowest() >= 1; };
    judge_space_mode(twist, answer.value.modes.front(), host_forces, stands_on_forks, result);
  }
  for (SpatialMode& mode : answer.value.modes) {
    mode.shares.clear();
  }
  result.spatial = {twist.method.id, std::move(answer.value)};
}

void add_critical_moments(const FrameTwist& twist, const FrameTwist::Loaded& loaded, FrameLoadResult& result) {
  double nearest = 0;
  for (std::size_t index = 0; index < twist.spans.spans.size(); ++index) {
    const Span& span = twist.spans.spans[index];
    const Load load = span.bars.load(loaded.bars);
    const std::optional<double> alone =
        span.is_described ? critical_moment_of(twist.as_stated(span), load, twist.solver) : std::nullopt;
    if (!alone) {
      continue;
    }
    const double M_cr = loaded.shares[index].as_given * *alone;
    for (const Placed& placed : span.bars.bars) {
      std::optional<SpatialResult>& own = result.members[placed.bar].check.spatial;
      own = {twist.method.id, own ? std::move(own->found) : SpatialBuckling{}, M_cr};
    }
    const double largest = largest_magnitude(load.moment.y);
    if (const double share = (largest > 0 ? largest : largest_magnitude(load.moment.z)) / M_cr; share > nearest) {
      nearest = share;
      result.spatial->M_cr = M_cr;
    }
  }
}

}  // namespace

void add_spatial_factors(const FrameTwist& twist, const FrameLoad& load, std::span<const Load* const> host_forces,
                         const FrameTwist::Loaded& loaded, int modes, FrameLoadResult& result) {
  if (twist.frame.is_plane()) {
    add_plane_factors(twist, loaded, modes, result);
  } else {
    add_space_factors(twist, load, host_forces, modes, result);
  }
  if (result.spatial && !twist.has_code && !result.buckles) {
    Calculation notes(result.findings, false);
    remark_on_twist(result.spatial->found, lowest_flexural_factor(result), notes);
  }
  if (result.spatial && twist.analysis.detail.spatial) {
    add_critical_moments(twist, loaded, result);
  }
}

}  // namespace pcrit
