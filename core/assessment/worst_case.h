#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assessment/force_cases.h"
#include "assessment/frame_checks.h"

namespace pcrit {

/// The code's checks of the unit's cross-sections, under a load that holds the moments of its bow.
std::vector<Check> section_checks(const FrameChecks& frame, const FrameUnit& unit, const BarForces& forces,
                                  const Load& load);

/// Checks a frame's members on its second-order forces, each with the imperfection that is worst for it.
class WorstCases {
 public:
  /// Both must outlive it. `growth` is a bound on what the sway adds to forces that the cases could not amplify.
  WorstCases(const FrameChecks& checks, const ForceCases& cases, double growth = 1);

  struct Worst {
    LoadResult result{};  ///< With the worst of each check over the cases.
    std::size_t index = 0;
    std::optional<ForceCases::Bowed> bowed{};
    PerAxis<std::optional<FrameLength>> lengths{};  ///< Those of its checks.
  };

  [[nodiscard]] const ForceCases& cases() const { return cases_; }

  /// None if the frame stands in no case.
  [[nodiscard]] std::optional<Worst> of(const FrameUnit& unit) const;
  /// The same for a member that has passed to first order; none also where no case can fail it.
  [[nodiscard]] std::optional<Worst> beyond(const FrameUnit& unit, const LoadResult& first_order) const;

  [[nodiscard]] std::string imperfection_of(const Worst& worst) const;
  [[nodiscard]] BarResult forces_of(const Worst& worst, std::size_t bar) const;

 private:
  struct Case {
    std::size_t index;
    BarForces forces;
    bool is_first_order = false;
  };

  [[nodiscard]] std::optional<Worst> search(const FrameUnit& unit, const LoadResult* first_order) const;
  void add_bowed(const FrameUnit& unit, std::optional<Worst>& worst) const;

  const FrameChecks& checks_;
  const ForceCases& cases_;
  std::vector<Case> all_;
};

}  // namespace pcrit
