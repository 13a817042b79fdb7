#include "frames/pencil.h"

#include <algorithm>
#include <utility>

namespace pcrit::frames {
namespace {

Pattern pattern_of(const std::vector<Element>& elements, const Unknowns& unknowns) {
  std::vector<Indices> blocks;
  std::size_t size = unknowns.size();
  for (const Element& element : elements) {
    Indices& block = blocks.emplace_back();
    for (std::size_t place = 0; place < 12; ++place) {
      for (const Term& term : unknowns.of(element.freedom(place))) {
        block.push_back(term.index);
      }
    }
    std::sort(block.begin(), block.end());
    block.erase(std::unique(block.begin(), block.end()), block.end());
    for (std::size_t k = 0; k < element.interior_count; ++k) {
      block.push_back(size++);
    }
  }
  return {size, unknowns.size(), std::move(blocks)};
}

void set_coordinates(const Element& element, const Vector& nodes, std::span<const double> interior,
                     std::span<double> coordinates) {
  const NodePair ends = ends_of(element, nodes);
  for (std::size_t k = 0; k < element.rows.size(); ++k) {
    coordinates[k] = dot(element.rows[k], ends);
  }
  std::copy_n(interior.begin(), element.interior_count, coordinates.subspan(element.rows.size()).begin());
}

/// (A T)', where T gives the coordinates: `rows` on the joints' unknowns, and the identity on the rest.
Matrix transposed_product(const Matrix& matrix, const Matrix& rows, std::size_t interior_count) {
  Matrix product(rows.rows() + interior_count, matrix.rows());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t k = 0; k < rows.columns(); ++k) {
      add_multiple(product.column(i), matrix(i, k), rows.column(k));
    }
    for (std::size_t k = 0; k < interior_count; ++k) {
      product(rows.rows() + k, i) = matrix(i, rows.columns() + k);
    }
  }
  return product;
}

}  // namespace

NodePair ends_of(const Element& element, std::span<const double> freedoms) {
  NodePair ends{};
  std::copy_n(freedoms.subspan(6 * element.from).begin(), 6, ends.begin());
  std::copy_n(freedoms.subspan(6 * element.to).begin(), 6, ends.begin() + 6);
  return ends;
}

void add_to_ends(const Element& element, const NodePair& forces, std::span<double> freedoms) {
  add_multiple(freedoms.subspan(6 * element.from), 1, std::span(forces).first(6));
  add_multiple(freedoms.subspan(6 * element.to), 1, std::span(forces).last(6));
}

Pencil::Pencil(const std::vector<Element>& elements, const Unknowns& unknowns)
    : elements_(elements), unknowns_(unknowns), pattern_(pattern_of(elements, unknowns)) {
  for (const Element& element : elements) {
    first_coordinate_.push_back(first_coordinate_.back() + element.size());
  }
}

Matrix Pencil::on_unknowns(std::size_t element, const Matrix& matrix) const {
  const Element& own = elements_[element];
  const Indices& block = pattern_.block(element);
  const auto joints = std::span(block).first(block.size() - own.interior_count);
  Matrix rows(joints.size(), own.rows.size());
  for (std::size_t place = 0; place < 12; ++place) {
    for (const Term& term : unknowns_.of(own.freedom(place))) {
      const auto i =
          static_cast<std::size_t>(std::lower_bound(joints.begin(), joints.end(), term.index) - joints.begin());
      for (std::size_t k = 0; k < own.rows.size(); ++k) {
        rows(i, k) += term.coefficient * own.rows[k][place];
      }
    }
  }
  return transposed_product(transposed_product(matrix, rows, own.interior_count), rows, own.interior_count);
}

SparseFactor Pencil::factorise(const std::function<Matrix(const Element&)>& matrix_of,
                               std::optional<PivotFloor> floor) const {
  return {pattern_, [&](std::size_t element) { return on_unknowns(element, matrix_of(elements_[element])); }, floor};
}

SparseFactor Pencil::factorise(double factor) const {
  const auto matrix_of = [factor](const Element& element) {
    Matrix matrix(element.size(), element.size());
    for (std::size_t j = 0; j < element.size(); ++j) {
      matrix(j, j) = j < element.rigid_rows ? 0 : 1;
      if (!element.held.empty()) {
        add_multiple(matrix.column(j), -1, element.held.column(j));
      }
      if (!element.scaled.empty()) {
        add_multiple(matrix.column(j), -factor, element.scaled.column(j));
      }
    }
    return matrix;
  };
  return factorise(matrix_of, std::nullopt);
}

Deformation Pencil::deformation(const Vector& x) const {
  Deformation deformation{unknowns_.spread(x), Vector(first_coordinate_.back())};
  auto interior = std::span(x).subspan(unknowns_.size());
  for (std::size_t index = 0; index < elements_.size(); ++index) {
    const Element& element = elements_[index];
    set_coordinates(element, deformation.nodes, interior,
                    std::span(deformation.coordinates).subspan(first_coordinate_[index]));
    interior = interior.subspan(element.interior_count);
  }
  return deformation;
}

void Pencil::apply_scaled(Vector& x) const {
  const Vector nodes = unknowns_.spread(x);
  Vector forces(nodes.size());
  Vector coordinates;
  auto interior = std::span(x).subspan(unknowns_.size());
  for (const Element& element : elements_) {
    if (!element.scaled.empty()) {
      coordinates.resize(element.size());
      set_coordinates(element, nodes, interior, coordinates);
      NodePair ends{};
      for (std::size_t k = 0; k < element.rows.size(); ++k) {
        add_multiple(ends, dot(element.scaled.column(k), coordinates), element.rows[k]);
      }
      add_to_ends(element, ends, forces);
    }
    for (std::size_t k = 0; k < element.interior_count; ++k) {
      interior[k] = element.scaled.empty() ? 0 : dot(element.scaled.column(element.rows.size() + k), coordinates);
    }
    interior = interior.subspan(element.interior_count);
  }
  std::fill_n(x.begin(), unknowns_.size(), 0);
  unknowns_.collect(forces, x);
}

Pencil::Energies Pencil::energies(const Vector& x) const {
  const Deformation state = deformation(x);
  Energies sum;
  for (std::size_t index = 0; index < elements_.size(); ++index) {
    const std::span<const double> own = coordinates(state, index);
    sum.strain += elements_[index].strain_energy(own);
    sum.held += quadratic_form(elements_[index].held, own);
    sum.scaled += quadratic_form(elements_[index].scaled, own);
  }
  return sum;
}

}  // namespace pcrit::frames
