// Hosts built against later headers, and sizes that no header has.
#include <pcrit/detail/released_sizes.h>

#include <algorithm>
#include <cstddef>

#include "spoil.h"

using namespace pcrit::test;

namespace {

template <class Struct>
void lengthen(Roomy<Struct>& value, std::uint64_t new_field) {
  value.size = sizeof value;
  value.room = new_field;
}

/// Such as a pointer's, one that cuts a field in half, or one that was never set.
std::vector<std::uint32_t> impossible_sizes(std::uint32_t first_size) {
  std::vector<std::uint32_t> sizes{first_size - 1, first_size + 1, first_size + std::uint32_t{alignof(void*) / 2},
                                   0xCDCDCDC8};
  for (std::uint32_t size = 0; size < first_size; size += 4) {
    sizes.push_back(size);
  }
  return sizes;
}

void expect_refusal_naming(const std::string& calls, const std::string& name, const Change& change) {
  for (const Call& call : calls_in(calls)) {
    const Outcome outcome = outcome_of(call, change);
    BOOST_TEST((outcome.status == PCRIT_BAD_INPUT && outcome.message.find(name + " has a") != std::string::npos),
               call.name << " gave status " << outcome.status << ": " << outcome.message);
  }
}

/// `pick` gives one of the scene's structs.
template <class Struct, class Pick>
void check_sizes(const std::string& calls, const std::string& name, Pick pick) {
  for (const std::uint32_t size : impossible_sizes(sizeof(Struct))) {
    // test_released_sizes.py holds these against the frozen header.
    if (std::ranges::count(pcrit::detail::Released<Struct>::sizes, size) > 0) {
      continue;
    }
    BOOST_TEST_CONTEXT(name << " of " << size << " bytes") {
      expect_refusal_naming(calls, name, [&](Scene& s) { static_cast<Struct&>(pick(s)).size = size; });
    }
  }
}

template <class Struct, class Pick>
void check_input(const std::string& calls, const std::string& name, Pick pick) {
  BOOST_TEST_CONTEXT(name) {
    HARMLESS(calls, lengthen(pick(s), 0));
    REFUSED(calls, lengthen(pick(s), 1));
  }
  check_sizes<Struct>(calls, name, pick);
}

template <class Struct, class Pick>
void check_result(const std::string& call_name, const std::string& name, Pick pick) {
  const Call& call = call_named(call_name);
  Scene later;
  lengthen(pick(later), 0);
  call.prepare(later);
  BOOST_TEST(has_results(call.make(later)), name << ": " << later.message.text);
  BOOST_TEST((pick(later).size == sizeof pick(later) && pick(later).room == 0), name);
  BOOST_TEST(call.answer(later) == outcome_of(call).answer, name);
  check_sizes<Struct>(call_name, name, pick);
}

template <class Struct, class Pick>
void check_stride(const std::string& calls, const std::string& name, Pick pick) {
  for (const std::size_t stride : {std::size_t{0}, sizeof(void*), sizeof(Struct) - 8, sizeof(Struct) + 2}) {
    expect_refusal_naming(calls, name, [&](Scene& s) { pick(s) = static_cast<std::uint32_t>(stride); });
  }
}

}  // namespace

#define PICK(field) ([](Scene & s) -> auto& { return s.field; })
#define INPUT(calls, type, field) check_input<type>(calls, #type, PICK(field))
#define RESULT(call, type, field) check_result<type>(call, #type, PICK(field))
#define STRIDE(calls, type, field) check_stride<type>(calls, #type, PICK(field))

BOOST_AUTO_TEST_SUITE(growth)

BOOST_AUTO_TEST_CASE(an_input_may_be_longer_unless_it_uses_its_new_fields_and_never_shorter) {
  INPUT("exact|lanczos|station", pcrit_material, material);
  INPUT("exact|lanczos|station", pcrit_section, section);
  INPUT("exact|lanczos|station", pcrit_segment, segments[1]);
  INPUT("exact", pcrit_section, section_end);
  INPUT("ledwon", pcrit_lattice, lattice);
  INPUT("ledwon", pcrit_section, chord);
  INPUT("dmitriuk", pcrit_rigging, rigging);
  INPUT("exact|elastica|EN1993-1-1", pcrit_supports, supports);
  INPUT("exact|elastica|kordecki|EN1993-1-1|station", pcrit_member, member);
  INPUT("exact|elastica|kordecki|EN1993-1-1|lanczos stiffness", pcrit_load, load);
  INPUT("exact|exact batch|elastica|kordecki", pcrit_case, cases[0]);
  INPUT("exact batch", pcrit_buckling_batch, batch);
  INPUT("EN1993-1-1", pcrit_check_case, check_case);
  INPUT("EN1993-1-1", pcrit_check_sink, sink);
  INPUT("lanczos", pcrit_node, nodes[1]);
  INPUT("lanczos", pcrit_bar, bars[1]);
  INPUT("lanczos", pcrit_link, link);
  INPUT("lanczos", pcrit_frame, frame);
  INPUT("lanczos", pcrit_action, actions[1]);
  INPUT("lanczos", pcrit_frame_load, frame_load);
  INPUT("EN1993-1-1 in frame", pcrit_surroundings, surroundings);
  INPUT("vlasov", pcrit_spatial_case, spatial_case);
  INPUT("vlasov", pcrit_member, member);
  INPUT("vlasov", pcrit_load, load);
  INPUT("vlasov", pcrit_span_load, span);
  INPUT("vlasov|vlasov frame", pcrit_spatial_restraint, restraint);
  INPUT("vlasov frame", pcrit_frame, frame);
  INPUT("vlasov frame", pcrit_frame_load, frame_load);
  INPUT("vlasov frame", pcrit_load, host_forces);
  INPUT("corotational", pcrit_second_order_case, second_order_case);
  INPUT("corotational", pcrit_imperfection, imperfections[1]);
  INPUT("transient", pcrit_motion_case, motion_case);
  INPUT("transient", pcrit_short_load, short_load);
  INPUT("corotational", pcrit_frame, frame);
  INPUT("corotational", pcrit_frame_load, frame_load);
  INPUT("assess", pcrit_member, member);
  INPUT("assess", pcrit_load, load);
  INPUT("assess|assess_frame", pcrit_assessment, assessment);
  INPUT("assess|assess_frame", pcrit_design, design);
  INPUT("assess|assess_frame", pcrit_check_sink, sink);
  INPUT("assess_frame", pcrit_frame, frame);
  INPUT("assess_frame", pcrit_frame_load, frame_load);
  INPUT("assess_frame", pcrit_bar_case, bar_cases[1]);
  INPUT("run", pcrit_run, run);
  INPUT("run", pcrit_source, document);
  INPUT("run", pcrit_source, table);
  check_sizes<pcrit_provider>("run|assess|assess_frame", "pcrit_provider", PICK(providers[3]));
}

