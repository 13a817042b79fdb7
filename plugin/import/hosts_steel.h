#pragma once

#include "import/description.h"
#include "import/recognition.h"

// What a host's model tells by itself: its sections, its grades and its links.
namespace pcrit::imports {

/// Of a stretch whose modulus the host gives.
HostSection section_in(const Job& job, const PhysicalMember& member, const Stretch& stretch);
/// Gives each element without a section the host's, or says why the member has none.
void adopt_sections(Job& job, const PhysicalMember& member, Recogniser& recogniser, Description& description);
/// Where the user gives no grade: that which the host's material is named after, or else its fy.
void adopt_grade(Job& job, const PhysicalMember& member, Description& description);
/// For each element of each member, whether it is too stiff to be of steel.
std::vector<std::vector<bool>> find_dummies(const Job& job, Recogniser& recogniser);
/// The host's fy, or zero for a placeholder.
double usable_fy(const Stretch& stretch);

}  // namespace pcrit::imports
