#include "motion/moving_bar.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

#include "frames/diagram.h"
#include "frames/stretching.h"
#include "model/errors.h"
#include "model/text.h"
#include "nonlinear/short_basis.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/rigidity.h"

namespace pcrit::motion {
namespace {

using frames::add_multiple;
using frames::BarBending;
using frames::dot;

/// A moment of the fifth degree follows two half waves. Loads that start or end on the bar need more.
constexpr double smooth_terms = 6;
constexpr double broken_terms = 10;
constexpr std::size_t most_interior = 12;
/// Of the travel time of a wave. It damps a bare bar's first axial mode by 0.5 %, and its second by 7 %.
constexpr double wave_damping = 0.03;
/// Of the Euler load: below it, loads along a bar do not change its bending.
constexpr double slight_force = 2e-3;

Vector cell_masses(const Frame& frame, std::size_t index, std::size_t cells) {
  const std::vector<Segment>& segments = frame.bars[index].segments;
  const double cell = length_of(segments) / static_cast<double>(cells);
  Vector masses(cells);
  double start = 0;
  for (const Segment& segment : segments) {
    if (!(segment.material.density > 0)) {
      throw BadInput(concat("members/", index, "/material"),
                     concat("a short load needs the `density` of member ", frames::bar_name(frame, index)));
    }
    const double even = is_prismatic(segment) ? mass_per_length(segment, 0.5) : 0;
    for (std::size_t k = 0; k < cells; ++k) {
      const double from = std::max(start, cell * static_cast<double>(k));
      const double to = std::min(start + segment.length, cell * static_cast<double>(k + 1));
      if (to > from) {
        masses[k] +=
            (to - from) * (even > 0 ? even : mass_per_length(segment, ((from + to) / 2 - start) / segment.length));
      }
    }
    start += segment.length;
  }
  return masses;
}

void add_outer(Matrix& matrix, double factor, std::span<const double> vector) {
  for (std::size_t j = 0; j < vector.size(); ++j) {
    add_multiple(matrix.column(j), factor * vector[j], vector);
  }
}

/// With a first row for the anchor.
Matrix below_anchor(const Matrix& matrix, std::size_t rows, std::size_t columns, double of_anchor) {
  Matrix result(rows + 1, columns);
  for (std::size_t j = 0; j < columns; ++j) {
    result(0, j) = of_anchor;
    if (!matrix.empty()) {
      std::ranges::copy(matrix.column(j), result.column(j).begin() + 1);
    }
  }
  return result;
}

Vector after_anchor(Vector vector) {
  vector.insert(vector.begin(), 0);
  return vector;
}

/// By Simpson's rule over pairs of cells, with the mass of each cell where it is.
Matrix mass_of(const Matrix& shape, std::span<const double> masses) {
  Matrix mass(shape.rows(), shape.rows());
  for (std::size_t k = 0; k <= masses.size(); ++k) {
    const double around = (k > 0 ? masses[k - 1] : 0) + (k < masses.size() ? masses[k] : 0);
    add_outer(mass, around * (k % 2 == 0 ? 1.0 : 2.0) / 3, shape.column(k));
  }
  return mass;
}

/// Two for each half wave whose period is above half the rise time, and two more.
std::size_t terms_for(const MovingBar& bar, Axis axis, double mass, double rise_time) {
  const auto is_smooth = [length = length_of(bar.bar.segments)](const frames::SpanLoading* loading) {
    return loading->couples == PerAxis<std::vector<Point>>{} &&
           std::ranges::all_of(loading->across,
                               [length](const SpanLoad& load) { return load.from == 0 && load.to == length; });
  };
  const double rigidity = frames::has_rigidity(bar.bar, axis) ? largest_rigidity(bar.bar.segments, axis) : rigid;
  const double period = 2 / std::numbers::pi * std::sqrt(mass * cube(bar.axes.length) / rigidity);
  const double wanted =
      period > 25 * rise_time / 2 ? most_interior : 2 + 2 * std::sqrt(2 * period / (rise_time + 1e-300));
  return static_cast<std::size_t>(
      std::ceil(std::max(std::ranges::all_of(bar.loadings, is_smooth) ? smooth_terms : broken_terms, wanted)));
}

BarBending basis_of(const MovingBar& own, Axis axis, std::span<const double> masses, double rise_time) {
  Vector places;
  for (std::size_t k = 0; k <= own.cells; ++k) {
    places.push_back(own.place(k));
  }
  const frames::LoadedBar loaded{own.bar.segments, axis, {{1, 1}}};
  const frames::BendingRequest request{
      .released = {false, true, false, true},
      .places = places,
      .loadings = own.loadings,
      .least_terms = terms_for(own, axis, std::reduce(masses.begin(), masses.end()), rise_time),
      .wants_moments = true};
  BarBending basis = own.bar.axial_only && !own.bar.tension_only && frames::has_rigidity(own.bar, axis)
                         ? frames::flexible_bending(loaded, own.axes.length, request)
                         : frames::bending_of(own.bar, own.axes.length, loaded, request);
  if (basis.interior_count <= most_interior) {
    return basis;
  }
  const Matrix mass = mass_of(basis.shape, masses);
  return nonlinear::with_krylov_basis(std::move(basis), mass, most_interior);
}

void add_uneven(const MovingBar& own, std::size_t part, MovingPlane& plane) {
  MovingPlane::Loaded& loaded = plane.loads.at(part);
  loaded.uneven = Matrix(plane.size(), plane.size());
  loaded.lean_work = loaded.bow_work = Vector(plane.size());
  const double cell = own.axes.length / static_cast<double>(own.cells);
  for (std::size_t k = 0; k < own.cells; ++k) {
    Vector rise(plane.shape.column(k + 1).begin(), plane.shape.column(k + 1).end());
    add_multiple(rise, -1, plane.shape.column(k));
    const double N = (own.uneven.at(part)[k] + own.uneven.at(part)[k + 1]) / 2;
    add_outer(loaded.uneven, N / cell, rise);
    add_multiple(loaded.lean_work, N / own.axes.length, rise);
    add_multiple(loaded.bow_work, N * 4 * (1 - own.place(k) - own.place(k + 1)) / own.axes.length, rise);
  }
}

// On two pins the loads' moment is known, and each coordinate takes just its work.
void add_loads(const MovingBar& own, Axis axis, const BarBending& basis, std::size_t part, MovingPlane& plane) {
  const frames::SpanLoading& loading = *own.loadings.at(part);
  const double length = length_of(own.bar.segments);
  MovingPlane::Loaded& loaded = plane.loads.at(part);
  loaded.work = after_anchor(basis.work[part]);
  loaded.end_loads = frames::end_loads_of(basis, basis.work[part], loading, axis);
  loaded.moment.resize(own.cells + 1);
  if (loading.is_empty()) {
    return;
  }
  Vector on_pins = basis.work[part];
  add_multiple(on_pins, -on_pins[0], basis.chord);
  const BarResult unloaded;
  const frames::Diagram simple(unloaded, loading, length);
  for (std::size_t k = 0; k <= own.cells; ++k) {
    loaded.moment[k] = simple.at(own.place(k) * length, k < own.cells ? Side::below : Side::above).moment[axis] -
                       (basis.moment.empty() ? 0 : dot(on_pins, basis.moment.column(k)));
  }
  const auto [least, most] = std::ranges::minmax(own.uneven.at(part));
  const double euler = basis.moment.empty() ? 0 : 10 * largest_rigidity(own.bar.segments, axis) / square(length);
  if (std::max(most, -least) > slight_force * euler) {
    add_uneven(own, part, plane);
  }
}

MovingPlane plane_of(const MovingBar& own, Axis axis, std::span<const double> masses, double rise_time) {
  const BarBending basis = basis_of(own, axis, masses, rise_time);
  const std::size_t count = basis.chord.size();
  const double length = own.axes.length;
  MovingPlane plane{.first = own.size,
                    .rows = {frames::EndValues{}},
                    .geometric = Matrix(count + 1, count + 1),
                    .shape = below_anchor(basis.shape, count, own.cells + 1, 1),
                    .moment = below_anchor(basis.moment, count, own.cells + 1, 0),
                    .lean_work = after_anchor(basis.chord),
                    .bow_work = after_anchor(nonlinear::bow_work_of(basis, length))};
  plane.rows.front().at(basis.anchor) = 1;
  plane.rows.insert(plane.rows.end(), basis.rows.begin(), basis.rows.end());
  plane.mass = mass_of(plane.shape, masses);
  for (std::size_t j = 0; j < count; ++j) {
    std::ranges::copy(basis.scaled.column(j), plane.geometric.column(j + 1).begin() + 1);
  }
  for (std::size_t k = 0; k <= own.cells; ++k) {
    frames::multiply(plane.moment.column(k), own.bending_stiffness[axis]);
  }
  for (const std::size_t part : {0U, 1U}) {
    add_loads(own, axis, basis, part, plane);
  }
  return plane;
}

/// Without waves, it is the mean of the consistent and the lumped mass, whose errors in the frequencies cancel.
Matrix axial_mass_of(const MovingBar& own, std::span<const double> masses) {
  Matrix shape(2 + own.waves, own.cells + 1);
  for (std::size_t k = 0; k <= own.cells; ++k) {
    const double x = own.bar.released_from[0] ? 1 : own.bar.released_to[0] ? 0 : own.place(k);
    std::copy_n(std::array{1 - x, x, x * (1 - x), x * (1 - x) * (1 - 2 * x)}.begin(), shape.rows(), &shape(0, k));
  }
  Matrix mass = mass_of(shape, masses);
  if (own.waves == 0) {
    add_outer(mass, mass(0, 1) / 2, std::array{1.0, -1.0});
  }
  return mass;
}

/// By parts, that of their compression on the slopes.
std::array<double, 2> work_on_waves(const MovingBar& own, std::span<const double> uneven) {
  std::array<double, 2> work{};
  for (std::size_t k = 0; k <= own.cells; ++k) {
    const double weight = k == 0 || k == own.cells ? 1 : k % 2 == 0 ? 2 : 4;
    add_multiple(work, -uneven[k] * weight * own.place(1) / 3, axial_slopes(own.place(k)));
  }
  return work;
}

}  // namespace

MovingBar::MovingBar(const frames::Layout& layout, std::size_t index, ByPart<const frames::SpanLoading*> of_loads,
                     BarShares shares, Resolution resolution)
    : bar(layout.frame.bars[index]),
      axes(layout.axes[index]),
      loadings(of_loads),
      cells(resolution.cells),
      bending_stiffness{shares.whole * shares.bending.y, shares.whole * shares.bending.z} {
  const Vector masses = cell_masses(layout.frame, index, cells);
  const Directions released = bar.released_from | bar.released_to;
  axial_stiffness = released[0] ? 0 : shares.whole * frames::axial_stiffness(bar.segments).stiffness;
  if (!released[3] && !bar.axial_only && layout.frame.plane == FramePlane::none) {
    torsional_stiffness = shares.whole * frames::torsional_stiffness(bar.segments);
  }
  const double mass = std::reduce(masses.begin(), masses.end());
  const bool rings = axial_stiffness > 0 && resolution.rise_time < 10 * std::sqrt(mass / axial_stiffness);
  waves = rings && !bar.tension_only && mass > 1e-6 ? 2 : 0;
  axial_mass = axial_mass_of(*this, masses);
  for (const std::size_t part : {0U, 1U}) {
    const double at_from = frames::axial_load_at_from(bar, *loadings.at(part));
    for (std::size_t k = 0; k <= cells; ++k) {
      uneven.at(part).push_back(at_from - frames::axial_load_before(*loadings.at(part),
                                                                    place(k) * length_of(bar.segments),
                                                                    k < cells ? Side::below : Side::above));
    }
    wave_work.at(part) = work_on_waves(*this, uneven.at(part));
  }
  for (const Axis axis : both_axes) {
    if (frames::covers(layout.frame, axis)) {
      const MovingPlane& plane = planes[axis].emplace(plane_of(*this, axis, masses, resolution.rise_time));
      size += plane.size();
      is_uneven = {is_uneven[0] || !plane.loads[0].uneven.empty(), is_uneven[1] || !plane.loads[1].uneven.empty()};
    }
  }
  size += waves;
}

Matrix MovingBar::of_planes(const std::function<const Matrix&(const MovingPlane&)>& of_plane) const {
  Matrix whole(size, size);
  for (const Axis axis : both_axes) {
    if (const std::optional<MovingPlane>& plane = planes[axis]) {
      const Matrix& own = of_plane(*plane);
      for (std::size_t j = 0; j < own.columns(); ++j) {
        add_multiple(whole.column(plane->first + j).subspan(plane->first), 1, own.column(j));
      }
    }
  }
  return whole;
}

Matrix MovingBar::stiffness() const {
  Matrix whole(size, size);
  whole(from_end, from_end) = whole(to_end, to_end) = axial_stiffness;
  whole(from_end, to_end) = whole(to_end, from_end) = -axial_stiffness;
  whole(twist, twist) = torsional_stiffness;
  for (std::size_t wave = 0; wave < waves; ++wave) {
    whole(size - waves + wave, size - waves + wave) = wave_stiffness(wave);
  }
  for (const Axis axis : both_axes) {
    // The anchor's deflection and the rigid turn have no strain.
    for (std::size_t k = 2; planes[axis] && k < planes[axis]->size(); ++k) {
      whole(planes[axis]->first + k, planes[axis]->first + k) = bending_stiffness[axis];
    }
  }
  return whole;
}

Matrix MovingBar::viscosity() const {
  Matrix whole(size, size);
  for (std::size_t wave = 0; wave < waves; ++wave) {
    const double travel = std::sqrt((axial_mass(0, 0) + 2 * axial_mass(0, 1) + axial_mass(1, 1)) / axial_stiffness);
    whole(size - waves + wave, size - waves + wave) = wave_damping * travel * wave_stiffness(wave);
  }
  return whole;
}

Matrix MovingBar::mass() const {
  Matrix whole = of_planes(&MovingPlane::mass);
  const auto place_of = [this](std::size_t k) { return k < 2 ? k : size - waves + k - 2; };
  for (std::size_t j = 0; j < axial_mass.columns(); ++j) {
    for (std::size_t i = 0; i < axial_mass.rows(); ++i) {
      whole(place_of(i), place_of(j)) = axial_mass(i, j);
    }
  }
  return whole;
}

std::vector<std::optional<frames::NodePair>> MovingBar::rows() const {
  using frames::along;
  using frames::Movement;
  std::vector<std::optional<frames::NodePair>> all(size);
  all[from_end] = along(Movement::from_shift, axes.x);
  all[to_end] = along(Movement::to_shift, axes.x);
  add_multiple(all[twist].emplace(along(Movement::to_turn, axes.x)), -1, along(Movement::from_turn, axes.x));
  for (const Axis axis : both_axes) {
    for (std::size_t k = 0; planes[axis] && k < planes[axis]->rows.size(); ++k) {
      frames::add_on_bending_ends(axes, axis, planes[axis]->rows[k], all[planes[axis]->first + k].emplace());
    }
  }
  return all;
}

frames::NodePair MovingBar::end_loads(std::size_t part) const {
  frames::NodePair ends = frames::axial_end_loads(bar, axes, *loadings.at(part));
  for (const Axis axis : both_axes) {
    if (planes[axis]) {
      frames::add_on_bending_ends(axes, axis, planes[axis]->loads.at(part).end_loads, ends);
    }
  }
  return ends;
}

}  // namespace pcrit::motion
