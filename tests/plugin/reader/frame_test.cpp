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
  BOOST_TEST(is(combined_actions(input, input.loads[0]).at(1), ActionKind::distributed, 1, true, {0, 0, -3000}));
  BOOST_TEST(is(input.loads[1].actions.at(0), ActionKind::axial, 0, false, {4000, 4000}));
  BOOST_TEST(is(input.loads[1].actions.at(1), ActionKind::axial, 1, false, {5000, 6000}));
  const Load& forces = input.loads[1].host_forces.at(0).load;
  BOOST_TEST((forces.moment.y == std::vector<Point>{{0, 0}, {5, 7000}} && forces.shear.y == 8000));
}

BOOST_AUTO_TEST_CASE(local_and_projected_loads_become_global) {
  // R1 rises 4 m in 3 m, so its x is (0.6, 0, 0.8) and its z is (-0.8, 0, 0.6).
  const FrameInput input =
      sound_frame(portal_with("loads:\n  - distributed: {R1: [{fz: -5, axes: local}, {fx: 5, fz: [-5, 0], axes: "
                              "projected}, {fy: 1, from: 2}]}\n"
                              "    point: {R1: {at: 5.00001, fx: 10, my: 2, mz: 5, axes: local}}"));
  const std::array expected{Action{ActionKind::distributed, 1, false, {4000, 0, -3000}},
                            Action{ActionKind::varying, 1, false, {4000, 0, -3000, 4000, 0, 0}, {}, 0, 5},
                            Action{ActionKind::varying, 1, false, {0, 1000, 0, 0, 1000, 0}, {}, 2, 5},
                            Action{ActionKind::point, 1, false, {6000, 0, 8000, -4000, 2000, 3000}, {}, 5, 5}};
  BOOST_TEST_REQUIRE(input.loads[0].actions.size() == expected.size());
  for (std::size_t index = 0; index < expected.size(); ++index) {
    const Action& found = input.loads[0].actions[index];
    const Action& wanted = expected.at(index);
    BOOST_TEST((found.kind == wanted.kind && found.from == wanted.from && found.to == wanted.to), index);
    BOOST_TEST(std::ranges::equal(found.values, wanted.values,
                                  [](double one, double two) { return std::abs(one - two) < 1e-9; }),
               index);
  }
}

BOOST_AUTO_TEST_CASE(a_loads_imperfections_replace_the_frames_key_by_key) {
  using Kind = ImperfectionChoice::Kind;
  for (const auto& [text, expected] : std::vector<std::pair<std::string_view, ImperfectionChoice>>{
           {"id: 1", {Kind::automatic, 1.0 / 300, 1.0 / 250}},
           {"imperfections: auto", {}},
           {"imperfections: None", {Kind::none}},
           {"imperfections: {sway: in-load}", {Kind::sway_in_load, 0, 1.0 / 250}},
           {"imperfections: {sway: 0.004, bow: auto}", {Kind::automatic, 0.004}},
           {"imperfections: {sway: 4 mrad, bow: l / 1 000}", {Kind::automatic, 0.004, 0.001}}}) {
    const ImperfectionChoice found =
        sound_frame(
            portal_with(concat("imperfections: {sway: 1/300, bow: L/250}\n  loads: [{self_weight: 1, ", text, "}]")))
            .loads[0]
            .imperfections;
    BOOST_TEST((found.kind == expected.kind && found.sway == expected.sway && found.bow == expected.bow), text);
  }
}

BOOST_AUTO_TEST_CASE(offsets_are_rigid_arms_to_nodes_of_their_own) {
  std::string text = portal_with("", "from: A, to: B, section: HEB 200, offsets: {from: [0, 0, 0], to: [0, 0, -0.25]}");
  text.replace(text.find("D:"), 1, "B (end of C1)");
  const FrameInput input = sound_frame(text);
  const Frame& frame = input.frame;
  BOOST_TEST((frame.bars[0].from == 0 && frame.bars[0].to == 4 && frame.bars[1].from == 1));
  BOOST_TEST(length_of(frame.bars[0].segments) == 4.75);
  BOOST_TEST(frame.nodes.at(4).id == "B (end of C1)'");
  BOOST_TEST((frame.nodes.at(4).position == Vector3{0, 0, 4.75} && input.stated_nodes().size() == 4));
  const Link& arm = frame.links.at(0);
  BOOST_TEST((arm.from == 1 && arm.to == 4 && arm.is_rigid && arm.tied.all()));
}

