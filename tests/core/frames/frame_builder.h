#pragma once

#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include "frames/buckle.h"
#include "frames/geometry.h"
#include "support/builders.h"
#include "support/checks.h"

namespace pcrit::test {

inline constexpr double pi = std::numbers::pi;
inline constexpr Directions clamped{0b111'111};
inline constexpr Directions pinned{0b000'111};
inline constexpr Directions held_sideways{0b000'011};
inline constexpr Directions hinge{0b110'000};

/// The second moment of most bars here, and an area that makes them as good as rigid along their length.
inline constexpr double usual_I = 1e-4;
inline constexpr double huge_A = 1e4;

inline double euler_load(double length, double I = usual_I) { return pi * pi * steel.E * I / (length * length); }

/// The root between the two, where the function changes sign.
template <class Function>
double bisect(Function function, double low, double high) {
  for (int step = 0; step < 100; ++step) {
    const double middle = (low + high) / 2;
    (function(middle) * function(low) > 0 ? low : high) = middle;
  }
  return low;
}

struct Model {
  Frame frame{};
  FrameLoad load{};

  std::size_t node(Vector3 position, Directions fixed = {}) {
    frame.nodes.push_back({"n" + std::to_string(frame.nodes.size()), position, fixed});
    return frame.nodes.size() - 1;
  }

  Bar& bar(std::size_t from, std::size_t to, double I = usual_I, double A = huge_A) {
    Segment segment = prism(frames::norm(frames::minus(frame.nodes[to].position, frame.nodes[from].position)), I, A);
    segment.section.properties.It = I;
    frame.bars.push_back({.from = from, .to = to, .segments = {segment}});
    return frame.bars.back();
  }

  void act(std::size_t node, Vector6 values, bool held = false) {
    load.push_back({ActionKind::nodal, node, held, values});
  }
  void press(std::size_t node, double force, bool held = false) { act(node, {0, 0, -force}, held); }

  /// A column that stands at x, pressed at its top, which is returned.
  std::size_t column(double x, double height, Directions base, Directions top, double force, double I = usual_I) {
    const std::size_t foot = node({x, 0, 0}, base);
    const std::size_t head = node({x, 0, height}, top);
    bar(foot, head, I);
    press(head, force);
    return head;
  }

  [[nodiscard]] FrameBuckling buckle(std::size_t modes = 1) const { return buckle_frame(frame, load, {modes}); }
  [[nodiscard]] double factor() const { return buckle().alpha_cr.at(0); }
  [[nodiscard]] std::string fault() const {
    return refusal([this] { return buckle(); });
  }
};

inline Model plane_model() { return {{FramePlane::xz}}; }

inline void check_factors(const std::vector<double>& found, const std::vector<double>& expected, double tolerance) {
  BOOST_TEST_REQUIRE(found.size() == expected.size());
  for (std::size_t mode = 0; mode < found.size(); ++mode) {
    BOOST_TEST(near(found[mode], expected[mode], tolerance));
  }
}

}  // namespace pcrit::test
