#include "frames/lanczos.h"

#include <Spectra/SymEigsSolver.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcrit::frames {
namespace {

/// The map as Spectra needs it: near 1 in size, and padded with zeros to more rows than Lanczos vectors.
class PaddedMap {
 public:
  using Scalar = double;

  PaddedMap(const SymmetricMap& map, std::size_t size, std::size_t padded_size, double norm)
      : map_(map), size_(size), padded_size_(padded_size), norm_(norm) {}

  [[nodiscard]] Eigen::Index rows() const { return static_cast<Eigen::Index>(padded_size_); }
  [[nodiscard]] Eigen::Index cols() const { return rows(); }

  void perform_op(const double* in, double* out) const {
    Vector x(in, in + size_);
    map_(x);
    std::transform(x.begin(), x.end(), out, [this](double value) { return value / norm_; });
    std::fill(out + size_, out + padded_size_, 0);
  }

 private:
  const SymmetricMap& map_;
  std::size_t size_, padded_size_;
  double norm_;
};

/// Spectra keeps the values that have not converged to itself.
class OpenSolver : public Spectra::SymEigsSolver<PaddedMap> {
 public:
  using SymEigsSolver::SymEigsSolver;

  [[nodiscard]] double estimate(std::size_t index) const { return m_ritz_val[static_cast<Eigen::Index>(index)]; }
};

/// Returns the length that it had.
double normalise(Vector& x) {
  const double length = std::sqrt(dot(x, x));
  multiply(x, 1 / length);
  return length;
}

double rough_norm(const SymmetricMap& map, Vector x) {
  map(x);
  normalise(x);
  map(x);
  return normalise(x);
}

/// Spectra's own test is an estimate, and is out of date when it runs out of restarts.
bool is_positive_eigenvector(const SymmetricMap& map, const Vector& x, double tolerance) {
  Vector residual = x;
  map(residual);
  const double value = dot(x, residual);
  add_multiple(residual, -value, x);
  return std::sqrt(dot(residual, residual)) < tolerance * value;
}

}  // namespace

Eigenvectors largest_eigenvectors(const SymmetricMap& map, const LanczosRun& run) {
  constexpr Eigen::Index restarts = 6;
  const std::size_t basis_size = 2 * run.wanted + 16;
  const std::size_t padded_size = std::max(run.size, basis_size + 1);
  const Vector start = scattered(padded_size, run.seed);
  const double norm = rough_norm(map, scattered(run.size, run.seed));
  if (!std::isnormal(norm)) {
    return {};
  }
  PaddedMap padded(map, run.size, padded_size, norm);
  OpenSolver solver(padded, static_cast<Eigen::Index>(run.wanted), static_cast<Eigen::Index>(basis_size));
  solver.init(start.data());
  solver.compute(Spectra::SortRule::LargestAlge, restarts, run.tolerance);

  Eigenvectors found;
  for (std::size_t index = 0; index < run.wanted; ++index) {
    found.estimates.push_back(norm * solver.estimate(index));
  }
  const Eigen::MatrixXd vectors = solver.eigenvectors();
  for (Eigen::Index index = 0; index < vectors.cols(); ++index) {
    Vector x(vectors.col(index).data(), vectors.col(index).data() + run.size);
    for (const Vector& earlier : found.converged) {
      add_multiple(x, -dot(x, earlier), earlier);
    }
    if (normalise(x) > 0.5 && is_positive_eigenvector(map, x, 30 * run.tolerance)) {
      found.converged.push_back(std::move(x));
    }
  }
  return found;
}

}  // namespace pcrit::frames
