#include "reader/member_reader.h"

#include "member_keys.h"
#include "model/text.h"
#include "reader/characters.h"
#include "reader/geometry_reader.h"
#include "reader/load_reader.h"
#include "reader/number.h"
#include "reader/spatial_reader.h"
#include "reader/supports_reader.h"

namespace pcrit {
namespace {

double read_length_or_share(const Value& value, double length) {
  const std::string_view text = value.raw();
  if (text.empty() || lower_case(text.front()) != 'l') {
    return value.quantity(dimension::length, Range::not_negative);
  }
  const std::string_view rest = trimmed(text.substr(1));
  const ParsedNumber divisor = rest.starts_with('/') ? parse_number(rest.substr(1)) : ParsedNumber{};
  if (divisor.fault == NumberFault::ambiguous) {
    value.error(explanation(divisor.fault, text));
  } else if (divisor.value < 1) {
    value.expected("a length, or a share of the member's such as L/500");
  } else {
    return length / divisor.value;
  }
  return 0;
}

std::optional<double> read_slope(const Value& value) {
  const double slope = value.quantity(dimension::angle);
  if (std::abs(slope) > 180 * one_degree * (1 + 1e-9)) {
    value.expected("an angle above the horizontal between -180 and 180 deg");
  }
  return value ? std::optional(slope) : std::nullopt;
}

std::vector<Point> read_attached_masses(const Value& list, std::span<const Segment> segments) {
  static constexpr auto keys = std::to_array<std::string_view>({"at", "mass"});
  std::vector<Point> masses;
  for (const Value& item : one_or_more_maps(list, "a list such as [{at: 3 m, mass: 500 kg}]", 0)) {
    const Fields fields(item, keys, "an attached mass");
    masses.push_back(
        {read_position(fields.required("at", "3 m"), segments), read_mass(fields.required("mass", "500 kg"))});
  }
  std::erase_if(masses, [](const Point& mass) { return mass.value == 0; });
  std::ranges::stable_sort(masses, {}, &Point::at);
  return masses;
}

/// Metres that are read as millimetres leave a stub, which passes.
void doubt_stub(const Fields& fields, const Member& member) {
  const double length = length_of(member);
  if (length > 0 && length * length < member.segments.front().section.properties.A) {
    (fields["length"] ? fields["length"] : fields.map())
        .warn(concat("the member is read as ", length * 1e3, " mm long, less than its own width; check the unit"));
  }
}

}  // namespace

double read_share_of_critical(const Value& value) {
  const double share = value.quantity(dimension::none, Range::not_negative);
  if (share >= 1) {
    value.expected("a share of critical damping below 1, such as 0.02 or 2 %");
  }
  return share;
}

double read_mass(const Value& value) {
  const double mass = value.quantity(dimension::mass, Range::not_negative);
  const ParsedNumber bare = parse_number(value.raw());
  if (bare.fault == NumberFault::none && mass > 1.001 * std::abs(bare.value)) {
    value.warn(concat("the mass is read as ", mass, " kg; write its unit, as in 500 kg"));
  }
  return mass;
}

void read_member(const Value& value, const Definitions& definitions, const Settings& settings, MemberInput& input) {
  const Fields fields(value, key_names_of<KeyOwner::member>, "a member");
  if (!value.is_map()) {
    return;
  }
  input.id = fields.required("id", "C1").id();
  read_geometry(fields, definitions, std::nullopt, input);
  input.member.axes = read_axes(fields["axes"]);
  input.member.slope = read_slope(fields["slope"]);
  input.member.masses = read_attached_masses(fields["masses"], input.member.segments);
  const Watch supports(value.reading());
  read_supports(fields.required("supports", "pinned-pinned"), input);
  input.loads = read_loads(fields["loads"], input.member, supports.is_sound());
  input.member.restraints = read_restraints(fields["restraints"], input.member.segments);
  for (const MemberKey& key : number_keys) {
    input.member.*key.value = key.form == KeyForm::length_or_share
                                  ? read_length_or_share(fields[key.name], length_of(input.member))
                                  : read_share_of_critical(fields[key.name]);
  }
  apply_settings(fields, settings, input);
  if (!input.design.code.empty() && value.reading().errors == 0) {
    doubt_stub(fields, input.member);
  }
}

}  // namespace pcrit
