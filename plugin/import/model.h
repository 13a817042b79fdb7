#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "frames/geometry.h"
#include "import/item.h"
#include "model/calculation.h"

// The neutral model: a solved structure under one load, in its author's own units, names and local axes.
namespace pcrit::imports {

using frames::cross;
using frames::inner;
inline Vector3 operator+(const Vector3& a, const Vector3& b) { return frames::plus(a, b); }
inline Vector3 operator-(const Vector3& a, const Vector3& b) { return frames::minus(a, b); }
inline Vector3 operator*(double factor, const Vector3& a) { return frames::times(factor, a); }
/// Unlike hypot, it gives a round length exactly.
inline double norm(const Vector3& a) { return std::sqrt(inner(a, a)); }
inline Vector3 unit(const Vector3& a) { return (1 / norm(a)) * a; }

/// A prismatic part of an element. Zero stands for what the host does not have or tell.
struct Stretch {
  double length = 0;
  double E = 0, G = 0, fy = 0;
  double EA = 0, GJ = 0;
  PerAxis<double> EI{}, GA{};  ///< For bending about the local axis.
  double density = 0;          ///< In SI, from `settle_masses`.
};

/// Internal forces at x. Two stations at one place are the two sides of a step. A positive My compresses the side of
/// positive z, and a positive Mz that of positive y.
struct Station {
  double x = 0;
  double N = 0, T = 0;
  PerAxis<double> M{}, V{};  ///< For bending about the local axis. The signs of V and T do not count.
};

/// In global axes: per length between two places along the element, or whole at one.
struct ElementLoad {
  bool is_held = false;
  double start = 0, end = 0;
  Vector6 at_start{}, at_end{};

  [[nodiscard]] bool is_even() const { return start < end && at_start == at_end; }
};

struct NodeLoad {
  bool is_held = false;
  std::size_t node = 0;
  Vector6 values{};
};

struct Element {
  std::string id{};
  std::size_t from = 0, to = 0;
  Vector3 z_axis{};  ///< Local y = z_axis cross x.
  std::array<Directions, 2> released{};
  bool axial_only = false;
  std::vector<Stretch> stretches{};
  std::vector<Station> stations{};
  std::vector<ElementLoad> loads{};         ///< Only a motion reads them, like the next.
  double mass = 0, weight = 0;              ///< Per length: its inertia, in whichever way the host states it.
  std::vector<std::string> section_tags{};  ///< Those of the OpenSees sections that it is made of.

  /// Turns its axes half round its length.
  void roll() {
    z_axis = -1 * z_axis;
    for (Station& station : stations) {
      station.M = {-station.M.y, -station.M.z};
    }
  }
};

/// A part of a member that is one bar of the frame: straight, joined to nothing between its ends, and with
/// an axial force that varies linearly.
struct Piece {
  std::size_t bar = 0;
  double start = 0, length = 0;  ///< Along the member.
  std::array<double, 2> N{};     ///< At the ends of a line that is nowhere below the host's compression.
  double overstated = 0;         ///< How far that line lies above it at the most.
  std::vector<std::pair<std::size_t, Stretch>> stretches{};  ///< With the index of each one's element.
  std::vector<Station> stations{};
  std::vector<std::string> restraints{};  ///< Its share of those of a member that is cut, as JSON.
};

/// Elements end to end, with like local axes.
struct PhysicalMember {
  std::string id{};
  std::vector<Element> elements{};
  bool is_active = true;  ///< False where this load has switched it off, as a slack tie.
  bool tension_only = false;
  bool is_slack = false;  ///< From `take_ties`: the host has switched it off, but it is a bar of the frame.
  std::string section_name{}, material_name{};
  std::vector<Piece> pieces{};           ///< From `cut_members`; none if it is not active.
  bool supports_are_restraints = false;  ///< The pieces have its `supports` among their restraints.
  bool twists_as_a_whole = false;        ///< The frame would hold its twist at a joint, where nothing says so.
  Findings notes{};
};

/// A force between two nodes that is no member: an axial spring, or the force in a rigid arm.
struct Strut {
  std::string id{};
  std::size_t from = 0, to = 0;
  double stiffness = 0, N = 0;
  bool is_arm = false;
  bool twists = false;  ///< Its stiffness is against a twist about its line, and it has no other.
};

/// A source fills all but the bars, which `cut_members` makes: the pieces of each member in turn, and then the struts.
struct Model : Frame {
  std::string load{};
  bool is_second_order = false;
  bool has_held = false;                  ///< Its factors are on those of its static loads that are not held.
  std::optional<std::size_t> usual_up{};  ///< The axis that points up by the host's habit.
  std::size_t turns = 0;                  ///< From `stand_upright`: how far its axes are from the host's.
  std::size_t own_nodes = 0;              ///< Those after them are ours, as at the end of an offset.
  std::vector<PhysicalMember> members{};
  std::vector<Strut> struts{};
  std::vector<std::string> warnings{};
  std::vector<NodeLoad> node_loads{};  ///< Only a motion reads them, like the next.
  std::vector<Vector6>
      node_masses{};  ///< The host's, by node and direction. `settle_masses` gives each node one, in kg.

  [[nodiscard]] bool is_plane() const { return plane != FramePlane::none; }
  [[nodiscard]] std::string_view plane_name() const { return plane_names.at(static_cast<std::size_t>(plane) - 1); }

  /// Of anything with a `from` and a `to`.
  [[nodiscard]] Vector3 chord_of(const auto& part) const { return nodes[part.to].position - nodes[part.from].position; }

  [[nodiscard]] double length_of(const PhysicalMember& member) const {
    double length = 0;
    for (const Element& element : member.elements) {
      length += norm(chord_of(element));
    }
    return length;
  }
};

/// The request's `models`, as docs/abi.md describes them. Faults go to the value's reading.
std::vector<Model> read_models(const Item& map);

}  // namespace pcrit::imports
