#include "twist/joints.h"

#include <algorithm>
#include <cmath>

#include "frames/mechanisms.h"
#include "frames/stretching.h"
#include "sections/properties.h"

namespace pcrit::twist {
namespace {

using frames::inner;
using frames::unit_vector;

/// A new freedom that equals the combination.
std::size_t define(Combination combination, Freedoms& freedoms) {
  const std::size_t freedom = freedoms.add();
  combination.push_back({freedom, -1});
  freedoms.constraints.push_back(std::move(combination));
  return freedom;
}

Part empty_part(Indices columns, bool has_held) {
  const frames::Matrix zeros(columns.size(), columns.size());
  return {std::move(columns), {zeros, zeros, has_held ? zeros : frames::Matrix()}};
}

Part spring_part(std::size_t freedom, double stiffness) {
  Part part{{freedom}, {frames::Matrix(1, 1)}};
  part.matrices.strain(0, 0) = stiffness;
  return part;
}

void add_pair(frames::Matrix& matrix, std::size_t one, std::size_t two, double value) {
  matrix(one, two) += value / 2;
  matrix(two, one) += value / 2;
}

/// A hinge is a kink, on which the moments work as they do on curvature: m . (the bar's turn x the node's).
void add_hinge_work(const ThinForces& forces, double sense, frames::Matrix& work) {
  const Vector3 moment{forces.T, -forces.M.y, forces.M.z};
  const Vector3 turn_of_column{1, -1, 1};
  for (std::size_t own = 0; own < 3; ++own) {
    for (std::size_t node = 0; node < 3; ++node) {
      add_pair(work, own, 3 + node,
               sense * turn_of_column[own] * inner(moment, frames::cross(unit_vector(own), unit_vector(node))));
    }
  }
}

const Section& section_at_node(const Bar& bar, std::size_t node) {
  const Segment& last = bar.segments.back();
  return bar.from == node ? bar.segments.front().section : last.section_end ? *last.section_end : last.section;
}

}  // namespace

Joints::Joints(const frames::Layout& layout, std::span<const frames::JoinedBars> runs, std::span<const Beam> beams,
               const OtherForces& scaled, const OtherForces& held)
    : layout_(layout), runs_(runs), beams_(beams), scaled_(scaled), held_(held), unknowns_(layout.frame) {
  for (std::size_t bar = 0; bar < layout.frame.bars.size(); ++bar) {
    if (layout.frame.bars[bar].axial_only) {
      straight_.push_back(bar);
    }
  }
}

Freedoms Joints::freedoms() const {
  // The flexural model shows which turns nothing resists, once it knows what holds the beams' twist.
  frames::Mesh mesh = frames::mesh_of(layout_, {}, 0);
  for (std::size_t beam = 0; beam < beams_.size(); ++beam) {
    const bool is_held =
        std::ranges::any_of(beams_[beam].holds, [](const Hold& hold) { return hold.what == Held::twist; });
    for (const std::size_t end : {0U, 1U}) {
      const std::size_t node = end_node(runs_[beam], end);
      if (is_held && !frames::released_at(layout_.frame.bars[end_bar(runs_[beam], end)], node)[3]) {
        mesh.elements.push_back(
            {.from = node, .to = node, .rows = {frames::along(frames::Movement::from_turn, runs_[beam].axes.x)}});
      }
    }
  }
  Freedoms freedoms{unknowns_.size(), unknowns_.size()};
  for (const std::size_t unknown : frames::idle_unknowns(layout_, mesh, unknowns_)) {
    freedoms.constraints.push_back({{unknown, 1}});
  }
  return freedoms;
}

Combination Joints::along(std::size_t node, bool turns, const Vector3& direction) const {
  Combination sum;
  for (std::size_t k = 0; k < 3; ++k) {
    frames::add_terms(sum, std::abs(direction[k]) > 1e-12 ? direction[k] : 0,
                      unknowns_.of(6 * node + (turns ? 3 : 0) + k));
  }
  return sum;
}

Combination Joints::stretch(std::size_t from, std::size_t to, bool turns, const Vector3& direction) const {
  Combination sum = along(to, turns, direction);
  frames::add_terms(sum, -1, along(from, turns, direction));
  return sum;
}

Part Joints::straight_bar(std::size_t bar, Freedoms& freedoms) const {
  const Bar& own = layout_.frame.bars[bar];
  const frames::BarAxes& axes = layout_.axes[bar];
  Indices columns;
  for (const Vector3& direction : {axes.x, axes.y, axes.z}) {
    columns.push_back(define(stretch(own.from, own.to, false, direction), freedoms));
  }
  Part part = empty_part(std::move(columns), !held_.bars.empty());
  part.matrices.strain(0, 0) =
      (own.released_from | own.released_to)[0] ? 0 : frames::axial_stiffness(own.segments).stiffness;
  for (const auto& [forces, work] :
       {std::pair(&scaled_, &part.matrices.scaled), std::pair(&held_, &part.matrices.held)}) {
    if (!forces->bars.empty()) {
      (*work)(1, 1) = (*work)(2, 2) =
          compression_at(forces->bars[bar].axial, axes.length, axes.length / 2) / axes.length;
    }
  }
  return part;
}

/// The end of a rigid arm r moves by a turn x (turn x r) / 2, on which its force works.
Part Joints::link_part(std::size_t index, Freedoms& freedoms) const {
  const Link& link = layout_.frame.links[index];
  const Vector3 lever = frames::lever_of(layout_.frame, link);
  Indices columns;
  for (std::size_t k = 0; k < 3; ++k) {
    columns.push_back(define(link.tied[3 + k] ? along(link.from, true, unit_vector(k)) : Combination{}, freedoms));
  }
  Part part = empty_part(std::move(columns), !held_.bars.empty());
  for (const auto& [forces, work] :
       {std::pair(&scaled_, &part.matrices.scaled), std::pair(&held_, &part.matrices.held)}) {
    for (std::size_t i = 0; i < 3 && !forces->links.empty(); ++i) {
      (*work)(i, i) -= inner(forces->links[index], lever);
      for (std::size_t j = 0; j < 3; ++j) {
        add_pair(*work, i, j, forces->links[index][i] * lever[j]);
      }
    }
  }
  return part;
}

void Joints::tie_end(std::size_t beam, std::size_t end, const Node& own, Freedoms& freedoms,
                     std::vector<Part>& parts) const {
  const frames::BarAxes& axes = runs_[beam].axes;
  const std::size_t node = end_node(runs_[beam], end);
  Directions released = frames::released_at(layout_.frame.bars[end_bar(runs_[beam], end)], node);
  // A bar without It is kept from twisting, which must not hold its node.
  released[3] = released[3] || beams_[beam].sections.at(end == 0 ? 0 : axes.length, Side::above).GIt == 0;
  const std::array<std::pair<std::size_t, Vector3>, 5> ties{{{own.shift.z, axes.y},
                                                             {own.shift.y, axes.z},
                                                             {own.twist, axes.x},
                                                             {own.turn.y, axes.slope(Axis::y)},
                                                             {own.turn.z, axes.z}}};
  for (std::size_t direction = 1; direction < 6; ++direction) {
    if (!released[direction]) {
      Combination& tie = freedoms.constraints.emplace_back(along(node, direction >= 3, ties[direction - 1].second));
      tie.push_back({ties[direction - 1].first, -1});
    }
  }
  if ((released >> 3).any()) {
    Indices columns{own.twist, own.turn.y, own.turn.z};
    for (const Vector3& direction : {axes.x, axes.y, axes.z}) {
      columns.push_back(define(along(node, true, direction), freedoms));
    }
    Part& part = parts.emplace_back(empty_part(std::move(columns), beams_[beam].held.has_value()));
    const double x = end == 0 ? 0 : axes.length;
    add_hinge_work(beams_[beam].scaled.at(x, Side::above), end == 0 ? -1 : 1, part.matrices.scaled);
    if (const auto& held = beams_[beam].held) {
      add_hinge_work(held->at(x, Side::above), end == 0 ? -1 : 1, part.matrices.held);
    }
  }
}

void Joints::share_warping(std::span<const std::array<Node, 2>> ends, Freedoms& freedoms) const {
  const Frame& frame = layout_.frame;
  std::vector<std::vector<std::pair<std::size_t, std::size_t>>> rates_at(frame.nodes.size());
  for (std::size_t beam = 0; beam < runs_.size(); ++beam) {
    for (const std::size_t end : {0U, 1U}) {
      const std::size_t bar = end_bar(runs_[beam], end);
      const std::size_t node = end_node(runs_[beam], end);
      const Section& section = section_at_node(frame.bars[bar], node);
      if (section.properties.Iw == 0 || frames::released_at(frame.bars[bar], node).any()) {
        continue;
      }
      for (const auto& [other_bar, rate] : rates_at[node]) {
        if (inner(frames::leaving(layout_, bar, node), frames::leaving(layout_, other_bar, node)) <
                -frames::cosine_in_line &&
            frames::can_join(layout_, bar, other_bar) &&
            same_section(section, section_at_node(frame.bars[other_bar], node))) {
          freedoms.constraints.push_back({{rate, 1}, {ends[beam][end].rate_below, -1}});
        }
      }
      rates_at[node].emplace_back(bar, ends[beam][end].rate_below);
    }
  }
}

std::vector<Part> Joints::join(std::span<const std::array<Node, 2>> ends, Freedoms& freedoms) const {
  const Frame& frame = layout_.frame;
  std::vector<Part> parts;
  for (const std::size_t bar : straight_) {
    parts.push_back(straight_bar(bar, freedoms));
  }
  for (std::size_t link = 0; link < frame.links.size(); ++link) {
    parts.push_back(link_part(link, freedoms));
  }
  for (std::size_t k = 0; k < 6; ++k) {
    for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
      if (const double spring = frame.nodes[node].springs[k]; spring > 0) {
        parts.push_back(spring_part(define(along(node, k >= 3, unit_vector(k % 3)), freedoms), spring));
      }
    }
    for (const Link& link : frame.links) {
      if (link.springs[k] > 0) {
        parts.push_back(
            spring_part(define(stretch(link.from, link.to, k >= 3, unit_vector(k % 3)), freedoms), link.springs[k]));
      }
    }
  }
  for (std::size_t beam = 0; beam < runs_.size(); ++beam) {
    const frames::JoinedBars& run = runs_[beam];
    double flexibility = 0;
    for (const frames::Placed& placed : run.bars) {
      const Bar& bar = frame.bars[placed.bar];
      flexibility +=
          (bar.released_from | bar.released_to)[0] ? rigid : 1 / frames::axial_stiffness(bar.segments).stiffness;
    }
    parts.push_back(spring_part(define(stretch(run.nodes.front(), run.nodes.back(), false, run.axes.x), freedoms),
                                1 / flexibility));
    tie_end(beam, 0, ends[beam][0], freedoms, parts);
    tie_end(beam, 1, ends[beam][1], freedoms, parts);
  }
  share_warping(ends, freedoms);
  // An empty block between two nodes keeps each node's unknowns together, which makes the factors far sparser.
  std::vector<Indices> of_node(frame.nodes.size());
  for (std::size_t freedom = 0; freedom < unknowns_.freedom_count(); ++freedom) {
    for (const frames::Term& term : unknowns_.of(freedom)) {
      of_node[freedom / 6].push_back(term.index);
    }
  }
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t beam = 0; beam < runs_.size(); ++beam) {
    for (const std::size_t end : {0U, 1U}) {
      of_node[end_node(runs_[beam], end)].push_back(ends[beam][end].rate_below);
    }
    pairs.emplace_back(runs_[beam].nodes.front(), runs_[beam].nodes.back());
  }
  for (const std::size_t bar : straight_) {
    pairs.emplace_back(frame.bars[bar].from, frame.bars[bar].to);
  }
  for (const auto& [from, to] : pairs) {
    Indices& columns = parts.emplace_back(Part{of_node[from], {}}).columns;
    columns.insert(columns.end(), of_node[to].begin(), of_node[to].end());
  }
  return parts;
}

}  // namespace pcrit::twist
