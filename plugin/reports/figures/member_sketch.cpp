#include <algorithm>
#include <cmath>

#include "deflection/acting_load.h"
#include "deflection/loaded_jib.h"
#include "deflection/span_statics.h"
#include "model/text.h"
#include "reports/figures/figures.h"
#include "reports/figures/symbols.h"
#include "sections/along.h"
#include "sections/shapes.h"

namespace pcrit::reports {
namespace {

constexpr double sketch_top = 52;
constexpr double sketch_base = 200;
constexpr double widest_half = 10;
constexpr std::size_t most_forces_labelled = 4;

/// In the plane of bending; for a section given by properties, that of a rectangle with its A and I.
double drawn_depth(const Section& section, Axis axis) {
  const double stated = has_dimensions(section) ? depth_of(section, axis) : section.spacing[axis];
  return stated > 0 ? stated : std::sqrt(12 * section.properties.I[axis] / section.properties.A);
}

/// Depths along the member, with two at each step.
std::vector<Point> depths_of(const std::vector<Segment>& segments, Axis axis) {
  std::vector<Point> depths;
  double start = 0;
  for (const Segment& segment : segments) {
    const int intervals = segment.section_end && segments.size() < 20 ? 6 : 1;
    for (int index = 0; index <= intervals; ++index) {
      const double share = static_cast<double>(index) / intervals;
      const double depth = drawn_depth(section_at(segment, share), axis);
      depths.push_back({start + share * segment.length, std::isfinite(depth) ? depth : 0});
    }
    start += segment.length;
  }
  return depths;
}

/// The member standing upright, seen along the axis that it bends about.
Member at_worst_angle(const SheetLoad& load) {
  const std::vector<LuffingPoint>& range = load.result.luffing;
  return range.empty() ? load.input.member : luffed_to(load.input.member, range.at(load.result.worst_angle).angle);
}

class Elevation {
 public:
  Elevation(Svg& svg, const SheetLoad& load, Axis axis, double centre)
      : svg_(svg),
        load_(load),
        member_(load.input.member),
        axis_(axis),
        centre_(centre),
        length_(length_of(member_)),
        depths_(depths_of(member_.segments, axis)),
        deepest_(
            std::max({largest_magnitude(depths_), largest_magnitude(depths_of(member_.segments, other(axis))), 1e-9})) {
  }

  void draw() {
    draw_outline();
    draw_lacing();
    if (axis_ == Axis::y) {
      std::ranges::for_each(member_.restraints, [this](const SpatialRestraint& own) { mark_restraint(own); });
    }
    std::string label = concat("about ", name_of(axis_));
    if (const std::optional<Supports>& supports = member_.supports[axis_]; supports && supports->K) {
      label += concat(": K = ", *supports->K, " given");
    } else if (supports) {
      draw_supports(*supports);
    } else {
      label += load_.frame != nullptr ? ": see the frame" : ": not analysed";
    }
    svg_.text({centre_, figure_height - 5}, label, "middle label");
    svg_.new_line();
    draw_top_force();
    if (load_.load != nullptr && rigged_axis(member_)) {
      const LoadedJib jib(at_worst_angle(load_), *load_.load);
      draw_load(jib.member(), jib.load());
    } else if (load_.load != nullptr) {
      draw_load(member_, *load_.load);
    }
    svg_.new_line();
  }

 private:
  void draw_load(const Member& member, const Load& load) {
    const Load drawn = has_parts(load) ? acting_together(member, written_out(member, load)) : load;
    draw_forces_along(drawn.axial);
    draw_moments(with_span_forces(member, drawn).moment[axis_]);
  }

  [[nodiscard]] XY at(double x, double offset = 0) const {
    return {centre_ + offset, std::lerp(sketch_base, sketch_top, x / length_)};
  }
  [[nodiscard]] double half_of(double depth) const { return std::max(1.2, widest_half * depth / deepest_); }
  [[nodiscard]] double half_at(double x) const { return half_of(value_at(depths_, std::min(x, depths_.back().at))); }

  void draw_outline() {
    std::vector<XY> outline;
    for (const Point& depth : depths_) {
      outline.push_back(at(depth.at, half_of(depth.value)));
      outline.insert(outline.begin(), at(depth.at, -half_of(depth.value)));
    }
    svg_.polygon(outline, "member");
  }

