#include "assessment/frame_imperfections.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <numeric>

#include "buckling/column.h"
#include "buckling/exact.h"
#include "codes/eurocode/buckling_curves.h"
#include "frames/slack.h"
#include "sections/axes.h"
#include "sections/grades.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

using nonlinear::BowLaw;
using nonlinear::ChordForce;
using nonlinear::Stressed;

/// The least number of columns in a row along a direction that carry half the row's mean force or more, in any storey.
double columns_in_row(const nonlinear::Chords& chords, std::span<const ChordForce> forces, const Vector3& direction) {
  const Frame& frame = chords.layout.frame;
  const std::size_t up = frames::vertical_of(frame.plane);
  const Vector3 sideways = frames::cross(frames::unit_vector(up), direction);
  // By the row and the height of the column's top, to a decimetre.
  std::map<std::pair<long, long>, std::vector<double>> rows;
  for (std::size_t index = 0; index < forces.size(); ++index) {
    const nonlinear::Chord& chord = chords.all[index];
    if (const double rise = chord.bars.axes.x[up];
        forces[index].counts && std::abs(rise) > 0.98 && std::abs(frames::inner(chord.across(), direction)) > 0.7) {
      const Vector3& top = frame.nodes[chord.node(rise > 0 ? 1 : 0)].position;
      rows[{std::lround(10 * frames::inner(top, sideways)), std::lround(10 * top[up])}].push_back(
          forces[index].largest);
    }
  }
  double least = rows.empty() ? 1 : rigid;
  for (const auto& [place, row] : rows) {
    const double mean = std::reduce(row.begin(), row.end()) / static_cast<double>(row.size());
    least =
        std::min(least, static_cast<double>(std::ranges::count_if(row, [mean](double N) { return N >= mean / 2; })));
  }
  return least;
}

/// EN 1993-1-1 (5.5), or AISC 360-22 C2.2.
double sway_angle(const OrderCase& input, std::span<const ChordForce> forces) {
  if (input.choice.sway > 0 || input.rules != Code::en1993) {
    return input.choice.sway > 0 ? input.choice.sway : 1.0 / 500;
  }
  const SolverFrame::Parts& parts = input.frame.parts();
  const std::size_t up = frames::vertical_of(parts.given.frame.plane);
  const auto [low, high] =
      std::ranges::minmax(parts.given.frame.nodes, {}, [up](const FrameNode& node) { return node.position[up]; });
  double columns = rigid;
  for (const Vector3& direction : parts.sway_directions) {
    columns = std::min(columns, columns_in_row(parts.chords, forces, direction));
  }
  const double by_height = std::clamp(2 / std::sqrt(high.position[up] - low.position[up]), 2.0 / 3, 1.0);
  return by_height * std::sqrt((1 + 1 / columns) / 2) / 200;
}

/// EN 1993-1-1 (5.10) with the radius of gyration for W / A, which it bounds, and 6.4.1 for a lattice. AISC's stiffness
/// allows for yielding, so its bow is the real one of appendix 1.2.
BowLaw bow_law(const OrderCase& input, std::size_t piece, Axis axis) {
  if (input.choice.bow > 0) {
    return {std::numbers::pi * input.choice.bow};
  }
  const nonlinear::Chords& chords = input.frame.parts().chords;
  const Bar& bar = chords.layout.frame.bars[piece];
  if (const std::size_t chord = chords.of_bar[piece][axis];
      input.moves() && frames::covers(chords.layout.frame, axis) && input.bows[chord] > 0) {
    return {std::numbers::pi * input.bows[chord] / chords.all[chord].length()};
  }
  BowLaw law{std::numbers::pi / 1000};
  for (const Segment& segment : input.rules == Code::en1993 ? bar.segments : std::span<const Segment>()) {
    const Section& section = segment.section;
    const double fy = yield_strength(segment.material, section).value_or(0);
    if (section.shape == Shape::built_up) {
      return {std::numbers::pi / 500};
    }
    const double alpha = imperfection_factor(eurocode::flexural_curve({&section, &segment.material}, axis));
    if (const double slope = alpha * std::sqrt(fy / segment.material.E); slope > law.slope) {
      law = {slope, 0.2 * alpha * std::sqrt(section.properties.I[axis] / section.properties.A)};
    }
  }
  return law;
}

/// Out of a plane frame, by the member's own supports; infinite without any.
double sideways_force(const MemberTask& task) {
  if (!task.member.supports.z || !task.member.restraints.empty()) {
    return rigid;
  }
  const Column column = make_column(task.member, Axis::z, {.N = 1});
  return column.supports.K ? factor_from_K(column, *column.supports.K) : critical_factors(column, 1).alpha_cr.at(0);
}

double frame_force(const OrderCase& input, std::size_t piece, Axis axis) {
  const std::optional<std::size_t> owner = input.frame.parts().owners[piece];
  return owner && input.found[*owner].lengths[axis] ? input.found[*owner].lengths[axis]->N_cr : 0;
}

