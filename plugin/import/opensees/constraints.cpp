#include <algorithm>
#include <cmath>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

bool has_matrix(const Model& model, const Link& link, const std::vector<std::size_t>& directions,
                const std::vector<double>& matrix) {
  const std::size_t count = directions.size();
  const double arm = norm(model.chord_of(link));
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    const double expected = carried(model, link, directions[i / count], directions[i % count]);
    if (std::abs(matrix[i] - expected) > 1e-5 * std::abs(expected) + 1e-9 * arm) {
      return false;
    }
  }
  return true;
}

/// equalDOF, rigidLink and rigidDiaphragm differ only in their matrices.
Link link_of(const Domain& domain, const Constraint& constraint) {
  const std::size_t count = constraint.constrained_dofs.size();
  if (count > 0 && constraint.constrained_dofs == constraint.retained_dofs &&
      constraint.matrix.size() == count * count) {
    Link link{.from = domain.node_index.at(constraint.retained), .to = domain.node_index.at(constraint.constrained)};
    std::vector<std::size_t> directions;
    for (const double dof : constraint.constrained_dofs) {
      directions.push_back(domain.directions[link.to].at(static_cast<std::size_t>(dof) - 1));
      link.tied.set(directions.back());
    }
    for (const bool is_rigid : {false, true}) {
      link.is_rigid = is_rigid;
      if (has_matrix(domain.model, link, directions, constraint.matrix)) {
        return link;
      }
    }
  }
  refuse("pcrit cannot represent the constraint of node " + constraint.constrained + " to node " + constraint.retained +
         ": it is no equalDOF, rigidLink or rigidDiaphragm");
}

}  // namespace

double carried(const Model& model, const Link& link, std::size_t row, std::size_t column) {
  if (!link.tied[row] || !link.tied[column]) {
    return 0;
  }
  if (!link.is_rigid || row >= 3 || column < 3) {
    return row == column ? 1 : 0;
  }
  return cross(frames::unit_vector(column - 3), model.chord_of(link)).at(row);
}

void add_arm_force(Model& model, std::size_t from, std::size_t to, const Vector3& force) {
  const Vector3 arm = model.nodes[to].position - model.nodes[from].position;
  if (norm(arm) > 0) {
    // The link keeps the strut from straining, so any stiffness will do.
    const double N = -inner(force, unit(arm));
    model.struts.push_back(
        {"link to " + model.nodes[to].id, from, to, (N == 0 ? 1 : std::abs(N)) / norm(arm), N, true});
  }
}

std::vector<Link> read_constraints(Domain& domain) {
  for (const Fixity& fixity : domain.dump.fixities) {
    const std::size_t node = domain.node_index.at(fixity.node);
    domain.model.nodes[node].fixed.set(domain.directions[node].at(fixity.dof));
  }
  std::vector<Link> links;
  for (const Constraint& constraint : domain.dump.constraints) {
    links.push_back(link_of(domain, constraint));
  }
  return links;
}

}  // namespace pcrit::imports::opensees
