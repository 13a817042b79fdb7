#include "twist/waves.h"

#include <Eigen/Dense>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/gauss_rule.h"
#include "model/legendre.h"
#include "sections/arithmetic.h"
#include "twist/modes.h"

namespace pcrit::twist {
namespace {

constexpr int wave_count = 10;
using Waves = Eigen::Array<double, wave_count, 1>;
using Square = Eigen::Matrix<double, wave_count, wave_count>;

/// On 0 to 1, zero at both ends, with orthonormal slopes and orthogonal curvatures.
struct WaveBasis {
  Waves curvature;  ///< The integral of f"^2: about (n pi)^2.
  Square gradient;  ///< The integral of (x - 1/2) f_j f_i".
};

WaveBasis make_wave_basis() {
  Square curvatures = Square::Zero();
  Square gradient = Square::Zero();
  for (std::size_t point = 0; point < gauss::count; ++point) {
    const double x = gauss::rule.points[point];
    const auto P = legendre<wave_count + 1>(2 * x - 1);
    Eigen::Matrix<double, wave_count, 1> f;
    Eigen::Matrix<double, wave_count, 1> bend;
    std::array<double, 2> slopes{};
    for (std::size_t k = 1; k <= wave_count; ++k) {
      const double norm = std::sqrt(static_cast<double>(2 * k + 1));
      f[static_cast<int>(k) - 1] = (P[k + 1] - P[k - 1]) / (2 * norm);
      bend[static_cast<int>(k) - 1] = 2 * norm * (slopes[k % 2] += static_cast<double>(2 * k - 1) * P[k - 1]);
    }
    curvatures += gauss::rule.weights[point] * bend * bend.transpose();
    gradient += gauss::rule.weights[point] * (x - 0.5) * bend * f.transpose();
  }
  const Eigen::SelfAdjointEigenSolver<Square> waves(curvatures);
  return {waves.eigenvalues().array(), waves.eigenvectors().transpose() * gradient * waves.eigenvectors()};
}

const WaveBasis& wave_basis() {
  static const WaveBasis basis = make_wave_basis();
  return basis;
}

class ForkSolver {
 public:
  explicit ForkSolver(const ForkCase& fork)
      : fork_(fork), basis_(wave_basis()), waves_(basis_.curvature / square(std::numbers::pi)) {}

  /// None if it does not settle; infinite if there is no root.
  std::optional<double> lowest() {
    const bool has_gradient = fork_.has_gradient();
    twist_ = Waves::Zero();
    twist_[0] = 1;
    twist_[1] = has_gradient ? 0.2 : 0;
    double previous = rigid;
    for (int step = 0; step < 40; ++step) {
      for (const Axis axis : both_axes) {
        const ForkPlane& plane = fork_.planes[axis];
        driven_[axis] = plane.coupling * twist_;
        if (plane.rise != 0) {
          driven_[axis] += plane.rise * basis_.gradient.lazyProduct(twist_.matrix()).array();
        }
      }
      const double factor = root_for_this_twist(previous);
      if (!has_gradient || (factor < rigid && previous - factor <= 1e-9 * factor)) {
        return !has_gradient || is_resolved(factor) ? std::optional(factor) : std::nullopt;
      }
      if (factor == rigid) {
        return std::nullopt;
      }
      Waves next = Waves::Zero();
      for (const Axis axis : both_axes) {
        const ForkPlane& plane = fork_.planes[axis];
        if (plane.couples()) {
          const Waves shift = driven_[axis] / bending_left(axis, factor);
          next += plane.coupling * shift + plane.rise * basis_.gradient.transpose().lazyProduct(shift.matrix()).array();
        }
      }
      next /= twist_left(factor);
      twist_ = next / next.abs().maxCoeff();
      previous = factor;
    }
    return std::nullopt;
  }

  /// How many roots lie below the factor, by the signs of the pivots.
  [[nodiscard]] std::size_t count_below(double factor) const {
    Square rest = twist_left(factor).matrix().asDiagonal();
    Eigen::Index count = 0;
    for (const Axis axis : both_axes) {
      const ForkPlane& plane = fork_.planes[axis];
      const Waves left = bending_left(axis, factor);
      count += (left < 0).count();
      if (plane.rise != 0) {
        const Square coupling = factor * (plane.coupling * Square::Identity() + plane.rise * basis_.gradient);
        const Square shifts = left.inverse().matrix().asDiagonal() * coupling;
        rest -= coupling.transpose().lazyProduct(shifts);
      } else {
        rest.diagonal().array() -= square(factor * plane.coupling) / left;
      }
    }
    for (Eigen::Index k = 0; k < wave_count; ++k) {
      count += rest(k, k) < 0 ? 1 : 0;
      for (Eigen::Index j = k + 1; j < wave_count; ++j) {
        rest.col(j) -= rest(k, j) / rest(k, k) * rest.col(k);
      }
    }
    return static_cast<std::size_t>(count);
  }

