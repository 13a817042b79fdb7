#include "reports/sheet/sheet.h"

#include <algorithm>
#include <cmath>

#include "model/text.h"
#include "reports/common/capacity_text.h"
#include "reports/common/frame_text.h"
#include "reports/common/notes.h"
#include "reports/common/result_grids.h"
#include "reports/common/sizing_text.h"
#include "reports/sheet/description.h"
#include "reports/sheet/spatial_text.h"
#include "reports/sheet/statics_text.h"

namespace pcrit::reports {
namespace {

/// One load of a member, alone or in a frame.
struct LoadEntry {
  Verdict verdict{};
  const Load* load = nullptr;
  const Frame* frame = nullptr;
};

Grid planes_grid(const LoadResult& load, Units units) {
  Grid grid{{{"Axis"},
             {"Provider"},
             {"alpha_cr", true},
             {"N_cr", true},
             {"K", true},
             {"L_cr", true},
             {"Guy k", true},
             {"Higher modes"},
             {""}}};
  for (const Axis axis : both_axes) {
    if (critical_of(load, axis)) {
      const PlaneResult& plane = *load.planes[axis];
      grid.add({name_of(axis), std::string(plane.provider), factor_text(plane.alpha_cr.front()),
                quantity(plane.N_cr, "N", units), fixed(plane.K, 3), quantity(plane.L_cr, "span", units),
                plane.guy_k ? fixed(*plane.guy_k, 3) : "",
                factors_text({plane.alpha_cr.begin() + 1, plane.alpha_cr.end()}, 7),
                Cell(plane.outside_range ? "outside the method's range" : "", Status::incomplete)});
    }
  }
  return grid;
}

std::string basis_text(const FrameLength& length) {
  if (length.basis == LengthBasis::mode) {
    return concat("mode ", length.mode, ", share ", fixed(100 * length.share, 0), " %", length.sways ? ", sway" : "");
  }
  return length.basis == LengthBasis::bound ? "a safe bound: no computed mode involves it" : "between its pins";
}

Grid frame_lengths_grid(const FrameMemberResult& member, Units units) {
  Grid grid{{{"Axis"}, {"N_cr", true}, {"K", true}, {"L_cr", true}, {"K_system", true}, {"From"}}};
  for (const Axis axis : both_axes) {
    if (const std::optional<Critical> critical = critical_of(member, axis)) {
      const std::optional<FrameLength>& length = member.lengths[axis];
      grid.add({name_of(axis), quantity(critical->N_cr, "N", units), fixed(critical->K, 3),
                quantity(critical->L_cr, "span", units), length ? fixed(length->K_system, 3) : "",
                length ? basis_text(*length) : concat("its own supports, by ", member.check.planes[axis]->provider)});
    }
  }
  return grid;
}

Grid checks_grid(const std::vector<Check>& checks, Units units) {
  Grid grid{{{"Check"}, {"Clause"}, {"Demand", true}, {"Resistance", true}, {"Util.", true}}};
  for (const Check& check : checks) {
    grid.add({check.id, check.clause, quantity(check.demand, check.unit, units),
              quantity(check.resistance, check.unit, units), utilisation_cell(&check)});
  }
  return grid;
}

void write_load(Page& page, const MemberInput& input, const LoadEntry& entry) {
  const Units units = units_of(input);
  const LoadResult& result = *entry.verdict.result;
  const FrameMemberResult* in_frame = entry.verdict.in_frame;
  page.heading("Load " + *entry.verdict.load, result.status());
  const std::string force =
      concat(result.N < 0 ? "Largest tension " : "Largest compression ", quantity(std::abs(result.N), "N", units), '.');
  page.paragraph(entry.load != nullptr ? concat("Given: ", load_description(*entry.load, units), ". ", force) : force);
  page.paragraph(in_frame != nullptr ? member_statics_text(*in_frame, units) : "");
  if (!result.luffing.empty()) {
    page.table(concat("Luffing: ", worst_angle_text(result), ", to which the rest refers"),
               luffing_grid(result, units));
  }
  page.table("Load chart: the largest hook load that passes", load_chart_grid(result, units));
  page.table("Elastic buckling",
             in_frame != nullptr ? frame_lengths_grid(*in_frame, units) : planes_grid(result, units));
  write_spatial(page, result.spatial, units, entry.frame == nullptr || entry.frame->plane != FramePlane::none);
  page.figures({input, entry.load, result, units, entry.frame});
  SideResults side;
  side.add("", "", result, units);
  page.table(short_loads_title, side.short_loads);
  page.table(ropes_title, side.ropes);
  page.table("Deflection", side.deflections);
  page.table("Providers compared", side.comparisons);
  page.table("Checks", checks_grid(result.findings.checks, units));
  for (const Check& check : result.findings.checks) {
    page.calculation(check, units);
  }
}

void write_load_list(Page& page, std::vector<LoadEntry> entries, Units units, std::size_t most) {
  std::string caption = "Loads";
  if (entries.size() > most) {
    caption = concat("The worst ", most, " of ", entries.size(), " loads");
    std::stable_sort(entries.begin(), entries.end(),
                     [](const LoadEntry& one, const LoadEntry& two) { return is_worse(one.verdict, two.verdict); });
    entries.resize(most);
  }
  Grid grid = summary_grid();
  grid.columns.front().heading = "Load";
  for (const LoadEntry& entry : entries) {
    Row row = summary_row(*entry.verdict.load, "", entry.verdict, units);
    row.at(summary_load_column) = {};
    grid.add(std::move(row));
  }
  page.table(caption, grid);
}

void write_loads(Page& page, const MemberInput& input, const std::vector<LoadEntry>& entries, const Verdict& verdict,
                 SheetLimits limits) {
  if (entries.size() > 1) {
    write_load_list(page, entries, units_of(input), limits.listed_loads);
  }
  const bool works_all = entries.size() <= limits.worked_loads;
  if (!works_all) {
    page.paragraph("Every load was checked. Only the governing one is worked out here; pcrit explain shows them all.");
  }
  for (const LoadEntry& entry : entries) {
    if (works_all || entry.verdict.result == verdict.result || !entry.verdict.result->load_chart.empty()) {
      write_load(page, input, entry);
    }
  }
}

/// For every load, since only some may be worked out.
template <class Result>
void write_capacities(Page& page, const std::vector<Result>& loads) {
  Grid grid = capacity_grid();
  for (const Result& load : loads) {
    if (load.capacity) {
      grid.add(capacity_row("", load.id, *load.capacity));
    }
  }
  page.table(capacity_title, grid);
}

void write_frame_load(Page& page, const FrameInput& input, const FrameLoadInput& given, const FrameLoadResult& load) {
  page.heading("Load " + load.id, load.status);
  page.paragraph(concat("Given: ", load_description(input, given, units_of(input)), '.'));
  write_statics(page, input, given, load);
  page.paragraph(count_text(static_cast<std::size_t>(load.counted), load.counted_below));
  write_spatial(page, load.spatial, units_of(input));
  page.figures(input, given, load);
}

void write_closing(Page& page, const Notes& notes, const std::string& verdict, Status status) {
  page.list("Assumptions and warnings", notes.warnings.lines());
  page.list("Not checked", notes.not_checked.lines());
  page.verdict(verdict, status);
}

}  // namespace

void write_member_sheet(Page& page, const MemberInput& input, const MemberResult& member, SheetLimits limits) {
  const Verdict verdict = verdict_of(member);
  page.title("Member", member.id, member.status);
  page.list("Input", diagnostic_lines(member.diagnostics));
  if (member.status != Status::error) {
    page.facts(member_description(input, units_of(input)));
    if (member.sizing) {
      page.list("Sizing", {sizing_text(*member.sizing)});
    }
    std::vector<LoadEntry> entries;
    for (const LoadResult& load : member.loads) {
      const LoadInput* given = find_input(input.loads, entries.size(), load.id);
      entries.push_back({verdict_of(load), given != nullptr ? &given->load : nullptr});
    }
    if (member.loads_left_out > 0) {
      page.paragraph(concat("Further loads that were checked and do not govern: ", member.loads_left_out, '.'));
    }
    write_capacities(page, member.loads);
    write_loads(page, input, entries, verdict, limits);
  }
  Notes notes;
  notes.add("", member);
  write_closing(page, notes, verdict_text(verdict), member.status);
}

void write_frame_sheet(Page& page, const FrameInput& input, const FrameResult& frame, SheetLimits limits) {
  page.title("Frame", frame.id, frame.status);
  page.list("Input", diagnostic_lines(frame.diagnostics));
  if (!frame.loads.empty()) {
    page.facts(frame_description(input, frame));
  }
  page.table("Loads", frame_loads_grid(frame));
  write_capacities(page, frame.loads);
  const FrameLoadResult* governing = governing_load(frame);
  for (const FrameLoadResult& load : frame.loads) {
    if (frame.loads.size() <= limits.worked_loads || &load == governing) {
      write_frame_load(page, input, given_load(input, frame, load), load);
    }
  }
  if (listed_members(frame) > 1 && listed_members(frame) <= limits.listed_members) {
    Grid members = frame_members_grid(input, frame);
    members.columns.pop_back();  // A printed page has no room there for the imperfections.
    page.table("Members", members);
    page.paragraph(bounds_footnote(members));
    page.table("Members' moments under those loads", member_moments_grid(input, frame));
  }
  Notes notes;
  notes.add("", frame);
  write_closing(page, notes, verdict_text(frame), frame.status);
}

void write_frame_member_sheet(Page& page, const FrameInput& input, const FrameResult& frame, std::size_t member,
                              SheetLimits limits) {
  const Verdict verdict = verdict_of(frame, member);
  const std::string& id = verdict.result->id;
  std::vector<LoadEntry> entries;
  Notes notes;
  for (const FrameLoadResult& load : frame.loads) {
    if (const FrameMemberResult* found = member_at(load, member); found != nullptr) {
      entries.push_back({verdict_of(load, *found), nullptr, &input.frame});
      notes.add("", load.id, frame.loads.size(), load.findings);
      notes.add("", load.id, frame.loads.size(), found->check.findings);
    }
  }
  page.title("Member", concat(frame.id, '/', id), verdict.status);
  if (const MemberInput* given = find_input(input.members, member, id); given != nullptr) {
    Grid facts = member_description(*given, units_of(*given));
    add_bar_rows(facts, input, input.frame.bars.at(static_cast<std::size_t>(given - input.members.data())),
                 units_of(*given));
    page.facts(facts);
    write_loads(page, *given, entries, verdict, limits);
  }
  write_closing(page, notes, verdict_text(verdict), verdict.status);
}

std::vector<std::string> general_assumptions() {
  return {"Compression is positive, and x runs from a member's base to its top.",
          "y and z name buckling about that axis; y is the major one.",
          "Loads are used as given: the only factors are those that the input states.",
          "alpha_cr is the factor on the whole load at which the perfect, elastic member or frame buckles.",
          "N_cr = alpha_cr × the largest compression, and K = (pi / L) sqrt(EI / N_cr) with the largest EI.",
          "Only the checks listed were made. Connections, supports, fatigue, fire and serviceability are outside them.",
          "Numbers are rounded for display only."};
}

}  // namespace pcrit::reports
