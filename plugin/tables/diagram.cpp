#include "tables/diagram.h"

#include <algorithm>
#include <cmath>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit::tables {
namespace {

constexpr auto is_below = [](const SectionForces& first, const SectionForces& second) { return first.at < second.at; };

std::string missing_station(const Diagram& diagram, const Diagram& model) {
  const auto& sections = diagram.sections;
  const auto [low, high] = std::minmax_element(sections.begin(), sections.end(), is_below);
  if (low->at == high->at) {
    return "has forces at only one station";
  }
  if (diagram.span < 0.999 * model.span) {
    return concat("has stations over only ", diagram.span, " m, but ", in_quotes(model.load), " has them over ",
                  model.span, " m");
  }
  const auto is_repeated = [&](double at) {
    return std::count_if(sections.begin(), sections.end(), [&](const SectionForces& s) { return s.at == at; }) > 1;
  };
  if (!std::is_sorted(sections.begin(), sections.end(), is_below) && is_repeated(low->at) && is_repeated(high->at)) {
    return "has its stations twice";
  }
  return {};
}

std::string missing_node(const Diagram& diagram, const Diagram& model, Layout layout) {
  if (diagram.first_node == diagram.last_node) {
    return concat("has forces at only one end, node ", in_quotes(diagram.first_node));
  }
  if (layout == Layout::staad && diagram.sections.size() != 2) {
    return concat("has ", diagram.sections.size(), " rows in place of two");
  }
  const bool is_model_sound = model.first_node != model.last_node;
  if (is_model_sound && (diagram.first_node != model.first_node || diagram.last_node != model.last_node)) {
    return concat("runs from node ", in_quotes(diagram.first_node), " to ", in_quotes(diagram.last_node), ", but ",
                  in_quotes(model.load), " from ", in_quotes(model.first_node), " to ", in_quotes(model.last_node));
  }
  return {};
}

void place_stations(Diagram& diagram) {
  auto& sections = diagram.sections;
  if (!std::is_sorted(sections.begin(), sections.end(), is_below)) {
    std::stable_sort(sections.begin(), sections.end(), is_below);
  }
  const double first = sections.front().at;
  for (SectionForces& section : sections) {
    section.at = (section.at - first) / diagram.span;
  }
}

/// A spectrum's moments act both ways, whatever else is known of them.
void set_signs(Diagram& diagram, Axis axis, MomentSigns signs) {
  diagram.signs[axis] = diagram.kind == CaseKind::spectrum ? MomentSigns::both : signs;
}

void place_ends(Diagram& diagram, Layout layout) {
  SectionForces& base = diagram.sections.front();
  SectionForces& top = diagram.sections.back();
  base.at = 0;
  top.at = 1;
  if (layout == Layout::staad) {
    top = {1, 0 - top.N, {0 - top.moment.y, 0 - top.moment.z}, {-top.shear.y, -top.shear.z}, top.torque};
  } else if (layout == Layout::unknown) {
    // They may be internal forces or end actions. Single curvature is the worse reading.
    for (SectionForces* end : {&base, &top}) {
      end->moment = {std::abs(end->moment.y), std::abs(end->moment.z)};
    }
    set_signs(diagram, Axis::y, MomentSigns::lost);
    set_signs(diagram, Axis::z, MomentSigns::lost);
  }
}

void make_uniform(Diagram& diagram, Layout layout) {
  auto& sections = diagram.sections;
  if (sections.size() == 1) {
    sections.push_back(sections.front());
  }
  PerAxis<double> largest{};
  for (const Axis axis : both_axes) {
    const auto [low, high] = std::ranges::minmax(sections, {}, [axis](const auto& own) { return own.moment[axis]; });
    largest[axis] = std::max(std::abs(low.moment[axis]), std::abs(high.moment[axis]));
    const bool may_be_end_actions = layout == Layout::staad || layout == Layout::unknown;
    set_signs(diagram, axis,
              may_be_end_actions ? MomentSigns::lost : signs_of_sizes(low.moment[axis], high.moment[axis]));
  }
  for (std::size_t index = 0; index < sections.size(); ++index) {
    sections[index].at = static_cast<double>(index) / static_cast<double>(sections.size() - 1);
    sections[index].moment = largest;
  }
}

/// Of two that are equal and opposite, the one with the sign of `lean`.
double larger(double first, double second, double lean) {
  if (first == -second) {
    return std::copysign(first, lean);
  }
  return std::abs(first) > std::abs(second) ? first : second;
}

void fill_moments(const Diagram& diagram, Axis axis, std::vector<Point>& moments) {
  moments.clear();
  const auto& sections = diagram.sections;
  if (std::all_of(sections.begin(), sections.end(), [&](const SectionForces& s) { return s.moment[axis] == 0; })) {
    return;
  }
  double lean = 0;
  for (const SectionForces& section : sections) {
    lean += section.moment[axis];
  }
  for (const SectionForces& section : sections) {
    // A point load or a joint between elements repeats its station.
    if (!moments.empty() && section.at - moments.back().at < same_place) {
      moments.back().value = larger(moments.back().value, section.moment[axis], lean);
    } else {
      moments.push_back({section.at, section.moment[axis]});
    }
  }
  moments.back().at = 1;
}

}  // namespace

