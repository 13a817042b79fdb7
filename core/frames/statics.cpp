#include "frames/statics.h"

#include <algorithm>
#include <cmath>

#include "frames/link_forces.h"
#include "frames/mechanisms.h"
#include "frames/stretching.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

/// Forces below this share of the frame's largest are rounding.
constexpr double negligible_force = 1e-10;

/// The loads on a bar's nodes that stand for an even load on it.
NodePair end_loads(const Structure& structure, std::size_t bar, const Vector3& load) {
  const BarAxes& axes = structure.layout.axes[bar];
  const BarParts& parts = structure.mesh.bars[bar];
  const double axial = inner(load, axes.x) * axes.length;
  NodePair ends = along(Movement::from_shift, times(axial * parts.share_at_from, axes.x));
  add_multiple(ends, axial * (1 - parts.share_at_from), along(Movement::to_shift, axes.x));
  for (const Axis axis : both_axes) {
    EndValues own = parts.bending[axis].unit_load;
    multiply(own, inner(load, axes.deflection(axis)));
    add_on_bending_ends(axes, axis, own, ends);
  }
  return ends;
}

/// The same for any loads.
NodePair end_loads(const Layout& layout, std::size_t index, const SpanLoading& loading) {
  const Bar& bar = layout.frame.bars[index];
  const BarAxes& axes = layout.axes[index];
  NodePair ends = axial_end_loads(bar, axes, loading);
  const std::array loadings{&loading};
  for (const Axis axis : both_axes) {
    if (covers(layout.frame, axis)) {
      const BarBending bending = bending_of(bar, axes.length, {bar.segments, axis}, {.loadings = loadings});
      add_on_bending_ends(axes, axis, end_loads_of(bending, bending.work.front(), loading, axis), ends);
    }
  }
  return ends;
}

struct Loading {
  Vector nodes;                 ///< By freedom, with the bars' loads.
  std::vector<NodePair> spans;  ///< For each bar.
};

Loading loading_of(const Structure& structure, const FrameLoad& load) {
  Loading loading{Vector(structure.unknowns.freedom_count()), std::vector<NodePair>(structure.mesh.bars.size())};
  const auto add_on_bar = [&](std::size_t bar, const NodePair& ends) {
    add_multiple(loading.spans[bar], 1, ends);
    add_to_ends(structure.mesh.elements[structure.mesh.bars[bar].stretching], ends, loading.nodes);
  };
  FrameLoad uneven;
  for (const Action& action : load) {
    switch (action.kind) {
      case ActionKind::nodal:
        add_multiple(std::span(loading.nodes).subspan(6 * action.target), 1, action.values);
        break;
      case ActionKind::distributed:
        add_on_bar(action.target, end_loads(structure, action.target, translation_of(action.values)));
        break;
      case ActionKind::varying:
      case ActionKind::point:
        uneven.push_back(action);
        break;
      case ActionKind::axial:
        break;
    }
  }
  const std::vector<SpanLoading> spans =
      uneven.empty() ? std::vector<SpanLoading>() : span_loading(structure.layout, uneven);
  for (std::size_t bar = 0; bar < spans.size(); ++bar) {
    if (!spans[bar].is_empty()) {
      add_on_bar(bar, end_loads(structure.layout, bar, spans[bar]));
    }
  }
  return loading;
}

struct Equilibrium {
  std::vector<NodePair> elements;  ///< The forces of the nodes on each element.
  Vector unbalanced;               ///< By freedom: what supports and links take.
  Vector movements;                ///< By freedom.
};