  void draw_lacing() {
    std::vector<std::vector<XY>> bars;
    double start = 0;
    for (const Segment& segment : member_.segments) {
      const Lattice* lattice = segment.section.spacing[axis_] > 0 ? segment.section.lattice.get() : nullptr;
      const double panel = lattice != nullptr ? std::max(lattice->panel, length_ / 20) : 0;
      const int panels = panel > 0 ? static_cast<int>(std::lround(segment.length / panel)) : 0;
      for (int index = 0; index < panels; ++index) {
        add_panel(bars, lattice->lacing, start + segment.length * index / panels,
                  start + segment.length * (index + 1) / panels, index % 2 == 1);
      }
      start += segment.length;
    }
    svg_.paths(bars, "lacing");
  }

  void add_panel(std::vector<std::vector<XY>>& bars, Lacing lacing, double low, double high, bool is_odd) const {
    const auto side = [&](double x, double sign) { return at(x, sign * half_at(x)); };
    const bool is_crossed = lacing == Lacing::x || lacing == Lacing::x_struts;
    if (lacing != Lacing::x && lacing != Lacing::v) {
      bars.push_back({side(high, -1), side(high, 1)});
    }
    if (is_crossed || lacing == Lacing::n || (lacing == Lacing::v && !is_odd)) {
      bars.push_back({side(low, -1), side(high, 1)});
    }
    if (is_crossed || (lacing == Lacing::v && is_odd)) {
      bars.push_back({side(low, 1), side(high, -1)});
    }
    if (lacing == Lacing::k) {
      bars.push_back({side(low, -1), at(high), side(low, 1)});
    }
  }

  void draw_supports(const Supports& supports) {
    if (supports.base == fixed_end) {
      draw_ground(svg_, at(0), {0, 1}, 18);
    } else if (supports.base == pinned_end) {
      draw_pin(svg_, at(0), {0, 1});
    } else {
      draw_restraint(svg_, at(0), half_at(0), supports.base);
    }
    draw_restraint(svg_, at(length_), half_at(length_), supports.top);
    for (const Brace& brace : supports.braces) {
      draw_restraint(svg_, at(brace.at), half_at(brace.at), brace.restraint);
    }
    for (int spring = 1; spring < 8 && supports.foundation > 0; ++spring) {
      const double x = length_ * spring / 8;
      draw_spring(svg_, at(x, -half_at(x)), {-1, 0});
    }
    if (supports.guy_k || supports.rigging) {
      const XY anchor = at(0, -52);
      svg_.path({at(length_), anchor}, "rope");
      draw_pin(svg_, anchor, {0, 1});
      const std::optional<PlaneResult>& plane = load_.result.planes[axis_];
      svg_.text(at(length_ * 0.62, -26), plane && plane->guy_k ? concat("k = ", *plane->guy_k) : "", "end");
    }
  }

  /// The top flange is on the right, where a positive moment is drawn.
  [[nodiscard]] XY at_height(double x, Height height) const {
    const double half = half_at(x);
    if (height.level == pcrit::Level::top_flange || height.level == pcrit::Level::bottom_flange) {
      return at(x, height.level == pcrit::Level::top_flange ? half : -half);
    }
    return at(x, std::clamp(2 * widest_half * height.above / deepest_, -2 * widest_half, 2 * widest_half));
  }

  /// A cross at each place, or a line where it is continuous or its places are too close to tell apart.
  void mark_restraint(const SpatialRestraint& restraint) {
    if (restraint.lateral == 0 && restraint.twist == 0 && restraint.warping == 0) {
      return;
    }
    const double stretch = restraint.to - restraint.from;
    const bool is_line = stretch > 0 && restraint.every < length_ / 24;
    const double step = is_line ? stretch / 8 : restraint.every;
    const int steps = stretch > 0 ? static_cast<int>(stretch / step + 1e-4) : 0;
    std::vector<XY> points;
    for (int index = 0; index <= steps; ++index) {
      points.push_back(at_height(restraint.from + index * step, restraint.height));
    }
    if (is_line) {
      svg_.path(points, "restraint thick");
    } else {
      draw_crosses(svg_, points);
    }
  }

  void draw_force(XY point, double force, double size) {
    const XY above = point - XY{0, size};
    svg_.arrow(force > 0 ? above : point, force > 0 ? point : above, "load");
  }

