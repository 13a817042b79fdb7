#pragma once

#include <pcrit/abi.h>

namespace pcrit {

const pcrit_provider& toolkit_provider();

}  // namespace pcrit
