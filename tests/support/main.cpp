#define BOOST_TEST_MODULE pcrit
#include <boost/test/unit_test.hpp>
