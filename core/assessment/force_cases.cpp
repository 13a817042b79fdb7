#include "assessment/force_cases.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "assessment/yielding.h"
#include "codes/loaded_member.h"
#include "frames/diagram.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// Straight lines between them lose under 1 % of what a bar's own deflection adds to its moment.
constexpr std::size_t points_on_bar = 13;

void add_forces(EndForces& sum, double factor, const EndForces& other) {
  for (const auto end : {&EndForces::from, &EndForces::to}) {
    (sum.*end).N += factor * (other.*end).N;
    (sum.*end).torque += factor * (other.*end).torque;
    for (const Axis axis : both_axes) {
      (sum.*end).shear[axis] += factor * (other.*end).shear[axis];
      (sum.*end).moment[axis] += factor * (other.*end).moment[axis];
    }
  }
}

}  // namespace

void add_forces(BarResult& sum, double factor, const BarResult& other) {
  add_forces(sum.forces, factor, other.forces);
  sum.pieces.resize(std::max(sum.pieces.size(), other.pieces.size()));
  for (std::size_t k = 0; k < other.pieces.size(); ++k) {
    sum.pieces[k].length = other.pieces[k].length;
    add_forces(sum.pieces[k].forces, factor, other.pieces[k].forces);
  }
  for (const Axis axis : both_axes) {
    sum.growth[axis].resize(std::max(sum.growth[axis].size(), other.growth[axis].size()));
    frames::add_multiple(sum.growth[axis], factor, other.growth[axis]);
  }
}

ForceCases::ForceCases(const Input& input, const Methods& methods, Method method)
    : input_(input),
      level_(stability_factor({.code = input.rules})),
      load_(input.frame.tied.on_pieces(scaled(input.load, level_))),
      spans_(frames::span_loading(input.frame.parts().structure.layout, load_)),
      placed_(imperfections_of(
          {input.frame, input.members, load_, input.found, input.rules,
           input.like != nullptr ? ImperfectionChoice{ImperfectionChoice::Kind::none} : input.choice})) {
  if (const ForceCases* like = input.like) {
    placed_.joint_factor = like->placed_.joint_factor;
    placed_.highest_factors.assign(placed_.highest_factors.size(), std::ranges::min(like->placed_.highest_factors));
    for (std::size_t index = 1; index < like->size(); ++index) {
      if (like->is_marked_[index]) {
        placed_.of_joints.push_back(like->placed_.of_joints[index]);
      }
    }
  }
  is_marked_.resize(size());
  analyse(methods, method);
}

void ForceCases::analyse(const Methods& methods, Method method) {
  const Frame& frame = input_.frame.tied.frame();
  Yielding yielding(frame, input_.rules, placed_.joint_factor);
  const bool is_direct = input_.rules != Code::en1993 && !input_.is_nominal;
  responses_.resize(size() + placed_.bows.size());
  // Returns whether the forces have made a bar softer.
  const auto respond = [&](std::span<const std::size_t> indices) {
    std::vector<Imperfection> asked;
    for (const std::size_t index : indices) {
      asked.push_back(imperfection(index));
    }
    Answer<std::vector<FrameResponse>> answer =
        methods.respond(method, frame, load_, {true, asked, is_direct ? 0.8 : 1, yielding.shares(), points_on_bar});
    if (!answer.applies) {
      throw BadInput(key_of(method.kind), concat("'", method.id, "' does not cover this frame: ", answer.text));
    }
    reply_ = reply_.outside_range ? reply_ : answer;
    bool is_softer = false;
    for (std::size_t k = 0; k < indices.size(); ++k) {
      const FrameResponse& own = responses_[indices[k]] = std::move(answer.value.at(k));
      is_softer =
          (own.ending == Ending::stands && !input_.is_nominal && indices[k] < size() && yielding.include(own)) ||
          is_softer;
    }
    return is_softer;
  };
  // The direct analysis of AISC 360-22 C2.3 is soft in every case. Under EN the perfect frame stays elastic.
  std::array<std::vector<std::size_t>, 2> elastic_and_soft;
  for (std::size_t index = 0; index < responses_.size(); ++index) {
    elastic_and_soft.at(is_direct || (index > 0 && index < size()) ? 1 : 0).push_back(index);
  }
  const auto& [elastic, soft] = elastic_and_soft;
  elastic.empty() ? yielding.include(placed_.compression) : respond(elastic);
  for (int pass = 0; pass < 8 && !soft.empty() && respond(soft);) {
    ++pass;
  }
}

const Imperfection& ForceCases::imperfection(std::size_t index) const {
  return index < size() ? placed_.of_joints[index].shape : placed_.bows[index - size()];
}

std::optional<Instability> ForceCases::instability() const {
  const auto worst = std::ranges::min_element(responses_, {}, [](const FrameResponse& own) {
    return std::pair(own.ending != Ending::unstable, own.ending == Ending::stands ? 2 : own.factor);
  });
  if (worst->ending == Ending::stands) {
    return std::nullopt;
  }
  const auto index = static_cast<std::size_t>(worst - responses_.begin());
  return Instability{worst->ending, worst->factor, index < size() ? name(index) : "bows",
                     input_.frame.tied.whole(worst->shape)};
}

