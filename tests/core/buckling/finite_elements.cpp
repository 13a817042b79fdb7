#include "finite_elements.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/QR>
#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <cmath>
#include <set>

namespace pcrit::test {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr Index degrees = 16;
using Quadrature = boost::math::quadrature::gauss<double, 30>;

/// The Legendre polynomial, integrated `times` times from -1.
double legendre_integral(Index n, int times, double t) {
  if (times == 0) {
    return std::legendre(static_cast<unsigned>(n), t);
  }
  if (n == 0) {
    return times == 1 ? t + 1 : (t + 1) * (t + 1) / 2;
  }
  return (legendre_integral(n + 1, times - 1, t) - legendre_integral(n - 1, times - 1, t)) /
         static_cast<double>(2 * n + 1);
}

struct Rigidities {
  double EI, S;
};

Rigidities rigidities_at(const Member& member, double x) {
  auto segment = member.segments.begin();
  for (; x > segment->length; ++segment) {
    x -= segment->length;
  }
  const double share = x / segment->length;
  const Properties& start = segment->section.properties;
  const Properties& end = segment->section_end ? segment->section_end->properties : start;
  const double n = segment->section_end ? segment->power : 1;
  const double I = std::pow(std::lerp(std::pow(start.I.y, 1 / n), std::pow(end.I.y, 1 / n), share), n);
  const double E = std::lerp(segment->material.E, segment->E_end > 0 ? segment->E_end : segment->material.E, share);
  return {E * I, segment->material.G * std::lerp(start.shear_area.y, end.shear_area.y, share)};
}

std::vector<double> element_ends(const Member& member, const AxialLoad& load) {
  std::set<double> ends{0};
  double reach = 0;
  for (const Segment& segment : member.segments) {
    ends.insert({reach + segment.length / 2, reach + segment.length});
    reach += segment.length;
  }
  for (const Brace& brace : member.supports.y->braces) {
    ends.insert(brace.at);
  }
  for (const Point& force : load.along) {
    ends.insert(force.at);
  }
  return {ends.begin(), ends.end()};
}

/// The unknowns are the base's deflection and rotation, then each element's curvature and shear strain as
/// Legendre series. A field at a point is a vector of its shares of them.
class EnergyModel {
 public:
  EnergyModel(const Member& member, const AxialLoad& load)
      : member_(member), load_(load), ends_(element_ends(member, load)) {
    Index count = 2;
    for (std::size_t element = 0; element + 1 < ends_.size(); ++element) {
      count += rigidities_at(member, (ends_[element] + ends_[element + 1]) / 2).S > 0 ? 2 * degrees : degrees;
    }
    stiffness_ = geometric_ = MatrixXd::Zero(count, count);
    deflection_ = VectorXd::Unit(count, 0);
    rotation_ = VectorXd::Unit(count, 1);
    const Supports& supports = *member.supports.y;
    restrain(supports.base);
    for (std::size_t element = 0; element + 1 < ends_.size(); ++element) {
      add_element(ends_[element], ends_[element + 1]);
      for (const Brace& brace : supports.braces) {
        restrain(brace.at == ends_[element + 1] ? brace.restraint : free_end);
      }
    }
    restrain(supports.top);
    geometric_ -= supports.guy_k.value_or(0) * load.N / ends_.back() * deflection_ * deflection_.transpose();
  }

  [[nodiscard]] std::vector<double> factors(int modes) const {
    const Index count = stiffness_.rows();
    const auto held = static_cast<Index>(constraints_.size());
    VectorXd scale = stiffness_.diagonal();
    scale.head(2).array() += stiffness_(2, 2);
    scale = scale.cwiseSqrt().cwiseInverse();
    MatrixXd constraints(count, held);
    for (Index column = 0; column < held; ++column) {
      constraints.col(column) = scale.cwiseProduct(constraints_[static_cast<std::size_t>(column)]);
    }
    const MatrixXd basis = constraints.householderQr().householderQ();
    const MatrixXd allowed = scale.asDiagonal() * basis.rightCols(count - held);
    const Eigen::GeneralizedSelfAdjointEigenSolver<MatrixXd> solver(
        allowed.transpose() * geometric_ * allowed, allowed.transpose() * stiffness_ * allowed, Eigen::EigenvaluesOnly);
    std::vector<double> found;
    for (Index mode = 1; mode <= modes; ++mode) {
      found.push_back(1 / solver.eigenvalues()(count - held - mode));
    }
    return found;
  }

