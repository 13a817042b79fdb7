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

double read_share_of_critical(const Value& value) {
  const double share = value.quantity(dimension::none, Range::not_negative);
  if (share >= 1) {
    value.expected("a share of critical damping below 1, such as 0.02 or 2 %");
  }
  return share;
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

void read_member(const Value& value, const Definitions& definitions, const Settings& settings, MemberInput& input) {
  const Fields fields(value, key_names_of<KeyOwner::member>, "a member");
  if (!value.is_map()) {
    return;
  }
  input.id = fields.required("id", "C1").id();
  read_geometry(fields, definitions, std::nullopt, input);
  input.member.axes = read_axes(fields["axes"]);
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
