#include "frames/structure.h"

#include <algorithm>
#include <cmath>

#include "frames/mechanisms.h"
#include "frames/validate.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

Layout sound_layout(const Frame& frame) {
  validate_layout(frame);
  Layout layout{frame, axes_of(frame)};
  validate_bars(frame, layout.axes);
  return layout;
}

/// The node of the element that is stiffest against the movement, were it not rigid there.
std::size_t node_with_most_rounding(const Mesh& mesh, const Vector& nodes) {
  std::size_t worst = 0;
  double most = 0;
  for (const Element& element : mesh.elements) {
    for (const NodePair& row : std::span(element.rows).subspan(element.rigid_rows)) {
      for (std::size_t place = 0; place < row.size(); ++place) {
        if (const double size = std::abs(row[place] * nodes[element.freedom(place)]); size > most) {
          most = size;
          worst = element.freedom(place) / 6;
        }
      }
    }
  }
  return worst;
}

/// Holds the work of a trial load against the strain energy of its solution, which rounding does not touch.
std::string check_rounding(const Structure& structure) {
  if (structure.unknowns.size() == 0) {
    return {};
  }
  const Vector load = scattered(structure.unknowns.size(), 2);
  Vector x = load;
  structure.stiffness.solve(x);
  const double error = std::abs(structure.pencil.energies(x).strain / dot(load, x) - 1);
  const Indices& weak = structure.stiffness.weak_pivots();
  if (weak.empty() && error < 3e-4) {
    return {};
  }
  const Frame& frame = structure.layout.frame;
  const std::size_t node = weak.empty() ? node_with_most_rounding(structure.mesh, structure.unknowns.spread(x))
                                        : structure.unknowns.freedom_of(weak.front()) / 6;
  const std::string cause = concat("the stiffnesses at node ", node_name(frame, node), " differ too widely");
  const char* cure = "; use a rigid link or a tie for what is very stiff or very short";
  if (!weak.empty() || !(error < 0.02)) {
    throw BadInput(node_subject(frame, 6 * node), concat(cause, " to compute with", cure));
  }
  return concat(cause, " for six digits in the factors", cure);
}

}  // namespace

Structure::Structure(const Frame& frame)
    : layout(sound_layout(frame)),
      mesh(mesh_of(layout, {}, 0)),
      all_unknowns(frame),
      idle(idle_unknowns(layout, mesh, all_unknowns)),
      unknowns(all_unknowns.without(idle)),
      pencil(mesh.elements, unknowns),
      stiffness(pencil.factorise(0)) {
  refuse_mechanism(layout, mesh, unknowns, pencil);
  outside_range = check_rounding(*this);
}

}  // namespace pcrit::frames