bool ForceCases::has_forces(std::size_t index) const { return responses_[index].ending == Ending::stands; }

BarResult ForceCases::of_piece(std::size_t index, std::size_t piece, bool with_growth) const {
  const frames::Layout& layout = input_.frame.parts().structure.layout;
  const frames::BarAxes& axes = layout.axes[piece];
  const std::vector<BarPoint>& points = responses_[index].bars[piece];
  BarResult result{{points.front().forces, points.back().forces}};
  Vector3 apart = frames::minus(points.back().shift, points.front().shift);
  if (const Imperfection& own = imperfection(index); !own.bars.empty()) {
    apart = frames::plus(apart, own.bars[piece].lean);
  }
  result.tilt = {frames::inner(apart, axes.z) / axes.length, frames::inner(apart, axes.y) / axes.length};
  if (with_growth) {
    std::vector<PerAxis<double>> moments;
    moments.reserve(points.size());
    for (const BarPoint& point : points) {
      moments.push_back(point.forces.moment);
    }
    result.growth = frames::growth_for(moments, result, spans_[piece], length_of(layout.frame.bars[piece].segments));
  }
  return result;
}

BarResult ForceCases::as_given(BarResult analysed, std::size_t bar) const {
  if (level_ == 1 && input_.reference.empty()) {
    return analysed;
  }
  BarResult given{.tilt = analysed.tilt};
  add_forces(given, 1 / level_, analysed);
  if (!input_.reference.empty()) {
    add_forces(given, 1, input_.found[bar]);
    add_forces(given, -1, input_.reference[bar]);
  }
  return given;
}

/// At the nodes within a chord, takes out the moment of its compression on its deflection from the line between its
/// ends.
void ForceCases::remove_growth_at_nodes(std::vector<BarResult>& pieces) const {
  for (const nonlinear::Chord& chord : input_.frame.parts().chords.all) {
    const std::vector<frames::Placed>& bars = chord.bars.bars;
    if (bars.size() == 1) {
      continue;
    }
    const auto sense_of = [&](const frames::Placed& own) { return own.sense[other(chord.axis)]; };
    const auto rise_of = [&](const frames::Placed& own) {
      return (own.is_reversed ? -1 : 1) * sense_of(own) * pieces[own.bar].tilt[chord.axis] * own.length;
    };
    double slope = 0;
    for (const frames::Placed& own : bars) {
      slope += rise_of(own) / chord.length();
    }
    std::vector<double> sums{0};
    for (const frames::Placed& own : bars) {
      const double N = frames::compression_along(spans_[own.bar], own.length, pieces[own.bar].forces).mean();
      sums.push_back(sums.back() + N * (rise_of(own) - slope * own.length));
    }
    for (std::size_t k = 0; k < bars.size(); ++k) {
      EndForces& forces = pieces[bars[k].bar].forces;
      for (const std::size_t end : {k, k + 1}) {
        const double growth = sums[end] - chord.bars.place_of(end) / chord.length() * sums.back();
        ((end == k) != bars[k].is_reversed ? forces.from : forces.to).moment[chord.axis] += sense_of(bars[k]) * growth;
      }
    }
  }
}

void ForceCases::set_lengths(std::span<const BarResult> pieces, std::vector<BarResult>& bars) const {
  const SolverFrame::Parts& parts = input_.frame.parts();
  std::vector<double> of_chords(parts.chords.all.size());
  std::vector<double> of_bars(bars.size());
  for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
    const double N =
        frames::compression_along(spans_[piece], parts.structure.layout.axes[piece].length, pieces[piece].forces)
            .largest() /
        level_;
    for (const Axis axis : both_axes) {
      if (frames::covers(parts.given.frame, axis)) {
        double& own = of_chords[parts.chords.of_bar[piece][axis]];
        own = std::max(own, N);
      }
    }
    if (const std::optional<std::size_t> owner = parts.owners[piece]) {
      of_bars[*owner] = std::max(of_bars[*owner], N);
    }
  }
  std::vector<PerAxis<double>> factors(bars.size(), {rigid, rigid});
  for (std::size_t index = 0; index < of_chords.size(); ++index) {
    const nonlinear::Chord& chord = parts.chords.all[index];
    for (const frames::Placed& placed : of_chords[index] > 0 ? chord.bars.bars : std::span<const frames::Placed>()) {
      if (const std::optional<std::size_t> owner = parts.owners[placed.bar]) {
        double& own = factors[*owner][chord.axis];
        own = std::min({own, placed_.pinned_forces[index] / of_chords[index], level_ * placed_.highest_factors[index]});
      }
    }
  }
  const bool has_imperfections = input_.choice.kind != ImperfectionChoice::Kind::none;
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    const std::vector<Segment>& segments = parts.given.frame.bars[bar].segments;
    for (const Axis axis : both_axes) {
      std::optional<FrameLength> length = input_.found[bar].lengths[axis];
      // Without imperfections only the frame's own length allows for sway, so one that is missing must show.
      const bool was_compressed = std::max(input_.found[bar].forces.from.N, input_.found[bar].forces.to.N) > 0;
      if (const double N_cr = factors[bar][axis] * of_bars[bar];
          is_positive(N_cr) &&
          (length ? has_imperfections && N_cr > 0.99 * length->N_cr : has_imperfections || !was_compressed)) {
        const double L_cr = std::numbers::pi * std::sqrt(largest_rigidity(segments, axis) / N_cr);
        length = {LengthBasis::pinned, L_cr / length_of(segments), L_cr / length_of(segments), N_cr, L_cr};
      }
      if (length && of_bars[bar] > 0) {
        length->sways = false;
        bars[bar].lengths[axis] = length;
      }
    }
  }
}

