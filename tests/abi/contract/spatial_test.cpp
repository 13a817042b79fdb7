// Buckling with twist through the typed calls: its inputs, anyone's provider, and hosts that do not know the kind.
#include <cstddef>
#include <limits>
#include <numbers>

#include "spoil.h"
#include "support/checks.h"

using namespace pcrit::test;

namespace {

/// An IPE 300 of 6 m between forks, under a uniform moment.
struct ForkedBeam : Scene {
  ForkedBeam() {
    const auto kit = shipped().toolkit();
    kit.table->find_section(kit.context, "IPE 300", &section, nullptr);
    material.G = 81e9;
    load.N = check_case.alpha_cr[0] = check_case.alpha_cr[1] = 0;
    moments = {{{0, moment}, {6, moment}}};
    load.moment[0] = moments.data();
    load.moment_count[0] = 2;
    sink.check = [](void* self, const pcrit_check* check) {
      for (std::uint32_t index = 0; index < check->step_count; ++index) {
        if (check->steps[index].name == std::string("M_cr")) {
          of(self).M_cr = check->steps[index].value;
        }
      }
    };
    sink.note = [](void* self, std::uint32_t kind, const char* /*text*/) {
      of(self).has_gap |= kind == PCRIT_NOTE_NOT_CHECKED;
    };
  }

  static ForkedBeam& of(void* scene) { return static_cast<ForkedBeam&>(*static_cast<Scene*>(scene)); }

  /// Timoshenko and Gere's, between forks this far apart.
  [[nodiscard]] double closed_form(double length) const {
    const double wave = std::numbers::pi / length;
    return wave * std::sqrt(210e9 * section.Iz * (81e9 * section.It + wave * wave * 210e9 * section.Iw));
  }

  void hold_the_middle() {
    restraint.from = restraint.to = 3;
    restraint.fixes = PCRIT_FIXES_LATERAL | PCRIT_FIXES_TWIST;
    member.restraints = &restraint;
    member.restraint_count = 1;
    member.restraint_stride = sizeof restraint;
  }

  pcrit_status call(const char* name) {
    M_cr = 0;
    return call_named(name).make(*this);
  }

  static constexpr double moment = 5e4;
  double M_cr = 0;
  bool has_gap = false;
};

/// Someone else's method, which finds half of our factors.
struct HalvingMethod {
  static pcrit_status solve(void* self, const pcrit_spatial_case* input, pcrit_spatial_buckling* result,
                            pcrit_message* message) {
    const auto ours = shipped().spatial_buckling("vlasov");
    result->limit *= 2;
    const pcrit_status status = ours.table->solve(ours.context, input, result, message);
    for (std::uint32_t mode = 0; mode < result->mode_count; ++mode) {
      result->alpha_cr[mode] /= 2;
    }
    return status == PCRIT_OK ? static_cast<HalvingMethod*>(self)->status : status;
  }

