#include "twist/solution.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "twist/fields.h"

namespace pcrit::twist {
namespace {

/// Factors that would strain the steel this many times its length are not sought.
constexpr double absurd_strain = 1e3;

/// The energy of the next terms of a series, if they fall as its last four do.
double next_terms(std::span<const double> terms, double whole) {
  const std::size_t count = terms.size();
  if (count < 2) {
    return 0;
  }
  const double last = terms[count - 1] + terms[count - 2];
  const double before = count >= 4 ? terms[count - 3] + terms[count - 4] : whole;
  return last < before ? last * last / before : last;
}

double sum_of_factors(std::span<const frames::Root> roots) {
  return std::transform_reduce(roots.begin(), roots.end(), 0.0, std::plus<>(), std::mem_fn(&frames::Root::factor));
}

}  // namespace

Solution::Solution(const Problem& problem, const SpatialRequest& request)
    : beams_(problem.beams), wanted_(request.modes) {
  double strain = problem.largest_strain;
  for (const Beam& beam : beams_) {
    meshes_.push_back(mesh_of(beam, problem.first_bubbles));
    strain = std::max(strain, largest_strain(beam, meshes_.back()));
    if (const double own = short_wave_limit(beam, meshes_.back()); own < short_waves_) {
      short_waves_ = own;
      beam_at_limit_ = meshes_.size() - 1;
    }
  }
  const double reach = std::min(request.limit, strain > 0 ? absurd_strain / strain : 1);
  const double limit = std::min(reach, short_waves_ * (1 - 1e-7));
  if (limit >= reach) {
    short_waves_ = rigid;
  }
  // Where there are too few modes, those that a finer mesh might show count up to a strain of 10 %.
  const double sensible = std::min(limit, 0.1 / strain);
  for (std::size_t beam = 0; request.limit < rigid && beam < beams_.size(); ++beam) {
    refine(beams_[beam], sensible, std::vector<bool>(meshes_[beam].elements.size()), meshes_[beam]);
  }
  const bool has_held = std::ranges::any_of(beams_, [](const Beam& beam) { return beam.held.has_value(); });
  const frames::RootRequest sought{.wanted = wanted_,
                                   .limit = limit,
                                   .guess = std::min(limit, 1e-6 * reach),
                                   .expects_all = wanted_ == 1 && short_waves_ == rigid,
                                   .tolerance = 1e-7};
  double previous = 0;
  for (int round = 0;; ++round) {
    assemble(problem);
    const bool has_none = request.limit < rigid && !has_held && assembly_->factorise(limit).weak_pivots().empty();
    std::optional<frames::Roots> roots =
        has_none ? frames::Roots{.counted_below = limit} : lowest_roots(*assembly_, sought);
    if (!roots) {
      stands_ = false;
      if (!has_held) {
        throw NotApplicable("it is a mechanism in twist or sideways, or its stiffnesses differ too widely");
      }
      return;
    }
    roots_ = std::move(*roots);
    const double last = roots_.found.empty() ? 0 : roots_.found[smooth_modes() - 1].factor;
    const double highest = smooth_modes() == wanted_ ? last : std::max(last, sensible);
    const double sum = sum_of_factors(std::span(roots_.found).first(smooth_modes()));
    const bool has_settled = sum > 0 && std::abs(sum - previous) <= 3 * problem.tolerance * sum;
    previous = sum;
    std::optional<std::vector<BeamMesh>> finer = finer_meshes(highest, problem.tolerance, has_settled);
    if (!finer || round == 24) {
      return;
    }
    meshes_ = std::move(*finer);
  }
}

std::optional<std::vector<BeamMesh>> Solution::finer_meshes(double highest, double tolerance, bool has_settled) {
  std::vector<BeamMesh> finer = meshes_;
  bool changes = false;
  error_ = 0;
  for (std::size_t beam = 0; beam < beams_.size(); ++beam) {
    std::vector<bool> is_coarse;
    for (const double error : errors(beam)) {
      error_ += error;
      is_coarse.push_back(error > tolerance && !has_settled);
    }
    changes = refine(beams_[beam], highest, is_coarse, finer[beam]) || changes;
  }
  return changes ? std::optional(std::move(finer)) : std::nullopt;
}

void Solution::assemble(const Problem& problem) {
  Freedoms freedoms = problem.freedoms;
  std::vector<std::vector<Node>> nodes;
  std::vector<std::array<Node, 2>> ends;
  for (std::size_t beam = 0; beam < beams_.size(); ++beam) {
    nodes.push_back(add_nodes(beams_[beam], meshes_[beam], freedoms));
    ends.push_back({nodes.back().front(), nodes.back().back()});
  }
  std::vector<Part> parts = problem.join ? problem.join(ends, freedoms) : std::vector<Part>{};
  for (std::size_t beam = 0; beam < beams_.size(); ++beam) {
    hold_rigidly(beams_[beam], meshes_[beam], nodes[beam], freedoms);
  }
  roots_ = {};
  assembly_ = std::make_unique<Assembly>(freedoms, problem.join ? frames::Order::least_fill : frames::Order::by_blocks);
  first_block_.assign(1, 0);
  for (std::size_t beam = 0; beam < beams_.size(); ++beam) {
    const std::vector<Element>& elements = meshes_[beam].elements;
    for (std::size_t element = 0; element < elements.size(); ++element) {
      assembly_->add(columns_of(beams_[beam], elements[element], nodes[beam][element], nodes[beam][element + 1]),
                     matrices_of(beams_[beam], meshes_[beam], element));
    }
    first_block_.push_back(first_block_.back() + elements.size());
  }
  for (Part& part : parts) {
    assembly_->add(std::move(part.columns), part.matrices);
  }
  assembly_->close();
}

std::vector<double> Solution::errors(std::size_t beam) const {
  std::vector<double> errors(meshes_[beam].elements.size());
  for (std::size_t element = 0; element < errors.size(); ++element) {
    const Columns columns(beams_[beam], meshes_[beam].elements[element]);
    const std::size_t block = first_block_[beam] + element;
    for (const frames::Root& root : std::span(roots_.found).first(smooth_modes())) {
      const Vector energies = assembly_->interior_energies(block, root.mode);
      const double whole = columns.twist_bubbles < 4 ? assembly_->energies(block, root.mode).strain : 0;
      std::span<const double> rest = energies;
      double error = 0;
      for (const std::size_t count :
           {columns.bubbles.z, columns.shears.z, columns.twist_bubbles, columns.bubbles.y, columns.shears.y}) {
        error += next_terms(rest.first(count), whole);
        rest = rest.subspan(count);
      }
      errors[element] = std::max(errors[element], error / root.factor);
    }
  }
  return errors;
}

SpatialBuckling Solution::factors() const {
  if (!stands_) {
    return {.modes = {{0}}, .outside_range = "the held loads alone buckle the frame"};
  }
  SpatialBuckling result{.counted = roots_.counted, .counted_below = roots_.counted_below};
  for (const frames::Root& root : std::span(roots_.found).first(smooth_modes())) {
    result.modes.push_back({root.factor});
  }
  if (short_waves_ < rigid && result.modes.size() < wanted_) {
    result.modes.resize(wanted_, {short_waves_, ModeKind::torsional});
  }
  if (error_ > 0.01 && result.lowest() < 100) {
    result.outside_range =
        concat("the modes are too sharp to resolve, so the factors may be ", rounded(100 * error_, 1), " % high");
  }
  return result;
}

ModeWork Solution::work_on_beams(std::size_t mode) const {
  ModeWork work;
  for (std::size_t index = 0; index < beams_.size(); ++index) {
    const Beam& beam = beams_[index];
    for (std::size_t element = 0; element < meshes_[index].elements.size(); ++element) {
      const Element& own = meshes_[index].elements[element];
      if (beam.scaled.at(own.start, Side::above).N == 0 && beam.scaled.at(own.end, Side::below).N == 0) {
        continue;
      }
      Fields fields(beam, meshes_[index], element);
      const Vector values = assembly_->values(first_block_[index] + element, roots_.found[mode].mode);
      fields.integrate([&](Batch batch) {
        const Samples N =
            sampled(batch, [&beam](const Station& at) { return at.weight * beam.scaled.at(at.x, Side::above).N; });
        const Samples polar = sampled(batch, [](const Station& at) { return at.section.polar; });
        work.axial += (N * polar * fields.rate.of(values).square()).sum();
        for (const Axis axis : both_axes) {
          work.flexural[axis] += square(beam.weight[axis]) * (N * fields.planes[axis].slope.of(values).square()).sum();
          work.axial += (N * fields.planes[axis].centroid_slope.of(values).square()).sum();
        }
      });
    }
    for (const Axis axis : both_axes) {
      const double of_ropes =
          beam.guy[axis] == 0 ? 0 : beam.guy[axis] * square(movement(mode, index, beam.length()).shift[axis]);
      work.flexural[axis] -= of_ropes;
      work.axial -= of_ropes;
    }
  }
  return work;
}

double Solution::work_on_beam(std::size_t mode, std::size_t beam) const {
  double work = 0;
  for (std::size_t block = first_block_[beam]; block < first_block_[beam + 1]; ++block) {
    work += assembly_->energies(block, roots_.found[mode].mode).scaled;
  }
  return work;
}

double Solution::work_on_part(std::size_t mode, std::size_t part) const {
  return assembly_->energies(first_block_.back() + part, roots_.found[mode].mode).scaled;
}

Solution::Movement Solution::movement(std::size_t mode, std::size_t beam, double x) const {
  const std::size_t element = meshes_[beam].index_of(x, Side::above);
  const ThinSection section = beams_[beam].sections.at(x, Side::above);
  Fields fields(beams_[beam], meshes_[beam], element);
  fields.move_to(std::array{Station{x, 1, section}});
  const Vector values = assembly_->values(first_block_[beam] + element, roots_.found[mode].mode);
  return {{fields.planes.y.shift.of(values)[0], fields.planes.z.shift.of(values)[0]},
          fields.twist.of(values)[0],
          std::sqrt(section.polar)};
}

double Solution::value(std::size_t mode, std::size_t freedom) const {
  return assembly_->value(freedom, roots_.found[mode].mode);
}

}  // namespace pcrit::twist
