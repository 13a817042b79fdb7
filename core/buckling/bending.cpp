#include "buckling/bending.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "buckling/exact.h"
#include "buckling/shooting.h"
#include "model/errors.h"
#include "sections/needle.h"

namespace pcrit {
namespace {

Transfers transfers_for_shapes(const Column& column, std::span<const Stretch> stretches, double highest_factor) {
  std::optional<std::vector<Piece>> pieces = cut_into_pieces(column, stretches, highest_factor, PieceUse::shapes);
  if (!pieces) {
    throw NotApplicable("the bent shape cannot be resolved under a force so far out of proportion to the member");
  }
  return {std::move(*pieces), highest_factor};
}

/// `imposed` is empty, or has an entry for each piece.
BentShape shape_from(std::span<const Piece> pieces, double factor, std::span<const State> starts,
                     std::span<const Imposed> imposed) {
  std::vector<double> cuts;
  std::vector<BentShape::Sample> samples;
  cuts.reserve(pieces.size() + 1);
  samples.reserve(pieces.size() * gauss::count);
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Piece& piece = pieces[index];
    const PieceSolution inside = integrate(piece, factor, starts[index], imposed.empty() ? Imposed{} : imposed[index]);
    cuts.push_back(piece.start);
    for (std::size_t i = 0; i < gauss::count; ++i) {
      samples.push_back(
          {piece.start + piece.length * gauss::rule.points[i],
           piece.length * gauss::rule.weights[i],
           {inside.deflection[i], inside.slope[i], inside.rotation[i], inside.moment[i], inside.shear[i]}});
    }
  }
  cuts.push_back(pieces.back().start + pieces.back().length);
  return {std::move(cuts), std::move(samples)};
}

/// The load's work on two shapes together. For modes it is their strain energy divided by the factor.
double joint_work(const Column& column, std::span<const Piece> pieces, const BentShape& one, const BentShape& two) {
  double work = -column.supports.guy_k.value_or(0) * column.load.N / column.length * one.at(column.length).deflection *
                two.at(column.length).deflection;
  for (std::size_t index = 0; index < one.samples().size(); ++index) {
    const BentShape::Sample& sample = one.samples()[index];
    work += sample.weight * pieces[index / gauss::count].force[index % gauss::count] * sample.state.slope *
            two.samples()[index].state.slope;
  }
  return work;
}

gauss::Values sampled(const std::function<double(double)>& function, const Piece& piece) {
  gauss::Values values{};
  for (std::size_t i = 0; function && i < gauss::count; ++i) {
    values[i] = function(piece.start + piece.length * gauss::rule.points[i]);
  }
  return values;
}

}  // namespace

std::vector<BentShape> mode_shapes(const Column& column, std::span<const double> alpha_cr) {
  const std::vector<Stretch> stretches = stretches_of(column);
  const double highest_smooth = shear_limit(stretches) * (1 - shear_limit_gap);
  const std::span<const double> factors(alpha_cr.begin(),
                                        std::lower_bound(alpha_cr.begin(), alpha_cr.end(), highest_smooth));
  std::vector<BentShape> shapes;
  if (factors.empty()) {
    return shapes;
  }
  const Transfers transfers = transfers_for_shapes(column, stretches, factors.back());
  const std::span<const Piece> pieces = transfers.pieces();
  // In passes over one piece, of which a shape takes eight, and parting it from a neighbour one.
  constexpr std::size_t most_work = 4'000'000;
  std::size_t work = 0;
  for (std::size_t mode = 0; mode < factors.size() && work <= most_work; ++mode) {
    work += 8 * pieces.size();
    // Just off the root, so that all the modes of a repeated one answer alike.
    const double factor = factors[mode] * (1 - 1e-12);
    const ShootingSystem system(column, transfers, factor);
    BentShape shape = shape_from(pieces, factor, system.excite(static_cast<unsigned>(mode)), {});
    for (std::size_t lower = mode; lower-- > 0 && factors[lower] > factors[mode] * (1 - 1e-2);) {
      work += pieces.size();
      const BentShape& neighbour = shapes[lower];
      shape.add(-joint_work(column, pieces, shape, neighbour) / joint_work(column, pieces, neighbour, neighbour),
                neighbour);
    }
    shape.scale(1 / shape.largest_deflection().value);
    shapes.push_back(std::move(shape));
  }
  return shapes;
}

BentShape bend(const Column& column, double factor, const Disturbance& disturbance) {
  if (has_needle(column.segments, column.axis)) {
    throw NotApplicable("where EI falls to zero at an end, only the growth of a bow under compression is solved");
  }
  const Transfers transfers = transfers_for_shapes(column, stretches_of(column, disturbance.kinks), factor);
  std::vector<Imposed> imposed;
  std::vector<State> imposed_ends;
  for (const Piece& piece : transfers.pieces()) {
    imposed.push_back({sampled(disturbance.initial_slope, piece), sampled(disturbance.curvature, piece),
                       sampled(disturbance.shear_strain, piece)});
    imposed_ends.push_back(integrate(piece, factor, {}, imposed.back()).end);
  }
  std::array<double, 4> at_ends = disturbance.at_ends;
  at_ends[2] -=
      column.supports.guy_k.value_or(0) * factor * column.load.N / column.length * disturbance.initial_top_deflection;
  const ShootingSystem system(column, transfers, factor);
  return shape_from(transfers.pieces(), factor, system.solve(imposed_ends, at_ends), imposed);
}

EndStiffness end_stiffness(std::span<const Segment> segments, Axis axis, const AxialLoad& load) {
  Member clamped{.segments = {segments.begin(), segments.end()}};
  clamped.supports[axis] = Supports{.base = fixed_end, .top = fixed_end};
  const Column column = make_column(clamped, axis, load);
  EndStiffness stiffness{{}, count_below(column, 1)};
  const Transfers transfers = transfers_for_shapes(column, stretches_of(column), 1);
  const ShootingSystem system(column, transfers, 1);
  const Transfer last = transfers.at(transfers.pieces().size() - 1, 1);
  for (std::size_t moved = 0; moved < 4; ++moved) {
    std::array<double, 4> displacements{};
    displacements[moved] = 1;
    const std::vector<State> starts = system.solve({}, displacements);
    const State top = carried(last, starts.back());
    stiffness.matrix[moved] = {-starts.front()[state::V], -starts.front()[state::M], top[state::V], top[state::M]};
  }
  return stiffness;
}

}  // namespace pcrit
