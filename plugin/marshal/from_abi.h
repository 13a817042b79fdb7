#pragma once

#include <pcrit/abi.h>

#include <span>
#include <vector>

#include "codes/design_keys.h"
#include "codes/surroundings.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

// A host's structs as checked values: whatever is null, not finite or impossible is BadInput.

/// With complete sections and materials.
Member member_from(const pcrit_member* member);
/// For an assessment, which finds a jib's forces itself.
Load stated_load_from(const pcrit_load* load, const Member& member);
/// With a hook already turned into the jib's force.
Load load_from(const pcrit_load* load, const Member& member);

struct Case {
  Member member;
  Load load;
  Axis axis;
};
Case case_from(const pcrit_case* input);
/// With the held part of its load kept apart.
Case moving_case_from(const pcrit_case* input);

Supports supports_from(const pcrit_supports* source);
Surroundings surroundings_from(const pcrit_surroundings* surroundings);

std::vector<DesignOption> options_from(const pcrit_option* options, std::uint32_t count);

}  // namespace pcrit
