// Builds a MovingFrame.

#include <algorithm>
#include <iterator>

#include "frames/link_forces.h"
#include "motion/moving_frame.h"

namespace pcrit::motion {
namespace {

using frames::Element;

Matrix diagonal_matrix(std::size_t size, double value) {
  Matrix matrix(size, size);
  for (std::size_t k = 0; k < size; ++k) {
    matrix(k, k) = value;
  }
  return matrix;
}

}  // namespace

MovingFrame::MovingFrame(const frames::Structure& structure, const FrameLoad& load, const MotionRequest& request,
                         Resolution resolution)
    : structure_(structure), elements_(build(load, request, resolution)), pencil_(elements_, structure.unknowns) {
  connect();
  set_gauges();
}

std::vector<Element> MovingFrame::build(const FrameLoad& load, const MotionRequest& request, Resolution resolution) {
  ByPart<FrameLoad> parts;
  std::ranges::partition_copy(load, std::back_inserter(parts[0]), std::back_inserter(parts[1]), &Action::held);
  for (const std::size_t part : {0U, 1U}) {
    spans_.at(part) = frames::span_loading(structure_.layout, parts.at(part));
    on_nodes_.at(part).resize(structure_.unknowns.freedom_count());
    for (const Action& action : parts.at(part)) {
      if (action.kind == ActionKind::nodal) {
        frames::add_multiple(std::span(on_nodes_.at(part)).subspan(6 * action.target), 1, action.values);
      }
    }
  }
  std::vector<Element> elements;
  add_bars(request, resolution, elements);
  add_joints(request.stiffness, elements);
  return elements;
}

/// The loads on its interior unknowns are still to come.
void MovingFrame::add(const Block& block, std::vector<Element>& elements) {
  Element& element = elements.emplace_back(Element{block.from, block.to});
  const auto joined = static_cast<std::size_t>(
      std::ranges::count_if(block.rows, [](const std::optional<frames::NodePair>& row) { return row.has_value(); }));
  for (const std::optional<frames::NodePair>& row : block.rows) {
    if (row) {
      places_.push_back(element.rows.size());
      element.rows.push_back(*row);
      for (std::size_t place = 0; place < row->size(); ++place) {
        on_freedoms_.add(element.freedom(place), (*row)[place]);
      }
    } else {
      on_freedoms_.add(on_nodes_[0].size() + element.interior_count, 1);
      places_.push_back(joined + element.interior_count++);
    }
    on_freedoms_.end_row();
  }
  const std::size_t size = element.rigid_rows = block.rows.size();
  firsts_.push_back(firsts_.back() + size);
  stiffness_.add_block(block.stiffness, size);
  mass_.add_block(block.mass, size);
  viscosity_.add_block(block.viscosity, size);
  geometric_.add_block(block.geometric, size);
  uneven_[0].add_block(block.uneven[0], size);
  uneven_[1].add_block(block.uneven[1], size);
}

void MovingFrame::add_bars(const MotionRequest& request, Resolution resolution, std::vector<Element>& elements) {
  const std::size_t count = structure_.layout.axes.size();
  const std::span<const double> shares = request.bending_stiffness;
  bars_.reserve(count);
  for (std::size_t index = 0; index < count; ++index) {
    const BarShares own{request.stiffness, shares.empty() ? PerAxis<double>{1, 1}
                                                          : PerAxis<double>{shares[2 * index], shares[2 * index + 1]}};
    const MovingBar& bar =
        bars_.emplace_back(structure_.layout, index,
                           ByPart<const frames::SpanLoading*>{&spans_[0][index], &spans_[1][index]}, own, resolution);
    const auto uneven_of = [&bar](std::size_t part) {
      return bar.of_planes([part](const MovingPlane& plane) -> const Matrix& { return plane.loads.at(part).uneven; });
    };
    add({bar.bar.from,
         bar.bar.to,
         bar.rows(),
         bar.stiffness(),
         bar.mass(),
         bar.of_planes(&MovingPlane::geometric),
         {uneven_of(0), uneven_of(1)},
         bar.viscosity()},
        elements);
    for (const std::size_t part : {0U, 1U}) {
      Vector& loads = on_nodes_.at(part);
      frames::add_to_ends(elements.back(), bar.end_loads(part), loads);
      for (const Axis axis : both_axes) {
        if (const std::optional<MovingPlane>& plane = bar.planes[axis]) {
          std::ranges::copy(std::span(plane->loads.at(part).work).subspan(plane->rows.size()),
                            std::back_inserter(loads));
        }
      }
      std::copy_n(bar.wave_work.at(part).begin(), bar.waves, std::back_inserter(loads));
    }
  }
}

void MovingFrame::add_joints(double stiffness, std::vector<Element>& elements) {
  const Frame& frame = structure_.layout.frame;
  for (std::size_t index = 0; index < frame.links.size(); ++index) {
    const Link& link = frame.links[index];
    if (const double length = frames::norm(frames::lever_of(frame, link)); length > 0) {
      levers_.push_back(index);
      add({.from = link.from,
           .to = link.from,
           .rows = {frames::swing_of(frame, link, 0), frames::swing_of(frame, link, 1),
                    frames::swing_of(frame, link, 2)},
           .geometric = diagonal_matrix(3, length)},
          elements);
    }
  }
  for (const Element& spring : frames::springs_of(frame)) {
    add({spring.from, spring.to, {spring.rows.begin(), spring.rows.end()}, diagonal_matrix(spring.size(), stiffness)},
        elements);
  }
  const auto shift = [](std::size_t way) { return along(frames::Movement::from_shift, frames::unit_vector(way)); };
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    if (const double mass = frame.nodes[node].mass; mass > 0) {
      add({.from = node, .to = node, .rows = {shift(0), shift(1), shift(2)}, .mass = diagonal_matrix(3, mass)},
          elements);
    }
  }
}

