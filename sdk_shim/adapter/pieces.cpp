#include "pieces.h"

#include <algorithm>
#include <cmath>

namespace pcrit::adapter {
namespace {

constexpr double straight_within = 1e-5;  // rad: coordinates are often rounded to six digits
constexpr double linear_within = 1e-3;    // of the member's largest axial force
constexpr double shortest_piece = 2e-3;   // of the member, for a cut that only follows the force
constexpr double same_place = 1e-9;

/// Where each element starts, and then where the last one ends.
std::vector<double> element_starts(const Member& member, const Model& model) {
  std::vector<double> starts{0};
  for (const Element& element : member.elements) {
    starts.push_back(starts.back() + norm(chord_of(element, model)));
  }
  return starts;
}

/// The stations of (start, end), with the inner side of a step at either end.
std::vector<Station> stations_between(const std::vector<Station>& stations, double start, double end) {
  const double slack = same_place * stations.back().x;
  std::size_t first = 0;
  while (first + 2 < stations.size() && stations[first + 1].x <= start + slack) {
    ++first;
  }
  std::size_t last = first + 1;
  while (last + 1 < stations.size() && stations[last].x < end - slack) {
    ++last;
  }
  return {stations.begin() + static_cast<std::ptrdiff_t>(first),
          stations.begin() + static_cast<std::ptrdiff_t>(last + 1)};
}

double excess_over_chord(const Station& station, const std::vector<Station>& stations) {
  const Station& first = stations.front();
  const Station& last = stations.back();
  return station.N - first.N - (last.N - first.N) * (station.x - first.x) / (last.x - first.x);
}

/// Cuts where the axial force is furthest from a straight line, until it is straight between the cuts.
void add_force_cuts(const std::vector<Station>& all, double start, double end, double tolerance,
                    std::vector<double>& cuts) {
  const std::vector<Station> stations = stations_between(all, start, end);
  const double margin = shortest_piece * all.back().x;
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
    add_force_cuts(all, start, place, tolerance, cuts);
    add_force_cuts(all, place, end, tolerance, cuts);
  }
}

std::vector<double> joint_cuts(const Member& member, const std::vector<double>& starts,
                               const std::vector<Joint>& joints, const Model& model) {
  std::vector<double> cuts{0};
  Vector3 heading = unit(chord_of(member.elements.front(), model));
  for (std::size_t i = 1; i < member.elements.size(); ++i) {
    const Element& next = member.elements[i];
    const Vector3 direction = unit(chord_of(next, model));
    const bool is_hinge = member.elements[i - 1].released[1].any() || next.released[0].any();
    if (!joints[next.from].is_plain() || is_hinge || norm(direction - heading) > straight_within) {
      cuts.push_back(starts[i]);
      heading = direction;
    }
  }
  cuts.push_back(starts.back());
  return cuts;
}

/// The host's node at a place along the member, or else a new one.
std::size_t node_at(double x, const Member& member, const std::vector<double>& starts, Model& model) {
  const double slack = same_place * starts.back();
  std::size_t i = 0;
  while (i + 1 < member.elements.size() && starts[i + 1] < x - slack) {
    ++i;
  }
  const Element& element = member.elements[i];
  if (x <= starts[i] + slack) {
    return element.from;
  }
  if (x >= starts[i + 1] - slack) {
    return element.to;
  }
  const Vector3 at = model.nodes[element.from].at + (x - starts[i]) * unit(chord_of(element, model));
  model.nodes.push_back({.id = member.id + " at " + rounded_text(x, 6), .at = at, .is_hosts = false});
  return model.nodes.size() - 1;
}

void take_elements(const Member& member, const std::vector<double>& starts, Piece& piece) {
  const double slack = same_place * starts.back();
  for (std::size_t i = 0; i < member.elements.size(); ++i) {
    const Element& element = member.elements[i];
    double x = starts[i];
    for (Stretch stretch : element.stretches) {
      const double next = x + stretch.length;
      stretch.length = std::min(next, piece.start + piece.length) - std::max(x, piece.start);
      if (stretch.length > slack) {
        piece.stretches.emplace_back(i, stretch);
      }
      x = next;
    }
    if (element.from == piece.from) {
      piece.released[0] = element.released[0];
    }
    if (element.to == piece.to) {
      piece.released[1] = element.released[1];
    }
  }
  piece.first_element = piece.stretches.front().first;
}

void take_forces(const std::vector<Station>& stations, Piece& piece) {
  piece.stations = stations_between(stations, piece.start, piece.start + piece.length);
  double above = 0;
  double below = 0;
  double largest = piece.stations.front().N;
  double least = largest;
  for (const Station& station : piece.stations) {
    above = std::max(above, excess_over_chord(station, piece.stations));
    below = std::min(below, excess_over_chord(station, piece.stations));
    largest = std::max(largest, station.N);
    least = std::min(least, station.N);
  }
  piece.N = {piece.stations.front().N + above, piece.stations.back().N + above};
  piece.overstated = above - below;
  if (largest - least <= piece.overstated) {
    piece.N = {largest, largest};
    piece.overstated = largest - least;
  }
  for (Station& station : piece.stations) {
    station.x -= piece.start;
  }
}

/// A truss, or a single beam-column with a hinge about both axes at both ends.
bool is_pin_ended(const Member& member) {
  const Element& element = member.elements[0];
  const Directions both = element.released[0] & element.released[1];
  return element.axial_only || (member.elements.size() == 1 && both[4] && both[5]);
}

bool holds_twist(std::size_t node, const Vector3& axis, const std::vector<Joint>& joints, const Model& model) {
  double fixed_share = 0;
  for (std::size_t k = 0; k < axis.size(); ++k) {
    fixed_share += model.nodes[node].fixed[3 + k] ? axis[k] * axis[k] : 0;
  }
  return joints[node].members.size() > 2 || fixed_share > 0.5;
}

/// A free end doubles the length that can twist, and a member that goes straight on adds its own.
double length_beyond(std::size_t member, const Joint& end, double length, const Model& model) {
  if (!end.is_plain() || end.members.empty()) {
    return 0;
  }
  if (end.members.size() == 1) {
    return length;
  }
  const Member& next = model.members[end.members[end.members[0] == member ? 1 : 0]];
  const auto heading = [&](const Member& of) { return unit(chord_of(of.elements[0], model)); };
  const bool goes_on =
      &next != &model.members[member] && std::abs(dot(heading(next), heading(model.members[member]))) > 0.866;
  return goes_on ? length_of(next, model) : 0;
}

template <class Visit>
void for_each_station(Model& model, const Visit& visit) {
  for (Member& member : model.members) {
    const double length = length_of(member, model);
    for (Element& element : member.elements) {
      for (Station& station : element.stations) {
        visit(station, length);
      }
    }
  }
}

}  // namespace

