#include "marshal/from_abi.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "buckling/braces.h"
#include "buckling/column.h"
#include "buckling/rigging.h"
#include "deflection/acting_load.h"
#include "deflection/loaded_jib.h"
#include "deflection/span_statics.h"
#include "marshal/sized.h"
#include "marshal/spatial_inputs.h"
#include "member_keys.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/axes.h"
#include "sections/grades.h"
#include "sections/properties.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

[[noreturn]] void refuse_negative(const char* key) {
  throw BadInput(key, concat(key, " must be a finite number that is not negative"));
}

/// Zero stands for "not given".
double size_from(double value, const char* key) {
  if (!(value >= 0 && value < rigid)) {
    refuse_negative(key);
  }
  return value;
}

template <class Enum>
Enum choice_from(std::uint64_t value, std::uint32_t lowest, std::uint32_t highest, const char* key) {
  if (value < lowest || value > highest) {
    throw BadInput(key, concat(key, " is ", value, ", but must be from ", lowest, " to ", highest));
  }
  return static_cast<Enum>(value);
}

/// The work on a member grows as the square of the number of its parts.
void limit_count(std::uint32_t count, const char* key) {
  constexpr std::uint32_t most = 10'000;
  if (count > most) {
    throw BadInput(key, concat(key, " has ", count, " items, and the limit is ", most));
  }
}

/// Puts `key` in front of the subject of whatever `read` refuses.
template <class Read>
auto inside(const char* key, const Read& read) {
  try {
    return read();
  } catch (const BadInput& error) {
    const bool names_a_part = !error.subject().empty() && error.subject() != key;
    throw BadInput(names_a_part ? concat(key, '/', error.subject()) : key, error.what());
  }
}

Material material_from(const pcrit_material* source) {
  const pcrit_material given = read_sized(source, "material");
  Material material{size_from(given.E, "E"), size_from(given.G, "G"), size_from(given.fy, "fy"),
                    size_from(given.fu, "fu"), size_from(given.density, "density")};
  if (given.grade != nullptr) {
    material.grade = find_grade(given.grade);
    if (material.grade == nullptr) {
      throw BadInput("grade", concat("there is no grade '", given.grade, "'; give E, G and fy instead"));
    }
  }
  return completed(material);
}

std::shared_ptr<const Lattice> lattice_from(const pcrit_lattice& given);

Section section_from(const pcrit_section* source, const char* key, bool may_be_built_up) {
  return inside(key, [&] {
    const pcrit_section given = read_sized(source, key);
    Section section{choice_from<Shape>(given.shape, 0, shape_types.size() - 1, "shape"),
                    choice_from<Made>(given.made, 0, PCRIT_MADE_COLD, "made"),
                    choice_from<int>(given.section_class, 0, 4, "class"),
                    {choice_from<Curve>(given.curve[0], 0, PCRIT_CURVE_D, "curve_y"),
                     choice_from<Curve>(given.curve[1], 0, PCRIT_CURVE_D, "curve_z")},
                    {},
                    {size_from(given.A, "A"),
                     {size_from(given.Iy, "Iy"), size_from(given.Iz, "Iz")},
                     size_from(given.It, "It"),
                     size_from(given.Iw, "Iw"),
                     {size_from(given.Wy, "Wy"), size_from(given.Wz, "Wz")},
                     {size_from(given.Wpl_y, "Wpl_y"), size_from(given.Wpl_z, "Wpl_z")},
                     size_from(given.A_eff, "A_eff"),
                     {size_from(given.shear_area[0], "shear_area"), size_from(given.shear_area[1], "shear_area")}}};
    for_each_dimension([](const char* name, double& value, double stated) { value = size_from(stated, name); },
                       section.dimensions, given);
    section.has_principal_axes = given.principal_axes != 0;
    section.properties.asymmetry = {finite(given.principal_angle, "principal_angle"),
                                    {finite(given.y0, "y0"), finite(given.z0, "z0")},
                                    {finite(given.yj, "yj"), finite(given.zj, "zj")}};
    section.properties.Iyz = finite(given.Iyz, "Iyz");
    section.connectors = {size_from(given.connector_spacing, "connector_spacing"),
                          choice_from<Fastening>(given.connectors, 0, PCRIT_CONNECTORS_PRETENSIONED, "connectors")};
    if (section.shape == Shape::built_up) {
      expect(may_be_built_up, "shape", "a part of a built-up section cannot be built up itself");
      const pcrit_lattice lattice = read_sized(given.lattice, "lattice");
      section.spacing = {size_from(lattice.spacing[0], "spacing"), size_from(lattice.spacing[1], "spacing")};
      section.lattice = lattice_from(lattice);
    } else if (given.lattice != nullptr) {
      throw BadInput("lattice", "a section with a lattice needs the shape PCRIT_SHAPE_BUILT_UP");
    }
    return completed(std::move(section));
  });
}

