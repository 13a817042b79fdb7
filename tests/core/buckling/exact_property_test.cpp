#include <algorithm>

#include "columns.h"
#include "finite_elements.h"
#include "sections/along.h"
#include "support/checks.h"

namespace pcrit::test {

constexpr int compared_modes = 3;

BOOST_AUTO_TEST_SUITE(exact_properties)

/// Holds each random member's factors against those of the same member described another way.
template <class Change>
void check_unchanged(unsigned seed, const Change& change) {
  Random random(seed);
  for (int draw = 0; draw < 200; ++draw) {
    const LoadedMember original = random_member(random);
    LoadedMember changed = original;
    if (!change(changed, random)) {
      continue;
    }
    const auto expected = factors_of(original.member, compared_modes, original.load);
    const auto found = factors_of(changed.member, compared_modes, changed.load);
    for (std::size_t mode = 0; mode < compared_modes; ++mode) {
      BOOST_TEST_INFO("draw " << draw);
      BOOST_TEST(near(found.at(mode), expected.at(mode), 1e-10));
    }
  }
}

BOOST_AUTO_TEST_CASE(random_members_agree_with_finite_elements) {
  Random random(1);
  double worst = 0;
  for (int draw = 0; draw < 150; ++draw) {
    const LoadedMember drawn = random_member(random);
    const auto expected = finite_element_factors(drawn.member, drawn.load, compared_modes);
    const auto found = factors_of(drawn.member, compared_modes, drawn.load);
    for (std::size_t mode = 0; mode < compared_modes; ++mode) {
      BOOST_TEST_INFO("draw " << draw << ", mode " << mode);
      BOOST_TEST(near(found.at(mode), expected[mode], 1e-9));
      worst = std::max(worst, std::abs(found[mode] / expected[mode] - 1));
    }
  }
  BOOST_TEST_MESSAGE("largest difference from finite elements: " << worst);
}

// Long pieces rest on an estimate of their error; a callback is cut far finer.
BOOST_AUTO_TEST_CASE(any_power_law_agrees_with_its_callback) {
  Random random(8);
  const std::array ends{pinned_end, fixed_end, guided_end, free_end};
  double worst = 0;
  for (int draw = 0; draw < 1500; ++draw) {
    const Supports supports{fixed_end, ends.at(static_cast<std::size_t>(random.below(4)))};
    const double power = random.log_between(0.05, 20);
    const double root_ratio = std::pow(random.log_between(0.05, 20), std::min(1.0, 4 / power));
    const Segment law = taper(5, strut_I, strut_I * std::pow(root_ratio, power), power);
    const Segment curve{.length = 5, .rigidity = [&](Axis /*axis*/, double x) {
                          return strut_EI * std::pow(1 + (root_ratio - 1) * x / 5, power);
                        }};
    const int count = 1 + random.below(2);
    const double ratio =
        factors_of(member_of({law}, supports), count).back() / factors_of(member_of({curve}, supports), count).back();
    worst = std::max(worst, std::abs(ratio - 1));
  }
  BOOST_TEST(worst < 1e-10);
  BOOST_TEST_MESSAGE("largest difference from the callback: " << worst);
}

BOOST_AUTO_TEST_CASE(splitting_a_segment_changes_nothing) {
  check_unchanged(2, [](LoadedMember& drawn, Random& random) {
    std::vector<Segment>& segments = drawn.member.segments;
    const double share = random.log_between(1e-6, 0.9);
    Segment lower = segments[0];
    Segment& upper = segments[0];
    lower.length *= share;
    if (upper.section_end) {
      lower.section_end = upper.section = section_at(upper, share);
    }
    if (upper.E_end > 0) {
      lower.E_end = upper.material.E = modulus_at(upper, share);
    }
    upper.length -= lower.length;
    segments.insert(segments.begin(), lower);
    return true;
  });
}

BOOST_AUTO_TEST_CASE(flipping_a_member_changes_nothing) {
  check_unchanged(3, [](LoadedMember& drawn, Random& /*random*/) {
    Supports& supports = *drawn.member.supports.y;
    const double length = length_of(drawn.member);
    std::reverse(drawn.member.segments.begin(), drawn.member.segments.end());
    for (Segment& segment : drawn.member.segments) {
      std::swap(segment.section, segment.section_end ? *segment.section_end : segment.section);
      std::swap(segment.material.E, segment.E_end > 0 ? segment.E_end : segment.material.E);
    }
    std::swap(supports.base, supports.top);
    for (Brace& brace : supports.braces) {
      brace.at = length - brace.at;
    }
    drawn.load.N = compression_at(drawn.load, length, 0);
    drawn.load.q = -drawn.load.q;
    for (Point& force : drawn.load.along) {
      force = {length - force.at, -force.value};
    }
    return !supports.guy_k;  // A guy holds the top.
  });
}

BOOST_AUTO_TEST_CASE(changing_units_changes_nothing) {
  check_unchanged(4, [](LoadedMember& drawn, Random& random) {
    const double metre = random.log_between(1e-4, 1e4);
    const double newton = random.log_between(1e-7, 1e7);
    const auto convert_section = [&](Properties& properties) {
      properties.I.y *= std::pow(metre, 4);
      properties.shear_area.y *= metre * metre;
    };
    const auto convert_restraint = [&](Restraint& restraint) {
      restraint = {restraint.lateral * newton / metre, restraint.rotation * newton * metre};
    };
    const double pascal = newton / (metre * metre);
    for (Segment& segment : drawn.member.segments) {
      segment.length *= metre;
      segment.material.E *= pascal;
      segment.material.G *= pascal;
      segment.E_end *= pascal;
      convert_section(segment.section.properties);
      if (segment.section_end) {
        convert_section(segment.section_end->properties);
      }
    }
    Supports& supports = *drawn.member.supports.y;
    convert_restraint(supports.base);
    convert_restraint(supports.top);
    for (Brace& brace : supports.braces) {
      brace.at *= metre;
      convert_restraint(brace.restraint);
    }
    supports.foundation *= pascal;
    drawn.load = scaled(drawn.load, newton);
    drawn.load.q /= metre;
    for (Point& force : drawn.load.along) {
      force.at *= metre;
    }
    return true;
  });
}

BOOST_AUTO_TEST_CASE(a_brace_raises_each_factor_but_not_past_the_next) {
  Random random(5);
  for (int draw = 0; draw < 200; ++draw) {
    LoadedMember drawn = random_member(random);
    const auto before = factors_of(drawn.member, compared_modes + 1, drawn.load);
    const double stiffness = random.chance(0.3) ? rigid : random.log_between(1, 1e9);
    drawn.member.supports.y->braces.push_back({length_of(drawn.member) * random.between(0, 1),
                                               random.chance(0.5) ? Restraint{stiffness, 0} : Restraint{0, stiffness}});
    const auto after = factors_of(drawn.member, compared_modes, drawn.load);
    for (std::size_t mode = 0; mode < compared_modes; ++mode) {
      BOOST_TEST(after.at(mode) >= before.at(mode) * (1 - 1e-10));
      BOOST_TEST(after.at(mode) <= before.at(mode + 1) * (1 + 1e-10));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_stiffer_segment_or_foundation_never_lowers_the_critical_load) {
  Random random(6);
  for (int draw = 0; draw < 200; ++draw) {
    LoadedMember drawn = random_member(random);
    const double before = factors_of(drawn.member, 1, drawn.load).at(0);
    if (random.chance(0.5)) {
      drawn.member.segments.back().section.properties.I.y *= random.between(1, 3);
    } else {
      drawn.member.supports.y->foundation += random.log_between(1, 1e7);
    }
    BOOST_TEST(factors_of(drawn.member, 1, drawn.load).at(0) >= before * (1 - 1e-10));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
