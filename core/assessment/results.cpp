#include "assessment/results.h"

#include <utility>

namespace pcrit {

void keep_worst(std::vector<Check>& checks, const Check& check) {
  const auto known = std::ranges::find(checks, std::string_view(check.id), &Check::id);
  if (known == checks.end()) {
    checks.push_back(check);
  } else if (!(check.utilisation <= known->utilisation)) {
    *known = check;
  }
}

void merge_results(LoadResult& result, const LoadResult& other) {
  for (const Check& check : other.findings.checks) {
    keep_worst(result.findings.checks, check);
  }
  merge_notes(result.findings, {.not_checked = other.findings.not_checked});
  result.buckles = result.buckles || other.buckles;
}

const Check* governing_check(const LoadResult& load) {
  const Check* highest = nullptr;
  for (const Check& check : load.findings.checks) {
    if (highest == nullptr || check.utilisation > highest->utilisation) {
      highest = &check;
    }
  }
  return highest;
}

std::optional<Axis> governing_axis(const LoadResult& load) {
  std::optional<Axis> lowest;
  for (const Axis axis : both_axes) {
    const auto& plane = load.planes[axis];
    if (plane && !plane->alpha_cr.empty() &&
        (!lowest || plane->alpha_cr.front() < load.planes[*lowest]->alpha_cr.front())) {
      lowest = axis;
    }
  }
  return lowest;
}

bool Concern::governs_over(const Concern& other) const {
  const auto nearness = [](const Concern& concern) {
    return std::pair(concern.utilisation < 0 ? concern.share_of_critical : concern.utilisation,
                     concern.share_of_critical);
  };
  return (status == Status::fail) != (other.status == Status::fail) ? status == Status::fail
                                                                    : nearness(*this) > nearness(other);
}

Concern concern_of(const LoadResult& load) {
  const Check* check = governing_check(load);
  const std::optional<Axis> axis = governing_axis(load);
  return {load.status(), check != nullptr ? check->utilisation : -1,
          axis ? 1 / load.planes[*axis]->alpha_cr.front() : 0};
}

bool governs_over(const LoadResult& load, const LoadResult& other) {
  return concern_of(load).governs_over(concern_of(other));
}

const LoadResult* governing_load(std::span<const LoadResult> loads) {
  const LoadResult* worst = nullptr;
  for (const LoadResult& load : loads) {
    if (worst == nullptr || governs_over(load, *worst)) {
      worst = &load;
    }
  }
  return worst;
}

}  // namespace pcrit
