#include "frames/mechanisms.h"

#include <algorithm>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

double mean_length(const Layout& layout) {
  double sum = 0;
  for (const BarAxes& axes : layout.axes) {
    sum += axes.length;
  }
  return sum / static_cast<double>(layout.axes.size());
}

/// What turns the row into a pure strain: an angle, or a stretch over the length.
double row_size(const NodePair& row, double length) {
  const double turn = std::hypot(norm({row[3], row[4], row[5]}), norm({row[9], row[10], row[11]}));
  return turn > 0 ? turn : length * norm({row[0], row[1], row[2]});
}

SparseFactor factorise_strains(const Pencil& pencil, double length, PivotFloor floor) {
  const auto matrix_of = [length](const Element& element) {
    Matrix matrix(element.size(), element.size());
    for (std::size_t k = element.rigid_rows; k < element.rows.size(); ++k) {
      matrix(k, k) = 1 / square(row_size(element.rows[k], length));
    }
    return matrix;
  };
  return pencil.factorise(matrix_of, floor);
}

/// Leaves only the unknowns that `may_idle` names, and finds one for each way they move without strain.
Indices strainless_among(const Mesh& mesh, const Unknowns& unknowns, const std::vector<bool>& may_idle, double length) {
  Indices candidates;
  Indices others;
  for (std::size_t unknown = 0; unknown < unknowns.size(); ++unknown) {
    (may_idle[unknown] ? candidates : others).push_back(unknown);
  }
  const Unknowns rest = unknowns.without(others);
  const Pencil pencil(mesh.elements, rest);
  // Bars within 0.02 degrees of each other count as being in line.
  Indices idle = factorise_strains(pencil, length, {1e-7, 1}).weak_pivots();
  for (std::size_t& unknown : idle) {
    unknown = candidates[unknown];
  }
  return idle;
}

/// Nodes that only lead diaphragms.
std::vector<bool> bare_leaders(const Frame& frame) {
  std::vector<bool> bare(frame.nodes.size());
  for (const Link& link : frame.links) {
    bare[link.from] = bare[link.from] || is_diaphragm(link);
  }
  for (const Bar& bar : frame.bars) {
    bare[bar.from] = bare[bar.to] = false;
  }
  return bare;
}

double largest_movement(const Vector& nodes, double length) {
  double largest = 0;
  for (std::size_t freedom = 0; freedom < nodes.size(); ++freedom) {
    largest = std::max(largest, std::abs(nodes[freedom]) / (is_rotation(freedom) ? 1 : length));
  }
  return largest;
}

double largest_strain(const Mesh& mesh, const Vector& nodes, double length) {
  double largest = 0;
  for (const Element& element : mesh.elements) {
    const NodePair ends = ends_of(element, nodes);
    for (const NodePair& row : std::span(element.rows).subspan(element.rigid_rows)) {
      largest = std::max(largest, std::abs(dot(row, ends)) / row_size(row, length));
    }
  }
  return largest;
}

}  // namespace

std::string node_subject(const Frame& frame, std::size_t freedom) {
  return concat("nodes/", node_name(frame, freedom / 6));
}

std::size_t most_moved(const Layout& layout, const Vector& nodes) {
  const double length = mean_length(layout);
  const auto size = [&](std::size_t freedom) {
    return std::abs(nodes[freedom]) * (is_rotation(freedom) ? 1e-3 * length : 1);
  };
  std::size_t most = 0;
  for (std::size_t freedom = 1; freedom < nodes.size(); ++freedom) {
    most = size(freedom) > 1.001 * size(most) ? freedom : most;
  }
  return most;
}

Indices idle_unknowns(const Layout& layout, const Mesh& mesh, const Unknowns& unknowns) {
  const std::vector<bool> bare = bare_leaders(layout.frame);
  std::vector<bool> may_idle(unknowns.size(), true);
  for (std::size_t freedom = 0; freedom < unknowns.freedom_count(); ++freedom) {
    if (!is_rotation(freedom) && !bare[freedom / 6]) {
      for (const Term& term : unknowns.of(freedom)) {
        may_idle[term.index] = false;
      }
    }
  }
  return strainless_among(mesh, unknowns, may_idle, mean_length(layout));
}

void refuse_mechanism(const Layout& layout, const Mesh& mesh, const Unknowns& unknowns, const Pencil& pencil) {
  if (unknowns.size() == 0) {
    return;
  }
  const double length = mean_length(layout);
  const double floor = 1e-15 / std::max(square(length), 1.0);
  const SparseFactor factor = factorise_strains(pencil, length, {floor, 100 * floor});
  // Inverse iteration finds the movement with the least strain.
  Vector x = scattered(unknowns.size(), 1);
  for (int step = 0; step < 3; ++step) {
    factor.solve(x);
    multiply(x, 1 / std::sqrt(dot(x, x)));
    const Vector nodes = unknowns.spread(x);
    const bool is_finite = std::isfinite(dot(x, x)) && dot(x, x) > 0;
    if (is_finite ? largest_strain(mesh, nodes, length) > 1e-7 * largest_movement(nodes, length)
                  : factor.weak_pivots().empty()) {
      continue;
    }
    const std::size_t freedom = is_finite ? most_moved(layout, nodes) : unknowns.freedom_of(factor.weak_pivots()[0]);
    throw BadInput(node_subject(layout.frame, freedom),
                   concat("the frame is a mechanism: node ", node_name(layout.frame, freedom / 6), " is free in ",
                          direction_names[freedom % 6], "; add a support or a member there, or remove a release"));
  }
}

}  // namespace pcrit::frames
