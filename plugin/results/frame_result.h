#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/frame_buckling.h"
#include "results/member_result.h"

namespace pcrit {

struct FrameMemberResult {
  PerAxis<std::optional<FrameLength>> lengths{};
  /// Its id is the member's. It holds N, the checks, the notes and the status.
  LoadResult check{};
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
