#include "columns.h"

namespace pcrit::test {
namespace {

Segment random_segment(Random& random, bool has_shear) {
  const double I = random.log_between(5e-6, 1e-4);
  Segment segment = random.chance(0.5)
                        ? prism(random.between(1, 4), I)
                        : taper(random.between(1, 4), I, I * random.log_between(0.2, 5), 1 + random.below(4));
  if (random.chance(0.2)) {
    segment.E_end = steel.E * random.between(0.5, 1.5);
  }
  if (has_shear) {
    const double area = random.log_between(3e-3, 2e-2);
    segment.section.properties.shear_area = {area, area};
    if (segment.section_end) {
      const double end_area = area * random.between(0.7, 1.4);
      segment.section_end->properties.shear_area = {end_area, end_area};
    }
  }
  return segment;
}

Restraint random_restraint(Random& random) {
  const auto stiffness = [&](double typical) {
    const std::array choices{0.0, rigid, typical * random.log_between(0.03, 300)};
    return choices.at(static_cast<std::size_t>(random.below(3)));
  };
  return {stiffness(1e5), stiffness(1e6)};
}

}  // namespace

LoadedMember random_member(Random& random) {
  std::vector<Segment> segments;
  const bool has_shear = random.chance(0.25);
  for (int count = 1 + random.below(3); count > 0; --count) {
    segments.push_back(random_segment(random, has_shear));
  }
  const double length = length_of(segments);
  Supports supports{random_restraint(random), random_restraint(random)};
  for (int count = random.below(3); count > 0; --count) {
    supports.braces.push_back({length * random.between(0.05, 0.95), random_restraint(random)});
  }
  supports.foundation = random.chance(0.25) ? random.log_between(1e3, 3e6) : 0;
  if (supports.foundation == 0 && (supports.base.lateral == 0 || supports.top.lateral == 0)) {
    supports.base = {supports.base.lateral + 2e5, supports.base.rotation + 3e6};
  }
  if (supports.top.lateral != rigid && random.chance(0.3)) {
    supports.guy_k = random.between(-0.5, 2);
  }
  AxialLoad load{.N = random.between(0.5, 1), .q = random.chance(0.3) ? random.between(-0.3, 1) / length : 0};
  if (random.chance(0.4)) {
    load.along.push_back({length * random.between(0.1, 0.6), random.between(-2, 2)});
  }
  return {member_of(std::move(segments), supports), load};
}

}  // namespace pcrit::test