std::vector<Joint> joints_of(const Model& model) {
  const Directions kept = directions_in(model.plane);
  std::vector<Joint> joints(model.nodes.size());
  for (std::size_t i = 0; i < joints.size(); ++i) {
    for (std::size_t k = 0; k < kept.size(); ++k) {
      joints[i].is_held |= kept[k] && (model.nodes[i].fixed[k] || model.nodes[i].springs.at(k) != 0);
    }
  }
  const auto hold = [&](const auto& part) { joints[part.from].is_held = joints[part.to].is_held = true; };
  std::for_each(model.links.begin(), model.links.end(), hold);
  std::for_each(model.struts.begin(), model.struts.end(), hold);
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    for (const Element& element : model.members[m].elements) {
      if (model.members[m].is_active && is_pin_ended(model.members[m])) {
        hold(element);
      } else if (model.members[m].is_active) {
        joints[element.from].members.push_back(m);
        joints[element.to].members.push_back(m);
      }
    }
  }
  return joints;
}

void set_twist_lengths(std::size_t member, const std::vector<Joint>& joints, const Model& model,
                       std::vector<Piece>& pieces) {
  const Vector3 axis = unit(chord_of(model.members[member].elements[0], model));
  for (std::size_t first = 0, last = 0; first < pieces.size(); first = ++last) {
    bool passes_a_hold = false;
    for (; last + 1 < pieces.size() && !holds_twist(pieces[last].to, axis, joints, model); ++last) {
      passes_a_hold = passes_a_hold || joints[pieces[last].to].is_held;
    }
    double length = pieces[last].start + pieces[last].length - pieces[first].start;
    for (const std::size_t end : {pieces[first].from, pieces[last].to}) {
      length += length_beyond(member, joints[end], length, model);
    }
    for (std::size_t p = first; passes_a_hold && p <= last; ++p) {
      pieces[p].twist_length = length;
    }
  }
}

std::vector<Station> stations_of(const Member& member, const Model& model) {
  const std::vector<double> starts = element_starts(member, model);
  std::vector<Station> stations;
  for (std::size_t i = 0; i < member.elements.size(); ++i) {
    for (Station station : member.elements[i].stations) {
      station.x = std::clamp(starts[i] + station.x, starts[i], starts[i + 1]);
      stations.push_back(station);
    }
  }
  return stations;
}

std::vector<Piece> cut(const Member& member, const std::vector<Joint>& joints, bool follows_force, Model& model) {
  const std::vector<double> starts = element_starts(member, model);
  const std::vector<Station> stations = stations_of(member, model);
  std::vector<double> cuts = joint_cuts(member, starts, joints, model);
  if (follows_force) {
    double largest = 0;
    for (const Station& station : stations) {
      largest = std::max(largest, std::abs(station.N));
    }
    for (std::size_t i = cuts.size() - 1; i > 0; --i) {
      add_force_cuts(stations, cuts[i - 1], cuts[i], linear_within * largest, cuts);
    }
    std::sort(cuts.begin(), cuts.end());
  }
  std::vector<Piece> pieces;
  std::size_t from = member.elements.front().from;
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    Piece piece{.start = cuts[i - 1], .length = cuts[i] - cuts[i - 1], .from = from};
    piece.to = from = node_at(cuts[i], member, starts, model);
    take_elements(member, starts, piece);
    take_forces(stations, piece);
    pieces.push_back(std::move(piece));
  }
  return pieces;
}

void clear_noise(Model& model) {
  double largest = 0;
  for_each_station(model, [&](const Station& at, double length) {
    const double moment = std::max({std::abs(at.M[0]), std::abs(at.M[1]), std::abs(at.T)});
    largest = std::max({largest, std::abs(at.N), std::abs(at.V[0]), std::abs(at.V[1]), moment / length});
  });
  const double noise = 1e-10 * largest;
  for_each_station(model, [&](Station& at, double length) {
    for (double* force : {&at.N, at.V.data(), &at.V[1]}) {
      *force = std::abs(*force) < noise ? 0 : *force;
    }
    for (double* moment : {&at.T, at.M.data(), &at.M[1]}) {
      *moment = std::abs(*moment) < noise * length ? 0 : *moment;
    }
  });
}

}  // namespace pcrit::adapter
