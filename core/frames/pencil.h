#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "frames/eigenproblem.h"
#include "frames/elements.h"
#include "frames/sparse_factor.h"
#include "frames/unknowns.h"

namespace pcrit::frames {

/// Every element's coordinates in one movement of the frame.
struct Deformation {
  Vector nodes{};  ///< By freedom.
  Vector coordinates{};
};

/// A frame's flexural problem. Its vectors hold the joints' unknowns, and then the elements' interior ones.
class Pencil final : public Eigenproblem {
 public:
  /// Both must outlive it.
  Pencil(const std::vector<Element>& elements, const Unknowns& unknowns);

  [[nodiscard]] std::size_t size() const override { return pattern_.size(); }

  [[nodiscard]] SparseFactor factorise(double factor) const override;
  /// Of the sum of other matrices, each on an element's coordinates.
  [[nodiscard]] SparseFactor factorise(const std::function<Matrix(const Element&)>& matrix_of,
                                       std::optional<PivotFloor> floor) const;

  [[nodiscard]] Deformation deformation(const Vector& x) const;
  [[nodiscard]] std::span<const double> coordinates(const Deformation& deformation, std::size_t element) const {
    return std::span(deformation.coordinates).subspan(first_coordinate_[element], elements_[element].size());
  }

  void apply_scaled(Vector& x) const override;

  /// Summed over the elements, so that they keep their digits where stiffnesses differ widely.
  [[nodiscard]] Energies energies(const Vector& x) const override;

 private:
  [[nodiscard]] Matrix on_unknowns(std::size_t element, const Matrix& matrix) const;

  const std::vector<Element>& elements_;
  const Unknowns& unknowns_;
  Pattern pattern_;
  Indices first_coordinate_{0};
};

/// The movements of the element's two nodes.
NodePair ends_of(const Element& element, std::span<const double> freedoms);
void add_to_ends(const Element& element, const NodePair& forces, std::span<double> freedoms);

}  // namespace pcrit::frames