/// A bar's bow softens it along its axis. Its bending is left to its check, which holds the same bow.
void add_softening(const OrderCase& input, const Stressed& stressed, std::span<nonlinear::NamedImperfection> all) {
  const Frame& frame = stressed.chords.layout.frame;
  for (std::size_t piece = 0; piece < frame.bars.size() && !all.empty(); ++piece) {
    const Bar& bar = frame.bars[piece];
    const std::optional<std::size_t> owner = input.frame.parts().owners[piece];
    PerAxis<double> forces{rigid, rigid};
    for (const Axis axis : both_axes) {
      if (owner && !bar.tension_only && frames::has_rigidity(bar, axis)) {
        forces[axis] = frames::covers(frame, axis)
                           ? std::max(frame_force(input, piece, axis),
                                      stressed.forces[stressed.chords.of_bar[piece][axis]].pinned_force)
                           : sideways_force(*input.members[*owner]);
      }
    }
    const Axis weaker = forces.z < forces.y ? Axis::z : Axis::y;
    const bool has_true_bow = input.moves() && frames::covers(frame, weaker) && !is_skew(bar.segments);
    if (!is_positive(forces[weaker]) || has_true_bow) {
      continue;
    }
    const double length = std::numbers::pi * std::sqrt(largest_rigidity(bar.segments, weaker) / forces[weaker]);
    const double slope = std::numbers::pi * stressed.bows[piece][weaker].softening_over(length) / length;
    for (nonlinear::NamedImperfection& each : all) {
      each.shape.bars[piece].surplus = square(slope) * length_of(bar.segments) / 4;
      each.shape.bars[piece].critical_force = forces[weaker];
    }
  }
}

/// A sway along the grid gives a brace that rakes across it only a part of its force.
bool rakes_across_grid(const Stressed& stressed) {
  return stressed.directions.size() > 1 &&
         std::ranges::any_of(stressed.chords.layout.axes, [&](const frames::BarAxes& axes) {
           const auto [less, more] = std::minmax({std::abs(frames::inner(axes.x, stressed.directions[0])),
                                                  std::abs(frames::inner(axes.x, stressed.directions[1]))});
           return std::abs(axes.x[2]) > 0.02 && less > std::max(0.25 * more, 0.01);
         });
}

/// A model in space may stand on X or Y, as many hosts' do. That shows where nearly all its load acts along that axis.
void add_sways_on_its_side(const OrderCase& input, Stressed stressed, const Vector3& load,
                           std::vector<nonlinear::NamedImperfection>& all) {
  const std::size_t up = std::abs(load[0]) > std::abs(load[1]) ? 0 : 1;
  if (std::abs(load.at(up)) <= 2 * std::abs(load[2])) {
    return;
  }
  stressed.sway = input.choice.sway > 0 || input.rules != Code::en1993 ? stressed.sway : 1.0 / 200;
  for (const std::size_t across : {1 - up, std::size_t{2}}) {
    for (const double sense : {1, -1}) {
      nonlinear::add_sway(stressed, frames::times(sense, frames::unit_vector(across)), all, up);
    }
  }
}

void add_sways(const OrderCase& input, const Stressed& stressed, std::vector<nonlinear::NamedImperfection>& all) {
  std::vector<Vector3> directions(stressed.directions.begin(), stressed.directions.end());
  if (rakes_across_grid(stressed)) {
    directions.push_back(frames::times(std::sqrt(0.5), frames::plus(directions[0], directions[1])));
    directions.push_back(frames::times(std::sqrt(0.5), frames::minus(directions[0], directions[1])));
  }
  for (const Vector3& direction : directions) {
    nonlinear::add_sway(stressed, direction, all);
    nonlinear::add_sway(stressed, frames::times(-1, direction), all);
  }
  Vector3 push{};
  double size = 0;
  for (const Action& action : input.load) {
    const bool is_force = action.kind == ActionKind::nodal || action.kind == ActionKind::point;
    const double length = is_force || action.kind == ActionKind::axial ? 0
                          : action.kind == ActionKind::varying         ? action.to - action.from
                                                               : stressed.chords.layout.axes[action.target].length;
    Vector3 force = frames::times(is_force ? 1 : length, frames::translation_of(action.values));
    size += frames::norm(force);
    push = frames::plus(push, force);
  }
  if (stressed.directions.size() > 1 && frames::norm(push) > 1e-4 * size) {
    add_sways_on_its_side(input, stressed, push, all);
  }
  push[2] = 0;
  // A push across the grid is worst with the sway along it.
  if (stressed.directions.size() > 1 && frames::norm(push) > 1e-4 * size) {
    push = frames::times(1 / frames::norm(push), push);
    if (std::ranges::all_of(directions,
                            [&](const Vector3& own) { return std::abs(frames::inner(own, push)) < 0.98; })) {
      nonlinear::add_sway(stressed, push, all);
    }
  }
}

