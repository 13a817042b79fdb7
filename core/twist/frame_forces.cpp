#include "twist/frame_forces.h"

#include <algorithm>

#include "frames/bar_loads.h"
#include "frames/slack.h"
#include "frames/ties.h"

namespace pcrit::twist {

FrameForces forces_under(const frames::Layout& layout, const FrameLoad& part, const FrameLoad& whole,
                         std::span<const Load* const> added) {
  const Frame& frame = layout.frame;
  FrameForces forces;
  std::vector<BarResult> bars(frame.bars.size());
  if (std::ranges::any_of(part, [](const Action& action) { return action.kind != ActionKind::axial; })) {
    const frames::TiedFrame tied(frame);
    const frames::Structure structure(tied.frame());
    const FrameLoad on_pieces = tied.on_pieces(part);
    frames::Statics statics =
        frames::solve_statics(structure, on_pieces, frames::slack_bars(structure, tied.on_pieces(whole)));
    forces.links = std::move(statics.link_forces);
    bars.clear();
    for (const EndForces& own : statics.bars) {
      bars.push_back({own});
    }
    bars = tied.whole(std::move(bars), on_pieces);
  } else {
    for (const Action& action : part) {
      bars[action.target].forces.from.N += action.values[0];
      bars[action.target].forces.to.N += action.values[1];
    }
  }
  const std::vector<frames::SpanLoading> spans = frames::span_loading(layout, part);
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    forces.bars.push_back(
        frames::with_host_forces(frames::load_of_bar(bars[bar], spans[bar], length_of(frame.bars[bar].segments)),
                                 added.empty() ? nullptr : added[bar]));
    forces.torques.push_back(bars[bar].forces.to.torque);
  }
  frames::add_span_loads(layout, part, forces.bars);
  return forces;
}

std::optional<Frame> standing_frame(const Frame& frame, const FrameLoad& load) {
  if (!frames::has_tension_only(frame)) {
    return std::nullopt;
  }
  const frames::TiedFrame tied(frame);
  const Frame slackened = frames::as_it_stands(frames::Structure(tied.frame()), tied.on_pieces(load)).value();
  Frame standing = frame;
  for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
    standing.bars[bar] = frame.bars[bar].tension_only ? slackened.bars[bar] : frame.bars[bar];
  }
  return standing;
}

}  // namespace pcrit::twist
