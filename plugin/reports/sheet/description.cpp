#include "reports/sheet/description.h"

#include <algorithm>
#include <array>

#include "member_keys.h"
#include "model/text.h"
#include "reports/common/section_facts.h"
#include "reports/sheet/listing.h"
#include "reports/sheet/spatial_text.h"
#include "sections/axes.h"
#include "sections/grades.h"

namespace pcrit::reports {
namespace {

std::string points_text(const std::vector<Point>& points, const char* value_unit, const char* at_unit, Units units) {
  return each_listed(points, [&](const Point& point) {
    return concat(quantity(point.value, value_unit, units), " at ", quantity(point.at, at_unit, units));
  });
}

std::string stiffness_text(double stiffness, const char* unit, Units units) {
  if (stiffness == rigid || stiffness == 0) {
    return stiffness == 0 ? "free" : "fixed";
  }
  return quantity(stiffness, unit, units);
}

std::string restraint_text(const Restraint& restraint, Units units) {
  for (const auto& [end, name] : {std::pair{free_end, "free"}, std::pair{pinned_end, "pinned"},
                                  std::pair{guided_end, "guided"}, std::pair{fixed_end, "fixed"}}) {
    if (restraint == end) {
      return name;
    }
  }
  return concat("(lateral ", stiffness_text(restraint.lateral, "N/m", units), ", rotation ",
                stiffness_text(restraint.rotation, "Nm/rad", units), ')');
}

std::string rigging_text(const Rigging& rigging, Units units) {
  const auto place = [&](const RigPoint& point) {
    return concat('(', quantity(point.horizontal, "span", units), ", ", quantity(point.vertical, "span", units), ')');
  };
  return concat("ropes from a luffing anchor at ", place(rigging.luffing_anchor), " and a hoist anchor at ",
                place(rigging.hoist_anchor), ", ", rigging.falls, rigging.falls == 1 ? " fall" : " falls");
}

std::string supports_text(const Supports& supports, Units units) {
  if (supports.K) {
    return concat("K = ", *supports.K, ", as given");
  }
  const std::string braces = each_listed(supports.braces, [&](const Brace& brace) {
    return concat(brace.restraint == pinned_end ? "" : restraint_text(brace.restraint, units) + " ", "at ",
                  quantity(brace.at, "span", units));
  });
  return listed({concat("base ", restraint_text(supports.base, units), ", top ", restraint_text(supports.top, units)),
                 braces.empty() ? "" : "braced " + braces,
                 supports.foundation > 0 ? "foundation " + quantity(supports.foundation, "N/m2", units) : "",
                 supports.guy_k ? concat("guy with k = ", *supports.guy_k) : "",
                 supports.rigging ? rigging_text(*supports.rigging, units) : ""},
                "; ");
}

std::string section_text(const Section& section, Units units) {
  std::vector<std::string> parts{shape_text(section), facts_text(dimension_facts(section), units)};
  if (section.connectors.kind != Fastening::unstated) {
    static constexpr std::array kinds{"", "snug-tight", "welded", "pretensioned"};
    parts.emplace_back(kinds.at(static_cast<std::size_t>(section.connectors.kind)));
  }
  if (section.stated_class != 0) {
    parts.push_back(concat("class ", section.stated_class, " as given"));
  }
  for (const Axis axis : both_axes) {
    if (const Curve curve = section.stated_curve[axis]; curve != Curve::unstated) {
      parts.push_back(concat("curve ", curve_text(curve), " about ", name_of(axis), " as given"));
    }
  }
  return listed(parts);
}

void add_lattice_rows(Grid& grid, const Lattice& lattice, Units units) {
  const auto add_part = [&](const char* label, const std::optional<Section>& part) {
    if (part) {
      const Properties& known = part->properties;
      const auto facts = known_facts({{"A", known.A, "m2"}, {"Iy", known.I.y, "m4"}, {"Iz", known.I.z, "m4"}});
      grid.add({label, listed({section_text(*part, units), facts_text(facts, units)}, "; ")});
    }
  };
  add_part("Chord", lattice.chord);
  add_part("Diagonal", lattice.diagonal);
  add_part("Strut", lattice.strut);
  add_part("Batten", lattice.batten);
}

std::string material_text(const Segment& segment, Units units) {
  const Material& material = segment.material;
  const std::vector<Fact> facts = known_facts({{"E", material.E, "Pa"},
                                               {"E at the end", segment.E_end, "Pa"},
                                               {"G", material.G, "Pa"},
                                               {"fy", yield_strength(material, segment.section).value_or(0), "Pa"},
                                               {"density", material.density, "kg/m3"}});
  return concat(material.grade != nullptr ? concat(material.grade->name, ": ") : "", facts_text(facts, units));
}

void add_segment_rows(Grid& grid, const Segment& segment, const std::string& name, Units units) {
  grid.add({"Section", concat(name, name.empty() ? "" : ": ", section_text(segment.section, units))});
  grid.add({"Properties", facts_text(property_facts(segment.section), units)});
  if (segment.section_end) {
    const std::string law = segment.power > 0 ? concat("A and I^(1/", segment.power, ") vary linearly") : "";
    grid.add({"Tapers to", listed({facts_text(dimension_facts(*segment.section_end), units),
                                   facts_text(property_facts(*segment.section_end), units), law},
                                  "; ")});
  }
  if (segment.section.lattice) {
    add_lattice_rows(grid, *segment.section.lattice, units);
  }
}

void add_geometry_rows(Grid& grid, const MemberInput& input, Units units) {
  const std::vector<Segment>& segments = input.member.segments;
  const std::size_t described = std::min(segments.size(), most_items_described);
  grid.add({"Length", quantity(length_of(segments), "span", units)});
  double start = 0;
  std::string last_material;
  for (std::size_t index = 0; index < described; ++index) {
    const Segment& segment = segments[index];
    if (segments.size() > 1) {
      grid.add({concat("Segment ", index + 1), concat("from ", quantity(start, "span", units), " to ",
                                                      quantity(start + segment.length, "span", units))});
    }
    const bool is_named = segments.size() == 1 && !segment.section_end && !segment.section.lattice;
    add_segment_rows(grid, segment, is_named ? input.section_name : "", units);
    if (const std::string material = material_text(segment, units);
        std::exchange(last_material, material) != material) {
      grid.add({"Material", material});
    }
    start += segment.length;
  }
  if (segments.size() > described) {
    grid.add({"Segments", concat(segments.size() - described, " more, as in the input")});
  }
  if (!segments.empty() && segments.front().straight != Straight::axis) {
    grid.add({"Straight", straight_text(segments.front().straight)});
  }
  if (is_skew(segments)) {
    grid.add({"Axes", input.member.axes == Axes::principal
                          ? "y and z are the principal axes, in the input and in the results"
                          : "the input's y and z lie along the legs b and h; the properties and results are about the "
                            "principal axes"});
  }
}

std::string option_text(const DesignOption& option, Units units) {
  static constexpr std::array si_units{"", "", "span", "m2", "Nm", "N"};
  const char* unit = "";
  for (const DesignKey& key : design_keys()) {
    if (option.name == key.name) {
      unit = si_units.at(static_cast<std::size_t>(key.value));
    }
  }
  return concat(option.name, " = ", option.word.empty() ? quantity(option.number, unit, units) : option.word);
}

std::string design_text(const DesignInput& design, Units units) {
  if (design.code.empty()) {
    return "no code was asked for: analysis only";
  }
  std::vector<std::string> parts{design.code};
  for (const DesignOption& option : design.options) {
    parts.push_back(option_text(option, units));
  }
  return listed(parts);
}

}  // namespace

Grid member_description(const MemberInput& input, Units units) {
  const Member& member = input.member;
  Grid grid{{{""}, {""}}};
  add_geometry_rows(grid, input, units);
  if (member.supports.y && member.supports.y == member.supports.z) {
    grid.add({"Supports", supports_text(*member.supports.y, units) + ", about both axes"});
  } else {
    for (const Axis axis : both_axes) {
      if (member.supports[axis]) {
        grid.add({concat("Supports, ", name_of(axis)), supports_text(*member.supports[axis], units)});
      }
    }
  }
  if (!member.restraints.empty()) {
    grid.add(
        {"Restraints", each_listed(member.restraints, [&](const auto& own) { return restraint_text(own, units); })});
  }
  for (const MemberKey& key : number_keys) {
    if (const double value = member.*key.value; value != 0) {
      grid.add({key.title, key.form == KeyForm::length_or_share
                               ? concat(quantity(value, "m", units), " = L/", length_of(member) / value)
                               : concat(100 * value, " % of critical")});
    }
  }
  if (member.slope) {
    grid.add({"Slope", concat(*member.slope / one_degree, " deg above the horizontal")});
  }
  if (!member.masses.empty()) {
    grid.add({"Masses", each_listed(member.masses, [&](const Point& mass) {
                return concat(mass.value, " kg at ", quantity(mass.at, "span", units));
              })});
  }
  grid.add({"Design", design_text(input.design, units)});
  return grid;
}

std::string load_description(const Load& load, Units units) {
  const auto diagram = [&](const char* name, const std::vector<Point>& points, const char* unit, const char* at) {
    return points.empty() ? "" : name + points_text(points, unit, at, units);
  };
  const std::vector<Fact> facts = known_facts({{"N", load.axial.N, "N"},
                                               {"hook", load.hook, "N"},
                                               {"q", load.axial.q, "N/m"},
                                               {"Vz", load.shear.y, "N"},
                                               {"Vy", load.shear.z, "N"},
                                               {"T", load.torque, "Nm"},
                                               {"eccentricity about y", load.eccentricity.y, "m"},
                                               {"eccentricity about z", load.eccentricity.z, "m"}});
  const std::string text =
      listed({facts_text(facts, units), diagram("along the member ", load.axial.along, "N", "span"),
              diagram("My = ", load.moment.y, "Nm", "span"), diagram("Mz = ", load.moment.z, "Nm", "span"),
              each_listed(load.spans, [&](const SpanLoad& span) { return span_load_text(span, units); }),
              is_stated(load.height) ? "span loads without a height act " + height_text(load.height, units) : "",
              load.side_load != 0 ? concat("a side load of ", 100 * load.side_load, " % of the hook load") : "",
              load.self_weight != 0 ? concat("own weight times ", load.self_weight) : "",
              diagram("a short load, with shares ", load.history, "", "s"),
              load.duration > 0 ? "followed for " + quantity(load.duration, "s", units) : "",
              load.held ? "on top of what is held: " + load_description(*load.held, units) : ""},
             "; ");
  return text.empty() ? "no force" : text;
}

}  // namespace pcrit::reports
