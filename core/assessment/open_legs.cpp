#include "assessment/open_legs.h"

#include <algorithm>

#include "model/text.h"
#include "sections/axes.h"

namespace pcrit {
namespace {

/// The bound cannot tell which of its two lengths belongs to which principal axis.
void take_longer_length(PerAxis<std::optional<FrameLength>>& lengths) {
  if (lengths.y && lengths.z) {
    FrameLength longer = lengths.y->K > lengths.z->K ? *lengths.y : *lengths.z;
    longer.sways = lengths.y->sways || lengths.z->sways;
    lengths = {longer, longer};
  }
}

std::string cure_for(const Frame& frame, const Bar& own) {
  const auto is_open = [&frame](const Bar& bar) { return has_open_legs(frame, bar); };
  const Bar& bar = is_open(own) ? own : *std::ranges::find_if(frame.bars, is_open);
  return concat(": say which way the legs of angles such as ", bar.id, " point, with ",
                bar.legs_either_way ? "`major_axis` in a host, or `z_axis` without `legs_either_way`" : "`z_axis`");
}

}  // namespace

void restate_for_bars(const Frame& frame, const LegWay& way, std::span<BarResult> found) {
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    BarResult& bar = found[index];
    if (way.is_bound && has_open_legs(frame, frame.bars[index])) {
      take_longer_length(bar.lengths);
    }
  }
}

void note_other_way(const Frame& frame, const LegWay& way, const FrameLoadResult& other_way, FrameLoadResult& result) {
  const auto is_worse = [](Status status, Status own) { return status > std::max(own, Status::pass); };
  const auto note = [&](Findings& findings, const char* subject, const Bar& bar) {
    Calculation(findings, false)
        .not_checked(concat(subject, " with the angles' legs pointing another way, where it may not pass",
                            cure_for(frame, bar)));
  };
  Status highest = result.status;
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    LoadResult& own = result.members[index].check;
    const Status status = other_way.members[index].check.status();
    if (is_worse(status, own.status())) {
      note(own.findings, "the member", frame.bars[index]);
    } else if (own.status() == Status::fail && status != Status::fail && !way.is_bound) {
      Calculation(own.findings, false)
          .warn(concat("it does not fail with the angles' legs pointing another way",
                       cure_for(frame, frame.bars[index])));
    }
    highest = std::max(highest, own.status());
  }
  if (highest <= Status::pass && is_worse(other_way.status, highest)) {
    note(result.findings, "the frame", frame.bars.front());
  }
}

}  // namespace pcrit
