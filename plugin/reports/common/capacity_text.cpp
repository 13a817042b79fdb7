#include "reports/common/capacity_text.h"

#include <cmath>

#include "model/text.h"
#include "reports/common/numbers.h"

namespace pcrit::reports {
namespace {

std::string cause_text(const Attempt& attempt) {
  if (attempt.reason.empty()) {
    return concat(attempt.check, attempt.member.empty() ? "" : " in ", attempt.member);
  }
  return concat(attempt.member, attempt.member.empty() ? "" : ": ", attempt.reason);
}

/// To four digits, so that what is read passes too.
double rounded_down(double value) {
  const double last_digit = value > 0 ? std::pow(10.0, std::floor(std::log10(value)) - 3) : 1;
  return std::floor(value / last_digit * (1 + 1e-12)) * last_digit;
}

std::string hook_text(const ChartPoint& point, Units units) {
  const double unit = display_unit("N", units).size;
  const std::optional<Attempt>& passing = point.capacity.passing;
  return passing ? quantity(rounded_down(passing->factor / unit) * unit, "N", units) : "none";
}

std::string largest_factor_text(const Capacity& capacity) {
  return !capacity.passing ? "none" : capacity.limit ? readable(rounded_down(capacity.passing->factor)) : "any";
}

std::string limits_text(const Capacity& capacity, std::string_view size, const std::string& at_gap) {
  std::string text = capacity.limit ? cause_text(*capacity.limit) : "nothing";
  if (!capacity.passing && capacity.limit->status == Status::fail) {
    text += concat(", however small the ", size);
  }
  if (capacity.gap) {
    text += concat("; but a ", size, " of ", at_gap, " does not pass: ", cause_text(*capacity.gap));
  }
  return text;
}

}  // namespace

std::string limit_text(const Capacity& capacity) {
  return limits_text(capacity, "factor", capacity.gap ? readable(capacity.gap->factor) : "");
}

std::string limit_text(const ChartPoint& point, Units units) {
  const std::optional<Attempt>& gap = point.capacity.gap;
  return limits_text(point.capacity, "hook load", gap ? quantity(gap->factor, "N", units) : "");
}

Grid load_chart_grid(const LoadResult& load, Units units) {
  Grid grid{{{"Angle", true}, {"Radius", true}, {"Hook", true}, {"S1", true}, {"S2", true}, {"Limited by"}}};
  for (const ChartPoint& point : load.load_chart) {
    const bool passes = point.capacity.passing.has_value();
    grid.add({quantity(point.ropes.angle, "rad", units), quantity(point.ropes.radius, "span", units),
              Cell(hook_text(point, units), passes ? std::nullopt : std::optional(Status::fail)),
              passes ? quantity(point.ropes.S1, "N", units) : "", passes ? quantity(point.ropes.S2, "N", units) : "",
              limit_text(point, units)});
  }
  return grid;
}

Grid capacity_grid() { return {{{"Of"}, {"Load"}, {"Factor", true}, {"Limited by"}}}; }

Row capacity_row(const std::string& owner, const std::string& load, const Capacity& capacity) {
  return {owner, load, largest_factor_text(capacity), limit_text(capacity)};
}

}  // namespace pcrit::reports
