#pragma once

#include <pcrit/abi.h>

#include <span>
#include <vector>

namespace pcrit {

// Our providers by kind, the default first. They are constants, registered like anyone else's.
std::span<const pcrit_provider> effective_length_providers();
std::span<const pcrit_provider> dynamic_amplification_providers();
std::span<const pcrit_provider> deflection_providers();
std::span<const pcrit_provider> member_check_providers();
std::span<const pcrit_provider> frame_buckling_providers();
std::span<const pcrit_provider> spatial_buckling_providers();
std::span<const pcrit_provider> second_order_providers();
std::span<const pcrit_provider> frame_motion_providers();

inline std::vector<pcrit_provider> built_in_methods() {
  std::vector<pcrit_provider> all;
  for (const std::span<const pcrit_provider> kind :
       {effective_length_providers(), dynamic_amplification_providers(), deflection_providers(),
        member_check_providers(), frame_buckling_providers(), spatial_buckling_providers(), second_order_providers(),
        frame_motion_providers()}) {
    all.insert(all.end(), kind.begin(), kind.end());
  }
  return all;
}

}  // namespace pcrit
