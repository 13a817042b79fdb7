#include "twist_elements.h"

#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <vector>

#include "band.h"

namespace {

/// A node has v, h v', the twist, and h times its rate.
constexpr std::size_t beam_band = 7;
using BeamBand = Band<beam_band>;
using ElementMatrix = std::array<std::array<double, 8>, 8>;

struct BeamMatrices {
  BeamBand stiffness, work;
};

double depth_at(const TaperedBeam& beam, double x) {
  return beam.base_depth + (beam.top_depth - beam.base_depth) * x / beam.length;
}

void integrate_element(const TaperedBeam& beam, double start, double h, ElementMatrix& stiffness, ElementMatrix& work) {
  constexpr std::array<std::size_t, 4> of_v{0, 1, 4, 5};
  constexpr std::array<std::array<double, 2>, 3> gauss{
      {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};
  const double flange = beam.tf * beam.b * beam.b * beam.b / 12;
  const double web = beam.tw * beam.tw * beam.tw;
  for (const auto& [s, weight] : gauss) {
    const double x = start + s * h;
    const double depth = depth_at(beam, x);
    const double apart = depth - beam.tf;
    const double EIz = weight / (h * h * h) * beam.E * (2 * flange + (apart - beam.tf) * web / 12);
    const double EIw = weight / (h * h * h) * beam.E * flange * apart * apart / 2;
    const double GIt = weight / h * beam.G * (2 * beam.b * beam.tf * beam.tf * beam.tf + (apart - beam.tf) * web) / 3;
    const double M = weight / h * beam.q * x * (beam.length - x) / 2;
    const double tipping = weight * h * beam.q * depth / 2;
    const double spread = 2 * h * (beam.top_depth - beam.base_depth) / (beam.length * apart);
    const std::array f{1 - s * s * (3 - 2 * s), s * (1 - s) * (1 - s), s * s * (3 - 2 * s), s * s * (s - 1)};
    const std::array slope{6 * s * (s - 1), (1 - s) * (1 - 3 * s), 6 * s * (1 - s), s * (3 * s - 2)};
    const std::array bend{12 * s - 6, 6 * s - 4, 6 - 12 * s, 6 * s - 2};
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < 4; ++j) {
        stiffness[of_v[i]][of_v[j]] += EIz * bend[i] * bend[j];
        stiffness[of_v[i] + 2][of_v[j] + 2] +=
            EIw * (bend[i] + spread * slope[i]) * (bend[j] + spread * slope[j]) + GIt * slope[i] * slope[j];
        work[of_v[i] + 2][of_v[j] + 2] += tipping * f[i] * f[j];
        work[of_v[j] + 2][of_v[i]] = work[of_v[i]][of_v[j] + 2] += M * bend[i] * f[j];
      }
    }
  }
}

/// The unknown v at this column becomes that of a point so far above the axis.
void raise_unknown(ElementMatrix& matrix, std::size_t column, double height) {
  for (std::size_t k = 0; k < 8; ++k) {
    matrix[column + 2][k] += height * matrix[column][k];
  }
  for (auto& row : matrix) {
    row[column + 2] += height * row[column];
  }
}

BeamMatrices assemble_beam(const TaperedBeam& beam, std::size_t per_bay) {
  const std::size_t count = 4 * per_bay;
  const double h = beam.length / static_cast<double>(count);
  BeamMatrices whole{BeamBand(4 * (count + 1) + 2 * beam_band), BeamBand(4 * (count + 1) + 2 * beam_band)};
  for (std::size_t element = 0; element < count; ++element) {
    ElementMatrix stiffness{};
    ElementMatrix work{};
    integrate_element(beam, h * static_cast<double>(element), h, stiffness, work);
    for (const std::size_t node : {element, element + 1}) {
      if (node % per_bay == 0) {
        const double height = depth_at(beam, h * static_cast<double>(node)) / 2;
        raise_unknown(stiffness, 4 * (node - element), height);
        raise_unknown(work, 4 * (node - element), height);
      }
    }
    for (std::size_t i = 0; i < 8; ++i) {
      for (std::size_t j = 0; j <= i; ++j) {
        whole.stiffness[beam_band + 4 * element + i][i - j] += stiffness[i][j];
        whole.work[beam_band + 4 * element + i][i - j] += work[i][j];
      }
    }
  }
  for (std::size_t node = 0; node <= count; node += per_bay) {
    whole.stiffness[beam_band + 4 * node][0] = 1e100;
  }
  whole.stiffness[beam_band + 2][0] = whole.stiffness[beam_band + 4 * count + 2][0] = 1e100;  // The forks.
  return whole;
}

/// False if a root lies between zero and the shift.
bool factorise_at(const BeamMatrices& matrices, double shift, BeamBand& factor) {
  for (std::size_t row = 0; row < factor.size(); ++row) {
    for (std::size_t k = 0; k <= beam_band; ++k) {
      factor[row][k] = matrices.stiffness[row][k] - shift * matrices.work[row][k];
    }
  }
  return factorise<beam_band>(factor);
}

}  // namespace

double beam_by_cubic_elements(const TaperedBeam& beam, int elements_per_bay) {
  const BeamMatrices matrices = assemble_beam(beam, static_cast<std::size_t>(elements_per_bay));
  const std::size_t size = matrices.work.size();
  // Negative roots lie nearer to zero, so the iteration needs a shift that is close below the positive one.
  BeamBand factor(size);
  BeamBand trial(size);
  double low = 0;
  double high = HUGE_VAL;
  for (double shift = 1; high > 1.2 * low;) {
    if (factorise_at(matrices, shift, trial)) {
      factor.swap(trial);
      low = shift;
    } else {
      high = shift;
    }
    shift = high == HUGE_VAL ? 4 * low : low == 0 ? high / 4 : std::sqrt(low * high);
  }
  std::vector<double> x(size);
  std::vector<double> force(size);
  for (std::size_t row = beam_band; row + beam_band < size; row += 4) {
    force[row] = static_cast<double>(row);
  }
  double estimate = 0;
  for (int step = 0; step < 200; ++step) {
    x = force;
    solve<beam_band>(factor, x);
    const double strain = std::transform_reduce(x.begin(), x.end(), force.begin(), 0.0);
    multiply<beam_band>(matrices.work, x, force);
    const double next = low + strain / std::transform_reduce(x.begin(), x.end(), force.begin(), 0.0);
    // Each step cuts the error more than tenfold.
    if (std::abs(next - estimate) < 3e-9 * next) {
      return next;
    }
    estimate = next;
  }
  return estimate;
}
