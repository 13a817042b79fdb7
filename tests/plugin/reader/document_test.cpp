#include "documents.h"

namespace pcrit::test {
namespace {

constexpr std::string_view plain_column = "material: S355, length: 6 m, section: HEB 200, supports: fixed-free";

/// A letter for each member: . if it is sound, E for its own errors and c for a consequence of another.
std::string soundness(std::string_view text) {
  const Document document("a", text);
  std::string letters;
  for (std::size_t index = 0; index < document.member_count(); ++index) {
    const std::vector<Diagnostic> found = document.member(index).diagnostics;
    const bool is_consequence = !found.empty() && found[0].is_consequence;
    const char faulty = is_consequence ? 'c' : 'E';
    letters += found.empty() ? '.' : faulty;
  }
  return letters;
}

std::string three_columns(std::string_view top, std::string_view second = "id: B") {
  return concat("pcrit: 1\n", top, "\nmembers:\n- &a {id: A, ", plain_column, "}\n- {<<: *a, ", second,
                "}\n- {<<: *a, id: C}\n");
}

void check_place(std::string text, std::string_view path, bool from_load = false) {
  const std::string place = take_mark(text);
  const Document document("a", text);
  const MemberInput member = document.member(document.member_count() - 1);
  const Diagnostic found =
      document.diagnose(from_load ? member.loads.at(0).place : member.place, path, Severity::error, "");
  BOOST_TEST(concat(found.line, ':', found.column, ' ') == place, path << " leads to " << printed(found));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(documents)

BOOST_AUTO_TEST_CASE(the_starter_file_is_sound) { BOOST_TEST(diagnostics_of(starter_file()) == ""); }

BOOST_AUTO_TEST_CASE(faults_of_the_whole_file) {
  for (const char* text : {"", " \n", "# Nothing.\n", "---\n", "\uFEFF"}) {
    BOOST_TEST(contains(diagnostics_of(text), "the file is empty"));
  }
  check_refusal("@member,load,N\nC1,ULS,5\n", "must be a map");
  check_refusal("@pcrit: 1\nmembers: []\n", "at least one entry");
  check_refusal("pcrit: 1\n@members:\n", "`members` is empty");
  check_refusal("pcrit: 1\n@members:\n  id: C1\n", "a list of members");
  check_refusal("pcrit: @2\ncables: []\nmembers: [{}]\n", "install a newer pcrit");
  check_refusal(concat("@members: [{id: A, ", plain_column, "}]"), "needs `pcrit`");
  check_refusal(concat("pcrit: @one\nmembers: [{id: A, ", plain_column, "}]"), "which is 1");
}

BOOST_AUTO_TEST_CASE(a_fault_at_the_top_level_leaves_no_member_sound) {
  for (const char* top :
       {"desing: {code: EN1993-1-1}", "units: {length: kN}", "units:", "design: {code: EN1993-1-1, gamma_M1: -1}",
        "modes: 0", "providers: exact", "sections: [a]", "sections: {HEB 200:x}", "members: []\nmodes: 1\nmodes: 2"}) {
    const std::string found = soundness(three_columns(top));
    BOOST_TEST(found.find('.') == std::string::npos, top);
    BOOST_TEST(diagnostics_of(three_columns(top)) != "", top);
  }
  BOOST_TEST(soundness(three_columns("units: {length: parsec}", "id: B, length: 6")) == "ccc");
  BOOST_TEST(soundness(three_columns("units: {length: parsec}", "id: B, length: 6 kN")) == "cEc");
}

BOOST_AUTO_TEST_CASE(a_faulty_member_or_definition_spoils_only_what_uses_it) {
  BOOST_TEST(soundness(three_columns("", "id: B, length: 0")) == ".E.");
  BOOST_TEST(soundness(three_columns("", "id: A")) == ".E.");
  BOOST_TEST(soundness(three_columns("", "bow: 0")) == ".E.");
  BOOST_TEST(contains(diagnostics_of(three_columns("", "id: A")), "'A' is repeated; the first is on line 4"));
  BOOST_TEST(soundness(three_columns("materials: {own: {E: 0}}", "id: B, material: own")) == ".E.");
  for (const char* top : {"sections: {own: {A: 0}}", "sections: {own: IPE 100, own: IPE 200}",
                          "sections: {own: {name: two}, two: own}"}) {
    const std::string text = three_columns(top, "id: B, section: own");
    BOOST_TEST(soundness(text) == ".E.");
    BOOST_TEST(contains(diagnostics_of(text), "the section 'own' on line 2 has an error"));
  }
}

BOOST_AUTO_TEST_CASE(names_that_differ_in_case_must_be_written_exactly) {
  const std::string_view top = "sections: {heb200: IPE 100, Heb200: IPE 200}";
  BOOST_TEST(column("section: Heb200", top).member.segments[0].section.dimensions.h == 0.2);
  check_member_refusals({{"section: @HEB200", "write one exactly"}}, top);
}

BOOST_AUTO_TEST_CASE(later_faults_find_their_place_in_the_short_forms) {
  check_place(column_with("supports: @free-free"), "supports/y/guy");
  check_place(column_with("supports: {base: fixed, guy: @{k: 1}}"), "supports/y/guy/tip");
  check_place(column_with("supports: {y: fixed-free, z: @pinned-free}"), "supports/z");
  check_place(column_with("section: {A: 1 m2, I: @1 m4}"), "segments/0/section/Iz");
  check_place(column_with("section: own", "sections: {base: {A: @1 m2, I: 1 m4}, own: {name: base}}"),
              "segments/0/section/A");
  check_place(column_with("material: own", "materials: {own: {E: @1 GPa}}"), "segments/0/material/E");
  check_place(column_with("material: @S355\nsegments: [{length: 1 m, section: IPE 80}]"),
              "segments/0/material/density");
  check_place(column_with("segments: [{length: 1 m, section: IPE 80}, {length: 1 m, section: @IPE 80}]"),
              "segments/1/section/t");
  check_place(column_with("stations: [{at: 0, A: @1 m2, I: 1 m4}, {at: 1 m, A: 1 m2, I: 1 m4}]"),
              "segments/0/section/A");
  check_place(column_with("loads: [{N: 1 kN, ramp: @1 s}]"), "load/history", true);
  check_place(column_with("bow: @L/500"), "bow", true);
  check_place(column_with("design: {gamma_M0: 1}", "design: {code: @other}"), "design/code");
  check_place(column_with("design: {code: other, options: {limit: @2}}"), "design/limit");
  check_place(concat("pcrit: 1\nmembers:\n- &a {id: A, bow: @L/500, ", plain_column, "}\n- {id: B, <<: *a}\n"), "bow");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
