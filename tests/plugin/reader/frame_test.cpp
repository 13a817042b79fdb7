#include "documents.h"

namespace pcrit::test {
namespace {

/// `column` goes into the first member, and `keys` take the place of the frame's own.
std::string portal_with(std::string_view keys, std::string_view column = "from: A, to: B, section: HEB 200") {
  std::string text = concat(
      "pcrit: 1\nunits: {length: m, force: kN}\ndesign: {code: EN1993-1-1}\nframes:\n- id: portal\n"
      "  nodes: {A: [0, 0, 0], B: [0, 0, 5], C: [3, 0, 9], D: [0, 0, 5]}\n"
      "  members:\n  - {id: C1, material: S355, ",
      column, "}\n  - {id: R1, from: B, to: C, material: S355, section: IPE 300}\n");
  if (keys.find("loads:") == std::string_view::npos) {
    text += "  loads: [{nodal: {B: {fz: -1}}}]\n";
  }
  return concat(text, "  ", keys, '\n');
}

FrameInput sound_frame(const std::string& text) {
  BOOST_TEST_REQUIRE(diagnostics_of(text) == "");
  return Document("a", text).frame(0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(frames)

BOOST_AUTO_TEST_CASE(members_take_their_length_and_settings_from_the_frame) {
  const FrameInput input = sound_frame(portal_with(
      "plane: XZ\n  design: {gamma_M1: 1.1}",
      "from: a, to: B, segments: [{section: HEB 300}, {length: 2, section: HEB 200}], releases: {to: [RY]}, "
      "z_axis: [1, 0, 0], supports: {z: {K: 0.5}}, design: {code: none}"));
  const Bar& bar = input.frame.bars[0];
  BOOST_TEST((input.frame.plane == FramePlane::xz));
  BOOST_TEST(input.modes == 6);
  BOOST_TEST(bar.segments[0].length == 3);
  BOOST_TEST((bar.released_from.none() && bar.released_to == Directions{0b010000}));
  BOOST_TEST((bar.z_axis == Vector3{1, 0, 0}));
  BOOST_TEST((!input.members[0].member.supports.y && input.members[0].member.supports.z == Supports{.K = 0.5}));
  BOOST_TEST(input.members[0].design.code.empty());
  BOOST_TEST(input.members[1].design.code == "EN1993-1-1");
  BOOST_TEST(input.members[1].design.options.at(0).number == 1.1);
  BOOST_TEST(near(length_of(input.members[1].member), 5, 1e-15));
  BOOST_TEST((input.frame.bars[1].from == 1 && input.frame.bars[1].to == 2));
}

BOOST_AUTO_TEST_CASE(supports_and_links) {
  const Frame frame = sound_frame(portal_with("supports: {A: {ux: fixed, uz: free, ry: 8}, B: pinned, C: Fixed}\n"
                                              "  springs: [{from: B, to: D, uy: fixed, rz: 2}]\n"
                                              "  rigid_links: [{from: A, to: C}, {from: A, to: D, directions: [uz]}]\n"
                                              "  diaphragms: [{nodes: [D, B, C], normal: y}]"))
                          .frame;
  BOOST_TEST((frame.nodes[0].fixed == Directions{1} && frame.nodes[0].springs == Vector6{0, 0, 0, 0, 8000, 0}));
  BOOST_TEST((frame.nodes[1].fixed == Directions{7} && frame.nodes[2].fixed.all()));
  std::string links;
  for (const Link& link : frame.links) {
    links += concat(link.from, '>', link.to, link.is_rigid ? " rigid " : " ", link.tied.to_string(), "; ");
  }
  BOOST_TEST(links == "1>3 000010; 0>2 rigid 111111; 0>3 rigid 000100; 3>1 rigid 010101; 3>2 rigid 010101; ");
  BOOST_TEST(frame.links[0].springs[5] == 2000);
}

BOOST_AUTO_TEST_CASE(loads) {
  const FrameInput input =
      sound_frame(portal_with("loads:\n  - {nodal: {C: {fy: 1, mz: 2}}, held: {distributed: {R1: {fz: -3}}}}\n"
                              "  - {id: host, axial: {C1: 4, R1: [5, 6]}, forces: {C1: {My: [0, 7], Vz: 8}}}"));
  const auto is = [](const Action& action, ActionKind kind, std::size_t target, bool held, const Vector6& values) {
    return action.kind == kind && action.target == target && action.held == held && action.values == values;
  };
  BOOST_TEST(input.loads[0].id == "1");
  BOOST_TEST(is(input.loads[0].actions.at(0), ActionKind::nodal, 2, false, {0, 1000, 0, 0, 0, 2000}));
  BOOST_TEST(is(input.loads[0].actions.at(1), ActionKind::distributed, 1, true, {0, 0, -3000}));
  BOOST_TEST(is(input.loads[1].actions.at(0), ActionKind::axial, 0, false, {4000, 4000}));
  BOOST_TEST(is(input.loads[1].actions.at(1), ActionKind::axial, 1, false, {5000, 6000}));
  const Load& forces = input.loads[1].host_forces.at(0).load;
  BOOST_TEST((forces.moment.y == std::vector<Point>{{0, 0}, {5, 7000}} && forces.shear.y == 8000));
}

BOOST_AUTO_TEST_CASE(faulty_members) {
  for (const Refusal& refusal : std::vector<Refusal>{
           {"from: A, to: @E, section: HEB 200", "unknown node 'E'"},
           {"from: B, to: @D, section: HEB 200", "no length"},
           {"from: A, to: B, section: HEB 200, z_axis: @[0, 0, -2]", "along the member"},
           {"from: A, to: B, section: HEB 200, z_axis: @[0, 0, 0]", "is zero"},
           {"from: A, to: B, section: HEB 200, @length: 5", "follows from the nodes"},
           {"from: A, to: B, segments: @[{length: 4, section: HEB 200}]", "nodes are 5 m apart"},
           {"from: A, to: B, segments: @[{length: 5, section: HEB 200}, {section: HEB 200}]", "leaves nothing"},
           {"from: A, to: B, stations: @[{at: 0, A: 1, I: 1}, {at: 4, A: 1, I: 1}]", "nodes are 5 m apart"},
           {"from: A, to: B, section: HEB 200, releases: {to: [@my]}", "must be ux, uy"},
           {"from: A, to: B, section: HEB 200, axial_only: true, @releases: {to: [ry]}", "no effect"},
           {"from: A, to: B, section: HEB 200, supports: @fixed-free", "state only the other axis"},
       }) {
    check_refusal(portal_with("plane: xz", refusal.text), refusal.words);
  }
  check_refusal(portal_with("", "from: A, to: B, section: HEB 200, supports: @{z: {K: 1}}"), "a space frame holds");
}

BOOST_AUTO_TEST_CASE(faulty_frames) {
  for (const Refusal& refusal : std::vector<Refusal>{
           {"plane: @xx", "xz, xy or yz"},
           {"- {id: @C1, from: A, to: C, material: S355, section: HEB 200}\n  loads: [{axial: {C1: 1}}]",
            "'C1' is repeated"},
           {"supports: {@E: fixed}", "unknown node"},
           {"supports: {A: @roller}", "fixed, pinned"},
           {"supports: {A: fixed, @a: pinned}", "has a support already"},
           {"springs: [{from: A, to: @A, ux: 1}]", "to itself"},
           {"springs: [@{from: A, to: B}]", "needs a direction"},
           {"diaphragms: [{nodes: @[A]}]", "two or more"},
           {"loads: @[]", "one or more loads"},
           {"loads: [@{id: A, held: {nodal: {B: {fz: 1}}}}]", "forces that scale"},
           {"loads: [{nodal: {B: {fz: 1}, @B: {fz: 1}}}]", "given twice"},
           {"loads: [{nodal: {B: {fz: 1}, @b: {fz: 1}}}]", "given already"},
           {"loads: [{distributed: {@C2: {fz: 1}}}]", "did you mean 'C1'"},
           {"loads: [{distributed: {C1: {fz: @1 kN}}}]", "force per length"},
           {"loads: [{nodal: {B: {fz: 1}}, @forces: {C1: {My: [1, 2]}}}]", "go with its `axial`"},
       }) {
    check_refusal(portal_with(refusal.text), refusal.words);
  }
}

BOOST_AUTO_TEST_CASE(later_faults_find_nodes_and_members_by_name_or_place) {
  const std::string text = portal_with("");
  const Document document("a", text);
  const FrameInput input = document.frame(0);
  const auto place = [&](Place start, std::string_view path) {
    const Diagnostic found = document.diagnose(start, path, Severity::error, "");
    return found.quoted_line.substr(static_cast<std::size_t>(found.column - 1), 9);
  };
  BOOST_TEST(place(input.place, "nodes/C") == "[3, 0, 9]");
  BOOST_TEST(place(input.place, "nodes/2") == "[3, 0, 9]");
  BOOST_TEST(place(input.place, "bars/1/segments/0/section") == "IPE 300}");
  BOOST_TEST(place(input.place, "members/R1") == "{id: R1, ");
  BOOST_TEST(place(input.members[1].place, "design/code") == "EN1993-1-");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
