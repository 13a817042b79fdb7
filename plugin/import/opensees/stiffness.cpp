#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// A section this skew is worth turning to its principal axes.
constexpr double skew = 0.02;
/// Of a section's radius of gyration: centres that are nearer count as one.
constexpr double same_centre = 0.05;

/// A property to full precision. The parameter that reads it is removed again.
double property(const Domain& domain, const Item& element, const char* printed_name, const char* name) {
  const double printed = element[printed_name].number();
  if (!element["type"].word().starts_with("ElasticBeam")) {
    return printed;
  }
  const std::vector<double> taken = domain.host.numbers({"getParamTags"});
  const std::string tag = json_of(taken.empty() ? 1 : *std::max_element(taken.begin(), taken.end()) + 1);
  domain.host.run(concat("parameter ", tag, " element ", element["name"].word(), ' ', name));
  const std::vector<double> value = domain.host.numbers({"getParamValue", tag}, false);
  domain.host.run("remove parameter " + tag);
  return value.size() == 1 && std::abs(value[0] - printed) <= 1e-5 * printed ? value[0] : printed;
}

Stretch elastic_stretch(const Domain& domain, const Item& element, double length) {
  const bool is_plane = domain.dimensions == 2;
  Stretch stretch{.length = length, .E = property(domain, element, "E", "E")};
  stretch.G = is_plane ? element["G"].number() : property(domain, element, "G", "G");
  stretch.EA = stretch.E * property(domain, element, "A", "A");
  stretch.EI.z = stretch.E * property(domain, element, "Iz", is_plane ? "I" : "Iz");
  if (!is_plane) {
    stretch.EI.y = stretch.E * property(domain, element, "Iy", "Iy");
    stretch.GJ = stretch.G * property(domain, element, "Jx", "J");
  }
  stretch.GA = {stretch.G * element["Avz"].number(), stretch.G * element["Avy"].number()};
  if (element["shear_flag"].number() != 0) {
    stretch.GA = {stretch.G * element["Az"].number(), stretch.G * element["Ay"].number()};
  }
  return stretch;
}

/// A section at an integration point.
struct PointSection {
  Item printed{};
  SectionStiffness stiffness{};
  bool is_linear = true;  ///< Its forces are its tangent times its deformations. It is asked only if it is coupled.
};

bool follows_tangent(const Domain& domain, const std::string& element, const std::string& point,
                     const std::vector<double>& k) {
  const std::vector<double> forces = domain.host.numbers({"eleResponse", element, "section", point, "force"});
  const std::vector<double> strains = domain.host.numbers({"eleResponse", element, "section", point, "deformation"});
  const std::size_t order = forces.size();
  if (strains.size() != order || k.size() != order * order) {
    return false;
  }
  double miss = 0;
  double work = 0;
  for (std::size_t i = 0; i < order; ++i) {
    if (strains[i] != 0) {  // xara leaves some rows unset that it does not use.
      const double linear = std::inner_product(strains.begin(), strains.end(), &k[i * order], 0.0);
      miss += std::abs((forces[i] - linear) * strains[i]);
      work += forces[i] * strains[i];
    }
  }
  return miss <= 1e-3 * work;
}

bool shears(const Domain& domain, const Item& element) {
  return domain.type_of(element).shears && (!element["shear_flag"] || element["shear_flag"].number() != 0);
}

/// A beamWithHinges makes an elastic section for its four inner points, under a tag that one of the model's may have.
/// They are read alike if that one starts with P too, as the element's axial stiffness shows.
bool is_own_interior(const Domain& domain, const Item& element, std::size_t index, const std::vector<double>& k,
                     double length) {
  const std::vector<Item> tags = element["sections"].parts();
  const std::size_t order = domain.dimensions == 2 ? 2 : 4;
  const std::string tag = tags[index].word();
  if (tags.size() != 6 || index % 5 == 0 || k.size() != order * order || (tag != "0" && (tag != "8" || order != 2)) ||
      section_called(domain, tag)["type"].word().starts_with("Fiber")) {
    return false;
  }
  const std::vector<double> basic = domain.host.numbers({"eleResponse", element["name"].word(), "basicStiffness"});
  const auto misfit = [&](double EA) { return std::abs(std::log(EA / (basic[0] * length))); };
  return !basic.empty() && misfit(k[0]) < misfit(k[order + 1]);
}

