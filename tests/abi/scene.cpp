#include "abi/scene.h"

#include <cstring>

namespace pcrit::test {
namespace {

constexpr const char* strut_document = R"(pcrit: 1
design: {code: EN1993-1-1}
members:
  - {id: C1, material: S355, length: 6 m, section: HEB 200, supports: pinned-pinned, loads: [{id: A, N: 100 kN}]}
)";

constexpr const char* force_table = "Frame,Station,OutputCase,P,M3\nText,m,Text,KN,KN-m\nC1,0,B,-90,5\nC1,6,B,-80,0\n";

void set_text(pcrit_source& source, const char* name, const char* text) {
  source.name = name;
  source.bytes = text;
  source.length = std::strlen(text);
}

}  // namespace

const host::Registry& shipped() {
  static host::Registry registry;
  if (registry.providers().empty()) {
    registry.load(PCRIT_LIBRARY);
  }
  return registry;
}

Scene::Scene() {
  set_strut();
  set_frame();
  set_second_order();
  set_motion();
  set_results();
  set_run();
  set_assessment();
}

void Scene::set_strut() {
  material.grade = "S355";
  material.E = 210e9;
  section.shape = PCRIT_SHAPE_CHS;
  section.made = PCRIT_MADE_HOT;
  section.d = 0.2;
  section.t = 0.01;
  for (pcrit_segment& segment : segments) {
    segment.length = 3;
    segment.material = &material;
    segment.section = &section;
  }
  member.segments = segments.data();
  member.segment_count = 2;
  member.segment_stride = sizeof segments[0];
  bar_member = member;
  supports.base.hold = supports.top.hold = PCRIT_HOLD_PINNED;
  member.supports[0] = member.supports[1] = &supports;
  load.N = 4e5;
  for (pcrit_case& input : cases) {
    input.member = &member;
    input.load = &load;
  }
  cases[1].axis = PCRIT_AXIS_Z;
  check_case.member = spatial_case.member = &member;
  check_case.load = spatial_case.load = &load;
  check_case.alpha_cr[0] = check_case.alpha_cr[1] = 3.8;
}

void Scene::complicate() {
  section_end = section;
  section_end.d = 0.15;
  segments[1].section_end = &section_end;
  supports.braces = &brace;
  supports.brace_count = 1;
  supports.base.rotation = 1e5;
  load.along = &along;
  load.along_count = 1;
}

void Scene::make_jib() {
  rigging.falls = 2;
  rigging.tip[0] = 3.6;
  rigging.tip[1] = 4.8;
  rigging.luffing_anchor[0] = rigging.hoist_anchor[0] = -2;
  rigging.luffing_anchor[1] = rigging.hoist_anchor[1] = 2;
  supports.base.hold = PCRIT_HOLD_FIXED;
  supports.top.hold = PCRIT_HOLD_FREE;
  supports.rigging = &rigging;
}

void Scene::make_laced() {
  chord = diagonal = section;
  diagonal.d = 0.05;
  lattice.lacing = PCRIT_LACING_X;
  lattice.chords = 2;
  lattice.planes = 1;
  lattice.spacing[0] = lattice.panel = 0.5;
  lattice.chord = &chord;
  lattice.diagonal = &diagonal;
  section = {};
  section.shape = PCRIT_SHAPE_BUILT_UP;
  section.lattice = &lattice;
}

void Scene::restrain() {
  restraint.from = restraint.every = 2;
  restraint.to = 4;
  restraint.lateral = 1e5;
  restraint.twist = 1e4;
  span.to = 4;
  span.fz[0] = span.fz[1] = -1e3;
  restraint.height = span.height = actions[1].height = {PCRIT_LEVEL_STATED, 0.1};
  for (pcrit_member* own : {&member, &bar_member}) {
    own->restraints = &restraint;
    own->restraint_count = 1;
    own->restraint_stride = sizeof restraint;
  }
  load.spans = &span;
  load.span_count = 1;
  load.span_stride = sizeof span;
}

void Scene::set_frame() {
  nodes[0].fixed = nodes[3].fixed = 63;
  nodes[1].position[2] = nodes[2].position[2] = nodes[3].position[2] = nodes[3].position[0] = 6;
  bars[0].to = 1;
  bars[1].from = 2;
  bars[1].to = 3;
  bars[0].member = bars[1].member = &bar_member;
  link.from = 1;
  link.to = 2;
  link.tied = 63 - PCRIT_RY;
  link.springs[4] = 1e6;
  frame.nodes = nodes.data();
  frame.node_count = 4;
  frame.node_stride = sizeof nodes[0];
  frame.bars = bars.data();
  frame.bar_count = 2;
  frame.bar_stride = sizeof bars[0];
  frame.links = &link;
  frame.link_count = 1;
  frame.link_stride = sizeof link;
  actions[0].kind = PCRIT_ACTION_NODAL;
  actions[1].kind = PCRIT_ACTION_DISTRIBUTED;
  actions[0].target = actions[1].target = 1;
  actions[0].values[2] = -1e5;
  actions[1].values[2] = -1e3;
  frame_load.actions = actions.data();
  frame_load.action_count = 2;
  frame_load.action_stride = sizeof actions[0];
}

