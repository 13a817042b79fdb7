#include "reports/text/terminal.h"

#include <algorithm>
#include <array>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "reports/common/safe_text.h"

namespace pcrit::reports {
namespace {

constexpr std::size_t paragraph_width = 100;
constexpr std::size_t widest_grid = 110;
/// A longer cell pushes its own row out of line, rather than widening every row.
constexpr std::size_t widest_column = 48;
constexpr std::size_t column_gap = 2;

/// ECMA-48 graphic renditions.
constexpr std::string_view bold = "1";

std::string_view style_of(std::optional<Status> tone) {
  static constexpr std::array styles{"", "32", "33", "1;31", "1;35"};
  return tone ? styles.at(static_cast<std::size_t>(*tone)) : "";
}

/// The next space at which a line may break: not within "A = 7808 mm²".
std::size_t phrase_end(std::string_view text, std::size_t start) {
  for (std::size_t space = text.find(' ', start); space != std::string_view::npos; space = text.find(' ', space + 1)) {
    const char before = space > 0 ? text[space - 1] : ' ';
    if (before != '=' && !is_digit(before) && !text.substr(space).starts_with(" =")) {
      return space;
    }
  }
  return text.size();
}

struct PlacedColumn {
  std::size_t index, width;
};

std::vector<PlacedColumn> place_columns(const Grid& grid, std::size_t indent) {
  std::vector<PlacedColumn> placed;
  std::size_t total = indent;
  for (const std::size_t index : grid.filled_columns()) {
    std::size_t width = display_width(grid.columns[index].heading);
    for (const Row& row : grid.rows) {
      width = std::max(width, std::min(widest_column, display_width(printable(row[index].text))));
    }
    placed.push_back({index, width});
    total += width + column_gap;
  }
  for (std::size_t place = placed.size(); place-- > 0 && total > widest_grid + column_gap;) {
    if (grid.columns[placed[place].index].is_optional) {
      total -= placed[place].width + column_gap;
      placed.erase(placed.begin() + static_cast<std::ptrdiff_t>(place));
    }
  }
  return placed;
}

}  // namespace

void Terminal::heading(std::string_view text, std::size_t indent, std::optional<Status> tone) {
  empty_line();
  text_.append(indent, ' ');
  styled(printable(text), style_of(tone).empty() ? bold : style_of(tone));
  end_line();
}

void Terminal::paragraph(std::string_view text, std::size_t indent) {
  if (!text.empty()) {
    text_.append(indent, ' ');
    wrapped(text, indent, indent + 4);
  }
}

void Terminal::labelled(std::string_view label, std::string_view text, std::size_t indent, std::size_t label_width) {
  text_.append(indent, ' ');
  pad(label, label_width);
  wrapped(text, indent + label_width, indent + label_width);
}

void Terminal::line(std::string_view text, std::string_view remark, std::size_t remark_column) {
  pad(text, remark_column);
  if (!remark.empty()) {
    const bool is_bracketed = remark.starts_with('(') && remark.ends_with(')');
    text_ += is_bracketed ? concat(' ', printable(remark)) : concat(" (", printable(remark), ')');
  }
  end_line();
}

void Terminal::grid(const Grid& grid, std::size_t indent) {
  const std::vector<PlacedColumn> placed = place_columns(grid, indent);
  const auto put = [&](const PlacedColumn& column, std::string_view content, std::string_view style) {
    const std::string safe = printable(content);
    const std::size_t padding = column.width - std::min(column.width, display_width(safe));
    const std::size_t before = grid.columns[column.index].is_number ? padding : 0;
    text_.append(before, ' ');
    styled(safe, style);
    text_.append(padding - before + column_gap, ' ');
  };
  const auto has_heading = [&](const PlacedColumn& column) { return !grid.columns[column.index].heading.empty(); };
  if (std::any_of(placed.begin(), placed.end(), has_heading)) {
    text_.append(indent, ' ');
    for (const PlacedColumn& column : placed) {
      put(column, grid.columns[column.index].heading, bold);
    }
    end_line();
  }
  for (const Row& row : grid.rows) {
    text_.append(indent, ' ');
    for (const PlacedColumn& column : placed) {
      put(column, row[column.index].text, style_of(row[column.index].tone));
    }
    end_line();
  }
}

void Terminal::empty_line() {
  if (!is_at_top_) {
    text_ += '\n';
  }
}

void Terminal::titled(std::string_view title, const Grid& content, std::size_t indent) {
  if (!content.rows.empty()) {
    heading(title, indent);
    grid(content, indent + 2);
  }
}

void Terminal::titled(std::string_view title, const std::vector<std::string>& paragraphs, std::size_t indent) {
  if (!paragraphs.empty()) {
    heading(title, indent);
  }
  for (const std::string& text : paragraphs) {
    paragraph(text, indent + 2);
  }
}

void Terminal::provenance(const RunRecord& run) {
  std::string line = "pcrit " + run.version;
  for (const InputRecord& input : run.inputs) {
    line += concat("; ", input.name, " sha256:", std::string_view(input.sha256).substr(0, 16));
  }
  paragraph(line);
}

std::string Terminal::take() { return std::exchange(text_, {}); }

void Terminal::wrapped(std::string_view text, std::size_t column, std::size_t later_indent) {
  const std::string safe = printable(text);
  for (std::size_t start = 0; start < safe.size();) {
    const std::string_view word = std::string_view(safe).substr(start, phrase_end(safe, start) - start);
    if (start > 0 && column + display_width(word) > paragraph_width) {
      end_line();
      column = later_indent;
      text_.append(column, ' ');
    }
    text_ += concat(word, ' ');
    column += display_width(word) + 1;
    start += word.size() + 1;
  }
  end_line();
}

void Terminal::pad(std::string_view text, std::size_t width) {
  const std::string safe = printable(text);
  text_ += safe;
  text_.append(width - std::min(width - 1, display_width(safe)), ' ');
}

void Terminal::styled(std::string_view text, std::string_view style) {
  if (colour_ && !style.empty() && !text.empty()) {
    text_ += concat("\x1B[", style, 'm', text, "\x1B[0m");
  } else {
    text_ += text;
  }
}

void Terminal::end_line() {
  text_.erase(text_.find_last_not_of(' ') + 1);
  text_ += '\n';
  is_at_top_ = false;
}

}  // namespace pcrit::reports
