// Members that a host's user has made far stiffer than any steel, to stand for an offset, a panel zone or a link.

#include <algorithm>
#include <cmath>

#include "import/hosts_steel.h"
#include "model/text.h"
#include "sections/designation.h"

namespace pcrit::imports {
namespace {

constexpr double steels_E = 2e11;
/// Five times steel's.
constexpr double impossible_E = 1e12;
/// The heaviest rolled section has 0.175 m2, and the stiffest 0.03 m4.
constexpr double giant_A = 0.25, giant_I = 0.03;
/// A real girder of that size is worth checking from here on.
constexpr double trifling_stress = 35e6;

/// An element in SI, as if it were of steel where the host gives no modulus.
struct Bulk {
  double length = 0, E = 0, EA = 0, EI = 0;
  double N = 0, M = 0;  ///< The largest under any load.

  [[nodiscard]] bool is_oversize() const { return E >= impossible_E || (E > 0.75 * steels_E && EA / E >= giant_A); }
  /// Only a bar between hinges that nothing bends needs no EI to be stiff.
  [[nodiscard]] bool is_bent() const { return M > 1e-9 * N * length; }
  [[nodiscard]] double stress() const { return N * E / EA + (EI > 0 ? 2 * M * E / std::sqrt(EI * EA) : 0); }
};

Bulk bulk_of(const Job& job, std::size_t m, std::size_t e) {
  const Element& element = job.models[0].members[m].elements[e];
  const Stretch softest = std::ranges::min(element.stretches, {}, &Stretch::EA);
  const double metre = job.length_unit();
  const double newton = job.force_unit();
  Bulk bulk{norm(job.models[0].chord_of(element)) * metre, softest.E > 0 ? softest.E * job.stress_unit() : steels_E,
            softest.EA * newton, std::max(softest.EI.y, softest.EI.z) * newton * metre * metre};
  for (const Model& model : job.models) {
    for (const Station& at : model.members[m].elements[e].stations) {
      bulk.N = std::max(bulk.N, std::abs(at.N) * newton);
      bulk.M = std::max(bulk.M, std::hypot(at.M.y, at.M.z) * newton * metre);
    }
  }
  return bulk;
}

/// The ordinary members, against which a dummy must stand out. With wrong units, none does.
struct Ordinary {
  double longest = 0, largest_E = 0;
  double length = 0, impossible_length = 0;  ///< Of them all, and of the elements with an impossible E.
  std::vector<double> EA{}, EI{};

  static bool dwarfs(double own, const std::vector<double>& sorted) {
    return !sorted.empty() && own >= 10 * sorted[sorted.size() / 2];
  }
};

Ordinary ordinary_in(const Job& job) {
  Ordinary ordinary;
  const Model& model = job.models[0];
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    double length = 0;
    for (std::size_t e = 0; e < model.members[m].elements.size(); ++e) {
      if (const Bulk bulk = bulk_of(job, m, e); !bulk.is_oversize() && bulk.EA > 0) {
        length += bulk.length;
        ordinary.largest_E = std::max(ordinary.largest_E, bulk.E);
        ordinary.EA.push_back(bulk.EA);
        ordinary.EI.insert(ordinary.EI.end(), bulk.EI > 0 ? 1 : 0, bulk.EI);
      } else if (bulk.E >= impossible_E) {
        ordinary.impossible_length += bulk.length;
      }
    }
    ordinary.length += length;
    ordinary.longest = std::max(ordinary.longest, length);
  }
  std::ranges::sort(ordinary.EA);
  std::ranges::sort(ordinary.EI);
  return ordinary;
}

bool is_called_a_dummy(const PhysicalMember& member) {
  const std::string names = squeezed(concat(member.id, '/', member.section_name, '/', member.material_name));
  return names.find("rigid") != std::string::npos || names.find("dummy") != std::string::npos;
}

bool is_hinged_twice(const Element& element) {
  return element.axial_only || (element.released[0] & element.released[1] & Directions(0b110000)).any();
}

bool is_dummy(const Job& job, std::size_t m, std::size_t e, const Ordinary& ordinary, Recogniser& recogniser) {
  const PhysicalMember& member = job.models[0].members[m];
  const Bulk bulk = bulk_of(job, m, e);
  if (!bulk.is_oversize() || ordinary.EA.empty()) {
    return false;
  }
  // The whole run of oversize elements counts, so that a finely divided member is not short.
  double length = bulk.length;
  for (const int step : {-1, 1}) {
    for (std::size_t k = e + static_cast<std::size_t>(step);
         k < member.elements.size() && bulk_of(job, m, k).is_oversize(); k += static_cast<std::size_t>(step)) {
      length += bulk_of(job, m, k).length;
    }
  }
  const bool is_short = length <= ordinary.longest / 4;
  // A long member of a real size may only have its modulus in the wrong unit, or be meant not to shorten.
  const Stretch& stretch = member.elements[e].stretches[0];
  const bool has_real_size = bulk.EA / bulk.E < giant_A && bulk.EI / bulk.E < giant_I;
  if (!is_short && !is_called_a_dummy(member) && stretch.E > 0 &&
      (has_real_size || recogniser.recognise(section_in(job, member, stretch)).looks_listed)) {
    return false;
  }
  if (bulk.E >= impossible_E) {
    // Where most of the frame has such an E, it is in the wrong unit.
    return bulk.E >= 4 * ordinary.largest_E && ordinary.impossible_length <= 3 * ordinary.length;
  }
  const bool needs_no_EI = is_hinged_twice(member.elements[e]) && !bulk.is_bent();
  const bool has_dummy_EI = (is_short || bulk.EI / bulk.E >= giant_I) && Ordinary::dwarfs(bulk.EI, ordinary.EI);
  return Ordinary::dwarfs(bulk.EA, ordinary.EA) && (needs_no_EI || has_dummy_EI) && bulk.stress() < trifling_stress;
}

}  // namespace

std::vector<std::vector<bool>> find_dummies(const Job& job, Recogniser& recogniser) {
  const Ordinary ordinary = ordinary_in(job);
  const std::vector<PhysicalMember>& members = job.models[0].members;
  std::vector<std::vector<bool>> dummies(members.size());
  for (std::size_t m = 0; m < members.size(); ++m) {
    for (std::size_t e = 0; e < members[m].elements.size(); ++e) {
      dummies[m].push_back(is_dummy(job, m, e, ordinary, recogniser));
    }
  }
  return dummies;
}

}  // namespace pcrit::imports
