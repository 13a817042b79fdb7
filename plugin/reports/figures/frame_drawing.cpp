#include <algorithm>
#include <array>
#include <cmath>

#include "frames/geometry.h"
#include "model/text.h"
#include "reports/common/frame_text.h"
#include "reports/common/verdict.h"
#include "reports/figures/figures.h"
#include "reports/figures/symbols.h"

namespace pcrit::reports {
namespace {

constexpr double frame_margin = 34;
constexpr double largest_sway_pixels = 20;
constexpr std::size_t most_bars_named = 30;
/// Beyond this a frame gets fewer modes, finer lines and no signs for its supports.
constexpr std::size_t many_bars = 300;

/// A plane frame in its plane; a space frame from the front right and a little above, with Z up.
XY projected(const Vector3& point, FramePlane plane) {
  switch (plane) {
    case FramePlane::xz:
      return {point[0], point[2]};
    case FramePlane::xy:
      return {point[0], point[1]};
    case FramePlane::yz:
      return {point[1], point[2]};
    default:
      return {0.866 * point[0] + 0.5 * point[1], -0.171 * point[0] + 0.296 * point[1] + 0.94 * point[2]};
  }
}

class FrameView {
 public:
  explicit FrameView(const Frame& frame) : frame_(frame) {
    for (const FrameNode& node : frame.nodes) {
      extent_.include(projected(node.position, frame.plane));
    }
  }

  [[nodiscard]] std::string model() const {
    Svg svg;
    draw_frame(svg, "bar");
    if (frame_.bars.size() <= most_bars_named) {
      for (const Bar& bar : frame_.bars) {
        draw_hinges(svg, bar);
        // Off the middle, where braces cross.
        svg.text(along(bar, 0.38) + XY{0, 3}, bar.id, "middle halo");
      }
    }
    return svg.figure("The frame");
  }

  [[nodiscard]] std::string picked_out(const Bar& bar) const {
    Svg svg;
    draw_frame(svg, "unbent");
    svg.path({place(bar.from), place(bar.to)}, "heavy");
    svg.text(place(bar.from) + XY{6, -4}, "base", "halo");
    return svg.figure("Its place in the frame");
  }

  [[nodiscard]] std::string buckled(const FrameMode& mode, const std::string& caption) const {
    double largest = 1e-300;
    for (const std::vector<Vector3>& bar : mode.bars) {
      for (const Vector3& movement : bar) {
        largest = std::max(largest, frames::norm(movement));
      }
    }
    std::vector<std::vector<XY>> lines;
    for (std::size_t bar = 0; bar < std::min(mode.bars.size(), frame_.bars.size()); ++bar) {
      lines.push_back(bent(frame_.bars[bar], mode.bars[bar], largest_sway_pixels / largest));
    }
    Svg svg;
    draw_frame(svg, "unbent");
    svg.paths(lines, is_large() ? "s0 thin" : "s0");
    return svg.figure(caption);
  }

  [[nodiscard]] bool is_large() const { return frame_.bars.size() > many_bars; }

 private:
  [[nodiscard]] XY place(std::size_t node) const {
    return extent_.placed(projected(frame_.nodes.at(node).position, frame_.plane), frame_margin);
  }

  [[nodiscard]] XY along(const Bar& bar, double share) const {
    return place(bar.from) + share * (place(bar.to) - place(bar.from));
  }

  [[nodiscard]] XY direction(const Vector3& vector) const {
    const XY seen = projected(vector, frame_.plane);
    return {seen.x, -seen.y};
  }

  [[nodiscard]] std::vector<XY> bent(const Bar& bar, const std::vector<Vector3>& movements, double scale) const {
    std::vector<XY> line;
    for (std::size_t point = 0; point < movements.size(); ++point) {
      const double share = static_cast<double>(point) / static_cast<double>(movements.size() - 1);
      line.push_back(along(bar, share) + scale * direction(movements[point]));
    }
    return line;
  }

  void draw_hinges(Svg& svg, const Bar& bar) const {
    const XY reach = place(bar.to) - place(bar.from);
    const double share = std::min(0.2, 5 / std::hypot(reach.x, reach.y));
    if (bar.axial_only || bar.released_from.any()) {
      svg.circle(along(bar, share), 2, "support blank");
    }
    if (bar.axial_only || bar.released_to.any()) {
      svg.circle(along(bar, 1 - share), 2, "support blank");
    }
  }

  /// Only what holds the frame in the directions that it moves in.
  void draw_support(Svg& svg, std::size_t index) const {
    const FrameNode& node = frame_.nodes[index];
    const Directions moving = frames::directions_in(frame_.plane);
    const Directions translations = moving & Directions(0b111);
    const Directions held = node.fixed & moving;
    const bool is_sprung = std::any_of(node.springs.begin(), node.springs.end(), [](double k) { return k > 0; });
    if (held == moving) {
      draw_ground(svg, place(index), {0, 1}, 8);
    } else if ((held & translations) == translations) {
      draw_pin(svg, place(index), {0, 1});
    } else if (held.any() || is_sprung) {
      svg.circle(place(index), 3.5, "support blank");
    }
  }

  void draw_axes_key(Svg& svg) const {
    const XY origin{12, figure_height - 12};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const Vector3 unit = frames::unit_vector(axis);
      if (frames::directions_in(frame_.plane)[axis]) {
        svg.path({origin, origin + 16 * direction(unit)}, "axis");
        svg.text(origin + 22 * direction(unit) + XY{0, 3}, std::string_view("XYZ").substr(axis, 1), "middle");
      }
    }
  }

  void draw_frame(Svg& svg, const char* style) const {
    std::vector<std::vector<XY>> bars;
    std::vector<std::vector<XY>> links;
    for (const Bar& bar : frame_.bars) {
      bars.push_back({place(bar.from), place(bar.to)});
    }
    for (const Link& link : frame_.links) {
      links.push_back({place(link.from), place(link.to)});
    }
    svg.paths(links, "faint thin");
    svg.paths(bars, concat(style, is_large() ? " thin" : ""));
    for (std::size_t node = 0; node < frame_.nodes.size() && !is_large(); ++node) {
      draw_support(svg, node);
    }
    draw_axes_key(svg);
    svg.new_line();
  }

  const Frame& frame_;
  Extent extent_;
};

}  // namespace

std::string place_in_frame(const Frame& frame, const std::string& member) {
  const Bar* bar = frame.bars.size() <= many_bars ? find_input(frame.bars, 0, member) : nullptr;
  return bar != nullptr ? FrameView(frame).picked_out(*bar) : "";
}

std::string frame_drawings(const Frame& frame, const FrameLoadResult& load) {
  const FrameView view(frame);
  const auto count = std::min<std::size_t>({load.shapes.size(), load.alpha_cr.size(), view.is_large() ? 2U : 5U});
  std::string figures = view.model();
  for (std::size_t mode = 0; mode < count; ++mode) {
    figures += view.buckled(load.shapes[mode], concat("Mode ", mode + 1, ": α = ", factor_text(load.alpha_cr[mode])));
  }
  if (load.instability && !load.instability->shape.bars.empty()) {
    figures += view.buckled(load.instability->shape, "To second order: " + instability_text(*load.instability));
  }
  return figures;
}

}  // namespace pcrit::reports
