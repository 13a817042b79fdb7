#include "nonlinear/turning_bar.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "frames/diagram.h"
#include "frames/stretching.h"
#include "nonlinear/short_basis.h"
#include "sections/rigidity.h"

namespace pcrit::nonlinear {
namespace {

using frames::add_multiple;
using frames::along;
using frames::inner;
using frames::Movement;
using frames::NodePair;

constexpr std::size_t twist_place = 3;
constexpr PerAxis<std::size_t> across_place{1, 2};
constexpr PerAxis<std::size_t> turn_place{4, 6};

NodePair difference(Movement to, Movement from, const Vector3& direction) {
  NodePair row = along(to, direction);
  add_multiple(row, -1, along(from, direction));
  return row;
}

void add_product(Matrix& matrix, double factor, const BarValues& one, const BarValues& two) {
  for (std::size_t j = 0; j < two.size(); ++j) {
    if (two[j] != 0) {
      add_multiple(matrix.column(j), factor * two[j], one);
    }
  }
}

/// A moment that is a cubic follows an even or a sloping load. Any other load needs more.
std::size_t least_terms(const frames::SpanLoading& loading, double length) {
  const auto is_whole = [length](const SpanLoad& load) { return load.from == 0 && load.to == length; };
  return std::ranges::all_of(loading.across, is_whole) && loading.couples == PerAxis<std::vector<Point>>{} ? 4 : 10;
}

}  // namespace

TurningBar::TurningBar(const frames::Layout& layout, std::size_t index, const BarSetting& setting)
    : bar_(layout.frame.bars[index]),
      axes_(layout.axes[index]),
      setting_(setting),
      mean_prestress_(setting.prestress.mean()) {
  const double length = length_of(bar_.segments);
  const frames::SpanLoading& loading = setting.loading;
  const double at_from = frames::axial_load_at_from(bar_, loading);
  uneven_ = {
      at_from + setting.prestress.from - mean_prestress_,
      at_from - frames::axial_load_before(loading, length, Side::above) + setting.prestress.to - mean_prestress_};
  end_loads_ = frames::axial_end_loads(bar_, axes_, loading);
  add_multiple(end_loads_, -mean_prestress_, difference(Movement::to_shift, Movement::from_shift, axes_.x));
  const Directions released = bar_.released_from | bar_.released_to;
  axial_stiffness_ = released[0] ? 0 : setting.stiffness * frames::axial_stiffness(bar_.segments).stiffness;
  if (!released[3] && !bar_.axial_only && layout.frame.plane == FramePlane::none) {
    torsional_stiffness_ = setting.stiffness * frames::torsional_stiffness(bar_.segments);
  }
  Vector places;
  for (std::size_t point = 0; point < setting.points; ++point) {
    places.push_back(place(point));
  }
  const std::array loadings{&loading};
  frames::BarForce force{{1, 1}};
  force.held = frames::compression_along(loading, length, uneven_.from, uneven_.to);
  const double stiffness = setting.stiffness * std::min(setting.bending_stiffness.y, setting.bending_stiffness.z);
  const frames::BendingRequest request{.factor = setting.is_linear ? 0 : setting.expected_force / stiffness,
                                       .places = places,
                                       .loadings = loadings,
                                       .least_terms = least_terms(loading, length)};
  for (const Axis axis : both_axes) {
    if (frames::covers(layout.frame, axis)) {
      frames::BarBending basis = frames::bending_of(bar_, axes_.length, {bar_.segments, axis, force}, request);
      const std::span<const double> on_turn = std::span(basis.work.front()).first(1);
      frames::add_on_bending_ends(axes_, axis, frames::end_loads_of(basis, on_turn, loading, axis), end_loads_);
      planes_[axis].emplace(with_short_basis(std::move(basis)), axes_.length,
                            setting.stiffness * setting.bending_stiffness[axis]);
    }
  }
}

double TurningBar::place(std::size_t point) const {
  return static_cast<double>(point) / static_cast<double>(setting_.points - 1);
}

frames::Element TurningBar::element() const {
  frames::Element element{bar_.from, bar_.to, std::vector<NodePair>(BarValues().size()), BarValues().size()};
  element.rows[0] = difference(Movement::to_shift, Movement::from_shift, axes_.x);
  element.rows[twist_place] = difference(Movement::to_turn, Movement::from_turn, axes_.x);
  for (const Axis axis : both_axes) {
    if (is_tied(axis)) {
      element.rows[across_place[axis]] = difference(Movement::to_shift, Movement::from_shift, axes_.deflection(axis));
    }
    element.rows[turn_place[axis]] = along(Movement::from_turn, axes_.slope(axis));
    element.rows[turn_place[axis] + 1] = along(Movement::to_turn, axes_.slope(axis));
  }
  return element;
}

/// `rest` is its chord without stress, in the order of its movements.
bool TurningBar::add_bending(const State& state, Axis axis, const Vector3& rest, BentPlane::Room& room,
                             Reply& reply) const {
  const BarValues& moved = state.movements;
  const BarImperfection& flaw = state.imperfection;
  const bool is_linear = setting_.is_linear;
  const bool with_stiffness = !reply.stiffness.empty();
  const Vector3 shift{moved[0], moved[1], moved[2]};
  const Vector3 chord = is_linear ? rest : frames::plus(rest, shift);
  const std::size_t across = across_place[axis];
  const double radius = square(chord[0]) + square(chord[across]);
  const double swing = rest[0] * shift[across] - rest[across] * shift[0];
  const double ahead = rest[0] * chord[0] + rest[across] * chord[across];
  const BentPlane::Acting acting{
      {is_linear ? swing / ahead : std::atan2(swing, ahead), moved[turn_place[axis]], moved[turn_place[axis] + 1]},
      state.N,
      state.factor,
      inner(flaw.lean, axes_.deflection(axis)) / axes_.length,
      inner(flaw.bow, axes_.deflection(axis)),
      is_linear};
  BentPlane::Bent bent;
  if (!planes_[axis]->bend(acting, with_stiffness, room, bent)) {
    return false;
  }
  std::array<BarValues, 3> turns{};
  turns[0][0] = -chord[across] / radius;
  turns[0][across] = chord[0] / radius;
  turns[1][turn_place[axis]] = turns[2][turn_place[axis] + 1] = 1;
  for (std::size_t k = 0; k < turns.size(); ++k) {
    add_multiple(reply.forces, bent.moments[k], turns[k]);
    add_multiple(reply.stretch, bent.slack_by_turn[k], turns[k]);
    for (std::size_t j = 0; j < turns.size() && with_stiffness; ++j) {
      add_product(reply.stiffness, bent.stiffness[k][j], turns[k], turns[j]);
    }
  }
  if (with_stiffness && !is_linear) {
    const double by_shear = bent.moments[0] / square(radius);
    reply.stiffness(0, 0) += 2 * by_shear * chord[0] * chord[across];
    reply.stiffness(across, across) -= 2 * by_shear * chord[0] * chord[across];
    reply.stiffness(0, across) += by_shear * (square(chord[across]) - square(chord[0]));
    reply.stiffness(across, 0) += by_shear * (square(chord[across]) - square(chord[0]));
  }
  reply.shortening += bent.slack_by_force * state.N - bent.slack;
  reply.law.flexibility += bent.slack_by_force;
  reply.energy += bent.energy;
  return true;
}

bool TurningBar::reply(const State& state, bool with_stiffness, Rooms& rooms, Reply& reply) const {
  const BarValues& moved = state.movements;
  const BarImperfection& flaw = state.imperfection;
  const bool is_linear = setting_.is_linear;
  Vector3 rest{axes_.length + inner(flaw.lean, axes_.x)};
  for (const Axis axis : both_axes) {
    rest[across_place[axis]] = is_tied(axis) ? inner(flaw.lean, axes_.deflection(axis)) : 0;
  }
  const Vector3 shift{moved[0], moved[1], moved[2]};
  const Vector3 chord = is_linear ? rest : frames::plus(rest, shift);
  const double length = std::sqrt(inner(chord, chord));
  reply = {.stretch = {chord[0] / length, chord[1] / length, chord[2] / length},
           .law = {axial_stiffness_ > 0 ? 1 / axial_stiffness_ : 0, flaw.surplus, flaw.critical_force},
           .shortening = -inner(frames::plus(rest, chord), shift) / (length + std::sqrt(inner(rest, rest))),
           .energy = torsional_stiffness_ * square(moved[twist_place]),
           .stiffness = with_stiffness ? Matrix(moved.size(), moved.size()) : Matrix()};
  add_multiple(reply.forces, -state.N, reply.stretch);
  reply.forces[twist_place] = torsional_stiffness_ * moved[twist_place];
  if (with_stiffness) {
    const double by_force = is_linear ? 0 : state.N / length;
    add_product(reply.stiffness, by_force, reply.stretch, reply.stretch);
    for (std::size_t k = 0; k < 3; ++k) {
      reply.stiffness(k, k) -= by_force;
    }
    reply.stiffness(twist_place, twist_place) = torsional_stiffness_;
  }
  reply.shortening += state.factor * mean_prestress_ * reply.law.flexibility;
  for (const Axis axis : both_axes) {
    if (planes_[axis] && !add_bending(state, axis, rest, rooms[axis], reply)) {
      return false;
    }
  }
  reply.is_slack = axial_stiffness_ > 0 && bar_.tension_only && !is_linear && reply.shortening > 0;
  if (axial_stiffness_ == 0) {
    reply.law = {.flexibility = rigid};
  }
  reply.N = axial_stiffness_ == 0 ? state.factor * mean_prestress_ : force_after(reply, BarValues{});
  reply.energy += axial_stiffness_ == 0 ? 0 : square(reply.N) / axial_stiffness_;
  add_multiple(reply.forces, state.N - reply.N, reply.stretch);
  return true;
}

double TurningBar::force_after(const Reply& reply, std::span<const double> change) const {
  if (axial_stiffness_ == 0) {
    return reply.N;
  }
  const double N = reply.law.force(reply.shortening - frames::dot(reply.stretch, change));
  return bar_.tension_only && !setting_.is_linear ? std::min(N, 0.0) : N;
}

BarResult TurningBar::result_at_ends(const State& state, const Reply& reply, const Rooms& rooms) const {
  const auto at_end = [&](Movement turn, const Vector3& direction) {
    return state.factor * frames::dot(end_loads_, along(turn, direction));
  };
  BarResult result{{{.N = reply.N + state.factor * uneven_.from,
                     .torque = reply.forces[twist_place] + at_end(Movement::from_turn, axes_.x)},
                    {.N = reply.N + state.factor * uneven_.to,
                     .torque = reply.forces[twist_place] - at_end(Movement::to_turn, axes_.x)}}};
  for (const Axis axis : both_axes) {
    if (planes_[axis]) {
      result.forces.from.moment[axis] = at_end(Movement::from_turn, axes_.slope(axis)) - reply.forces[turn_place[axis]];
      result.forces.to.moment[axis] = reply.forces[turn_place[axis] + 1] - at_end(Movement::to_turn, axes_.slope(axis));
      const double lean = inner(state.imperfection.lean, axes_.deflection(axis)) / axes_.length;
      result.tilt[axis] = setting_.is_linear ? 0 : planes_[axis]->chord_slope(rooms[axis].q) + lean;
    }
  }
  return result;
}

std::vector<BarPoint> TurningBar::points(const State& state, const Reply& reply, const Rooms& rooms,
                                         const NodePair& ends) const {
  const double length = length_of(bar_.segments);
  const BarResult result = result_at_ends(state, reply, rooms);
  const std::optional<frames::SpanLoading> part =
      state.factor == 1 ? std::nullopt : std::optional(frames::scaled_loading(setting_.loading, state.factor));
  const frames::Diagram diagram(result, part ? *part : setting_.loading, length);
  std::vector<BarPoint> points;
  for (const Vector3& shift : shifts(rooms, ends)) {
    const bool is_last = points.size() + 1 == setting_.points;
    points.push_back({diagram.at(place(points.size()) * length, is_last ? Side::above : Side::below), shift});
  }
  for (const Axis axis : both_axes) {
    if (!planes_[axis] || setting_.is_linear) {
      continue;
    }
    // The moment of the compression on the deflection from the chord, less what the ends take of it.
    double bow = inner(state.imperfection.bow, axes_.deflection(axis));
    if (bar_.axial_only && bow != 0 && frames::has_rigidity(bar_, axis)) {
      bow /= std::max(1 - reply.N * square(length / std::numbers::pi) / largest_rigidity(bar_.segments, axis), 1e-3);
    }
    Vector sums(points.size());
    double before = 0;
    for (std::size_t k = 1; k < points.size(); ++k) {
      const double deflection =
          planes_[axis]->deflection(rooms[axis].q, k, place(k) * length) + 4 * bow * place(k) * (1 - place(k));
      sums[k] = sums[k - 1] + (points[k - 1].forces.N + points[k].forces.N) / 2 * (deflection - before);
      before = deflection;
    }
    for (std::size_t k = 1; k + 1 < points.size(); ++k) {
      points[k].forces.moment[axis] -= sums[k] - place(k) * sums.back();
    }
  }
  return points;
}

std::vector<Vector3> TurningBar::shifts(const Rooms& rooms, const NodePair& ends) const {
  const Vector3 from{ends[0], ends[1], ends[2]};
  const Vector3 apart = frames::minus({ends[6], ends[7], ends[8]}, from);
  std::vector<Vector3> shifts;
  for (std::size_t k = 0; k < setting_.points; ++k) {
    Vector3& shift = shifts.emplace_back(frames::plus(from, frames::times(place(k), apart)));
    for (const Axis axis : both_axes) {
      if (const std::optional<BentPlane>& plane = planes_[axis]) {
        const Vector3& across = axes_.deflection(axis);
        const double from_anchor = place(k) - (plane->basis().anchor == 0 ? 0 : 1);
        const double slide =
            plane->is_tied() ? 0 : plane->chord_slope(rooms[axis].q) * axes_.length - inner(apart, across);
        add_multiple(shift, plane->deflection(rooms[axis].q, k, place(k) * axes_.length) + from_anchor * slide, across);
      }
    }
  }
  return shifts;
}

std::vector<Vector3> TurningBar::softest_shape(Rooms& rooms) const {
  for (const Axis axis : both_axes) {
    if (planes_[axis]) {
      planes_[axis]->to_softest(rooms[axis]);
    }
  }
  return shifts(rooms, {});
}

}  // namespace pcrit::nonlinear
