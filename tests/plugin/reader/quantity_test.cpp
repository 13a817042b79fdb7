#include <numbers>

#include "reader/number.h"
#include "reader/units.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

struct Spellings {
  Dimension dimension;
  double value;
  std::vector<const char*> texts;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(quantities)

BOOST_AUTO_TEST_CASE(numbers_as_people_write_them) {
  const std::vector<std::pair<const char*, double>> numbers{
      {"6.5", 6.5},        {"6,5", 6.5},        {"+6.", 6},           {".5", 0.5},
      {"010", 10},         {"0,125", 0.125},    {"1.200", 1.2},       {"1200,125", 1200.125},
      {"1 200", 1200},     {"1'200.5", 1200.5}, {"1’200", 1200},      {"1\u202F200,500", 1200.5},
      {"1,200.5", 1200.5}, {"1.200,5", 1200.5}, {"1,200,000", 1.2e6}, {"1.200.000", 1.2e6},
      {"1_000", 1000},     {"−3", -3},          {"–3", -3},           {"2e-05", 2e-5},
      {"1,200E+03", 1200}, {"2.1×10⁵", 2.1e5},  {"2 * 10^-3", 2e-3},  {"2·10⁻³", 2e-3},
      {" 7\u00A0", 7}};
  for (const auto& [text, value] : numbers) {
    const ParsedNumber number = parse_number(text);
    BOOST_TEST((number.fault == NumberFault::none && number.value == value), text);
  }
}

BOOST_AUTO_TEST_CASE(what_is_no_number) {
  for (const char* text : {"", "-", ".", "nan", ".inf", "inf", "0x10", "1:30", "1 20", "12 34 56", "1,2,3", "1.2.3",
                           "1234 567", "1,20.5", "1.5 000", "10²", "1e", "--1", "6-8"}) {
    BOOST_TEST((parse_number(text).fault == NumberFault::not_a_number), text);
  }
  BOOST_TEST((parse_number("1e999").fault == NumberFault::out_of_range));
  BOOST_TEST((parse_number("1e-999").fault == NumberFault::out_of_range));
  BOOST_TEST((parse_number(std::string(500, '9')).fault == NumberFault::out_of_range));
}

BOOST_AUTO_TEST_CASE(a_stated_decimal_mark_settles_what_is_ambiguous) {
  BOOST_TEST((parse_number("-1,200").fault == NumberFault::ambiguous));
  BOOST_TEST(parse_number("1,200", DecimalMark::point).value == 1200);
  BOOST_TEST(parse_number("1,200", DecimalMark::comma).value == 1.2);
  BOOST_TEST(parse_number("1.200", DecimalMark::comma).value == 1200);
  BOOST_TEST((parse_number("1,5", DecimalMark::point).fault == NumberFault::not_a_number));
  BOOST_TEST((parse_number("0.125", DecimalMark::comma).fault == NumberFault::not_a_number));
}

// The US values are NIST SP 811's, to its seven digits.
BOOST_AUTO_TEST_CASE(units_in_all_their_spellings) {
  const std::vector<Spellings> all{
      {dimension::length, 6.5, {"6.5 m", "6500mm", "6,5 M", "650 CM", "6\u00A0500\u2009mm", "65 dm"}},
      {dimension::length, 0.0381, {"1.5 in", "1 1/2 in.", "1 4/8\"", "0.125 ft", "0,125'"}},
      {dimension::second_moment, 5.696e-5, {"5696 cm4", "5696 cm^4", "5696 cm⁴", "5696 CM**4", "56.96e6 mm4"}},
      {dimension::second_moment, 4.162314e-7, {"1 in4"}},
      {dimension::force, 1.2e6, {"1 200 kN", "1200 KN", "1200kn", "1.2 MN", "1.2e9 mN", "120000 daN"}},
      {dimension::force, 4448.222, {"1 kip", "1 KIPS", "1000 lb", "1000 lbf"}},
      {dimension::force, 9806.65, {"1 tf", "1000 kgf", "1000 kp"}},
      {dimension::moment,
       2e4,
       {"20 kNm", "20 KN-M", "20 kN·m", "20 kN.m", "20 kN m", "20 kN * m", "2000 kNcm", "0.02 MNm", "2e7 Nmm"}},
      {dimension::moment, 1355.818, {"1 kip-ft", "1 ft-kip", "12 kip*in", "1000 lbft"}},
      {dimension::stress,
       355e6,
       {"355 MPa", "355 MPA", "355 mpa", "355 N/mm2", "355 N/mm²", "35.5 kN/cm^2", "355 N mm-2", "355 N·mm⁻²",
        "355 MN/m/m", "355 MN/(m*m)"}},
      {dimension::stress, 6.894757e6, {"1 ksi", "1000 psi", "1 kip/in2", "144 ksf"}},
      {dimension::stress, 98066.5, {"1 kgf/cm2", "10 tf/m2"}},
      {dimension::force_per_length, 14593.9, {"1 klf", "1 kip/ft", "1000 plf"}},
      {dimension::rotational_stiffness, 8e6, {"8000 kNm/rad", "8000 kN*m/rad", "8000 kNm", "8 kNm/mrad"}},
      {dimension::rotational_stiffness, 180e3 / std::numbers::pi, {"1 kNm/deg", "1 kNm/°"}},
      {dimension::density, 7850, {"7850 kg/m3", "7.85 t/m³", "7.85 g/cm3"}},
      {dimension::density, 16.01846, {"1 lb/ft3", "1 pcf", "1 lbm/ft3"}},
      {dimension::time, 0.02, {"20 ms", "0.02 s", "20 MS", "20000 µs"}},
      {dimension::angle, std::numbers::pi / 4, {"45 deg", "45°", "0.7853982 rad"}},
      {dimension::none, 0.02, {"2 %", "2%", "0.02"}},
  };
  for (const Spellings& spellings : all) {
    for (const char* text : spellings.texts) {
      const Parsed<double> quantity = parse_quantity(text, spellings.dimension);
      BOOST_TEST_INFO(text << ": " << quantity.fault);
      BOOST_TEST((quantity.fault.empty() && near(quantity.value, spellings.value, 5e-7)));
    }
  }
}

BOOST_AUTO_TEST_CASE(whole_millimetres_are_the_nearest_doubles) {
  for (int count = 1; count <= 1000; ++count) {
    BOOST_TEST(parse_quantity(std::to_string(count) + " mm", dimension::length).value ==
               parse_number(std::to_string(count) + "e-3").value);
  }
}

BOOST_AUTO_TEST_CASE(refusals_name_their_cause) {
  const auto fault = [](const char* text, Dimension dimension) { return parse_quantity(text, dimension).fault; };
  BOOST_TEST(contains(fault("1,200 kN", dimension::force), "write '1200 kN' or '1.200 kN'"));
  BOOST_TEST(contains(fault("1 mn", dimension::force), "meganewtons"));
  BOOST_TEST(contains(fault("1 Mnm", dimension::moment), "meganewtons"));
  BOOST_TEST(contains(fault("5 ton", dimension::force), "short or long"));
  BOOST_TEST(contains(fault("5 t", dimension::force), "kgf or tf"));
  BOOST_TEST(contains(fault("2500 kg/cm2", dimension::stress), "kgf or tf"));
  BOOST_TEST(contains(fault("78.5 kN/m3", dimension::density), "mass per volume"));
  BOOST_TEST(contains(fault("6 kN", dimension::length), "measures a force, but this must be a length"));
  BOOST_TEST(contains(fault("6 furlongs", dimension::length), "unknown unit 'furlongs'"));
  BOOST_TEST(contains(fault("1 kN/m*m", dimension::force), "cannot read the unit"));
  BOOST_TEST(contains(fault("12 ft 6 in", dimension::length), "cannot read the unit"));
  BOOST_TEST(contains(fault("6", dimension::length), "needs a unit"));
  BOOST_TEST(contains(fault("1e308 MN", dimension::force), "finite"));
  BOOST_TEST(contains(fault("6/7 m", dimension::length), "cannot read"));
  BOOST_TEST(contains(fault("1/2 kN", dimension::force), "cannot read"));
  BOOST_TEST(contains(fault("1/0 m", dimension::length), "cannot read"));
}

BOOST_AUTO_TEST_CASE(bare_numbers_derive_from_length_force_and_the_second) {
  const BareUnits units{parse_unit("mm").value, parse_unit("N").value, true};
  BOOST_TEST(parse_quantity("355", dimension::stress, units).value == 355e6);
  BOOST_TEST(near(parse_quantity("7.85e-9", dimension::density, units).value, 7850, 1e-15));
  BOOST_TEST(parse_quantity("8e9", dimension::rotational_stiffness, units).value == 8e6);
  BOOST_TEST(parse_quantity("0.2", dimension::time, units).value == 0.2);
  BOOST_TEST(contains(parse_quantity("45", dimension::angle, units).fault, "deg or rad"));
  BOOST_TEST(contains(parse_quantity("1", dimension::force, {units.length, {}, true}).fault, "needs a unit"));
  BOOST_TEST(parse_quantity("-0.0", dimension::force).fault.empty());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
