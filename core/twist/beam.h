#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "twist/force_line.h"
#include "twist/section_line.h"

namespace pcrit::twist {

enum class Held : std::uint8_t { shift, turn, twist, warping };

/// A spring to the ground, which may be rigid: at one place, or per length between two.
struct Hold {
  double from = 0, to = 0;
  Held what = Held::shift;
  double stiffness = 0;
  Axis axis = Axis::z;  ///< Of the bending that a shift or turn belongs to.
  Height height{};

  [[nodiscard]] bool is_point() const { return from == to; }
};

void add_holds(std::span<const SpatialRestraint> restraints, double length, std::vector<Hold>& holds);

/// How an end's moment is applied. It is the multiple of M phi theta that is taken from the work there.
enum class EndMoment : std::uint8_t { by_transverse_forces, semitangential, by_axial_forces };

/// A straight member, or bars in line, under its forces.
struct Beam {
  SectionLine sections;
  ForceLine scaled;
  std::optional<ForceLine> held{};
  std::vector<Hold> holds{};
  PerAxis<bool> bends{true, true};  ///< A plane that is left out adds no energy.
  PerAxis<double> weight{1, 1};     ///< On the slope that N works on.
  PerAxis<double> guy{};            ///< The top's spring under the scaled load.
  std::array<EndMoment, 2> end_moments{};

  [[nodiscard]] double length() const { return sections.length(); }
};

/// A stretch of a beam over which the shifts and the twist are polynomials.
struct Element {
  double start = 0, end = 0;
  std::size_t bubbles = 0;  ///< Degrees beyond the cubic.
  bool warps = false;       ///< Otherwise the rate of twist may jump at its ends.
  bool is_untwisted = false;
  PerAxis<bool> shears{};
  std::optional<Height> rail{};  ///< A line that is held sideways all along.
};

inline constexpr std::size_t most_bubbles = 11;

/// Of the beam's length. A shorter element would cost the factors their digits.
inline constexpr double shortest_element = 2e-3;

struct BeamMesh {
  std::vector<Element> elements{};
  std::vector<double> breaks{};  ///< In order. All but those that crowd are ends of elements.

  /// The element on that side of x.
  [[nodiscard]] std::size_t index_of(double x, Side side) const;
};

/// An element as long as the beam gets this many bubbles, and shorter ones fewer.
BeamMesh mesh_of(const Beam& beam, double bubbles);

/// Gives each element what it takes to show any mode up to the factor, and more where `is_coarse`. False if nothing
/// changes.
bool refine(const Beam& beam, double factor, const std::vector<bool>& is_coarse, BeamMesh& mesh);

/// Without warping or with shear deformation, waves of any length buckle at one factor; infinite otherwise.
double short_wave_limit(const Beam& beam, const BeamMesh& mesh);

/// The largest that the scaled forces cause, roughly.
double largest_strain(const Beam& beam, const BeamMesh& mesh);

}  // namespace pcrit::twist
