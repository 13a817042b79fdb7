#include "frames/ties.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/braces.h"
#include "frames/joined_bars.h"
#include "frames/validate.h"
#include "sections/arithmetic.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// A bar's pieces, of which the first keeps its index.
struct Cut {
  std::size_t bar = 0;
  std::vector<std::size_t> pieces{};
  std::vector<double> places{};  ///< Of their ends, as shares of the length.
};

/// At least a hundredth of the length apart, and with one at each end.
std::vector<Brace> ties_along(const Bar& bar, double length) {
  std::vector<Brace> given = braces_for(bar.restraints, length / 16);
  std::ranges::sort(given, {}, &Brace::at);
  std::vector<Brace> ties{{0}};
  Brace last{length};
  for (const Brace& brace : given) {
    if (brace.at < 0.99 * length && brace.at - ties.back().at >= 0.01 * length) {
      ties.push_back({brace.at});
    }
    (brace.at < 0.99 * length ? ties.back() : last).restraint.lateral += brace.restraint.lateral;
  }
  ties.push_back(last);
  return ties;
}

void add_tie(const std::string& id, std::size_t node, const Vector3& reach, double stiffness, Frame& frame) {
  FrameNode anchor{.position = frames::plus(frame.nodes[node].position, reach)};
  anchor.fixed.set();
  frame.nodes.push_back(anchor);
  Bar tie{.id = id + "'s restraint", .from = node, .to = frame.nodes.size() - 1, .axial_only = true};
  Segment& segment = tie.segments.emplace_back();
  segment.length = frames::norm(reach);
  segment.material.E = stiffness * segment.length;
  segment.section.properties.A = 1;
  frame.bars.push_back(std::move(tie));
}

Cut cut_and_tie(const Bar& whole, const frames::BarAxes& axes, std::size_t index, Frame& frame) {
  const double length = length_of(whole.segments);
  const std::vector<Brace> ties = ties_along(whole, length);
  // So stiff that a factor is within 1e-5 of that with rigid ones.
  const double stiffest =
      1e7 * largest_rigidity(whole.segments, Axis::z) * cube(static_cast<double>(ties.size()) / length);
  Cut cut{index};
  std::size_t previous = whole.from;
  for (std::size_t k = 0; k < ties.size(); ++k) {
    cut.places.push_back(ties[k].at / length);
    const Vector3 position =
        frames::plus(frame.nodes[whole.from].position, frames::times(cut.places.back() * axes.length, axes.x));
    const bool is_inner = k > 0 && k + 1 < ties.size();
    const std::size_t node = is_inner ? frame.nodes.size() : k == 0 ? whole.from : whole.to;
    if (is_inner) {
      frame.nodes.push_back({.id = whole.id + "'s restraint", .position = position});
    }
    if (k > 0) {
      cut.pieces.push_back(k == 1 ? index : frame.bars.size());
      Bar piece{.id = whole.id, .from = previous, .to = node, .z_axis = axes.z, .axes = whole.axes};
      piece.released_from = k == 1 ? whole.released_from : Directions();
      piece.released_to = is_inner ? Directions() : whole.released_to;
      piece.segments = frames::segments_between(whole.segments, ties[k - 1].at, ties[k].at);
      frame.bars.resize(std::max(frame.bars.size(), cut.pieces.back() + 1));
      frame.bars[cut.pieces.back()] = std::move(piece);
    }
    if (const double stiffness = std::min(ties[k].restraint.lateral, stiffest); stiffness > 0) {
      // Long, so that its own force steadies or upsets nothing.
      add_tie(whole.id, node, frames::times(1e3 * length, axes.y), stiffness, frame);
    }
    previous = node;
  }
  return cut;
}

FrameLoad on_pieces(const FrameLoad& load, std::span<const Cut> cuts) {
  FrameLoad spread;
  for (const Action& action : load) {
    const auto cut = type_of(action.kind).is_on_node ? cuts.end() : std::ranges::find(cuts, action.target, &Cut::bar);
    if (cut == cuts.end()) {
      spread.push_back(action);
      continue;
    }
    for (std::size_t k = 0; k < cut->pieces.size(); ++k) {
      Action& own = spread.emplace_back(action);
      own.target = cut->pieces[k];
      for (std::size_t end = 0; action.kind == ActionKind::axial && end < 2; ++end) {
        own.values[end] = between(action.values[0], action.values[1], cut->places[k + end]);
      }
    }
  }
  return spread;
}

