#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/frame.h"
#include "results/member_result.h"

namespace pcrit {

enum class LengthBasis : std::uint8_t { mode = 1, bound, pinned };

/// A compressed frame member's effective length about one axis.
struct FrameLength {
  LengthBasis basis = LengthBasis::mode;
  double K = 0, K_system = 0, N_cr = 0, L_cr = 0;
  int mode = 0;  ///< Counted from 1; with the share, only for LengthBasis::mode.
  double share = 0;
  bool sways = false;
};

struct FrameMemberResult {
  PerAxis<std::optional<FrameLength>> lengths{};
  /// Its id is the member's. It holds N, the checks, the notes and the status.
  LoadResult check{};
};

struct FrameMode {
  std::vector<Vector6> nodes{};
  std::vector<std::vector<Vector3>> bars{};  ///< Global translations at evenly spaced points of each bar.
};

struct FrameLoadResult {
  std::string id{};
  Status status = Status::analysed;
  std::vector<double> alpha_cr{};
  int counted = 0;  ///< This many factors lie below counted_below, and all were found.
  double counted_below = 0;
  std::optional<double> alpha_sway{};  ///< The lowest factor on the whole load at which the frame sways.
  std::vector<FrameMode> shapes{};
  std::vector<FrameMemberResult> members{};  ///< One for each bar.
  std::vector<std::string> warnings{}, not_checked{};
};

struct FrameResult {
  std::string id{}, file{};
  std::string_view provider{};
  Status status = Status::analysed;
  std::vector<FrameLoadResult> loads{};
  std::vector<Diagnostic> diagnostics{};
};

}  // namespace pcrit
