#include "nonlinear/loaded_frame.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <stdexcept>
#include <tuple>

#include "frames/shapes.h"
#include "frames/slack.h"

namespace pcrit::nonlinear {

using frames::add_multiple;
using frames::Element;

LoadedFrame::LoadedFrame(const frames::Structure& structure, const FrameLoad& load, const ResponseRequest& request)
    : structure_(structure),
      is_linear_(!request.second_order),
      stiffness_(request.stiffness),
      spans_(frames::span_loading(structure.layout, load)),
      loads_(structure.unknowns.freedom_count()),
      elements_(build(load, request)),
      pencil_(elements_, structure.unknowns),
      link_forces_(structure.layout.frame, structure.unknowns) {}

std::vector<Element> LoadedFrame::build(const FrameLoad& load, const ResponseRequest& request) {
  const Frame& frame = structure_.layout.frame;
  const std::vector<bool> is_slack = frames::slack_bars(structure_, load);
  const frames::Statics first_order = frames::solve_statics(structure_, load, is_slack);
  std::vector<frames::Compression> prestress(frame.bars.size());
  for (const Action& action : load) {
    if (action.kind == ActionKind::nodal) {
      add_multiple(std::span(loads_).subspan(6 * action.target), 1, action.values);
    } else if (action.kind == ActionKind::axial) {
      prestress[action.target].from += action.values[0];
      prestress[action.target].to += action.values[1];
    }
  }
  std::vector<Element> elements;
  bars_.reserve(frame.bars.size());
  for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
    const double N = (first_order.bars[bar].from.N + first_order.bars[bar].to.N) / 2;
    const double share = is_linear_ && !is_slack.empty() && is_slack[bar] ? frames::slack_stiffness : 1;
    const std::span<const double> shares = request.bending_stiffness;
    const PerAxis<double> of_bending =
        shares.empty() ? PerAxis<double>{1, 1} : PerAxis<double>{shares[2 * bar], shares[2 * bar + 1]};
    const TurningBar& own = bars_.emplace_back(
        structure_.layout, bar,
        BarSetting{spans_[bar], prestress[bar], N, share * stiffness_, of_bending, request.points, is_linear_});
    frames::add_to_ends(elements.emplace_back(own.element()), own.end_loads(), loads_);
  }
  for (std::size_t index = 0; index < frame.links.size() && !is_linear_; ++index) {
    if (const Link& link = frame.links[index]; frames::lever_of(frame, link) != Vector3{}) {
      levers_.push_back({index, elements.size()});
      elements.push_back(
          {link.from,
           link.from,
           {frames::swing_of(frame, link, 0), frames::swing_of(frame, link, 1), frames::swing_of(frame, link, 2)},
           3});
    }
  }
  std::ranges::move(frames::springs_of(frame), std::back_inserter(elements));
  return elements;
}

FrameState LoadedFrame::at_rest(const Imperfection* imperfection) const {
  return {Vector(structure_.unknowns.size()), Vector(bars_.size()), 0, imperfection};
}

TurningBar::State LoadedFrame::state_of(const FrameState& state, std::size_t bar, std::span<const double> moved) {
  TurningBar::State own{.N = state.N[bar], .factor = state.factor};
  std::ranges::copy(moved, own.movements.begin());
  if (state.imperfection != nullptr && !state.imperfection->bars.empty()) {
    own.imperfection = state.imperfection->bars[bar];
  }
  return own;
}

void LoadedFrame::take_forces(std::size_t element, std::span<const double> forces, Vector& unbalanced) const {
  frames::NodePair ends{};
  for (std::size_t k = 0; k < forces.size(); ++k) {
    add_multiple(ends, -forces[k], elements_[element].rows[k]);
  }
  frames::add_to_ends(elements_[element], ends, unbalanced);
}

