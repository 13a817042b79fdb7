#include "marshal/to_abi.h"

#include <algorithm>
#include <iterator>

#include "marshal/sized.h"
#include "marshal/spatial_inputs.h"
#include "member_keys.h"
#include "sections/grades.h"

namespace pcrit {
namespace {

template <class Value>
std::uint32_t as_code(Value value) {
  return static_cast<std::uint32_t>(value);
}

pcrit_restraint restraint_to_abi(Restraint restraint) {
  const bool is_held = restraint.lateral == rigid;
  const bool is_guided = restraint.rotation == rigid;
  return {(is_held ? PCRIT_HOLD_PINNED : 0) | (is_guided ? PCRIT_HOLD_GUIDED : 0), is_held ? 0 : restraint.lateral,
          is_guided ? 0 : restraint.rotation};
}

double rigidity_of_segment(void* segment, std::uint32_t axis, double x) {
  return static_cast<const Segment*>(segment)->rigidity(static_cast<Axis>(axis), x);
}

}  // namespace

pcrit_section section_to_abi(const Section& section) {
  const Properties& own = section.properties;
  pcrit_section out{};
  out.size = sizeof out;
  out.shape = as_code(section.shape);
  out.made = as_code(section.made);
  out.section_class = as_code(section.stated_class);
  out.principal_axes = as_code(section.has_principal_axes);
  for_each_dimension([](const char* /*key*/, double& to, double from) { to = from; }, out, section.dimensions);
  out.A = own.A;
  out.A_eff = own.A_eff;
  out.Iy = own.I.y;
  out.Iz = own.I.z;
  out.It = own.It;
  out.Iw = own.Iw;
  out.Wy = own.W.y;
  out.Wz = own.W.z;
  out.Wpl_y = own.Wpl.y;
  out.Wpl_z = own.Wpl.z;
  out.y0 = own.asymmetry.shear_centre.y;
  out.z0 = own.asymmetry.shear_centre.z;
  out.yj = own.asymmetry.wagner.y;
  out.zj = own.asymmetry.wagner.z;
  out.principal_angle = own.asymmetry.principal_angle;
  out.connector_spacing = section.connectors.spacing;
  out.connectors = as_code(section.connectors.kind);
  for (const Axis axis : both_axes) {
    out.curve[as_code(axis)] = as_code(section.stated_curve[axis]);
    out.shear_area[as_code(axis)] = own.shear_area[axis];
  }
  return out;
}

AbiMember::AbiMember(std::span<const Segment> segments, Axes axes, std::span<const SpatialRestraint> restraints) {
  segments_.reserve(segments.size());
  materials_.reserve(segments.size());
  for (const Segment& segment : segments) {
    const Material& material = segment.material;
    materials_.push_back({sizeof(pcrit_material), material.grade == nullptr ? nullptr : material.grade->name,
                          material.E, material.G, material.fy, material.fu, material.density});
    segments_.push_back({sizeof(pcrit_segment), segment.length, &materials_.back(), keep(segment.section),
                         segment.section_end ? keep(*segment.section_end) : nullptr, segment.power, segment.E_end,
                         segment.rigidity ? rigidity_of_segment : nullptr,
                         segment.rigidity ? const_cast<Segment*>(&segment) : nullptr, as_code(segment.straight)});
  }
  member_.size = sizeof(pcrit_member);
  member_.segment_count = as_code(segments_.size());
  member_.segment_stride = sizeof(pcrit_segment);
  member_.segments = segments_.data();
  member_.axes = as_code(axes);
  std::ranges::transform(restraints, std::back_inserter(restraints_), spatial_restraint_to_abi);
  if (!restraints_.empty()) {
    member_.restraint_count = as_code(restraints_.size());
    member_.restraint_stride = sizeof(pcrit_spatial_restraint);
    member_.restraints = restraints_.data();
  }
}

AbiMember::AbiMember(const Member& member, double bow) : AbiMember(member.segments, member.axes, member.restraints) {
  for (const Axis axis : both_axes) {
    if (member.supports[axis]) {
      set_supports(static_cast<std::size_t>(axis), *member.supports[axis]);
    }
  }
  for (const MemberKey& key : number_keys) {
    member_.*key.in_abi = member.*key.value;
  }
  member_.bow = bow;
}

const pcrit_section* AbiMember::keep(const Section& section) {
  pcrit_section& kept = sections_.emplace_front(section_to_abi(section));
  if (section.lattice) {
    const Lattice& lattice = *section.lattice;
    const auto part = [this](const std::optional<Section>& given) { return given ? keep(*given) : nullptr; };
    lattices_.push_front({sizeof(pcrit_lattice),
                          as_code(lattice.lacing),
                          as_code(lattice.chords),
                          as_code(lattice.planes),
                          {section.spacing.y, section.spacing.z},
                          lattice.panel,
                          keep(lattice.chord),
                          part(lattice.diagonal),
                          part(lattice.strut),
                          part(lattice.batten)});
    kept.lattice = &lattices_.front();
  }
  return &kept;
}

void AbiMember::set_supports(std::size_t axis, const Supports& supports) {
  for (const Brace& brace : supports.braces) {
    braces_.at(axis).push_back({brace.at, restraint_to_abi(brace.restraint)});
  }
  if (const auto& rigging = supports.rigging) {
    riggings_.at(axis) = {sizeof(pcrit_rigging),
                          as_code(rigging->falls),
                          {rigging->tip.horizontal, rigging->tip.vertical},
                          {rigging->luffing_anchor.horizontal, rigging->luffing_anchor.vertical},
                          {rigging->hoist_anchor.horizontal, rigging->hoist_anchor.vertical}};
  }
  supports_.at(axis) = {sizeof(pcrit_supports),         as_code(supports.braces.size()),
                        braces_.at(axis).data(),        restraint_to_abi(supports.base),
                        restraint_to_abi(supports.top), supports.foundation,
                        supports.guy_k.value_or(0),     supports.rigging ? &riggings_.at(axis) : nullptr,
                        supports.K.value_or(0)};
  member_.supports[axis] = &supports_.at(axis);
}

AbiLoad::AbiLoad(const Load& load) {
  points_.reserve(load.axial.along.size() + load.moment.y.size() + load.moment.z.size() + load.history.size());
  const auto keep = [this](const std::vector<Point>& points) -> const pcrit_point* {
    const std::size_t first = points_.size();
    for (const Point& point : points) {
      points_.push_back({point.at, point.value});
    }
    return points.empty() ? nullptr : &points_[first];
  };
  load_ = {
      .size = sizeof(pcrit_load),
      .along_count = as_code(load.axial.along.size()),
      .history_count = as_code(load.history.size()),
      .moment_count = {as_code(load.moment.y.size()), as_code(load.moment.z.size())},
      .N = load.axial.N,
      .hook = load.hook,
      .q = load.axial.q,
      .along = keep(load.axial.along),
      .moment = {keep(load.moment.y), keep(load.moment.z)},
      .shear = {load.shear.y, load.shear.z},
      .torque = load.torque,
      .eccentricity = {load.eccentricity.y, load.eccentricity.z},
      .history = keep(load.history),
      .either_sense = load.either_sense && load.sense_is_unknown ? PCRIT_SENSE_UNKNOWN : as_code(load.either_sense),
      .span_count = 0,
      .span_stride = 0,
      .spans = nullptr,
      .holds_spans = 0,
      .height = height_to_abi(load.height),
      .self_weight = 0,
      .duration = 0,
      .held = nullptr,
      .side_load = load.side_load};
  std::ranges::transform(load.spans, std::back_inserter(spans_), span_to_abi);
  if (!spans_.empty()) {
    load_.span_count = as_code(spans_.size());
    load_.span_stride = sizeof(pcrit_span_load);
    load_.spans = spans_.data();
    load_.holds_spans = as_code(load.holds_spans);
  }
}

pcrit_case make_case(const AbiMember& member, const AbiLoad& load, Axis axis) {
  return {sizeof(pcrit_case), as_code(axis), member.get(), load.get()};
}

AbiSurroundings::AbiSurroundings(const Surroundings* frame) {
  if (frame == nullptr) {
    return;
  }
  span_ = frame->span ? std::make_unique<const AbiMember>(*frame->span) : nullptr;
  span_load_ = frame->span_load ? std::make_unique<const AbiLoad>(*frame->span_load) : nullptr;
  frame_ = {.size = sizeof(pcrit_surroundings),
            .has_free_end = as_code(frame->has_free_end),
            .holds = {as_code(frame->holds.y), as_code(frame->holds.z)},
            .sways = {as_code(frame->sways.y), as_code(frame->sways.z)},
            .continues = {as_code(frame->continues.y), as_code(frame->continues.z)},
            .in_line = {as_code(frame->in_line[0]), as_code(frame->in_line[1])},
            .span = span_ ? span_->get() : nullptr,
            .span_load = span_load_ ? span_load_->get() : nullptr,
            .moment_share = frame->moment_shares.as_given,
            .worst_moment_share = frame->moment_shares.at_worst,
            .in_doubt = {as_code(frame->in_doubt[0]), as_code(frame->in_doubt[1])},
            .moment_factor = {frame->moment_factor.y, frame->moment_factor.z},
            .is_grown = as_code(frame->is_grown),
            .holds_bows = as_code(frame->holds_bows)};
}

}  // namespace pcrit
