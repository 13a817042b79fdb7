#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/calculation.h"
#include "reports/common/numbers.h"

namespace pcrit::reports {

/// A step as a checker writes it: name = formula = numbers = result. Parts that would repeat are empty.
struct WorkedStep {
  std::string name{}, formula{}, numbers{}, result{}, source{};
};

std::vector<WorkedStep> worked_steps(const Check& check, Units units);

/// "850 kN / 1460 kN = 0.58 ≤ 1".
std::string ratio_text(const Check& check, Units units);

/// The last of the check's first `count` steps with this name; null if there is none.
const Step* find_step(const Check& check, std::string_view name, std::size_t count = std::string::npos);

}  // namespace pcrit::reports
