#include <array>

#include "reports/common/frame_text.h"
#include "reports/common/section_facts.h"
#include "reports/sheet/description.h"
#include "reports/sheet/listing.h"
#include "reports/sheet/spatial_text.h"

namespace pcrit::reports {
namespace {

std::string node_support_text(const FrameNode& node, Units units) {
  const bool has_springs = node.springs != Vector6{};
  if (!has_springs && (node.fixed.all() || node.fixed == Directions(0b111))) {
    return concat(node.id, node.fixed.all() ? " fixed" : " pinned");
  }
  std::vector<std::string> held;
  for (std::size_t direction = 0; direction < direction_names.size(); ++direction) {
    const std::string spring = quantity(node.springs.at(direction), direction < 3 ? "N/m" : "Nm/rad", units);
    if (node.fixed[direction] || node.springs.at(direction) > 0) {
      held.push_back(concat(direction_names.at(direction), node.fixed[direction] ? "" : " " + spring));
    }
  }
  return held.empty() ? "" : concat(node.id, " (", listed(held), ')');
}

std::string components_text(const Action& action, Units units) {
  const Vector6& values = action.values;
  if (action.kind == ActionKind::axial) {
    return concat("N = ", quantity(values[0], "N", units),
                  values[1] != values[0] ? ", N at its end = " + quantity(values[1], "N", units) : "");
  }
  const std::size_t count = type_of(action.kind).components;
  std::vector<std::string> parts;
  for (std::size_t k = 0; k < count; ++k) {
    const char* unit = count == 3 ? "N/m" : k < 3 ? "N" : "Nm";
    const bool varies = action.kind == ActionKind::varying && values.at(k + 3) != values.at(k);
    if (varies || values.at(k) != 0) {
      parts.push_back(concat(component_names.at(k), " = ", quantity(values.at(k), unit, units),
                             varies ? " to " + quantity(values.at(k + 3), unit, units) : ""));
    }
  }
  return parts.empty() ? "no force" : listed(parts);
}

std::string action_text(const Frame& frame, const Action& action, Units units) {
  const bool is_placed = action.kind == ActionKind::varying || action.kind == ActionKind::point;
  return concat(type_of(action.kind).is_on_node ? frame.nodes.at(action.target).id : frame.bars.at(action.target).id,
                " (",
                listed({components_text(action, units), is_placed ? stretch_text(action.from, action.to, units) : "",
                        height_text(action.height, units)}),
                ')');
}

std::string loading_text(const FrameInput& input, const Loading& loading, Units units) {
  std::vector<std::string> cases;
  cases.reserve(loading.cases.size());
  for (const auto& [index, factor] : loading.cases) {
    cases.push_back(concat(factor, " × ", input.cases.at(index).id));
  }
  return listed(
      {listed(cases, " + "), loading.self_weight != 0 ? concat(loading.self_weight, " × own weight") : "",
       each_listed(loading.actions, [&](const Action& action) { return action_text(input.frame, action, units); })});
}

std::string timing_text(const Timing& timing) {
  const auto share_text = [](const Point& point) { return concat(point.value, " at ", point.at, " s"); };
  return timing.history.empty() ? "" : "a short load, with the shares " + each_listed(timing.history, share_text);
}

void add_inertia_rows(Grid& grid, const FrameInput& input, Units units) {
  std::vector<std::string> masses;
  for (const FrameNode& node : input.frame.nodes) {
    if (node.mass > 0) {
      masses.push_back(concat(node.id, ' ', quantity(node.mass, "kg", units)));
    }
  }
  if (!masses.empty()) {
    grid.add({"Masses", listed(masses)});
  }
  if (input.damping > 0) {
    grid.add({"Damping", concat(100 * input.damping, " % of critical")});
  }
}

}  // namespace

Grid frame_description(const FrameInput& input, const FrameResult& frame) {
  static constexpr std::array kinds{"space frame", "plane frame in xz", "plane frame in xy", "plane frame in yz"};
  const Frame& model = input.frame;
  const Units units = units_of(input);
  const std::size_t links = model.links.size() - input.offsets.size();
  const auto slack = std::ranges::count_if(model.bars, &Bar::tension_only);
  Grid grid{{{""}, {""}}};
  grid.add(
      {"Model", listed({kinds.at(static_cast<std::size_t>(model.plane)), concat(input.stated_nodes().size(), " nodes"),
                        concat(model.bars.size(), model.bars.size() == 1 ? " member" : " members"),
                        slack == 0 ? "" : concat("tension only: ", slack),
                        links == 0 ? "" : concat("springs and links: ", links),
                        input.offsets.empty() ? "" : concat("rigid arms of offsets: ", input.offsets.size())})});
  std::vector<std::string> supports;
  for (const FrameNode& node : model.nodes) {
    if (std::string support = node_support_text(node, units); !support.empty()) {
      supports.push_back(std::move(support));
    }
  }
  grid.add({"Supports", each_listed(supports, [](const std::string& support) { return support; })});
  add_inertia_rows(grid, input, units);
  for (const CaseInput& own : input.cases) {
    grid.add({"Case", concat(own.id, ": ", loading_text(input, own, units))});
  }
  grid.add({"Forces", concat("by ", analyses_text(input, frame),
                             "; loads are listed in global axes, and distributed ones per length of the member")});
  grid.add(
      {"Factors", concat(frame.provider, "; linear buckling, with the geometric stiffness of axial forces alone")});
  return grid;
}

void add_bar_rows(Grid& grid, const FrameInput& input, const Bar& bar, Units units) {
  if (bar.axial_only) {
    grid.add({"Carries", bar.tension_only ? "tension only: it goes slack" : "axial force only, between two pins"});
  }
  const std::size_t stated = input.stated_nodes().size();
  for (const std::size_t node : {bar.from, bar.to}) {
    if (node >= stated) {
      const Vector3& arm = input.offsets.at(node - stated).arm;
      grid.add({node == bar.from ? "Offset, from" : "Offset, to",
                facts_text(known_facts({{"X", arm[0], "m"}, {"Y", arm[1], "m"}, {"Z", arm[2], "m"}}), units) +
                    ", a rigid arm from the node"});
    }
  }
}

std::string load_description(const FrameInput& input, const FrameLoadInput& load, Units units) {
  const std::string held = loading_text(input, load.held, units);
  const std::string text =
      listed({loading_text(input, load, units), timing_text(load.timing), held.empty() ? "" : "held: " + held}, "; ");
  return text.empty() ? "no force" : text;
}

std::string imperfections_description(const ImperfectionChoice& choice, double sway) {
  if (choice.kind == ImperfectionChoice::Kind::none) {
    return "none, as given";
  }
  return listed({choice.kind == ImperfectionChoice::Kind::sway_in_load ? "the load holds the forces of the sway"
                 : sway > 0 ? concat("a sway of 1/", 1 / sway, choice.sway > 0 ? ", as given" : "")
                            : "",
                 choice.bow > 0 ? concat("bows of L/", 1 / choice.bow, ", as given") : "the code's bows"},
                "; ");
}

}  // namespace pcrit::reports
