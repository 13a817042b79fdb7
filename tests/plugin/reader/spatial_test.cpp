// Restraints, span loads and heights.
#include "documents.h"

namespace pcrit::test {
namespace {

constexpr std::string_view in_m_and_kN = "units: {length: m, force: kN}";
constexpr Height on_top{Level::top_flange};

std::vector<SpatialRestraint> restraints_in(std::string_view list) {
  return column(concat("restraints: ", list), in_m_and_kN).member.restraints;
}

Load load_in(std::string_view keys) { return column(concat("loads: [{", keys, "}]"), in_m_and_kN).loads.at(0).load; }

std::string beam_frame(std::string_view member, std::string_view load = "nodal: {B: {fz: -1}}") {
  return concat("pcrit: 1\n", in_m_and_kN, "\nframes:\n- id: F\n  nodes: {A: [0, 0, 0], B: [6, 0, 0]}\n",
                "  members: [{id: B1, from: A, to: B, material: S355, ", member, "}]\n  loads: [{", load, "}]\n");
}

/// The core's path, from the member or its first load, leads to the @.
void check_path(std::string_view keys, std::string_view path, bool is_of_load) {
  std::string text = column_with(keys, in_m_and_kN);
  const std::string place = take_mark(text);
  const Document document("a", text);
  const MemberInput input = document.member(0);
  const Diagnostic found = document.diagnose(is_of_load ? input.loads[0].place : input.place, path, {}, "");
  BOOST_TEST(concat(found.line, ':', found.column, ' ') == place, keys);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(twist)

BOOST_AUTO_TEST_CASE(restraints_at_places_and_all_along) {
  using List = std::vector<SpatialRestraint>;
  BOOST_TEST((restraints_in("{every: 1.5, lateral: fixed, height: Top-Flange}") ==
              List{{.to = 6, .every = 1.5, .lateral = rigid, .height = on_top}}));
  BOOST_TEST(
      (restraints_in("[{at: [0, 19.685 ft], warping: fixed}, {at: 6, twist: free}]") ==
       List{{.warping = rigid}, {.from = 6, .to = 6, .warping = rigid}, {.from = 6, .to = 6, .frees_twist = true}}));
  BOOST_TEST((restraints_in("[{from: 1, to: 4, lateral: 100, height: -200 mm}]") ==
              List{{.from = 1, .to = 4, .lateral = 1e5, .height = {Level::stated, -0.2}}}));
  for (const char* centre : {"0", "shear-centre", "Shear-Center"}) {
    BOOST_TEST((restraints_in(concat("{lateral: fixed, height: ", centre, '}'))[0].height == at_shear_centre));
  }
}

BOOST_AUTO_TEST_CASE(the_units_of_springs) {
  for (const char* springs :
       {"at: 3, lateral: 1 kN/mm, twist: 20 kNm/rad, warping: 5 kNm3", "at: 3, lateral: 1000, twist: 20, warping: 5",
        "every: 3, lateral: 1 MN/m, twist: 20 kNm, warping: 5 kN m³/rad",
        "lateral: 1000 kN/m2, twist: 20 kNm/m, warping: 5 kNm2", "lateral: 1000, twist: 20, warping: 5",
        "lateral: 1 MPa, twist: 20 kNm/rad/m, warping: 5 kNm3/m",
        "lateral: 1000 kN/m/m, twist: 20 kNm/m/rad, warping: 5 kN m2"}) {
    const SpatialRestraint found = restraints_in(concat('{', springs, '}')).at(0);
    BOOST_TEST((found.lateral == 1e6 && found.twist == 2e4 && found.warping == 5e3), springs);
  }
  check_member_refusals({
      {"restraints: {lateral: @100 kN/m}", "a spring at one place, but this restraint is continuous"},
      {"restraints: {from: 1 m, twist: @3 kNm/rad}", "per length, as in kNm/rad/m"},
      {"restraints: {at: 3 m, twist: @3 kNm/m}", "a stiffness per length, but this restraint acts at places"},
      {"restraints: {every: 2 m, warping: @3 kNm2}", "each spring, as in kNm3"},
      {"restraints: {at: 3 m, warping: @3 kN}", "must be a warping stiffness"},
      {"restraints: {at: 3 m, lateral: @3}", "needs a unit"},
  });
}

BOOST_AUTO_TEST_CASE(faulty_restraints) {
  check_member_refusals(
      {
          {"restraints: [{at: [3, @6.1], lateral: fixed}]", "beyond the top"},
          {"restraints: [{to: @7, lateral: fixed}]", "beyond the top"},
          {"restraints: [{from: 4, to: @4, lateral: fixed}]", "for one place write `at`"},
          {"restraints: [{from: @6, lateral: fixed}]", "is empty"},
          {"restraints: [{at: 3, @every: 1, lateral: fixed}]", "both give the places"},
          {"restraints: [{every: @7, lateral: fixed}]", "`every` must lie between"},
          {"restraints: [@{at: 3}]", "something to hold"},
          {"restraints: [@{at: 3, lateral: 0, warping: free}]", "something to hold"},
          {"restraints: [{at: 3, twist: @free}]", "only an end"},
          {"restraints: [{warping: @fixed}]", "only at places"},
          {"restraints: [{at: 3, lateral: @-5}]", "must not be negative"},
          {"restraints: [{at: 3, lateral: fixed, height: @top}]", "top-flange"},
          {"restraints: [{at: 3, twist: fixed, height: @0.1}]", "no effect without `lateral`"},
          {"restraints: @fixed", "a list such as"},
          {"section: CHS 88.9x5\nrestraints: {at: [2, 4], lateral: fixed, height: @top-flange}", "has no top flange"},
          {"section: @HEB 1\nrestraints: {at: 2, lateral: fixed, height: top-flange}", "unknown section"},
      },
      in_m_and_kN);
}

BOOST_AUTO_TEST_CASE(span_loads) {
  const Load load = load_in(
      "point: {at: 2, fz: -20, fy: 1}, distributed: [{fz: -4, height: top-flange}, {fy: [1, 3], from: 1, to: 5}], "
      "height: centroid");
  BOOST_TEST(
      (load.spans ==
       std::vector<SpanLoad>{{0, 6, {-4e3, 0}, {-4e3, 0}, on_top}, {1, 5, {0, 1e3}, {0, 3e3}}, {2, 2, {-2e4, 1e3}}}));
  BOOST_TEST((load.height == Height{Level::centroid} && !load.holds_spans && load.moment.y.empty()));
  const Load open = load_in("My: 1, either_sense: Unknown");
  BOOST_TEST((open.either_sense && open.sense_is_unknown && !load_in("My: 1, either_sense: yes").sense_is_unknown));
  check_member_refusals(
      {
          {"loads: [{point: [{at: @7, fz: 1}]}]", "beyond the top"},
          {"loads: [{point: [@{at: 3, height: 0}]}]", "`fz` or `fy`"},
          {"loads: [{point: [{at: 3, fz: @1 kN/m}]}]", "must be a force"},
          {"loads: [{distributed: [{fz: @1 kN}]}]", "must be a force per length"},
          {"loads: [{distributed: [{fz: @[1, 2, 3]}]}]", "[start, end]"},
          {"loads: [{distributed: [{fz: 1, from: 3, to: @3}]}]", "goes under `point`"},
          {"loads: [{N: 1, height: @0.1}]", "takes `eccentricity`"},
          {"loads: [{My: 1, either_sense: @both}]", "or unknown"},
          {"section: CHS 88.9x5\nloads: [{point: {at: 3, fz: 1, height: @top-flange}}]", "has no top flange"},
          {"section: WT5x6\nloads: [{point: {at: 3, fz: 1}, height: @bottom-flange}]", "has no bottom flange"},
      },
      in_m_and_kN);
}

BOOST_AUTO_TEST_CASE(a_straight_flange_holds_for_every_segment) {
  const std::string_view steps = "segments: [{length: 2, section: IPE 400}, {length: 4, section: ";
  for (const Segment& segment : column(concat(steps, "IPE 300}]\nstraight: top-flange"), in_m_and_kN).member.segments) {
    BOOST_TEST((segment.straight == Straight::top_flange));
  }
  check_member_refusals({{concat(steps, "CHS 88.9x5}]\nstraight: @top-flange"), "no such flange"}}, in_m_and_kN);
}

BOOST_AUTO_TEST_CASE(in_a_frame) {
  const std::string text =
      beam_frame("section: IPE 300, restraints: {every: 2, lateral: fixed}",
                 "nodal: {B: {fz: -1, height: 0.1}}, held: {distributed: {B1: {fz: -1, height: top-flange}}}");
  BOOST_TEST_REQUIRE(diagnostics_of(text) == "");
  const FrameInput input = Document("a", text).frame(0);
  const std::vector<SpatialRestraint> purlins{{.to = 6, .every = 2, .lateral = rigid}};
  BOOST_TEST((input.frame.bars[0].restraints == purlins && input.members[0].member.restraints == purlins));
  BOOST_TEST((input.loads[0].actions.at(0).height == Height{Level::stated, 0.1}));
  BOOST_TEST((input.loads[0].held.actions.at(0).height == on_top));
  check_refusal(beam_frame("section: IPE 300, axial_only: true, @restraints: {lateral: fixed}"), "`axial_only`");
  check_refusal(beam_frame("section: IPE 300, restraints: {at: @7, lateral: fixed}"), "beyond the top");
  check_refusal(beam_frame("section: IPE 300", "nodal: {B: @{height: 0}}"), "a component");
  check_refusal(beam_frame("section: CHS 88.9x5", "distributed: {B1: {fz: 1, height: @top-flange}}"), "no top flange");
}

BOOST_AUTO_TEST_CASE(the_cores_indices_count_restraints_and_spans_rather_than_entries) {
  check_path("restraints: [{at: [1, 2], twist: fixed}, {lateral: 1, height: @0}]", "restraints/2/height", false);
  check_path("restraints: [{at: [1, 2], twist: @fixed}, {twist: 1}]", "restraints/1/twist", false);
  check_path("restraints: {at: [1, 2], twist: @fixed}", "restraints/1/twist", false);
  check_path("restraints: @[{at: 1, twist: fixed}]", "restraints", false);
  check_path("loads: [{point: [{at: 1, fz: 1, height: @0}], distributed: {fz: 1}}]", "spans/1/height", true);
  check_path("loads: [{point: [{at: 1, fz: 1}], distributed: {fz: 1, height: @0}}]", "spans/0/height", true);
  check_path("loads: [{point: @[{at: 1, fz: 1}]}]", "spans", true);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
