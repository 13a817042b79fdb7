#pragma once

#include <optional>
#include <string_view>

#include "reader/definitions.h"
#include "reader/inputs.h"
#include "reader/settings.h"

namespace pcrit {

/// Faults go to the value's reading, those of the frame's members too.
void read_frame(const Value& value, const Definitions& definitions, const Settings& settings, FrameInput& input);

// The parts of read_frame.

/// A frame's nodes, members or cases by name.
struct FrameNames {
  NameIndex index{};
  std::string_view what{};
  bool is_whole = true;  ///< Otherwise a name that is not found may be one that could not be read.

  /// Reports a name that is unknown.
  [[nodiscard]] std::optional<std::size_t> find(const Value& name) const;
};

/// A list such as [ry, rz].
Directions read_directions(const Value& list);
void read_node_supports(const Value& map, const FrameNames& nodes, Frame& frame);
/// The frame's `springs`, `rigid_links` and `diaphragms`.
std::vector<Link> read_links(const Fields& frame, const FrameNames& nodes);
/// The frame's `cases`, `loads` and `imperfections`, once all else has been read.
void read_frame_loads(const Fields& frame, const FrameNames& nodes, const FrameNames& bars, FrameInput& input);
/// A map's keys take the place of the inherited ones, one by one.
ImperfectionChoice read_imperfections(const Value& value, ImperfectionChoice inherited);

}  // namespace pcrit
