#pragma once

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <iomanip>
#include <string>
#include <string_view>

#include "model/errors.h"

namespace pcrit::test {

/// For BOOST_TEST: within a relative tolerance of the expected value.
inline boost::test_tools::predicate_result near(double found, double expected, double tolerance) {
  boost::test_tools::predicate_result result(std::abs(found - expected) <= tolerance * std::abs(expected));
  if (!result) {
    result.message() << std::setprecision(15) << found << " is not within " << tolerance << " of " << expected;
  }
  return result;
}

inline boost::test_tools::predicate_result contains(std::string_view text, std::string_view part) {
  boost::test_tools::predicate_result result(text.find(part) != std::string_view::npos);
  if (!result) {
    result.message() << '"' << part << "\" is not in \"" << text << '"';
  }
  return result;
}

/// "subject: text" of the BadInput that the call throws, or "accepted".
template <class Call>
std::string refusal(Call&& call) {
  try {
    call();
  } catch (const BadInput& error) {
    return error.subject() + ": " + error.what();
  }
  return "accepted";
}

}  // namespace pcrit::test