BOOST_AUTO_TEST_CASE(faulty_loads) {
  for (const Refusal& refusal : std::vector<Refusal>{
           {"cases: {wind: {self_weight: 1}}\n  loads: [{combine: {@wnd: 1}}]",
            "unknown case 'wnd'; did you mean 'wind'"},
           {"loads: [{combine: {@G: 1}}]", "add it to the frame's `cases`"},
           {"cases: @[G]\n  loads: [{combine: {G: 1}}]", "a map of names to loads"},
           {"cases: {G: @{}}\n  loads: [{combine: {G: 1}}]", "a case needs forces"},
           {"cases: {G: {self_weight: 1, @combine: {G: 1}}}\n  loads: [{combine: {G: 1}}]", "unknown key"},
           {"cases: {G: {self_weight: 1}}\n  loads: [{combine: {G: @1 kN}}]", "number"},
           {"cases: {G: {self_weight: 1}}\n  loads: [{combine: {G: 1, @g: 1}}]", "given already"},
           {"cases: {G: {self_weight: 1}}\n  loads: [@{held: {combine: {G: 1}}}]", "forces that scale"},
           {"cases: {@G: {self_weight: 1}}", "no load uses the case 'G'"},
           {"cases: {Q: {distributed: {R1: [{fz: 1}, {fy: @1}]}}}\n  loads: [{combine: {Q: 1}}, {combine: {Q: 2}}]",
            "out of the frame's plane"},
           {"cases: {Q: {nodal: {D: {fz: 1, height: @0.1}}}}\n  loads: [{combine: {Q: 1}}]",
            "needs a member at the node"},
           {"loads: [{self_weight: @-1}]", "acts downwards"},
           {"loads: [{point: {R1: [{at: 1, fz: 1}, {at: @5.001, fz: 1}]}}]", "beyond the top"},
           {"loads: [{point: {R1: {at: @-1, fz: 1}}}]", "must not be negative"},
           {"loads: [{point: {R1: @{fz: 1}}}]", "needs `at`"},
           {"loads: [{point: {R1: @{at: 1}}}]", "needs a component"},
           {"loads: [{point: {R1: {at: 1, fz: 1, axes: @projected}}}]", "global or local"},
           {"loads: [{point: {R1: {at: 1, mz: @1, axes: local}}}]", "local mz acts out of"},
           {"loads: [{distributed: {R1: {fy: @[1, 2], axes: local}}}]", "local fy acts out of"},
           {"loads: [{distributed: {R1: {fz: 1, to: @6}}}]", "beyond the top"},
           {"loads: [{distributed: {R1: {fz: 1, from: 3, to: @2}}}]", "is empty"},
           {"loads: [{distributed: {R1: {fz: @[1, 2, 3]}}}]", "[start, end]"},
           {"loads: [{distributed: {R1: @[]}}]", "or a list of them"},
           {"loads: [{distributed: {C1: {fz: @1, axes: projected}}}]", "has no effect"},
           {"analysis: @linear", "first-order or second-order"},
           {"imperfections: @0.005", "auto, none, or a map"},
           {"imperfections: @{}", "`sway` or `bow`"},
           {"imperfections: {sway: @300}", "between 1/10000 and 1/20"},
           {"imperfections: {sway: @0}", "imperfections: none"},
           {"imperfections: {sway: @L/300}", "an angle such as"},
           {"imperfections: {bow: @0.003}", "such as L/300"},
           {"loads: [{self_weight: 1, imperfections: {bow: @L/3}}]", "between L/10000 and L/20"},
       }) {
    check_refusal(portal_with(concat("plane: xz\n  ", refusal.text)), refusal.words);
  }
  std::string text = portal_with("loads: [{self_weight: 1}, {self_weight: 2}]");
  check_refusal(text.replace(text.rfind("S355"), 4, "@{E: 210 GPa}"), "needs the `density` of member R1");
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
           {"from: A, to: B, section: HEB 200, tension_only: true, @releases: {to: [ry]}", "is `tension_only`"},
           {"from: A, to: B, section: HEB 200, tension_only: true, axial_only: @false", "takes no bending"},
           {"from: A, to: B, section: HEB 200, offsets: {to: @[0, 0.1, 0]}", "out of the frame's plane"},
           {"from: A, to: B, section: HEB 200, offsets: @{to: [0, 0, -200]}", "leave nothing"},
           {"from: A, to: B, section: HEB 200, offsets: {to: @[200, 0, 0]}", "check the unit"},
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
