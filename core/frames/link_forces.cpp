#include "frames/link_forces.h"

#include <utility>

#include "frames/geometry.h"

namespace pcrit::frames {

// By the normal equations.
LinkForces::LinkForces(const Frame& frame, const Unknowns& unknowns)
    : frame_(frame), constraints_(unknowns.constraints()), follows_(unknowns.freedom_count()) {
  if (constraints_.empty()) {
    return;
  }
  for (const Constraint& constraint : constraints_) {
    follows_[constraint.follower] = true;
  }
  std::vector<Indices> blocks(unknowns.freedom_count());
  std::vector<Vector> coefficients(blocks.size());
  for (std::size_t index = 0; index < constraints_.size(); ++index) {
    for (const Term& term : constraints_[index].terms) {
      if (follows_[term.index]) {
        blocks[term.index].push_back(index);
        coefficients[term.index].push_back(term.coefficient);
      }
    }
  }
  const auto values = [&coefficients](std::size_t freedom) {
    const Vector& own = coefficients[freedom];
    Matrix block(own.size(), own.size());
    for (std::size_t j = 0; j < own.size(); ++j) {
      add_multiple(block.column(j), own[j], own);
    }
    return block;
  };
  factor_.emplace(pattern_.emplace(constraints_.size(), constraints_.size(), std::move(blocks)), values);
}

std::vector<Vector6> LinkForces::take_from(std::span<double> unbalanced) const {
  std::vector<Vector6> links(frame_.links.size());
  if (!factor_) {
    return links;
  }
  Vector forces(constraints_.size());
  for (std::size_t index = 0; index < constraints_.size(); ++index) {
    for (const Term& term : constraints_[index].terms) {
      forces[index] += follows_[term.index] ? term.coefficient * unbalanced[term.index] : 0;
    }
  }
  factor_->solve(forces);
  for (std::size_t index = 0; index < constraints_.size(); ++index) {
    const Constraint& constraint = constraints_[index];
    links[constraint.link][constraint.direction] = forces[index];
    for (const Term& term : constraint.terms) {
      unbalanced[term.index] -= term.coefficient * forces[index];
    }
  }
  return links;
}

double compression_of(const Frame& frame, const Link& link, const Vector3& force) {
  const Vector3 lever = lever_of(frame, link);
  return lever == Vector3{} ? 0 : -inner(force, lever) / norm(lever);
}

}  // namespace pcrit::frames
