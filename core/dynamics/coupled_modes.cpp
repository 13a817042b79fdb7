#include "dynamics/coupled_modes.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>

#include "dynamics/one_mode.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;
using States = RitzBasis::States;
using Product = double (RitzBasis::*)(const States&, const States&) const;

template <class Dense>
void append(std::vector<double>& values, const Dense& dense) {
  values.insert(values.end(), dense.data(), dense.data() + dense.size());
}

/// A plane in its modes of vibration under the held loads.
class ModalPlane {
 public:
  /// Time is in radians of `omega`.
  ModalPlane(const RitzBasis& basis, double omega)
      : basis_(&basis),
        size_(static_cast<Index>(basis.size())),
        stations_(static_cast<Index>(basis.strut().stations.size())),
        inertia_(square(omega / basis.strut().omega)),
        is_held_(basis.strut().held != AxialLoad{}),
        is_plain_(!is_held_ && !basis.strut().is_bent() && omega == basis.strut().omega &&
                  basis.strut().next_critical < rigid) {
    find_modes();
    readings_.resize(stations_ + static_cast<Index>(basis.strut().bows.size()), size_);
    for (Index i = 0; i < size_; ++i) {
      readings_.col(i) = reading_of(shape(i));
    }
    readings_ = readings_.lazyProduct(to_shapes_).eval();
    split_rising_bending();
  }

  VectorXd frequencies, second_force;
  MatrixXd G;
  Pace pace;

  [[nodiscard]] bool is_plain() const { return is_plain_; }
  /// For each mode, the moments at the stations and then the deflections at the crests.
  [[nodiscard]] const MatrixXd& readings() const { return readings_; }
  /// The same for a unit of p, beyond what the modes show.
  [[nodiscard]] const VectorXd& readings_per_p() const { return per_p_; }

  struct Standing {
    VectorXd readings, force;
  };

  /// At rest with this much of one bow, and the force that a unit of p then has on the modes.
  [[nodiscard]] Standing standing(std::size_t bow, double size) const {
    const auto of_shape = [&](Product product) -> VectorXd {
      return size * in_modes(product, basis_->bow(bow)) + in_modes(product, basis_->held_bending());
    };
    VectorXd readings = size * reading_of(basis_->bow(bow));
    readings.head(stations_).setZero();  // A bow is free of stress.
    readings += reading_of(basis_->held_bending());
    VectorXd force = is_plain_ && bow == 0 ? VectorXd(size * to_shapes_.row(0).transpose())
                                           : VectorXd(of_shape(&RitzBasis::rising_work) + bending_force_);
    if (is_held_) {
      const VectorXd movement = of_shape(&RitzBasis::held_work).cwiseQuotient(frequencies.cwiseAbs2());
      readings += readings_.lazyProduct(movement);
      force += G.lazyProduct(movement);
    }
    return {readings, force};
  }

 private:
  [[nodiscard]] const States& shape(Index i) const { return basis_->shape(static_cast<std::size_t>(i)); }

  [[nodiscard]] MatrixXd matrix_of(Product product) const {
    MatrixXd matrix(size_, size_);
    for (Index j = 0; j < size_; ++j) {
      for (Index i = j; i < size_; ++i) {
        matrix(i, j) = matrix(j, i) = (basis_->*product)(shape(i), shape(j));
      }
    }
    return matrix;
  }

  [[nodiscard]] VectorXd in_modes(Product product, const States& given) const {
    VectorXd vector = VectorXd::Zero(size_);
    for (Index i = 0; i < size_ && !given.empty(); ++i) {
      vector += (basis_->*product)(shape(i), given) * to_shapes_.row(i).transpose();
    }
    return vector;
  }

  [[nodiscard]] VectorXd reading_of(const States& given) const {
    VectorXd reading = VectorXd::Zero(readings_.rows());
    for (Index j = 0; j < reading.size() && !given.empty(); ++j) {
      reading(j) = j < stations_ ? basis_->moment(given, static_cast<std::size_t>(j))
                                 : basis_->at_crest(given, static_cast<std::size_t>(j - stations_));
    }
    return reading;
  }

