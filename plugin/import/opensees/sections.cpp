// A section's tangent stiffness about the centre of that stiffness. A fibre at (y, z) strains by e - y kz + z ky.

#include <algorithm>
#include <cmath>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

using Rows = std::vector<std::string>;
using Matrix6 = std::array<Vector6, 6>;

/// Of the mean of the two stiffnesses that it couples.
constexpr double no_coupling = 1e-3;
/// xara's own sections have the six directions in order, and then six rows for warping.
constexpr std::size_t rows_with_warping = 12;

Rows rows_by_type(const Domain& domain, const Item& element, const std::string& tag) {
  if (const auto coded = domain.dump.section_rows.find(tag); coded != domain.dump.section_rows.end()) {
    return coded->second;
  }
  const Item section = section_called(domain, tag);
  const std::string type = section["type"].word();
  const std::map<std::string, Rows> known{{"ElasticSection2d", {"P", "Mz"}},
                                          {"ElasticShearSection2d", {"P", "Mz", "Vy"}},
                                          {"FiberSection2d", {"P", "Mz"}},
                                          {"ElasticSection3d", {"P", "Mz", "My", "T"}},
                                          {"ElasticShearSection3d", {"P", "Mz", "Vy", "My", "Vz", "T"}},
                                          {"FiberSection3d", {"P", "Mz", "My", "T"}}};
  // The interior of a beamWithHinges is an elastic section that the model does not list.
  if (!section || known.contains(type)) {
    return known.at(section ? type : concat("ElasticSection", domain.dimensions, 'd'));
  }
  Rows rows;
  if (type == "ParallelSection") {
    rows = known.at("ElasticShearSection3d");
    std::erase_if(rows, [&](const std::string& row) {
      return std::ranges::none_of(section["sections"].parts(), [&](const Item& part) {
        return std::ranges::count(rows_by_type(domain, element, part.word()), row) > 0;
      });
    });
    return rows;
  }
  if (type != "SectionAggregator") {
    refuse_element(element, "its section " + tag + " is a " + type + ", which pcrit cannot read");
  }
  if (section["section"]) {
    rows = rows_by_type(domain, element, section["section"].word());
  }
  for (const Item& row : section["dof"].parts()) {
    rows.push_back(row.word());
  }
  return rows;
}

bool is_shear(std::size_t direction) { return direction == 1 || direction == 2; }
bool stretches_fibres(std::size_t direction) { return direction == 0 || direction > 3; }

/// Lets one direction deform freely.
Matrix6 freed(const Matrix6& k, std::size_t direction) {
  Matrix6 rest = k;
  for (std::size_t i = 0; i < 36 && k.at(direction).at(direction) > 0; ++i) {
    rest.at(i / 6).at(i % 6) -= k.at(i / 6).at(direction) * k.at(direction).at(i % 6) / k.at(direction).at(direction);
  }
  return rest;
}

/// A section's tangent by direction, as its rows are taken in.
struct DirectedTangent {
  Matrix6 k{};
  Vector6 in_series{};  ///< The flexibility of rows that repeat a direction.
  bool couples_fibres = false, couples_shears = false;

  /// `mean` is that of the two stiffnesses. False if it couples what pcrit cannot.
  bool couple(std::size_t row, std::size_t column, double coupling, double mean) {
    const bool counts = std::abs(coupling) > no_coupling * mean;
    if (stretches_fibres(row) != stretches_fibres(column)) {
      return !counts;
    }
    bool& couples = stretches_fibres(row) ? couples_fibres : couples_shears;
    couples = couples || counts;
    // Beside a large coupling of the fibres, a small one matters too.
    if (counts || (stretches_fibres(row) && std::abs(coupling) > 1e-9 * mean)) {
      k.at(row).at(column) = k.at(column).at(row) += coupling;
    }
    return true;
  }
};

