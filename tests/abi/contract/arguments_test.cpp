#include <limits>

#include "spoil.h"

using namespace pcrit::test;

BOOST_AUTO_TEST_SUITE(arguments)

BOOST_AUTO_TEST_CASE(the_scene_is_sound_for_every_call) {
  for (const Call& call : every_call()) {
    const Outcome outcome = outcome_of(call);
    BOOST_TEST((has_results(outcome.status) && std::isnormal(outcome.answer)), call.name << ": " << outcome.message);
  }
}

BOOST_AUTO_TEST_CASE(null_arguments) {
  for (const Call& call : every_call()) {
    for (int number = 1; number <= call.pointer_arguments; ++number) {
      REFUSED(call.name, s.null_argument = number);
    }
  }
}

BOOST_AUTO_TEST_CASE(null_fields) {
  REFUSED("cases", s.cases[0].member = s.check_case.member = s.spatial_case.member = nullptr);
  REFUSED("cases", s.cases[0].load = s.check_case.load = s.spatial_case.load = nullptr);
  REFUSED("cases|station", s.member.segments = nullptr);
  REFUSED("cases|lanczos|vlasov frame|corotational|transient|lanczos stiffness|station",
          s.segments[1].section = nullptr);
  REFUSED("cases|lanczos|vlasov frame|corotational|transient|lanczos stiffness|station",
          s.segments[1].material = nullptr);
  REFUSED("exact|dmitriuk|ledwon|modal|elastica", s.member.supports[0] = nullptr);
  REFUSED("cases", s.supports.brace_count = 1, s.supports.braces = nullptr);
  REFUSED("cases|lanczos stiffness", s.load.along_count = 1, s.load.along = nullptr);
  REFUSED("cases", s.load.moment_count[1] = 2);
  REFUSED("cases", s.load.history_count = 2, s.load.history = nullptr);
  REFUSED("ledwon", s.section.lattice = nullptr);
  REFUSED("ledwon", s.lattice.chord = nullptr);
  REFUSED("ledwon", s.lattice.diagonal = nullptr);
  REFUSED("exact|exact batch|dmitriuk|ledwon", s.buckling[0].alpha_cr = nullptr);
  REFUSED("exact", s.buckling[0].shapes = nullptr);
  REFUSED("exact batch", s.batch.cases = nullptr);
  REFUSED("exact batch", s.batch.results = nullptr);
  REFUSED("exact batch", s.batch.statuses = nullptr);
  REFUSED("elastica|second-order", s.deflection.shape = nullptr);
  REFUSED("modal|kordecki", s.dynamics.history = nullptr);
  REFUSED("EN1993-1-1", s.check_case.options = nullptr);
  REFUSED("EN1993-1-1", s.design_option.name = nullptr);
  REFUSED("EN1993-1-1|AISC360-LRFD", s.sink.check = nullptr);
  REFUSED("EN1993-1-1|AISC360-LRFD", s.sink.note = nullptr);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.frame.nodes = nullptr);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.frame.bars = nullptr);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.frame.links = nullptr);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.bars[1].member = nullptr);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.frame_load.actions = nullptr);
  REFUSED("lanczos", s.frame_buckling.alpha_cr = nullptr);
  REFUSED("run", s.run.documents = nullptr);
  REFUSED("run", s.run.providers = nullptr);
  REFUSED("run", s.run.options = nullptr);
  REFUSED("run", s.run.write = nullptr);
  REFUSED("run", s.document.bytes = nullptr);
  REFUSED("run", s.table.bytes = nullptr);
  REFUSED("run", s.run_options[0].name = nullptr);
  REFUSED("run", s.providers[0].id = nullptr);
  REFUSED("run", s.providers[0].table = nullptr);
}

