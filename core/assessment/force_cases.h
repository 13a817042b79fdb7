#pragma once

#include <map>
#include <optional>
#include <vector>

#include "assessment/frame_imperfections.h"
#include "assessment/methods.h"

namespace pcrit {

/// Straight lines between them lose under 1 % of what a bar's own deflection adds to its moment.
inline constexpr std::size_t points_on_bar = 13;

/// Adds a multiple of the other's forces.
void add_forces(BarResult& sum, double factor, const BarResult& other);

/// A frame's second-order forces under one load, with each imperfection in turn. All is for the given bars, at the
/// level of the given load.
class ForceCases {
 public:
  struct Input {
    const SolverFrame& frame;
    std::span<const MemberTask* const> members;
    const FrameLoad& load;             ///< That is analysed, on the given bars.
    std::span<const BarResult> found;  ///< To first order, with the effective lengths.
    /// Where the load only stands for a host's: its own first-order forces, beyond which the cases add to `found`.
    std::span<const BarResult> reference;
    Code rules;
    ImperfectionChoice choice;
    bool is_nominal = false;           ///< With the whole stiffness, whatever the rules.
    const ForceCases* like = nullptr;  ///< On a frame that differs only in its sections: it lends its imperfections.
  };

  /// What the input refers to must outlive it. BadInput as for the provider.
  ForceCases(const Input& input, const Methods& methods, Method method);
  /// One case that is known, of a frame that moves. Its bars' inertia counts as a load along them.
  ForceCases(const Input& input, FrameImperfections placed, FrameResponse moving);

  [[nodiscard]] Code rules() const { return input_.rules; }
  [[nodiscard]] const Reply& reply() const { return reply_; }
  [[nodiscard]] double sway() const { return placed_.sway; }
  /// The one with the lowest factor.
  [[nodiscard]] std::optional<Instability> instability() const;

  [[nodiscard]] std::size_t size() const { return placed_.of_joints.size(); }
  [[nodiscard]] const std::string& name(std::size_t index) const { return placed_.of_joints[index].name; }
  [[nodiscard]] bool has_forces(std::size_t index) const;
  /// On the pieces, at the level of the analysis.
  [[nodiscard]] const FrameResponse& response(std::size_t index) const { return responses_[index]; }

  /// For a member's check, which allows for its own deflection and bow: the moments are second-order at the joints and
  /// first-order between them, and the lengths are at most those from joint to joint.
  [[nodiscard]] std::vector<BarResult> between_joints(std::size_t index) const;
  /// The true forces.
  [[nodiscard]] BarResult bent(std::size_t index, std::size_t bar) const;

  struct Bowed {
    std::size_t index = 0, pattern = 0;
    double sense = 1;
  };
  /// The case and the bows that stress these bars most; none where bows and deflection add next to nothing.
  [[nodiscard]] std::optional<Bowed> worst_bowed(std::span<const frames::Placed> bars) const;
  [[nodiscard]] BarResult bent(const Bowed& bowed, std::size_t bar) const;

  /// Marks a case that a frame `like` this one need try.
  void mark(std::size_t index) const { is_marked_[index] = true; }

 private:
  struct BowedSearch {
    std::optional<Bowed> worst{};
    double highest = 0, most_added = 0;  ///< Of the stress, and of what the bows add to it.
  };

  void rate_bowed(std::size_t piece, std::size_t pattern, BowedSearch& search) const;
  void analyse(const Methods& methods, Method method);
  [[nodiscard]] const Imperfection& imperfection(std::size_t index) const;
  [[nodiscard]] BarResult of_piece(std::size_t index, std::size_t piece, bool with_growth) const;
  [[nodiscard]] BarResult as_given(BarResult analysed, std::size_t bar) const;
  void remove_growth_at_nodes(std::vector<BarResult>& pieces) const;
  [[nodiscard]] std::optional<FrameLength> length_for_check(std::size_t bar, Axis axis, double N_cr) const;
  void set_lengths(std::span<const BarResult> pieces, std::vector<BarResult>& bars) const;

  Input input_;
  double level_;
  FrameLoad load_;  ///< On the pieces, at that level.
  std::vector<frames::SpanLoading> spans_;
  FrameImperfections placed_;
  Reply reply_;
  std::vector<FrameResponse> responses_;  ///< Those of the bows come last.
  bool is_moving_ = false;
  mutable std::vector<bool> is_marked_;
  mutable std::map<std::size_t, std::vector<BarResult>> bent_with_ties_;
};

}  // namespace pcrit
