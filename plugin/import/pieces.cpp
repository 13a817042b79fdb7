#include <algorithm>
#include <cmath>

#include "import/written_keys.h"
#include "model/text.h"

namespace pcrit::imports {
namespace {

constexpr double straight_within = 1e-5;  // rad: coordinates are often rounded to six digits
constexpr double linear_within = 1e-3;    // of the member's largest axial force
constexpr double shortest_piece = 2e-3;   // of the member, for a cut that only follows the force
constexpr double same_place = 1e-9;

/// Sets forces to zero that are only the rounding error of the host's solution.
void clear_noise(Model& model) {
  std::vector<std::pair<double*, double>> forces;  // Each with the lever that makes a force of it.
  for (PhysicalMember& member : model.members) {
    const double length = model.length_of(member);
    for (Element& element : member.elements) {
      for (Station& at : element.stations) {
        forces.insert(forces.end(),
                      {{&at.N, 1}, {&at.V.y, 1}, {&at.V.z, 1}, {&at.T, length}, {&at.M.y, length}, {&at.M.z, length}});
      }
    }
  }
  double largest = 0;
  for (const auto& [force, lever] : forces) {
    largest = std::max(largest, std::abs(*force) / lever);
  }
  for (const auto& [force, lever] : forces) {
    *force = std::abs(*force) < 1e-10 * largest * lever ? 0 : *force;
  }
}

/// How many things meet at each node: ends of elements, links and struts, supports and masses.
std::vector<int> meetings_of(const Model& model) {
  const Directions kept = frames::directions_in(model.plane);
  std::vector<int> meetings(model.nodes.size());
  for (std::size_t i = 0; i < meetings.size(); ++i) {
    meetings[i] = model.nodes[i].mass > 0 ? 1 : 0;
    for (std::size_t k = 0; k < kept.size(); ++k) {
      meetings[i] += kept[k] && (model.nodes[i].fixed[k] || model.nodes[i].springs.at(k) != 0) ? 1 : 0;
    }
  }
  const auto count = [&meetings](const auto& parts) {
    for (const auto& part : parts) {
      ++meetings[part.from];
      ++meetings[part.to];
    }
  };
  count(model.links);
  count(model.struts);
  for (const PhysicalMember& member : model.members) {
    count(std::span(member.elements).first(member.is_active ? member.elements.size() : 0));
  }
  return meetings;
}

/// The stations of (start, end), with the inner side of a step at either end.
std::span<const Station> stations_between(std::span<const Station> stations, double start, double end) {
  const double slack = same_place * stations.back().x;
  std::size_t first = 0;
  while (first + 2 < stations.size() && stations[first + 1].x <= start + slack) {
    ++first;
  }
  std::size_t last = first + 1;
  while (last + 1 < stations.size() && stations[last].x < end - slack) {
    ++last;
  }
  return stations.subspan(first, last + 1 - first);
}

double excess_over_chord(const Station& station, std::span<const Station> stations) {
  const Station& first = stations.front();
  const Station& last = stations.back();
  return station.N - first.N - (last.N - first.N) * (station.x - first.x) / (last.x - first.x);
}

/// Cuts where the axial force is furthest from a straight line, until it is straight between the cuts.
void add_force_cuts(const Piece& whole, double start, double end, double tolerance, std::vector<double>& cuts) {
  const std::span<const Station> stations = stations_between(whole.stations, start, end);
  const double margin = shortest_piece * whole.length;
  double furthest = tolerance;
  double place = 0;
  for (const Station& station : stations) {
    const double distance = std::abs(excess_over_chord(station, stations));
    if (distance > furthest && station.x > start + margin && station.x < end - margin) {
      furthest = distance;
      place = station.x;
    }
  }
  if (place > 0) {
    cuts.push_back(place);
    add_force_cuts(whole, start, place, tolerance, cuts);
    add_force_cuts(whole, place, end, tolerance, cuts);
  }
}

/// The places along the member at which its pieces end, after a zero.
std::vector<double> cuts_of(const PhysicalMember& member, const Piece& whole, const std::vector<int>& meetings,
                            const Description& description, bool follows_force, const Model& model) {
  std::vector<double> cuts{0};
  Vector3 heading = unit(model.chord_of(member.elements.front()));
  double x = 0;
  for (std::size_t i = 1; i < member.elements.size(); ++i) {
    const Element& next = member.elements[i];
    const Vector3 direction = unit(model.chord_of(next));
    const bool is_hinge = member.elements[i - 1].released[1].any() || next.released[0].any();
    x += norm(model.chord_of(member.elements[i - 1]));
    const bool ends_zone = description.stiff_zones.contains(i - 1) != description.stiff_zones.contains(i);
    if (meetings[next.from] > 2 || is_hinge || ends_zone || norm(direction - heading) > straight_within) {
      cuts.push_back(x);
      heading = direction;
    }
  }
  cuts.push_back(whole.length);
  const double largest = std::abs(std::ranges::max(whole.stations, {}, [](auto& at) { return std::abs(at.N); }).N);
  for (std::size_t i = cuts.size() - 1; follows_force && i > 0; --i) {
    add_force_cuts(whole, cuts[i - 1], cuts[i], linear_within * largest, cuts);
  }
  std::ranges::sort(cuts);
  return cuts;
}

/// The host's node at a place past the member's start, or else a new one.
std::size_t node_at(double x, const PhysicalMember& member, double slack, Model& model) {
  double start = 0;
  for (const Element& element : member.elements) {
    const Vector3 chord = model.chord_of(element);
    if (x < start + norm(chord) - slack) {
      const Vector3 position = model.nodes[element.from].position + (x - start) * unit(chord);
      model.nodes.push_back({concat(member.id, " at ", rounded(x, 6)), position});
      return model.nodes.size() - 1;
    }
    start += norm(chord);
    if (x <= start + slack) {
      return element.to;
    }
  }
  return member.elements.back().to;
}

Piece piece_of(const Piece& whole, double start, double end) {
  Piece piece{.start = start, .length = end - start};
  double x = 0;
  for (auto [element, stretch] : whole.stretches) {
    const double from = std::exchange(x, x + stretch.length);
    stretch.length = std::min(x, end) - std::max(from, start);
    if (stretch.length > same_place * whole.length) {
      piece.stretches.emplace_back(element, stretch);
    }
  }
  const std::span<const Station> stations = stations_between(whole.stations, start, end);
  double above = 0;
  double below = 0;
  for (const Station& station : stations) {
    above = std::max(above, excess_over_chord(station, stations));
    below = std::min(below, excess_over_chord(station, stations));
    piece.stations.emplace_back(station).x -= start;
  }
  const auto [least, largest] = std::ranges::minmax(stations, {}, &Station::N);
  piece.overstated = std::min(above - below, largest.N - least.N);
  piece.N = piece.overstated < largest.N - least.N ? std::array{stations.front().N + above, stations.back().N + above}
                                                   : std::array{largest.N, largest.N};
  return piece;
}

/// Gives a bar its elements' axes and releases, turned so that y is the major axis.
void orient(Bar& bar, const PhysicalMember& member, const Element& first, const Description& description,
            const Model& model) {
  const auto turned = [major = description.major](Directions hosts) {
    return major == Axis::y ? hosts
                            : Directions(hosts).set(1, hosts[2]).set(2, hosts[1]).set(4, hosts[5]).set(5, hosts[4]);
  };
  for (const Element& element : member.elements) {
    bar.released_from |= element.from == bar.from ? turned(element.released[0]) : Directions();
    bar.released_to |= element.to == bar.to ? turned(element.released[1]) : Directions();
  }
  bar.axial_only = first.axial_only;
  bar.tension_only = first.axial_only && member.tension_only;
  const Vector3 top = top_of(first, description, model);
  for (std::size_t k = 0; k < top.size() && !bar.axial_only; ++k) {
    bar.z_axis[k] = frames::directions_in(model.plane)[k] ? top[k] : 0;
  }
}

void cut(PhysicalMember& member, const Description& description, const std::vector<int>& meetings, Model& model) {
  const Piece whole = whole_of(member, model);
  const bool can_be_cut = !description.has_profile() || !taper_at(description, 0.5).empty();
  const std::vector<double> cuts = cuts_of(member, whole, meetings, description, can_be_cut, model);
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    Piece& piece = member.pieces.emplace_back(piece_of(whole, cuts[i - 1], cuts[i]));
    Bar bar{.id = cuts.size() == 2 ? member.id : concat(member.id, " (piece ", i, ')'),
            .from = i == 1 ? member.elements[0].from : model.bars.back().to,
            .to = node_at(cuts[i], member, same_place * whole.length, model)};
    if (!can_be_cut && cuts.size() > 2) {
      refuse(
          member.id +
          (model.nodes[bar.to].mass > 0 ? ": it carries a mass at node " : ": it is held, joined or kinked at node ") +
          model.nodes[bar.to].id +
          ", where its description cannot be cut; describe each side as a member of its own, or give one taper "
          "with its sizes written out");
    }
    orient(bar, member, member.elements[piece.stretches.at(0).first], description, model);
    piece.bar = model.bars.size();
    model.bars.push_back(std::move(bar));
  }
}

}  // namespace

Piece whole_of(const PhysicalMember& member, const Model& model) {
  Piece whole;
  for (std::size_t e = 0; e < member.elements.size(); ++e) {
    const Element& element = member.elements[e];
    const double start = std::exchange(whole.length, whole.length + norm(model.chord_of(element)));
    for (const Stretch& stretch : element.stretches) {
      whole.stretches.emplace_back(e, stretch);
    }
    for (const Station& station : element.stations) {
      whole.stations.emplace_back(station).x = std::clamp(start + station.x, start, whole.length);
    }
  }
  return whole;
}

void cut_members(const Job& job, Model& model) {
  clear_noise(model);
  const std::vector<int> meetings = meetings_of(model);
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    if (model.members[m].is_active) {
      cut(model.members[m], job.descriptions[m], meetings, model);
    }
  }
  for (const Strut& strut : model.struts) {
    model.bars.push_back({.id = strut.id, .from = strut.from, .to = strut.to, .axial_only = !strut.twists});
    if (strut.twists) {
      model.bars.back().released_from = 0b110'001;
      model.bars.back().released_to = 0b110'000;
    }
  }
}

}  // namespace pcrit::imports