/// Each pass adds the forces of a correction, not its movements, which would lose the strain of stiff bars.
Equilibrium balance(const Structure& structure, const Vector& loads, const std::vector<bool>& is_slack) {
  const std::vector<Element>& elements = structure.mesh.elements;
  Vector shares(elements.size(), 1);
  for (std::size_t bar = 0; bar < is_slack.size(); ++bar) {
    shares[structure.mesh.bars[bar].stretching] = is_slack[bar] ? slack_stiffness : 1;
  }
  const auto matrix_of = [&](const Element& element) {
    Matrix matrix(element.size(), element.size());
    for (std::size_t k = element.rigid_rows; k < element.size(); ++k) {
      matrix(k, k) = shares[static_cast<std::size_t>(&element - elements.data())];
    }
    return matrix;
  };
  const std::optional<SparseFactor> softer = std::ranges::count(is_slack, true) > 0
                                                 ? std::optional(structure.pencil.factorise(matrix_of, std::nullopt))
                                                 : std::nullopt;
  Equilibrium state{std::vector<NodePair>(elements.size()), loads, Vector(loads.size())};
  double first_work = 0;
  for (int pass = 0; pass < 10; ++pass) {
    Vector rest(structure.unknowns.size());
    structure.unknowns.collect(state.unbalanced, rest);
    Vector x = rest;
    (softer ? *softer : structure.stiffness).solve(x);
    const double work = dot(rest, x);
    first_work = pass == 0 ? work : first_work;
    if (pass > 1 && work <= 1e-28 * first_work) {
      break;
    }
    const Vector nodes = structure.unknowns.spread(x);
    add_multiple(state.movements, 1, nodes);
    for (std::size_t index = 0; index < elements.size(); ++index) {
      const Element& element = elements[index];
      const NodePair ends = ends_of(element, nodes);
      NodePair forces{};
      for (const NodePair& row : std::span(element.rows).subspan(element.rigid_rows)) {
        add_multiple(forces, -shares[index] * dot(row, ends), row);
      }
      add_multiple(state.elements[index], -1, forces);
      add_to_ends(element, forces, state.unbalanced);
    }
  }
  return state;
}

EndForces forces_in_bar(const Structure& structure, std::size_t bar, const Equilibrium& state, const NodePair& span) {
  const BarAxes& axes = structure.layout.axes[bar];
  const BarParts& parts = structure.mesh.bars[bar];
  NodePair ends = state.elements[parts.stretching];
  add_multiple(ends, -1, span);
  for (const Axis axis : both_axes) {
    if (covers(structure.layout.frame, axis)) {
      add_multiple(ends, 1, state.elements[parts.bending[axis].element]);
    }
  }
  const auto component = [&ends](Movement movement, const Vector3& direction) {
    return dot(ends, along(movement, direction));
  };
  EndForces forces{{.N = component(Movement::from_shift, axes.x), .torque = -component(Movement::from_turn, axes.x)},
                   {.N = -component(Movement::to_shift, axes.x), .torque = component(Movement::to_turn, axes.x)}};
  for (const Axis axis : both_axes) {
    forces.from.shear[axis] = component(Movement::from_shift, axes.deflection(axis));
    forces.from.moment[axis] = -component(Movement::from_turn, axes.slope(axis));
    forces.to.shear[axis] = -component(Movement::to_shift, axes.deflection(axis));
    forces.to.moment[axis] = component(Movement::to_turn, axes.slope(axis));
  }
  return forces;
}

/// Visits every end force with what makes a force of it: 1, or the bar's length for a moment.
template <class Visit>
void for_each_force(const Layout& layout, std::vector<EndForces>& bars, Visit visit) {
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    for (SectionForces* end : {&bars[bar].from, &bars[bar].to}) {
      for (double* force : {&end->N, &end->shear.y, &end->shear.z}) {
        visit(*force, 1.0);
      }
      for (double* moment : {&end->torque, &end->moment.y, &end->moment.z}) {
        visit(*moment, layout.axes[bar].length);
      }
    }
  }
}