double compression_of(const EndForces& forces) { return std::max(forces.from.N, forces.to.N); }

BarResult whole_result(const Bar& bar, const Cut& cut, std::span<const BarResult> found) {
  BarResult whole{{found[cut.pieces.front()].forces.from, found[cut.pieces.back()].forces.to}};
  for (std::size_t k = 0; k < cut.pieces.size(); ++k) {
    const BarResult& piece = found[cut.pieces[k]];
    whole.pieces.push_back({(cut.places[k + 1] - cut.places[k]) * length_of(bar.segments), piece.forces});
    for (const Axis axis : both_axes) {
      if (piece.lengths[axis]) {
        const FrameLength own = length_over(bar.segments, axis, compression_of(whole.forces), *piece.lengths[axis],
                                            compression_of(piece.forces));
        whole.lengths[axis] = whole.lengths[axis] && whole.lengths[axis]->N_cr <= own.N_cr ? whole.lengths[axis] : own;
      }
    }
  }
  return whole;
}

std::vector<Vector3> whole_shape(const Cut& cut, std::span<const std::vector<Vector3>> shapes) {
  const std::size_t count = shapes[cut.bar].size();
  const auto last = static_cast<double>(count - 1);
  std::vector<Vector3> whole;
  for (std::size_t point = 0, k = 0; point < count; ++point) {
    const double share = static_cast<double>(point) / last;
    while (share > cut.places[k + 1]) {
      ++k;
    }
    const double place = last * (share - cut.places[k]) / (cut.places[k + 1] - cut.places[k]);
    const std::size_t below = std::min(static_cast<std::size_t>(place), count - 2);
    const std::vector<Vector3>& own = shapes[cut.pieces[k]];
    whole.push_back(frames::plus(
        own[below], frames::times(place - static_cast<double>(below), frames::minus(own[below + 1], own[below]))));
  }
  return whole;
}

}  // namespace

FrameLength length_over(std::span<const Segment> segments, Axis axis, double compression, FrameLength weakest,
                        double of_weakest) {
  const double system_over_own = weakest.K_system / weakest.K;
  weakest.N_cr *= compression / of_weakest;
  weakest.L_cr = std::numbers::pi * std::sqrt(largest_rigidity(segments, axis) / weakest.N_cr);
  weakest.K = weakest.L_cr / length_of(segments);
  weakest.K_system = system_over_own * weakest.K;
  return weakest;
}

FrameBuckling solve_with_ties(const Frame& frame, const FrameLoad& load, const FrameRequest& request,
                              const FrameSolver& solve) {
  if (std::ranges::all_of(frame.bars, [](const Bar& bar) { return bar.restraints.empty(); })) {
    return solve(frame, load, request);
  }
  frames::validate_layout(frame);
  frames::validate_load(frame, load);
  const std::vector<frames::BarAxes> axes = frames::axes_of(frame);
  frames::validate_bars(frame, axes);
  Frame tied = frame;
  std::vector<Cut> cuts;
  for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
    tied.bars[bar].restraints.clear();
    if (frame.plane == FramePlane::none && has_lateral(frame.bars[bar].restraints)) {
      cuts.push_back(cut_and_tie(frame.bars[bar], axes[bar], bar, tied));
    }
  }
  FrameBuckling found = solve(tied, on_pieces(load, cuts), request);
  for (const Cut& cut : cuts) {
    if (!found.bars.empty()) {
      found.bars[cut.bar] = whole_result(frame.bars[cut.bar], cut, found.bars);
    }
    for (FrameMode& mode : found.shapes) {
      mode.bars[cut.bar] = whole_shape(cut, mode.bars);
    }
  }
  found.bars.resize(std::min(found.bars.size(), frame.bars.size()));
  for (FrameMode& mode : found.shapes) {
    mode.nodes.resize(frame.nodes.size());
    mode.bars.resize(frame.bars.size());
  }
  return found;
}

}  // namespace pcrit
