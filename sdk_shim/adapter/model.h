#pragma once

#include <array>
#include <bitset>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include "value.h"

// A host's solved model under one load, in the host's own units, names and local axes.
namespace pcrit::adapter {

using Vector3 = std::array<double, 3>;
using Vector6 = std::array<double, 6>;
using Directions = std::bitset<6>;

inline constexpr std::array<const char*, 6> direction_names{"ux", "uy", "uz", "rx", "ry", "rz"};
inline constexpr std::array<const char*, 2> axis_names{"y", "z"};

inline Vector3 operator+(const Vector3& a, const Vector3& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
inline Vector3 operator*(double k, const Vector3& a) { return {k * a[0], k * a[1], k * a[2]}; }
inline Vector3 operator-(const Vector3& a, const Vector3& b) { return a + -1 * b; }
inline double dot(const Vector3& a, const Vector3& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
inline double norm(const Vector3& a) { return std::sqrt(dot(a, a)); }
inline Vector3 unit(const Vector3& a) { return (1 / norm(a)) * a; }
inline Vector3 cross(const Vector3& a, const Vector3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// The leading numbers of a list, and zeros after them.
template <class Array>
Array array_from(const Value& list) {
  Array numbers{};
  for (std::size_t i = 0; i < numbers.size() && i < list.items.size(); ++i) {
    numbers[i] = list.items[i].number;
  }
  return numbers;
}

struct Node {
  std::string id{};
  Vector3 at{};
  Directions fixed{};
  Vector6 springs{};
  bool is_hosts = true;  ///< False for one that we add, as at the end of an offset.
};

/// A prismatic part of an element. Zero stands for what the host does not have or tell.
struct Stretch {
  double length = 0;
  double E = 0, G = 0, fy = 0;
  double EA = 0, GJ = 0;
  std::array<double, 2> EI{}, GA{};  ///< For bending about local y and z.
};

/// Internal forces at x. Two stations at one place are the two sides of a step.
struct Station {
  double x = 0;
  double N = 0, T = 0;
  std::array<double, 2> M{}, V{};  ///< For bending about local y and z. The signs of V and T do not count.
};

struct Element {
  std::string id{};
  std::size_t from = 0, to = 0;
  Vector3 z_axis{};  ///< Local y = z_axis cross x.
  std::array<Directions, 2> released{};
  bool axial_only = false;
  std::vector<Stretch> stretches{};
  std::vector<Station> stations{};
};

/// Elements end to end, with like local axes.
struct Member {
  std::string id{};
  std::vector<Element> elements{};
  bool is_active = true;  ///< False where this load has switched it off, as a slack tie.
  std::string section_name{}, material_name{};
};

struct Link {
  std::size_t from = 0, to = 0;
  Directions tied{};
  bool is_rigid = false;
  Vector6 springs{};
};

/// A force between two nodes that is no member: an axial spring, or the force in a rigid arm.
struct Strut {
  std::string id{};
  std::size_t from = 0, to = 0;
  double stiffness = 0, N = 0;
};

struct Model {
  std::string load{};
  std::string plane{};  ///< "xy", "xz" or "yz"; empty in space.
  bool is_second_order = false;
  std::vector<Node> nodes{};
  std::vector<Member> members{};
  std::vector<Link> links{};
  std::vector<Strut> struts{};
  std::vector<std::string> warnings{};
};

/// The directions that move in a plane; all six for none.
inline Directions directions_in(const std::string& plane) {
  if (plane == "xy") {
    return 0b100011;
  }
  if (plane == "xz") {
    return 0b010101;
  }
  return plane == "yz" ? 0b001110 : 0b111111;
}

inline Vector3 chord_of(const Element& element, const Model& model) {
  return model.nodes[element.to].at - model.nodes[element.from].at;
}

inline double length_of(const Member& member, const Model& model) {
  double length = 0;
  for (const Element& element : member.elements) {
    length += norm(chord_of(element, model));
  }
  return length;
}

/// Reads a model that a host's kit has written out; see pcrit/pynite.py for the keys.
Model model_from(const Value& written);

}  // namespace pcrit::adapter
