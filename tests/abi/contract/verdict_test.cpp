// A typed call passes nothing that a document does not, and anyone's check is treated like ours.
#include <numbers>

#include "spoil.h"
#include "support/checks.h"

using namespace pcrit::test;

namespace {

/// A pinned HEB 200 of 6 m under 750 kN, which EN 1993-1-1 passes while it is straight and the load stays.
struct RolledColumn : Scene {
  RolledColumn() {
    const auto kit = shipped().toolkit();
    kit.table->find_section(kit.context, "HEB 200", &section, nullptr);
    load.N = 750e3;
    check_case.alpha_cr[0] = euler(section.Iy) / load.N;
    check_case.alpha_cr[1] = euler(section.Iz) / load.N;
    design.option_count = 0;
    sink.check = [](void* self, const pcrit_check* check) { of(self).has_doubt |= check->utilisation > 1; };
    sink.note = [](void* self, std::uint32_t kind, const char* /*text*/) {
      of(self).has_doubt |= kind == PCRIT_NOTE_NOT_CHECKED;
    };
  }

  static RolledColumn& of(void* scene) { return static_cast<RolledColumn&>(*static_cast<Scene*>(scene)); }
  static double euler(double I) { return std::numbers::pi * std::numbers::pi * 210e9 * I / 36; }

  void load_suddenly() {
    member.bow = 6.0 / 300;
    load.history = sudden.data();
    load.history_count = 3;
  }

  /// By the rule that abi.h states for `check`.
  bool check_passes() {
    has_doubt = false;
    return call_named("EN1993-1-1").make(*this) == PCRIT_OK && !has_doubt;
  }

  std::uint32_t assess() {
    BOOST_REQUIRE_MESSAGE(call_named("assess").make(*this) == PCRIT_OK, message.text);
    return verdict.status;
  }

  std::array<pcrit_point, 3> sudden{{{0, 0}, {0.002, 1}, {0.5, 1}}};
  bool has_doubt = false;
};

double length_of(const pcrit_member& member) {
  double length = 0;
  for (std::size_t index = 0; index < member.segment_count; ++index) {
    const char* bytes = reinterpret_cast<const char*>(member.segments) + index * member.segment_stride;
    length += reinterpret_cast<const pcrit_segment*>(bytes)->length;
  }
  return length;
}

/// Our Eurocode's checks as someone else's provider, under an id of its own.
struct OtherCode {
  static pcrit_status check(void* self, const pcrit_check_case* input, const pcrit_check_sink* sink,
                            pcrit_message* message) {
    return check_in_assessment(self, input, nullptr, sink, message);
  }

  static pcrit_status check_in_assessment(void* self, const pcrit_check_case* input, const pcrit_surroundings* frame,
                                          const pcrit_check_sink* sink, pcrit_message* message) {
    auto& code = *static_cast<OtherCode*>(self);
    code.outer = sink;
    if (frame != nullptr) {
      code.told.push_back(*frame);
      code.span_lengths.push_back(frame->span != nullptr ? length_of(*frame->span) : 0);
    }
    const pcrit_check_sink renaming{sizeof renaming, sink->wants_steps, self, rename, pass_on};
    const auto ours = shipped().member_check("EN1993-1-1");
    return ours.table->check_in_assessment(ours.context, input, frame, &renaming, message);
  }

  static void rename(void* self, const pcrit_check* check) {
    const auto& code = *static_cast<OtherCode*>(self);
    pcrit_check own = *check;
    own.id = code.check_id != nullptr ? code.check_id : own.id;
    own.size = code.check_size;
    code.outer->check(code.outer->context, &own);
  }

  static void pass_on(void* self, std::uint32_t kind, const char* text) {
    const pcrit_check_sink* sink = static_cast<OtherCode*>(self)->outer;
    sink->note(sink->context, kind, text);
  }

  void serve(Scene& scene) {
    scene.add_provider(PCRIT_KIND_MEMBER_CHECK, &table, this);
    scene.design.code = "other";
  }

