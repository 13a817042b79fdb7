#include "twist/space_frame.h"

#include <algorithm>
#include <cmath>
#include <deque>

#include "frames/principal_bars.h"
#include "frames/stretching.h"
#include "frames/validate.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"
#include "twist/frame_forces.h"
#include "twist/spinning.h"

namespace pcrit::twist {
namespace {

/// A beam is straight, so it takes in only those bars that are in line but for rounding.
constexpr double cosine_of_rounding = 1 - 1e-8;

ForceLine line_of(const frames::JoinedBars& run, const FrameForces& forces, const Bearings& bearings) {
  return {run.load(forces.bars), run.axes.length, run.diagram([&](const frames::Placed& placed) {
            return compression_diagram(forces.bars[placed.bar].axial, placed.length);
          }),
          run.diagram([&](const frames::Placed& placed) {
            return std::vector<Point>{{0, forces.torques[placed.bar]}, {placed.length, forces.torques[placed.bar]}};
          }),
          bearings};
}

class SpaceFrame {
 public:
  SpaceFrame(const Frame& frame, const FrameLoad& load, std::span<const Load* const> added)
      : standing_(standing_frame(frame, load)),
        layout_{standing_ ? *standing_ : frame, frames::axes_of(frame)},
        bracing_(layout_) {
    frames::validate_bars(frame, layout_.axes);
    FrameLoad held;
    FrameLoad scaled;
    std::ranges::partition_copy(load, std::back_inserter(held), std::back_inserter(scaled), &Action::held);
    const frames::Layout given{frame, layout_.axes};
    scaled_ = forces_under(given, scaled, load, added);
    held_ = held.empty() ? FrameForces{} : forces_under(given, held, load, {});
    const frames::Onward spliced = frames::past_splices(layout_, cosine_of_rounding);
    const auto onward = [&](std::size_t bar, std::size_t node) {
      const std::optional<std::size_t> next = spliced(bar, node);
      return next && frames::can_join(layout_, bar, *next) ? next : std::nullopt;
    };
    for (const frames::Run& run : frames::trace_runs(layout_, onward)) {
      if (!frame.bars[run.bars.front()].axial_only) {
        segments_.push_back(runs_.emplace_back(layout_, run).segments(frame));
      }
    }
    spinning_ = ends_of_spinning_bars(layout_, bracing_);
    std::ranges::sort(spinning_, {}, &BarEnd::key);
    for (std::size_t index = 0; index < runs_.size(); ++index) {
      beams_.push_back(beam_of(index));
    }
  }

  SpatialBuckling solve(const SpatialRequest& request) {
    const Joints joints(layout_, runs_, beams_, scaled_, held_);
    const Problem problem{beams_,
                          joints.freedoms(),
                          [&joints](auto ends, Freedoms& freedoms) { return joints.join(ends, freedoms); },
                          beams_.size() > 8 ? 3.0 : 8.0,
                          request.limit < rigid ? 1e-5 : 1e-7,
                          strain_of_others(joints)};
    SpatialBuckling lowest;
    const bool has_choice = std::ranges::any_of(
        free_ends_, [this](const auto& end) { return is_bent_there(beams_[end.first], end.second); });
    for (const EndMoment way : {EndMoment::by_transverse_forces, EndMoment::by_axial_forces}) {
      for (const auto& [beam, end] : free_ends_) {
        beams_[beam].end_moments[end] = way;
      }
      SpatialBuckling found = described(Solution(problem, request), joints, request);
      if (way == EndMoment::by_transverse_forces || found.lowest() < lowest.lowest()) {
        lowest = std::move(found);
      }
      if (!has_choice) {
        break;
      }
    }
    lowest.caution = caution();
    return lowest;
  }

