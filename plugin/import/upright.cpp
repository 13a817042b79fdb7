// A frame's imperfections and weight take Z as up, and a host's model may stand on any axis.

#include <algorithm>

#include "import/outcome.h"
#include "model/text.h"
#include "reader/characters.h"

namespace pcrit::imports {
namespace {

/// Each turn takes x to y, y to z and z to x, so the axes stay right-handed.
template <std::size_t count>
void turn_axes(std::array<double, count>& values, std::size_t turns) {
  const std::array<double, count> before = values;
  for (std::size_t k = 0; k < count; ++k) {
    values.at(k / 3 * 3 + (k + turns) % 3) = before.at(k);
  }
}

void turn_axes(Directions& directions, std::size_t turns) {
  const Directions before = directions;
  for (std::size_t k = 0; k < before.size(); ++k) {
    directions[k / 3 * 3 + (k + turns) % 3] = before[k];
  }
}

FramePlane turned_plane(FramePlane plane, std::size_t turns) {
  constexpr std::array by_normal{FramePlane::yz, FramePlane::xz, FramePlane::xy};
  const auto normal = static_cast<std::size_t>(std::ranges::find(by_normal, plane) - by_normal.begin());
  return plane == FramePlane::none ? plane : by_normal.at((normal + turns) % 3);
}

}  // namespace

FramePlane hosts_plane(const Model& model) { return turned_plane(model.plane, 3 - model.turns); }

std::string in_hosts_axes(const Model& model, std::string text) {
  for (std::size_t at = 0; model.turns != 0 && at < text.size(); ++at) {
    const std::string_view before = std::string_view(text).substr(0, at);
    const bool names_axis = std::ranges::any_of(std::array{" +", " -", " in u", " in r"},
                                                [before](const char* opening) { return before.ends_with(opening); });
    if (names_axis && text[at] >= 'x' && text[at] <= 'z' && !is_letter(byte_at(text, at + 1))) {
      text[at] = static_cast<char>('x' + (static_cast<std::size_t>(text[at] - 'x') + 3 - model.turns) % 3);
    } else if (before.ends_with(" [")) {
      // A direction such as [0.71 0.71 0].
      const std::size_t end = text.find_first_not_of("0123456789.- ", at);
      if (byte_at(text, end) == ']' && std::ranges::count(text.substr(at, end - at), ' ') == 2) {
        for (std::size_t turn = 0; turn < model.turns; ++turn) {
          const std::size_t gap = text.find(' ', at);
          text.replace(at, end - at, concat(text.substr(gap + 1, end - gap - 1), ' ', text.substr(at, gap - at)));
        }
      }
    }
  }
  return text;
}

void stand_upright(std::size_t up, Model& model) {
  model.turns = up == frames::vertical_of(model.plane) ? 0 : 2 - up;
  model.plane = turned_plane(model.plane, model.turns);
  const auto turn = [&model](auto&... values) { (turn_axes(values, model.turns), ...); };
  for (FrameNode& node : model.nodes) {
    turn(node.position, node.fixed, node.springs);
  }
  for (Link& link : model.links) {
    turn(link.tied, link.springs);
  }
  for (NodeLoad& load : model.node_loads) {
    turn(load.values);
  }
  for (PhysicalMember& member : model.members) {
    for (Element& element : member.elements) {
      turn(element.z_axis);
      for (ElementLoad& load : element.loads) {
        turn(load.at_start, load.at_end);
      }
    }
  }
}

void turn_back(const Model& model, FrameLoadResult& result) {
  const auto turn = [&model](auto& values) { turn_axes(values, 3 - model.turns); };
  for (FrameMode& mode : result.shapes) {
    std::ranges::for_each(mode.nodes, turn);
    for (std::vector<Vector3>& points : mode.bars) {
      std::ranges::for_each(points, turn);
    }
  }
  const auto reword = [&model](Findings& findings) {
    for (std::vector<Note>* notes : {&findings.warnings, &findings.not_checked}) {
      for (Note& note : *notes) {
        note.text = in_hosts_axes(model, std::move(note.text));
      }
    }
  };
  reword(result.findings);
  for (FrameMemberResult& member : result.members) {
    reword(member.check.findings);
    if (member.second_order) {
      member.second_order->imperfection = in_hosts_axes(model, member.second_order->imperfection);
    }
  }
  if (result.instability) {
    result.instability->imperfection = in_hosts_axes(model, result.instability->imperfection);
  }
  if (result.dynamic) {
    for (std::vector<Bounds>* all : {&result.dynamic->displacements, &result.dynamic->reactions}) {
      for (Bounds& bounds : *all) {
        turn(bounds.least);
        turn(bounds.greatest);
      }
    }
  }
}

}  // namespace pcrit::imports
