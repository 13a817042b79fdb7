#include "frames/bar_bending.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "frames/slopes.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

/// An angle that the bar shares with its nodes, from the strains and from the ends' movements.
struct SharedAngle {
  Vector strains;
  EndValues ends;
};

/// Changes from strains to coordinates. Householder reflections keep the energy a sum of squares.
class Coordinates {
 public:
  explicit Coordinates(std::vector<SharedAngle> angles) : base_(angles.front().strains), rows_{angles.front().ends} {
    base_[0] = 0;
    for (std::size_t k = 1; k < angles.size(); ++k) {
      Vector angle = from_strains(std::move(angles[k].strains));
      EndValues row = angles[k].ends;
      for (std::size_t j = 0; j < k; ++j) {
        add_multiple(row, -std::exchange(angle[j], 0), rows_[j]);
      }
      const double size = -std::copysign(std::sqrt(dot(angle, angle)), angle[k]);
      multiply(row, 1 / size);
      rows_.push_back(row);
      angle[k] -= size;
      multiply(angle, 1 / std::sqrt(dot(angle, angle)));
      mirrors_.push_back(std::move(angle));
    }
  }

  [[nodiscard]] const std::vector<EndValues>& rows() const { return rows_; }

  /// A linear function of the strains as one of the coordinates.
  [[nodiscard]] Vector from_strains(Vector function) const {
    add_multiple(function, -function[0], base_);
    for (const Vector& mirror : mirrors_) {
      add_multiple(function, -2 * dot(mirror, function), mirror);
    }
    return function;
  }

  [[nodiscard]] Vector strains_of(std::size_t coordinate) const {
    Vector strains(base_.size());
    strains[coordinate] = 1;
    for (std::size_t k = mirrors_.size(); k-- > 0;) {
      add_multiple(strains, -2 * dot(mirrors_[k], strains), mirrors_[k]);
    }
    strains[0] -= dot(base_, strains);
    return strains;
  }

 private:
  Vector base_;
  std::vector<EndValues> rows_;
  std::vector<Vector> mirrors_;
};

double total_across(const SpanLoading& loading, Axis axis) {
  double total = 0;
  for (const SpanLoad& load : loading.across) {
    total += load.is_point() ? load.start[axis] : (load.start[axis] + load.end[axis]) * (load.to - load.from) / 2;
  }
  return total;
}

Matrix geometric_stiffness(const Slopes& slopes, const Coordinates& coordinates, const std::vector<Samples>& forces) {
  Matrix stiffness(slopes.size(), slopes.size());
  for (std::size_t j = 0; j < slopes.size(); ++j) {
    std::vector<Samples> weights = slopes.of(coordinates.strains_of(j));
    for (std::size_t piece = 0; piece < weights.size(); ++piece) {
      std::transform(weights[piece].begin(), weights[piece].end(), forces[piece].begin(), weights[piece].begin(),
                     std::multiplies<>());
    }
    add_multiple(stiffness.column(j), 1, coordinates.from_strains(slopes.weighed(weights)));
  }
  return stiffness;
}

EndValues chord_row(double length) { return {-1 / length, 0, 1 / length, 0}; }

std::vector<SharedAngle> shared_angles(const Slopes& slopes, const Vector& chord, double length,
                                       const std::array<bool, 4>& released) {
  std::vector<SharedAngle> angles;
  if (!released[0] && !released[2]) {
    angles.push_back({chord, chord_row(length)});
  }
  if (!released[1]) {
    angles.push_back({slopes.rotation_at_from(), {0, 1, 0, 0}});
  }
  if (!released[3]) {
    angles.push_back({slopes.rotation_at_to(), {0, 0, 0, 1}});
  }
  return angles;
}

}  // namespace

