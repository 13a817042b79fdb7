#include "abi/extremes.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <sstream>

namespace pcrit::test {
namespace {

struct Setting {
  const char* name;
  void (*set)(Scene&, double);
};

#define SETTING(...)                                                        \
  Setting {                                                                 \
#__VA_ARGS__, [](Scene & s, [[maybe_unused]] double x) { __VA_ARGS__; } \
  }

void by_properties(Scene& s) {
  s.section = {};
  s.section.A = 6e-3;
  s.section.Iy = s.section.Iz = 2.7e-5;
  s.section.It = 5.4e-5;
  s.section.Wy = s.section.Wz = s.section.Wpl_y = s.section.Wpl_z = 2.7e-4;
  s.section.t = 0.01;
  s.section.section_class = 3;
  s.section.curve[0] = s.section.curve[1] = PCRIT_CURVE_C;
  s.segments[1].section_end = nullptr;
}

void laced(Scene& s) {
  if (s.section.lattice == nullptr) {
    s.make_laced();
  }
  s.segments[1].section_end = nullptr;
}

/// An open section, so that the checks too ask for its twist.
void restrained_beam(Scene& s) {
  s.section = {};
  s.section.shape = PCRIT_SHAPE_I;
  s.section.made = PCRIT_MADE_WELDED;
  s.section.h = s.section.b = 0.2;
  s.section.tw = s.section.tf = 0.012;
  s.segments[1].section_end = nullptr;
  s.restrain();
}

void taper(Scene& s, double power) {
  s.section_end = s.section;
  s.section_end.d *= 0.7;
  s.section_end.Iy *= 0.5;
  s.segments[1].section_end = &s.section_end;
  s.segments[1].power = power;
}

void cantilever(Scene& s) {
  s.supports.base = {PCRIT_HOLD_FIXED, 0, 0};
  s.supports.top = {};
  s.load.N /= 5;
  s.dynamics.find_yield_forces = 1;
}

void stretch_to(Scene& s, double length) {
  s.segments[0].length = s.segments[1].length = length / 2;
  s.brace.at = s.along.at = s.x = length / 3;
  s.restraint.from = s.restraint.every = length / 3;
  s.restraint.to = s.span.to = 2 * length / 3;
  s.moments[1].at = length;
  s.nodes[1].position[2] = s.nodes[2].position[2] = s.nodes[3].position[2] = s.nodes[3].position[0] = length;
}

/// A kind of member, and the numbers that only it has.
struct Kind {
  Setting shape;
  std::vector<Setting> numbers;
};

std::vector<Kind> kinds_of_member() {
  return {
      {SETTING(s.dynamics.find_yield_forces = 1),
       {SETTING(s.section.d = x),
        SETTING(s.section.t = x),
        SETTING(s.section.d = x, s.section.t = x / 20),
        SETTING(s.material.fy = x),
        SETTING(s.material.fu = x),
        SETTING(s.load.torque = x),
        SETTING(s.load.shear[0] = x),
        SETTING(s.moments[0].value = x, s.load.moment[0] = s.moments.data(), s.load.moment_count[0] = 2),
        SETTING(s.load.eccentricity[0] = x),
        SETTING(s.check_case.alpha_cr[0] = x),
        SETTING(s.design_option.number = x),
        SETTING(s.rigging.tip[0] = x),
        SETTING(s.rigging.luffing_anchor[0] = -x),
        SETTING(s.rigging.hoist_anchor[1] = x),
        SETTING(s.load.N = 0, s.load.hook = x),
        SETTING(s.supports = {}, s.supports.K = x),
        SETTING(s.nodes[1].springs[0] = x),
        SETTING(s.link.springs[4] = x),
        SETTING(s.bars[0].z_axis[0] = x),
        SETTING(s.actions[0].values[2] = -x),
        SETTING(s.actions[0].values[2] = x),
        SETTING(s.actions[0].values[2] = -x, s.actions[0].held = 1),
        SETTING(s.actions[1].values[0] = x),
        SETTING(s.actions[1].values[2] = -x),
        SETTING(s.place_load(PCRIT_ACTION_POINT), s.actions[1].from = x),
        SETTING(s.place_load(PCRIT_ACTION_POINT), s.actions[1].values[4] = x),
        SETTING(s.place_load(PCRIT_ACTION_VARYING), s.actions[1].from = 0, s.actions[1].to = x),
        SETTING(s.place_load(PCRIT_ACTION_VARYING), s.actions[1].values[5] = x),
        SETTING(s.flaws[0].lean[0] = x),
        SETTING(s.flaws[0].bow[1] = x),
        SETTING(s.flaws[0].surplus = x),
        SETTING(s.flaws[0].critical_force = x),
        SETTING(s.link_lean[0] = x),
        SETTING(s.bending_stiffness[0] = x),
        SETTING(s.second_order_case.stiffness = x),
        SETTING(s.masses[1] = x),
        SETTING(s.pulse[1].value = x),
        SETTING(s.pulse[2].at = s.short_load.duration = x),
        SETTING(s.short_load.damping = x),
        SETTING(s.assessment.sway = x),
        SETTING(s.assessment.bow = x)}},
      {SETTING(by_properties(s)),
       {SETTING(s.section.A = x), SETTING(s.section.Iy = x), SETTING(s.section.Iz = x), SETTING(s.section.It = x),
        SETTING(s.section.Iw = x), SETTING(s.section.Wy = x), SETTING(s.section.shear_area[0] = x)}},
      {SETTING(by_properties(s), taper(s, 2), cantilever(s)),
       {SETTING(s.section.Iy = x), SETTING(s.section_end.Iy = x), SETTING(s.section_end.A = x),
        SETTING(s.segments[1].power = x), SETTING(s.segments[1].E_end = x), SETTING(s.supports.top.lateral = x),
        SETTING(s.supports.top.rotation = x), SETTING(s.supports.guy_k = x), SETTING(s.supports.guy_k = -x),
        SETTING(s.supports.base = {PCRIT_HOLD_PINNED, 0, x}),
        SETTING(s.section.shear_area[0] = s.section_end.shear_area[0] = x)}},
      {SETTING(s.complicate()),
       {SETTING(s.section_end.d = x, s.section_end.t = x / 20), SETTING(s.brace.at = x),
        SETTING(s.brace.restraint.lateral = x), SETTING(s.brace.restraint.rotation = x), SETTING(s.along.at = x),
        SETTING(s.along.value = x), SETTING(s.along.value = -x)}},
      {SETTING(restrained_beam(s)),
       {SETTING(s.section.h = x), SETTING(s.section.tw = s.section.tf = x), SETTING(s.restraint.from = x),
        SETTING(s.restraint.every = x), SETTING(s.restraint.every = 0, s.restraint.from = 0, s.restraint.to = x),
        SETTING(s.restraint.lateral = x), SETTING(s.restraint.twist = x), SETTING(s.restraint.warping = x),
        SETTING(s.restraint.every = 0, s.restraint.lateral = x), SETTING(s.restraint.every = 0, s.restraint.twist = x),
        SETTING(s.restraint.height.above = x), SETTING(s.span.to = x), SETTING(s.span.fz[0] = -x),
        SETTING(s.span.fy[1] = x), SETTING(s.span.height.above = s.actions[1].height.above = x),
        SETTING(s.span.height.above = s.actions[1].height.above = -x), SETTING(s.spatial_case.flexural[1] = x),
        SETTING(s.spatial.limit = x)}},
      {SETTING(laced(s)),
       {SETTING(s.lattice.spacing[0] = x), SETTING(s.lattice.panel = x), SETTING(s.chord.d = x, s.chord.t = x / 20),
        SETTING(s.diagonal.d = x, s.diagonal.t = x / 20)}}};
}

const std::array common_numbers{SETTING(stretch_to(s, x)),
                                SETTING(s.segments[0].length = x),
                                SETTING(s.material.E = x),
                                SETTING(s.material.G = x),
                                SETTING(s.material.density = x),
                                SETTING(s.member.bow = x),
                                SETTING(s.member.damping = x),
                                SETTING(s.supports.foundation = x),
                                SETTING(s.load.N = x),
                                SETTING(s.load.N = -x, s.load.q = x / 5),
                                SETTING(s.load.q = x),
                                SETTING(s.load.q = -x),
                                SETTING(s.history[1].at = x),
                                SETTING(s.history[1].value = x),
                                SETTING(s.history[0].value = -x),
                                SETTING(s.history[0].at = x, s.history[1].at = 2 * x)};

/// A batch and a check in a frame repeat their provider's call, and the others take no member.
bool takes_numbers(const Call& call) {
  return !call.name.ends_with("batch") && !call.name.ends_with("in frame") && call.name != "run" &&
         call.name != "print" && call.name != "find_section";
}

/// Room for a scene's long arrays.
struct Room {
  std::vector<double> factors, shapes;
  std::vector<pcrit_point> points;
  std::vector<pcrit_brace> braces;
  std::vector<pcrit_segment> segments;
  std::vector<pcrit_spatial_restraint> restraints;
  std::vector<pcrit_span_load> spans;
  std::vector<pcrit_instant> instants;
  std::vector<pcrit_bent_point> bent;
};

const pcrit_point* zigzag(Room& room, std::uint32_t count, double end, double low, double high) {
  room.points.clear();
  for (std::uint32_t i = 0; i < count; ++i) {
    room.points.push_back({end * i / (count - 1), i % 2 == 0 ? low : high});
  }
  return room.points.data();
}

void ask_for_modes(Scene& s, Room& room, std::uint32_t count) {
  room.factors.resize(count);
  room.shapes.resize(5 * room.factors.size());
  s.buckling[0].modes = s.spatial.modes = count;
  s.frame_buckling.modes = std::min(count, 1000U);
  s.buckling[0].alpha_cr = s.frame_buckling.alpha_cr = s.spatial.alpha_cr = room.factors.data();
  s.buckling[0].shapes = room.shapes.data();
  s.frame_buckling.node_shapes = s.frame_buckling.bar_shapes = s.spatial.shapes = s.spatial.shares = nullptr;
  s.spatial.kinds = nullptr;
}

void ask_for_points(Scene& s, Room& room, std::uint32_t count) {
  room.shapes.resize(16 * std::size_t{count});
  room.bent.resize(count);
  room.instants.resize(count);
  s.buckling[0].shape_points = s.deflection.shape_points = s.dynamics.history_capacity = s.spatial.shape_points = count;
  s.buckling[0].shapes = s.spatial.shapes = room.shapes.data();
  s.deflection.shape = room.bent.data();
  s.dynamics.history = room.instants.data();
  s.second_order.bar_points = count;
  s.responses[1].points = nullptr;
  s.responses[1].bar_shape = room.shapes.data();
}

void cut_into_segments(Scene& s, Room& room, std::uint32_t count) {
  s.segments[1].length = 6.0 / count;
  room.segments.assign(count, s.segments[1]);
  for (pcrit_member* member : {&s.member, &s.bar_member}) {
    member->segments = room.segments.data();
    member->segment_count = count;
    member->segment_stride = sizeof(pcrit_segment);
  }
}

void brace_evenly(Scene& s, Room& room, std::uint32_t count) {
  room.braces.clear();
  for (std::uint32_t i = 0; i < count; ++i) {
    room.braces.push_back({6 * (i + 0.5) / count, {PCRIT_HOLD_PINNED, 0, 0}});
  }
  s.supports.braces = room.braces.data();
  s.supports.brace_count = count;
}

void restrain_evenly(Scene& s, Room& room, std::uint32_t count) {
  s.restrain();
  room.restraints.assign(count, s.restraint);
  for (std::uint32_t i = 0; i < count; ++i) {
    room.restraints[i].from = room.restraints[i].to = 6 * (i + 0.5) / count;
    room.restraints[i].every = 0;
  }
  for (pcrit_member* member : {&s.member, &s.bar_member}) {
    member->restraints = room.restraints.data();
    member->restraint_count = count;
    member->restraint_stride = sizeof(pcrit_spatial_restraint);
  }
}

void load_evenly(Scene& s, Room& room, std::uint32_t count) {
  room.spans.clear();
  for (std::uint32_t i = 0; i < count; ++i) {
    const double at = 6 * (i + 0.5) / count;
    room.spans.push_back({sizeof(pcrit_span_load), at, at, {}, {-1e4 / count}, {PCRIT_LEVEL_STATED, 0.1}});
  }
  s.load.spans = room.spans.data();
  s.load.span_count = count;
  s.load.span_stride = sizeof(pcrit_span_load);
}

void set_history(Scene& s, Room& room, std::uint32_t count, double duration) {
  s.load.history = s.load.history != nullptr ? zigzag(room, count, duration, 0, 0.3) : nullptr;
  s.load.history_count = s.load.history != nullptr ? count : 0;
  s.dynamics.find_yield_forces = 1;
}

struct Count {
  const char* name;
  void (*set)(Scene&, Room&, std::uint32_t);
};

#define COUNT(...)                                                             \
  Count {                                                                      \
#__VA_ARGS__, [](Scene & s, Room & room, std::uint32_t n) { __VA_ARGS__; } \
  }

const std::array counts{COUNT(ask_for_modes(s, room, n)),
                        COUNT(ask_for_points(s, room, n)),
                        COUNT(cut_into_segments(s, room, n)),
                        COUNT(brace_evenly(s, room, n)),
                        COUNT(restrain_evenly(s, room, n)),
                        COUNT(load_evenly(s, room, n)),
                        COUNT(set_history(s, room, n, 1e-3)),
                        COUNT(set_history(s, room, n, 1)),
                        COUNT(set_history(s, room, n, 1e6)),
                        COUNT(s.load.along = zigzag(room, n, 5, 1, 2), s.load.along_count = n),
                        COUNT(s.load.moment[0] = zigzag(room, n, 6, 0, 1e3), s.load.moment_count[0] = n)};

template <class Number>
std::string extreme_name(const Call& call, const Kind& kind, const char* setting, Number value) {
  std::ostringstream name;
  name << call.name << " | " << kind.shape.name << " | " << setting << " | " << value;
  return name.str();
}

}  // namespace

pcrit_status Extreme::make(Scene& scene) const {
  call->prepare(scene);
  change(scene);
  return call->make(scene);
}

bool Extreme::has_sound_answer(const Scene& scene) const {
  // A check's answer is a sum of utilisations, which may overflow.
  return std::isfinite(call->answer(scene)) || scene.utilisations > 1;
}

std::vector<Extreme> extreme_numbers(const std::vector<double>& values) {
  std::vector<Extreme> extremes;
  for (Kind& kind : kinds_of_member()) {
    kind.numbers.insert(kind.numbers.end(), common_numbers.begin(), common_numbers.end());
    for (const Call& call : every_call()) {
      for (const Setting& number : takes_numbers(call) ? kind.numbers : std::vector<Setting>{}) {
        for (const double value : values) {
          extremes.push_back({extreme_name(call, kind, number.name, value), &call, [=, shape = kind.shape](Scene& s) {
                                shape.set(s, 0);
                                number.set(s, value);
                              }});
        }
      }
    }
  }
  return extremes;
}

std::vector<Extreme> extreme_counts(std::uint32_t count) {
  std::vector<Extreme> extremes;
  const auto room = std::make_shared<Room>();
  for (const Kind& kind : kinds_of_member()) {
    for (const Call& call : every_call()) {
      for (std::size_t i = 0; takes_numbers(call) && i < counts.size(); ++i) {
        extremes.push_back(
            {extreme_name(call, kind, counts.at(i).name, count), &call, [=, shape = kind.shape](Scene& s) {
               shape.set(s, 0);
               counts.at(i).set(s, *room, count);
             }});
      }
    }
  }
  return extremes;
}

}  // namespace pcrit::test