 private:
  Beam beam_of(std::size_t index) {
    const Frame& frame = layout_.frame;
    const frames::JoinedBars& run = runs_[index];
    Bearings bearings;
    std::vector<Hold> holds;
    add_holds(run.restraints(frame), run.axes.length, holds);
    for (const std::size_t end : {0U, 1U}) {
      const std::size_t node = end_node(run, end);
      const bool is_alone = bracing_.bars_at(node).size() == 1 && !bracing_.is_joined(end_bar(run, end), node);
      bearings.joints[end] = !is_alone || bracing_.is_supported(node);
      const FrameNode& own = frame.nodes[node];
      if (is_alone && (own.fixed >> 3).none() && own.springs[3] + own.springs[4] + own.springs[5] == 0) {
        free_ends_.emplace_back(index, end);
      }
      if (std::ranges::binary_search(spinning_, std::pair(end_bar(run, end), node), {}, &BarEnd::key)) {
        const double x = run.place_of(end * run.bars.size());
        holds.push_back({x, x, Held::twist, rigid});
      }
    }
    return {.sections = SectionLine(segments_[index]),
            .scaled = line_of(run, scaled_, bearings),
            .held = held_.bars.empty() ? std::nullopt : std::optional(line_of(run, held_, bearings)),
            .holds = std::move(holds),
            .end_moments = {EndMoment::semitangential, EndMoment::semitangential}};
  }

  static bool is_bent_there(const Beam& beam, std::size_t end) {
    const auto size_at = [&beam](double x) {
      const PerAxis<double> M = beam.scaled.at(x, Side::above).M;
      const PerAxis<double> held = beam.held ? beam.held->at(x, Side::above).M : PerAxis<double>{};
      return std::hypot(M.y, M.z) + std::hypot(held.y, held.z);
    };
    return size_at(end == 0 ? 0 : beam.length()) > 1e-8 * size_at(beam.length() / 2);
  }

  [[nodiscard]] double strain_of_others(const Joints& joints) const {
    double force = 0;
    double stiffest = 0;
    for (const std::size_t bar : joints.straight_bars()) {
      force = std::max(force, std::abs(scaled_.bars[bar].axial.N));
    }
    for (const Vector3& own : scaled_.links) {
      force = std::max(force, frames::norm(own));
    }
    for (const Bar& bar : layout_.frame.bars) {
      stiffest = std::max(stiffest, bar.segments.front().material.E * bar.segments.front().section.properties.A);
    }
    return force / stiffest;
  }

  [[nodiscard]] static Vector3 shift_of_node(const Solution& solution, const Joints& joints, std::size_t mode,
                                             std::size_t node) {
    Vector3 shift{};
    for (std::size_t k = 0; k < 3; ++k) {
      for (const frames::Term& term : joints.along(node, false, frames::unit_vector(k))) {
        shift[k] += term.coefficient * solution.value(mode, term.index);
      }
    }
    return shift;
  }

  [[nodiscard]] std::vector<SpatialPoint> shape_of(const Solution& solution, const Joints& joints, std::size_t mode,
                                                   std::size_t points) const {
    std::vector<SpatialPoint> shape(layout_.frame.bars.size() * points);
    std::vector<std::pair<SpatialPoint, double>> places;
    const auto on_chord = [&](std::size_t from, std::size_t to, double share) {
      return frames::plus(frames::times(1 - share, shift_of_node(solution, joints, mode, from)),
                          frames::times(share, shift_of_node(solution, joints, mode, to)));
    };
    const auto share_of = [points](std::size_t k) {
      return k < points ? static_cast<double>(k) / static_cast<double>(points - 1) : 0.4;
    };
    for (const std::size_t bar : joints.straight_bars()) {
      for (std::size_t k = 0; k < points; ++k) {
        shape[bar * points + k] = {on_chord(layout_.frame.bars[bar].from, layout_.frame.bars[bar].to, share_of(k))};
        places.emplace_back(shape[bar * points + k], 0);
      }
    }
    for (std::size_t beam = 0; beam < runs_.size(); ++beam) {
      const frames::JoinedBars& run = runs_[beam];
      for (const frames::Placed& placed : run.bars) {
        // One more than it shows, lest all of few points lie on supports.
        for (std::size_t k = 0; k < points + (points < 7 ? 1 : 0); ++k) {
          const double x = placed.at(share_of(k) * placed.length);
          const Solution::Movement own = solution.movement(mode, beam, x);
          Vector3 shift = frames::times(
              frames::inner(on_chord(run.nodes.front(), run.nodes.back(), x / run.axes.length), run.axes.x),
              run.axes.x);
          frames::add_multiple(shift, own.shift.y, run.axes.deflection(Axis::y));
          frames::add_multiple(shift, own.shift.z, run.axes.deflection(Axis::z));
          places.emplace_back(SpatialPoint{shift, placed.is_reversed ? -own.twist : own.twist}, own.radius);
          if (k < points) {
            shape[placed.bar * points + k] = places.back().first;
          }
        }
      }
    }
    normalise(shape, places);
    return shape;
  }

