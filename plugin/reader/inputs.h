#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "assessment/sizing.h"
#include "assessment/task.h"
#include "model/frame_motion.h"
#include "reader/diagnostic.h"

namespace pcrit {

/// A node of the document that an input came from, so that later faults can be located.
struct Place {
  std::uint32_t node = 0;
};

struct LoadInput {
  std::string id{};
  Load load{};
  PerAxis<bool> states_eccentricity{};  ///< Even a zero one asks for the deflection.
  Place place{};
  int table_line = 0;  ///< Of the force table's row, for a load that came from there.
  bool asks_capacity = false;
};

/// Its design, providers and modes have the top level's merged in.
struct MemberInput : MemberTask {
  std::string id{};
  std::string section_name{};  ///< For reports: as written, or a short description.
  SectionChoices choices{};    ///< Of `lightest`. Until the member is sized, it has the first of them.
  std::vector<LoadInput> loads{};
  Place place{};
  /// With an error among them, only the id and the place can be relied on.
  std::vector<Diagnostic> diagnostics{};
};

/// A factor on one of the frame's `cases`.
struct CaseFactor {
  std::size_t index = 0;
  double factor = 1;
};

/// What a case, a load or its `held` states.
struct Loading {
  FrameLoad actions{};  ///< In global components.
  double self_weight = 0;
  std::vector<CaseFactor> cases{};
};

struct CaseInput : Loading {
  std::string id{};
};

struct FrameLoadInput : Loading {
  std::string id{};
  Loading held{};
  std::vector<HostForces> host_forces{};
  ImperfectionChoice imperfections{};  ///< With the frame's merged in.
  Timing timing{};
  Place place{};
  bool asks_capacity = false;

  [[nodiscard]] bool is_from_host() const { return has_host_forces(actions) || has_host_forces(held.actions); }
};

/// An arm of members' `offsets`: a node and a rigid link that the user did not name.
struct Offset {
  std::size_t bar = 0;   ///< The first that ends on it.
  const char* end = "";  ///< "from" or "to".
  Vector3 arm{};
};

struct FrameInput {
  std::string id{};
  Frame frame{};
  /// One for each bar, without loads. Supports are set only for an axis that the user states.
  std::vector<MemberInput> members{};
  std::vector<Offset> offsets{};  ///< Theirs are the frame's last nodes and its last links, in this order.
  std::vector<CaseInput> cases{};
  std::vector<FrameLoadInput> loads{};
  Order order = Order::unstated;
  double damping = 0;
  ProviderChoice providers{};
  int modes = usual_frame_modes;
  Place place{};
  std::vector<Diagnostic> diagnostics{};

  [[nodiscard]] std::span<const FrameNode> stated_nodes() const {
    return std::span(frame.nodes).first(frame.nodes.size() - offsets.size());
  }
};

/// All that acts under one load of a frame without faults, with its cases and its weight written out.
FrameLoad combined_actions(const FrameInput& input, const FrameLoadInput& load);

}  // namespace pcrit
