#pragma once

#include <string>

#include "reports/report.h"

namespace pcrit::reports {

/// The last fields of each row, in a run that asks for a capacity. In any other they are all empty texts.
class CapacityColumns {
 public:
  CapacityColumns() = default;
  explicit CapacityColumns(const RunRecord& run) : is_used_(run.has_capacity), has_chart_(run.has_load_chart) {}

  [[nodiscard]] bool is_used() const { return is_used_; }
  /// With a comma before each name.
  [[nodiscard]] std::string header() const;
  [[nodiscard]] std::string fields(const Capacity* capacity, const std::optional<Ropes>& ropes = {}) const;
  [[nodiscard]] static std::string fields(const ChartPoint& point);

 private:
  bool is_used_ = false, has_chart_ = false;
};

}  // namespace pcrit::reports
