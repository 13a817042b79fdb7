#include <algorithm>
#include <map>

#include "import/motion.h"
#include "import/outcome.h"
#include "model/text.h"
#include "reports/text/terminal.h"

namespace pcrit::imports {
namespace {

/// Large numbers are written out.
std::string figure(double number, int digits = 4) {
  return std::isfinite(number) && std::abs(number) >= 1e9 ? json_of(std::round(number)) : rounded(number, digits);
}

reports::Row row_of(const Job& job, const LoadOutcome& load, std::size_t m) {
  const PhysicalMember& member = load.model->members[m];
  const PhysicalResult& result = load.members[m];
  const auto force = [&job](double si) { return figure(si / job.force_unit()); };
  const auto length_factor = [&](Axis axis, Axis local) -> std::string {
    const std::optional<FrameLength>& length = result.lengths[axis];
    return !length ? ""
                   : concat(length->basis == LengthBasis::bound ? "< " : "", figure(length->K), " (local ",
                            name_of(local), ')');
  };
  const Check* check = result.governing();
  const std::optional<Axis> axis_alone = result.alone ? governing_axis(*result.alone) : std::nullopt;
  const std::optional<double> amplification = amplification_of(load, m);
  const std::optional<SecondOrderCheck> second_order = second_order_of(load, m);
  return {member.id,
          job.descriptions[m].is_link ? "link" : job.descriptions[m].section_name(),
          job.models.size() > 1 ? load.model->load : "",
          figure(load.model->length_of(member)),
          force(result.N),
          length_factor(Axis::y, job.descriptions[m].major),
          length_factor(Axis::z, other(job.descriptions[m].major)),
          result.weaker() != nullptr ? force(result.weaker()->N_cr) : "",
          axis_alone ? force(result.alone->planes[*axis_alone]->N_cr) : "",
          amplification ? figure(*amplification, 3) : "",
          check != nullptr ? check->id : "",
          check != nullptr ? figure(check->utilisation, 3) : "",
          second_order ? figure(second_order->utilisation, 3) : "",
          member.is_active ? name_of(result.status) : "inactive"};
}

std::string member_table(const Job& job, const Outcome& outcome) {
  const auto in = [&job](const char* name, const char* quantity) {
    return reports::Column{concat(name, " [", job.request["units"][quantity].word(), ']')};
  };
  reports::Grid grid{{{"member"},
                      {"section"},
                      {"load"},
                      in("length", "length"),
                      in("N", "force"),
                      {"K y"},
                      {"K z"},
                      in("N_cr", "force"),
                      {"N_cr alone"},
                      {"amplification"},
                      {"check"},
                      {"utilisation"},
                      {"to second order"},
                      {"status"}}};
  for (std::size_t m = 0; m < outcome.governing.size(); ++m) {
    grid.add(row_of(job, *outcome.governing[m], m));
  }
  for (const std::size_t column : grid.filled_columns()) {
    for (reports::Row& row : grid.rows) {
      row[column] = row[column].text.empty() ? "-" : row[column];
    }
  }
  reports::Terminal terminal(false);
  terminal.grid(grid);
  return terminal.take();
}

/// Only the lowest, since the others mostly repeat the flexural ones.
std::string factor_with_twist(const FrameLoadResult& frame) {
  if (!frame.spatial || frame.spatial->found.modes.empty()) {
    return "";
  }
  const SpatialMode& lowest = frame.spatial->found.modes.front();
  return concat("; with twist ", figure(lowest.alpha_cr, 6), " (", name_of(lowest.kind), ')');
}

/// Each note once, with the members that have it.
std::string note_lines(const Outcome& outcome, std::vector<Note> Findings::*kind, const char* label) {
  std::string text;
  for (const Note& note : outcome.notes.*kind) {
    text += concat(label, note.text, '\n');
  }
  std::map<std::string, std::vector<std::string>> owners;
  for (std::size_t m = 0; m < outcome.governing.size(); ++m) {
    for (const Note& note : outcome.governing[m]->members[m].findings.*kind) {
      owners[note.text].push_back(outcome.governing[m]->model->members[m].id);
    }
  }
  for (const auto& [note, members] : owners) {
    text += concat(label, listed(members), ": ", note, '\n');
  }
  return text;
}

}  // namespace

std::string table_of(const Job& job, const Outcome& outcome) {
  std::string text;
  for (const LoadOutcome& load : outcome.loads) {
    std::vector<std::string> factors;
    for (const double factor : load.frame.alpha_cr) {
      factors.push_back(figure(factor, 6));
    }
    const std::string twisting = factor_with_twist(load.frame);
    const char* none = twisting.empty() ? ": no buckling" : ": no flexural buckling";
    text += concat("load ", load.model->load, factors.empty() ? none : ": alpha_cr = ", listed(factors), twisting, '\n',
                   motion_lines(job, load));
  }
  return concat(text, '\n', member_table(job, outcome), '\n',
                note_lines(outcome, &Findings::not_checked, "not checked: "),
                note_lines(outcome, &Findings::warnings, "warning: "), "status: ", name_of(outcome.status),
                outcome.moments.empty() ? "" : ", with the host's moments taken as ", outcome.moments);
}

}  // namespace pcrit::imports