PointSection section_at(const Domain& domain, const Item& element, const std::string& tag, std::size_t index,
                        double length) {
  const std::string point = std::to_string(index + 1);
  const std::vector<double> k =
      domain.host.numbers({"eleResponse", element["name"].word(), "section", point, "stiffness"});
  const std::string listed_as = is_own_interior(domain, element, index, k, length) ? "of its interior" : tag;
  PointSection section{section_called(domain, listed_as), section_stiffness(domain, element, listed_as, k, false)};
  const SectionStiffness& stiffness = section.stiffness;
  for (std::size_t i = 0; i < stiffness.own.size(); ++i) {
    if (stiffness.has[i] && !(stiffness.own[i] > 0) && (shears(domain, element) || (i != 1 && i != 2))) {
      refuse_element(element, concat("its section ", tag, " has no stiffness left against ", resultant_names.at(i)));
    }
  }
  if (!(stiffness.skewness() < 1 - 1e-9)) {
    refuse_element(element, "its section " + tag + " has no stiffness left against bending about one axis");
  }
  if (norm(stiffness.centre) > 0 || stiffness.product != 0) {
    section.is_linear = follows_tangent(domain, element["name"].word(), point, k);
  }
  return section;
}

/// In radii of gyration.
double distance_from(const Vector3& centre, const SectionStiffness& section) {
  const Vector3 gap = section.centre - centre;
  return std::hypot(gap[1] == 0 ? 0 : gap[1] * std::sqrt(section.own[0] / section.own[5]),
                    gap[2] == 0 ? 0 : gap[2] * std::sqrt(section.own[0] / section.own[4]));
}

/// The centroid of its sections. Yielding moves the centre of a tangent, so only linear sections tell it.
Vector3 centre_of(Domain& domain, const Item& element, const std::vector<PointSection>& sections) {
  const auto linear = std::ranges::find_if(sections, &PointSection::is_linear);
  const Vector3 centre = linear == sections.end() ? Vector3{} : linear->stiffness.centre;
  for (const PointSection& section : sections) {
    if (distance_from({}, section.stiffness) > same_centre / 5) {
      domain.eccentric.insert(element["name"].word());
    }
    if ((section.is_linear || linear == sections.end()) && distance_from(centre, section.stiffness) > same_centre) {
      domain.without_centre.insert(element["name"].word());
    }
  }
  if (domain.eccentric.contains(element["name"].word())) {
    domain.model.warnings.emplace_back(
        "a section that couples P with M bends about the centre of its stiffness, and that is put on the line of its "
        "nodes");
  }
  return domain.without_centre.contains(element["name"].word()) ? Vector3{} : centre;
}

/// To the principal axes, where the sections are linear and share them.
double angle_of(const std::vector<PointSection>& sections) {
  const double angle = sections[0].stiffness.principal_angle();
  const bool is_shared = std::ranges::all_of(sections, [angle](PointSection section) {
    const bool is_skew = section.stiffness.skewness() > skew;
    section.stiffness.turn(angle);
    return section.is_linear && is_skew && section.stiffness.skewness() < skew;
  });
  return is_shared ? angle : 0;
}