  [[nodiscard]] std::vector<double> shares_of(const Solution& solution, const Joints& joints, std::size_t mode) const {
    std::vector<double> shares(layout_.frame.bars.size());
    for (std::size_t beam = 0; beam < runs_.size(); ++beam) {
      const double work = solution.work_on_beam(mode, beam);
      for (const frames::Placed& placed : runs_[beam].bars) {
        shares[placed.bar] = work * placed.length / runs_[beam].axes.length;
      }
    }
    for (std::size_t part = 0; part < joints.straight_bars().size(); ++part) {
      shares[joints.straight_bars()[part]] = solution.work_on_part(mode, part);
    }
    return shares;
  }

  [[nodiscard]] SpatialBuckling described(const Solution& solution, const Joints& joints,
                                          const SpatialRequest& request) const {
    SpatialBuckling result = solution.factors();
    const std::size_t bars = layout_.frame.bars.size();
    for (std::size_t mode = 0; mode < result.modes.size(); ++mode) {
      SpatialMode& own = result.modes[mode];
      if (mode >= solution.smooth_modes()) {
        own.shape.resize(bars * request.shape_points);
        own.shares.resize(request.shares ? bars : 0);
        if (request.shares && own.alpha_cr > 0) {
          own.shares[runs_[solution.beam_at_limit()].bars.front().bar] = 1;
        }
        continue;
      }
      ModeWork work = solution.work_on_beams(mode);
      for (std::size_t part = 0; part < joints.axial_parts(); ++part) {
        const double of_part = solution.work_on_part(mode, part);
        (work.flexural.y >= work.flexural.z ? work.flexural.y : work.flexural.z) += of_part;
        work.axial += of_part;
      }
      own.kind = kind_of(work);
      own.shape = request.shape_points > 0 ? shape_of(solution, joints, mode, request.shape_points) : own.shape;
      own.shares = request.shares ? shares_of(solution, joints, mode) : own.shares;
    }
    return result;
  }

  [[nodiscard]] std::string caution() const {
    const Frame& frame = layout_.frame;
    const auto lacks_It = [](const Bar& bar) {
      return !bar.axial_only &&
             std::ranges::any_of(bar.segments, [](const Segment& own) { return own.section.properties.It == 0; });
    };
    if (const auto bar = std::ranges::find_if(frame.bars, lacks_It); bar != frame.bars.end()) {
      return concat("the twist of members without It, such as ",
                    frames::bar_name(frame, static_cast<std::size_t>(bar - frame.bars.begin())), ", is not solved");
    }
    return spinning_.empty() ? ""
                             : concat("members that the model leaves free to spin, such as ",
                                      frames::bar_name(frame, spinning_.front().bar),
                                      ", are taken as held against twist where they are supported");
  }

  std::optional<Frame> standing_;
  frames::Layout layout_;
  frames::Bracing bracing_;
  FrameForces scaled_, held_;
  std::vector<frames::JoinedBars> runs_;
  std::vector<std::vector<Segment>> segments_;
  std::vector<Beam> beams_;
  std::vector<BarEnd> spinning_;
  std::vector<std::pair<std::size_t, std::size_t>> free_ends_;  ///< A beam, and 0 or 1.
};

}  // namespace
}  // namespace pcrit::twist

pcrit::SpatialBuckling pcrit::buckle_frame_with_twist(const Frame& frame, const FrameLoad& load,
                                                      std::span<const Load* const> forces,
                                                      const SpatialRequest& request) {
  if (frame.plane != FramePlane::none) {
    throw NotApplicable("a plane frame does not say what holds it out of its plane; assess it, or solve its members");
  }
  frames::validate_layout(frame);
  frames::validate_load(frame, load);
  const std::optional<Frame> principal = with_principal_bars(frame);
  std::vector<const Load*> added(forces.begin(), forces.end());
  std::deque<Load> turned_loads;
  for (std::size_t bar = 0; bar < added.size(); ++bar) {
    if (added[bar] != nullptr && is_given_by_legs(frame.bars[bar])) {
      added[bar] = &turned_loads.emplace_back(turned(*added[bar], principal_angles(frame.bars[bar].segments).middle()));
    }
  }
  return twist::SpaceFrame(principal ? *principal : frame, load, added).solve(request);
}