void LoadedFrame::weigh(const FrameState& state, bool with_stiffness, Balance& balance) const {
  const frames::Deformation moved = pencil_.deformation(state.x);
  balance.bars.resize(bars_.size());
  balance.unbalanced = loads_;
  frames::multiply(balance.unbalanced, state.factor);
  balance.energy = balance.mismatch = 0;
  balance.buckled.reset();
  TurningBar::Rooms rooms;
  for (std::size_t bar = 0; bar < bars_.size(); ++bar) {
    TurningBar::Reply& reply = balance.bars[bar];
    if (!bars_[bar].reply(state_of(state, bar, pencil_.coordinates(moved, bar)), with_stiffness, rooms, reply)) {
      balance.buckled = bar;
      return;
    }
    take_forces(bar, reply.forces, balance.unbalanced);
    balance.energy += reply.energy;
    balance.mismatch += reply.law.flexibility < rigid ? square(reply.N - state.N[bar]) * reply.law.flexibility : 0;
  }
  for (std::size_t spring = bars_.size() + levers_.size(); spring < elements_.size(); ++spring) {
    const std::span<const double> strains = pencil_.coordinates(moved, spring);
    Vector forces(strains.size());
    add_multiple(forces, stiffness_, strains);
    take_forces(spring, forces, balance.unbalanced);
    balance.energy += frames::dot(forces, strains);
  }
  if (!levers_.empty()) {
    add_levers(state, moved, balance);
  }
}

/// A compressed rigid arm gives way as it turns.
void LoadedFrame::add_levers(const FrameState& state, const frames::Deformation& moved, Balance& balance) const {
  const Frame& frame = structure_.layout.frame;
  Vector on_links = balance.unbalanced;
  const std::vector<Vector6> forces = link_forces_.take_from(on_links);
  balance.levers.clear();
  for (const Lever& lever : levers_) {
    const Link& link = frame.links[lever.link];
    const Vector3 arm = frames::lever_of(frame, link);
    const double N =
        balance.levers.emplace_back(frames::compression_of(frame, link, frames::translation_of(forces[lever.link])));
    Vector3 offset{};
    if (state.imperfection != nullptr && !state.imperfection->links.empty()) {
      offset = state.imperfection->links[lever.link];
      add_multiple(offset, -frames::inner(offset, arm) / frames::inner(arm, arm), arm);
    }
    add_multiple(offset, frames::norm(arm), pencil_.coordinates(moved, lever.element));
    take_forces(lever.element, frames::times(-N, offset), balance.unbalanced);
  }
}

frames::SparseFactor LoadedFrame::tangent(const Balance& balance, double slack_share) const {
  const Frame& frame = structure_.layout.frame;
  const auto matrix_of = [&](const Element& element) {
    const auto index = static_cast<std::size_t>(&element - elements_.data());
    if (index < bars_.size()) {
      const TurningBar::Reply& reply = balance.bars[index];
      const double stiffness = reply.law.stiffness(reply.N) * (reply.is_slack ? slack_share : 1);
      Matrix matrix = reply.stiffness;
      for (std::size_t j = 0; j < reply.stretch.size(); ++j) {
        add_multiple(matrix.column(j), stiffness * reply.stretch[j], reply.stretch);
      }
      return matrix;
    }
    const std::size_t lever = index - bars_.size();
    const double stiffness =
        lever < levers_.size()
            ? -balance.levers[lever] * frames::norm(frames::lever_of(frame, frame.links[levers_[lever].link]))
            : stiffness_;
    Matrix matrix(element.size(), element.size());
    for (std::size_t k = 0; k < element.size(); ++k) {
      matrix(k, k) = stiffness;
    }
    return matrix;
  };
  return pencil_.factorise(matrix_of, std::nullopt);
}

std::pair<Vector, double> LoadedFrame::correction(const frames::SparseFactor& factor, const Balance& balance) const {
  Vector forces(structure_.unknowns.size());
  structure_.unknowns.collect(balance.unbalanced, forces);
  Vector change = forces;
  factor.solve(change);
  const double work = frames::dot(forces, change);
  return {std::move(change), work};
}

void LoadedFrame::predict_forces(const Balance& balance, const Vector& change, FrameState& state) const {
  const frames::Deformation moved = pencil_.deformation(change);
  for (std::size_t bar = 0; bar < bars_.size(); ++bar) {
    state.N[bar] = bars_[bar].force_after(balance.bars[bar], pencil_.coordinates(moved, bar));
  }
}