BOOST_AUTO_TEST_CASE(zero_counts) {
  REFUSED("cases|station", s.member.segment_count = 0);
  REFUSED("cases|station", s.member.segment_stride = 0);
  REFUSED("exact|exact batch|dmitriuk|ledwon", s.buckling[0].modes = 0);
  REFUSED("exact", s.buckling[0].shape_points = 1);
  REFUSED("exact batch", s.batch.case_stride = 0);
  REFUSED("exact batch", s.batch.result_stride = 0);
  REFUSED("elastica", s.deflection.shape_points = 1);
  REFUSED("modal|kordecki", s.load.history_count = 0);
  REFUSED("ledwon", s.lattice.chords = 0);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.frame.node_count = 0);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.frame.bar_count = 0);
  REFUSED("lanczos", s.frame_buckling.modes = 0);
  REFUSED("lanczos", s.frame_buckling.bar_stride = 0);
  REFUSED("run", s.run.document_count = 0);
  BOOST_TEST(outcome_of(call_named("exact batch"), [](Scene& s) { s.batch.count = 0; }).status == PCRIT_OK);
}

BOOST_AUTO_TEST_CASE(codes_and_indices_that_mean_nothing) {
  REFUSED("exact|exact batch|dmitriuk|ledwon|modal|elastica", s.cases[0].axis = 2);
  REFUSED("cases|lanczos|vlasov frame|corotational|transient|station", s.section.shape = 99);
  REFUSED("exact", s.section.made = 99);
  REFUSED("exact", s.section.curve[1] = 99);
  REFUSED("exact", s.section.section_class = 5);
  REFUSED("exact", s.material.grade = "S356");
  REFUSED("cases", s.supports.top.hold = 4);
  REFUSED("ledwon", s.lattice.lacing = 99);
  REFUSED("ledwon", s.lattice.chord = &s.section);
  REFUSED("EN1993-1-1", s.design_option.name = "gamma_M9");
  REFUSED("lanczos|vlasov frame|corotational|transient", s.bars[1].to = 4);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.link.to = 4);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.actions[0].target = 4);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.actions[1].target = 2);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.actions[1].kind = 9);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.frame.plane = 9);
  REFUSED("lanczos|vlasov frame|corotational|transient", s.nodes[0].fixed = 127);
  REFUSED("run", s.run_options[0].name = "formats");
  REFUSED("run", s.run_options[0].word = "pdf");
  REFUSED("station", s.x = 6.1);
}

BOOST_AUTO_TEST_CASE(numbers_that_are_not_finite) {
  using Limits = std::numeric_limits<double>;
  for (const double bad : {Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity()}) {
    const std::string all = "cases|lanczos|vlasov frame|corotational|transient|lanczos stiffness|station";
    for (const auto field :
         {&pcrit_material::E, &pcrit_material::G, &pcrit_material::fy, &pcrit_material::fu, &pcrit_material::density}) {
      REFUSED(all, s.material.*field = bad);
    }
    for (const auto field : {&pcrit_section::d, &pcrit_section::t, &pcrit_section::A, &pcrit_section::Iy,
                             &pcrit_section::It, &pcrit_section::Iw, &pcrit_section::Wz, &pcrit_section::A_eff}) {
      REFUSED(all, s.section.*field = bad);
    }
    for (const auto field : {&pcrit_segment::length, &pcrit_segment::power, &pcrit_segment::E_end}) {
      REFUSED(all, s.segments[1].*field = bad);
    }
    for (const auto field : {&pcrit_supports::foundation, &pcrit_supports::guy_k, &pcrit_supports::K}) {
      REFUSED("cases", s.supports.*field = bad);
    }
    for (const auto field : {&pcrit_load::N, &pcrit_load::hook, &pcrit_load::q, &pcrit_load::torque}) {
      REFUSED("cases|lanczos stiffness", s.load.*field = bad);
    }
    REFUSED("cases", s.member.bow = bad);
    REFUSED("cases", s.member.damping = bad);
    REFUSED("cases", s.load.eccentricity[0] = bad);
    REFUSED("cases", s.load.shear[1] = bad);
    REFUSED("exact", s.supports.base.rotation = bad);
    REFUSED("exact", s.brace.at = bad);
    REFUSED("exact", s.brace.restraint.lateral = bad);
    REFUSED("exact", s.along.at = bad);
    REFUSED("exact", s.along.value = bad);
    REFUSED("dmitriuk", s.rigging.hoist_anchor[1] = bad);
    REFUSED("ledwon", s.lattice.panel = bad);
    REFUSED("ledwon", s.lattice.spacing[0] = bad);
    REFUSED("modal|kordecki", s.history[1].at = bad);
    REFUSED("modal|kordecki", s.history[1].value = bad);
    REFUSED("EN1993-1-1|AISC360-ASD", s.moments[1].value = bad);
    REFUSED("EN1993-1-1|AISC360-ASD", s.check_case.alpha_cr[0] = bad);
    REFUSED("EN1993-1-1", s.design_option.number = bad);
    REFUSED("lanczos|vlasov frame|corotational|transient", s.nodes[1].position[1] = bad);
    REFUSED("lanczos|vlasov frame|corotational|transient", s.nodes[1].springs[0] = bad);
    REFUSED("lanczos|vlasov frame|corotational|transient", s.bars[0].z_axis[0] = bad);
    REFUSED("lanczos|vlasov frame|corotational|transient", s.link.springs[4] = bad);
    REFUSED("lanczos|vlasov frame|corotational|transient", s.actions[0].values[0] = bad);
    REFUSED("run", s.run_options[1].number = bad);
    REFUSED("run", s.run_options[1] = {"jobs", nullptr, bad});
    REFUSED("station", s.x = bad);
  }
}

