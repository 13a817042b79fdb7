#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "frames/geometry.h"
#include "reader/frame_reader.h"

namespace pcrit {

/// Visits the entries of a map whose keys are names. An unknown one has no place.
template <class Visit>
void for_each_named(const Value& map, std::string_view wanted, const FrameNames& names, Visit visit) {
  std::unordered_map<std::size_t, std::string_view> named_as;
  for (const Value& value : named_values(map, wanted, limit::frame_items)) {
    const std::optional<std::size_t> target = names.find(value.key());
    if (target && named_as.try_emplace(*target, value.key().raw()).first->second != value.key().raw()) {
      value.key().error("this is given already, under another spelling; keep one");
    }
    visit(value, target);
  }
}

/// Reads what a case, a load or its `held` puts on a frame. Each action is judged where it is written.
class ActionReader {
 public:
  /// `map` is the frame's own, whose nodes, members and links have been read.
  ActionReader(const Value& map, const Frame& frame, const FrameNames& nodes, const FrameNames& bars);

  /// The map's `nodal`, `distributed`, `point`, `axial` and `self_weight`.
  void read(const Fields& fields, Loading& loading);
  /// The analysis would report the height of a case's nodal load at the loads that use the case.
  void judge_nodal_heights(const Value& of_case, const FrameLoad& actions);

  /// Empty for a bar that is not known.
  [[nodiscard]] std::span<const Segment> segments_of(std::optional<std::size_t> bar) const;

 private:
  enum class LoadAxes : std::uint8_t { global, local, projected };

  /// Null where the frame is at fault.
  const frames::Layout* layout();
  [[nodiscard]] Action read_nodal(const Value& value, std::optional<std::size_t> node) const;
  Action read_distributed(const Value& value, std::optional<std::size_t> bar);
  Action read_point(const Value& value, std::optional<std::size_t> bar);
  void make_global(const Fields& fields, LoadAxes given, Action& action);
  void judge(const Fields& fields, const Action& action) const;
  double read_self_weight(const Value& value);

  Value map_;
  const Frame& frame_;
  const FrameNames &nodes_, &bars_;
  bool is_sound_;
  bool is_weighed_ = false;
  std::optional<frames::Layout> layout_{};
};

}  // namespace pcrit