std::shared_ptr<const Lattice> lattice_from(const pcrit_lattice& given) {
  const auto part = [](const pcrit_section* source, const char* key) -> std::optional<Section> {
    return source == nullptr ? std::nullopt : std::optional(section_from(source, key, false));
  };
  return std::make_shared<const Lattice>(
      Lattice{choice_from<Lacing>(given.lacing, PCRIT_LACING_X, PCRIT_LACING_BATTENS, "lacing"),
              choice_from<int>(given.chords, 2, 4, "chords"), choice_from<int>(given.planes, 1, 1000, "planes"),
              size_from(given.panel, "panel"), section_from(given.chord, "chord", false),
              part(given.diagonal, "diagonal"), part(given.strut, "strut"), part(given.batten, "batten")});
}

void read_segment(const pcrit_segment* source, Segment& segment) {
  const pcrit_segment given = read_sized(source, "segments");
  segment.length = size_from(given.length, "length");
  if (segment.length == 0) {
    throw BadInput("length", "a segment's length must be positive");
  }
  segment.power = size_from(given.power, "power");
  segment.E_end = size_from(given.E_end, "E_end");
  segment.straight = choice_from<Straight>(given.straight, 0, PCRIT_STRAIGHT_BOTTOM_FLANGE, "straight");
  if (given.material != nullptr || given.rigidity == nullptr) {
    segment.material = inside("material", [&] { return material_from(given.material); });
  }
  if (given.section != nullptr || given.rigidity == nullptr) {
    segment.section = section_from(given.section, "section", true);
  }
  if (given.section_end != nullptr) {
    segment.section_end = section_from(given.section_end, "section_end", true);
  }
  if (given.rigidity != nullptr) {
    segment.rigidity = [function = given.rigidity, context = given.rigidity_context](Axis axis, double x) {
      return function(context, static_cast<std::uint32_t>(axis), x);
    };
  }
  validate(segment);
}

Restraint restraint_from(const pcrit_restraint& given) {
  const auto hold = choice_from<std::uint32_t>(given.hold, 0, PCRIT_HOLD_FIXED, "hold");
  const auto stiffness = [&](std::uint32_t bit, double spring, const char* key) {
    if ((hold & bit) != 0 && spring != 0) {
      throw BadInput(key, concat("a ", key, " spring does nothing where `hold` fixes that direction"));
    }
    return (hold & bit) != 0 ? rigid : size_from(spring, key);
  };
  return {stiffness(PCRIT_HOLD_PINNED, given.lateral, "lateral"),
          stiffness(PCRIT_HOLD_GUIDED, given.rotation, "rotation")};
}

Rigging rigging_from(const pcrit_rigging* source) {
  const pcrit_rigging given = read_sized(source, "guy");
  const auto point = [](const double* values) { return RigPoint{finite(values[0], "guy"), finite(values[1], "guy")}; };
  return {point(given.tip), point(given.luffing_anchor), point(given.hoist_anchor),
          choice_from<int>(given.falls, 1, 1000, "guy/falls")};
}

std::vector<Point> points_from(const pcrit_point* first, std::uint32_t count, const char* key) {
  std::vector<Point> points;
  points.reserve(counted(first, count, key).size());
  for (const pcrit_point& point : counted(first, count, key)) {
    points.push_back({finite(point.at, key), finite(point.value, key)});
  }
  return points;
}

std::vector<Point> diagram_from(const pcrit_point* first, std::uint32_t count, double length, const char* key) {
  limit_count(count, key);
  std::vector<Point> points = points_from(first, count, key);
  if (points.empty()) {
    return points;
  }
  const bool in_order =
      std::is_sorted(points.begin(), points.end(), [](const Point& one, const Point& two) { return one.at < two.at; });
  if (!in_order || std::abs(points.front().at) > 1e-6 * length || std::abs(points.back().at - length) > 1e-6 * length) {
    throw BadInput(key, concat("a moment diagram must run in order from 0 to the member's length of ", length, " m"));
  }
  points.front().at = 0;
  points.back().at = length;
  return points;
}

std::vector<Point> history_from(const pcrit_load& given) {
  std::vector<Point> history = points_from(given.history, given.history_count, "load/history");
  const auto stands_still = [](const Point& one, const Point& two) { return two.at <= one.at; };
  if (!history.empty() && (history.front().at < 0 || history.back().at == 0 ||
                           std::adjacent_find(history.begin(), history.end(), stands_still) != history.end())) {
    throw BadInput("load/history", "the times of a history must start at or after zero, and rise");
  }
  return history;
}

