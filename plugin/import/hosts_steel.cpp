#include "import/hosts_steel.h"

#include <algorithm>
#include <cmath>

#include "model/text.h"
#include "reader/characters.h"
#include "sections/grades.h"
#include "sections/properties.h"

namespace pcrit::imports {
namespace {

/// It admits 0.8 E for a direct analysis.
bool is_steel(double E) { return E > 150e9 && E < 225e9; }

/// Of a material called S355, Steel_A992 or "A36 steel".
const Grade* grade_in(std::string name) {
  std::ranges::transform(name, name.begin(), [](char byte) { return byte == '_' ? ' ' : lower_case(byte); });
  if (const std::size_t at = name.find("steel"); at != std::string::npos) {
    name.erase(at, std::string_view("steel").size());
  }
  return find_grade(trimmed(name));
}

Recognition recognised(const Job& job, const PhysicalMember& member, const Element& element, Recogniser& recogniser) {
  const Stretch& first = element.stretches[0];
  const auto differs = [&first](const Stretch& own) { return own.EA != first.EA || own.EI != first.EI; };
  if (std::ranges::any_of(element.stretches, differs)) {
    return {"", "the host's changes along an element"};
  }
  if (!(first.E > 0)) {
    return {"", "the host gives only its stiffness"};
  }
  if (const double E = first.E * job.stress_unit(); !is_steel(E)) {
    return {"", concat("its E of ", rounded(E / 1e9, 3), " GPa is not steel's, so check the units",
                       E > 225e9 ? ", or say `link: true` if it is a dummy" : "")};
  }
  return recogniser.recognise(section_in(job, member, first));
}

/// Only the nominal strength of a European grade falls with the thickness.
double thick_plates_fy(double fy, const Description& description) {
  double least = fy;
  for (const Grade* grade : all_grades()) {
    for (const Item& name : std::abs(grade->thin.fy / fy - 1) < 1e-3 ? description.sections : std::vector<Item>()) {
      const std::optional<NamedSection> found = section_called((name.is_map() ? name["name"] : name).word());
      if (found && grade->thick.fy > 0 && thickest_plate(found->section) * (1 - 1e-9) > grade->thin.up_to) {
        least = std::min(least, grade->thick.fy);
      }
    }
  }
  return least;
}

}  // namespace

double usable_fy(const Stretch& stretch) {
  return stretch.fy > 1e-4 * stretch.E && stretch.fy < 0.03 * stretch.E ? stretch.fy : 0;
}

HostSection section_in(const Job& job, const PhysicalMember& member, const Stretch& stretch) {
  const double area = job.length_unit() * job.length_unit();
  const auto [minor, major] = std::minmax({stretch.EI.y, stretch.EI.z});
  return {member.section_name, stretch.EA / stretch.E * area, major / stretch.E * area * area,
          minor / stretch.E * area * area, stretch.G > 0 ? stretch.GJ / stretch.G * area * area : 0};
}

void adopt_sections(Job& job, const PhysicalMember& member, Recogniser& recogniser, Description& description) {
  const Model& model = job.models[0];
  Findings notes;
  for (std::size_t e = 0; e < member.elements.size(); ++e) {
    if (description.sections[e] || description.stiff_zones.contains(e)) {
      continue;
    }
    const Element& element = member.elements[e];
    Recognition found = recognised(job, member, element, recogniser);
    if (!found.name.empty() && model.is_plane() && !element.axial_only) {
      const Axis normal = normal_axis(member, model);
      const PerAxis<double>& EI = element.stretches[0].EI;
      const PerAxis<double> I = section_called(found.name).value().section.properties.I;
      if (EI[other(normal)] > 0 && (EI[normal] / EI[other(normal)] - 1) * (I.y / I.z - 1) < -1e-4) {
        found = {"", concat("it is ", found.name, " bent about its minor axis, which needs a model in space")};
      }
    }
    if (found.name.empty()) {
      description.lack_of_section = found.remark;
      description.sections.assign(member.elements.size(), Item());
      return;
    }
    description.sections[e] = job.keep(json_of(found.name));
    if (!found.remark.empty()) {
      Calculation(notes, false).warn(found.remark);
    }
  }
  merge_notes(description.notes, notes);
}

void adopt_grade(Job& job, const PhysicalMember& member, Description& description) {
  const Stretch& first = member.elements[description.first_of_steel()].stretches[0];
  const auto differs = [&first](const Element& own) { return own.stretches[0].fy != first.fy; };
  if (std::ranges::any_of(member.elements, differs) || !is_steel(first.E * job.stress_unit())) {
    return;
  }
  Calculation notes(description.notes, false);
  const double fy = usable_fy(first) * job.stress_unit();
  const Grade* grade = grade_in(member.material_name);
  std::string material;
  if (grade != nullptr && (fy == 0 || std::abs(fy / grade->thin.fy - 1) < 0.002)) {
    material = json_of(grade->name);
    if (fy == 0 && first.fy != 0) {
      notes.warn(concat("its grade is taken from its material's name, since an fy of ", first.fy, " is no steel's"));
    }
  } else if (grade != nullptr && fy > grade->thin.fy) {
    material = json_of(grade->name);
    notes.warn(concat("its material is called ", member.material_name, ", but has an fy of ", rounded(fy / 1e6, 3),
                      " MPa; the weaker ", grade->name, " is taken"));
  } else if (const double thick =
                 fy > 0 && description.traits.analysis == Code::en1993 ? thick_plates_fy(fy, description) : fy;
             thick < fy) {
    material = Mapping{{"E", json_of(first.E)},
                       {"G", json_of(first.G > 0 ? first.G : first.E / 2.6)},
                       {"fy", json_of(thick / job.stress_unit())}}
                   .json();
    notes.warn(concat("its fy is a grade's, which falls to ", rounded(thick / 1e6, 3), " MPa in plates so thick"));
  }
  if (!material.empty()) {
    description.materials.assign(member.elements.size(), job.keep(material));
  }
}

}  // namespace pcrit::imports
