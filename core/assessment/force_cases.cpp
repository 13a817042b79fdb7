#include "assessment/force_cases.h"

#include <algorithm>
#include <cmath>

#include "assessment/yielding.h"
#include "codes/loaded_member.h"
#include "frames/diagram.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {
namespace {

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

/// Of one section's forces with a multiple of others, with sqrt(A I) for each modulus.
double rough_stress(const Properties& section, const SectionForces& own, double factor, const SectionForces& added) {
  double stress = std::abs(own.N + factor * added.N) / section.A;
  for (const Axis axis : both_axes) {
    const double moment = std::abs(own.moment[axis] + factor * added.moment[axis]);
    stress += section.I[axis] > 0 ? moment / std::sqrt(section.A * section.I[axis]) : 0;
  }
  return stress;
}

/// Takes out the moment of a bar's compression on its bow and on its deflection from its chord.
void remove_own_growth(std::span<const BarPoint> points, const Vector3& across, const Vector3& bow, Axis axis,
                       std::span<PerAxis<double>> moments) {
  const auto place_of = [&points](std::size_t k) {
    return static_cast<double>(k) / static_cast<double>(points.size() - 1);
  };
  const auto deflection_at = [&](std::size_t k) {
    const double chord =
        std::lerp(frames::inner(points.front().shift, across), frames::inner(points.back().shift, across), place_of(k));
    return frames::inner(points[k].shift, across) - chord +
           4 * frames::inner(bow, across) * place_of(k) * (1 - place_of(k));
  };
  std::vector<double> sums(points.size());
  for (std::size_t k = 1; k < points.size(); ++k) {
    sums[k] =
        sums[k - 1] + (points[k - 1].forces.N + points[k].forces.N) / 2 * (deflection_at(k) - deflection_at(k - 1));
  }
  for (std::size_t k = 1; k + 1 < points.size(); ++k) {
    moments[k][axis] += sums[k] - place_of(k) * sums.back();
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

ForceCases::ForceCases(const Input& input, FrameImperfections placed, FrameResponse moving)
    : input_(input),
      level_(stability_factor({.code = input.rules})),
      load_(input.frame.tied.on_pieces(scaled(input.load, level_))),
      spans_(frames::span_loading(input.frame.parts().structure.layout, load_)),
      placed_(std::move(placed)),
      is_moving_(true) {
  responses_.push_back(std::move(moving));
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
  const Imperfection& all = imperfection(index);
  const BarImperfection flaw = all.bars.empty() ? BarImperfection{} : all.bars[piece];
  apart = frames::plus(apart, flaw.lean);
  result.tilt = {frames::inner(apart, axes.z) / axes.length, frames::inner(apart, axes.y) / axes.length};
  const Bar& bar = layout.frame.bars[piece];
  const bool stays_straight = bar.axial_only && (bar.tension_only || !frames::has_rigidity(bar, Axis::y));
  if (with_growth || (is_moving_ && !stays_straight)) {
    std::vector<PerAxis<double>> moments;
    moments.reserve(points.size());
    for (const BarPoint& point : points) {
      moments.push_back(point.forces.moment);
    }
    for (const Axis axis : both_axes) {
      if (!with_growth) {
        remove_own_growth(points, axes.deflection(axis), flaw.bow, axis, moments);
      }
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

void ForceCases::rate_bowed(std::size_t piece, std::size_t pattern, BowedSearch& search) const {
  const Properties& section = input_.frame.tied.frame().bars[piece].segments.front().section.properties;
  for (std::size_t k = 0; k < points_on_bar; ++k) {
    const SectionForces& bowed = responses_[size() + pattern].bars[piece][k].forces;
    const SectionForces& straight = responses_[0].bars[piece][k].forces;
    const SectionForces added{.N = bowed.N - straight.N,
                              .moment = {bowed.moment.y - straight.moment.y, bowed.moment.z - straight.moment.z}};
    search.most_added = std::max(search.most_added, rough_stress(section, {}, 1, added));
    for (std::size_t index = 0; index < size(); ++index) {
      for (const double sense : {1, -1}) {
        const double stress = rough_stress(section, responses_[index].bars[piece][k].forces, sense, added);
        if (has_forces(index) && stress > search.highest * (1 + 1e-9)) {
          search.highest = stress;
          search.worst = {index, pattern, sense};
        }
      }
    }
  }
}

std::optional<ForceCases::Bowed> ForceCases::worst_bowed(std::span<const frames::Placed> bars) const {
  const std::span<const frames::TiedFrame::Cut> cuts = input_.frame.tied.cuts();
  BowedSearch search;
  for (std::size_t pattern = 0; pattern < placed_.bows.size(); ++pattern) {
    for (const frames::Placed& placed :
         has_forces(0) && has_forces(size() + pattern) ? bars : std::span<const frames::Placed>()) {
      const auto cut = std::ranges::lower_bound(cuts, placed.bar, {}, &frames::TiedFrame::Cut::bar);
      const bool is_cut = cut != cuts.end() && cut->bar == placed.bar;
      for (const std::size_t piece : is_cut ? std::span(cut->pieces) : std::span(&placed.bar, 1)) {
        rate_bowed(piece, pattern, search);
      }
    }
  }
  return search.most_added > 2e-3 * search.highest ? search.worst : std::nullopt;
}

}  // namespace pcrit
