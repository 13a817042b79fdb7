#include "marshal/spatial_inputs.h"

#include <array>

#include "marshal/sized.h"
#include "sections/heights.h"

namespace pcrit {
namespace {

struct HeldDirection {
  const char* key;
  std::uint32_t bit;
  double SpatialRestraint::*value;
  double pcrit_spatial_restraint::*in_abi;
};

constexpr std::array held_directions{
    HeldDirection{"lateral", PCRIT_FIXES_LATERAL, &SpatialRestraint::lateral, &pcrit_spatial_restraint::lateral},
    HeldDirection{"twist", PCRIT_FIXES_TWIST, &SpatialRestraint::twist, &pcrit_spatial_restraint::twist},
    HeldDirection{"warping", PCRIT_FIXES_WARPING, &SpatialRestraint::warping, &pcrit_spatial_restraint::warping}};

SpatialRestraint spatial_restraint_from(const pcrit_spatial_restraint& given) {
  expect(given.fixes < 2 * PCRIT_FREES_TWIST, "fixes", "`fixes` may hold only PCRIT_FIXES_... and PCRIT_FREES_TWIST");
  SpatialRestraint restraint{.from = given.from,
                             .to = given.to,
                             .every = given.every,
                             .height = height_from(given.height),
                             .frees_twist = (given.fixes & PCRIT_FREES_TWIST) != 0};
  for (const HeldDirection& direction : held_directions) {
    const double spring = finite(given.*direction.in_abi, direction.key);
    const bool is_fixed = (given.fixes & direction.bit) != 0;
    expect(!is_fixed || spring == 0, direction.key, "a spring does nothing where `fixes` holds that direction");
    restraint.*direction.value = is_fixed ? rigid : spring;
  }
  return restraint;
}

}  // namespace

Height height_from(const pcrit_height& height) {
  expect(height.level <= PCRIT_LEVEL_WORST, "height", "a height's level must be one of PCRIT_LEVEL_...");
  expect(height.above == 0 || height.level == PCRIT_LEVEL_STATED, "height", "`above` needs PCRIT_LEVEL_STATED");
  return {static_cast<Level>(height.level), finite(height.above, "height")};
}

std::vector<SpatialRestraint> restraints_from(const pcrit_member& member, std::span<const Segment> segments) {
  return read_each(member.restraints, member.restraint_count, member.restraint_stride, "restraints",
                   [segments](const pcrit_spatial_restraint& given) {
                     const SpatialRestraint restraint = spatial_restraint_from(given);
                     validate(restraint, segments);
                     return restraint;
                   });
}

void read_spans(const pcrit_load& given, std::span<const Segment> segments, Load& load) {
  load.spans =
      read_each(given.spans, given.span_count, given.span_stride, "load/spans", [segments](const pcrit_span_load& own) {
        const SpanLoad span{own.from,
                            own.to,
                            {finite(own.fz[0], "fz"), finite(own.fy[0], "fy")},
                            {finite(own.fz[1], "fz"), finite(own.fy[1], "fy")},
                            height_from(own.height)};
        validate(span, segments);
        return span;
      });
  load.holds_spans = given.holds_spans != 0;
  try {
    load.height = height_from(given.height);
    validate(load.height, segments, 0, length_of(segments));
  } catch (const BadInput& fault) {
    throw below("load", fault);
  }
}

pcrit_height height_to_abi(Height height) { return {static_cast<std::uint32_t>(height.level), height.above}; }

pcrit_spatial_restraint spatial_restraint_to_abi(const SpatialRestraint& restraint) {
  auto out = sized<pcrit_spatial_restraint>();
  out.fixes = restraint.frees_twist ? PCRIT_FREES_TWIST : 0;
  out.from = restraint.from;
  out.to = restraint.to;
  out.every = restraint.every;
  out.height = height_to_abi(restraint.height);
  for (const HeldDirection& direction : held_directions) {
    const double stiffness = restraint.*direction.value;
    out.fixes |= stiffness == rigid ? direction.bit : 0;
    out.*direction.in_abi = stiffness == rigid ? 0 : stiffness;
  }
  return out;
}

pcrit_span_load span_to_abi(const SpanLoad& load) {
  return {sizeof(pcrit_span_load),   load.from, load.to, {load.start.z, load.end.z}, {load.start.y, load.end.y},
          height_to_abi(load.height)};
}

}  // namespace pcrit
