#include "reports/common/motion_text.h"

#include <algorithm>
#include <vector>

#include "model/text.h"

namespace pcrit::reports {
namespace {

constexpr std::size_t most_periods_listed = 4;

std::string seconds(double time) { return concat(readable(time), " s"); }

std::string unless_zero(std::optional<double> value, const char* unit, Units units) {
  return value && *value != 0 ? quantity(*value, unit, units) : "";
}

}  // namespace

std::string motion_text(const FrameDynamics& dynamics) {
  if (dynamics.periods.empty()) {
    return "";
  }
  std::string text = "Longest natural periods: ";
  for (std::size_t k = 0; k < std::min(most_periods_listed, dynamics.periods.size()); ++k) {
    text += concat(k > 0 ? ", " : "", seconds(dynamics.periods[k]));
  }
  return concat(text, ". The short load's deflection has a period of ", seconds(dynamics.load_period),
                ". The motion is followed for ", seconds(dynamics.duration), '.');
}

Grid member_motions_grid(const FrameLoadResult& load, Units units, std::size_t most) {
  std::vector<const FrameMemberResult*> members;
  for (const FrameMemberResult& member : load.members) {
    if (member.dynamic) {
      members.push_back(&member);
    }
  }
  std::ranges::stable_sort(members, std::greater<>(),
                           [](const FrameMemberResult* own) { return concern_of(own->check).utilisation; });
  members.resize(std::min(members.size(), most));
  Grid grid{{{"Member"},
             {"Compression", true},
             {"Tension", true},
             {"Moment", true},
             {"N held still", true},
             {"Moment held still", true},
             {"Amplification", true},
             {"At", true}}};
  for (const FrameMemberResult* member : members) {
    const MemberMotion& own = member->dynamic.value();
    grid.add({member->check.id, unless_zero(own.largest_N, "N", units), unless_zero(own.largest_tension, "N", units),
              unless_zero(own.largest_moment, "Nm", units), unless_zero(own.static_N, "N", units),
              unless_zero(own.static_moment, "Nm", units), own.amplification ? fixed(*own.amplification, 2) : "",
              seconds(own.time)});
  }
  return grid;
}

std::string member_motion_text(const MemberMotion& motion, Units units) {
  return concat("Through the motion: compression ", quantity(motion.largest_N, "N", units), ", tension ",
                quantity(motion.largest_tension, "N", units), ". Its stress is highest at ", seconds(motion.time),
                motion.amplification
                    ? concat(", at ", fixed(*motion.amplification, 2), " times that under the peak held still")
                    : "",
                '.');
}

}  // namespace pcrit::reports