  void draw_top_force() {
    const Load* load = load_.load;
    const bool is_given = load != nullptr && load->hook == 0;
    const double force = is_given ? load->axial.N : load_.result.N;
    if (force == 0) {
      return;
    }
    const double eccentricity = load != nullptr ? load->eccentricity[axis_] : 0;
    const XY point = at(length_, eccentricity == 0 ? 0 : std::copysign(14, eccentricity));
    if (eccentricity != 0) {
      svg_.path({at(length_), point}, "support thick");
      svg_.text(at(length_, 20) + XY{0, -8}, "e = " + quantity(eccentricity, "m", load_.units), "force");
    }
    draw_force(point - XY{0, 2}, force, 28);
    svg_.text(point - XY{0, 35}, concat(is_given ? "" : "largest ", quantity(std::abs(force), "N", load_.units)),
              "force middle");
  }

  void draw_forces_along(const AxialLoad& load) {
    for (const Point& force : load.along) {
      const XY point = at(force.at, widest_half + 5);
      svg_.path({at(force.at), point}, "load");
      draw_force(point, force.value, 16);
      if (load.along.size() <= most_forces_labelled) {
        svg_.text(point + XY{5, -5}, quantity(std::abs(force.value), "N", load_.units), "force halo");
      }
    }
    if (load.q != 0) {
      for (int arrow = 0; arrow < 8; ++arrow) {
        draw_force(at(length_ * (arrow + 0.15) / 8), load.q, 12);
      }
      svg_.text(at(length_ * 0.12, widest_half + 4), quantity(std::abs(load.q), "N/m", load_.units), "force halo");
    }
  }

  void draw_moments(const std::vector<Point>& moments) {
    const double largest = largest_magnitude(moments);
    if (largest == 0) {
      return;
    }
    std::vector<XY> diagram{at(0)};
    Point peak;
    for (const Point& moment : moments) {
      diagram.push_back(at(moment.at, 28 * moment.value / largest));
      peak = std::abs(moment.value) == largest ? moment : peak;
    }
    diagram.push_back(at(length_));
    svg_.polygon(diagram, "moment");
    svg_.text(at(std::clamp(peak.at, 0.08 * length_, 0.88 * length_), 30), quantity(peak.value, "Nm", load_.units),
              "force halo");
  }

  Svg& svg_;
  const SheetLoad& load_;
  const Member& member_;
  Axis axis_;
  double centre_, length_;
  std::vector<Point> depths_;
  double deepest_;
};

std::string rigging_sketch(const SheetLoad& load) {
  constexpr double margin = 42;
  const Rigging rigging = rigging_of(at_worst_angle(load));
  Extent extent;
  for (const RigPoint& point : {RigPoint{}, rigging.tip, rigging.luffing_anchor, rigging.hoist_anchor}) {
    extent.include({point.horizontal, point.vertical});
  }
  const auto place = [&](const RigPoint& point) { return extent.placed({point.horizontal, point.vertical}, margin); };
  const XY tip = place(rigging.tip);
  Svg svg;
  svg.path({place({}), tip}, "heavy");
  draw_pin(svg, place({}), {0, 1});
  const auto draw_rope = [&](const RigPoint& anchor, const char* name, double label_drop) {
    svg.path({place(anchor), tip}, "rope");
    svg.circle(place(anchor), 2.5, "support blank");
    svg.text(place(anchor) + XY{-6, label_drop}, name, "end halo");
  };
  draw_rope(rigging.luffing_anchor, "luffing", -2);
  draw_rope(rigging.hoist_anchor, "hoist", 8);
  if (load.load != nullptr && load.load->hook != 0) {
    svg.arrow(tip, tip + XY{0, 30}, "load");
    svg.text(tip + XY{0, 41}, quantity(load.load->hook, "N", load.units), "middle force halo");
  }
  return svg.figure(concat("The rigging to scale, with the jib at ", quantity(angle_of(rigging), "rad", load.units)));
}

}  // namespace

std::string member_sketches(const SheetLoad& load) {
  const Member& member = load.input.member;
  if (member.segments.empty()) {
    return "";
  }
  Svg svg;
  Elevation(svg, load, Axis::y, 0.24 * figure_width).draw();
  Elevation(svg, load, Axis::z, 0.73 * figure_width).draw();
  std::string figures = svg.figure(concat(load.frame != nullptr ? "The member" : "Supports and load",
                                          ", L = ", quantity(length_of(member), "span", load.units),
                                          member.restraints.empty() ? "" : "; × or a green line: a restraint"));
  return rigged_axis(member) ? figures + rigging_sketch(load) : figures;
}

}  // namespace pcrit::reports