std::vector<Point> masses_from(const pcrit_member& given, double length) {
  limit_count(given.mass_count, "masses");
  std::vector<Point> masses = points_from(given.masses, given.mass_count, "masses");
  for (Point& mass : masses) {
    expect(mass.value >= 0, "masses", "a mass cannot be negative");
    expect(lies_within(length, mass.at), "masses", "a mass must lie between the member's base and its top");
    mass.at = std::clamp(mass.at, 0.0, length);
  }
  std::erase_if(masses, [](const Point& mass) { return mass.value == 0; });
  std::ranges::stable_sort(masses, {}, &Point::at);
  return masses;
}

void read_parts(const pcrit_load& given, const Member& member, Load& load) {
  load.self_weight = size_from(given.self_weight, "load/self_weight");
  load.side_load = size_from(given.side_load, "load/side_load");
  expect(load.side_load <= 1, "load/side_load", "side_load is a share of the hook load, up to 1");
  load.duration = size_from(given.duration, "load/duration");
  expect(load.duration == 0 || !load.history.empty(), "load/duration", "a duration needs a history");
  if (given.held != nullptr) {
    const pcrit_load held = read_sized(given.held, "load/held");
    expect(held.held == nullptr && held.history_count == 0 && held.holds_spans == 0, "load/held",
           "a held load has no history, holds_spans or held load of its own");
    try {
      load.held = std::make_shared<const Load>(stated_load_from(given.held, member));
    } catch (const BadInput& fault) {
      const std::string& subject = fault.subject();
      throw BadInput(subject.starts_with("load/") ? "load/held" + subject.substr(4) : subject, fault.what());
    }
  }
  expect(!load.holds_spans || !has_parts(load), "load/holds_spans", "holds_spans does not go with self_weight or held");
}

}  // namespace

Supports supports_from(const pcrit_supports* source) {
  const pcrit_supports given = read_sized(source, "");
  Supports supports{restraint_from(given.base), restraint_from(given.top)};
  limit_count(given.brace_count, "braces");
  for (const pcrit_brace& brace : counted(given.braces, given.brace_count, "braces")) {
    supports.braces.push_back({finite(brace.at, "braces"), restraint_from(brace.restraint)});
  }
  supports.foundation = size_from(given.foundation, "foundation");
  if (finite(given.guy_k, "guy") != 0) {
    supports.guy_k = given.guy_k;
  }
  if (given.rigging != nullptr) {
    if (supports.guy_k) {
      throw BadInput("guy", "give guy_k or a rigging, not both");
    }
    supports.rigging = rigging_from(given.rigging);
  }
  if (size_from(given.K, "K") > 0) {
    if (supports != Supports{}) {
      throw BadInput("K", "K stands in place of the ends, braces, foundation and guy; give one or the other");
    }
    supports.K = given.K;
  }
  return supports;
}

Surroundings surroundings_from(const pcrit_surroundings* surroundings) {
  const pcrit_surroundings given = read_sized(surroundings, "surroundings");
  const auto by_axis = [](const std::uint32_t* flags) { return PerAxis<bool>{flags[0] != 0, flags[1] != 0}; };
  Surroundings frame{by_axis(given.holds),
                     by_axis(given.sways),
                     by_axis(given.continues),
                     given.has_free_end != 0,
                     {given.in_line[0] != 0, given.in_line[1] != 0}};
  if (given.span == nullptr) {
    expect(given.span_load == nullptr, "span", "a span's load needs the span");
    return frame;
  }
  frame.span = std::make_shared<const Member>(inside("span", [&] { return member_from(given.span); }));
  if (given.span_load != nullptr) {
    frame.span_load = std::make_shared<const Load>(
        inside("span_load", [&] { return whole_load(*frame.span, load_from(given.span_load, *frame.span)); }));
  }
  const auto share_from = [](double value, const char* key) { return size_from(value, key) > 0 ? value : 1; };
  frame.moment_shares = {share_from(given.moment_share, "moment_share"),
                         share_from(given.worst_moment_share, "worst_moment_share")};
  frame.in_doubt = {given.in_doubt[0] != 0, given.in_doubt[1] != 0};
  frame.moment_factor = {share_from(given.moment_factor[0], "moment_factor"),
                         share_from(given.moment_factor[1], "moment_factor")};
  frame.is_grown = given.is_grown != 0;
  frame.holds_bows = given.holds_bows != 0;
  return frame;
}