BOOST_AUTO_TEST_CASE(a_result_may_be_longer_and_never_shorter) {
  for (const char* name : {"exact", "exact batch", "dmitriuk", "ledwon"}) {
    RESULT(name, pcrit_buckling, buckling[0]);
  }
  RESULT("elastica", pcrit_deflection, deflection);
  RESULT("kordecki", pcrit_dynamics, dynamics);
  RESULT("lanczos", pcrit_frame_buckling, frame_buckling);
  RESULT("lanczos", pcrit_bar_result, bar_results[1]);
  RESULT("lanczos stiffness", pcrit_bar_stiffness, stiffness);
  RESULT("vlasov", pcrit_spatial_buckling, spatial);
  RESULT("vlasov frame", pcrit_spatial_buckling, spatial);
  RESULT("corotational", pcrit_second_order, second_order);
  RESULT("corotational", pcrit_response, responses[1]);
  RESULT("transient", pcrit_frame_motion, frame_motion);
  RESULT("transient", pcrit_motion, motions[1]);
  RESULT("assess", pcrit_verdict, verdict);
  RESULT("assess_frame", pcrit_verdict, bar_verdicts[1]);
  RESULT("assess_frame", pcrit_frame_verdict, frame_verdict);
  RESULT("run", pcrit_tally, tally);
  RESULT("find_section", pcrit_section, found_section);
  RESULT("station", pcrit_station, station);
}

// The scene's own strides are all longer than the structs.
BOOST_AUTO_TEST_CASE(a_stride_holds_each_item) {
  STRIDE("exact|station", pcrit_segment, member.segment_stride);
  STRIDE("exact batch", pcrit_case, batch.case_stride);
  STRIDE("exact batch", pcrit_buckling, batch.result_stride);
  STRIDE("lanczos", pcrit_node, frame.node_stride);
  STRIDE("lanczos", pcrit_bar, frame.bar_stride);
  STRIDE("lanczos", pcrit_link, frame.link_stride);
  STRIDE("lanczos", pcrit_action, frame_load.action_stride);
  STRIDE("lanczos", pcrit_bar_result, frame_buckling.bar_stride);
  STRIDE("vlasov", pcrit_spatial_restraint, member.restraint_stride);
  STRIDE("vlasov", pcrit_span_load, load.span_stride);
  STRIDE("corotational", pcrit_imperfection, second_order_case.imperfection_stride);
  STRIDE("corotational", pcrit_response, second_order.response_stride);
  STRIDE("transient", pcrit_imperfection, motion_case.imperfection_stride);
  STRIDE("transient", pcrit_motion, frame_motion.motion_stride);
  STRIDE("assess|assess_frame", pcrit_provider, assessment.provider_stride);
  STRIDE("assess_frame", pcrit_bar_case, assessment.bar_stride);
  STRIDE("assess_frame", pcrit_verdict, frame_verdict.bar_stride);
  STRIDE("run", pcrit_source, run.document_stride);
  STRIDE("run", pcrit_provider, run.provider_stride);
  expect_refusal_naming("exact", "pcrit_segment", [](Scene& s) { s.segments[1].size = sizeof s.segments[1] + 8; });
}

BOOST_AUTO_TEST_CASE(no_member_passes_through_a_table_of_an_impossible_size) {
  for (const std::uint32_t size : impossible_sizes(sizeof(pcrit_effective_length_table))) {
    pcrit_effective_length_table table = *shipped().effective_length("exact").table;
    table.size = size;
    Scene scene;
    scene.providers.front().table = &table;
    BOOST_TEST(call_named("run").make(scene) == PCRIT_OK);
    BOOST_TEST((scene.tally.passed == 0 && scene.tally.errors == 1));
  }
}

BOOST_AUTO_TEST_SUITE_END()