void Scene::place_load(std::uint32_t kind) {
  actions[1].kind = kind;
  actions[1].from = 1;
  actions[1].to = kind == PCRIT_ACTION_VARYING ? 4 : 0;
}

void Scene::set_second_order() {
  imperfections[1].bars = flaws.data();
  imperfections[1].link_leans = link_lean.data();
  second_order_case.imperfections = imperfections.data();
  second_order_case.imperfection_count = second_order.response_count = 2;
  second_order_case.imperfection_stride = sizeof imperfections[0];
  second_order_case.frame = &frame;
  second_order_case.load = &frame_load;
  second_order_case.bending_stiffness = bending_stiffness.data();
  responses[1].displacements = displacements.data();
  responses[1].reactions = reactions.data();
  responses[1].points = bar_points.data();
  responses[1].node_shape = node_shapes.data();
  responses[1].bar_shape = bar_shapes.data();
  second_order.bar_points = 3;
  second_order.responses = responses.data();
  second_order.response_stride = sizeof responses[0];
}

void Scene::set_motion() {
  short_load.history = pulse.data();
  short_load.history_count = 3;
  short_load.masses = masses.data();
  short_load.duration = 0.02;
  motion_case.imperfections = imperfections.data();
  motion_case.imperfection_count = frame_motion.motion_count = 2;
  motion_case.imperfection_stride = sizeof imperfections[0];
  motion_case.frame = &frame;
  motion_case.load = &frame_load;
  motion_case.short_load = &short_load;
  motion_case.groups = groups.data();
  motion_case.bending_stiffness = bending_stiffness.data();
  motions[1].instants = bar_instants.data();
  motions[1].points = instant_points.data();
  motions[1].still = bar_points.data();
  motions[1].displacements = node_shapes.data();
  motions[1].reactions = reaction_bounds.data();
  motions[1].trace = trace.data();
  frame_motion.bar_points = 3;
  frame_motion.trace_capacity = 8;
  frame_motion.periods = factors.data();
  frame_motion.period_capacity = 2;
  frame_motion.motions = motions.data();
  frame_motion.motion_stride = sizeof motions[0];
}

void Scene::set_results() {
  buckling[0].modes = buckling[1].modes = frame_buckling.modes = 2;
  buckling[0].alpha_cr = frame_buckling.alpha_cr = factors.data();
  buckling[1].alpha_cr = more_factors.data();
  buckling[0].shape_points = deflection.shape_points = 5;
  buckling[0].shapes = shapes.data();
  batch.count = 2;
  batch.cases = cases.data();
  batch.case_stride = sizeof cases[0];
  batch.results = buckling.data();
  batch.result_stride = sizeof buckling[0];
  batch.statuses = statuses.data();
  deflection.shape = bent.data();
  dynamics.history = instants.data();
  dynamics.history_capacity = 16;
  frame_buckling.bars = bar_results.data();
  frame_buckling.bar_stride = sizeof bar_results[0];
  frame_buckling.shape_points = 3;
  frame_buckling.node_shapes = node_shapes.data();
  frame_buckling.bar_shapes = bar_shapes.data();
  spatial.modes = 2;
  spatial.shape_points = 3;
  spatial.alpha_cr = factors.data();
  spatial.kinds = kinds.data();
  spatial.shapes = spatial_shapes.data();
  spatial.shares = shares.data();
  sink.wants_steps = 1;
  sink.context = this;
  sink.check = [](void* scene, const pcrit_check* check) {
    static_cast<Scene*>(scene)->utilisations += check->utilisation;
  };
  sink.note = [](void* /*scene*/, std::uint32_t /*kind*/, const char* /*text*/) {};
}

void Scene::set_assessment() {
  design.code = "EN1993-1-1";
  design.options = &design_option;
  design.option_count = 1;
  assessment.design = bar_cases[1].design = &design;
  assessment.providers = run.providers;
  assessment.provider_count = run.provider_count;
  assessment.provider_stride = run.provider_stride;
  verdict.sink = bar_verdicts[0].sink = bar_verdicts[1].sink = frame_verdict.sink = &sink;
  frame_verdict.bars = bar_verdicts.data();
  frame_verdict.bar_stride = sizeof bar_verdicts[0];
}

void Scene::add_provider(std::uint32_t kind, const void* provider_table, void* context) {
  providers.push_back({sizeof(pcrit_provider), kind, "other", "Other", "", provider_table, context});
  run.providers = assessment.providers = providers.data();
  assessment.provider_count = ++run.provider_count;
}

void Scene::set_document(const char* text) { set_text(document, "members.yaml", text); }

void Scene::set_run() {
  set_document(strut_document);
  set_text(table, "forces.csv", force_table);
  providers = shipped().providers();
  run.documents = &document;
  run.document_count = 1;
  run.document_stride = sizeof document;
  run.providers = providers.data();
  run.provider_count = static_cast<std::uint32_t>(providers.size());
  run.provider_stride = sizeof providers[0];
  run.options = run_options.data();
  run.option_count = 2;
  run.context = this;
  run.write = [](void* scene, const char* bytes, std::uint64_t length) -> std::int32_t {
    std::uint32_t& hash = static_cast<Scene*>(scene)->text_hash;
    for (const char byte : std::string_view(bytes, length)) {
      hash = 31 * hash + static_cast<unsigned char>(byte);
    }
    return 0;
  };
}

}  // namespace pcrit::test
