#include "model/load.h"

#include "model/text.h"
#include "support/checks.h"

namespace pcrit::test {

BOOST_AUTO_TEST_SUITE(model)

BOOST_AUTO_TEST_CASE(forces_add_up_from_the_top) {
  const AxialLoad load{.N = -100, .q = 10, .along = {{4, 300}}};
  BOOST_TEST(compression_at(load, 10, 4, Side::above) == -40);
  BOOST_TEST(compression_at(load, 10, 4, Side::below) == 260);
  BOOST_TEST(force_range(load, 10).compression == 300);
  BOOST_TEST(force_range(load, 10).tension == 100);
}

BOOST_AUTO_TEST_CASE(forces_that_cancel_leave_no_compression) {
  const AxialLoad load{.N = -0.3, .along = {{1, 0.1}, {2, 0.2}}};
  BOOST_TEST(force_range(load, 3).compression == 0);
}

BOOST_AUTO_TEST_CASE(a_diagram_is_straight_between_its_points) {
  const std::vector<Point> points{{0, 2}, {4, -6}, {5, 0}};
  BOOST_TEST(value_at(points, 1) == 0);
  BOOST_TEST(value_at(points, 4.5) == -3);
  BOOST_TEST(value_at(points, 6) == 0);
  BOOST_TEST(largest_magnitude(points) == 6);
}

BOOST_AUTO_TEST_CASE(messages_round_their_numbers) {
  BOOST_TEST(concat(3, " modes above ", 12345.678, " N or ", 0.000123456) == "3 modes above 12346 N or 0.0001235");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