/// What is left of its product of inertia is taken off both rigidities, which is nowhere stiffer than the section.
Stretch stretch_of_section(Domain& domain, const Item& element, const PointSection& section, double angle) {
  SectionStiffness turned = section.stiffness;
  turned.turn(angle);
  const Vector6& k = turned.own;
  const double kept = 1 - turned.skewness();
  if (kept < 1 - skew) {
    domain.model.warnings.emplace_back(
        "where the principal axes of an element's sections vary, it is given a stiffness that is nowhere above theirs");
  }
  if (section.printed && !section.printed["E"]) {
    domain.model.warnings.emplace_back("fibre and aggregated sections count with their present tangent stiffness");
  }
  Stretch stretch{.E = section.printed["E"].number(),
                  .G = section.printed["G"].number(),
                  .EA = k[0],
                  .GJ = k[3],
                  .EI = {kept * k[4], kept * k[5]}};
  if (shears(domain, element)) {
    const double softer = k[1] > 0 && k[2] > 0 ? std::min(k[1], k[2]) : k[1] + k[2];
    stretch.GA = {angle == 0 ? k[2] : softer, angle == 0 ? k[1] : softer};
  }
  return stretch;
}

BeamStiffness integrated_stiffness(Domain& domain, const Item& element, double length) {
  const std::string tag = element["name"].word();
  std::vector<PointSection> sections;
  for (const Item& name : element["sections"].parts()) {
    sections.push_back(section_at(domain, element, name.word(), sections.size(), length));
  }
  if (sections.empty()) {
    refuse_element(element, "it does not name its sections");
  }
  const double angle = angle_of(sections);
  const std::vector<double> places = domain.host.numbers({"eleResponse", tag, "integrationPoints"});
  const std::vector<double> weights = domain.host.numbers({"eleResponse", tag, "integrationWeights"});
  const bool is_placed =
      places.size() == sections.size() && weights.size() == sections.size() && !domain.type_of(element).has_bad_points;
  std::vector<IntegrationPoint> points;
  for (std::size_t point = 0; point < sections.size(); ++point) {
    points.push_back({is_placed ? places[point] : std::nan(""), is_placed ? weights[point] : std::nan(""),
                      stretch_of_section(domain, element, sections[point], angle)});
  }
  const Item integration = element["integration"];
  const std::string rule = (integration.is_map() ? integration["type"] : integration).word();
  const Layout layout = lay_out(rule, std::move(points), length);
  if (layout.stretches.empty()) {
    refuse_element(element, "pcrit cannot place its sections by its " + (rule.empty() ? "" : rule + " ") +
                                "integration: " + layout.remark);
  }
  if (!layout.remark.empty()) {
    domain.model.warnings.push_back(layout.remark);
  }
  return {layout.stretches, centre_of(domain, element, sections), angle};
}

}  // namespace

BeamStiffness beam_stiffness(Domain& domain, const Item& element, double length) {
  BeamStiffness beam = element["sections"] ? integrated_stiffness(domain, element, length)
                                           : BeamStiffness{{elastic_stretch(domain, element, length)}};
  for (const Stretch& stretch : beam.stretches) {
    if (!(stretch.EA > 0 && stretch.EI.z > 0 && (domain.dimensions == 2 || stretch.EI.y > 0))) {
      refuse_element(element, "it lacks axial or bending stiffness");
    }
  }
  return beam;
}

Stretch truss_stretch(const Domain& domain, const Item& element, double length) {
  const std::string tag = element["name"].word();
  if (domain.type_of(element).name == "CorotTrussSection") {
    // It prints its section's tag as a material's.
    const std::vector<double> k = domain.host.numbers({"eleResponse", tag, "section", "1", "stiffness"});
    return {.length = length, .EA = section_stiffness(domain, element, element["material"].word(), k, true).own[0]};
  }
  const std::vector<double> modulus = domain.host.numbers({"eleResponse", tag, "material", "1", "tangent"});
  const std::vector<double> basic = domain.host.numbers({"eleResponse", tag, "basicStiffness"});
  Stretch stretch{.length = length, .E = modulus.size() == 1 ? modulus[0] : 0};
  if (basic.size() == 1) {
    stretch.EA = basic[0] * length;
  } else if (modulus.size() == 1 && element["A"]) {
    stretch.EA = stretch.E * element["A"].number();
  } else {
    refuse_element(element, "it does not give its stiffness");
  }
  if (!(stretch.EA >= 0)) {
    refuse_element(element, "its stiffness is negative");
  }
  return stretch;
}

}  // namespace pcrit::imports::opensees
