#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tables/force_table.h"
#include "tables/rows.h"

namespace pcrit::tables {

/// Stations this close, as a share of the length, are one.
constexpr double same_place = 1e-9;
/// Shears that differ by less than this share are equal.
constexpr double shear_rounding = 1e-3;

/// The rows of one member in one case.
struct Diagram {
  std::string load{}, envelope{};
  std::vector<SectionForces> sections{};
  std::string first_node{}, last_node{};
  CaseKind kind = CaseKind::plain;
  Marking marking = Marking::name;
  int line = 0;
  bool is_faulty = false;
  bool has_only_ends = false;
  PerAxis<MomentSigns> signs{};
  double span = 0;  ///< Between its outer stations.
};

/// Says what is wrong with the diagram's rows, if anything. `model` is the member's fullest diagram.
std::string missing_end(const Diagram& diagram, const Diagram& model, const Header& header);

/// One row in a table without moments or shears. Not in STAAD's, where the sign depends on the end.
bool is_lone_axial_force(const Diagram& diagram, const Header& header);

/// Turns rows into internal forces at places that rise from 0 to 1.
void arrange(Diagram& diagram, const Header& header, Findings& findings);

struct AxialRange {
  double least = 0, most = 0;
};
AxialRange axial_range(const Diagram& diagram);

/// Fills in all of the case but its member and its axial force, from an arranged diagram.
void fill_case(const Diagram& diagram, const Header& header, ForceCase& force_case);

}  // namespace pcrit::tables
