#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "targets.h"

namespace {

/// The corpus holds the seeds and every input that once showed a fault.
void replay(const std::string& name, void (*target)(std::string_view)) {
  int count = 0;
  for (const auto& entry : std::filesystem::directory_iterator("tests/fuzz/corpus/" + name)) {
    std::ostringstream bytes;
    bytes << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    BOOST_TEST_CONTEXT(entry.path()) { BOOST_CHECK_NO_THROW(target(bytes.str())); }
    ++count;
  }
  BOOST_TEST(count > 0);
}

}  // namespace

BOOST_AUTO_TEST_CASE(quantities) { replay("quantity", pcrit::fuzz::quantity); }
BOOST_AUTO_TEST_CASE(documents) { replay("document", pcrit::fuzz::document); }
BOOST_AUTO_TEST_CASE(tables) { replay("table", pcrit::fuzz::table); }
