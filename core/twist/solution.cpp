#include "twist/solution.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"

namespace pcrit::twist {
namespace {

/// Factors that would strain the steel this many times its length are not sought.
constexpr double absurd_strain = 1e3;

std::vector<Node> add_nodes(const Beam& beam, const BeamMesh& mesh, Freedoms& freedoms) {
  std::vector<Node> nodes(mesh.elements.size() + 1);
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    Node& node = nodes[index];
    for (const Axis axis : both_axes) {
      if (beam.bends[axis]) {
        node.shift[axis] = freedoms.add();
        node.turn[axis] = freedoms.add();
      }
    }
    node.twist = freedoms.add();
    node.rate_below = freedoms.add();
    const bool has_two_rates =
        index > 0 && index + 1 < nodes.size() && !(mesh.elements[index - 1].warps && mesh.elements[index].warps);
    node.rate_above = has_two_rates ? freedoms.add() : node.rate_below;
  }
  return nodes;
}

/// At the nearest node.
void hold_at_point(const Beam& beam, const BeamMesh& mesh, std::span<const Node> nodes, const Hold& hold,
                   Freedoms& freedoms) {
  std::size_t index = mesh.index_of(hold.from, Side::above);
  index += 2 * hold.from > mesh.elements[index].start + mesh.elements[index].end ? 1 : 0;
  const Node& node = nodes[index];
  std::vector<Combination>& constraints = freedoms.constraints;
  if (hold.what == Held::twist) {
    constraints.push_back({{node.twist, 1}});
  } else if (hold.what == Held::warping) {
    if (index > 0 && mesh.elements[index - 1].warps) {
      constraints.push_back({{node.rate_below, 1}});
    }
    if (index < mesh.elements.size() && mesh.elements[index].warps) {
      constraints.push_back({{node.rate_above, 1}});
    }
  } else if (beam.bends[hold.axis] && hold.what == Held::turn) {
    constraints.push_back({{node.turn[hold.axis], 1}});
  } else if (beam.bends[hold.axis]) {
    double offset = 0;
    for (const double side : {-1e-12, 1e-12}) {
      const ThinSection section = beam.sections.at(hold.from + side * beam.length(), Side::above);
      offset += (hold.axis == Axis::z ? section.level(hold.height).at : -section.centre.y.at) / 2;
    }
    constraints.push_back({{node.shift[hold.axis], 1}, {node.twist, -offset}});
  }
}

void hold_along(const Beam& beam, const BeamMesh& mesh, std::span<const Node> nodes, std::size_t index,
                Freedoms& freedoms) {
  const Element& element = mesh.elements[index];
  for (const std::size_t end : {0U, 1U}) {
    const Node& node = nodes[index + end];
    const std::size_t rate = end == 0 ? node.rate_above : node.rate_below;
    if (element.is_untwisted) {
      freedoms.constraints.push_back({{node.twist, 1}});
      freedoms.constraints.push_back({{rate, 1}});
    }
    if (element.rail) {
      const Offset rail =
          beam.sections.at(between(element.start, element.end, end == 0 ? 1e-12 : 1 - 1e-12), Side::above)
              .level(*element.rail);
      const auto rounded = [](double value) { return std::abs(value) > 1e-10 ? value : 0; };
      freedoms.constraints.push_back({{node.shift.z, 1}, {node.twist, -rounded(rail.at)}});
      freedoms.constraints.push_back({{node.turn.z, 1},
                                      {rate, rounded(pivots_of(beam, mesh, index)[end].z - rail.at)},
                                      {node.twist, -rounded(rail.slope)}});
    }
  }
}

Indices columns_of(const Beam& beam, const Element& element, const Node& start, const Node& end) {
  const Columns layout(beam, element);
  Indices columns(layout.count, Assembly::interior);
  const auto set = [&columns](std::size_t first, std::array<std::size_t, Columns::at_ends> freedoms) {
    std::ranges::copy(freedoms, columns.begin() + static_cast<std::ptrdiff_t>(first));
  };
  set(layout.first_twist, {start.twist, start.rate_above, end.twist, end.rate_below});
  for (const Axis axis : both_axes) {
    if (beam.bends[axis]) {
      set(layout.first[axis], {start.shift[axis], start.turn[axis], end.shift[axis], end.turn[axis]});
    }
  }
  return columns;
}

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
  short_waves_ = limit < reach ? short_waves_ : rigid;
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
    double sum = 0;
    for (std::size_t mode = 0; mode < smooth_modes(); ++mode) {
      sum += roots_.found[mode].factor;
    }
    const bool has_settled = sum > 0 && std::abs(sum - previous) <= 3 * problem.tolerance * sum;
    previous = sum;
    std::vector<BeamMesh> finer = meshes_;
    bool changes = false;
    error_ = 0;
    for (std::size_t beam = 0; beam < beams_.size(); ++beam) {
      std::vector<bool> is_coarse;
      for (const double error : errors(beam)) {
        error_ += error;
        is_coarse.push_back(error > problem.tolerance && !has_settled);
      }
      changes = refine(beams_[beam], highest, is_coarse, finer[beam]) || changes;
    }
    if (!changes || round == 24) {
      return;
    }
    meshes_ = std::move(finer);
  }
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
    for (const Hold& hold : beams_[beam].holds) {
      // One that is all along may be shorter than an element.
      if (hold.stiffness == rigid && hold.to - hold.from < shortest_element * beams_[beam].length()) {
        hold_at_point(beams_[beam], meshes_[beam], nodes[beam], hold, freedoms);
      }
    }
    for (std::size_t element = 0; element < meshes_[beam].elements.size(); ++element) {
      hold_along(beams_[beam], meshes_[beam], nodes[beam], element, freedoms);
    }
  }
  roots_ = {};
  assembly_ = std::make_unique<Assembly>(freedoms);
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

