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

std::string largest_factor_text(const Capacity& capacity) {
  return !capacity.passing ? "none" : capacity.limit ? readable(rounded_down(capacity.passing->factor)) : "any";
}

}  // namespace

double rounded_down(double value) {
  const double last_digit = value > 0 ? std::pow(10.0, std::floor(std::log10(value)) - 3) : 1;
  return std::floor(value / last_digit * (1 + 1e-12)) * last_digit;
}

std::string limit_text(const Capacity& capacity) {
  std::string text = capacity.limit ? cause_text(*capacity.limit) : "nothing";
  if (!capacity.passing && capacity.limit->status == Status::fail) {
    text += ", however small the factor";
  }
  if (const std::optional<Attempt>& gap = capacity.gap) {
    text += concat("; but a factor of ", readable(gap->factor), " does not pass: ", cause_text(*gap));
  }
  return text;
}

Grid capacity_grid() { return {{{"Of"}, {"Load"}, {"Factor", true}, {"Limited by"}}}; }

Row capacity_row(const std::string& owner, const std::string& load, const Capacity& capacity) {
  return {owner, load, largest_factor_text(capacity), limit_text(capacity)};
}

}  // namespace pcrit::reports