void add_link_forces(const Structure& structure, Vector unbalanced, double rounding, Statics& statics) {
  const Frame& frame = structure.layout.frame;
  const std::vector<Vector6> forces = LinkForces(frame, structure.unknowns).take_from(unbalanced);
  for (std::size_t link = 0; link < forces.size(); ++link) {
    for (std::size_t k = 0; k < 3 && lever_of(frame, frame.links[link]) != Vector3{}; ++k) {
      statics.link_forces[link][k] = std::abs(forces[link][k]) > rounding ? forces[link][k] : 0;
    }
    statics.links[link] = compression_of(frame, frame.links[link], statics.link_forces[link]);
  }
}

/// Only a moment, or a load that is put on its node, can act on an idle unknown.
void refuse_idle_loads(const Structure& structure, const FrameLoad& load, const Vector& unbalanced, double rounding) {
  Vector reactions(structure.all_unknowns.size());
  structure.all_unknowns.collect(unbalanced, reactions);
  for (const std::size_t unknown : structure.idle) {
    const std::size_t freedom = structure.all_unknowns.freedom_of(unknown);
    const double reaction = std::abs(reactions[unknown]);
    const auto may_cause = [freedom](const Action& action) {
      return (action.kind == ActionKind::nodal && action.target == freedom / 6) ||
             (type_of(action.kind).components == 6 && norm({action.values[3], action.values[4], action.values[5]}) > 0);
    };
    if (reaction > rounding && std::any_of(load.begin(), load.end(), may_cause)) {
      const Frame& frame = structure.layout.frame;
      throw BadInput(
          node_subject(frame, freedom),
          concat("the frame is a mechanism under this load: node ", node_name(frame, freedom / 6), " is free in ",
                 direction_names[freedom % 6], ", and ", is_rotation(freedom) ? "a moment" : "a force",
                 " acts on it; add a support there, or remove a release"));
    }
  }
}

}  // namespace

Statics solve_statics(const Structure& structure, const FrameLoad& load, const std::vector<bool>& is_slack) {
  const Frame& frame = structure.layout.frame;
  Statics statics{std::vector<EndForces>(frame.bars.size()), Vector(frame.links.size()),
                  std::vector<Vector3>(frame.links.size())};
  const auto is_from_host = [](const Action& action) { return action.kind == ActionKind::axial; };
  const bool has_loads = !std::all_of(load.begin(), load.end(), is_from_host);
  const Loading loading = loading_of(structure, load);
  Equilibrium state = has_loads ? balance(structure, loading.nodes, is_slack) : Equilibrium{};
  statics.movements = std::move(state.movements);
  for (std::size_t bar = 0; bar < frame.bars.size() && has_loads; ++bar) {
    statics.bars[bar] = forces_in_bar(structure, bar, state, loading.spans[bar]);
  }
  for (std::size_t bar = 0; bar < is_slack.size() && has_loads; ++bar) {
    if (is_slack[bar]) {
      const NodePair& own = state.elements[structure.mesh.bars[bar].stretching];
      const double left = dot(own, along(Movement::from_shift, structure.layout.axes[bar].x));
      statics.bars[bar].from.N -= left;
      statics.bars[bar].to.N -= left;
    }
  }
  for (const Action& action : load) {
    if (is_from_host(action)) {
      statics.bars[action.target].from.N += action.values[0];
      statics.bars[action.target].to.N += action.values[1];
    }
  }
  double rounding = 0;
  for_each_force(structure.layout, statics.bars, [&](double value, double arm) {
    if (!(std::abs(value) < 1e100)) {
      throw BadInput("load", "the forces are too large to compute with; check the load and its units");
    }
    rounding = std::max(rounding, negligible_force * std::abs(value) / arm);
  });
  for_each_force(structure.layout, statics.bars,
                 [rounding](double& value, double arm) { value = std::abs(value) > rounding * arm ? value : 0; });
  if (has_loads) {
    refuse_idle_loads(structure, load, state.unbalanced, 1e3 * rounding);
    add_link_forces(structure, state.unbalanced, rounding, statics);
  }
  return statics;
}

}  // namespace pcrit::frames