Solution::Work Solution::work_on_beams(std::size_t mode) const {
  Work work;
  for (std::size_t index = 0; index < beams_.size(); ++index) {
    const Beam& beam = beams_[index];
    for (std::size_t element = 0; element < meshes_[index].elements.size(); ++element) {
      const Element& own = meshes_[index].elements[element];
      if (beam.scaled.at(own.start, Side::above).N == 0 && beam.scaled.at(own.end, Side::below).N == 0) {
        continue;
      }
      Fields fields(beam, meshes_[index], element);
      const Vector values = assembly_->values(first_block_[index] + element, roots_.found[mode].mode);
      integrate(meshes_[index], own, [&](double x, double weight) {
        const ThinSection section = beam.sections.at(x, Side::above);
        const double N = weight * beam.scaled.at(x, Side::above).N;
        fields.move_to(x, section);
        work.axial += N * section.polar * square(fields.rate.of(values));
        for (const Axis axis : both_axes) {
          work.flexural[axis] += N * square(beam.weight[axis] * fields.planes[axis].slope.of(values));
          work.axial += N * square(fields.planes[axis].centroid_slope.of(values));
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
  fields.move_to(x, section);
  const Vector values = assembly_->values(first_block_[beam] + element, roots_.found[mode].mode);
  return {{fields.planes.y.shift.of(values), fields.planes.z.shift.of(values)},
          fields.twist.of(values),
          std::sqrt(section.polar)};
}

double Solution::value(std::size_t mode, std::size_t freedom) const {
  return assembly_->value(freedom, roots_.found[mode].mode);
}

ModeKind kind_of(const Solution::Work& work) {
  constexpr double negligible = 0.02;
  const double flexural = work.flexural.y + work.flexural.z;
  if (std::abs(flexural - 1) < negligible) {
    return work.flexural.y > work.flexural.z ? ModeKind::flexural_y : ModeKind::flexural_z;
  }
  if (work.axial < 1 - 10 * negligible) {
    return ModeKind::lateral_torsional;
  }
  return std::abs(flexural) < negligible ? ModeKind::torsional : ModeKind::flexural_torsional;
}

void normalise(std::vector<SpatialPoint>& shape, std::span<const std::pair<SpatialPoint, double>> places) {
  double peak = 0;
  for (const auto& [point, radius] : places) {
    for (const double value : {point.shift[0], point.shift[1], point.shift[2], point.twist * radius}) {
      peak = std::abs(value) > std::abs(peak) * (1 + 1e-6) ? value : peak;
    }
  }
  for (SpatialPoint& point : shape) {
    frames::multiply(point.shift, peak != 0 ? 1 / peak : 0);
    point.twist *= peak != 0 ? 1 / peak : 0;
  }
}

}  // namespace pcrit::twist
