#include "nonlinear/short_basis.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcrit::nonlinear {
namespace {

using frames::dot;
using frames::Matrix;
using frames::Vector;

constexpr std::size_t most_interior = 60;

Vector along(const std::vector<Vector>& basis, std::span<const double> vector) {
  Vector parts;
  for (const Vector& own : basis) {
    parts.push_back(dot(own, vector));
  }
  return parts;
}

Vector product(const Matrix& symmetric, const Vector& vector) {
  Vector result;
  for (std::size_t j = 0; j < symmetric.columns(); ++j) {
    result.push_back(dot(symmetric.column(j), vector));
  }
  return result;
}

/// Orthonormal, so that the strain energy stays a sum of squares. The end coordinates come first, as they are.
std::vector<Vector> krylov_basis(const frames::BarBending& bending) {
  const std::size_t ends = bending.rows.size();
  std::vector<Vector> basis;
  const auto add = [&basis](Vector vector) {
    const double size = std::sqrt(dot(vector, vector));
    for (int pass = 0; pass < 2; ++pass) {
      for (const Vector& own : basis) {
        frames::add_multiple(vector, -dot(own, vector), own);
      }
    }
    if (const double rest = std::sqrt(dot(vector, vector)); rest > 1e-10 * size) {
      frames::multiply(basis.emplace_back(std::move(vector)), 1 / rest);
    }
  };
  for (std::size_t k = 0; k < ends; ++k) {
    basis.emplace_back(bending.chord.size())[k] = 1;
  }
  add(bending.work.front());
  add(bending.unit_work);
  for (std::size_t k = 0; k < basis.size() && basis.size() + 2 <= ends + most_interior; ++k) {
    add(product(bending.scaled, basis[k]));
    if (!bending.held.empty()) {
      add(product(bending.held, basis[k]));
    }
  }
  return basis;
}

}  // namespace

frames::BarBending with_short_basis(frames::BarBending bending) {
  if (bending.interior_count <= 2 * most_interior) {
    return bending;
  }
  const std::vector<Vector> basis = krylov_basis(bending);
  const auto set_column = [&basis](Matrix& matrix, std::size_t j, std::span<const double> whole) {
    std::ranges::copy(along(basis, whole), matrix.column(j).begin());
  };
  for (Matrix* matrix : {&bending.scaled, &bending.held}) {
    Matrix projected(matrix->empty() ? 0 : basis.size(), matrix->empty() ? 0 : basis.size());
    for (std::size_t j = 0; j < projected.columns(); ++j) {
      set_column(projected, j, product(*matrix, basis[j]));
    }
    *matrix = std::move(projected);
  }
  Matrix shape(basis.size(), bending.shape.columns());
  for (std::size_t j = 0; j < shape.columns(); ++j) {
    set_column(shape, j, bending.shape.column(j));
  }
  bending.shape = std::move(shape);
  for (Vector* vector : {&bending.chord, &bending.unit_work, &bending.work.front()}) {
    *vector = along(basis, *vector);
  }
  bending.interior_count = basis.size() - bending.rows.size();
  return bending;
}

}  // namespace pcrit::nonlinear
