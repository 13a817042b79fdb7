#include "frames/ties.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/braces.h"
#include "frames/diagram.h"
#include "frames/joined_bars.h"
#include "frames/validate.h"
#include "sections/arithmetic.h"
#include "sections/rigidity.h"

namespace pcrit::frames {
namespace {

using Cut = TiedFrame::Cut;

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
  FrameNode anchor{.position = plus(frame.nodes[node].position, reach)};
  anchor.fixed.set();
  frame.nodes.push_back(anchor);
  Bar tie{.id = id + "'s restraint", .from = node, .to = frame.nodes.size() - 1, .axial_only = true};
  Segment& segment = tie.segments.emplace_back();
  segment.length = norm(reach);
  segment.material.E = stiffness * segment.length;
  segment.material.density = 1e-12;  // A motion needs some.
  segment.section.properties.A = 1;
  frame.bars.push_back(std::move(tie));
}

Cut cut_and_tie(const Bar& whole, const BarAxes& axes, std::size_t index, Frame& frame) {
  const double length = length_of(whole.segments);
  const std::vector<Brace> ties = ties_along(whole, length);
  // So stiff that a factor is within 1e-5 of that with rigid ones.
  const double stiffest =
      1e7 * largest_rigidity(whole.segments, Axis::z) * cube(static_cast<double>(ties.size()) / length);
  Cut cut{index};
  std::size_t previous = whole.from;
  for (std::size_t k = 0; k < ties.size(); ++k) {
    cut.places.push_back(ties[k].at / length);
    const Vector3 position = plus(frame.nodes[whole.from].position, times(cut.places.back() * axes.length, axes.x));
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
      piece.segments = segments_between(whole.segments, ties[k - 1].at, ties[k].at);
      frame.bars.resize(std::max(frame.bars.size(), cut.pieces.back() + 1));
      frame.bars[cut.pieces.back()] = std::move(piece);
    }
    if (const double stiffness = std::min(ties[k].restraint.lateral, stiffest); stiffness > 0) {
      // Long, so that its own force steadies or upsets nothing.
      add_tie(whole.id, node, times(1e3 * length, axes.y), stiffness, frame);
      cut.anchors.push_back(frame.nodes.size() - 1);
    }
    previous = node;
  }
  return cut;
}

void add_on_pieces(const Action& action, const Cut& cut, double length, FrameLoad& load) {
  for (std::size_t k = 0; k < cut.pieces.size(); ++k) {
    const double start = cut.places[k] * length;
    const double end = k + 1 < cut.pieces.size() ? cut.places[k + 1] * length : length;
    const double from = std::max(action.from, start);
    const double to = std::min(action.to, end);
    Action own = action;
    own.target = cut.pieces[k];
    for (std::size_t side = 0; action.kind == ActionKind::axial && side < 2; ++side) {
      own.values[side] = between(action.values[0], action.values[1], cut.places[k + side]);
    }
    for (std::size_t index = 0; action.kind == ActionKind::varying && index < 6; ++index) {
      own.values[index] = between(action.values[index % 3], action.values[3 + index % 3],
                                  ((index < 3 ? from : to) - action.from) / (action.to - action.from));
    }
    own.from = std::min(from, end) - start;
    own.to = to - start;
    const bool is_here = action.from >= start && (action.from < end || end == length);
    if (action.kind == ActionKind::point ? is_here : action.kind != ActionKind::varying || own.to > own.from) {
      load.push_back(own);
    }
  }
}

/// The pieces' own moments at evenly spaced places of the whole.
std::vector<PerAxis<double>> moments_along(const Cut& cut, double length, std::span<const BarResult> found,
                                           std::span<const SpanLoading> spans, std::size_t count) {
  std::vector<PerAxis<double>> moments;
  for (std::size_t point = 0, k = 0; point < count; ++point) {
    const double share = static_cast<double>(point) / static_cast<double>(count - 1);
    while (share > cut.places[k + 1]) {
      ++k;
    }
    const Diagram piece(found[cut.pieces[k]], spans[cut.pieces[k]], (cut.places[k + 1] - cut.places[k]) * length);
    moments.push_back(piece.at((share - cut.places[k]) * length, Side::below).moment);
  }
  return moments;
}

SpanLoading joined_loading(const Cut& cut, double length, std::span<const SpanLoading> spans) {
  SpanLoading whole;
  for (std::size_t k = 0; k < cut.pieces.size(); ++k) {
    const double start = cut.places[k] * length;
    const SpanLoading& own = spans[cut.pieces[k]];
    for (const auto part : {&SpanLoading::across, &SpanLoading::along}) {
      for (const SpanLoad& load : own.*part) {
        (whole.*part).push_back({start + load.from, std::min(start + load.to, length), load.start, load.end});
      }
    }
    for (const Axis axis : both_axes) {
      for (const Point& couple : own.couples[axis]) {
        whole.couples[axis].push_back({start + couple.at, couple.value});
      }
    }
  }
  return whole;
}

