#include <numbers>

#include "documents.h"

namespace pcrit::test {
namespace {

constexpr std::string_view metric = "units: {length: m, force: kN}";
constexpr std::string_view rigged = "base: fixed, guy: {luffing_anchor: [-3, 2], hoist_anchor: [-1, 0.5], falls: 4, ";
constexpr std::string_view laced =
    "shape: laced, lacing: V, planes: 2, chord: IPE 200, diagonal: {shape: circle, d: 20 mm}, ";

}  // namespace

BOOST_AUTO_TEST_SUITE(members)

BOOST_AUTO_TEST_CASE(materials) {
  const auto material = [](std::string_view keys) {
    return column(keys, "materials: {Old steel: {E: 205 GPa, nu: 0.25, fy: 2500 kgf/cm2, density: 7.8 t/m3}}")
        .member.segments[0]
        .material;
  };
  BOOST_TEST((material("material: old STEEL") == Material{205e9, 82e9, 2500 * 9.80665 * 1e4, 0, 7800}));
  const Material overridden = material("material: {grade: S355, fy: 345 MPa, fu: 470 MPa}");
  BOOST_TEST((overridden == Material{210e9, 81e9, 345e6, 470e6, 7850, material("material: s355").grade}));
  check_member_refusals({
      {"material: @S356", "unknown material 'S356'"},
      {"material: @{fy: 355 MPa}", "needs a `grade`, or `E`"},
      {"material: {E: 210 GPa, nu: 0.3, @G: 81 GPa}", "follows from `nu`"},
      {"material: {E: 210 GPa, nu: @0.6}", "Poisson"},
      {"material: {E: @-1 GPa}", "above zero"},
      {"material: {E: 210 MPa, fy: @355 MPa}", "less than E"},
  });
  check_member_refusals({{"material: {E: @210000}", "read as 210000 GPa"}}, "units: {length: mm, force: kN}");
}

BOOST_AUTO_TEST_CASE(sections_extend_each_other_in_any_order) {
  const std::string_view top =
      "sections:\n  cold: {name: box, made: cold, class: 2}\n  box: {shape: RHS, h: 200 mm, b: 100 mm, t: 5 mm}\n"
      "  HEB 200: {name: HEB 200, curve_z: d, It: 50 cm4}";
  const Section cold = column("section: {name: Cold, shear_area_y: 10 cm2}", top).member.segments[0].section;
  BOOST_TEST(cold.dimensions.r == 0.01);
  BOOST_TEST(cold.stated_class == 2);
  BOOST_TEST((cold.properties.shear_area == PerAxis<double>{0.001, 0}));
  const Section own = column("section: heb200", top).member.segments[0].section;
  BOOST_TEST(own.properties.It == 50e-8);
  BOOST_TEST(near(own.properties.A, 78.1e-4, 1e-3));
  BOOST_TEST((own.stated_curve == PerAxis<Curve>{Curve::unstated, Curve::d}));
  BOOST_TEST((column("section: {name: SHS 150×150×6.3, made: cold}").member.segments[0].section.made == Made::cold));
}

BOOST_AUTO_TEST_CASE(every_property_reaches_its_field) {
  const MemberInput input = column(
      "section: {A: 2, Iy: 3, Iz: 4, It: 5, Iw: 6, Wy: 7, Wz: 8, Wpl_y: 9, Wpl_z: 10, A_eff: 1, shear_area: 0.5, t: "
      "0.1}",
      metric);
  const Section& section = input.member.segments[0].section;
  BOOST_TEST((section.properties == Properties{2, {3, 4}, 5, 6, {7, 8}, {9, 10}, 1, {0.5, 0.5}}));
  BOOST_TEST(section.dimensions.t == 0.1);
}

BOOST_AUTO_TEST_CASE(a_lattice_tapers_by_its_spacing) {
  const MemberInput input = column(
      concat("section: {", laced, "chords: 4, panel: 0.5, spacing: {y: 1.2, z: 0.8}}\nsection_end: {spacing: 0.6}"),
      metric);
  const Segment& segment = input.member.segments[0];
  BOOST_TEST((segment.section.spacing == PerAxis<double>{1.2, 0.8}));
  BOOST_TEST((segment.section_end.value().spacing == PerAxis<double>{0.6, 0.6}));
  BOOST_TEST((segment.section.lattice->lacing == Lacing::v));
  BOOST_TEST(segment.section.lattice->diagonal.value().dimensions.d == 0.02);
}

BOOST_AUTO_TEST_CASE(faulty_sections) {
  check_member_refusals(
      {
          {"section: @HEB 205", "unknown section"},
          {"section: @CHS 100x60", "no hollow"},
          {"section: {shape: @T, h: 1}", "must be I, CHS"},
          {"section: @{shape: CHS, d: 0.3}", "needs t"},
          {"section: {shape: CHS, d: 0.3, t: @0.2}", "no hollow"},
          {"section: {shape: circle, d: 0.3, h: @0.2}", "has no h"},
          {"section: {shape: RHS, h: 0.2, b: 0.1, t: 0.005, @r: 0}", "square corners"},
          {"section: {name: HEB 200, @h: 0.3}", "cannot change a named section"},
          {"section: {A: 1, I: 1, @Iz: 2}", "contradicts `I`"},
          {"section: {A: 1, Iy: 1, @iz: 0.05}", "unknown key 'iz'"},
          {"section: {A: 1, I: 1, @panel: 2}", "belongs to `shape: laced`"},
          {"section: {A: @.inf, I: 1}", "not a finite number"},
          {"section: {A: @1e300, I: 1}", "outside the range"},
          {"@power: 2", "add a `section_end`"},
          {"section_end: HEB 100\npower: @2", "remove power"},
          {"section: {A: 1, I: 2}\nsection_end: @{A: 1, I: 1}", "needs `power: n`"},
          {concat("section: {", laced, "panel: @7, spacing: 1}"), "longer than"},
          {concat("section: {", laced, "panel: 1, spacing: @0.05}"), "chords overlap"},
          {concat("section: {", laced, "panel: 1, spacing: @{y: 1, z: 1}}"), "two chords have one spacing"},
          {"section: @{shape: laced, lacing: N, planes: 2, chord: IPE 200, diagonal: IPE 80, panel: 1, spacing: 1}",
           "needs a strut"},
      },
      metric);
}

BOOST_AUTO_TEST_CASE(segments_and_stations) {
  const Member stepped =
      column("segments: [{length: 4, section: HEB 300}, {length: 2, section: HEB 200, material: {E: 1 GPa}}]", metric)
          .member;
  BOOST_TEST(length_of(stepped) == 6);
  BOOST_TEST(stepped.segments[0].material.E == 210e9);
  BOOST_TEST(stepped.segments[1].material.E == 1e9);

  const Member given =
      column("stations: [{at: 0, A: 3, I: 4}, {at: 2, A: 2, I: 3, E: 1 GPa}, {at: 2, A: 1, I: 2}, {at: 5, A: 1, I: 1}]",
             metric)
          .member;
  BOOST_TEST_REQUIRE(given.segments.size() == 2U);
  BOOST_TEST(given.segments[0].E_end == 1e9);
  BOOST_TEST(given.segments[0].section_end.value().properties.I.z == 3);
  BOOST_TEST(given.segments[1].section.properties.I.y == 2);
  BOOST_TEST(given.segments[1].material.E == 210e9);
  BOOST_TEST(given.segments[1].length == 3);
  BOOST_TEST(given.segments[1].power == 1);

  check_member_refusals(
      {
          {"length: @0", "above zero"},
          {"segments: @[]", "has 0 items"},
          {"segments: [{length: 6, section: HEB 200}]\n@length: 6", "follows from the segments"},
          {"segments: [{length: 6, section: HEB 200}]\n@section: HEB 200", "belongs inside"},
          {"segments: [@{section: HEB 200}]\nloads: [{N: 1, along: [{at: 3, N: 1}]}]", "needs `length`"},
          {"stations: [{at: @1, A: 1, I: 1}, {at: 2, A: 1, I: 1}]", "must be at 0"},
          {"stations: [{at: 0, A: 1, I: 1}, {at: 2, A: 1, I: 1}, {at: @1, A: 1, I: 1}]", "must rise"},
          {"stations: [{at: 0, A: 1, I: 1}, {at: 2, A: 1, I: 1}, {at: @2, A: 1, I: 2}]", "must rise"},
      },
      metric);
}

BOOST_AUTO_TEST_CASE(supports) {
  const Member member = column(
                            "supports:\n  y: {K: 0.85}\n  z: {base: {lateral: fixed, rotation: 2}, top: guided, "
                            "foundation: 3, guy: {k: -0.5},\n"
                            "      braces: [{at: 4, rotation: fixed}, {at: 1, lateral: 5}]}",
                            metric)
                            .member;
  BOOST_TEST((member.supports.y == Supports{.K = 0.85}));
  BOOST_TEST((member.supports.z == Supports{{rigid, 2000}, guided_end, {{1, {5000, 0}}, {4, {0, rigid}}}, 3000, -0.5}));
  BOOST_TEST(!column("supports: {y: fixed-free}").member.supports.z.has_value());
  check_member_refusals(
      {
          {"supports: @fixed-hinged", "base-top from fixed"},
          {"supports: @pinned", "base-top from fixed"},
          {"supports: @{base: fixed}", "needs `top`"},
          {"supports: {K: 1, @base: fixed}", "no effect beside a given `K`"},
          {"supports: {K: @0}", "above zero"},
          {"supports: {y: fixed-free, @top: pinned}", "beside `y` or `z`"},
          {"supports: {base: {lateral: @pinned}, top: free}", "fixed, free or a force per length"},
          {"supports: {base: {lateral: @-1}, top: free}", "not be negative"},
          {"supports: {base: fixed, top: free, braces: [@{at: 3}]}", "`lateral` or `rotation`"},
          {"supports: {base: fixed, top: free, braces: [{at: @6.01, lateral: fixed}]}", "beyond the top"},
          {"supports: {base: fixed, guy: {k: 1, @falls: 2}}", "belongs to a rigging"},
          {concat("supports: {", rigged, "luffing: {from: @20, to: 75 deg}}}"), "deg or rad"},
          {concat("supports: {", rigged, "luffing: @{from: 20 deg, to: 75 deg, step: 0.001 deg}}}"),
           "the limit is 2000"},
      },
      metric);
}

BOOST_AUTO_TEST_CASE(a_luffing_range_holds_both_its_ends_and_the_tip) {
  constexpr double degree = std::numbers::pi / 180;
  const auto degrees = [](std::string_view keys) {
    std::string text;
    for (const double angle : column(concat("supports: {", rigged, keys, "}}"), metric).luffing_angles) {
      text += concat(angle / degree, ' ');
    }
    return text;
  };
  BOOST_TEST(degrees("luffing: {from: 20 deg, to: 35 deg}") == "20 25 30 35 ");
  BOOST_TEST(degrees("luffing: {from: 55 deg, to: 30 deg, step: 10 deg}, tip: [3, 3]") == "30 40 45 50 55 ");
  BOOST_TEST(degrees("luffing: {from: 45 deg, to: 45 deg}, tip: [3, 3]") == "45 ");
  const MemberInput jib =
      column(concat("supports: {", rigged, "luffing: {from: 30 deg, to: 60 deg}}}\nloads: [{hook: 5}]"), metric);
  BOOST_TEST(near(jib.member.supports.z.value().rigging.value().tip.vertical, 3, 1e-15));
  BOOST_TEST(jib.loads[0].load.hook == 5000);
}

BOOST_AUTO_TEST_CASE(loads) {
  const MemberInput input = column(
      "bow: l / 500\ndamping: 2 %\nloads:\n"
      "- {N: 1, q: 2, along: [{at: 19.685 ft, N: 3}], My: [1, 2, 3], Mz: 4, Vz: -5, Vy: 6, T: 7, ramp: 20 ms}\n"
      "- {id: 1, N: -1, eccentricity: {about_z: 0}, My: [{at: 0, M: 1}, {at: 6000 mm, M: 2}], history: [[0, 0], [1, "
      "1]]}",
      metric);
  using Points = std::vector<Point>;
  const Load& first = input.loads[0].load;
  BOOST_TEST((first.axial == AxialLoad{1000, 2000, {{6, 3000}}}));
  BOOST_TEST((first.moment == PerAxis<Points>{{{0, 1000}, {3, 2000}, {6, 3000}}, {{0, 4000}, {6, 4000}}}));
  BOOST_TEST((first.shear == PerAxis<double>{5000, 6000}));
  BOOST_TEST(first.torque == 7000);
  BOOST_TEST((first.history == Points{{0, 0}, {0.02, 1}}));
  BOOST_TEST(input.loads[0].id == "1'");
  BOOST_TEST((input.loads[1].states_eccentricity == PerAxis<bool>{false, true}));
  BOOST_TEST((input.loads[1].load.moment.y == Points{{0, 1000}, {6, 2000}}));
  BOOST_TEST(input.member.bow == 0.012);
  BOOST_TEST(input.member.damping == 0.02);
  check_member_refusals(
      {
          {"loads: @{N: 1}", "a list of loads"},
          {"loads: [@{id: A}]", "needs an axial force"},
          {"loads: [@{My: [1, 1], eccentricity: {about_y: 1}}]", "needs an axial force"},
          {"loads: [{id: A, N: 1}, {id: @A, N: 2}]", "'A' is repeated"},
          {"loads: [{@hook: 1}]", "needs a jib with a rigging"},
          {concat("supports: {", rigged, "tip: [6, 0]}}\nloads: [{hook: 1, @N: 1}]"), "follows from `hook`"},
          {"loads: [{N: 1, ramp: 1, @history: [[0, 0], [1, 1]]}]", "keep one"},
          {"loads: [{N: 1, history: [[0, 0], [1, 1], [@1, 0]]}]", "must rise"},
          {"loads: [{N: 1, My: @[1]}]", "has 1 item"},
          {"loads: [{N: 1, My: @[{at: 0, M: 1}, {at: 3, M: 1}]}]", "cover the whole member"},
          {"loads: [{N: 1, eccentricity: @{}}]", "`about_y` or `about_z`"},
          {"loads: [{N: 1, @Q: 1}]", "unknown key 'Q'"},
          {"bow: @L/0", "such as L/500"},
          {"bow: @L/1,000", "ambiguous"},
          {"damping: @2", "below 1"},
      },
      metric);
}

BOOST_AUTO_TEST_CASE(settings_merge_over_the_top_level) {
  const std::string_view top =
      "design: {code: en 1993-1-1, gamma_M1: 1.1, ltb_length: 2 m}\nmodes: 3\nproviders: {deflection: elastica}";
  const MemberInput input = column(
      "design: {LTB_length: Restrained, sway_y: true, options: {limit: 2 kN, kind: soft}}\nproviders: "
      "{effective_length: ledwon}",
      top);
  std::string options;
  for (const DesignOption& option : input.design.options) {
    options += concat(option.name, '=', option.word.empty() ? concat(option.number) : option.word, ' ');
  }
  BOOST_TEST(options == "gamma_M1=1.1 ltb_length=restrained sway_y=yes limit=2000 kind=soft ");
  BOOST_TEST(input.design.code == "EN1993-1-1");
  BOOST_TEST(input.modes == 3);
  BOOST_TEST(input.providers.deflection == "elastica");
  BOOST_TEST(input.providers.effective_length == "ledwon");
  BOOST_TEST(column("design: {code: None}", top).design.code.empty());
  check_member_refusals({
      {"design: @{gamma_M1: 1.1}", "no `code`"},
      {"design: {code: EN1993-1-1, @gama_M1: 1.1}", "did you mean 'gamma_M1'"},
      {"design: {code: EN1993-1-1, ltb_length: @long}", "or restrained"},
      {"providers: {@frame_buckling: lanczos}", "no effect on a member"},
      {"modes: @1.5", "whole number"},
  });
}

BOOST_AUTO_TEST_CASE(all_of_a_members_errors_are_reported_in_order) {
  const std::string found =
      diagnostics_of(column_with("loads: [{N: 5}]\nsupports: fixed\nsection: HEB 1\nlength: -6 m\nmaterial: S1"));
  std::size_t at = 0;
  for (const char* words : {"needs a unit", "base-top", "unknown section", "above zero", "unknown material"}) {
    at = found.find(words, at);
    BOOST_TEST(at != std::string::npos, words);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