Member member_from(const pcrit_member* member) {
  const pcrit_member given = read_sized(member, "member");
  if (given.segment_count == 0) {
    throw BadInput("segments", "a member needs at least one segment");
  }
  limit_count(given.segment_count, "segments");
  const Strided segments(given.segments, given.segment_count, given.segment_stride, "segments");
  Member result;
  result.segments.reserve(segments.size());
  for (std::size_t index = 0; index < segments.size(); ++index) {
    try {
      read_segment(segments.at(index), result.segments.emplace_back());
    } catch (const BadInput& error) {
      throw BadInput(concat("segments/", index, '/', error.subject()), error.what());
    }
  }
  finite(length_of(result), "length");
  for (const Axis axis : both_axes) {
    if (const pcrit_supports* supports = given.supports[static_cast<std::size_t>(axis)]; supports != nullptr) {
      result.supports[axis] =
          inside(axis == Axis::y ? "supports/y" : "supports/z", [&] { return supports_from(supports); });
    }
  }
  for (const MemberKey& key : number_keys) {
    result.*key.value = size_from(given.*key.in_abi, key.name);
  }
  result.axes = choice_from<Axes>(given.axes, 0, PCRIT_AXES_PRINCIPAL, "axes");
  limit_count(given.restraint_count, "restraints");
  result.restraints = restraints_from(given, result.segments);
  if (given.has_slope != 0 || given.slope != 0) {
    expect(std::abs(given.slope) <= 180 * one_degree * (1 + 1e-9), "slope", "a slope lies between -pi and pi radians");
    result.slope = given.slope;
  }
  result.masses = masses_from(given, length_of(result));
  return result;
}

Load stated_load_from(const pcrit_load* load, const Member& member) {
  const pcrit_load given = read_sized(load, "load");
  const double length = length_of(member);
  limit_count(given.along_count, "load/along");
  Load result{
      {finite(given.N, "load/N"), finite(given.q, "load/q"), points_from(given.along, given.along_count, "load/along")},
      finite(given.hook, "load/hook"),
      {diagram_from(given.moment[0], given.moment_count[0], length, "load/My"),
       diagram_from(given.moment[1], given.moment_count[1], length, "load/Mz")},
      {finite(given.shear[0], "load/Vz"), finite(given.shear[1], "load/Vy")},
      finite(given.torque, "load/T"),
      {finite(given.eccentricity[0], "load/eccentricity"), finite(given.eccentricity[1], "load/eccentricity")},
      history_from(given),
      choice_from<int>(given.either_sense, 0, PCRIT_SENSE_UNKNOWN, "load/either_sense") != 0,
      given.either_sense == PCRIT_SENSE_UNKNOWN};
  limit_count(given.span_count, "load/spans");
  read_spans(given, member.segments, result);
  check_places(result.axial, length);
  read_parts(given, member, result);
  expect(result.hook == 0 || result.axial.N == 0, "load/hook", "give N or hook, not both");
  return result;
}

Load load_from(const pcrit_load* load, const Member& member) {
  Load result = stated_load_from(load, member);
  expect(!rigged_axis(member) || !is_more_than_a_hook(result), "load",
         "only `assess` finds what a weight, a side load, span loads or a held load do to a rigged jib's ropes");
  return with_jib_force(member, std::move(result));
}

namespace {

Case case_with(const pcrit_case* input, Load (*restated)(const Member&, Load)) {
  const pcrit_case given = read_sized(input, "case");
  const auto axis = choice_from<Axis>(given.axis, PCRIT_AXIS_Y, PCRIT_AXIS_Z, "axis");
  Member member = member_from(given.member);
  Load load = load_from(given.load, member);
  if (!member.restraints.empty() || !load.spans.empty() || has_parts(load)) {
    load = restated(member, std::move(load));
    member = with_restraints_as_braces(std::move(member));
  }
  require_principal_axes(member, load);
  return {std::move(member), std::move(load), axis};
}

}  // namespace

Case case_from(const pcrit_case* input) { return case_with(input, whole_load); }

Case moving_case_from(const pcrit_case* input) {
  return case_with(input, [](const Member& member, Load load) {
    return with_span_forces_apart(member, written_out(member, in_its_one_sense(std::move(load))));
  });
}

std::vector<DesignOption> options_from(const pcrit_option* options, std::uint32_t count) {
  std::vector<DesignOption> result;
  for (const pcrit_option& option : counted(options, count, "options")) {
    if (option.name == nullptr) {
      refuse_null("an option's name");
    }
    if (std::any_of(result.begin(), result.end(), [&](const DesignOption& seen) { return seen.name == option.name; })) {
      throw BadInput(option.name, concat("the option ", option.name, " is given twice"));
    }
    result.push_back({option.name, or_empty(option.word), finite(option.number, option.name)});
  }
  return result;
}

}  // namespace pcrit
