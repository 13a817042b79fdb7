#include "assessment/host_loads.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "frames/slack.h"
#include "model/errors.h"

namespace pcrit {
namespace {

/// The loads on a bar and on its two nodes that one of its moment diagrams holds.
void add_bending_loads(const frames::Layout& layout, std::size_t bar, Axis axis, std::span<const Point> moments,
                       std::vector<Vector6>& nodes, FrameLoad& load) {
  const frames::BarAxes& axes = layout.axes[bar];
  const std::vector<Point> diagram = straightened(moments, 2e-3 * largest_magnitude(moments));
  const auto add = [&](double x, double force, double couple) {
    Vector6 values{};
    frames::add_multiple(values, force, axes.deflection(axis));
    frames::add_multiple(std::span(values).subspan(3), couple, axes.slope(axis));
    if (x > 0 && x < diagram.back().at) {
      load.push_back({.kind = ActionKind::point, .target = bar, .values = values, .from = x});
    } else {
      frames::add_multiple(nodes[x > 0 ? layout.frame.bars[bar].to : layout.frame.bars[bar].from], 1, values);
    }
  };
  // Its slope rises by each force, and it falls by each couple.
  double slope = 0;
  double moment = 0;
  for (std::size_t k = 1; k < diagram.size(); ++k) {
    if (const Point& start = diagram[k - 1]; diagram[k].at > start.at) {
      const double next = (diagram[k].value - start.value) / (diagram[k].at - start.at);
      add(start.at, next - slope, moment - start.value);
      slope = next;
      moment = diagram[k].value;
    }
  }
  if (!diagram.empty()) {
    add(diagram.back().at, -slope, moment);
  }
}

/// It ends with one action for each node, which holds the forces of its springs too.
FrameLoad loads_behind(const frames::Layout& layout, std::span<const Load> forces) {
  const Frame& frame = layout.frame;
  FrameLoad load;
  std::vector<Vector6> nodes(frame.nodes.size());
  for (std::size_t bar = 0; bar < forces.size(); ++bar) {
    const frames::BarAxes& axes = layout.axes[bar];
    const double at_from = compression_at(forces[bar].axial, axes.length, 0);
    const double at_to = forces[bar].axial.N;
    frames::add_multiple(nodes[frame.bars[bar].from], at_from, axes.x);
    frames::add_multiple(nodes[frame.bars[bar].to], -at_to, axes.x);
    if (at_from != at_to) {
      frames::add_multiple(load.emplace_back(Action{ActionKind::distributed, bar}).values,
                           (at_to - at_from) / axes.length, axes.x);
    }
    for (const Axis axis : both_axes) {
      if (frames::covers(frame, axis)) {
        add_bending_loads(layout, bar, axis, forces[bar].moment[axis], nodes, load);
      }
    }
  }
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    // The reactions would cancel the loads' resultant, along which a sway is tried.
    for (std::size_t k = 0; k < nodes[node].size(); ++k) {
      nodes[node][k] = frame.nodes[node].fixed[k] ? 0 : nodes[node][k];
    }
    load.push_back({.target = node, .values = nodes[node]});
  }
  for (Action& action : load) {
    for (std::size_t k = 0; k < action.values.size(); ++k) {
      action.values[k] = frames::directions_in(frame.plane)[k] ? action.values[k] : 0;
    }
  }
  return load;
}

frames::Statics statics_of(const SolverFrame& frame, const FrameLoad& on_pieces) {
  const frames::Structure& structure = frame.parts().structure;
  return frames::solve_statics(structure, on_pieces, frames::slack_bars(structure, on_pieces));
}

std::vector<BarResult> first_order_of(const SolverFrame& frame, const FrameLoad& load) {
  const FrameLoad on_pieces = frame.tied.on_pieces(load);
  std::vector<BarResult> bars;
  for (const EndForces& own : statics_of(frame, on_pieces).bars) {
    bars.push_back({own});
  }
  return frame.tied.whole(std::move(bars), on_pieces);
}

/// Calls `visit(freedom, other, stiffness)` for each end of each spring. `other` is absent for the ground.
template <class Visit>
void for_each_spring(const Frame& frame, Visit visit) {
  for (std::size_t k = 0; k < 6; ++k) {
    for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
      if (frame.nodes[node].springs[k] > 0) {
        visit(6 * node + k, std::optional<std::size_t>(), frame.nodes[node].springs[k]);
      }
    }
    for (const Link& link : frame.links) {
      if (link.springs[k] > 0) {
        visit(6 * link.from + k, std::optional(6 * link.to + k), link.springs[k]);
        visit(6 * link.to + k, std::optional(6 * link.from + k), link.springs[k]);
      }
    }
  }
}

