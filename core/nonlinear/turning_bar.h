#pragma once

#include <array>
#include <optional>
#include <vector>

#include "frames/elements.h"
#include "model/frame_response.h"
#include "nonlinear/axial_law.h"
#include "nonlinear/bent_plane.h"

namespace pcrit::nonlinear {

/// A bar's movements: its `to` end against its `from` end along x, and across in the planes of y and z; its twist; and
/// the turns of its two nodes in each plane.
using BarValues = std::array<double, 8>;

/// What a bar is built for.
struct BarSetting {
  const frames::SpanLoading& loading;
  frames::Compression prestress;  ///< A host's force, which it has in its drawn shape.
  double expected_force;
  double stiffness;  ///< A share of its own, like the next.
  PerAxis<double> bending_stiffness;
  std::size_t points;
  bool is_linear;
};

/// A corotational bar. Its chord's length and turns are exact, and it bends from that chord by second-order theory.
/// Its compression is an unknown of its own, which spares Newton's method the strain of a chord that has only turned.
/// Its moments do not couple with its twist.
class TurningBar {
 public:
  /// The layout and the loading must outlive it.
  TurningBar(const frames::Layout& layout, std::size_t index, const BarSetting& setting);

  /// Its rows give the movements.
  [[nodiscard]] frames::Element element() const;
  /// What of the whole load along it goes straight to its nodes.
  [[nodiscard]] const frames::NodePair& end_loads() const { return end_loads_; }

  struct State {
    BarValues movements{};
    double N = 0, factor = 0;
    BarImperfection imperfection{};
  };

  struct Reply {
    BarValues forces{};
    BarValues stretch{};  ///< The rates of its length with the movements.
    AxialLaw law{};
    double shortening = 0;  ///< That the law must match.
    double N = 0;           ///< That matches it.
    double energy = 0;      ///< Twice that of its strain.
    bool is_slack = false;
    Matrix stiffness{};  ///< Only if asked for, and without the stretching.
  };

  using Rooms = PerAxis<BentPlane::Room>;

  /// False where it buckles between its ends.
  [[nodiscard]] bool reply(const State& state, bool with_stiffness, Rooms& rooms, Reply& reply) const;
  /// After a change of the movements.
  [[nodiscard]] double force_after(const Reply& reply, std::span<const double> change) const;
  [[nodiscard]] double length() const { return axes_.length; }

  /// After `reply`, whose rooms these are.
  [[nodiscard]] std::vector<BarPoint> points(const State& state, const Reply& reply, const Rooms& rooms,
                                             const frames::NodePair& ends) const;
  [[nodiscard]] std::vector<Vector3> shifts(const Rooms& rooms, const frames::NodePair& ends) const;
  /// After `reply`: the shape that it resists least between its ends.
  [[nodiscard]] std::vector<Vector3> softest_shape(Rooms& rooms) const;

 private:
  [[nodiscard]] bool is_tied(Axis axis) const { return planes_[axis] && planes_[axis]->is_tied(); }
  [[nodiscard]] bool add_bending(const State& state, Axis axis, const Vector3& rest, BentPlane::Room& room,
                                 Reply& reply) const;
  [[nodiscard]] double place(std::size_t point) const;
  [[nodiscard]] BarResult result_at_ends(const State& state, const Reply& reply, const Rooms& rooms) const;

  const Bar& bar_;
  const frames::BarAxes& axes_;
  BarSetting setting_;
  frames::Compression uneven_;  ///< What the loads along it and its prestress add to its even compression.
  double mean_prestress_;
  double axial_stiffness_ = 0, torsional_stiffness_ = 0;
  PerAxis<std::optional<BentPlane>> planes_;
  frames::NodePair end_loads_{};
};

}  // namespace pcrit::nonlinear
