// Placed loads, tension-only bars and the second-order call.
#include <pcrit/detail/released_sizes.h>

#include <algorithm>
#include <limits>

#include "spoil.h"

using namespace pcrit::test;

namespace {

constexpr const char* frame_calls = "lanczos|vlasov frame|corotational|assess_frame";

/// Makes the scene's beam a tie that is pulled.
void make_tie(Scene& s) {
  s.bars[1].axial_only = 1;
  s.bars[1].tension_only = 1;
  s.actions[0].values[0] = -1e3;
  s.frame_load.action_count = 1;
}

pcrit_status forward_to_lanczos(void* calls, const pcrit_frame* frame, const pcrit_frame_load* load,
                                pcrit_frame_buckling* result, pcrit_message* message) {
  ++*static_cast<int*>(calls);
  return shipped().frame_buckling("lanczos").table->solve(nullptr, frame, load, result, message);
}

/// Whether an assessment hands the changed frame to a provider with this table.
bool is_handed(const pcrit_frame_buckling_table& table, const Change& change) {
  int calls = 0;
  const Outcome outcome = outcome_of(call_named("assess_frame"), [&](Scene& s) {
    change(s);
    s.add_provider(PCRIT_KIND_FRAME_BUCKLING, &table, &calls);
    s.assessment.frame_buckling = "other";
  });
  BOOST_TEST(
      (calls > 0 ? outcome.status == PCRIT_OK : outcome.message.starts_with("'other' does not cover this frame")),
      outcome.message);
  return calls > 0;
}

void ask_for_statics(Scene& s) {
  s.frame_verdict.displacements = s.displacements.data();
  s.frame_verdict.reactions = s.reactions.data();
  s.bar_verdicts[1].diagram = s.bar_diagram.data();
  s.bar_verdicts[1].diagram_capacity = 64;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(second_order)

BOOST_AUTO_TEST_CASE(a_place_is_on_its_bar_and_only_for_a_kind_that_has_one) {
  REFUSED(frame_calls, s.actions[1].kind = PCRIT_ACTION_POINT + 1);
  REFUSED(frame_calls, s.actions[0].from = 1);
  REFUSED(frame_calls, s.actions[1].to = 6);
  REFUSED(frame_calls, s.place_load(PCRIT_ACTION_POINT), s.actions[1].to = 2);
  REFUSED(frame_calls, s.place_load(PCRIT_ACTION_VARYING), s.actions[1].to = 1);
  for (const double bad : {-1.0, 6.1, HUGE_VAL, std::nan("")}) {
    REFUSED(frame_calls, s.place_load(PCRIT_ACTION_POINT), s.actions[1].from = bad);
    REFUSED(frame_calls, s.place_load(PCRIT_ACTION_VARYING), s.actions[1].from = bad);
    REFUSED(frame_calls, s.place_load(PCRIT_ACTION_VARYING), s.actions[1].to = bad);
  }
  REFUSED(frame_calls, s.bars[1].tension_only = 1);
}

BOOST_AUTO_TEST_CASE(a_frame_provider_gets_only_what_it_covers) {
  const auto point = [](Scene& s) { s.place_load(PCRIT_ACTION_POINT); };
  const auto varying = [](Scene& s) { s.place_load(PCRIT_ACTION_VARYING); };
  pcrit_frame_buckling_table table{sizeof table, forward_to_lanczos, nullptr, PCRIT_COVERS_PLACED_LOADS};
  BOOST_TEST((is_handed(table, point) && is_handed(table, varying) && !is_handed(table, make_tie)));
  table.covers = PCRIT_COVERS_TENSION_ONLY;
  BOOST_TEST((!is_handed(table, point) && !is_handed(table, varying) && is_handed(table, make_tie)));

  table.covers |= PCRIT_COVERS_PLACED_LOADS;
  table.size = pcrit::detail::Released<pcrit_frame_buckling_table>::sizes[0];
  pcrit_frame_buckling_table copied = *shipped().frame_buckling("lanczos").table;
  copied.solve = forward_to_lanczos;
  for (const pcrit_frame_buckling_table& of_first_release : {table, copied}) {
    BOOST_TEST(is_handed(of_first_release, [](Scene& /*scene*/) {}));
    BOOST_TEST((!is_handed(of_first_release, point) && !is_handed(of_first_release, make_tie)));
  }
}

BOOST_AUTO_TEST_CASE(the_case_and_its_room) {
  const char* call = "corotational";
  REFUSED(call, s.second_order_case.frame = nullptr);
  REFUSED(call, s.second_order_case.load = nullptr);
  REFUSED(call, s.second_order_case.imperfections = nullptr);
  REFUSED(call, s.second_order_case.order = 3);
  REFUSED(call, s.second_order_case.order = PCRIT_ORDER_FIRST);
  REFUSED(call, s.second_order.responses = nullptr);
  for (const std::uint32_t count : {0U, 1U, 0xFFFFFFFFU}) {
    REFUSED(call, s.second_order.response_count = count);
    REFUSED(call, s.second_order_case.imperfection_count = count);
    REFUSED(call, s.second_order.bar_points = count);
  }
  REFUSED(call, s.second_order_case.imperfection_count = s.second_order.response_count = 0xFFFFFFFF);
  for (const double bad : {-1e9, 1e9, HUGE_VAL, std::nan("")}) {
    REFUSED(call, s.second_order_case.stiffness = bad);
    REFUSED(call, s.bending_stiffness[1] = bad);
    REFUSED(call, s.flaws[1].lean[2] = bad);
    REFUSED(call, s.flaws[1].bow[2] = bad);
    REFUSED(call, s.flaws[0].surplus = bad);
  }
  REFUSED(call, s.flaws[0].critical_force = 0);
  REFUSED(call, s.link_lean[2] = std::nan(""));
  HARMLESS(call, s.second_order_case.order = PCRIT_ORDER_SECOND, s.second_order_case.stiffness = 1);
  HARMLESS(call, s.responses[1].node_shape = s.responses[1].bar_shape = nullptr);
}

BOOST_AUTO_TEST_CASE(an_assessments_order_and_imperfections) {
  const char* both = "assess|assess_frame";
  REFUSED(both, s.assessment.order = 3);
  REFUSED(both, s.assessment.imperfections = 3);
  REFUSED(both, s.assessment.second_order = "none such");
  REFUSED(both, s.assessment.imperfections = PCRIT_IMPERFECTIONS_NONE, s.assessment.bow = 0.003);
  REFUSED(both, s.assessment.imperfections = PCRIT_IMPERFECTIONS_SWAY_IN_LOAD, s.assessment.sway = 0.003);
  for (const double bad : {-0.003, 1e-9, 300.0, std::nan("")}) {
    REFUSED(both, s.assessment.sway = bad);
    REFUSED(both, s.assessment.bow = bad);
  }
  REFUSED("assess", s.assessment.order = PCRIT_ORDER_SECOND);
  REFUSED("assess", s.verdict.diagram = s.bar_diagram.data());
  REFUSED("assess_frame", s.bar_verdicts[1].diagram_capacity = 64);
  HARMLESS("assess_frame", s.assessment.order = PCRIT_ORDER_SECOND, s.assessment.second_order = "Corotational");
  HARMLESS("assess_frame", ask_for_statics(s));
}

BOOST_AUTO_TEST_CASE(a_host_may_have_kept_only_the_kinds_that_it_knew) {
  HARMLESS("assess_frame",
           std::erase_if(s.providers, [](const pcrit_provider& own) { return own.kind > PCRIT_KIND_TOOLKIT; }),
           s.assessment.provider_count = static_cast<std::uint32_t>(s.providers.size()));
}

BOOST_AUTO_TEST_CASE(a_diagram_is_written_whole_or_not_at_all) {
  const Call& call = call_named("assess_frame");
  Scene roomy;
  Scene tight;
  ask_for_statics(roomy);
  BOOST_REQUIRE(call.make(roomy) == PCRIT_OK);
  const std::uint32_t count = roomy.bar_verdicts[1].diagram_count;
  BOOST_REQUIRE((count > 2 && count <= 64));
  BOOST_TEST(roomy.bar_diagram.at(count - 1).at == 6);
  BOOST_TEST(std::abs(roomy.reactions[2] + roomy.reactions[20] - 106e3) < 1e-3);
  ask_for_statics(tight);
  tight.bar_verdicts[1].diagram_capacity = count - 1;
  BOOST_REQUIRE(call.make(tight) == PCRIT_OK);
  BOOST_TEST(tight.bar_verdicts[1].diagram_count == count);
  BOOST_TEST(std::ranges::all_of(tight.bar_diagram, [](const pcrit_diagram_point& own) { return own.at == 0; }));
}

BOOST_AUTO_TEST_SUITE_END()
