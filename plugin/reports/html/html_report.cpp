#include <algorithm>
#include <utility>

#include "model/text.h"
#include "reports/common/frame_text.h"
#include "reports/common/notes.h"
#include "reports/common/result_grids.h"
#include "reports/common/safe_text.h"
#include "reports/common/sizing_text.h"
#include "reports/formats.h"
#include "reports/html/html_page.h"
#include "reports/html/packed_sheets.h"

namespace pcrit::reports {
namespace {

constexpr std::string_view style_sheet =
#include "report.css.inc"
    ;
constexpr std::string_view script =
#include "report.js.inc"
    ;

// The limits that docs/results.md states.
constexpr std::size_t most_open_sheets = 100;
constexpr std::size_t rows_at_first = 200;
constexpr std::size_t most_summary_notes = 20;
constexpr std::size_t packed_bytes_for_all = 40'000'000;
constexpr std::size_t packed_bytes_for_failures = 60'000'000;

SheetLimits limits_among(std::size_t sheets) {
  if (sheets > most_open_sheets) {
    return {.worked_loads = 1, .listed_loads = 10, .listed_members = 0};
  }
  return {.worked_loads = sheets <= 20 ? 20U : 4U, .listed_loads = 100, .listed_members = most_open_sheets};
}

constexpr std::string_view document_start =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    R"(<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; )"
    "script-src 'unsafe-inline'; img-src data:\">\n<link rel=\"icon\" href=\"data:,\">\n";

constexpr std::string_view summary_controls = R"(<form id="filters" hidden>
<input id="search" type="search" placeholder="Find a member, section, load or check" aria-label="Find">
<select id="status" aria-label="Status"><option value="">Every status<option value="error fail incomplete">Not passing
<option>fail<option>incomplete<option>error<option>pass<option>analysed</select></form>
)";

constexpr std::string_view summary_paging = R"(<p id="paging" hidden><span id="count" role="status"></span>
<button id="more">Show more</button><button id="open">Open the sheets of the first 200 rows</button></p>
)";

/// A row of the summary, and its sheet.
struct Entry {
  Row row{};
  Concern concern{};
  double N = 0, N_cr = 0;  ///< For sorting, since their cells' units may differ.
  std::string open_sheet{};
  std::optional<std::size_t> packed_sheet{};
};

Entry entry_of(const std::string& name, const std::string& section, const Verdict& verdict, Units units) {
  return {summary_row(name, section, verdict, units), concern_of(verdict),
          verdict.result != nullptr ? verdict.result->N : 0, verdict.critical ? verdict.critical->N_cr : 0};
}

Entry entry_of(const FrameResult& frame) {
  const FrameLoadResult* load = governing_load(frame);
  const Check* check = load != nullptr ? governing_check(*load) : nullptr;
  Entry entry{{frame.id, "whole frame", frame.status, utilisation_cell(check), load != nullptr ? load->id : "",
               check != nullptr ? check->id : ""},
              {frame.status, check != nullptr ? check->utilisation : -1}};
  entry.row.resize(summary_grid().columns.size());
  if (const std::optional<double> factor = load != nullptr ? lowest_factor(*load) : std::nullopt) {
    entry.row.back() = factor_text(*factor);
    entry.concern.share_of_critical = 1 / *factor;
  }
  // A frame comes before its own members.
  for (std::size_t index = 0, count = listed_members(frame); index < count; ++index) {
    entry.concern = std::max(entry.concern, concern_of(verdict_of(frame, index)));
  }
  return entry;
}

/// The key by which the script sorts a column whose text will not do.
std::string sort_key(const Entry& entry, const std::string& heading) {
  if (heading == "Status") {
    return concat(" data-key=\"", -static_cast<int>(entry.concern.status), '"');
  }
  const bool is_force = heading == "N" || heading == "N_cr";
  return is_force ? concat(" data-key=\"", rounded(heading == "N" ? entry.N : entry.N_cr, 6), '"') : "";
}

