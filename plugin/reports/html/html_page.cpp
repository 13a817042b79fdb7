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
  const std::string result = concat("<b>", typeset_numbers(step.result), "</b>");
  std::string working = typeset_formula(step.formula);
  if (!step.numbers.empty()) {
    working += concat(" <span>= ", typeset_formula(step.numbers), "</span>");
  }
  return concat("<tr><th>", typeset_formula(step.name), "<td>= ", working, working.empty() ? "" : " <span>= ", result,
                working.empty() ? "" : "</span>", "<td>", markup(step.source), '\n');
}

/// "flexural_buckling_z" as "Flexural buckling z".
std::string check_title(std::string id) {
  std::replace(id.begin(), id.end(), '_', ' ');
  return markup(id);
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

void HtmlPage::paragraph(const std::string& text) { html_ += concat("<p>", markup(text), "</p>\n"); }

void HtmlPage::facts(const Grid& grid) {
  html_ += "<dl>";
  for (const Row& row : grid.rows) {
    html_ += concat("<dt>", markup(row[0].text), "<dd>", typeset_numbers(row[1].text), '\n');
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
  if (items.empty()) {
    return;
  }
  html_ += concat("<h4>", markup(caption), "</h4><ul>\n");
  for (const std::string& item : items) {
    html_ += concat("<li>", markup(item), '\n');
  }
  html_ += "</ul>";
}

void HtmlPage::calculation(const Check& check, Units units) {
  html_ += concat("<div class=\"whole\"><h4 class=\"check\">", check_title(check.id), " <small>", markup(check.clause),
                  "</small></h4><table class=\"steps\">\n");
  for (const WorkedStep& step : worked_steps(check, units)) {
    html_ += step_html(step);
  }
  html_ += concat("<tr class=\"ratio\"><th>utilisation<td class=\"", check.utilisation <= 1 ? "pass" : "fail",
                  "\">= ", typeset_numbers(ratio_text(check, units)), "<td></table></div>\n");
}

void HtmlPage::verdict(const std::string& text, Status status) {
  html_ += concat("<p class=\"verdict ", name_of(status), "\">", markup(text), "</p>\n");
}

void HtmlPage::figures(const SheetLoad& load) {
  html_ += concat("<div class=\"figures\">", member_sketches(load), member_charts(load), "</div>");
}

void HtmlPage::figures(const FrameInput& input, const FrameLoadResult& load) {
  heading("Load " + load.id, load.status);
  if (load.counted > 0) {
    paragraph(concat("Factors below ", readable(load.counted_below), " by an inertia count: ", load.counted,
                     ". All were found."));
  }
  html_ += concat("<div class=\"figures\">", frame_drawings(input.frame, load), "</div>");
}

}  // namespace pcrit::reports
