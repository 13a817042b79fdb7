#include "reports/sheet/statics_text.h"

#include <algorithm>
#include <cmath>

#include "frames/geometry.h"
#include "reports/common/frame_text.h"
#include "reports/common/motion_text.h"
#include "reports/common/section_facts.h"
#include "reports/common/verdict.h"
#include "reports/sheet/description.h"
#include "reports/sheet/listing.h"

namespace pcrit::reports {
namespace {

/// The largest along each global axis, at a node or along a member.
Grid displacements_grid(const FrameInput& input, const FrameStatics& statics, Units units) {
  Grid grid{{{"Direction"}, {"Largest", true}, {"Where"}}};
  for (std::size_t k = 0; k < 3; ++k) {
    double largest = 0;
    std::string where;
    const auto exceeds = [&](double value) { return std::abs(value) > (1 + 1e-6) * std::abs(largest) + 1e-12; };
    for (std::size_t node = 0; node < input.stated_nodes().size(); ++node) {
      if (exceeds(statics.displacements.at(node).at(k))) {
        largest = statics.displacements[node].at(k);
        where = "node " + input.frame.nodes[node].id;
      }
    }
    for (std::size_t bar = 0; bar < statics.shifts.size(); ++bar) {
      const std::vector<Vector3>& shifts = statics.shifts[bar];
      const auto most =
          std::ranges::max_element(shifts, {}, [k](const Vector3& shift) { return std::abs(shift.at(k)); });
      if (shifts.size() > 1 && exceeds(most->at(k))) {
        const double share = static_cast<double>(most - shifts.begin()) / static_cast<double>(shifts.size() - 1);
        const Bar& own = input.frame.bars.at(bar);
        largest = most->at(k);
        where = concat("member ", own.id, ", near ", quantity(share * length_of(own.segments), "span", units));
      }
    }
    if (frames::directions_in(input.frame.plane)[k]) {
      grid.add({direction_names.at(k), quantity(largest, "m", units), where});
    }
  }
  return grid;
}

Grid reactions_grid(const FrameInput& input, const FrameStatics& statics, Units units) {
  Grid grid{{{"At"}}};
  for (const char* name : component_names) {
    grid.columns.push_back({name, true});
  }
  double rounding = 0;
  for (const Vector6& reaction : statics.reactions) {
    rounding = std::max(rounding, 1e-7 * frames::norm(frames::translation_of(reaction)));
  }
  const auto add = [&](const std::string& place, std::span<const double> values) {
    Row row{place};
    for (std::size_t k = 0; k < values.size(); ++k) {
      const double value = std::abs(values[k]) > rounding ? values[k] : 0;
      row.emplace_back(frames::directions_in(input.frame.plane)[k] ? quantity(value, k < 3 ? "N" : "Nm", units) : "");
    }
    grid.add(std::move(row));
  };
  const std::span<const FrameNode> nodes = input.stated_nodes();
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    if (has_reactions(nodes[node], input.frame.plane)) {
      add(nodes[node].id, statics.reactions.at(node));
    }
  }
  for (const RestraintForce& own : statics.restraints) {
    add("restraints of " + input.frame.bars.at(own.bar).id, own.force);
  }
  return grid;
}

void write_motion(Page& page, const FrameInput& input, const FrameLoadResult& load, const FrameDynamics& dynamics) {
  const Units units = units_of(input);
  page.paragraph(motion_text(dynamics));
  page.table("Members through the motion", member_motions_grid(load, units, load.members.size()));
  if (dynamics.reactions.empty()) {
    return;
  }
  FrameStatics least;
  FrameStatics greatest;
  for (std::size_t node = 0; node < dynamics.reactions.size(); ++node) {
    least.reactions.push_back(dynamics.reactions[node].least);
    greatest.reactions.push_back(dynamics.reactions[node].greatest);
    const auto& [low, high] = dynamics.displacements.at(node);
    std::ranges::transform(low, high, greatest.displacements.emplace_back().begin(),
                           [](double one, double two) { return -one > two ? one : two; });
  }
  page.table("Displacements of the perfect frame's nodes through the motion",
             displacements_grid(input, greatest, units));
  page.table("Least reactions of the perfect frame", reactions_grid(input, least, units));
  page.table("Greatest reactions of the perfect frame", reactions_grid(input, greatest, units));
}

}  // namespace

void write_statics(Page& page, const FrameInput& input, const FrameLoadInput& given, const FrameLoadResult& load) {
  if (load.is_second_order) {
    page.paragraph(concat("Imperfections: ", imperfections_description(given.imperfections, load.sway), '.'));
  }
  if (load.dynamic) {
    write_motion(page, input, load, *load.dynamic);
  } else if (load.instability) {
    page.paragraph(concat("To second order: ", instability_text(*load.instability),
                          " times the load. Imperfection: ", load.instability->imperfection,
                          ". A member that names no imperfection shows first-order forces."));
  }
  if (load.statics) {
    page.table("Displacements of the perfect frame", displacements_grid(input, *load.statics, units_of(input)));
    page.table("Reactions of the perfect frame", reactions_grid(input, *load.statics, units_of(input)));
  }
}

Grid member_moments_grid(const FrameInput& input, const FrameResult& frame) {
  Grid grid{{{"Member"}, {"Largest My", true}, {"Largest Mz", true}, {"Imperfection"}}};
  const Units units = units_of(input);
  for (std::size_t index = 0, count = listed_members(frame); index < count; ++index) {
    const FrameMemberResult& member = *verdict_of(frame, index).in_frame;
    const auto moment = [&](Axis axis) {
      return member.largest_moment[axis] > 0 ? quantity(member.largest_moment[axis], "Nm", units) : "";
    };
    if (member.largest_moment != PerAxis<double>{} || !member.imperfection.empty()) {
      grid.add({member.check.id, moment(Axis::y), moment(Axis::z), member.imperfection});
    }
  }
  return grid;
}

std::string member_statics_text(const FrameMemberResult& member, Units units) {
  const std::string moments =
      facts_text(known_facts({{"My", member.largest_moment.y, "Nm"}, {"Mz", member.largest_moment.z, "Nm"}}), units);
  const PerAxis<std::optional<double>> K = other_K_of_check(member);
  const std::string lengths =
      listed({K.y ? "K_y = " + fixed(*K.y, 3) : "", K.z ? "K_z = " + fixed(*K.z, 3) : ""}, " and ");
  return listed({moments.empty() ? "" : concat("Largest moments: ", moments, '.'),
                 member.dynamic ? member_motion_text(*member.dynamic, units) : "",
                 member.imperfection.empty()
                     ? ""
                     : concat("The forces are of second order. Governing imperfection: ", member.imperfection, '.'),
                 lengths.empty() ? "" : concat("Beside them the checks take ", lengths, '.')},
                " ");
}

}  // namespace pcrit::reports
