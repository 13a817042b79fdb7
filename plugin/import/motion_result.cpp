#include <algorithm>
#include <cmath>

#include "assessment/capacity.h"
#include "import/motion.h"
#include "model/text.h"
#include "reports/common/capacity_text.h"
#include "reports/common/frame_text.h"
#include "reports/json/json_fields.h"

namespace pcrit::imports {
namespace {

/// The largest forces of all pieces, with the time and the amplification of the one that is nearest to yield.
std::optional<MemberMotion> motion_of_whole(const LoadOutcome& load, std::size_t m) {
  std::optional<MemberMotion> whole;
  std::array<double, 3> highest{};
  for (const Piece& piece : load.model->members[m].pieces) {
    const FrameMemberResult& bar = load.frame.members.at(piece.bar);
    if (!bar.dynamic) {
      continue;
    }
    const MemberMotion& own = *bar.dynamic;
    const auto& checks = bar.check.findings.checks;
    const auto yield =
        std::ranges::find_if(checks, [](const Check& check) { return std::string_view(check.id) == "first_yield"; });
    const std::array stress{yield == checks.end() ? 0 : yield->utilisation, own.largest_moment, own.largest_N};
    const MemberMotion before = whole.value_or(own);
    whole = stress > highest ? own : before;
    highest = std::max(highest, stress);
    whole->largest_N = std::max(before.largest_N, own.largest_N);
    whole->largest_tension = std::max(before.largest_tension, own.largest_tension);
    whole->largest_moment = std::max(before.largest_moment, own.largest_moment);
    whole->static_N = std::max(before.static_N, own.static_N);
    whole->static_moment = std::max(before.static_moment, own.static_moment);
  }
  return whole;
}

void component_fields(reports::Json& json, const Vector6& values, const Directions& kept, bool are_forces) {
  const std::array units = are_forces ? std::array{"N", "Nm"} : std::array{"m", "rad"};
  for (std::size_t k = 0; k < kept.size(); ++k) {
    json.field(are_forces ? component_names.at(k) : direction_names.at(k),
               kept[k] ? std::optional(values.at(k)) : std::nullopt, units.at(k / 3));
  }
}

void bound_fields(reports::Json& json, const Model& model, const FrameDynamics& dynamics, Vector6 Bounds::*bound) {
  const std::vector<std::size_t> joints = used_nodes(model);
  const Directions kept = frames::directions_in(hosts_plane(model));
  const auto by_node = [&](const char* key, const std::vector<Bounds>& bounds, bool are_forces) {
    json.object(key, [&] {
      for (std::size_t i = 0; i < joints.size() && joints[i] < model.own_nodes; ++i) {
        const FrameNode& node = model.nodes[joints[i]];
        if (!are_forces || reports::has_reactions(node, model.plane)) {
          json.object(node.id, [&] { component_fields(json, bounds.at(i).*bound, kept, are_forces); });
        }
      }
    });
  };
  by_node("displacements", dynamics.displacements, false);
  by_node("reactions", dynamics.reactions, true);
}

std::vector<double> periods_for_host(const Job& job, const FrameDynamics& dynamics) {
  std::vector<double> periods = dynamics.periods;
  for (double& period : periods) {
    period /= job.time_unit;
  }
  return periods;
}

}  // namespace

void settle_capacity(LoadOutcome& load, bool has_hidden_gap) {
  if (!load.frame.capacity) {
    return;
  }
  Capacity capacity = *load.frame.capacity;
  for (const PhysicalMember& member : load.model->members) {
    for (const Piece& piece : member.pieces) {
      for (std::optional<Attempt>* attempt : {&capacity.limit, &capacity.gap}) {
        if (*attempt && (*attempt)->member == load.model->bars[piece.bar].id) {
          (*attempt)->member = member.id;
        }
      }
    }
  }
  if (has_hidden_gap) {
    capacity = {.limit = Attempt{.status = Status::incomplete, .reason = "a member is not checked, whatever the load"}};
  }
  load.frame.capacity = std::make_shared<const Capacity>(std::move(capacity));
}

void member_motion_field(reports::Json& json, const Job& job, const LoadOutcome& load, std::size_t member) {
  if (const std::optional<MemberMotion> motion = motion_of_whole(load, member)) {
    json.object("dynamic", [&] {
      json.field("largest_N", motion->largest_N, "N");
      json.field("largest_tension", motion->largest_tension, "N");
      json.field("largest_moment", motion->largest_moment, "Nm");
      json.field("time_of_largest", motion->time / job.time_unit);
      json.field("static_N", motion->static_N, "N");
      json.field("static_moment", motion->static_moment, "Nm");
      json.field("amplification", motion->amplification);
    });
  }
}

void load_motion_fields(reports::Json& json, const Job& job, const LoadOutcome& load) {
  reports::capacity_field(json, load.frame.capacity.get());
  if (const std::optional<FrameDynamics>& dynamics = load.frame.dynamic) {
    json.object("dynamic", [&] {
      json.field("provider", dynamics->provider);
      json.field("periods", periods_for_host(job, *dynamics));
      if (!dynamics->reactions.empty()) {
        json.field("load_period", dynamics->load_period / job.time_unit);
        json.field("duration", dynamics->duration / job.time_unit);
        json.object("least", [&] { bound_fields(json, *load.model, *dynamics, &Bounds::least); });
        json.object("greatest", [&] { bound_fields(json, *load.model, *dynamics, &Bounds::greatest); });
      }
    });
  }
}

std::optional<double> amplification_of(const LoadOutcome& load, std::size_t member) {
  return motion_of_whole(load, member).value_or(MemberMotion()).amplification;
}

std::string motion_lines(const Job& job, const LoadOutcome& load) {
  std::string text;
  if (const std::optional<FrameDynamics>& dynamics = load.frame.dynamic; dynamics && !dynamics->periods.empty()) {
    std::vector<std::string> periods;
    for (const double period : periods_for_host(job, *dynamics)) {
      periods.push_back(rounded(period, 4));
    }
    text += concat("periods [", job.request["units"]["time"].word(), "]: ", listed(periods), '\n');
  }
  if (const Capacity* capacity = load.frame.capacity.get()) {
    // Rounded down, so that what is printed passes too.
    const double factor = capacity->passing ? capacity->passing->factor : 0;
    const double step = factor > 0 ? std::pow(10.0, std::floor(std::log10(factor)) - 3) : 1;
    text += concat("largest factor that passes: ", factor > 0 ? rounded(std::floor(factor / step) * step, 4) : "none",
                   capacity->limit ? "; limit: " + reports::limit_text(*capacity) : "", '\n');
  }
  return text;
}

}  // namespace pcrit::imports
