// Someone else's provider fails, or returns nonsense. Nothing that relies on it may pass.
#include <cstring>
#include <optional>

#include "spoil.h"

using namespace pcrit::test;

namespace {

/// What the provider does after a sound provider has answered for it.
template <class Result>
struct Fault {
  std::string name;
  std::function<void(Result&)> spoil;
  pcrit_status status = PCRIT_OK;
  bool is_unused = false;  ///< pcrit works this field out itself, or caps it, so the report must not change.
};

template <class Result>
pcrit_status commit(void* fault, Result& result, pcrit_message* message) {
  const auto& chosen = *static_cast<const Fault<Result>*>(fault);
  chosen.spoil(result);
  if (chosen.status != PCRIT_OK && message != nullptr) {
    std::memset(message, 'x', sizeof *message);  // No zero byte ends it.
  }
  return chosen.status;
}

template <class Result>
std::vector<Fault<Result>> with_failures(std::vector<Fault<Result>> faults) {
  for (const pcrit_status status :
       {PCRIT_BAD_INPUT, PCRIT_OUT_OF_MEMORY, PCRIT_CANCELLED, PCRIT_INTERNAL_ERROR, 99, -1}) {
    faults.push_back({"status " + std::to_string(status), [](Result& /*result*/) {}, status});
  }
  return faults;
}

/// A hash of the report, if anything passed.
std::optional<std::uint32_t> passing_report(const std::string& document, std::uint32_t kind, const void* table,
                                            void* fault) {
  Scene scene;
  scene.set_document(document.c_str());
  scene.add_provider(kind, table, fault);
  const pcrit_status status = call_named("run").make(scene);
  BOOST_TEST((status >= PCRIT_OK && status <= PCRIT_INTERNAL_ERROR));
  const bool passes = status == PCRIT_OK && scene.tally.passed + scene.tally.analysed > 0;
  return passes ? std::optional(scene.text_hash) : std::nullopt;
}

template <class Result>
void expect_no_pass(const std::string& document, std::uint32_t kind, const void* table,
                    std::vector<Fault<Result>> faults) {
  Fault<Result> none{"no fault", [](Result& /*result*/) {}};
  const auto sound = passing_report(document, kind, table, &none);
  BOOST_TEST(sound.has_value());
  for (Fault<Result>& fault : with_failures(std::move(faults))) {
    const auto report = passing_report(document, kind, table, &fault);
    BOOST_TEST((!report || (fault.is_unused && report == sound)), "passed with " << fault.name);
  }
}

std::string strut_with(const std::string& keys, const std::string& load = "") {
  return "pcrit: 1\nmembers:\n- {id: C1, material: S355, length: 6 m, section: CHS 244.5x10, supports: "
         "pinned-pinned, " +
         keys + ", loads: [{id: A, N: 100 kN" + load + "}]}\n";
}

std::string post_with(const std::string& kind) {
  return R"(pcrit: 1
frames:
  - id: post
    modes: 2
    design: {code: EN1993-1-1}
    nodes: {A: [0, 0, 0], B: [0, 0, 3 m]}
    supports: {A: fixed}
    members: [{id: C1, from: A, to: B, material: S355, section: CHS 244.5x10}]
    loads: [{id: L, nodal: {B: {fz: -100 kN}}}]
    providers: {)" +
         kind + ": other}\n";
}

const double not_a_number = std::nan("");

}  // namespace

#define FAULT(...)                             \
  {                                            \
#__VA_ARGS__, [](auto& r) { __VA_ARGS__; } \
  }
#define UNUSED(...)                                            \
  {                                                            \
#__VA_ARGS__, [](auto& r) { __VA_ARGS__; }, PCRIT_OK, true \
  }

BOOST_AUTO_TEST_SUITE(faulty_providers)

