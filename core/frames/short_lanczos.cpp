#include <algorithm>
#include <cmath>
#include <optional>
#include <random>
#include <utility>

#include "frames/column_kernels.h"
#include "frames/lanczos.h"

namespace pcrit::frames {
namespace {

/// The map on the Lanczos vectors.
struct Tridiagonal {
  Vector diagonal{}, beside{};
  double size = 0;  ///< No eigenvalue is larger.

  /// Of Newton's method on the determinant. None unless the value is above every eigenvalue.
  [[nodiscard]] std::optional<double> step_from(double value) const {
    const double unit = 1 / size;
    struct Minor {
      double value, slope;
    };
    Minor last{1, 0};
    Minor before{0, 0};
    for (std::size_t k = 0; k < diagonal.size(); ++k) {
      const double own = (value - diagonal[k]) * unit;
      const double coupling = k == 0 ? 0 : beside[k - 1] * unit * beside[k - 1] * unit;
      before = std::exchange(last, {own * last.value - coupling * before.value,
                                    own * last.slope + (last.value - coupling * before.slope)});
      if (!(last.value > 1e-100)) {
        if (!(last.value > 0)) {
          return std::nullopt;
        }
        // Clear of underflow.
        last = {1e100 * last.value, 1e100 * last.slope};
        before = {1e100 * before.value, 1e100 * before.slope};
      }
    }
    return size * last.value / last.slope;
  }

  /// The steps fall to the largest eigenvalue from any value above it: the guess if it is, or else the bound. They end
  /// early once they are small beside the rise from `previous`.
  [[nodiscard]] double largest(double guess, double bound, double previous) const {
    std::optional<double> step = guess < bound ? step_from(guess) : std::nullopt;
    double value = step ? guess : bound;
    step = step ? step : step_from(bound);
    for (int count = 0; step && count < 500; ++count) {
      value -= *step;
      step = *step > std::max(1e-14 * size, 0.02 * (value - previous)) ? step_from(value) : std::nullopt;
    }
    return value;
  }

  /// Two steps of inverse iteration from just above the largest eigenvalue, where no pivot is small before the last.
  void find_eigenvector(double value, Vector& inverses, Vector& x) const {
    const std::size_t count = diagonal.size();
    inverses.resize(count);
    for (std::size_t k = 0; k < count; ++k) {
      const double taken = k == 0 ? 0 : beside[k - 1] * beside[k - 1] * inverses[k - 1];
      inverses[k] = 1 / (value + 1e-13 * size - diagonal[k] - taken);
    }
    x.assign(count, size);
    for (int step = 0; step < 2; ++step) {
      for (std::size_t k = 1; k < count; ++k) {
        x[k] += beside[k - 1] * inverses[k - 1] * x[k - 1];
      }
      for (std::size_t k = count; k-- > 0;) {
        x[k] = (x[k] + (k + 1 < count ? beside[k] * x[k + 1] : 0)) * inverses[k];
      }
      multiply(x, 1 / std::sqrt(dot(x, x)));
    }
  }
};

}  // namespace

Eigenvectors largest_eigenvector(const SymmetricMap& map, const LanczosRun& run) {
  const std::size_t most_steps = std::min<std::size_t>(run.size, 48);
  Vector basis;
  basis.reserve(run.size * most_steps);
  Vector next(run.size);
  std::minstd_rand engine(run.seed + 1);  // `scattered` takes longer to start than several products do.
  std::ranges::generate(next, [&engine] { return static_cast<double>(engine()) * 0x1p-30 - 1; });
  multiply(next, 1 / std::sqrt(dot(next, next)));
  Tridiagonal matrix;
  Vector shares;
  Vector scratch;
  for (Vector* each : {&matrix.diagonal, &matrix.beside, &shares, &scratch}) {
    each->reserve(most_steps);
  }
  double value = 0;
  double rise = 0;
  for (std::size_t count = 1; count <= most_steps; ++count) {
    basis.insert(basis.end(), next.begin(), next.end());
    map(next);
    const auto take_out = [&](std::size_t first) {
      const Panel known{basis.data() + first * run.size, run.size};
      scratch.resize(count - first);
      dot_columns(next, known, scratch);
      multiply(scratch, -1);
      add_columns(next, known, scratch);
      return -scratch.back();
    };
    // The last two vectors hold all but rounding, and a second pass removes that.
    matrix.diagonal.push_back(take_out(std::max<std::size_t>(count, 2) - 2));
    take_out(0);
    const double length = std::sqrt(dot(next, next));
    const double coupling = count == 1 ? 0 : matrix.beside.back();
    matrix.size = std::max(matrix.size, std::abs(matrix.diagonal.back()) + coupling + length);
    if (!std::isnormal(matrix.size)) {
      return {};
    }
    // The new row raises the eigenvalue by no more than it would with the last eigenvector all in the last row.
    const double mean = count == 1 ? matrix.diagonal.back() : (value + matrix.diagonal.back()) / 2;
    const double previous = value;
    value = matrix.largest(value + rise, mean + std::hypot(matrix.diagonal.back() - mean, coupling), previous);
    rise = std::abs(value - previous) + 1e-14 * matrix.size;
    // The eigenvalue settles long before its vector does, unless the steps run out.
    if (rise < run.tolerance * value || length < run.tolerance * matrix.size || count == most_steps) {
      value = matrix.largest(value, value, value);
      matrix.find_eigenvector(value, scratch, shares);
      if (length * std::abs(shares.back()) + 1e-14 * matrix.size < run.tolerance * value) {
        Vector x(run.size);
        add_columns(x, {basis.data(), run.size}, shares);
        return {{std::move(x)}, {value}};
      }
    }
    if (length <= 1e-13 * matrix.size) {
      break;
    }
    matrix.beside.push_back(length);
    multiply(next, 1 / length);
  }
  return {{}, {value}};
}

}  // namespace pcrit::frames
