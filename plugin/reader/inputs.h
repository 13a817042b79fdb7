#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "codes/design_keys.h"
#include "model/frame.h"
#include "model/load.h"
#include "model/member.h"
#include "reader/diagnostic.h"

namespace pcrit {

/// A node of the document that an input came from, so that later faults can be located.
struct Place {
  std::uint32_t node = 0;
};

struct DesignInput {
  std::string code{};  ///< A member_check provider's id; empty for analysis only.
  std::vector<DesignOption> options{};
};

/// Providers' ids; empty for the default.
struct ProviderChoice {
  std::string effective_length{}, dynamic_amplification{}, deflection{}, frame_buckling{};
};

struct LoadInput {
  std::string id{};
  Load load{};
  PerAxis<bool> states_eccentricity{};  ///< Even a zero one asks for the deflection.
  Place place{};
  int table_line = 0;  ///< Of the force table's row, for a load that came from there.
};

struct MemberInput {
  std::string id{};
  Member member{};
  std::string section_name{}, material_name{};  ///< For reports: as written, or a short description.
  std::vector<double> luffing_angles{};         ///< Of a rigged jib, above the horizontal, rising.
  std::vector<LoadInput> loads{};
  DesignInput design{};  ///< With the top level's merged in, as are the providers and modes.
  ProviderChoice providers{};
  int modes = 1;
  Place place{};
  /// With an error among them, only the id and the place can be relied on.
  std::vector<Diagnostic> diagnostics{};
};

/// Internal forces other than N in one bar, from the host's own analysis.
struct HostForces {
  std::size_t bar = 0;
  Load load{};
};

struct FrameLoadInput {
  std::string id{};
  FrameLoad actions{};
  std::vector<HostForces> host_forces{};
  Place place{};
};

struct FrameInput {
  std::string id{};
  Frame frame{};
  /// One for each bar, without loads. Supports are set only for an axis that the user states.
  std::vector<MemberInput> members{};
  std::vector<FrameLoadInput> loads{};
  ProviderChoice providers{};
  int modes = 6;
  Place place{};
  std::vector<Diagnostic> diagnostics{};
};

}  // namespace pcrit