BarResult whole_result(const Bar& bar, const Cut& cut, std::span<const BarResult> found,
                       std::span<const SpanLoading> spans) {
  const double length = length_of(bar.segments);
  BarResult whole{{found[cut.pieces.front()].forces.from, found[cut.pieces.back()].forces.to}};
  std::vector<double> compressions;
  std::size_t points = 0;
  for (std::size_t k = 0; k < cut.pieces.size(); ++k) {
    const BarResult& piece = found[cut.pieces[k]];
    const double share = cut.places[k + 1] - cut.places[k];
    whole.pieces.push_back({share * length, piece.forces});
    whole.tilt = {whole.tilt.y + share * piece.tilt.y, whole.tilt.z + share * piece.tilt.z};
    compressions.push_back(compression_along(spans[cut.pieces[k]], share * length, piece.forces).largest());
    points = std::max({points, piece.growth.y.size(), piece.growth.z.size()});
  }
  for (std::size_t k = 0; k < cut.pieces.size(); ++k) {
    for (const Axis axis : both_axes) {
      if (const std::optional<FrameLength>& of_piece = found[cut.pieces[k]].lengths[axis]) {
        const FrameLength own =
            length_over(bar.segments, axis, std::ranges::max(compressions), *of_piece, compressions[k]);
        whole.lengths[axis] = whole.lengths[axis] && whole.lengths[axis]->N_cr <= own.N_cr ? whole.lengths[axis] : own;
      }
    }
  }
  if (points > 0) {
    whole.growth = growth_for(moments_along(cut, length, found, spans, 2 * points - 1), whole,
                              joined_loading(cut, length, spans), length);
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
    whole.push_back(plus(own[below], times(place - static_cast<double>(below), minus(own[below + 1], own[below]))));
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

TiedFrame::TiedFrame(const Frame& given) : given_(given) {
  if (std::ranges::all_of(given.bars, [](const Bar& bar) { return bar.restraints.empty(); })) {
    return;
  }
  validate_layout(given);
  const std::vector<BarAxes> axes = axes_of(given);
  validate_bars(given, axes);
  Frame& tied = tied_.emplace(given);
  for (std::size_t bar = 0; bar < given.bars.size(); ++bar) {
    tied.bars[bar].restraints.clear();
    if (given.plane == FramePlane::none && has_lateral(given.bars[bar].restraints)) {
      cuts_.push_back(cut_and_tie(given.bars[bar], axes[bar], bar, tied));
    }
  }
}

std::vector<std::optional<std::size_t>> TiedFrame::owners() const {
  std::vector<std::optional<std::size_t>> owners(frame().bars.size());
  for (std::size_t bar = 0; bar < given_.bars.size(); ++bar) {
    owners[bar] = bar;
  }
  for (const Cut& cut : cuts_) {
    for (const std::size_t piece : cut.pieces) {
      owners[piece] = cut.bar;
    }
  }
  return owners;
}

FrameLoad TiedFrame::on_pieces(const FrameLoad& load) const {
  if (cuts_.empty()) {
    return load;
  }
  validate_load(given_, load);
  FrameLoad spread;
  for (const Action& action : load) {
    const auto cut = std::ranges::lower_bound(cuts_, action.target, {}, &Cut::bar);
    if (type_of(action.kind).is_on_node || cut == cuts_.end() || cut->bar != action.target) {
      spread.push_back(action);
    } else {
      add_on_pieces(action, *cut, length_of(given_.bars[cut->bar].segments), spread);
    }
  }
  return spread;
}

FrameBuckling TiedFrame::whole(FrameBuckling found, const FrameLoad& load) const {
  found.bars = whole(std::move(found.bars), load);
  for (FrameMode& mode : found.shapes) {
    mode = whole(std::move(mode));
  }
  return found;
}

std::vector<BarResult> TiedFrame::whole(std::vector<BarResult> found, const FrameLoad& load) const {
  if (cuts_.empty() || found.empty()) {
    return found;
  }
  const std::vector<SpanLoading> spans = span_loading({frame(), axes_of(frame())}, load);
  for (const Cut& cut : cuts_) {
    found[cut.bar] = whole_result(given_.bars[cut.bar], cut, found, spans);
  }
  found.resize(given_.bars.size());
  return found;
}

FrameMode TiedFrame::whole(FrameMode shape) const {
  if (shape.nodes.empty()) {
    return shape;
  }
  for (const Cut& cut : cuts_) {
    shape.bars[cut.bar] = whole_shape(cut, shape.bars);
  }
  shape.nodes.resize(given_.nodes.size());
  shape.bars.resize(given_.bars.size());
  return shape;
}

}  // namespace pcrit::frames
