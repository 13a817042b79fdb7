#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <numbers>
#include <optional>
#include <span>
#include <vector>

#include "model/axis.h"
#include "model/height.h"
#include "model/load.h"
#include "model/section.h"

namespace pcrit {

struct Grade;

/// Zero means not known. With a grade, fy and fu are zero unless the user overrides them.
struct Material {
  double E = 0, G = 0, fy = 0, fu = 0, density = 0;
  const Grade* grade = nullptr;

  bool operator==(const Material&) const = default;
};

/// The line of a taper or a step that stays parallel to the member: its centroids, or a flange's outer face.
enum class Straight : std::uint8_t { axis, top_flange, bottom_flange };

struct Segment {
  double length = 0;
  Material material{};
  Section section{};
  std::optional<Section> section_end{};
  double power = 0;                                  ///< In a taper of properties, A and I^(1/power) vary linearly.
  double E_end = 0;                                  ///< Where given, E varies linearly to it.
  std::function<double(Axis, double x)> rigidity{};  ///< A host's own EI(x), in place of E I.
  Straight straight = Straight::axis;
};

/// The stiffness of a restraint that does not yield at all.
inline constexpr double rigid = std::numeric_limits<double>::infinity();

struct Restraint {
  double lateral = 0, rotation = 0;

  bool operator==(const Restraint&) const = default;
};

inline constexpr Restraint free_end{0, 0};
inline constexpr Restraint pinned_end{rigid, 0};
inline constexpr Restraint guided_end{0, rigid};
inline constexpr Restraint fixed_end{rigid, rigid};

struct Brace {
  double at = 0;
  Restraint restraint{};

  bool operator==(const Brace&) const = default;
};

inline constexpr double one_degree = std::numbers::pi / 180;

/// A place in the luffing plane, measured from the jib's foot.
struct RigPoint {
  double horizontal = 0, vertical = 0;

  bool operator==(const RigPoint&) const = default;
};

struct Rigging {
  RigPoint tip{}, luffing_anchor{}, hoist_anchor{};
  int falls = 1;

  bool operator==(const Rigging&) const = default;
};

/// What holds a member in one plane.
struct Supports {
  Restraint base{}, top{};
  std::vector<Brace> braces{};
  double foundation = 0;
  std::optional<double> guy_k{};     ///< Ropes as a spring k N / length at the top.
  std::optional<Rigging> rigging{};  ///< In place of guy_k.
  std::optional<double> K{};         ///< A given factor, in place of all the above.

  bool operator==(const Supports&) const = default;
};

/// What holds a member sideways (along y), in twist or in warping: at one place, at each step of `every` from `from`
/// on, or all along and then per length.
struct SpatialRestraint {
  double from = 0, to = 0, every = 0;
  double lateral = 0, twist = 0, warping = 0;
  Height height{};
  bool frees_twist = false;  ///< At an end, whose supports would otherwise hold it.

  [[nodiscard]] bool is_continuous() const { return to > from && every == 0; }
  bool operator==(const SpatialRestraint&) const = default;
};

/// What y and z mean in the supports, loads and z_axis of a member whose principal axes are not those of its plates.
enum class Axes : std::uint8_t { unstated, legs, principal };

struct Member {
  std::vector<Segment> segments{};  ///< From the base.
  PerAxis<std::optional<Supports>> supports{};
  double bow = 0;
  double damping = 0;
  Axes axes = Axes::unstated;
  std::vector<SpatialRestraint> restraints{};
  std::optional<double> slope{};  ///< Of its axis above the horizontal, from the base to the top.
  std::vector<Point> masses{};    ///< Attached ones, at rising places.
};

double length_of(std::span<const Segment> segments);
inline double length_of(const Member& member) { return length_of(member.segments); }

/// Held at the base and nowhere else, but for a guy.
bool is_cantilever(const Supports& supports);
/// These two ends, with no brace, foundation, guy or given K.
bool is_plain(const Supports& supports, Restraint base, Restraint top);

}  // namespace pcrit