BOOST_AUTO_TEST_CASE(assessments_that_cannot_be_meant) {
  const std::string both = "assess|assess_frame";
  REFUSED(both, s.assessment.providers = nullptr);
  REFUSED(both, s.assessment.provider_count = 0);
  HARMLESS(both, s.assessment.providers = nullptr, s.assessment.provider_count = 0);
  REFUSED(both, s.providers[0].table = nullptr);
  REFUSED(both, s.design.code = nullptr);
  REFUSED(both, s.design.options = nullptr);
  REFUSED(both, s.design_option.name = "gamma_M9");
  REFUSED(both, s.design_option.number = std::nan(""));
  REFUSED(both, s.sink.check = nullptr);
  REFUSED(both, s.sink.note = nullptr);
  for (const auto id : {&pcrit_design::code, &pcrit_design::effective_length, &pcrit_design::dynamic_amplification,
                        &pcrit_design::deflection, &pcrit_design::spatial_buckling}) {
    REFUSED(both, s.design.*id = "nobody");
  }
  REFUSED(both, s.assessment.frame_buckling = "nobody");
  REFUSED(both, s.assessment.modes = 1001);
  REFUSED("assess", s.assessment.bars = s.bar_cases.data());
  REFUSED("assess_frame", s.frame.bar_count = 0);
  REFUSED("assess_frame", s.actions[1].target = 2);
  REFUSED("assess_frame", s.bar_member.bow = 0.01);
  REFUSED("assess_frame", s.bar_cases[1].supports_z = &s.supports);
  REFUSED("assess_frame", s.bar_cases[1].forces = &s.host_forces);
  REFUSED("assess_frame", s.actions[1].kind = PCRIT_ACTION_AXIAL, s.actions[1].values[2] = 0,
          s.bar_cases[1].forces = &s.load);
}

BOOST_AUTO_TEST_CASE(a_rigidity_callback_that_returns_nonsense) {
  for (double bad : {std::nan(""), HUGE_VAL, 0.0, -1e6}) {
    const pcrit_rigidity_fn rigidity = [](void* value, std::uint32_t /*axis*/, double x) {
      return x < 1 ? 5e6 : *static_cast<double*>(value);
    };
    REFUSED("exact|lanczos stiffness", s.segments[0].rigidity = rigidity, s.segments[0].rigidity_context = &bad);
  }
}

BOOST_AUTO_TEST_CASE(any_callback_can_cancel_a_run) {
  const std::vector<Change> changes{
      [](Scene& s) { s.run.write = [](void*, const char*, std::uint64_t) { return 1; }; },
      [](Scene& s) { s.run.progress = [](void*, double) { return 1; }; },
      [](Scene& s) {
        s.document.bytes = nullptr, s.document.read = [](void*, char*, std::uint64_t, std::uint64_t*) { return 1; };
      },
      [](Scene& s) {
        s.table.bytes = nullptr, s.table.read = [](void*, char*, std::uint64_t, std::uint64_t*) { return 1; };
      }};
  for (const Change& change : changes) {
    BOOST_TEST(outcome_of(call_named("run"), change).status == PCRIT_CANCELLED);
  }
  BOOST_TEST(outcome_of(call_named("print"), changes[0]).status == PCRIT_CANCELLED);
}

BOOST_AUTO_TEST_SUITE_END()
