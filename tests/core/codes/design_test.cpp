#include "codes/design.h"

#include <vector>

#include "support/checks.h"

namespace pcrit::test {
namespace {

std::string design_refusal(Code code, const std::vector<DesignOption>& options) {
  return refusal([&] { read_design(code, options); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(design)

BOOST_AUTO_TEST_CASE(takes_numbers_and_words_in_any_case) {
  const std::vector<DesignOption> options{
      {"gamma_M1", "", 1.1}, {"ltb_length", "Restrained"}, {"sway_z", "no"}, {"torsion_length", "", 2}};
  const Design read = read_design(Code::en1993, options);
  BOOST_TEST(read.gamma_M1 == 1.1);
  BOOST_TEST(read.ltb_restrained);
  BOOST_TEST((read.sways.z == false && !read.sways.y));
  BOOST_TEST((read.torsion_length == 2 && !read.torsion_restrained));
}

BOOST_AUTO_TEST_CASE(refuses_whatever_it_would_have_to_ignore) {
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"Cb", "", 1.3}}), "design/Cb: Cb belongs to AISC 360"));
  BOOST_TEST(contains(design_refusal(Code::aisc_asd, {{"gamma_M1", "", 1.1}}), "belongs to EN 1993-1-1"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"gamma", "", 1}}), "design/gamma: unknown design key"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"moments", "third-order"}}), "second-order first-order"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"sway_y", "", 1}}), "yes no"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"C1", "high"}}), "must be a number"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"gamma_M1", "", 0.9}}), "between 1 and 10"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"ltb_length", "", 0}}), "positive"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"C1", "", 1}, {"C1", "", 2}}), "twice"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"C2", "", 0.5}}), "C2 goes with a load_height"));
  BOOST_TEST(contains(design_refusal(Code::en1993, {{"C2", "", 0.5}, {"load_height", "top-flange"}}), "is a length"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