/// A bar without a force, whose ends are only tied to nodes elsewhere. It stands for a skew spring between those.
struct SpringBar {
  std::size_t bar = 0;
  std::array<std::size_t, 2> freedoms{};  ///< The first of the three that it acts on, at each of those nodes.
};

std::vector<SpringBar> spring_bars_of(const Frame& frame, std::span<const Load> forces) {
  const std::vector<std::vector<std::size_t>> bars_at = frames::bars_at_nodes(frame);
  std::map<std::size_t, std::size_t> tied_to;
  for (const Link& link : frame.links) {
    if (!link.is_rigid && link.tied.any() && bars_at[link.to].size() == 1) {
      tied_to[link.to] = link.from;
    }
  }
  const auto is_elsewhere = [&](std::size_t end) {
    return frame.nodes[end].position != frame.nodes[tied_to.at(end)].position;
  };
  std::vector<SpringBar> found;
  for (std::size_t index = 0; index < forces.size(); ++index) {
    const Bar& bar = frame.bars[index];
    const bool only_twists = bar.released_from[0] && (bar.released_from & bar.released_to)[4];
    if ((bar.axial_only || only_twists) && forces[index].axial.N == 0 && tied_to.contains(bar.from) &&
        tied_to.contains(bar.to) && (is_elsewhere(bar.from) || is_elsewhere(bar.to))) {
      const std::size_t first = bar.axial_only ? 0 : 3;
      found.push_back({index, {6 * tied_to.at(bar.from) + first, 6 * tied_to.at(bar.to) + first}});
    }
  }
  return found;
}

/// The bars balance a node's load and its springs together. The springs' part follows from the movements, and those
/// from the loads, so the two are found in turn, from no load where a spring acts. What bends no bar stays unknown.
void take_out_springs(const SolverFrame& frame, std::span<const Load> forces, FrameLoad& load) {
  const Frame& given = frame.parts().given.frame;
  const std::span<Action> nodal = std::span(load).last(given.nodes.size());
  const auto load_on = [&nodal](std::size_t freedom) -> double& { return nodal[freedom / 6].values[freedom % 6]; };
  std::map<std::size_t, double> with_springs;
  for_each_spring(given, [&](std::size_t freedom, auto /*other*/, double /*stiffness*/) {
    with_springs.try_emplace(freedom, std::exchange(load_on(freedom), 0));
  });
  const std::vector<SpringBar> spring_bars = spring_bars_of(given, forces);
  for (const SpringBar& spring : spring_bars) {
    const Vector3& axis = frame.parts().given.axes[spring.bar].x;
    for (const std::size_t first : spring.freedoms) {
      const double along = frames::inner(axis, {load_on(first), load_on(first + 1), load_on(first + 2)});
      for (std::size_t k = 0; k < axis.size(); ++k) {
        with_springs.try_emplace(first + k, load_on(first + k));
        load_on(first + k) -= along * axis[k];
      }
    }
  }
  bool is_settled = with_springs.empty();
  for (int pass = 0; pass < 30 && !is_settled; ++pass) {
    const frames::Vector moved = statics_of(frame, frame.tied.on_pieces(load)).movements;
    std::map<std::size_t, double> next = with_springs;
    for_each_spring(given, [&](std::size_t freedom, std::optional<std::size_t> other, double stiffness) {
      next[freedom] += stiffness * (moved[freedom] - (other ? moved[*other] : 0));
    });
    const std::vector<BarResult> bars = spring_bars.empty() ? std::vector<BarResult>() : first_order_of(frame, load);
    for (const SpringBar& spring : spring_bars) {
      const SectionForces& own = bars[spring.bar].forces.to;
      for (std::size_t k = 0; k < 3; ++k) {
        const double pull =
            (given.bars[spring.bar].axial_only ? -own.N : own.torque) * frame.parts().given.axes[spring.bar].x[k];
        next[spring.freedoms[0] + k] -= pull;
        next[spring.freedoms[1] + k] += pull;
      }
    }
    is_settled = true;
    for (const auto& [freedom, value] : next) {
      const double change = value - std::exchange(load_on(freedom), value);
      is_settled = is_settled && std::abs(change) <= 1e-3 * std::abs(with_springs[freedom]);
    }
  }
}