  /// In the mode that `lowest` found.
  [[nodiscard]] ModeWork work(double factor) const {
    ModeWork work{.axial = fork_.axial * twist_.square().sum()};
    double whole = fork_.wagner * twist_.square().sum();
    for (const Axis axis : both_axes) {
      const ForkPlane& plane = fork_.planes[axis];
      if (plane.N > 0 && factor >= plane.euler / plane.N * (1 - 1e-9)) {
        work = {.axial = 1};
        work.flexural[axis] = 1;
        return work;
      }
      const Waves shift = factor * driven_[axis] / bending_left(axis, factor);
      work.flexural[axis] = plane.N * shift.square().sum();
      whole += work.flexural[axis] + 2 * (shift * driven_[axis]).sum();
      work.axial += work.flexural[axis] + 2 * plane.axial_coupling * (shift * twist_).sum();
    }
    return {{work.flexural.y / whole, work.flexural.z / whole}, work.axial / whole};
  }

 private:
  /// The last waves hold next to nothing of the twist, nor of a bending that tension makes sharp.
  [[nodiscard]] bool is_resolved(double factor) const {
    const auto ends_small = [](const Waves& energies) { return energies.tail<2>().sum() <= 1e-7 * energies.sum(); };
    return ends_small(twist_.square()) && std::ranges::all_of(both_axes, [&](Axis axis) {
             return fork_.planes[axis].N >= 0 || ends_small(driven_[axis].square() / bending_left(axis, factor));
           });
  }

  [[nodiscard]] Waves bending_left(Axis axis, double factor) const {
    return fork_.planes[axis].euler * waves_ - factor * fork_.planes[axis].N;
  }
  [[nodiscard]] Waves twist_left(double factor) const {
    return fork_.GIt + fork_.warping * waves_ - factor * fork_.wagner;
  }

  /// What the planes take from the twist's energy, and from its slope in the factor.
  void take_bending(double factor, double& left, double& slope) const {
    for (const Axis axis : both_axes) {
      if (fork_.planes[axis].couples()) {
        const Waves shift = driven_[axis] / bending_left(axis, factor);
        const double sum = (shift * driven_[axis]).sum();
        left -= square(factor) * sum;
        slope -= factor * (2 * sum + factor * fork_.planes[axis].N * shift.square().sum());
      }
    }
  }

  /// The energy that is left is concave in the factor, and falls to its one root below the poles.
  [[nodiscard]] double root_for_this_twist(double above) const {
    const double stiffness = ((fork_.GIt + fork_.warping * waves_) * twist_.square()).sum();
    const double linear = fork_.wagner * twist_.square().sum();
    double quadratic = 0;
    double high = fork_.wagner > 0 ? (fork_.GIt + fork_.warping) / fork_.wagner : rigid;
    bool has_poles = false;
    for (const Axis axis : both_axes) {
      const ForkPlane& plane = fork_.planes[axis];
      quadratic += plane.couples() ? (driven_[axis].square() / waves_).sum() / plane.euler : 0;
      high = plane.N > 0 ? std::min(high, plane.euler / plane.N) : high;
      has_poles = has_poles || (plane.N != 0 && plane.couples());
    }
    const double plain = 2 * stiffness / (linear + std::sqrt(square(linear) + 4 * quadratic * stiffness));
    if (!has_poles) {
      return std::min(plain > 0 ? plain : rigid, high);
    }
    double low = 0;
    double factor = std::min({above, plain, high * (1 - 1e-3)});
    for (int step = 0; step < 200 && factor < 1e30 * plain; ++step) {
      double left = stiffness - factor * linear;
      double slope = -linear;
      take_bending(factor, left, slope);
      (left > 0 ? low : high) = factor;
      const double next = factor - left / slope;
      if (std::abs(next - factor) <= 1e-12 * factor || high - low <= 1e-12 * low) {
        return factor;
      }
      factor = next > low && next < high ? next : std::min((low + 9 * high) / 10, 4 * factor);
      factor = step > 8 && high < rigid ? (low + high) / 2 : factor;
    }
    return rigid;
  }

  const ForkCase& fork_;
  const WaveBasis& basis_;
  Waves waves_;  ///< About n^2.
  Waves twist_ = Waves::Zero();
  PerAxis<Waves> driven_{Waves::Zero(), Waves::Zero()};
};

}  // namespace

std::optional<SpatialBuckling> lowest_by_waves(const ForkCase& fork, bool counts) {
  ForkSolver solver(fork);
  const std::optional<double> factor = solver.lowest();
  if (!factor || *factor == rigid) {
    return factor ? std::optional(SpatialBuckling{}) : std::nullopt;
  }
  SpatialBuckling result{.modes = {{*factor}}};
  // With moments alone the iteration is a power method, which finds the lowest root. Otherwise that needs proof.
  if (fork.has_gradient() && (counts || fork.axial != 0) && solver.count_below(*factor * (1 - 1e-6)) > 0) {
    return std::nullopt;
  }
  if (counts) {
    result.modes.front().kind = kind_of(solver.work(*factor));
    result.counted_below = *factor * (1 + 1e-6);
    result.counted = solver.count_below(result.counted_below);
    if (result.counted >= wave_count) {  // Without warping, every wave twists at the same load.
      result.counted = 0;
      result.counted_below = *factor * (1 - 1e-7);
    }
  }
  return result;
}

}  // namespace pcrit::twist
