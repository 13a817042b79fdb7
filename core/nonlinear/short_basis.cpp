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
std::vector<Vector> krylov_basis(const frames::BarBending& bending, const Matrix& second, std::size_t most) {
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
  std::ranges::for_each(bending.work, add);
  add(bending.unit_work);
  for (std::size_t k = 0; k < basis.size() && basis.size() + 2 <= ends + most; ++k) {
    add(product(bending.scaled, basis[k]));
    if (!second.empty()) {
      add(product(second, basis[k]));
    }
  }
  return basis;
}

}  // namespace

frames::BarBending with_short_basis(frames::BarBending bending) {
  if (bending.interior_count <= 2 * most_interior) {
    return bending;
  }
  const Matrix held = bending.held;
  return with_krylov_basis(std::move(bending), held, most_interior);
}

frames::BarBending with_krylov_basis(frames::BarBending bending, const Matrix& second, std::size_t most) {
  const std::vector<Vector> basis = krylov_basis(bending, second, most);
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
  for (Matrix* matrix : {&bending.shape, &bending.moment}) {
    Matrix projected(basis.size(), matrix->columns());
    for (std::size_t j = 0; j < projected.columns(); ++j) {
      set_column(projected, j, matrix->column(j));
    }
    *matrix = std::move(projected);
  }
  bending.chord = along(basis, bending.chord);
  bending.unit_work = along(basis, bending.unit_work);
  for (Vector& work : bending.work) {
    work = along(basis, work);
  }
  bending.interior_count = basis.size() - bending.rows.size();
  return bending;
}

Vector bow_work_of(const frames::BarBending& bending, double length) {
  Vector work = bending.unit_work;
  frames::add_multiple(work, length * length * (bending.anchor == 0 ? -0.5 : 0.5), bending.chord);
  frames::multiply(work, 8 / (length * length));
  work[0] = 0;
  return work;
}

}  // namespace pcrit::nonlinear
