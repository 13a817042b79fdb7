#include "providers/built_in.h"

namespace pcrit {

std::span<const pcrit_provider> frame_buckling_providers() { return {}; }

}  // namespace pcrit
