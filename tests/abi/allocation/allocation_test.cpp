#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "abi/scene.h"
#include "failing_allocator.h"

using namespace pcrit::test;

namespace {

// The sanitizers slow a call thirtyfold, so they see a sample of a long call's allocations.
#ifdef __SANITIZE_ADDRESS__
constexpr std::int64_t most_attempts = 400;
#else
constexpr std::int64_t most_attempts = 1'000'000;
#endif

struct Attempt {
  pcrit_status status = PCRIT_OK;
  double answer = 0;
  AllocationCount count{};
  bool has_verdict = false;
};

Attempt attempt(const Call& call, std::int64_t doomed_allocation) {
  Scene scene;
  call.prepare(scene);
  fail_allocation(doomed_allocation);
  const pcrit_status status = call.make(scene);
  const AllocationCount count = stop_counting();
  return {status, call.answer(scene), count, scene.verdict.status + scene.bar_verdicts[0].status > 0};
}

/// A call must report the failure, or else do without the memory and give the same answer.
void fail_each_allocation(const Call& call) {
  attempt(call, 0);  // The C and C++ libraries set themselves up on first use.
  const Attempt sound = attempt(call, 0);
  BOOST_REQUIRE_MESSAGE(has_results(sound.status), call.name);
  BOOST_TEST(sound.count.unfreed == 0, call.name << " keeps " << sound.count.unfreed << " blocks");
  BOOST_TEST_MESSAGE(call.name << ": " << sound.count.asked << " allocations");
  const std::int64_t stride = 1 + sound.count.asked / most_attempts;
  int faults = 0;
  for (std::int64_t number = 1; number <= sound.count.asked && faults < 3; number += stride) {
    const Attempt failed = attempt(call, number);
    const bool is_honest = (failed.status == PCRIT_OUT_OF_MEMORY && !failed.has_verdict) ||
                           (failed.status == sound.status && failed.answer == sound.answer);
    if (!is_honest || failed.count.unfreed != 0) {
      ++faults;
      BOOST_ERROR(call.name << " without allocation " << number << " gave status " << failed.status << " and leaked "
                            << failed.count.unfreed << " blocks");
    }
  }
}

Call run_of(const std::string& name, const char* format, const char* document) {
  Call call = call_named("run");
  call.name = name;
  call.prepare = [=](Scene& scene) {
    scene.run_options[0].word = format;
    if (document != nullptr) {
      scene.set_document(document);
    }
  };
  return call;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_allocator_reaches_the_library) {
  BOOST_TEST(attempt(call_named("run"), 1).status == PCRIT_OUT_OF_MEMORY);
}

BOOST_AUTO_TEST_CASE(every_function) {
  for (const Call& call : every_call()) {
    fail_each_allocation(call);
  }
}

BOOST_AUTO_TEST_CASE(a_check_that_asks_an_assessment_what_it_leaves_out) {
  Call check = call_named("EN1993-1-1");
  check.prepare = [](Scene& scene) { scene.member.bow = 0.3; };
  fail_each_allocation(check);
}

BOOST_AUTO_TEST_CASE(a_check_that_asks_for_the_critical_moment) {
  const auto kit = shipped().toolkit();
  const auto bend_a_beam = [=](Scene& scene) {
    kit.table->find_section(kit.context, "IPE 300", &scene.section, nullptr);
    scene.restrain();
    scene.load.N = 1e4;
    scene.check_case.spatial = &*std::ranges::find(scene.providers, PCRIT_KIND_SPATIAL_BUCKLING, &pcrit_provider::kind);
  };
  for (const char* name : {"EN1993-1-1", "assess"}) {
    Call call = call_named(name);
    call.prepare = bend_a_beam;
    fail_each_allocation(call);
  }
}

BOOST_AUTO_TEST_CASE(a_frame_that_loses_its_stability) {
  Call call = call_named("corotational");
  call.prepare = [](Scene& scene) {
    scene.second_order_case.imperfection_count = 0;
    scene.second_order.response_count = 1;
    scene.second_order.responses = &scene.responses[1];
    scene.actions[0].values[2] = -1e7;
    scene.actions[1].values[2] = 0;
  };
  fail_each_allocation(call);
}

BOOST_AUTO_TEST_CASE(a_hosts_model) {
  const auto kit = shipped().toolkit();
  fail_each_allocation({"run_model", [](Scene& scene) { scene.set_document(braced_column_model); },
                        [=](Scene& s) { return kit.table->run_model(kit.context, &s.run, nullptr, &s.message); },
                        [](const Scene& s) { return static_cast<double>(s.text_hash); }});
}

BOOST_AUTO_TEST_CASE(every_report) {
  for (const char* format : {"table", "csv", "junit", "html", "explain"}) {
    fail_each_allocation(run_of(format, format, nullptr));
  }
}

BOOST_AUTO_TEST_CASE(a_document_with_a_frame_and_faults) {
  fail_each_allocation(run_of("frame and faults", "json", R"(pcrit: 1
members:
  - {id: typo, materail: S355, length: 6 kN}
  - {id: mechanism, material: S355, length: 6 m, section: IPE 200, supports: pinned-free, loads: [{id: A, N: 1 kN}]}
frames:
  - id: post
    plane: xz
    modes: 1
    nodes: {A: [0, 0, 0], B: [0, 0, 3 m]}
    supports: {A: fixed}
    members: [{id: C1, from: A, to: B, material: S355, section: CHS 244.5x10}]
    loads: [{id: L, nodal: {B: {fz: -100 kN}}}]
)"));
}

BOOST_AUTO_TEST_CASE(calls_that_start_threads) {
  Call batch = call_named("exact batch");
  batch.prepare = [](Scene& scene) { scene.batch.threads = 2; };
  fail_each_allocation(batch);
  Call run = call_named("run");
  run.prepare = [](Scene& scene) {
    scene.run.forces = &scene.table;
    scene.run_options = {{{"jobs", nullptr, 2}, {"governing", nullptr, 1}}};
  };
  fail_each_allocation(run);
}