  void find_modes() {
    MatrixXd mass = inertia_ * matrix_of(&RitzBasis::mass);
    MatrixXd rising = matrix_of(&RitzBasis::rising_work);
    if (is_plain_) {  // Kordecki (2.4), which keeps the critical load exact.
      rising.col(0) = VectorXd::Unit(size_, 0);
      rising.row(0) = VectorXd::Unit(size_, 0).transpose();
    }
    pace = {1 / mass(0, 0), rising(0, 0) / mass(0, 0)};
    for (std::size_t bow = 1; bow < basis_->strut().bows.size(); ++bow) {
      const States& mode = basis_->bow(bow);
      const double work = basis_->rising_work(mode, mode) / square(basis_->strut().bows[bow].share);
      pace.least = std::max(pace.least, std::sqrt(std::abs(work) / basis_->mass(mode, mode)) / 4);
    }
    MatrixXd to_unit = MatrixXd::Identity(size_, size_);
    if (is_held_) {
      const MatrixXd stiffness = to_unit - matrix_of(&RitzBasis::held_work);
      const Eigen::LLT<MatrixXd> root(stiffness);
      if (root.info() != Eigen::Success) {
        throw NotApplicable("the held loads alone buckle the member, so it has no state at rest to move from");
      }
      pace.at_rest *= stiffness(0, 0);
      for (Index j = 0; j < size_; ++j) {
        to_unit.col(j) = root.matrixU().solve(VectorXd::Unit(size_, j));
      }
      mass = to_unit.transpose().lazyProduct(mass.lazyProduct(to_unit).eval());
    }
    // The stiffness is now the identity, so the mass's eigenvalues are the inverse squares of the frequencies.
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(-mass);
    frequencies = (-solver.eigenvalues()).cwiseMax(1e-14).cwiseSqrt().cwiseInverse();
    to_shapes_ = to_unit.lazyProduct(solver.eigenvectors()) * frequencies.asDiagonal();
    G = to_shapes_.transpose().lazyProduct(rising.lazyProduct(to_shapes_).eval());
  }

  // The modes take their part of the first-order shape, and the rest follows the load at once. Modes faster than the
  // axial wave, for which beam theory is wrong anyway, hand most of theirs back: after a sudden change of an end
  // moment their swings would add up without end.
  void split_rising_bending() {
    const States& bent = basis_->rising_bending();
    const Strut& strut = basis_->strut();
    const double fastest =
        std::max(2 / (wave_time(strut.column.segments) * strut.omega * std::sqrt(inertia_)), 30 * frequencies(0));
    const VectorXd part =
        inertia_ * in_modes(&RitzBasis::mass, bent).cwiseProduct((fastest * frequencies.cwiseInverse()).cwiseMin(1));
    per_p_ = reading_of(bent) - readings_.lazyProduct(part);
    bending_force_ = frequencies.cwiseAbs2().cwiseProduct(part) + in_modes(&RitzBasis::held_work, bent);
    second_force = in_modes(&RitzBasis::rising_work, bent) - G.lazyProduct(part);
  }

  const RitzBasis* basis_;
  Index size_, stations_;
  double inertia_;
  bool is_held_, is_plain_;
  MatrixXd to_shapes_, readings_;
  VectorXd per_p_, bending_force_;
};

PlaneGauges gauges_of(const ModalPlane& plane, const VectorXd& at_rest, const Strut& strut) {
  const auto count = static_cast<Index>(strut.stations.size());
  PlaneGauges gauges;
  append(gauges.moments, MatrixXd(plane.readings().topRows(count)));
  append(gauges.at_rest, at_rest.head(count));
  append(gauges.per_p, plane.readings_per_p().head(count));
  return gauges;
}

