#include "reports/json/json_fields.h"

namespace pcrit::reports {
namespace {

void attempt_field(Json& json, std::string_view key, const std::optional<Attempt>& attempt) {
  if (attempt) {
    json.object(key, [&] {
      json.field("factor", attempt->factor);
      json.field("status", name_of(attempt->status));
      json.field_unless_empty("member", attempt->member);
      if (!attempt->check.empty()) {
        json.field("check", attempt->check);
        json.field("utilisation", attempt->utilisation);
      }
      json.field_unless_empty("reason", attempt->reason);
    });
  }
}

}  // namespace

void capacity_field(Json& json, const Capacity* capacity) {
  if (capacity != nullptr) {
    json.object("capacity", [&] {
      if (capacity->passing) {
        json.field("factor", capacity->passing->factor);
        json.field("utilisation", capacity->passing->utilisation);
      }
      attempt_field(json, "limit", capacity->limit);
      attempt_field(json, "gap", capacity->gap);
    });
  }
}

}  // namespace pcrit::reports
