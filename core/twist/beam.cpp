#include "twist/beam.h"

#include <algorithm>
#include <cmath>

#include "buckling/braces.h"
#include "sections/arithmetic.h"

namespace pcrit::twist {
namespace {

/// Warping that dies out within this share of the length is left out, which is safe.
constexpr double least_warping_length = 1e-4;

/// Adds those places that keep their distance from the nodes so far.
void add_nodes(std::vector<double>& nodes, std::vector<double> places, double distance) {
  std::ranges::sort(places);
  for (const double x : places) {
    const auto above = std::ranges::lower_bound(nodes, x);
    if (above != nodes.begin() && above != nodes.end() && *above - x >= distance && x - *(above - 1) >= distance) {
      nodes.insert(above, x);
    }
  }
}

Element element_between(const Beam& beam, double start, double end, std::size_t bubbles) {
  const double middle = (start + end) / 2;
  const ThinSection section = beam.sections.at(middle, Side::above);
  Element element{start, end, bubbles, section.EIw > square(least_warping_length * beam.length()) * section.GIt};
  element.is_untwisted = section.GIt == 0;
  for (const Hold& hold : beam.holds) {
    if (hold.stiffness < rigid || hold.from >= middle || hold.to <= middle) {
      continue;
    }
    if (hold.what == Held::twist ||
        (element.rail && section.level(*element.rail).at != section.level(hold.height).at)) {
      element.is_untwisted = true;
    } else if (beam.bends.z) {
      element.rail = hold.height;
    }
  }
  element.shears = {beam.bends.y && section.S.y > 0, beam.bends.z && section.S.z > 0 && !element.rail};
  return element;
}

ThinForces forces_times(const Beam& beam, double factor, double x, Side side) {
  const ThinForces scaled = beam.scaled.at(x, side);
  const ThinForces held = beam.held ? beam.held->at(x, side) : ThinForces{};
  return {held.N + factor * scaled.N,
          held.T + factor * scaled.T,
          {held.M.y + factor * scaled.M.y, held.M.z + factor * scaled.M.z}};
}

/// What is left of G It under the forces: Wagner's effect.
double twist_stiffness_left(const ThinSection& section, const ThinForces& forces) {
  double left = section.GIt - forces.N * section.polar;
  for (const Axis axis : both_axes) {
    left += 2 * forces.M[other(axis)] * section.wagner[axis] -
            forces.N * square(section.centre[axis].at - section.centroid[axis].at);
  }
  return left;
}

/// Of the shortest wave that these forces would buckle, were they the same all along and nothing held it.
double wave_number(const Beam& beam, const Element& element, const ThinSection& section, const ThinForces& forces) {
  // Near a limit the waves get ever shorter, but their factors hardly fall.
  constexpr double least_share_left = 0.02;
  const double left = twist_stiffness_left(section, forces);
  const double warping = element.warps ? section.EIw : 0;
  double squared = warping > 0 && !element.is_untwisted ? -left / warping : 0;
  for (const Axis axis : both_axes) {
    if (!beam.bends[axis]) {
      continue;
    }
    const double N = forces.N * square(beam.weight[axis]);
    const double EI =
        section.EI[axis] * (element.shears[axis] ? std::clamp(1 - N / section.S[axis], least_share_left, 1.0) : 1);
    const double coupling = forces.M[other(axis)] - forces.N * (section.centre[axis].at - section.centroid[axis].at);
    if (!(EI > 0)) {
      continue;
    }
    // The larger root of (EI k^2 - N) (EIw k^2 + left) = coupling^2.
    double own = N / EI + square(forces.T / EI);
    if (!element.is_untwisted && warping > 0) {
      own = (own - left / warping) / 2 +
            std::sqrt(square((own + left / warping) / 2) + square(coupling) / (EI * warping));
    } else if (!element.is_untwisted) {
      own += square(coupling) / (EI * std::max(left, least_share_left * section.GIt));
    }
    squared = std::max(squared, own);
  }
  return std::sqrt(std::max(squared, 0.0));
}

/// Visits places and sides from one end of the element to the other.
template <class Visit>
void sample_element(const Element& element, int parts, Visit visit) {
  for (int part = 0; part <= parts; ++part) {
    visit(between(element.start, element.end, static_cast<double>(part) / parts),
          part == parts ? Side::below : Side::above);
  }
}

/// At a break if there is one near the middle.
double place_to_split(const BeamMesh& mesh, const Element& element) {
  const double middle = (element.start + element.end) / 2;
  double best = middle;
  double nearest = (element.end - element.start) / 4;
  for (const double x : mesh.breaks) {
    if (std::abs(x - middle) < nearest) {
      nearest = std::abs(x - middle);
      best = x;
    }
  }
  return best;
}

bool stands_short_waves(const Beam& beam, const Element& element, bool has_free_rate, const ThinSection& section,
                        const ThinForces& forces) {
  double left = twist_stiffness_left(section, forces);
  for (const Axis axis : both_axes) {
    if (element.shears[axis]) {
      const double shear = section.S[axis] - forces.N * square(beam.weight[axis]);
      if (shear <= 0) {
        return false;
      }
      left -= square(forces.M[other(axis)] -
                     forces.N * beam.weight[axis] * (section.centre[axis].at - section.centroid[axis].at)) /
              shear;
    }
  }
  return !has_free_rate || left > 0;
}

}  // namespace

void add_holds(std::span<const SpatialRestraint> restraints, double length, std::vector<Hold>& holds) {
  for (const SpatialRestraint& restraint : restraints) {
    for (const double place : places_of(restraint)) {
      const double from = std::clamp(place, 0.0, length);
      const double to = restraint.is_continuous() ? std::min(restraint.to, length) : from;
      for (const auto& [what, stiffness] :
           {std::pair(Held::shift, restraint.lateral), std::pair(Held::twist, restraint.twist),
            std::pair(Held::warping, restraint.warping)}) {
        if (stiffness > 0) {
          holds.push_back({from, to, what, stiffness, Axis::z, restraint.height});
        }
      }
    }
  }
}

std::size_t BeamMesh::index_of(double x, Side side) const {
  const auto after = std::partition_point(elements.begin() + 1, elements.end(), [&](const Element& element) {
    return side == Side::above ? element.start <= x : element.start < x;
  });
  return static_cast<std::size_t>(after - elements.begin()) - 1;
}

BeamMesh mesh_of(const Beam& beam, double bubbles) {
  const double length = beam.length();
  std::vector<double> nodes{0, length};
  BeamMesh mesh{.breaks = nodes};
  const auto add = [&](std::vector<double> places, double distance) {
    mesh.breaks.insert(mesh.breaks.end(), places.begin(), places.end());
    add_nodes(nodes, std::move(places), distance * length);
  };
  // A rigid hold needs a node. Anything else may lie within an element, which is then integrated in pieces.
  for (const bool is_rigid : {true, false}) {
    std::vector<double> places;
    places.reserve(2 * beam.holds.size());
    for (const Hold& hold : beam.holds) {
      if ((hold.stiffness == rigid) == is_rigid) {
        places.insert(places.end(), {hold.from, hold.to});
      }
    }
    add(std::move(places), (is_rigid ? 0.99 : 1) * shortest_element);
  }
  for (std::vector<double> places :
       {beam.sections.joints(), beam.scaled.breaks(), beam.held ? beam.held->breaks() : std::vector<double>{}}) {
    const double distance = places.size() > 64 ? 1.0 / 40 : shortest_element;
    add(std::move(places), distance);
  }
  std::ranges::sort(mesh.breaks);
  const auto are_alike = [length](double one, double two) { return two - one <= 1e-9 * length; };
  mesh.breaks.erase(std::unique(mesh.breaks.begin(), mesh.breaks.end(), are_alike), mesh.breaks.end());
  mesh.elements.reserve(nodes.size() - 1);
  for (std::size_t node = 1; node < nodes.size(); ++node) {
    const double wanted = 2 + (bubbles - 2) * std::sqrt((nodes[node] - nodes[node - 1]) / length);
    mesh.elements.push_back(element_between(beam, nodes[node - 1], nodes[node],
                                            std::min(static_cast<std::size_t>(std::lround(wanted)), most_bubbles)));
  }
  return mesh;
}

bool refine(const Beam& beam, double factor, const std::vector<bool>& is_coarse, BeamMesh& mesh) {
  std::vector<Element> elements;
  elements.reserve(mesh.elements.size());
  bool changes = false;
  for (std::size_t index = 0; index < mesh.elements.size(); ++index) {
    Element element = mesh.elements[index];
    double phase = 0;
    sample_element(element, 2, [&](double x, Side side) {
      const double k = wave_number(beam, element, beam.sections.at(x, side), forces_times(beam, factor, x, side));
      phase = std::max(phase, k * (element.end - element.start));
    });
    // With this many, a mode is found within 0.1 %, and the tail of its series then asks for the rest.
    const double for_waves = std::ceil(0.75 * std::min(phase, 100.0));
    const std::size_t wanted =
        std::max(static_cast<std::size_t>(for_waves), element.bubbles + (is_coarse[index] ? 3 : 0));
    const bool may_split = element.end - element.start >= 4 * shortest_element * beam.length();
    if (wanted > most_bubbles + 2 && may_split) {
      const double middle = place_to_split(mesh, element);
      elements.push_back(element_between(beam, element.start, middle, most_bubbles - 1));
      elements.push_back(element_between(beam, middle, element.end, most_bubbles - 1));
      changes = true;
    } else {
      changes = changes || std::min(wanted, most_bubbles) > element.bubbles;
      element.bubbles = std::min(wanted, most_bubbles);
      elements.push_back(element);
    }
  }
  mesh.elements = std::move(elements);
  return changes;
}

double short_wave_limit(const Beam& beam, const BeamMesh& mesh) {
  double limit = rigid;
  for (const Element& element : mesh.elements) {
    if ((element.warps || element.is_untwisted) && element.shears == PerAxis<bool>{}) {
      continue;
    }
    const double middle = (element.start + element.end) / 2;
    const bool is_even = beam.sections.is_constant(middle) && element.shears == PerAxis<bool>{} &&
                         beam.sections.at(middle, Side::above).wagner == PerAxis<double>{};
    sample_element(element, is_even ? 1 : 32, [&](double x, Side side) {
      const ThinSection section = beam.sections.at(x, side);
      const bool bends_about_rail = element.rail && section.level(*element.rail).at != section.centre.z.at;
      const bool has_free_rate = !element.warps && !element.is_untwisted && !bends_about_rail;
      const auto stands = [&](double factor) {
        return stands_short_waves(beam, element, has_free_rate, section, forces_times(beam, factor, x, side));
      };
      double low = 1e-100;
      double high = std::min(limit * (1 - 1e-12), 1e100);
      if (stands(high)) {
        return;
      }
      while (high > (1 + 1e-13) * low) {
        const double trial = std::sqrt(low * high);
        (stands(trial) ? low : high) = trial;
      }
      limit = low;
    });
  }
  return limit;
}

double largest_strain(const Beam& beam, const BeamMesh& mesh) {
  double largest = 0;
  for (const Element& element : mesh.elements) {
    const Rigidities section = beam.sections.rigidities_at((element.start + element.end) / 2, Side::above);
    sample_element(element, 3, [&](double x, Side side) {
      const ThinForces forces = beam.scaled.at(x, side);
      const double curvature = std::abs(forces.M.y) / section.EI.y + std::abs(forces.M.z) / section.EI.z +
                               std::abs(forces.T) / (section.EI.y + section.EI.z);
      largest = std::max(largest, std::abs(forces.N) / section.EA + curvature * std::sqrt(section.polar));
    });
  }
  return largest;
}

}  // namespace pcrit::twist