/// No sway stands in for its own mode, and it is stressed enough to yield well before it buckles: in steel, by 30 MPa.
bool needs_its_mode(const Stressed& stressed, std::size_t index) {
  const nonlinear::Chords& chords = stressed.chords;
  const nonlinear::Chord& chord = chords.all[index];
  return stressed.forces[index].strain > 1.5e-4 && !(chords.is_hinged(chord, 0) && chords.is_hinged(chord, 1)) &&
         std::abs(chord.bars.axes.x[frames::vertical_of(chords.layout.frame.plane)]) < 0.98;
}

bool counts_on_neighbours(const OrderCase& input, const Stressed& stressed) {
  for (std::size_t index = 0; index < stressed.forces.size(); ++index) {
    const nonlinear::Chord& chord = stressed.chords.all[index];
    for (const frames::Placed& placed :
         stressed.forces[index].counts ? chord.bars.bars : std::span<const frames::Placed>()) {
      if (frame_force(input, placed.bar, chord.axis) > 1.01 * stressed.forces[index].pinned_force) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

double squash_load(std::span<const Segment> segments) {
  double least = rigid;
  for (const Segment& segment : segments) {
    for (const Section* section : {&segment.section, segment.section_end ? &*segment.section_end : &segment.section}) {
      const double fy = yield_strength(segment.material, *section).value_or(0);
      least = fy > 0 ? std::min(least, fy * section->properties.A) : least;
    }
  }
  return least;
}

FrameImperfections imperfections_of(const OrderCase& input) {
  const SolverFrame::Parts& parts = input.frame.parts();
  const frames::Layout& layout = parts.structure.layout;
  const frames::Statics statics =
      frames::solve_statics(parts.structure, input.load, frames::slack_bars(parts.structure, input.load));
  const std::vector<frames::SpanLoading> spans = frames::span_loading(layout, input.load);
  FrameImperfections placed{{{"none"}}};
  std::vector<frames::Compression> compression;
  std::vector<PerAxis<BowLaw>> bows;
  for (std::size_t piece = 0; piece < spans.size(); ++piece) {
    const Bar& bar = layout.frame.bars[piece];
    compression.push_back(frames::compression_along(spans[piece], length_of(bar.segments), statics.bars[piece]));
    if (input.moves() && input.compressions[piece] > 1.01 * compression.back().largest()) {
      compression.back() = {input.compressions[piece], input.compressions[piece]};
    }
    placed.compression.push_back(compression.back().largest());
    bows.push_back({bow_law(input, piece, Axis::y), bow_law(input, piece, Axis::z)});
  }
  const std::vector<ChordForce> forces = nonlinear::chord_forces(parts.chords, compression);
  for (const ChordForce& force : forces) {
    placed.pinned_forces.push_back(force.pinned_force);
  }
  placed.highest_factors.assign(forces.size(), rigid);
  if (input.choice.kind == ImperfectionChoice::Kind::none) {
    return placed;
  }
  // The slope of a bow of L / 1000, or AISC's tolerance on a braced point.
  const double local_angle = input.rules == Code::en1993 ? std::numbers::pi / 1000 : 1.0 / 500;
  const Stressed stressed{parts.chords,
                          forces,
                          statics.links,
                          bows,
                          sway_angle(input, forces),
                          local_angle,
                          parts.sway_directions,
                          input.choice.bow > 0 || input.moves()};
  const bool has_sway_in_load = input.choice.kind == ImperfectionChoice::Kind::sway_in_load;
  std::vector<nonlinear::NamedImperfection>& all = placed.of_joints;
  if (!has_sway_in_load) {
    add_sways(input, stressed, all);
    placed.sway = all.size() > 1 ? stressed.sway : 0;
  }
  if (all.size() == 1 && std::ranges::any_of(forces, &ChordForce::counts)) {
    all.push_back({"bows", stressed.perfect()});
  }
  const std::vector<bool> is_in_line = nonlinear::add_kinks(stressed, all);
  const std::optional<Frame> standing = frames::as_it_stands(parts.structure, input.load);
  const nonlinear::JointFactors factors =
      standing ? nonlinear::add_joint_modes(stressed, frames::Structure(*standing), has_sway_in_load, all)
               : nonlinear::add_joint_modes(stressed, parts.structure, has_sway_in_load, all);
  for (std::size_t chord = 0; chord < forces.size(); ++chord) {
    placed.highest_factors[chord] = is_in_line[chord] || needs_its_mode(stressed, chord) ? factors.complete : rigid;
  }
  placed.joint_factor = factors.lowest;
  add_softening(input, stressed, std::span(all).subspan(1));
  if (stressed.bows_pinned || counts_on_neighbours(input, stressed)) {
    placed.bows = nonlinear::bows_of(stressed);
  }
  return placed;
}

}  // namespace pcrit
