#include <cmath>

#include "import/motion.h"
#include "model/text.h"
#include "reader/member_reader.h"

namespace pcrit::imports {
namespace {

constexpr auto motion_keys = std::to_array<std::string_view>(
    {"ramp", "history", "duration", "damping", "capacity", "held", "masses", "density", "up"});

/// A document's bare time is in seconds, and the host's may not be.
std::string time_with_unit(const Job& job, const Item& time) {
  const bool is_bare = time && std::isfinite(time.number());
  return is_bare ? json_of(concat(time.word(), ' ', job.request["units"]["time"].word())) : time.json();
}

Mapping timing_keys(const Job& job) {
  const Item motion = job.motion();
  std::vector<std::string> corners;
  for (const Item& corner : motion["history"].parts()) {
    const std::vector<Item> pair = corner.parts();
    if (!corner.is_list() || pair.size() != 2 || !pair[0] || !pair[1]) {
      refuse("each point of `history` must be [time, share of the load], such as [0.2 s, 1]");
    }
    corners.push_back(json_list({time_with_unit(job, pair[0]), pair[1].json()}));
  }
  return {{"ramp", time_with_unit(job, motion["ramp"])},
          {"history", corners.empty() ? motion["history"].json() : json_list(corners)},
          {"duration", time_with_unit(job, motion["duration"])},
          {"capacity", motion["capacity"].json()}};
}

}  // namespace

void read_motion(Job& job) {
  const Item motion = job.motion();
  const Fields fields(motion, motion_keys, "`motion`");
  if (!motion["ramp"] && !motion["history"]) {
    refuse("say how the short load comes and goes: give its `ramp` or its `history`");
  }
  if (!job.request["units"]["time"]) {
    refuse("add the model's `time` to `units`, such as s: its masses are in force * time^2 / length");
  }
  read_share_of_critical(fields["damping"]);  // Here a fault has its place in the request.
  job.timing = timing_keys(job);
  if (motion["masses"] && !motion["masses"].is_map()) {
    refuse("`masses` must be a mapping of nodes to masses, such as {B: 6000 kg}");
  }
  if (motion["held"] && job.request["models"]) {
    refuse("`held` names patterns of OpenSees; in `models`, each load says whether it is `held`");
  }
  if (job.request["models"].parts().size() > 1) {
    refuse("a motion has one model, under the peak of its load");
  }
  if (job.request["design"]["moments"]) {
    refuse("a motion's moments are pcrit's own, so leave `moments` out of `design`");
  }
}

void require_movable(const Job& job, const Model& model) {
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    const PhysicalMember& member = model.members[m];
    if (job.descriptions[m].statement["alone"]) {
      refuse(member.id + ": `alone` takes the host's static forces, which a motion does not have; leave it out");
    }
    const Element& first = member.elements.front();
    if (member.tension_only && !(first.axial_only && first.loads.empty())) {
      refuse(member.id +
             ": it may go slack in the motion, which pcrit follows only for a tie that is one element, is hinged at "
             "both ends, has no load along it and no `restraints`, and has a section and a grade");
    }
    if (!member.is_active) {
      refuse(member.id +
             ": it has no stiffness in the host's solution, and pcrit cannot tell when a motion gives it one");
    }
  }
}

}  // namespace pcrit::imports
