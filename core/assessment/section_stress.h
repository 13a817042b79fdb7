#pragma once

#include <optional>
#include <span>

#include "model/calculation.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// The elastic stress at the worst corner of one section, as if its moduli were those of that corner.
struct SectionStress {
  double at = 0, N = 0;
  PerAxis<double> moment{};
  Properties section{};
  bool is_round = false;
  double stress = 0;
  double fy = 0;  ///< Zero where it is not known.
};

/// That which is nearest to yield under forces in the principal axes. None where a bent section has no W.
std::optional<SectionStress> worst_section(std::span<const Segment> segments, const Load& load);

/// Under a multiple of the forces. What is missing for it is not checked if `is_required`, and else gets a warning.
void check_first_yield(std::span<const Segment> segments, const Load& load, double level, bool is_required,
                       Calculation& calculation);

}  // namespace pcrit
