// Tables as people and spreadsheets save them.
#include <charconv>
#include <random>

#include "read_table.h"

using namespace pcrit;
using namespace pcrit::test;

namespace {

const std::string two_loads = "C1 A: N 1200.5 | C2 B: N -3";

std::string in_utf16(std::string_view ascii, bool is_big_endian) {
  std::string bytes = is_big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char letter : ascii) {
    bytes += is_big_endian ? std::string{'\0', letter} : std::string{letter, '\0'};
  }
  return bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(saving)

BOOST_AUTO_TEST_CASE(ordinary_ways_of_saving_change_nothing) {
  const std::string clean = "member,load,N [kN]\nC1,A,1200.5\nC2,B,-3\n";
  for (const std::string& table : std::vector<std::string>{
           clean,
           "\xEF\xBB\xBF" + clean,
           in_utf16(clean, false),
           in_utf16(clean, true),
           "member,load,N [kN]\r\nC1,A,1200.5\r\nC2,B,-3",
           "member,load,N [kN]\rC1,A,1200.5\rC2,B,-3\r",
           "member;load;N [kN]\nC1;A;1200,5\nC2;B;-3\n",
           "member;load;N [kN]\nC1;A;1.200,5\nC2;B;-3,000\n",
           "member\tload\tN [kN]\nC1\tA\t1\u00A0200,5\nC2\u00A0\tB\t\u22123\n",
           "member | load | N (kN)\nC1 | A | +1.2005E+03\nC2 | B | -3\n",
           "member  load  N [kN]\nC1      A     1200.5\n  C2    B     -3  \n",
           "member,load,N [kN]\n---,---,---\nC1,A,1200.5\n# wind, from the east\nC2,B,-3\n",
           "sep=:\nmember:load:N [kN]\nC1:A:1200.5\nC2:B:-3\n",
           "\"member\",\"load\",\"N\n[kN]\"\n\"C1\",\"A\",\"1,200.5\"\n \"C2\" ,B,-3\n",
           "member,load,N [kN]\nC1,A,\"1200,5\"\nC2,B,-3\n",
           "N KN,LOAD,Member\n1200.5,A,C1\n-3,B,C2\n",
           "Job \"7\n\n,,\nmember,load,N_kN,,\n,,,,\nC1,A,1200.5,,\n\n# wind\nC2,B,-3,,\n,,\n",
           "member,load,N\n\n,,[kN]\nC1,A,1200.5\nC2,B,-3\n",
           "Job 7\nmember,load,N\n,,kN\nC1,A,1200.5\nJob 7\nmember,load,N\n,,N\nC2,B,-3000\n",
           "member,load,N [kN]\nC1,A,1200.5\nload;N [MN];member\nB;-0,003;C2\n",
       }) {
    for (const std::size_t piece : {1U, 3U, 4096U}) {
      BOOST_TEST(summary(read_table(table, {}, piece)) == two_loads, table);
    }
  }
}

BOOST_AUTO_TEST_CASE(ids_stay_text) {
  BOOST_TEST(cases_in("member,load,N [kN]\n01,1.10,1\n\"a \"\"b\"\", c\",6\" pipe,2\n#3,=A1,3\n") ==
             "01 1.10: N 1 | a \"b\", c 6\" pipe: N 2 | #3 =A1: N 3");
  BOOST_TEST(cases_in("member,load,N [kN]\nS\xB3up,A,1\n", {.encoding = "windows-1250"}) == "Słup A: N 1");
}

BOOST_AUTO_TEST_CASE(an_ambiguous_number_needs_another_or_an_option) {
  for (const char* table : {"member;load;N [kN]\nC1;A;1.200\n", "member;load;N [kN]\nC1;A;1,200\n",
                            "member\tload\tN [kN]\nC1\tA\t1.200\n", "member,load,N [kN]\nC1,A,\"1,200\"\n"}) {
    BOOST_TEST(cases_in(table) == "C1 A: faulty | errors");
    BOOST_TEST(contains(said_of(table), "is ambiguous"));
  }
  const std::string table = "member;load;N [kN]\nC1;A;1.200\n";
  BOOST_TEST(cases_in(table, {.decimal = "comma"}) == "C1 A: N 1200");
  BOOST_TEST(cases_in(table, {.decimal = "point"}) == "C1 A: N 1.2");
  BOOST_TEST(cases_in(table + "C1;B;0,5\n") == "C1 A: N 1200 | C1 B: N 0.5");
  BOOST_TEST(cases_in(table + "C1;B;0.5\n") == "C1 A: N 1.2 | C1 B: N 0.5");
  BOOST_TEST(cases_in("member,load,N [kN]\nC1,A,1.200\n") == "C1 A: N 1.2");
  BOOST_TEST(contains(said_of("member;load;N [kN]\nC1;A;0,5\nC1;B;1.5\n"), "one decimal mark"));
}

BOOST_AUTO_TEST_CASE(a_bad_row_spoils_its_own_member) {
  for (const char* cells :
       {"A,", "A,nan", "A,1e999", "A,1e200", "A,#REF!", "A,(850)", "A,850,5", "A", "A,kN", "A,8 5"}) {
    BOOST_TEST(
        cases_in(concat("member,load,N [kN]\nC1,", cells, "\nC2,B,-3\n")) == "C1 A: faulty | C2 B: N -3 | errors",
        cells);
  }
  BOOST_TEST(contains(said_of("member,load,N [kN]\n\nSłup,A,x\n"),
                      "f.csv:3:8: error: under 'N', 'x' is not a finite number; write only the number, such as -850\n  "
                      "  Słup,A,x\n           ^"));
  BOOST_TEST(cases_in("member,load,N [kN]\nC1,,5\n") == "C1 line 2: faulty | errors");
}

BOOST_AUTO_TEST_CASE(a_row_without_a_member_spoils_all) {
  BOOST_TEST(cases_in("member,load,N [kN]\nC1,A,1\n,B,900\n") == "C1 A: N 1 | errors | not whole");
  BOOST_TEST(cases_in("member,load,N [kN]\nC1,A,1\nC1;B;900\n") == "C1 A: N 1 | errors | not whole");
  BOOST_TEST(cases_in("N [kN],member,load\n1,C1,A\n900,5,C1,B\n") == "C1 A: N 1 | errors | not whole");
  BOOST_TEST(cases_in("member,load,N [kN]\nC1,A,1\nC1,\"B,900\nC1,C,2\n") == "C1 A: N 1 | errors | not whole");
  BOOST_TEST(cases_in("member,load,N [kN]\nC1,A,1\nC1,\"B,900\nC1,\"C\",2\n") == "C1 A: N 1 | errors | not whole");
  BOOST_TEST(cases_in("member,load,N [kN]\nC1,A,1\nC1," + std::string(70000, 'x') + ",2\n") ==
             "C1 A: N 1 | errors | not whole");
}

BOOST_AUTO_TEST_CASE(what_is_no_table_is_refused) {
  for (const std::string& bytes : {std::string(), std::string("C1,A,850\n"), std::string("member,load,N [kN]\n"),
                                   std::string("PK\x03\x04\x14\x00\x06\x00", 8), std::string(200000, 'x')}) {
    BOOST_TEST(cases_in(bytes) == "errors | not whole");
  }
}

BOOST_AUTO_TEST_CASE(blank_moments_are_zero_only_in_one_row_layouts) {
  const ReadTable table = read_table("member,load,N [kN],My [kNm]\nC1,A,5,\nC1,B,5,2\n");
  BOOST_TEST(summary(table) == "C1 A: N 5 | C1 B: N 5 My 0:2 1:2");
  BOOST_TEST(contains(table.said, "taken as zero"));
  BOOST_TEST(cases_in("Member/Node/Case;FX (kN);MY (kNm)\n1/1/A;5;\n1/2/A;5;2\n") == "1 A: faulty | errors");
}

BOOST_AUTO_TEST_CASE(repeated_faults_are_counted) {
  std::string text = "member,load,N [kN]\n";
  for (int row = 0; row < 500; ++row) {
    text += concat("C", row, ",A,x\n");
  }
  const ReadTable table = read_table(text);
  BOOST_TEST(table.errors == 21);
  BOOST_TEST(contains(table.said, "480 more errors"));
  BOOST_TEST(std::count_if(table.cases.begin(), table.cases.end(), [](const ForceCase& c) { return c.is_faulty; }) ==
             500);
}

BOOST_AUTO_TEST_CASE(a_long_table_keeps_every_number_and_line) {
  std::mt19937_64 random(8);
  std::string text = "member,load,N [N]\r\n";
  std::vector<double> expected(40000);
  for (std::size_t row = 0; row < expected.size(); ++row) {
    const std::string number = concat(random() % 100000000, '.', random() % 1000000000);
    std::from_chars(number.data(), number.data() + number.size(), expected[row]);
    text += concat("C", row % 7, ",L", row, ',', number, "\r\n");
  }
  const ReadTable table = read_table(text, {}, 5003);
  BOOST_REQUIRE(table.cases.size() == expected.size());
  std::size_t wrong = 0;
  for (std::size_t row = 0; row < expected.size(); ++row) {
    wrong +=
        table.cases[row].load.axial.N == expected[row] && table.cases[row].line == static_cast<int>(row) + 2 ? 0U : 1U;
  }
  BOOST_TEST(wrong == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
