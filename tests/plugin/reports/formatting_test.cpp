#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>

#include "reports/common/notes.h"
#include "reports/common/numbers.h"
#include "reports/common/safe_text.h"
#include "reports/html/typeset.h"
#include "reports/sheet/worked_steps.h"

namespace pcrit::reports {

BOOST_AUTO_TEST_CASE(rounding_never_crosses_a_limit) {
  BOOST_TEST(utilisation_text(0.584) == "0.58");
  BOOST_TEST(utilisation_text(1) == "1.00");
  BOOST_TEST(utilisation_text(1.004) == "1.004");
  BOOST_TEST(utilisation_text(std::nextafter(1.0, 2.0)) == "1.0000000000000002");
  BOOST_TEST(utilisation_text(std::numeric_limits<double>::infinity()) == "∞");
  BOOST_TEST(factor_text(0.99996) == "0.99996");
  BOOST_TEST(factor_text(7.85626) == "7.856");
}

BOOST_AUTO_TEST_CASE(quantities_read_in_engineers_units) {
  BOOST_TEST(quantity(850e3, "N", Units::metric) == "850 kN");
  BOOST_TEST(quantity(5.696e-5, "m4", Units::metric) == "56.96e6 mm⁴");
  BOOST_TEST(quantity(344.738e6, "Pa", Units::us) == "50 ksi");
  BOOST_TEST(quantity(1355.818, "Nm", Units::us) == "1 kip-ft");
  BOOST_TEST(quantity(3, "furlong", Units::us) == "3 furlong");
  BOOST_TEST(readable(999.97e3) == "1e6");
  BOOST_TEST(readable(-2.5e-5) == "-25e-6");
  BOOST_TEST(percent_text(-0.001) == "0.00 %");
}

BOOST_AUTO_TEST_CASE(text_is_made_safe) {
  BOOST_TEST(valid_utf8("a\xFF\xC3z") == "a\uFFFD\uFFFDz");
  BOOST_TEST(printable("a\x1B[1m\n\u009B") == "a\\u001b[1m\\u000a\\u009b");
  BOOST_TEST(markup("<a b='&\">") == "&lt;a b=&#39;&amp;&quot;&gt;");
  BOOST_TEST(display_width("Łe\u0301柱") == 4U);
}

BOOST_AUTO_TEST_CASE(steps_show_the_formula_and_then_its_numbers) {
  const Check check{.steps = {{.name = "L", .unit = "m", .value = 9},
                              {.name = "L", .unit = "m", .value = 6},
                              {.name = "psi", .value = -0.5},
                              {.name = "x", .formula = "{L}^2 * {psi} + {unknown}", .unit = "m2", .value = -18},
                              {.name = "L", .formula = "{L}", .unit = "m", .value = 6}}};
  const std::vector<WorkedStep> steps = worked_steps(check, Units::metric);
  BOOST_TEST(steps[3].formula == "L^2 × psi + unknown");
  BOOST_TEST(steps[3].numbers == "(6000 mm)^2 × (-0.5) + unknown");
  BOOST_TEST(steps[3].result == "-18e6 mm²");
  BOOST_TEST(steps[4].numbers.empty());
}

BOOST_AUTO_TEST_CASE(formulas_are_typeset) {
  BOOST_TEST(typeset_formula("sqrt(N_b_Rd^2) < gamma_M1") == "√(N<sub>b,Rd</sub><sup>2</sup>) &lt; γ<sub>M1</sub>");
  BOOST_TEST(typeset_formula("0.658^(c_t_web / yield_force)") == "0.658<sup>(c/t)<sub>web</sub> / yield force</sup>");
  BOOST_TEST(typeset_numbers("tube_1e3: 25e-6 mm") == "tube_1e3: 25·10<sup>-6</sup> mm");
}

BOOST_AUTO_TEST_CASE(repeated_notes_are_grouped_and_none_is_lost) {
  NoteList notes;
  notes.add("A", "L1", 2, {"windy", "icy"});
  notes.add("A", "L2", 2, {"windy"});
  notes.add("B", "L2", 2, {"windy"});
  const std::vector<std::string> expected{"A, B (L2): windy", "A (L1): icy"};
  BOOST_TEST(notes.lines() == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(warnings_that_differ_in_numbers_are_cut_short_but_never_what_was_not_checked) {
  MemberResult member;
  for (int load = 1; load <= 50; ++load) {
    const std::string number = std::to_string(load);
    member.loads.push_back({.id = number, .findings = {{{.utilisation = load / 100.0}}, {"at " + number}, {number}}});
  }
  Notes notes;
  notes.add("A", member);
  BOOST_TEST(notes.not_checked.lines().size() == 50U);
  BOOST_TEST(notes.warnings.lines().size() == 4U);
  BOOST_TEST(notes.warnings.lines().at(2) == "A (50): at 50");
}

}  // namespace pcrit::reports