  pcrit_member_check_table table{sizeof table, check, check_in_assessment, PCRIT_ANALYSIS_EN1993};
  const char* check_id = nullptr;
  std::uint32_t check_size = sizeof(pcrit_check);
  const pcrit_check_sink* outer = nullptr;
  std::vector<pcrit_surroundings> told;
  std::vector<double> span_lengths;
};

constexpr std::uint32_t pinned_and_held_from_twist = PCRIT_UX | PCRIT_UY | PCRIT_UZ | PCRIT_RZ;

/// Stands one or two of the scene's 6 m tubes on end, under 20 kN.
void stand_post(Scene& s, std::uint32_t bars, std::uint32_t base, std::uint32_t top) {
  for (std::uint32_t index = 0; index <= bars; ++index) {
    s.nodes.at(index) = {};
    s.nodes.at(index).position[2] = 6.0 * index;
  }
  s.nodes[0].fixed = base;
  s.nodes.at(bars).fixed = top;
  s.bars[1].from = 1;
  s.bars[1].to = 2;
  s.frame.node_count = bars + 1;
  s.frame.bar_count = s.actions[0].target = bars;
  s.frame.link_count = 0;
  s.actions[0].values[2] = -2e4;
  s.frame_load.action_count = 1;
}

void braced_post(Scene& s) { stand_post(s, 1, pinned_and_held_from_twist, pinned_and_held_from_twist - PCRIT_UZ); }
void split_post(Scene& s) { stand_post(s, 2, pinned_and_held_from_twist, pinned_and_held_from_twist - PCRIT_UZ); }
/// Its two bars are checked apart, since a tie holds it about one axis where they meet.
void tied_post(Scene& s) {
  split_post(s);
  s.nodes[1].fixed = PCRIT_UX;
}
void swaying_post(Scene& s) { stand_post(s, 1, 63, PCRIT_RX | PCRIT_RY | PCRIT_RZ); }
void free_post(Scene& s) { stand_post(s, 1, 63, 0); }

std::uint32_t status_under(OtherCode& code, const Change& shape, std::uint32_t order = PCRIT_ORDER_FIRST) {
  Scene scene;
  scene.assessment.order = order;
  shape(scene);
  code.serve(scene);
  BOOST_REQUIRE_MESSAGE(call_named("assess_frame").make(scene) == PCRIT_OK, scene.message.text);
  BOOST_TEST(scene.bar_verdicts[0].status == scene.frame_verdict.status);
  return scene.frame_verdict.status;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(verdicts)

BOOST_FIXTURE_TEST_CASE(a_sound_column_passes_either_way, RolledColumn) {
  BOOST_TEST(check_passes());
  BOOST_TEST(assess() == PCRIT_VERDICT_PASS);
  BOOST_TEST(verdict.check == std::string("flexural_buckling_z"));
  BOOST_TEST(near(verdict.N_cr[PCRIT_AXIS_Y], euler(section.Iy), 1e-9));
  BOOST_TEST(near(verdict.N_cr[PCRIT_AXIS_Z], euler(section.Iz), 1e-9));
  BOOST_TEST(near(verdict.K[PCRIT_AXIS_Z], 1, 1e-9));
  BOOST_TEST(verdict.N == 750e3);
  design.code = nullptr;
  BOOST_TEST(assess() == PCRIT_VERDICT_ANALYSED);
  BOOST_TEST((verdict.check == nullptr && verdict.utilisation == 0));
}

BOOST_FIXTURE_TEST_CASE(a_large_bow_fails, RolledColumn) {
  member.bow = 6.0 / 100;
  BOOST_TEST(!check_passes());
  BOOST_TEST(assess() == PCRIT_VERDICT_FAIL);
  const double perry = load.N / section.A + load.N * member.bow / (1 - load.N / euler(section.Iz)) / section.Wz;
  BOOST_TEST(near(verdict.utilisation, perry / 355e6, 1e-6));
}

BOOST_FIXTURE_TEST_CASE(a_sudden_load_fails, RolledColumn) {
  load_suddenly();
  BOOST_TEST(!check_passes());
  BOOST_TEST(assess() == PCRIT_VERDICT_FAIL);
  design.code = nullptr;  // So that first yield governs.
  BOOST_TEST(assess() == PCRIT_VERDICT_FAIL);
  // A step swings the bow to (1 + n) / (1 - n) times its size, with n = N / N_cr, and its wave doubles the force.
  // Half the force again is allowed for the bending that the wave drives.
  const double n = load.N / euler(section.Iz);
  const double step = 2.5 * load.N / section.A + 2 * load.N * member.bow / (1 - n) / section.Wz;
  BOOST_TEST(near(verdict.utilisation, step / 355e6, 0.01));
}

BOOST_FIXTURE_TEST_CASE(a_size_that_hides_the_input_is_refused, RolledColumn) {
  load.N = 5000e3;
  load.size = sizeof(void*);
  BOOST_TEST(call_named("EN1993-1-1").make(*this) == PCRIT_BAD_INPUT);
  load.size = sizeof(pcrit_load);
  member.size = offsetof(pcrit_member, segments) + sizeof(void*) / 2;
  BOOST_TEST(call_named("EN1993-1-1").make(*this) == PCRIT_BAD_INPUT);
}

BOOST_AUTO_TEST_CASE(our_table_under_another_id_fails_a_split_beam) {
  Scene scene;
  const auto ours = shipped().member_check("EN1993-1-1");
  scene.add_provider(PCRIT_KIND_MEMBER_CHECK, ours.table, ours.context);
  scene.set_document(R"(pcrit: 1
units: {length: m, force: kN}
design: {code: other}
frames:
  - id: beam
    plane: xz
    nodes: {A: [0, 0, 0], B: [3, 0, 0], C: [6, 0, 0], D: [9, 0, 0]}
    supports: {A: pinned, D: {uz: fixed}}
    members:
      - &bar {id: B1, from: A, to: B, material: S355, section: IPE 400, supports: {z: pinned-pinned}}
      - {<<: *bar, id: B2, from: B, to: C}
      - {<<: *bar, id: B3, from: C, to: D}
    loads: [{id: U, nodal: {B: {fz: -60}, C: {fz: -60}}}]
)");
  BOOST_TEST(call_named("run").make(scene) == PCRIT_OK);
  BOOST_TEST((scene.tally.failed == 1 && scene.tally.passed == 0));
}

BOOST_AUTO_TEST_CASE(a_check_that_is_not_told_of_the_frame_passes_only_a_plain_member) {
  OtherCode without;
  without.table.check_in_assessment = nullptr;
  OtherCode of_version_1;
  of_version_1.table.size = offsetof(pcrit_member_check_table, check_in_assessment);
  for (OtherCode* code : {&without, &of_version_1}) {
    BOOST_TEST(status_under(*code, braced_post) == PCRIT_VERDICT_PASS);
    BOOST_TEST(status_under(*code, split_post) == PCRIT_VERDICT_PASS);
    for (const auto shape : {tied_post, swaying_post, free_post}) {
      BOOST_TEST(status_under(*code, shape) == PCRIT_VERDICT_INCOMPLETE);
    }
    // Second-order forces hold the sway, so the check need not know of it.
    BOOST_TEST(status_under(*code, swaying_post, PCRIT_ORDER_SECOND) == PCRIT_VERDICT_PASS);
    BOOST_TEST(status_under(*code, free_post, PCRIT_ORDER_SECOND) == PCRIT_VERDICT_INCOMPLETE);
    BOOST_TEST(code->told.empty());
  }
}

BOOST_AUTO_TEST_CASE(a_check_is_told_its_surroundings) {
  struct Expected {
    double span_length = 6;
    bool has_free_end = false, sways = false, is_piece = false;
  };
  const auto expect = [](const Change& shape, Expected expected) {
    OtherCode code;
    BOOST_TEST(status_under(code, shape) == PCRIT_VERDICT_PASS);
    BOOST_REQUIRE(!code.told.empty());
    for (const pcrit_surroundings& told : code.told) {
      BOOST_TEST(told.size == sizeof told);
      BOOST_TEST(told.has_free_end == expected.has_free_end);
      BOOST_TEST((told.holds[0] == 1 && told.holds[1] == 1));
      BOOST_TEST((told.sways[0] == expected.sways && told.sways[1] == (expected.sways || expected.is_piece)));
      BOOST_TEST((told.continues[0] == 0 && told.continues[1] == expected.is_piece));
      BOOST_TEST(told.in_line[0] + told.in_line[1] == expected.is_piece);
      BOOST_TEST((told.span_load != nullptr) == expected.is_piece);
      BOOST_TEST((told.moment_share == 1 && told.in_doubt[0] + told.in_doubt[1] == 0));
    }
    BOOST_TEST(code.span_lengths == std::vector(code.told.size(), expected.span_length));
  };
  expect(braced_post, {});
  expect(split_post, {.span_length = 12});
  expect(tied_post, {.span_length = 12, .is_piece = true});
  expect(swaying_post, {.sways = true});
  expect(free_post, {.has_free_end = true, .sways = true});
}

BOOST_FIXTURE_TEST_CASE(a_member_on_its_own_has_no_surroundings, RolledColumn) {
  OtherCode code;
  code.serve(*this);
  BOOST_TEST(assess() == PCRIT_VERDICT_PASS);
  BOOST_TEST((code.outer != nullptr && code.told.empty()));
}

BOOST_AUTO_TEST_CASE(unknown_rules_of_analysis_are_refused) {
  OtherCode code;
  code.table.analysis = PCRIT_ANALYSIS_AISC_ASD + 1;
  REFUSED("assess_frame", braced_post(s), code.serve(s));
}

// First yield replaces flexural buckling under a short load, so the verdict shows whether that check was recognised.
BOOST_AUTO_TEST_CASE(a_check_counts_by_its_kind_or_else_by_its_id) {
  const auto status_with = [](const char* id, std::uint32_t size) {
    RolledColumn column;
    column.load_suddenly();
    column.load.N = 900e3;
    column.sudden[1].at = 0.012;
    column.load.history_count = 2;
    OtherCode code;
    code.check_id = id;
    code.check_size = size;
    code.serve(column);
    return column.assess();
  };
  constexpr std::uint32_t without_kind = offsetof(pcrit_check, kind);
  BOOST_TEST(status_with(nullptr, sizeof(pcrit_check)) == PCRIT_VERDICT_PASS);
  BOOST_TEST(status_with("mine", sizeof(pcrit_check)) == PCRIT_VERDICT_PASS);
  BOOST_TEST(status_with(nullptr, without_kind) == PCRIT_VERDICT_PASS);
  BOOST_TEST(status_with("mine", without_kind) == PCRIT_VERDICT_FAIL);
}

BOOST_AUTO_TEST_CASE(a_fault_names_its_bar) {
  Scene scene;
  call_named("assess_frame").prepare(scene);
  scene.bar_cases[1].supports_z = &scene.supports;
  scene.supports.K = -1;
  BOOST_TEST(call_named("assess_frame").make(scene) == PCRIT_BAD_INPUT);
  BOOST_TEST(scene.message.subject == std::string("bars/1/supports_z/K"));
}

BOOST_AUTO_TEST_SUITE_END()