// Along the change the energy is a parabola, which each bar that comes taut makes steeper.
std::optional<double> LoadedFrame::stride(const Balance& balance, const Vector& change, double work,
                                          double slack_share) const {
  const frames::Deformation moved = pencil_.deformation(change);
  std::vector<std::pair<double, double>> tightening;  // From which multiple on, and by how much.
  double curvature = work;
  for (std::size_t bar = 0; bar < bars_.size(); ++bar) {
    if (const TurningBar::Reply& reply = balance.bars[bar]; reply.is_slack) {
      const double stretch = frames::dot(reply.stretch, pencil_.coordinates(moved, bar));
      const double own = reply.law.stiffness(0) * square(stretch);
      curvature -= slack_share * own;
      if (stretch > 0) {
        tightening.emplace_back(reply.shortening / stretch, own);
      }
    }
  }
  if (tightening.empty()) {
    return std::nullopt;
  }
  std::ranges::sort(tightening);
  for (const auto& [from, own] : tightening) {
    if (curvature * from >= work) {
      break;
    }
    curvature += own;
    work += own * from;
  }
  return curvature > 0 ? work / curvature : 1;
}

Vector LoadedFrame::chord_turns(const Vector& change) const {
  const frames::Deformation moved = pencil_.deformation(change);
  Vector turns;
  for (std::size_t bar = 0; bar < bars_.size(); ++bar) {
    const std::span<const double> own = pencil_.coordinates(moved, bar);
    turns.push_back(std::sqrt(square(own[1]) + square(own[2])) / bars_[bar].length());
  }
  return turns;
}

double LoadedFrame::largest_turn(const FrameState& state) const {
  const Vector nodes = structure_.unknowns.spread(state.x);
  double largest = std::ranges::max(chord_turns(state.x));
  for (std::size_t freedom = 0; freedom < nodes.size(); ++freedom) {
    largest = std::max(largest, frames::is_rotation(freedom) ? std::abs(nodes[freedom]) : 0);
  }
  return largest;
}

FrameResponse LoadedFrame::response(const FrameState& state) const {
  const Frame& frame = structure_.layout.frame;
  const frames::Deformation moved = pencil_.deformation(state.x);
  FrameResponse response{.factor = state.factor};
  TurningBar::Rooms rooms;
  TurningBar::Reply reply;
  for (std::size_t bar = 0; bar < bars_.size(); ++bar) {
    const TurningBar::State own = state_of(state, bar, pencil_.coordinates(moved, bar));
    response.bars.push_back(bars_[bar].reply(own, false, rooms, reply)
                                ? bars_[bar].points(own, reply, rooms, frames::ends_of(elements_[bar], moved.nodes))
                                : throw std::logic_error("a state in equilibrium has a buckled bar"));
  }
  Balance balance;
  weigh(state, false, balance);
  std::ignore = link_forces_.take_from(balance.unbalanced);
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    Vector6& shift = response.displacements.emplace_back();
    Vector6& reaction = response.reactions.emplace_back();
    for (std::size_t k = 0; k < 6; ++k) {
      shift[k] = moved.nodes[6 * node + k];
      reaction[k] = 0 - (frame.nodes[node].fixed[k] ? balance.unbalanced[6 * node + k]
                                                    : stiffness_ * frame.nodes[node].springs[k] * shift[k]);
    }
  }
  return response;
}

FrameMode LoadedFrame::shape(const FrameState& state, const Vector& change, std::optional<std::size_t> bar) const {
  const FrameResponse before = response(state);
  FrameState shifted = state;
  const Vector nodes = structure_.unknowns.spread(change);
  const double size = std::sqrt(frames::dot(nodes, nodes));
  add_multiple(shifted.x, bar || !(size > 0) ? 0 : 1e-6 / size, change);
  const FrameResponse after = response(shifted);
  FrameMode mode{after.displacements};
  for (std::size_t node = 0; node < mode.nodes.size(); ++node) {
    add_multiple(mode.nodes[node], -1, before.displacements[node]);
  }
  for (std::size_t index = 0; index < bars_.size(); ++index) {
    std::vector<Vector3>& points = mode.bars.emplace_back();
    for (std::size_t k = 0; k < after.bars[index].size(); ++k) {
      points.push_back(frames::minus(after.bars[index][k].shift, before.bars[index][k].shift));
    }
  }
  TurningBar::Rooms rooms;
  if (TurningBar::Reply reply;
      bar && bars_[*bar].reply(state_of(state, *bar, pencil_.coordinates(pencil_.deformation(state.x), *bar)), false,
                               rooms, reply)) {
    mode.bars[*bar] = bars_[*bar].softest_shape(rooms);
  }
  frames::normalise(mode, true);
  return mode;
}

}  // namespace pcrit::nonlinear
