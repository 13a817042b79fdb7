#include "assess.h"

#include <vector>

#include "assessment/frame_assessment.h"
#include "assessment/member_assessment.h"
#include "deflection/acting_load.h"
#include "marshal/findings.h"
#include "marshal/frame_from_abi.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/motion_from_abi.h"
#include "marshal/registry.h"
#include "marshal/sized.h"
#include "marshal/verdicts.h"
#include "model/text.h"
#include "providers/built_in.h"

namespace pcrit {
namespace {

Registry registry_for(const pcrit_assessment& given) {
  return Registry(given.providers == nullptr && given.provider_count == 0
                      ? built_in_methods()
                      : providers_from(given.providers, given.provider_count, given.provider_stride));
}

/// A task without its member.
MemberTask task_from(const pcrit_design* source, const Methods& methods) {
  const pcrit_design given = source != nullptr ? read_sized(source, "design") : pcrit_design{};
  MemberTask task{.design = {or_empty(given.code), options_from(given.options, given.option_count)},
                  .providers = {or_empty(given.effective_length),
                                or_empty(given.dynamic_amplification),
                                or_empty(given.deflection),
                                {},
                                or_empty(given.spatial_buckling)}};
  if (task.design.code.empty() && !task.design.options.empty()) {
    throw BadInput("design/code", "options have no effect without a code; name one, or leave them out");
  }
  for (const auto& [kind, id] : choices_of(task)) {
    if (!id.empty()) {
      static_cast<void>(methods.find(kind, id));
    }
  }
  return task;
}

Supports supports_out_of_plane(const pcrit_supports* source, const Frame& frame) {
  try {
    Supports supports = supports_from(source);
    if (frame.plane == FramePlane::none || supports.rigging) {
      throw BadInput("", "only a plane frame's bar has supports of its own, and none with a rigging");
    }
    return supports;
  } catch (const BadInput& fault) {
    throw below("supports_z", fault);
  }
}

MemberTask bar_task_from(const pcrit_bar_case& given, const Frame& frame, std::size_t bar, const MemberTask& usual,
                         const Methods& methods) {
  MemberTask task = given.design != nullptr ? task_from(given.design, methods) : usual;
  task.member.segments = frame.bars[bar].segments;
  task.member.restraints = frame.bars[bar].restraints;
  expect(!frame.bars[bar].axial_only || task.member.restraints.empty(), "restraints",
         "restraints have no effect on a bar that is axial_only");
  if (given.supports_z != nullptr) {
    task.member.supports.z = supports_out_of_plane(given.supports_z, frame);
  }
  return task;
}

Load host_forces_from(const pcrit_load* source, const Member& member, const FrameLoad& load) {
  Load forces = load_from(source, member);
  if (forces.axial != AxialLoad{} || forces.eccentricity != PerAxis<double>{} || !forces.history.empty() ||
      !forces.spans.empty() || has_parts(forces)) {
    throw BadInput("forces", "give moments, shears and a torque alone; the axial force is an axial action");
  }
  if (!has_host_forces(load)) {
    throw BadInput("forces", "a host's forces go with its axial actions; otherwise pcrit finds them itself");
  }
  return forces;
}

Order order_from(const pcrit_assessment& given) {
  expect(given.order <= PCRIT_ORDER_SECOND, "order", "the order must be one of PCRIT_ORDER_...");
  return static_cast<Order>(given.order);
}

ImperfectionChoice imperfections_from(const pcrit_assessment& given) {
  expect(given.imperfections <= PCRIT_IMPERFECTIONS_SWAY_IN_LOAD, "imperfections",
         "the imperfections must be one of PCRIT_IMPERFECTIONS_...");
  const auto is_sound = [](double size) { return size == 0 || (size >= 1e-4 && size <= 0.05); };
  expect(is_sound(given.sway), "sway", "the sway must be an angle between 1/10000 and 1/20");
  expect(is_sound(given.bow), "bow", "the bow must be a share of the length between 1/10000 and 1/20");
  expect(given.sway == 0 || given.imperfections == PCRIT_IMPERFECTIONS_AUTO, "sway",
         "a sway is placed only with PCRIT_IMPERFECTIONS_AUTO; zero it");
  expect(given.bow == 0 || given.imperfections != PCRIT_IMPERFECTIONS_NONE, "bow",
         "PCRIT_IMPERFECTIONS_NONE has no bow; zero it");
  return {static_cast<ImperfectionChoice::Kind>(given.imperfections), given.sway, given.bow};
}

int modes_from(const pcrit_assessment& given) {
  if (given.modes > most_frame_modes) {
    throw BadInput("modes", concat("ask for at most ", most_frame_modes, " modes"));
  }
  return given.modes > 0 ? static_cast<int>(given.modes) : usual_frame_modes;
}

}  // namespace

pcrit_status assess_call(void* /*context*/, const pcrit_assessment* assessment, const pcrit_member* member,
                         const pcrit_load* load, pcrit_verdict* verdict, pcrit_message* message) {
  return guarded(message, [&] {
    const pcrit_assessment given = read_sized(assessment, "assessment");
    if (given.frame_buckling != nullptr || given.modes != 0 || given.bars != nullptr || given.second_order != nullptr ||
        given.order != 0 || given.imperfections != 0 || given.sway != 0 || given.bow != 0 ||
        given.short_load != nullptr || given.frame_motion != nullptr) {
      throw BadInput("assessment", "the fields from frame_buckling on are for a frame; leave them zero");
    }
    expect(!wants_diagram(verdict), "verdict/diagram", "only a frame's bar has a diagram; leave it null");
    const Registry methods = registry_for(given);
    const Analysis analysis{methods, {.steps = wants_steps(verdict)}};
    MemberTask task = task_from(given.design, methods);
    task.member = member_from(member);
    const LoadResult result = MemberAssessment(task, analysis).assess(stated_load_from(load, task.member));
    write_verdict(result, verdict);
    return PCRIT_OK;
  });
}

pcrit_status assess_frame_call(void* /*context*/, const pcrit_assessment* assessment, const pcrit_frame* frame,
                               const pcrit_frame_load* load, pcrit_frame_verdict* verdict, pcrit_message* message) {
  return guarded(message, [&] {
    const pcrit_assessment given = read_sized(assessment, "assessment");
    const int modes = modes_from(given);
    const Registry methods = registry_for(given);
    Frame own = frame_from(frame);
    const MotionRequest motion = given.short_load != nullptr ? short_load_from(given.short_load, own) : MotionRequest{};
    const FrameLoad actions = frame_load_from(load);
    const auto count = static_cast<std::uint32_t>(own.bars.size());
    const pcrit_frame_verdict room = read_sized(verdict, "verdict");
    const Strided verdicts(room.bars, room.bars != nullptr ? count : 0, room.bar_stride, "verdict/bars");
    const Strided cases(given.bars, given.bars != nullptr ? count : 0, given.bar_stride, "bars");

    Analysis analysis{methods,
                      {.steps = wants_steps(verdict),
                       .spatial = true,
                       .statics = room.displacements != nullptr || room.reactions != nullptr}};
    const MemberTask usual = task_from(given.design, methods);
    std::vector<MemberTask> members(count);
    std::vector<HostForces> host_forces;
    FrameTask task{own,
                   {},
                   or_empty(given.frame_buckling),
                   modes,
                   usual.providers.spatial_buckling,
                   or_empty(given.second_order),
                   order_from(given),
                   or_empty(given.frame_motion),
                   motion.damping};
    const ImperfectionChoice imperfections = imperfections_from(given);
    for (std::size_t bar = 0; bar < count; ++bar) {
      try {
        const pcrit_bar_case known = bar < cases.size() ? read_sized(cases.at(bar), "") : pcrit_bar_case{};
        members[bar] = bar_task_from(known, own, bar, usual, methods);
        if (known.forces != nullptr) {
          host_forces.push_back({bar, host_forces_from(known.forces, members[bar].member, actions)});
        }
        analysis.detail.steps |= bar < verdicts.size() && wants_steps(verdicts.at(bar));
        analysis.detail.statics |= bar < verdicts.size() && wants_diagram(verdicts.at(bar));
      } catch (const BadInput& fault) {
        throw below(concat("bars/", bar), fault);
      }
      task.members.push_back(&members[bar]);
    }
    try {
      write_frame_verdict(
          FrameAssessment(std::move(task), analysis).assess(actions, host_forces, imperfections, motion.timing),
          verdicts, verdict);
    } catch (const MemberFault& fault) {
      throw below(concat("bars/", fault.bar), fault);
    }
    return PCRIT_OK;
  });
}

}  // namespace pcrit