std::vector<BarResult> ForceCases::between_joints(std::size_t index) const {
  std::vector<BarResult> pieces;
  pieces.reserve(spans_.size());
  for (std::size_t piece = 0; piece < spans_.size(); ++piece) {
    pieces.push_back(of_piece(index, piece, false));
  }
  remove_growth_at_nodes(pieces);
  std::vector<BarResult> bars = input_.frame.tied.whole(pieces, load_);
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    bars[bar] = as_given(std::move(bars[bar]), bar);
  }
  set_lengths(pieces, bars);
  return bars;
}

BarResult ForceCases::bent(std::size_t index, std::size_t bar) const {
  const frames::TiedFrame& tied = input_.frame.tied;
  if (!std::ranges::binary_search(tied.cuts(), bar, {}, &frames::TiedFrame::Cut::bar)) {
    return as_given(of_piece(index, bar, true), bar);
  }
  std::vector<BarResult>& all = bent_with_ties_[index];
  if (all.empty()) {
    for (std::size_t piece = 0; piece < spans_.size(); ++piece) {
      all.push_back(of_piece(index, piece, true));
    }
    all = tied.whole(std::move(all), load_);
  }
  return as_given(all[bar], bar);
}

BarResult ForceCases::bent(const Bowed& bowed, std::size_t bar) const {
  BarResult result = bent(bowed.index, bar);
  add_forces(result, bowed.sense, bent(size() + bowed.pattern, bar));
  add_forces(result, -bowed.sense, bent(0, bar));
  return result;
}

std::optional<ForceCases::Bowed> ForceCases::worst_bowed(std::span<const frames::Placed> bars) const {
  const frames::TiedFrame& tied = input_.frame.tied;
  std::optional<Bowed> worst;
  double highest = 0;
  double most_added = 0;
  const auto rate = [&](std::size_t piece) {
    const Properties& section = tied.frame().bars[piece].segments.front().section.properties;
    const PerAxis<double> radius{std::sqrt(section.I.y / section.A), std::sqrt(section.I.z / section.A)};
    // As the axial force that would stress it as much.
    const auto size_of = [&radius](const SectionForces& own, double sense, const SectionForces& bowed,
                                   const SectionForces& straight) {
      double size = std::abs(own.N + sense * (bowed.N - straight.N));
      for (const Axis axis : both_axes) {
        size += radius[axis] > 0
                    ? std::abs(own.moment[axis] + sense * (bowed.moment[axis] - straight.moment[axis])) / radius[axis]
                    : 0;
      }
      return size;
    };
    for (std::size_t pattern = 0; pattern < placed_.bows.size(); ++pattern) {
      for (std::size_t k = 0; k < points_on_bar && has_forces(size() + pattern); ++k) {
        const SectionForces& bowed = responses_[size() + pattern].bars[piece][k].forces;
        const SectionForces& straight = responses_[0].bars[piece][k].forces;
        most_added = std::max(most_added, size_of({}, 1, bowed, straight) / section.A);
        for (std::size_t trial = 0; trial < 2 * size(); ++trial) {
          const Bowed own{trial / 2, pattern, trial % 2 == 0 ? 1.0 : -1.0};
          const double stress =
              size_of(responses_[own.index].bars[piece][k].forces, own.sense, bowed, straight) / section.A;
          if (has_forces(own.index) && stress > highest * (1 + 1e-9)) {
            highest = stress;
            worst = own;
          }
        }
      }
    }
  };
  for (const frames::Placed& placed : has_forces(0) ? bars : std::span<const frames::Placed>()) {
    const auto cut = std::ranges::lower_bound(tied.cuts(), placed.bar, {}, &frames::TiedFrame::Cut::bar);
    const bool is_cut = cut != tied.cuts().end() && cut->bar == placed.bar;
    std::ranges::for_each(is_cut ? std::span(cut->pieces) : std::span(&placed.bar, 1), rate);
  }
  return most_added > 2e-3 * highest ? worst : std::nullopt;
}

}  // namespace pcrit
