#include "frames/participation.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "sections/rigidity.h"

namespace pcrit::frames {
namespace {

/// A strut is left out of a mode only if it falls below this share by every measure. See docs/frames.md.
constexpr double minor_share = 0.05;
/// The part of the work that is done on chord rotations: about 0.8 in a sway mode, and 0 in a braced one.
constexpr double sway_share = 0.25;

/// What a strut does in a root, in units of the work of one mode.
struct Activity {
  std::vector<double> bar_work{};
  double work = 0, chord_work = 0;  ///< Of its compression: on its slope, and on its chord's alone.
  double strain = 0;
};

/// The square of a run's lateral movement, for telling in which plane its stretching belongs.
double drift_of(std::span<const Mode> root, const Layout& layout, const Run& run, Axis axis) {
  double drift = std::numeric_limits<double>::min();
  for (const Mode& mode : root) {
    for (const std::size_t node : {run.nodes.front(), run.nodes.back()}) {
      drift += square(dot(layout.axes[run.bars.front()].deflection(axis), std::span(mode.nodes).subspan(6 * node)));
    }
  }
  return drift;
}

Activity activity_of(std::span<const Mode> root, const Layout& layout, const Mesh& mesh, const Strut& strut) {
  const Run& run = *strut.run;
  const double drift = drift_of(root, layout, run, strut.axis);
  const double in_plane = drift / (drift + drift_of(root, layout, run, other(strut.axis)));
  const Vector3 turn = layout.axes[run.bars.front()].slope(strut.axis);
  Activity activity{.bar_work = Vector(run.bars.size())};
  for (const Mode& mode : root) {
    double offset = 0;
    for (std::size_t k = 0; k < run.bars.size(); ++k) {
      const BarParts& parts = mesh.bars[run.bars[k]];
      const BendingPart& bending = parts.bending[strut.axis];
      const Element& element = mesh.elements[bending.element];
      const Vector& coordinates = mode.elements[bending.element];
      const Vector& stretching = mode.elements[parts.stretching];
      const BarAxes& axes = layout.axes[run.bars[k]];
      activity.bar_work[k] += quadratic_form(element.scaled, coordinates);
      activity.strain += (element.strain_energy(coordinates) + in_plane * dot(stretching, stretching)) / mode.factor;
      offset += axes.length * dot(coordinates, bending.chord) * inner(turn, axes.slope(strut.axis));
    }
    activity.chord_work += strut.mean_compression * square(offset) / run.length;
  }
  for (double& work : activity.bar_work) {
    work = std::max(work, 0.0);
    activity.work += work;
  }
  return activity;
}

/// The work per length. A strut that is strained without turning, like the middle of a lattice's chord,
/// counts with its strain energy, but only as far as its force is like that of the struts that drive the mode.
Vector intensities_of(std::span<const Strut> struts, std::span<const Activity> activities) {
  Vector intensities;
  double steepest = 0;
  for (std::size_t k = 0; k < struts.size(); ++k) {
    intensities.push_back(activities[k].work / struts[k].run->length);
    steepest = std::max(steepest, intensities[k] / struts[k].compression);
  }
  double total = std::numeric_limits<double>::min();
  double driving_force = 0;
  for (std::size_t k = 0; k < struts.size(); ++k) {
    total += activities[k].work;
    driving_force += activities[k].work * struts[k].compression;
  }
  for (std::size_t k = 0; k < struts.size(); ++k) {
    const double N = struts[k].compression;
    const double at_most = N * steepest * (N * total < driving_force ? N * total / driving_force : 1);
    const double with_strain = intensities[k] + activities[k].strain / struts[k].run->length;
    intensities[k] = std::max(intensities[k], std::min(with_strain, at_most));
  }
  return intensities;
}

std::vector<bool> those_taking_part(std::span<const Strut> struts, std::span<const Activity> activities,
                                    double work_to_spare) {
  const Vector intensities = intensities_of(struts, activities);
  Vector against_stiffness;
  for (std::size_t k = 0; k < struts.size(); ++k) {
    const Strut& strut = struts[k];
    against_stiffness.push_back(strut.rigidity > 0 ? activities[k].work * strut.run->length / strut.rigidity : 0);
  }
  const double stiffness_limit = minor_share * *std::max_element(against_stiffness.begin(), against_stiffness.end());
  double intensity_limit = minor_share * *std::max_element(intensities.begin(), intensities.end());

  // Many small parts add up: those left out may together do only a minor share of the work.
  Indices order(struts.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return intensities[a] < intensities[b]; });
  for (const std::size_t k : order) {
    work_to_spare -= against_stiffness[k] > stiffness_limit ? 0 : activities[k].work;
    if (work_to_spare < 0) {
      intensity_limit = std::min(intensity_limit, 0.999 * intensities[k]);  // Its equals go with it.
      break;
    }
  }
  std::vector<bool> takes_part;
  for (std::size_t k = 0; k < struts.size(); ++k) {
    takes_part.push_back(intensities[k] >= intensity_limit || against_stiffness[k] > stiffness_limit);
  }
  return takes_part;
}

/// The work of compressed rigid links, which is all on their chords.
double work_of_links(std::span<const Mode> root, const Mesh& mesh) {
  double work = 0;
  for (const Mode& mode : root) {
    for (const std::size_t element : mesh.levers) {
      work += std::max(quadratic_form(mesh.elements[element].scaled, mode.elements[element]), 0.0);
    }
  }
  return work;
}

}  // namespace

std::vector<Strut> struts_of(const Layout& layout, std::span<const Run> runs, const AxialForces& forces) {
  std::vector<Strut> struts;
  for (const Run& run : runs) {
    for (const Axis axis : both_axes) {
      Strut strut{&run, axis};
      for (const std::size_t index : run.bars) {
        const Bar& bar = layout.frame.bars[index];
        const Compression& force = forces.bars[index].scaled;
        strut.compression = std::max(strut.compression, force.largest());
        strut.mean_compression += std::max(force.mean(), 0.0) * layout.axes[index].length / run.length;
        strut.rigidity = std::max(strut.rigidity, has_rigidity(bar, axis) ? largest_rigidity(bar.segments, axis) : 0);
      }
      if (covers(layout.frame, axis) && strut.compression > 0) {
        struts.push_back(strut);
      }
    }
  }
  return struts;
}

RootParticipation participation_in(std::span<const Mode> root, const Layout& layout, const Mesh& mesh,
                                   std::span<const Strut> struts) {
  std::vector<Activity> activities;
  double work = work_of_links(root, mesh);
  double chord_work = work;
  for (const Strut& strut : struts) {
    activities.push_back(activity_of(root, layout, mesh, strut));
    work += activities.back().work;
    chord_work += activities.back().chord_work;
  }
  const double work_of_one_mode = work / static_cast<double>(root.size());
  RootParticipation participation{.sways = chord_work > sway_share * work_of_one_mode};
  if (struts.empty()) {
    return participation;
  }
  const std::vector<bool> takes_part = those_taking_part(struts, activities, minor_share * work_of_one_mode);
  for (std::size_t k = 0; k < struts.size(); ++k) {
    Activity& activity = activities[k];
    multiply(activity.bar_work, 1 / work);
    const bool sways = participation.sways && activity.chord_work > sway_share * activity.work;
    participation.struts.push_back({takes_part[k], sways, std::move(activity.bar_work)});
  }
  return participation;
}

}  // namespace pcrit::frames
