#include "frames/buckle.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <memory>

#include "frames/lengths.h"
#include "frames/principal_bars.h"
#include "frames/shapes.h"
#include "frames/slack.h"
#include "frames/ties.h"
#include "frames/validate.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

std::vector<Compression> compressions_of(const Layout& layout, const FrameLoad& load, const Statics& statics) {
  const std::vector<SpanLoading> spans = span_loading(layout, load);
  std::vector<Compression> bars;
  for (std::size_t bar = 0; bar < spans.size(); ++bar) {
    bars.push_back(compression_along(spans[bar], length_of(layout.frame.bars[bar].segments), statics.bars[bar]));
  }
  return bars;
}

void set_forces(const Layout& layout, const FrameLoad& load, const Statics& statics, Compression BarForce::*part,
                AxialForces& forces) {
  std::vector<Compression> bars = compressions_of(layout, load, statics);
  forces.bars.resize(bars.size());
  forces.links.resize(statics.links.size());
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    forces.bars[bar].*part = std::move(bars[bar]);
  }
  for (std::size_t link = 0; link < statics.links.size(); ++link) {
    forces.links[link].*part = {statics.links[link], statics.links[link]};
  }
}

AxialForces forces_with_held(const Structure& structure, const FrameLoad& load, const std::vector<bool>& is_slack) {
  FrameLoad held;
  FrameLoad scaled;
  std::partition_copy(load.begin(), load.end(), std::back_inserter(held), std::back_inserter(scaled),
                      [](const Action& action) { return action.held; });
  AxialForces forces;
  set_forces(structure.layout, scaled, solve_statics(structure, scaled, is_slack), &BarForce::scaled, forces);
  set_forces(structure.layout, held, solve_statics(structure, held, is_slack), &BarForce::held, forces);
  return forces;
}

void add_sentence(std::string& text, const std::string& sentence) { text += (text.empty() ? "" : ". ") + sentence; }

void add_factors(const Structure& structure, const Modes& modes, const FrameRequest& request, FrameBuckling& result) {
  for (const Mode& mode : std::span(modes.found).first(std::min(modes.found.size(), request.modes))) {
    result.alpha_cr.push_back(mode.factor);
    if (request.shapes) {
      result.shapes.push_back(shape_of(structure.layout, modes.mesh, mode, request.shape_points));
    }
  }
  result.counted = modes.counted;
  result.counted_below = modes.counted_below;
  if (modes.shear_limit) {
    result.alpha_cr.resize(request.modes, *modes.shear_limit);
    add_sentence(result.caution, concat("at a factor of ", *modes.shear_limit,
                                        " a member's compression reaches its shear stiffness; that ends the "
                                        "critical factors, and has no smooth mode"));
  } else if (!result.alpha_cr.empty() && result.alpha_cr.size() < request.modes) {
    add_sentence(result.caution,
                 "there are fewer factors than `modes` asks for: any others are too high to mean anything");
  }
}

void caution_on_links(const Structure& structure, const FrameLoad& load, std::string& caution) {
  const Frame& frame = structure.layout.frame;
  const auto is_arm = [&frame](std::size_t link) { return swings(frame, frame.links[link]); };
  const std::vector<std::size_t>& redundant = structure.unknowns.redundant_links();
  if (lacks_link_forces(frame, load)) {
    add_sentence(caution,
                 "the forces in rigid links are not known from `axial`, so their geometric stiffness is left out, "
                 "which is unsafe where they are compressed");
  } else if (!has_host_forces(load) && std::any_of(redundant.begin(), redundant.end(), is_arm)) {
    add_sentence(caution,
                 "rigid links repeat each other or a support, so equilibrium does not tell their forces; "
                 "those listed first are taken to carry them");
  }
}

/// The default axes of a bar that is almost vertical follow its lean, which few users mean.
void caution_on_axes(const Layout& layout, std::string& caution) {
  for (std::size_t index = 0; index < layout.axes.size() && layout.frame.plane == FramePlane::none; ++index) {
    const Bar& bar = layout.frame.bars[index];
    const BarAxes& axes = layout.axes[index];
    const PerAxis<double>& I = bar.segments.front().section.properties.I;
    if (bar.z_axis == Vector3{} && std::abs(axes.x[2]) > 0.9998 && std::abs(axes.z[0]) < 0.999 && I.y != I.z) {
      add_sentence(caution, concat("member ", bar_name(layout.frame, index),
                                   " is almost vertical, so its local z follows its lean and not global X; "
                                   "give it a z_axis"));
      return;
    }
  }
}

FrameBuckling buckle_untied(const Frame& frame, const FrameLoad& load, const FrameRequest& asked) {
  // As many as a document may ask for, since the work grows as their cube.
  constexpr std::size_t most_modes = 200;
  FrameRequest request = asked;
  request.modes = std::min(asked.modes, most_modes);
  const std::optional<Frame> principal = with_principal_bars(frame);
  const Structure given(principal ? *principal : frame);
  validate_load(frame, load);
  const std::vector<bool> is_slack = slack_bars(given, load);
  const Statics whole = solve_statics(given, load, is_slack);
  AxialForces forces;
  set_forces(given.layout, load, whole, &BarForce::scaled, forces);
  const std::optional<Frame> standing = as_it_stands(given, load);
  const std::unique_ptr<const Structure> slackened = standing ? std::make_unique<Structure>(*standing) : nullptr;
  const Structure& structure = slackened ? *slackened : given;
  const bool has_held = std::any_of(load.begin(), load.end(), [](const Action& action) { return action.held; });

  FrameBuckling result{.outside_range = given.outside_range};
  std::optional<Modes> modes =
      lowest_modes(structure, has_held ? forces_with_held(given, load, is_slack) : forces, request.modes,
                   request.shapes ? shape_places(request.shape_points) : Vector{});
  if (modes) {
    add_factors(structure, *modes, request, result);
  } else {
    result.alpha_cr = {0};
    add_sentence(result.outside_range, "the held loads alone buckle the frame");
  }
  if (request.bars) {
    for (const EndForces& own : whole.bars) {
      result.bars.push_back({own});
    }
    // A length that paired a held force with a factor on other loads would say nothing of the member.
    if (has_held) {
      modes = lowest_modes(structure, forces, request.modes, {});
      add_sentence(result.caution,
                   "effective lengths, their mode numbers and alpha_sway are those of the whole load scaled together");
    }
    add_lengths(structure, forces, modes.value(), request.modes, result);
  }
  if (asked.modes > most_modes) {
    add_sentence(result.caution, concat("only the lowest ", most_modes, " modes are sought"));
  }
  caution_on_links(structure, load, result.caution);
  caution_on_axes(structure.layout, result.caution);
  return result;
}

}  // namespace
}  // namespace pcrit::frames

namespace pcrit {

FrameBuckling buckle_frame(const Frame& frame, const FrameLoad& load, const FrameRequest& request) {
  const frames::TiedFrame tied(frame);
  const FrameLoad on_pieces = tied.on_pieces(load);
  return tied.whole(frames::buckle_untied(tied.frame(), on_pieces, request), on_pieces);
}

}  // namespace pcrit