BOOST_AUTO_TEST_CASE(effective_length) {
  const pcrit_effective_length_table table{
      sizeof table,
      [](void* fault, const pcrit_case* input, pcrit_buckling* result, pcrit_message* message) {
        const auto sound = shipped().effective_length("exact");
        sound.table->solve(sound.context, input, result, message);
        return commit(fault, *result, message);
      },
      nullptr};
  for (const std::string design : {"", ", design: {code: EN1993-1-1}"}) {
    expect_no_pass<pcrit_buckling>(
        strut_with("providers: {effective_length: other}" + design), PCRIT_KIND_EFFECTIVE_LENGTH, &table,
        {FAULT(r.alpha_cr[0] = r.N_cr = not_a_number), FAULT(r.alpha_cr[0] = r.N_cr = HUGE_VAL),
         FAULT(r.alpha_cr[0] = r.N_cr = -5), FAULT(r.alpha_cr[0] = r.N_cr = 0), FAULT(r.mode_count = 0),
         UNUSED(r.size = 8), UNUSED(r.mode_count = 1000000), UNUSED(r.N_cr = 1), UNUSED(r.K = not_a_number),
         UNUSED(r.alpha_chord = not_a_number)});
  }
}

BOOST_AUTO_TEST_CASE(deflection) {
  const pcrit_deflection_table table{
      sizeof table, [](void* fault, const pcrit_case* input, pcrit_deflection* result, pcrit_message* message) {
        const auto sound = shipped().deflection("second-order");
        sound.table->solve(sound.context, input, result, message);
        return commit(fault, *result, message);
      }};
  expect_no_pass<pcrit_deflection>(
      strut_with("providers: {deflection: other}, design: {code: EN1993-1-1}", ", eccentricity: {about_y: 20 mm}"),
      PCRIT_KIND_DEFLECTION, &table,
      {UNUSED(r.size = 8), FAULT(r.deflection = not_a_number), FAULT(r.largest_moment = HUGE_VAL),
       FAULT(r.first_yield.M = not_a_number), FAULT(r.first_yield.W = -1), FAULT(r.first_yield.M = -1e9),
       UNUSED(r.first_yield.utilisation = -1), UNUSED(r.shape_count = 1000000)});
}

BOOST_AUTO_TEST_CASE(dynamic_amplification) {
  const pcrit_dynamic_amplification_table table{
      sizeof table,
      [](void* fault, const pcrit_case* input, pcrit_dynamics* result, pcrit_message* message) {
        const auto sound = shipped().dynamic_amplification("kordecki");
        sound.table->solve(sound.context, input, result, message);
        return commit(fault, *result, message);
      },
      0};
  expect_no_pass<pcrit_dynamics>(
      strut_with("providers: {dynamic_amplification: other}, design: {code: EN1993-1-1}, bow: L/500", ", ramp: 0.05 s"),
      PCRIT_KIND_DYNAMIC_AMPLIFICATION, &table,
      {UNUSED(r.size = 8), FAULT(r.largest = not_a_number), FAULT(r.largest_moment = HUGE_VAL),
       FAULT(r.first_yield.M = not_a_number), FAULT(r.first_yield.W = -1), FAULT(r.first_yield.M = -1e9),
       UNUSED(r.first_yield.utilisation = -1), UNUSED(r.history_count = 1000000)});
}

BOOST_AUTO_TEST_CASE(member_check) {
  const pcrit_member_check_table table{
      sizeof table,
      [](void* fault, const pcrit_check_case* /*input*/, const pcrit_check_sink* sink, pcrit_message* message) {
        pcrit_check check{sizeof check, 0, nullptr, "strength", "1.1", "N", 1, 2, 0.5, 0, 0};
        pcrit_check* sent = &check;
        const pcrit_status status = commit(fault, sent, message);
        if (check.step_count != 7) {
          sink->check(sink->context, sent);
        }
        return status;
      },
      nullptr, 0};
  expect_no_pass<pcrit_check*>(strut_with("design: {code: other}"), PCRIT_KIND_MEMBER_CHECK, &table,
                               {FAULT(r->utilisation = not_a_number),
                                FAULT(r->utilisation = -1),
                                FAULT(r->id = nullptr),
                                FAULT(r->size = 0),
                                FAULT(r->size = offsetof(pcrit_check, utilisation)),
                                FAULT(r = nullptr),
                                {"no check at all", [](pcrit_check*& r) { r->step_count = 7; }},
                                {"out of range", [](pcrit_check*& /*check*/) {}, PCRIT_OUT_OF_RANGE},
                                {"not applicable", [](pcrit_check*& /*check*/) {}, PCRIT_NOT_APPLICABLE}});
}

