#include "sections/along.h"
#include "sections/properties.h"
#include "sections/rigidity.h"
#include "support/builders.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

Segment shape_taper(Shape shape, const Dimensions& start, const Dimensions& end) {
  return {.length = 5,
          .material = steel,
          .section = completed(Section{.shape = shape, .dimensions = start}),
          .section_end = completed(Section{.shape = shape, .dimensions = end})};
}

double largest_of(const Segment& segment) { return largest_rigidity({&segment, 1}, Axis::y); }

template <class Change>
std::string fault_of(Segment segment, Change change) {
  change(segment);
  const std::string text = refusal([&segment] { validate(segment); });
  return text.substr(0, text.find(':'));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(tapers)

BOOST_AUTO_TEST_CASE(a_shape_follows_its_dimensions) {
  const Segment segment = shape_taper(Shape::i, {.h = 0.3, .b = 0.2, .tw = 0.008, .tf = 0.014},
                                      {.h = 0.8, .b = 0.1, .tw = 0.008, .tf = 0.014});
  const double Iy = (0.18 * std::pow(0.4, 3) - 0.172 * std::pow(0.372, 3)) / 12;
  BOOST_TEST(near(section_at(segment, 0.2).properties.I.y, Iy, 1e-13));
  BOOST_TEST(near(RigidityLaw(segment, Axis::y).flexural(0.2), steel.E * Iy, 1e-13));
  BOOST_TEST(same_section(section_at(segment, 1), *segment.section_end));
  BOOST_TEST(!is_prismatic(segment));
}

BOOST_AUTO_TEST_CASE(properties_of_the_fourth_power_bend_and_twist_as_a_cone) {
  const Segment cone = shape_taper(Shape::circle, {.d = 0.2}, {.d = 0.05});
  Segment segment = cone;
  segment.section = {.properties = cone.section.properties};
  segment.section_end = {.properties = cone.section_end->properties};
  segment.power = 4;
  const Properties found = section_at(segment, 0.3).properties;
  const Properties expected = section_at(cone, 0.3).properties;
  BOOST_TEST(near(found.I.z, expected.I.z, 1e-13));
  BOOST_TEST(near(found.It, expected.It, 1e-13));
  BOOST_TEST(near(found.W.y, expected.W.y, 1e-13));
  BOOST_TEST(near(found.Wpl.z, expected.Wpl.z, 1e-13));
  BOOST_TEST(near(found.A, 0.7 * cone.section.properties.A + 0.3 * cone.section_end->properties.A, 1e-13));
}

BOOST_AUTO_TEST_CASE(the_root_of_I_is_linear_for_any_power) {
  for (const double power : {0.5, 1.0, 2.0, 2.7, 3.0, 4.0}) {
    Segment segment = taper(5, 2e-5, 3e-7, power);
    segment.E_end = steel.E / 2;
    const double I = std::pow(0.25 * std::pow(2e-5, 1 / power) + 0.75 * std::pow(3e-7, 1 / power), power);
    BOOST_TEST(near(RigidityLaw(segment, Axis::z).flexural(0.75), 0.625 * steel.E * I, 1e-13));
    BOOST_TEST(near(section_at(segment, 0.75).properties.I.z, I, 1e-13));
  }
}

BOOST_AUTO_TEST_CASE(shear_counts_only_with_a_shear_area) {
  Segment segment = taper(5, 2e-5, 2e-5, 1);
  BOOST_TEST(RigidityLaw(segment, Axis::y).is_constant());
  segment.section.properties.shear_area.y = 1e-3;
  segment.section_end->properties.shear_area.y = 3e-3;
  BOOST_TEST(near(RigidityLaw(segment, Axis::y).shear_flexibility(0.5), 1 / (steel.G * 2e-3), 1e-14));
  BOOST_TEST(!RigidityLaw(segment, Axis::y).is_constant());
  BOOST_TEST(!RigidityLaw(segment, Axis::z).has_shear());
  BOOST_TEST(RigidityLaw(segment, Axis::z).shear_flexibility(0.5) == 0);
}

BOOST_AUTO_TEST_CASE(the_largest_rigidity_is_found_inside_a_segment) {
  for (const double peak : {1e-4, 0.03, 0.31, 0.5, 0.97, 1 - 1e-4}) {
    BOOST_TEST_INFO_SCOPE(peak);
    // (1 - s / 2)(1 + g s) peaks at s = 1 - 1 / (2 g).
    const double g = 1 / (2 * (1 - peak));
    Segment linear = taper(5, 1e-5, 1e-5 * (1 + g), 1);
    linear.E_end = steel.E / 2;
    BOOST_TEST(near(largest_of(linear), steel.E * 1e-5 * (1 - peak / 2) * (1 + g * peak), 1e-12));

    // (1 - f s)(1 + s / 5)^3 peaks at s = 3 / (4 f) - 5 / 4.
    const double f = 3 / (4 * peak + 5);
    const Segment wedge = shape_taper(Shape::rectangle, {.h = 1, .b = 1}, {.h = 1.2, .b = 1 - f});
    BOOST_TEST(near(largest_of(wedge), steel.E / 12 * (1 - f * peak) * std::pow(1 + peak / 5, 3), 1e-12));

    const Segment corner{.length = 5, .rigidity = [peak](Axis, double x) { return 3 - std::abs(x / 5 - peak); }};
    BOOST_TEST(near(largest_of(corner), 3, 1e-12));
  }
}

BOOST_AUTO_TEST_CASE(a_callback_needs_no_section_but_must_stay_positive) {
  const Segment segment{.length = 4, .rigidity = [](Axis, double x) { return 3 - x; }};
  BOOST_TEST(refusal([&] { validate(segment); }) == "accepted");
  BOOST_TEST(RigidityLaw(segment, Axis::y).flexural(0.5) == 1);
  BOOST_TEST(contains(refusal([&] { largest_of(segment); }), "must be positive"));
}

BOOST_AUTO_TEST_CASE(a_step_belongs_to_the_upper_segment) {
  const std::vector<Segment> segments{prism(2, 1e-5), prism(4, 1e-5), prism(1, 2e-5)};
  BOOST_TEST(locate(segments, 2).segment == &segments[1]);
  BOOST_TEST(locate(segments, 3).share == 0.25);
  BOOST_TEST(locate(segments, 7.000001).share == 1);
  BOOST_TEST(is_prismatic(std::span(segments).first(2)));
  BOOST_TEST(!is_prismatic(segments));
}

BOOST_AUTO_TEST_CASE(impossible_tapers_name_their_key) {
  const Segment properties = taper(5, 2e-5, 1e-5, 2);
  const Segment cone = shape_taper(Shape::circle, {.d = 0.2}, {.d = 0.1});
  BOOST_TEST(fault_of(properties, [](Segment& s) { s.length = 0; }) == "length");
  BOOST_TEST(fault_of(properties, [](Segment& s) { s.power = 0; }) == "section_end");
  BOOST_TEST(fault_of(properties, [](Segment& s) { s.power = -2; }) == "power");
  BOOST_TEST(fault_of(properties, [](Segment& s) { s.section_end.reset(); }) == "power");
  BOOST_TEST(fault_of(properties, [](Segment& s) { s.section.properties.W.y = 1e-4; }) == "section/Wy");
  BOOST_TEST(fault_of(properties, [](Segment& s) { s.section.stated_class = 1; }) == "section/class");
  BOOST_TEST(fault_of(cone, [](Segment& s) { s.power = 4; }) == "power");
  BOOST_TEST(fault_of(cone, [](Segment& s) { s.section_end = by_properties(0.01, 1e-5); }) == "section_end");
  BOOST_TEST(fault_of(cone, [](Segment& s) { s.section_end->made = Made::hot; }) == "section_end/made");
  BOOST_TEST(fault_of(cone, [](Segment& s) { s.section_end->properties.I.z *= 1.01; }) == "section_end/Iz");
  BOOST_TEST(fault_of(prism(5, 1e-5), [](Segment& s) {
               s.material.G = 0;
               s.section.properties.shear_area.z = 1e-3;
             }) == "material");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
