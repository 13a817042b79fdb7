#include "frames/buckle.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "frames/lengths.h"
#include "frames/principal_bars.h"
#include "frames/shapes.h"
#include "frames/statics.h"
#include "frames/ties.h"
#include "frames/validate.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

AxialForces forces_of(const Statics& scaled, const Statics& held = {}) {
  const auto compression = [](const Statics& statics, std::size_t bar) {
    return statics.bars.empty() ? Compression{} : Compression{statics.bars[bar].from.N, statics.bars[bar].to.N};
  };
  AxialForces forces;
  for (std::size_t bar = 0; bar < scaled.bars.size(); ++bar) {
    forces.bars.push_back({compression(scaled, bar), compression(held, bar)});
  }
  for (std::size_t link = 0; link < scaled.links.size(); ++link) {
    const double kept = held.links.empty() ? 0 : held.links[link];
    forces.links.push_back({{scaled.links[link], scaled.links[link]}, {kept, kept}});
  }
  return forces;
}

AxialForces forces_with_held(const Structure& structure, const FrameLoad& load) {
  FrameLoad held;
  FrameLoad scaled;
  std::partition_copy(load.begin(), load.end(), std::back_inserter(held), std::back_inserter(scaled),
                      [](const Action& action) { return action.held; });
  return forces_of(solve_statics(structure, scaled), solve_statics(structure, held));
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
  const Structure structure(principal ? *principal : frame);
  validate_load(frame, load);
  const Statics whole = solve_statics(structure, load);
  const AxialForces forces = forces_of(whole);
  const bool has_held = std::any_of(load.begin(), load.end(), [](const Action& action) { return action.held; });

  FrameBuckling result{.outside_range = structure.outside_range};
  std::optional<Modes> modes =
      lowest_modes(structure, has_held ? forces_with_held(structure, load) : forces, request.modes,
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
  return solve_with_ties(frame, load, request, frames::buckle_untied);
}

}  // namespace pcrit