std::string missing_end(const Diagram& diagram, const Diagram& model, const Header& header) {
  if (header.has(Role::at)) {
    return missing_station(diagram, model);
  }
  return header.has(Role::node) || header.has(Role::key) ? missing_node(diagram, model, header.layout) : "";
}

bool is_lone_axial_force(const Diagram& diagram, const Header& header) {
  return diagram.sections.size() == 1 && header.layout != Layout::staad && !header.has(Role::My) &&
         !header.has(Role::Mz) && !header.has(Role::Vy) && !header.has(Role::Vz);
}

void arrange(Diagram& diagram, const Header& header, Findings& findings) {
  if (is_lone_axial_force(diagram, header)) {
    findings.remark(Remark::one_row, diagram.line);
    make_uniform(diagram, header.layout);
    return;
  }
  const bool has_ends = diagram.sections.size() == 2 && (header.has(Role::at) || header.layout != Layout::csi);
  if (header.has(Role::at)) {
    place_stations(diagram);
  } else if (has_ends) {
    place_ends(diagram, header.layout);
  } else {
    findings.remark(Remark::unplaced, diagram.line);
    make_uniform(diagram, header.layout);
  }
  // Under an unknown layout, end actions differ from internal forces only in this sign.
  const SectionForces& base = diagram.sections.front();
  SectionForces& top = diagram.sections.back();
  const bool may_be_end_actions = has_ends && header.layout == Layout::unknown && !header.has(Role::at);
  if (may_be_end_actions && base.N * top.N < 0) {
    top.shear = {-top.shear.y, -top.shear.z};
  }
  // A spectrum's moments and shears have no sign.
  diagram.has_only_ends = has_ends && diagram.kind != CaseKind::spectrum;
  if (diagram.kind == CaseKind::spectrum) {
    for (SectionForces& section : diagram.sections) {
      section.moment = {std::abs(section.moment.y), std::abs(section.moment.z)};
    }
  }
}

AxialRange axial_range(const Diagram& diagram) {
  AxialRange range{diagram.sections.front().N, diagram.sections.front().N};
  for (const SectionForces& section : diagram.sections) {
    range = {std::min(range.least, section.N), std::max(range.most, section.N)};
  }
  if (diagram.kind == CaseKind::spectrum) {
    const double largest = std::max(range.most, -range.least);
    return {0 - largest, largest};
  }
  return range;
}

void fill_case(const Diagram& diagram, const Header& header, ForceCase& force_case) {
  force_case.id = diagram.load;
  force_case.line = diagram.line;
  force_case.is_faulty = diagram.is_faulty;
  force_case.station_span = diagram.span;
  force_case.is_sign_assumed = header.is_sign_assumed;
  force_case.transverse = {};
  force_case.envelope = {};
  force_case.signs = diagram.signs;
  Load& load = force_case.load;
  load = {.moment = std::move(load.moment)};
  if (diagram.is_faulty) {
    load.moment.y.clear();
    load.moment.z.clear();
    return;
  }
  for (const Axis axis : both_axes) {
    fill_moments(diagram, axis, load.moment[axis]);
    for (const SectionForces& section : diagram.sections) {
      load.shear[axis] = std::max(load.shear[axis], std::abs(section.shear[axis]));
      load.torque = std::max(load.torque, std::abs(section.torque));
    }
    const double change = std::abs(diagram.sections.back().shear[axis] - diagram.sections.front().shear[axis]);
    force_case.transverse[axis] = diagram.has_only_ends && change > shear_rounding * load.shear[axis] ? change : 0;
  }
}

}  // namespace pcrit::tables
