#pragma once

// Include this before any Boost.Math header: promotion to long double is 3 to 10 times slower.
#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false

#include <boost/math/policies/policy.hpp>
