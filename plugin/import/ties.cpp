#include <algorithm>
#include <cmath>
#include <utility>

#include "import/description.h"

namespace pcrit::imports {
namespace {

/// Of the model's largest axial force: what rounding leaves of a force of zero.
constexpr double trace_of_force = 1e-10;

/// A tie that is bent, or that has its own supports to be analysed with, must stay a beam for its checks.
bool is_only_a_tie(const PhysicalMember& member, const Description& description, const Model& model, double trace) {
  const Element& element = member.elements.front();
  const Directions hinged = element.released[0] & element.released[1];
  const bool is_pinned =
      model.is_plane() ? hinged[normal_axis(member, model) == Axis::y ? 4 : 5] : hinged[4] && hinged[5];
  const bool slides = ((element.released[0] | element.released[1]) & Directions(0b111)).any();
  const auto is_bent = [most = trace * model.length_of(member)](const Station& at) {
    return std::max({std::abs(at.T), std::abs(at.M.y), std::abs(at.M.z)}) > most;
  };
  return member.elements.size() == 1 && is_pinned && !slides && std::ranges::none_of(element.stations, is_bent) &&
         description.restraints.empty() && !description.statement["alone"];
}

}  // namespace

void take_ties(const Job& job, Model& model) {
  double largest = 0;
  for (const PhysicalMember& member : model.members) {
    for (const Station& station : member.is_active ? whole_of(member, model).stations : std::vector<Station>()) {
      largest = std::max(largest, std::abs(station.N));
    }
  }
  const double trace = trace_of_force * largest;
  for (std::size_t m = 0; m < model.members.size() && trace > 0; ++m) {
    PhysicalMember& member = model.members[m];
    const Description& description = job.descriptions[m];
    // Only a code's imperfections can slacken a tie, or tighten one.
    if (!member.tension_only || description.code.empty() || !is_only_a_tie(member, description, model, trace)) {
      continue;
    }
    Element& element = member.elements.front();
    element.axial_only = true;
    element.released = {};
    member.is_slack = !std::exchange(member.is_active, true);
    if (member.is_slack) {
      element.stations = {{}, {.x = model.length_of(member)}};
    }
  }
}

}  // namespace pcrit::imports
