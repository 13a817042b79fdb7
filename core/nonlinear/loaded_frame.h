#pragma once

#include <optional>
#include <vector>

#include "frames/link_forces.h"
#include "frames/structure.h"
#include "nonlinear/turning_bar.h"

namespace pcrit::nonlinear {

/// A frame's shape and forces, which need not be in equilibrium.
struct FrameState {
  Vector x{};  ///< The structure's unknowns.
  Vector N{};  ///< For each bar.
  double factor = 0;
  const Imperfection* imperfection = nullptr;  ///< Null for none.
};

/// What a state's elements answer.
struct Balance {
  std::vector<TurningBar::Reply> bars{};
  Vector levers{};                       ///< The compression of each.
  Vector unbalanced{};                   ///< By freedom.
  double energy = 0;                     ///< Twice that of the strain.
  double mismatch = 0;                   ///< The same for what the state's axial forces are off by.
  std::optional<std::size_t> buckled{};  ///< A bar that buckles between its ends; nothing else is then known.
};

/// A frame under any share of one load. It refers to the structure, and to itself.
class LoadedFrame {
 public:
  LoadedFrame(const frames::Structure& structure, const FrameLoad& load, const ResponseRequest& request);

  [[nodiscard]] FrameState at_rest(const Imperfection* imperfection) const;
  void weigh(const FrameState& state, bool with_stiffness, Balance& balance) const;
  /// From a balance with stiffness. Slack bars keep this share of theirs.
  [[nodiscard]] frames::SparseFactor tangent(const Balance& balance, double slack_share) const;

  /// The change of the unknowns that the factor gives for the unbalanced forces, and their work on it.
  [[nodiscard]] std::pair<Vector, double> correction(const frames::SparseFactor& factor, const Balance& balance) const;
  /// Sets the axial forces to those after a change of the unknowns.
  void predict_forces(const Balance& balance, const Vector& change, FrameState& state) const;
  /// The multiple of a correction at which the frame comes to rest, as its slack bars come taut and without the share
  /// of their stiffness that they lent to the tangent. None if it stretches no slack bar.
  [[nodiscard]] std::optional<double> stride(const Balance& balance, const Vector& change, double work,
                                             double slack_share) const;
  /// Of each bar's chord, for a change of the unknowns.
  [[nodiscard]] Vector chord_turns(const Vector& change) const;
  [[nodiscard]] double largest_turn(const FrameState& state) const;

  [[nodiscard]] FrameResponse response(const FrameState& state) const;
  /// As the unknowns change so, or else as the bar bends between its ends. Its largest shift is 1.
  [[nodiscard]] FrameMode shape(const FrameState& state, const Vector& change, std::optional<std::size_t> bar) const;

 private:
  struct Lever {
    std::size_t link, element;
  };

  [[nodiscard]] std::vector<frames::Element> build(const FrameLoad& load, const ResponseRequest& request);
  [[nodiscard]] static TurningBar::State state_of(const FrameState& state, std::size_t bar,
                                                  std::span<const double> moved);
  void add_levers(const FrameState& state, const frames::Deformation& moved, Balance& balance) const;
  void take_forces(std::size_t element, std::span<const double> forces, Vector& unbalanced) const;

  const frames::Structure& structure_;
  bool is_linear_;
  double stiffness_;
  std::vector<frames::SpanLoading> spans_;
  std::vector<TurningBar> bars_;
  std::vector<Lever> levers_;
  Vector loads_;                           ///< By freedom.
  std::vector<frames::Element> elements_;  ///< The bars', the levers' and the springs'.
  frames::Pencil pencil_;
  frames::LinkForces link_forces_;
};

}  // namespace pcrit::nonlinear