std::vector<std::string> first_lines(std::vector<std::string> lines) {
  if (const std::size_t count = lines.size(); count > most_summary_notes) {
    lines.resize(most_summary_notes);
    lines.push_back(concat("… and ", count - most_summary_notes, " more, on the members' sheets."));
  }
  return lines;
}

/// Holds everything until the end, since failures come first.
class HtmlReport final : public Report {
 public:
  explicit HtmlReport(Write write) : write_(std::move(write)) {}

  [[nodiscard]] Detail detail() const override {
    return {.steps = true,
            .shape_points = is_large() ? 17 : 41,
            .history = true,
            .load_path = true,
            .spatial = true,
            .statics = true};
  }

  void begin(const RunRecord& run) override {
    run_ = run;
    tally_.add(run.diagnostics);
  }

  [[nodiscard]] std::string render(const MemberInput& input, const MemberResult& result) const override {
    HtmlPage page;
    write_member_sheet(page, input, result, limits_among(whole_count()));
    return page.take();
  }

  void add(const MemberInput& input, const MemberResult& result, std::string rendered) override {
    tally_.add(result.status);
    note_unchecked(result);
    if (result.sizing) {
      sizing_.push_back(concat(result.id, ": ", sizing_text(*result.sizing)));
    }
    keep(entry_of(result.id, input.section_name, verdict_of(result), units_of(input)), std::move(rendered),
         !is_large());
  }

  void add(const FrameInput& input, const FrameResult& result) override {
    tally_.add(result.status);
    note_unchecked(result);
    const std::size_t count = listed_members(result);
    const std::size_t sheets = std::max(whole_count(), entries_.size() + 1 + count);
    HtmlPage page;
    write_frame_sheet(page, input, result, limits_among(whole_count()));
    keep(entry_of(result), page.take(), !is_large());
    for (std::size_t index = 0; index < count; ++index) {
      const Verdict verdict = verdict_of(result, index);
      const MemberInput* member = find_input(input.members, index, verdict.result->id);
      write_frame_member_sheet(page, input, result, index, limits_among(sheets));
      keep(entry_of(concat(result.id, '/', verdict.result->id), member != nullptr ? member->section_name : "", verdict,
                    member != nullptr ? units_of(*member) : Units::metric),
           page.take(), sheets <= most_open_sheets);
    }
  }

  void end() override {
    std::stable_sort(entries_.begin(), entries_.end(),
                     [](const Entry& one, const Entry& two) { return one.concern > two.concern; });
    write_heading();
    write_summary();
    write_summary_notes();
    for (std::size_t index = 0; index < entries_.size(); ++index) {
      if (const std::string& sheet = entries_[index].open_sheet; !sheet.empty()) {
        write_(concat("<article id=\"s", index, "\">\n", sheet, "</article>\n"));
      }
    }
    write_("<div id=\"opened\"></div>\n");
    packed_.write(write_);
    write_(concat("<script>\n", script, "</script>\n</body>\n</html>\n"));
  }

 private:
  [[nodiscard]] std::size_t whole_count() const { return run_.member_count + run_.frame_count; }
  [[nodiscard]] bool is_large() const { return whole_count() > most_open_sheets; }

  template <class Result>
  void note_unchecked(const Result& result) {
    if (result.status >= Status::incomplete) {
      notes_.add(result.id, result);
    }
    for (const Diagnostic& diagnostic : result.diagnostics) {
      if (diagnostic.severity == Severity::error && !diagnostic.is_consequence) {
        errors_.push_back(concat(result.id, ": ", one_line(diagnostic)));
      }
    }
  }

  void keep(Entry entry, std::string sheet, bool is_open) {
    const bool passes = entry.concern.status <= Status::pass;
    if (is_open) {
      entry.open_sheet = std::move(sheet);
    } else if (packed_.size() < (passes ? packed_bytes_for_all : packed_bytes_for_failures)) {
      entry.packed_sheet = packed_.add(sheet);
    } else {
      ++sheets_left_out_;
    }
    entries_.push_back(std::move(entry));
  }

