#pragma once

#include <pcrit/abi.h>

#include <span>

namespace pcrit {

// Our providers by kind, the default first. They are constants, registered like anyone else's.
std::span<const pcrit_provider> effective_length_providers();
std::span<const pcrit_provider> dynamic_amplification_providers();
std::span<const pcrit_provider> deflection_providers();
std::span<const pcrit_provider> member_check_providers();
std::span<const pcrit_provider> frame_buckling_providers();

}  // namespace pcrit