BOOST_AUTO_TEST_CASE(frame_buckling) {
  const pcrit_frame_buckling_table table{sizeof table,
                                         [](void* fault, const pcrit_frame* frame, const pcrit_frame_load* load,
                                            pcrit_frame_buckling* result, pcrit_message* message) {
                                           const auto sound = shipped().frame_buckling("lanczos");
                                           sound.table->solve(sound.context, frame, load, result, message);
                                           return commit(fault, *result, message);
                                         },
                                         nullptr, 0};
  expect_no_pass<pcrit_frame_buckling>(
      post_with("frame_buckling"), PCRIT_KIND_FRAME_BUCKLING, &table,
      {UNUSED(r.size = 8), UNUSED(r.bars->size = 8), FAULT(r.alpha_cr[0] = not_a_number), FAULT(r.alpha_cr[0] = -5),
       UNUSED(r.mode_count = 1000000), FAULT(r.bars->forces[0][0] = not_a_number),
       FAULT(r.bars->length[0].N_cr = not_a_number), FAULT(r.bars->length[0].N_cr = -1),
       FAULT(r.bars->length[0].basis = 99)});
  // With imperfections, second-order forces need no length from the frame.
  for (const char* keys : {"    analysis: first-order\n", "    imperfections: none\n"}) {
    expect_no_pass<pcrit_frame_buckling>(post_with("frame_buckling") + keys, PCRIT_KIND_FRAME_BUCKLING, &table,
                                         {FAULT(r.bars->length[0] = r.bars->length[1] = {})});
  }
}

BOOST_AUTO_TEST_CASE(spatial_buckling) {
  const pcrit_spatial_buckling_table table{
      sizeof table,
      [](void* fault, const pcrit_spatial_case* input, pcrit_spatial_buckling* result, pcrit_message* message) {
        const auto sound = shipped().spatial_buckling("vlasov");
        sound.table->solve(sound.context, input, result, message);
        return commit(fault, *result, message);
      },
      [](void* fault, const pcrit_frame* frame, const pcrit_frame_load* load, const pcrit_load* const* forces,
         pcrit_spatial_buckling* result, pcrit_message* message) {
        const auto sound = shipped().spatial_buckling("vlasov");
        sound.table->solve_frame(sound.context, frame, load, forces, result, message);
        return commit(fault, *result, message);
      }};
  const std::string common = "pcrit: 1\ndesign: {code: EN1993-1-1}\nproviders: {spatial_buckling: other}\n";
  for (const char* document : {R"(members:
  - {id: B1, material: S355, length: 6 m, section: IPE 300, supports: pinned-pinned, loads: [{id: A, My: 50 kNm}]}
)",
                               R"(frames:
  - id: arm
    nodes: {A: [0, 0, 0], B: [3 m, 0, 0]}
    supports: {A: fixed}
    members: [{id: B1, from: A, to: B, material: S355, section: IPE 300}]
    loads: [{id: L, nodal: {B: {fz: -10 kN}}}]
)"}) {
    expect_no_pass<pcrit_spatial_buckling>(common + document, PCRIT_KIND_SPATIAL_BUCKLING, &table,
                                           {UNUSED(r.size = 8),
                                            FAULT(r.mode_count = 1, r.alpha_cr[0] = not_a_number),
                                            FAULT(r.mode_count = 1, r.alpha_cr[0] = HUGE_VAL),
                                            FAULT(r.mode_count = 1, r.alpha_cr[0] = -5),
                                            FAULT(r.mode_count = 1, r.alpha_cr[0] = 0),
                                            FAULT(r.mode_count = 1000000),
                                            FAULT(r.kinds[0] = 99),
                                            FAULT(r.counted_below = not_a_number),
                                            UNUSED(r.largest_moment[0] = not_a_number),
                                            {"out of range", [](auto& /*result*/) {}, PCRIT_OUT_OF_RANGE},
                                            {"not applicable", [](auto& /*result*/) {}, PCRIT_NOT_APPLICABLE}});
  }
}