CoupledCase case_of(const ModalPlane& plane, const Strut& strut, std::size_t index, double sense) {
  const Bow& bow = strut.bows[index];
  const auto [at_rest, force] = plane.standing(index, sense * bow.share * strut.bow);
  const auto crest = static_cast<Index>(strut.stations.size() + index);
  // Without a bow, deflections are measured by that of the loads held still, to first order.
  const double bent = std::abs(strut.held_bending.at(bow.crest).deflection +
                               strut.peak * strut.rising_bending.at(bow.crest).deflection);
  const double unit = strut.bow > 0 ? sense * bow.share * strut.bow : std::max(bent, 1e-6 * strut.column.length);
  CoupledCase own{.bow = index,
                  .gauges = {.stations = strut.stations,
                             .own = gauges_of(plane, at_rest, strut),
                             .crest_at_rest = at_rest(crest) / unit,
                             .crest_per_p = plane.readings_per_p()(crest) / unit,
                             .slope = std::abs(unit) * bow.slope}};
  append(own.force, force);
  append(own.gauges.crest, VectorXd(plane.readings().row(crest).transpose() / unit));
  for (const YieldStation& station : strut.stations) {
    own.gauges.held_force.push_back(compression_at(strut.held, strut.column.length, station.inside));
  }
  return own;
}

void add_plane_across(CoupledModes& modes, MatrixXd& G, const RitzBasis& basis) {
  const Strut& strut = basis.strut();
  const ModalPlane plane(basis, modes.omega);
  const auto [at_rest, force] = plane.standing(0, 0);
  append(modes.frequencies, plane.frequencies);
  append(modes.second_force, plane.second_force);
  modes.pace.least = std::max(modes.pace.least, plane.frequencies(0) / 4);
  G.conservativeResizeLike(MatrixXd::Zero(G.rows() + plane.G.rows(), G.cols() + plane.G.cols()));
  G.bottomRightCorner(plane.G.rows(), plane.G.cols()) = plane.G;

  GaugesAcross across{gauges_of(plane, at_rest, strut)};
  for (const YieldStation& station : strut.stations) {
    across.W.push_back(station.W);
    across.is_round.push_back(is_round(locate(strut.column.segments, station.inside).segment->section));
  }
  for (CoupledCase& own : modes.cases) {
    append(own.force, force);
    own.gauges.crest.resize(modes.frequencies.size());
    own.gauges.across = across;
  }
}

}  // namespace

CoupledModes coupled_modes(const RitzBasis& basis, const RitzBasis* across, double damping) {
  const Strut& strut = basis.strut();
  const ModalPlane plane(basis, strut.omega);
  CoupledModes modes{.omega = strut.omega, .damping = damping, .pace = plane.pace};
  append(modes.frequencies, plane.frequencies);
  append(modes.second_force, plane.second_force);
  for (std::size_t bow = 0; bow < strut.bows.size(); ++bow) {
    modes.cases.push_back(case_of(plane, strut, bow, 1));
    if (strut.is_bent() && strut.bow > 0) {
      modes.cases.push_back(case_of(plane, strut, bow, -1));
    }
  }
  MatrixXd G = plane.G;
  if (across != nullptr) {
    add_plane_across(modes, G, *across);
  }
  append(modes.G, G);
  if (!plane.is_plain() || across != nullptr) {
    const VectorXd periods = VectorXd::Map(modes.frequencies.data(), G.rows()).cwiseInverse();
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(periods.asDiagonal() * G * periods.asDiagonal(),
                                                         Eigen::EigenvaluesOnly);
    modes.softenings = {std::min(solver.eigenvalues().minCoeff(), 0.0), std::max(solver.eigenvalues().maxCoeff(), 0.0)};
  }
  return modes;
}

CoupledModes single_mode(const Strut& strut, double damping) {
  return {.omega = strut.omega,
          .damping = damping,
          .frequencies = {1},
          .G = {1},
          .second_force = {0},
          .cases = {{.force = {1}, .gauges = one_mode_gauges(strut)}}};
}

}  // namespace pcrit
