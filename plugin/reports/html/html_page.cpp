#include "reports/html/html_page.h"

#include <algorithm>

#include "model/text.h"
#include "reports/common/safe_text.h"
#include "reports/figures/figures.h"
#include "reports/html/typeset.h"
#include "reports/sheet/worked_steps.h"

namespace pcrit::reports {
namespace {

std::string badge(Status status) {
  return concat("<b class=\"badge ", name_of(status), "\">", name_of(status), "</b>");
}

std::string step_html(const WorkedStep& step) {
  std::string working;
  for (const std::string& part : {step.formula, step.numbers}) {
    working += part.empty() ? "" : concat("<span>= ", typeset_formula(part), "</span> ");
  }
  const std::string source = step.source.empty() ? "" : concat("<cite>", markup(step.source), "</cite>");
  return concat("<tr><th>", typeset_formula(step.name), "<td>", source, working, "<span>= <b>",
                typeset_numbers(step.result), "</b></span>");
}

/// A value that has no formula and no source, beside the one before it.
std::string further_value_html(const WorkedStep& step) {
  return concat(" <span class=\"further\">", typeset_formula(step.name), " = <b>", typeset_numbers(step.result),
                "</b></span>");
}

/// "flexural_buckling_z" as "flexural buckling z".
std::string check_title(std::string id) {
  std::replace(id.begin(), id.end(), '_', ' ');
  return markup(id);
}

/// Messages put the input's keys between backticks.
std::string note_html(std::string_view note) {
  std::string html = markup(note);
  for (std::size_t open = html.find('`'); open != std::string::npos; open = html.find('`', open)) {
    const std::size_t close = html.find('`', open + 1);
    if (close == std::string::npos) {
      break;
    }
    html.replace(close, 1, "</code>").replace(open, 1, "<code>");
  }
  return html;
}

std::string list_html(const std::string& caption, const std::vector<std::string>& items,
                      std::string (*item_html)(std::string_view)) {
  std::string html;
  for (const std::string& item : items) {
    html += concat("<li>", item_html(item), '\n');
  }
  return items.empty() ? "" : concat("<h4>", markup(caption), "</h4><ul>\n", html, "</ul>");
}

}  // namespace

std::string cell_html(const Column& column, const Cell& cell) {
  const char* tone = cell.tone && !cell.text.empty() ? name_of(*cell.tone) : "";
  const std::string classes = concat(column.is_number ? "n" : "", column.is_number && *tone != '\0' ? " " : "", tone);
  return concat(classes.empty() ? "<td>" : concat("<td class=\"", classes, "\">"),
                column.is_number ? typeset_numbers(cell.text) : markup(cell.text));
}

std::string heading_html(const Column& column) {
  return concat(column.is_number ? "<th class=\"n\">" : "<th>", typeset_formula(column.heading));
}

void HtmlPage::title(const std::string& kind, const std::string& name, Status status) {
  html_ += concat("<h2><small>", kind, "</small> <bdi>", markup(name), "</bdi> ", badge(status),
                  "<a href=\"#summary\">Summary</a></h2>\n");
}

void HtmlPage::heading(const std::string& text, Status status) {
  html_ += concat("<h3>", markup(text), ' ', badge(status), "</h3>\n");
}

void HtmlPage::paragraph(const std::string& text) {
  html_ += text.empty() ? "" : concat("<p>", note_html(text), "</p>\n");
}

void HtmlPage::facts(const Grid& grid) {
  html_ += "<dl>";
  for (const Row& row : grid.rows) {
    html_ += concat("<dt>", markup(row[0].text), "<dd>", typeset_values(row[1].text), '\n');
  }
  html_ += "</dl>";
}

void HtmlPage::table(const std::string& caption, const Grid& grid) {
  if (grid.rows.empty()) {
    return;
  }
  const std::vector<std::size_t> columns = grid.filled_columns();
  html_ += concat(grid.rows.size() <= 15 ? "<div class=\"whole\">" : "<div>", "<h4>", markup(caption),
                  "</h4><table><thead><tr>");
  for (const std::size_t column : columns) {
    html_ += heading_html(grid.columns[column]);
  }
  html_ += "<tbody>\n";
  for (const Row& row : grid.rows) {
    html_ += "<tr>";
    for (const std::size_t column : columns) {
      html_ += cell_html(grid.columns[column], row[column]);
    }
    html_ += '\n';
  }
  html_ += "</table></div>";
}

void HtmlPage::list(const std::string& caption, const std::vector<std::string>& items) {
  html_ += list_html(caption, items, note_html);
}

void HtmlPage::basis() { html_ += list_html("Basis", general_assumptions(), typeset_formula); }

void HtmlPage::calculation(const Check& check, Units units) {
  html_ += concat("<h4 class=\"check\">", check_title(check.id), " <small>", markup(check.clause),
                  "</small></h4><table class=\"steps\">\n");
  const std::vector<WorkedStep> steps = worked_steps(check, units);
  const auto is_bare = [](const WorkedStep& step) { return step.formula.empty() && step.source.empty(); };
  for (auto step = steps.begin(); step != steps.end(); ++step) {
    html_ += step_html(*step);
    while (is_bare(*step) && step + 1 != steps.end() && is_bare(step[1])) {
      html_ += further_value_html(*++step);
    }
    html_ += '\n';
  }
  html_ += concat(R"(<tr class="ratio"><th>utilisation<td class=")", check.utilisation <= 1 ? "pass" : "fail",
                  "\">= ", typeset_numbers(ratio_text(check, units)), "</table>\n");
}

void HtmlPage::verdict(const std::string& text, Status status) {
  html_ += concat("<p class=\"verdict ", name_of(status), "\">", markup(text), "</p>\n");
}

void HtmlPage::figures(const SheetLoad& load) {
  html_ += concat("<div class=\"figures\">", load.frame != nullptr ? place_in_frame(*load.frame, load.input.id) : "",
                  member_sketches(load), member_charts(load), "</div>");
}

void HtmlPage::figures(const FrameInput& input, const FrameLoadInput& given, const FrameLoadResult& load) {
  html_ += concat("<div class=\"figures\">", frame_drawings(input.frame, load),
                  frame_motion_chart(load, given.timing.history), "</div>");
}

}  // namespace pcrit::reports
