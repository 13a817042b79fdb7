#include "assessment/section_stress.h"

#include <algorithm>
#include <cmath>

#include "sections/along.h"
#include "sections/grades.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

constexpr int parts_of_taper = 16;
/// What the steps, the modes and the choice of imperfections may leave out of the highest stress.
constexpr double allowance = 1.03;

std::vector<double> places_in(const Segment& segment, double start, const Load& load) {
  std::vector<double> places{start, start + segment.length};
  for (int part = 1; part < parts_of_taper && !is_prismatic(segment); ++part) {
    places.push_back(start + segment.length * part / parts_of_taper);
  }
  for (const std::vector<Point>* points : {&load.moment.y, &load.moment.z, &load.axial.along}) {
    for (const Point& point : *points) {
      if (point.at > start && point.at < start + segment.length) {
        places.push_back(point.at);
      }
    }
  }
  return places;
}

/// False where a W is missing.
bool set_stress(SectionStress& own) {
  PerAxis<double> bending;
  for (const Axis axis : both_axes) {
    if (own.moment[axis] > 0 && own.section.W[axis] == 0) {
      return false;
    }
    bending[axis] = own.moment[axis] > 0 ? own.moment[axis] / own.section.W[axis] : 0;
  }
  own.stress = own.N / own.section.A + (own.is_round ? std::hypot(bending.y, bending.z) : bending.y + bending.z);
  return true;
}

const char* formula_of(const SectionStress& own) {
  if (own.moment.z == 0) {
    return own.moment.y == 0 ? "{alpha} * {N} / {A}" : "{alpha} * ({N} / {A} + {My} / {Wy})";
  }
  return own.moment.y == 0 ? "{alpha} * ({N} / {A} + {Mz} / {Wz})"
         : own.is_round    ? "{alpha} * ({N} / {A} + sqrt(({My} / {Wy})^2 + ({Mz} / {Wz})^2))"
                           : "{alpha} * ({N} / {A} + {My} / {Wy} + {Mz} / {Wz})";
}

double share_of_yield(const SectionStress& own) { return own.stress / (own.fy > 0 ? own.fy : 1); }

}  // namespace

std::optional<SectionStress> worst_section(std::span<const Segment> segments, const Load& load) {
  const double length = length_of(segments);
  // Just beside a place, for the steps of the diagrams.
  const double aside = 1e-9 * length;
  std::optional<SectionStress> worst;
  double start = 0;
  for (const Segment& segment : segments) {
    SectionStress own;
    for (const double x : places_in(segment, start, load)) {
      if (own.section.A == 0 || !is_prismatic(segment)) {
        const Section section = section_at(segment, std::clamp((x - start) / segment.length, 0.0, 1.0));
        own = {.section = section.properties,
               .is_round = is_round(section),
               .fy = yield_strength(segment.material, section).value_or(0)};
      }
      for (const double near :
           {std::max(x - aside, start + aside), std::min(x + aside, start + segment.length - aside)}) {
        own.at = x;
        own.N = std::abs(compression_at(load.axial, length, near));
        own.moment = {std::abs(value_at(load.moment.y, near)), std::abs(value_at(load.moment.z, near))};
        if (!set_stress(own)) {
          return std::nullopt;
        }
        if (!worst || share_of_yield(own) > share_of_yield(*worst)) {
          worst = own;
        }
      }
    }
    start += segment.length;
  }
  return worst;
}

void check_first_yield(std::span<const Segment> segments, const Load& load, double level, bool is_required,
                       Calculation& calculation) {
  const std::optional<SectionStress> worst = worst_section(segments, load);
  if (!worst || worst->fy == 0) {
    const char* text = "first yield in the motion: give the member's fy and W";
    is_required ? calculation.not_checked(text) : calculation.warn(text);
    return;
  }
  calculation.given("x", worst->at, "m", "the worst section, from the start");
  calculation.given("N", worst->N, "N");
  calculation.given("A", worst->section.A, "m2");
  for (const Axis axis : both_axes) {
    if (worst->moment[axis] > 0) {
      calculation.given(axis == Axis::y ? "My" : "Mz", worst->moment[axis], "Nm", "with the bow and the deflection");
      calculation.given(axis == Axis::y ? "Wy" : "Wz", worst->section.W[axis], "m3", "elastic");
    }
  }
  const double alpha = calculation.given("alpha", allowance * level, "",
                                         "1.03 for the method's accuracy, times the level of the code's analysis");
  const double stress = calculation.step("sigma", formula_of(*worst), alpha * worst->stress, "Pa");
  calculation.conclude({CheckKind::first_yield}, "First yield: an elastic analysis, not a code clause", stress,
                       calculation.given("fy", worst->fy, "Pa", "without a partial factor"), "Pa");
}

}  // namespace pcrit
