// Which sense of its moments a table's case has on a member.
#include "read_table.h"

namespace pcrit::test {
namespace {

const std::string by_stations = "member,load,at [m],N [kN],My [kNm],Mz [kNm]\n";

std::string rows_of(const char* load, std::initializer_list<int> moments, int minor = 0) {
  std::string rows;
  int at = 0;
  for (const int moment : moments) {
    rows += concat("B,", load, ',', 3 * at++, ",10,", moment, ',', minor, '\n');
  }
  return rows;
}

/// Of each case: "unknown", "either", or its fixed moments in kNm.
std::string senses_in(const std::string& table, const char* flange, bool is_symmetric_about_z = true) {
  std::string text;
  for (const ForceCase& force_case : read_table(table, {.compression = "positive", .positive_moment = flange}).cases) {
    std::vector<std::string> warnings;
    const Load load = load_on(force_case, 6, warnings, {.is_symmetric_about_z = is_symmetric_about_z});
    text += text.empty() ? "" : " |";
    if (load.either_sense) {
      text += load.sense_is_unknown ? " unknown" : " either";
      continue;
    }
    for (const Point& point : load.moment.y) {
      text += concat(' ', point.value / 1e3);
    }
  }
  return text.substr(1);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(senses)

BOOST_AUTO_TEST_CASE(only_the_user_fixes_the_sense_and_the_diagram_keeps_its_shape) {
  const std::string table = by_stations + rows_of("ULS", {-20, 50, -30}, 2);
  BOOST_TEST(senses_in(table, "") == "unknown");
  BOOST_TEST(senses_in(table, "top") == "-20 50 -30");
  BOOST_TEST(senses_in(table, "Bottom") == "20 -50 30");
  BOOST_TEST(contains(said_of(table, {.positive_moment = "bottom"}), "compresses the bottom flange"));
  BOOST_TEST(contains(said_of(table, {.positive_moment = "left"}), "takes top or bottom"));
}

BOOST_AUTO_TEST_CASE(a_minor_moment_keeps_it_open_on_a_channel) {
  BOOST_TEST(senses_in(by_stations + rows_of("ULS", {5, 50, 5}, 2), "top", false) == "unknown");
  BOOST_TEST(senses_in(by_stations + rows_of("ULS", {5, 50, 5}), "top", false) == "5 50 5");
}

BOOST_AUTO_TEST_CASE(an_envelope_has_the_signs_of_its_sides) {
  const auto envelope = [](std::initializer_list<int> max, std::initializer_list<int> min, const char* flange) {
    return senses_in(by_stations + rows_of("ENV Max", max) + rows_of("ENV Min", min), flange);
  };
  BOOST_TEST(envelope({5, 50, 5}, {5, 20, 5}, "top") == "5 50 5 | 5 50 5");
  BOOST_TEST(envelope({-5, -20, -5}, {-5, -50, -5}, "top") == "-5 -50 -5 | -5 -50 -5");
  BOOST_TEST(envelope({-5, -20, -5}, {-5, -50, -5}, "bottom") == "5 50 5 | 5 50 5");
  BOOST_TEST(envelope({5, 50, 5}, {5, 20, 5}, "") == "unknown | unknown");
  BOOST_TEST(envelope({0, 50, 0}, {0, -20, 0}, "top") == "either | either");
  // The second case of a hogging envelope shows its span load, with the table's own signs.
  BOOST_TEST(envelope({-10, -20, -10}, {-30, -50, -30}, "top").find(" 50") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_spectrum_acts_both_ways) {
  BOOST_TEST(senses_in(by_stations + rows_of("EQ (CQC)", {5, 50, 5}), "top") == "either | either");
  BOOST_TEST(senses_in(by_stations + rows_of("EQ Max", {5, 50, 5}), "top") == "either | either");
}

BOOST_AUTO_TEST_CASE(rows_that_hide_the_diagram_keep_it_open) {
  const std::string shears = "member,load,at [m],N [kN],My [kNm],Vz [kN]\nB,ULS,0,10,0,20\nB,ULS,6,10,0,-20\n";
  BOOST_TEST(senses_in(shears, "top") == "unknown");
  BOOST_TEST(senses_in("Element,Node,Case,Axial [kN],My [kNm]\nB,1,ULS,10,-20\nB,2,ULS,10,-20\n", "top") == "unknown");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
