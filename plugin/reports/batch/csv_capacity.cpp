#include "reports/batch/csv_capacity.h"

#include "model/text.h"
#include "reports/batch/csv_row.h"
#include "reports/common/capacity_text.h"

namespace pcrit::reports {
namespace {

constexpr std::size_t chart_columns = 5;

void add_jib_fields(CsvRow& row, const Ropes& ropes, bool has_forces, std::optional<double> hook) {
  row.number(ropes.angle / one_degree);
  row.number(ropes.radius);
  row.number(hook ? std::optional(*hook / 1e3) : std::nullopt);
  for (const double force : {ropes.S1, ropes.S2}) {
    row.number(has_forces ? std::optional(force / 1e3) : std::nullopt);
  }
}

std::optional<double> size_that_passes(const Capacity* capacity) {
  return capacity != nullptr && capacity->passing ? std::optional(capacity->passing->factor) : std::nullopt;
}

}  // namespace

std::string CapacityColumns::header() const {
  return concat(is_used_ ? ",capacity,capacity_limit" : "",
                has_chart_ ? ",angle [deg],radius [m],largest_hook [kN],S1 [kN],S2 [kN]" : "");
}

std::string CapacityColumns::fields(const Capacity* capacity, const std::optional<Ropes>& ropes) const {
  std::string text;
  CsvRow row(text);
  if (is_used_) {
    row.number(size_that_passes(capacity));
    row.text(capacity != nullptr ? limit_text(*capacity) : "");
  }
  if (has_chart_ && ropes) {
    add_jib_fields(row, *ropes, true, std::nullopt);
  } else if (has_chart_) {
    row.skip(chart_columns);
  }
  return text;
}

std::string CapacityColumns::fields(const ChartPoint& point) {
  std::string text;
  CsvRow row(text);
  row.skip(1);
  row.text(limit_text(point, Units::metric));
  add_jib_fields(row, point.ropes, point.capacity.passing.has_value(), size_that_passes(&point.capacity));
  return text;
}

}  // namespace pcrit::reports
