#include <algorithm>
#include <numbers>

#include "core/built_up/lattices.h"
#include "marshal/sized.h"
#include "marshal/to_abi.h"
#include "providers/built_in.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

struct Solved {
  pcrit_status status;
  double alpha_cr, alpha_chord, guy_k;
};

Solved solved_by(std::string_view id, const Member& member, const Load& load) {
  const auto providers = effective_length_providers();
  const auto provider =
      std::find_if(providers.begin(), providers.end(), [id](const auto& each) { return each.id == id; });
  BOOST_TEST_REQUIRE((provider != providers.end()));
  const AbiMember abi_member(member);
  const AbiLoad abi_load(load);
  const pcrit_case input = make_case(abi_member, abi_load, Axis::y);
  double alpha_cr = 0;
  auto result = sized<pcrit_buckling>();
  result.modes = 1;
  result.alpha_cr = &alpha_cr;
  const pcrit_status status = static_cast<const pcrit_effective_length_table*>(provider->table)
                                  ->solve(provider->context, &input, &result, nullptr);
  return {status, alpha_cr, result.alpha_chord, result.guy_k};
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_lattice_comes_with_its_chords_factor) {
  const Load load{.axial = {.N = 1e6}};
  const Segment lattice = laced_segment(lattice_of(Lacing::n), 20);
  for (const char* id : {"exact", "ledwon"}) {
    const Solved found = solved_by(id, member_of({lattice}, both_pinned()), load);
    BOOST_TEST(found.status == PCRIT_OK);
    BOOST_TEST(near(found.alpha_chord, 2 * std::pow(std::numbers::pi / 0.8, 2) * steel.E * 2e-6 / 1e6, 1e-13));
  }
  BOOST_TEST(solved_by("ledwon", member_of({lattice}, {.base = fixed_end}), load).status == PCRIT_OUT_OF_RANGE);
  BOOST_TEST(solved_by("dmitriuk", member_of({lattice}, {.base = fixed_end}), load).status == PCRIT_NOT_APPLICABLE);
}

BOOST_AUTO_TEST_CASE(a_rigged_jib_takes_a_hook_load) {
  // Anchors above the foot give k = 1, and the level jib carries 1.25 times the hook load.
  Member jib = member_of({prism(10, 2e-5)}, {.base = fixed_end, .rigging = Rigging{{10, 0}, {0, 10}, {0, 0}, 4}});
  for (const char* id : {"exact", "dmitriuk", "dmitriuk-harmonic", "dmitriuk-linear"}) {
    const Solved found = solved_by(id, jib, {.hook = 1000});
    BOOST_TEST(found.status == PCRIT_OK);
    BOOST_TEST(near(found.guy_k, 1, 1e-14));
    BOOST_TEST(near(found.alpha_cr, std::pow(std::numbers::pi / 10, 2) * steel.E * 2e-5 / 1250, 1e-9));
    BOOST_TEST(found.alpha_chord == 0);
  }
  jib = member_of(jib.segments, {.base = fixed_end, .guy_k = 1.05});
  BOOST_TEST(solved_by("dmitriuk-harmonic", jib, {.axial = {.N = 1}}).status == PCRIT_OUT_OF_RANGE);
  BOOST_TEST(solved_by("dmitriuk-linear", jib, {.axial = {.N = 1}}).status == PCRIT_OK);
}

}  // namespace pcrit::test