 private:
  struct Fields {
    VectorXd deflection, rotation, curvature, shear_strain;
  };

  [[nodiscard]] Fields fields_at(double t, double half, bool has_shear) const {
    const VectorXd zero = VectorXd::Zero(deflection_.size());
    Fields fields{deflection_ + half * (t + 1) * rotation_, rotation_, zero, zero};
    for (Index n = 0; n < degrees; ++n) {
      fields.curvature(next_ + n) = legendre_integral(n, 0, t);
      fields.rotation(next_ + n) = half * legendre_integral(n, 1, t);
      fields.deflection(next_ + n) = half * half * legendre_integral(n, 2, t);
      if (has_shear) {
        fields.shear_strain(next_ + degrees + n) = legendre_integral(n, 0, t);
        fields.deflection(next_ + degrees + n) = half * legendre_integral(n, 1, t);
      }
    }
    return fields;
  }

  [[nodiscard]] double force_at(double x) const {
    double force = load_.N + load_.q * (ends_.back() - x);
    for (const Point& point : load_.along) {
      force += point.at > x ? point.value : 0;
    }
    return force;
  }

  void add_element(double start, double end) {
    const double half = (end - start) / 2;
    const bool has_shear = rigidities_at(member_, start + half).S > 0;
    const auto points = static_cast<Index>(2 * Quadrature::abscissa().size());
    MatrixXd strains(deflection_.size(), 3 * points);
    MatrixXd slopes(deflection_.size(), points);
    VectorXd forces(points);
    for (Index point = 0; point < points; ++point) {
      const auto index = static_cast<std::size_t>(point / 2);
      const double t = (point % 2 == 0 ? 1 : -1) * Quadrature::abscissa()[index];
      const double weight = half * Quadrature::weights()[index];
      const Rigidities section = rigidities_at(member_, start + half * (t + 1));
      const Fields fields = fields_at(t, half, has_shear);
      strains.col(3 * point) = std::sqrt(weight * section.EI) * fields.curvature;
      strains.col(3 * point + 1) = std::sqrt(weight * section.S) * fields.shear_strain;
      strains.col(3 * point + 2) = std::sqrt(weight * member_.supports.y->foundation) * fields.deflection;
      slopes.col(point) = fields.rotation + fields.shear_strain;
      forces(point) = weight * force_at(start + half * (t + 1));
    }
    stiffness_ += strains * strains.transpose();
    geometric_ += MatrixXd(slopes * forces.asDiagonal()) * slopes.transpose();
    const Fields top = fields_at(1, half, has_shear);
    deflection_ = top.deflection;
    rotation_ = top.rotation;
    next_ += has_shear ? 2 * degrees : degrees;
  }

  void restrain(Restraint restraint) {
    add_spring(restraint.lateral, deflection_);
    add_spring(restraint.rotation, rotation_);
  }

  void add_spring(double stiffness, const VectorXd& movement) {
    if (stiffness == rigid) {
      constraints_.push_back(movement);
    } else {
      stiffness_ += stiffness * movement * movement.transpose();
    }
  }

  const Member& member_;
  const AxialLoad& load_;
  std::vector<double> ends_;
  MatrixXd stiffness_, geometric_;
  VectorXd deflection_, rotation_;  ///< At the top of the elements so far.
  std::vector<VectorXd> constraints_;
  Index next_ = 2;
};

}  // namespace

std::vector<double> finite_element_factors(const Member& member, const AxialLoad& load, int modes) {
  return EnergyModel(member, load).factors(modes);
}

}  // namespace pcrit::test