  pcrit_spatial_buckling_table table{sizeof table, solve, nullptr};
  pcrit_provider provider{sizeof provider, PCRIT_KIND_SPATIAL_BUCKLING, "half", "Half", "", &table, this};
  pcrit_status status = PCRIT_OK;
};

void keep_the_first_releases_kinds(Scene& s) {
  std::erase_if(s.providers, [](const pcrit_provider& own) { return own.kind > PCRIT_KIND_TOOLKIT; });
  s.run.provider_count = s.assessment.provider_count = static_cast<std::uint32_t>(s.providers.size());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(spatial)

BOOST_FIXTURE_TEST_CASE(the_factors_are_the_closed_forms, ForkedBeam) {
  BOOST_REQUIRE(call("vlasov") == PCRIT_OK);
  BOOST_TEST((spatial.mode_count == 2 && spatial.counted >= 2 && spatial.largest_moment[0] == moment));
  BOOST_TEST(kinds[0] == PCRIT_MODE_LATERAL_TORSIONAL);
  BOOST_TEST(near(factors[0] * moment, closed_form(6), 1e-9));
  BOOST_TEST(near(factors[1] * moment, closed_form(3), 1e-9));
  spatial.limit = 0.99 * factors[0];
  BOOST_TEST((call("vlasov") == PCRIT_OK && spatial.mode_count == 0));
  spatial.limit = 0;
  hold_the_middle();
  BOOST_REQUIRE(call("vlasov") == PCRIT_OK);
  BOOST_TEST(near(factors[0] * moment, closed_form(3), 1e-7));
}

BOOST_AUTO_TEST_CASE(restraints_and_span_loads_that_cannot_be_meant) {
  const std::string all = "cases|vlasov frame|lanczos|assess_frame";
  REFUSED(all, s.restrain(), s.member.restraints = s.bar_member.restraints = nullptr);
  REFUSED(all, s.restrain(), s.restraint.fixes = 16);
  REFUSED(all, s.restrain(), s.restraint.fixes = PCRIT_FIXES_LATERAL);
  REFUSED(all, s.restrain(), s.restraint.fixes = PCRIT_FREES_TWIST);
  REFUSED(all, s.restrain(), s.restraint.to = 6.1);
  REFUSED(all, s.restrain(), s.restraint.to = 1);
  REFUSED(all, s.restrain(), s.restraint.every = -1);
  REFUSED(all, s.restrain(), s.restraint.twist = -1);
  REFUSED(all, s.restrain(), s.restraint.height = {PCRIT_LEVEL_WORST, 0});
  REFUSED("cases", s.restrain(), s.load.spans = nullptr);
  REFUSED("cases", s.restrain(), s.span.to = 6.1);
  REFUSED("cases", s.restrain(), s.span.from = 5);
  REFUSED("cases", s.restrain(), s.span.from = s.span.to);
  // The scene's tubes have no flanges.
  for (const pcrit_height bad :
       {pcrit_height{6, 0}, {0, 0.1}, {PCRIT_LEVEL_TOP_FLANGE, 0}, {PCRIT_LEVEL_STATED, std::nan("")}}) {
    REFUSED(all, s.restrain(), s.restraint.height = bad);
    REFUSED("cases", s.restrain(), s.span.height = bad);
    REFUSED("cases", s.load.height = bad);
    REFUSED("vlasov frame|assess_frame", s.actions[0].height = bad);
    REFUSED("vlasov frame|assess_frame", s.actions[1].height = bad);
  }
  REFUSED(all, s.segments[1].straight = 3);
  REFUSED("cases", s.load.either_sense = 3);
  for (const double bad : {std::nan(""), HUGE_VAL, -HUGE_VAL}) {
    using Held = pcrit_spatial_restraint;
    for (const auto field : {&Held::from, &Held::to, &Held::every, &Held::lateral, &Held::twist, &Held::warping}) {
      REFUSED(all, s.restrain(), s.restraint.*field = bad);
    }
    REFUSED("cases", s.restrain(), s.span.from = bad);
    REFUSED("cases", s.restrain(), s.span.to = bad);
    REFUSED("cases", s.restrain(), s.span.fy[1] = bad);
    REFUSED("cases", s.restrain(), s.span.fz[0] = bad);
    REFUSED("vlasov", s.spatial_case.flexural[1] = bad);
    REFUSED("vlasov frame", s.moments[0].value = bad);
  }
}

BOOST_AUTO_TEST_CASE(requests_that_cannot_be_meant) {
  const std::string both = "vlasov|vlasov frame";
  REFUSED(both, s.spatial.modes = 0);
  REFUSED(both, s.spatial.alpha_cr = nullptr);
  REFUSED(both, s.spatial.shape_points = 1);
  REFUSED(both, s.spatial.limit = -1);
  REFUSED(both, s.spatial.limit = std::nan(""));
  REFUSED("vlasov", s.spatial_case.flexural[0] = -1);
  REFUSED("vlasov frame", s.bar_forces[0] = &s.load);
  for (const Call& call : calls_in(both)) {
    Scene full;
    Scene bare;
    bare.spatial.kinds = nullptr;
    bare.spatial.shapes = bare.spatial.shares = nullptr;
    for (Scene* scene : {&full, &bare}) {
      call.prepare(*scene);
      BOOST_TEST(call.make(*scene) == PCRIT_OK);
    }
    BOOST_TEST(near(bare.factors[0], full.factors[0], 1e-7));
  }
}

BOOST_AUTO_TEST_CASE(surroundings_that_cannot_be_meant) {
  const std::string check = "EN1993-1-1 in frame|AISC360-LRFD in frame";
  REFUSED(check, s.surroundings.span_load = &s.load);
  REFUSED(check, s.surroundings.span = &s.span_member);
  REFUSED(check, s.surroundings.span = &s.member, s.span_load.size = 8, s.surroundings.span_load = &s.span_load);
  for (const double bad : {-1.0, std::nan(""), HUGE_VAL}) {
    REFUSED(check, s.surroundings.span = &s.member, s.surroundings.moment_share = bad);
  }
}

BOOST_FIXTURE_TEST_CASE(a_check_takes_its_critical_moment_from_the_span, ForkedBeam) {
  std::array longer = segments;
  longer[1].length = 6;
  const std::array<pcrit_point, 2> diagram{{{0, moment}, {9, moment}}};
  span_member = member;
  span_member.segments = longer.data();
  span_load = load;
  span_load.moment[0] = diagram.data();
  surroundings.holds[0] = surroundings.holds[1] = 1;
  surroundings.span = &span_member;
  surroundings.span_load = &span_load;
  BOOST_REQUIRE(call("EN1993-1-1 in frame") == PCRIT_OK);
  BOOST_TEST((near(M_cr, closed_form(9), 1e-7) && !has_gap));
  surroundings.moment_share = 1.5;
  BOOST_REQUIRE(call("EN1993-1-1 in frame") == PCRIT_OK);
  BOOST_TEST((near(M_cr, 1.5 * closed_form(9), 1e-7) && !has_gap));
  surroundings.in_doubt[1] = 1;
  surroundings.moment_share = 1.2;
  BOOST_TEST((call("EN1993-1-1 in frame") == PCRIT_OK && has_gap));
}

BOOST_FIXTURE_TEST_CASE(a_span_without_supports_gives_no_pass, ForkedBeam) {
  surroundings.span = &bar_member;
  BOOST_TEST((call("EN1993-1-1 in frame") != PCRIT_OK || has_gap));
}

BOOST_FIXTURE_TEST_CASE(a_check_asks_the_hosts_own_method, ForkedBeam) {
  hold_the_middle();
  BOOST_REQUIRE(call("EN1993-1-1") == PCRIT_OK);
  BOOST_TEST(near(M_cr, closed_form(3), 1e-7));
  HalvingMethod method;
  check_case.spatial = &method.provider;
  BOOST_REQUIRE(call("EN1993-1-1") == PCRIT_OK);
  BOOST_TEST((near(M_cr, closed_form(3) / 2, 1e-7) && !has_gap));
  for (const pcrit_status status : {PCRIT_OUT_OF_RANGE, PCRIT_NOT_APPLICABLE, PCRIT_BAD_INPUT, PCRIT_INTERNAL_ERROR}) {
    method.status = status;
    has_gap = false;
    BOOST_TEST((call("EN1993-1-1") != PCRIT_OK || has_gap), "passed with status " << status);
  }
}

BOOST_FIXTURE_TEST_CASE(an_assessment_asks_the_method_of_its_design, ForkedBeam) {
  HalvingMethod method;
  add_provider(PCRIT_KIND_SPATIAL_BUCKLING, &method.table, &method);
  BOOST_TEST((call("assess") == PCRIT_OK && verdict.status == PCRIT_VERDICT_PASS));
  design.spatial_buckling = "other";
  BOOST_TEST((call("assess") == PCRIT_OK && verdict.status == PCRIT_VERDICT_FAIL));
  BOOST_TEST(near(M_cr, closed_form(6) / 2, 1e-7));
  // It has no call for frames.
  BOOST_TEST((call("assess_frame") == PCRIT_OK && frame_verdict.status != PCRIT_VERDICT_PASS));
  BOOST_TEST(std::isnan(frame_verdict.alpha_spatial));
}

BOOST_AUTO_TEST_CASE(a_checks_method_that_cannot_be_meant) {
  const auto expect_refusal_of = [](const char* what, const std::function<void(HalvingMethod&)>& spoil) {
    HalvingMethod method;
    spoil(method);
    ForkedBeam beam;
    beam.hold_the_middle();
    beam.check_case.spatial = &method.provider;
    BOOST_TEST((beam.call("EN1993-1-1") == PCRIT_BAD_INPUT || beam.has_gap), what << ": " << beam.message.text);
  };
  expect_refusal_of("kind", [](HalvingMethod& m) { m.provider.kind = PCRIT_KIND_DEFLECTION; });
  expect_refusal_of("size", [](HalvingMethod& m) { m.provider.size = 8; });
  expect_refusal_of("id", [](HalvingMethod& m) { m.provider.id = nullptr; });
  expect_refusal_of("table", [](HalvingMethod& m) { m.provider.table = nullptr; });
  expect_refusal_of("table's size", [](HalvingMethod& m) { m.table.size = 4; });
  expect_refusal_of("solve", [](HalvingMethod& m) { m.table.solve = nullptr; });
}

BOOST_AUTO_TEST_CASE(a_host_that_kept_only_the_kinds_it_knew_gets_the_same_verdicts) {
  HARMLESS("run|assess|assess_frame", keep_the_first_releases_kinds(s));
  ForkedBeam beam;
  beam.hold_the_middle();
  keep_the_first_releases_kinds(beam);
  BOOST_TEST((beam.call("assess") == PCRIT_OK && beam.verdict.status == PCRIT_VERDICT_PASS));
  BOOST_TEST(near(beam.M_cr, beam.closed_form(3), 1e-7));
}

BOOST_AUTO_TEST_SUITE_END()