BOOST_AUTO_TEST_CASE(second_order) {
  const pcrit_second_order_table table{sizeof table, [](void* fault, const pcrit_second_order_case* input,
                                                        pcrit_second_order* result, pcrit_message* message) {
                                         const auto sound = shipped().second_order("corotational");
                                         sound.table->solve(sound.context, input, result, message);
                                         return commit(fault, result->responses[result->response_count - 1], message);
                                       }};
  expect_no_pass<pcrit_response>(post_with("second_order"), PCRIT_KIND_SECOND_ORDER, &table,
                                 {UNUSED(r.size = 8),
                                  UNUSED(r.points = nullptr),
                                  FAULT(r.ending = 0),
                                  FAULT(r.ending = 5),
                                  FAULT(r.ending = 256 + PCRIT_ENDING_STANDS),
                                  FAULT(r.ending = PCRIT_ENDING_UNSTABLE),
                                  FAULT(r.ending = PCRIT_ENDING_TOO_FAR),
                                  FAULT(r.ending = PCRIT_ENDING_NO_CONVERGENCE),
                                  FAULT(r.ending = PCRIT_ENDING_UNSTABLE, r.factor = 2),
                                  FAULT(r.ending = PCRIT_ENDING_UNSTABLE, r.factor = not_a_number),
                                  FAULT(r.ending = PCRIT_ENDING_UNSTABLE, r.has_shape = 1),
                                  FAULT(r.has_shape = 1),
                                  FAULT(r.factor = 0.5),
                                  FAULT(r.factor = 2),
                                  FAULT(r.factor = -1),
                                  FAULT(r.factor = not_a_number),
                                  FAULT(r.displacements[11] = not_a_number),
                                  FAULT(r.reactions[0] = HUGE_VAL),
                                  FAULT(r.points[12].forces[4] = not_a_number),
                                  FAULT(r.points[0].forces[0] = -HUGE_VAL),
                                  FAULT(r.points[6].shift[0] = not_a_number),
                                  {"out of range", [](auto& /*result*/) {}, PCRIT_OUT_OF_RANGE},
                                  {"not applicable", [](auto& /*result*/) {}, PCRIT_NOT_APPLICABLE}});
}

BOOST_AUTO_TEST_CASE(a_second_order_provider_that_leaves_something_out) {
  struct Call {
    pcrit_second_order_case input;
    pcrit_second_order result;
  };
  const pcrit_second_order_table table{sizeof table, [](void* fault, const pcrit_second_order_case* input,
                                                        pcrit_second_order* result, pcrit_message* message) {
                                         Call call{*input, *result};
                                         const pcrit_status status = commit(fault, call, message);
                                         const auto sound = shipped().second_order("corotational");
                                         sound.table->solve(sound.context, &call.input, &call.result, nullptr);
                                         return status;
                                       }};
  expect_no_pass<Call>(post_with("second_order"), PCRIT_KIND_SECOND_ORDER, &table,
                       {FAULT(--r.input.imperfection_count, --r.result.response_count), FAULT(--r.result.bar_points),
                        FAULT(r.result.responses->points = nullptr), FAULT(r.result.responses->reactions = nullptr),
                        FAULT(r.result.responses->displacements = nullptr), FAULT(r.input.frame = nullptr)});
}

BOOST_AUTO_TEST_CASE(frame_motion) {
  const pcrit_frame_motion_table table{sizeof table, [](void* fault, const pcrit_motion_case* input,
                                                        pcrit_frame_motion* result, pcrit_message* message) {
                                         const auto sound = shipped().frame_motion("transient");
                                         sound.table->solve(sound.context, input, result, message);
                                         return commit(fault, result->motions[result->motion_count - 1], message);
                                       }};
  std::string post = post_with("frame_motion");
  post.insert(post.find("nodal"), "history: [[0, 0], [0.05 s, 1], [0.1 s, 0]], duration: 0.1 s, ");
  expect_no_pass<pcrit_motion>(post, PCRIT_KIND_FRAME_MOTION, &table,
                               {UNUSED(r.size = 8),
                                FAULT(r.ending = 0),
                                FAULT(r.ending = 5),
                                FAULT(r.ending = PCRIT_ENDING_UNSTABLE),
                                FAULT(r.ending = PCRIT_ENDING_TOO_FAR),
                                FAULT(r.ending = PCRIT_ENDING_NO_CONVERGENCE, r.has_moved = 0),
                                FAULT(r.has_moved = 0),
                                FAULT(r.until = 0.04),
                                FAULT(r.instants[8].value = not_a_number),
                                FAULT(r.points[116].forces[4] = not_a_number),
                                FAULT(r.reactions[23] = HUGE_VAL),
                                {"out of range", [](auto& /*result*/) {}, PCRIT_OUT_OF_RANGE},
                                {"not applicable", [](auto& /*result*/) {}, PCRIT_NOT_APPLICABLE}});
}

BOOST_AUTO_TEST_SUITE_END()
