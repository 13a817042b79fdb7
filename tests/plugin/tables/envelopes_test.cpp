#include <random>

#include "read_table.h"

using namespace pcrit;
using namespace pcrit::test;

namespace {

const std::string stepped = "Frame,Station,OutputCase,StepType,P,V2,M3\nText,m,Text,Text,KN,KN,KN-m\n";
const std::string uniform = "member,load,N [kN],My [kNm]\n";

std::string pair_named(const char* max, const char* min) {
  return cases_in(concat(uniform, "C,", max, ",640,8\nC,", min, ",90,-110\n"));
}

Load first_load(const std::string& table, double length) {
  std::vector<std::string> warnings;
  return load_on(read_table(table).cases.front(), length, warnings, {.has_one_section = true});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(envelopes)

BOOST_AUTO_TEST_CASE(each_axial_force_meets_the_worst_moments) {
  // 100 - 95 x meets 10 + 40 x at two thirds.
  const std::string worst = " My 0:100 0.6667:36.67 1:50 Vz 9";
  BOOST_TEST(
      cases_in(stepped + "C,0,E,Max,70,2,100\nC,6,E,Max,70,2,5\nC,0,E,Min,-800,-9,-10\nC,6,E,Min,-800,-9,-50\n") ==
      concat("C E Max/Min: N 800", worst, " | C E Max/Min (tension): N -70", worst, " | C E Max: N -70", worst,
             " | C E Min: N 800", worst));
}

BOOST_AUTO_TEST_CASE(equal_sides_keep_their_signs) {
  BOOST_TEST(cases_in(stepped + "C,0,E,Max,-7,0,30\nC,6,E,Max,-7,0,-20\nC,0,E,Min,-7,0,30\nC,6,E,Min,-7,0,-20\n") ==
             "C E Max: N 7 My 0:30 1:-20 | C E Min: N 7 My 0:30 1:-20");
}

BOOST_AUTO_TEST_CASE(sides_may_be_far_apart_and_have_other_stations) {
  BOOST_TEST(cases_in(stepped + "C,0,E,Max,-1,0,0\nC,3,E,Max,-1,0,40\nC,6,E,Max,-1,0,0\nD,0,A,,-2,0,0\nD,6,A,,-2,0,0\n"
                                "C,6,E,Min,-9,0,0\nC,0,E,Min,-9,0,0\n") ==
             "D A: N 2 | C E Max: N 1 My 0:0 0.5:40 1:0 | C E Min: N 9 My 0:0 0.5:40 1:0");
}

BOOST_AUTO_TEST_CASE(names_that_make_an_envelope) {
  for (const auto& [max, min] : {std::pair("ENV Max", "ENV Min"),
                                 {"ENV max", "Env MIN"},
                                 {"ENV(max)", "ENV (min)"},
                                 {"ENV_MAX", "ENV_MIN"},
                                 {"ENV-Max", "ENV-Min"},
                                 {"ENV [Max]", "ENV [Min]"},
                                 {"CombMax", "CombMin"},
                                 {"ENVMAX", "ENVMIN"},
                                 {"ULS1max", "ULS1min"},
                                 {"Max", "Min"},
                                 {"E max.", "E min."},
                                 {"E Maximum", "E Minimum"},
                                 {"ULS+", "ULS-"},
                                 {"ELUMAX", "ELUMIN"},
                                 {"COMBMAX", "COMBMIN"},
                                 {"RCmax", "RCmin"},
                                 {"envolventemax", "envolventemin"},
                                 {"ENV Máx", "ENV Mín"},
                                 {"ENV MÁXIMO", "ENV MÍNIMO"},
                                 {"ENV Máx", "ENV Min"},
                                 {"Max ENV", "Min ENV"},
                                 {"MAXENV", "MINENV"},
                                 {"EnvMaxUls", "EnvMinUls"},
                                 {"ENV Max 1", "ENV Min 1"}}) {
    BOOST_TEST(pair_named(max, min) == concat("C ", max, ": N 640 My 0:110 1:110 | C ", min, ": N 90 My 0:110 1:110"));
  }
  BOOST_TEST(
      cases_in("Member/Node/Case;FX (kN);MY (kNm)\n1/1/SGN+;9;1\n1/1/SGN-;2;-5\n1/2/SGN+;9;1\n1/2/SGN-;2;-5\n") ==
      "1 SGN+: N 9 My 0:5 1:5 | 1 SGN-: N 2 My 0:5 1:5");
  BOOST_TEST(
      cases_in(
          "Beam\tL/C\tNode\tFx kN\tMz kNm\n1\t7 E MAX\t1\t9\t1\n\t\t2\t-9\t-1\n\t8 E MIN\t1\t2\t-5\n\t\t2\t-2\t5\n") ==
      "1 7 E MAX: N 9 My 0:5 1:5 | 1 8 E MIN: N 2 My 0:5 1:5");
}

BOOST_AUTO_TEST_CASE(names_that_do_not) {
  for (const auto& [max, min] : {std::pair("Climax", "Admin"),
                                 {"ENV Max 1", "ENV Min 2"},
                                 {"Nmax", "Nmin"},
                                 {"N max", "N min"},
                                 {"ULS N max", "ULS M max"},
                                 {"ULS1_My_max", "ULS1_My_min"},
                                 {"M3 Max", "M3 Min"},
                                 {"M_y_Ed_max", "M_y_Ed_min"},
                                 {"Fx(max)", "Fx(min)"},
                                 {"Max N", "Min N"},
                                 {"ULS max Vz", "ULS min Vz"},
                                 {"Gmax+W", "Gmin+W"},
                                 {"Wind X+", "Wind X-"},
                                 {"m", "-"}}) {
    BOOST_TEST(pair_named(max, min) == concat("C ", max, ": N 640 My 0:8 1:8 | C ", min, ": N 90 My 0:-110 1:-110"));
  }
  BOOST_TEST(cases_in("Frame,OutputCase,CaseType,P [kN]\nC,Wind max,LinStatic,5\n") == "C Wind max: N -5");
}

BOOST_AUTO_TEST_CASE(a_name_without_its_twin_is_a_plain_case) {
  const std::string table =
      stepped + "C,0,Climax,,9,4,30\nC,3,Climax,,9,4,8\nC,3,Climax,,9,4,-9\nC,6,Climax,,-5,4,-20\n";
  BOOST_TEST(cases_in(table) ==
             "C Climax: N 5 My 0:30 0.5:-9 1:-20 Vz 4 | C Climax (tension): N -9 My 0:30 0.5:-9 1:-20 Vz 4");
  BOOST_TEST(!contains(said_of(table), "warning"));
}

BOOST_AUTO_TEST_CASE(the_programs_suffix_counts_even_after_a_force) {
  BOOST_TEST(cases_in("Frame,OutputCase,P [kN],M3 [kNm]\nC,M Max,-1,70\nC,M Min,-9,2\n"
                      "C,M Max,-1,70\nC,M Min,-9,2\n") == "C M Max: N 1 My 0:70 1:70 | C M Min: N 9 My 0:70 1:70");
}

BOOST_AUTO_TEST_CASE(a_hidden_span_load_is_a_further_load) {
  // A uniform moment of 90, and a uniform load whose moment is 90.
  BOOST_TEST(cases_in(stepped + "C,0,E,Max,-1,0,90\nC,3,E,Max,-1,0,90\nC,6,E,Max,-1,60,90\n"
                                "C,0,E,Min,-9,-60,0\nC,3,E,Min,-9,0,90\nC,6,E,Min,-9,0,0\n")
                 .ends_with("C E Min: N 9 My 0:90 0.5:90 1:90 Vz 60 | C E Min (span +): N 9 My 0:0 0.5:90 1:0 Vz 60"));
  // A column has none, and a simple beam's is not hidden.
  for (const char* rows : {"C,0,E,Max,0,15,90\nC,3,E,Max,0,15,45\nC,6,E,Max,0,15,0\n"
                           "C,0,E,Min,0,5,30\nC,3,E,Min,0,5,15\nC,6,E,Min,0,5,0\n",
                           "C,0,E,Max,0,-20,0\nC,3,E,Max,0,0,90\nC,6,E,Max,0,60,0\n"
                           "C,0,E,Min,0,-60,0\nC,3,E,Min,0,0,30\nC,6,E,Min,0,20,0\n"}) {
    BOOST_TEST(!contains(cases_in(stepped + rows), "span"));
  }
}

BOOST_AUTO_TEST_CASE(a_lone_max_is_checked_both_ways) {
  const ReadTable table = read_table(uniform + "C,RS Max,-70,0\nD,G min,-3,0\n");
  BOOST_TEST(summary(table) == "C RS Max: N 70 | C RS Max (tension): N -70 | D G min: N -3");
  BOOST_TEST(contains(table.said, "f.csv:2: warning: this Max has no Min"));
  BOOST_TEST(contains(table.said, "f.csv:3: warning: this Min has no Max"));
  BOOST_TEST(cases_in("Beam\tL/C\tNode\tFx kN\tMz kNm\n1\tRS Max\t1\t9\t4\n\t\t2\t9\t4\n") ==
             "1 RS Max: N 9 My 0:4 1:4 | 1 RS Max (tension): N -9 My 0:4 1:4");
}

BOOST_AUTO_TEST_CASE(a_spectrum_in_a_combination_is_pointed_out) {
  const ReadTable table = read_table("Member/Node/Case;FX (kN)\n1/1/9 (C) (CQC);7\n1/2/9 (C) (CQC);7\n");
  BOOST_TEST(summary(table) == "1 9 (C) (CQC): N 7");
  BOOST_TEST(contains(table.said, "with the spectrum reversed"));
}

BOOST_AUTO_TEST_CASE(a_span_load_is_not_lost_between_the_sides) {
  // 40 kN at the middle of a simple span of 6 m, W L / 4; the least load is 10 kN, and then -40 kN.
  for (const char* rows : {"C,0,E,Max,0,20,0\nC,6,E,Max,0,-5,0\nC,0,E,Min,0,5,0\nC,6,E,Min,0,-20,0\n",
                           "C,0,E,Max,0,20,0\nC,6,E,Max,0,20,0\nC,0,E,Min,0,-20,0\nC,6,E,Min,0,-20,0\n"}) {
    BOOST_TEST(near(value_at(first_load(stepped + rows, 6).moment.y, 3), 60e3, 1e-12));
  }
  // A column that sways both ways has no such load.
  const Load sway =
      first_load(stepped + "C,0,E,Max,0,20,60\nC,6,E,Max,0,20,60\nC,0,E,Min,0,-20,-60\nC,6,E,Min,0,-20,-60\n", 6);
  BOOST_TEST(largest_magnitude(sway.moment.y) == 60e3);
}

BOOST_AUTO_TEST_CASE(no_combination_lies_outside_the_worst_diagram) {
  std::mt19937 random(12);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must repeat
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<std::vector<Point>> combinations(3);
    std::string rows = stepped;
    for (int at = 0; at <= 6; at += trial % 2 == 0 ? 6 : 2) {
      int low = 100;
      int high = -100;
      for (std::vector<Point>& moments : combinations) {
        const int moment = static_cast<int>(random() % 201) - 100;
        moments.push_back({1.0 * at, 1e3 * moment});
        low = std::min(low, moment);
        high = std::max(high, moment);
      }
      rows += concat("C,", at, ",E,Max,0,0,", high, "\nC,", at, ",E,Min,0,0,", low, "\n");
    }
    const Load load = first_load(rows, 6);
    for (const std::vector<Point>& moments : combinations) {
      for (int step = 0; step <= 48; ++step) {
        BOOST_TEST(std::abs(value_at(moments, step / 8.0)) <= std::abs(value_at(load.moment.y, step / 8.0)) + 0.1);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
