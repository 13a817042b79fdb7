#include "twist/section_line.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/heights.h"
#include "sections/rigidity.h"
#include "sections/shapes.h"

namespace pcrit::twist {
namespace {

Offset operator+(const Offset& one, const Offset& two) {
  return {one.at + two.at, one.slope + two.slope, one.bend + two.bend};
}

Offset operator-(const Offset& line) { return {-line.at, -line.slope, -line.bend}; }

Rigidities rigidities_of(const Segment& segment, const Properties& own, double share) {
  Rigidities thin;
  const double E = modulus_at(segment, share);
  for (const Axis axis : both_axes) {
    thin.EI[axis] = segment.rigidity ? RigidityLaw(segment, axis).flexural(share) : E * own.I[axis];
    if (own.shear_area[axis] > 0 || segment.section.lattice) {
      const double flexibility = RigidityLaw(segment, axis).shear_flexibility(share);
      thin.S[axis] = flexibility > 0 ? 1 / flexibility : 0;
    }
  }
  thin.EA = E * own.A;
  thin.EIw = E * own.Iw;
  thin.GIt = shear_modulus_at(segment, share) * own.It;
  thin.polar = (thin.EI.y + thin.EI.z) / thin.EA;
  thin.wagner = own.asymmetry.wagner;
  return thin;
}

/// Only its rate of change counts. Properties are taken to warp as two flanges do.
double flange_distance(const Section& section, bool warps) {
  const Dimensions& size = section.dimensions;
  if (has_flange(section, Level::bottom_flange) && form_of(section) == Form::open) {
    return size.h - (size.tf + (section.shape == Shape::unequal_i ? size.tf_bottom : size.tf)) / 2;
  }
  const Properties& own = section.properties;
  return warps && !has_dimensions(section) && own.I.z > 0 ? std::sqrt(own.Iw / own.I.z) : 1;
}

double top_flange_share(const Section& section) {
  const Dimensions& size = section.dimensions;
  return section.shape == Shape::unequal_i ? 1 / (1 + size.tf_bottom * cube(size.b_bottom) / (size.tf * cube(size.b)))
                                           : 0;
}

}  // namespace

double shear_modulus_at(const Segment& segment, double share) {
  return segment.material.G > 0 ? segment.material.G : modulus_at(segment, share) / 2.6;
}

Offset Lines::level(Height height) const {
  switch (height.level) {
    case Level::top_flange:
      return top.z;
    case Level::bottom_flange:
      return bottom.z;
    case Level::centroid:
      return centroid.z;
    case Level::unstated:
    case Level::stated:
    case Level::worst:
      break;
  }
  return centre.z + Offset{height.above};
}

double SectionLine::Stretch::share_at(double x) const { return std::clamp((x - start) / segment->length, 0.0, 1.0); }

Offset SectionLine::Stretch::value(const Fit& fit, double share) const {
  Offset line{fit.terms[points - 1]};
  for (std::size_t k = points - 1; k-- > 0;) {
    const double step = share - places[k];
    line = {line.at * step + fit.terms[k], line.slope * step + line.at, line.bend * step + 2 * line.slope};
  }
  return {line.at, line.slope * per_length, line.bend * square(per_length)};
}

Offset SectionLine::Stretch::line(Straight straight, double share) const {
  return straight == Straight::axis ? Offset{} : value(straight == Straight::top_flange ? top.z : bottom.z, share);
}

SectionLine::Stretch SectionLine::stretch_of(const Segment& segment, double start) {
  Stretch stretch{
      .segment = &segment, .start = start, .per_length = 1 / segment.length, .varies = !is_prismatic(segment)};
  stretch.first = rigidities_of(segment, segment.section.properties, 0);
  const Section& end = segment.section_end ? *segment.section_end : segment.section;
  if (stretch.varies) {
    const bool is_linear = has_dimensions(end) && end.shape != Shape::unequal_i && is_doubly_symmetric(end);
    stretch.points = is_linear ? 2 : Fit::most;
  }
  const bool warps = segment.section.properties.Iw > 0 && end.properties.Iw > 0;
  for (std::size_t k = 0; k < stretch.points; ++k) {
    const double turn =
        k == 0 ? 0 : std::numbers::pi * static_cast<double>(k) / static_cast<double>(stretch.points - 1);
    stretch.places[k] = (1 - std::cos(turn)) / 2;
    const auto add = [&stretch, k](Fit& fit, double value) {
      for (std::size_t j = 0; j < k; ++j) {
        value = (value - fit.terms[j]) / (stretch.places[k] - stretch.places[j]);
      }
      fit.terms[k] = value;
    };
    const Section section = section_at(segment, stretch.places[k]);
    for (const Axis along : both_axes) {
      const Faces faces = faces_of(section, other(along));
      add(stretch.centre[along], section.properties.asymmetry.shear_centre[along]);
      add(stretch.top[along], faces.top);
      add(stretch.bottom[along], -faces.bottom);
    }
    add(stretch.depth, flange_distance(section, warps));
    add(stretch.top_share, top_flange_share(section));
  }
  return stretch;
}

SectionLine::SectionLine(std::span<const Segment> segments) {
  stretches_.reserve(segments.size());
  double centroid = 0;
  for (const Segment& segment : segments) {
    Stretch stretch = stretch_of(segment, length_);
    if (!stretches_.empty()) {
      const Stretch& below = stretches_.back();
      const Straight flush = segment.straight != Straight::axis ? segment.straight : below.segment->straight;
      centroid += below.line(flush, 1).at - stretch.line(flush, 0).at;
    }
    stretch.lift = centroid + stretch.line(segment.straight, 0).at;
    centroid = stretch.lift - stretch.line(segment.straight, 1).at;
    for (const Axis along : both_axes) {
      has_offset_[along] = has_offset_[along] || stretch.centre[along].terms != Fit{}.terms;
    }
    has_offset_.z = has_offset_.z || centroid != 0;
    length_ += segment.length;
    stretches_.push_back(stretch);
  }
  tilt_ = centroid / length_;
}

std::size_t SectionLine::index_of(double x, Side side) const {
  const auto after = std::partition_point(stretches_.begin() + 1, stretches_.end(), [&](const Stretch& stretch) {
    return side == Side::above ? stretch.start <= x : stretch.start < x;
  });
  return static_cast<std::size_t>(after - stretches_.begin()) - 1;
}

ThinSection SectionLine::at(double x, Side side) const { return {lines_at(x, side), rigidities_at(x, side)}; }

Rigidities SectionLine::rigidities_at(double x, Side side) const {
  const Stretch& stretch = stretches_[index_of(x, side)];
  const double share = stretch.share_at(x);
  return stretch.varies ? rigidities_of(*stretch.segment, properties_at(*stretch.segment, share), share)
                        : stretch.first;
}

Lines SectionLine::lines_at(double x, Side side) const {
  const Stretch& stretch = stretches_[index_of(x, side)];
  const double share = stretch.share_at(x);
  Lines lines;
  lines.centroid.z = Offset{stretch.lift - tilt_ * x, -tilt_} + -stretch.line(stretch.segment->straight, share);
  for (const Axis along : both_axes) {
    lines.centre[along] = lines.centroid[along] + stretch.value(stretch.centre[along], share);
    lines.top[along] = lines.centroid[along] + stretch.value(stretch.top[along], share);
    lines.bottom[along] = lines.centroid[along] + stretch.value(stretch.bottom[along], share);
    lines.plate_slope[along] = lines.centre[along].slope;
  }
  const Offset depth = stretch.value(stretch.depth, share);
  lines.spread = depth.slope / depth.at;
  // A shear centre also moves where one flange grows at the other's cost, though no plate slopes.
  lines.plate_slope.z -= stretch.value(stretch.top_share, share).slope * depth.at;
  return lines;
}

std::vector<double> SectionLine::joints() const {
  std::vector<double> places;
  for (const Stretch& stretch : std::span(stretches_).subspan(1)) {
    places.push_back(stretch.start);
  }
  return places;
}

}  // namespace pcrit::twist
