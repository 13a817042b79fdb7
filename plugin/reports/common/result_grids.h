#pragma once

#include <string>

#include "reports/common/grid.h"
#include "reports/common/numbers.h"
#include "reports/common/verdict.h"

// The tables of results that the terminal, `explain` and the HTML report share.
namespace pcrit::reports {

Cell utilisation_cell(const Check* check);

/// A row for each member, with its governing load.
Grid summary_grid();
inline constexpr std::size_t summary_load_column = 4;
Row summary_row(const std::string& id, const std::string& section, const Verdict& verdict, Units units);

inline constexpr const char* short_loads_title =
    "Short loads, by elastic analysis (amplification = total deflection / bow)";

inline constexpr const char* ropes_title = "Rope forces (S1 in the luffing rope, S2 in the hoist rope)";

/// Results beside the verdict. An empty member or load id leaves that column out.
class SideResults {
 public:
  SideResults();
  void add(const std::string& member, const std::string& load_id, const LoadResult& load, Units units);

  Grid short_loads, deflections, comparisons;
  Grid ropes{{{"Member"}, {"Load"}, {"Angle", true}, {"Radius", true}, {"S1", true}, {"S2", true}}};
};

Grid luffing_grid(const LoadResult& load, Units units);
/// "worst at 35°".
std::string worst_angle_text(const LoadResult& load);

/// A row for each load, with its factors.
Grid frame_loads_grid(const FrameResult& frame);
/// A row for each member, with its governing load.
Grid frame_members_grid(const FrameInput& input, const FrameResult& frame);
/// What the marks in a grid of members mean; empty if it has none.
std::string bounds_footnote(const Grid& summary);

/// Up to `most` factors, between commas.
std::string factors_text(const std::vector<double>& alpha_cr, std::size_t most);

}  // namespace pcrit::reports