/// Moments with the wrong signs, or from a settlement, are in equilibrium with some loads, but those give other ones.
bool gives_back(const frames::Layout& layout, std::span<const Load> forces, std::span<const BarResult> found) {
  double largest = 0;
  double error = 0;
  for (std::size_t bar = 0; bar < forces.size(); ++bar) {
    largest = std::max(largest, 2e-3 * std::abs(forces[bar].axial.N) * layout.axes[bar].length);
    for (const Axis axis : both_axes) {
      const std::vector<Point>& given = forces[bar].moment[axis];
      if (frames::covers(layout.frame, axis)) {
        largest = std::max(largest, largest_magnitude(given));
        error =
            std::max({error, std::abs(found[bar].forces.from.moment[axis] - (given.empty() ? 0 : given.front().value)),
                      std::abs(found[bar].forces.to.moment[axis] - (given.empty() ? 0 : given.back().value))});
      }
    }
  }
  return error <= 0.1 * largest;
}

/// Some load on a spring gives back moments of either sign, so they prove nothing where their signs are not known.
bool may_fit_by_chance(const Frame& frame, std::span<const Load> forces, const FrameLoad& load) {
  const std::span<const Action> nodal = std::span(load).last(frame.nodes.size());
  double on_springs = 0;
  for_each_spring(frame, [&](std::size_t freedom, auto /*other*/, double /*stiffness*/) {
    on_springs = std::max(on_springs, freedom % 6 < 3 ? std::abs(nodal[freedom / 6].values[freedom % 6]) : 0);
  });
  // A host that does not know which side is up still gives signs that belong together.
  return std::ranges::any_of(forces, [](const Load& own) { return own.either_sense && !own.sense_is_unknown; }) &&
         std::ranges::all_of(forces, [&](const Load& own) { return on_springs > 0.05 * std::abs(own.axial.N); });
}

/// Without the moments, these loads still shorten the bars as the host's do, and so bring a shallow frame as near to
/// its snap. Bending carries a part of them, so what the bars lack is put on again. No load is taken to act on a
/// spring.
StandIn shortening_alike(const SolverFrame& frame, std::span<const Load> forces) {
  const frames::Layout& given = frame.parts().given;
  std::vector<Load> axial(forces.size());
  double largest = 0;
  for (std::size_t bar = 0; bar < forces.size(); ++bar) {
    axial[bar].axial = forces[bar].axial;
    largest = std::max(largest, std::abs(forces[bar].axial.N));
  }
  StandIn stand_in;
  double lack = rigid;
  for (int pass = 0; pass < 12 && lack > 0.01 * largest; ++pass) {
    stand_in.load = loads_behind(given, axial);
    const std::span<Action> nodal = std::span(stand_in.load).last(given.frame.nodes.size());
    for_each_spring(given.frame, [&nodal](std::size_t freedom, auto /*other*/, double /*stiffness*/) {
      nodal[freedom / 6].values[freedom % 6] = 0;
    });
    stand_in.first_order = first_order_of(frame, stand_in.load);
    lack = 0;
    for (std::size_t bar = 0; bar < forces.size(); ++bar) {
      const double own = forces[bar].axial.N - stand_in.first_order[bar].forces.to.N;
      axial[bar].axial.N += own;
      lack = std::max(lack, std::abs(own));
    }
  }
  return stand_in;
}

}  // namespace

StandIn stand_in_for(const SolverFrame& frame, std::span<const Load> forces, bool is_second_order) {
  const frames::Layout& layout = frame.parts().given;
  StandIn stand_in;
  try {
    if (!is_second_order) {
      stand_in.load = loads_behind(layout, forces);
      take_out_springs(frame, forces, stand_in.load);
      stand_in.first_order = first_order_of(frame, stand_in.load);
      stand_in.has_moments =
          gives_back(layout, forces, stand_in.first_order) && !may_fit_by_chance(layout.frame, forces, stand_in.load);
    }
  } catch (const BadInput&) {
    stand_in.has_moments = false;  // Such as a moment on a hinge.
  }
  if (!stand_in.has_moments) {
    stand_in = {.first_order = std::vector<BarResult>(forces.size())};
  }
  try {
    if (!stand_in.has_moments && !is_second_order) {
      stand_in = shortening_alike(frame, forces);
    }
  } catch (const BadInput&) {
    stand_in.load.clear();  // The axial forces alone move the frame freely, so they stay a prestress.
  }
  for (std::size_t bar = 0; bar < forces.size(); ++bar) {
    EndForces& own = stand_in.first_order[bar].forces;
    const std::array host{compression_at(forces[bar].axial, layout.axes[bar].length, 0), forces[bar].axial.N};
    stand_in.load.push_back(
        {.kind = ActionKind::axial, .target = bar, .values = {host[0] - own.from.N, host[1] - own.to.N}});
    own.from.N = host[0];
    own.to.N = host[1];
  }
  return stand_in;
}

}  // namespace pcrit
