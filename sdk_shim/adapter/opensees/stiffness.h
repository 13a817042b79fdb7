#pragma once

#include <string>
#include <vector>

#include "opensees/domain.h"

namespace pcrit::adapter::opensees {

/// A beam-column's stiffness along its clear length.
std::vector<Stretch> beam_stretches(Domain& domain, const Value& element, double length);

Stretch truss_stretch(const Domain& domain, const Value& element, double length);

/// A zeroLength element as springs in global axes.
Vector6 spring_stiffness(const Domain& domain, const Value& element);

/// Throws a Refusal that names the element.
[[noreturn]] void refuse(const Value& element, const std::string& reason);

}  // namespace pcrit::adapter::opensees
