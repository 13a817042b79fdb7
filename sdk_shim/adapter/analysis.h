#pragma once

#include "library.h"
#include "opensees/domain.h"
#include "value.h"

namespace pcrit::adapter {

/// Buckles and checks a host's model. The request holds `units`, and may hold `design`, `providers`, `modes`,
/// `members`, `sections`, `grades` and the document call's `options`. It holds the `models`, one for each
/// load, or else they come from OpenSees through `ask`.
Value analyse(const Library& library, Value request, const opensees::Ask& ask);

}  // namespace pcrit::adapter