  void write_heading() const {
    const std::string subject = run_.inputs.empty() ? "" : ": " + markup(run_.inputs.front().name);
    write_(concat(document_start, "<title>Member stability", subject, "</title>\n<style>\n", style_sheet,
                  "</style>\n<noscript><style>tr[hidden] { display: table-row; }</style></noscript>\n</head>\n<body>\n",
                  "<section id=\"summary\">\n<h1>Member stability report</h1>\n<dl>"));
    for (const InputRecord& input : run_.inputs) {
      write_(concat("<dt>Input<dd>", markup(input.name), "<br><code>SHA-256 ", markup(input.sha256), "</code>\n"));
    }
    write_(concat("<dt>Program<dd>pcrit ", markup(run_.version), "</dl>\n"));
    HtmlPage page;
    page.verdict(tally_.text(), tally_.worst());
    page.list("About the input", diagnostic_lines(run_.diagnostics));
    write_(page.take());
  }

  void write_summary() {
    Grid grid = summary_grid();
    for (Entry& entry : entries_) {
      grid.add(std::move(entry.row));
    }
    const std::vector<std::size_t> columns = grid.filled_columns();
    write_(concat(summary_controls, R"(<div class="wide"><table id="members"><thead><tr>)"));
    for (const std::size_t column : columns) {
      write_(heading_html(grid.columns[column]));
    }
    write_("<tbody>\n");
    for (std::size_t index = 0; index < entries_.size(); ++index) {
      write_summary_row(grid, columns, index);
    }
    HtmlPage page;
    page.paragraph("A row shows the governing load, and buckling about the axis with the lower critical load.");
    page.paragraph(run_.frame_count > 0
                       ? "A whole frame shows the lowest factor at which it or a member loses its stability."
                       : "");
    page.paragraph(bounds_footnote(grid));
    write_(concat("</table></div>\n", summary_paging, page.take()));
  }

  void write_summary_row(const Grid& grid, const std::vector<std::size_t>& columns, std::size_t index) const {
    const Entry& entry = entries_[index];
    const Row& row = grid.rows[index];
    std::string html =
        concat("<tr data-status=\"", name_of(entry.concern.status), index < rows_at_first ? "\">" : "\" hidden>");
    for (const std::size_t column : columns) {
      if (column == 0 && (entry.packed_sheet || !entry.open_sheet.empty())) {
        const std::string target = entry.packed_sheet ? concat('p', *entry.packed_sheet) : concat('s', index);
        html += concat("<td><a href=\"#", target, "\">", markup(row[column].text), "</a>");
      } else {
        const std::string key = row[column].text.empty() ? "" : sort_key(entry, grid.columns[column].heading);
        html += cell_html(grid.columns[column], row[column]).insert(std::string_view("<td").size(), key);
      }
    }
    write_(html + '\n');
  }

  void write_summary_notes() const {
    HtmlPage page;
    if (packed_.size() > 0) {
      page.paragraph(
          "To keep this large report quick, sheets open when you click a member's name, and work out only "
          "the governing load. Printing takes the rows that match the filter, and the open sheets.");
    }
    if (sheets_left_out_ > 0) {
      page.paragraph(concat("To bound the file's size, ", sheets_left_out_,
                            " members have no sheet. They were checked; pcrit explain prints their calculations."));
    }
    page.list("Errors", first_lines(errors_));
    page.list("Sizing", first_lines(sizing_));
    page.list("Not checked", first_lines(notes_.not_checked.lines()));
    page.basis();
    write_(page.take() + "</section>\n");
  }

  Write write_;
  RunRecord run_;
  Tally tally_;
  Notes notes_;
  std::vector<std::string> errors_, sizing_;
  std::vector<Entry> entries_;
  PackedSheets packed_;
  std::size_t sheets_left_out_ = 0;
};

}  // namespace

std::unique_ptr<Report> html_report(const ReportOptions& /*options*/, Write write) {
  return std::make_unique<HtmlReport>(std::move(write));
}

}  // namespace pcrit::reports
