#include "reports/json/json_fields.h"

namespace pcrit::reports {
namespace {

void attempt_field(Json& json, std::string_view key, const std::optional<Attempt>& attempt, std::string_view size_key) {
  if (attempt) {
    json.object(key, [&] {
      json.field(size_key, attempt->factor);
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

void capacity_fields(Json& json, const Capacity& capacity, std::string_view size_key) {
  if (capacity.passing) {
    json.field(size_key, capacity.passing->factor);
    json.field("utilisation", capacity.passing->utilisation);
  }
  attempt_field(json, "limit", capacity.limit, size_key);
  attempt_field(json, "gap", capacity.gap, size_key);
}

}  // namespace

void capacity_field(Json& json, const Capacity* capacity) {
  if (capacity != nullptr) {
    json.object("capacity", [&] { capacity_fields(json, *capacity, "factor"); });
  }
}

void load_chart_field(Json& json, const std::vector<ChartPoint>& chart) {
  if (!chart.empty()) {
    json.objects("load_chart", chart, [](Json& out, const ChartPoint& point) {
      out.field("angle", point.ropes.angle);
      out.field("radius", point.ropes.radius);
      capacity_fields(out, point.capacity, "hook");
      if (point.capacity.passing) {
        out.field("S1", point.ropes.S1);
        out.field("S2", point.ropes.S2);
      }
    });
  }
}

}  // namespace pcrit::reports