void MovingFrame::connect() {
  const frames::Unknowns& unknowns = structure_.unknowns;
  for (std::size_t freedom = 0; freedom < unknowns.freedom_count(); ++freedom) {
    for (const frames::Term& term : unknowns.of(freedom)) {
      movements_.add(term.index, term.coefficient);
    }
    movements_.end_row();
  }
  for (std::size_t interior = unknowns.size(); interior < pencil_.size(); ++interior) {
    movements_.add(interior, 1);
    movements_.end_row();
  }
  coordinates_ = on_freedoms_.times(movements_, pencil_.size());
  collect_ = coordinates_.transposed(pencil_.size());
  const SparseRows onto_unknowns = movements_.transposed(pencil_.size());
  for (const std::size_t part : {0U, 1U}) {
    for (std::size_t unknown = 0; unknown < pencil_.size(); ++unknown) {
      loads_.at(part).push_back(onto_unknowns.times(unknown, on_nodes_.at(part)));
    }
  }
}

/// `weights` has a row for each gauge, on the freedoms.
Gauges MovingFrame::gauges_of(const SparseRows& weights) const {
  Gauges gauges{.of_forces = weights.times(on_freedoms_.transposed(movements_.rows()), coordinate_count())};
  gauges.of_strains = gauges.of_forces.times(stiffness_, coordinate_count());
  gauges.of_inertia = gauges.of_forces.times(mass_, coordinate_count());
  for (std::size_t gauge = 0; gauge < weights.rows(); ++gauge) {
    gauges.of_loads.push_back({weights.times(gauge, on_nodes_[0]), weights.times(gauge, on_nodes_[1])});
  }
  return gauges;
}

// The links' forces follow from those on their followers, so a unit force on each of these gives their weights.
void MovingFrame::set_gauges() {
  const Frame& frame = structure_.layout.frame;
  const frames::Unknowns& unknowns = structure_.unknowns;
  const frames::LinkForces link_forces(frame, unknowns);
  std::vector<bool> follows(unknowns.freedom_count());
  for (const frames::Constraint& constraint : unknowns.constraints()) {
    follows[constraint.follower] = true;
  }
  for (std::size_t freedom = 0; freedom < follows.size(); ++freedom) {
    if (frame.nodes[freedom / 6].fixed[freedom % 6]) {
      fixed_.push_back(freedom);
    }
  }
  SparseRows on_levers;
  SparseRows on_supports;
  for (std::size_t freedom = 0; freedom < follows.size(); ++freedom) {
    if (follows[freedom]) {
      Vector forces(follows.size());
      forces[freedom] = 1;
      const std::vector<Vector6> in_links = link_forces.take_from(forces);
      for (std::size_t lever = 0; lever < levers_.size(); ++lever) {
        on_levers.add(lever, frames::compression_of(frame, frame.links[levers_[lever]],
                                                    frames::translation_of(in_links[levers_[lever]])));
      }
      for (std::size_t support = 0; support < fixed_.size(); ++support) {
        on_supports.add(support, -forces[fixed_[support]]);
      }
    } else if (frame.nodes[freedom / 6].fixed[freedom % 6]) {
      on_supports.add(static_cast<std::size_t>(std::ranges::lower_bound(fixed_, freedom) - fixed_.begin()), -1);
    }
    on_levers.end_row();
    on_supports.end_row();
  }
  lever_forces_ = gauges_of(on_levers.transposed(levers_.size()));
  reactions_ = gauges_of(on_supports.transposed(fixed_.size()));
}

}  // namespace pcrit::motion