BarBending flexible_bending(const LoadedBar& bar, double length, const BendingRequest& request) {
  constexpr std::size_t most_coordinates = 6000;
  std::vector<Piece> pieces = cut_into_pieces(bar, request.factor);
  const double own_length = length_of(bar.segments);
  for (Piece& piece : pieces) {
    const double terms =
        std::ceil(static_cast<double>(request.least_terms) * std::sqrt(piece.length / own_length) - 0.1);
    piece.moment_terms = std::max(piece.moment_terms, static_cast<std::size_t>(terms));
    piece.shear_terms = piece.shear_terms > 0 ? piece.moment_terms : 0;
  }
  const Slopes slopes(pieces);
  if (!bar.force.is_zero() && slopes.size() > most_coordinates) {
    throw BadInput("", concat("would need ", slopes.size(), " unknowns, and the limit is ", most_coordinates,
                              "; split it at new nodes, or ask for fewer modes"));
  }
  const Vector chord = slopes.weighed(weights_of(pieces, [own_length](double) { return 1 / own_length; }));
  const Coordinates coordinates(shared_angles(slopes, chord, length, request.released));
  const auto integrate = [&](const std::vector<Samples>& weights) {
    return coordinates.from_strains(slopes.weighed(weights));
  };
  const auto stiffness_of = [&](const Compression& force) {
    const auto force_at = [&](double x) { return force.at(x / own_length); };
    return force.is_zero() ? Matrix{} : geometric_stiffness(slopes, coordinates, weights_of(pieces, force_at));
  };

  BarBending bending{.rows = coordinates.rows(),
                     .interior_count = bar.force.is_zero() ? 0 : slopes.size() - coordinates.rows().size(),
                     .scaled = stiffness_of(bar.force.scaled),
                     .held = stiffness_of(bar.force.held),
                     .chord = coordinates.from_strains(chord),
                     .anchor = request.released[0] ? 2U : 0U,
                     .shape = Matrix(slopes.size(), request.places.size())};
  const double anchor_place = request.released[0] ? own_length : 0;
  for (std::size_t k = 0; k < request.places.size(); ++k) {
    add_multiple(bending.shape.column(k), 1, integrate(weights_before(pieces, request.places[k] * own_length)));
    add_multiple(bending.shape.column(k), -anchor_place, bending.chord);
  }
  if (request.wants_moments) {
    bending.moment = unit_moments(pieces, request.places);
    for (std::size_t k = 0; k < request.places.size(); ++k) {
      const std::span<double> own = bending.moment.column(k);
      std::ranges::copy(coordinates.from_strains({own.begin(), own.end()}), own.begin());
    }
  }
  // The load's work, integrated by parts: all of it on the anchor, and its shear force on the slope.
  bending.unit_work = integrate(weights_of(pieces, [&](double x) { return own_length - anchor_place - x; }));
  bending.unit_load[bending.anchor] = length;
  for (std::size_t k = 0; k < bending.rows.size(); ++k) {
    add_multiple(bending.unit_load, bending.unit_work[k], bending.rows[k]);
  }
  for (const SpanLoading* loading : request.loadings) {
    Vector& work =
        bending.work.emplace_back(coordinates.from_strains(work_on_strains(pieces, slopes, *loading, bar.axis)));
    add_multiple(work, -anchor_place * total_across(*loading, bar.axis), bending.chord);
  }
  return bending;
}

BarBending straight_bending(const LoadedBar& bar, double length, const BendingRequest& request) {
  const auto stiffness_of = [length](const Compression& compression) {
    Matrix stiffness(1, 1);
    stiffness(0, 0) = compression.mean() * length;
    return compression.is_zero() ? Matrix{} : stiffness;
  };
  BarBending bending{.rows = {chord_row(length)},
                     .scaled = stiffness_of(bar.force.scaled),
                     .held = stiffness_of(bar.force.held),
                     .chord = {1},
                     .shape = Matrix(1, request.places.size()),
                     .unit_load = {length / 2, 0, length / 2, 0},
                     .unit_work = {square(length) / 2}};
  for (std::size_t k = 0; k < request.places.size(); ++k) {
    bending.shape(0, k) = request.places[k] * length;
  }
  for (const SpanLoading* loading : request.loadings) {
    double moment = 0;
    for (const SpanLoad& load : loading->across) {
      const double start = load.start[bar.axis];
      const double end = load.end[bar.axis];
      moment += load.is_point()
                    ? start * load.from
                    : (load.to - load.from) / 6 * (start * (2 * load.from + load.to) + end * (load.from + 2 * load.to));
    }
    bending.work.push_back({moment + sum_before(loading->couples[bar.axis], rigid, Side::above)});
  }
  return bending;
}

BarBending bending_of(const Bar& bar, double length, const LoadedBar& loaded, BendingRequest request) {
  if (bar.axial_only) {
    return straight_bending(loaded, length, request);
  }
  const std::size_t shift = loaded.axis == Axis::y ? 2 : 1;
  const std::size_t turn = loaded.axis == Axis::y ? 4 : 5;
  request.released = {bar.released_from[shift], bar.released_from[turn], bar.released_to[shift], bar.released_to[turn]};
  return flexible_bending(loaded, length, request);
}

EndValues end_loads_of(const BarBending& bending, std::span<const double> work, const SpanLoading& loading, Axis axis) {
  EndValues ends{};
  ends.at(bending.anchor) = total_across(loading, axis);
  for (std::size_t k = 0; k < std::min(work.size(), bending.rows.size()); ++k) {
    add_multiple(ends, work[k], bending.rows[k]);
  }
  return ends;
}

}  // namespace pcrit::frames