SectionStiffness condensed(DirectedTangent tangent, Directions has) {
  Matrix6& k = tangent.k;
  if (!tangent.couples_fibres) {
    k[0][4] = k[4][0] = k[0][5] = k[5][0] = k[4][5] = k[5][4] = 0;
  }
  const Matrix6 bending = freed(k, 0);
  Vector6 own{k[0][0],
              freed(freed(k, 2), 3)[1][1],
              freed(freed(k, 1), 3)[2][2],
              freed(freed(k, 1), 2)[3][3],
              bending[4][4],
              bending[5][5]};
  for (std::size_t i = 0; i < own.size(); ++i) {
    // One fibre alone leaves only rounding.
    own[i] = own[i] > 1e-12 * k[i][i] ? own[i] / (1 + own[i] * tangent.in_series[i]) : 0;
  }
  const Vector3 centre = k[0][0] > 0 ? Vector3{0, -k[0][5] / k[0][0], k[0][4] / k[0][0]} : Vector3{};
  return {has, own, -bending[4][5], centre, tangent.couples_shears};
}

}  // namespace

Item section_called(const Domain& domain, const std::string& tag) {
  const auto found = domain.dump.sections.find(tag);
  return found == domain.dump.sections.end() ? Item() : found->second;
}

std::size_t direction_of(const Item& element, const std::string& resultant) {
  const auto* const found = std::ranges::find(resultant_names, resultant);
  if (found == resultant_names.end()) {
    refuse_element(element, "it has a stiffness against " + resultant + ", which pcrit does not know");
  }
  return static_cast<std::size_t>(found - resultant_names.begin());
}

SectionStiffness section_stiffness(const Domain& domain, const Item& element, const std::string& tag,
                                   const std::vector<double>& tangent, bool repeats_add_up) {
  const bool warps = tangent.size() == rows_with_warping * rows_with_warping;
  const Rows rows = warps ? Rows(resultant_names.begin(), resultant_names.end()) : rows_by_type(domain, element, tag);
  const std::size_t order = warps ? rows_with_warping : rows.size();
  if (tangent.size() != order * order) {
    refuse_element(element, "it does not give the stiffness of its section " + tag + " in a form that pcrit can read");
  }
  // xara leaves this section's rows for shear unset.
  const bool lacks_shear = section_called(domain, tag)["type"].is_word("UniaxialFiberSection3d");
  const auto is_unset = [lacks_shear](std::size_t direction) { return lacks_shear && is_shear(direction); };
  DirectedTangent directed;
  Directions has;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::size_t row = direction_of(element, rows[i]);
    const double own = tangent[i * order + i];
    // xara has rows for shear in every section of its own.
    if (is_unset(row) || (warps && own == 0 && is_shear(row))) {
      continue;
    }
    if (!(own >= 0)) {
      refuse_element(element, "its section " + tag + " has a negative stiffness against " + rows[i]);
    }
    if (has[row] && !repeats_add_up) {
      directed.in_series.at(row) += 1 / own;
      continue;
    }
    has.set(row);
    directed.k.at(row).at(row) += own;
    for (std::size_t j = 0; j < i; ++j) {
      const std::size_t column = direction_of(element, rows[j]);
      if (!is_unset(column) &&
          !directed.couple(row, column, tangent[i * order + j], std::sqrt(own * tangent[j * order + j]))) {
        refuse_element(element, concat("its section ", tag, " couples ", rows[j], " with ", rows[i],
                                       ", as one that yields in shear does"));
      }
    }
  }
  return condensed(directed, has);
}

double SectionStiffness::skewness() const { return product == 0 ? 0 : std::abs(product) / std::sqrt(own[4] * own[5]); }

double SectionStiffness::principal_angle() const {
  return product == 0 ? 0 : std::atan2(own[5] < own[4] ? -2 * product : 2 * product, std::abs(own[5] - own[4])) / 2;
}

void SectionStiffness::turn(double angle) {
  const double half_gap = (own[5] - own[4]) / 2;
  const double gain = half_gap * (std::cos(2 * angle) - 1) + product * std::sin(2 * angle);
  product = product * std::cos(2 * angle) - half_gap * std::sin(2 * angle);
  own[4] -= gain;
  own[5] += gain;
}

}  // namespace pcrit::imports::opensees
