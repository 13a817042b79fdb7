#pragma once

#include <string>
#include <vector>

#include "opensees/domain.h"

namespace pcrit::adapter::opensees {

/// Adds supports and links, and refuses a model whose forces and displacements do not satisfy them.
/// `applied` holds the nodal loads of the patterns.
void read_constraints(Domain& domain, const std::vector<std::string>& elements, const std::vector<Vector6>& applied);

/// Makes a rigid link topple under `force`, which acts on its far end.
void add_arm_force(Model& model, std::size_t from, std::size_t to, const Vector3& force);

}  // namespace pcrit::adapter::opensees
