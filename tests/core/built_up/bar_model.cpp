#include "bar_model.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace pcrit::test {
namespace {

struct Joint {
  double x, y;
};

struct ModelBar {
  std::size_t from, to;
  double EA, EI;
};

/// Joints come five to a panel: the left chord, the middle and the right chord at its start, then the two chords
/// halfway along it.
struct BarModel {
  std::vector<Joint> joints;
  std::vector<ModelBar> bars;
};

constexpr std::size_t per_panel = 5;
constexpr std::size_t left = 0;
constexpr std::size_t middle = 1;
constexpr std::size_t right = 2;

void add_lacing(BarModel& model, const Lattice& lattice, double E, std::size_t panel) {
  const std::size_t here = panel * per_panel;
  const std::size_t next = here + per_panel;
  const auto add = [&](std::size_t from, std::size_t to, const Section& part, bool bends = false) {
    model.bars.push_back(
        {from, to, lattice.planes * E * part.properties.A, bends ? lattice.planes * E * part.properties.I.y : 0});
  };
  if (lattice.lacing == Lacing::k) {
    add(here + left, next + middle, *lattice.diagonal);
    add(here + right, next + middle, *lattice.diagonal);
    add(here + left, here + middle, *lattice.strut);
    add(here + middle, here + right, *lattice.strut);
    return;
  }
  if (lattice.diagonal) {
    const bool back = lattice.lacing == Lacing::v && panel % 2 == 1;
    if (!back) {
      add(here + left, next + right, *lattice.diagonal);
    }
    if (back || lattice.lacing == Lacing::x || lattice.lacing == Lacing::x_struts) {
      add(here + right, next + left, *lattice.diagonal);
    }
  }
  if (lattice.strut || lattice.batten) {
    add(here + left, here + right, lattice.strut ? *lattice.strut : *lattice.batten, lattice.batten.has_value());
  }
}

BarModel model_of(const Segment& segment) {
  const Lattice& lattice = *segment.section.lattice;
  const auto panels = static_cast<std::size_t>(std::lround(segment.length / lattice.panel));
  const double start = segment.section.spacing.y;
  const double end = segment.section_end.value_or(segment.section).spacing.y;
  const auto half = [&](double x) { return (start + (end - start) * x / segment.length) / 2; };
  const double EA = segment.material.E * lattice.chord.properties.A;
  const double EI = segment.material.E * lattice.chord.properties.I.z;
  BarModel model;
  for (std::size_t panel = 0; panel <= panels; ++panel) {
    const std::size_t here = panel * per_panel;
    const double x = static_cast<double>(panel) * lattice.panel;
    const double halfway = x + lattice.panel / 2;
    model.joints.insert(model.joints.end(),
                        {{x, -half(x)}, {x, 0}, {x, half(x)}, {halfway, -half(halfway)}, {halfway, half(halfway)}});
    for (const std::size_t side : {left, right}) {
      if (panel == 0 || panel == panels) {
        model.bars.push_back({here + side, here + middle, 1e3 * EA, 1e3 * EA * half(x) * half(x)});
      }
      if (panel < panels) {
        model.bars.push_back({here + side, here + 3 + side / 2, EA, EI});
        model.bars.push_back({here + 3 + side / 2, here + per_panel + side, EA, EI});
      }
    }
    if (panel < panels) {
      add_lacing(model, lattice, segment.material.E, panel);
    }
  }
  return model;
}

/// A strain as a sum over the six displacements of a bar's ends.
using Strain = std::array<double, 6>;

struct BarStrains {
  double length;
  Strain stretch, turn;
  Strain bow, sway;  ///< The difference and the sum of the ends' rotations from the chord.
};

BarStrains strains_of(const BarModel& model, const ModelBar& bar) {
  const double dx = model.joints[bar.to].x - model.joints[bar.from].x;
  const double dy = model.joints[bar.to].y - model.joints[bar.from].y;
  const double l = std::hypot(dx, dy);
  const double c = dx / l;
  const double s = dy / l;
  return {l,
          {-c, -s, 0, c, s, 0},
          {s / l, -c / l, 0, -s / l, c / l, 0},
          {0, 0, 1, 0, 0, -1},
          {-2 * s / l, 2 * c / l, 1, 2 * s / l, -2 * c / l, 1}};
}

std::size_t freedom_of(const ModelBar& bar, std::size_t index) {
  return 3 * (index < 3 ? bar.from : bar.to) + index % 3;
}

/// A symmetric matrix: entry (row, row + k) is at [row][k].
constexpr std::size_t band = 3 * (per_panel + 3);
using Banded = std::vector<std::array<double, band>>;

void add_energy(Banded& matrix, const ModelBar& bar, const Strain& strain, double stiffness) {
  for (std::size_t i = 0; i < strain.size(); ++i) {
    for (std::size_t j = 0; j < strain.size(); ++j) {
      if (freedom_of(bar, j) >= freedom_of(bar, i)) {
        matrix[freedom_of(bar, i)][freedom_of(bar, j) - freedom_of(bar, i)] += stiffness * strain[i] * strain[j];
      }
    }
  }
}

/// Gauss's elimination, which ends in the displacements if the matrix is positive definite, and else in nothing.
std::vector<double> solved(Banded matrix, std::vector<double> force) {
  force.resize(matrix.size() + band);
  for (std::size_t row = 0; row < matrix.size(); ++row) {
    if (matrix[row][0] <= 0) {
      return {};
    }
    for (std::size_t k = 1; k < band; ++k) {
      const double ratio = matrix[row][k] / matrix[row][0];
      force[row + k] -= ratio * force[row];
      for (std::size_t j = k; j < band && ratio != 0; ++j) {
        matrix[row + k][j - k] -= ratio * matrix[row][j];
      }
    }
  }
  for (std::size_t row = matrix.size(); row-- > 0;) {
    for (std::size_t k = 1; k < band; ++k) {
      force[row] -= matrix[row][k] * force[row + k];
    }
    force[row] /= matrix[row][0];
  }
  return force;
}

Banded elastic_stiffness(const BarModel& model, const Supports& supports, std::size_t top) {
  Banded matrix(3 * model.joints.size());
  for (const ModelBar& bar : model.bars) {
    const BarStrains strains = strains_of(model, bar);
    add_energy(matrix, bar, strains.stretch, bar.EA / strains.length);
    add_energy(matrix, bar, strains.bow, bar.EI / strains.length);
    add_energy(matrix, bar, strains.sway, 3 * bar.EI / strains.length);
  }
  constexpr double held = 1e30;
  for (auto& row : matrix) {
    row[0] = row[0] == 0 ? held : row[0];
  }
  matrix[3 * middle][0] += held;
  for (const auto& [joint, restraint] : {std::pair{middle, supports.base}, {top, supports.top}}) {
    matrix[3 * joint + 1][0] += std::min(restraint.lateral, held);
    matrix[3 * joint + 2][0] += std::min(restraint.rotation, held);
  }
  return matrix;
}

/// Of the bars' forces, with cubic deflections in those that bend.
Banded geometric_stiffness(const BarModel& model, const std::vector<double>& displacements) {
  Banded matrix(3 * model.joints.size());
  for (const ModelBar& bar : model.bars) {
    const BarStrains strains = strains_of(model, bar);
    double tension_times_length = 0;
    for (std::size_t i = 0; i < strains.stretch.size(); ++i) {
      tension_times_length += bar.EA * strains.stretch[i] * displacements[freedom_of(bar, i)];
    }
    add_energy(matrix, bar, strains.turn, tension_times_length);
    if (bar.EI > 0) {
      add_energy(matrix, bar, strains.bow, tension_times_length / 12);
      add_energy(matrix, bar, strains.sway, tension_times_length / 20);
    }
  }
  return matrix;
}

}  // namespace

double bar_by_bar_load(const Segment& segment, const Supports& supports) {
  const BarModel model = model_of(segment);
  const std::size_t top = model.joints.size() - per_panel + middle;
  const Banded elastic = elastic_stiffness(model, supports, top);
  std::vector<double> force(elastic.size());
  force[3 * top] = -1;
  Banded geometric = geometric_stiffness(model, solved(elastic, force));
  geometric[3 * top + 1][0] += supports.guy_k.value_or(0) / segment.length;

  double stable = 1e3;
  double unstable = 1e10;
  while (unstable > stable * (1 + 1e-5)) {
    const double load = std::sqrt(stable * unstable);
    Banded tangent = elastic;
    for (std::size_t row = 0; row < tangent.size(); ++row) {
      std::transform(tangent[row].begin(), tangent[row].end(), geometric[row].begin(), tangent[row].begin(),
                     [load](double first, double second) { return first + load * second; });
    }
    (solved(std::move(tangent), {}).empty() ? unstable : stable) = load;
  }
  return stable;
}

}  // namespace pcrit::test
