#pragma once

#include <cstddef>

#include "frames/matrix.h"
#include "frames/sparse_factor.h"

namespace pcrit::frames {

/// The matrices K - H - factor G: a stiffness, less the geometric stiffness of the held and of the scaled forces.
/// It must outlive its factors.
class Eigenproblem {
 public:
  Eigenproblem() = default;
  Eigenproblem(const Eigenproblem&) = delete;
  Eigenproblem& operator=(const Eigenproblem&) = delete;
  virtual ~Eigenproblem() = default;

  [[nodiscard]] virtual std::size_t size() const = 0;
  [[nodiscard]] virtual SparseFactor factorise(double factor) const = 0;
  /// x becomes G x.
  virtual void apply_scaled(Vector& x) const = 0;

  struct Energies {
    double strain = 0, held = 0, scaled = 0;  ///< x'K x, x'H x and x'G x.
  };
  [[nodiscard]] virtual Energies energies(const Vector& x) const = 0;
};

}  // namespace pcrit::frames
