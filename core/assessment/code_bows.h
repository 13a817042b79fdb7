#pragma once

#include <vector>

#include "assessment/methods.h"
#include "assessment/solver_frame.h"

namespace pcrit {

/// The share of its stiffness with which a code's imperfect cases take a frame: AISC 360-22 C2.3.
constexpr double stiffness_under(Code rules) { return rules == Code::en1993 ? 1 : 0.8; }

/// For each chord, the bow with which it first yields between two pins at its code's buckling resistance, at the level
/// and with the stiffness of that code's analysis. With it, first yield can stand for the check of flexural buckling.
/// It is zero where it cannot: for a chord that is not of one doubly symmetric solid section, or is of class 4.
/// A chord without a code takes the curves of EN 1993-1-1.
std::vector<double> code_bows(const SolverFrame& frame, std::span<const MemberTask* const> members, Code rules,
                              const Methods& methods);

}  // namespace pcrit
