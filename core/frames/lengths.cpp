#include "frames/lengths.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/exact.h"
#include "frames/lanczos.h"
#include "frames/participation.h"
#include "sections/rigidity.h"

namespace pcrit::frames {
namespace {

/// The root from which a strut takes its length.
struct Source {
  std::size_t mode = 0;  ///< Counted from 1; 0 for none.
  Vector shares{};
  bool sways = false;
};

struct Survey {
  std::vector<Source> sources{};
  std::optional<double> lowest{}, bound{};  ///< No strut without a source takes part below the bound.
  std::optional<double> sway{};
};

Survey survey_of(const Layout& layout, std::span<const Strut> struts, const Modes& modes, std::size_t wanted) {
  const std::span<const Mode> found = modes.found;
  Survey survey{std::vector<Source>(struts.size()), found.empty() ? modes.shear_limit : found.front().factor};
  for (std::size_t first = 0, last = 0; first < std::min(found.size(), wanted); first = last) {
    last = first + 1;
    while (last < found.size() && found[last].factor < found[last - 1].factor * (1 + same_root)) {
      ++last;
    }
    survey.bound = found[first].factor;
    if (last > modes.whole) {
      return survey;
    }
    RootParticipation root = participation_in(found.subspan(first, last - first), layout, modes.mesh, struts);
    survey.sway = root.sways && !survey.sway ? survey.bound : survey.sway;
    for (std::size_t k = 0; k < struts.size(); ++k) {
      Source& source = survey.sources[k];
      Participation& part = root.struts[k];
      if (part.takes_part && source.mode == 0) {
        source = {first + 1, std::move(part.shares)};
      }
      source.sways = source.sways || (part.takes_part && part.sways);
    }
  }
  survey.bound = modes.shear_limit ? modes.shear_limit : survey.bound;
  return survey;
}

/// The lowest factor if compression worked on the chords' rotations alone, as in a P-Delta analysis.
/// That overrates a column between rigid beams most, by 12 / pi^2, so it is reduced by as much.
std::optional<double> sway_estimate(const Structure& structure, std::span<const Strut> struts, const Mesh& mesh) {
  std::vector<Element> chords;
  for (const std::size_t lever : mesh.levers) {
    chords.push_back(mesh.elements[lever]);
  }
  for (const Strut& strut : struts) {
    const Vector3& across = structure.layout.axes[strut.run->bars.front()].deflection(strut.axis);
    Element& chord = chords.emplace_back(Element{
        strut.run->nodes.front(), strut.run->nodes.back(), {along(Movement::to_shift, across)}, 1, 0, Matrix(1, 1)});
    add_multiple(chord.rows[0], -1, along(Movement::from_shift, across));
    chord.scaled(0, 0) = strut.mean_compression / strut.run->length;
  }
  const Pencil pencil(chords, structure.unknowns);
  const auto apply = [&](Vector& y) {
    structure.stiffness.solve_upper(y);
    pencil.apply_scaled(y);
    structure.stiffness.solve_lower(y);
  };
  const Vector estimates = largest_eigenvectors(apply, {.size = pencil.size(), .tolerance = 1e-3}).estimates;
  if (estimates.empty() || !(estimates.front() > 0)) {
    return std::nullopt;
  }
  return square(std::numbers::pi) / 12 / estimates.front();
}

/// The critical factor of an axial-only bar between its own pins.
double pinned_factor(const Bar& bar, Axis axis, const Compression& force) {
  const double length = length_of(bar.segments);
  Column column{bar.segments, axis, length, {pinned_end, pinned_end}};
  column.load = force.as_load(length);
  const std::vector<double> factors = critical_factors(column, 1).alpha_cr;
  return factors.empty() ? 0 : factors.front();
}

/// `length` comes with its basis, for which `factor` stands if there is one.
std::optional<FrameLength> length_of_bar(const Bar& bar, Axis axis, const Compression& force, FrameLength length,
                                         std::optional<double> factor, std::optional<double> lowest) {
  if (!(force.largest() > 0) || !has_rigidity(bar, axis)) {
    return std::nullopt;
  }
  if (bar.axial_only) {
    const double own = pinned_factor(bar, axis, force);
    if (length.basis == LengthBasis::bound || own <= factor) {
      length = {.basis = LengthBasis::pinned};
      factor = own;
    }
  }
  if (!(factor > 0)) {
    return std::nullopt;
  }
  const double L = length_of(bar.segments);
  length.N_cr = *factor * force.largest();
  length.L_cr = std::numbers::pi * std::sqrt(largest_rigidity(bar.segments, axis) / length.N_cr);
  length.K = length.L_cr / L;
  length.K_system = length.K * std::sqrt(std::max(*factor / lowest.value_or(*factor), 1.0));
  return length;
}

}  // namespace

void add_lengths(const Structure& structure, const AxialForces& forces, const Modes& modes, std::size_t wanted,
                 FrameBuckling& result) {
  const Layout& layout = structure.layout;
  const std::vector<Run> runs = trace_runs(layout, past_splices(layout));
  const std::vector<Strut> struts = struts_of(layout, runs, forces);
  const Survey survey = survey_of(layout, struts, modes, wanted);
  result.alpha_sway = survey.sway;
  if (!survey.sway && survey.bound) {
    const std::optional<double> estimate = sway_estimate(structure, struts, modes.mesh);
    result.alpha_sway = estimate ? std::max(estimate, survey.bound) : std::nullopt;
  }
  const bool sway_matters = result.alpha_sway.value_or(first_order_limit) < first_order_limit;

  for (std::size_t k = 0; k < struts.size(); ++k) {
    const Source& source = survey.sources[k];
    const Axis axis = struts[k].axis;
    const bool has_mode = source.mode > 0;
    const std::optional<double> factor = has_mode ? modes.found[source.mode - 1].factor : survey.bound;
    for (std::size_t place = 0; place < struts[k].run->bars.size(); ++place) {
      const std::size_t bar = struts[k].run->bars[place];
      // A sway mode that was not computed may involve any strut.
      const FrameLength basis{.basis = has_mode ? LengthBasis::mode : LengthBasis::bound,
                              .mode = static_cast<int>(source.mode),
                              .share = has_mode ? source.shares[place] : 0,
                              .sways = source.sways || (sway_matters && !(has_mode && survey.sway))};
      result.bars[bar].lengths[axis] =
          length_of_bar(layout.frame.bars[bar], axis, forces.bars[bar].scaled, basis, factor, survey.lowest);
    }
  }
}

}  // namespace pcrit::frames
